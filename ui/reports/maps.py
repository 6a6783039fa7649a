"""Draws a map with QGIS's own renderer, so that the report shows what the layers will."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRenderContext,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...algorithms.progress import SILENT, Progress
from ..blocking import interruptible
from ..results import ResultLayer, Shapes
from ..styles import Names
from ..translation import tr
from .blocks import Map
from .raster import MANY, Raster

SHARPNESS = 1.5  # image pixels to a screen pixel
MARGIN = 1.06
PNG_QUALITY = 55  # nothing is lost at any value; this packs twice as fast as the default, and nearly as small
TALLEST = 0.8  # of a report's map, as a share of its width, so that a screen shows all of it


@dataclass(frozen=True)
class Picture:
    png: bytes
    legend: list[tuple[bytes, str]]


def draw_map(block: Map, width: int = 860, progress: Progress = SILENT) -> Picture | None:
    """The map and its legend, or None if no layer has a geometry."""
    layers, rasters = [], {}
    for index, result in enumerate(block.layers):
        step = progress.part(0.5 * index / len(block.layers), 0.5 * (index + 1) / len(block.layers))
        if result.shapes is None or all(geometry.isEmpty() for geometry in result.shapes.geometries):
            continue
        raster = Raster.of(result, result.shapes, step.part(0, 0.6)) if len(result) > MANY else None
        with interruptible(step.part(0.6, 1), 1, lambda: None):
            layer = _memory_layer(result if raster is None else raster.for_qgis(), result.shapes)
        style = block.style if block.style is not None and result is block.layers[-1] else result.styles[0]
        style.apply(layer, Names({column.name: column.name for column in result.values}))
        layers.append(layer)
        rasters[layer.id()] = raster
    if not layers:
        return None
    settings = map_settings(layers, width, TALLEST)
    image, legend, waiting = _blank(settings), [], list[QgsVectorLayer]()
    for done, layer in enumerate(reversed(layers)):
        step = progress.part(0.5 + 0.5 * done / len(layers), 0.5 + 0.5 * (done + 1) / len(layers))
        waiting.insert(0, layer)
        raster, used = rasters[layer.id()], None
        if raster is not None or layer is layers[0]:
            pixels, used = (None, None) if raster is None else raster.paint(layer, settings, step.part(0, 0.6))
            _render(image, settings, waiting, pixels, step.part(0.6, 1))
            waiting = []
        entries = _legend(layer, settings, used)
        if raster is not None and raster.thinning > 1:
            thinned = tr("{label} (1 in {count} of the longer lines is drawn)")
            entries = [(swatch, thinned.format(label=label, count=raster.thinning)) for swatch, label in entries]
        legend += entries
    return Picture(png(image), legend)


def map_settings(layers: Sequence[QgsVectorLayer], width: int, tallest: float = 1.15) -> QgsMapSettings:
    """A view of all the layers, `width` screen pixels wide and at most `tallest` times as high."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setTransformContext(QgsCoordinateTransformContext())
    settings.setDestinationCrs(_view_crs(layers[-1]))
    extent = settings.fullExtent()
    extent.grow(max(extent.width(), extent.height()) * (MARGIN - 1) / 2 or 1)
    height = min(max(width * extent.height() / extent.width(), 0.3 * width), tallest * width)
    settings.setOutputSize(QSize(round(width * SHARPNESS), round(height * SHARPNESS)))
    settings.setOutputDpi(96 * SHARPNESS)
    settings.setExtent(extent)
    settings.setBackgroundColor(QColor("white"))
    settings.setFlag(Qgis.MapSettingsFlag.Antialiasing)
    settings.setExpressionContext(QgsExpressionContext([QgsExpressionContextUtils.mapSettingsScope(settings)]))
    return settings


def _blank(settings: QgsMapSettings) -> QImage:
    image = QImage(settings.outputSize(), QImage.Format.Format_ARGB32_Premultiplied)
    dots_per_metre = round(settings.outputDpi() / 0.0254)
    image.setDotsPerMeterX(dots_per_metre)
    image.setDotsPerMeterY(dots_per_metre)
    image.fill(settings.backgroundColor())
    return image


def _render(
    image: QImage, view: QgsMapSettings, layers: list[QgsVectorLayer], pixels: QImage | None, progress: Progress
) -> None:
    """Draws the layers over the image, and then the `pixels` of the top one's small features."""
    settings = QgsMapSettings(view)
    settings.setLayers(layers)
    settings.setBackgroundColor(QColor("transparent"))
    drawn = _blank(settings)
    painter = QPainter(drawn)
    try:
        job = QgsMapRendererCustomPainterJob(settings, painter)
        with interruptible(progress, 1, job.cancelWithoutBlocking):
            job.renderSynchronously()
    finally:
        painter.end()
    painter = QPainter(image)
    for each in [drawn] if pixels is None else [drawn, pixels]:
        painter.drawImage(0, 0, each)
    painter.end()


def png(image: QImage) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.convertToFormat(QImage.Format.Format_RGB32).save(buffer, "PNG", PNG_QUALITY)
    return bytes(buffer.data())


def _memory_layer(result: ResultLayer, shapes: Shapes) -> QgsVectorLayer:
    # PyQt hears late that an object made by QGIS has died in a worker thread, and then disowns whichever one has its
    # address by now. So the layer is made here, not by `createMemoryLayer`, and filled without its provider.
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(QgsWkbTypes.displayString(shapes.kind), result.title, "memory", options)
    layer.setCrs(shapes.crs)
    layer.startEditing()
    for field in result.fields():
        layer.addAttribute(field)
    layer.addFeatures(result.features())
    layer.commitChanges()
    layer.updateExtents()
    return layer


def _view_crs(layer: QgsVectorLayer) -> QgsCoordinateReferenceSystem:
    """The layer's own CRS; but degrees are projected, so that circles look round and the date line does not cut."""
    if not layer.crs().isGeographic() or layer.extent().height() > 100:
        return layer.crs()
    middle = layer.extent().center()
    if layer.extent().width() > 180:
        longitudes = [feature.geometry().vertexAt(0).x() for feature in layer.getFeatures() if feature.hasGeometry()]
        if any(abs(longitude) < 60 for longitude in longitudes):
            return layer.crs()
        middle.setX(180)
    return QgsCoordinateReferenceSystem.fromProj(f"+proj=aeqd +lon_0={middle.x()} +lat_0={middle.y()} +datum=WGS84")


def _legend(layer: QgsVectorLayer, settings: QgsMapSettings, used: set[str] | None) -> list[tuple[bytes, str]]:
    """The entries that some feature uses. `used` has their keys, if they are known."""
    renderer = layer.renderer().clone()
    items = [item for item in renderer.legendSymbolItems() if item.symbol() is not None]
    context = QgsRenderContext.fromMapSettings(settings)
    if len(items) > 1 and used is None:
        context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
        renderer.startRender(context, layer.fields())
        used = set()
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            used.update(renderer.legendKeysForFeature(feature, context))
        renderer.stopRender(context)
    if len(items) > 1:
        items = [item for item in items if item.ruleKey() in (used or ())]
    return [(png(_swatch(item.symbol())), item.label() or layer.name()) for item in items]


def _swatch(symbol: QgsSymbol) -> QImage:
    size = QSize(round(22 * SHARPNESS), round(16 * SHARPNESS))
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(QColor("white"))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    context = QgsRenderContext.fromQPainter(painter)
    context.setScaleFactor(96 * SHARPNESS / 25.4)
    painter.translate(2, 2)
    symbol.drawPreviewIcon(painter, size - QSize(4, 4), context)
    painter.end()
    return image
