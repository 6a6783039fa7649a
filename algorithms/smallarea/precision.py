"""How far an estimate can be relied on."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray

# Coefficients of variation up to which an estimate is reliable, and usable with caution.
RELIABLE_CV = 0.2
USABLE_CV = 0.3
FEWEST_UNITS = 8  # a variance from fewer sampling units is too noisy to vouch for an estimate


def coefficient_of_variation(estimate: FloatArray, variance: FloatArray) -> FloatArray:
    """The standard error as a fraction of the estimate; NaN where that is 0."""
    return np.sqrt(variance) / np.where(estimate == 0, np.nan, np.abs(estimate))


def reliability_counts(cv: FloatArray) -> tuple[int, int, int]:
    """How many estimates are reliable, usable with caution, and unreliable. One without a CV is unreliable."""
    reliable, usable = int((cv <= RELIABLE_CV).sum()), int((cv <= USABLE_CV).sum())
    return reliable, usable - reliable, len(cv) - usable
