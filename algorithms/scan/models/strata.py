"""Adjustment for categories such as age group and sex."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import FloatArray, as_amounts
from ...errors import Argument, InputError, Rows
from .base import total


class Standardised(NamedTuple):
    expected: FloatArray  # by location
    rates: FloatArray  # by stratum, cases per person; 0 for a stratum with nobody in it


def standardise(cases: ArrayLike, population: ArrayLike) -> Standardised:
    """Indirect standardisation: the cases that each location would have at the whole map's rate in every stratum.

    Parameters
    ----------
    cases : array_like, shape (locations, strata)
        The cases in each location and stratum, such as an age group.
    population : array_like, shape (locations, strata)
        The people at risk in the same locations and strata.

    Returns
    -------
    expected : numpy.ndarray
        The expected cases of each location.
    rates : numpy.ndarray
        The cases per person in each stratum; 0 for a stratum with nobody in it.

    Examples
    --------
    >>> standardise([[1, 8], [3, 2]], [[100, 40], [300, 60]]).expected.round(6).tolist()
    [5.0, 9.0]
    """
    counts, people = _as_table(cases, "cases"), _as_table(population, "population")
    if counts.shape != people.shape:
        raise InputError(
            "{cases} and {population} must have the same locations and strata.",
            cases=Argument("cases"),
            population=Argument("population"),
        )
    stratum_cases, stratum_people = (np.array([total(column) for column in table.T]) for table in (counts, people))
    if (unpeopled := (stratum_cases > 0) & (stratum_people == 0)).any():
        raise InputError(
            "{rows} have cases in a stratum whose {field} is 0 everywhere. Check that the categories are written "
            "alike for cases and population, or merge the stratum with another.",
            rows=Rows(counts[:, unpeopled].any(axis=1)),
            field=Argument("population"),
        )
    rates = stratum_cases / np.where(stratum_people > 0, stratum_people, 1)
    # Sorted terms give the same sum in any order of the strata.
    return Standardised(np.sort(people * rates, axis=1).sum(axis=1), rates)


def _as_table(values: ArrayLike, name: str) -> FloatArray:
    table = np.asarray(values)
    if table.ndim != 2 or table.size == 0:
        raise InputError(
            "{field} must have a row for each location and a column for each stratum.", field=Argument(name)
        )
    return np.column_stack([as_amounts(column, name) for column in table.T])
