"""One pass over a layer: its cells as they are, by column, and its geometry."""

from __future__ import annotations

from collections.abc import Callable, Collection
from itertools import islice
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsWkbTypes

from ...algorithms.arrays import BoolArray, IntArray
from ...algorithms.estimates import announce
from ...algorithms.inputs.tables.layout import is_blank
from ...algorithms.limits import check_cells, check_rows
from ...algorithms.parallel import Outcome, cancellable
from ...algorithms.progress import Progress
from .bulk import read_in_bulk
from .cells import plain_cells
from .geometries import Geometries
from .sources import BATCH, Record, Source, TextReader

MANY = 20_000  # rows; a pass over fewer ends before Cancel could matter
CELL_SECONDS, SHAPE_SECONDS = 3e-6, 5e-5  # to read, check and write one, whatever the method
FOOT = 16  # rows at the end that are always kept whole
WHOLE = 1_000_000  # cells; of a smaller table every column is kept, to be searched for totals and categories


class CellGrid:
    """`cells` has at least the `columns` that were asked for. Only a table that people may have typed is `by_hand`."""

    def __init__(self, source: Source, columns: Collection[int], progress: Progress) -> None:
        check_rows(source.count, source.name)
        self.source, self.progress = source, progress
        self.by_hand = source.is_text or not source.spatial
        self.geometries = Geometries(source.kind, source.crs, progress)
        self.is_small = source.count * len(source.fields) <= WHOLE
        if self.by_hand and self.is_small:
            columns = range(len(source.fields))
        check_cells(source.count, len(set(columns)), source.name)
        shapes = source.spatial and QgsWkbTypes.geometryType(source.kind) != Qgis.GeometryType.Point
        announce(progress, source.count * (CELL_SECONDS * len(columns) + SHAPE_SECONDS * shapes))
        self.cells: dict[int, list[Any]] = {column: [] for column in columns}
        self._head: list[Record] = []
        self._foot: list[Record] = []
        if (bulk := read_in_bulk(source.layer, list(self.cells), progress)) is not None:
            keys, xy, self.cells = bulk
            self.geometries.extend(xy)
        self.keys: IntArray = keys if bulk else np.array(self._read(), dtype=np.int64)

    def __len__(self) -> int:
        return len(self.keys)

    @property
    def is_whole(self) -> bool:
        return len(self.cells) == len(self.source.fields)

    def columns(self, columns: Collection[int]) -> list[list[Any]]:
        """Any columns. Those that were not kept cost another pass."""
        if unread := [column for column in columns if column not in self.cells]:
            check_cells(len(self), len(self.cells) + len(unread), self.source.name)
            keys: list[int] = []
            read: dict[int, list[Any]] = {column: [] for column in unread}
            records = self.source.records(unread)
            while batch := list(islice(records, BATCH)):
                self.progress.update(1)
                _append(batch, keys, read)
            order = np.argsort(keys)
            rows = order[np.searchsorted(keys, self.keys, sorter=order).clip(max=len(keys) - 1)].tolist()
            self.cells |= {column: plain_cells(list(map(cells.__getitem__, rows))) for column, cells in read.items()}
        return [self.cells[column] for column in columns]

    def work(self, function: Callable[..., Outcome], *given: Any, **named: Any) -> Outcome:
        """A call that goes through all the rows, and that Cancel need not wait for."""
        return function(*given, **named) if len(self) < MANY else cancellable(self.progress, function, *given, **named)

    def head(self) -> list[list[Any]]:
        """The first rows of a table `by_hand`, whole."""
        return self._still_there(self._head, self.keys[:BATCH])

    def foot(self, count: int) -> list[list[Any]]:
        """Its last rows, whole: at least `count`, if it has as many."""
        keys = self.keys[-count:]
        if self.is_whole:
            return [list(row) for row in zip(*(self.cells[c][-count:] for c in sorted(self.cells)), strict=True)]
        rows = self._still_there(self._foot, keys)
        return rows if len(rows) == len(keys) else self._still_there(self.source.records(), keys)

    def drop(self, rows: BoolArray) -> None:
        kept = np.flatnonzero(~rows).tolist()
        self.keys = self.keys[kept]
        if self.source.spatial:
            self.geometries = self.geometries.take(kept)
        self.cells = {column: [cells[row] for row in kept] for column, cells in self.cells.items()}

    def _read(self) -> list[int]:
        source, probe = self.source, next(iter(self.cells), 0)
        records = source.records(None if self.by_hand else list(self.cells))
        keys: list[int] = []
        while batch := list(islice(records, BATCH)):
            self.progress.update(min(len(keys) / max(source.count, 1), 1))
            if self.by_hand and source.fields:
                if not _all_show(list(map(itemgetter(probe), map(itemgetter(1), batch)))):
                    batch = [each for each in batch if not _is_empty(each)]
                self._head, self._foot = self._head or batch, self._foot[-FOOT:] + batch
            _append(batch, keys, self.cells)
            for _, _, geometry in batch if source.spatial else ():
                self.geometries.append(geometry)
        if not isinstance(source.reader, TextReader):
            self.cells = {column: plain_cells(cells) for column, cells in self.cells.items()}
        return keys

    @staticmethod
    def _still_there(records: Any, keys: IntArray) -> list[list[Any]]:
        wanted = set(keys.tolist())
        return [plain_cells(row) for key, row, _ in records if key in wanted]


def _append(batch: list[Record], keys: list[int], columns: dict[int, list[Any]]) -> None:
    keys.extend(map(itemgetter(0), batch))
    rows = list(map(itemgetter(1), batch))
    for column, cells in columns.items():
        cells.extend(map(itemgetter(column), rows))


def _all_show(cells: list[Any]) -> bool:
    """A quick proof that none of the cells is blank."""
    return all(cells) and (type(cells[0]) is not str or all(map(str.strip, map(str, cells))))


def _is_empty(record: Record) -> bool:
    return record[2] is None and is_blank(plain_cells(record[1]))
