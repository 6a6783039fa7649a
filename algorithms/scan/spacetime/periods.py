"""A study period cut into days, weeks, months or years."""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import AnyArray, IntArray, check_choice, check_range
from ...errors import Argument, InputError
from ...limits import MAX_PERIODS

UNITS = ("day", "week", "month", "year")
DAYS_IN = {"day": 1.0, "week": 7.0, "month": 365.25 / 12, "year": 365.25}


@dataclass(frozen=True, eq=False)
class Periods:
    """A study period, cut into periods of equal numbers of days, weeks, months or years.

    As in SaTScan, periods are counted back from the end, and days that are left over join the first one.

    Attributes
    ----------
    edges : ndarray of datetime64[D], shape (periods + 1,)
        Period t runs from `edges[t]` to the day before `edges[t + 1]`.
    unit : {"day", "week", "month", "year"}
        The unit of time.
    length : int, default 1
        The number of units in one period.

    Examples
    --------
    >>> Periods.between("2024-01-01", "2024-03-31", "month").days
    array([31, 29, 31])
    """

    edges: AnyArray
    unit: str
    length: int = 1

    @classmethod
    def between(cls, start: Any, end: Any, unit: str = "month", length: int = 1) -> Periods:
        """From the day `start` to the day `end`, both included."""
        check_choice(unit, "time_unit", UNITS)
        check_range(length, "length", 1)
        first, after = _day(start, "start_date"), _day(end, "end_date") + 1
        if after <= first:
            raise InputError(
                "The study period would end on {end}, before it starts on {start}. Correct {first} or {last}.",
                start=first,
                end=after - 1,
                first=Argument("start_date"),
                last=Argument("end_date"),
            )
        most = int((after - first).astype(np.int64) / DAYS_IN[unit] / length) + 1
        if most > MAX_PERIODS + 1:
            raise InputError(
                "From {start} to {end} there are {count:,} periods, and the limit is {limit:,}. Look for a mistyped "
                "date, shorten the study period, or choose a longer {unit}.",
                start=first,
                end=after - 1,
                count=most - 1,
                limit=MAX_PERIODS,
                unit=Argument("time_unit"),
            )
        edges = _before(after, unit, length * np.arange(most, -1, -1))
        later = edges[edges >= first][1:] if edges[-2] >= first else [after]
        return cls(np.concatenate([[first], later]), unit, length)

    @classmethod
    def whole(cls, start: Any, end: Any) -> Periods:
        """A single period."""
        first, after = _day(start, "start_date"), _day(end, "end_date") + 1
        return cls(np.array([first, after]), "day", int((after - first).astype(np.int64)))

    @classmethod
    def covering(
        cls, dates: ArrayLike, unit: str = "month", start: Any = None, end: Any = None, most: int | None = None
    ) -> Periods:
        """The whole units that hold the dates, except where `start` or `end` is given; only the last `most`."""
        check_choice(unit, "time_unit", UNITS)
        days = as_days(dates)
        if len(days) == 0:
            raise InputError("{field} holds no dates. Check that it is the right field.", field=Argument("dates"))
        if end is None:
            whole = {"month": "datetime64[M]", "year": "datetime64[Y]"}.get(unit, "datetime64[D]")
            end = (days.max().astype(whole) + 1).astype("datetime64[D]") - 1
        after = _day(end, "end_date") + 1
        if start is None:
            units = max(1, int((after - days.min()).astype(np.int64) / DAYS_IN[unit]))
            edges = _before(after, unit, np.arange(max(1, units - 1), units + 3))
            start = edges[edges <= days.min()][0]
        if most is not None:
            check_range(most, "study_units", 1)
            start = max(_day(start, "start_date"), _before(after, unit, np.array([most]))[0])
        return cls.between(start, end, unit)

    def __len__(self) -> int:
        return len(self.edges) - 1

    @property
    def start(self) -> datetime.date:
        """The first day of the study period."""
        return self.first_day(0)

    @property
    def end(self) -> datetime.date:
        """The last day of the study period."""
        return self.last_day(len(self) - 1)

    @property
    def days(self) -> IntArray:
        """The number of days in each period."""
        return np.diff(self.edges).astype(np.int64)

    @property
    def usual_days(self) -> float:
        """The days in a period, on average over the calendar."""
        return DAYS_IN[self.unit] * self.length

    def first_day(self, period: int) -> datetime.date:
        return self.edges[period].tolist()

    def last_day(self, period: int) -> datetime.date:
        return (self.edges[period + 1] - 1).tolist()

    def index(self, dates: ArrayLike) -> IntArray:
        """The period that holds each date, or -1 outside the study period."""
        found = np.searchsorted(self.edges, as_days(dates), side="right").astype(np.int64) - 1
        return np.where(found < len(self), found, -1)

    def within(self, percent: float) -> int:
        """How many whole periods fit into that percentage of the study period."""
        unit, length = ("day", 7 * self.length) if self.unit == "week" else (self.unit, self.length)
        later = (len(self) - 1) * length
        whole = _before(self.edges[1], unit, np.arange(2 * length + 2))
        own = int(np.count_nonzero(whole >= self.edges[0])) - 1
        part = (whole[own] - self.edges[0]) / (whole[own] - whole[own + 1])
        return math.floor((later + own + part) * percent / 100 + 1e-9) // length


def as_days(dates: ArrayLike, name: str = "dates") -> AnyArray:
    """Dates, datetime64 or ISO text, as datetime64[D]."""
    values = np.asarray(dates)
    try:
        if values.dtype.kind not in "iufb" or values.size == 0:
            days = values.astype("datetime64[D]")
            if (days >= np.datetime64("0002")).all() and (days < np.datetime64("9999")).all():
                return days
    except (TypeError, ValueError):
        pass
    raise InputError("{field} must hold dates such as 2024-03-31, with none missing.", field=Argument(name))


def _day(value: Any, name: str) -> Any:
    return as_days([value], name)[0]


def _before(day: Any, unit: str, counts: AnyArray) -> AnyArray:
    """The days so many units before `day`. A day that a month lacks becomes the first of the next."""
    if unit in ("day", "week"):
        return day - counts * int(DAYS_IN[unit])
    month = day.astype("datetime64[M]")
    months = month - counts * (12 if unit == "year" else 1)
    return np.minimum(months.astype("datetime64[D]") + (day - month), (months + 1).astype("datetime64[D]"))
