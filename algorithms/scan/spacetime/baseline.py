"""What each location expects in each period."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_matrix, diags, identity

from ...arrays import AnyArray, FloatArray, IntArray
from ...errors import Argument, Caution, InputError, Rows
from ...inputs.tables.dates import DateColumn
from ...limits import check_space_time_cells
from ..models.base import total
from .periods import Periods
from .tally import Tally, table


@dataclass(frozen=True, eq=False)
class BaselineWeights:
    """A table of locations by periods, kept as the product `places @ times`, which is usually far smaller."""

    places: csr_matrix
    times: csr_matrix

    @classmethod
    def of_cells(cls, cells: csr_matrix) -> BaselineWeights:
        return cls(cells, identity(cells.shape[1], format="csr"))

    def by_location(self, first: int = 0, stop: int | None = None) -> FloatArray:
        return self.places @ row_sums(self.times[:, first:stop])

    def by_period(self, members: IntArray | None = None) -> FloatArray:
        return self.times.T @ column_totals(self.places if members is None else self.places[members])

    def rescaled(self, cases: FloatArray, groups: IntArray) -> BaselineWeights:
        """So that each group of periods expects as many cases as it has."""
        expected = np.bincount(groups, self.by_period())
        factors = np.bincount(groups, cases) / np.where(expected > 0, expected, 1)
        return BaselineWeights(self.places, (self.times @ diags(factors[groups])).tocsr())

    def fitted(self, cases: csr_matrix) -> BaselineWeights:
        """So that each location expects as many cases as it has."""
        expected = self.by_location()
        factors = row_sums(cases) / np.where(expected > 0, expected, 1)
        return BaselineWeights(csr_matrix(diags(factors) @ self.places), self.times)

    def at(self, locations: IntArray, periods: IntArray) -> FloatArray:
        by_period = self.times.T.tocsr()
        starts = range(0, len(locations), step := max(1, 4_000_000 // self.places.shape[1]))
        parts = (self.places[locations[i : i + step]].multiply(by_period[periods[i : i + step]]) for i in starts)
        return np.concatenate([row_sums(part) for part in parts])


def row_sums(matrix: csr_matrix) -> FloatArray:
    return matrix @ np.ones(matrix.shape[1])


def column_totals(matrix: csr_matrix) -> FloatArray:
    """Sums that are the same in any order of the rows."""
    columns = matrix.tocsc()
    return np.array([total(columns.data[start:stop]) for start, stop in pairwise(columns.indptr)])


def from_expected(cases: Tally, expected: Tally, periods: Periods, count: int) -> BaselineWeights:
    """The cases expected on some dates, rescaled so that each stratum expects as many as it has within the periods."""
    period = expected.period_of(periods)
    amounts = np.where(period >= 0, expected.amounts, 0)
    if len(strata := np.unique(expected.strata)) > 1:
        for stratum in strata:
            rows = expected.strata == stratum
            amounts[rows] *= total(cases.amounts[cases.strata == stratum]) / (total(amounts[rows]) or 1)
    return BaselineWeights.of_cells(table(expected.locations, period, amounts, (count, len(periods))))


def gap_cautions(expected: Tally, periods: Periods) -> Iterator[Caution]:
    """Tables often leave out the rows without cases, and with them the cases that were expected there."""
    shape = expected.n_locations, len(periods)
    given = table(expected.locations, expected.period_of(periods), np.ones(len(expected)), shape).getnnz(axis=1)
    if (lacking := (given > 0) & (given < len(periods))).any():
        yield Caution(
            "{field} counts only on its own row's date, and some periods ({count:,} in all) have no row for {rows}, "
            "so nothing is expected then. If rows without cases were left out, the result is wrong: add them, or "
            "give a population instead.",
            field=Argument("expected"),
            rows=Rows(lacking),
            count=int((len(periods) - given[lacking]).sum()),
        )


def from_population(
    cases: Tally, population: Tally, periods: Periods, count: int
) -> tuple[BaselineWeights, FloatArray]:
    """Expected cases in proportion to person-days, at each stratum's own rate; and each location's mean population.

    `cases` are those within the study period. Between the dates for which a location has a figure its population
    changes linearly, and beyond them not at all.
    """
    census = CensusDates.of(population, count)
    days = _day_weights(census.dates.midpoints(), np.isin(census.dates.precision, ("day", "week")), periods)
    overall = row_sums(days)
    expected, person_days = np.zeros((count, days.shape[0])), np.zeros(count)
    for stratum in np.union1d(cases.strata, population.strata):
        people, own = census.figures(stratum), cases.strata == stratum
        exposure = (people * overall).sum(axis=1)
        if (stratum_cases := total(cases.amounts[own])) > 0:
            if stratum and not exposure.any():
                raise InputError(
                    '{rows} have cases in the stratum "{stratum}", whose {field} is 0 or missing everywhere. Check '
                    "that the categories are written alike for cases and population, or merge it with another.",
                    rows=Rows(np.unique(cases.locations[own])),
                    stratum=stratum,
                    field=Argument("population"),
                )
            expected += people * (stratum_cases / (total(exposure) or 1))
        person_days += exposure
    return BaselineWeights(csr_matrix(expected), days), person_days / periods.days.sum()


@dataclass(frozen=True, eq=False)
class CensusDates:
    """A population's distinct `dates`, in order, and which of them each of its rows has."""

    population: Tally
    n_locations: int
    dates: DateColumn
    date_of: IntArray

    @classmethod
    def of(cls, population: Tally, n_locations: int) -> CensusDates:
        order = np.argsort(population.dates.precision, kind="stable")  # a full date stands for the others on its day
        distinct, first = np.unique(population.dates.midpoints()[order], return_index=True)
        check_space_time_cells(n_locations, len(distinct))
        date_of = np.searchsorted(distinct, population.dates.midpoints()).astype(np.int64)
        return cls(population, n_locations, population.take(order[first]).dates, date_of)

    def figures(self, stratum: str) -> FloatArray:
        """(locations, dates): the people, interpolated for the dates on which a location has no row."""
        rows, times = self.population.strata == stratum, self.dates.midpoints().astype(np.int64)
        cells = self.population.locations[rows], self.date_of[rows]
        people = table(*cells, self.population.amounts[rows], (self.n_locations, len(times))).toarray()
        known = np.zeros(people.shape, dtype=bool)
        known[cells] = True
        for location in np.flatnonzero(known.any(axis=1) & ~known.all(axis=1)):
            people[location] = np.interp(times, times[known[location]], people[location, known[location]])
        return people


def _day_weights(dates: AnyArray, whole_day: AnyArray, periods: Periods) -> csr_matrix:
    """(dates, periods): the person-days in each period for one person counted on each date.

    As in SaTScan, a figure for a full date holds for all that day, and one for a year or month only at its middle.
    """
    starts = dates.astype(np.int64)
    knots = np.column_stack([starts, starts + whole_day]).ravel()
    edges = periods.edges.astype(np.int64)
    cuts = np.union1d(edges, knots.clip(edges[0], edges[-1]))
    middles, lengths = (cuts[:-1] + cuts[1:]) / 2, np.diff(cuts)
    after = np.searchsorted(knots, middles)
    before, after = (after - 1).clip(min=0), after.clip(max=len(knots) - 1)
    share = ((middles - knots[before]) / np.maximum(knots[after] - knots[before], 1)).clip(0, 1)
    period = np.searchsorted(edges, middles) - 1
    return table(
        np.concatenate([before, after]) // 2,
        np.tile(period, 2),
        np.concatenate([(1 - share) * lengths, share * lengths]),
        (len(dates), len(periods)),
    )
