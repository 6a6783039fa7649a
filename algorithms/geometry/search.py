"""Nearest neighbours by k-d tree."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import FloatArray, IntArray
from ..progress import SILENT, Progress, in_chunks

CHUNK = 100_000


def coordinate_order(points: FloatArray) -> IntArray:
    """By x, then by y, then as they come."""
    order = points[:, 0].argsort()  # much quicker than a lexical sort, and enough where no x repeats
    x = points[order, 0]
    return (np.lexsort(points.T[::-1]) if (x[1:] == x[:-1]).any() else order).astype(np.int64)


def quick_tree(points: FloatArray) -> cKDTree:
    """A tree that is quick to build, for use once."""
    return cKDTree(points, balanced_tree=False, compact_nodes=False)


def nearest(
    sources: FloatArray, targets: FloatArray | None = None, progress: Progress = SILENT
) -> tuple[FloatArray, IntArray]:
    """The distance from each source to the nearest target, or else to the nearest other source, and which that is."""
    points = sources if targets is None else targets
    # A tree cannot divide points at one place, so it gets only one of them.
    order = coordinate_order(points)
    first = np.append(True, (points[order[1:]] != points[order[:-1]]).any(axis=1))
    places = order[first]
    progress.check()
    tree = quick_tree(points[places])
    distance, which = np.empty(len(sources)), np.empty(len(sources), np.int64)
    for chunk in in_chunks(len(sources), CHUNK, progress):
        lengths, found = tree.query(sources[chunk], [2 if targets is None else 1])
        distance[chunk], which[chunk] = lengths[:, 0], places.take(found[:, 0], mode="clip")
    if targets is None:
        later = np.flatnonzero(~first)
        distance[order[later - 1]], which[order[later - 1]] = 0, order[later]
        distance[order[later]], which[order[later]] = 0, order[later - 1]
    return distance, which
