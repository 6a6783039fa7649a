"""Each replicate's best score over many rings of counts, exactly, with very few windows scored.

Invariant: a window goes unscored only if its sum shows that it cannot beat its replicate's best so far.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray
from ...progress import Progress
from ..models import Criterion, Model
from ..neighbours import Rings
from .deviations import Chunk, Deviations
from .screen import Found, Screen, Windows, whole_excess
from .thresholds import MARGIN, Thresholds

CROWD = 8  # suspects a replicate; with more in a chunk the likeliest are tried first, to raise the thresholds
MOST_WAITING = 1 << 13  # windows that are found before they are scored


class CountWalk:
    """Raises `best`, each replicate's best score, to the best of every window that it is shown."""

    def __init__(
        self,
        model: Model,
        criterion: Criterion,
        table: Deviations,
        thresholds: Sequence[Thresholds],
        progress: Progress,
    ) -> None:
        self.model, self.criterion, self.table, self.thresholds = model, criterion, table, thresholds
        self.progress = progress
        self.best: FloatArray = np.zeros(table.columns)  # replaced, never changed in place
        self._excess: dict[tuple[int, Any], tuple[FloatArray, AnyArray]] = {}

    def visit(self, rings: Rings) -> None:
        for part in self.table.parts(rings):
            windows = Windows(part, self.model, self.table)
            screens = [self._screen(windows, thresholds) for thresholds in self.thresholds]
            waiting: list[Found] = []
            for chunk in self.table.chunks(windows.entering, [screen.sign for screen in screens]):
                for screen, thresholds in zip(screens, self.thresholds, strict=True):
                    waiting += self._found(screen, thresholds, chunk)
                if sum(len(found.cell) for found in waiting) > MOST_WAITING:
                    self._score(windows, Found.joined(waiting))
                    waiting = []
            if waiting:
                self._score(windows, Found.joined(waiting))
            self.progress.check()

    def _screen(self, windows: Windows, thresholds: Thresholds) -> Screen:
        model, criterion, sign, weight = self.model, self.criterion, thresholds.sign, windows.weight
        possible, least_best, common = windows.allowed, self.best.min(), None
        if sign < 0:
            # Sparse counts leave most small windows empty, and even that is unremarkable.
            small = weight[: np.searchsorted(weight.min(axis=1) * self.table.rate, least_best)]
            unremarkable = model.score((np.zeros_like(small), small), criterion) < least_best * (1 - MARGIN)
            possible = possible.copy()
            possible[: len(small)] &= ~(unremarkable & (small < model.total_weight - model.total_response))
            if criterion.max_low_risk is not None:
                common = windows.threshold(np.floor(model.most(weight, criterion)), sign, possible)
        elif least_best == 0 or criterion.min_risk is not None:
            # Where too few cases keep some replicate from scoring at all, its best score is no help, but that limit is.
            common = windows.threshold(np.ceil(model.fewest(weight, criterion)), sign, possible)
        return Screen(windows, sign, common, thresholds, possible)

    def _found(self, screen: Screen, thresholds: Thresholds, chunk: Chunk) -> list[Found]:
        columns = self.table.columns
        for may_warm_up in (True, False):
            needed = self._needed(thresholds, screen.windows)
            limits, rows = screen.limits(chunk, needed)
            suspects = screen.suspects(chunk, limits)
            if not may_warm_up or len(suspects) <= max(CROWD * columns, limits.size // 50):
                break
            lead = screen.sign * (chunk.extremes[screen.sign] - limits.astype(np.int64)).reshape(-1, columns)
            likeliest = lead.argmax(axis=0) * columns + np.arange(columns)
            self._score(screen.windows, screen.windows_of(chunk, likeliest, needed, rows))
        return [screen.windows_of(chunk, suspects, needed, rows)] if len(suspects) else []

    def _score(self, windows: Windows, found: Found) -> None:
        scores = self.model.score(windows.sums(found), self.criterion)
        if (better := scores > self.best.take(found.column)).any():
            self.best = self.best.copy()
            np.maximum.at(self.best, found.column[better], scores[better])

    def _needed(self, thresholds: Thresholds, windows: Windows) -> AnyArray:
        """The excess that beats each replicate's best score, brought up to date where that has changed."""
        key = (thresholds.sign, windows.dtype)
        if key not in self._excess:
            shape = (2 * len(thresholds.weights), self.table.columns)
            self._excess[key] = np.zeros(self.table.columns), np.zeros(shape, windows.dtype)
        scores, excess = self._excess[key]
        if scores is not self.best and len(changed := np.flatnonzero(scores != self.best)):
            excess[:, changed] = whole_excess(thresholds, self.best[changed], windows)
        self._excess[key] = self.best, excess
        return excess
