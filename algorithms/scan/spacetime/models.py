"""What the space-time models share, and the Bernoulli one.

Each scores a window as its `margin`, the spatial model of the locations' totals, does.
"""

from __future__ import annotations

import copy
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray, as_counts, check_choice
from ...docstrings import shared_entries
from ...errors import Argument, InputError, rows_of
from ...limits import MAX_CASES_IN_BATCHES
from ..models import Bernoulli, Model
from ..models.base import description, quotient, total
from .baseline import BaselineWeights, column_totals, row_sums
from .draws import BernoulliDraw, Draw, SideBySide
from .periods import Periods
from .tally import Tally, table

TIME_ADJUSTMENTS = ("none", "period", "weekday", "stratified")

Summed = Callable[[csr_matrix], csr_matrix]  # adds up the rows of the locations that are scanned as one place

with_entries = shared_entries(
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
    weights: BaselineWeights
    overdispersion: bool | str = False
    trend: str | float | None = None
    yearly_change = np.nan  # of the rate, in percent, under a linear `trend`
    spatial_adjustment = False
    allows_for_batches = True  # whether it can
    has_relative_risk = True  # otherwise limits on risk are on observed over expected
    follows_period_totals = True  # whether a change with time on the whole map changes the expected cases too

    def __init__(self, cases: Tally, periods: Periods, n_locations: int, time_adjustment: str) -> None:
        check_choice(time_adjustment, "time_adjustment", TIME_ADJUSTMENTS)
        _check_periods(periods, time_adjustment)
        with rows_of(cases.of):
            as_counts(cases.amounts, "cases")
        self.periods, self.time_adjustment = periods, time_adjustment
        self.period_of = cases.period_of(periods)
        self.cases = table(cases.locations, self.period_of, cases.amounts, (n_locations, len(periods)))
        self.n_outside = int(cases.amounts[self.period_of < 0].sum())
        self.cautions = tuple(cases.cautions(periods, self.period_of))

    def __len__(self) -> int:
        return self.cases.shape[0]

    def _allow_for(self, overdispersion: bool | str) -> None:
        self.overdispersion = overdispersion
        if isinstance(overdispersion, str):
            check_choice(overdispersion, "overdispersion", ("batches",))
            if self.cases.sum() > MAX_CASES_IN_BATCHES:
                raise InputError(
                    "There are {count:,.0f} cases, and the limit when allowing for batches is {limit:,}. Shorten the "
                    "study period, or change {setting}.",
                    count=self.cases.sum(),
                    limit=MAX_CASES_IN_BATCHES,
                    setting=Argument("overdispersion"),
                )

    @property
    def parts(self) -> Sequence[SpaceTimeModel]:
        """Its data sets."""
        return (self,)

    def joined(self, margins: Sequence[Model]) -> Model:
        """What scores a window in all data sets, given what scores it in each."""
        return margins[0]

    @property
    def stratified(self) -> bool:
        """Whether a window is compared only with the rest of the map in its own time."""
        return self.time_adjustment == "stratified"

    def series(self, members: IntArray | None = None) -> tuple[FloatArray, FloatArray]:
        """The observed and the expected cases in each period, in some locations or in all."""
        cases = self.cases if members is None else self.cases[members]
        return column_totals(cases), self.weights.by_period(members) * self._rate(0, len(self.periods))

    def during(self, first: int, stop: int) -> tuple[FloatArray, FloatArray]:
        """The observed and the expected cases in each location, in the periods `first` to `stop` - 1."""
        return row_sums(self.cases[:, first:stop]), self.weights.by_location(first, stop) * self._rate(first, stop)

    def describe(self, members: IntArray, first: int, stop: int, direction: str) -> dict[str, Any]:
        """The fields of a `Cluster` that depend on the model."""
        observed = total(self.cases[members, first:stop].data)
        expected = total(self.weights.by_period(members)[first:stop] * self._rate(first, stop))
        cases = self.compared_cases(first, stop)
        rate_outside = quotient(cases - observed, cases - expected)
        return description(self.population(members, first, stop), observed, expected, rate_outside)

    def compared_cases(self, first: int, stop: int) -> float:
        """The cases on the whole map, against which those of a window in these periods are judged."""
        return total(self.cases[:, first:stop].data) if self.stratified else self.margin.total_response

    def _rate(self, first: int, stop: int) -> float:
        """The cases that a unit of weight expects."""
        return self.margin.total_response / self.margin.total_weight

    def population(self, members: IntArray, first: int, stop: int) -> float:
        return total(self.margin.population[members])

    def margin_within(self, cases: FloatArray, weights: FloatArray) -> Model:
        """What scores windows against other totals than the study's, which may differ from window to window."""
        margin: Any = copy.copy(self.margin)
        margin.total_response, margin.total_weight = cases, np.maximum(weights, 1e-300)  # a run may be empty
        return margin

    def feasible(self, margin: Model, cases: AnyArray, weights: FloatArray) -> FloatArray:
        """The nearest weights that windows with so many cases can have."""
        return weights

    def period_totals(self, count: int) -> IntArray:
        """The cases in each of the last periods."""
        return column_totals(self.cases)[-count:].astype(np.int64)

    @abstractmethod
    def null(self, weights: BaselineWeights, cells: FloatArray, summed: Summed = csr_matrix) -> Draw:
        """How to draw replicates of the last periods, whose weights are `cells`.

        `weights` are this model's, for the places as they are scanned.
        """


@with_entries
class SpaceTimeBernoulli(SpaceTimeModel):
    """The Bernoulli model in space and time: cases among cases and controls, which both have dates.

    Parameters
    ----------
    $cases
    $periods
    population : array_like of int, shape (rows,)
        The cases plus the controls, for each row of `cases`.
    time_adjustment : {"none", "stratified"}, default "none"
        The controls already show how numbers change with time. "stratified" also allows for a change in the share of
        cases on the whole map: a window is compared only with the other locations in its own time.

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
    allows_for_batches = False

    def __init__(self, cases: Tally, periods: Periods, population: ArrayLike, *, time_adjustment: str = "none") -> None:
        if time_adjustment in ("period", "weekday"):
            raise InputError(
                "The controls of the Bernoulli model already show how numbers change with time. To adjust for a "
                "change in the share of cases, set {setting} to compare each cluster with its own time only.",
                setting=Argument("time_adjustment"),
            )
        super().__init__(cases, periods, cases.n_locations, time_adjustment)
        with rows_of(cases.of):
            people = Bernoulli(cases.amounts, population).weight
        self.weights = BaselineWeights.of_cells(table(cases.locations, self.period_of, people, self.cases.shape))
        self.margin = Bernoulli(row_sums(self.cases), self.weights.by_location())

    def population(self, members: IntArray, first: int, stop: int) -> float:
        return total(self.weights.by_location(first, stop)[members])

    def series(self, members: IntArray | None = None) -> tuple[FloatArray, FloatArray]:
        observed, expected = super().series(members)
        if self.stratified:
            cases, everywhere = super().series()
            expected *= cases / np.where(everywhere > 0, everywhere, 1)
        return observed, expected

    def _rate(self, first: int, stop: int) -> float:
        if not self.stratified:
            return super()._rate(first, stop)
        return total(self.cases[:, first:stop].data) / (total(self.weights.by_period()[first:stop]) or 1)

    def feasible(self, margin: Model, cases: AnyArray, weights: FloatArray) -> FloatArray:
        return np.clip(weights, cases, cases + (margin.total_weight - margin.total_response))

    def null(self, weights: BaselineWeights, cells: FloatArray, summed: Summed = csr_matrix) -> Draw:
        if self.stratified:
            totals = self.period_totals(cells.shape[1]).tolist()
            return SideBySide([BernoulliDraw(cells[:, [period]], 0, count) for period, count in enumerate(totals)])
        return BernoulliDraw(cells, int(self.margin.total_weight - cells.sum()), int(self.margin.total_response))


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
