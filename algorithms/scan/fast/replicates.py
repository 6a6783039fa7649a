"""Replicates' largest penalised statistics, from one walk for each ratio of axes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...arrays import FloatArray
from ...progress import SILENT, Progress
from ..models import Bounds, Criterion, EventBounds, Model, Sample
from ..neighbours import Rings
from ..plain import PlainWalk
from ..windows import Shape
from .counts import CountWalk
from .deviations import Deviations
from .events import EventWalk, Rounded
from .pearson import PearsonWalk, counts_table
from .table import ResponseTable
from .thresholds import MARGIN, SIGNS, Thresholds
from .walk import Walk


class Replicates:
    """A sample made ready for any number of searches, each of some of the windows."""

    def __init__(
        self, model: Model, sample: Sample, criterion: Criterion, shapes: Sequence[Shape], penalty: float
    ) -> None:
        self.model, (self.walk, columns) = model, _quickest_walk(model, criterion, sample)
        factors = {shape.ratio: shape.compactness(penalty) for shape in shapes}
        self.ratios, self._factors = list(factors), np.array(list(factors.values()))
        # What a score with one ratio (row) is worth with another (column). An LLR is convex in its score, so only
        # that of counts, which is the score itself, may be scaled up.
        most = np.inf if model.counts else 1
        self.worth = np.minimum(self._factors[:, None] / self._factors, most) * (
            1 - MARGIN * (1 - np.eye(len(factors)))
        )
        # Searches that share memory prune by each other's findings. A lost update only costs time.
        self.known = np.zeros((len(factors), columns))
        self._count, self._spread = len(sample), sample.spread

    def search(self, progress: Progress = SILENT) -> ReplicateSearch:
        return ReplicateSearch(self, progress)

    def statistics(self, scores: FloatArray) -> FloatArray:
        """Each replicate's maximum, from the greatest `ReplicateSearch.found`."""
        llr = self.model.llr(scores[:, : self._count], self._spread)
        return (llr * self._factors[:, None]).max(axis=0)


def _quickest_walk(model: Model, criterion: Criterion, sample: Sample) -> tuple[Callable[[Progress], Any], int]:
    """What starts a walk with the bounds that the model offers, and the length of its `best`."""
    if isinstance(model, Bounds):
        walk: Any
        walk, table = (CountWalk, Deviations(model, sample)) if model.counts else (Walk, ResponseTable(model, sample))
        thresholds = [Thresholds(model, sign, table.variance) for sign in SIGNS[criterion.direction]]
        return partial(walk, model, criterion, table, thresholds), table.columns
    if isinstance(model, EventBounds):
        return partial(EventWalk, model, criterion, Rounded(model, sample)), len(sample)
    if model.contingency(model.terms):
        return partial(PearsonWalk, model, criterion, counts_table(model, sample)), len(sample)
    return partial(PlainWalk, model, criterion, sample), len(sample)


class ReplicateSearch:
    """`found` has the best scores, by ratio and replicate, of the windows shown that no known one outdoes."""

    def __init__(self, replicates: Replicates, progress: Progress) -> None:
        self._shared = shared = replicates
        self._walks = [shared.walk(progress) for _ in shared.ratios]
        self.found = np.zeros_like(shared.known)

    def visit(self, rings: Rings) -> None:
        shared, index = self._shared, self._shared.ratios.index(rings.shape.ratio)
        walk = self._walks[index]
        # Just short of what others know, so that this search finds it again if the task that found it was lost.
        known = np.maximum(shared.known * (1 - MARGIN), self.found)
        walk.best = to_beat = (known * shared.worth[:, index, None]).max(axis=0)
        walk.visit(rings)
        np.maximum(self.found[index], walk.best, out=self.found[index], where=walk.best > to_beat)
        shared.known = np.maximum(shared.known, self.found)
