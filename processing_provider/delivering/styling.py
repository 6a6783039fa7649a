"""Styles an output: in memory, in its saved file, and when QGIS loads it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

from ...ui.styles import Names, Style
from ...ui.translation import tr
from ..declaring.log import Log
from .databases import STYLES
from .sinks import LayerSink, check_whole
from .targets import Target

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

    def save_in_geopackage(self, layer: QgsVectorLayer) -> int:
        """Returns the number of styles."""
        save, names = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase), set()
        for name, first in self._in_turn(layer):
            save(name, "", first, "")
            names.add(name)
        return len(names)

    def save_beside(self, layer: QgsVectorLayer, path: Path) -> None:
        """A .qml file holds only the first style."""
        for _, first in self._in_turn(layer):
            if first:
                layer.saveNamedStyle(str(path))

    def _in_turn(self, layer: QgsVectorLayer) -> Iterator[tuple[str, bool]]:
        """Gives the layer each style, the first one last, and yields its name and whether it is the first."""
        for name, alias in self.aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(name), alias)
        for style in (*self.styles[1:], *self.styles[:1]):
            style.apply(layer, self.names)
            yield style.name, style is self.styles[0]
        if not self.styles:
            yield layer.name(), True


class OnLoading(QgsProcessingLayerPostProcessorInterface):
    """Processing loads a file without its saved style."""

    alive: deque[OnLoading] = deque(maxlen=2000)  # noqa: RUF012 - QGIS does not keep the Python half of the object

    def __init__(self, appearance: Appearance) -> None:
        super().__init__()
        self.appearance = appearance
        self.alive.append(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        if isinstance(layer, QgsVectorLayer):
            self.appearance.apply(layer)
            layer.triggerRepaint()


def keep_styles(sink: LayerSink, source: str, draft: Path | None, appearance: Appearance, log: Log) -> None:
    """Styles a temporary layer, or the `draft` of a file."""
    context, target = sink.context, sink.target
    if (temporary := context.temporaryLayerStore().mapLayer(source)) is not None:
        appearance.apply(temporary)
    if draft is None or target.path is None or target.format in UNSTYLED_FORMATS:
        return
    if target.format != ".gpkg":
        if target.table is not None:
            return  # a .qml file would style the file's other tables too
        if (owner := sink.staging.destinations.other_owner_of_style(target.path)) is not None:
            message = tr('The style of "{output}" is not saved, as {style} belongs to {file}. Choose another name.')
            log.warn(message.format(output=sink.title, style=owner.with_suffix(".qml").name, file=owner.name))
            return
    options = QgsVectorLayer.LayerOptions(context.transformContext(), False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(Target(path=draft, table=target.table).layer_source, sink.title, "ogr", options)
    try:
        if not layer.isValid():
            return  # some formats can only be written
        if target.format == ".gpkg":
            count = appearance.save_in_geopackage(layer)
        else:
            appearance.save_beside(layer, draft.with_suffix(".qml"))
    finally:
        del layer  # which closes the file
    check_whole(*((draft, count, STYLES) if target.format == ".gpkg" else (draft.with_suffix(".qml"),)))
