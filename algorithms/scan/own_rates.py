"""Each location's own count against its expected count, whatever its neighbours have."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import betainc, betaincinv, pdtr, pdtrc

from ..arrays import FloatArray, IntArray
from ..significance import false_discovery_p, poisson_interval, twice_the_smaller

NOTABLE_RATIO = 1.1  # where counts are huge, even a difference of 1% is significant
TAIL = 0.025


@dataclass(frozen=True)
class OwnRates:
    """Observed over expected cases, for each location by itself.

    Attributes
    ----------
    low, high
        The exact 95% interval of the ratio; NaN where nothing is expected.
    standout
        1 where the location is clearly above average, -1 where it is clearly below, and 0 elsewhere.
    """

    low: FloatArray
    high: FloatArray
    standout: IntArray


def own_rates(observed: FloatArray, expected: FloatArray, alpha: float, people: FloatArray | None = None) -> OwnRates:
    """Tests every location, and holds the share of false discoveries among those that stand out to `alpha`.

    The counts are Poisson, or binomial if the `people` are given among whom the cases are. A location stands out only
    if its 95% interval excludes 1, and its ratio differs from 1 by the factor `NOTABLE_RATIO` or more.

    >>> own_rates(np.array([30.0, 2, 10_100]), np.array([10.0, 0.5, 10_000]), 0.05).standout.tolist()
    [1, 0, 0]
    """
    expected = np.where(expected > 0, expected, np.nan)
    if people is None:
        low, high = poisson_interval(observed, expected)
        at_most, at_least = pdtr(observed, expected), np.where(observed > 0, pdtrc(observed - 1, expected), 1)
    else:
        others, risk = people - observed, expected / np.maximum(people, 1)
        low = np.where(observed > 0, betaincinv(observed, others + 1, TAIL), 0) / risk
        high = np.where(others > 0, betaincinv(observed + 1, others, 1 - TAIL), 1) / risk
        at_most = np.where(others > 0, betainc(others, observed + 1, 1 - risk), 1)
        at_least = np.where(observed > 0, betainc(observed, others + 1, risk), 1)
    p_values = np.where(np.isnan(expected), np.nan, twice_the_smaller(at_most, at_least))
    clear, ratio = false_discovery_p(p_values) <= alpha, observed / expected
    above, below = (low > 1) & (ratio >= NOTABLE_RATIO), (high < 1) & (ratio <= 1 / NOTABLE_RATIO)
    return OwnRates(low, high, clear * (above.astype(np.int64) - below))
