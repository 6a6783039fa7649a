"""Probabilities of a Poisson number of clusters, each of a random size.

P(x) = Σ_j Poisson(j) P(x | j clusters). Invariant: for each x the terms have one mode in j, so only those near it
matter; and where the mode is wide it is smooth, so that every s-th term, times s, gives the same sum. The work is thus
the same for a count of 5 as for one of 50,000, and far tails keep their precision.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy import special

from ..arrays import FloatArray

NODES = 96
NEGLIGIBLE = 40.0  # in logarithms

Given = Callable[[FloatArray, FloatArray], FloatArray]


def log_poisson(x: FloatArray, mean: FloatArray | float) -> FloatArray:
    return special.xlogy(x, mean) - mean - special.gammaln(x + 1)


def log_compound(x: FloatArray, clusters: float, given: Given, fewest: FloatArray) -> FloatArray:
    """ln P(x), with a mean of `clusters`. `given(x, j)` is ln P(x | j); x takes at least `fewest` clusters."""
    low, high = fewest.astype(np.float64), np.maximum(x, clusters)
    high = np.ceil(high + 10 * np.sqrt(high) + 30)
    result, rows = np.empty(len(x)), np.arange(len(x))
    while len(rows):
        stride = np.maximum(np.ceil((high - low) / (NODES - 1)), 1)
        j = low[:, None] + stride[:, None] * np.arange(NODES)
        terms = log_poisson(j, clusters) + given(x[rows, None], j)
        mode = terms.max(axis=1, keepdims=True)
        matter = terms >= mode - NEGLIGIBLE
        first, last = matter.argmax(axis=1), NODES - 1 - matter[:, ::-1].argmax(axis=1)
        with np.errstate(invalid="ignore"):
            sums = np.log(np.exp(terms - mode).sum(axis=1) * stride) + mode[:, 0]
        result[rows] = np.where(np.isfinite(mode[:, 0]), sums, -np.inf)
        coarse = (stride > 1) & (last - first < NODES // 2 - 2)
        low, high = (low + stride * np.maximum(first - 1, 0))[coarse], (low + stride * (last + 1))[coarse]
        rows = rows[coarse]
    return result
