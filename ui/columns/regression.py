"""The fields of the regressions' outputs."""

from __future__ import annotations

from dataclasses import replace

from ..results import Column, counted, derived
from ..translation import tr

OBSERVED = counted("reg_obs", int, tr("Observed count"), tr("The count, added up over the location's rows."))
EXPOSURE = Column(
    "reg_exp", float, tr("Exposure"), tr("The population or, after adjusting for categories, the expected count.")
)
FITTED = derived("fitted", float, tr("Fitted count"), tr("The count that the model expects."))
RESIDUAL = derived("residual", float, tr("Residual"), tr("Observed minus fitted, in standard deviations (Pearson)."))
SIG_TERMS = Column(
    "sig_terms", str, tr("Significant predictors"), tr("The predictors that are significant here, separated by commas.")
)
SIG_GROUP = Column(
    "sig_group", int, tr("Group"), tr("One number for each set of significant predictors; 1 is the commonest.")
)

B = Column("b_<term>", float, tr("Coefficient of <term>"), tr("The local coefficient, for one unit of the predictor."))
SE = Column("se_<term>", float, tr("Standard error of <term>"), tr("The standard error of the local coefficient."))
LOCAL_Z = Column("z_<term>", float, tr("z of <term>"), tr("The coefficient divided by its standard error."))
P = Column("p_<term>", float, tr("p-value of <term>"), tr("Two-sided, before any adjustment for the many tests."))
OF_TERMS = (B, SE, LOCAL_Z, P)

LAMBDA0 = Column("lambda0", float, tr("Covariance λ0"), tr("Poisson: the counts' covariance, per unit of exposure."))
LOCAL_LR = Column(
    "local_lr", float, tr("Local likelihood ratio"), tr("Twice the weighted log-likelihood that the predictors add.")
)
LOCAL_P = Column("local_p", float, tr("Local p-value"), tr("The test that no predictor matters here."))
LOCAL_COND = Column(
    "local_cond", float, tr("Condition number"), tr("Above 30 the predictors are nearly collinear around here.")
)
CONVERGED = Column("converged", int, tr("Converged"), tr("1 if the local fit succeeded; if 0, its results are empty."))
OF_LOCAL_FITS = (LOCAL_LR, LOCAL_P, LOCAL_COND, CONVERGED)

BANDWIDTH = Column("bandwidth", float, tr("Bandwidth"), tr("A number of neighbours, or a distance."))
CRITERION = Column("criterion", float, tr("Criterion"), tr("Lower is better; empty where the bandwidth was skipped."))


def of_response(column: Column, response: int) -> Column:
    """`fitted` for the response 0, and `fitted2` for the response 1."""
    if response == 0:
        return column
    return replace(column, name=f"{column.name}2", alias=tr("{alias} (response 2)").format(alias=column.alias))


def of_term(column: Column, term: str, response: int, responses: int) -> Column:
    """`b_<term>`; with two responses, `b1_<term>` or `b2_<term>`."""
    name, alias = column.name, column.alias
    if responses > 1:
        name = name.replace("_", f"{response + 1}_")
        alias = tr("{alias} (response {number})").format(alias=alias, number=response + 1)
    return replace(column, name=name.replace("<term>", term), alias=alias.replace("<term>", term))
