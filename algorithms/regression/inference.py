"""The final local fits, with their errors, likelihood-ratio tests, condition numbers and leave-one-out errors."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import chdtrc

from ..arrays import FloatArray
from ..progress import Progress
from .batch import FitBatch
from .covariance import covariances
from .frame import ModelData
from .newton import definite_inverse
from .optimiser import Optimiser, unit_gram
from .surface import LocalFits, Surface


@dataclass(frozen=True)
class FinalSurface(Surface):
    std_error: FloatArray
    local_lr: FloatArray
    local_p: FloatArray
    condition: FloatArray
    left_out_error: FloatArray


@dataclass(frozen=True)
class FinalFits:
    """A job like `LocalFits`."""

    fits: LocalFits
    data: ModelData
    robust: bool

    def __call__(self, groups: range, progress: Progress) -> FinalSurface:
        fits, family = self.fits, self.fits.family
        members, tiles = fits.members(groups), fits.tiles(groups)
        optimiser = Optimiser(FitBatch(family, tiles, progress.part(0, 0.6)))
        surface, optima = fits.fit(members, optimiser)
        spread = covariances(optimiser.batch, optima)
        # A sandwich from few rows can come out far too small by chance, so it never counts for less than the model's.
        candidates = [spread.model, spread.robust] if self.robust else [spread.model]

        null = Optimiser(FitBatch(family.with_terms([0]), tiles, progress.part(0.6, 0.85))).fit()
        good = optima.converged & np.isfinite(null.value)
        ratio, p_value = np.full((2, len(members)), np.nan)
        ratio[good] = np.maximum(2 * (optima.value[good] - null.value[good]), 0)
        slopes = np.array([index for block in family.blocks for index in range(block.start + 1, block.stop)], dtype=int)
        if len(slopes):
            cells = np.ix_(np.flatnonzero(good), slopes, slopes)
            tests = [_weighted_ratio_p(ratio[good], spread.inverse[cells], each[cells]) for each in candidates]
            p_value[good] = np.max(tests, axis=0)

        errors = np.max([self.data.std_errors(each) for each in candidates], axis=0)
        errors[~optima.converged] = np.nan
        condition = np.where(optimiser.singular, np.nan, _condition(optimiser.gram))
        left_out = replace(fits, leave_out=True, every_start=False)(groups, progress.part(0.85, 1))
        return FinalSurface(
            **vars(surface),
            std_error=errors,
            local_lr=ratio,
            local_p=p_value,
            condition=condition,
            left_out_error=left_out.squared_error,
        )


def _weighted_ratio_p(ratio: FloatArray, inverse: FloatArray, covariance: FloatArray) -> FloatArray:
    """A ratio of weighted likelihoods is a weighted sum of chi-squares; this matches its first two moments.

    The weights are the eigenvalues of the slopes' covariance relative to their part of J⁻¹ (Rao and Scott, 1984).
    """
    effects = definite_inverse(inverse, np.zeros(inverse.shape[:2], dtype=bool))[0] @ covariance
    first = np.maximum(np.einsum("ijj->i", effects), 1e-100)
    second = np.maximum(np.einsum("ijk,ikj->i", effects, effects), 1e-200)
    return chdtrc(first**2 / second, ratio * first / second)


def _condition(gram: FloatArray) -> FloatArray:
    """The condition number of the predictors, centred and scaled within each kernel."""
    if gram.shape[1] == 1:
        return np.ones(len(gram))
    centred = gram[:, 1:, 1:] - gram[:, 1:, :1] * gram[:, :1, 1:] / gram[:, :1, :1]
    values = np.linalg.eigvalsh(unit_gram(centred).clip(-1, 1))
    return np.sqrt(np.abs(values[:, -1]) / np.maximum(values[:, 0], 1e-30))
