"""A fast path for the Poisson family.

Invariant: `PoissonLikelihood(batch)` equals `WeightedLikelihood(batch)`. The counts enter only through Σ w y x,
which is summed once; each evaluation then needs just Σ w μ x x', whose first row is Σ w μ x and first entry Σ w μ.
"""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray, IntArray
from .batch import FitBatch, Patch, symmetric_index
from .families.base import LARGEST_LOG
from .objective import Evaluation


class PoissonLikelihood:
    def __init__(self, batch: FitBatch) -> None:
        self.batch = batch
        self.columns = {id(patch): _design_and_offset(patch) for patches in batch.patches for patch in patches}
        self.observed = batch.total(lambda patch: (self.columns[id(patch)] * patch.family.frame.counts).T)
        self.extent = np.max([np.abs(columns).max(axis=1) for columns in self.columns.values()], axis=0)

    def __call__(self, parameters: FloatArray, which: IntArray) -> Evaluation:
        terms = self.batch.terms
        with_offset = np.column_stack([parameters, np.ones(len(which))])
        may_overflow = (np.abs(with_offset) @ self.extent).max() > LARGEST_LOG
        expected = np.zeros((len(which), terms * (terms + 1) // 2))
        for place, patch, weights in self.batch.parts(which):
            means = with_offset[place] @ self.columns[id(patch)]
            if may_overflow:
                np.minimum(means, LARGEST_LOG, out=means)
            np.exp(means, out=means)
            means *= weights
            expected[place] += means.dot(patch.products)
        observed = self.observed[which]
        value = np.einsum("ij,ij->i", observed, with_offset) - expected[:, 0]
        return value, observed[:, :terms] - expected[:, :terms], expected[:, symmetric_index(terms)]


def _design_and_offset(patch: Patch) -> FloatArray:
    frame = patch.family.frame
    return np.vstack([patch.products.T[: frame.design.shape[1]], np.log(frame.exposure)])
