"""Measurements, perhaps weighted, tested by permutation."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from ...arrays import AnyArray, BoolArray, FloatArray, as_amounts, as_counts, as_numbers, as_sizes
from ...errors import Argument, InputError, Rows
from .base import ROUNDING, Bounds, Tails, quotient, total
from .dispersion import fitted_by_group
from .nulls import Permutation, Sample


class Normal(Bounds, Tails):
    """Measurements with one mean inside a cluster and another outside (Huang and others, 2009).

    The simulations shuffle the rows, each with its weight, so the test holds for any distribution of the values.

    Parameters
    ----------
    values : array_like
        One measurement for each row.
    weights : array_like, optional
        How precise each row is, such as one over its variance. A row of weight 0, whose value may be NaN, is not
        shuffled, but its location is still a centre and a member. By default all weights are 1.
    locations : array_like of int, optional
        Each row's location, numbered from 0, where several rows share one. By default each row is a location.
    sizes : array_like, optional
        What the cap on a cluster's size measures, for each location. By default it counts the rows of positive weight.

    Examples
    --------
    >>> Normal([1.0, 3.0, 8.0, float("nan")], weights=[1, 1, 2, 0]).mean
    5.0
    """

    name = "normal"
    means = True
    min_rows = 2

    def __init__(
        self,
        values: ArrayLike,
        weights: ArrayLike | None = None,
        *,
        locations: ArrayLike | None = None,
        sizes: ArrayLike | None = None,
    ) -> None:
        measured = as_numbers(values, "values", allow_missing=True)
        precision = np.ones(len(measured)) if weights is None else as_amounts(weights, "weights", len(measured))
        places = np.arange(len(measured)) if locations is None else as_counts(locations, "locations", len(measured))
        sampled = precision > 0
        _check_values(measured, sampled)
        count = int(places.max()) + 1
        if sizes is not None:
            count = count if locations is None else max(count, np.size(sizes))
        measured, precision = measured[sampled], precision[sampled]
        self.mean, self._sampled = total(precision * measured) / total(precision), len(measured)
        self._squares = total(precision * (measured - self.mean) ** 2)
        self._given = measured, precision, places[sampled]
        null = Permutation(places[sampled], (precision * (measured - self.mean), precision))
        rows = np.bincount(null.places, minlength=count).astype(np.float64)
        size = rows if sizes is None else as_sizes(sizes, "sizes", count)
        super().__init__(null.sums(count), null, size=size, rows=rows)
        self.total_response, self.total_weight = 0.0, total(precision)  # exactly, however the sums were rounded

    @property
    def total_cases(self) -> float:
        return float(self._sampled)

    def without(self, inside: BoolArray) -> Normal:
        values, weights, places = self._given
        return Normal(values, weights * ~inside[places], locations=places, sizes=self.size * ~inside)

    def response_range(self, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        most = np.sqrt(self._squares * weight * (1 - weight / self.total_weight))
        return -most, most

    def divergence(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        """The share of the sum of squares that lies between the inside and the outside."""
        return response**2 * (self.total_weight / self._squares) / (weight * (self.total_weight - weight))

    def ceiling(self, sums: Sequence[FloatArray]) -> FloatArray:
        response, weight = sums
        share = response**2 / np.maximum(weight * (1 - weight / self.total_weight) * self._squares, 1e-200)
        return self._sampled / 2 * share / np.maximum(1 - share, ROUNDING)

    def llr(self, score: FloatArray, spread: FloatArray | None = None) -> FloatArray:
        return -self._sampled / 2 * np.log1p(-np.minimum(score, 1 - ROUNDING))

    def window_values(self, response: AnyArray, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Each window's mean (NaN if unsampled), and the whole map's."""
        return self.mean + response / np.where(weight > 0, weight, np.nan), np.full(len(weight), self.mean)

    def rates(self) -> FloatArray:
        return self.mean + super().rates()

    def local_statistic(self, sample: Sample) -> FloatArray:
        return sample.response / np.sqrt(np.where(sample.weight > 0, sample.weight, np.inf))

    def cutoffs(self, alpha: float, high: bool) -> FloatArray:
        return np.full(len(self), (-1 if high else 1) * ndtri(alpha) * math.sqrt(self._squares / self._sampled))

    def simulate_cluster(self, inside: BoolArray, generator: np.random.Generator, count: int) -> Sample:
        weight, fitted = self.weight[:, None], fitted_by_group(self.response, self.weight, inside.astype(np.int64))
        residual = max(self._squares - total(fitted**2 / np.where(self.weight > 0, self.weight, 1)), 0.0)
        noise = np.sqrt(weight * residual / (self._sampled - 2)) * generator.standard_normal((len(self), count))
        return Sample((fitted[:, None] + noise - weight * (noise.sum(axis=0) / self.total_weight), weight))

    def describe(self, inside: BoolArray, direction: str) -> dict[str, Any]:
        mean_in, mean_out = (
            self.mean + quotient(total(self.response[part]), total(self.weight[part])) for part in (inside, ~inside)
        )
        return {
            "kind": "high" if total(self.response[inside]) > 0 else "low",
            "population": total(self.population[inside]),
            "observed": mean_in,
            "expected": self.mean,
            "relative_risk": mean_in / mean_out if mean_in >= 0 and mean_out > 0 else math.nan,
            "mean_in": mean_in,
            "mean_out": mean_out,
        }


def _check_values(values: FloatArray, sampled: BoolArray) -> None:
    if (missing := sampled & np.isnan(values)).any():
        raise InputError(
            "{field} is missing for {rows}. Fill in the values, or leave those rows out.",
            field=Argument("values"),
            rows=Rows(missing),
        )
    if sampled.sum() < 3 or np.ptp(values[sampled]) == 0:
        raise InputError(
            "The normal model needs three or more rows, of a weight above 0, that differ in {field}. Check the field.",
            field=Argument("values"),
        )
