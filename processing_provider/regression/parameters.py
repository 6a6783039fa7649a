"""The parameters of the regressions."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...ui.translation import tr
from ..declaring.common import ALPHA, COORDINATES, ID_FIELD, JOIN, MISSING_VALUES, SCHEDULER, SEED, SIMULATIONS
from ..declaring.parameters import Choice, Field, Flag, Holds, Integer, Number
from ..reading.predictors import CATEGORY_FIELDS, PREDICTOR_FIELDS
from ..running.run import Run

RESPONSE_FIELD = Field(
    "RESPONSE_FIELD", tr("Count to explain"), tr("Whole numbers, such as cases: not rates or percentages."), Holds.COUNT
)
RESPONSE2_FIELD = Field(
    "RESPONSE2_FIELD",
    tr("Second count to explain"),
    tr("A related count that is no part of the first, such as another form of the disease. Both are fitted together."),
    Holds.COUNT,
)
EXPOSURE_FIELD = Field(
    "EXPOSURE_FIELD",
    tr("Population or expected count"),
    tr("With it the model explains rates. Give the number itself: its logarithm becomes the offset."),
    Holds.POPULATION,
    optional=True,
)
FAMILY = Choice(
    "FAMILY",
    tr("Distribution"),
    tr("Choose the negative binomial when one count varies more than a Poisson model allows (overdispersion)."),
    {"poisson": tr("Poisson"), "negbin": tr("Negative binomial")},
)
LINK = Choice(
    "LINK",
    tr("With two counts, the predictors explain"),
    tr("Each count is a shared part plus its own. The coefficients describe either that own part or the whole mean."),
    {"component": tr("Each count's own part (component link)"), "marginal": tr("Each whole mean (marginal link)")},
    advanced=True,
)
EXPLANATION = (PREDICTOR_FIELDS, EXPOSURE_FIELD, ID_FIELD)
DATA_OPTIONS = (CATEGORY_FIELDS, *JOIN, *COORDINATES, MISSING_VALUES)

ADAPTIVE = Flag(
    "ADAPTIVE",
    tr("Bandwidth counts neighbours (adaptive)"),
    tr("On: every fit uses as many locations, wherever they lie. Off: every fit reaches the same distance."),
    True,
)
BANDWIDTH = Number(
    "BANDWIDTH",
    tr("Bandwidth"),
    tr("Neighbours, the location itself counted, or metres if not adaptive. Leave it empty to search for the best."),
    minimum=0,
    optional=True,
)
KERNEL = Choice(
    "KERNEL",
    tr("Kernel"),
    tr("How weights fall with distance. Bisquare and tricube end at the bandwidth; the others go on, and are slower."),
    {
        "bisquare": tr("Bisquare"),
        "gaussian": tr("Gaussian"),
        "exponential": tr("Exponential"),
        "tricube": tr("Tricube"),
    },
    advanced=True,
)
MIN_BANDWIDTH = Number(
    "MIN_BANDWIDTH",
    tr("Narrowest bandwidth to search"),
    tr("Without it, one that leaves each fit enough rows for its coefficients."),
    minimum=0,
    optional=True,
    advanced=True,
)
MAX_BANDWIDTH = Number(
    "MAX_BANDWIDTH",
    tr("Widest bandwidth to search"),
    tr("Without it, the whole map. With many thousands of locations, a limit saves most of the time."),
    minimum=0,
    optional=True,
    advanced=True,
)
CRITERION = Choice(
    "CRITERION",
    tr("Choose the bandwidth by"),
    tr("With overdispersed counts AICc chooses too narrow a bandwidth; leaving each row out in turn is safer."),
    {"aicc": tr("AICc"), "cv": tr("Leave-one-out squared error"), "cv_loglik": tr("Leave-one-out log-likelihood")},
    advanced=True,
)
STD_ERRORS = Choice(
    "STD_ERRORS",
    tr("Standard errors"),
    tr("Model-based errors are too small when the counts are overdispersed, as most are. The bootstrap is slow."),
    {"robust": tr("Robust to overdispersion"), "model": tr("Model-based"), "bootstrap": tr("Bootstrap")},
    advanced=True,
)
BOOTSTRAPS = Integer(
    "BOOTSTRAPS", tr("Bootstrap samples"), tr("Used only for bootstrap standard errors."), 199, 10, advanced=True
)
ADJUST_ALPHA = Flag(
    "ADJUST_ALPHA",
    tr("Adjust for the many local tests"),
    tr("Lowers the significance level, so that testing at every location does not itself produce findings."),
    True,
    advanced=True,
)
PERMUTATIONS = replace(
    SIMULATIONS,
    label=tr("Permutations"),
    help=tr("For the test against the global model. Each repeats the whole search; 0 skips the test."),
    default=99,
)
WEIGHTING = (ADAPTIVE, BANDWIDTH, KERNEL, MIN_BANDWIDTH, MAX_BANDWIDTH, CRITERION)
TESTING = (STD_ERRORS, BOOTSTRAPS, ALPHA, ADJUST_ALPHA)
RESAMPLING = (PERMUTATIONS, SEED, SCHEDULER)


def local_options(run: Run) -> dict[str, Any]:
    return {parameter.name.lower(): run[parameter] for parameter in (*WEIGHTING, *TESTING)}
