"""Tests, exact intervals and false discovery rates that several methods share."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import chdtrc, gammaincinv, ndtr

from .arrays import FloatArray


@dataclass(frozen=True)
class Test:
    statistic: float = np.nan
    p_value: float = np.nan


def chi_square_test(statistic: float, degrees: int) -> Test:
    statistic = max(float(statistic), 0.0)
    return Test(statistic, float(chdtrc(degrees, statistic))) if degrees > 0 else Test()


def two_sided(z: FloatArray) -> FloatArray:
    return 2 * ndtr(-np.abs(z))


def poisson_interval(observed: ArrayLike, expected: ArrayLike, level: float = 0.95) -> tuple[FloatArray, FloatArray]:
    """The exact interval of observed / expected for a Poisson count (Garwood, 1936); NaN where nothing is expected.

    >>> np.round(poisson_interval([0, 10], [2, 5]), 3).tolist()
    [[0.0, 0.959], [1.844, 3.678]]
    """
    counts, tail = np.asarray(observed, dtype=np.float64), (1 - level) / 2
    scale = np.where(np.asarray(expected) > 0, expected, np.nan)
    return np.where(counts == 0, 0, gammaincinv(counts, tail)) / scale, gammaincinv(counts + 1, 1 - tail) / scale


def false_discovery_p(p_values: FloatArray) -> FloatArray:
    """p-values adjusted as by Benjamini and Hochberg (1995). A NaN is no test, and stays NaN.

    >>> false_discovery_p(np.array([0.01, np.nan, 0.04, 0.03])).round(3).tolist()
    [0.03, nan, 0.04, 0.04]
    """
    tests = np.count_nonzero(~np.isnan(p_values))
    falling = np.argsort(p_values)[:tests][::-1]
    adjusted = np.full(len(p_values), np.nan)
    adjusted[falling] = np.minimum.accumulate(p_values[falling] * tests / np.arange(tests, 0, -1))
    return adjusted


def twice_the_smaller(lower_tail: ArrayLike, upper_tail: ArrayLike) -> FloatArray:
    """The two-sided p-value that agrees with an interval of equal tails."""
    return np.minimum(2 * np.minimum(lower_tail, upper_tail), 1)
