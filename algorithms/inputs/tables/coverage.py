"""The time that a table's rows stand for."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass

import numpy as np

from ...arrays import AnyArray, FloatArray
from .dates import DateColumn

DAYS_IN_YEAR = 365.25


@dataclass(frozen=True, eq=False)
class Spans:
    """Stretches of time, in order, each from one of the `starts` to the day before its one of the `stops`."""

    starts: AnyArray  # datetime64[D]
    stops: AnyArray

    @classmethod
    def between(cls, first: datetime.date, last: datetime.date) -> Spans:
        return cls(np.array([first], "datetime64[D]"), np.array([last], "datetime64[D]") + 1)

    @classmethod
    def of(cls, dates: DateColumn) -> Spans | None:
        """The years, months or weeks that the dates stand for. None if they are single days, as those of incidents.

        >>> Spans.of(DateColumn(np.array(["1974-07-01", "1979-07-01"], "datetime64[D]"), np.array(["day"] * 2))).years
        2.0
        """
        days, first = np.unique(dates.days, return_index=True)
        distinct = DateColumn(days, dates.precision[first])
        if (distinct.precision != "day").all():
            return cls(days, distinct.last_days() + 1)
        months = days.astype("datetime64[M]")
        in_month, steps = (days - months).astype(np.int64), np.diff(days).astype(np.int64)
        if len(days) > 1 and (np.ptp(in_month) == 0 or ((days + 1).astype("datetime64[M]") != months).all()):
            step = int(np.gcd.reduce(np.diff(months).astype(np.int64)))
            length = 12 if step % 12 == 0 else 3 if step == 3 else 1
            starts = months - months.astype(np.int64) % length
            return cls(starts.astype("datetime64[D]"), (starts + length).astype("datetime64[D]"))
        return cls(days, days + 7) if len(days) > 2 and np.gcd.reduce(steps) == 7 else None

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def first(self) -> datetime.date:
        return self.starts[0].tolist()

    @property
    def last(self) -> datetime.date:
        return (self.stops[-1] - 1).tolist()

    @property
    def years(self) -> float:
        """Their whole length. Calendar months count as twelfths, so that a leap year is one year."""
        starts, stops = (each.astype("datetime64[M]") for each in (self.starts, self.stops))
        if (starts == self.starts).all() and (stops == self.stops).all():
            return float((stops - starts).astype(np.int64).sum() / 12)
        return float((self.stops - self.starts).astype(np.int64).sum() / DAYS_IN_YEAR)

    def by_year(self) -> dict[int, float]:
        """For each calendar year that they touch, the part of it that they cover."""
        parts = {}
        for year in range(self.first.year, self.last.year + 1):
            start, stop = (np.datetime64(each - 1970, "Y").astype("datetime64[D]") for each in (year, year + 1))
            if days := (self.stops.clip(start, stop) - self.starts.clip(start, stop)).astype(np.int64).sum():
                parts[year] = float(days / (stop - start).astype(np.int64))
        return parts


@dataclass(frozen=True)
class Coverage:
    """When the cases and the people were counted, as far as the tables say.

    Attributes
    ----------
    first, last
        The first and the last day of the cases' period, or None.
    years
        How long cases were counted for, in years, or None. Periods that the table leaves out do not count.
    summed
        The number of periods over which the population is added up; 1 if it is a number of people.
    """

    first: datetime.date | None = None
    last: datetime.date | None = None
    years: float | None = None
    summed: int = 1

    @property
    def is_person_years(self) -> bool:
        """Whether the population is itself person-years, being a sum over years."""
        return self.summed > 1 and self.years == self.summed

    def person_years(self, population: FloatArray) -> FloatArray:
        """The time at risk of a population as the study gives it; NaN where time is not known."""
        return population * (np.nan if self.years is None else self.years / self.summed)


def years_in(heading: str) -> tuple[int, ...]:
    """The years that a heading names.

    >>> years_in("pop_2020"), years_in("Deaths 2019-2021"), years_in("per100000")
    ((2020,), (2019, 2020, 2021), ())
    """
    named = [int(year) for year in re.findall(r"(?<!\d)(?:19|20)\d\d(?!\d)", heading)]
    return tuple(range(min(named), max(named) + 1)) if named else ()
