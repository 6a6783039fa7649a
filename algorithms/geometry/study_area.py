"""The region in which points could have occurred."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import AnyArray, BoolArray, FloatArray
from ..errors import Argument, InputError
from ..packages import require

shapely = require("shapely")

Extent = tuple[float, float, float, float]  # west, south, east, north

POLYGON = 3  # shapely's type id
MOST_VERTICES = 256  # of a simple piece
HAIR = 3e-6  # of the area's mean width
RECTANGULAR = 0.99  # the share of its bounding box that a rectangle fills; a little is lost in reprojecting


@dataclass(frozen=True)
class StudyArea:
    """A valid shapely polygon or multipolygon, in the plane."""

    polygon: Any
    corners: FloatArray = field(default_factory=lambda: np.empty((0, 2)))  # the points whose hull it is, if it is one

    @classmethod
    def of(cls, region: Any) -> StudyArea:
        """From (west, south, east, north), or from shapely polygons, which are repaired and dissolved."""
        if isinstance(region, StudyArea):
            return region
        items = np.atleast_1d(np.asarray(region, dtype=object))
        if items.shape == (4,) and not shapely.is_geometry(items).any():
            items = np.array([shapely.box(*items.astype(float))])
        parts, _ = polygon_parts(as_geometries(items, "study_area"))
        if len(parts) == 0:
            raise InputError(
                "{field} has no area. Give polygons, or an extent with both width and height.",
                field=Argument("study_area"),
            )
        return cls(shapely.normalize(shapely.union_all(parts)))

    @classmethod
    def around(cls, xy: FloatArray) -> StudyArea:
        """The convex hull."""
        hull = shapely.convex_hull(shapely.linestrings(xy))
        if not hull.area > 10 * rounding_error(hull.bounds) * hull.length:
            raise InputError(
                "The points lie on one line or at one place, so they enclose no area. Give a study area or an extent."
            )
        # Whether a point on a side counts as a corner must not depend on rounding.
        ring = shapely.get_coordinates(hull)[:-1]
        before, after = ring - np.roll(ring, 1, axis=0), np.roll(ring, -1, axis=0) - ring
        bulge = np.abs(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]) / np.hypot(*(before + after).T)
        return cls(shapely.normalize(hull), ring[bulge > rounding_error(hull.bounds)])

    @property
    def is_hull(self) -> bool:
        return len(self.corners) > 0

    @property
    def bounds(self) -> Extent:
        return self.polygon.bounds

    @property
    def area(self) -> float:
        return self.polygon.area

    @property
    def perimeter(self) -> float:
        return self.polygon.length

    @property
    def box_share(self) -> float:
        """How much of its bounding box it fills."""
        west, south, east, north = self.bounds
        return self.area / ((east - west) * (north - south))

    @property
    def is_rectangle(self) -> bool:
        """With sides along the axes."""
        return self.box_share >= RECTANGULAR

    def contains(self, xy: FloatArray) -> BoolArray:
        """The boundary belongs to the area, to within rounding."""
        return self._reaches(xy, rounding_error(self.bounds))

    def snap(self, xy: FloatArray) -> FloatArray:
        """With points that lie a hair outside moved onto the boundary, where they were before a change of CRS."""
        outside = np.flatnonzero(~self.contains(xy))
        near = outside[self._reaches(xy[outside], HAIR * self.area**0.5)]
        snapped = xy.copy()
        snapped[near] = shapely.get_coordinates(shapely.shortest_line(self.polygon, shapely.points(xy[near])))[::2]
        return snapped

    def clip(self, shapes: AnyArray) -> AnyArray:
        """The part of each valid polygon that is inside; None where there is none."""
        shape, piece = self._pieces.query(shapes, predicate="intersects")
        parts, index = polygon_parts(shapely.intersection(shapes[shape], self._pieces.geometries[piece]))
        inside = np.full(len(shapes), None, dtype=object)
        if len(parts):
            shapely.multipolygons(parts, indices=shape[index], out=inside)
        for joined in np.flatnonzero(np.bincount(shape[index]) > 1):
            inside[joined] = shapely.union_all(shapely.get_parts(inside[joined]))
        return inside

    @cached_property
    def _pieces(self) -> Any:
        return shapely.STRtree(small_pieces(np.array([self.polygon]))[0])

    def _reaches(self, xy: FloatArray, margin: float) -> BoolArray:
        (x, y), (west, south, east, north) = xy.T, self.bounds
        near = (x >= west - margin) & (x <= east + margin) & (y >= south - margin) & (y <= north + margin)
        if self.is_rectangle and self.polygon.equals(self.polygon.envelope):
            return near
        shapely.prepare(self.polygon)
        inside = shapely.intersects_xy(self.polygon, x, y)
        doubtful = np.flatnonzero(near & ~inside)
        x, y = xy[doubtful].T
        inside[doubtful] = shapely.intersects(self.polygon, shapely.box(x - margin, y - margin, x + margin, y + margin))
        return inside


def rounding_error(bounds: Extent) -> float:
    """A length below which positions within `bounds` cannot be told apart."""
    west, south, east, north = bounds
    return 1e-12 * max(east - west, north - south) + 8 * float(np.spacing(np.abs(bounds).max()))


def as_geometries(items: AnyArray, name: str) -> AnyArray:
    if items.ndim != 1 or not shapely.is_valid_input(items).all():
        raise InputError("{field} must hold shapely polygons.", field=Argument(name))
    if not np.isfinite(shapely.get_coordinates(items)).all():
        raise InputError("{field} has coordinates that are not numbers. Check its CRS.", field=Argument(name))
    return items


def polygon_parts(geometries: AnyArray) -> tuple[AnyArray, AnyArray]:
    """The valid single polygons in some geometries, and the position of the geometry that each is from."""
    parts, owners = np.array(geometries, dtype=object), np.arange(len(geometries))
    invalid = ~shapely.is_valid(parts)
    parts[invalid] = shapely.make_valid(parts[invalid])
    while (shapely.get_type_id(parts) > POLYGON).any():
        parts, index = shapely.get_parts(parts, return_index=True)
        owners = owners[index]
    kept = shapely.area(parts) > 0
    return parts[kept], owners[kept]


def small_pieces(polygons: AnyArray) -> tuple[AnyArray, AnyArray]:
    """As `polygon_parts`, with intricate ones halved until they are simple, so that work on a piece stays local."""
    pieces, owners = polygon_parts(polygons)
    done: list[tuple[AnyArray, AnyArray]] = []
    for _ in range(40):
        simple = shapely.get_num_coordinates(pieces) <= MOST_VERTICES
        done.append((pieces[simple], owners[simple]))
        pieces, owners = pieces[~simple], owners[~simple]
        if len(pieces) == 0:
            break
        pieces, index = polygon_parts(_halves(pieces))
        owners = np.repeat(owners, 2)[index]
    pieces, owners = (np.concatenate(column) for column in zip(*done, (pieces, owners), strict=True))
    return pieces, owners


def _halves(polygons: AnyArray) -> AnyArray:
    west, south, east, north = shapely.bounds(polygons).T
    wide = east - west > 1.01 * (north - south)  # not 1, where rounding would choose for a square
    x, y = (west + east) / 2, (south + north) / 2
    first = shapely.box(west, south, np.where(wide, x, east), np.where(wide, north, y))
    second = shapely.box(np.where(wide, x, west), np.where(wide, south, y), east, north)
    return shapely.intersection(polygons[:, None], np.column_stack([first, second])).ravel()
