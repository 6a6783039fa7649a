"""Each replicate's best score over many rings of measured values, exactly, with very few windows scored.

Invariant: a window goes unscored only if a bound shows that it cannot beat its replicate's best so far.

1. Windows are summed only at checkpoints, some steps apart. What is summed (`ResponseTable.above`) is never negative,
   so the sum at a checkpoint bounds from above the stretch of windows before it, and from below the stretch after it.
2. Only where that bound clears the replicate's threshold is the stretch retraced step by step, and only the windows
   that clear it themselves are scored, from their true sums.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ..neighbours import Rings
from .deviations import WORD
from .records import BestScores
from .stretches import CheckpointWindows, Stretches
from .table import ResponseTable, stretch_sums

SUM_BYTES = 24 << 20  # of the stretch sums made at once
CHUNK_BYTES = 1 << 21  # of the checkpoints tested at once: long calls let threads run side by side
CROWD = 0.5  # if more of the words hold a suspect, the likeliest ones are tried first, to raise the thresholds
MOST_WAITING = 1 << 15  # words


class Words(NamedTuple):
    """Runs of eight replicates that hold a suspect. Suspects are rare, so they are looked for eight at a time."""

    positions: IntArray
    flags: AnyArray  # each a word of eight booleans
    sums: AnyArray  # (words, 8)


class Walk(BestScores):
    """Raises `best`, each replicate's best score, to the best of every window that it is shown."""

    table: ResponseTable

    def visit(self, rings: Rings) -> None:
        table = self.table
        marks = table.checkpoints(rings.neighbours)
        parts = -(-len(rings.centres) * len(marks) * table.above[0].nbytes // SUM_BYTES)
        step = -(-len(rings.centres) // parts)
        for start in range(0, len(rings.centres), step):
            windows = CheckpointWindows.of(rings.part(slice(start, start + step)), marks, self.model, table)
            self._walk(windows, stretch_sums(table.above, windows.neighbours, marks))

    def _walk(self, windows: CheckpointWindows, increments: FloatArray) -> None:
        checkpoints, centres, columns = increments.shape
        directions = [Stretches(windows, thresholds) for thresholds in self.thresholds]
        waiting: list[list[Words]] = [[] for _ in directions]
        last = np.zeros((centres, columns))
        budget = CHUNK_BYTES if self.best.all() else CHUNK_BYTES // 4  # low thresholds should be raised often
        size = min(max(1, budget // last.nbytes), checkpoints)
        sums, limits = np.empty((2, size, centres, columns))
        backlog = 0
        for first in range(0, checkpoints, size):
            count = min(size, checkpoints - first)
            for increment, out in zip(increments[first:], sums, strict=False):
                last = np.add(last, increment, out=out)
            for stretches, found in zip(directions, waiting, strict=True):
                found.append(self._suspects(stretches, first, sums[:count], limits[:count]))
                backlog += len(found[-1].positions)
            if backlog > MOST_WAITING or first + count == checkpoints:
                for stretches, found in zip(directions, waiting, strict=True):
                    self._search(stretches, *_singly(found))
                waiting, backlog = [[] for _ in directions], 0

    def _suspects(self, stretches: Stretches, first: int, sums: AnyArray, limits: AnyArray) -> Words:
        """Where the bounds clear the thresholds, among the `sums` from checkpoint `first` on."""
        chunk, high = slice(first, first + len(sums)), stretches.thresholds.sign > 0
        columns, before = self.table.columns, first * sums[0].size
        for may_warm_up in (True, False):
            self.needed(stretches.thresholds).take(stretches.rows[chunk], axis=0, out=limits, mode="clip")
            limits += stretches.null_sum[chunk, :, None]
            flags = (sums >= limits if high else sums <= limits).ravel().view(np.uint64)
            (words,) = (flags != 0).nonzero()
            if not may_warm_up or len(words) <= max(CROWD * len(flags), 4 * columns):
                break
            lead = (sums - limits if high else limits - sums).reshape(-1, columns)
            likeliest = lead.argmax(axis=0) * columns + np.arange(columns)
            self._search(stretches, likeliest + before, sums.take(likeliest))
        return Words(words + before // WORD, flags[words], sums.reshape(-1, WORD).take(words, axis=0))

    def _search(self, stretches: Stretches, suspects: IntArray, sums: AnyArray) -> None:
        replicate, *found = stretches.retrace(self.table, self.needed(stretches.thresholds), suspects, sums)
        self.try_out(replicate, found)


def _singly(found: list[Words]) -> tuple[IntArray, AnyArray]:
    """The suspects' flat positions, and their sums."""
    positions, flags, sums = map(np.concatenate, zip(*found, strict=True))
    within = np.flatnonzero(flags.view(bool))
    return positions.take(within // WORD) * WORD + (within & (WORD - 1)), sums.take(within)
