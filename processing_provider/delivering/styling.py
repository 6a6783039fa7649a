"""Styles an output: in memory, in its saved file, and when QGIS loads it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ...ui.results import ResultLayer
from ...ui.styles import Names, Style
from .destinations import Target

if TYPE_CHECKING:
    from ..running.run import Run

UNSTYLED_FORMATS = (".csv", ".xlsx", ".ods")


@dataclass(frozen=True)
class Appearance:
    styles: Sequence[Style]
    aliases: Mapping[str, str]
    names: Names

    def apply(self, layer: QgsVectorLayer) -> None:
        """Leaves the first style current, and the others under Styles in the layer's menu."""
        # The style manager is never held, as in a worker thread PyQt can mistake it for an earlier, dead one.
        for name, first in self._in_turn(layer):
            if first:
                layer.styleManager().renameStyle(layer.styleManager().currentStyle(), name)
            else:
                layer.styleManager().addStyleFromLayer(name)

    def save(self, layer: QgsVectorLayer, target: Target) -> None:
        """A GeoPackage holds every style; another format gets the first, in a .qml file beside it."""
        save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
        for name, first in self._in_turn(layer):
            if target.format == ".gpkg":
                save(name, "", first, "")
            elif first:
                layer.saveNamedStyle(layer.styleURI())

    def _in_turn(self, layer: QgsVectorLayer) -> Iterator[tuple[str, bool]]:
        """Gives the layer each style, the first one last, and yields its name and whether it is the first."""
        for name, alias in self.aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        for style in (*self.styles[1:], *self.styles[:1]):
            style.apply(layer, self.names)
            yield style.name, style is self.styles[0]
        if not self.styles:
            yield layer.name(), True


class _OnLoading(QgsProcessingLayerPostProcessorInterface):
    """Processing loads a file without its saved style."""

    alive: deque[_OnLoading] = deque(maxlen=2000)  # noqa: RUF012 - QGIS does not keep the Python half of the object

    def __init__(self, appearance: Appearance) -> None:
        super().__init__()
        self.appearance = appearance
        self.alive.append(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        if isinstance(layer, QgsVectorLayer):
            self.appearance.apply(layer)
            layer.triggerRepaint()


def keep_styles(run: Run, destination: str, result: ResultLayer, names: Names, aliases: Mapping[str, str]) -> None:
    appearance = Appearance(result.styles, aliases, names)
    context = run.context
    if (temporary := context.temporaryLayerStore().mapLayer(destination)) is not None:
        appearance.apply(temporary)
        return
    saved = Target.of(destination, run)
    if saved.path is not None and saved.format not in UNSTYLED_FORMATS:
        options = QgsVectorLayer.LayerOptions(context.transformContext(), False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(destination, result.title, "ogr", options)
        if layer.isValid():
            appearance.save(layer, saved)
    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_OnLoading(appearance))
