"""The kinds of style. Expressions name fields as `{name}`, because a shapefile may have shortened them."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCallout,
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedRenderer,
    QgsSimpleLineCallout,
    QgsSimpleLineSymbolLayer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from .. import colours
from ..masthead import Masthead
from ..translation import tr

CROWDED = 2000  # features; beyond it outlines and large markers would hide the colours
ROOMY = (  # whether a polygon is as large as a square of a fifteenth of the map's longer side
    "sqrt(area(if(@layer_crs = @map_crs, $geometry, transform($geometry, @layer_crs, 'WKT:' || @map_crs_wkt))))"
    " > max(@map_extent_width, @map_extent_height) / 15"
)


@dataclass(frozen=True)
class Names:
    """The names under which fields were written, where they differ from the declared ones."""

    written: Mapping[str, str] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        return self.written.get(name, name)

    def bind(self, expression: str) -> str:
        """Puts each field's quoted name in the place of `{name}`."""
        known = [re.escape(name) for name in sorted(self.written, key=len, reverse=True)]
        pattern = r"\{(" + "|".join([*known, r"\w+"]) + r")\}"
        return re.sub(pattern, lambda match: QgsExpression.quotedColumnRef(self[match[1]]), expression)


@dataclass(frozen=True)
class Look:
    """One entry of a legend. A `colour` of None leaves a polygon hollow. Sizes are in millimetres."""

    label: str
    colour: str | None
    outline: str = colours.GREY
    width: float = 0.15
    dashed: bool = False
    size: float = 2.4
    shape: str = "circle"
    pattern: str = "solid"  # of a polygon's fill, by QGIS's name for the brush

    def symbol(self, layer: QgsVectorLayer) -> QgsSymbol:
        crowded = layer.featureCount() > CROWDED and self.colour is not None
        line = "dash" if self.dashed else "solid"
        outline = {"outline_color": self.colour if crowded else self.outline, "outline_width": str(self.width)}
        fill = {"color": self.colour or "transparent", "outline_style": line, **outline}
        if layer.geometryType() == Qgis.GeometryType.Point:
            if crowded and self.colour == colours.NEUTRAL:  # without its outline, so pale a dot would vanish
                fill["color"] = fill["outline_color"] = self.outline
            return QgsMarkerSymbol.createSimple({"name": self.shape, "size": str(self.size / (1 + crowded)), **fill})
        if layer.geometryType() == Qgis.GeometryType.Line:
            stroke = {"line_color": self.colour or self.outline, "line_width": str(max(self.width, 0.3))}
            return QgsLineSymbol.createSimple({"line_style": line, **stroke})
        return QgsFillSymbol.createSimple({"style": self.pattern if self.colour else "no", **fill})


NO_FIGURE = Look(tr("No figure shown"), colours.GREY, pattern="dense6")
LEFT_OUT = Look(tr("Left out of the analysis"), colours.ABSENT, dashed=True, size=1.8)


Renderer = Callable[[QgsVectorLayer, Names], QgsFeatureRenderer]


@dataclass(frozen=True)
class Style:
    """A named renderer, with `labels` and the order of drawing (`on_top`: larger is later) as expressions.

    `finish` sets whatever else the layer needs, such as its temporal properties.
    """

    name: str
    renderer: Renderer
    labels: str | None = None
    on_top: str | None = None
    finish: Callable[[QgsVectorLayer, Names], None] | None = None
    masthead: Masthead | None = None

    def apply(self, layer: QgsVectorLayer, names: Names) -> None:
        if layer.isSpatial():
            renderer = self.renderer(layer, names)
            if self.on_top is not None:
                clause = QgsFeatureRequest.OrderByClause(names.bind(self.on_top), True, True)
                renderer.setOrderBy(QgsFeatureRequest.OrderBy([clause]))
                renderer.setOrderByEnabled(True)
            layer.setRenderer(renderer)
            layer.setLabeling(_labeling(names.bind(self.labels), layer) if self.labels else None)
            layer.setLabelsEnabled(self.labels is not None)
        if self.masthead is not None:
            self.masthead.keep_in(layer)
        if self.finish is not None:
            self.finish(layer, names)


def uniform(look: Look) -> Renderer:
    return lambda layer, names: QgsSingleSymbolRenderer(look.symbol(layer))


def categorised(column: str, looks: Mapping[Any, Look]) -> Renderer:
    """A look for each value of a column. The key None stands for NULL and for all other values."""

    def renderer(layer: QgsVectorLayer, names: Names) -> QgsFeatureRenderer:
        categories = [
            QgsRendererCategory("" if value is None else value, look.symbol(layer), look.label)
            for value, look in looks.items()
        ]
        return QgsCategorizedSymbolRenderer(names[column], categories)

    return renderer


def ruled(looks: Mapping[str, Look]) -> Renderer:
    """A look for each filter expression; "ELSE" takes the features that no other does."""

    def renderer(layer: QgsVectorLayer, names: Names) -> QgsFeatureRenderer:
        root = QgsRuleBasedRenderer.Rule(None)
        for expression, look in looks.items():
            root.appendChild(QgsRuleBasedRenderer.Rule(look.symbol(layer), 0, 0, names.bind(expression), look.label))
        return QgsRuleBasedRenderer(root)

    return renderer


def intervals(expression: str, breaks: Sequence[float]) -> list[str]:
    """The rules for classes of a value: below the first break, between each two, and from the last up."""
    inner = [f"{expression} >= {low!r} AND {expression} < {high!r}" for low, high in pairwise(breaks)]
    return [f"{expression} < {breaks[0]!r}", *inner, f"{expression} >= {breaks[-1]!r}"]


def graduated(
    expression: str, breaks: Sequence[float], labels: Sequence[str], shades: Sequence[str], **look: Any
) -> dict[str, Look]:
    """A look for each of the `intervals`. They are spread evenly over the `shades`, and share the rest of a `look`."""
    spread = [shades[round(index)] for index in np.linspace(0, len(shades) - 1, len(labels))]
    classes = zip(intervals(expression, breaks), labels, spread, strict=True)
    return {rule: Look(label, shade, **look) for rule, label, shade in classes}


def text_format(size: float, bold: bool = False, colour: str = colours.INK) -> QgsTextFormat:
    text = QgsTextFormat()
    text.setSize(size)
    text.setForcedBold(bold)
    text.setColor(QColor(colour))
    return text


def _leader() -> QgsSimpleLineCallout:
    """It ends in a dot, and has a white edge so that it shows on dark places."""
    dot = QgsMarkerLineSymbolLayer()
    dot.setPlacements(Qgis.MarkerLinePlacement.LastVertex)
    dot.setSubSymbol(QgsMarkerSymbol.createSimple({"color": colours.INK, "outline_color": "white", "size": "1"}))
    line = QgsLineSymbol.createSimple({"line_color": "white", "line_width": "0.55"})
    line.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor(colours.INK), 0.2))
    line.appendSymbolLayer(dot)
    callout = QgsSimpleLineCallout()
    callout.setEnabled(True)
    callout.setAnchorPoint(QgsCallout.AnchorPoint.PointOnSurface)
    callout.setLineSymbol(line)
    return callout


def _labeling(expression: str, layer: QgsVectorLayer) -> QgsVectorLayerSimpleLabeling:
    text = text_format(9, bold=True)
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    settings = QgsPalLayerSettings()
    settings.fieldName = expression
    settings.isExpression = True
    settings.setFormat(text)
    if layer.geometryType() == Qgis.GeometryType.Line:
        settings.placement = Qgis.LabelPlacement.Line
    elif layer.geometryType() == Qgis.GeometryType.Polygon:
        # A label would hide a small cluster, so it stands outside, at the end of a line. A large one has it inside,
        # where it cannot be taken for a neighbour's.
        settings.placement = Qgis.LabelPlacement.Horizontal
        settings.dist = 2.5
        outside = QgsProperty.fromExpression(f"if({ROOMY}, 'no', 'force')")
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.PolygonLabelOutside, outside)
        drawn = QgsProperty.fromExpression(f"if({ROOMY}, false, true)")
        settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.CalloutDraw, drawn)
        settings.setCallout(_leader())
    return QgsVectorLayerSimpleLabeling(settings)
