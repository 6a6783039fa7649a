"""Each replicate's best score over many rings of counts, exactly, with very few windows scored.

Invariant: a window goes unscored only if its sum shows that it cannot beat its replicate's best so far.
"""

from __future__ import annotations

import numpy as np

from ..neighbours import Rings
from .deviations import Chunk, Deviations
from .records import BestScores
from .screen import Found, Screen, Windows
from .thresholds import MARGIN, Thresholds

CROWD = 8  # suspects a replicate; with more in a chunk the likeliest are tried first, to raise the thresholds
MOST_WAITING = 1 << 13  # windows that are found before they are scored


class CountWalk(BestScores):
    """Raises `best`, each replicate's best score, to the best of every window that it is shown."""

    table: Deviations

    def visit(self, rings: Rings) -> None:
        for part in self.table.parts(rings):
            windows = Windows(part, self.model, self.table)
            screens = [self._screen(windows, thresholds) for thresholds in self.thresholds]
            waiting: list[Found] = []
            for chunk in windows.chunks([screen.sign for screen in screens]):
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
            small = weight[:, : np.searchsorted(weight.min(axis=0) * self.table.rate, least_best)]
            unremarkable = model.score((np.zeros_like(small), small), criterion) < least_best * (1 - MARGIN)
            possible = possible.copy()
            possible[:, : small.shape[1]] &= ~(unremarkable & (thresholds.model.response_range(small)[0] == 0))
            if criterion.max_low_risk is not None:
                common = windows.threshold(np.floor(model.most(weight, criterion)), sign, possible)
        elif least_best == 0 or criterion.min_risk is not None:
            # Where too few cases keep some replicate from scoring at all, its best score is no help, but that limit is.
            common = windows.threshold(np.ceil(model.fewest(weight, criterion)), sign, possible)
        return Screen(windows, sign, common, thresholds, possible)

    def _found(self, screen: Screen, thresholds: Thresholds, chunk: Chunk) -> list[Found]:
        columns = self.table.columns
        for may_warm_up in (True, False):
            needed = self.needed(thresholds, screen.windows.dtype)
            limits = screen.limits(chunk, needed)
            suspects = screen.suspects(chunk, limits)
            if not may_warm_up or len(suspects) <= max(CROWD * columns, limits.size // 50):
                break
            lead = screen.sign * (chunk.extremes[screen.sign] - limits.astype(np.int64)).reshape(-1, columns)
            likeliest = lead.argmax(axis=0) * columns + np.arange(columns)
            self._score(screen.windows, screen.windows_of(chunk, likeliest, needed))
        return [screen.windows_of(chunk, suspects, needed)] if len(suspects) else []

    def _score(self, windows: Windows, found: Found) -> None:
        self.try_out(found.column, windows.sums(found))
