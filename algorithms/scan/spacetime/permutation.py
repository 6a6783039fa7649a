"""The space-time permutation model."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix, diags

from ...arrays import AnyArray, FloatArray, IntArray
from ...errors import Argument, InputError
from ...limits import MAX_PERMUTED_CASES
from ..models import Model, Poisson
from .baseline import BaselineWeights, row_sums
from .batch_draws import BatchPermutationDraw, batch_chances, batch_scales
from .draws import Draw, PermutationDraw
from .models import SpaceTimeModel, Summed, with_entries
from .periods import Periods
from .tally import Tally, table


@with_entries
class SpaceTimePermutation(SpaceTimeModel):
    """The space-time permutation model, which needs only cases.

    Within a stratum, a location expects the same share of every period's cases.

    Parameters
    ----------
    $cases
    $periods
    time_adjustment : {"none", "period", "weekday", "stratified"}, default "none"
        With "weekday", a location's share may differ between the days of the week. The others change nothing, since
        each period's total is always allowed for.
    overdispersion : False or "batches", default False
        With "batches", the cases of the simulated data sets come in batches by place and period, as much as those in
        the data do. Lasting differences between locations are always allowed for.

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
    has_relative_risk = False

    def __init__(
        self, cases: Tally, periods: Periods, *, time_adjustment: str = "none", overdispersion: bool | str = False
    ) -> None:
        if overdispersion not in (False, "batches"):
            raise InputError(
                "The permutation model already allows for lasting differences between places. Clear {setting}, or "
                "set it to allow for batches.",
                setting=Argument("overdispersion"),
            )
        adjustment = "period" if time_adjustment == "stratified" else time_adjustment
        super().__init__(cases, periods, cases.n_locations, adjustment)
        self._allow_for(overdispersion)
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
        self.weights = BaselineWeights(table(within.locations, stratum, within.amounts, (len(self), count)), shares)
        columns = stratum * len(periods) + period
        self._cells = table(within.locations, columns, within.amounts, (len(self), count * len(periods)))
        self.margin = _Totals(row_sums(self.cases), expected=row_sums(self.cases))

    def null(self, weights: BaselineWeights, cells: FloatArray, summed: Summed = csr_matrix) -> Draw:
        places, periods = _each_case(weights.places.T), _each_case(self._dates[:, -cells.shape[1] :])
        shape = len(cells), cells.shape[1]
        if not self.overdispersion:
            return PermutationDraw(places, periods, shape)
        counts = summed(self._cells).tocoo()
        stratum, period = np.divmod(counts.col.astype(np.int64), len(self.periods))
        order = np.lexsort((period, counts.row, stratum))  # that of `places`
        unit = np.unique(stratum * len(cells) + counts.row, return_inverse=True)[1][order]
        totals = np.bincount(unit, counts.data[order]).astype(np.float64)
        expected = totals[unit] * np.asarray(weights.times[stratum, period]).ravel()[order]
        scales = batch_scales(unit, counts.data[order], expected, totals)
        chances = batch_chances(counts.data[order], expected / scales[unit])
        ends = np.cumsum([len(each) for each in places])[:-1]
        return BatchPermutationDraw(places, np.split(chances, ends), self._dates.toarray().astype(np.int64), shape)


class _Totals(Poisson):
    """The permutation model's margin. It takes the locations' totals as given, so they have no dispersion to test."""

    name = "permutation"
    dispersion = Model.dispersion  # type: ignore[assignment]
    cautions = Model.cautions

    def cases_at(self, risk: float, weight: AnyArray) -> FloatArray:
        """Limits on risk are on observed over expected, as in SaTScan."""
        return risk * weight


def _each_case(counts: csr_matrix) -> list[IntArray]:
    """For each row, the column of each of its cases, ascending."""
    rows = counts.tocsr().sorted_indices()
    columns = np.repeat(rows.indices.astype(np.int64), rows.data.astype(np.int64))
    return np.split(columns, row_sums(rows).astype(np.int64).cumsum()[:-1])
