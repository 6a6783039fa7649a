"""The locations of an analysis, and the rows of data that belong to each."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...algorithms.arrays import AnyArray, BoolArray, FloatArray, IntArray
from ...algorithms.inputs.tables.ids import canonical, numbered
from ...algorithms.limits import check_locations
from ...ui.results import Shapes, Values
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import ID_FIELD, INPUT, LOCATIONS, LOCATIONS_ID_FIELD, X_FIELD
from ..declaring.log import labelled
from ..declaring.parameters import Field
from ..declaring.settings import Refusal
from .geometries import to_shapely
from .joins import check_distinct, doubt_ids, join_by_id, join_by_polygon
from .measure import Measure, Plane
from .positions import Positions, located_rows, require_positions
from .reader import Reader
from .table import InputTable, picked


@dataclass(frozen=True)
class Places:
    """`rows` are the input's, and `index` is the place of each. `sites` has one feature for each place.

    The sites are features of `LOCATIONS` if the places are `joined`; otherwise the first row of each place.
    """

    rows: InputTable
    index: IntArray
    sites: InputTable
    positions: Positions | None
    joined: bool

    def __len__(self) -> int:
        return len(self.sites)

    @cached_property
    def ids(self) -> AnyArray:
        return self.sites.ids

    @cached_property
    def names(self) -> AnyArray:
        """What the places are called: by their own field of names, else by that of their rows, else by their ids."""
        names = self.ids.astype(object)
        for table, index in ((self.rows, self.index), (self.sites, np.arange(len(self)))):
            if table.sheet.names is not None:
                own = table.sheet.names[table.rows]
                # Where a place's rows differ, the order of the rows must not decide.
                named = sorted(set(zip(own[own != ""].tolist(), index[own != ""].tolist(), strict=True)), reverse=True)
                names[[place for _, place in named]] = [name for name, _ in named]
        return names

    @cached_property
    def labels(self) -> AnyArray:
        """The ids with the names, for messages."""
        return labelled(self.ids, self.names)

    @property
    def measure(self) -> Measure:
        return (self.positions or require_positions(self.sites)).measure

    @cached_property
    def xy(self) -> FloatArray:
        """In metres, or in degrees if `measure.geographic`."""
        return (self.positions or require_positions(self.sites)).measured(self.sites)

    @cached_property
    def plane(self) -> Plane:
        return self.measure.plane(self.xy)

    @property
    def are_polygons(self) -> bool:
        return self.sites.sheet.geometries.are_polygons

    @property
    def geometries(self) -> Sequence[QgsGeometry]:
        return self.sites.geometries

    def polygons(self) -> Any:
        """The sites as valid shapely geometries, in `plane`."""
        return self.plane.shapes(to_shapely(self.geometries), self.sites.sheet.source.crs)

    def total(self, values: AnyArray | None = None) -> FloatArray:
        """For each place, the sum of its rows' values; without values, its number of rows."""
        return np.bincount(self.index, values, len(self)).astype(np.float64)

    def described(self, message: str, which: BoolArray) -> str:
        """A message on some `{places}` of the `{layer}` of sites, whose rows are in the `{table}`."""
        return message.format(places=self.sites.named(which), layer=self.sites.name, table=self.rows.name)

    def with_rows(self, rows: InputTable) -> Places:
        """After some rows were skipped. A place that thereby lost all of them is left out, not taken to have none."""
        kept = np.isin(self.rows.rows, rows.rows)
        fewer = replace(self, rows=rows, index=self.index[kept])
        return fewer.keep((fewer.total() > 0) | (self.total() == 0))

    def complete(self, *fields: Field) -> Places:
        """Without gaps in these fields of the input; see `InputTable.complete`."""
        return self.with_rows(self.rows.complete(*fields))

    def keep(self, places: BoolArray, reason: str | None = None) -> Places:
        """Only these places. The rows of the others are skipped for `reason`."""
        if places.all():
            return self
        reason = reason or tr("its location is left out")
        stay = places[self.index]
        sites = self.sites.skip(~places, reason) if self.joined else self.sites.take(places)
        index = (np.cumsum(places, dtype=np.int64) - 1)[self.index[stay]]
        return replace(self, rows=self.rows.skip(~stay, reason), index=index, sites=sites)

    def occupied(self) -> Places:
        """Without the places that have no row."""
        empty = self.total() == 0
        if empty.any():
            message = tr('The analysis has left out {places} of "{layer}", because they have no row in "{table}".')
            self.rows.log.warn(self.described(message, empty))
        return self.keep(~empty, tr("no row of data"))

    def one_row_each(self) -> Places:
        """Places that have exactly one row, with `rows` in the places' order."""
        places = self.occupied()
        if (several := places.total() > 1).any():
            message = tr('"{table}" has more than one row for {places}. Sum or filter it to one row for each location.')
            raise Refusal(places.described(message, several))
        order = np.argsort(places.index)
        return replace(places, rows=places.rows.take(order), index=places.index[order])

    @property
    def features(self) -> InputTable:
        return self.sites.features

    @property
    def shapes(self) -> Shapes | None:
        return self.sites.shapes or (self.positions.shapes if self.positions else None)

    def spread(self, values: Values) -> Values:
        """Values of the places, as values of the features that an output carries."""
        return self.sites.spread(values) if self.joined else self.rows.spread(picked(values, self.index))


def read_places(reader: Reader, ids: Field = ID_FIELD, *, merge: bool = False, located: bool = True) -> Places:
    """The input's rows, joined to `LOCATIONS` if that is set.

    Otherwise each row is a place of its own unless `merge` makes one of the rows that share an id and a position.
    Places need no position unless they must be `located`.
    """
    rows = reader.table(INPUT, ids)
    joined = reader.settings.given(LOCATIONS)
    places = _joined(reader, rows, ids, located, merge) if joined else _own(reader, rows, ids, merge, located)
    check_locations(len(places))
    return places


def _own(reader: Reader, rows: InputTable, ids: Field, merge: bool, located: bool) -> Places:
    rows, positions = located_rows(rows) if located else (rows, Positions.of(rows))
    if not (merge and reader.settings.given(ids)):
        return Places(rows, np.arange(len(rows), dtype=np.int64), rows, positions, False)
    names = rows.ids.tolist()
    index, first, same_name = rows.sheet.grid.work(_merged, names, positions.xy[rows.rows] if positions else None)
    if (shared := np.bincount(same_name)[same_name] > 1).any():
        message = tr('{rows} have the same "{field}" as a feature elsewhere. They are taken as separate locations.')
        reader.log.warn(
            message.format(rows=reader.log.features(INPUT, names, first[shared]), field=reader.settings[ids])
        )
    return Places(rows, index, rows.take(first), positions, False)


def _merged(names: list[str], xy: FloatArray | None) -> tuple[IntArray, IntArray, IntArray]:
    """Each row's place, each place's first row, and a number for each place's name."""
    index, first = numbered([()] * len(names) if xy is None else list(map(tuple, xy.tolist())))
    if len(first) < len(names):
        spellings = {name: canonical(name) for name in set(names)}
        index, first = numbered(list(zip(map(spellings.get, names), index.tolist(), strict=True)))
    return index, first, numbered([names[row] for row in first])[0]


def _joined(reader: Reader, rows: InputTable, ids: Field, located: bool, zero_if_absent: bool) -> Places:
    settings, sites = reader.settings, reader.table(LOCATIONS, LOCATIONS_ID_FIELD)
    sites, positions = located_rows(sites) if located else (sites, Positions.of(sites))
    if settings.given(ids) and settings.given(LOCATIONS_ID_FIELD):
        check_distinct(sites, LOCATIONS_ID_FIELD)
        doubt_ids(rows, ids, sites, sites[LOCATIONS_ID_FIELD])
        rows, index, unknown = join_by_id(rows, ids, sites[LOCATIONS_ID_FIELD], sites.name)
        how = tr('{count} rows were matched to {places} locations of "{layer}" by their ids.')
        if settings.given(X_FIELD):
            reader.log.warn(
                tr("The X and Y fields are not used, since the rows are matched to locations by their ids.")
            )
    else:
        if Positions.of(rows) is None or not sites.sheet.geometries.are_polygons:
            because = tr("These layers can be matched only by id, since they are not points and polygons.")
            settings.require(ids, because=because)
            settings.require(LOCATIONS_ID_FIELD, because=because)
        rows, index = join_by_polygon(rows, require_positions(rows), sites)
        unknown = np.zeros(len(sites), dtype=bool)
        how = tr('{count} rows were matched to {places} locations of "{layer}" by lying in their polygons.')
    reader.log.note(
        how.format(count=reader.log.count(len(rows)), places=number(len(np.unique(index))), layer=sites.name)
    )
    places = Places(rows, index, sites, positions, True)
    if not (unknown.any() and zero_if_absent):
        return places
    message = tr(
        'The skipped rows may belong to {places} of "{layer}", which have no row. So that they do not count as having '
        "no cases, they are left out too."
    )
    reader.log.warn(places.described(message, unknown))
    return places.keep(~unknown, tr("its row may be among the skipped"))
