"""The mean over time of figures that are known only on some dates."""

from __future__ import annotations

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray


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
