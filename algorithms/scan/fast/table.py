"""Replicates of measured values, laid out for summing: numbers that are never negative, side by side."""

from __future__ import annotations

from itertools import groupby

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray
from ..models import Model, Sample
from .deviations import WORD

SLACK = 1.2  # how loose a checkpoint's bound may be, in standard deviations of its window's sum
LONGEST_STRETCH = 128
PROBED_REPLICATES = 32
PROBED_CENTRES = 12


class ResponseTable:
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
        response = sample.response.astype(np.float64, copy=False)
        least = response.min(axis=1)
        self.floor: FloatArray = np.minimum(least, expected)
        above = response - self.floor[:, None]

        # These moments only plan the walk: no result depends on them.
        self._means = np.maximum(expected - self.floor, 1e-100)
        self._variances = ((above[:, :PROBED_REPLICATES] - self._means[:, None]) ** 2).mean(axis=1)
        self.variance = max(float(self._variances.sum()), 1e-200)  # of the response, summed over locations
        self.above: FloatArray = np.pad(above, padding, "edge")

    @property
    def columns(self) -> int:
        return self.above.shape[1]

    def checkpoints(self, neighbours: IntArray) -> IntArray:
        """The steps, the first and the last among them, at which to sum the windows.

        They are farther apart where locations are small, and where a window's sum varies more and so leaves more room
        for a loose bound.
        """
        probed, steps = neighbours[:: -(-len(neighbours) // PROBED_CENTRES)], neighbours.shape[1]
        typical = np.sqrt((self._means.take(probed) ** 2).mean(axis=0))
        variance = self._variances.take(probed).mean(axis=0).cumsum()
        gaps = 0.5 + SLACK * np.sqrt(variance * np.abs(1 - variance / self.variance)) / typical
        shares = 1 / gaps.clip(1, LONGEST_STRETCH)
        return np.union1d([0, steps - 1], np.flatnonzero(np.diff(np.floor(shares.cumsum())))).astype(np.int64)


def stretch_sums(values: AnyArray, neighbours: IntArray, marks: IntArray) -> AnyArray:
    """(checkpoints, centres, columns): sums of the neighbours' values since the last checkpoint.

    A sparse product gathers and adds in one long call, outside the interpreter's lock. The centres take turns, since
    their stretches share many locations and so find them in the cache.
    """
    centres, lengths = len(neighbours), np.diff(marks, prepend=-1)
    columns, start = np.empty(neighbours.size, dtype=np.int32), 0
    for length, equals in groupby(lengths.tolist()):
        stop = start + length * len(list(equals))
        by_stretch = neighbours[:, start:stop].reshape(centres, -1, length).swapaxes(0, 1)
        columns[start * centres : stop * centres].reshape(by_stretch.shape)[:] = by_stretch
        start = stop
    ends = np.append(0, np.repeat(lengths, centres).cumsum()).astype(np.int32)
    matrix = csr_matrix((np.ones(len(columns)), columns, ends), shape=(len(ends) - 1, len(values)))
    return (matrix @ values).reshape(len(marks), centres, -1)
