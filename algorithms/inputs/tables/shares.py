"""The mean over time of figures that are known only on some dates."""

from __future__ import annotations

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from .coverage import Spans
from .dates import DateColumn


def time_shares(groups: IntArray, dates: AnyArray) -> FloatArray:
    """Each row's weight in its group's mean from the first to the last of all the dates.

    A group's figure changes linearly between its own dates, and not at all beyond them.

    >>> time_shares(np.array([0, 0, 0, 1]), np.array([0, 10, 40, 10], "datetime64[D]")).tolist()
    [0.125, 0.5, 0.375, 1.0]
    """
    days = (dates - dates.min()).astype(np.int64)
    span = int(days.max())
    if span == 0:
        return np.ones(len(days))
    cells, cell = np.unique(groups * (span + 1) + days, return_inverse=True)
    group, day = np.divmod(cells, span + 1)
    same, halfway = group[1:] == group[:-1], (day[1:] + day[:-1]) / 2
    starts, stops = np.append(0, np.where(same, halfway, 0)), np.append(np.where(same, halfway, span), span)
    return ((stops - starts) / span)[cell]


def period_shares(groups: IntArray, dates: DateColumn, spans: Spans) -> FloatArray:
    """Each row's weight in its group's mean over the `spans`.

    A figure for a year holds for all that year, if its group has one for every year of the spans. Otherwise the
    figures change linearly between their dates, and not at all beyond them.
    """
    days = dates.midpoints().astype(np.int64)
    width = int(np.ptp(days)) + 1
    cells, first, cell = np.unique(groups * width + days - days.min(), return_index=True, return_inverse=True)
    group, day = cells // width, days[first].astype(np.float64)
    same = group[1:] == group[:-1]
    before, after = np.append(0, np.diff(day) * same), np.append(np.diff(day) * same, 0)

    def until(time: float) -> FloatArray:
        """The integral of each figure's weight, up to a constant."""
        early, late = np.minimum(time - day, 0), np.maximum(time - day, 0)
        rise = np.where(before > 0, np.maximum(before + early, 0) ** 2 / np.maximum(2 * before, 1), early)
        return rise + np.where(after > 0, -(np.maximum(after - late, 0) ** 2) / np.maximum(2 * after, 1), late)

    starts, stops = spans.starts.astype(np.int64).tolist(), spans.stops.astype(np.int64).tolist()
    shares = sum(map(until, stops), 0 * day) - sum(map(until, starts), 0 * day)
    shares /= sum(stops) - sum(starts)
    if (own := Spans.of(dates)) is not None and own.years == len(own):
        parts, years = spans.by_year(), dates.days[first].astype("datetime64[Y]").astype(np.int64) + 1970
        yearly = np.array([parts.get(year, 0.0) for year in years.tolist()]) / sum(parts.values())
        shares = np.where(np.isclose(np.bincount(group, yearly), 1)[group], yearly, shares)
    return shares[cell]
