"""Where polygons meet."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from .. import limits
from ..arrays import AnyArray, BoolArray, FloatArray, IntArray
from ..errors import Argument, InputError, Rows
from ..geometry.distance import EARTH_RADIUS
from ..limits import check_links, check_locations, check_vertices
from ..packages import require
from ..progress import Progress, in_chunks

shapely = require("shapely")

# Rounding leaves a vertex beside the edge that it was meant to lie on. Gaps this narrow are always bridged.
ROUNDING = 1e-9  # of the map's width
SHORTEST_BORDER = 1000  # such gaps; a shorter one is a corner
DEGREE = EARTH_RADIUS * np.pi / 180  # metres
POLYGON, MULTIPOINT = 3, 4  # shapely's type ids; from MULTIPOINT on they are collections
CHUNK = 2000  # geometries between two looks at Cancel
SAMPLED = 61  # one shape in so many is used to estimate the number of pairs


@dataclass(frozen=True)
class Boundaries:
    """The valid single `parts` of `size` polygons, in a plane, and the row that owns each."""

    size: int
    parts: AnyArray
    owner: IntArray
    tolerance: float
    rounding: float

    @classmethod
    def of(cls, polygons: ArrayLike, rule: str, tolerance: float, geographic: bool, progress: Progress) -> Boundaries:
        shapes = _checked(polygons)
        check_vertices(int(shapely.get_num_coordinates(shapes).sum()), rule)
        parts = np.concatenate([_repaired(shapes[chunk]) for chunk in in_chunks(len(shapes), CHUNK, progress)])
        owner = np.arange(len(shapes), dtype=np.int64)
        while (shapely.get_type_id(parts) >= MULTIPOINT).any():
            parts, whole = shapely.get_parts(parts, return_index=True)
            owner = owner[whole]
        present = ~shapely.is_empty(parts)
        parts, owner = parts[present], owner[present]
        if geographic:
            parts, owner = _in_metres(parts, owner, tolerance)
        bounds = shapely.total_bounds(parts)
        rounding = ROUNDING * (bounds[2:] - bounds[:2]).max() + 4 * np.spacing(np.abs(bounds).max())
        return cls(len(shapes), parts, owner, tolerance, float(rounding))

    @property
    def reach(self) -> float:
        return self.tolerance + self.rounding

    def queen_pairs(self, progress: Progress) -> IntArray:
        """Rows that come within the tolerance of each other."""
        found = []
        for pairs in _candidates(self.parts, self.owner, self.reach, progress):
            # The polygon with more vertices is indexed ("prepared"), so that a long coast is not walked for each isle.
            vertices = shapely.get_num_coordinates(self.parts[pairs])
            larger, smaller = self.parts[np.where(vertices[:, :1] >= vertices[:, 1:], pairs, pairs[:, ::-1])].T
            shapely.prepare(larger)
            near = shapely.intersects(larger, smaller)
            with np.errstate(invalid="ignore"):  # older GEOS sets that flag even when the answer is right
                near[~near] = shapely.dwithin(larger[~near], smaller[~near], self.reach)
            shapely.destroy_prepared(larger)
            found.append(self.owner[pairs[near]])
        return np.concatenate(found)

    def rook_pairs(self, progress: Progress) -> IntArray:
        """Rows that have an edge in common, whose edges run side by side, or that overlap by more than a corner."""
        segments, owner = self._segments()
        progress.update(0.1)
        twins = _twins(segments)
        overlapping = self._overlapping(owner[twins], progress.part(0.2, 0.6))
        # An edge with a polygon on either side can border no third one, unless that overlaps one of the two.
        exposed = np.ones(len(segments), dtype=bool)
        exposed[twins[~np.isin(owner[twins], overlapping).any(axis=1)]] = False
        beside = self._side_by_side(segments[exposed], owner[exposed], progress.part(0.6, 1))
        return np.concatenate([owner[twins], overlapping, beside])

    def nearest_pairs(self, islands: BoolArray, progress: Progress) -> IntArray:
        """Each of the `islands` with the row nearest to it, or with all that are equally near."""
        tree = shapely.STRtree(self.parts)
        found = []
        for row in np.flatnonzero(islands):
            progress.check()
            own = self.parts[self.owner == row]
            radius = max(self.reach, float(np.sqrt(shapely.area(own).max())) / 4)
            while True:
                mine, other = tree.query(_boxes(own, radius))
                foreign = self.owner[other] != row
                gaps = shapely.distance(own[mine[foreign]], self.parts[other[foreign]])
                if (limit := gaps.min(initial=np.inf) + self.rounding) <= radius:
                    break
                radius = min(4 * radius, limit)
            found += [(row, nearest) for nearest in self.owner[other[foreign][gaps <= limit]]]
        return np.array(found, dtype=np.int64)

    def _segments(self) -> tuple[AnyArray, IntArray]:
        """Every edge's two ends, as complex numbers, with its polygon on its right; and its row."""
        areas = shapely.get_type_id(self.parts) == POLYGON
        rings, part = shapely.get_rings(shapely.normalize(self.parts[areas]), return_index=True)
        xy, ring = shapely.get_coordinates(rings, return_index=True)
        points = xy[:, 0] + 1j * xy[:, 1]
        starts = np.flatnonzero((ring[1:] == ring[:-1]) & (points[1:] != points[:-1]))
        return np.column_stack([points[starts], points[starts + 1]]), self.owner[areas][part[ring[starts]]]

    def _side_by_side(self, segments: AnyArray, owner: IntArray, progress: Progress) -> IntArray:
        """Rows whose edges lie on each other for any length, or face each other for over twice the tolerance."""
        lines = shapely.linestrings(np.stack([segments.real, segments.imag], axis=-1))
        keys = []
        exact: list[FloatArray] = []
        loose: list[FloatArray] = []
        for pairs in _candidates(lines, owner, self.reach, progress):
            first, second = segments[pairs[:, 0]], segments[pairs[:, 1]]
            keys.append(self._keys(owner[pairs]))
            for lengths, gap in ((exact, self.rounding), (loose, self.reach)):
                lengths.append(np.minimum(_facing_length(first, second, gap), _facing_length(second, first, gap)))
        distinct, pair = np.unique(np.concatenate(keys), return_inverse=True)
        shortest = SHORTEST_BORDER * self.rounding
        shared = np.bincount(pair, np.concatenate(exact)) > shortest
        shared |= np.bincount(pair, np.concatenate(loose)) > shortest + 2 * self.tolerance
        return np.column_stack(np.divmod(distinct[shared], self.size))

    def _overlapping(self, known: IntArray, progress: Progress) -> IntArray:
        """Rows, other than the `known` pairs, with more area in common than a misplaced corner would give."""
        settled = np.append(np.unique(self._keys(known)), np.iinfo(np.int64).max)
        least = (SHORTEST_BORDER * self.rounding + 2 * self.tolerance) ** 2
        found = []
        for candidates in _candidates(self.parts, self.owner, 0.0, progress):
            keys = self._keys(self.owner[candidates])
            pairs = candidates[settled[np.searchsorted(settled, keys)] != keys]
            pairs = pairs[shapely.relate_pattern(*self.parts[pairs].T, "2********")]
            found.append(self.owner[pairs[shapely.area(shapely.intersection(*self.parts[pairs].T)) > least]])
        return np.concatenate(found)

    def _keys(self, pairs: IntArray) -> IntArray:
        return pairs.min(axis=1) * self.size + pairs.max(axis=1)


def _checked(polygons: ArrayLike) -> AnyArray:
    shapes = np.asarray(polygons, dtype=object)
    if shapes.ndim != 1 or len(shapes) == 0 or not shapely.is_valid_input(shapes).all():
        raise InputError("{field} must be a list of shapely polygons.", field=Argument("polygons"))
    check_locations(len(shapes))
    drawn = (shapely.get_dimensions(shapes) == 2) & ~shapely.is_empty(shapes) & np.isfinite(shapely.length(shapes))
    if not drawn.all():
        raise InputError(
            "There is no polygon for {rows}. Neighbours by the queen or rook rule need boundaries: draw them, leave "
            "those rows out, or choose Delaunay neighbours.",
            rows=Rows(~drawn),
        )
    return shapes


def _repaired(shapes: AnyArray) -> AnyArray:
    """Valid copies, so that indexing them touches nothing of the caller's."""
    copies = shapely.force_2d(shapes)
    invalid = ~shapely.is_valid(copies)
    copies[invalid] = shapely.make_valid(copies[invalid])
    return copies


def _in_metres(parts: AnyArray, owner: IntArray, tolerance: float) -> tuple[AnyArray, IntArray]:
    """Degrees stretched to metres at the map's middle latitude, which keeps straight edges straight.

    Parts at the west edge of a map that goes round the globe are repeated at its east edge.
    """
    west, south, east, north = shapely.bounds(parts).T
    scale = DEGREE * np.array([np.cos(np.radians((south.min() + north.max()) / 2)), 1])
    wraps = west + 360 <= east.max() + tolerance / scale[0] + 360 * ROUNDING
    repeated = shapely.transform(parts[wraps], lambda xy: xy + np.array([360, 0]))
    stretched = shapely.transform(np.concatenate([parts, repeated]), lambda xy: xy * scale)
    return stretched, np.concatenate([owner, owner[wraps]])


def _boxes(shapes: AnyArray, margin: float) -> AnyArray:
    return shapely.box(*(shapely.bounds(shapes) + margin * np.array([-1, -1, 1, 1])).T)


def _candidates(shapes: AnyArray, owner: IntArray, reach: float, progress: Progress) -> Iterator[IntArray]:
    """In chunks, each pair of different rows' shapes whose bounding boxes come within `reach`.

    Too many are refused before any is given. They are counted first if a sample shows that this may happen.
    """
    tree, rows = shapely.STRtree(shapes), np.arange(len(shapes))

    def meeting(some: IntArray, part: Progress) -> Iterator[IntArray]:
        start, step = 0, 16
        while start < max(len(some), 1):
            first, second = tree.query(_boxes(shapes[some[start : start + step]], reach)).astype(np.int64)
            pairs = np.column_stack([some[first + start], second])[owner[some[first + start]] < owner[second]]
            for done in range(0, max(len(pairs), 1), 8 * CHUNK):
                part.update(min((start + step * done / max(len(pairs), 1)) / max(len(some), 1), 1))
                yield pairs[done : done + 8 * CHUNK]
            # A huge tolerance pairs everything with everything: take as many shapes as gave a chunk's worth of work.
            start, step = start + step, min(2 * step, max(1, 8 * CHUNK * step // max(len(first), 1)))

    sampled = accumulate(map(len, meeting(rows[::SAMPLED], progress.part(0, 0.01))))
    if any(4 * SAMPLED * count > limits.MAX_ADJACENT_PAIRS for count in sampled):
        for total in accumulate(map(len, meeting(rows, progress.part(0.01, 0.05)))):
            check_links(total)
    total = 0
    for pairs in meeting(rows, progress.part(0.05, 1)):
        check_links(total := total + len(pairs))
        yield pairs


def _twins(segments: AnyArray) -> IntArray:
    """Pairs of edges that have the same ends, and their polygons on opposite sides."""
    start, end = segments.T
    forward = (start.real < end.real) | ((start.real == end.real) & (start.imag < end.imag))
    low, high = np.where(forward, start, end), np.where(forward, end, start)
    # One sort brings equal edges together. Should another fall between two of them, the search finds that pair.
    order = np.argsort(low.real + np.e * low.imag + np.pi * high.real + np.sqrt(2) * high.imag)
    first, second = order[:-1], order[1:]
    same = (low[first] == low[second]) & (high[first] == high[second])
    return np.column_stack([first, second])[same & (forward[first] != forward[second])]


def _facing_length(segments: AnyArray, others: AnyArray, gap: float) -> FloatArray:
    """The length of each segment from which the other one lies straight across, no further than `gap`."""
    direction = segments[:, 1] - segments[:, 0]
    length = np.abs(direction)
    ends = (others - segments[:, :1]) * (np.conj(direction) / length)[:, None]  # the segment now runs along +x from 0
    start, step = ends[:, 0], ends[:, 1] - ends[:, 0]
    rise = np.where(step.imag == 0, 1e-30 * gap, step.imag)
    within = np.clip((np.array([[-gap], [gap]]) - start.imag) / rise, 0, 1)
    along = np.clip(start.real + within * step.real, 0, length)
    return np.abs(along[1] - along[0])
