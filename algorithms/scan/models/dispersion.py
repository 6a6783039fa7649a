"""Whether counts vary between locations more than their model allows."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from ...arrays import AnyArray, FloatArray, IntArray

NOTABLE_RATIO = 1.2
NOTABLE_P = 0.01


@dataclass(frozen=True)
class Dispersion:
    """Pearson's test. `variance` is the statistic's own, which small expected counts raise above 2 `df`."""

    chi_square: float
    df: int
    variance: float

    @property
    def ratio(self) -> float:
        """About 1 for Poisson counts."""
        return self.chi_square / self.df if self.df > 0 else math.nan

    @property
    def p_value(self) -> float:
        return float(chdtrc(self.df, self.chi_square)) if self.df > 0 else math.nan

    @property
    def excessive(self) -> bool:
        """Whether the excess is both large enough to matter and beyond chance, even where counts are sparse."""
        if not self.ratio > NOTABLE_RATIO:
            return False
        scale = max(self.variance / (2 * self.df), 1.0)
        return bool(chdtrc(self.df / scale, self.chi_square / scale) < NOTABLE_P)


def fitted_by_group(cases: AnyArray, expected: FloatArray, groups: IntArray) -> FloatArray:
    """Expected counts when each group has a rate of its own."""
    by_group = np.bincount(groups, expected)
    return expected * (np.bincount(groups, cases) / np.where(by_group > 0, by_group, 1))[groups]


def pearson(cases: AnyArray, expected: FloatArray, groups: IntArray, *, binomial: bool = False) -> Dispersion:
    """With a rate for each group. If `binomial`, `expected` is the people among whom the cases are."""
    fitted = fitted_by_group(cases, expected, groups)
    spread = fitted * (1 - fitted / np.maximum(expected, 1)) if binomial else fitted
    used = spread > 1e-12 * fitted
    cases, fitted = cases[used], fitted[used]
    cells = len(fitted)
    df = cells - len(np.unique(groups[used]))
    variance = 2 * df + (1 / fitted).sum() - (cells**2 + 2 * cells - 2) / max(fitted.sum(), 1)  # Haldane's
    return Dispersion(float(((cases - fitted) ** 2 / spread[used]).sum()), df, float(variance))


def extra_variance(cases: AnyArray, fitted: FloatArray) -> float:
    """The variance of the locations' true relative risks, by moments."""
    return max(0.0, math.fsum(((cases - fitted) ** 2 - cases).tolist()) / math.fsum((fitted**2).tolist()))
