"""Reasons to doubt a regression."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..errors import Argument, Caution, Rows
from ..geometry.distance import Space
from .families import Family
from .frame import RESPONSES, ModelData
from .global_fit import Solution
from .global_result import is_overdispersed
from .local_result import LocalRegression
from .zeros import zero_cautions

ROWS_PER_TERM = 5
HIGH_CONDITION = 30.0


def data_cautions(data: ModelData, family: Family, solution: Solution, space: Space | None) -> Iterator[Caution]:
    """Those that hold for a global and a local model alike."""
    yield from data.design.cautions()
    if len(data.frame) < ROWS_PER_TERM * len(data.design.terms):
        yield Caution(
            "There are only {count} rows for {terms} terms. With so few rows the estimates are unstable and the "
            "p-values are rough. Use fewer predictors.",
            count=len(data.frame),
            terms=len(data.design.terms),
        )
    yield from zero_cautions(family, solution, space)


def global_cautions(data: ModelData, family: Family, solution: Solution, space: Space | None) -> Iterator[Caution]:
    fit = solution.fit
    for name, test in zip(RESPONSES, fit.dispersion, strict=False):
        if is_overdispersed(test) and np.isnan(fit.theta):
            yield Caution(
                "Overdispersion: {field} varies {dispersion:,.1f} times as much as a Poisson model allows. With such "
                "overdispersed counts the ordinary standard errors and p-values are too small, and call too much "
                "significant. Use the robust ones or, better, choose the negative binomial as {family}.",
                family=Argument("family"),
                field=Argument(name),
                dispersion=test.statistic,
            )
    yield from _theta_cautions(fit.theta)
    if fit.lambda0 == 0:
        yield Caution(
            "The covariance λ0 is 0: given the predictors, the two responses do not rise together, and a bivariate "
            "Poisson model cannot express a negative relation. The fit is that of two separate Poisson models."
        )
    if family.constrained:
        on_limit = ~family.feasible(family.channels(solution.parameters * _nudge(family)))[0]
        if on_limit.any():
            yield Caution(
                "The covariance λ0 is as large as the marginal link allows: it equals the whole mean of a response for "
                "{rows}. The standard errors are rough at such a limit. Compare with the component link.",
                rows=Rows(on_limit),
            )
    yield from data_cautions(data, family, solution, space)


def _theta_cautions(theta: float) -> Iterator[Caution]:
    if np.isinf(theta):
        yield Caution(
            "The counts vary no more than Poisson counts do, so the negative binomial model is the Poisson one, and "
            "theta has no finite value."
        )


def _nudge(family: Family) -> np.ndarray:
    return np.where(np.arange(family.size) < family.size - family.extras, 1, 1.0001)


def local_cautions(result: LocalRegression, grid: list[float] | None, std_errors: str) -> Iterator[Caution]:
    yield from _theta_cautions(result.theta)
    for name, test in zip(RESPONSES, result.dispersion, strict=False):
        if not is_overdispersed(test):
            continue
        parts = {"field": Argument(name), "dispersion": test.statistic, "family": Argument("family")}
        if not np.isnan(result.theta):
            yield Caution(
                "Overdispersion: {field} varies {dispersion:,.1f} times as much as even the local negative binomial "
                "model allows. Look for outlying rows, and rely on robust or bootstrap errors, which allow for this.",
                **parts,
            )
        elif std_errors == "model":
            yield Caution(
                "Overdispersion: {field} varies {dispersion:,.1f} times as much as the local Poisson model allows. "
                "With such overdispersed counts the model-based errors that you chose are too small, and call too "
                "much significant. Choose the negative binomial as {family}, or choose robust errors.",
                **parts,
            )
        else:
            yield Caution(
                "Overdispersion: {field} varies {dispersion:,.1f} times as much as the local Poisson model allows. The "
                "robust or bootstrap errors and the permutation test allow for overdispersed counts. AICc does not: "
                "it favours too narrow a bandwidth. Choose the negative binomial as {family}, which is made for such "
                "counts.",
                **parts,
            )
    if grid and len(grid) > 1 and result.bandwidth == grid[-1]:
        yield Caution(
            "The best bandwidth, {bandwidth:,.6g}, is the narrowest that was searched, so the local fits may be "
            "following noise. Compare with a search by another criterion, or lower {setting}.",
            bandwidth=result.bandwidth,
            setting=Argument("min_bandwidth"),
        )
    if (collinear := result.local_cond > HIGH_CONDITION).any():
        yield Caution(
            "The predictors are nearly collinear around {rows}, with a condition number above {limit:g}. Their "
            "separate effects are poorly determined there. Widen the bandwidth, or leave out a predictor.",
            rows=Rows(collinear),
            limit=HIGH_CONDITION,
        )
    if (untested := result.converged & np.isnan(result.std_error).any(axis=(0, 2))).any():
        yield Caution(
            "Most bootstrap samples could not be fitted around {rows}, so nothing is tested there. Widen the "
            "bandwidth, or choose robust errors.",
            rows=Rows(untested),
        )
    if result.converged.all() and np.isnan(result.cv):
        yield Caution(
            "The cross-validation score is empty, because some location cannot be fitted without its own row. That "
            "is a sign of too narrow a bandwidth."
        )
