"""The fields of the survey and small-area layers."""

from ..results import Column, counted, derived
from ..translation import tr

AREA = Column("area", str, tr("Area"), tr("The area's name or code."))
N = counted(
    "n", int, tr("Respondents"), tr("The respondents who entered the estimate. It is 0 if the area was not sampled.")
)
N_EFF = derived(
    "n_eff", float, tr("Effective sample size"), tr("The size of the simple random sample that would be as precise.")
)
ESTIMATE = derived(
    "estimate", float, tr("Direct estimate"), tr("The weighted mean, or the share below the line. NULL if not sampled.")
)
VARIANCE = derived("variance", float, tr("Variance"), tr("The estimate's variance under the survey's design."))
STD_ERROR = derived("std_error", float, tr("Standard error"), tr("The square root of the variance."))
CV = derived("cv", float, tr("CV"), tr("The standard error as a fraction of the estimate. NULL where that is 0."))
N_UNITS = derived("n_units", int, tr("Sampling units"), tr("How many sampling units the respondents come from."))
POOLED = derived(
    "pooled",
    int,
    tr("Pooled variance"),
    tr("1 if the area's own variance is 0 or undefined, and was replaced; else 0."),
)
N_WEIGHTED = derived(
    "n_weighted",
    float,
    tr("Sum of weights"),
    tr("How many households or people the respondents stand for. NULL if no weights were given."),
)
OF_DIRECT = (AREA, N, N_EFF, ESTIMATE, VARIANCE, STD_ERROR, CV, N_UNITS, POOLED, N_WEIGHTED)

SAE = derived("sae", float, tr("Model estimate"), tr("The small-area estimate, on the direct estimate's scale."))
SAE_MSE = derived("sae_mse", float, tr("Mean squared error"), tr("The model estimate's mean squared error."))
SAE_CV = derived(
    "sae_cv", float, tr("Model's CV"), tr("The root of the MSE as a fraction of the estimate. NULL where that is 0.")
)
SAE_LO = derived("sae_lo", float, tr("Lower limit"), tr("The lower end of the 95% interval."))
SAE_HI = derived("sae_hi", float, tr("Upper limit"), tr("The upper end of the 95% interval."))
SAE_GAMMA = derived(
    "sae_gamma",
    float,
    tr("Weight of the survey"),
    tr("From 0 to 1: the direct estimate's share in the model estimate."),
)
SAE_KIND = Column(
    "sae_kind",
    str,
    tr("Kind of estimate"),
    tr("eb (empirical Bayes) for a sampled area; synthetic for one that is estimated from its predictors alone."),
)
OF_MODEL = (SAE, SAE_MSE, SAE_CV, SAE_LO, SAE_HI, SAE_GAMMA, SAE_KIND)
