"""Leaves out the rows of a spreadsheet that are not data: units, repeats of the header, totals and footnotes."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any, Protocol

import numpy as np

from ...algorithms.arrays import AnyArray, BoolArray, FloatArray
from ...algorithms.errors import InputError, listing
from ...algorithms.inputs.tables import layout
from ...algorithms.inputs.tables.ids import as_text
from ...algorithms.inputs.tables.numbers import read_numbers
from ...algorithms.inputs.tables.totals import labelled_totals, says_total, unlabelled_total
from ...ui.translation import tr
from ..declaring.log import features_named
from ..declaring.parameters import Field, Holds
from .cells import NUMERIC
from .context import Context
from .sources import Source


class Sheet(Protocol):
    context: Context
    source: Source
    fields: list[Field]

    def __len__(self) -> int: ...
    @property
    def labels(self) -> AnyArray: ...
    def drop(self, rows: BoolArray) -> None: ...
    def cells_in_use(self) -> Iterator[tuple[str, Holds, list[Any]]]: ...
    def cells_of(self, columns: Collection[int]) -> list[list[Any]]: ...


def drop_other_rows(sheet: Sheet, first: list[Any], foot: list[list[Any]]) -> None:
    """`first` and `foot` are the first row and the last few, whole: a label may stand in a column that is not used."""
    log, name = sheet.context.log, sheet.source.name
    remarks = []
    while len(foot) > 1 and layout.is_footnote(foot[-1]):
        remarks.append(next(filter(None, map(as_text, foot.pop()))))
    if remarks:
        message = tr('"{layer}" ends with remarks, which are left out: {remarks}')
        log.warn(message.format(layer=name, remarks=listing(remarks[::-1], 3)))
        sheet.drop(np.arange(len(sheet)) >= len(sheet) - len(remarks))
    if not sheet.fields:
        return
    if len(sheet) > 1 and _gives_units(sheet, first):
        message = tr('In "{layer}", the row under the header is taken for units and left out: {cells}')
        log.warn(message.format(layer=name, cells=listing([text for text in map(as_text, first) if text])))
        sheet.drop(np.arange(len(sheet)) == 0)
    if (repeats := _repeats_of_header(sheet)).any() and not repeats.all():
        log.note(tr('"{layer}": rows that repeat the header are not read.').format(layer=name))
        sheet.drop(repeats)
    if (totals := _totals(sheet, [first, *foot])).any():
        message = tr('In "{layer}", a row that is the total of others is left out: {rows}.')
        log.warn(message.format(layer=name, rows=features_named(sheet.labels, np.flatnonzero(totals))))
        sheet.drop(totals)


def _gives_units(sheet: Sheet, first: list[Any]) -> bool:
    cells = [(holds in NUMERIC, cells[0]) for _, holds, cells in sheet.cells_in_use()]
    return layout.is_units(
        first, [cell for numeric, cell in cells if numeric], [cell for numeric, cell in cells if not numeric]
    )


def _repeats_of_header(sheet: Sheet) -> BoolArray:
    source, repeats = sheet.source, np.ones(len(sheet), dtype=bool)
    for name, _, cells in sheet.cells_in_use():
        repeats &= np.array(cells, dtype=object) == source.names[source.column(name)]
    return repeats


def _totals(sheet: Sheet, ends: list[list[Any]]) -> BoolArray:
    """`ends` are whole rows: a column that is not in use is searched for labels only if one of them has one there."""
    labels = {column for row in ends for column, cell in enumerate(row) if says_total(cell)}
    counts: list[FloatArray] = []
    others: list[FloatArray] = []
    names = []
    for name, holds, cells in sheet.cells_in_use():
        if holds in NUMERIC:
            try:
                values = read_numbers(cells, name, counts=holds is not Holds.NUMBER, decimal=".").values
                (others if holds is Holds.NUMBER else counts).append(np.where(np.isinf(values), np.nan, values))
                continue
            except InputError:
                pass  # perhaps the label stands in this column; if not, the error comes when the column is read
        names.append(cells)
        if any(map(says_total, set(cells))):
            labels.add(sheet.source.column(name))
    totals = labelled_totals(sheet.cells_of(labels), counts, others) if labels else np.zeros(len(sheet), dtype=bool)
    for row in () if totals.any() else (0, -1):
        nameless = any(not as_text(cells[row]) for cells in names)
        # The counts alone may do, since coordinates and rates do not add up.
        totals[row] = unlabelled_total(counts, row, False) or unlabelled_total([*counts, *others], row, nameless)
    return totals
