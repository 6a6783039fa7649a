"""Distances to the nearest point of the other kind, for many labellings of the same points.

Invariant: the points never move, so each one's neighbours, in order of distance, are found once. Its nearest point of
the other kind is the first of them with the other label. The few points whose list holds none are searched for.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import AnyArray, BoolArray, FloatArray
from ..geometry.search import nearest, quick_tree
from ..progress import SILENT, Progress, in_chunks

MOST_NEIGHBOURS = 250  # a rank must fit in a byte
MOST_ENTRIES = 30_000_000  # in all the lists: 360 MB
CHUNK = 500_000  # entries found at one time


@dataclass(frozen=True)
class NeighbourLists:
    points: FloatArray
    neighbours: AnyArray  # rank x point
    distances: FloatArray  # point x rank, with one more rank of NaN for "none of them"

    @classmethod
    def of(cls, points: FloatArray, rarer: int, progress: Progress) -> NeighbourLists:
        """Lists so long that they nearly always reach one of the `rarer` points that have the scarcer label."""
        n = len(points)
        length = int(min(n, MOST_NEIGHBOURS, max(2, MOST_ENTRIES // n), 2 + np.log(20 * n) / -np.log1p(-rarer / n)))
        neighbours, distances = np.empty((length, n), np.int32), np.full((n, length + 1), np.nan)
        tree = quick_tree(points)
        for rows in in_chunks(n, CHUNK // length, progress):
            distances[rows, :length], neighbours.T[rows] = tree.query(points[rows], length)
        return cls(points, neighbours, distances)

    def to_other_kind(self, labels: BoolArray, progress: Progress = SILENT) -> FloatArray:
        """Each point's distance, for `labels` that have a row for each labelling and a column for each point."""
        by_point = np.ascontiguousarray(labels.T)
        searching, rank = np.ones(by_point.shape, bool), np.zeros(by_point.shape, np.uint8)
        for done, neighbour in enumerate(self.neighbours):
            progress.update(done / len(self.neighbours))
            searching &= by_point.take(neighbour, axis=0) == by_point
            rank += searching.view(np.uint8)
        found = self.distances.take(
            np.ascontiguousarray(rank.T) + np.arange(len(self.points)) * self.distances.shape[1]
        )
        for replicate in np.flatnonzero(searching.any(axis=0)):
            for kind in (labels[replicate], ~labels[replicate]):
                if (lost := searching[:, replicate] & kind).any():
                    found[replicate, lost] = nearest(self.points[lost], self.points[~kind], progress.part(1, 1))[0]
        return found
