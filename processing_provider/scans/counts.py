"""Cases and population by location and stratum, wherever each is kept."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.arrays import FloatArray, IntArray, as_amounts, as_counts
from ...algorithms.errors import listing
from ...algorithms.inputs.tables.dates import DateColumn
from ...algorithms.inputs.tables.ids import canonical, numbered
from ...algorithms.inputs.tables.shares import time_shares
from ...algorithms.limits import check_strata
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import INPUT
from ..declaring.parameters import Field
from ..declaring.settings import Refusal
from ..reading.joins import join_by_id
from ..reading.places import Places
from ..reading.table import InputTable
from ..running.run import Run
from .parameters import (
    CASES_FIELD,
    DATE_FIELD,
    EXPECTED_FIELD,
    LOCATIONS_POPULATION_FIELD,
    MODEL,
    POPULATION_COUNT_FIELD,
    POPULATION_DATE_FIELD,
    POPULATION_FIELD,
    POPULATION_ID_FIELD,
    POPULATION_TABLE,
    STRATA_FIELDS,
)

POPULATION_SOURCES = (POPULATION_FIELD, LOCATIONS_POPULATION_FIELD, POPULATION_TABLE)


@dataclass(frozen=True)
class Counts:
    """Arrays of places by `strata`, which without adjustment is a single one."""

    places: Places
    strata: list[str]
    cases: FloatArray
    population: FloatArray | None
    expected: FloatArray | None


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
        field = {POPULATION_FIELD.name: DATE_FIELD, POPULATION_COUNT_FIELD.name: POPULATION_DATE_FIELD}
        return self.table.dates(field[self.field.name]) if self.field.name in field else None


def read_counts(run: Run, places: Places) -> Counts:
    places = places.complete(CASES_FIELD, POPULATION_FIELD, EXPECTED_FIELD, STRATA_FIELDS)
    places, census = read_census(run, places)
    rows, cases = places.rows, cases_of(places.rows)
    names, (stratum, *others) = strata_of([rows] if census is None else [rows, census.table])
    check_strata(len(places), len(names))

    def by_stratum(index: IntArray, strata: IntArray, values: FloatArray) -> FloatArray:
        sums = np.bincount(index * len(names) + strata, values, len(places) * len(names))
        return sums.astype(np.float64).reshape(-1, len(names))

    population = None
    if census is not None:
        dates = census.dates
        shares = 1.0 if dates is None else time_shares(census.index * len(names) + others[0], dates.midpoints())
        population = by_stratum(census.index, others[0], census.people * shares)
    expected = by_stratum(places.index, stratum, amounts(rows, EXPECTED_FIELD)) if run.given(EXPECTED_FIELD) else None
    baseline = population if expected is None else expected
    assert baseline is not None
    field = census.field if census is not None and expected is None else EXPECTED_FIELD
    nobody = (cases > 0) & (baseline[places.index, stratum] == 0)
    counted = by_stratum(places.index, stratum, np.where(nobody, 0, cases))
    at_risk = places.with_rows(without_cases_of_nobody(rows, nobody, field, [names[each] for each in stratum[nobody]]))
    kept = np.isin(places.sites.rows, at_risk.sites.rows)
    account_for_cases(run, counted.sum())
    population, expected = (None if each is None else each[kept] for each in (population, expected))
    return Counts(at_risk, names, counted[kept], population, expected)


def cases_of(rows: InputTable) -> FloatArray:
    """Each row's cases, checked."""
    values = rows[CASES_FIELD]
    if values is None:
        return np.ones(len(rows))
    rows.log.name_rows(rows.ids)
    return as_counts(values, "cases").astype(np.float64)


def amounts(table: InputTable, field: Field) -> FloatArray:
    """A column that must not be negative."""
    log = table.log
    log.name_rows(table.ids)
    log.name_arguments(amount=field)
    return as_amounts(table[field], "amount")


def account_for_cases(run: Run, used: float) -> None:
    everything = run.table(INPUT)
    read = len(everything) if everything[CASES_FIELD] is None else float(np.nansum(everything[CASES_FIELD]))
    run.log.note(tr("Cases: {read} in the input, {used} used.").format(read=number(read), used=number(used)))


def strata_of(tables: list[InputTable]) -> tuple[list[str], list[IntArray]]:
    """The names of the strata in order, and for each table each row's stratum."""
    if not tables[0].settings.given(STRATA_FIELDS):
        return [""], [np.zeros(len(table), dtype=np.int64) for table in tables]
    labels = [row for table in tables for row in zip(*table.columns(STRATA_FIELDS).values(), strict=True)]
    keys = {row: tuple(map(canonical, row)) for row in set(labels)}
    names = {keys[row]: ", ".join(row) for row in sorted(keys, reverse=True)}
    order = sorted(names, key=lambda key: [(_leading_number(part), part) for part in key])
    position = {key: index for index, key in enumerate(order)}
    strata = np.array([position[keys[row]] for row in labels], dtype=np.int64)
    return [names[key] for key in order], np.split(strata, np.cumsum([len(table) for table in tables])[:-1])


def read_census(run: Run, places: Places) -> tuple[Places, Census | None]:
    """The places whose population is known, and that population; None if there are only expected counts."""
    if run.given(EXPECTED_FIELD) or not (run.given(LOCATIONS_POPULATION_FIELD) or run.given(POPULATION_TABLE)):
        places = places.occupied()
    if run.given(POPULATION_TABLE):
        places, census = _from_its_own_table(run, places)
    elif run.given(LOCATIONS_POPULATION_FIELD):
        places = places.keep(np.isin(places.sites.rows, places.sites.complete(LOCATIONS_POPULATION_FIELD).rows))
        people = amounts(places.sites, LOCATIONS_POPULATION_FIELD)
        census = Census(places.sites, np.arange(len(places), dtype=np.int64), LOCATIONS_POPULATION_FIELD, people)
    else:
        return places, _from_the_rows(run, places)
    if (empty := places.total() == 0).any():
        message = tr('With a population but no row in "{table}", and so no cases: {places} of "{layer}".')
        run.log.note(message.format(places=places.sites.named(empty), layer=places.sites.name, table=places.rows.name))
    return places, census


def _from_its_own_table(run: Run, places: Places) -> tuple[Places, Census]:
    table = run.table(POPULATION_TABLE, POPULATION_ID_FIELD, also=[STRATA_FIELDS])
    table = table.complete(POPULATION_COUNT_FIELD, STRATA_FIELDS, POPULATION_DATE_FIELD)
    table, index = join_by_id(table, POPULATION_ID_FIELD, places.ids, places.sites.name)
    known = np.bincount(index, minlength=len(places)) > 0
    if (unknown := ~known & (places.total() == 0)).any():
        message = tr('For want of cases and a population, the analysis has left out {places} of "{layer}".')
        run.log.warn(message.format(places=places.sites.named(unknown), layer=places.sites.name))
    index = (np.cumsum(~unknown, dtype=np.int64) - 1)[index]
    census = Census(table, index, POPULATION_COUNT_FIELD, amounts(table, POPULATION_COUNT_FIELD))
    _warn_of_repeats(census)
    return places.keep(~unknown, tr("no population")), census


def _from_the_rows(run: Run, places: Places) -> Census | None:
    rows = places.rows
    if not run.given(POPULATION_FIELD):
        if run[MODEL] != "bernoulli":
            return None
        if (several := cases_of(rows) > 1).any():
            message = tr('"{field}" is more than 1 for {rows}, but without a population each row is one person.')
            run.require(POPULATION_FIELD, because=message.format(field=run[CASES_FIELD], rows=rows.named(several)))
        return Census(rows, places.index, POPULATION_FIELD, np.ones(len(rows)))
    census = Census(rows, places.index, POPULATION_FIELD, amounts(rows, POPULATION_FIELD))
    if run.given(CASES_FIELD):
        _warn_of_repeats(census)
        return census
    # In a list of cases, each row repeats the population of its location.
    groups, first = _cells(census)
    if (differs := census.people != census.people[first][groups]).any():
        message = tr(
            'Each row is one case, so "{field}" must be the same in all rows of a location, but it differs for {rows}. '
            "Correct it, or choose the field of cases."
        )
        raise Refusal(message.format(field=run[POPULATION_FIELD], rows=rows.named(differs)))
    return Census(rows.take(first), places.index[first], POPULATION_FIELD, census.people[first])


def _cells(census: Census) -> tuple[IntArray, IntArray]:
    """Each row's combination of place, stratum and date, and the first row of each."""
    names, (stratum,) = strata_of([census.table])
    cells, dates = (census.index * len(names) + stratum).tolist(), census.dates
    return numbered(cells if dates is None else list(zip(cells, dates.days.tolist(), strict=True)))


def _warn_of_repeats(census: Census) -> None:
    groups, first = _cells(census)
    if len(first) < len(groups):
        repeated = np.isin(np.arange(len(groups)), first[np.bincount(groups) > 1])
        message = tr('"{layer}" has several rows for the locations of {rows}. Their populations are added up.')
        census.table.log.warn(message.format(layer=census.table.name, rows=census.table.named(repeated)))


def without_cases_of_nobody(rows: InputTable, nobody: np.ndarray, field: Field, strata: list[str]) -> InputTable:
    problem = tr('There are cases but no population at risk ("{field}" is 0 or absent) for {rows}.')
    problem = problem.format(field=rows.settings[field], rows=rows.named(nobody))
    if any(strata):
        problem += " " + tr("The categories concerned: {strata}.").format(strata=listing(sorted(set(strata))))
    remedy = tr("Correct the population, or merge those locations with their neighbours")
    return rows.without(nobody, problem, remedy, tr("cases but no population"))


def _leading_number(label: str) -> float:
    """So that age groups sort as 5-9, 10-14."""
    digits = len(label) - len(label.lstrip("0123456789"))
    return float(label[:digits]) if digits else -1.0
