"""What the walks over counts and over measured values have in common."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ...progress import Progress
from ..models import Criterion, Model
from .thresholds import Thresholds


class BestScores:
    """Each replicate's `best` score so far, and the excess that a window needs to beat it."""

    def __init__(
        self, model: Model, criterion: Criterion, table: Any, thresholds: Sequence[Thresholds], progress: Progress
    ) -> None:
        self.model, self.criterion, self.table, self.thresholds = model, criterion, table, thresholds
        self.progress = progress
        self.best: FloatArray = np.zeros(table.columns)  # replaced, never changed in place
        self._excess: dict[tuple[int, Any], tuple[FloatArray, AnyArray]] = {}

    def try_out(self, columns: IntArray, sums: Sequence[AnyArray]) -> None:
        """Scores some windows, each of one replicate."""
        self.progress.check()
        scores = self.model.score(sums, self.criterion)
        if (better := scores > self.best.take(columns)).any():
            self.best = self.best.copy()
            np.maximum.at(self.best, columns[better], scores[better])

    def needed(self, thresholds: Thresholds, dtype: Any = np.float64) -> AnyArray:
        """`Thresholds.signed` for the best scores, brought up to date only where they have changed."""
        key = (thresholds.sign, dtype)
        if key not in self._excess:
            self._excess[key] = np.zeros(len(self.best)), np.zeros((2 * len(thresholds.weights), len(self.best)), dtype)
        scores, excess = self._excess[key]
        if scores is not self.best and len(changed := np.flatnonzero(scores != self.best)):
            excess[:, changed] = thresholds.signed(self.best[changed], dtype)
        self._excess[key] = self.best, excess
        return excess
