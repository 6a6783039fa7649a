"""The printed table of clusters, which continues on further pages."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFeatureRequest,
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemPage,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsPrintLayout,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from .. import colours
from ..columns import scan as columns
from ..columns import spacetime as dated
from ..masthead import Masthead
from ..results import Column
from ..styles.style import text_format
from ..text import number
from ..translation import date_pattern, reader_locale, tr
from .items import GAP, MARGIN, add_paragraph, text_width

MOST_ROWS = 300
SMALLEST_FRAME = 16  # a heading and a row
COUNTS = {columns.OBSERVED: 0, columns.EXPECTED: 1, columns.REL_RISK: 2}
MEANS = {columns.MEAN_IN: 3, columns.MEAN_OUT: 3}
RATES = {columns.MEAN_IN: tr("Rate inside"), columns.MEAN_OUT: tr("Rate outside")}


def has(layer: QgsVectorLayer, *needed: Column) -> bool:
    return all(layer.fields().lookupField(column.name) >= 0 for column in needed)


def add_table(layout: QgsPrintLayout, top: float, clusters: QgsVectorLayer, masthead: Masthead) -> None:
    """The clusters that are significant, or else the likeliest. Where the level is unknown, all of them."""
    listed = f'"cluster" = 1 OR coalesce("p_value", 0) <= {float(masthead.alpha or 1)!r}'
    count = sum(1 for _ in clusters.getFeatures(QgsFeatureRequest().setFilterExpression(listed)))
    notes = []
    if count > MOST_ROWS:
        notes.append(tr("The first {shown} of {count} rows are shown.").format(shown=MOST_ROWS, count=number(count)))
    if count < clusters.featureCount():
        notes.append(tr("The map's other clusters could be chance, and are not listed."))
    hidden = QgsFeatureRequest().setFilterExpression(f'({listed}) AND "observed" IS NULL')
    if has(clusters, columns.OBSERVED) and not has(clusters, columns.MEAN_IN) and any(clusters.getFeatures(hidden)):
        notes.append(tr("A dash stands for a figure that is hidden to protect privacy."))
    top = add_paragraph(layout, top, " ".join(notes), text_format(8, colour="#555555"))

    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    table.setVectorLayer(clusters)
    table.setFeatureFilter(listed)
    table.setFilterFeatures(True)
    table.setMaximumNumberOfFeatures(MOST_ROWS)
    table.setHeaderTextFormat(text_format(8.5, bold=True))
    table.setContentTextFormat(text_format(8.5))
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setGridColor(QColor(colours.GREY))
    table.setGridStrokeWidth(0.15)
    table.setCellMargin(1)
    table.setVerticalGrid(False)
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
    table.setEmptyTableBehavior(QgsLayoutTable.EmptyTableMode.ShowMessage)
    table.setEmptyTableMessage(tr("No cluster was found."))
    _add_frame(layout, table, top)
    _set_columns(table, clusters, text_width(layout), masthead.mean_unit == "%")
    while table.totalSize().height() > sum(frame.rect().height() for frame in table.frames()) + 0.01:
        _add_frame(layout, table, None)


def _add_frame(layout: QgsPrintLayout, table: QgsLayoutItemAttributeTable, top: float | None) -> None:
    """From `top` to the foot of the first page, or on a page of its own."""
    pages = layout.pageCollection()
    size, start = pages.page(0).pageSize(), 0.0
    if top is None or top > size.height() - MARGIN - SMALLEST_FRAME:
        page = QgsLayoutItemPage(layout)
        page.setPageSize(size)
        pages.addPage(page)
        start, top = page.pos().y(), MARGIN
    frame = QgsLayoutFrame(layout, table)
    frame.attemptSetSceneRect(QRectF(MARGIN, start + top, text_width(layout), size.height() - MARGIN + GAP - top))
    table.addFrame(frame)


def _set_columns(table: QgsLayoutItemAttributeTable, clusters: QgsVectorLayer, width: float, percent: bool) -> None:
    """The column of places takes the width that the others leave, and wraps its text."""
    place = next(column for column in (columns.PLACE, columns.CENTRE_ID, columns.N_LOCS) if has(clusters, column))
    kinds = clusters.uniqueValues(clusters.fields().lookupField(columns.KIND.name))
    figures = MEANS if has(clusters, columns.MEAN_IN) else COUNTS
    wanted = [columns.CLUSTER, *([] if kinds <= {"high"} else [columns.KIND]), place, dated.START_DATE, dated.END_DATE]
    shown = [column for column in (*wanted, *figures, columns.P_VALUE) if has(clusters, column)]
    made = [_column(column, {columns.CLUSTER: 0, columns.P_VALUE: 3, **figures}.get(column)) for column in shown]
    for position in (shown.index(column) for column in RATES if percent and column in shown):
        value = f"format_number(100 * {QgsExpression.quotedColumnRef(shown[position].name)}, 1, {_locale()})"
        made[position] = _heading(RATES[shown[position]], f"{value} || '%'", right=True)
    made[shown.index(place)].setWidth(1)
    table.setColumns(made)
    table.refreshAttributes()
    made[shown.index(place)].setWidth(min(110, max(25, width - table.totalSize().width())))
    table.setColumns(made)
    table.refreshAttributes()
    table.recalculateFrameSizes()


def _column(column: Column, decimals: int | None) -> QgsLayoutTableColumn:
    quoted, value = QgsExpression.quotedString, QgsExpression.quotedColumnRef(column.name)
    locale = _locale()
    if column == columns.P_VALUE:
        value = f"format_number({value}, if({value} < 0.001, 5, 3), {locale})"
    elif decimals is not None:
        value = f"format_number({value}, {decimals}, {locale})"
    elif column in (dated.START_DATE, dated.END_DATE):
        value = f"format_date({value}, {quoted(date_pattern())}, {locale})"
    elif column.words:
        cases = (f"WHEN {value} = {quoted(code)} THEN {quoted(word)}" for code, word in column.words.items())
        value = f"CASE {' '.join(cases)} END"
    return _heading(column.alias, value, right=decimals is not None)


def _heading(text: str, value: str, right: bool) -> QgsLayoutTableColumn:
    made = QgsLayoutTableColumn(text.replace(" ", "\N{NO-BREAK SPACE}"))  # QGIS would wrap it into the first row
    made.setAttribute(f"coalesce({value}, '–')")
    made.setHAlignment(Qt.AlignmentFlag.AlignRight if right else Qt.AlignmentFlag.AlignLeft)
    return made


def _locale() -> str:
    return str(QgsExpression.quotedString(reader_locale().name()))
