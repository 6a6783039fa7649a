"""One pass over a layer: the columns in use and the geometry, without the rows that are not data."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np

from ...algorithms.arrays import AnyArray, BoolArray, IntArray
from ...algorithms.errors import Argument, InputError, Message, Rows, listing
from ...algorithms.inputs.tables import layout
from ...algorithms.inputs.tables.dates import DateColumn, read_dates
from ...algorithms.inputs.tables.ids import as_text
from ...algorithms.limits import check_rows
from ...ui.translation import tr
from ..declaring.common import DATE_ORDER
from ..declaring.log import labelled
from ..declaring.parameters import Field, Holds, Layer
from ..declaring.settings import Refusal
from .account import Account
from .cells import plain_cell, plain_cells, read_cells
from .context import Context
from .geometries import Geometries
from .other_rows import drop_other_rows
from .sources import open_source

PROGRESS_EVERY = 2048  # rows
FOOT_ROWS = 12


class Sheet:
    """Everything that is known about one input layer. Algorithms see it through an `InputTable`."""

    def __init__(self, context: Context, parameter: Layer, fields: Sequence[Field], ids: Field | None) -> None:
        self.context, settings = context, context.settings
        self.parameter = parameter
        self.fields = [field for field in fields if settings.given(field)]
        self.source = open_source(
            settings, parameter, [name for field in self.fields for name in field.names(settings)]
        )
        self._id_field = next((field for field in self.fields if ids is not None and field.name == ids.name), None)
        self._values: dict[tuple[int, Holds], AnyArray] = {}
        self._dates: dict[str, DateColumn] = {}
        check_rows(self.source.count, self.source.name)
        self._read()
        if not len(self.keys):
            message = tr('"{layer}" has no rows. Choose another layer, or clear its filter or its selection.')
            raise Refusal(message.format(layer=self.source.name))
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
        if (column, holds) not in self._values:
            try:
                values, notes = read_cells(self._written(column, holds), name, holds, self.source.decimal)
            except InputError as error:
                raise Refusal(self._text(error)) from None
            for note in notes:
                self.context.log.note(self._text(note))
            self._values[column, holds] = values
        return self._values[column, holds]

    def dates(self, name: str) -> DateColumn:
        if name not in self._dates:
            order = self.context.settings[DATE_ORDER] if self.context.settings.has(DATE_ORDER) else "auto"
            try:
                self._dates[name] = read_dates(self._cells[self.source.column(name)], name, order=order)
            except InputError as error:
                raise Refusal(self._text(error)) from None
            for note in self._dates[name].notes:
                self.context.log.note(self._text(note))
        return self._dates[name]

    def cells_in_use(self) -> Iterator[tuple[str, Holds, list[Any]]]:
        """Each column that a parameter names: that name, what it holds, and its cells as they are."""
        for field in self.fields:
            for name in field.names(self.context.settings):
                yield name, field.holds, self._cells[self.source.column(name)]

    def unused(self, wanted: Callable[[str], bool] = bool) -> dict[str, int]:
        """The position of each `wanted` field that no parameter names."""
        used = {column for field in self.fields for column in self._columns(field)}
        return {name: column for column, name in enumerate(self.source.names) if column not in used and wanted(name)}

    def sample(self, wanted: Callable[[str], bool]) -> dict[str, list[Any]]:
        """The first cells of the `unused` fields."""
        columns = self.unused(wanted)
        rows = [row for _, row, _ in islice(self.source.records(list(columns.values())), 1000)] if columns else []
        return {name: plain_cells([row[column] for row in rows]) for name, column in columns.items()}

    def cells_of(self, columns: Collection[int]) -> list[list[Any]]:
        """Any columns, as they are. Those that are not in use cost another pass."""
        unread = [column for column in columns if column not in self._cells]
        records = self.source.records(unread) if unread else ()
        rows = {key: [row[column] for column in unread] for key, row, _ in records}
        for index, column in enumerate(unread):
            self._cells[column] = plain_cells([rows[key][index] for key in self.keys.tolist()])
        return [self._cells[column] for column in columns]

    def _text(self, message: Message) -> str:
        def name(part: Argument | Rows) -> str:
            if isinstance(part, Rows):
                return self.context.log.features(self.parameter, self.labels, part.positions)
            return self.context.settings.label(DATE_ORDER) if part.name == "date_order" else str(part)

        return message.render(tr, name)

    def _columns(self, field: Field) -> list[int]:
        return [self.source.column(name) for name in field.names(self.context.settings)]

    def _texts(self, field: Field) -> AnyArray:
        return np.array([as_text(cell) for cell in self._cells[self._columns(field)[0]]], dtype=object)

    def _written(self, column: int, holds: Holds) -> list[Any]:
        cells = self._cells[column]
        if holds in (Holds.COUNT, Holds.POPULATION) and any(isinstance(cell, float) and cell % 1 for cell in cells):
            untyped = self.source.untyped_column(column)
            if untyped is not None:
                return plain_cells([untyped.get(key) for key in self.keys.tolist()])
        return cells

    def _read(self) -> None:
        source, progress = self.source, self.context.progress
        cells: dict[int, list[Any]] = {column: [] for field in self.fields for column in self._columns(field)}
        keys: list[int] = []
        spatial, by_hand = source.spatial, source.is_text or not source.spatial
        self.geometries = Geometries(source.kind, source.crs)
        foot: deque[list[Any]] = deque(maxlen=FOOT_ROWS)
        head: list[Any] = []
        for count, (key, row, geometry) in enumerate(source.records(None if by_hand else list(cells))):
            if count % PROGRESS_EVERY == 0:
                progress.update(min(count / max(source.count, 1), 1))
            if by_hand:
                if row and geometry is None and layout.is_blank(map(plain_cell, row)):
                    continue
                foot.append(row)
                head = head or row
            if spatial:
                self.geometries.append(geometry)
            keys.append(key)
            for column, values in cells.items():
                values.append(row[column])
        self.keys: IntArray = np.array(keys, dtype=np.int64)
        self._cells = {column: plain_cells(values) for column, values in cells.items()}
        if source.titles:
            self.context.log.note(tr('"{layer}": the rows above the header are not read.').format(layer=source.name))
        if lines := source.discarded_lines():
            message = tr(
                'QGIS left some lines of the file out of "{layer}", since it cannot read their coordinates: {lines}. '
                "If they are data, correct them and load the file again."
            )
            self.context.log.warn(message.format(layer=source.name, lines=listing(lines)))
        if foot:
            drop_other_rows(self, plain_cells(head), [plain_cells(row) for row in foot])

    def drop(self, rows: BoolArray) -> None:
        kept = np.flatnonzero(~rows).tolist()
        self.keys = self.keys[kept]
        if self.source.spatial:
            self.geometries = self.geometries.take(kept)
        self._cells = {column: [cells[row] for row in kept] for column, cells in self._cells.items()}
        self._values.clear()
        self._dates.clear()
        for cached in ("ids", "names", "labels"):
            vars(self).pop(cached, None)
