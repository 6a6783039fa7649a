"""The windows about each centre, as lists of ever farther locations, made for a few nearby centres at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import BoolArray, FloatArray, IntArray
from ..geometry.distance import EARTH_RADIUS, Space
from .windows import CIRCLE, Shape, Window, resolution

BLOCK_CELLS = 1 << 16  # centres x neighbours in a block, so that its arrays stay in the cache
TICKS = 16  # radii are sorted as whole numbers, this many to the resolution


@dataclass(frozen=True, eq=False)
class Rings:
    """For each centre (row), the locations in the order in which a growing window takes them in."""

    centres: IntArray
    shape: Shape
    neighbours: IntArray
    sizes: FloatArray  # of the window up to and including each neighbour
    closes: BoolArray  # whether that is a window: within the limits, and with no equally distant location left out


class Neighbours:
    """All windows of some `shapes` whose `sizes` sum to at most `cap`, and whose radius is at most `max_radius`."""

    def __init__(
        self,
        space: Space,
        sizes: FloatArray,
        cap: float,
        max_radius: float | None = None,
        shapes: tuple[Shape, ...] = (CIRCLE,),
    ) -> None:
        self.space, self.sizes, self.cap, self.shapes = space, sizes, cap, shapes
        self.points = space.embedded()
        self.resolution = resolution(self.points)
        self.max_radius = np.inf if max_radius is None else max_radius + self.resolution
        self.tree = cKDTree(self.points)
        # Locations at one place have the same windows, so the first stands for all.
        first = np.zeros(len(space), dtype=bool)
        first[np.unique(space.xy[:, 0] + 1j * space.xy[:, 1], return_index=True)[1]] = True
        self.centres: IntArray = self.tree.indices[first[self.tree.indices]].astype(np.int64)
        probes = self.centres[:: max(1, len(self.centres) // 8)]
        self.typical_length = float(np.mean([self._extent(self.points[centre])[1] for centre in probes]))

    def blocks(self) -> list[IntArray]:
        """The centres, in groups of near ones."""
        size = int(np.clip(BLOCK_CELLS / self.typical_length, 4, 256))
        return np.array_split(self.centres, -(-len(self.centres) // size))

    def rings(self, centres: IntArray) -> Iterator[Rings]:
        """The windows about some centres, shape by shape."""
        candidates = self._candidates(centres, max(shape.ratio for shape in self.shapes))
        east, north = self._offsets(centres, candidates)
        for shape in self.shapes:
            yield self._sorted(centres, shape, candidates, shape.squared_radii(east, north))

    def window(self, centre: int, shape: Shape, farthest: int) -> tuple[Window, IntArray]:
        """The window whose edge passes through the location `farthest`, and its members."""
        centres = np.array([centre])
        candidates = self._candidates(centres, shape.ratio)
        squares = shape.squared_radii(*self._offsets(centres, candidates))
        neighbours = self._sorted(centres, shape, candidates, squares).neighbours[0]
        radius = float(np.sqrt(squares[0, np.searchsorted(candidates, farthest)]))
        x, y = self.space.xy[centre].tolist()
        window = Window(centre, x, y, radius, shape.ratio, shape.angle, self.space.geographic)
        return window, neighbours[: np.flatnonzero(neighbours == farthest)[0] + 1]

    def _extent(self, point: FloatArray) -> tuple[float, int]:
        """The chord from a point at which a circle outgrows the limits, and the number of locations within it."""
        count, limit = len(self.points), self.space.chord(self.max_radius)
        wanted = 16 if np.isfinite(limit) else int(1.5 * count * min(1, self.cap / max(self.sizes.sum(), 1e-300))) + 16
        while True:
            chords, nearest = map(np.atleast_1d, self.tree.query(point, min(wanted, count)))
            over = (np.cumsum(self.sizes[nearest]) > self.cap) | (chords > limit)
            if over.any() or wanted >= count:
                last = int(over.argmax()) if over.any() else count - 1
                return float(chords[last]), last + 1
            wanted *= 4

    def _candidates(self, centres: IntArray, ratio: float) -> IntArray:
        """Locations, ascending, among which are all the members of the centres' windows."""
        if 4 * self.typical_length * ratio**2 > len(self.points):
            return np.arange(len(self.points), dtype=np.int64)
        middle = self.points[centres].mean(axis=0)
        spread = float(np.linalg.norm(self.points[centres] - middle, axis=1).max())
        # A window holds the circle of its semi-minor axis, so that circle is within the limits too.
        radius = min(float(self.space.distance(self._extent(middle)[0] + spread)), self.max_radius)
        reach = self.space.chord(ratio * (radius + 4 * self.resolution)) + spread + self.resolution
        return np.array(self.tree.query_ball_point(middle, reach, return_sorted=True), dtype=np.int64)

    def _offsets(self, centres: IntArray, others: IntArray) -> tuple[FloatArray, FloatArray]:
        """East and north of each centre; on the sphere, the distance along the great circle split by its bearing."""
        if not self.space.geographic:
            x, y = self.points.T
            return x[others] - x[centres, None], y[others] - y[centres, None]
        longitude, latitude = np.radians(self.space.xy[centres]).T[:, :, None]
        x, y, z = self.points[others].T
        outward, east = x * np.cos(longitude) + y * np.sin(longitude), y * np.cos(longitude) - x * np.sin(longitude)
        north, up = z * np.cos(latitude) - outward * np.sin(latitude), z * np.sin(latitude) + outward * np.cos(latitude)
        north[(east == 0) & (north == 0)] = 1e-100  # the centre and its antipode have no bearing
        sideways = np.sqrt(east * east + north * north)
        stretch = EARTH_RADIUS * np.arctan2(sideways, up) / sideways
        stretch[(sideways < self.resolution) & (up > 0)] = 0
        return east * stretch, north * stretch

    def _sorted(self, centres: IntArray, shape: Shape, candidates: IntArray, squares: FloatArray) -> Rings:
        # A radius and its location's number share one integer, since sorting is much quicker than argsort.
        bits = len(self.points).bit_length()
        keys = (np.sqrt(squares) * (TICKS / self.resolution)).astype(np.int64)
        keys <<= bits
        keys |= candidates
        keys.sort(axis=1)
        neighbours = keys & ((1 << bits) - 1)
        sizes = self.sizes.take(neighbours).cumsum(axis=1)
        keys >>= bits
        closes = sizes <= self.cap
        closes[:, :-1] &= np.diff(keys, axis=1) > TICKS
        if np.isfinite(self.max_radius):
            closes &= keys <= self.max_radius * (TICKS / self.resolution)
        length = int(np.flatnonzero(closes.any(axis=0)).max(initial=0)) + 1
        return Rings(centres, shape, neighbours[:, :length], sizes[:, :length], closes[:, :length])
