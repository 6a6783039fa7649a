"""From any CRS to metres, and back."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
    QgsUnitTypes,
)

from ...algorithms.arrays import FloatArray
from ...algorithms.geometry.projection import EqualArea
from ...algorithms.packages import require
from ...ui.translation import tr
from ..declaring.settings import Refusal

WEB_MERCATOR_WIDTH = 2 * np.pi * 6_378_137


def is_mercator(crs: QgsCoordinateReferenceSystem) -> bool:
    return crs.isValid() and crs.projectionAcronym() in ("merc", "webmerc")


def world_width(crs: QgsCoordinateReferenceSystem) -> float | None:
    """The x distance once round the world, where the date line cuts the map."""
    return 360.0 if crs.isGeographic() else WEB_MERCATOR_WIDTH if crs.authid() in ("EPSG:3857", "EPSG:3395") else None


def reproject(
    xy: FloatArray,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
) -> FloatArray:
    """Coordinates without a CRS are taken to be in the other's already. NaN stays NaN."""
    known = np.isfinite(xy).all(axis=1)
    if not source.isValid() or not target.isValid() or source == target or not known.any():
        return xy
    line = QgsLineString(xy[known, 0].tolist(), xy[known, 1].tolist())
    moved = np.full_like(xy, np.nan)
    try:
        line.transform(QgsCoordinateTransform(source, target, context))
        moved[known] = np.frombuffer(bytes(line.asWkb()), np.float64, offset=9).reshape(-1, 2)
    except QgsCsException:
        pass
    if not np.isfinite(moved[known]).all():
        message = tr(
            "Some coordinates cannot be converted from {source} to {target}. Check that each layer has the right CRS."
        )
        raise Refusal(message.format(source=source.userFriendlyIdentifier(), target=target.userFriendlyIdentifier()))
    return moved


@dataclass(frozen=True)
class Measure:
    """How a CRS is measured: in its plane, in metres, or if it is `geographic` on the sphere, from degrees."""

    crs: QgsCoordinateReferenceSystem
    context: QgsCoordinateTransformContext

    @cached_property
    def geographic(self) -> bool:
        return self.crs.isGeographic() or is_mercator(self.crs)

    @property
    def unit(self) -> str:
        """To follow a distance."""
        return tr("m") if self.crs.isValid() else tr("map units")

    def measured(self, xy: FloatArray, crs: QgsCoordinateReferenceSystem | None = None) -> FloatArray:
        """Metres or degrees, from coordinates in `crs` (by default this one)."""
        own = xy if crs is None else reproject(xy, crs, self.crs, self.context)
        if is_mercator(self.crs):
            return reproject(own, self.crs, self.crs.toGeographicCrs(), self.context)
        return own * self._scale

    def restored(self, xy: FloatArray) -> FloatArray:
        """The inverse of `measured`. A shape that runs past 180 degrees is not torn apart."""
        if not is_mercator(self.crs):
            return xy / self._scale
        turns = np.rint(np.nan_to_num(xy[:, 0]) / 360)
        inside = np.column_stack([xy[:, 0] - 360 * turns, xy[:, 1].clip(-89, 89)])
        moved = reproject(inside, self.crs.toGeographicCrs(), self.crs, self.context)
        return moved + np.outer(turns, [world_width(self.crs) or 0, 0])

    def plane(self, around: FloatArray) -> Plane:
        """A plane in metres for data near `around`, which are measured coordinates."""
        return Plane(self, EqualArea.around(around) if self.geographic else None)

    @cached_property
    def _scale(self) -> float:
        if not self.crs.isValid():
            return 1.0
        if self.crs.isGeographic():  # QGIS calls every angular unit a degree
            return 0.9 if re.search(r'UNIT\["(grad|gon)', self.crs.toWkt(), re.IGNORECASE) else 1.0
        return float(QgsUnitTypes.fromUnitToUnitFactor(self.crs.mapUnits(), Qgis.DistanceUnit.Meters))


@dataclass(frozen=True)
class Plane:
    """Metres in a plane, for methods that need areas. On the sphere it is a local equal-area `projection`."""

    measure: Measure
    projection: EqualArea | None

    def flattened(self, measured: FloatArray) -> FloatArray:
        return measured if self.projection is None else self.projection.forward(measured)

    def points(self, xy: FloatArray, crs: QgsCoordinateReferenceSystem | None = None) -> FloatArray:
        """Into the plane, from `crs` (by default the measure's)."""
        return self.flattened(self.measure.measured(xy, crs))

    def restored(self, xy: FloatArray) -> FloatArray:
        """Back to the measure's CRS."""
        return self.measure.restored(xy if self.projection is None else self.projection.inverse(xy))

    def shapes(self, shapes: Any, crs: QgsCoordinateReferenceSystem | None = None) -> Any:
        """`points` for shapely geometries."""
        return require("shapely").transform(shapes, lambda xy: self.points(xy, crs))

    def restored_shapes(self, shapes: Any) -> Any:
        return require("shapely").transform(shapes, self.restored)
