"""The first page: the title, the verdict and the main warning, then the map with its legend and scale."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemScaleBar,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapSettings,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ..columns import scan as columns
from ..masthead import Masthead
from ..reports.maps import map_settings
from ..styles.style import text_format
from ..translation import tr
from .items import GAP, MARGIN, add_paragraph, placed, text_width
from .table import add_table, has

LEGEND_WIDTH, SCALE_HEIGHT = 62, 13
LOWEST_MAP, FIRST_ROWS = 78, 32  # the heights that the legend and the start of the table need
TALL = 0.8  # a map that is higher than this share of its width gets an upright page


def is_cluster_layer(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and has(layer, columns.CLUSTER, columns.N_LOCS, columns.P_VALUE)


def result_layout(
    project: QgsProject, layers: Sequence[QgsMapLayer], clusters: QgsVectorLayer, title: str = ""
) -> QgsPrintLayout:
    """Adds an A4 layout to the project. `layers` are the map's, from the top down. The run's title is the default."""
    masthead = Masthead.of(clusters)
    title = title or masthead.title or project.title() or tr("Hotspots")
    results = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and has(layer, columns.CLUSTER)]
    settings = map_settings(results, 800)  # a base map must not widen the view
    extent = settings.extent()
    aspect, sides = extent.height() / extent.width(), QgsLayoutItemPage.Orientation

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(_free_name(project, title))
    page = layout.pageCollection().page(0)
    page.setPageSize("A4", sides.Portrait if aspect > TALL else sides.Landscape)
    top = add_paragraph(layout, MARGIN - GAP, title, text_format(17, bold=True))
    top = add_paragraph(layout, top, masthead.byline, text_format(9.5, colour="#555555")) + 1
    top = add_paragraph(layout, top, masthead.verdict, text_format(10), "#eaf4fa")
    top = add_paragraph(layout, top, masthead.warning, text_format(8.5), "#fff5e6")

    width, room = text_width(layout) - LEGEND_WIDTH, page.rect().height() - MARGIN - FIRST_ROWS - top
    box = QRectF(MARGIN, top, width, max(min(width * aspect, room), LOWEST_MAP))
    view = _add_map(layout, layers, settings, box)
    _add_legend(layout, view, results, QRectF(box.right() + GAP, top, LEGEND_WIDTH - GAP, box.height() - SCALE_HEIGHT))
    _add_scale(layout, view, QRectF(box.right() + GAP, box.bottom() - SCALE_HEIGHT, LEGEND_WIDTH, SCALE_HEIGHT))
    add_table(layout, box.bottom() + GAP, clusters, masthead)
    project.layoutManager().addLayout(layout)
    return layout


def save_picture(layout: QgsPrintLayout, path: Path, dpi: int = 110, page: int = 0) -> None:
    QgsLayoutExporter(layout).renderPageToImage(page, dpi=dpi).save(str(path))


def _free_name(project: QgsProject, title: str) -> str:
    name, repeat = title, 1
    while project.layoutManager().layoutByName(name) is not None:
        repeat += 1
        name = f"{title} ({repeat})"
    return name


def _add_map(
    layout: QgsPrintLayout, layers: Sequence[QgsMapLayer], settings: QgsMapSettings, box: QRectF
) -> QgsLayoutItemMap:
    view = placed(QgsLayoutItemMap(layout), box)
    view.setCrs(settings.destinationCrs())
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    view.zoomToExtent(QgsRectangle(settings.extent()))
    return view


def _add_legend(layout: QgsPrintLayout, view: QgsLayoutItemMap, layers: Sequence[QgsMapLayer], box: QRectF) -> None:
    """Only the entries of the results that the map uses, without the layers' names, which are often a file's."""
    legend = placed(QgsLayoutItemLegend(layout), box)
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in reversed(layers):
        root.addLayer(layer).setCustomProperty("legend/title-style", "hidden")
    legend.setLegendFilterByMapEnabled(True)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3.5)
    legend.rstyle(QgsLegendStyle.Style.SymbolLabel).setTextFormat(text_format(7.5))
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.3)
    if hasattr(legend, "setAutoWrapLinesAfter"):  # from QGIS 3.44
        legend.setAutoWrapLinesAfter(box.width() - 9)


def _add_scale(layout: QgsPrintLayout, view: QgsLayoutItemMap, box: QRectF) -> None:
    """Two segments of a round length, in kilometres unless the map is of a few streets."""
    scale = placed(QgsLayoutItemScaleBar(layout), box)
    scale.setLinkedMap(view)
    scale.setTextFormat(text_format(8))
    scale.setHeight(1.6)
    scale.setLabelBarSpace(1.2)
    unit, label = (
        (Qgis.DistanceUnit.Kilometers, tr("km")) if view.scale() > 50_000 else (Qgis.DistanceUnit.Meters, tr("m"))
    )
    scale.setUnits(unit if view.crs().isValid() else Qgis.DistanceUnit.Unknown)
    scale.setUnitLabel(label if view.crs().isValid() else tr("map units"))
    scale.setNumberOfSegmentsLeft(0)
    scale.setNumberOfSegments(2)
    scale.setMinimumBarWidth(20)
    scale.setMaximumBarWidth(42)
    scale.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    scale.resizeToMinimumWidth()
