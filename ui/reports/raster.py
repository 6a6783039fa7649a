"""Paints a layer of very many features straight into pixels, in the colours that its style gives them.

A point becomes a disc, and a polygon or a line of a few pixels becomes its bounding box. QGIS still draws the features
that are larger, and a sample that gives the map its extent and its legend.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateTransform,
    QgsFeature,
    QgsLineString,
    QgsMapSettings,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QImage

from ...algorithms.arrays import AnyArray, BoolArray, FloatArray, IntArray
from ...algorithms.progress import Progress
from ..packed import PackedGeometries
from ..results import Column, ResultLayer, Shapes

MANY = 20_000  # features in a layer; QGIS draws up to about this many in a second
SAMPLE = 2_500  # enough for a style to take the layer as crowded
SMALL = 1 / 200  # of the layer's width or height: about six pixels
CHUNK = 50_000
DIGITS = 3  # numbers that agree in so many significant digits are taken to have one colour


@dataclass(frozen=True)
class Raster:
    """`boxes` has the west, south, east and north of each feature of the `result`; NaN if it has no geometry."""

    result: ResultLayer
    shapes: Shapes
    boxes: FloatArray

    @classmethod
    def of(cls, result: ResultLayer, shapes: Shapes, progress: Progress) -> Raster:
        geometries, boxes = shapes.geometries, np.full((len(result), 4), np.nan)
        for start in range(0, len(boxes), CHUNK):
            progress.update(start / len(boxes))
            rows = slice(start, min(start + CHUNK, len(boxes)))
            if isinstance(geometries, PackedGeometries):
                boxes[rows] = geometries.bounds(rows)
                continue
            for row in range(rows.start, rows.stop):
                if not (geometry := geometries[row]).isEmpty():
                    box = geometry.boundingBox()
                    boxes[row] = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        return cls(result, shapes, boxes)

    @cached_property
    def small(self) -> BoolArray:
        west, south, east, north = self.boxes.T
        span = max(np.nanmax(east) - np.nanmin(west), np.nanmax(north) - np.nanmin(south))
        return np.maximum(east - west, north - south) <= SMALL * span

    @cached_property
    def large(self) -> IntArray:
        return np.flatnonzero(~self.small & np.isfinite(self.boxes[:, 0])).astype(np.int64)

    @property
    def thinning(self) -> int:
        """One in so many of the long lines is drawn, as more would only cover each other."""
        lines = QgsWkbTypes.geometryType(self.shapes.kind) == Qgis.GeometryType.Line
        return max(1, len(self.large) // MANY) if lines else 1

    def for_qgis(self) -> ResultLayer:
        """The large features, the outermost ones and a sample."""
        outermost = [*np.nanargmin(self.boxes[:, :2], axis=0), *np.nanargmax(self.boxes[:, 2:], axis=0)]
        # Runs of rows are quicker to fetch than single ones.
        sample = np.linspace(0, len(self.boxes) - SAMPLE // 10, 10).astype(np.int64)[:, None] + np.arange(SAMPLE // 10)
        rows = np.unique(np.concatenate([self.large[:: self.thinning], outermost, sample.ravel()])).tolist()
        values = {column: _picked(cells, rows) for column, cells in self.result.values.items()}
        geometries = [self.shapes.geometries[row] for row in rows]
        return replace(self.result, values=values, shapes=replace(self.shapes, geometries=geometries), analysed=None)

    def paint(self, layer: QgsVectorLayer, settings: QgsMapSettings, progress: Progress) -> tuple[QImage, set[str]]:
        """The small features in the style of the `layer`, and the keys of the legend entries that any feature has."""
        classes, firsts = self._classes(layer, progress.part(0, 0.3))
        colours, sizes, ranks, used = self._symbols(layer, settings, firsts, progress.part(0.3, 0.6))
        size = settings.outputSize()
        top = np.zeros((size.height(), size.width()), np.int32)  # each pixel's class: its place in `order`, from 1
        order = np.argsort(ranks, kind="stable")
        place = np.argsort(order).astype(np.int32) + 1
        points = layer.geometryType() == Qgis.GeometryType.Point
        shown = self.small & (colours[classes] != 0)
        for start in range(0, len(self.boxes), CHUNK):
            progress.update(0.6 + 0.4 * start / len(self.boxes))
            rows = start + np.flatnonzero(shown[start : start + CHUNK])
            if len(rows):
                _fill(top, _in_pixels(self.boxes[rows], layer, settings), place[classes[rows]], bool(np.ptp(ranks)))
        if points:
            top = _as_discs(
                top, float(np.median(sizes[classes[:: len(classes) // SAMPLE + 1]])) * settings.outputDpi() / 25.4
            )
        pixels = np.append(np.uint32(0), colours[order]).astype(np.uint32)[top]
        return QImage(pixels.tobytes(), size.width(), size.height(), QImage.Format.Format_ARGB32).copy(), used

    def _classes(self, layer: QgsVectorLayer, progress: Progress) -> tuple[IntArray, IntArray]:
        """Each feature's class of features that the style cannot tell apart, and one member of each class."""
        renderer = layer.renderer()
        names = renderer.usedAttributes(QgsRenderContext()) | renderer.orderBy().usedAttributes()
        columns = [column for column in self.result.values if column.name in names]
        classes, count = np.zeros(len(self.boxes), np.int64), 1
        for done, column in enumerate(columns):
            progress.update(done / len(columns))
            codes = _codes(column, self.result.values[column])
            combined = classes * (codes.max() + 1) + codes
            classes = codes if count == 1 else np.unique(combined, return_inverse=True)[1].astype(np.int64)
            count = int(classes.max()) + 1
        members = np.zeros(count, np.int64)
        members[classes] = np.arange(len(classes))
        return classes, members

    def _symbols(
        self, layer: QgsVectorLayer, settings: QgsMapSettings, rows: IntArray, progress: Progress
    ) -> tuple[AnyArray, FloatArray, FloatArray, set[str]]:
        """For some features: the colour (0 if none), a marker's size in millimetres, and the rank in drawing."""
        renderer, context = layer.renderer().clone(), QgsRenderContext.fromMapSettings(settings)
        context.expressionContext().setFields(layer.fields())
        on_top = [clause.expression() for clause in renderer.orderBy().list()[:1] if renderer.orderByEnabled()]
        colours, sizes, ranks, used = np.zeros(len(rows), np.uint32), np.zeros(len(rows)), np.zeros(len(rows)), set()
        feature, items = QgsFeature(layer.fields()), renderer.legendSymbolItems()
        symbols = {item.ruleKey(): item.symbol() for item in items if item.symbol() is not None}
        renderer.startRender(context, layer.fields())
        try:
            for index, row in enumerate(rows.tolist()):
                progress.update(index / len(rows))
                feature.setAttributes([each.attributes([cells[row]])[0] for each, cells in self.result.values.items()])
                context.expressionContext().setFeature(feature)
                keys = renderer.legendKeysForFeature(feature, context)  # `symbolsForFeature` would add an ELSE rule's
                used.update(keys)
                for key, symbol in symbols.items():
                    if key in keys and symbol.color().alpha():
                        colours[index] = symbol.color().rgb()
                        sizes[index] = symbol.size() if symbol.type() == Qgis.SymbolType.Marker else 0
                if on_top and isinstance(rank := on_top[0].evaluate(context.expressionContext()), (int, float)):
                    ranks[index] = rank
                elif on_top:
                    ranks[index] = np.finfo(np.float32).min
        finally:
            renderer.stopRender(context)
        return colours, sizes, ranks, used


def _picked(cells: AnyArray, rows: list[int]) -> AnyArray | list[object]:
    return cells[rows] if isinstance(cells, np.ndarray) else [cells[row] for row in rows]


def _codes(column: Column, cells: AnyArray) -> IntArray:
    """The values numbered from 0. A number exactly on a round value has its own code, as a class may end there."""
    if column.kind not in (int, float):
        seen: dict[object, int] = {}
        return np.array([seen.setdefault(cell, len(seen)) for cell in cells], dtype=np.int64)
    values = np.asarray(cells, dtype=np.float64)
    distinct = np.unique(values[np.isfinite(values)])
    if len(distinct) > SAMPLE and column.kind is float:
        step = 10.0 ** (np.floor(np.log10(np.abs(distinct) + (distinct == 0))) - DIGITS + 1)
        steps = (distinct / step).round(9)
        keys = (np.floor(steps) + np.ceil(steps)) * step
        distinct = distinct[np.append(True, keys[1:] != keys[:-1])]
    codes = np.where(np.isfinite(values), distinct.searchsorted(values, side="right"), 0)
    return (codes - codes.min()).astype(np.int64)


def _in_pixels(boxes: FloatArray, layer: QgsVectorLayer, settings: QgsMapSettings) -> FloatArray:
    """Boxes as their left, top, right and bottom in the picture."""
    xy = boxes.reshape(-1, 2)
    if layer.crs().isValid() and layer.crs() != settings.destinationCrs():
        line = QgsLineString(xy[:, 0].tolist(), xy[:, 1].tolist())
        line.transform(QgsCoordinateTransform(layer.crs(), settings.destinationCrs(), settings.transformContext()))
        xy = np.frombuffer(bytes(line.asWkb()), np.float64, offset=9).reshape(-1, 2)
    extent = settings.visibleExtent()
    corners = ((xy - (extent.xMinimum(), extent.yMaximum())) * (1, -1) / settings.mapUnitsPerPixel()).reshape(-1, 2, 2)
    return np.hstack([np.minimum(corners[:, 0], corners[:, 1]), np.maximum(corners[:, 0], corners[:, 1])])


def _fill(top: AnyArray, boxes: FloatArray, places: AnyArray, ranked: bool) -> None:
    """Gives the pixels of each box, and at least one, its place. If `ranked` the highest wins, and else the last."""
    limit = np.array(top.shape[::-1])
    low = np.rint(np.nan_to_num(boxes[:, :2])).clip(0, limit - 1).astype(np.int64)
    size = np.rint(np.nan_to_num(boxes[:, 2:])).clip(low + 1, limit).astype(np.int64) - low
    for across in range(size[:, 0].max()):
        for down in range(size[:, 1].max()):
            inside = (size[:, 0] > across) & (size[:, 1] > down)
            pixels = low[inside, 1] + down, low[inside, 0] + across
            if ranked:
                np.maximum.at(top, pixels, places[inside])
            else:
                top[pixels] = places[inside]


def _as_discs(top: AnyArray, diameter: float) -> AnyArray:
    """Widens each point into the empty pixels around it, so that where points are dense each keeps its own colour."""
    from scipy.ndimage import distance_transform_edt

    if not top.any():
        return top
    distance, nearest = distance_transform_edt(top == 0, return_indices=True)
    return np.where(distance <= diameter / 2, top[tuple(nearest)], 0)
