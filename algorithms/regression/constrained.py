"""Maxima that may lie on a family's constraint, where Newton's method alone would stall.

This is the barrier method: the maximum is followed as the barrier's weight falls. The extra parameters are meanwhile
taken in logarithms, in which the constraint is linear, with a barrier of their own in front of 0.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray, IntArray
from .batch import FitBatch
from .newton import Optima, Tolerance, maximise
from .objective import Evaluation, WeightedLikelihood

BARRIERS = (1e-1, 1e-3, 1e-5, 1e-7)


def maximise_constrained(batch: FitBatch, start: FloatArray, which: IntArray, tolerance: Tolerance) -> Optima:
    extras, plain = batch.family.extras, WeightedLikelihood(batch)
    optima = maximise(plain, start, which, extras, replace(tolerance, infeasible=3))
    stuck = np.flatnonzero(~optima.converged & np.isfinite(optima.value))
    if len(stuck):
        near = _follow_barrier(batch, optima.parameters[stuck], which[stuck], tolerance)
        optima.put(stuck, near, np.isfinite(near.value))
        # A maximum that turns out to lie clear of the constraint, or at 0, is now reached exactly.
        clear = maximise(plain, near.parameters, which[stuck], extras, replace(tolerance, infeasible=0))
        optima.put(stuck, clear, clear.converged)
    return optima


def _follow_barrier(batch: FitBatch, start: FloatArray, which: IntArray, tolerance: Tolerance) -> Optima:
    free = batch.family.size - batch.family.extras
    parameters = start.copy()
    parameters[:, free:] = np.log(np.maximum(0.9 * start[:, free:], 1e-12))
    for barrier in [barrier for barrier in BARRIERS if barrier >= tolerance.gain]:
        objective = _InLogarithms(WeightedLikelihood(batch, barrier), free)
        optima = maximise(objective, parameters, which, 0, Tolerance(1e-2, barrier / 100, tolerance.evaluations))
        parameters = optima.parameters
    scale = objective.scale(parameters)
    optima.parameters[:, free:] = scale[:, free:]
    return replace(optima, inverse=optima.inverse * scale[:, :, np.newaxis] * scale[:, np.newaxis])


@dataclass(frozen=True)
class _InLogarithms:
    likelihood: WeightedLikelihood
    free: int

    def scale(self, parameters: FloatArray) -> FloatArray:
        """The derivatives of the ordinary parameters by these."""
        return np.hstack([np.ones((len(parameters), self.free)), np.exp(parameters[:, self.free :])])

    def __call__(self, parameters: FloatArray, which: IntArray) -> Evaluation:
        scale, barrier = self.scale(parameters), self.likelihood.barrier
        extra = np.arange(self.free, parameters.shape[1])
        value, score, information = self.likelihood(np.hstack([parameters[:, : self.free], scale[:, extra]]), which)
        score, information = score * scale, information * scale[:, :, np.newaxis] * scale[:, np.newaxis]
        information[:, extra, extra] -= score[:, extra]
        score[:, extra] += barrier
        return value + barrier * parameters[:, extra].sum(axis=1), score, information
