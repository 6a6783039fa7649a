"""The counts at which a location's own mid-p value, P(X > x) + P(X = x) / 2, crosses a level."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import BoolArray, FloatArray


def count_cutoffs(
    exceeds: Callable[[FloatArray], FloatArray], mean: FloatArray, variance: FloatArray, alpha: float, high: bool
) -> FloatArray:
    """Half-way between the counts whose mid-p is below `alpha` and those whose is not. `exceeds(x)` is P(X > x)."""

    def is_above_cutoff(count: FloatArray) -> BoolArray:
        tails = [np.where(x < 0, 1.0, exceeds(np.maximum(x, 0))) for x in (count - 1, count)]
        mid_p = (tails[0] + tails[1]) / 2
        return mid_p < alpha if high else 1 - mid_p >= alpha

    reach = np.sqrt(variance / min(alpha, 1 - alpha)) + 2  # by Chebyshev's inequality the cutoff is nearer than this
    below, above = np.floor(np.maximum(mean - reach, -1)), np.ceil(np.minimum(mean + reach, 2.0**52))
    while (above - below > 1).any():
        middle = np.floor((below + above) / 2)
        beyond = is_above_cutoff(middle)
        below, above = np.where(beyond, below, middle), np.where(beyond, middle, above)
    return above - 0.5
