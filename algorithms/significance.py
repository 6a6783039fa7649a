"""Test statistics and their p-values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc, ndtr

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
