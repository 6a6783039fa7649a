"""The one fitting engine: the maximum of each weighted likelihood in a window, whatever the family and the weights."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from .families import Poisson
from .newton import Effort, Peaks, maximise, sweep
from .objective import Objective, WeightedLikelihood
from .poisson_objective import PoissonLikelihood
from .wall import climb_within_wall
from .window import Window

QUICK = Effort(step=3e-3, gain=1e-3, evaluations=40)
EXACT = Effort(step=1e-5, gain=1e-9)
SETTLE = Effort(step=np.inf, gain=0.05, evaluations=12, collisions=2)
NEIGHBOURS = (-7, -3, -1, 1, 3, 7)
SINGULAR = 1e-11  # the share of a term's weighted square that the terms before it leave unexplained
SAME_HEIGHT = 1e-4


class Engine:
    def __init__(self, window: Window) -> None:
        self.window, self.family = window, window.family
        self.objective: Objective = (
            PoissonLikelihood(window) if type(self.family) is Poisson else WeightedLikelihood(window)
        )
        self.gram = window.gram()
        self.singular = _singular(self.gram)
        totals = window.total(lambda patch: np.vstack([patch.family.sample.exposure, patch.family.sample.counts]).T)
        self.rates = totals[:, 1:] / np.maximum(totals[:, :1], 1e-300)
        self.all_zero = (self.rates == 0).any(axis=1) & ~self.singular

    def fit(self, warm: FloatArray | None = None, effort: Effort = EXACT, *, every_start: bool = True) -> Peaks:
        """The highest peak found from `warm`, from the family's starts and from the neighbours' peaks.

        Without `every_start` the others serve only fits that failed from `warm`, and in a quick fit only those that
        could not even begin there.
        """
        best = Peaks.unreached(len(self.window.fits), self.family.size)
        which = np.flatnonzero(~self.singular & ~self.all_zero)
        several_peaks = every_start and self.family.extras > 0  # without extras the likelihood is concave
        if warm is not None:
            self._improve(best, [warm[which]], which, effort)
            if not several_peaks:
                which = which[np.isinf(best.value[which]) if effort == QUICK else ~best.converged[which]]
        if len(which):
            disputed = self._improve(best, self._cold_starts(which), which, effort, settle=True)
            if several_peaks and len(disputed) and best.converged.sum() > 1:
                self._improve(best, _neighbours_peaks(best, disputed), disputed, effort)
        return best

    def _cold_starts(self, which: IntArray) -> list[FloatArray]:
        intercepts = self.family.starts(self.rates[which])
        starts = np.zeros((len(intercepts), len(which), self.family.size))
        starts[..., [block.start for block in self.family.blocks]] = intercepts
        return list(starts)

    def _improve(
        self, best: Peaks, starts: list[FloatArray], which: IntArray, effort: Effort, *, settle: bool = False
    ) -> IntArray:
        """Climbs from each start and keeps what is higher. Returns the fits whose climbs did not all agree."""
        lowest = np.where(np.isinf(best.value[which]), np.inf, best.value[which])
        together = max(self.window.spare_room, 1)  # small problems cost calls, not arithmetic, so they share them
        for first in range(0, len(starts), together):
            group = np.stack(starts[first : first + together], axis=1)
            start, repeated = group.reshape(-1, self.family.size), np.repeat(which, group.shape[1])
            if settle and self.family.extras and not self.family.walled:  # or all would fall into the same basin
                start = maximise(self.objective, start, repeated, self.family.extras, SETTLE, hold=True).parameters
            peaks = self._climb(start, repeated, effort)
            heights = _height(peaks).reshape(group.shape[:2])
            winners = np.arange(group.shape[1]) == heights.argmax(axis=1)[:, np.newaxis]
            best.put(repeated, peaks, (winners & (heights > _height(best)[which, np.newaxis])).ravel())
            lowest = np.minimum(lowest, heights.min(axis=1))
        return which[~best.converged[which] | (lowest < best.value[which] - SAME_HEIGHT)]

    def _climb(self, start: FloatArray, which: IntArray, effort: Effort) -> Peaks:
        if self.family.walled:
            return climb_within_wall(self.window, start, which, effort)
        return maximise(self.objective, start, which, self.family.extras, effort)


def _neighbours_peaks(best: Peaks, which: IntArray) -> list[FloatArray]:
    """Fits are numbered tile by tile, so those with nearby numbers are near on the map."""
    found = np.flatnonzero(best.converged)
    places = np.searchsorted(found, which)
    return [best.parameters[found[(places + shift) % len(found)]] for shift in NEIGHBOURS]


def _height(peaks: Peaks) -> FloatArray:
    """A true peak wins a tie. A failed climb that got clearly higher shows that the peak is not the maximum."""
    return peaks.value + peaks.converged * (SAME_HEIGHT + 1e-12 * np.abs(np.where(peaks.converged, peaks.value, 0)))


def _singular(gram: FloatArray) -> BoolArray:
    return sweep(unit_gram(gram))[1].min(axis=1) < SINGULAR


def unit_gram(gram: FloatArray) -> FloatArray:
    scale = 1 / np.sqrt(np.maximum(np.diagonal(gram, axis1=1, axis2=2), 1e-200))
    return gram * scale[:, :, np.newaxis] * scale[:, np.newaxis]
