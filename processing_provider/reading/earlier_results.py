"""The fields that one of our own algorithms wrote, when its output is the input of the next."""

from __future__ import annotations

from collections.abc import Sequence

from ...algorithms.arrays import FloatArray
from ...algorithms.errors import InputError
from ...ui.results import Column
from ..declaring.parameters import Holds
from .cells import read_cells
from .table import InputTable


def earlier_results(table: InputTable, wanted: Sequence[Column]) -> dict[Column, FloatArray]:
    """The table's values of these numeric columns. It is empty unless the table has all of them, as numbers."""
    source = table.sheet.source
    if not {column.name for column in wanted} <= set(source.names):
        return {}
    found = {}
    for column in wanted:
        (cells,) = table.sheet.grid.columns([source.column(column.name)])
        try:
            found[column] = read_cells(cells, column.name, Holds.NUMBER, source.decimal)[0][table.rows]
        except InputError:
            return {}
    return found
