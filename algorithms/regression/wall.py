"""Maxima that may lie on a family's wall, where Newton's method alone would stall.

The peak is followed as a barrier in front of the wall is lowered. The extra parameters are meanwhile taken in
logarithms, in which the wall is flat, with a barrier of their own in front of 0.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray, IntArray
from .newton import Effort, Peaks, maximise
from .objective import Evaluation, WeightedLikelihood
from .window import Window

BARRIERS = (1e-1, 1e-3, 1e-5, 1e-7)


def climb_within_wall(window: Window, start: FloatArray, which: IntArray, effort: Effort) -> Peaks:
    extras, plain = window.family.extras, WeightedLikelihood(window)
    peaks = maximise(plain, start, which, extras, replace(effort, collisions=3))
    stuck = np.flatnonzero(~peaks.converged & np.isfinite(peaks.value))
    if len(stuck):
        near = _follow_barrier(window, peaks.parameters[stuck], which[stuck], effort)
        peaks.put(stuck, near, np.isfinite(near.value))
        # A peak that turns out to lie clear of the wall, or at 0, is now reached exactly.
        clear = maximise(plain, near.parameters, which[stuck], extras, replace(effort, collisions=0))
        peaks.put(stuck, clear, clear.converged)
    return peaks


def _follow_barrier(window: Window, start: FloatArray, which: IntArray, effort: Effort) -> Peaks:
    free = window.family.size - window.family.extras
    parameters = start.copy()
    parameters[:, free:] = np.log(np.maximum(0.9 * start[:, free:], 1e-12))
    for barrier in [barrier for barrier in BARRIERS if barrier >= effort.gain]:
        objective = _InLogarithms(WeightedLikelihood(window, barrier), free)
        peaks = maximise(objective, parameters, which, 0, Effort(1e-2, barrier / 100, effort.evaluations))
        parameters = peaks.parameters
    scale = objective.scale(parameters)
    peaks.parameters[:, free:] = scale[:, free:]
    return replace(peaks, inverse=peaks.inverse * scale[:, :, np.newaxis] * scale[:, np.newaxis])


@dataclass(frozen=True)
class _InLogarithms:
    likelihood: WeightedLikelihood
    free: int

    def scale(self, parameters: FloatArray) -> FloatArray:
        """The derivatives of the ordinary parameters by these."""
        return np.hstack([np.ones((len(parameters), self.free)), np.exp(parameters[:, self.free :])])

    def __call__(self, parameters: FloatArray, which: IntArray) -> Evaluation:
        scale, extra, barrier = (
            self.scale(parameters),
            np.arange(self.free, parameters.shape[1]),
            self.likelihood.barrier,
        )
        value, score, information = self.likelihood(np.hstack([parameters[:, : self.free], scale[:, extra]]), which)
        score, information = score * scale, information * scale[:, :, np.newaxis] * scale[:, np.newaxis]
        information[:, extra, extra] -= score[:, extra]
        score[:, extra] += barrier
        return value + barrier * parameters[:, extra].sum(axis=1), score, information
