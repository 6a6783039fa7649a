"""Positive totals, such as rainfall or cost, over cells of known size."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.polynomial import Chebyshev
from numpy.typing import ArrayLike
from scipy.special import digamma, gammainc, gammainccinv, gammaincinv, gammaln, kolmogorov

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, as_numbers, examples
from ...errors import Argument, Caution, InputError, Rows
from .base import Bounds, Tails, total
from .dispersion import fitted_by_group
from .nulls import Null, Sample

TINY = 1e-300
LEAST_SPREAD = 1e-14  # of the total size; below it, differences between rates are rounding
SERIES_FROM = 50.0  # shapes from which Stirling's series is more precise than differences of large numbers
SOLVER_CELLS = 1 << 18


@dataclass(frozen=True)
class GammaFit:
    """The fitted model. If it is right, the cells' `probabilities` are uniform: plot them, sorted, against a line."""

    dispersion: float  # c
    shapes: FloatArray
    scales: FloatArray
    probabilities: FloatArray  # of a total below the cell's own

    @property
    def p_value(self) -> float:
        """Kolmogorov's test of the fit; conservative, since the parameters come from the same data."""
        count = len(self.probabilities)
        gap = np.abs(np.sort(self.probabilities) - (np.arange(count) + 0.5) / count).max() + 0.5 / count
        return float(kolmogorov(np.sqrt(count) * gap))


@dataclass(frozen=True)
class _Fitted(Null):
    """Gamma totals of the fitted dispersion."""

    dispersion: float
    total_response: float
    total_weight: float
    log_scales: FloatArray | float = 0.0

    def draw(self, terms: Sequence[AnyArray], generator: np.random.Generator, count: int) -> Sample:
        sizes = terms[1][:, None]
        shapes, expected = sizes / self.dispersion, sizes * (self.total_response / self.total_weight)
        # A tiny shape gives totals too small for a float, so their logarithms are drawn.
        logs = np.log(generator.standard_gamma(shapes + 1, (len(sizes), count)))
        logs += self.log_scales - generator.standard_exponential(logs.shape) / shapes
        logs -= logs.max(axis=0)
        # No score depends on the scale, so each replicate is given the data's total.
        logs += np.log(self.total_response / np.exp(logs).sum(axis=0))
        return Sample((np.exp(logs), sizes), (sizes * (np.log(expected) - logs)).sum(axis=0))


class Gamma(Bounds, Tails):
    """Positive totals with one Gamma scale inside a cluster and another outside (Patil and Taillie, 2004).

    Parameters
    ----------
    values : array_like
        The total in each cell, such as its rainfall or cost.
    sizes : array_like
        The size of each cell, such as its area. A cell's Gamma shape is its size divided by the fitted dispersion.

    Examples
    --------
    >>> round(Gamma([2.0, 5.0, 3.0, 14.0], sizes=[1, 2, 1, 2]).fit().dispersion, 2)
    0.38
    """

    name = "gamma"
    poolable = False

    def __init__(self, values: ArrayLike, sizes: ArrayLike) -> None:
        response = as_numbers(values, "values")
        weight = as_numbers(sizes, "sizes", len(response))
        check_positive(response, weight)
        super().__init__((response, weight), size=weight)
        self._spread = self._spread_about(self.location_values()[1]) if len(self) > 2 else 0.0
        if self._spread <= LEAST_SPREAD * self.total_weight:
            raise InputError(
                "The Gamma model needs three or more locations that differ in {values} per unit of {sizes}. "
                "Check both fields.",
                values=Argument("values"),
                sizes=Argument("sizes"),
            )
        self._sizes, self._repeats = np.unique(self.weight, return_counts=True)
        self._curves: dict[float, Chebyshev] = {}
        self.null_dispersion = float(self._dispersion(np.array([self._spread]))[0])
        self.null = _Fitted(self.null_dispersion, self.total_response, self.total_weight)

    def simulate_cluster(self, inside: BoolArray, generator: np.random.Generator, count: int) -> Sample:
        fit = self.fit(inside.astype(np.int64))
        fitted = _Fitted(fit.dispersion, self.total_response, self.total_weight, np.log(fit.scales)[:, None])
        return fitted.draw(self.terms, generator, count)

    def cutoffs(self, alpha: float, high: bool) -> FloatArray:
        scale = self.null_dispersion * self.total_response / self.total_weight
        return scale * (gammainccinv if high else gammaincinv)(self.weight / self.null_dispersion, alpha)

    def divergence(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        share, expected = response / self.total_response, weight / self.total_weight
        # log1p keeps the precision where the rates nearly agree, and log where the window holds almost nothing.
        inside = np.where(
            share > expected / 2, np.log1p((share - expected) / expected), np.log(np.maximum(share, TINY) / expected)
        )
        outside = np.log1p(np.maximum((expected - share) / (1 - expected), np.finfo(float).eps - 1))
        return -self.total_weight * (expected * inside + (1 - expected) * outside)

    def llr(self, score: FloatArray, spread: FloatArray | None = None) -> FloatArray:
        spread = np.array([self._spread]) if spread is None else spread
        gain = self._likelihood(spread - score) - self._likelihood(spread)
        return np.where(score > 0, np.maximum(gain, 0.0), 0.0)

    def fit(self, groups: IntArray | None = None) -> GammaFit:
        """The fit with one scale, or with one for each of the `groups` (numbered from 0)."""
        labels = np.zeros(len(self), dtype=np.int64) if groups is None else groups
        fitted = fitted_by_group(self.response, self.weight, labels)
        dispersion = float(self._dispersion(np.array([self._spread_about(fitted)]))[0])
        shapes = self.weight / dispersion
        return GammaFit(dispersion, shapes, fitted / shapes, gammainc(shapes, self.response * shapes / fitted))

    def describe(self, inside: BoolArray, direction: str) -> dict[str, Any]:
        mean_in, mean_out = (total(self.response[part]) / total(self.weight[part]) for part in (inside, ~inside))
        spread = self._spread_about(self.weight * np.where(inside, mean_in, mean_out))
        dispersion = float(self._dispersion(np.array([spread]))[0])
        return super().describe(inside, direction) | {
            "mean_in": mean_in,
            "mean_out": mean_out,
            "dispersion": dispersion,
            "scale_in": dispersion * mean_in,
            "scale_out": dispersion * mean_out,
        }

    def cautions(self, groups: IntArray) -> Sequence[Caution]:
        if self.fit(groups).p_value >= 0.01:
            return ()
        return [
            Caution(
                "Even allowing for any significant clusters, {values} does not follow a Gamma distribution well. A "
                "cluster may have another shape than the one found, or the p-values may be wrong. Check that it is a "
                "total over {sizes}, not an average, and compare with the normal model, whose test needs no such fit.",
                values=Argument("values"),
                sizes=Argument("sizes"),
            )
        ]

    def _spread_about(self, fitted: FloatArray) -> float:
        return total(self.weight * np.log(fitted / self.response))

    def _dispersion(self, spread: FloatArray) -> FloatArray:
        """The c at which Σ A [ln k - ψ(k)] equals each spread D."""
        target = np.maximum(spread, LEAST_SPREAD * self.total_weight)
        # ln k - ψ(k) is between 1 / 2k and 1 / k, so c is between D / n and 2 D / n, and the secant method is safe.
        previous, current = np.log(target / len(self)), np.log(2 * target / len(self))
        previous_error = self._log_spread(previous) - np.log(target)
        for _ in range(6):
            error = self._log_spread(current) - np.log(target)
            moving = np.abs(error - previous_error) > 1e-14
            step = error * (current - previous) / np.where(moving, error - previous_error, np.inf)
            previous, previous_error, current = current, error, current - step
        return np.exp(current)

    def _log_spread(self, log_dispersion: FloatArray) -> FloatArray:
        shapes = self._sizes / np.exp(log_dispersion)[:, None]
        series = (0.5 + (1 / 12 - (1 / 120 - 1 / (252 * shapes**2)) / shapes**2) / shapes) / shapes
        gaps = np.where(shapes < SERIES_FROM, np.log(shapes) - digamma(shapes), series)
        return np.log((gaps * (self._sizes * self._repeats)).sum(axis=1))

    def _likelihood(self, spread: FloatArray) -> FloatArray:
        """The log-likelihood at the best c, but for terms that no grouping changes.

        Each c takes several passes over the cells, too many for a whole tree of zones. So the curve is solved at a few
        points of each unit of ln D, and is smooth enough to be interpolated between them to within rounding.
        """
        position = np.log(np.maximum(spread, LEAST_SPREAD * self.total_weight) / self._spread)
        piece, values = np.rint(position), np.empty(spread.shape)
        for middle in np.unique(piece).tolist():
            if middle not in self._curves:
                self._curves[middle] = Chebyshev.interpolate(
                    lambda x: self._solved_likelihood(self._spread * np.exp(x)), 16, (middle - 0.5, middle + 0.5)
                )
            values[piece == middle] = self._curves[middle](position[piece == middle])
        return values

    def _solved_likelihood(self, flat: FloatArray) -> FloatArray:
        values, step = np.empty_like(flat), max(1, SOLVER_CELLS // len(self._sizes))
        for start in range(0, len(flat), step):
            part = flat[start : start + step]
            dispersion = self._dispersion(part)
            shapes = self._sizes / dispersion[:, None]
            series = 0.5 * np.log(shapes / (2 * np.pi)) - (1 / 12 - 1 / (360 * shapes**2)) / shapes
            terms = np.where(shapes < SERIES_FROM, shapes * np.log(shapes) - shapes - gammaln(shapes), series)
            values[start : start + step] = (terms * self._repeats).sum(axis=1) - part / dispersion
        return values


def check_positive(values: FloatArray, sizes: FloatArray) -> None:
    if (bad := values <= 0).any():
        raise InputError(
            "{field} is zero or negative ({values}) for {rows}, and the Gamma model needs positive totals. Use the "
            "normal model for such measurements, or the Poisson model for counts.",
            field=Argument("values"),
            values=examples(values[bad]),
            rows=Rows(bad),
        )
    if (bad := sizes <= 0).any():
        raise InputError(
            "{field} is zero or negative for {rows}. Give every cell its size, or leave those rows out.",
            field=Argument("sizes"),
            rows=Rows(bad),
        )
