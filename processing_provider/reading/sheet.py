"""A layer's clean table, whose columns are read as their parameters say."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from ...algorithms.arrays import AnyArray
from ...algorithms.errors import Argument, Caution, InputError, Message, Rows
from ...algorithms.inputs.tables.dates import DateColumn, read_dates
from ...algorithms.inputs.tables.headings import is_just
from ...algorithms.inputs.tables.reshaping import is_date_part, is_period_column
from ...ui.translation import tr
from ..declaring.common import DATE_ORDER
from ..declaring.log import labelled
from ..declaring.parameters import Field, Holds, Layer
from ..declaring.settings import Refusal
from .account import Account
from .cells import plain_cells, read_cells
from .context import Context
from .grid import CellGrid
from .other_rows import Cleaning
from .sources import open_source


class Sheet:
    """Everything that is known about one input layer. Algorithms see it through an `InputTable`."""

    def __init__(self, context: Context, parameter: Layer, fields: Sequence[Field], ids: Field | None) -> None:
        self.context, settings = context, context.settings
        self.parameter = parameter
        self.fields = [field for field in fields if settings.given(field)]
        self.source = open_source(settings, parameter, self.fields)
        self._id_field = next((field for field in self.fields if ids is not None and field.name == ids.name), None)
        self._values: dict[tuple[int, Holds], AnyArray] = {}
        self._dates: dict[str, DateColumn] = {}
        used = {column: field.holds for field in self.fields for column in self._columns(field)}
        years = self.unused(lambda name: is_just(name, "year")).values()
        self.grid = CellGrid(self.source, [*used, *years], context.progress)
        self.cleaning = Cleaning(self.grid, used, self._columns(self._id_field)[0] if self._id_field else None).apply()
        self.cleaning.tell(context.log)
        self.keys, self.geometries, self._cells = self.grid.keys, self.grid.geometries, self.grid.cells
        self.account = Account(self.source.name, len(self))

    def __len__(self) -> int:
        return len(self.keys)

    @cached_property
    def ids(self) -> AnyArray:
        """Each row's id, or its feature id where it has none."""
        if self._id_field is None:
            return self.keys
        texts = self._texts(self._id_field)
        texts[texts == ""] = [tr("row {id}").format(id=key) for key in self.keys[texts == ""]]
        return texts

    @cached_property
    def names(self) -> AnyArray | None:
        """What each row's place is called, or "", if a field says so."""
        return next((self._texts(field) for field in self.fields if field.holds is Holds.NAME), None)

    @cached_property
    def labels(self) -> AnyArray:
        """For messages."""
        return self.ids if self.names is None else labelled(self.ids, self.names)

    def values(self, name: str, holds: Holds) -> AnyArray:
        if holds is Holds.DATE:
            return self.dates(name).days
        column = self.source.column(name)
        if holds in (Holds.COUNT, Holds.POPULATION) and column in self.cleaning.whole_numbers:
            return self.cleaning.whole_numbers[column]
        if (column, holds) not in self._values:
            try:
                cells = self._written(column, holds)
                values, notes = self.grid.work(read_cells, cells, name, holds, self.source.decimal)
            except InputError as error:
                raise Refusal(self._text(error)) from None
            for note in notes:
                self.context.log.note(self._text(note))
            self._values[column, holds] = values
        return self._values[column, holds]

    def dates(self, name: str) -> DateColumn:
        if name not in self._dates:
            order = self.context.settings[DATE_ORDER] if self.context.settings.has(DATE_ORDER) else "auto"
            column = self.source.column(name)
            if is_period_column(self.source.names, column, self._cells[column]):
                message = tr(
                    '"{field}" holds the figures of one period, and not dates. For a table that has a column for each '
                    'period, first run "Tidy a table", which turns those columns into rows.'
                )
                raise Refusal(message.format(field=name))
            try:
                self._dates[name] = self.grid.work(read_dates, self._cells[column], name, order=order)
            except InputError as error:
                advice = tr('If the year, the month and the day are separate fields, join them with "Tidy a table".')
                parts = is_date_part(self._cells[column])
                raise Refusal(f"{self._text(error)} {advice}" if parts else self._text(error)) from None
            for note in self._dates[name].notes:
                (self.context.log.warn if isinstance(note, Caution) else self.context.log.note)(self._text(note))
        return self._dates[name]

    def unused(self, wanted: Callable[[str], bool] = bool) -> dict[str, int]:
        """The position of each `wanted` field that no parameter names."""
        used = {column for field in self.fields for column in self._columns(field)}
        return {name: column for column, name in enumerate(self.source.names) if column not in used and wanted(name)}

    def sample(self, wanted: Callable[[str], bool]) -> dict[str, list[Any]]:
        """The first cells of the `unused` fields."""
        columns = self.unused(wanted)
        rows = [row for _, row, _ in islice(self.source.records(list(columns.values())), 1000)] if columns else []
        return {name: plain_cells([row[column] for row in rows]) for name, column in columns.items()}

    def _text(self, message: Message) -> str:
        def name(part: Argument | Rows) -> str:
            if isinstance(part, Rows):
                return self.context.log.features(self.parameter, self.labels, part.positions)
            return self.context.settings.label(DATE_ORDER) if part.name == "date_order" else str(part)

        return message.render(tr, name)

    def _columns(self, field: Field) -> list[int]:
        return [self.source.column(name) for name in field.names(self.context.settings)]

    def _texts(self, field: Field) -> AnyArray:
        return self.values(field.names(self.context.settings)[0], Holds.ID).copy()

    def _written(self, column: int, holds: Holds) -> list[Any]:
        cells = self._cells[column]
        if (
            holds in (Holds.COUNT, Holds.POPULATION)
            and self.source.is_text
            and any(isinstance(cell, float) and cell % 1 for cell in cells)
        ):
            untyped = self.source.untyped_column(column)
            if untyped is not None:
                return plain_cells([untyped.get(key) for key in self.keys.tolist()])
        return cells
