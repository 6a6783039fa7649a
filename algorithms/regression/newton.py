"""Newton's method for many small problems at once, with the last few parameters bounded below by 0."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from .objective import Objective

SMALLEST_PIVOT = 1e-13  # of a matrix with a unit diagonal; below it the matrix counts as singular
LONGEST_STEP = 4.0  # in a standardised coefficient, on top of the largest one so far
SHORTEST_STEP = 1e-9  # as a share of Newton's
SHRINK = 0.3  # of a step that did not lead uphill
FLAT = 1e-10  # a promised gain so small that a step which is still long must be heading for infinity


@dataclass(frozen=True)
class Tolerance:
    """A fit has converged when Newton's next step is shorter than `step` and promises less than `gain`.

    That step is still taken, which about squares the error. The fit is given up after `evaluations`, or once it has
    left the region where the objective is finite more than `infeasible` times.
    """

    step: float
    gain: float
    evaluations: int = 200
    infeasible: int = 200


@dataclass
class Optima:
    """Where each fit stopped. `inverse` is that of the information, with zeros for a parameter at its bound."""

    parameters: FloatArray
    value: FloatArray
    inverse: FloatArray
    converged: BoolArray

    @classmethod
    def unreached(cls, count: int, size: int) -> Optima:
        return cls(
            np.zeros((count, size)), np.full(count, -np.inf), np.zeros((count, size, size)), np.zeros(count, bool)
        )

    def put(self, places: IntArray, other: Optima, chosen: BoolArray) -> None:
        """Takes over the chosen fits of `other`, whose fits lie at `places` among these."""
        for field in fields(self):
            getattr(self, field.name)[places[chosen]] = getattr(other, field.name)[chosen]


def maximise(
    objective: Objective, start: FloatArray, which: IntArray, bounded: int, tolerance: Tolerance, *, hold: bool = False
) -> Optima:
    """Maximises from `start` for the fits `which`. With `hold` the bounded parameters stay as they are.

    Only a point with no slope and a definite information converges: never a saddle, nor a rise without end.
    """
    count, size = start.shape
    free = size - bounded
    optima = Optima.unreached(count, size)
    optima.parameters[:] = start
    trials, steps, active = start.copy(), np.zeros((count, size)), np.arange(count)
    lengths, infeasible = np.zeros((2, count))
    for _ in range(tolerance.evaluations):
        if not len(active):
            break
        trial = trials[active]
        with np.errstate(over="ignore", invalid="ignore"):
            value, score, information = objective(trial, which[active])
            finite = np.isfinite(value + information.sum(axis=(1, 2)))
        infeasible[active[~finite]] += 1
        lengths[active[~finite]] *= SHRINK
        fits, trial, value, score = active[finite], trial[finite], value[finite], score[finite]
        rose = value >= optima.value[fits] - 1e-12 * np.abs(value) - 1e-9  # up to rounding
        step, inverse, definite = _newton_step(trial, score, information[finite], free, hold | ~rose)
        gain = np.einsum("ij,ij->i", step, score) / 2
        done = definite & (gain <= tolerance.gain) & (np.abs(step) / (1 + np.abs(trial)) <= tolerance.step).all(axis=1)
        diverging = (gain < FLAT) & (~definite | (np.abs(step[:, :free]).max(axis=1) > 0.1))
        length = _first_length(trial, step, free)

        stepped = _advance(trial, length[:, np.newaxis] * step, free)
        optima.put(fits, Optima(np.where(done[:, np.newaxis], stepped, trial), value, inverse, done), rose)
        steps[fits[rose]] = step[rose]
        lengths[fits] = np.where(rose, np.where(done | diverging, 0, length), SHRINK * lengths[fits])
        trials[active] = _advance(optima.parameters[active], lengths[active, np.newaxis] * steps[active], free)
        if bounded and not hold:
            # With large counts the likelihood is a narrow, curved ridge. A step that fell off it is not given up if a
            # step back onto it, in the other parameters alone, promises to end higher than the start.
            back = ~rose & definite & (value + 1.2 * gain > optima.value[fits]) & (gain > 1e-3)
            trials[fits[back]] = stepped[back]
        active = active[(lengths[active] > SHORTEST_STEP) & (infeasible[active] <= tolerance.infeasible)]
    return optima


def _advance(parameters: FloatArray, step: FloatArray, free: int) -> FloatArray:
    moved = parameters + step
    moved[:, free:] = np.maximum(moved[:, free:], 0)
    return moved


def _first_length(parameters: FloatArray, step: FloatArray, free: int) -> FloatArray:
    """The whole step, unless it is wildly long or passes a bound, in which case it ends just on that bound."""
    allowed = LONGEST_STEP + np.abs(parameters[:, :free]).max(axis=1)
    length = allowed / np.maximum(np.abs(step[:, :free]).max(axis=1), allowed)
    for room, change in zip(parameters.T[free:], step.T[free:], strict=True):
        passes = room + length * change < 0
        length[passes] = np.maximum((1 + 1e-12) * room[passes] / -change[passes], 2 * SHORTEST_STEP)
    return length


def _newton_step(
    parameters: FloatArray, score: FloatArray, information: FloatArray, free: int, hold: BoolArray
) -> tuple[FloatArray, FloatArray, BoolArray]:
    """A parameter at its bound is left there unless both the slope and the step lead away from it."""
    at_bound = parameters == 0
    at_bound[:, :free] = False
    fixed = at_bound & (score <= 0)
    fixed[:, free:] |= hold[:, np.newaxis]
    inverse, definite = definite_inverse(information, fixed)
    step = np.einsum("ijk,ik->ij", inverse, score)
    if (again := (outward := at_bound & (step < 0)).any(axis=1)).any():
        inverse[again], definite[again] = definite_inverse(information[again], (fixed | outward)[again])
        step[again] = np.einsum("ijk,ik->ij", inverse[again], score[again])
    return step, inverse, definite


def definite_inverse(information: FloatArray, fixed: BoolArray) -> tuple[FloatArray, BoolArray]:
    """The inverse over the parameters not `fixed`, and whether the matrix is positive definite there.

    Where it is not, its eigenvalues are made positive first, so that the step still leads uphill.
    """
    diagonal = np.arange(information.shape[1])
    scale = ~fixed / np.sqrt(np.maximum(np.abs(information[:, diagonal, diagonal]), 1e-200))
    scales = scale[:, :, np.newaxis] * scale[:, np.newaxis]
    unit = information * scales
    unit[:, diagonal, diagonal] += fixed
    inverse, pivots = sweep(unit)
    definite = pivots.min(axis=1) > SMALLEST_PIVOT
    if not definite.all():
        values, vectors = np.linalg.eigh(unit[~definite])
        scaled = vectors / np.maximum(np.abs(values), SMALLEST_PIVOT)[:, np.newaxis]
        inverse[~definite] = scaled @ vectors.swapaxes(1, 2)
    return inverse * scales, definite


def sweep(matrices: FloatArray) -> tuple[FloatArray, FloatArray]:
    """Inverses of symmetric matrices with a unit diagonal, and their pivots, which are all positive if one is definite.

    numpy's own routines give up on the whole stack if a single matrix is singular.
    """
    work = matrices.transpose(1, 2, 0).copy()
    pivots = np.empty(work.shape[1:])
    for index in range(len(work)):
        pivots[index] = work[index, index]
        reciprocal = (pivots[index] > SMALLEST_PIVOT) / np.maximum(pivots[index], SMALLEST_PIVOT)
        row = work[index] * reciprocal
        work -= work[index][:, np.newaxis] * row
        work[index] = work[:, index] = row
        work[index, index] = -reciprocal
    return -work.transpose(2, 0, 1), pivots.T
