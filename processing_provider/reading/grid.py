"""One pass over a layer: its cells as they are, by column, and its geometry."""

from __future__ import annotations

from collections.abc import Collection
from itertools import islice
from typing import Any

import numpy as np

from ...algorithms.arrays import BoolArray, IntArray
from ...algorithms.inputs.tables.layout import is_blank
from ...algorithms.limits import check_rows
from ...algorithms.progress import Progress
from .bulk import read_in_bulk
from .cells import plain_cells
from .geometries import Geometries
from .sources import Record, Source

BATCH = 2048  # rows
WHOLE = 1_000_000  # cells; of a smaller table every column is kept, to be searched for totals and categories


class Grid:
    """`cells` has at least the `columns` that were asked for. Only a table that people may have typed is `by_hand`."""

    def __init__(self, source: Source, columns: Collection[int], progress: Progress) -> None:
        check_rows(source.count, source.name)
        self.source, self._progress = source, progress
        self.by_hand = source.is_text or not source.spatial
        self.geometries = Geometries(source.kind, source.crs)
        if self.by_hand and source.count * len(source.fields) <= WHOLE:
            columns = range(len(source.fields))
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
            wanted, records = set(self.keys.tolist()), self.source.records(unread)
            rows = {key: [row[column] for column in unread] for key, row, _ in records if key in wanted}
            for index, column in enumerate(unread):
                self.cells[column] = plain_cells([rows[key][index] for key in self.keys.tolist()])
        return [self.cells[column] for column in columns]

    def head(self) -> list[list[Any]]:
        """The first rows of a table `by_hand`, whole."""
        return self._still_there(self._head, self.keys[:BATCH])

    def foot(self, count: int) -> list[list[Any]]:
        """Its last rows, whole: at least `count`, if it has as many."""
        keys = self.keys[-count:]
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
            self._progress.update(min(len(keys) / max(source.count, 1), 1))
            if self.by_hand and source.fields:
                batch = [each for each in batch if _shows(each[1][probe]) or not _is_empty(each)]
                self._head, self._foot = self._head or batch, self._foot[-BATCH:] + batch
            keys += [key for key, _, _ in batch]
            for _, _, geometry in batch if source.spatial else ():
                self.geometries.append(geometry)
            for column, cells in self.cells.items():
                cells.extend(plain_cells([row[column] for _, row, _ in batch]))
        return keys

    @staticmethod
    def _still_there(records: Any, keys: IntArray) -> list[list[Any]]:
        wanted = set(keys.tolist())
        return [plain_cells(row) for key, row, _ in records if key in wanted]


def _shows(cell: Any) -> bool:
    return bool(cell and (type(cell) is not str or not cell.isspace()))


def _is_empty(record: Record) -> bool:
    return record[2] is None and is_blank(plain_cells(record[1]))
