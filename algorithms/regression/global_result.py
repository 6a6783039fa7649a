"""The result of a global count regression."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import chdtrc

from ..arrays import FloatArray
from ..errors import Caution
from ..significance import Test, two_sided
from .docstrings import documented

NORMAL_95 = 1.959963984540054
OVERDISPERSED = 1.2  # a dispersion that matters, provided that it is also beyond chance


def corrected_aic(deviance: float, parameters: float, observations: int) -> float:
    """AICc (Nakaya and others, 2005); infinite where the parameters use up the observations."""
    spare = observations - parameters - 1
    return np.inf if spare <= 0 else deviance + 2 * parameters + 2 * parameters * (parameters + 1) / spare


def dispersion(residuals: FloatArray, parameters: float) -> Test:
    """Pearson's chi-square over its degrees of freedom: about 1 if the counts vary as the model says."""
    degrees, total = len(residuals) - parameters, float(residuals @ residuals)
    return Test(total / degrees, float(chdtrc(degrees, total))) if degrees > 0 else Test()


def is_overdispersed(test: Test) -> bool:
    return test.statistic > OVERDISPERSED and test.p_value < 0.05


@dataclass(frozen=True)
class PredictorTest:
    """Whether a predictor, or a category with all its levels, matters to any response.

    Attributes
    ----------
    name : str
        The predictor or category.
    degrees : int
        The number of coefficients that are tested together.
    likelihood_ratio : Test
        Against the model without it.
    wald, robust_wald : Test
        Wald's test with the model-based and with the robust covariance.
    """

    name: str
    degrees: int
    likelihood_ratio: Test
    wald: Test
    robust_wald: Test


@dataclass(frozen=True)
class Diagnostics:
    """The checks of one response. Moran's I is NaN without locations.

    Attributes
    ----------
    moran, residual_moran : Test
        Moran's I of the counts, and of the residuals.
    slope_moran : tuple of Test
        For each term but the intercept, Moran's I of the residuals times the centred term. It is high where the term's
        coefficient varies across the map, which the residuals alone need not show.
    breusch_pagan : Test
        The test of unequal variance in a least-squares fit.
    """

    moran: Test
    residual_moran: Test
    slope_moran: tuple[Test, ...]
    breusch_pagan: Test


@documented
@dataclass(frozen=True)
class GlobalFit:
    """One model for the whole map, of n rows and one or two responses.

    Attributes
    ----------
    $terms
    estimate : ndarray, shape (responses, terms)
        The coefficients: the change in the logarithm of the mean for one more unit of each term.
    std_error : ndarray, shape (responses, terms)
        Their standard errors if the counts vary as the family says.
    robust_se : ndarray, shape (responses, terms)
        Their sandwich (HC3) standard errors, which allow for overdispersion.
    vif : ndarray, shape (terms,)
        The variance inflation factors; NaN for the intercept. Above 10, a term nearly repeats the others.
    $fitted
    $residual
    loglik : float
        The maximised log-likelihood.
    deviance : float
        The deviance; for two responses, -2 times `loglik`.
    n_parameters : int
        The number of coefficients, plus one for θ or λ0.
    theta : float
        The negative binomial's shape: the variance is μ + μ² / θ. It is infinite if the counts vary no more than
        Poisson ones, and NaN in a Poisson model.
    lambda0 : float
        The covariance of two Poisson responses, per unit of exposure; NaN in other models.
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
        """Each estimate divided by its model-based standard error."""
        return self.estimate / self.std_error

    @property
    def p_value(self) -> FloatArray:
        """The two-sided p-value of each `z`."""
        return two_sided(self.z)

    @property
    def robust_p(self) -> FloatArray:
        """The two-sided p-value of each estimate, from its robust standard error."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return two_sided(self.estimate / self.robust_se)

    @property
    def rate_ratio(self) -> FloatArray:
        """The factor by which one more unit of a predictor multiplies the mean."""
        with np.errstate(over="ignore"):
            return np.exp(self.estimate)

    @property
    def interval(self) -> FloatArray:
        """The lower and the upper 95% limits of `estimate`, from the robust errors if it is `overdispersed`."""
        margin = NORMAL_95 * (self.robust_se if self.overdispersed else self.std_error)
        return np.array([self.estimate - margin, self.estimate + margin])

    @property
    def rate_ratio_interval(self) -> FloatArray:
        """The same limits for `rate_ratio`."""
        with np.errstate(over="ignore"):
            return np.exp(self.interval)

    @property
    def aic(self) -> float:
        """Akaike's information criterion. Of two models of the same counts, the one with the lower is better."""
        return 2 * self.n_parameters - 2 * self.loglik

    @property
    def aicc(self) -> float:
        """The corrected AIC. It is made from the deviance, so that it compares with a local model's."""
        return corrected_aic(self.deviance, self.n_parameters, self.fitted.size)

    @property
    def dispersion(self) -> tuple[Test, ...]:
        """For each response, Pearson's chi-square over its degrees of freedom: about 1 if the model is right."""
        return tuple(dispersion(residuals, len(self.terms)) for residuals in self.residual)

    @property
    def overdispersed(self) -> bool:
        """Whether some response has a dispersion that is above 1.2 and beyond chance."""
        return any(map(is_overdispersed, self.dispersion))


@documented
@dataclass(frozen=True, kw_only=True)
class CountRegression(GlobalFit):
    """A global fit with its tests.

    Attributes
    ----------
    null_loglik : float
        The log-likelihood of the model that has only the intercepts, and θ or λ0.
    likelihood_ratio : Test
        All the predictors together, against that model. A `Test` has a `statistic` and a `p_value`.
    predictor_tests : tuple of PredictorTest
        For each predictor and category: its `name`, `degrees`, `likelihood_ratio`, `wald` and `robust_wald`.
    correlation : Test
        Pearson's correlation of the two responses; NaN if there is only one.
    diagnostics : tuple of Diagnostics
        For each response: `moran`, `residual_moran`, `slope_moran` and `breusch_pagan`.
    $cautions
    """

    null_loglik: float
    likelihood_ratio: Test
    predictor_tests: tuple[PredictorTest, ...]
    correlation: Test
    diagnostics: tuple[Diagnostics, ...]
    cautions: tuple[Caution, ...]

    def residuals_cluster(self, alpha: float = 0.05) -> bool:
        """Whether neighbours have similar residuals, which calls for a local model.

        Parameters
        ----------
        alpha : float, default 0.05
            The significance level of Moran's I.
        """
        return any(self._clustered(found.residual_moran, alpha) for found in self.diagnostics)

    def varying_terms(self, alpha: float = 0.05) -> list[str]:
        """The terms whose coefficients seem to vary across the map, allowing for their number (Bonferroni).

        Parameters
        ----------
        alpha : float, default 0.05
            The significance level for all the terms together.
        """
        level = alpha / max(self.estimate[:, 1:].size, 1)
        by_term = zip(self.terms[1:], *(found.slope_moran for found in self.diagnostics), strict=True)
        return [term for term, *tests in by_term if any(self._clustered(test, level) for test in tests)]

    def _clustered(self, moran: Test, alpha: float) -> bool:
        return moran.p_value <= alpha and moran.statistic > -1 / (self.fitted.shape[1] - 1)
