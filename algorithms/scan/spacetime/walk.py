"""The fast path: finds the cylinders that reach a threshold, for many samples at once, and scores few others.

Invariant: every cylinder whose LLR is positive and at least its threshold is yielded, with its exact LLR.

A window only gains cases and weight as it grows. So over a stretch of steps no high cylinder can beat the cases at the
end with the weight at the start, nor any low one the reverse. That bound is tested in small integers, with the
samples side by side in memory, against the critical count of the lowest threshold. What passes is bounded again by its
own threshold, and only what passes that is scored step by step. Several data sets have their LLRs added,
so of k of them at least one must pass a kth of the threshold.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ...progress import Progress
from ..models import Criterion
from ..models.base import ROUNDING
from ..neighbours import Rings
from .cylinders import Cylinders

STRETCH = 0.35  # by how much the square root of the expected cases grows in one stretch
GRID = 2048  # weights at which the critical counts are tabled, evenly spaced in their fourth root
LEVELS = 16  # thresholds are rounded down to this many steps in each unit of their square root
RUNNING_BYTES = 1 << 20  # near the cache's size; with less, the calls are too short for threads to run side by side
TEST_CELLS = 1 << 21  # cylinders x samples compared at once
SCORED_CELLS = 1 << 17  # and scored at once
SLACK = 1 - 1e-9  # a threshold is lowered by this factor, so that rounding loses no tie


class Hits(NamedTuple):
    """Cylinders: a row and a step of the rings, a run, and a sample (the data or a replicate)."""

    row: IntArray
    step: IntArray
    run: IntArray
    sample: IntArray
    llr: FloatArray


@dataclass(frozen=True, eq=False)
class LlrBounds:
    """The largest LLR that some cases and weight allow, and its inverse, in the data set `part`."""

    cylinders: Cylinders
    part: int = 0
    _tables: dict[tuple[str, int], IntArray] = field(default_factory=dict)

    @cached_property
    def parts(self) -> list[LlrBounds]:
        """Those of every data set."""
        return [self, *(LlrBounds(self.cylinders, part) for part in range(1, len(self.cylinders.model.parts)))]

    def llr(self, side: str, cases: AnyArray, weights: FloatArray, run: IntArray) -> FloatArray:
        margin, model = self.cylinders.margin(self.part, run), self.cylinders.model
        cases, most = cases.astype(np.float64), margin.total_weight * (1 - 1.001 * ROUNDING)
        weights = model.parts[self.part].feasible(margin, cases, np.minimum(weights.clip(1e-200), most))
        alone = len(model.parts) == 1  # otherwise the criterion's limits are on the data sets together
        criterion = replace(self.cylinders.criterion, direction=side) if alone else Criterion(side, 0)
        return margin.score((cases, weights), criterion)

    def critical_counts(self, side: str, threshold: float, weights: FloatArray, run: IntArray) -> IntArray:
        """A high cylinder with at least these weights needs so many cases; a low one with at most these, fewer."""
        if not self.cylinders.model.stratified:
            return self.table(side, int(level_of(threshold))).take(self.position(weights))
        # Each run has totals of its own, so there is no table. The search is only near the expected count.
        margin = self.cylinders.margin(self.part, run)
        expected = weights * margin.total_response / margin.total_weight
        reach = (np.sqrt(2 * threshold * expected) + threshold + 1) * (1 if side == "high" else -1)
        ends = np.sort([expected, (expected + reach).clip(0, margin.total_response)], axis=0).astype(np.int64)
        return self._bisect(side, threshold * SLACK, weights, run, ends[0], ends[1] + 1)

    def position(self, weights: FloatArray) -> IntArray:
        """The last point of the grid that is not above each weight."""
        return (np.sqrt(np.sqrt(np.abs(weights))) * (GRID / self._largest**0.25)).clip(max=GRID).astype(np.int64)

    def table(self, side: str, level: int) -> IntArray:
        """The critical count at each point of the grid, for the thresholds of one level."""
        if (side, level) not in self._tables:
            grid = ((np.arange(GRID + 1) + (side == "low")) / GRID) ** 4 * self._largest
            cases = int(self.cylinders.model.parts[self.part].margin.total_cases)
            threshold, low = (level / LEVELS) ** 2 * SLACK, np.zeros(GRID + 1, dtype=np.int64)
            self._tables[side, level] = self._bisect(side, threshold, grid, low, low, low + cases + 1)
        return self._tables[side, level]

    @cached_property
    def _largest(self) -> float:
        return min(self.cylinders.neighbours.cap, float(self.cylinders.weights[:, -1].sum())) or 1.0

    def _bisect(
        self, side: str, threshold: float, weights: FloatArray, run: IntArray, low: IntArray, high: IntArray
    ) -> IntArray:
        while (unsettled := low < high).any():
            middle = (low + high) // 2
            enough = (self.llr(side, middle, weights, run) > threshold) == (side == "high")
            low, high = np.where(unsettled & ~enough, middle + 1, low), np.where(unsettled & enough, middle, high)
        return low


def level_of(thresholds: float | FloatArray) -> IntArray:
    return (np.sqrt(thresholds) * LEVELS).astype(np.int64)


def narrowest(most: float) -> np.dtype:
    """An unsigned type with room above `most`. Sums in it may wrap around, as long as no cylinder's own count does."""
    return np.min_scalar_type(int(most) + 1)


def parts(rings: Rings, counts: AnyArray, runs: int = 1) -> Iterator[tuple[slice, Rings]]:
    """The rings, a few centres at a time."""
    size = max(1, min(RUNNING_BYTES // max(counts[0].nbytes, 8 * counts.shape[1]), TEST_CELLS // runs))
    for first in range(0, len(rings.centres), size):
        rows = slice(first, first + size)
        if len(steps := np.flatnonzero(rings.closes[rows].any(axis=0))):
            yield rows, rings.part(rows, int(steps[-1]) + 1)


def stretches(cylinders: Cylinders, rings: Rings) -> list[int]:
    """The steps at which stretches begin, and the number of steps."""
    marks = np.floor(np.sqrt(rings.sizes.mean(axis=0) * cylinders.cases_per_size) / STRETCH)
    return [0, *(np.flatnonzero(np.diff(marks)) + 1).tolist(), len(marks)]


@dataclass(eq=False)
class CylinderWalk:
    """Through the `rings` of some centres, in `counts` (places, periods + 1, samples), accumulated over time.

    `thresholds` (centres, samples) is in terms of the penalised LLR, and the caller may raise it while hits are
    yielded. With `limits` (centres, runs), only steps below them count.
    """

    bounds: LlrBounds
    rings: Rings
    counts: AnyArray
    thresholds: FloatArray
    progress: Progress
    limits: IntArray | None = None

    def __iter__(self) -> Iterator[Hits]:
        cylinders, direction = self.bounds.cylinders, self.bounds.cylinders.criterion.direction
        columns = np.ascontiguousarray(self.rings.neighbours.T)
        running = np.zeros((columns.shape[1], *self.counts.shape[1:]), self.counts.dtype)
        added, last = np.empty_like(running), np.zeros(running.shape[:2])
        for start, stop in pairwise(stretches(cylinders, self.rings)):
            first = last + cylinders.weights[columns[start]]
            last = first + cylinders.weights[columns[start + 1 : stop]].sum(axis=0)
            for step in range(start, stop):
                running += self.counts.take(columns[step], axis=0, out=added, mode="clip")
                if step == start and direction != "high":
                    yield from self._test("low", start, stop, running, first, last)
            if direction != "low":
                yield from self._test("high", start, stop, running, first, first)

    def _test(
        self, side: str, start: int, stop: int, running: AnyArray, first: FloatArray, bounding: FloatArray
    ) -> Iterator[Hits]:
        """`first` is the weights after the stretch's first step, and `bounding` those that bound this side."""
        runs, (centres, _, samples) = self.bounds.cylinders.runs, running.shape
        factor = SLACK / self.rings.shape.compactness(self.bounds.cylinders.penalty)
        both = self.bounds.cylinders.criterion.direction == "both"
        is_open = self.rings.closes[:, start:stop].any(axis=1, keepdims=True)
        if not is_open.any():
            return
        top, size = min(np.iinfo(running.dtype).max, 2**62), max(1, TEST_CELLS // (centres * max(samples, 8)))
        for offset in range(0, len(runs), size):
            done = (offset / len(runs) + (side == "high")) / 2 if both else offset / len(runs)
            self.progress.update((start + done * (stop - start)) / self.rings.neighbours.shape[1])
            tested = np.arange(offset, min(offset + size, len(runs)))
            wanted = is_open if self.limits is None else is_open & (self.limits[:, offset : offset + size] > start)
            sums, passed, least = [], [], float(self.thresholds.min()) * factor / len(self.bounds.parts)
            for bounds in self.bounds.parts:
                starts, stops = bounds.cylinders.edges(bounds.part, tested)
                weights = bounding.take(stops, axis=1) - bounding.take(starts, axis=1)
                critical = np.minimum(bounds.critical_counts(side, least, weights, tested), top)
                critical = np.where(wanted, critical, top if side == "high" else 0).astype(running.dtype)[:, :, None]
                cases = running.take(stops, axis=1)
                cases -= running.take(starts, axis=1)
                passed.append(cases >= critical if side == "high" else cases < critical)
                sums.append((bounds, cases, weights))
            found = np.flatnonzero(reduce(np.logical_or, passed))
            for at in range(0, len(found), step := max(1, SCORED_CELLS // (stop - start))):
                self.progress.check()
                cell, sample = np.divmod(some := found[at : at + step], samples)
                row, run = np.divmod(cell, len(tested))
                run += offset
                most = sum(
                    bounds.llr(side, cases.take(some), weights.take(cell), run) for bounds, cases, weights in sums
                )
                if (keep := most >= self.thresholds[row, sample] * factor).any():
                    known = [cases.take(some[keep]) for _, cases, _ in sums]
                    yield self._score(
                        side, slice(start, stop), row[keep], run[keep], sample[keep], known, first, factor
                    )

    def _score(
        self,
        side: str,
        steps: slice,
        row: IntArray,
        run: IntArray,
        sample: IntArray,
        known: list[AnyArray],
        first: FloatArray,
        factor: float,
    ) -> Hits:
        """Every step of the stretch, given the cases `known` after its last step (high) or its first (low)."""
        cylinders, samples, sums = self.bounds.cylinders, self.counts.shape[2], []
        cells = self.rings.neighbours[row, steps] * self.counts.shape[1]
        for part, anchor in enumerate(known):
            starts, stops = cylinders.edges(part, run[:, None])
            before, after = cells + starts, cells + stops
            gained = self.counts.take(after * samples + sample[:, None])
            gained -= self.counts.take(before * samples + sample[:, None])
            cases = gained.cumsum(axis=1, dtype=np.float64)
            cases += (anchor - cases[:, -1 if side == "high" else 0])[:, None]
            weights = cylinders.weights.take(after) - cylinders.weights.take(before)
            weights[:, :1] = first[row[:, None], stops] - first[row[:, None], starts]
            sums += [cases, weights.cumsum(axis=1)]
        llr = cylinders.score(sums, run[:, None])
        good = self.rings.closes[row, steps] & (llr > 0) & (llr >= self.thresholds[row, sample, None] * factor)
        if self.limits is not None:
            good &= np.arange(steps.start, steps.stop) < self.limits[row, run, None]
        hit, step = np.nonzero(good)
        return Hits(row[hit], step + steps.start, run[hit], sample[hit], llr[good])
