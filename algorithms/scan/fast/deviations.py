"""Replicates of counts, summed over every window in the narrowest integers that hold them.

A location's *deviation* is its count less its rounded expected count. Over a stretch of some steps, the running sums
of deviations stay near 0, so they usually fit a byte, and a thousand replicates take a few dozen processor cycles.

Invariant: no sum that is returned has overflowed. One step changes a sum by at most `largest`. So just before a sum
overflows, or just after, it is within `largest` of the type's greatest value, and likewise of its least. A stretch
whose peak (or trough) comes that close is summed again in a wider type.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ..models import Model, Sample
from ..neighbours import Rings

INTEGERS = (np.int8, np.int16, np.int32, np.int64)
WORD = 8  # bytes
PROBED_REPLICATES = 32
HEADROOM = 6.0  # standard deviations of a stretch's sum that its type should hold
SHORTEST, LONGEST = 8, 48  # steps in a stretch of large windows
GROWTH = 0.4  # the most by which a stretch may enlarge its first window
CHUNK_BYTES = 5 << 20  # of running sums made at once: long calls let threads run side by side
STEP_BYTES = 300_000  # of those of one step


@dataclass(frozen=True, eq=False)
class Chunk:
    """Some stretches of equal length in a row, from step `first` of the rings on."""

    first: int
    within: AnyArray  # (steps, stretches, centres, columns): running sums from the start of each stretch
    before: AnyArray  # (stretches, centres, columns): the sums of all earlier steps
    extremes: dict[int, AnyArray]  # as `before`, by sign: the greatest (1) or the least (-1) sum in each stretch

    def by_stretch(self, values: AnyArray) -> AnyArray:
        """Values by (step of the rings, centre) as (steps, stretches, centres)."""
        length, count, centres = self.within.shape[:3]
        return values[self.first : self.first + length * count].reshape(count, length, centres).swapaxes(0, 1)

    def sums_at(self, positions: IntArray) -> AnyArray:
        """(steps, positions): the windows' whole sums, at flat positions of `before`."""
        within = self.within.reshape(len(self.within), -1).take(positions, axis=1, mode="clip")
        return within + self.before.take(positions, mode="clip")


class Deviations:
    """The last replicate is repeated until the columns fill whole words."""

    def __init__(self, model: Model, sample: Sample) -> None:
        counts, self.count = sample.response, len(sample)
        self.rate = model.total_response / model.total_weight
        expected = self.rate * model.weight
        self.centre: FloatArray = np.rint(expected)
        whole = self.centre.astype(np.int64)
        self._reach = np.maximum(counts.max(axis=1) - self.centre, self.centre - counts.min(axis=1))
        self.largest = int(self._reach.max())

        # These moments only plan the sums: no result depends on them.
        self._variances = ((counts[:, :PROBED_REPLICATES] - expected[:, None]) ** 2).mean(axis=1)
        self._drift = abs(float((expected - self.centre).mean()))
        self.variance = max(float(self._variances.sum()), 1e-200)  # of the response, summed over locations
        typical = 1.5 * self.variance / len(counts)
        narrow = next((each for each in INTEGERS if self._longest(each, typical) >= SHORTEST), np.int64)
        self.values: AnyArray = np.empty((len(counts), self.count + -self.count % WORD), narrow)
        np.subtract(
            counts, whole.astype(narrow)[:, None], out=self.values[:, : self.count], dtype=narrow, casting="unsafe"
        )
        self.values[:, self.count :] = self.values[:, self.count - 1, None]
        # The deviations of one sign bound every window's sum, and those of both have a fixed total.
        sizes = np.abs(self.values).sum(axis=0, dtype=np.int64).max()
        self._widest = (float(sizes) + abs(model.total_response - float(whole.sum()))) / 2

    @property
    def columns(self) -> int:
        return self.values.shape[1]

    def sum_type(self, steps: int) -> Any:
        """A type in half of whose range lie all sums of so many deviations, and of as many rounding errors."""
        largest = max(min(self._widest, steps * self.largest), steps / 2) + 2
        wide = (each for each in INTEGERS[1:] if np.can_cast(self.values.dtype, each))
        return next((each for each in wide if largest < np.iinfo(each).max // 2), np.int64)

    def _longest(self, dtype: Any, variance: float) -> int:
        """The most steps, at locations of this variance, whose sums very likely fit the type."""
        room, steps = np.iinfo(dtype).max - self.largest, np.arange(1, LONGEST + 1)
        return int(np.count_nonzero(HEADROOM * np.sqrt(steps * variance) + steps * self._drift < room))

    def parts(self, rings: Rings) -> Iterator[Rings]:
        """The rings, for so few centres at a time that one step's sums stay in the cache."""
        count = -(-len(rings.centres) * self.values[0].nbytes // STEP_BYTES)
        size = -(-len(rings.centres) // count)
        return (rings.part(slice(start, start + size)) for start in range(0, len(rings.centres), size))

    def chunks(self, entering: IntArray, signs: Sequence[int]) -> Iterator[Chunk]:
        """All sums of the locations `entering` by (step, centre). A chunk holds only until the next is asked for."""
        steps, centres = entering.shape
        local = float(self._variances.take(entering[::4, ::4]).mean())
        last = np.zeros((centres, self.columns), self.sum_type(steps))
        row_bytes = centres * self.values[0].nbytes
        space = np.empty(max(CHUNK_BYTES, LONGEST * row_bytes), np.uint8)
        first = 0
        for length, equals in groupby(_lengths(steps, max(SHORTEST, self._longest(self.values.dtype, local)))):
            left = len(list(equals))
            while left:
                count = min(left, max(1, min(STEP_BYTES, CHUNK_BYTES // length) // row_bytes))
                index = entering[first : first + length * count].reshape(count, length, centres).swapaxes(0, 1)
                within = space[: length * count * row_bytes].view(self.values.dtype).reshape(*index.shape, -1)
                within, extremes = self._summed(index, within, signs)
                before = np.empty((count + 1, *last.shape), last.dtype)
                before[0], before[1:] = last, within[-1]
                for earlier, later in pairwise(before):
                    np.add(earlier, later, out=later)
                before, last = before[:-1], before[-1]
                yield Chunk(first, within, before, {sign: _plus(each, before) for sign, each in extremes.items()})
                first, left = first + length * count, left - count

    def _summed(self, index: IntArray, within: AnyArray, signs: Sequence[int]) -> tuple[AnyArray, dict[int, AnyArray]]:
        self.values.take(index, axis=0, out=within, mode="clip")
        while True:
            for earlier, later in pairwise(within):
                np.add(earlier, later, out=later)
            extremes = {sign: (np.maximum if sign > 0 else np.minimum).reduce(within) for sign in signs}
            greatest, sign = np.iinfo(within.dtype).max, signs[0]
            if len(within) * self.largest <= greatest or within.dtype == np.int64:
                return within, extremes
            if (int(extremes[sign].max()) if sign > 0 else -int(extremes[sign].min())) <= greatest - self.largest:
                return within, extremes
            within = self.values.take(index, axis=0).astype(INTEGERS[INTEGERS.index(within.dtype.type) + 1])


def _plus(narrow: AnyArray, wide: AnyArray) -> AnyArray:
    total = narrow.astype(wide.dtype, copy=False)  # a cast within the addition would be much slower
    total += wide
    return total


def _lengths(steps: int, longest: int) -> Iterator[int]:
    """Of the stretches. Small windows differ much from one step to the next, so theirs are short."""
    done = 0
    while done < steps:
        length = min(1 << max(0, int(GROWTH * (done + 2)).bit_length() - 1), longest, steps - done)
        yield length
        done += length
