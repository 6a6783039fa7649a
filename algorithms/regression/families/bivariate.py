"""Bivariate Poisson counts: Y1 = X1 + K and Y2 = X2 + K, with X1, X2 and K independent, of means λ1, λ2 and λ0.

The extra parameter is λ0 at the mean exposure. It is not put on a log scale, so that a maximum at λ0 = 0 is reached.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...arrays import BoolArray, FloatArray
from .base import Channels, Family, Terms, bounded
from .shared_count import SharedCount

STARTING_SHARES = (0.0, 0.25, 0.6, 0.9)  # λ0 as a share of the smaller response: the likelihood can have several maxima


class _Bivariate(Family):
    extras = 1

    @cached_property
    def _shared_count(self) -> SharedCount:
        return SharedCount(*self.frame.counts)

    def _terms(
        self, log1: FloatArray, log2: FloatArray, own1: FloatArray, own2: FloatArray, shared: FloatArray
    ) -> Terms:
        """The terms in ln λ1, ln λ2 and the extra parameter, given those logarithms, λ1, λ2 and λ0."""
        (count1, count2), exposure = self.frame.counts, self.frame.exposure
        per_extra = exposure / (own1 * own2)
        ratio = shared / (own1 * own2)
        log_sum, slope, curve = self._shared_count(ratio)
        mean = ratio * slope
        variance_per_ratio = slope + ratio * curve
        variance, mixed = ratio * variance_per_ratio, per_extra * variance_per_ratio
        return Terms(
            count1 * log1 + count2 * log2 - own1 - own2 - shared + log_sum,
            [count1 - mean - own1, count2 - mean - own2, per_extra * slope - exposure],
            [own1 - variance, -variance, mixed, own2 - variance, mixed, -per_extra * (per_extra * curve)],
        )

    def _shared(self, channels: Channels) -> FloatArray:
        return channels[2] * self.frame.exposure

    def reported(self, extras: FloatArray, mean_exposure: float) -> dict[str, FloatArray]:
        return {"lambda0": extras[:, 0] / mean_exposure}


class ComponentBivariate(_Bivariate):
    """ln λj is linear in the predictors."""

    def terms(self, channels: Channels) -> Terms:
        log1, log2 = bounded(channels[0]), bounded(channels[1])
        return self._terms(log1, log2, np.exp(log1), np.exp(log2), self._shared(channels))

    def means(self, channels: Channels) -> list[FloatArray]:
        return [np.exp(bounded(linear)) + self._shared(channels) for linear in channels[:2]]

    def starts(self, rates: FloatArray) -> list[FloatArray]:
        shared = [share * rates.min(axis=1, keepdims=True) for share in STARTING_SHARES]
        return [np.hstack([np.log(rates - part), part]) for part in shared]


class MarginalBivariate(_Bivariate):
    """ln(λj + λ0), the logarithm of each response's mean, is linear. λ0 is constrained to lie below both means."""

    constrained = True

    def terms(self, channels: Channels) -> Terms:
        means, shared = self._feasible_means(channels)
        own1, own2 = means[0] - shared, means[1] - shared
        return self._chained(self._terms(np.log(own1), np.log(own2), own1, own2, shared), means, shared)

    def barrier(self, channels: Channels) -> Terms:
        """ln(λ1 / μ1) + ln(λ2 / μ2), which is 0 at λ0 = 0."""
        means, shared = self._feasible_means(channels)
        (own1, own2), exposure = (mean - shared for mean in means), self.frame.exposure
        curve1, curve2 = means[0] / own1**2, means[1] / own2**2
        return Terms(
            np.log(own1 / means[0]) + np.log(own2 / means[1]),
            [shared / own1, shared / own2, -exposure * (1 / own1 + 1 / own2)],
            [
                shared * curve1,
                np.zeros_like(own1),
                -exposure * curve1,
                shared * curve2,
                -exposure * curve2,
                exposure**2 * (1 / own1**2 + 1 / own2**2),
            ],
        )

    def _feasible_means(self, channels: Channels) -> tuple[list[FloatArray], FloatArray]:
        """The means, and λ0 with a harmless 0 for infeasible rows."""
        means, shared = self.means(channels), self._shared(channels)
        return means, np.where(shared < np.minimum(*means), shared, 0)

    def _chained(self, terms: Terms, means: list[FloatArray], shared: FloatArray) -> Terms:
        """From derivatives in ln λj to derivatives in ln μj, through λj = μj - λ0."""
        (g1, g2, g0), (i11, i12, i10, i22, i20, i00) = terms.score, terms.information
        a1, a2 = (mean / (mean - shared) for mean in means)
        b1, b2 = (-self.frame.exposure / (mean - shared) for mean in means)
        i11, i22 = i11 + g1, i22 + g2
        across1, across2 = i11 * b1 + i12 * b2 + i10, i12 * b1 + i22 * b2 + i20
        return Terms(
            terms.value,
            [g1 * a1, g2 * a2, g0 + g1 * b1 + g2 * b2],
            [
                a1 * (i11 * a1 - g1),
                i12 * a1 * a2,
                a1 * across1,
                a2 * (i22 * a2 - g2),
                a2 * across2,
                b1 * (across1 + i10) + b2 * (across2 + i20) + i00,
            ],
        )

    def feasible(self, channels: Channels) -> BoolArray:
        return self._shared(channels) < np.minimum(*self.means(channels))

    def means(self, channels: Channels) -> list[FloatArray]:
        return [np.exp(bounded(linear)) for linear in channels[:2]]

    def starts(self, rates: FloatArray) -> list[FloatArray]:
        return [np.column_stack([np.log(rates), share * rates.min(axis=1)]) for share in STARTING_SHARES]
