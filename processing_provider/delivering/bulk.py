"""Fills a new GeoPackage table with very many features by SQL, four times as fast as feature by feature.

Invariant: QGIS has made the empty table in a draft that nothing else has open, and the table ends as if QGIS had
filled it: with the same rows, feature count and extent, and with a spatial index that GDAL builds afterwards.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...algorithms.progress import Progress
from ...ui.blocking import interruptible
from ...ui.packed import PackedGeometries
from ...ui.results import ResultLayer
from ...ui.translation import tr
from .drafts import SaveError
from .targets import Target

FEWEST = 20_000  # features; fewer are written in a moment anyway
FEWEST_INDEXED_LATE = 400_000  # features; closing a file of so many takes a second
CHUNK = 20_000
MOST_VARIABLES = 999  # in one statement, as older SQLite allows
INSERTED = 0.5  # of the progress; the index takes the rest
INDEXED_PER_SECOND = 700_000


def bulk_filler(layer: ResultLayer, target: Target, progress: Progress) -> Callable[[Path], int] | None:
    """What fills the draft of the `target`; None if the layer is to be written feature by feature."""
    geometries = layer.shapes.geometries if layer.shapes else None
    if not (isinstance(geometries, PackedGeometries) and len(layer) >= FEWEST):
        return None
    plain = all(column.kind in (int, float, str) for column in layer.values)
    new_table = target.format == ".gpkg" and target.provider == "ogr" and target.appending is None
    return partial(_fill, layer, geometries, progress) if plain and new_table else None


def late_indexer(layer: ResultLayer, target: Target, progress: Progress) -> Callable[[Path], int] | None:
    """What indexes a very large GeoPackage once it is written. Closing it would do the same, but ignore Cancel."""

    def index(file: Path) -> int:
        _spatial_index(file, "Create", *_last_table(file)[:2], progress, len(layer) / INDEXED_PER_SECOND)
        return 0

    whole_file = target.format == ".gpkg" and target.table is None and target.appending is None
    return index if whole_file and layer.shapes and len(layer) >= FEWEST_INDEXED_LATE else None


def _fill(layer: ResultLayer, geometries: PackedGeometries, progress: Progress, file: Path) -> int:
    """The file's last table, which is empty, gets the layer's rows."""
    table, column, srs = _last_table(file)
    _spatial_index(file, "Disable", table, column, progress.part(0, 0))
    with _opened(file) as database:
        _insert(database, table, srs, layer, geometries, progress.part(0, INSERTED))
        database.commit()
    _spatial_index(file, "Create", table, column, progress.part(INSERTED, 1), len(layer) / INDEXED_PER_SECOND)
    return len(layer)


def _last_table(file: Path) -> tuple[str, str, int]:
    with _opened(file) as database:
        query = "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns ORDER BY rowid DESC"
        if (row := database.execute(query).fetchone()) is None:
            raise SaveError(tr("it could not be written to its end"))
        return tuple(row)


@contextmanager
def _opened(file: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(sqlite3.connect(file)) as database:
            yield database
    except sqlite3.Error as error:
        raise SaveError(str(error)) from None


def _insert(
    database: sqlite3.Connection,
    table: str,
    srs: int,
    layer: ResultLayer,
    geometries: PackedGeometries,
    progress: Progress,
) -> None:
    query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = database.execute(query, [table]).fetchall()  # which would count the features one at a time
    for name, _ in triggers:
        database.execute(f"DROP TRIGGER {_quoted(name)}")
    header = struct.pack("<2sBBi", b"GP", 0, 1, srs)  # version 0; little-endian, and without an envelope
    low, high = np.full(2, np.inf), np.full(2, -np.inf)
    for start in range(0, len(layer), CHUNK):
        progress.update(start / len(layer))
        rows = slice(start, start + CHUNK)
        cells = [column.cells(values[rows]) for column, values in layer.values.items()]
        _insert_rows(database, table, [geometries.wkb(rows, header), *cells])
        west, south, east, north = geometries.bounds(rows).T
        low, high = np.minimum(low, (west.min(), south.min())), np.maximum(high, (east.max(), north.max()))
    extent = "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?"
    database.execute(extent, [*low.tolist(), *high.tolist(), table])
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?", [len(layer), table])
    for _, definition in triggers:
        database.execute(definition)


def _insert_rows(database: sqlite3.Connection, table: str, columns: list[list[Any]]) -> None:
    """The table's first column, the feature id, is left to SQLite. A statement of many rows halves the time."""
    cells, width = list(chain.from_iterable(zip(*columns, strict=True))), len(columns)
    step = width * max(1, MOST_VARIABLES // width)
    for start in range(0, len(cells), step):
        some = cells[start : start + step]
        rows = ",".join([f"(NULL{',?' * width})"] * (len(some) // width))
        # A table's name cannot be a parameter, so it is quoted. Every value is one.
        database.execute(f"INSERT INTO {_quoted(table)} VALUES {rows}", some)  # noqa: S608 # nosec B608


def _spatial_index(file: Path, action: str, table: str, column: str, progress: Progress, seconds: float = 1) -> None:
    dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR | gdal.OF_UPDATE)
    try:
        if dataset is None:
            raise SaveError(gdal.GetLastErrorMsg())
        names = ", ".join("'" + name.replace("'", "''") + "'" for name in (table, column))
        with interruptible(progress, seconds, dataset.AbortSQL):
            answer = dataset.ExecuteSQL(f"SELECT {action}SpatialIndex({names})")
            done = answer is not None and answer.GetNextFeature().GetField(0)
            dataset.ReleaseResultSet(answer)
        if not done:
            raise SaveError(gdal.GetLastErrorMsg())
    finally:
        dataset = None  # which closes the file, even while a traceback holds this frame


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
