"""Rows of cases or of people, by location, stratum and date."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray
from .dates import DateColumn


class Stratum(NamedTuple):
    name: str
    cases: float
    population: float


@dataclass(frozen=True, eq=False)
class Figures:
    """Row i has `amounts[i]` at `location[i]` in `stratum[i]`. `shape` is the numbers of locations and of strata."""

    location: IntArray
    stratum: IntArray
    amounts: FloatArray
    dates: DateColumn | None
    shape: tuple[int, int]
    dataset: AnyArray | None = None  # each row's, where there are several

    @property
    def cells(self) -> IntArray:
        """Each row's combination of location and stratum."""
        return self.location * self.shape[1] + self.stratum

    def by_stratum(self) -> FloatArray:
        """The sums, with a row for each location and a column for each stratum."""
        sums = np.bincount(self.cells, self.amounts, self.shape[0] * self.shape[1])
        return sums.astype(np.float64).reshape(self.shape)

    def by_location(self) -> FloatArray:
        return self.by_stratum().sum(axis=1)

    def times(self, factors: FloatArray | BoolArray) -> Figures:
        return replace(self, amounts=self.amounts * factors)

    def take(self, rows: BoolArray | IntArray) -> Figures:
        dates = None if self.dates is None else self.dates.take(rows)
        dataset = None if self.dataset is None else self.dataset[rows]
        return Figures(self.location[rows], self.stratum[rows], self.amounts[rows], dates, self.shape, dataset)

    def at(self, locations: BoolArray) -> Figures:
        """The rows of these locations, which are numbered anew."""
        kept = self.take(locations[self.location])
        numbers = np.cumsum(locations, dtype=np.int64) - 1
        return replace(kept, location=numbers[kept.location], shape=(int(locations.sum()), self.shape[1]))

    def summed(self) -> Figures:
        """One row for every location and stratum, without dates."""
        location, stratum = np.indices(self.shape).reshape(2, -1)
        return Figures(location, stratum, self.by_stratum().ravel(), None, self.shape)

    def lacking(self, baseline: Figures) -> BoolArray:
        """The rows above zero whose location and stratum have nothing in `baseline`: ever, or on that very date."""
        nothing = baseline.by_stratum().ravel()[self.cells] == 0
        if self.dates is not None and baseline.dates is not None:
            days = np.concatenate([self.dates.days, baseline.dates.days]).astype(np.int64)
            keys = np.concatenate([self.cells, baseline.cells]) * (np.ptp(days) + 1) + days - days.min()
            own, theirs = np.split(np.unique(keys, return_inverse=True)[1], [len(nothing)])
            given, then = np.bincount(theirs, minlength=len(keys)), np.bincount(theirs, baseline.amounts, len(keys))
            nothing |= (given[own] > 0) & (then[own] == 0)
        return nothing & (self.amounts > 0)
