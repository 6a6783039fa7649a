"""The search for any model, for many centres and replicates at once. Only its `ceiling` saves scoring a window."""

from __future__ import annotations

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..progress import Progress
from .models import Criterion, Model, Sample
from .neighbours import Rings

STEP_CELLS = 1 << 14  # centres x replicates scored at once: few enough for the cache
STRETCH = 32  # steps, after which the windows that passed the ceiling are scored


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
        for part in rings.batches(STEP_CELLS // len(self.sample)):
            self._plainly(part)

    def _plainly(self, rings: Rings) -> None:
        terms, columns, waiting = self.sample.terms, len(self.sample), []
        sums = [np.zeros((len(rings.centres), term.shape[1])) for term in terms]
        room = {(term.shape[1], term.dtype): np.empty_like(term[rings.neighbours[:, 0]]) for term in terms}
        by_step = zip(rings.neighbours.T, admissible(rings, self.model).T, strict=True)
        for step, (entering, allowed) in enumerate(by_step, 1):
            self.progress.check()
            for running, term in zip(sums, terms, strict=True):
                gained = term.take(entering, axis=0, out=room[term.shape[1], term.dtype], mode="clip")
                np.add(running, gained, out=running)
            if (ceiling := self.model.ceiling(sums)) is None:
                scores = self.model.score(sums, self.criterion)[allowed]
                self.best = np.maximum(self.best, scores.max(axis=0, initial=0))
                continue
            cells = np.flatnonzero(ceiling > self.best * (1 - 1e-6))
            cells = cells[allowed[cells // columns]]
            found = (each.take(cells if each.shape[1] == columns else cells // columns) for each in sums)
            waiting.append((cells % columns, *found))
            if len(cells) > columns or step % STRETCH == 0 or step == rings.neighbours.shape[1]:
                replicate, *passed = map(np.concatenate, zip(*waiting, strict=True))
                self.best, waiting = self.best.copy(), []
                np.maximum.at(self.best, replicate, self.model.score(passed, self.criterion))
