"""Where rates rose or fell between two periods."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...ui.columns import rates as columns
from ...ui.reports.blocks import Findings
from ...ui.reports.rates.common import ByPlace
from ...ui.reports.rates.comparison import ComparisonReport
from ...ui.results import Column
from ...ui.styles.rates import change_style, rate_ratio_style
from ...ui.translation import tr
from ..declaring import data
from ..declaring.common import COORDINATES, ID_FIELD, LOCATIONS, MISSING_VALUES, UNMATCHED
from ..declaring.data import CASES_FIELD, EXPECTED_FIELD, PERIOD, POPULATION_SOURCES
from ..declaring.groups import RATES
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import Flag, Parameter
from ..declaring.presentation import PRESENTATION, SUBJECT
from ..declaring.settings import Settings
from ..reading.study import Data, read_study
from ..running.algorithm import Algorithm
from ..running.run import Run
from .parameters import ALPHA, AT_RISK, INPUT, N_LOCATIONS, at_risk, check_at_risk
from .periods import SPLIT_DATE, two_periods

if TYPE_CHECKING:
    from ...algorithms.rates import RateComparison

RELATIVE = Flag(
    "RELATIVE",
    tr("Compare with the whole map's change"),
    tr("Turn this on when the rate rose or fell everywhere, to see where it changed more or less than elsewhere."),
)
OVERDISPERSION = replace(
    data.OVERDISPERSION,
    help=tr(
        "Large counts, such as those of crime, go up and down everywhere by more than chance. Allow for that to mark "
        "only the changes that go beyond these ups and downs."
    ),
    options={"none": tr("None"), "allow": tr("Allow for the ups and downs that are usual on this map")},
)
OUTPUT = Sink("OUTPUT", tr("Changes"), tr("The locations, each with its rate ratio and its test."), columns.OF_CHANGES)

OVERALL = (
    Statistic("RATIO", tr("The whole map's rate ratio")),
    Statistic("RATIO_LOW", tr("Lower 95% limit of the whole map's ratio")),
    Statistic("RATIO_HIGH", tr("Upper 95% limit of the whole map's ratio")),
)
N_RISES = Statistic("N_RISES", tr("Locations with a clear rise"), int)
N_FALLS = Statistic("N_FALLS", tr("Locations with a clear fall"), int)
N_UNUSUAL = Statistic("N_UNUSUAL", tr("Locations with an unusual change"), int)
DISPERSION = Statistic("DISPERSION", tr("Variation of the changes, as a multiple of what chance explains"))


class CompareRatesAlgorithm(Algorithm):
    ID = "comparerates"
    TITLE = tr("Compare two periods")
    GROUP = RATES
    PURPOSE = tr("Finds the places where a rate rose or fell between two periods by more than chance.")
    WHEN = tr(
        "You have cases with a date or a year, by district or as incidents, and want to know what changed since last "
        "year. The population is optional: without it, the numbers of cases are compared. If your table has a column "
        'for each year, turn those into rows with "Tidy a table" first.'
    )
    READING = tr(
        "Orange places clearly rose and blue ones clearly fell, after allowing for having looked at every place. The "
        "darkest ones changed by more than the ups and downs that are usual on this map. A ratio of 1.5 is a rise of "
        "50%. The periods may differ in length, but should cover the same seasons."
    )
    TAGS = tr("change, trend, compare, before, after, year on year, rate ratio, rise, fall, false discovery rate")
    PARAMETERS = (
        *(INPUT, ID_FIELD, CASES_FIELD, *AT_RISK, data.DATE_FIELD, SPLIT_DATE, *PERIOD[1:], RELATIVE, OVERDISPERSION),
        *(*COORDINATES, MISSING_VALUES, ALPHA, *PRESENTATION),
    )
    OUTPUTS = (OUTPUT, UNMATCHED)
    STATISTICS = (N_LOCATIONS, *OVERALL, N_RISES, N_FALLS, N_UNUSUAL, DISPERSION)

    def check(self, settings: Settings) -> None:
        settings.require(
            ID_FIELD, LOCATIONS, because=tr("Each location needs rows in both periods, matched by a code.")
        )
        check_at_risk(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.rates import compare_rates

        study = read_study(run.reader, data=Data.RATES if at_risk(run) else Data.CASES, located=False)
        run.privacy.look_for_homes(study.places, study.people)
        before, after = two_periods(run.reader, study)
        baseline = next(filter(run.given, (EXPECTED_FIELD, *POPULATION_SOURCES)), data.POPULATION_FIELD)
        arguments: dict[str, Parameter[Any]] = dict.fromkeys(
            ("cases_before", "cases_after"), CASES_FIELD if run.given(CASES_FIELD) else INPUT
        )
        arguments |= dict.fromkeys(("population_before", "population_after"), baseline)
        options = run.arguments(RELATIVE, ALPHA) | {"overdispersion": run[OVERDISPERSION] == "allow"}
        figures = before.cases, after.cases, before.exposure, after.exposure
        found = study.log.about(study.places.labels, arguments).call(
            compare_rates, *figures, progress=run.progress, **options
        )
        signs = {N_RISES: found.change == 1, N_FALLS: found.change == -1, N_UNUSUAL: found.unusual}
        run.record({statistic: np.count_nonzero(marked) for statistic, marked in signs.items()})
        run.record({N_LOCATIONS: len(found.change), DISPERSION: found.dispersion})
        run.record(dict(zip(OVERALL, found.overall, strict=True)))
        populated = study.census is not None and study.expected is None
        styles = [change_style(found.relative), rate_ratio_style(found.ratio.value)]
        layer = run.extend(OUTPUT, study.places, _values(found, populated), styles)
        places = ByPlace(layer, study.names, run[SUBJECT] or tr("cases"))
        return ComparisonReport(found, places, (before.words, after.words), populated, study.adjusted_for).findings()


def _values(found: RateComparison, populated: bool) -> dict[Column, Any]:
    known, ratio = 1.0 if populated else np.nan, found.ratio
    # A location with no case in either period has not changed; one that lacks a population was not compared.
    compared = np.where(np.isnan(found.rate_before + found.rate_after), np.nan, 1)
    cells = (
        *(found.cases_before, found.cases_after, known * found.rate_before, known * found.rate_after),
        *(ratio.value, ratio.low, ratio.high, found.p_value, found.p_fdr),
        *(compared * found.change, compared * found.unusual),
    )
    return dict(zip(columns.OF_CHANGES, cells, strict=True))
