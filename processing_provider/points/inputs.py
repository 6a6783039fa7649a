"""The points, study area and baseline of a run, in one plane; and its geometries, back in the input's CRS."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ...algorithms.arrays import AnyArray, FloatArray, IntArray
from ...algorithms.errors import Rows
from ...algorithms.geometry.grid import CHUNK, Grid
from ...algorithms.geometry.study_area import StudyArea
from ...algorithms.packages import require
from ...algorithms.points import Baseline
from ...algorithms.points.distances import ToDegrees
from ...algorithms.points.pattern import check_points
from ...ui.packed import PackedGeometries
from ...ui.reports.points.common import StudyContext
from ...ui.results import ResultLayer, Shapes, Values
from ...ui.styles import Style
from ...ui.styles.points import outline_style
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import ALPHA
from ..declaring.outputs import Sink
from ..declaring.parameters import Field
from ..declaring.presentation import SUBJECT, SUPPRESS_BELOW
from ..declaring.settings import Refusal
from ..reading.geometries import from_shapely, to_shapely
from ..reading.measure import Measure, Plane
from ..reading.positions import Points, read_points, require_positions
from ..reading.table import InputTable
from ..running.run import Run
from .parameters import (
    BASELINE,
    BASELINE_FIELD,
    COL,
    COUNT_FIELD,
    EXTENT,
    INCIDENTS,
    OTHER,
    OTHER_COUNT_FIELD,
    OTHER_ID_FIELD,
    ROW,
    STUDY_AREA,
)

shapely = require("shapely")

Result = TypeVar("Result")

SEGMENTS = 256  # across a shape, so that its straight sides can bend in another CRS
FLAT_ENOUGH = 1_800_000  # metres from the projection's origin, within which shapes are true to 1%


@dataclass(frozen=True)
class Incidents:
    """A layer's points, one for each part. `owners` are their rows in the `table`."""

    table: InputTable
    owners: IntArray
    xy: FloatArray
    counts: FloatArray | None

    @property
    def ids(self) -> AnyArray:
        return self.table.ids[self.owners]


class PatternInputs:
    """Reads the study area and, unless the algorithm has no input, the points (`fields` must have values for them)."""

    def __init__(self, run: Run, *fields: Field) -> None:
        self.run = run
        self.patterns: dict[str, Incidents] = {}
        self._ids: dict[str, AnyArray] = {}
        if run.privacy.threshold:
            because = tr("A study area that is drawn around the points would give the outermost ones away.")
            run.require(STUDY_AREA, EXTENT, because=because)
        uncounted = (
            layer for layer, field in ((INCIDENTS, COUNT_FIELD), (OTHER, OTHER_COUNT_FIELD)) if not run.given(field)
        )
        check_points(max((run[layer].count for layer in uncounted if run.given(layer)), default=0))
        region, crs = _region(run)
        if run.has(INCIDENTS):
            points = read_points(run.table(INCIDENTS).complete(COUNT_FIELD, *fields))
            measure, around = points.measure, points.xy
        else:
            if run.given(EXTENT) and not crs.isValid() and (project := run.context.project()) is not None:
                crs = project.crs()
            measure, around = Measure(crs, run.context.transformContext()), shapely.get_coordinates(region)
        self.plane: Plane = measure.plane(measure.measured(around))
        if region is not None:
            self._check_far_side(region, crs)
        self.area = None if region is None else _study_area(run, self._flattened(region, crs))
        if run.has(INCIDENTS):
            self._add("", points, COUNT_FIELD)
        if run.given(OTHER):
            others = run.table(OTHER, OTHER_ID_FIELD).complete(OTHER_COUNT_FIELD)
            self._add("other", read_points(others), OTHER_COUNT_FIELD)
        self.baseline = self._baseline() if run.given(BASELINE) else None
        self._check_flatness()

    @property
    def points(self) -> Incidents:
        return self.patterns[""]

    @property
    def other(self) -> Incidents:
        return self.patterns["other"]

    @property
    def to_degrees(self) -> ToDegrees | None:
        return None if self.plane.projection is None else self.plane.projection.inverse

    def test(self, method: Callable[..., Result], **options: Any) -> Result:
        """Calls a Monte Carlo test on the patterns, the study area and the baseline."""
        options.update(xy=self.points.xy, counts=self.points.counts, study_area=self.area, baseline=self.baseline)
        if "other" in self.patterns:
            options.update(other=self.other.xy, other_counts=self.other.counts)
        return self.call(method, alpha=self.run[ALPHA], **self.run.monte_carlo(), **options)

    def call(self, method: Callable[..., Any], *arguments: Any, **options: Any) -> Any:
        """Calls a method and logs its cautions. Features that it left out enter the account of the data."""
        fields = {"counts": COUNT_FIELD, "other_counts": OTHER_COUNT_FIELD, "population": BASELINE_FIELD}
        others = {of: ids for of, ids in self._ids.items() if of}
        log = self.run.log.about(self._ids.get("", []), fields, **others)
        result = log.compute(method, *arguments, **options)
        for caution in result.cautions:
            if log.threshold and any(isinstance(part, Rows) for part in caution.parts.values()):
                message = tr("A warning about particular points is not shown. To read it, clear {setting}.")
                log.warn(message.format(setting=self.run.label(SUPPRESS_BELOW)))
            else:
                log.warn(caution)
            if (rows := caution.parts.get("left_out")) is not None:
                table, owners = self.patterns[rows.of].table, self.patterns[rows.of].owners
                used = np.isin(np.arange(len(table)), np.delete(owners, rows.positions))
                table.account.leave_out(table.rows[~used], tr("outside the study area or the baseline"))
        return result

    def keep_points_private(self) -> None:
        """For a method whose layer and map would show every point."""
        if self.run.privacy.threshold:
            self.run.privacy.homes = True
            message = tr("The points could be homes. Since {setting} is set, the layer is empty and no map is drawn.")
            self.run.log.warn(message.format(setting=self.run.label(SUPPRESS_BELOW)))

    def context(self, area: StudyArea) -> StudyContext:
        """For the report."""
        shapes = Shapes(
            from_shapely(self._restored([area.polygon], area)), Qgis.WkbType.MultiPolygon, self.plane.measure.crs
        )
        outline = ResultLayer(tr("Study area"), {}, shapes, [outline_style(area.is_hull)])
        baseline = self.run.table(BASELINE).name if self.baseline else None
        names = [pattern.table.name for pattern in self.patterns.values()]
        on_sphere = self.plane.projection is not None
        return StudyContext(names, area, outline, baseline, self.plane.measure.unit, on_sphere, self.run[SUBJECT])

    def write_cells(self, sink: Sink, grid: Grid, values: Values, styles: Sequence[Style]) -> ResultLayer:
        lattice, special = grid.lattice, grid.coverage < 1
        # In a projection, the sides of large cells must be able to bend.
        special |= self.plane.projection is not None and max(lattice.width, lattice.height) > _segment(
            grid.study_area.polygon
        )
        rows, others = np.flatnonzero(special), dict[int, Any]()
        for start in range(0, len(rows), CHUNK):
            self.run.progress.check()
            chunk = rows[start : start + CHUNK]
            others.update(zip(chunk.tolist(), self._encoded(grid.take(chunk).polygons(), grid.study_area), strict=True))

        def corners(some: slice) -> FloatArray:
            return self.plane.restored(lattice.corners(grid.cells[some]).reshape(-1, 2)).reshape(-1, lattice.SIDES, 2)

        shapes = self._shapes(PackedGeometries(Qgis.WkbType.MultiPolygon, len(grid), corners, others))
        return self.run.write(sink, {ROW: grid.row, COL: grid.column, **values}, shapes, styles)

    def dots(self, xy: FloatArray) -> Shapes:
        return self._shapes(PackedGeometries.of(Qgis.WkbType.Point, self.plane.restored(xy)[:, None]))

    def lines(self, starts: FloatArray, ends: FloatArray) -> Shapes:
        pairs = np.stack([self.plane.restored(starts), self.plane.restored(ends)], axis=1)
        return self._shapes(PackedGeometries.of(Qgis.WkbType.LineString, pairs))

    def _shapes(self, geometries: PackedGeometries) -> Shapes:
        return Shapes(geometries, geometries.kind, self.plane.measure.crs)

    def _restored(self, polygons: Any, area: StudyArea) -> Any:
        """As multipolygons in the input's CRS."""
        bent = polygons if self.plane.projection is None else shapely.segmentize(polygons, 4 * _segment(area.polygon))
        parts, owners = shapely.get_parts(self.plane.restored_shapes(bent), return_index=True)
        return shapely.multipolygons(parts, indices=owners)

    def _encoded(self, polygons: Any, area: StudyArea) -> Iterable[tuple[bytes, Sequence[float]]]:
        restored = self._restored(polygons, area)
        return zip(shapely.to_wkb(restored), shapely.bounds(restored).tolist(), strict=True)

    def _flattened(self, shapes: Any, crs: QgsCoordinateReferenceSystem) -> Any:
        if self.plane.projection is not None or (crs.isValid() and crs != self.plane.measure.crs):
            shapes = shapely.segmentize(shapes, _segment(shapes))
        return self.plane.shapes(shapes, crs)

    def _placed(self, xy: FloatArray, crs: QgsCoordinateReferenceSystem) -> FloatArray:
        self.run.progress.check()
        flat = self.plane.points(xy, crs)
        return flat if self.area is None else self.area.snap(flat)

    def _add(self, of: str, points: Points, count_field: Field) -> None:
        table, counts = points.table, points.table[count_field]
        several = np.bincount(points.owners, minlength=len(table)) > 1
        if counts is not None and several.any():
            message = tr(
                "Each part of a multi-point is given the whole count: {rows}. Check that this is what is meant."
            )
            self.run.log.warn(message.format(rows=table.named(several)))
        xy = self._placed(points.xy, points.measure.crs)
        self.patterns[of] = Incidents(table, points.owners, xy, None if counts is None else counts[points.owners])
        self._ids[of] = self.patterns[of].ids

    def _baseline(self) -> Baseline:
        run = self.run
        table = run.table(BASELINE).complete(BASELINE_FIELD)
        if table.sheet.geometries.are_polygons:
            table = require_positions(table).checked(table)
            if not run.given(BASELINE_FIELD):
                message = tr("Without {field}, every polygon of the baseline is taken to hold the same population.")
                run.log.warn(message.format(field=run.label(BASELINE_FIELD)))
            self._ids["baseline"] = table.ids
            return Baseline(
                self._flattened(to_shapely(table.geometries), table.sheet.source.crs), table[BASELINE_FIELD]
            )
        points = read_points(table)
        population, owners = points.table[BASELINE_FIELD], points.owners
        self._ids["baseline"] = points.table.ids[owners]
        shared = None if population is None else (population / np.bincount(owners))[owners]
        return Baseline(self._placed(points.xy, points.measure.crs), shared)

    def _check_far_side(self, region: Any, crs: QgsCoordinateReferenceSystem) -> None:
        """The projection turns an area inside out if that holds the point opposite to its origin."""
        if self.plane.projection is None:
            return
        longitude, latitude = self.plane.projection.origin
        degrees = shapely.transform(region, lambda xy: self.plane.measure.measured(xy, crs))
        if shapely.intersects_xy(degrees, longitude + np.array([-180, 180]), -latitude).any():
            message = tr(
                "The study area reaches the far side of the globe, and cannot be drawn flat. Check the CRS of each "
                "layer, analyse one region at a time, or reproject the layers to an equal-area CRS such as EPSG:6933."
            )
            raise Refusal(message)

    def _check_flatness(self) -> None:
        if self.plane.projection is None:
            return
        xy = self.points.xy if self.area is None else shapely.get_coordinates(self.area.polygon)
        if (reach := float(np.hypot(*xy.T).max())) > FLAT_ENOUGH:
            message = tr(
                "The area reaches {reach} km from its middle, too far to be drawn flat without distortion. Areas and "
                "nearest distances are still true, but cells, hulls and simulated clusters are stretched towards its "
                "edge. Analyse one region at a time if their shape matters."
            )
            self.run.log.warn(message.format(reach=number(round(reach / 1000))))


def _region(run: Run) -> tuple[Any, QgsCoordinateReferenceSystem]:
    """The study area in its own CRS; None if there is none."""
    if run.given(STUDY_AREA):
        table = run.table(STUDY_AREA)
        if not table.sheet.geometries.are_polygons:
            message = tr('"{layer}" has no polygons. Choose a polygon layer for {setting}.')
            raise Refusal(message.format(layer=table.name, setting=run.label(STUDY_AREA)))
        return _study_area(run, to_shapely(table.geometries)).polygon, table.sheet.source.crs
    if (box := run[EXTENT]) is not None:
        return _study_area(run, (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())).polygon, box.crs()
    return None, QgsCoordinateReferenceSystem()


def _study_area(run: Run, region: Any) -> StudyArea:
    with run.log.about([], {"study_area": EXTENT if run.given(EXTENT) else STUDY_AREA}):
        return StudyArea.of(region)


def _segment(shapes: Any) -> float:
    west, south, east, north = shapely.total_bounds(shapes)
    return float(max(east - west, north - south)) / SEGMENTS or 1.0
