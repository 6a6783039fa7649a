"""Each replicate's best score under a model with `EventBounds`, whose expected events differ between replicates.

Invariant: a window goes unscored only if a bound shows that it cannot beat its replicate's best so far.

The excess and the expected events are rounded to small integers and summed at every step. With the errors of rounding
allowed for, the sums give the bound of `pearson.py`: first at the least favourable expected events of any replicate,
and then, for the few windows that pass, at their own. Those that pass again are summed anew, exactly, and scored. If
a sum comes near the end of its type, the rings are walked plainly instead.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray, runs
from ...progress import Progress
from ..models import Criterion, EventBounds, Sample
from ..neighbours import Rings
from ..plain import PlainWalk, admissible
from .pearson import cell_factor
from .thresholds import SIGNS

STEP_CELLS = 1 << 17  # centres x replicates
STRETCH = 16  # steps that share their thresholds, at most
MOST_WAITING = 1 << 13  # windows that have passed the first bound
NARROW_UP_TO = 2500  # locations; beyond, the errors of rounding to 16 bits would add up to too much


class Rounded:
    """By location and replicate: the `excess` to the nearest `unit`, and the expected events rounded down."""

    def __init__(self, model: EventBounds, sample: Sample) -> None:
        self.sample = Sample(tuple(np.broadcast_to(term, (len(model), len(sample))) for term in sample.terms))
        excess, expected = self.sample.terms
        dtype = np.int16 if len(model) <= NARROW_UP_TO else np.int32
        top, stride = np.iinfo(dtype).max, STRETCH * float(np.abs(excess).max())
        self.unit = max(4 * float(np.sqrt((excess**2).sum(axis=0).max())) + stride, 1e-9) / top
        self.safe, self.weight_unit = top - stride / self.unit - STRETCH, model.total_weight / (top - 1)
        self.excess: AnyArray = np.rint(excess / self.unit).astype(dtype, order="C")
        self.weight = (expected / self.weight_unit).astype(dtype, order="C")
        self.exact = np.stack([excess.T, expected.T], axis=2).reshape(-1, 2)  # by replicate and location
        self.heaviest = expected.max(axis=1)


class EventWalk(PlainWalk):
    def __init__(self, model: EventBounds, criterion: Criterion, rounded: Rounded, progress: Progress) -> None:
        super().__init__(model, criterion, rounded.sample, progress)
        self.rounded = rounded
        self.signs = SIGNS[criterion.direction]

    def visit(self, rings: Rings) -> None:
        for part in rings.batches(STEP_CELLS // len(self.sample)):
            if not self._walk(part):
                super().visit(part)

    def _walk(self, rings: Rings) -> bool:
        """False if a sum might have overflowed."""
        rounded, allowed, columns = self.rounded, admissible(rings, self.model), len(self.sample)
        excess, weight, entering = np.zeros((3, len(rings.centres), columns), rounded.excess.dtype)
        start, steps, passed, backlog = 0, int(np.flatnonzero(allowed.any(axis=0)).max(initial=-1)) + 1, [], 0
        while start < steps:
            self.progress.check()
            if max(int(excess.max()), -int(excess.min())) > rounded.safe:
                return False
            stop = min(start + min(1 + start // 8, STRETCH), steps)
            for step, locations in enumerate(rings.neighbours.T[start:stop], start):
                excess += rounded.excess.take(locations, axis=0, out=entering, mode="clip")
                weight += rounded.weight.take(locations, axis=0, out=entering, mode="clip")
                if step == start:
                    gained = rounded.heaviest[rings.neighbours[:, start + 1 : stop]].sum(axis=1)
                    most = (weight.max(axis=1) + (start + 1.0)) * rounded.weight_unit + gained
                    least, is_open = weight.min(axis=1) * rounded.weight_unit, allowed[:, start:stop].any(axis=1)
                    limits = {sign: self._limits(sign, least, most, is_open, stop) for sign in self.signs}
                for sign, limit in limits.items():
                    cells = np.flatnonzero(excess >= limit if sign > 0 else excess <= limit)
                    passed.append((np.full(len(cells), step), cells, excess.take(cells), weight.take(cells)))
                    backlog += len(cells)
            start = stop
            if start == steps or backlog > MOST_WAITING:
                self._search(rings, allowed, *map(np.concatenate, zip(*passed, strict=True)))
                passed, backlog = [], 0
        return True

    def _factor(self, least: FloatArray, most: FloatArray) -> FloatArray:
        """A score that could be a record is at most this times the squared excess."""
        best = self.best.max()
        return cell_factor(least, best) + cell_factor(self.model.total_weight - most, best)

    def _limits(self, sign: int, least: FloatArray, most: FloatArray, is_open: Any, steps: int) -> AnyArray:
        """(centres, replicates): the rounded excess that a record needs."""
        unit, dtype = self.rounded.unit, self.rounded.excess.dtype
        scale = np.where(is_open, (1 - 1e-5) / unit / np.sqrt(self._factor(least, most)), 1e30)
        needed = np.outer(scale.astype(np.float32), np.sqrt(self.best).astype(np.float32) + 1e-15)
        if (risk := self.criterion.min_risk if sign > 0 else self.criterion.max_low_risk) is not None:
            needed = np.maximum(needed, least[:, None] * (abs(risk - 1) * (1 - 1e-5) / unit))
        limits = np.minimum(needed, np.iinfo(dtype).max * 0.99, out=needed).astype(dtype)
        limits -= steps // 2 + 1
        return limits if sign > 0 else -limits

    def _search(
        self, rings: Rings, allowed: AnyArray, step: IntArray, cells: IntArray, sums: AnyArray, weights: AnyArray
    ) -> None:
        row, replicate = np.divmod(cells, len(self.sample))
        excess, slack = sums * self.rounded.unit, (step / 2 + 0.501) * self.rounded.unit
        least, most = ((weights + error) * self.rounded.weight_unit for error in (0.0, step + 1.0))
        high = excess + slack + most + 1e-6 >= self.model.fewest(least, self.criterion)
        low = excess - slack + least - 1e-6 <= self.model.most(most, self.criterion)
        wanted = allowed[row, step] & ((high & (1 in self.signs)) | (low & (-1 in self.signs)))
        # Each replicate's likeliest window is scored first, since it rules out most of the others.
        squares, likeliest = np.where(least > 0, (np.abs(excess) + slack) ** 2, np.inf), np.zeros(len(self.best))
        bound = np.where(wanted, squares * self._factor(least, most), 0)
        np.maximum.at(likeliest, replicate, bound)
        first = (bound == likeliest[replicate]) & (bound > self.best[replicate])
        self._score(rings, step[first], row[first], replicate[first])
        rest = wanted & ~first & (squares * self._factor(least, most) > self.best[replicate])
        self._score(rings, step[rest], row[rest], replicate[rest])

    def _score(self, rings: Rings, step: IntArray, row: IntArray, replicate: IntArray) -> None:
        best, size = self.best.copy(), max(1, 8 * STEP_CELLS // (int(step.max(initial=0)) + 1))
        for first in range(0, len(step), size):
            some = slice(first, first + size)
            window, position = runs(0 * step[some], step[some] + 1)
            locations = rings.neighbours[row[some].take(window), position]
            cells = replicate[some].take(window) * len(self.model) + locations
            starts = np.flatnonzero(position == 0)
            sums = np.add.reduceat(self.rounded.exact.take(cells, axis=0), starts).T
            np.maximum.at(best, replicate[some], self.model.score(list(sums), self.criterion))
        self.best = best
