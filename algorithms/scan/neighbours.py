"""The windows about each centre, as lists of ever farther locations, made for a few nearby centres at a time."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..arrays import AnyArray, BoolArray, FloatArray, IntArray, check_range
from ..geometry.distance import EARTH_RADIUS, Space
from ..limits import MAX_LOCATIONS
from .windows import CIRCLE, Shape, Window, resolution

BLOCK_CELLS = 1 << 18  # centres x neighbours in a typical block: few enough for the cache, enough for long numpy calls
MOST_CELLS = 1 << 21  # centres x candidates sorted at once


@dataclass(frozen=True, eq=False)
class Rings:
    """For each centre (row), the locations in the order in which a growing window takes them in."""

    centres: IntArray
    shape: Shape
    neighbours: IntArray
    sizes: FloatArray  # of the window up to and including each neighbour
    closes: BoolArray  # whether that is a window: within the limits, and with no equally distant location left out
    radii: FloatArray  # of each neighbour, in the terms of `Neighbours.reach`

    def running(self, values: AnyArray) -> FloatArray:
        """The sums of the locations' values up to and including each neighbour."""
        whole = values.dtype.kind in "iu"  # which are summed several times as fast
        sums = values.astype(np.int64 if whole else np.float64, copy=False).take(self.neighbours, mode="clip")
        return np.cumsum(sums, axis=1, out=sums).astype(np.float64, copy=False)

    def part(self, rows: slice, steps: int | None = None) -> Rings:
        by_step: tuple[AnyArray, ...] = (self.neighbours, self.sizes, self.closes, self.radii)
        return Rings(self.centres[rows], self.shape, *(values[rows, :steps] for values in by_step))

    def parts(self, most_windows: float) -> list[Rings]:
        """Nearly equal parts of the centres, each with about so many windows or fewer."""
        size = -(-len(self.centres) // max(1, math.ceil(self.neighbours.size / most_windows)))
        return self.batches(size)

    def batches(self, size: int) -> list[Rings]:
        """The centres, `size` at a time, and at least one."""
        size = max(1, size)
        return [self.part(slice(start, start + size)) for start in range(0, len(self.centres), size)]


def grid_of(centres: ArrayLike | None, geographic: bool) -> Space | None:
    if centres is None:
        return None
    grid = Space.of(centres, geographic, "centres", of="centres")
    check_range(len(grid), "centres", 1, MAX_LOCATIONS)
    return grid


def near_groups(points: FloatArray, size: int) -> Iterator[IntArray]:
    """The positions of the points, in groups of at most `size` near ones: the leaves of a k-d tree."""
    tree = cKDTree(points, leafsize=size)
    nodes = [tree.tree]
    while nodes:
        if (node := nodes.pop()).lesser is None:
            yield node.indices
        else:
            nodes += [node.lesser, node.greater]


class Neighbours:
    """All windows of some `shapes` whose `sizes` sum to at most `cap`, and whose radius is at most `max_radius`.

    They are centred on the locations or, given a `grid`, on its points; centres are then positions in `origins`.
    """

    def __init__(
        self,
        space: Space,
        sizes: FloatArray,
        cap: float,
        max_radius: float | None = None,
        shapes: tuple[Shape, ...] = (CIRCLE,),
        grid: Space | None = None,
    ) -> None:
        self.space, self.sizes, self.cap, self.shapes = space, sizes, cap, shapes
        points = space.embedded()
        self.on_grid, self.origins = grid is not None, space if grid is None else grid
        shift = points.min(axis=0) * (not space.geographic)
        self.points, self._origins = points - shift, self.origins.embedded() - shift
        self._bits = len(points).bit_length()
        self.resolution = max(resolution(points), float(np.ptp(points, axis=0).max()) * 2.0 ** (self._bits - 50))
        self.max_radius = np.inf if max_radius is None else max_radius + self.resolution
        self._total_size = max(float(sizes.sum()), 1e-300)
        self.tree = cKDTree(self.points)
        # Locations at one place have the same windows, so the first stands for all.
        self.centres: IntArray = np.unique(self.origins.xy[:, 0] + 1j * self.origins.xy[:, 1], return_index=True)[1]
        self.typical_length = self._typical_length()

    def _typical_length(self) -> float:
        probes = self.centres[:: max(1, len(self.centres) // 8)]
        return float(np.mean([self._extent(self._origins[centre])[1] for centre in probes]))

    def small_circles(self, share: float) -> Neighbours:
        """Only those of the windows that are circles within a share of the cap."""
        fewer = copy.copy(self)
        fewer.cap, fewer.shapes = share * self.cap, (CIRCLE,)
        fewer.typical_length = fewer._typical_length()
        return fewer

    @property
    def window_count(self) -> float:
        """An estimate."""
        return len(self.centres) * len(self.shapes) * self.typical_length

    def blocks(self, least: int = 2) -> list[IntArray]:
        """The centres, in groups of near ones, each ascending."""
        size = max(least, int(min(BLOCK_CELLS / self.typical_length, 256)))
        return [np.sort(self.centres[leaf]) for leaf in near_groups(self._origins[self.centres], size)]

    def rings(self, centres: IntArray) -> Iterator[Rings]:
        """The windows about some centres, shape by shape."""
        return self._rings(centres, self._candidates(centres, max(shape.ratio for shape in self.shapes)))

    def rings_in_parts(self, centres: IntArray) -> Iterator[Rings]:
        """As `rings`, for fewer centres at a time where they have unusually many neighbours."""
        candidates = self._candidates(centres, max(shape.ratio for shape in self.shapes))
        step = max(1, MOST_CELLS // len(candidates))
        for start in range(0, len(centres), step):
            yield from self._rings(centres[start : start + step], candidates)

    def _rings(self, centres: IntArray, candidates: IntArray) -> Iterator[Rings]:
        for shape, radii in zip(self.shapes, self._radii(centres, self.points[candidates], self.shapes), strict=True):
            yield self._sorted(centres, shape, candidates, radii)

    def window(self, centre: int, shape: Shape, farthest: int) -> tuple[Window, IntArray]:
        """The window whose edge passes through the location `farthest`, and its members."""
        centres = np.array([centre])
        candidates = self._candidates(centres, shape.ratio)
        radii = next(self._radii(centres, self.points[candidates], (shape,)))[0]
        radius = float(radii[np.searchsorted(candidates, farthest)])
        members = candidates[radii <= radius + self.resolution / 2]
        if shape.ratio == 1:
            radius = float(self.space.distance(radius))
        x, y = self.origins.xy[centre].tolist()
        return Window(centre, x, y, radius, shape.ratio, shape.angle, self.space.geographic, self.on_grid), members

    def within(self, window: Window, members: IntArray, centres: IntArray) -> BoolArray:
        """Which of some centres lie in a window."""
        if not self.on_grid:
            return np.isin(centres, members)
        shape = Shape(window.shape, window.angle)
        radii = next(self._radii(np.array([window.centre]), self._origins[centres], (shape,)))[0]
        return radii <= (self.space.chord(window.radius) if shape.ratio == 1 else window.radius) + self.resolution / 2

    def centres_in(self, window: Window, members: IntArray) -> IntArray | None:
        """The `Zone.centres` of a window."""
        return self.centres[self.within(window, members, self.centres)] if self.on_grid else None

    def reach(self, radius: float, shape: Shape) -> float:
        """The largest of `Rings.radii` within a radius."""
        return (self.space.chord(radius) if shape.ratio == 1 else radius) + self.resolution * self.space.geographic

    def reportable(self, rings: Rings, cap: float, radius: float | None = None) -> BoolArray:
        """Which steps of the rings are within tighter limits than the search's own."""
        small = rings.sizes <= cap
        return small if radius is None else small & (rings.radii <= self.reach(radius + self.resolution, rings.shape))

    def surely_reach(self, centres: IntArray, farthest: IntArray, ratios: FloatArray, others: IntArray) -> BoolArray:
        """Windows, given by their farthest members, that hold one of the `others` even in their inner circle."""
        inner = np.linalg.norm(self.points[farthest] - self._origins[centres], axis=1) / ratios
        bound = inner.max(initial=0) + self.resolution
        return cKDTree(self.points[others]).query(self._origins[centres], distance_upper_bound=bound)[0] <= inner

    def _extent(self, point: FloatArray) -> tuple[float, int]:
        """The chord from a point at which a circle outgrows the limits, and the number of locations within it."""
        count, limit = len(self.points), self.space.chord(self.max_radius)
        wanted = 64 if np.isfinite(self.max_radius) else int(1.2 * count * min(1, self.cap / self._total_size)) + 16
        while True:
            chords, nearest = map(np.atleast_1d, self.tree.query(point, min(wanted, count)))
            over = (np.cumsum(self.sizes[nearest]) > self.cap) | (chords > limit)
            if over.any() or wanted >= count:
                last = int(over.argmax()) if over.any() else count - 1
                return float(chords[last]), last + 1
            wanted *= 3

    def _candidates(self, centres: IntArray, ratio: float) -> IntArray:
        """Locations, ascending, among which are all the members of the centres' windows."""
        if 4 * self.typical_length * ratio**2 > len(self.points):
            return np.arange(len(self.points), dtype=np.int64)
        middle = self._origins[centres].mean(axis=0)
        spread = float(np.linalg.norm(self._origins[centres] - middle, axis=1).max())
        # A window holds the circle of its semi-minor axis, so that circle is within the limits too.
        radius = min(float(self.space.distance(self._extent(middle)[0] + spread)), self.max_radius)
        reach = self.space.chord(ratio * (radius + 4 * self.resolution)) + spread + self.resolution
        return np.array(self.tree.query_ball_point(middle, reach, return_sorted=True) or [0], dtype=np.int64)

    def _radii(self, centres: IntArray, there: FloatArray, shapes: tuple[Shape, ...]) -> Iterator[FloatArray]:
        """For each shape, the semi-minor axes at which it reaches some points; for circles on the sphere, chords."""
        here, offsets = self._origins[centres], None
        for shape in shapes:
            if shape.ratio == 1:
                yield cdist(here, there)
            elif self.space.geographic:
                offsets = offsets or self._east_and_north(centres, there)
                along, across = shape.to_circle(*offsets)
                yield np.sqrt(along * along + across * across)
            else:
                yield cdist(np.column_stack(shape.to_circle(*here.T)), np.column_stack(shape.to_circle(*there.T)))

    def _east_and_north(self, centres: IntArray, points: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The great-circle distance from each centre to each point, split by its bearing."""
        longitude, latitude = np.radians(self.origins.xy[centres]).T[:, :, None]
        x, y, z = points.T
        outward, east = x * np.cos(longitude) + y * np.sin(longitude), y * np.cos(longitude) - x * np.sin(longitude)
        north, up = z * np.cos(latitude) - outward * np.sin(latitude), z * np.sin(latitude) + outward * np.cos(latitude)
        north[(east == 0) & (north == 0)] = 1e-100  # the centre and its antipode have no bearing
        sideways = np.sqrt(east * east + north * north)
        stretch = EARTH_RADIUS * np.arctan2(sideways, up) / sideways
        stretch[(sideways < self.resolution / 2) & (up > 0)] = 0
        return east * stretch, north * stretch

    def _sorted(self, centres: IntArray, shape: Shape, candidates: IntArray, radii: FloatArray) -> Rings:
        # Sorting is much quicker than argsort, so each radius carries its location in its last, insignificant bits.
        keys, low_bits = radii.view(np.int64), (1 << self._bits) - 1
        keys &= ~low_bits
        keys |= candidates
        keys.sort(axis=1)
        for length in (min(int(1.2 * self.typical_length) + 16, len(candidates)), len(candidates)):
            neighbours = keys[:, :length] & low_bits
            sizes = self.sizes.take(neighbours, mode="clip")
            closes = np.cumsum(sizes, axis=1, out=sizes) <= self.cap
            if np.isfinite(self.max_radius):
                closes &= radii[:, :length] <= self.reach(self.max_radius, shape)
            if not closes[:, -1].any():
                break
        closes[:, :-1] &= radii[:, 1:length] - radii[:, : length - 1] > self.resolution
        length = int(np.flatnonzero(closes.any(axis=0)).max(initial=0)) + 1
        used = np.ascontiguousarray(neighbours[:, :length])
        return Rings(centres, shape, used, sizes[:, :length], closes[:, :length], radii[:, :length])
