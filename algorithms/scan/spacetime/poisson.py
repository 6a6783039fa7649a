"""The Poisson model in space and time, and its adjustments."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix, diags

from ...arrays import FloatArray, as_amounts
from ...errors import Argument, InputError, Rows
from ..models import Poisson
from .baseline import BaselineWeights, column_totals, from_expected, from_population, gap_cautions, row_sums
from .batch_draws import poisson_batches
from .draws import Draw, PlaceTotalsDraw, PoissonDraw
from .models import SpaceTimeModel, Summed, with_entries
from .periods import Periods
from .tally import Tally
from .trends import trend_factors


@with_entries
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
    time_adjustment : {"none", "period", "weekday", "stratified"}, default "none"
        "period" rescales the expected cases to each period's total, and "weekday" to each weekday's total.
        "stratified" is as "period", and also compares a window only with the other locations in its own time.
    overdispersion : bool or "batches", default False
        Whether the simulated data sets have lasting differences between locations, as large as those in the data.
        With "batches" their cases also come in batches by place and period, as much as those in the data do.
    trend : {"linear", "quadratic"} or float, optional
        Lets the rate on the whole map change with time. Its logarithm follows the line or the parabola that fits the
        periods' totals best. A number is a known change in percent a year, such as -1.4.
    spatial_adjustment : bool, default False
        Whether each location expects as many cases as it has in all, so that only its changes with time count.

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
        overdispersion: bool | str = False,
        trend: str | float | None = None,
        spatial_adjustment: bool = False,
    ) -> None:
        self.trend, self.spatial_adjustment = trend, spatial_adjustment
        people, baseline = _as_tally(population, "population"), _as_tally(expected, "expected")
        count = max(tally.n_locations for tally in (cases, people, baseline) if tally is not None)
        super().__init__(cases, periods, count, time_adjustment)
        self._allow_for(overdispersion)
        within = cases.take((self.period_of >= 0) & (cases.amounts > 0))
        weights, mean_population = None, None
        if people is not None:
            weights, mean_population = from_population(within, people, periods, count)
        if baseline is not None and baseline.dated:
            weights = from_expected(within, baseline, periods, count)
            self.cautions += tuple(gap_cautions(baseline, periods))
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
        self.follows_period_totals = time_adjustment in ("period", "stratified")
        if time_adjustment == "none" and not (baseline is not None and baseline.dated):
            self.cautions += tuple(cases.take(self.period_of >= 0).coverage_cautions(periods))
        self.weights = self._adjusted(weights)
        totals, lasting = row_sums(self.cases), bool(overdispersion)
        self.margin = Poisson(totals, mean_population, expected=self.weights.by_location(), overdispersion=lasting)

    def _adjusted(self, weights: BaselineWeights) -> BaselineWeights:
        totals, count = column_totals(self.cases), len(self.periods)
        cycle = count if self.follows_period_totals else 7 if self.time_adjustment == "weekday" else 1
        groups = np.arange(count) % cycle
        if self.trend is not None:
            if self.follows_period_totals:
                raise InputError(
                    "{other} already allows for each period's total, and so for any trend. Clear it, or {setting}.",
                    setting=Argument("trend"),
                    other=Argument("time_adjustment"),
                )
            factors, self.yearly_change = trend_factors(self.trend, totals, weights.by_period(), groups, self.periods)
            weights = BaselineWeights(weights.places, csr_matrix(weights.times @ diags(factors)))
        if self.spatial_adjustment:
            weights = (weights if self.follows_period_totals else weights.rescaled(totals, groups)).fitted(self.cases)
        return weights.rescaled(totals, groups)

    def _check_at_risk(self, weights: BaselineWeights, name: str) -> None:
        locations, periods = self.cases.nonzero()
        if (nobody := weights.at(locations, periods) <= 0).any():
            raise InputError(
                "There are cases where and when {field} is 0, in {rows}, first in the period from {date}. Cases "
                "need a population at risk: correct the values, or leave those cases out.",
                field=Argument(name),
                rows=Rows(np.unique(locations[nobody])),
                date=self.periods.first_day(int(periods[nobody].min())),
            )

    def null(self, weights: BaselineWeights, cells: FloatArray, summed: Summed = csr_matrix) -> Draw:
        earlier, cases = weights.by_location(0, len(self.periods) - cells.shape[1]), summed(self.cases)
        by_place = self.spatial_adjustment and not self.follows_period_totals
        if self.overdispersion == "batches":
            expected = np.column_stack([earlier, cells])
            return poisson_batches(cases, weights, expected, by_place, self.follows_period_totals)
        if by_place:
            return PlaceTotalsDraw(cells, earlier, row_sums(cases).astype(np.int64))
        totals = self.period_totals(cells.shape[1]) if self.follows_period_totals else None
        return PoissonDraw(cells, earlier, int(self.margin.total_response), totals, self.margin.extra_variance)


def _as_tally(values: ArrayLike | Tally | None, name: str) -> Tally | None:
    if values is None or isinstance(values, Tally):
        return values
    amounts = as_amounts(values, name)
    return Tally(np.arange(len(amounts)), amounts=amounts)
