"""The search for a model that offers no bounds: every window is scored, for many centres and replicates at once."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..progress import Progress
from .models import Criterion, Model, Sample
from .neighbours import Rings

STEP_CELLS = 1 << 14  # centres x replicates scored at once: few enough for the cache


def admissible(rings: Rings, model: Model) -> BoolArray:
    """Which steps of the rings are windows with enough rows."""
    if model.min_rows == 0:
        return rings.closes
    return rings.closes & (rings.running(model.rows) >= model.min_rows)


def running_sums(rings: Rings, model: Model, term: FloatArray) -> FloatArray:
    return rings.sizes if term is model.size else rings.running(term)


class PlainWalk:
    """Raises `best`, each replicate's best score, to the best of every window that it is shown."""

    def __init__(self, model: Model, criterion: Criterion, sample: Sample, progress: Progress) -> None:
        self.model, self.criterion, self.sample, self.progress = model, criterion, sample, progress
        self.best: FloatArray = np.zeros(len(sample))

    def visit(self, rings: Rings) -> None:
        size = max(1, STEP_CELLS // len(self.sample))
        for start in range(0, len(rings.centres), size):
            part = rings.part(slice(start, start + size))
            sums = [np.zeros((len(part.centres), term.shape[1])) for term in self.sample.terms]
            for entering, allowed in zip(part.neighbours.T, admissible(part, self.model).T, strict=True):
                self.progress.check()
                for running, term in zip(sums, self.sample.terms, strict=True):
                    np.add(running, term[entering], out=running)
                if allowed.any():
                    self.best = np.maximum(self.best, self.model.score(sums, self.criterion)[allowed].max(axis=0))
