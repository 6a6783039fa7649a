"""Tables that are put into a database which holds other data: a GeoPackage, or a server such as PostgreSQL."""

from __future__ import annotations

import re
import uuid
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsDataSourceUri, QgsFeature, QgsProviderConnectionException, QgsProviderRegistry, QgsVectorLayer

from ...ui.translation import tr
from .drafts import Draft, SaveError
from .targets import Target

STYLES = "layer_styles"


class ContainerDraft(Draft):
    """Copies tables into an existing GeoPackage or SQLite file, in one transaction.

    The file itself is not replaced, since the project may have its other tables open.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.tables: dict[str, Path] = {}  # the file in which each was made
        self._database: Any = None

    def apply(self) -> None:
        self._database = _done(gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE))
        _done(self._database.StartTransaction() == ogr.OGRERR_NONE)
        for table, file in self.tables.items():
            draft = _done(gdal.OpenEx(str(file), gdal.OF_VECTOR))
            self._copy(draft.GetLayerByName(table) or draft.GetLayer(0), table)
            if (styles := draft.GetLayerByName(STYLES)) is not None:
                self._add_styles(styles, table)

    def confirm(self) -> None:
        _done(self._database.CommitTransaction() == ogr.OGRERR_NONE)
        self._database = None

    def undo(self) -> None:
        if self._database is not None:
            with suppress(RuntimeError):  # SQLite rolls back by itself when the disk is full
                self._database.RollbackTransaction()
        self._database = None

    def _copy(self, layer: Any, name: str) -> None:
        database = self._database
        for index in reversed(range(database.GetLayerCount())):
            if database.GetLayer(index).GetName().lower() == name.lower():
                _done(database.DeleteLayer(index) == ogr.OGRERR_NONE)
        options = [f"FID={layer.GetFIDColumn()}", f"GEOMETRY_NAME={layer.GetGeometryColumn() or 'geom'}"]
        # `CopyLayer` would start a transaction of its own.
        copy = _done(database.CreateLayer(name, layer.GetSpatialRef(), layer.GetGeomType(), options))
        for definition in layer.schema:
            _done(copy.CreateField(definition) == ogr.OGRERR_NONE)
        for feature in layer:
            _insert(feature, copy, feature.GetFID())
        _done(copy.SyncToDisk() == ogr.OGRERR_NONE)

    def _add_styles(self, styles: Any, table: str) -> None:
        """The user's own styles for the table stay, though no longer as its default."""
        if (saved := self._database.GetLayerByName(STYLES)) is None:
            self._copy(styles, STYLES)
            return
        names = {style["styleName"] for style in styles}
        for style in [style for style in saved if style["f_table_name"] == table]:
            style["useAsDefault"] = False
            outcome = saved.DeleteFeature(style.GetFID()) if style["styleName"] in names else saved.SetFeature(style)
            _done(outcome == ogr.OGRERR_NONE)
        for style in styles:
            _insert(style, saved)


class ServerTable:
    """A table on a database server, and the name under which its successor is made."""

    def __init__(self, target: Target) -> None:
        self.target, self.uri = target, QgsDataSourceUri(target.uri)
        self.schema, self.name = self.uri.schema(), self.uri.table()
        self.draft_name = f"{self.name[:12]}_{uuid.uuid4().hex[:12]}"

    @cached_property
    def connection(self) -> Any:
        if (metadata := QgsProviderRegistry.instance().providerMetadata(self.target.provider)) is None:
            raise SaveError(tr('QGIS has no database provider "{name}".').format(name=self.target.provider))
        return metadata.createConnection(self.uri.uri(False), {})

    @property
    def draft_destination(self) -> str:
        uri = QgsDataSourceUri(self.uri)
        uri.setTable(self.draft_name)
        return f"{self.target.provider}://{uri.uri(False)}"

    def quoted(self, name: str) -> str:
        return ".".join('"{}"'.format(part.replace('"', '""')) for part in (self.schema, name) if part)

    def is_read_by(self, other: Target) -> bool:
        """Whether another table is this one, however the server was addressed, or is a query that names it."""
        if not other.on_server or other.provider != self.target.provider:
            return False
        theirs = ServerTable(other)
        if theirs.name.startswith("("):
            named = re.search(rf"(?<!\w){re.escape(self.name)}(?!\w)", theirs.name, re.IGNORECASE)
            return named is not None and self._place()[:-1] == theirs._place()[:-1]
        return self.name.lower() == theirs.name.lower() and self._place() == theirs._place()

    def _place(self) -> list[Any]:
        if self.target.provider != "postgres":
            return [self.uri.host().lower(), self.uri.database().lower(), self.schema.lower()]
        query = "SELECT extract(epoch FROM pg_postmaster_start_time())::text, current_database(), current_schema()"
        *server, default_schema = self.connection.executeSql(query)[0]
        return [*server, self.schema or default_schema]


class ServerDraft(Draft):
    """A table that takes its place by renaming."""

    def __init__(self, table: ServerTable) -> None:
        self.table, self._renamed = table, list[tuple[str, str]]()

    def apply(self) -> None:
        table = self.table
        if table.connection.tableExists(table.schema, table.name):
            self._rename(table.name, f"{table.draft_name}_old")
        self._rename(table.draft_name, table.name)

    def undo(self) -> None:
        while self._renamed:
            self.table.connection.renameVectorTable(self.table.schema, *reversed(self._renamed[-1]))
            self._renamed.pop()

    def discard(self) -> None:
        replaced = len(self._renamed) == 2
        with suppress(QgsProviderConnectionException, SaveError):
            self.table.connection.dropVectorTable(self.table.schema, self.table.draft_name + "_old" * replaced)

    def _rename(self, old: str, new: str) -> None:
        self.table.connection.renameVectorTable(self.table.schema, old, new)
        self._renamed.append((old, new))


class PostgresDraft(Draft):
    """Tables of one PostgreSQL database, which all take their places in one statement."""

    def __init__(self, *tables: ServerTable) -> None:
        self.tables = list(tables)

    def rehearse(self) -> None:
        """Raises if a table cannot be replaced, as when a view depends on it. It changes nothing."""
        steps = [f"DROP TABLE IF EXISTS {name}; CREATE TABLE {name} ();" for name in self._names()]
        self._execute([*steps, "RAISE SQLSTATE 'HS000'; EXCEPTION WHEN SQLSTATE 'HS000' THEN NULL;"])

    apply = rehearse

    def confirm(self) -> None:
        steps = []
        for table, name in zip(self.tables, self._names(), strict=True):
            bare = table.name.replace('"', '""')
            steps.append(
                f'DROP TABLE IF EXISTS {name}; ALTER TABLE {table.quoted(table.draft_name)} RENAME TO "{bare}";'
            )
        self._execute(steps)

    def discard(self) -> None:
        with suppress(QgsProviderConnectionException):
            self._execute([f"DROP TABLE IF EXISTS {table.quoted(table.draft_name)};" for table in self.tables])

    def _names(self) -> list[str]:
        return [table.quoted(table.name) for table in self.tables]

    def _execute(self, steps: Sequence[str]) -> None:
        quote = f"$q{uuid.uuid4().hex}$"
        wait = "SET LOCAL lock_timeout = '10s';"
        self.tables[0].connection.executeSql(f"DO {quote} BEGIN {wait} {' '.join(steps)} END {quote}")


class AppendDraft(Draft):
    """Features that are added to a table of a database, in one transaction."""

    def __init__(self, layer: QgsVectorLayer, features: list[QgsFeature]) -> None:
        self.layer, self.features, self._added = layer, features, list[int]()

    def apply(self) -> None:
        done, added = self.layer.dataProvider().addFeatures(self.features)
        if not done:
            raise SaveError(" ".join(self.layer.dataProvider().errors()))
        self._added = [feature.id() for feature in added]

    def undo(self) -> None:
        if self._added:
            self.layer.dataProvider().deleteFeatures(self._added)

    def discard(self) -> None:
        self.layer = None  # which closes it


def _insert(feature: Any, layer: Any, key: int = ogr.NullFID) -> None:
    row = ogr.Feature(layer.GetLayerDefn())
    row.SetFrom(feature)
    row.SetFID(key)
    _done(layer.CreateFeature(row) == ogr.OGRERR_NONE)


def _done(outcome: Any) -> Any:
    """GDAL raises its errors only if some plugin has asked it to."""
    if outcome is None or outcome is False:
        raise SaveError(gdal.GetLastErrorMsg())
    return outcome
