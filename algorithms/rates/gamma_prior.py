"""Smoothing towards the whole map: Poisson counts whose relative risks are Gamma (Clayton and Kaldor, 1987)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import stats
from scipy.optimize import brentq, minimize_scalar
from scipy.special import betaln, chdtrc, gammaincc, gammaincinv, gammaln

from ..arrays import FloatArray
from ..progress import Progress
from .estimates import Smoothed

SMALLEST_SHAPE = 1e-3
LARGEST_SHAPE = 1e3  # times the largest expected count: beyond it, the counts are as good as Poisson


@dataclass(frozen=True)
class RiskDistribution:
    """How the locations' true relative risks vary: a Gamma distribution, fitted by maximum likelihood.

    Attributes
    ----------
    mean : float
        The mean relative risk.
    shape : float
        The shape, θ. It is infinite when the counts vary no more than Poisson counts do.
    p_value : float
        Of the likelihood ratio test that every location has the same risk.
    """

    mean: float
    shape: float
    p_value: float

    def count_quantile(self, expected: FloatArray, probability: float) -> FloatArray:
        """The count that a location stays below with that probability, interpolated for a funnel plot's limits."""
        mean = self.mean * expected
        counts = (
            stats.poisson(mean) if np.isinf(self.shape) else stats.nbinom(self.shape, self.shape / (self.shape + mean))
        )
        whole = counts.ppf(probability)
        # Each whole count is spread evenly over the unit around it.
        return np.maximum(whole + 0.5 - (counts.cdf(whole) - probability) / counts.pmf(whole), 0)


def fit_risks(cases: FloatArray, expected: FloatArray, progress: Progress) -> RiskDistribution:
    cases, expected = cases[expected > 0], expected[expected > 0]
    overall, some = cases.sum() / expected.sum(), cases[cases > 0]
    ratios = cases / expected
    if np.ptp(ratios) <= 1e-12 * overall:
        return RiskDistribution(float(overall), np.inf, 1.0)

    def mean_for(shape: float) -> float:
        def score(mean: float) -> float:
            return float(((cases - mean * expected) / (shape + mean * expected)).sum())

        return brentq(score, ratios.min(), ratios.max(), xtol=1e-12 * overall)

    def loss(log_shape: float) -> float:
        """How far the negative binomial's log-likelihood falls short of the Poisson's."""
        progress.check()
        shape = np.exp(log_shape)
        mean = mean_for(shape)
        rising = (gammaln(some) - betaln(some, shape) - some * log_shape).sum()
        spread = (shape + cases) @ np.log1p(mean * expected / shape)
        return float(spread - rising - cases.sum() * (1 + np.log(mean / overall)))

    # A grid first, since one very large location can give the likelihood a second peak.
    grid = np.arange(np.log(SMALLEST_SHAPE), np.log(LARGEST_SHAPE * max(overall * expected.max(), 1)) + 1)
    nearest = int(np.argmin([loss(each) for each in grid]))
    best = minimize_scalar(loss, bounds=(grid[nearest] - 1, grid[nearest] + 1), method="bounded")
    if nearest == len(grid) - 1 or best.fun > -1e-4:
        return RiskDistribution(float(overall), np.inf, 1.0)
    shape = float(np.exp(best.x))
    # Halved, since a variance of 0 lies on the boundary.
    return RiskDistribution(mean_for(shape), shape, float(chdtrc(1, -2 * best.fun)) / 2)


def towards_whole_map(cases: FloatArray, expected: FloatArray, risks: RiskDistribution, threshold: float) -> Smoothed:
    if np.isinf(risks.shape):  # one risk for all, which is still known only as well as the total count tells it
        shape, rate = np.full(len(cases), cases.sum()), np.full(len(cases), expected.sum())
    else:
        shape, rate = risks.shape + cases, risks.shape / risks.mean + expected
    rate[expected == 0] = np.nan
    low, high = gammaincinv(shape, 0.025) / rate, gammaincinv(shape, 0.975) / rate
    return Smoothed(shape / rate, low, high, gammaincc(shape, threshold * rate), 0.0, 1 / risks.shape)
