"""The fields of the survey and small-area layers."""

from ..results import Column, Role
from ..translation import tr

AREA = Column("area", str, tr("Area"), tr("The area's name or code."))
N = Column(
    "n",
    int,
    tr("Respondents"),
    tr("The respondents who entered the estimate. It is 0 if the area was not sampled."),
    Role.COUNT,
)
N_EFF = Column(
    "n_eff",
    float,
    tr("Effective sample size"),
    tr("The size of the simple random sample that would be as precise."),
    Role.DERIVED,
)
ESTIMATE = Column(
    "estimate",
    float,
    tr("Direct estimate"),
    tr("The weighted mean, or the share below the line. NULL if not sampled."),
    Role.DERIVED,
)
VARIANCE = Column(
    "variance", float, tr("Variance"), tr("The estimate's variance under the survey's design."), Role.DERIVED
)
STD_ERROR = Column("std_error", float, tr("Standard error"), tr("The square root of the variance."), Role.DERIVED)
CV = Column(
    "cv", float, tr("CV"), tr("The standard error as a fraction of the estimate. NULL where that is 0."), Role.DERIVED
)
N_UNITS = Column(
    "n_units", int, tr("Sampling units"), tr("How many sampling units the respondents come from."), Role.DERIVED
)
POOLED = Column(
    "pooled",
    int,
    tr("Pooled variance"),
    tr("1 if the area's own variance is 0 or undefined, and was replaced; else 0."),
    Role.DERIVED,
)
N_WEIGHTED = Column(
    "n_weighted",
    float,
    tr("Sum of weights"),
    tr("How many households or people the respondents stand for. NULL if no weights were given."),
    Role.DERIVED,
)
OF_DIRECT = (AREA, N, N_EFF, ESTIMATE, VARIANCE, STD_ERROR, CV, N_UNITS, POOLED, N_WEIGHTED)

SAE = Column(
    "sae", float, tr("Model estimate"), tr("The small-area estimate, on the direct estimate's scale."), Role.DERIVED
)
SAE_MSE = Column(
    "sae_mse", float, tr("Mean squared error"), tr("The model estimate's mean squared error."), Role.DERIVED
)
SAE_CV = Column(
    "sae_cv",
    float,
    tr("Model's CV"),
    tr("The root of the MSE as a fraction of the estimate. NULL where that is 0."),
    Role.DERIVED,
)
SAE_LO = Column("sae_lo", float, tr("Lower limit"), tr("The lower end of the 95% interval."), Role.DERIVED)
SAE_HI = Column("sae_hi", float, tr("Upper limit"), tr("The upper end of the 95% interval."), Role.DERIVED)
SAE_GAMMA = Column(
    "sae_gamma",
    float,
    tr("Weight of the survey"),
    tr("From 0 to 1: the direct estimate's share in the model estimate."),
    Role.DERIVED,
)
SAE_KIND = Column(
    "sae_kind",
    str,
    tr("Kind of estimate"),
    tr("eb (empirical Bayes) for a sampled area; synthetic for one that is estimated from its predictors alone."),
)
OF_MODEL = (SAE, SAE_MSE, SAE_CV, SAE_LO, SAE_HI, SAE_GAMMA, SAE_KIND)
