"""Finds the few windows of the replicates' counts that may reach a score.

Invariant: a window is passed over only if its sum falls short of a threshold, and no threshold is ever overstated.
Each stretch's extreme sum is first compared with the most lenient threshold of its windows. Only where it reaches that
is the stretch summed again for that one replicate, and its windows compared one by one.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, rare_positions
from ..models import Model
from ..neighbours import Rings
from ..plain import running_sums
from .deviations import EXTREME, Chunk, Deviations, accumulated
from .thresholds import MARGIN, Thresholds, half_range


class Found(NamedTuple):
    """Windows of some replicates."""

    cell: IntArray  # flat positions by (centre, step)
    column: IntArray
    deviation: AnyArray

    @classmethod
    def joined(cls, parts: list[Found]) -> Found:
        return cls(*map(np.concatenate, zip(*parts, strict=True)))


class Windows:
    """What the replicates have in common, by (centre, step)."""

    def __init__(self, rings: Rings, model: Model, table: Deviations) -> None:
        self.table, self.neighbours = table, np.ascontiguousarray(rings.neighbours)
        self.allowed: BoolArray = rings.closes
        self.weight: FloatArray = np.ascontiguousarray(running_sums(rings, model, model.weight))
        self.centre: FloatArray = rings.running(table.centre)  # the cases, without any deviation
        self.lengths = table.stretch_lengths(self.neighbours)
        self.starts: IntArray = np.cumsum([0, *self.lengths[:-1]])
        self.dtype = table.sum_type(self.neighbours.shape[1])
        self.room = half_range(self.dtype)  # more than any sum

    def chunks(self, signs: Sequence[int]) -> Iterator[Chunk]:
        return self.table.chunks(self.neighbours, self.lengths, signs)

    def sums(self, found: Found) -> tuple[FloatArray, FloatArray]:
        """The cases and the weight."""
        cases = self.centre.take(found.cell, mode="clip")
        cases += found.deviation
        return cases, self.weight.take(found.cell, mode="clip")

    def expected(self, sign: int) -> FloatArray:
        """The expected count, moved by more than any rounding error so as to favour this direction."""
        return self.weight * (self.table.rate * (1 - sign * 1e-3 * MARGIN * np.sqrt(self.weight.shape[1])))

    def threshold(self, counts: FloatArray, sign: int, possible: BoolArray) -> AnyArray:
        """Whole `counts` as deviations, and out of reach where a window is not `possible`."""
        deviations = np.clip(counts - self.centre, -self.room, self.room).astype(self.dtype, order="C")
        np.putmask(deviations, ~possible, sign * self.room)
        return deviations


class Screen:
    """For high windows (`sign` 1) or low ones (-1). A window's deviation must reach two thresholds, where given.

    `common` is the same for all replicates. The other is `neutral`, the deviation that means no excess, plus the
    excess that each replicate needs: `needed` has that, from `thresholds.signed`.
    """

    def __init__(
        self, windows: Windows, sign: int, common: AnyArray | None, thresholds: Thresholds | None, possible: BoolArray
    ) -> None:
        self.windows, self.sign, self.common, self.thresholds = windows, sign, common, thresholds
        self._reaches = np.greater_equal if sign > 0 else np.less_equal
        starts = windows.starts
        if common is not None:
            self._least_common = self._most_lenient(common)
        if thresholds is not None:
            rounded = np.floor if sign > 0 else np.ceil
            self._neutral = windows.threshold(rounded(windows.expected(sign)), sign, possible)
            self._least_neutral = self._most_lenient(self._neutral)
            rows = thresholds.rows(windows.weight[:, starts], windows.weight[:, starts + windows.lengths - 1])
            self._rows = np.ascontiguousarray(rows.T)

    def _most_lenient(self, thresholds: AnyArray) -> AnyArray:
        """By (stretch, centre, 1)."""
        return np.ascontiguousarray(EXTREME[-self.sign].reduceat(thresholds, self.windows.starts, axis=1).T)[:, :, None]

    def limits(self, chunk: Chunk, needed: AnyArray | None) -> AnyArray:
        """The most lenient threshold of each stretch and centre, and of each column if there are `needed` excesses."""
        if needed is None:
            return self._least_common[chunk.stretches]
        limits = needed.take(self._rows[chunk.stretches], axis=0, mode="clip")
        limits += self._least_neutral[chunk.stretches]
        if self.common is not None:
            EXTREME[self.sign](limits, self._least_common[chunk.stretches], out=limits)
        return limits

    def suspects(self, chunk: Chunk, limits: AnyArray) -> IntArray:
        """Flat positions by stretch, centre and column."""
        return rare_positions(self._reaches(chunk.extremes[self.sign], limits))

    def windows_of(self, chunk: Chunk, suspects: IntArray, needed: AnyArray | None) -> Found:
        """Those of the suspects' windows that reach their own thresholds."""
        windows, columns = self.windows, self.windows.table.columns
        firsts = windows.starts[chunk.stretches, None] + np.arange(0, windows.weight.size, windows.weight.shape[1])
        cells = firsts.reshape(-1) + np.arange(chunk.length)[:, None]  # by step, and by stretch and centre together
        stretch = suspects // columns
        column = suspects - stretch * columns

        def by_step(values: AnyArray) -> AnyArray:
            if len(stretch) < firsts.size:
                return values.take(cells.take(stretch, axis=1))
            return values.take(cells).take(stretch, axis=1, mode="clip")

        entering = windows.table.values.take(by_step(windows.neighbours) * columns + column, mode="clip")
        sums = accumulated(entering.astype(windows.dtype, copy=False))
        sums += chunk.before.take(suspects, mode="clip")
        limits: Any = None if self.common is None else by_step(self.common)
        if needed is not None:
            own = by_step(self._neutral) + needed.take(self._rows[chunk.stretches].take(stretch) * columns + column)
            limits = own if limits is None else EXTREME[self.sign](limits, own)
        hits = np.flatnonzero(self._reaches(sums, limits))
        step = hits // len(suspects)
        which = hits - step * len(suspects)
        cell = firsts.take(stretch).take(which, mode="clip") + step
        return Found(cell, column.take(which, mode="clip"), sums.take(hits, mode="clip"))
