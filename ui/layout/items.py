"""Text and boxes on a page. Lengths are in millimetres."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsLayoutItemLabel, QgsLayoutUtils, QgsPrintLayout, QgsTextFormat, QgsTextRenderer
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

MARGIN, GAP = 12, 2.5


def placed(item: Any, box: QRectF) -> Any:
    item.layout().addLayoutItem(item)
    item.attemptSetSceneRect(box)
    return item


def text_width(layout: QgsPrintLayout) -> float:
    return float(layout.pageCollection().page(0).rect().width()) - 2 * MARGIN


def add_paragraph(layout: QgsPrintLayout, top: float, text: str, style: QgsTextFormat, shade: str = "") -> float:
    """A label across the page, as high as its text needs. Returns where the next item can begin."""
    if not text:
        return top
    padding, width = 1.5 if shade else 0, text_width(layout)
    context = QgsLayoutUtils.createRenderContextForLayout(layout, None, 600)
    room = (width - 2 * padding - 1) * context.scaleFactor()
    lines = QgsTextRenderer.wrappedText(context, text, room, style)
    height = QgsTextRenderer.textHeight(context, style, lines) / context.scaleFactor() + 2 * padding + 0.5
    label = placed(QgsLayoutItemLabel(layout), QRectF(MARGIN, top, width, height))
    label.setText(re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", r"[% '\g<0>' %]", text))  # or QGIS would evaluate them
    label.setTextFormat(style)
    label.setMargin(padding)
    label.setBackgroundEnabled(bool(shade))
    label.setBackgroundColor(QColor(shade or "white"))
    return top + height + (GAP if shade else 1)
