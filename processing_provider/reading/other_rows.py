"""Leaves out the rows of a spreadsheet that are not data: remarks, units, repeats of the header, and totals."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...algorithms.arrays import BoolArray, FloatArray, IntArray
from ...algorithms.errors import InputError, listing
from ...algorithms.inputs.tables import layout, merged, sections
from ...algorithms.inputs.tables.headings import is_just
from ...algorithms.inputs.tables.ids import as_text
from ...algorithms.inputs.tables.labels import says_total
from ...algorithms.inputs.tables.numbers import is_number, is_suppressed, read_numbers
from ...algorithms.inputs.tables.totals import Totals, find_totals, may_hide_totals
from ...ui.translation import tr
from ..declaring.log import Log, features_named
from ..declaring.parameters import Holds
from ..declaring.settings import Refusal
from .cells import NUMERIC
from .grid import CellGrid

FOOT_ROWS = 16
MOST_IN_SECTIONS = 2000  # rows of a table from a yearbook


@dataclass
class Cleaning:
    """Changes a `grid` into the clean table. `used` says what the columns in use hold, and `ids` is one of them.

    What it did is in `warnings` and `notes`, and in `removed` by feature id, with the reason and the row's first cells.
    """

    grid: CellGrid
    used: Mapping[int, Holds]
    ids: int | None = None
    warnings: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    removed: dict[int, tuple[str, str]] = field(default_factory=dict)
    whole_numbers: dict[int, FloatArray] = field(default_factory=dict)  # columns that need not be read again

    def apply(self) -> Cleaning:
        self._describe_source()
        if self.grid.by_hand and len(self.grid) and self.grid.source.fields:
            self._drop_footer()
            self._drop_units()
            self._drop_repeats_of_header()
            named = self._drop_section_headings()
            self._fill_merged_cells()
            self._drop_totals()
            self._name_cities(named)
        return self

    def tell(self, log: Log) -> None:
        """Logs what was done, and refuses a table that has no rows left."""
        log.note_all(self.notes)
        log.warn_all(self.warnings)
        if not len(self.grid):
            message = tr('"{layer}" has no rows. Choose another layer, or clear its filter or its selection.')
            raise Refusal(message.format(layer=self.grid.source.name))

    def _describe_source(self) -> None:
        source = self.grid.source
        if source.titles > len(source.subheadings):
            self.notes.append(tr('"{layer}": the rows above the header are not read.').format(layer=source.name))
        for row in source.subheadings:
            message = tr(
                'In "{layer}", a row under the header is taken for a part of it, such as units or years: {cells}'
            )
            self.warnings.append(message.format(layer=source.name, cells=listing([text for text in row if text])))
        if lines := source.discarded_lines():
            message = tr(
                'QGIS left some lines of the file out of "{layer}", since it cannot read their coordinates: {lines}. '
                "If they are data, correct them and load the file again."
            )
            self.warnings.append(message.format(layer=source.name, lines=listing(lines)))

    def _drop(self, rows: BoolArray, reason: str) -> None:
        for row in np.flatnonzero(rows).tolist():
            texts = [text for cells in self.grid.cells.values() if (text := as_text(cells[row]))]
            self.removed[int(self.grid.keys[row])] = reason, listing(texts, 4)
        self.grid.drop(rows)
        self.whole_numbers = {column: values[~rows] for column, values in self.whole_numbers.items()}

    def _drop_footer(self) -> None:
        grid, count = self.grid, FOOT_ROWS
        figures = [column for column, cell in enumerate(grid.head()[0]) if is_number(cell)]
        while all(layout.lacks_data(row, figures) for row in grid.foot(count)) and count < len(grid):
            count *= 8
        foot = grid.foot(count)
        if length := layout.footer_length(foot[len(foot) == len(grid) :], figures):
            remarks = [" ".join(filter(None, map(as_text, row))) for row in foot[-length:]]
            remarks = [text for text in remarks if any(map(str.isalnum, text))] or remarks
            message = tr('"{layer}" ends with remarks, which are left out: {remarks}')
            self.warnings.append(message.format(layer=grid.source.name, remarks=listing(remarks, 3)))
            self._drop(np.arange(len(grid)) >= len(grid) - length, tr("a remark"))

    def _drop_units(self) -> None:
        grid, first = self.grid, self.grid.head()[0]
        quantities = [first[column] for column, holds in self.used.items() if holds in NUMERIC]
        labels = [first[column] for column, holds in self.used.items() if holds not in NUMERIC]
        if len(grid) > 1 and layout.is_units(first, quantities, labels):
            message = tr('In "{layer}", the row under the header is taken for units and left out: {cells}')
            cells = listing([text for text in map(as_text, first) if text])
            self.warnings.append(message.format(layer=grid.source.name, cells=cells))
            self._drop(np.arange(len(grid)) == 0, tr("units"))

    def _drop_repeats_of_header(self) -> None:
        grid, source = self.grid, self.grid.source
        columns = list(grid.cells) if grid.is_whole else list(self.used)
        for header in (source.headings or source.names, *source.subheadings):
            filled = [column for column in columns if header[column]]
            probe = grid.cells[filled[0]] if filled else []
            distinct: set[Any] = grid.work(set, probe)
            words = {cell for cell in distinct if as_text(cell) == header[filled[0]]}
            rows = [row for row, cell in enumerate(probe) if cell in words] if words else []
            used = [column for column in filled if column in self.used] if header is source.names else []
            rows = [row for row in rows if all(as_text(grid.cells[c][row]) == header[c] for c in used or filled)]
            if 0 < len(rows) < len(grid):
                self.notes.append(tr('"{layer}": rows that repeat the header are not read.').format(layer=source.name))
                self._drop(np.isin(np.arange(len(grid)), rows), tr("repeats the header"))

    def _drop_section_headings(self) -> dict[int, dict[int, Any]]:
        """Returns the names as they are to be read, by column and feature id. Totals keep their own labels."""
        grid, named = self.grid, {}
        for column in list(grid.cells) if grid.is_whole and len(grid) <= MOST_IN_SECTIONS else ():
            cells = grid.cells[column]
            others = [each for other, each in grid.cells.items() if other != column]
            headings = sections.section_headings(cells)
            if others and any(headings.values()) and not any(as_text(each[row]) for row in headings for each in others):
                named[column] = dict(zip(grid.keys.tolist(), sections.with_cities_named(cells, headings), strict=True))
                message = tr('"{layer}": the headings above the regencies and the cities are not read as data.')
                self.notes.append(message.format(layer=grid.source.name))
                self._drop(np.isin(np.arange(len(grid)), list(headings)), tr("a remark"))
        return named

    def _name_cities(self, named: dict[int, dict[int, Any]]) -> None:
        for column, names in named.items():
            pairs = zip(self.grid.keys.tolist(), self.grid.cells[column], strict=True)
            self.grid.cells[column] = [names[key] or cell for key, cell in pairs]

    def _fill_merged_cells(self) -> None:
        """Other columns that are empty in just the same rows, such as coordinates, were merged along."""
        cells = self.grid.cells
        filled: dict[int, list[Any]] = {}
        for column in [c for c, holds in self.used.items() if holds not in NUMERIC] if self.used else list(cells):
            if len(cells[column]) > 3 and not all(map(as_text, cells[column][:200])):
                if column == self.ids and 3 * merged.gaps_in(cells[column]).sum() >= len(self.grid):
                    self.grid.columns(range(len(self.grid.source.fields)))
                others = (each for other, each in cells.items() if other != column)
                worded = self.used or not all(is_number(cell) for cell in cells[column][:200] if as_text(cell))
                if (worded or column in (0, self.ids)) and merged.is_merged(cells[column], others):
                    gaps = merged.gaps_in(cells[column])
                    alike = (c for c in cells if c == column or (merged.gaps_in(cells[c]) == gaps).all())
                    filled |= {c: merged.filled_down(cells[c]) for c in alike if self.used.get(c) is not Holds.COUNT}
        if filled:
            cells.update(filled)
            message = tr('In "{layer}", empty cells are taken as merged with the one above them, in {fields}.')
            fields = listing([f'"{self.grid.source.names[column]}"' for column in sorted(filled)])
            self.warnings.append(message.format(layer=self.grid.source.name, fields=fields))

    def _drop_totals(self) -> None:
        totals, name = self._totals(), self.grid.source.name
        if totals.doubted.any():
            message = tr(
                'In "{layer}", a row is called a total, but is not the sum of other rows, and so is kept as data: '
                "{rows}. If it is a total, delete it or filter it out."
            )
            self.warnings.append(message.format(layer=name, rows=self._named(totals.doubted)))
        if totals.excessive:
            message = tr(
                'The rows of "{layer}" add up to more than its own total, so some must be subtotals of '
                "others. They cannot be told apart, and are counted again. Delete them, or filter them out."
            )
            self.warnings.append(message.format(layer=name))
        if totals.found.any():
            message = tr('In "{layer}", a row that is the total of others is left out: {rows}.')
            self.warnings.append(message.format(layer=name, rows=self._named(totals.found)))
            self._drop(totals.found, tr("a total"))

    def _totals(self) -> Totals:
        """In a large table, a column that is not in use is read only if there is a sign that it holds labels."""
        grid, names = self.grid, self.grid.source.names
        numbers = {column: values for column in self._quantities() if (values := self._numbers(column)) is not None}
        adding = [column for column in numbers if self.used.get(column) in (Holds.COUNT, Holds.POPULATION)]
        counts = [numbers[column] for column in adding]
        others = [values for column, values in numbers.items() if self.used.get(column) is Holds.NUMBER]
        spare = [values for column, values in numbers.items() if column not in self.used]
        thorough = grid.is_small or not self.used
        if not thorough:
            ends = grid.head()[:FOOT_ROWS] + grid.foot(FOOT_ROWS)
            labelled = grid.columns({column for row in ends for column, cell in enumerate(row) if says_total(cell)})
            if not (numbers or labelled):  # a long list of single cases
                return Totals(np.zeros(len(grid), dtype=bool), np.zeros(len(grid), dtype=bool), False)
            if thorough := bool(self.ids is not None and counts and may_hide_totals(grid.cells[self.ids], counts)):
                grid.columns(range(len(names)))
        labels = [c for c in grid.cells if c not in numbers or c not in self.used]
        labels.sort(key=lambda column: (column != self.ids, column not in self.used, column in numbers))
        dated = [c for c in labels if self.used.get(c) is Holds.DATE or is_just(names[c], "year")]
        return grid.work(
            find_totals,
            [grid.cells[column] for column in labels],
            counts,
            others,
            spare if counts or not set(self.used.values()) & set(NUMERIC) else [],
            people=[at for at, column in enumerate(adding) if self.used[column] is Holds.POPULATION],
            named=sum(column in self.used for column in labels) or min(len(labels), 1),
            by_id=self.ids is not None,
            periods=grid.cells[dated[0]] if dated else None,
            thorough=thorough,
        )

    def _quantities(self) -> list[int]:
        """The numeric columns in use; of a whole table also the others, unless its rows are single cases."""
        used = [column for column, holds in self.used.items() if holds in NUMERIC]
        counted = not self.used or any(holds in (Holds.COUNT, Holds.POPULATION) for holds in self.used.values())
        names = self.grid.source.names
        spare = [c for c in self.grid.cells if c not in self.used and c != self.ids and not is_just(names[c], "year")]
        return used + (spare if counted and self.grid.is_whole else [])

    def _numbers(self, column: int) -> FloatArray | None:
        """None for a column of words. Among figures, a word may be the label of a total or hide a small count."""
        cells, counts = self.grid.cells[column], self.used.get(column) is not Holds.NUMBER
        for attempt in range(2):
            if attempt:
                hidden = {cell for cell in set(cells) if isinstance(cell, str) and is_suppressed(cell)}
                cells = [None if cell in hidden else cell for cell in cells]
            try:
                if column in self.used or any(map(is_number, cells[:50])):
                    read = self.grid.work(read_numbers, cells, "", counts=counts, decimal=".")
                    values = read.values
                    if counts and not (attempt or read.notes) and np.isfinite(values).all() and not (values % 1).any():
                        self.whole_numbers[column] = values
                    return np.where(np.isinf(values), np.nan, values)
            except InputError:
                continue
        return None

    def _named(self, rows: BoolArray) -> str:
        positions: IntArray = np.flatnonzero(rows)
        ids: Any = self.grid.keys
        if self.ids is not None or not self.used:
            cells, row = self.grid.cells[self.ids or 0], tr("row {id}")
            ids = {at: as_text(cells[at]) or row.format(id=self.grid.keys[at]) for at in positions.tolist()}
        return features_named(ids, positions)
