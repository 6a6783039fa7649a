"""The parameters of a scan in space and time."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...ui.translation import tr
from ..declaring.common import INPUT
from ..declaring.data import END_DATE, START_DATE, STRATA_FIELDS, STUDY_UNITS, TIME_ADJUSTMENT, TIME_UNIT
from ..declaring.parameters import Flag, Integer, Number, Parameter
from ..declaring.settings import Settings
from ..reading.datasets import DATASETS
from ..reading.links import NETWORK
from .parameters import (
    FURTHER_OVERLAPS,
    MAX_REPORTED_RADIUS,
    OVERLAP,
    RISKS,
    WINDOW,
    WINDOWS,
    scan_data,
    window_options,
)
from .specifications import BERNOULLI, GAMMA, NORMAL, PERMUTATION, POISSON, ModelChoice
from .specifications.adjustments import DATED_OVERDISPERSION, POISSON_ADJUSTMENTS

PROSPECTIVE = Flag(
    "PROSPECTIVE",
    tr("Only clusters that are still going on (prospective)"),
    tr("For surveillance: looks only for clusters that last to the end of the study period."),
)
MAX_DURATION = Number(
    "MAX_DURATION",
    tr("Longest cluster (% of the study period)"),
    tr("Not used if the longest cluster is given in units of time."),
    50,
    0,
    100,
    advanced=True,
)
MAX_DURATION_UNITS = Integer(
    "MAX_DURATION_UNITS",
    tr("Longest cluster (units of time)"),
    tr(
        "The longest outbreak that you look for. If it is empty, the limit is the percentage of the study period, "
        "which can make a scan by day slow."
    ),
    None,
    1,
    optional=True,
)
MIN_DURATION_UNITS = Integer(
    "MIN_DURATION_UNITS",
    tr("Shortest cluster (units of time)"),
    tr("Shorter outbreaks are not looked for."),
    1,
    1,
    advanced=True,
)
TIME = (
    *(TIME_UNIT, PROSPECTIVE, MAX_DURATION_UNITS, MAX_DURATION, MIN_DURATION_UNITS),
    *(START_DATE, END_DATE, STUDY_UNITS, TIME_ADJUSTMENT, *POISSON_ADJUSTMENTS),
)

MODEL_HELP = tr("The probability model. With cases but no population, choose the permutation model.")
DATED_MODEL = ModelChoice.of(MODEL_HELP, POISSON, BERNOULLI, GAMMA, NORMAL, PERMUTATION, builder="spacetime")
DATED_OVERLAP = replace(
    OVERLAP,
    help=tr(
        "How far a reported cluster may overlap a stronger one. The two options that mention time can show a second "
        "outbreak in the same place."
    ),
    options={
        **OVERLAP.options,
        "time": tr("Share no location with a stronger cluster at the same time"),
        "satscan": tr("As in SaTScan 10.3 (no overlap, unless apart in time)"),
        **FURTHER_OVERLAPS,
    },
)
DATED_WINDOWS = (
    *RISKS,
    MAX_REPORTED_RADIUS,
    *(DATED_OVERLAP if each is OVERLAP else each for each in WINDOWS),
    *NETWORK,
)


def dated_data(date: Parameter[Any], model: ModelChoice, builder: str = "spacetime") -> list[Parameter[Any]]:
    """`scan_data`, with a date."""
    variants = {
        INPUT.name: replace(INPUT, help=tr("A list of cases, or counts by location and date.")),
        DATED_OVERDISPERSION.name: DATED_OVERDISPERSION,
        STRATA_FIELDS.name: replace(
            STRATA_FIELDS,
            help=tr("Categories, such as age group and sex, to adjust for in the Poisson or the permutation model."),
        ),
    }
    first, *rest = (variants.get(each.name, each) for each in scan_data(model, builder))
    return [first, date, *rest, *DATASETS]


def time_options(settings: Settings) -> dict[str, Any]:
    """`TIME` and `DATED_WINDOWS`, as keyword arguments of the space-time scan."""
    limits = settings.arguments(PROSPECTIVE, MAX_DURATION, MAX_DURATION_UNITS, MIN_DURATION_UNITS, WINDOW)
    return limits | window_options(settings)
