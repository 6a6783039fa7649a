"""The parameters and results that these algorithms share."""

from __future__ import annotations

from dataclasses import replace

from ...ui.results import Role
from ...ui.translation import tr
from ..declaring import common, data
from ..declaring.outputs import Statistic
from ..declaring.settings import Settings

INPUT = replace(
    common.INPUT, help=tr("Districts or points with their cases; or a spreadsheet or a layer of incidents.")
)
AT_RISK = (
    replace(data.POPULATION_FIELD, help=tr("The number of people at risk.")),
    *data.SEPARATE_DATA,
    replace(
        data.EXPECTED_FIELD,
        help=tr("Expected cases in place of a population, such as those at national rates. They are used as they are."),
    ),
    replace(
        data.STRATA_FIELDS,
        help=tr("Categories, such as age group and sex, to adjust for. Rows that share a code are one location."),
    ),
)
ALPHA = replace(
    common.ALPHA,
    help=tr("The false discovery rate: of the places that are marked, about this share at most is marked by chance."),
)

N_LOCATIONS = Statistic("N_LOCATIONS", tr("Locations analysed"), int)
TOTAL_CASES = Statistic("TOTAL_CASES", tr("Total cases"), int, Role.COUNT)


def at_risk(settings: Settings) -> bool:
    """Whether a population or expected counts are given."""
    return any(map(settings.given, (*data.POPULATION_SOURCES, data.EXPECTED_FIELD)))


def check_at_risk(settings: Settings) -> None:
    """For an analysis that needs a population only to adjust for categories."""
    if at_risk(settings) or settings.given(data.STRATA_FIELDS):
        data.check_baseline(settings, data.STRATA_NEED_POPULATION)
