"""The shapes that stand for a scan's clusters on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsGeometry, QgsLineString, QgsPolygon

from ...algorithms.arrays import FloatArray, IntArray
from ...algorithms.packages import require
from ...ui.results import Shapes
from ..reading.geometries import Deferred, from_shapely, to_shapely
from ..reading.measure import Measure, Plane
from ..reading.places import Places

if TYPE_CHECKING:
    from ...algorithms.scan.windows import Window


@dataclass(frozen=True)
class Geography:
    """Where a scan's locations lie: at `xy`, as `measure` gives them, and within `boundaries` if they are polygons.

    Shapes that are made from `xy` are labelled with `crs`.
    """

    xy: FloatArray
    measure: Measure
    crs: QgsCoordinateReferenceSystem
    boundaries: Shapes | None = None

    @classmethod
    def of(cls, places: Places) -> Geography:
        source = places.sites.sheet.source
        boundaries = Shapes(places.geometries, source.kind, source.crs) if places.are_polygons else None
        return cls(places.xy, places.measure, places.measure.crs, boundaries)

    def windows(self, windows: Sequence[Window]) -> Shapes:
        """The circles or ellipses."""
        return Shapes(Deferred(self._window, windows), Qgis.WkbType.Polygon, self.crs)

    def territories(self, zones: Sequence[IntArray]) -> Shapes:
        """Each zone's polygons dissolved; for points, the land that is nearer to a member than to any other point."""
        crs = self.boundaries.crs if self.boundaries and self._polygons is not None else self.crs
        return Shapes(Deferred(self._territory, zones), Qgis.WkbType.MultiPolygon, crs)

    @cached_property
    def _plane(self) -> Plane:
        return self.measure.plane(self.xy)

    @cached_property
    def _polygons(self) -> Any:
        """None unless every location has one."""
        polygons = self.boundaries and to_shapely(self.boundaries.geometries)
        return None if polygons is None or require("shapely").is_missing(polygons).any() else polygons

    @cached_property
    def _voronoi_cells(self) -> Any:
        from ...algorithms.weights.delaunay import voronoi_cells

        return voronoi_cells(self._plane.flattened(self.xy))

    def _window(self, window: Window) -> QgsGeometry:
        """A window of one place has no radius, so it is drawn part of the way to the nearest other place."""
        least = 0.0 if window.radius else 0.4 * self._gap(np.array([[window.x, window.y]]))
        ring = self.measure.restored(window.outline(min_radius=least))
        polygon = QgsPolygon()
        polygon.setExteriorRing(QgsLineString(ring[:, 0].tolist(), ring[:, 1].tolist()))
        return QgsGeometry(polygon)

    def _gap(self, point: FloatArray) -> float:
        """The distance from a point to the nearest location that lies elsewhere."""
        from ...algorithms.geometry.distance import Space

        space = Space(np.vstack([point, self.xy]), self.measure.geographic)
        points = space.embedded()
        gaps = space.distance(np.linalg.norm(points[1:] - points[0], axis=1))
        return float(gaps[gaps > 0].min()) if gaps.any() else 1.0

    def _territory(self, members: IntArray) -> QgsGeometry:
        shapely = require("shapely")
        if self._polygons is not None:
            whole = shapely.union_all(self._polygons[members])
        else:
            whole = self._plane.restored_shapes(shapely.union_all(self._voronoi_cells[members]))
        parts = shapely.get_parts(whole)
        return from_shapely([shapely.MultiPolygon(parts[shapely.get_dimensions(parts) == 2].tolist())])[0]
