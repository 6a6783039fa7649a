"""The weighted log-likelihoods of a batch's fits, with their first two derivatives, for any family."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray
from .batch import FitBatch, packing_of

Evaluation = tuple[FloatArray, FloatArray, FloatArray]  # value, score and information, one row a fit
Objective = Callable[[FloatArray, IntArray], Evaluation]  # from the parameters of some fits, and which fits they are


@dataclass(frozen=True)
class WeightedLikelihood:
    """Minus infinity if a row that has weight breaks the family's constraint. `barrier` pushes away from it."""

    batch: FitBatch
    barrier: float = 0.0

    def __call__(self, parameters: FloatArray, which: IntArray) -> Evaluation:
        packing, blocks = packing_of(self.batch.family), self.batch.family.blocks
        value, score, packed = np.zeros(len(which)), np.zeros(parameters.shape), np.zeros((len(which), packing.width))
        for place, patch, weights in self.batch.parts(which):
            family = patch.family
            channels = family.channels(parameters[place])
            summands = [(family.terms(channels), weights)]
            if family.constrained:
                value[place][((weights > 0) & ~family.feasible(channels)).any(axis=1)] = -np.inf
            if self.barrier:
                summands.append((family.barrier(channels), np.where(weights > 0, self.barrier, 0.0)))
            for terms, factors in summands:
                value[place] += np.einsum("ij,ij->i", factors, terms.value)
                for block, entry in zip(blocks, terms.score, strict=True):
                    score[place, block] += (factors * entry).dot(patch.products[:, : block.stop - block.start])
                packing.add(packed[place], terms.information, factors, patch)
        return value, score, packing.unpack(packed)
