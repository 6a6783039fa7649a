"""Replicates laid out for summing: small non-negative numbers, side by side, in the narrowest type that holds them."""

from __future__ import annotations

from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray
from ..models import Model, Sample

SLACK = 1.2  # how loose a checkpoint's bound may be, in standard deviations of its window's sum
LONGEST_STRETCH = 128
PROBED_REPLICATES = 32
PROBED_CENTRES = 12
WORD = 8  # bytes


class Accumulator(NamedTuple):
    """A type for windows' sums. They run from `zero` to `top`, and leave `room` for a threshold at either end."""

    dtype: Any
    zero: float
    top: float
    room: float

    @property
    def whole(self) -> bool:
        return self.dtype is not np.float64


ACCUMULATORS = (
    Accumulator(np.int16, -3 << 13, 3 << 13, (1 << 13) - 1),
    Accumulator(np.int32, -3 << 29, 3 << 29, (1 << 29) - 1),
)
FLOATS = Accumulator(np.float64, 0, np.inf, np.inf)


class Table:
    """Each replicate's response as `floor + above`. A location's floor is no more than its least or expected response.

    The last replicate is repeated until the columns fill whole words.
    """

    def __init__(self, model: Model, sample: Sample) -> None:
        padding = ((0, 0), (0, -len(sample) % WORD))
        weight = sample.weight.astype(np.float64, copy=False)
        permuted = weight.shape[1] > 1 or not np.array_equal(weight[:, 0], model.weight)
        self.permuted_weight: FloatArray | None = np.pad(weight, padding, "edge") if permuted else None
        self.rate = model.total_response / model.total_weight
        expected = self.rate * model.weight
        response = sample.response if model.counts else sample.response.astype(np.float64, copy=False)
        least = response.min(axis=1)
        self.floor: FloatArray = np.minimum(least, np.floor(expected) if model.counts else expected)
        above = response - self.floor.astype(least.dtype)[:, None]

        # These moments only plan the walk: no result depends on them.
        self._means = np.maximum(expected - self.floor, 1e-100)
        self._variances = ((above[:, :PROBED_REPLICATES] - self._means[:, None]) ** 2).mean(axis=1)
        self.variance = max(float(self._variances.sum()), 1e-200)  # of the response, summed over locations
        dtype = self._narrowest(above.max()) if model.counts else np.float64
        self._load = None if dtype is np.float64 else self._loads(dtype)
        self.above: AnyArray = np.pad(above.astype(dtype, copy=False), padding, "edge")
        self.totals = self.above.sum(axis=1, dtype=np.float64 if dtype is np.float64 else np.int64)

    @property
    def columns(self) -> int:
        return self.above.shape[1]

    def _narrowest(self, largest: int) -> type:
        """The narrowest type that holds any two values, and very likely the sum of a few."""
        for dtype in (np.uint8, np.uint16):
            if 2 * int(largest) <= np.iinfo(dtype).max and self._loads(dtype).mean() <= 1 / 3:
                return dtype
        return np.float64

    def _loads(self, dtype: type) -> FloatArray:
        """Shares of a dtype: where they sum to at most 1, the values' mean plus six standard deviations fits it."""
        room = float(np.iinfo(dtype).max)
        return (self._means + 36 / room * self._variances) / (0.75 * room)  # as 6 √V ≤ 36 V / room + room / 4

    def checkpoints(self, neighbours: IntArray) -> IntArray:
        """The steps, the first and the last among them, at which to sum the windows.

        They are farther apart where locations are small, and where a window's sum varies more and so leaves more room
        for a loose bound; but close enough for the sums in between to fit their dtypes.
        """
        probed, steps = neighbours[:: -(-len(neighbours) // PROBED_CENTRES)], neighbours.shape[1]
        typical = np.sqrt((self._means.take(probed) ** 2).mean(axis=0))
        variance = self._variances.take(probed).mean(axis=0).cumsum()
        gaps = 0.5 + SLACK * np.sqrt(variance * np.abs(1 - variance / self.variance)) / typical
        shares = 1 / gaps.clip(1, LONGEST_STRETCH)
        if self._load is not None:
            by_eights = np.add.reduceat(self._load.take(neighbours, mode="clip"), np.arange(0, steps, 8), axis=1)
            shares = np.maximum(shares, np.repeat(by_eights.max(axis=0) / 8, 8)[:steps])
        return np.union1d([0, steps - 1], np.flatnonzero(np.diff(np.floor(shares.cumsum())))).astype(np.int64)


def wider(dtype: np.dtype[Any]) -> np.dtype[Any]:
    return np.dtype(np.uint16 if dtype == np.uint8 else np.float64)


def stretch_sums(values: AnyArray, neighbours: IntArray, marks: IntArray) -> AnyArray:
    """(checkpoints, centres, columns): sums of the neighbours' values since the last checkpoint. Integers may wrap.

    A sparse product gathers and adds in one long call, outside the interpreter's lock. Bytes go two to a word, and
    the centres take turns, since their stretches share many locations and so find them in the cache.
    """
    centres, lengths = len(neighbours), np.diff(marks, prepend=-1)
    columns, start = np.empty(neighbours.size, dtype=np.int32), 0
    for length, equals in groupby(lengths.tolist()):
        stop = start + length * len(list(equals))
        by_stretch = neighbours[:, start:stop].reshape(centres, -1, length).swapaxes(0, 1)
        columns[start * centres : stop * centres].reshape(by_stretch.shape)[:] = by_stretch
        start = stop
    ends = np.append(0, np.repeat(lengths, centres).cumsum()).astype(np.int32)
    words = values.view(np.uint16) if values.dtype == np.uint8 else values
    matrix = csr_matrix((np.ones(len(columns), words.dtype), columns, ends), shape=(len(ends) - 1, len(values)))
    return (matrix @ words).view(values.dtype).reshape(len(marks), centres, -1)
