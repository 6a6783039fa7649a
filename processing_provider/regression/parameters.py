"""The parameters of the regressions."""

from __future__ import annotations

from dataclasses import replace

from ...ui.translation import tr
from ..declaring.common import ALPHA, COORDINATES, ID_FIELD, INPUT, MISSING_VALUES, SCHEDULER, SEED, SIMULATIONS
from ..declaring.data import PERIOD, SEPARATE_DATA, STRATA_FIELDS
from ..declaring.parameters import Choice, Field, Flag, Holds, Integer, Number
from ..declaring.predictors import CATEGORY_FIELDS, PREDICTOR_FIELDS
from ..declaring.presentation import SUPPRESS_BELOW
from ..declaring.weights import ADAPTIVE, KERNEL

RESPONSE_FIELD = Field(
    "RESPONSE_FIELD",
    tr("Count to explain"),
    tr("The field with the number of cases or events in each place. It must hold whole numbers, not rates."),
    Holds.COUNT,
)
RESPONSE2_FIELD = Field(
    "RESPONSE2_FIELD",
    tr("Second count to explain"),
    tr(
        "A second count that rises and falls with the first, such as another form of the same disease. It must not be "
        "a part of the first count. The two are fitted together, and the results call them response 1 and response 2."
    ),
    Holds.COUNT,
)
EXPOSURE_FIELD = Field(
    "EXPOSURE_FIELD",
    tr("Population or expected count"),
    tr(
        "Give this to explain rates instead of counts. Without it, a predictor can seem to matter only because it "
        "goes with the size of a place. Give the number itself, not its logarithm."
    ),
    Holds.POPULATION,
    optional=True,
)
FAMILY = Choice(
    "FAMILY",
    tr("Distribution"),
    tr(
        "Real counts often vary more than the Poisson distribution allows, which is called overdispersion. The report "
        "then warns you, and the negative binomial is the better choice."
    ),
    {"poisson": tr("Poisson"), "negbin": tr("Negative binomial")},
)
FIXED_THETA = Number(
    "FIXED_THETA",
    tr("Negative binomial theta"),
    tr(
        "A count with the mean m has the variance m + m² / theta, so a smaller theta means more variation. Leave it "
        "empty to estimate one theta for the whole map."
    ),
    minimum=0,
    optional=True,
    advanced=True,
)
LINK = Choice(
    "LINK",
    tr("With two Poisson counts, the predictors explain"),
    tr(
        "The Poisson model takes each of the two counts as the sum of a part that both share and a part of its own. "
        "Choose whether the coefficients describe the count's own part or the whole count."
    ),
    {"component": tr("Each count's own part (component link)"), "marginal": tr("Each whole mean (marginal link)")},
    advanced=True,
)
LOCATIONS_PREDICTOR_FIELDS = replace(
    PREDICTOR_FIELDS,
    name="LOCATIONS_PREDICTOR_FIELDS",
    label=tr("Predictors in the layer of locations"),
    help=tr("Numeric fields of the separate layer of locations that may explain the count, such as census shares."),
    layer="LOCATIONS",
    advanced=True,
)
STRATA = replace(
    STRATA_FIELDS,
    help=tr(
        "Categories such as age group and sex. The rows of each location are added up, and its count is compared with "
        "the count that its people would have at the whole map's rate in each category."
    ),
)
EXPLANATION = (PREDICTOR_FIELDS, EXPOSURE_FIELD, ID_FIELD)
DATA_OPTIONS = (
    *(CATEGORY_FIELDS, STRATA, *SEPARATE_DATA, LOCATIONS_PREDICTOR_FIELDS),
    *(*PERIOD, *COORDINATES, MISSING_VALUES, SUPPRESS_BELOW),
)

BANDWIDTH = Number(
    "BANDWIDTH",
    tr("Bandwidth"),
    tr(
        "How far each local fit reaches: a number of neighbours that includes the location itself, or metres if the "
        "bandwidth is not adaptive. Leave it empty to search for the best one."
    ),
    minimum=0,
    optional=True,
)
MIN_BANDWIDTH = Number(
    "MIN_BANDWIDTH",
    tr("Narrowest bandwidth to search"),
    tr("If this is empty, the search goes down to about four neighbours for each coefficient."),
    minimum=0,
    optional=True,
    advanced=True,
)
MAX_BANDWIDTH = Number(
    "MAX_BANDWIDTH",
    tr("Widest bandwidth to search"),
    tr(
        "If this is empty, the search goes up to the whole map. With many thousands of locations, a limit saves most "
        "of the time."
    ),
    minimum=0,
    optional=True,
    advanced=True,
)
CRITERION = Choice(
    "CRITERION",
    tr("Choose the bandwidth by"),
    tr(
        "AICc weighs the closeness of the fit against the number of parameters. It chooses too narrow a bandwidth if "
        "the counts vary more than the distribution allows. The other two predict each row from the rest, which is "
        "safer then."
    ),
    {"aicc": tr("AICc"), "cv": tr("Leave-one-out squared error"), "cv_loglik": tr("Leave-one-out log-likelihood")},
    advanced=True,
)
STD_ERRORS = Choice(
    "STD_ERRORS",
    tr("Standard errors"),
    tr(
        "Robust errors stay right when the counts vary more than the distribution allows, as real counts often do. "
        "Model-based errors are then too small. The bootstrap fits many resamples of the rows, and is slow."
    ),
    {"robust": tr("Robust to overdispersion"), "model": tr("Model-based"), "bootstrap": tr("Bootstrap")},
    advanced=True,
)
BOOTSTRAPS = Integer(
    "BOOTSTRAPS",
    tr("Bootstrap samples"),
    tr("How many resamples of the rows give the bootstrap standard errors."),
    199,
    10,
    advanced=True,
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
    help=tr(
        "How many times the rows are shuffled among the locations, to test whether the local model is better than the "
        "global one. Enter 0 to skip the test."
    ),
    default=99,
)
WEIGHTING = (ADAPTIVE, BANDWIDTH, KERNEL, MIN_BANDWIDTH, MAX_BANDWIDTH, CRITERION)
TESTING = (STD_ERRORS, BOOTSTRAPS, ALPHA, ADJUST_ALPHA)
_LOCAL = (*EXPLANATION, FAMILY, FIXED_THETA, *WEIGHTING)
_LAST = (*TESTING, *DATA_OPTIONS, PERMUTATIONS, SEED, SCHEDULER)
OF_GWPR = (INPUT, RESPONSE_FIELD, *_LOCAL, *_LAST)
OF_GWBPR = (INPUT, RESPONSE_FIELD, RESPONSE2_FIELD, *_LOCAL, LINK, *_LAST)
