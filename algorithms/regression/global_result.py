"""The result of a global count regression."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray
from ..errors import Caution
from ..significance import Test, two_sided
from .diagnostics import dispersion

OVERDISPERSED = 1.2  # a dispersion that matters, provided that it is also beyond chance


def corrected_aic(deviance: float, parameters: float, observations: int) -> float:
    """AICc (Nakaya and others, 2005); infinite where the parameters use up the observations."""
    spare = observations - parameters - 1
    return np.inf if spare <= 0 else deviance + 2 * parameters + 2 * parameters * (parameters + 1) / spare


def is_overdispersed(test: Test) -> bool:
    return test.statistic > OVERDISPERSED and test.p_value < 0.05


@dataclass(frozen=True)
class PredictorTest:
    """Whether a predictor, or a category with all its levels, matters to any response."""

    name: str
    degrees: int
    likelihood_ratio: Test
    wald: Test
    robust_wald: Test


@dataclass(frozen=True)
class Diagnostics:
    """Of one response. Moran's I is NaN without locations.

    `slope_moran` is, for each term but the intercept, that of the residuals times the centred term. It is high where
    the term's coefficient varies across the map, which the residuals alone need not show.
    """

    moran: Test
    residual_moran: Test
    slope_moran: tuple[Test, ...]
    breusch_pagan: Test


@dataclass(frozen=True)
class GlobalFit:
    """Arrays are (responses, terms) or (responses, rows). `residual` is Pearson's, and `z` is model-based.

    `theta` (infinite if the counts are no more variable than Poisson ones) and `lambda0` (per unit of exposure) are
    NaN unless the family has them. For two responses `deviance` is -2 ln L.
    """

    terms: tuple[str, ...]
    estimate: FloatArray
    std_error: FloatArray
    robust_se: FloatArray
    vif: FloatArray
    fitted: FloatArray
    residual: FloatArray
    loglik: float
    deviance: float
    n_parameters: int
    theta: float = np.nan
    lambda0: float = np.nan

    @property
    def z(self) -> FloatArray:
        return self.estimate / self.std_error

    @property
    def p_value(self) -> FloatArray:
        return two_sided(self.z)

    @property
    def robust_p(self) -> FloatArray:
        with np.errstate(divide="ignore", invalid="ignore"):
            return two_sided(self.estimate / self.robust_se)

    @property
    def rate_ratio(self) -> FloatArray:
        """The factor by which one more unit of a predictor multiplies the mean."""
        with np.errstate(over="ignore"):
            return np.exp(self.estimate)

    @property
    def aic(self) -> float:
        return 2 * self.n_parameters - 2 * self.loglik

    @property
    def aicc(self) -> float:
        """From the deviance, so that it compares with a local model's."""
        return corrected_aic(self.deviance, self.n_parameters, self.fitted.size)

    @property
    def dispersion(self) -> tuple[Test, ...]:
        return tuple(dispersion(residuals, len(self.terms)) for residuals in self.residual)

    @property
    def overdispersed(self) -> bool:
        return any(map(is_overdispersed, self.dispersion))


@dataclass(frozen=True, kw_only=True)
class CountRegression(GlobalFit):
    """A global fit with its tests. The null model has only the intercepts, and θ or λ0."""

    null_loglik: float
    likelihood_ratio: Test
    predictor_tests: tuple[PredictorTest, ...]
    correlation: Test
    diagnostics: tuple[Diagnostics, ...]
    cautions: tuple[Caution, ...]

    def residuals_cluster(self, alpha: float = 0.05) -> bool:
        """Whether neighbours have similar residuals, which calls for a local model."""
        return any(self._clustered(found.residual_moran, alpha) for found in self.diagnostics)

    def varying_terms(self, alpha: float = 0.05) -> list[str]:
        """The terms whose coefficients seem to vary across the map, allowing for their number (Bonferroni)."""
        level = alpha / max(self.estimate[:, 1:].size, 1)
        by_term = zip(self.terms[1:], *(found.slope_moran for found in self.diagnostics), strict=True)
        return [term for term, *tests in by_term if any(self._clustered(test, level) for test in tests)]

    def _clustered(self, moran: Test, alpha: float) -> bool:
        return moran.p_value <= alpha and moran.statistic > -1 / (self.fitted.shape[1] - 1)
