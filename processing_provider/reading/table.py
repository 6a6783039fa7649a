"""The rows of a layer that are still in the analysis, and their columns as arrays."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...algorithms.arrays import AnyArray, BoolArray, FloatArray, IntArray, as_amounts, as_counts
from ...algorithms.inputs.tables.dates import DateColumn
from ...ui.results import Shapes, Values
from ...ui.translation import tr
from ..declaring.common import MISSING_VALUES
from ..declaring.parameters import Field, Holds
from ..declaring.settings import Refusal
from .cells import missing
from .geometries import Deferred
from .sheet import Sheet


class InputTable:
    """Some `rows` of a `sheet`, by position. An output made from it has the `carried` rows, by default all.

    `take` only chooses rows. `complete`, `without` and `skip` also enter those that they leave out in the `account`.
    """

    def __init__(
        self, sheet: Sheet, rows: IntArray, zeroed: frozenset[str] = frozenset(), carried: IntArray | None = None
    ) -> None:
        self.sheet, self.rows, self.zeroed, self.carried = sheet, rows, zeroed, carried
        self.settings, self.log, self.account = sheet.context.settings, sheet.context.log, sheet.account

    @classmethod
    def of(cls, sheet: Sheet) -> InputTable:
        return cls(sheet, np.arange(len(sheet), dtype=np.int64))

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, field: Field) -> Any:
        """The field's column, or None if it is not set: floats, text or days, with NaN, "" or NaT where missing."""
        return next(iter(self.columns(field).values()), None)

    def columns(self, field: Field, holds: Holds | None = None) -> dict[str, AnyArray]:
        """By name, the columns of a parameter that takes several fields. `holds` reads them in another way."""
        self.sheet.context.progress.check()  # each step of reading begins by taking a column
        holds = holds or getattr(self.settings.declared.get(field.name), "holds", field.holds)
        columns = {name: self.sheet.values(name, holds)[self.rows] for name in field.names(self.settings)}
        if field.name in self.zeroed:
            return {name: np.where(np.isnan(values), 0.0, values) for name, values in columns.items()}
        return columns

    def other_columns(self, wanted: Callable[[str], bool] = bool) -> dict[str, list[Any]]:
        """By name, the cells of the `wanted` fields that no parameter names. They may cost another pass."""
        rows, columns = self.rows.tolist(), self.sheet.unused(wanted)
        cells = self.sheet.grid.columns(list(columns.values()))
        return {name: list(map(column.__getitem__, rows)) for name, column in zip(columns, cells, strict=True)}

    def counts(self, field: Field | None) -> FloatArray:
        """A column of whole numbers that must not be negative; without the field, one for each row."""
        if field is None or not self.settings.given(field):
            return np.ones(len(self))
        with self.log.about(self.labels, {"count": field}):
            return as_counts(self[field], "count").astype(np.float64)

    def amounts(self, field: Field) -> FloatArray:
        """A column that must not be negative."""
        with self.log.about(self.labels, {"amount": field}):
            return as_amounts(self[field], "amount")

    def dates(self, field: Field) -> DateColumn | None:
        """A column of dates with the precision of each, or None if the field is not set."""
        if not self.settings.given(field):
            return None
        self.sheet.context.progress.check()
        return self.sheet.dates(self.settings[field]).take(self.rows)

    @property
    def name(self) -> str:
        return self.sheet.source.name

    @property
    def ids(self) -> AnyArray:
        return self.sheet.ids[self.rows]

    @property
    def labels(self) -> AnyArray:
        """The ids with the names, for messages."""
        return self.sheet.labels[self.rows]

    @property
    def geometries(self) -> Sequence[QgsGeometry]:
        return Deferred(self.sheet.geometries.get, self.rows)

    def take(self, which: BoolArray | IntArray) -> InputTable:
        return InputTable(self.sheet, self.rows[which], self.zeroed, self.carried)

    def named(self, which: BoolArray) -> str:
        """Some rows, for a message."""
        if not which.any():
            return ""
        return self.log.features(self.sheet.parameter, self.sheet.labels, self.rows[which])

    def complete(self, *fields: Field, holds: Holds | None = None) -> InputTable:
        """Without gaps in these fields. `MISSING_VALUES` decides whether to stop, skip rows or read counts as zero."""
        table = self
        for field in fields:
            as_zero = field.holds is Holds.COUNT and self.sheet.context.missing_values == "zero"
            for name in field.names(self.settings):
                gaps = missing(table.columns(field, holds)[name])
                if not gaps.any():
                    continue
                problem = tr('"{field}" is missing for {rows}.').format(field=name, rows=table.named(gaps))
                if as_zero:
                    self.log.warn(f"{problem} {tr('It is read as zero there.')}")
                else:
                    reason = tr('no value of "{field}"').format(field=name)
                    table = table.without(gaps, problem, tr("Fill in the values"), reason)
            if as_zero:
                table = InputTable(self.sheet, table.rows, table.zeroed | {field.name}, self.carried)
        return table

    def without(
        self, faulty: BoolArray, problem: str, remedy: str, reason: str, *, unplaced: bool = False
    ) -> InputTable:
        """Stops at the `faulty` rows or, if `MISSING_VALUES` allows it, skips them with a warning.

        `problem` is a sentence that names them, `remedy` a clause in the imperative, and `reason` a few words for the
        table of skipped rows. `unplaced` rows are those that lack a location.
        """
        if not faulty.any():
            return self
        if faulty.all() or not self.settings.has(MISSING_VALUES):
            raise Refusal(f"{problem} {remedy}.")
        if self.sheet.context.missing_values == "stop":
            advice = tr("{remedy}, or set {setting} to skip them.")
            raise Refusal(f"{problem} {advice.format(remedy=remedy, setting=self.settings.label(MISSING_VALUES))}")
        self.log.warn(f"{problem} {tr('They are skipped.') if faulty.sum() > 1 else tr('It is skipped.')}")
        return self.skip(faulty, reason, unplaced=unplaced)

    def skip(self, which: BoolArray, reason: str, *, unplaced: bool = False) -> InputTable:
        """Leaves rows out, and counts them in the account of the data."""
        self.account.leave_out(self.rows[which], reason, unplaced)
        return self.take(~which)

    def skipped(self) -> tuple[InputTable, list[str]]:
        """The rows that were left out, as all that an output carries, and why."""
        rows = np.array(sorted(self.account.reasons), dtype=np.int64)
        return InputTable(self.sheet, rows, carried=rows), [self.account.reasons[row] for row in rows.tolist()]

    @property
    def features(self) -> InputTable:
        """The rows that an output carries."""
        return InputTable.of(self.sheet) if self.carried is None else InputTable(self.sheet, self.carried)

    @property
    def shapes(self) -> Shapes | None:
        source = self.sheet.source
        return None if self.sheet.geometries.are_absent else Shapes(self.features.geometries, source.kind, source.crs)

    def spread(self, values: Values) -> Values:
        """Values of these rows, as values of the rows that an output carries."""
        positions = np.full(len(self.sheet), -1, dtype=np.int64)
        positions[self.rows] = np.arange(len(self))
        return picked(values, positions[self.features.rows])


def picked(values: Values, positions: IntArray) -> Values:
    """Each column's values at `positions`; None at -1."""
    if all(np.array_equal(positions, np.arange(len(cells))) for cells in values.values()):
        return values
    listed = positions.tolist()

    def pick(cells: list[Any]) -> list[Any]:
        return [cells[position] for position in listed]

    return {column: pick([*column.cells(cells), None]) for column, cells in values.items()}
