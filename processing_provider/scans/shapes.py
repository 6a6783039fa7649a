"""The shapes that stand for a scan's clusters on the map. Those of circles and ellipses need no shapely."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLineString,
    QgsPointXY,
    QgsPolygon,
    QgsRectangle,
)

from ...algorithms.arrays import FloatArray, IntArray
from ...algorithms.packages import require
from ...algorithms.parallel import cancellable
from ...algorithms.progress import SILENT, Progress
from ...ui.results import Shapes
from ..reading.geometries import Deferred, flat, from_shapely
from ..reading.measure import Measure, Plane
from ..reading.places import Places

if TYPE_CHECKING:
    from ...algorithms.scan.windows import Window

ROUGH = 500  # metres; the finest grid on which a cluster of homes is drawn
THIN = 1e-4  # a shape's area over its perimeter squared, below which it looks like a line


@dataclass(frozen=True)
class Geography:
    """Where a scan's locations lie: at `xy`, as `measure` gives them, and within `boundaries` if they are polygons.

    Shapes that are made from `xy` are labelled with `crs`.
    """

    xy: FloatArray
    measure: Measure
    crs: QgsCoordinateReferenceSystem
    boundaries: Shapes | None = None
    progress: Progress = SILENT

    @classmethod
    def of(cls, places: Places) -> Geography:
        source = places.sites.sheet.source
        bounded = places.are_polygons and not any(each.isNull() for each in places.geometries)
        boundaries = Shapes(places.geometries, source.kind, source.crs) if bounded else None
        return cls(places.xy, places.measure, places.measure.crs, boundaries, places.sites.sheet.context.progress)

    def windows(self, windows: Sequence[Window]) -> Shapes:
        """The circles or ellipses."""
        return Shapes(Deferred(self._window, windows), Qgis.WkbType.Polygon, self.crs)

    def outlines(self, zones: Sequence[IntArray]) -> Shapes:
        """Each zone's polygons dissolved; for points, their convex hull."""
        return self._dissolved(zones) if self.boundaries else self._drawn(self._hull, zones)

    def territories(self, zones: Sequence[IntArray]) -> Shapes:
        """As `outlines`; but for points, the land that is nearer to a member than to any other point."""
        return self._dissolved(zones) if self.boundaries else _deferred(self._territory, zones, self.crs)

    def rough_areas(self, zones: Sequence[IntArray]) -> Shapes:
        """For each zone of homes, a box on a coarse grid, which does not tell where in it they lie."""
        return self._drawn(self._box, zones)

    def _dissolved(self, zones: Sequence[IntArray]) -> Shapes:
        polygons, crs = (self.boundaries.geometries, self.boundaries.crs) if self.boundaries else ((), self.crs)

        def union(members: IntArray) -> QgsGeometry:
            parts = (flat(polygons[each]) for each in members)
            valid = [part if part.isGeosValid() else part.makeValid() for part in parts]
            return cancellable(self.progress, QgsGeometry.unaryUnion, valid)

        return _deferred(union, zones, crs)

    def _drawn(self, draw: Callable[[IntArray], QgsGeometry], zones: Sequence[IntArray]) -> Shapes:
        """`draw` gives a zone's convex shape in the plane."""

        def restored(members: IntArray) -> QgsGeometry:
            return _polygon(self._plane.restored(np.array([(at.x(), at.y()) for at in draw(members).asPolygon()[0]])))

        return _deferred(restored, zones, self.crs)

    @cached_property
    def _plane(self) -> Plane:
        return self.measure.plane(self.xy)

    @cached_property
    def _voronoi_cells(self) -> Any:
        from ...algorithms.weights.delaunay import voronoi_cells

        return cancellable(self.progress, voronoi_cells, self._plane.flattened(self.xy))

    def _window(self, window: Window) -> QgsGeometry:
        """A window of one place has no radius, so it is drawn part of the way to the nearest other place."""
        least = 0.0 if window.radius else 0.4 * self._gap(np.array([[window.x, window.y]]))
        return _polygon(self.measure.restored(window.outline(min_radius=least)))

    def _gap(self, point: FloatArray) -> float:
        """The distance from a point to the nearest location that lies elsewhere."""
        from ...algorithms.geometry.distance import Space

        space = Space(np.vstack([point, self.xy]), self.measure.geographic)
        points = space.embedded()
        gaps = space.distance(np.linalg.norm(points[1:] - points[0], axis=1))
        return float(gaps[gaps > 0].min()) if gaps.any() else 1.0

    def _territory(self, members: IntArray) -> QgsGeometry:
        land = cancellable(self.progress, require("shapely").union_all, self._voronoi_cells[members])
        return from_shapely([self._plane.restored_shapes(land)])[0]

    def _box(self, members: IntArray) -> QgsGeometry:
        points = self._plane.flattened(self.xy)
        finest = ROUGH if self.measure.crs.isValid() else np.ptp(points, axis=0).max() / 50 or 1.0
        low, high = points[members].min(axis=0), points[members].max(axis=0)
        step = finest * 2 ** np.ceil(np.log2(max((high - low).max() / (8 * finest), 1)))
        corners = step * np.concatenate([np.floor(low / step - 0.25), np.ceil(high / step + 0.25)])
        return QgsGeometry.fromRect(QgsRectangle(*corners.tolist()))

    def _hull(self, members: IntArray) -> QgsGeometry:
        """Just wide enough to hold its corners after rounding. One or two points have no area, so they get more."""
        points = self._plane.flattened(self.xy[members]).tolist()
        hull = QgsGeometry.fromMultiPointXY([QgsPointXY(x, y) for x, y in points]).convexHull()
        if hull.area() > THIN * hull.length() ** 2:
            return hull.buffer(1e-6 * hull.length(), 1)
        return hull.buffer(0.2 * self._gap(self.xy[members[:1]]), 16)


def _polygon(ring: FloatArray) -> QgsGeometry:
    polygon = QgsPolygon()
    polygon.setExteriorRing(QgsLineString(ring[:, 0].tolist(), ring[:, 1].tolist()))
    return QgsGeometry(polygon)


def _deferred(
    shape_of: Callable[[IntArray], QgsGeometry], zones: Sequence[IntArray], crs: QgsCoordinateReferenceSystem
) -> Shapes:
    """Each zone's shape is made once, and only if a layer or a map asks for it."""

    @cache
    def geometry(index: int) -> QgsGeometry:
        shape = shape_of(zones[index])
        shape.convertGeometryCollectionToSubclass(Qgis.GeometryType.Polygon)  # repairs can leave stray lines
        shape.convertToMultiType()
        return shape

    return Shapes(Deferred(geometry, range(len(zones))), Qgis.WkbType.MultiPolygon, crs)
