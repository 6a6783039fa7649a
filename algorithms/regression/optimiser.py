"""The one optimiser: the maximum of each weighted likelihood in a batch, whatever the family and the weights."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from .batch import FitBatch
from .constrained import maximise_constrained
from .families import PoissonFamily
from .newton import Optima, Tolerance, maximise, sweep
from .objective import Objective, WeightedLikelihood
from .poisson_objective import PoissonLikelihood

QUICK = Tolerance(step=3e-3, gain=1e-3, evaluations=40)
EXACT = Tolerance(step=1e-5, gain=1e-9)
PROFILE = Tolerance(step=np.inf, gain=0.05, evaluations=12, infeasible=2)
NEIGHBOURS = (-7, -3, -1, 1, 3, 7)
SINGULAR = 1e-11  # the share of a term's weighted square that the terms before it leave unexplained
SAME_VALUE = 1e-4


class Optimiser:
    def __init__(self, batch: FitBatch) -> None:
        self.batch, self.family = batch, batch.family
        self.objective: Objective = (
            PoissonLikelihood(batch) if type(self.family) is PoissonFamily else WeightedLikelihood(batch)
        )
        self.gram = batch.gram()
        self.singular = _singular(self.gram)
        totals = batch.total(lambda patch: np.vstack([patch.family.frame.exposure, patch.family.frame.counts]).T)
        self.rates = totals[:, 1:] / np.maximum(totals[:, :1], 1e-300)
        self.all_zero = (self.rates == 0).any(axis=1) & ~self.singular

    def fit(self, warm: FloatArray | None = None, tolerance: Tolerance = EXACT, *, every_start: bool = True) -> Optima:
        """The highest maximum found from `warm`, from the family's starts and from the neighbours' optima.

        Without `every_start` the others serve only fits that failed from `warm`, and in a quick fit only those that
        could not even begin there.
        """
        best = Optima.unreached(len(self.batch.fits), self.family.size)
        which = np.flatnonzero(~self.singular & ~self.all_zero)
        multimodal = every_start and self.family.extras > 0  # without extras the likelihood is concave
        if warm is not None:
            self._improve(best, [warm[which]], which, tolerance)
            if not multimodal:
                which = which[np.isinf(best.value[which]) if tolerance == QUICK else ~best.converged[which]]
        if len(which):
            disputed = self._improve(best, self._cold_starts(which), which, tolerance, profile=True)
            if multimodal and len(disputed) and best.converged.sum() > 1:
                self._improve(best, _neighbours_optima(best, disputed), disputed, tolerance)
        return best

    def _cold_starts(self, which: IntArray) -> list[FloatArray]:
        intercepts = self.family.starts(self.rates[which])
        starts = np.zeros((len(intercepts), len(which), self.family.size))
        starts[..., [block.start for block in self.family.blocks]] = intercepts
        return list(starts)

    def _improve(
        self, best: Optima, starts: list[FloatArray], which: IntArray, tolerance: Tolerance, *, profile: bool = False
    ) -> IntArray:
        """Maximises from each start and keeps what is higher. Returns the fits whose starts did not all agree."""
        lowest = np.where(np.isinf(best.value[which]), np.inf, best.value[which])
        together = max(self.batch.spare_room, 1)  # small problems cost calls, not arithmetic, so they share them
        for first in range(0, len(starts), together):
            group = np.stack(starts[first : first + together], axis=1)
            start, repeated = group.reshape(-1, self.family.size), np.repeat(which, group.shape[1])
            if profile and self.family.extras and not self.family.constrained:  # or all would fall into the same basin
                start = maximise(self.objective, start, repeated, self.family.extras, PROFILE, hold=True).parameters
            optima = self._maximise(start, repeated, tolerance)
            merits = _merit(optima).reshape(group.shape[:2])
            winners = np.arange(group.shape[1]) == merits.argmax(axis=1)[:, np.newaxis]
            best.put(repeated, optima, (winners & (merits > _merit(best)[which, np.newaxis])).ravel())
            lowest = np.minimum(lowest, merits.min(axis=1))
        return which[~best.converged[which] | (lowest < best.value[which] - SAME_VALUE)]

    def _maximise(self, start: FloatArray, which: IntArray, tolerance: Tolerance) -> Optima:
        if self.family.constrained:
            return maximise_constrained(self.batch, start, which, tolerance)
        return maximise(self.objective, start, which, self.family.extras, tolerance)


def _neighbours_optima(best: Optima, which: IntArray) -> list[FloatArray]:
    """Fits are numbered tile by tile, so those with nearby numbers are near on the map."""
    found = np.flatnonzero(best.converged)
    places = np.searchsorted(found, which)
    return [best.parameters[found[(places + shift) % len(found)]] for shift in NEIGHBOURS]


def _merit(optima: Optima) -> FloatArray:
    """A converged fit wins a tie. A failed one that got clearly higher shows that it is only a local maximum."""
    return optima.value + optima.converged * (SAME_VALUE + 1e-12 * np.abs(np.where(optima.converged, optima.value, 0)))


def _singular(gram: FloatArray) -> BoolArray:
    return sweep(unit_gram(gram))[1].min(axis=1) < SINGULAR


def unit_gram(gram: FloatArray) -> FloatArray:
    scale = 1 / np.sqrt(np.maximum(np.diagonal(gram, axis1=1, axis2=2), 1e-200))
    return gram * scale[:, :, np.newaxis] * scale[:, np.newaxis]
