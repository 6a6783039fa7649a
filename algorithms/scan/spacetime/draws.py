"""Replicates under the null hypothesis. Each draws only the periods that windows can reach, as (places, periods)."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ...parallel import USUAL_TASK_BYTES
from ..models.draws import hypergeometric


class Draw(ABC):
    extra_variance = 0.0
    BYTES_PER_CASE = 0  # where cases are drawn one by one

    def task_bytes(self, cells: int, cases: float) -> float:
        """The memory of a task that draws replicates of so many cells."""
        return USUAL_TASK_BYTES + 24 * cells + self.BYTES_PER_CASE * cases

    @abstractmethod
    def __call__(self, generator: np.random.Generator) -> AnyArray:
        """One replicate's counts."""

    def cells(self, generator: np.random.Generator) -> IntArray:
        """The same replicate, as the cell of each case."""
        return cells_of(self(generator))


def cells_of(counts: AnyArray) -> IntArray:
    """For each case, place x periods + period."""
    flat = counts.ravel()
    cells = np.flatnonzero(flat != 0)
    return np.repeat(cells, flat[cells].astype(np.int64))


@dataclass(frozen=True, eq=False)
class PoissonDraw(Draw):
    """Cases fall in proportion to `expected`, or to `earlier`, each place's expected cases before those periods."""

    expected: FloatArray
    earlier: FloatArray
    cases: int
    period_totals: IntArray | None = None  # if they are to be kept
    extra_variance: float = 0.0  # of a Gamma factor on each place's expected cases

    def __call__(self, generator: np.random.Generator) -> AnyArray:
        places, periods = self.expected.shape
        shares, sums, cumulative = self._plain
        earlier = self.earlier.sum()
        if self.extra_variance > 0:
            risks = generator.standard_gamma(1 / self.extra_variance, places) + 1e-200
            (shares, sums, cumulative), earlier = _shares(self.expected.T * risks), (self.earlier * risks).sum()
        totals = self.period_totals
        if totals is None:
            totals = _deal(generator, self.cases, np.append(sums, earlier))[:-1]
        if 2 * totals.sum() > self.expected.size:
            return _deal(generator, totals, shares).T
        # Few cases among many cells: it is quicker to place each case.
        period = np.repeat(np.arange(periods), totals)
        spots = np.minimum(period + generator.random(len(period)), np.nextafter(period + 1.0, 0))
        cells = np.searchsorted(cumulative, spots, side="right")
        return np.bincount(cells, minlength=self.expected.size).reshape(periods, places).T

    @cached_property
    def _plain(self) -> tuple[FloatArray, FloatArray, FloatArray]:
        return _shares(np.ascontiguousarray(self.expected.T))


@dataclass(frozen=True, eq=False)
class PlaceTotalsDraw(Draw):
    """As `PoissonDraw`, but each place keeps its total, and only the cases' periods are drawn."""

    expected: FloatArray
    earlier: FloatArray
    totals: IntArray

    def __call__(self, generator: np.random.Generator) -> AnyArray:
        return _deal(generator, self.totals, np.column_stack([self.earlier, self.expected]))[:, 1:]


def _shares(weights: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Each period's weights, their sum, and the cells' upper ends when period t fills the interval from t to t + 1."""
    running = weights.cumsum(axis=1)
    sums = running[:, -1]
    cumulative = running / np.where(sums > 0, sums, 1)[:, None] + np.arange(len(weights))[:, None]
    return weights, sums, cumulative.ravel()


def _deal(generator: np.random.Generator, cases: int | IntArray, weights: FloatArray) -> AnyArray:
    sums = weights.sum(axis=-1, keepdims=True)
    return generator.multinomial(cases, weights / np.where(sums > 0, sums, 1))


@dataclass(frozen=True, eq=False)
class BernoulliDraw(Draw):
    """The cases are dealt among the `people` and those of `earlier` periods."""

    people: FloatArray
    earlier: int
    cases: int

    def __call__(self, generator: np.random.Generator) -> AnyArray:
        cells, people = self._peopled
        counts = np.zeros(self.people.size, dtype=np.int64)
        if self.cases:
            counts[cells] = hypergeometric(generator, people, self.cases, 1)[: len(cells), 0]
        return counts.reshape(self.people.shape)

    @cached_property
    def _peopled(self) -> tuple[IntArray, IntArray]:
        cells = np.flatnonzero(self.people)
        return cells, np.append(self.people.ravel()[cells], self.earlier).astype(np.int64)


@dataclass(frozen=True, eq=False)
class SideBySide(Draw):
    """Each of the `draws` gives some of the columns."""

    draws: Sequence[Draw]

    def __call__(self, generator: np.random.Generator) -> AnyArray:
        return np.hstack([draw(generator) for draw in self.draws])


@dataclass(frozen=True, eq=False)
class PermutationDraw(Draw):
    """Within each stratum, the `periods` of the cases that windows can reach go to any of its cases' `places`."""

    places: list[IntArray]
    periods: list[IntArray]
    shape: tuple[int, int]
    BYTES_PER_CASE = 24

    def __call__(self, generator: np.random.Generator) -> AnyArray:
        return np.bincount(self.cells(generator), minlength=self.shape[0] * self.shape[1]).reshape(self.shape)

    def cells(self, generator: np.random.Generator) -> IntArray:
        cells = [
            places[generator.choice(len(places), len(periods), replace=False)] * self.shape[1] + periods
            for places, periods in zip(self.places, self.periods, strict=True)
        ]
        return np.concatenate(cells)
