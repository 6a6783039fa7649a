"""Checks of cases and populations that may come by stratum."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import AnyArray, FloatArray, as_amounts, as_counts
from ..errors import Argument, InputError
from ..limits import check_locations


def as_table(values: ArrayLike, name: str, like: AnyArray | None = None, *, whole: bool = False) -> FloatArray:
    """A row for each location and a column for each stratum. A plain list is one stratum."""
    table = np.asarray(values)
    table = table[:, None] if table.ndim == 1 else table
    if table.ndim != 2 or table.size == 0 or (like is not None and table.shape != like.shape):
        raise InputError(
            "{field} must have a row for each location and, if there are strata, a column for each stratum.",
            field=Argument(name),
        )
    check_locations(len(table))
    return np.column_stack([(as_counts if whole else as_amounts)(column, name) for column in table.T]).astype(float)


def check_some_cases(cases: FloatArray, name: str) -> None:
    if not cases.any():
        raise InputError(
            "{field} holds no cases, so there are no rates to compare. Check the field, and any filter or selection.",
            field=Argument(name),
        )


def divided(numerator: ArrayLike, denominator: ArrayLike) -> FloatArray:
    """NaN where the denominator is 0."""
    return np.asarray(numerator) / np.where(np.asarray(denominator) > 0, denominator, np.nan)
