"""The one step that hides small counts. Every layer passes it before it is written or drawn, and it goes by role.

The report is made from the layers that this step returns. The log guards its own messages, as they come earlier.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsGeometry, QgsWkbTypes

from ...algorithms.arrays import BoolArray, FloatArray
from ...algorithms.suppression import Breakdown, hidden_rows, is_small
from ...ui.results import Column, ResultLayer, Role, Values
from ...ui.translation import tr
from ..declaring.common import X_FIELD, Y_FIELD
from ..declaring.log import Log
from ..declaring.parameters import Holds
from ..declaring.presentation import SUPPRESS_BELOW
from ..declaring.settings import Refusal, Settings
from ..reading.places import Places
from ..reading.table import InputTable

OF_COUNTS, OF_HOMES = (Role.COUNT, Role.DERIVED), (Role.ID, Role.POSITION)
HOUSEHOLD = 10  # points that mostly stand for fewer people than this are taken for homes
PLACE = Column("place", int, "", "")


@dataclass(frozen=True)
class CopyFilter:
    """What an output may copy of an input's features.

    Attributes
    ----------
    written, shown
        For each feature, whether it is written at all, and whether its counts are shown.
    always, with_counts
        The positions of the fields that are always copied, and of those that are copied where the counts are shown.
    words
        Whether text without a digit is copied from the other fields.
    located
        Whether the geometry is copied.
    """

    written: BoolArray
    shown: BoolArray
    always: Collection[int]
    with_counts: Collection[int]
    words: bool
    located: bool

    def feature(self, index: int, cells: list[Any], geometry: QgsGeometry | None) -> tuple[list[Any], Any]:
        def is_safe(field: int, cell: Any) -> bool:
            if field in self.with_counts:
                return bool(self.shown[index])
            return field in self.always or (self.words and isinstance(cell, str) and not any(map(str.isdigit, cell)))

        kept = [cell if is_safe(field, cell) else None for field, cell in enumerate(cells)]
        return kept, geometry if self.located else None


@dataclass
class Privacy:
    """It does nothing unless `SUPPRESS_BELOW` is set. `homes` is true once the locations are known to be homes.

    Counts that are `modelled` say nothing of whether the input's own figures are small, so none of those is copied.
    """

    log: Log
    homes: bool = False
    modelled: bool = False

    @property
    def threshold(self) -> int:
        """0 if nothing is to be hidden."""
        return self.log.threshold

    def protect(self, values: Values) -> Values:
        """Hides the rows with small counts, and their complements, taking each column's total to be published.

        A result with other published sums finds its own rows first, and passes them to `hide`.
        """
        if not self.threshold:
            return values
        message = tr(
            "Counts from 1 to {most} are hidden, with the figures that are made from them. So are some larger counts, "
            "which would give them away by subtraction. The analysis used the true counts."
        )
        self.log.note(message.format(most=self.threshold - 1))
        if counts := [Breakdown.of_total(cells) for column, cells in values.items() if column.role is Role.COUNT]:
            for each in counts:
                self.check_total(each.counts.sum())
            values = hide(values, hidden_rows(counts, self.threshold))
        return hide(values, None, OF_HOMES) if self.homes else values

    def hides(self, role: Role, value: Any) -> bool:
        """Whether a single result is a small count."""
        return role is Role.COUNT and value is not None and bool(is_small(value, self.threshold))

    def check_total(self, cases: float) -> None:
        """The expected counts would give a small total away."""
        if is_small(cases, self.threshold):
            message = tr("There are so few cases in all that nothing can be shown. Add data, or lower {setting}.")
            raise Refusal(message.format(setting=self.log.settings.label(SUPPRESS_BELOW)))

    def look_for_homes(self, places: Places | InputTable | None, people: FloatArray | None = None) -> None:
        """`people` are those at each point, if they are known. Rows that are single cases count as people too."""
        if not self.threshold or self.homes:
            return
        rows = places.rows if isinstance(places, Places) else places
        sites = places.sites if isinstance(places, Places) else places
        if sites is not None and sites.sheet.geometries.are_polygons:
            people = None
        if rows is not None and sites is not None and rows.sheet is sites.sheet and _are_people(rows):
            people = places.total() if isinstance(places, Places) else np.ones(len(rows))
        if people is not None and (people > 0).any() and np.median(people[people > 0]) < max(HOUSEHOLD, self.threshold):
            self.homes = True
            message = tr(
                "The locations stand for so few people that they could be homes. Since {setting} is set, they are left "
                "out of every layer and map, and a cluster is drawn only as a rough area. For a map of places, count "
                "the cases by district: give the districts as the separate layer of locations."
            )
            self.log.warn(message.format(setting=self.log.settings.label(SUPPRESS_BELOW)))

    def without_homes(self, layer: ResultLayer) -> ResultLayer:
        """A layer of new features; with none of them if they are the points of homes."""
        points = layer.shapes and QgsWkbTypes.geometryType(layer.shapes.kind) == Qgis.GeometryType.Point
        return replace(layer.first(0), analysed=layer.values) if self.homes and points else layer

    def screen(self, carrier: Any, layer: ResultLayer) -> CopyFilter | None:
        """An input's other fields may hold the counts again, or rates of them. So only harmless ones are copied."""
        if not self.threshold:
            return None
        table, counts = carrier.features, [column for column in layer.values if column.role is Role.COUNT]
        place = np.array(carrier.spread({PLACE: np.arange(len(carrier))})[PLACE], dtype=np.float64)
        first = np.isin(np.arange(len(place)), np.unique(place, return_index=True)[1]) & ~np.isnan(place)
        one_each = first.sum() == np.count_nonzero(~np.isnan(place))
        polygons, people = (
            table.sheet.geometries.are_polygons,
            self.log.hides_rows(table.sheet.parameter) and _are_people(table),
        )
        # The number of a place's rows may be its number of cases, and a row that was left out may be a person's.
        written = first | (one_each and polygons and not people)
        shown = np.full(len(place), bool(counts) and one_each and not self.modelled)
        for column in counts:
            shown &= np.isfinite(np.array(layer.values[column], dtype=np.float64))
        self.log.note(tr("Of the input's own fields, those that could hold a count or a rate are left empty."))
        return CopyFilter(
            written & (not (self.homes or (people and not counts))),
            shown,
            _positions(table, (Holds.ID, Holds.NAME, *[Holds.POPULATION] * int(one_each)), keys=True, xy=bool(counts)),
            _positions(table, (Holds.COUNT, Holds.NUMBER)),
            words=bool(one_each and not people),
            located=polygons or bool(counts),
        )


def hide(values: Values, rows: BoolArray | None, roles: Collection[Role] = OF_COUNTS) -> dict[Column, Any]:
    """The values with none in these `rows` (None: in all) of the columns that have these `roles`."""

    def hidden(column: Column, cells: Any) -> list[Any]:
        return [None if rows is None or rows[row] else cell for row, cell in enumerate(column.cells(cells))]

    if rows is not None and not rows.any():
        return dict(values)
    return {column: hidden(column, cells) if column.role in roles else cells for column, cells in values.items()}


def refuse_other_data(settings: Settings) -> None:
    """For data that are not counts of cases, since a setting that hid nothing would give false comfort."""
    if settings.given(SUPPRESS_BELOW) and settings[SUPPRESS_BELOW] > 1:
        message = tr("{setting} protects counts of cases, and cannot protect this kind of data. Set it to 0.")
        raise Refusal(message.format(setting=settings.label(SUPPRESS_BELOW)))


def as_derived(values: Values, columns: Collection[Column]) -> dict[Column, Any]:
    """For a result in which these columns lead back to a count, as they usually do not."""
    return {replace(each, role=Role.DERIVED) if each in columns else each: cells for each, cells in values.items()}


def _are_people(rows: InputTable) -> bool:
    """Whether each row is one case or person: no field of the table counts more, and none measures an area."""
    chosen = [field for field in rows.sheet.fields if rows.settings.given(field) and field.name not in _XY]
    counts = [cells for field in chosen if field.holds is Holds.COUNT for cells in rows.columns(field).values()]
    if counts and not any(field.holds is Holds.POPULATION for field in chosen):
        return not any((cells > 1).any() for cells in counts) and not rows.sheet.geometries.are_polygons
    return not counts and not any(field.holds is Holds.NUMBER for field in chosen)


_XY = (X_FIELD.name, Y_FIELD.name)


def _positions(table: InputTable, holds: Sequence[Holds], keys: bool = False, xy: bool = False) -> set[int]:
    """Of the table's fields, those chosen for a parameter that `holds` such data; perhaps also its keys, X and Y."""
    source = table.sheet.source
    chosen = [each for each in table.sheet.fields if (xy if each.name in _XY else each.holds in holds)]
    positions = {source.column(name) for each in chosen for name in each.names(table.settings)}
    return positions | {index for index, name in enumerate(source.names) if keys and name in source.layer.primary_key}
