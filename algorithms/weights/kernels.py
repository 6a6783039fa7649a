"""Geographical weights: four kernels, fixed or adaptive, for tiles of neighbouring locations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import FloatArray, IntArray
from ..geometry.distance import Space

TILE_FITS = 64


@dataclass(frozen=True)
class Tile:
    """`weights[i, j]` is the weight of `rows[j]` in the tile's fit i."""

    rows: IntArray
    weights: FloatArray


@dataclass(frozen=True)
class Kernel:
    """`weights` takes (distance / bandwidth)², which it may overwrite. `reach`, in bandwidths, is where they end."""

    weights: Callable[[FloatArray], FloatArray]
    reach: float

    @property
    def compact(self) -> bool:
        return self.reach == 1


def _bisquare(squares: FloatArray) -> FloatArray:
    np.subtract(1, squares, out=squares)
    squares *= squares > 1e-12  # a neighbour that ties with the last one gets no weight from rounding
    return np.square(squares, out=squares)


def _tricube(squares: FloatArray) -> FloatArray:
    rest = 1 - squares * np.sqrt(squares)
    return rest * rest * rest * (rest > 1e-12)


def _gaussian(squares: FloatArray) -> FloatArray:
    return _decay(squares / 2)


def _exponential(squares: FloatArray) -> FloatArray:
    return _decay(np.sqrt(squares))


NO_WEIGHT = 32.0  # exp(-32) is 1e-14: such weights are taken as 0


def _decay(exponent: FloatArray) -> FloatArray:
    return np.exp(-np.minimum(exponent, NO_WEIGHT)) * (exponent < NO_WEIGHT)


KERNELS = {
    "bisquare": Kernel(_bisquare, 1.0),
    "gaussian": Kernel(_gaussian, (2 * NO_WEIGHT) ** 0.5),
    "exponential": Kernel(_exponential, NO_WEIGHT),
    "tricube": Kernel(_tricube, 1.0),
}


class Weighting:
    """A kernel on some locations. An adaptive bandwidth counts neighbours, the location itself first."""

    def __init__(self, space: Space, kernel: Kernel, adaptive: bool) -> None:
        self.space, self.kernel, self.adaptive = space, kernel, adaptive
        self.points = space.embedded()
        self.groups = _compact_groups(self.points, np.arange(len(space)))
        self.radius = float(space.distance(np.linalg.norm(self.points - self.points.mean(axis=0), axis=1).max()))

    def tile(self, group: IntArray, bandwidth: float) -> Tile:
        """The weights for the locations `group`, over the rows, in rising order, that any of them weighs."""
        rows = self._candidates(group, bandwidth)
        squares = cdist(self.points[group], self.points[rows], "sqeuclidean")
        if self.space.geographic:
            squares = self.space.distance(np.sqrt(squares)) ** 2
        if self.adaptive:
            last = int(bandwidth) - 1
            # Where all the neighbours lie at the location itself, they alone have weight.
            limits = np.maximum(np.partition(squares, last, axis=1)[:, last, np.newaxis], (1e-12 * self.radius) ** 2)
        else:
            limits = np.full((1, 1), bandwidth**2)
        squares *= 1 / limits
        near = squares.min(axis=0) < self.kernel.reach**2
        if not near.all():
            rows, squares = rows[near], squares.compress(near, axis=1)
        return Tile(rows, self.kernel.weights(squares))

    def _candidates(self, group: IntArray, bandwidth: float) -> IntArray:
        """Rows that include all within reach of the group, by the triangle inequality about its middle."""
        if len(self.groups) == 1:
            return np.arange(len(self.points))
        # A pass over all the points beats a k-d tree here: it serves a whole tile, and lets other threads run.
        chords = cdist(self.points[group].mean(axis=0, keepdims=True), self.points)[0]
        extent = chords[group].max()
        if self.adaptive:
            last = int(bandwidth) - 1
            bandwidth = float(self.space.distance(np.partition(chords, last)[last] + extent))
        reach = self.space.chord(self.kernel.reach * bandwidth) + extent
        return np.flatnonzero(chords <= reach * (1 + 1e-9) + 1e-9 * self.radius)

    def rows_per_tile(self, bandwidth: float) -> int:
        """Roughly how many rows a tile weighs, for cutting up and costing the work."""
        if self.adaptive:
            neighbours = bandwidth * self.kernel.reach**2
        else:
            probes = self.points[[group[0] for group in self.groups[:: -(-len(self.groups) // 16)]]]
            reach = self.space.chord(self.kernel.reach * bandwidth)
            neighbours = np.count_nonzero(cdist(probes, self.points) <= reach) / len(probes)
        return int(min((neighbours**0.5 + TILE_FITS**0.5) ** 2, len(self.points)))

    def typical_distance(self, neighbours: int) -> float:
        """The median distance to that many distinct places, the location itself counted."""
        places = np.unique(self.points, axis=0)
        chords = cKDTree(places).query(places, [min(neighbours, len(places))])[0]
        return float(self.space.distance(np.median(chords)))


def _compact_groups(points: FloatArray, members: IntArray) -> list[IntArray]:
    """Splits the members across their longest side until each part fills at most one tile."""
    tiles = -(-len(members) // TILE_FITS)
    if tiles == 1:
        return [members]
    ordered = members[np.argsort(points[members, np.ptp(points[members], axis=0).argmax()], kind="stable")]
    cut = len(members) * (tiles // 2) // tiles
    return _compact_groups(points, ordered[:cut]) + _compact_groups(points, ordered[cut:])
