"""The cylinders of a few neighbouring centres, bounded together for `sparse.py`."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray, rare_positions
from ..fast.deviations import accumulated
from ..neighbours import Rings, near_groups
from .cylinders import Cylinders
from .walk import narrowest

GROUP = 8  # centres that are bounded together, at most
GROUP_CASES = 0.4  # expected at a group's centres together: the more they are, the looser the bound
STRETCH = 0.1  # by how much the fourth root of the expected cases grows in one stretch
TEST_CELLS = 1 << 22  # cylinders x samples compared at once
WEIGHT_CELLS = 1 << 22  # cylinders whose weights are held at once
SORTED_CASES = 1 << 19  # cases put in order at once


def grouped(cylinders: Cylinders, rings: Rings, cases: csr_matrix) -> Iterator[CentreGroups]:
    """The rings' centres in groups of near ones, as many groups at a time as fit in memory."""
    if not rings.closes.any():
        return
    cases_per_place = cylinders.cases_per_size * rings.sizes[:, -1].mean() / rings.sizes.shape[1]
    size = int(np.clip(GROUP_CASES / max(cases_per_place, 1e-9), 1, GROUP))
    leaves = list(near_groups(cylinders.neighbours.origins.xy[rings.centres], size))
    width = max(map(len, leaves))
    members = np.array([leaf[np.arange(width) % len(leaf)] for leaf in leaves])
    step = max(1, WEIGHT_CELLS // (width * rings.neighbours.shape[1] * len(cylinders.runs)))
    for first in range(0, len(members), step):
        yield CentreGroups(cylinders, rings, members[first : first + step], cases)


class CentreGroups:
    """`members` (groups, centres) are rows of the `rings`, and `cases` is (places, runs x samples)."""

    def __init__(self, cylinders: Cylinders, rings: Rings, members: IntArray, cases: csr_matrix) -> None:
        runs, rows, steps = cylinders.runs, members.ravel(), rings.neighbours.shape[1]
        self.cylinders, self.centres = cylinders, rings.centres[members]
        self.runs, self.samples = len(runs), cases.shape[1] // len(runs)
        neighbours, closes = rings.neighbours[rows], rings.closes[rows]
        used = np.zeros(cases.shape[0], dtype=bool)
        used[neighbours] = True
        places = np.flatnonzero(used)
        neighbours, self.cases = (used.cumsum() - 1).take(neighbours), cases[places]

        weights = cylinders.weights[places]
        self.weights = (weights[:, runs.stops] - weights[:, runs.starts]).take(neighbours.T, axis=0)
        accumulated(self.weights)  # (steps, centres, runs)
        root = (rings.sizes.mean(axis=0) * cylinders.cases_per_size) ** 0.25
        # In large windows a stretch adds less than half a standard deviation.
        marks = np.floor(np.maximum(root, root**2 / 2) / STRETCH)
        _, starts, stretch = np.unique(marks, return_index=True, return_inverse=True)
        self.stretch = np.append(stretch, len(starts))  # of each step
        self.least_weights = self.weights[starts].reshape(len(starts), *members.shape, -1).min(axis=2)

        # For each centre and place, the step that closes the first window with it; `steps` if there is none.
        closing = np.where(closes, np.arange(steps, dtype=np.int32), np.int32(steps))
        entry = np.full((len(rows), len(places)), steps, dtype=np.int32)
        np.put_along_axis(entry, neighbours, np.minimum.accumulate(closing[:, ::-1], axis=1)[:, ::-1], axis=1)
        entry = entry.reshape(*members.shape, -1)
        self.entry = entry.swapaxes(1, 2).reshape(-1, members.shape[1])  # (groups x places, centres)
        self.first_stretch = self.stretch.take(entry.min(axis=1))  # (groups, places)

        run, sample = np.divmod(self.cases.indices, self.samples)
        place = np.repeat(np.arange(len(places)), np.diff(self.cases.indptr))
        keys = np.repeat((sample.astype(np.int64) * self.runs + run) * len(places) + place, self.cases.data)
        keys.sort()
        column, self.place_of_case = np.divmod(keys, len(places))
        self.first_case = np.append(0, np.bincount(column, minlength=cases.shape[1]).cumsum())
        self.cases = self.cases.astype(narrowest(np.diff(self.first_case[:: self.runs]).max()))

    def counts(self) -> Iterator[tuple[slice, AnyArray]]:
        """For some groups at a time, (stretches, groups, runs, samples): the cases that any centre has reached."""
        stretches = len(self.least_weights)
        size = max(1, TEST_CELLS // (stretches * self.cases.shape[1]))
        for first in range(0, len(self.centres), size):
            entered = self.first_stretch[first : first + size]
            group, place = np.nonzero(entered < stretches)
            row = entered[group, place] * len(entered) + group
            cases = self.cases[place[np.argsort(row.astype(np.uint32), kind="stable")]]
            ends = np.append(0, np.bincount(row, minlength=stretches * len(entered)).cumsum())
            summed = csr_matrix((cases.data, cases.indices, cases.indptr[ends]), (len(ends) - 1, cases.shape[1]))
            counts = summed.toarray().reshape(stretches, len(entered), self.runs, self.samples)
            accumulated(counts)
            accumulated(counts.swapaxes(0, 2))
            yield slice(first, first + size), counts

    def scored(
        self, part: slice, counts: AnyArray, needed: AnyArray
    ) -> Iterator[tuple[IntArray, IntArray, FloatArray]]:
        """Centres, samples and LLRs: of the cylinders that end at a case, and have the `needed` counts."""
        found = rare_positions(counts >= needed)
        # A run that gains no case is beaten by the next shorter one.
        found = found[
            (found // self.samples % self.runs == 0) | (counts.take(found) != counts.take(found - self.samples))
        ]
        stretch, group, run, sample = np.unravel_index(found, counts.shape)
        cells = np.array([stretch, group + part.start, run, sample, counts.take(found), needed.take(found)], np.int64)
        size = max(1, SORTED_CASES // int(np.diff(self.first_case[:: self.runs]).max(initial=1)))
        for start in range(0, len(found), size):
            yield self._score(*cells[:, start : start + size])

    def _score(
        self, stretch: IntArray, group: IntArray, run: IntArray, sample: IntArray, count: IntArray, needed: IntArray
    ) -> tuple[IntArray, IntArray, FloatArray]:
        places, width = self.first_stretch.shape[1], self.centres.shape[1]
        first = self.first_case[sample * self.runs]
        lengths = self.first_case[sample * self.runs + run + 1] - first
        place = self.place_of_case.take(_ranges(first, lengths)) + np.repeat(group * places, lengths)
        place = place.compress(self.first_stretch.take(place) <= np.repeat(stretch, lengths))
        # Each centre's row puts the cases of each cell in its own order.
        offsets = np.arange(len(count)) * len(self.stretch)
        offsets = offsets.astype(np.int32 if offsets[-1] + len(self.stretch) < 2**31 else np.int64)
        keys = np.add(self.entry.take(place, axis=0).T, np.repeat(offsets, count), order="C")
        keys.sort(axis=1)
        spare = count - np.maximum(needed, 1) + 1
        cell, ranks = np.repeat(np.arange(len(count)), spare), _ranges(count - spare + 1, spare)
        steps = keys.take((count.cumsum() - count - 1)[cell] + ranks, axis=1) - offsets[cell]
        inside = np.flatnonzero(self.stretch.take(steps) == stretch[cell])
        member, case = np.divmod(inside, len(cell))
        cell = cell[case]
        row = group[cell] * width + member
        weights = self.weights[steps.take(inside), row, run[cell]]
        llr = self.cylinders.score((ranks[case].astype(np.float64), weights), run[cell])
        return self.centres.take(row), sample[cell], llr


def _ranges(starts: IntArray, lengths: IntArray) -> IntArray:
    """Ranges of whole numbers, one after another."""
    return np.arange(lengths.sum()) + np.repeat(starts + lengths - lengths.cumsum(), lengths)
