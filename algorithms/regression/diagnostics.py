"""Tests of a regression's assumptions: dispersion and unequal variance."""

from __future__ import annotations

import numpy as np
from scipy.special import chdtrc

from ..arrays import FloatArray
from ..significance import Test, chi_square_test


def dispersion(residuals: FloatArray, parameters: float) -> Test:
    """Pearson's chi-square over its degrees of freedom: about 1 if the counts vary as the model says."""
    degrees, total = len(residuals) - parameters, float(residuals @ residuals)
    return Test(total / degrees, float(chdtrc(degrees, total))) if degrees > 0 else Test()


def breusch_pagan(response: FloatArray, design: FloatArray) -> Test:
    """Koenker's studentised form, on the residuals of ordinary least squares."""
    basis = np.linalg.qr(design)[0]
    squares = (response - basis @ (basis.T @ response)) ** 2
    if squares.std() <= 1e-12 * np.mean(response**2):
        return Test()
    explained = basis.T @ (squares - squares.mean())
    return chi_square_test(explained @ explained / squares.var(), design.shape[1] - 1)
