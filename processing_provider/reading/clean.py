"""A whole table as the plugin reads it, apart from any analysis."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.inputs.tables.headings import mentions
from ...algorithms.inputs.tables.ids import as_texts
from ...algorithms.inputs.tables.numbers import read_numbers
from ...algorithms.progress import SILENT, Progress
from .grid import CellGrid
from .other_rows import Cleaning
from .snapshots import Snapshot
from .sources import open_layer

_CODE = re.compile(r"0\d.*|\d{16,}")  # which a number would spoil


@dataclass(frozen=True)
class CleanTable:
    """The rows of data under their real headings. `cleaning` says what was left out, and why."""

    grid: CellGrid
    cleaning: Cleaning

    def __len__(self) -> int:
        return len(self.grid)

    @property
    def name(self) -> str:
        return self.grid.source.name

    @property
    def headings(self) -> list[str]:
        """Each can be given to a parameter that takes a field."""
        return self.grid.source.names

    def cells(self, heading: str) -> list[Any]:
        """A column as it is stored: text, numbers, dates and None."""
        return self.grid.cells[self.grid.source.column(heading)]

    def typed(self, heading: str) -> tuple[type, Any]:
        """A column's type (int, float, datetime.date or str) and its values.

        It stays text if it holds codes, or if only its use could tell what it means, as with 1.234.
        """
        return self.grid.work(self._typed, heading)

    def _typed(self, heading: str) -> tuple[type, Any]:
        source, cells = self.grid.source, self.cells(heading)
        distinct = set(cells) - {None}
        if distinct and all(isinstance(cell, datetime.date) for cell in distinct):
            return datetime.date, cells
        texts = [cell.strip() for cell in distinct if isinstance(cell, str)]
        coded = source.column(heading) == self.cleaning.ids or mentions(heading, "code")
        if not (texts and (coded or any(map(_CODE.fullmatch, texts)))):
            try:
                values = read_numbers(cells, heading, decimal=source.decimal).values
                if np.array_equal(values, read_numbers(cells, heading, counts=True, decimal=".").values, True):
                    known = values[~np.isnan(values)]
                    if len(known) and np.isfinite(known).all():
                        return (float if (known % 1).any() or np.abs(known).max() > 2**53 else int), values
            except InputError:
                pass
        return str, [text or None for text in as_texts(cells)]


def read_table(
    layer: Snapshot, ids: str | None = None, wanted: Sequence[str] = (), progress: Progress = SILENT
) -> CleanTable:
    """The table in a layer or a file. The field of `ids`, if it is known, helps to find totals.

    The `wanted` fields help to find the header. Raises `Refusal` or `InputError` if the table cannot be read.
    """
    source = open_layer(layer, [*filter(None, [ids]), *wanted])
    grid = CellGrid(source, range(len(source.fields)), progress)
    return CleanTable(grid, Cleaning(grid, {}, source.column(ids) if ids else None).apply())
