"""A smooth change of the rate on the whole map."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import FloatArray, IntArray, check_choice, check_range
from .periods import DAYS_IN, Periods

DEGREES = {"linear": 1, "quadratic": 2}
STEEPEST = 100.0  # bounds the coefficients, which are infinite if all cases are in the first or the last period


def trend_factors(
    trend: str | float, cases: FloatArray, expected: FloatArray, groups: IntArray, periods: Periods
) -> tuple[FloatArray, float]:
    """Each period's relative rate, and its change in percent a year if that is constant.

    A fitted trend is that of a Poisson regression of the periods' totals, with an intercept for each of the `groups`.
    As in SaTScan, time is the period's number, whatever its days.
    """
    from scipy.optimize import minimize  # slow to import, and seldom needed

    time = np.linspace(-1, 1, len(periods))
    years = (len(periods) - 1) / 2 * periods.usual_days / DAYS_IN["year"]  # in one unit of `time`
    if not isinstance(trend, str):
        check_range(trend, "trend", -100, 1e6, above=True)
        return np.exp(np.clip(math.log1p(trend / 100) * years, -STEEPEST, STEEPEST) * time), float(trend)
    check_choice(trend, "trend", tuple(DEGREES))
    design = time[:, None] ** np.arange(1, DEGREES[trend] + 1)
    shares = cases / cases.sum()
    totals = np.bincount(groups, shares)

    def loss(coefficients: FloatArray) -> tuple[float, FloatArray]:
        means = expected * np.exp(logarithms := design @ coefficients)
        sums = np.bincount(groups, means).clip(1e-300)
        return totals @ np.log(sums) - shares @ logarithms, (means * (totals / sums)[groups] - shares) @ design

    bounds, options = [(-STEEPEST, STEEPEST)] * design.shape[1], {"ftol": 0, "gtol": 1e-12}
    fitted = minimize(loss, np.zeros(design.shape[1]), jac=True, method="L-BFGS-B", bounds=bounds, options=options).x
    return np.exp(design @ fitted), 100 * math.expm1(min(fitted[0] / years, 600)) if len(fitted) == 1 else math.nan
