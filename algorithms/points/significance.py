"""Two-sided tests, and their outcome in a word."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import FloatArray, check_range
from ..errors import Argument, Caution
from ..montecarlo import upper_p_value
from ..significance import twice_the_smaller

ALPHA = 0.05


@dataclass(frozen=True)
class TailAreas:
    """The chances of a statistic as low as the one observed, and as high. NaN where there was no test."""

    low: float
    high: float

    @classmethod
    def simulated(cls, observed: float, replicates: FloatArray) -> TailAreas:
        return cls(upper_p_value(-observed, -replicates), upper_p_value(observed, replicates))

    @classmethod
    def normal(cls, z: float) -> TailAreas:
        return cls(float(special.ndtr(z)), float(special.ndtr(-z)))

    @property
    def p_value(self) -> float:
        """Twice the smaller."""
        return float(twice_the_smaller(self.low, self.high))

    def verdict(self, alpha: float, low: str, neither: str, high: str) -> str | None:
        if math.isnan(self.p_value):
            return None
        if self.p_value > alpha:
            return neither
        return low if self.low < self.high else high


def check_alpha(alpha: float) -> None:
    check_range(alpha, "alpha", 0, 1, above=True)


def too_few(simulations: int, alpha: float) -> bool:
    """Whether there are replicates, but too few for a two-sided p-value ever to reach `alpha`."""
    return simulations > 0 and 2 / (1 + simulations) > alpha


def simulation_cautions(simulations: int, alpha: float) -> Iterator[Caution]:
    if too_few(simulations, alpha):
        yield Caution(
            "With {count} simulations nothing can be significant at {alpha:g}. Raise {setting} to {needed:,} or more.",
            count=simulations,
            alpha=alpha,
            setting=Argument("simulations"),
            needed=math.ceil(2 / alpha) - 1,
        )


def envelope(replicates: FloatArray, alpha: float) -> tuple[FloatArray, FloatArray]:
    """The values, along the first axis, beyond which the two-sided simulated p-value is `alpha` or less."""
    if len(replicates) == 0:
        missing = np.full(replicates.shape[1:], np.nan)
        return missing, missing
    rank = max(1, int(alpha / 2 * (len(replicates) + 1) + 1e-9))
    ordered = np.sort(replicates, axis=0)
    return ordered[rank - 1], ordered[-rank]
