"""Finds the few windows of the replicates' counts that may reach a score.

Invariant: a window is passed over only if its sum falls short of a threshold, and no threshold is ever overstated.
Each stretch's extreme sum is first compared with the most lenient threshold of its windows. Only where it reaches that
are the stretch's windows compared one by one.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray
from ..models import Model
from ..neighbours import Rings
from ..plain import running_sums
from .deviations import WORD, Chunk, Deviations
from .thresholds import MARGIN, Thresholds


class Found(NamedTuple):
    """Windows of some replicates."""

    cell: IntArray  # flat positions by (step, centre)
    column: IntArray
    deviation: AnyArray

    @classmethod
    def joined(cls, parts: list[Found]) -> Found:
        return cls(*map(np.concatenate, zip(*parts, strict=True)))


class Windows:
    """What the replicates have in common, by (step, centre)."""

    def __init__(self, rings: Rings, model: Model, table: Deviations) -> None:
        self.entering: IntArray = np.ascontiguousarray(rings.neighbours.T)
        self.allowed: BoolArray = np.ascontiguousarray(rings.closes.T)
        self.weight: FloatArray = np.ascontiguousarray(running_sums(rings, model, model.weight).T)
        self.centre: FloatArray = np.ascontiguousarray(rings.running(table.centre).T)  # the count without a deviation
        self.dtype = table.sum_type(len(self.entering))
        self.room = np.iinfo(self.dtype).max // 2  # more than any sum
        self._rate = table.rate

    def sums(self, found: Found) -> tuple[FloatArray, FloatArray]:
        """The cases and the weight."""
        return self.centre.take(found.cell, mode="clip") + found.deviation, self.weight.take(found.cell, mode="clip")

    def expected(self, sign: int) -> FloatArray:
        """The expected count, moved by more than any rounding error so as to favour this direction."""
        return self.weight * (self._rate * (1 - sign * 1e-3 * MARGIN * np.sqrt(len(self.weight))))

    def threshold(self, counts: FloatArray, sign: int, possible: BoolArray) -> AnyArray:
        """Whole `counts` as deviations, and out of reach where a window is not `possible`."""
        deviations = np.clip(counts - self.centre, -self.room, self.room).astype(self.dtype)
        np.putmask(deviations, ~possible, sign * self.room)
        return deviations


class Screen:
    """For high windows (`sign` 1) or low ones (-1). A window's deviation must reach two thresholds, where given.

    `common` is the same for all replicates. The other is `neutral`, the deviation that means no excess, plus the
    excess that each replicate needs: `needed` has that, signed, for each row of `thresholds` and each column.
    """

    def __init__(
        self, windows: Windows, sign: int, common: AnyArray | None, thresholds: Thresholds | None, possible: BoolArray
    ) -> None:
        self.windows, self.sign, self.common, self.thresholds = windows, sign, common, thresholds
        self._reaches = np.greater_equal if sign > 0 else np.less_equal
        self._lenient: np.ufunc = np.minimum if sign > 0 else np.maximum
        self._strict: np.ufunc = np.maximum if sign > 0 else np.minimum
        if thresholds is not None:
            self.neutral = windows.threshold(
                (np.floor if sign > 0 else np.ceil)(windows.expected(sign)), sign, possible
            )

    def limits(self, chunk: Chunk, needed: AnyArray | None) -> tuple[AnyArray, IntArray | None]:
        """The most lenient threshold of each stretch, centre and perhaps column; and the rows of `needed` used."""
        common = None if self.common is None else self._lenient.reduce(chunk.by_stretch(self.common))[:, :, None]
        if self.thresholds is None or needed is None:
            return np.asarray(common), None
        weight = chunk.by_stretch(self.windows.weight)
        rows = self.thresholds.rows(weight[0], weight[-1])
        limits = needed.take(rows, axis=0, mode="clip")
        limits += self._lenient.reduce(chunk.by_stretch(self.neutral))[:, :, None]
        return limits if common is None else self._strict(limits, common, out=limits), rows

    def suspects(self, chunk: Chunk, limits: AnyArray) -> IntArray:
        """Flat positions by stretch, centre and column. They are rare, so they are looked for eight at a time."""
        flags = self._reaches(chunk.extremes[self.sign], limits).reshape(-1).view(np.uint64)
        (words,) = (flags != 0).nonzero()
        (within,) = flags.take(words, mode="clip").view(bool).nonzero()
        return words.take(within // WORD, mode="clip") * WORD + (within & (WORD - 1))

    def windows_of(self, chunk: Chunk, suspects: IntArray, needed: AnyArray | None, rows: IntArray | None) -> Found:
        """Those of the suspects' windows that reach their own thresholds."""
        length, _, centres, columns = chunk.within.shape
        stretch = suspects // columns
        column, sums = suspects - stretch * columns, chunk.sums_at(suspects)

        def by_step(values: AnyArray) -> AnyArray:
            return chunk.by_stretch(values).reshape(length, -1).take(stretch, axis=1, mode="clip")

        limits: Any = None if self.common is None else by_step(self.common)
        if needed is not None and rows is not None:
            own = by_step(self.neutral) + needed.take(rows.take(stretch) * columns + column)
            limits = own if limits is None else self._strict(limits, own)
        (hits,) = self._reaches(sums, limits).reshape(-1).nonzero()
        step = hits // max(len(suspects), 1)
        which = hits - step * len(suspects)
        start = stretch + (stretch // centres * (length - 1) + chunk.first) * centres
        cell = start.take(which, mode="clip") + step * centres
        return Found(cell, column.take(which, mode="clip"), sums.take(hits, mode="clip"))


def whole_excess(thresholds: Thresholds, scores: FloatArray, windows: Windows) -> AnyArray:
    """What a `Screen` calls `needed`, for replicates that must reach these scores."""
    excess = thresholds.at(scores)
    np.minimum(np.ceil(excess, out=excess), windows.room, out=excess)
    return thresholds.sign * excess.astype(windows.dtype)
