"""The space-time models. Each scores a window as its `margin`, the spatial model of the locations' totals, does."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix, diags

from ...arrays import AnyArray, FloatArray, IntArray, as_amounts, as_counts, check_choice
from ...docstrings import shared_entries
from ...errors import Argument, InputError, Rows
from ...limits import MAX_PERMUTED_CASES
from ..models import Bernoulli, Model, Poisson
from ..models.base import total
from .baseline import Baseline, column_totals, from_expected, from_population, gap_cautions, row_sums
from .draws import BernoulliDraw, Draw, PermutationDraw, PoissonDraw
from .periods import Periods
from .tally import Tally, table

TIME_ADJUSTMENTS = ("none", "period", "weekday")

_documented = shared_entries(
    """
    cases : Tally
        The cases, by location and date. Those outside the `periods` are left out, with a caution.
    periods : Periods
        The study period, cut into the periods of which a cluster lasts a whole number.
    """
)


class SpaceTimeModel(ABC):
    """Cases by location and period, with the weights (expected cases, or people) that they are compared with."""

    name: ClassVar[str]
    margin: Model
    weights: Baseline
    follows_period_totals = True  # whether a change with time on the whole map changes the expected cases too

    def __init__(self, cases: Tally, periods: Periods, n_locations: int, time_adjustment: str) -> None:
        check_choice(time_adjustment, "time_adjustment", TIME_ADJUSTMENTS)
        _check_periods(periods, time_adjustment)
        _as_whole(cases, "cases")
        self.periods, self.time_adjustment = periods, time_adjustment
        self.period_of = cases.period_of(periods)
        self.cases = table(cases.locations, self.period_of, cases.amounts, (n_locations, len(periods)))
        self.n_outside = int(cases.amounts[self.period_of < 0].sum())
        self.cautions = tuple(cases.cautions(periods, self.period_of))

    def __len__(self) -> int:
        return self.cases.shape[0]

    def series(self, members: IntArray | None = None) -> tuple[FloatArray, FloatArray]:
        """The observed and the expected cases in each period, in some locations or in all."""
        rate = self.margin.total_response / self.margin.total_weight
        cases = self.cases if members is None else self.cases[members]
        return column_totals(cases), self.weights.by_period(members) * rate

    def during(self, first: int, stop: int) -> tuple[FloatArray, FloatArray]:
        """The observed and the expected cases in each location, in the periods `first` to `stop` - 1."""
        rate = self.margin.total_response / self.margin.total_weight
        return row_sums(self.cases[:, first:stop]), self.weights.by_location(first, stop) * rate

    def population(self, members: IntArray, first: int, stop: int) -> float:
        return total(self.margin.population[members])

    def feasible(self, cases: AnyArray, weights: FloatArray) -> FloatArray:
        """The nearest weights that windows with so many cases can have."""
        return weights

    @abstractmethod
    def null(self, weights: Baseline, cells: FloatArray) -> Draw:
        """How to draw replicates of the last periods, whose weights are `cells`.

        `weights` are this model's, for the places as they are scanned.
        """


@_documented
class SpaceTimePoisson(SpaceTimeModel):
    """The Poisson model in space and time: cases in proportion to person-days, or to expected counts.

    Parameters
    ----------
    $cases
    $periods
    population : array_like of float or Tally, optional
        The people at risk: one number for each location, or a `Tally` of people by date and stratum.
    expected : array_like of float or Tally, optional
        The expected cases: one number for each location, or a `Tally` of the cases expected on its dates. They are
        rescaled to the total of cases. If `population` is given too, it only gives rates.
    time_adjustment : {"none", "period", "weekday"}, default "none"
        "period" rescales the expected cases to each period's total, and "weekday" to each weekday's total.
    overdispersion : bool, default False
        Whether the simulated data sets have lasting differences between locations, as large as those in the data.

    References
    ----------
    Kulldorff (2001), Journal of the Royal Statistical Society A 164, 61-72.

    Examples
    --------
    >>> cases = Tally([0, 1], ["2023-02-10", "2023-03-10"], [29, 30])
    >>> SpaceTimePoisson(cases, cases.periods("month"), population=[500, 500]).series()[1].round(6).tolist()
    [28.0, 31.0]
    """

    name = "poisson"
    margin: Poisson

    def __init__(
        self,
        cases: Tally,
        periods: Periods,
        population: ArrayLike | Tally | None = None,
        *,
        expected: ArrayLike | Tally | None = None,
        time_adjustment: str = "none",
        overdispersion: bool = False,
    ) -> None:
        people, baseline = _as_tally(population, "population"), _as_tally(expected, "expected")
        count = max(tally.n_locations for tally in (cases, people, baseline) if tally is not None)
        super().__init__(cases, periods, count, time_adjustment)
        within = cases.take((self.period_of >= 0) & (cases.amounts > 0))
        weights, mean_population = None, None
        if people is not None:
            weights, mean_population = from_population(within, people, periods, count)
        if baseline is not None and baseline.dated:
            weights = from_expected(within, baseline, periods, count)
            self.cautions += gap_cautions(baseline, periods)
        elif baseline is not None:
            weights = from_population(within, baseline, periods, count)[0]
        if weights is None:
            raise InputError(
                "The Poisson model needs {population} or {expected}. Give one of them or, with cases only, choose "
                "the space-time permutation model.",
                population=Argument("population"),
                expected=Argument("expected"),
            )
        self._check_at_risk(weights, "population" if baseline is None else "expected")
        if time_adjustment == "none" and not (baseline is not None and baseline.dated):
            self.cautions += tuple(cases.take(self.period_of >= 0).coverage_cautions(periods))
        self.follows_period_totals = time_adjustment == "period"
        groups = {"none": 1, "weekday": 7, "period": len(periods)}[time_adjustment]
        self.weights = weights.rescaled(column_totals(self.cases), np.arange(len(periods)) % groups)
        self.margin = Poisson(
            row_sums(self.cases), mean_population, expected=self.weights.by_location(), overdispersion=overdispersion
        )

    def _check_at_risk(self, weights: Baseline, name: str) -> None:
        locations, periods = self.cases.nonzero()
        if (nobody := weights.at(locations, periods) <= 0).any():
            raise InputError(
                "There are cases where and when {field} is 0, in {rows}, first in the period from {date}. Cases "
                "need a population at risk: correct the values, or leave those cases out.",
                field=Argument(name),
                rows=Rows(np.unique(locations[nobody])),
                date=self.periods.first_day(int(periods[nobody].min())),
            )

    def null(self, weights: Baseline, cells: FloatArray) -> Draw:
        first = len(self.periods) - cells.shape[1]
        totals = column_totals(self.cases)[first:].astype(np.int64) if self.time_adjustment == "period" else None
        variance = self.margin.extra_variance
        return PoissonDraw(cells, weights.by_location(0, first), int(self.margin.total_response), totals, variance)


@_documented
class SpaceTimeBernoulli(SpaceTimeModel):
    """The Bernoulli model in space and time: cases among cases and controls, which both have dates.

    Parameters
    ----------
    $cases
    $periods
    population : array_like of int, shape (rows,)
        The cases plus the controls, for each row of `cases`.
    time_adjustment : {"none"}, default "none"
        This model has no adjustment, since its controls already show how numbers change with time.

    References
    ----------
    Kulldorff (2001), Journal of the Royal Statistical Society A 164, 61-72.

    Examples
    --------
    >>> cases = Tally([0, 1, 1], ["2023-02-10", "2023-02-12", "2023-03-10"], [1, 0, 3])
    >>> SpaceTimeBernoulli(cases, cases.periods("month"), population=[5, 5, 10]).series()[1].tolist()
    [2.0, 2.0]
    """

    name = "bernoulli"

    def __init__(self, cases: Tally, periods: Periods, population: ArrayLike, *, time_adjustment: str = "none") -> None:
        if time_adjustment != "none":
            raise InputError(
                "The Bernoulli model has no {setting}: its controls already show how numbers change with time. To "
                "adjust for a change in the share of cases, use the Poisson model with the people as expected counts.",
                setting=Argument("time_adjustment"),
            )
        super().__init__(cases, periods, cases.n_locations, time_adjustment)
        try:
            people = Bernoulli(cases.amounts, population).weight
        except InputError as error:
            raise _about(cases, error) from None
        self.weights = Baseline.of_cells(table(cases.locations, self.period_of, people, self.cases.shape))
        self.margin = Bernoulli(row_sums(self.cases), self.weights.by_location())

    def population(self, members: IntArray, first: int, stop: int) -> float:
        return total(self.weights.by_location(first, stop)[members])

    def feasible(self, cases: AnyArray, weights: FloatArray) -> FloatArray:
        return np.clip(weights, cases, cases + (self.margin.total_weight - self.margin.total_response))

    def null(self, weights: Baseline, cells: FloatArray) -> Draw:
        return BernoulliDraw(cells, int(self.margin.total_weight - cells.sum()), int(self.margin.total_response))


@_documented
class SpaceTimePermutation(SpaceTimeModel):
    """The space-time permutation model, which needs only cases.

    Within a stratum, a location expects the same share of every period's cases.

    Parameters
    ----------
    $cases
    $periods
    time_adjustment : {"none", "period", "weekday"}, default "none"
        Each period's total is always allowed for, so "period" changes nothing. With "weekday", a location's share
        may differ between the days of the week.

    References
    ----------
    Kulldorff and others (2005), PLoS Medicine 2, 216-224.

    Examples
    --------
    >>> cases = Tally([0, 1, 1], ["2023-02-10", "2023-02-12", "2023-03-10"], [1, 1, 2])
    >>> SpaceTimePermutation(cases, cases.periods("month")).series([0])[1].tolist()
    [0.5, 0.5]
    """

    name = "permutation"

    def __init__(self, cases: Tally, periods: Periods, *, time_adjustment: str = "none") -> None:
        super().__init__(cases, periods, cases.n_locations, time_adjustment)
        if self.cases.sum() > MAX_PERMUTED_CASES:
            raise InputError(
                "There are {count:,.0f} cases, and the permutation model's limit is {limit:,}. Shorten the study "
                "period, or use the Poisson model.",
                count=self.cases.sum(),
                limit=MAX_PERMUTED_CASES,
            )
        counted = (self.period_of >= 0) & (cases.amounts > 0)
        within, period = cases.take(counted), self.period_of[counted]
        stratum = np.unique(within.strata, return_inverse=True)[1]
        if time_adjustment == "weekday":
            stratum = np.unique(stratum * 7 + period % 7, return_inverse=True)[1]
        count = int(stratum.max()) + 1
        self._dates = table(stratum, period, within.amounts, (count, len(periods)))
        shares = csr_matrix(diags(1 / row_sums(self._dates)) @ self._dates)
        self.weights = Baseline(table(within.locations, stratum, within.amounts, (len(self), count)), shares)
        self.margin = _Totals(row_sums(self.cases), expected=row_sums(self.cases))

    def null(self, weights: Baseline, cells: FloatArray) -> Draw:
        places, periods = _each_case(weights.places.T), _each_case(self._dates[:, -cells.shape[1] :])
        return PermutationDraw(places, periods, (len(cells), cells.shape[1]))


class _Totals(Poisson):
    """The permutation model's margin. It takes the locations' totals as given, so they have no dispersion to test."""

    name = "permutation"
    dispersion = Model.dispersion  # type: ignore[assignment]
    cautions = Model.cautions


def _each_case(counts: csr_matrix) -> list[IntArray]:
    """For each row, the column of each of its cases, ascending."""
    rows = counts.tocsr().sorted_indices()
    columns = np.repeat(rows.indices.astype(np.int64), rows.data.astype(np.int64))
    return np.split(columns, row_sums(rows).astype(np.int64).cumsum()[:-1])


def _as_tally(values: ArrayLike | Tally | None, name: str) -> Tally | None:
    if values is None or isinstance(values, Tally):
        return values
    amounts = as_amounts(values, name)
    return Tally(np.arange(len(amounts)), amounts=amounts)


def _as_whole(tally: Tally, name: str) -> None:
    try:
        as_counts(tally.amounts, name)
    except InputError as error:
        raise _about(tally, error) from None


def _about(tally: Tally, error: InputError) -> InputError:
    """The error, with its rows marked as the tally's and not as locations."""
    parts = {
        key: Rows(part.positions, tally.of) if isinstance(part, Rows) else part for key, part in error.parts.items()
    }
    error.parts = parts
    return error


def _check_periods(periods: Periods, time_adjustment: str) -> None:
    if len(periods) < 2:
        raise InputError(
            "The study period, {start} to {end}, is a single period, so nothing can be found in time. Choose a "
            "shorter {unit}, or use the spatial scan.",
            start=periods.start,
            end=periods.end,
            unit=Argument("time_unit"),
        )
    if time_adjustment == "weekday" and (periods.days.max() > 1 or len(periods) < 14):
        raise InputError(
            "Adjusting for the weekday needs periods of one day, and at least 14 of them. Change {unit} or {setting}.",
            unit=Argument("time_unit"),
            setting=Argument("time_adjustment"),
        )
