"""From tables, joins, strata and periods to one `Study`. Scans, rates, regressions and the export all read this way."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import AnyArray, BoolArray, FloatArray
from ...algorithms.errors import listing
from ...algorithms.inputs.tables.coverage import Coverage, Spans
from ...algorithms.inputs.tables.figures import Figures, Stratum
from ...algorithms.inputs.tables.ids import numbered
from ...algorithms.inputs.tables.repeats import crossed
from ...algorithms.inputs.tables.shares import period_shares, time_shares
from ...algorithms.limits import check_strata
from ...ui.translation import tr
from ..declaring.common import ID_FIELD, INPUT
from ..declaring.data import ARGUMENTS, CASES_FIELD, DATE_FIELD, EXPECTED_FIELD, POPULATION_FIELD, STRATA_FIELDS
from ..declaring.log import Log
from ..declaring.parameters import Field
from .census import read_census
from .datasets import DATASET_FIELD, datasets_of
from .doubts import doubt_single_cases
from .places import Places, read_places
from .reader import Reader
from .strata import strata_of
from .table import InputTable
from .times import coverage_of, cut_into_periods, in_period, spans_of

if TYPE_CHECKING:
    from ...algorithms.scan.spacetime import Periods, Tally


class Data(Enum):
    """What the rows of the input say."""

    RATES = auto()  # cases, with a population or expected counts
    PERSONS = auto()  # cases among people; without a population, each row is one person
    CASES = auto()  # cases alone
    VALUES = auto()  # something else about each row, so that a location without a row is left out


@dataclass(frozen=True, eq=False)
class Study:
    """The data of an analysis, checked.

    Attributes
    ----------
    places
        The locations, with their positions and the features that an output carries.
    strata
        The names of the strata; without adjustment there is one, "".
    cases
        One figure for each of `places.rows`. It is 0 in a row that is not counted, as outside the study period.
    census, population
        The people as they are given, and weighted so that their sums are means over time. None if unknown.
    expected
        The expected cases that are given for each of `places.rows`, or None.
    periods, outside
        In space and time, the study period and the number of cases outside it.
    coverage
        When the cases and the people were counted, and what makes person-years of the `population`.
    log
        Names the locations and rows in a method's messages: call the method inside `with study.log`.
    """

    places: Places
    strata: Sequence[str]
    cases: Figures
    census: Figures | None
    population: Figures | None
    expected: Figures | None
    periods: Periods | None
    outside: float
    coverage: Coverage
    log: Log

    def __getitem__(self, field: Field) -> Any:
        """A column of the input, with a value for each figure of `cases`; None if the field is not set."""
        return self.places.rows[field]

    @property
    def names(self) -> AnyArray:
        return self.places.names

    @property
    def adjusted_for(self) -> list[str]:
        """The fields that make the strata."""
        return STRATA_FIELDS.names(self.log.settings)

    @property
    def baseline(self) -> Figures:
        """What the cases would be proportional to if all rates were alike."""
        return self.expected or self.population or self.cases

    @property
    def people(self) -> FloatArray | None:
        """The population of each location, if it is known."""
        return self.population.by_location() if self.population else None

    def standardised(self, *responses: Figures) -> FloatArray:
        """Each location's expected cases, at the whole map's rate in each stratum; or those of a sum of `responses`."""
        from ...algorithms.scan import standardise

        cases = sum(each.by_stratum() for each in responses or [self.cases])
        with self.log:
            return standardise(cases, self.baseline.by_stratum()).expected

    def by_category(self) -> list[Stratum]:
        """The whole map's cases and baseline in each stratum; empty without adjustment."""
        cases, people = (each.by_stratum().sum(axis=0) for each in (self.cases, self.baseline))
        return list(map(Stratum, self.strata, cases, people)) if self.adjusted_for else []

    def tally(self, figures: Figures) -> Tally:
        """As the space-time models and SaTScan's files take them."""
        from ...algorithms.scan.spacetime import Tally

        strata = np.array(self.strata)[figures.stratum]
        return Tally(figures.location, figures.dates, figures.amounts, strata=strata, n_locations=len(self.places))


def read_study(
    reader: Reader,
    fields: Sequence[Field] = (),
    data: Data = Data.RATES,
    *,
    cases: Field | None = CASES_FIELD,
    in_time: bool = False,
    located: bool = True,
    own: Field = POPULATION_FIELD,
    merge: bool = True,
) -> Study:
    """The input's `cases` (by default one a row) and further `fields`, with whatever else its kind of `data` has.

    `own` is the input's own field of population. `located` and `merge` are those of `read_places`.
    """
    at_risk = data in (Data.RATES, Data.PERSONS)
    places = read_places(reader, merge=merge, located=located)
    places = places.complete(DATE_FIELD) if in_time else in_period(places.complete(DATE_FIELD))
    places = before = _by_position(places, own) if data is Data.RATES else places
    places = places.complete(*filter(None, [cases]), *fields, STRATA_FIELDS, DATASET_FIELD)
    periods, outside, census = None, 0.0, None
    if in_time:
        places, periods, outside = cut_into_periods(places, cases, keep_all=data is Data.RATES)
    if at_risk:
        places = places.complete(own, EXPECTED_FIELD)
        places, census = read_census(reader, places, cases, own, persons=data is Data.PERSONS)
    elif data is Data.VALUES:
        places = places.occupied()

    rows = places.rows
    names, strata = strata_of(rows) if census is None else strata_of(rows, census.table)
    shape = len(places), len(names)
    if at_risk:
        check_strata(*shape)
    counted = Figures(places.index, strata[0], rows.counts(cases), rows.dates(DATE_FIELD), shape)
    expected = people = None
    if at_risk and reader.settings.given(EXPECTED_FIELD):
        expected = replace(counted, amounts=rows.amounts(EXPECTED_FIELD))
    if census is not None:
        people = Figures(census.index, strata[1], census.people, census.dates, shape, datasets_of(census.table))
    summed = cases is not None and reader.settings.given(cases)
    if cases is not None and not summed and data is not Data.VALUES:
        doubt_single_cases(places, counted, cases, at_risk)
    if periods is not None and counted.dates is not None:
        counted = counted.times(periods.index(counted.dates.days) >= 0)
    population = own if census is None else census.field
    if baseline := expected or people:
        nobody = counted.lacking(baseline)
        usable = _without_cases_of_nobody(rows, nobody, EXPECTED_FIELD if expected else population, names, counted)
        kept = np.isin(places.sites.rows, places.with_rows(usable).sites.rows)
        places, counted = places.keep(kept), counted.times(~nobody).at(kept)
        people, expected = people and people.at(kept), expected and expected.at(kept)
    if data is not Data.VALUES:
        read, used = reader.log.count(_cases_given(reader.table(INPUT), cases)), reader.log.count(counted.amounts.sum())
        reader.log.note(tr("Cases: {read} in the input, {used} used.").format(read=read, used=used))
    log = reader.log.about(places.labels, ARGUMENTS | {"population": population}, rows=places.rows.labels)
    spans = Spans.between(periods.start, periods.end) if periods else spans_of(rows, summed)
    coverage = coverage_of(spans, rows, cases, census.table if census else None, population)
    mean = people
    if people is not None and summed and population is own and not in_time:
        mean = _mean_of_own_rows(people, places, before)
    elif people is not None:
        mean = _mean_over_time(people, spans if counted.dates else None)
    return Study(places, names, counted, people, mean, expected, periods, outside, coverage, log)


def _by_position(places: Places, own: Field) -> Places:
    """Dated rows without ids that give a population at one point are one location's figures for several dates."""
    given = places.rows.settings.given
    if places.joined or given(ID_FIELD) or not (given(own) and given(DATE_FIELD) and places.positions):
        return places
    index, first = numbered(list(map(tuple, places.xy[places.index].tolist())))
    return Places(places.rows, index, places.rows.take(first), places.positions, False)


def _without_cases_of_nobody(
    rows: InputTable, nobody: BoolArray, field: Field, names: list[str], cases: Figures
) -> InputTable:
    problem = tr('There are cases but no population at risk ("{field}" is 0 or absent) for {rows}.')
    problem = problem.format(field=rows.settings[field], rows=rows.named(nobody))
    if any(strata := sorted({names[each] for each in cases.stratum[nobody]})):
        problem += " " + tr("The categories concerned: {strata}.").format(strata=listing(strata))
    remedy = tr("Correct the population, or merge those locations with their neighbours")
    return rows.without(nobody, problem, remedy, tr("cases but no population"))


def _cases_given(rows: InputTable, field: Field | None) -> float:
    return len(rows) if field is None or rows[field] is None else float(np.nansum(rows[field]))


def _mean_of_own_rows(people: Figures, places: Places, before: Places) -> Figures:
    """Each date counts alike. A row that the table lacks had no cases, but a skipped one's time is not observed."""
    if people.dates is None:
        return people
    first = np.unique(crossed(people.cells, people.dates.days), return_index=True)[1]
    dates = np.bincount(people.cells[first])[people.cells]
    observed = places.total() / before.total()[np.isin(before.sites.rows, places.sites.rows)]
    if (fewer := (np.bincount(people.location, dates < dates.max()) > 0) & (observed == 1)).any():
        message = tr("Some dates have no row for {places}. They are taken to have had no cases then.")
        places.rows.log.warn(message.format(places=places.sites.named(fewer)))
    return people.times(observed[people.location] / dates)


def _mean_over_time(people: Figures, spans: Spans | None) -> Figures:
    if people.dates is None:
        return people
    if spans is None:
        return people.times(time_shares(people.cells, people.dates.midpoints()))
    return people.times(period_shares(people.cells, people.dates, spans))
