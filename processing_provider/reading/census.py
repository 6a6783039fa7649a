"""The population, wherever it is kept."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...algorithms.arrays import FloatArray, IntArray
from ...algorithms.inputs.tables.dates import DateColumn
from ...algorithms.inputs.tables.repeats import crossed, may_repeat, repeated_people
from ...ui.translation import tr
from ..declaring.common import ID_FIELD
from ..declaring.data import (
    CASES_FIELD,
    DATE_FIELD,
    EXPECTED_FIELD,
    LOCATIONS_POPULATION_FIELD,
    POPULATION_COUNT_FIELD,
    POPULATION_DATE_FIELD,
    POPULATION_ID_FIELD,
    POPULATION_TABLE,
    STRATA_FIELDS,
)
from ..declaring.parameters import Field
from ..declaring.settings import Refusal
from .datasets import datasets_of
from .joins import join_by_id
from .places import Places
from .reader import Reader
from .strata import strata_of
from .table import InputTable
from .times import split_columns, year_column


@dataclass(frozen=True)
class Census:
    """The population as rows of a `table`, with the `index` of each row's place and the `field` that holds it."""

    table: InputTable
    index: IntArray
    field: Field
    people: FloatArray

    @property
    def dates(self) -> DateColumn | None:
        """When each row's people were counted, if that is known."""
        if self.field is LOCATIONS_POPULATION_FIELD:
            return None
        return self.table.dates(POPULATION_DATE_FIELD if self.field is POPULATION_COUNT_FIELD else DATE_FIELD)


def read_census(
    reader: Reader, places: Places, cases: Field | None, own: Field, persons: bool
) -> tuple[Places, Census | None]:
    """The places whose population is known, and that population; None if there are only expected counts."""
    settings = reader.settings
    if settings.given(EXPECTED_FIELD) or not (
        settings.given(LOCATIONS_POPULATION_FIELD) or settings.given(POPULATION_TABLE)
    ):
        places = places.occupied()
    if settings.given(POPULATION_TABLE):
        places, census = _from_its_own_table(reader, places)
    elif settings.given(LOCATIONS_POPULATION_FIELD):
        places = places.keep(np.isin(places.sites.rows, places.sites.complete(LOCATIONS_POPULATION_FIELD).rows))
        people = places.sites.amounts(LOCATIONS_POPULATION_FIELD)
        census = Census(places.sites, np.arange(len(places), dtype=np.int64), LOCATIONS_POPULATION_FIELD, people)
    else:
        return places, _from_the_rows(places, cases, own, persons)
    empty = places.total() == 0
    if empty.any() and places.joined and places.rows.account.unplaced and settings.given(ID_FIELD):
        message = tr(
            'Rows of "{table}" were skipped, and {places} of "{layer}" got no row, and so no cases. If the skipped '
            "rows are theirs, these zeros are false, and they make other places look like hotspots. Correct the ids."
        )
        reader.log.warn(places.described(message, empty))
    elif empty.any():
        message = tr('With a population but no row in "{table}", and so no cases: {places} of "{layer}".')
        reader.log.note(places.described(message, empty))
    return places, census


def _from_its_own_table(reader: Reader, places: Places) -> tuple[Places, Census]:
    table = reader.table(POPULATION_TABLE, POPULATION_ID_FIELD, also=[STRATA_FIELDS])
    table = table.complete(POPULATION_COUNT_FIELD, STRATA_FIELDS, POPULATION_DATE_FIELD)
    table, index, _ = join_by_id(table, POPULATION_ID_FIELD, places.ids, places.sites.name)
    known = np.bincount(index, minlength=len(places)) > 0
    if (unknown := ~known & (places.total() == 0)).any():
        message = tr(
            'The analysis has left out {places} of "{layer}", because they have neither cases nor a population.'
        )
        reader.log.warn(places.described(message, unknown))
    index = (np.cumsum(~unknown, dtype=np.int64) - 1)[index]
    census = _counted_once(Census(table, index, POPULATION_COUNT_FIELD, table.amounts(POPULATION_COUNT_FIELD)))
    return places.keep(~unknown, tr("no population")), census


def _from_the_rows(places: Places, cases: Field | None, own: Field, persons: bool) -> Census | None:
    rows, settings = places.rows, places.rows.settings
    if not settings.given(own):
        if not persons:
            return None
        if (several := rows.counts(cases) > 1).any():
            message = tr('"{field}" is more than 1 for {rows}, but without a population each row is one person.')
            settings.require(own, because=message.format(field=settings[CASES_FIELD], rows=rows.named(several)))
        return Census(rows, places.index, own, np.ones(len(rows)))
    census = Census(rows, places.index, own, rows.amounts(own))
    if cases is not None and settings.given(cases):
        return _counted_once(census, rows.counts(cases), persons)
    # In a list of cases, each row repeats the population of its location.
    groups, first = _cells(census)
    if (differs := census.people != census.people[first][groups]).any():
        message = tr(
            'Each row is one case, so "{field}" must be the same in all rows of a location, but it differs for {rows}. '
            "Correct it, or choose the field of cases."
        )
        raise Refusal(message.format(field=settings[own], rows=rows.named(differs)))
    return Census(rows.take(first), places.index[first], own, census.people[first])


def _cells(census: Census) -> tuple[IntArray, IntArray]:
    """Each row's combination of place, stratum, date and data set, and the first row of each."""
    names, (stratum,) = strata_of(census.table)
    cells, dates = census.index * len(names) + stratum, census.dates
    further = (None if dates is None else dates.days, datasets_of(census.table))
    groups = crossed(0 * cells, cells, *(column for column in further if column is not None))
    return groups, np.unique(groups, return_index=True)[1].astype(np.int64)


def _counted_once(census: Census, cases: FloatArray | None = None, persons: bool = False) -> Census:
    """Where a place has several rows, their people are added up, unless the rows only repeat them.

    If the cases are `persons` among those people, rows with more cases than people between them cannot be repeats.
    """
    table, (groups, first) = census.table, _cells(census)
    if len(first) == len(groups):
        return census
    periods, others = split_columns(table, only_years=not may_repeat(groups, census.people))
    finer = crossed(groups, *periods)
    copies, odd = repeated_people(finer, census.people, others, 0 * census.people if cases is None else cases)
    if persons and cases is not None:
        own = (np.bincount(finer, cases) > np.bincount(finer, census.people * ~copies)).any()
        copies &= not own
    parts = {"layer": table.name, "field": table.settings[census.field]}
    if odd.any():
        message = tr(
            'In "{layer}", nearly every location repeats its "{field}" in all its rows, but it differs between those '
            "of {rows}. Correct it there, so that it can be counted once."
        )
        raise Refusal(message.format(rows=table.named(odd), **parts))
    if copies.any():
        message = tr(
            'In "{layer}", the rows of a location repeat the same "{field}", as in a table with a row for each cause. '
            "It is counted once, while the cases are added up. This concerns {rows}."
        )
        table.log.warn(message.format(rows=table.named(copies), **parts))
    if periods and census.dates is None and year_column(table) and np.ptp(np.bincount(groups, ~copies)) == 0:
        groups = finer  # the same years everywhere make person-years, which have a note of their own
    if (repeated := (np.bincount(groups, ~copies) > 1)[groups] & ~copies).any():
        message = tr('"{layer}" has several rows for the locations of {rows}. Their populations are added up.')
        table.log.warn(message.format(layer=table.name, rows=table.named(repeated)))
    return replace(census, people=census.people * ~copies)
