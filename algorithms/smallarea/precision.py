"""How far an estimate can be relied on."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import BoolArray, FloatArray

# Coefficients of variation up to which an estimate is reliable, and usable with caution.
RELIABLE_CV = 0.2
USABLE_CV = 0.3
FEWEST_UNITS = 8  # a variance from fewer sampling units is too noisy to vouch for an estimate


def coefficient_of_variation(estimate: FloatArray, variance: FloatArray) -> FloatArray:
    """The standard error as a fraction of the estimate; NaN where that is 0."""
    return np.sqrt(variance) / np.where(estimate == 0, np.nan, np.abs(estimate))


def unproven(cv: FloatArray, units: ArrayLike) -> BoolArray:
    """The estimates whose CV looks usable, but comes from too few sampling units to be believed."""
    return (cv <= USABLE_CV) & (np.asarray(units) < FEWEST_UNITS)


def reliability_counts(cv: FloatArray, units: ArrayLike = FEWEST_UNITS) -> tuple[int, int, int, int]:
    """How many estimates are reliable, usable with caution, unreliable and `unproven`. Without a CV, unreliable."""
    judged = cv[~unproven(cv, units)]
    reliable, usable = int((judged <= RELIABLE_CV).sum()), int((judged <= USABLE_CV).sum())
    return reliable, usable - reliable, len(judged) - usable, len(cv) - len(judged)
