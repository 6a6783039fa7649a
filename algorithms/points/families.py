"""Six distributions of counts: their probabilities, and their parameters by moments or by maximum likelihood.

In each of them the likeliest mean is the sample's, so a search is only over what shapes the rest.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import optimize, special

from ..arrays import FloatArray
from ..errors import Message
from ..progress import Progress
from .compound import log_compound, log_poisson

Parameters = tuple[float, ...]
K_RANGE = (1e-4, 1e4)  # beyond it the Poisson-negative binomial cannot be told from its limits
SLOPE_STEP = 1e-3  # in the logarithm of a parameter: wide enough for rounding not to show in a slope
ROUNDING = 1e-10  # of a log-likelihood, for each cell


class CannotFit(Exception):
    """A family has no member that suits the counts. The one argument is the `Message` that says why."""


@dataclass(frozen=True)
class FrequencyTable:
    values: FloatArray  # distinct, ascending
    frequencies: FloatArray
    by_moments: bool
    trials: int | None
    progress: Progress

    @property
    def size(self) -> float:
        return float(self.frequencies.sum())

    @property
    def mean(self) -> float:
        return float(self.values @ self.frequencies) / self.size

    def central_sum(self, power: int) -> float:
        return float((self.values - self.mean) ** power @ self.frequencies)

    @property
    def variance(self) -> float:
        return self.central_sum(2) / (self.size - 1)

    @property
    def excess(self) -> float:
        """Variance / mean - 1. Whether a likelihood has a maximum turns on the variance with n, not n - 1."""
        excess = self.central_sum(2) / (self.size - self.by_moments) / self.mean - 1
        return 0.0 if abs(excess) < 1e-9 else excess

    def log_likelihood(self, log_pmf: Callable[..., FloatArray], parameters: Parameters) -> float:
        self.progress.check()
        return float(log_pmf(self.values, *parameters) @ self.frequencies)


def log_binomial(x: FloatArray, n: FloatArray | float, p: float) -> FloatArray:
    rest = np.maximum(n - x, 0)
    ways = -np.log(n + 1) - special.betaln(rest + 1, x + 1)
    return np.where(x <= n, ways + special.xlogy(x, p) + special.xlog1py(rest, -p), -np.inf)


def _log_pascal(x: FloatArray, k: FloatArray | float, p: float) -> FloatArray:
    """The negative binomial of mean k p; all at 0 if k is 0."""
    safe = np.maximum(k, 1e-300)
    ways = -np.log(safe + x) - special.betaln(safe, x + 1)
    return np.where(k > 0, ways + x * math.log(p) - (k + x) * math.log1p(p), np.where(x == 0, 0.0, -np.inf))


def log_negbin(x: FloatArray, mean: float, k: float) -> FloatArray:
    return _log_pascal(x, k, mean / k)


def log_neyman_a(x: FloatArray, v: float, a: float) -> FloatArray:
    return log_compound(x, v, lambda x, j: log_poisson(x, j * a), np.minimum(x, 1))


def log_poisson_binomial(x: FloatArray, v: float, p: float, n: float) -> FloatArray:
    if p == 1:
        return np.where(x % n == 0, log_poisson(x / n, v), -np.inf)
    return log_compound(x, v, lambda x, j: log_binomial(x, j * n, p), np.ceil(x / n))


def log_poisson_negbin(x: FloatArray, v: float, p: float, k: float) -> FloatArray:
    return log_compound(x, v, lambda x, j: _log_pascal(x, j * k, p), np.minimum(x, 1))


def _fit_poisson(table: FrequencyTable) -> Parameters:
    return (table.mean,)


def _fit_binomial(table: FrequencyTable) -> Parameters:
    mean, largest = table.mean, float(table.values[-1])
    if table.trials is not None:
        if table.trials < largest:
            raise CannotFit(Message("A count of {largest:,.0f} is more than the number of trials.", largest=largest))
        return float(table.trials), mean / table.trials
    if table.excess >= 0:
        raise CannotFit(Message("It needs a variance below the mean."))
    n = max(largest, round(mean / -table.excess))
    if not table.by_moments:

        def likelihood(n: float) -> float:
            return table.log_likelihood(log_binomial, (n, mean / n))

        best = _maximise(likelihood, largest, 100 * n)
        n = max({largest, max(largest, math.floor(best)), math.ceil(best)}, key=likelihood)
    return float(n), mean / n


def _fit_shape(
    table: FrequencyTable,
    log_pmf: Callable[..., FloatArray],
    member: Callable[[float], Parameters],
    most: float = math.inf,
) -> Parameters:
    """`member(excess)` is the one with the sample's mean and a variance of (1 + excess) times that."""
    if table.excess <= 0:
        raise CannotFit(Message("It needs a variance above the mean."))
    if table.by_moments:
        if table.excess > most:
            raise CannotFit(Message("The variance is too large for clusters so small. Use more trials."))
        return member(table.excess)
    high = min(most, 100 * max(table.excess, table.values[-1]))
    low = min(table.excess, high, 1) / 100
    return member(_maximise(lambda excess: table.log_likelihood(log_pmf, member(excess)), low, high))


def _fit_negbin(table: FrequencyTable) -> Parameters:
    return _fit_shape(table, log_negbin, lambda excess: (table.mean, table.mean / excess))


def _fit_neyman_a(table: FrequencyTable) -> Parameters:
    return _fit_shape(table, log_neyman_a, lambda excess: (table.mean / excess, excess))


def _fit_poisson_binomial(table: FrequencyTable) -> Parameters:
    n = float(table.trials or 2)
    if n == 1:
        raise CannotFit(Message("With one trial it is the Poisson distribution."))

    def member(excess: float) -> Parameters:
        p = min(excess / (n - 1), 1)
        return table.mean / (n * p), p, n

    return _fit_shape(table, log_poisson_binomial, member, most=n - 1)


def _fit_poisson_negbin(table: FrequencyTable) -> Parameters:
    def member(excess: float, k: float) -> Parameters:
        p = excess / (k + 1)
        return table.mean / (k * p), p, k

    if table.excess <= 0:
        raise CannotFit(Message("It needs a variance above the mean."))
    if table.by_moments:
        return member(table.excess, _k_by_moments(table))

    def loss(logs: FloatArray) -> float:
        return -table.log_likelihood(log_poisson_negbin, member(*np.exp(logs).tolist())) / table.size

    # As k falls it becomes the negative binomial, and as k grows the Neyman type A: start from each, and between.
    spread, clumped = table.mean / _fit_negbin(table)[1], _fit_neyman_a(table)[1]
    starts = np.log([(spread, K_RANGE[0]), (clumped, K_RANGE[1]), (math.sqrt(spread * clumped), 1)])
    bounds = [(starts[:, 0].min() - 3, starts[:, 0].max() + 3), np.log(K_RANGE)]
    search = optimize.minimize(loss, starts[2], method="L-BFGS-B", jac="3-point", bounds=bounds, tol=1e-13)
    best = min([*starts[:2], search.x], key=loss)
    return member(*np.exp(_settled(loss, best, np.array(bounds))).tolist())


def _settled(loss: Callable[[FloatArray], float], near: FloatArray, bounds: FloatArray) -> FloatArray:
    """One Newton step to where the slope is 0.

    The minimum is so flat that rounding decides where a search stops, and the sixth digit would vary by processor.
    """
    axes = SLOPE_STEP * np.eye(len(near))[np.abs(bounds.T - near).min(axis=0) > 3 * SLOPE_STEP]
    if not len(axes):
        return near

    def slope(at: FloatArray) -> FloatArray:
        narrow, wide = (np.array([loss(at + axis) - loss(at - axis) for axis in width * axes]) for width in (1, 2))
        return (8 * narrow - wide) / 12

    here = slope(near)
    curvature = np.array([slope(near + axis) - here for axis in axes])
    settled = near - np.linalg.lstsq(curvature, here, rcond=None)[0].clip(-1, 1) @ axes
    return settled if loss(settled) <= loss(near) + ROUNDING else near


def _limit_note(parameters: Parameters) -> Message | None:
    if (k := parameters[2]) < 10 * K_RANGE[0]:
        return Message("At its best it is the negative binomial: k tends to 0.")
    if k > K_RANGE[1] / 10:
        return Message("At its best it is the Neyman type A: k has no upper bound.")
    return None


def _k_by_moments(table: FrequencyTable) -> float:
    """Successive factorial cumulants are in the ratios (k + 1) p and (k + 2) p."""
    n, mean, variance = table.size, table.mean, table.variance
    third = table.central_sum(3) * n / ((n - 1) * (n - 2))
    p = (third - 3 * variance + 2 * mean) / (variance - mean) - table.excess
    if not 0 < p < table.excess:
        raise CannotFit(Message("It needs a skewness between the Neyman type A's and the negative binomial's."))
    return table.excess / p - 1


def _maximise(function: Callable[[float], float], low: float, high: float) -> float:
    """The best of a geometric series, polished. A Neyman likelihood can have several local maxima."""
    series = np.geomspace(low, high, 60)
    likelihoods = [function(value) for value in series.tolist()]
    best = int(np.argmax(likelihoods))
    bounds = np.log(series[[max(best - 1, 0), min(best + 1, len(series) - 1)]])
    with np.errstate(invalid="ignore"):
        search = optimize.minimize_scalar(
            lambda log: -function(math.exp(log)), bounds=bounds, method="bounded", options={"xatol": 1e-9}
        )
    return math.exp(search.x) if -search.fun > likelihoods[best] else float(series[best])


@dataclass(frozen=True)
class CountFamily:
    log_pmf: Callable[..., FloatArray]
    fit: Callable[[FrequencyTable], Parameters]
    n_estimated: int
    estimates_trials: bool = False  # whether one of those is the number of trials, which may be given instead
    note: Callable[[Parameters], Message | None] = lambda parameters: None  # on a fit


FAMILIES = {
    "poisson": CountFamily(log_poisson, _fit_poisson, 1),
    "binomial": CountFamily(log_binomial, _fit_binomial, 2, estimates_trials=True),
    "negbin": CountFamily(log_negbin, _fit_negbin, 2),
    "neyman_a": CountFamily(log_neyman_a, _fit_neyman_a, 2),
    "poisson_binomial": CountFamily(log_poisson_binomial, _fit_poisson_binomial, 2),
    "poisson_negbin": CountFamily(log_poisson_negbin, _fit_poisson_negbin, 3, note=_limit_note),
}
