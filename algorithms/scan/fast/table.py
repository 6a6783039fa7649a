"""Replicates laid out for summing: small non-negative numbers, side by side, in the narrowest type that holds them."""

from __future__ import annotations

import math
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray
from ..models import Model, Sample

SLACK = 1.05  # how loose a checkpoint's bound may be, in standard deviations of its window's sum
LONGEST_STRETCH = 128
PROBED_REPLICATES = 16
WORD = 8  # bytes


class Gauge(NamedTuple):
    """A type for windows' sums. They run from `zero` up, and leave `room` for a hurdle below that and above `top`."""

    dtype: type
    zero: float
    top: float
    room: float

    @property
    def whole(self) -> bool:
        return self.dtype is not np.float64


GAUGES = (Gauge(np.int16, -3 << 13, 3 << 13, (1 << 13) - 1), Gauge(np.int32, -3 << 29, 3 << 29, (1 << 29) - 1))
FLOATS = Gauge(np.float64, 0, np.inf, np.inf)


class Table:
    """Each replicate's response as `floor + above`. A location's floor is no more than its least or expected response.

    The last replicate is repeated until the columns fill whole words.
    """

    def __init__(self, model: Model, sample: Sample) -> None:
        padding = ((0, 0), (0, -len(sample) % WORD))
        permuted = sample.weight.shape[1] > 1 or not np.array_equal(sample.weight[:, 0], model.weight)
        self.permuted_weight: FloatArray | None = np.pad(sample.weight, padding, "edge") if permuted else None
        self.rate = model.total_response / model.total_weight
        expected = self.rate * model.weight
        least = sample.response.min(axis=1)
        self.floor: FloatArray = np.minimum(least, np.floor(expected) if model.counts else expected)
        above = sample.response - self.floor.astype(least.dtype)[:, None]

        probe = above[:, :PROBED_REPLICATES].astype(np.float64)
        self.variance = float(((probe - (expected - self.floor)[:, None]) ** 2).mean())  # of one location's response
        mean, deviation = max(float(probe.mean()), 1e-100), float(probe.std())
        lane, longest = _lane(int(above.max()), mean, deviation) if model.counts else (np.float64, LONGEST_STRETCH)
        self.above: AnyArray = np.pad(above.astype(lane, copy=False), padding, "edge")
        self.totals = self.above.sum(axis=1, dtype=np.float64 if lane is np.float64 else np.int64)
        self._marks = _checkpoints(len(model), math.sqrt(self.variance) / mean, longest)

    @property
    def columns(self) -> int:
        return self.above.shape[1]

    def checkpoints(self, steps: int) -> IntArray:
        """The steps, the first and the last among them, at which to sum the windows of rings this long."""
        return np.append(self._marks[: np.searchsorted(self._marks, steps - 1)], steps - 1)


def _lane(largest: int, mean: float, deviation: float) -> tuple[type, int]:
    """The narrowest type that very likely holds the sum of a few values, and how many. Only speed depends on it."""
    lengths = np.arange(1, LONGEST_STRETCH + 1)
    for lane in (np.uint8, np.uint16):
        room = np.iinfo(lane).max
        fitting = int(np.count_nonzero(lengths * mean + 7 * np.sqrt(lengths) * deviation <= room))
        if largest <= room and fitting >= 3:
            return lane, fitting
    return np.float64, LONGEST_STRETCH


def _checkpoints(locations: int, variation: float, longest: int) -> IntArray:
    """Steps ever farther apart, as the window's sum varies more and so leaves more room for a loose bound."""
    marks = [0]
    while (size := marks[-1] + 1) < locations:
        gap = 1 + SLACK * variation * math.sqrt(size * (1 - size / locations))
        marks.append(marks[-1] + int(min(gap, longest)))
    return np.array(marks, dtype=np.int64)


def wider(lane: np.dtype[Any]) -> np.dtype[Any]:
    return np.dtype(np.uint16 if lane == np.uint8 else np.float64)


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
