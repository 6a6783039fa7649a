"""The result of a geographically weighted regression."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..errors import Caution
from ..significance import Test, two_sided
from .diagnostics import dispersion
from .global_result import GlobalFit, corrected_aic


@dataclass(frozen=True)
class Groups:
    """The distinct sets of significant predictors, commonest first, and each location's, from 1 (0 without a fit)."""

    terms: tuple[tuple[str, ...], ...]
    number: IntArray


@dataclass(frozen=True)
class LocalRegression:
    """`estimate` and `std_error` are (responses, locations, terms); `fitted` and `residual` are (responses, locations).

    A location whose fit failed has NaN throughout, and then so have `loglik`, `deviance`, `aicc` and `cv`.
    `lambda0` is per unit of exposure, and NaN for one response. `bandwidths` and `criteria` trace the search, with NaN
    for a bandwidth that was skipped.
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

    @property
    def aicc(self) -> float:
        return corrected_aic(self.deviance, self.effective_parameters, self.fitted.size)

    @property
    def z(self) -> FloatArray:
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.estimate / self.std_error

    @cached_property
    def p_value(self) -> FloatArray:
        return two_sided(self.z)

    @property
    def significant(self) -> BoolArray:
        return self.p_value <= self.local_alpha

    @property
    def dispersion(self) -> tuple[Test, ...]:
        share = self.effective_parameters / len(self.residual)
        return tuple(dispersion(residuals[self.converged], share) for residuals in self.residual)

    @cached_property
    def groups(self) -> tuple[Groups, ...]:
        """For each response."""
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
