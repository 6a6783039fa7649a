"""The result of a geographically weighted regression."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..errors import Caution
from ..significance import Test, two_sided
from .docstrings import documented
from .global_result import GlobalFit, corrected_aic, dispersion


@dataclass(frozen=True)
class Groups:
    """Locations grouped by which predictors are significant there.

    Attributes
    ----------
    terms : tuple of tuple of str
        The distinct sets of significant predictors, commonest first.
    number : ndarray of int, shape (n,)
        Each location's set, counted from 1; 0 where the fit failed.
    """

    terms: tuple[tuple[str, ...], ...]
    number: IntArray


@documented
@dataclass(frozen=True)
class LocalRegression:
    """A model for each of n locations, in the order of the input.

    A location whose fit failed has NaN throughout, and then so have `loglik`, `deviance`, `aicc` and `cv`.

    Attributes
    ----------
    $terms
    bandwidth : float
        The bandwidth that was given or found: a number of neighbours, or a distance.
    estimate : ndarray, shape (responses, n, terms)
        The local coefficients: the change in the logarithm of the mean for one more unit of each term.
    std_error : ndarray, shape (responses, n, terms)
        Their standard errors, of the kind chosen.
    $fitted
    $residual
    lambda0 : ndarray, shape (n,)
        The local covariance of two Poisson responses, per unit of exposure; NaN in other models.
    local_lr : ndarray, shape (n,)
        Twice the weighted log-likelihood that the predictors add at each location.
    local_p : ndarray, shape (n,)
        Its p-value: the test that no predictor matters there.
    local_cond : ndarray, shape (n,)
        The condition number of the predictors within the kernel. Above 30 they are nearly collinear there.
    converged : ndarray of bool, shape (n,)
        Whether each fit succeeded.
    loglik : float
        The sum of the rows' log-likelihoods, each under the fit at its own location.
    deviance : float
        The same sum of deviances; for two responses and for the negative binomial, -2 times `loglik`.
    effective_parameters : float
        The number of parameters that the local fits amount to together.
    cv : float
        The sum of squared errors when each row is predicted without itself.
    p_nonstationary : float
        The permutation p-value of the local model against the global one; NaN without permutations.
    local_alpha : float
        The significance level of the local tests, after any adjustment.
    bandwidths : ndarray
        The bandwidths that the search tried, in rising order; empty if the bandwidth was given.
    criteria : ndarray
        The criterion at each of them; NaN where one was skipped because a fit failed.
    global_fit : GlobalFit
        The model for the whole map. It has the attributes of `CountRegression`, without the tests and diagnostics.
    $cautions
    theta : float
        The negative binomial's θ in all the local fits. It is infinite if the counts vary no more than Poisson ones,
        and NaN in a Poisson model.
    """

    terms: tuple[str, ...]
    bandwidth: float
    estimate: FloatArray
    std_error: FloatArray
    fitted: FloatArray
    residual: FloatArray
    lambda0: FloatArray
    local_lr: FloatArray
    local_p: FloatArray
    local_cond: FloatArray
    converged: BoolArray
    loglik: float
    deviance: float
    effective_parameters: float
    cv: float
    p_nonstationary: float
    local_alpha: float
    bandwidths: FloatArray
    criteria: FloatArray
    global_fit: GlobalFit
    cautions: tuple[Caution, ...] = ()
    theta: float = np.nan

    @property
    def aicc(self) -> float:
        """The corrected AIC, to compare with that of `global_fit`. Lower is better."""
        return corrected_aic(self.deviance, self.effective_parameters, self.fitted.size)

    @property
    def z(self) -> FloatArray:
        """Each estimate divided by its standard error."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.estimate / self.std_error

    @cached_property
    def p_value(self) -> FloatArray:
        """The two-sided p-value of each `z`, before any adjustment for the many tests."""
        return two_sided(self.z)

    @property
    def significant(self) -> BoolArray:
        """Whether each `p_value` is at most `local_alpha`."""
        return self.p_value <= self.local_alpha

    @property
    def dispersion(self) -> tuple[Test, ...]:
        """For each response, Pearson's chi-square over its degrees of freedom: about 1 if the model is right."""
        share = self.effective_parameters / len(self.residual)
        return tuple(dispersion(residuals[self.converged], share) for residuals in self.residual)

    @cached_property
    def groups(self) -> tuple[Groups, ...]:
        """For each response, the sets of significant predictors (`terms`) and each location's set (`number`)."""
        return tuple(self._groups(significant[self.converged, 1:]) for significant in self.significant)

    def _groups(self, significant: BoolArray) -> Groups:
        patterns = list(map(tuple, significant.tolist()))
        counts = Counter(patterns)
        ranked = sorted(counts, key=lambda pattern: (counts[pattern], pattern), reverse=True)
        ranks = {pattern: rank for rank, pattern in enumerate(ranked, start=1)}
        number = np.zeros(len(self.converged), dtype=np.int64)
        number[self.converged] = [ranks[pattern] for pattern in patterns]
        names = (tuple(term for term, held in zip(self.terms[1:], pattern, strict=True) if held) for pattern in ranked)
        return Groups(tuple(names), number)
