"""Where a table's rows are, and whether that is believable."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import Qgis, QgsCoordinateTransform, QgsCsException

from ...algorithms.arrays import BoolArray, FloatArray, IntArray
from ...algorithms.geometry.distance import off_the_globe
from ...ui.results import Shapes
from ...ui.translation import tr
from ..declaring.common import X_FIELD, XY_CRS, Y_FIELD
from ..declaring.settings import Refusal
from .geometries import Deferred, point_geometry
from .measure import WEB_MERCATOR_WIDTH, Measure, is_mercator
from .table import InputTable

STRAY = 3  # a point at (0, 0) is a failed geocoding if it lies this many widths of the data away from the rest


@dataclass(frozen=True)
class Positions:
    """A point for every row of a sheet, in `measure.crs`: its X and Y fields if set, else its geometry's centroid."""

    xy: FloatArray
    measure: Measure

    @classmethod
    def of(cls, table: InputTable) -> Positions | None:
        """None if the table has neither coordinates nor geometry."""
        sheet, settings = table.sheet, table.settings
        crs = sheet.source.crs
        if any(field.name == X_FIELD.name for field in sheet.fields):
            whole = InputTable.of(sheet)
            xy, crs = np.column_stack([whole[X_FIELD], whole[Y_FIELD]]), settings[XY_CRS] or crs
        elif sheet.source.spatial:
            xy = sheet.geometries.centroids
        else:
            return None
        return cls(xy, Measure(crs, settings.context.transformContext()))

    @property
    def shapes(self) -> Shapes:
        return Shapes(Deferred(lambda xy: point_geometry(*xy), self.xy), Qgis.WkbType.Point, self.measure.crs)

    def measured(self, table: InputTable) -> FloatArray:
        """The points of a table's rows in metres, or in degrees if `measure.geographic`."""
        return self.measure.measured(self.xy[table.rows])

    def checked(self, table: InputTable) -> InputTable:
        """The rows that have a believable position. `MISSING_VALUES` decides about the others."""
        nowhere = ~np.isfinite(self.xy[table.rows].sum(axis=1))
        problem = tr('In "{layer}" there is no geometry or coordinate for {rows}.')
        problem = problem.format(layer=table.name, rows=table.named(nowhere))
        table = table.without(nowhere, problem, tr("Give them a location"), tr("no location"), unplaced=True)

        stray = _stray_zeros(self.xy[table.rows])
        problem = tr('In "{layer}" the coordinates of {rows} are (0, 0), far from the rest, as when geocoding fails.')
        problem = problem.format(layer=table.name, rows=table.named(stray))
        table = table.without(stray, problem, tr("Give them a location"), tr("at (0, 0)"), unplaced=True)
        self.check_crs(table)
        return table

    def check_crs(self, table: InputTable) -> None:
        _check_crs(table, self.xy[table.rows], self.measure)


def require_positions(table: InputTable) -> Positions:
    positions = Positions.of(table)
    if positions is None:
        settings = table.settings
        problem = tr('"{layer}" has no geometry.').format(layer=table.name)
        ways = [settings.declared[name] for name in ("LOCATIONS", "X_FIELD") if name in settings.declared]
        if ways and table.sheet.parameter.name == "INPUT":
            settings.require(*ways, because=problem)
        remedy = tr("Choose a layer of points or polygons. For a table, first run Create Points Layer from Table.")
        raise Refusal(f"{problem} {remedy}")
    return positions


def located_rows(table: InputTable) -> tuple[InputTable, Positions]:
    """The rows that have a believable position, and the positions."""
    positions = require_positions(table)
    return positions.checked(table), positions


@dataclass(frozen=True)
class Points:
    """A point pattern. `xy` is in `measure.crs`; a multi-point gives one for each part, and `owners` says whose."""

    table: InputTable
    xy: FloatArray
    owners: IntArray
    measure: Measure


def read_points(table: InputTable) -> Points:
    table, positions = located_rows(table)
    if any(field.name == X_FIELD.name for field in table.sheet.fields):
        return Points(table, positions.xy[table.rows], np.arange(len(table), dtype=np.int64), positions.measure)
    return Points(table, *table.sheet.geometries.vertices(table.rows), positions.measure)


def _stray_zeros(xy: FloatArray) -> BoolArray:
    zero = (xy == 0).all(axis=1)
    rest = xy[~zero]
    if not zero.any() or len(rest) < max(4, zero.sum()):
        return np.zeros(len(xy), dtype=bool)
    gap = np.maximum(rest.min(axis=0), -rest.max(axis=0)).max()
    return zero & (gap > STRAY * np.ptp(rest, axis=0).max())


def _check_crs(table: InputTable, xy: FloatArray, measure: Measure) -> None:
    crs, log = measure.crs, table.log
    parts = {"layer": table.name, "crs": crs.userFriendlyIdentifier()}
    if not crs.isValid():
        if off_the_globe(xy).any():
            log.note(tr('"{layer}" has no CRS, so it is measured in its own units.').format(**parts))
        else:
            message = tr(
                '"{layer}" has no CRS, so it is measured in its own units, in a plane. If its coordinates are '
                "longitudes and latitudes, assign it a geographic CRS such as EPSG:4326."
            )
            log.warn(message.format(**parts))
        return
    beyond = (np.abs(xy).max(axis=1) > 2 * WEB_MERCATOR_WIDTH) & is_mercator(crs)
    if (impossible := off_the_globe(xy) if crs.isGeographic() else beyond).any():
        if crs.isGeographic() and not off_the_globe(xy[:, ::-1]).any():
            remedy = tr("Longitude and latitude seem to be swapped: X must be the longitude.")
        else:
            remedy = tr("If they are metres or feet, assign the CRS that they really have (Assign Projection).")
        message = tr('The CRS of "{layer}" is {crs}, but the coordinates of {rows} are impossible in it, such as {xy}.')
        example = "({:.10g}, {:.10g})".format(*xy[impossible][0])
        raise Refusal(f"{message.format(rows=table.named(impossible), xy=example, **parts)} {remedy}")
    if not crs.isGeographic():
        _doubt_projected(table, xy, measure, parts)


def _doubt_projected(table: InputTable, xy: FloatArray, measure: Measure, parts: dict[str, str]) -> None:
    degrees = measure.crs.toGeographicCrs()  # the same datum, so that no grid is asked for
    try:
        area = QgsCoordinateTransform(degrees, measure.crs, measure.context).transformBoundingBox(measure.crs.bounds())
    except QgsCsException:
        return
    if area.isEmpty():
        return
    low, high = np.array([area.xMinimum(), area.yMinimum()]), np.array([area.xMaximum(), area.yMaximum()])
    middle = np.median(xy, axis=0)

    def within(point: FloatArray, margin: float) -> bool:
        return bool((np.abs(point - (low + high) / 2) <= (high - low) * (0.5 + margin)).all())

    if not off_the_globe(xy).any() and (is_mercator(measure.crs) or not within(middle, 0.05)):
        doubt = tr('The CRS of "{layer}" is {crs}, but its coordinates look like degrees. Check its CRS.')
    elif within(middle, 1):
        return
    elif within(middle[::-1], 0):
        doubt = tr('"{layer}" lies outside the area of its CRS, {crs}. Check whether X and Y are swapped.')
    else:
        doubt = tr('"{layer}" lies far outside the area of its CRS, {crs}, so distances may be wrong. Check its CRS.')
    table.log.warn(doubt.format(**parts))
