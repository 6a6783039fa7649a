"""Nearest distances in the plane, quicker than a k-d tree for the evenly spread points that simulations draw.

The targets are cut into horizontal strips and sorted along each. A source first looks at the few targets beside it in
its own strip. Invariant: the best of those is an upper bound d, and is the answer unless the square of half-side d
around the source reaches past them or out of the strip; in that case every target in the square is examined.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import AnyArray, FloatArray, runs
from ..geometry.search import CHUNK, nearest, quick_tree
from ..progress import SILENT, Progress, in_chunks

FEWEST = 400  # below this a tree is quicker
HEIGHT = 4.0  # of a strip, in mean spacings
REACH = 5  # targets examined on either side
SLACK = 1e-9  # in keys, for rounding


@dataclass(frozen=True)
class _Strips:
    west: float
    south: float
    width: float
    height: float

    def strip(self, y: FloatArray) -> FloatArray:
        return np.floor((y - self.south) / self.height)

    def key(self, strip: AnyArray, x: FloatArray) -> FloatArray:
        """Sorts by strip, then by x."""
        return strip + ((x - self.west) / (2 * self.width)).clip(0, 0.5)

    def sort(self, xy: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
        x, y = xy.T
        keys = self.key(self.strip(y), x)
        order = keys.argsort()
        return keys[order], x[order], y[order]


def nearest_distances(
    sources: FloatArray, targets: FloatArray | None = None, progress: Progress = SILENT
) -> FloatArray:
    """From each source to the nearest target, or else to the nearest other source. In no particular order."""
    points = sources if targets is None else targets
    (west, east), (south, north) = ((axis.min(), axis.max()) for axis in points.T[:2])
    if len(points) < FEWEST or points.shape[1] > 2 or west == east or south == north:
        return _by_tree(sources, points, targets is None, progress)
    strips = _Strips(west, south, east - west, HEIGHT * np.sqrt((east - west) * (north - south) / len(points)))
    keys, x, y = strips.sort(points)
    progress.update(0.2)
    own_keys, own_x, own_y = (keys, x, y) if targets is None else strips.sort(sources)
    position = np.arange(len(keys)) if targets is None else keys.searchsorted(own_keys)
    progress.update(0.4)
    bound = np.sqrt(_beside_itself(x, y) if targets is None else _beside(own_x, own_y, position, x, y))
    progress.update(0.6)

    lowest, highest = strips.strip(own_y - bound), strips.strip(own_y + bound)
    padded = np.concatenate([np.full(REACH + 1, -np.inf), keys, np.full(REACH + 1, np.inf)])
    unsure = np.flatnonzero(
        (lowest != highest)
        | (padded[position] >= strips.key(lowest, own_x - bound) - SLACK)
        | (padded[position + 2 * REACH + 1] <= strips.key(lowest, own_x + bound) + SLACK)
    )
    spans = highest[unsure] - lowest[unsure] + 1
    progress.update(0.7)
    if spans.sum() <= 2 * len(sources):
        which, strip = runs(lowest[unsure].astype(np.int64), highest[unsure].astype(np.int64) + 1)
        source = unsure[which]
        starts = keys.searchsorted(strips.key(strip, own_x[source] - bound[source]) - SLACK)
        stops = keys.searchsorted(strips.key(strip, own_x[source] + bound[source]) + SLACK)
        if (stops - starts).sum() <= 20 * len(sources):
            which, target = runs(starts, stops)
            source = source[which]
            lengths = np.sqrt((x[target] - own_x[source]) ** 2 + (y[target] - own_y[source]) ** 2)
            better = np.flatnonzero((lengths < bound[source]) & ((target != source) | (targets is not None)))
            np.minimum.at(bound, source[better], lengths[better])
            return bound
    # The points are too uneven for strips.
    return nearest(sources, targets, progress.part(0.7, 1))[0]


def _by_tree(sources: FloatArray, points: FloatArray, among_themselves: bool, progress: Progress) -> FloatArray:
    if len(points) >= FEWEST and (points[1:, 0] == points[:-1, 0]).mean() > 0.5:  # drawn from a few places, in order
        return nearest(sources, None if among_themselves else points, progress)[0]
    tree, distances = quick_tree(points), np.empty(len(sources))
    for chunk in in_chunks(len(sources), CHUNK, progress):
        distances[chunk] = tree.query(sources[chunk], [1 + among_themselves])[0][:, 0]
    return distances


def _beside_itself(x: FloatArray, y: FloatArray) -> FloatArray:
    best = np.full(len(x), np.inf)
    for lag in range(1, REACH + 1):
        squared = (x[lag:] - x[:-lag]) ** 2 + (y[lag:] - y[:-lag]) ** 2
        np.minimum(best[lag:], squared, out=best[lag:])
        np.minimum(best[:-lag], squared, out=best[:-lag])
    return best


def _beside(own_x: FloatArray, own_y: FloatArray, position: AnyArray, x: FloatArray, y: FloatArray) -> FloatArray:
    best = np.full(len(own_x), np.inf)
    for lag in range(-REACH, REACH):
        other = position + lag
        np.minimum(
            best, (x.take(other, mode="clip") - own_x) ** 2 + (y.take(other, mode="clip") - own_y) ** 2, out=best
        )
    return best
