"""Rows that say how many there were, where and when."""

from __future__ import annotations

import copy
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, as_amounts, as_counts
from ...errors import Argument, Caution, InputError, Rows
from ...inputs.tables.dates import DateColumn
from ...limits import check_locations
from .periods import Periods, as_days

SURPRISING_GAP = 4.6  # expected cases; chance gives none in their place once in 100 times


class Tally:
    """Rows of cases or of people. Each row says how many there were, where and when.

    Parameters
    ----------
    locations : array_like of int, shape (rows,)
        Each row's location, as its position among the scan's points, counted from 0.
    dates : array_like of dates, shape (rows,), optional
        Each row's date, as `datetime.date`, `datetime64` or text such as "2024-03-31". A population that does not
        change needs no dates.
    amounts : array_like of float, shape (rows,), optional
        The number of cases or people in each row. By default each row is one.
    strata : array_like, shape (rows,), optional
        Each row's category, such as its age group, which the scan adjusts for.
    n_locations : int, optional
        The number of locations. It is needed only if the last locations have no row.
    of : str, default "rows"
        The name of the table, which errors about these rows carry in their `Rows`.

    Examples
    --------
    >>> Tally([0, 0, 2], ["2024-01-05", "2024-02-01", "2024-02-11"]).n_locations
    3
    """

    def __init__(
        self,
        locations: ArrayLike,
        dates: ArrayLike | DateColumn | None = None,
        amounts: ArrayLike | None = None,
        *,
        strata: ArrayLike | None = None,
        n_locations: int | None = None,
        of: str = "rows",
    ) -> None:
        self.locations = as_counts(locations, "locations")
        count = len(self.locations)
        self.amounts = np.ones(count) if amounts is None else as_amounts(amounts, "amounts", count)
        self.strata = np.zeros(count, dtype="U1") if strata is None else np.asarray(strata).astype(str)
        self.n_locations = max(n_locations or 0, int(self.locations.max(initial=-1)) + 1)
        check_locations(self.n_locations)
        self.of, self.dated = of, dates is not None
        days = as_days(dates.days if isinstance(dates, DateColumn) else ["2000"] * count if dates is None else dates)
        self.dates = dates if isinstance(dates, DateColumn) else DateColumn(days, np.full(count, "day"))
        if days.shape != (count,) or self.strata.shape != (count,):
            raise InputError(
                "{dates} and {strata} must hold one value for each row.",
                dates=Argument("dates"),
                strata=Argument("strata"),
            )

    def __len__(self) -> int:
        return len(self.locations)

    def take(self, rows: BoolArray | IntArray) -> Tally:
        other = copy.copy(self)
        other.locations, other.amounts, other.strata = self.locations[rows], self.amounts[rows], self.strata[rows]
        other.dates = DateColumn(self.dates.days[rows], self.dates.precision[rows])
        return other

    def with_amounts(self, amounts: FloatArray) -> Tally:
        other = copy.copy(self)
        other.amounts = amounts
        return other

    def periods(
        self, time_unit: str = "month", start_date: Any = None, end_date: Any = None, study_units: int | None = None
    ) -> Periods:
        """The study period: without its dates, the whole units that hold these rows; at most the last `study_units`."""
        days = np.concatenate([self.dates.days, self.dates.last_days()])
        return Periods.covering(days, time_unit, start_date, end_date, study_units)

    def period_of(self, periods: Periods) -> IntArray:
        """Each row's period, or -1 outside the study period."""
        if not self.dated:
            raise InputError("A space-time scan needs the dates of the cases. Give {field}.", field=Argument("dates"))
        first, last = periods.index(self.dates.days), periods.index(self.dates.last_days())
        if (vague := first != last).any():
            raise InputError(
                "{field} gives only the week, month or year for {rows}, which does not tell the period. Choose a "
                "{unit} that is as long, with a study period of whole ones, or give the full dates.",
                field=Argument("dates"),
                rows=Rows(vague, self.of),
                unit=Argument("time_unit"),
            )
        return first

    def cautions(self, periods: Periods, period_of: IntArray) -> list[Caution]:
        """What to know of these cases in a study period; an error if it has none."""
        outside, cautions = (period_of < 0) & (self.amounts > 0), []
        parts = {"start": periods.start, "end": periods.end, "count": int(self.amounts[outside].sum())}
        names = {"first": Argument("start_date"), "last": Argument("end_date")}
        if not self.amounts[period_of >= 0].any():
            raise InputError(
                "There are no cases from {start} to {end}; {count:,} lie outside that study period. Check {first}, "
                "{last} and the data.",
                **parts,
                **names,
            )
        if outside.any():
            cautions.append(
                Caution(
                    "Cases outside the study period, {start} to {end}, are left out: {count:,}, in {rows}.",
                    rows=Rows(outside, self.of),
                    **parts,
                )
            )
        used = np.unique(period_of[(period_of >= 0) & (self.amounts > 0)])
        gaps = np.diff(used)
        if len(gaps) >= 10 and gaps.max() > max(len(periods) / 2, 20 * np.median(gaps)):
            after = int(gaps.argmax())
            cautions.append(
                Caution(
                    "There is no case between {one} and {other}, which is most of the study period. Look for a "
                    "mistyped year, or set {first} and {last}.",
                    one=periods.last_day(int(used[after])),
                    other=periods.first_day(int(used[after + 1])),
                    **names,
                )
            )
        return cautions

    def coverage_cautions(self, periods: Periods) -> list[Caution]:
        """If these rows, all within the periods, start well into the first or stop well before the end of the last."""
        days = np.unique(self.dates.days)
        if len(days) <= len(periods) or (self.dates.precision != "day").any():  # each date may stand for its period
            return []
        daily = self.amounts.sum() / (int((days[-1] - days[0]).astype(np.int64)) + 1)
        usual = max(np.diff(days).astype(np.int64).max(), SURPRISING_GAP / daily)
        empty = np.array([days[0] - periods.edges[0], periods.edges[-1] - 1 - days[-1]]).astype(np.int64)
        if not ((empty >= usual) & (empty < periods.days[[0, -1]])).any():
            return []
        return [
            Caution(
                "The data run from {earliest} to {latest}, but the study period from {start} to {end}. The days "
                "without data count as having no cases, which can make false clusters. If nothing was recorded then, "
                "set {first} and {last} to the days that the data cover.",
                earliest=days[0],
                latest=days[-1],
                start=periods.start,
                end=periods.end,
                first=Argument("start_date"),
                last=Argument("end_date"),
            )
        ]


def table(rows: AnyArray, columns: AnyArray, amounts: FloatArray, shape: tuple[int, int]) -> csr_matrix:
    """The amounts summed by cell, alike in any order of the rows. Those in column -1 are left out."""
    keep = np.flatnonzero((columns >= 0) & (amounts != 0))
    cells = rows[keep].astype(np.int64) * shape[1] + columns[keep]
    order = np.lexsort((amounts[keep], cells))
    distinct, cell = np.unique(cells[order], return_inverse=True)
    return csr_matrix((np.bincount(cell, amounts[keep][order]), np.divmod(distinct, shape[1])), shape, np.float64)
