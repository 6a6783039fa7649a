"""Each replicate's weighted sum of likelihood ratios, with only the windows scored that count.

Invariant: a window is left out only if its LLR is at most `CUTOFF`, or is so far below its replicate's largest that all
such windows together could change T by less than `NEGLIGIBLE`. Only overdispersed replicates have such large LLRs.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...arrays import AnyArray, FloatArray
from ...progress import Progress, in_steps
from ..fast.deviations import Deviations
from ..fast.screen import Found, Screen, Windows
from ..fast.thresholds import SIGNS, Boundary, Thresholds
from ..models import Bounds, Criterion, Sample
from ..models.base import ROUNDING
from ..neighbours import Rings
from .weights import CUTOFF, window_weights

NEGLIGIBLE = 1e-9
SCORED_AT_ONCE = 1 << 15  # few enough for the cache
LARGEST_EXPONENT = 600.0  # that is safely summed as it is


class ReplicateSums:
    """`floors` are the LLRs below which each replicate's windows are negligible, if any are known."""

    def __init__(self, model: Bounds, sample: Sample, criterion: Criterion, floors: FloatArray | None = None) -> None:
        self.model, self.criterion, self.table = model, criterion, Deviations(model, sample)
        self.signs = SIGNS[criterion.direction]
        self._floors = np.full(self.table.columns, CUTOFF)
        if floors is not None:
            self._floors = np.pad(np.maximum(floors, CUTOFF), (0, self.table.columns - len(floors)), "edge")
        self._level = float(self._floors.min())
        self._boundaries = {sign: Boundary(model, sign, self._level) for sign in self.signs}
        unequal = self._floors.max() > self._level
        self._thresholds = {sign: Thresholds(model, sign, self.table.variance) for sign in self.signs if unequal}

    def __len__(self) -> int:
        return self.table.count

    def log_sums(self, rings: Rings, share: float, progress: Progress) -> FloatArray:
        """The logarithm of each replicate's sum over these windows, whose shape has this `share` of the weight."""
        columns = self.table.columns
        total = np.full(columns, -np.inf)
        for part, step in in_steps(self.table.parts(rings), progress):
            windows = Windows(part, self.model, self.table)
            weights = np.tile(window_weights(share, windows.weight.shape[1]), len(part.centres))
            for found in _in_batches(self._found(windows, step)):
                llr = self.model.divergence(*windows.sums(found))  # they meet the criterion, or were not found
                terms = weights.take(found.cell, mode="clip")
                terms *= llr > CUTOFF
                total = np.logaddexp(total, _log_sums(found.column, llr, terms, columns))
        return total[: len(self)]

    def _found(self, windows: Windows, progress: Progress) -> Iterator[Found]:
        screens = [
            Screen(windows, sign, self._least(windows, sign), self._thresholds.get(sign), windows.allowed)
            for sign in self.signs
        ]
        excess = {sign: each.signed(self._floors, windows.dtype) for sign, each in self._thresholds.items()}
        for chunk in windows.chunks(self.signs):
            for screen in screens:
                needed = excess.get(screen.sign)
                suspects = screen.suspects(chunk, screen.limits(chunk, needed))
                step = 4 * SCORED_AT_ONCE // chunk.length
                for start in range(0, len(suspects), step):
                    yield screen.windows_of(chunk, suspects[start : start + step], needed)
            progress.update(chunk.stretches.stop / len(windows.lengths))

    def _least(self, windows: Windows, sign: int) -> AnyArray:
        """The least extreme deviation with which each window meets the criterion, and might count in any replicate."""
        weight = windows.weight
        expected, excess = windows.expected(sign), self._boundaries[sign].excess(weight)
        # Strictly beyond the expected count, so that no window is found in both directions.
        if sign > 0:
            counts = np.maximum(np.floor(expected + excess) + 1, np.ceil(self.model.fewest(weight, self.criterion)))
        else:
            counts = np.minimum(np.ceil(expected - excess) - 1, np.floor(self.model.most(weight, self.criterion)))
        possible = windows.allowed & (weight > 0) & (weight < self.model.total_weight * (1 - ROUNDING))
        return windows.threshold(counts, sign, possible)


def _in_batches(parts: Iterator[Found]) -> Iterator[Found]:
    waiting, count = [], 0
    for part in parts:
        waiting.append(part)
        if (count := count + len(part.cell)) >= SCORED_AT_ONCE // 2:
            yield Found.joined(waiting)
            waiting, count = [], 0
    if count:
        yield Found.joined(waiting)


def _log_sums(column: AnyArray, llr: FloatArray, weights: FloatArray, columns: int) -> FloatArray:
    """The logarithm of each column's sum of weight x exp(LLR)."""
    shift = np.zeros(columns)
    if llr.max() > LARGEST_EXPONENT:
        np.maximum.at(shift, column, llr)
        llr -= shift[column]
    weights *= np.exp(llr, out=llr)
    with np.errstate(divide="ignore"):
        return np.log(np.bincount(column, weights, columns)) + shift
