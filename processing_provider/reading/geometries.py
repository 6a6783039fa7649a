"""A layer's geometries, and the point that stands for each."""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint, QgsWkbTypes

from ...algorithms.arrays import FloatArray, IntArray
from ...algorithms.packages import require
from ...algorithms.progress import Progress
from .measure import world_width

NOWHERE = (np.nan, np.nan)
CHUNK = 2000  # geometries between two checks for Cancel


class Geometries:
    """Single points are kept as coordinates alone, since there may be millions of them."""

    def __init__(self, kind: Qgis.WkbType, crs: QgsCoordinateReferenceSystem, progress: Progress) -> None:
        self.kind, self.crs, self._progress = kind, crs, progress
        self._single = QgsWkbTypes.flatType(kind) == Qgis.WkbType.Point
        self._coordinates = array("d")
        self._shapes: dict[int, QgsGeometry] = {}

    def append(self, geometry: QgsGeometry | None) -> None:
        if geometry is None or geometry.isEmpty():
            self._coordinates.extend(NOWHERE)
        elif self._single and not geometry.isMultipart():
            point = geometry.asPoint()
            self._coordinates.extend((point.x(), point.y()))
        else:
            self._shapes[len(self._coordinates) // 2] = geometry
            self._coordinates.extend(NOWHERE)

    def extend(self, xy: FloatArray) -> None:
        """Adds single points."""
        self._coordinates.frombytes(xy.astype(np.float64).tobytes())

    def take(self, rows: Sequence[int]) -> Geometries:
        taken = Geometries(self.kind, self.crs, self._progress)
        for row in rows:
            taken.append(self.get(row))
        return taken

    @property
    def are_polygons(self) -> bool:
        kinds = {shape.type() for shape in self._shapes.values()}
        return kinds == {Qgis.GeometryType.Polygon}

    @property
    def are_absent(self) -> bool:
        return not self._shapes and bool(np.isnan(self._coordinates).all())

    @cached_property
    def centroids(self) -> FloatArray:
        """NaN where there is no geometry."""
        xy = np.array(self._coordinates).reshape(-1, 2)
        width = world_width(self.crs)
        for row in self._shapes:
            xy[row] = _centroid(self.get(row), width)
        return xy

    def get(self, row: int) -> QgsGeometry:
        """Every loop over a layer's geometries passes here, so this is where it checks for Cancel."""
        if row % CHUNK == 0:
            self._progress.check()
        return self._shapes.get(row) or point_geometry(*self._coordinates[2 * row : 2 * row + 2])

    def vertices(self, rows: IntArray) -> tuple[FloatArray, IntArray]:
        """Every part of each point or multi-point (else the centroid), and its position in `rows`."""
        several = {
            position: [(vertex.x(), vertex.y()) for vertex in shape.vertices()]
            for position, row in enumerate(rows.tolist() if self._shapes else ())
            if (shape := self._shapes.get(row)) is not None and shape.type() == Qgis.GeometryType.Point
        }
        counts = np.ones(len(rows), dtype=np.int64)
        counts[list(several)] = [len(parts) for parts in several.values()]
        owners, starts = np.repeat(np.arange(len(rows), dtype=np.int64), counts), np.cumsum(counts) - counts
        xy = self.centroids[rows][owners]
        for position, parts in several.items():
            xy[starts[position] : starts[position] + len(parts)] = parts
        return xy, owners


class Deferred(Sequence[QgsGeometry]):
    """Geometries that are made only if a map asks for them."""

    def __init__(self, make: Any, keys: Sequence[Any] | Any) -> None:
        self._make = make
        self._keys = keys

    def __len__(self) -> int:
        return len(self._keys)

    def __getitem__(self, index: Any) -> Any:
        return self._make(self._keys[index])


def point_geometry(x: float, y: float) -> QgsGeometry:
    return QgsGeometry() if np.isnan(x) or np.isnan(y) else QgsGeometry(QgsPoint(x, y))


def to_shapely(geometries: Sequence[QgsGeometry]) -> Any:
    """An array of flat, valid shapely geometries, with curves as short segments; None where there is none."""
    each = iter(geometries)
    return np.concatenate([_to_shapely(list(islice(each, CHUNK))) for _ in range(0, len(geometries) or 1, CHUNK)])


def _to_shapely(geometries: list[QgsGeometry]) -> Any:
    shapely = require("shapely")
    shapes = shapely.from_wkb([None if each.isNull() else bytes(flat(each).asWkb()) for each in geometries], "ignore")
    for row in np.flatnonzero(shapely.is_missing(shapes)).tolist():
        if not (mended := geometries[row].makeValid()).isNull():  # shapely cannot read a ring that is left open
            shapes[row] = shapely.from_wkb(bytes(flat(mended).asWkb()), "ignore")
    for row in np.flatnonzero(~shapely.is_valid(shapes) & ~shapely.is_missing(shapes)).tolist():
        parts = shapely.get_parts(shapely.make_valid(shapes[row]))
        alike = parts[shapely.get_dimensions(parts) == shapely.get_dimensions(shapes[row])]
        shapes[row] = shapely.union_all(alike if len(alike) else parts)
    return shapes


def from_shapely(shapes: Any) -> list[QgsGeometry]:
    geometries = []
    for wkb in require("shapely").to_wkb(np.asarray(shapes, dtype=object)):
        geometry = QgsGeometry()
        if wkb is not None:
            geometry.fromWkb(wkb)
        geometries.append(geometry)
    return geometries


def flat(geometry: QgsGeometry) -> QgsGeometry:
    """Without Z and M, and with curves as short segments."""
    kind = geometry.wkbType()
    if QgsWkbTypes.linearType(QgsWkbTypes.flatType(kind)) == kind:
        return geometry
    plain = geometry.constGet().segmentize()
    plain.dropZValue()
    plain.dropMValue()
    return QgsGeometry(plain)


def _centroid(shape: QgsGeometry, world: float | None) -> tuple[float, float]:
    box = shape.boundingBox()
    if world is not None and box.width() > world / 2 and shape.isMultipart():
        # Parts on both sides of the date line are brought together first.
        parts = shape.asGeometryCollection()
        for part in parts:
            part.translate(world * (part.boundingBox().center().x() < 0), 0)
        joined = QgsGeometry.collectGeometry(parts)
        if joined.boundingBox().width() < box.width():
            x, y = _centroid(joined, None)
            return (x + world / 2) % world - world / 2, y
    centre = shape.centroid()
    if centre.isEmpty() or not box.contains(point := centre.asPoint()):
        centre = shape.makeValid().centroid()  # the loops of a self-crossing ring can cancel out
        point = box.center() if centre.isEmpty() else centre.asPoint()
    return point.x(), point.y()
