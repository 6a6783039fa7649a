"""Each replicate's best score over many rings, exactly, with very few windows scored.

Invariant: a window goes unscored only if a bound shows that it cannot beat its replicate's best so far.

1. Windows are summed only at checkpoints, some steps apart. What is summed (`Table.above`) is never negative, so the
   sum at a checkpoint bounds from above the stretch of windows before it, and from below the stretch after it.
2. Only where that bound clears the replicate's threshold is the stretch retraced step by step, and only the windows
   that clear it themselves are scored, from their true sums.
3. Counts are summed in 8 or 16 bits. An overflow can only make a sum smaller, so none happened if the last sums add up
   to the total known beforehand. If they do not, the findings are dropped and the rings are walked with wider numbers.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ...progress import Progress
from ..models import Criterion, Model
from ..neighbours import Rings
from .stretches import Stretches, Windows
from .table import ACCUMULATORS, FLOATS, WORD, Accumulator, Table, stretch_sums, wider
from .thresholds import Thresholds

SUM_BYTES = 24 << 20  # of the stretch sums made at once
CHUNK_BYTES = 1 << 21  # of the checkpoints tested at once: long calls let threads run side by side
CROWD = 0.5  # if more of the words hold a suspect, the likeliest ones are tried first, to raise the thresholds
MOST_WAITING = 1 << 15  # words


class Words(NamedTuple):
    """Runs of eight replicates that hold a suspect. Suspects are rare, so they are looked for eight at a time."""

    positions: IntArray
    flags: AnyArray  # each a word of eight booleans
    sums: AnyArray  # (words, 8)


class Walk:
    """Raises `best`, each replicate's best score, to the best of every window that it is shown."""

    def __init__(
        self, model: Model, criterion: Criterion, table: Table, thresholds: Sequence[Thresholds], progress: Progress
    ) -> None:
        self.model, self.criterion, self.table, self.thresholds = model, criterion, table, thresholds
        self.progress = progress
        self.best: FloatArray = np.zeros(table.columns)  # replaced, never changed in place
        self._limits: dict[tuple[int, Accumulator], tuple[FloatArray, AnyArray]] = {}

    def visit(self, rings: Rings) -> None:
        table = self.table
        marks = table.checkpoints(rings.neighbours)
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
        accumulator = _accumulator(windows, increments)
        directions = [
            Stretches(windows, thresholds, accumulator, self.criterion, self.best.min())
            for thresholds in self.thresholds
        ]
        waiting: list[list[Words]] = [[] for _ in directions]
        last = np.full((centres, columns), accumulator.zero, accumulator.dtype)
        budget = CHUNK_BYTES if self.best.all() else CHUNK_BYTES // 4  # low thresholds should be raised often
        size = min(max(1, budget // last.nbytes), checkpoints)
        sums, limits = np.empty((2, size, centres, columns), accumulator.dtype)
        backlog = 0
        for first in range(0, checkpoints, size):
            count = min(size, checkpoints - first)
            for increment, out in zip(increments[first:], sums, strict=False):
                last = np.add(last, increment, out=out, dtype=accumulator.dtype, casting="unsafe")
            for stretches, found in zip(directions, waiting, strict=True):
                found.append(self._suspects(stretches, first, sums[:count], limits[:count]))
                backlog += len(found[-1].positions)
            if backlog > MOST_WAITING or first + count == checkpoints:
                for stretches, found in zip(directions, waiting, strict=True):
                    self._search(stretches, *_singly(found))
                waiting, backlog = [[] for _ in directions], 0
        if not accumulator.whole:
            return True
        expected = int(self.table.totals.take(windows.neighbours, mode="clip").sum())
        return int(last.sum(dtype=np.int64)) - int(accumulator.zero) * last.size == expected

    def _suspects(self, stretches: Stretches, first: int, sums: AnyArray, limits: AnyArray) -> Words:
        """Where the bounds clear the thresholds, among the `sums` from checkpoint `first` on."""
        chunk, high = slice(first, first + len(sums)), stretches.thresholds.sign > 0
        columns, before = self.table.columns, first * sums[0].size
        for may_warm_up in (True, False):
            self._thresholds(stretches).take(stretches.rows[chunk], axis=0, out=limits, mode="clip")
            limits += stretches.null_sum[chunk, :, None]
            if stretches.required is not None:
                (np.maximum if high else np.minimum)(limits, stretches.required[chunk, :, None], out=limits)
            flags = (sums >= limits if high else sums <= limits).ravel().view(np.uint64)
            (words,) = (flags != 0).nonzero()
            if not may_warm_up or len(words) <= max(CROWD * len(flags), 4 * columns):
                break
            lead = (sums - limits if high else limits - sums).reshape(-1, columns)
            likeliest = lead.argmax(axis=0) * columns + np.arange(columns)
            self._search(stretches, likeliest + before, sums.take(likeliest))
        return Words(words + before // WORD, flags[words], sums.reshape(-1, WORD).take(words, axis=0))

    def _search(self, stretches: Stretches, suspects: IntArray, sums: AnyArray) -> None:
        self.progress.check()
        replicate, response, weight = stretches.retrace(self.table, self._thresholds(stretches), suspects, sums)
        scores = self.model.score((response, weight), self.criterion)
        if (better := scores > self.best[replicate]).any():
            self.best = self.best.copy()
            np.maximum.at(self.best, replicate[better], scores[better])

    def _thresholds(self, stretches: Stretches) -> AnyArray:
        """(rows, columns): the signed excess needed, brought up to date where the best score has changed."""
        thresholds, accumulator = stretches.thresholds, stretches.accumulator
        key = (thresholds.sign, accumulator)
        if key not in self._limits:
            shape = (2 * len(thresholds.weights), self.table.columns)
            self._limits[key] = np.zeros(self.table.columns), np.zeros(shape, accumulator.dtype)
        scores, limits = self._limits[key]
        if scores is not self.best and len(changed := np.flatnonzero(scores != self.best)):
            excess = thresholds.at(self.best[changed])
            if accumulator.whole:
                excess = np.minimum(np.ceil(excess, out=excess), accumulator.room, out=excess)
            limits[:, changed] = thresholds.sign * excess.astype(accumulator.dtype, copy=False)
        self._limits[key] = self.best, limits
        return limits


def _singly(found: list[Words]) -> tuple[IntArray, AnyArray]:
    """The suspects' flat positions, and their sums."""
    positions, flags, sums = map(np.concatenate, zip(*found, strict=True))
    within = np.flatnonzero(flags.view(bool))
    return positions.take(within // WORD) * WORD + (within & (WORD - 1)), sums.take(within)


def _accumulator(windows: Windows, increments: AnyArray) -> Accumulator:
    """The narrowest with room for every null_sum, and very likely for every sum."""
    largest = 1.05 * windows.null_sum[:, -1].max() + windows.rounding + 1
    fitting = (
        accumulator
        for accumulator in ACCUMULATORS
        if increments.dtype.kind == "u" and largest < accumulator.top - accumulator.zero
    )
    return next(fitting, FLOATS)
