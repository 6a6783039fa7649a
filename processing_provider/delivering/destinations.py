"""Where an output layer goes, and how to take it back."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...ui.translation import tr
from ..declaring.outputs import HtmlFile, Sink
from ..declaring.parameters import Layer, Parameter
from ..declaring.settings import Refusal, Settings
from ..reading.snapshots import Snapshot

SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix")


@dataclass(frozen=True)
class Target:
    """A file, or a `table` within one. Both are None for a temporary layer or a database server."""

    path: Path | None = None
    table: str | None = None

    @classmethod
    def of(cls, value: Any, settings: Settings) -> Target:
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(settings.context.expressionContext())[0]
        text = str(value)
        if text.startswith("ogr:"):
            uri = QgsDataSourceUri(text.removeprefix("ogr:"))
            return cls(Path(uri.database()), uri.table()) if uri.database() else cls(Path(text.removeprefix("ogr:")))
        if text == "TEMPORARY_OUTPUT" or re.match(r"\w{2,}:", text):
            return cls()
        path, _, table = text.partition("|layername=")
        known = Path(path).suffix and QgsVectorFileWriter.driverForExtension(Path(path).suffix)
        return cls(Path(path) if known else Path(f"{path}.gpkg"), table or None)

    @property
    def format(self) -> str:
        """A .dbf file is a shapefile's table, and has its limits."""
        return "" if self.path is None else self.path.suffix.lower().replace(".dbf", ".shp")

    def overwrites(self, other: Target) -> bool:
        if self.path is None or other.path is None or self.format != other.format:
            return False
        if self.path.resolve().with_suffix("") != other.path.resolve().with_suffix(""):
            return False
        return self.table is None or other.table is None or self.table.lower() == other.table.lower()

    def remove(self) -> None:
        if self.path is None or not self.path.is_file():
            return
        if self.table is not None:
            container = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            if container is not None and container.GetLayerByName(self.table) is not None:
                container.DeleteLayer(self.table)
            return
        own = SHAPEFILE_PARTS if self.format == ".shp" else (self.path.suffix,)
        for suffix in (*own, *([] if self.format == ".gpkg" else [".qml"])):
            with suppress(OSError):
                self.path.with_suffix(suffix).unlink()


def _holding(layer: Snapshot) -> Target:
    registry = QgsProviderRegistry.instance()
    table = registry.decodeUri(layer.provider, layer.uri).get("layerName") or None
    if table is None and layer.storage == "GPKG":
        table = next((details.name() for details in registry.querySublayers(layer.uri)), None)
    return Target(layer.path, table)


def check_destinations(settings: Settings) -> None:
    """Refuses an output that would replace an input or another output."""
    given = [parameter for parameter in settings.declared.values() if settings.given(parameter)]
    outputs: list[tuple[Parameter[Any], Target]]
    outputs = [(sink, Target.of(settings.values[sink.name], settings)) for sink in given if isinstance(sink, Sink)]
    outputs += [(file, Target(settings[file])) for file in given if isinstance(file, HtmlFile)]
    taken: list[tuple[Parameter[Any], Target]] = []
    for parameter in given:
        layer = settings[parameter] if isinstance(parameter, Layer) else None
        if layer is not None and any(target.overwrites(Target(layer.path)) for _, target in outputs):
            taken.append((parameter, _holding(layer)))
    for sink, target in outputs:
        for parameter, other in taken:
            if target.overwrites(other):
                message = tr("{output} would overwrite {other}, in {path}. Save it under another name.")
                parts = {"output": settings.label(sink), "other": settings.label(parameter), "path": target.path}
                raise Refusal(message.format(**parts))
        taken.append((sink, target))
