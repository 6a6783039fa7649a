"""A print layout of a scan's result: title, map, legend, scale and the table of clusters, on one A4 page."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsLayoutExporter,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from . import colours
from .columns import scan as columns
from .reports.maps import map_settings
from .results import Column
from .translation import tr

TABLE_ROWS = 8
TITLE, MAP, SCALE = QRectF(12, 9, 273, 11), QRectF(12, 22, 200, 122), QRectF(216, 130, 69, 14)
LEGEND, TABLE = QRectF(214, 22, 71, 105), QRectF(12, 148, 273, 54)


def is_cluster_layer(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and _has(layer, columns.CLUSTER, columns.N_LOCS, columns.P_VALUE)


def result_layout(
    project: QgsProject, layers: Sequence[QgsMapLayer], clusters: QgsVectorLayer, title: str
) -> QgsPrintLayout:
    """Adds the layout to the project. `layers` are the map's, from the top down."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(_free_name(project, title))
    heading = _placed(QgsLayoutItemLabel(layout), TITLE)
    heading.setText(title)
    heading.setTextFormat(_text(17, bold=True))
    view = _add_map(layout, layers)
    _add_legend(layout, view)
    _add_scale(layout, view)
    _add_table(layout, clusters)
    project.layoutManager().addLayout(layout)
    return layout


def save_picture(layout: QgsPrintLayout, path: Path, dpi: int = 110) -> None:
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi).save(str(path))


def _has(layer: QgsVectorLayer, *needed: Column) -> bool:
    return all(layer.fields().lookupField(column.name) >= 0 for column in needed)


def _free_name(project: QgsProject, title: str) -> str:
    name, repeat = title, 1
    while project.layoutManager().layoutByName(name) is not None:
        repeat += 1
        name = f"{title} ({repeat})"
    return name


def _text(size: float, bold: bool = False) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setSize(size)
    text.setForcedBold(bold)
    text.setColor(QColor(colours.INK))
    return text


def _placed(item: QgsLayoutItem, box: QRectF) -> QgsLayoutItem:
    item.layout().addLayoutItem(item)
    item.attemptSetSceneRect(box)
    return item


def _add_map(layout: QgsPrintLayout, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemMap:
    results = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and _has(layer, columns.CLUSTER)]
    settings = map_settings(results, 800)  # a base map must not widen the view
    view = _placed(QgsLayoutItemMap(layout), MAP)
    view.setCrs(settings.destinationCrs())
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    view.zoomToExtent(settings.extent())
    return view


def _add_legend(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    legend = _placed(QgsLayoutItemLegend(layout), LEGEND)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    for part, bold in ((QgsLegendStyle.Style.Subgroup, True), (QgsLegendStyle.Style.SymbolLabel, False)):
        legend.rstyle(part).setTextFormat(_text(9, bold))


def _add_scale(layout: QgsPrintLayout, view: QgsLayoutItemMap) -> None:
    scale = _placed(QgsLayoutItemScaleBar(layout), SCALE)
    scale.setLinkedMap(view)
    scale.setTextFormat(_text(9))
    scale.setHeight(2)
    scale.applyDefaultSize(scale.guessUnits() if view.crs().isValid() else Qgis.DistanceUnit.Unknown)
    scale.setNumberOfSegmentsLeft(0)


def _add_table(layout: QgsPrintLayout, clusters: QgsVectorLayer) -> None:
    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    table.setVectorLayer(clusters)
    table.setColumns(_columns(clusters))
    table.setMaximumNumberOfFeatures(TABLE_ROWS)
    table.setHeaderTextFormat(_text(9, bold=True))
    table.setContentTextFormat(_text(9))
    table.setGridColor(QColor(colours.GREY))
    table.setGridStrokeWidth(0.15)
    table.setCellMargin(1.2)
    table.setVerticalGrid(False)
    table.setEmptyTableBehavior(QgsLayoutTable.EmptyTableMode.ShowMessage)
    table.setEmptyTableMessage(tr("No cluster was found."))
    frame = QgsLayoutFrame(layout, table)
    frame.attemptSetSceneRect(TABLE)
    table.addFrame(frame)


def _columns(clusters: QgsVectorLayer) -> list[QgsLayoutTableColumn]:
    """Those of the usual columns that the layer has, rounded."""
    fields = clusters.fields()
    counts = {columns.POPULATION.name: 0, columns.OBSERVED.name: 0, columns.EXPECTED.name: 1, columns.REL_RISK.name: 2}
    means = {columns.MEAN_IN.name: 3, columns.MEAN_OUT.name: 3}
    decimals = {
        **dict.fromkeys([columns.CLUSTER.name, columns.KIND.name, columns.CENTRE_ID.name, "start_date", "end_date"]),
        columns.N_LOCS.name: 0,
        **(means if _has(clusters, columns.MEAN_IN) else counts),
        columns.LLR.name: 2,
        columns.P_VALUE.name: 4,
    }
    shown = []
    for name, places in decimals.items():
        if (index := fields.lookupField(name)) >= 0:
            column = QgsLayoutTableColumn(fields[index].displayName())
            reference = QgsExpression.quotedColumnRef(name)
            column.setAttribute(name if places is None else f"format_number({reference}, {places})")
            column.setHAlignment(Qt.AlignmentFlag.AlignLeft if places is None else Qt.AlignmentFlag.AlignRight)
            shown.append(column)
    return shown
