"""Replicates laid out for summing: small non-negative numbers, side by side, in the narrowest type that holds them."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray
from ..models import Model, Sample

SLACK = 0.9  # how loose a checkpoint's bound may be, in standard deviations of its window's sum
LONGEST_STRETCH = 128
PROBED_REPLICATES = 16


class Table:
    """Each replicate's response as `floor + above`, a location's floor being at most its least and its expected one."""

    def __init__(self, model: Model, sample: Sample) -> None:
        self.count = len(sample)
        self.weight = sample.weight
        self.permuted = sample.weight.shape[1] > 1 or not np.array_equal(sample.weight[:, 0], model.weight)
        self.rate = model.total_response / model.total_weight
        expected = self.rate * model.weight
        self.floor: FloatArray = np.minimum(
            sample.response.min(axis=1), np.floor(expected) if model.counts else expected
        )
        above = sample.response - self.floor.astype(sample.response.dtype)[:, None]
        lane = np.min_scalar_type(int(above.max())) if model.counts and above.max() < 2**16 else np.dtype(np.float64)

        probe = above[:, :PROBED_REPLICATES].astype(np.float64)
        self.variance = float(((probe - (expected - self.floor)[:, None]) ** 2).mean())  # of one location's response
        self._mean = max(float(probe.mean()), 1e-300)
        self._longest = LONGEST_STRETCH
        while lane.kind == "u" and (fitting := self._fitting(lane, float(probe.std()))) < 3:
            lane = wider(lane)
        if lane.kind == "u":
            self._longest = min(fitting, LONGEST_STRETCH)
        self.above: AnyArray = np.zeros((len(above), self.count + self.count % 2 * (lane == np.uint8)), lane)
        self.above[:, : self.count] = above
        self.totals = self.above.sum(axis=1, dtype=np.int64) if lane.kind == "u" else None

    def _fitting(self, lane: np.dtype[Any], deviation: float) -> int:
        """How many locations' sum is very likely to fit a lane. Only speed depends on it, as every sum is checked."""
        margin, room = 3.5 * deviation, np.iinfo(lane).max
        return (
            int(min((math.sqrt(margin**2 + self._mean * room) - margin) / self._mean, 1e3) ** 2)
            if self._mean > 1e-9
            else LONGEST_STRETCH
        )

    def checkpoints(self, steps: int) -> IntArray:
        """The first step, the last, and others ever farther apart, as a window's sum varies more."""
        marks, locations = [0], len(self.floor)
        while (size := marks[-1] + 1) < steps:
            deviation = math.sqrt(self.variance * size * (1 - size / locations))
            marks.append(marks[-1] + min(1 + int(SLACK * deviation / self._mean), self._longest, steps - size))
        return np.array(marks, dtype=np.int64)


def wider(lane: np.dtype[Any]) -> np.dtype[Any]:
    return np.dtype(np.uint16 if lane == np.uint8 else np.float64)


def stretch_sums(values: AnyArray, neighbours: IntArray, marks: IntArray) -> AnyArray:
    """(centres, checkpoints, columns): sums of the neighbours' values since the last checkpoint. Integers may wrap.

    A sparse product gathers and adds in one long call, outside the interpreter's lock. Bytes go two to a word.
    """
    centres, steps = neighbours.shape
    words = values.view(np.uint16) if values.dtype == np.uint8 else values
    ends = np.append(0, np.arange(centres)[:, None] * steps + marks + 1).astype(np.int32)
    entries = (np.ones(neighbours.size, words.dtype), neighbours.astype(np.int32).ravel(), ends)
    sums = csr_matrix(entries, shape=(centres * len(marks), len(values))) @ words
    return sums.view(values.dtype).reshape(centres, len(marks), -1)
