"""Negative binomial counts of variance μ + α μ². The extra parameter is α = 1 / θ, so that Poisson counts are α = 0."""

from __future__ import annotations

import numpy as np
from scipy.special import digamma, gammaln, polygamma, xlogy

from ...arrays import FloatArray
from .base import Channels, Family, Terms, bounded

NEARLY_POISSON = 1e-3  # below this α max(y, μ) the gamma functions cancel badly, and a series in α takes over


class NegativeBinomial(Family):
    extras = 1

    def terms(self, channels: Channels) -> Terms:
        count, mean, alpha = np.broadcast_arrays(self.frame.counts[0], self.means(channels)[0], channels[1])
        near = alpha * np.maximum(np.maximum(count, mean), 1) < NEARLY_POISSON
        excess = np.empty((3, *mean.shape))
        excess[:, near] = _by_series(count[near], mean[near], alpha[near])
        excess[:, ~near] = _by_gamma(count[~near], mean[~near], 1 / alpha[~near])
        inflation = 1 + alpha * mean
        return Terms(
            count * channels[0] - mean + excess[0],
            [(count - mean) / inflation, excess[1]],
            [mean * (1 + alpha * count) / inflation**2, mean * (count - mean) / inflation**2, -excess[2]],
        )

    def terms_for_errors(self, channels: Channels) -> Terms:
        terms, (mean,) = self.terms(channels), self.means(channels)
        expected = [mean / (1 + channels[1] * mean), np.zeros_like(mean), terms.information[2]]
        return terms._replace(information=expected)

    def means(self, channels: Channels) -> list[FloatArray]:
        return [np.exp(bounded(channels[0]))]

    def variances(self, channels: Channels) -> list[FloatArray]:
        return [mean + channels[1] * mean**2 for mean in self.means(channels)]

    def deviance(self, channels: Channels) -> FloatArray:
        (count,), (mean,), alpha = self.frame.counts, self.means(channels), np.maximum(channels[1], 1e-100)
        return 2 * (
            xlogy(count, count / mean) - (count + 1 / alpha) * (np.log1p(alpha * count) - np.log1p(alpha * mean))
        )

    def starts(self, rates: FloatArray) -> list[FloatArray]:
        return [np.column_stack([np.log(rates), np.full(len(rates), alpha)]) for alpha in (0.0, 0.01, 1.0)]

    def reported(self, extras: FloatArray, mean_exposure: float) -> dict[str, FloatArray]:
        with np.errstate(divide="ignore"):
            return {"theta": 1 / extras[:, 0]}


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
