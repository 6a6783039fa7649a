"""Replicates of counts, summed over every window in the narrowest integers that hold them.

A location's *deviation* is its count less its rounded expected count. Over a stretch of some steps, the running sums
of deviations stay near 0, so they usually fit a byte, and a thousand replicates take a few dozen processor cycles.

Invariant: no sum that is returned has overflowed. One step changes a sum by at most `largest`. So just before a sum
overflows, or just after, it is within `largest` of the type's greatest value, and likewise of its least. A stretch
whose peak (or trough) comes that close is summed again in a wider type.

Sparse counts are summed as they are. Their sums only rise, so the ends of a stretch are its extremes, and it is kept so
short that it cannot overflow.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from ...arrays import AnyArray, IntArray
from ..models import Model, Sample
from ..neighbours import Rings
from .thresholds import half_range

INTEGERS = (np.int8, np.int16, np.int32, np.int64)
EXTREME: dict[int, np.ufunc] = {1: np.maximum, -1: np.minimum}
WORD = 8  # bytes
PROBED_REPLICATES = 32
HEADROOM = 6.0  # standard deviations of a stretch's sum that its type should hold
SHORTEST, LONGEST = 8, 48  # steps in a stretch of large windows
SPARSE, RISING_COUNT = 0.25, 9  # the mean expected count, and the largest count, up to which no centre is taken off
GROWTH = 0.33  # the most by which a stretch may enlarge its first window
STEP_BYTES = 600_000  # of the sums that one call adds: few enough for the cache, enough to keep a second thread busy


@dataclass(frozen=True, eq=False)
class Chunk:
    """The sums of some consecutive `stretches` of equal length, by (stretch, centre, column)."""

    stretches: slice
    length: int
    before: AnyArray  # the sums of all earlier steps
    extremes: dict[int, AnyArray]  # by sign: the greatest (1) or the least (-1) sum in each stretch


class Deviations:
    """The last replicate is repeated until the columns fill whole words."""

    def __init__(self, model: Model, sample: Sample) -> None:
        counts, self.count = sample.response, len(sample)
        self.rate = model.total_response / model.total_weight
        expected = self.rate * model.weight
        most = counts.max(axis=1)
        self._rising = bool(expected.mean() < SPARSE and most.max() <= RISING_COUNT)
        self.centre: IntArray = np.rint(expected * (not self._rising)).astype(np.int64)
        self.largest = int(max((most - self.centre).max(), (self.centre - counts.min(axis=1)).max()))

        # These moments only plan the sums: no result depends on them.
        self._variances = ((counts[:, :PROBED_REPLICATES] - expected[:, None]) ** 2).mean(axis=1)
        self._drift = abs(float((expected - self.centre).mean()))
        self.variance = max(float(self._variances.sum()), 1e-200)  # of the response, summed over locations
        typical = 1.5 * self.variance / len(counts)
        narrow = next((each for each in INTEGERS if self._longest(each, typical) >= SHORTEST), np.int64)
        self.values: AnyArray = np.empty((len(counts), self.count + -self.count % WORD), narrow)
        centre = self.centre.astype(narrow)[:, None]  # this may wrap, and the difference wraps back
        np.subtract(counts, centre, out=self.values[:, : self.count], dtype=narrow, casting="unsafe")
        self.values[:, self.count :] = self.values[:, self.count - 1, None]
        # The deviations of one sign bound every window's sum, and those of both have a fixed total.
        sizes = np.abs(self.values).sum(axis=0, dtype=np.int64).max()
        self._widest = (float(sizes) + abs(model.total_response - float(self.centre.sum()))) / 2

    @property
    def columns(self) -> int:
        return self.values.shape[1]

    def sum_type(self, steps: int) -> Any:
        """A type in half of whose range lie all sums of so many deviations, and of as many rounding errors."""
        largest = max(min(self._widest, steps * self.largest), steps / 2) + 2
        wide = (each for each in INTEGERS[1:] if np.can_cast(self.values.dtype, each))
        return next((each for each in wide if largest < half_range(each)), np.int64)

    def _longest(self, dtype: Any, variance: float) -> int:
        """The most steps, at locations of this variance, whose sums very likely fit the type."""
        if self._rising:
            return min(LONGEST, np.iinfo(dtype).max // max(self.largest, 1))
        room, steps = np.iinfo(dtype).max - self.largest, np.arange(1, LONGEST + 1)
        return int(np.count_nonzero(HEADROOM * np.sqrt(steps * variance) + steps * self._drift < room))

    def parts(self, rings: Rings) -> list[Rings]:
        """The rings, for so few centres at a time that one step's sums stay in the cache."""
        return rings.parts(rings.neighbours.shape[1] * STEP_BYTES / self.values[0].nbytes)

    def stretch_lengths(self, neighbours: IntArray) -> list[int]:
        """Small windows differ much from one step to the next, so their stretches are short."""
        longest = max(SHORTEST, self._longest(self.values.dtype, float(self._variances[neighbours[::8, ::8]].mean())))
        lengths, done, steps = [], 0, neighbours.shape[1]
        while (length := 1 << max(0, int(GROWTH * (done + 2)).bit_length() - 1)) < min(longest, steps - done):
            lengths.append(length)
            done += length
        whole, rest = divmod(steps - done, longest)
        return lengths + [longest] * whole + [rest] * (rest > 0)

    def chunks(self, neighbours: IntArray, lengths: list[int], signs: Sequence[int]) -> Iterator[Chunk]:
        """The sums over the rings of `neighbours`, in stretches of these `lengths`."""
        centres, steps = neighbours.shape
        last = np.zeros((centres, self.columns), self.sum_type(steps))
        most = max(1, STEP_BYTES // (centres * self.values[0].nbytes))
        stretch = step = 0
        for length, equals in groupby(lengths):
            for count in _split(len(list(equals)), most):
                index = neighbours[:, step : step + length * count].reshape(centres, count, length).T
                ends, extremes = self._summed(np.ascontiguousarray(index), signs, self.values.dtype.type)
                before = np.empty((count + 1, *last.shape), last.dtype)
                before[0], before[1:] = last, ends
                before, last = accumulated(before)[:-1], before[-1]
                extremes = {sign: _plus(each, before) for sign, each in extremes.items()}
                yield Chunk(slice(stretch, stretch + count), length, before, extremes)
                stretch, step = stretch + count, step + length * count

    def _summed(self, index: IntArray, signs: Sequence[int], dtype: Any) -> tuple[AnyArray, dict[int, AnyArray]]:
        """From the locations by (step, stretch, centre): the last running sums, and their extremes on the way."""
        entering = self.values.take(index[0], axis=0, mode="clip")
        running = entering.astype(dtype)
        extremes = {sign: running.copy() for sign in signs}
        if self._rising:
            for locations in index[1:]:
                running += self.values.take(locations, axis=0, out=entering, mode="clip")
            return running, {sign: running if sign > 0 else extremes[sign] for sign in signs}
        for locations in index[1:]:
            running += self.values.take(locations, axis=0, out=entering, mode="clip")
            for sign, extreme in extremes.items():
                EXTREME[sign](extreme, running, out=extreme)
        greatest, sign = np.iinfo(dtype).max, signs[0]
        may_overflow = len(index) * self.largest > greatest and dtype is not np.int64
        if may_overflow and sign * int(EXTREME[sign].reduce(extremes[sign], axis=None)) > greatest - self.largest:
            return self._summed(index, signs, INTEGERS[INTEGERS.index(dtype) + 1])
        return running, extremes


def accumulated(values: AnyArray) -> AnyArray:
    """`cumsum` along the first axis, in place. Where the other axes are long, a loop is many times as fast."""
    if values[0].size < 500:
        return np.cumsum(values, axis=0, dtype=values.dtype, out=values)
    for earlier, later in pairwise(values):
        np.add(earlier, later, out=later)
    return values


def _plus(narrow: AnyArray, wide: AnyArray) -> AnyArray:
    total = narrow.astype(wide.dtype, copy=False)  # a cast within the addition would be much slower
    total += wide
    return total


def _split(total: int, most: int) -> list[int]:
    """Into nearly equal parts of at most so many."""
    parts = -(-total // most)
    return [(total + part) // parts for part in range(parts)]
