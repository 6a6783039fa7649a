"""Negative binomial counts: Poisson ones whose means, in each row, share a Gamma factor of mean 1 and shape θ.

With α = 1 / θ, each count has the variance μ + α μ², and two have the covariance α μ1 μ2. Poisson counts are α = 0.
The likelihood is that of the row's total Y, with the mean M, times a binomial for how the total is divided.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from itertools import combinations_with_replacement

import numpy as np
from scipy.special import betaln, digamma, gammaln, polygamma, xlogy

from ...arrays import FloatArray
from .base import Channels, Family, Terms, bounded

NEARLY_POISSON = 1e-3  # below this α max(y, μ) the gamma functions cancel badly, and a series in α takes over
LARGEST_THETA = 1e15  # stands for infinity


class _SharedFactor(Family):
    has_theta = coupled = True

    def _alpha(self, channels: Channels) -> FloatArray | float:
        return channels[-1]

    def means(self, channels: Channels) -> list[FloatArray]:
        means = map(bounded, channels[: len(self.frame.counts)])
        return [np.exp(linear, out=linear) for linear in means]

    def variances(self, channels: Channels) -> list[FloatArray]:
        return [mean + self._alpha(channels) * mean**2 for mean in self.means(channels)]

    def _slopes(
        self, means: list[FloatArray], alpha: FloatArray | float, total: FloatArray
    ) -> tuple[list[FloatArray], dict[tuple[int, int], FloatArray]]:
        """The score and the information in the linear predictors, if the row's counts add up to `total`."""
        odds = [alpha * mean for mean in means]
        shrinkage = 1 / (1 + reduce(np.add, odds))
        factor = shrinkage * (1 + alpha * total)  # the row's Gamma factor, as its counts suggest it
        posterior = [mean * factor for mean in means]
        information = {}
        for j, k in combinations_with_replacement(range(len(means)), 2):
            information[j, k] = entry = posterior[j] * shrinkage
            if len(means) > 1:
                entry *= 1 + odds[1 - j] if j == k else -odds[k]
        return [count - mean for count, mean in zip(self.frame.counts, posterior, strict=True)], information

    def _linear_part(self, channels: Channels) -> FloatArray:
        return reduce(np.add, map(np.multiply, self.frame.counts, channels))


class NegativeBinomial(_SharedFactor):
    """The extra parameter is α."""

    extras = 1

    def terms(self, channels: Channels) -> Terms:
        means = self.means(channels)
        count, mean, alpha = np.broadcast_arrays(self.frame.counts.sum(axis=0), reduce(np.add, means), channels[-1])
        near = alpha * np.maximum(np.maximum(count, mean), 1) < NEARLY_POISSON
        excess = np.empty((3, *mean.shape))
        excess[:, near] = _by_series(count[near], mean[near], alpha[near])
        excess[:, ~near] = _by_gamma(count[~near], mean[~near], 1 / alpha[~near])
        score, information = self._slopes(means, alpha, count)
        mixed = [each * (count - mean) / (1 + alpha * mean) ** 2 for each in means]
        value = self._linear_part(channels) - mean + excess[0]
        return Terms(value, [*score, excess[1]], _bordered(information, [*mixed, -excess[2]]))

    def terms_for_errors(self, channels: Channels) -> Terms:
        terms, means = self.terms(channels), self.means(channels)
        _, expected = self._slopes(means, channels[-1], reduce(np.add, means))
        return terms._replace(information=_bordered(expected, [*map(np.zeros_like, means), terms.information[-1]]))

    def deviance(self, channels: Channels) -> FloatArray:
        if len(self.frame.counts) > 1:
            return super().deviance(channels)
        (count,), (mean,), alpha = self.frame.counts, self.means(channels), np.maximum(channels[1], 1e-100)
        growth = np.log1p(alpha * count) - np.log1p(alpha * mean)
        return 2 * (xlogy(count, count / mean) - (count + 1 / alpha) * growth)

    def starts(self, rates: FloatArray) -> list[FloatArray]:
        return [np.column_stack([np.log(rates), np.full(len(rates), alpha)]) for alpha in (0.0, 0.01, 1.0)]

    def reported(self, extras: FloatArray, mean_exposure: float) -> dict[str, FloatArray]:
        with np.errstate(divide="ignore"):
            return {"theta": 1 / extras[:, 0]}


@dataclass(frozen=True, eq=False)
class KnownTheta(_SharedFactor):
    """θ is given, which makes the likelihood concave."""

    theta: float

    @property
    def finite_theta(self) -> float:
        return min(self.theta, LARGEST_THETA)

    def _alpha(self, channels: Channels) -> float:
        return 1 / self.finite_theta

    def terms(self, channels: Channels) -> Terms:
        """The value lacks all that depends only on the counts and θ."""
        means, alpha, total = self.means(channels), self._alpha(channels), self.frame.counts.sum(axis=0)
        score, information = self._slopes(means, alpha, total)
        value = np.log1p(alpha * reduce(np.add, means))
        value *= -(1 / alpha + total)
        value += self._linear_part(channels)
        return Terms(value, score, list(information.values()))

    def terms_for_errors(self, channels: Channels) -> Terms:
        means = self.means(channels)
        _, expected = self._slopes(means, self._alpha(channels), reduce(np.add, means))
        return self.terms(channels)._replace(information=list(expected.values()))

    def loglik(self, channels: Channels) -> FloatArray:
        theta, total = self.finite_theta, np.maximum(self.frame.counts.sum(axis=0), 1)
        # ln Γ(θ + Y) - ln Γ(θ) - Y ln θ, in a form that holds for huge θ. It is 0 for Y = 0 as for Y = 1.
        return super().loglik(channels) + gammaln(total) - betaln(theta, total) - total * np.log(theta)

    def reported(self, extras: FloatArray, mean_exposure: float) -> dict[str, FloatArray]:
        return {"theta": np.full(len(extras), self.theta)}


def _bordered(inner: dict[tuple[int, int], FloatArray], border: list[FloatArray]) -> list[FloatArray]:
    """The upper triangle of a matrix that has gained a last column."""
    entries = inner | {(row, len(border) - 1): entry for row, entry in enumerate(border)}
    return [entries[pair] for pair in sorted(entries)]


def _by_gamma(count: FloatArray, mean: FloatArray, theta: FloatArray) -> list[FloatArray]:
    """The log-likelihood's excess over the Poisson one, and its first two derivatives in α."""
    growth, total = np.log1p(mean / theta), theta + mean
    value = gammaln(count + theta) - gammaln(theta) - count * np.log(theta) - (count + theta) * growth + mean
    first = digamma(count + theta) - digamma(theta) - growth + (mean - count) / total
    second = polygamma(1, count + theta) - polygamma(1, theta) + mean / (theta * total) - (mean - count) / total**2
    return [value, -(theta**2) * first, theta**4 * second + 2 * theta**3 * first]


def _by_series(count: FloatArray, mean: FloatArray, alpha: FloatArray) -> list[FloatArray]:
    """The same from the expansion of Σ ln(1 + α j) - (y + 1 / α) ln(1 + α μ), over j below y."""
    triangle = count * (count - 1) / 2
    squares = triangle * (2 * count - 1) / 3
    power_sums = [triangle, squares, triangle**2, squares * (6 * triangle - 1) / 5]
    c1, c2, c3, c4 = (
        (-1) ** (k + 1) * ((total - count * mean**k) / k + mean ** (k + 1) / (k + 1))
        for k, total in enumerate(power_sums, start=1)
    )
    return [
        alpha * (c1 + alpha * (c2 + alpha * (c3 + alpha * c4))),
        c1 + alpha * (2 * c2 + alpha * (3 * c3 + alpha * 4 * c4)),
        2 * c2 + alpha * (6 * c3 + alpha * 12 * c4),
    ]
