"""Each replicate's best score over many rings, exactly, with very few windows scored.

Invariant: a window goes unscored only if a bound shows that it cannot beat its replicate's best so far.

1. Windows are summed only at checkpoints, some steps apart. What is summed (`Table.above`) is never negative, so the
   sum at a checkpoint bounds from above the stretch of windows before it, and from below the stretch after it.
2. Only where that bound clears the replicate's hurdle is the stretch retraced step by step, and only the windows that
   clear it themselves are scored, from their true sums.
3. Counts are summed in 8 or 16 bits. An overflow can only make a sum smaller, so none happened if the last sums add up
   to the total known beforehand. If they do not, the findings are dropped and the rings are walked with wider numbers.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ...progress import Progress
from ..models import Criterion, Model
from ..neighbours import Rings
from .hurdles import Hurdles
from .stretches import Stretches, Windows
from .table import WORD, Table, stretch_sums, wider

SUM_BYTES = 24 << 20  # of the stretch sums made at once
CHUNK_BYTES = 1 << 19  # of the checkpoints tested at once
CROWD = (
    0.5  # the share of words with a suspect above which each replicate's likeliest is tried first, to raise the hurdles
)
MOST_WAITING = 1 << 15  # suspects


class Walk:
    """Raises `best`, each replicate's best score, to the best of every window that it is shown."""

    def __init__(
        self, model: Model, criterion: Criterion, table: Table, hurdles: Sequence[Hurdles], progress: Progress
    ) -> None:
        self.model, self.criterion, self.table, self.hurdles = model, criterion, table, hurdles
        self.progress = progress
        self.best: FloatArray = np.zeros(table.columns)  # replaced, never changed in place
        self._limits: dict[tuple[int, Any], tuple[FloatArray, AnyArray]] = {}

    def visit(self, rings: Rings) -> None:
        table = self.table
        marks = table.checkpoints(rings.neighbours.shape[1])
        parts = -(-len(rings.centres) * len(marks) * table.above[0].nbytes // SUM_BYTES)
        step = -(-len(rings.centres) // parts)
        for start in range(0, len(rings.centres), step):
            windows = Windows.of(rings.part(slice(start, start + step)), marks, self.model, table)
            before, values, neighbours = self.best, table.above, windows.neighbours
            while not self._walk(windows, stretch_sums(values, neighbours, marks)):
                used, renumbered = np.unique(neighbours, return_inverse=True)
                values, neighbours = values[used].astype(wider(values.dtype)), renumbered.reshape(neighbours.shape)
                self.best = before

    def _walk(self, windows: Windows, increments: AnyArray) -> bool:
        """False if a sum overflowed."""
        checkpoints, centres, columns = increments.shape
        kind = _sum_type(windows, increments)
        directions = [Stretches(windows, hurdles, kind, self.criterion, self.best.min()) for hurdles in self.hurdles]
        size = min(max(1, CHUNK_BYTES // (centres * columns * kind.itemsize)), checkpoints)
        sums, limits = np.empty((2, size, centres, columns), kind)
        last, waiting = np.zeros_like(sums[0]), 0
        for first in range(0, checkpoints, size):
            count = min(size, checkpoints - first)
            for offset in range(count):
                last = np.add(last, increments[first + offset], out=sums[offset], dtype=kind, casting="unsafe")
            for stretches in directions:
                suspects = self._suspects(stretches, first, sums[:count], limits[:count])
                stretches.waiting.append((suspects + first * centres * columns, sums.take(suspects)))
                waiting += len(suspects)
            if waiting > MOST_WAITING or first + count == checkpoints:
                waiting = 0
                for stretches in directions:
                    self._search(stretches, *map(np.concatenate, zip(*stretches.waiting, strict=True)))
                    stretches.waiting.clear()
        if kind.kind == "f":
            return True
        return bool(last.sum(dtype=np.int64) == self.table.totals.take(windows.neighbours, mode="clip").sum())

    def _suspects(self, stretches: Stretches, first: int, sums: AnyArray, limits: AnyArray) -> IntArray:
        """The flat positions in `sums`, which start at checkpoint `first`, whose bounds clear the hurdle."""
        chunk, high = slice(first, first + len(sums)), stretches.hurdles.sign > 0
        columns = self.table.columns
        for may_warm_up in (True, False):
            self._hurdles(stretches).take(stretches.rows[chunk], axis=0, out=limits, mode="clip")
            limits += stretches.par[chunk, :, None]
            if stretches.fewest is not None:
                np.maximum(limits, stretches.fewest[chunk, :, None], out=limits)
            suspect = (sums >= limits if high else sums <= limits).ravel()
            # Suspects are rare, so look for them eight at a time.
            words = np.flatnonzero(suspect.view(np.uint64) != 0)
            if not may_warm_up or len(words) <= max(CROWD * len(suspect) / WORD, 4 * columns):
                break
            lead = (sums - limits if high else limits - sums).reshape(-1, columns)
            likeliest = lead.argmax(axis=0) * columns + np.arange(columns)
            self._search(stretches, likeliest + first * sums[0].size, sums.take(likeliest))
        within = np.flatnonzero(suspect.view(np.uint64).take(words).view(bool))
        return words.take(within // WORD) * WORD + (within & (WORD - 1))

    def _search(self, stretches: Stretches, suspects: IntArray, sums: AnyArray) -> None:
        self.progress.check()
        replicate, response, weight = stretches.retrace(self.table, self._hurdles(stretches), suspects, sums)
        scores = self.model.score(response, weight, self.criterion)
        if (better := scores > self.best[replicate]).any():
            self.best = self.best.copy()
            np.maximum.at(self.best, replicate[better], scores[better])

    def _hurdles(self, stretches: Stretches) -> AnyArray:
        """(rows, columns): the signed excess needed, brought up to date where the best score has changed."""
        hurdles, kind = stretches.hurdles, stretches.kind
        key = (hurdles.sign, kind)
        if key not in self._limits:
            shape = (2 * len(hurdles.weights), self.table.columns)
            self._limits[key] = np.zeros(self.table.columns), np.zeros(shape, kind)
        scores, limits = self._limits[key]
        if scores is not self.best and len(changed := np.flatnonzero(scores != self.best)):
            excess = hurdles.at(self.best[changed])
            if kind.kind == "i":
                excess = np.minimum(np.ceil(excess, out=excess), np.iinfo(kind).max // 4, out=excess)
            limits[:, changed] = hurdles.sign * excess.astype(kind, copy=False)
        self._limits[key] = self.best, limits
        return limits


def _sum_type(windows: Windows, increments: AnyArray) -> np.dtype[Any]:
    """A type in which a par fills less than three quarters of the range, which leaves a quarter for a hurdle."""
    for kind in (np.int16, np.int32):
        if increments.dtype.kind == "u" and windows.par[:, -1].max() + windows.rounding < 0.7 * np.iinfo(kind).max:
            return np.dtype(kind)
    return np.dtype(np.float64)
