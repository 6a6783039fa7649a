"""What an output is to replace, and what an input occupies: a file, a table in a file, or a table on a server."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
)
from qgis.PyQt.QtCore import QUrl

TEMPORARY = "TEMPORARY_OUTPUT"
SQLITE = (".sqlite", ".db")
DATABASE_FILES = (".gpkg", *SQLITE)
COMPANIONS = {
    ".shp": (".shx", ".dbf", ".prj", ".cpg", ".qix", ".qpj", ".sbn", ".sbx"),
    ".dbf": (".shp", ".shx", ".prj", ".cpg"),
    ".tab": (".dat", ".map", ".id", ".ind"),
    ".mif": (".mid",),
    ".gml": (".xsd", ".gfs"),
    ".csv": (".csvt",),
}


@dataclass(frozen=True)
class Target:
    """A `path`, perhaps with a `table` in it; or a table at the `uri` of a database `provider`; or else temporary."""

    text: str = ""  # as it was given
    path: Path | None = None
    table: str | None = None
    provider: str = "ogr"
    uri: str = ""
    appending: QgsRemappingSinkDefinition | None = None

    @classmethod
    def of_output(cls, value: Any, context: QgsProcessingContext) -> Target:
        """Reads an output layer's destination as QGIS does, and `file|layername=table` as users mean it."""
        appending = None
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            appending, value = value.remappingDefinition() if value.useRemapping() else None, value.sink
        text = value.valueAsString(context.expressionContext())[0] if isinstance(value, QgsProperty) else str(value)
        text = QUrl(text).toLocalFile() if text.startswith("file:") else text
        if text in ("", TEMPORARY) or text.startswith(("memory:", "/vsi")):
            return cls(text)
        provider, uri = (
            found.groups() if (found := re.match(r"(\w{3,}):(?://)?(.*)", text, re.DOTALL)) else ("ogr", text)
        )
        parts = QgsDataSourceUri(uri if found else "")
        if provider != "ogr":
            provider = "postgres" if provider == "postgis" else provider
            path = Path(parts.database()) if provider == "spatialite" else None
            return cls(text, path, parts.table(), provider, uri, appending)
        if parts.database():
            return cls(text, Path(parts.database()), parts.table() or None, uri=uri, appending=appending)
        file, _, table = uri.partition("|layername=")
        return cls(text, _with_extension(file), table.partition("|")[0] or None, appending=appending)

    @classmethod
    def of_input(cls, provider: str, uri: str) -> Target:
        registry = QgsProviderRegistry.instance()
        parts = registry.decodeUri(provider, uri)
        if not parts.get("path"):
            return cls(uri, None, QgsDataSourceUri(uri).table() or None, provider, uri)
        path, table = Path(parts["path"]), parts.get("layerName") or None
        if table is None and provider == "ogr" and path.suffix.lower() in DATABASE_FILES:
            layers, number = registry.querySublayers(str(path)), parts.get("layerId") or 0
            table = next((details.name() for details in layers if details.layerNumber() == number), None)
        if table is not None and path.is_dir() and (path / f"{table}.shp").exists():
            path, table = path / f"{table}.shp", None
        return cls(uri, path, table, provider, uri)

    @property
    def format(self) -> str:
        return "" if self.path is None else self.path.suffix.lower()

    @property
    def on_server(self) -> bool:
        return self.provider != "ogr" and self.table is not None

    @property
    def layer_source(self) -> str:
        """What opens the finished output."""
        if self.path is None or self.on_server:
            return self.text
        return str(self.path) if self.table is None else f"{self.path}|layername={self.table}"

    def files(self) -> list[Path]:
        """The file, and those that belong to it. They need not exist."""
        if self.path is None:
            return []
        endings = [spelling for each in COMPANIONS.get(self.format, ()) for spelling in (each, each.upper())]
        endings += [self.format.upper()] * (self.format in (".shp", ".tab") and self.path.suffix == self.format)
        journals = ("-wal", "-shm", "-journal") if self.format in DATABASE_FILES else ()
        return [self.path, *map(self.path.with_suffix, endings), *(Path(f"{self.path}{each}") for each in journals)]

    def shares_a_file_with(self, other: Target) -> bool:
        """Two tables of one GeoPackage share none."""
        if self.table is not None and other.table is not None and self.format in DATABASE_FILES:
            return self.table.lower() == other.table.lower() and same_file(self.files()[0], other.path)
        named = [Path(self.text)] if self.text.lower().endswith(".dbf") else []  # QGIS adds .shp, but this was meant
        theirs = {_identity(path) for path in other.files()}
        return any(_identity(path) in theirs for path in (*self.files(), *named))


def same_file(one: Path | None, other: Path | None) -> bool:
    return one is not None and other is not None and _identity(one) == _identity(other)


def _identity(path: Path) -> tuple[Any, ...]:
    """Equal for two names of one file. A file yet to be made goes by its name in any case, as on Windows and macOS."""
    real = Path(os.path.realpath(path))
    with suppress(OSError):
        status = real.stat()
        return (status.st_dev, status.st_ino) if status.st_ino else (str(real).casefold(),)
    return (str(real).casefold(),) if real.parent == real else (*_identity(real.parent), real.name.casefold())


def _with_extension(name: str) -> Path:
    """QGIS adds .gpkg to a name whose extension it does not know, and the driver's own to .dbf or .json."""
    suffix = Path(name).suffix.lower()
    if not (driver := suffix and QgsVectorFileWriter.driverForExtension(suffix)):
        return Path(f"{name}.gpkg")
    details = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, details)
    own = details.ext.split()
    if suffix in (".shp", ".tab") and suffix[1:] in own:  # whose drivers write every extension in lower case
        return Path(name).with_suffix(suffix)
    return Path(name if not own or suffix[1:] in own else f"{name}.{own[0]}")
