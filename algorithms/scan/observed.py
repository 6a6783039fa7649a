"""Each centre's best window in the data, and the order in which those are reported."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import AnyArray, IntArray
from ..montecarlo import TIE_TOLERANCE
from ..progress import Progress
from .clusters import likeliest_first
from .models import Criterion, Model
from .neighbours import Neighbours, Rings
from .plain import admissible, running_sums
from .selection import OVERLAPS, OverlapRule, Zone

BATCH = 256  # candidates that are sifted together; as a rule, only the first few are read

# A centre's best window so far. `shape` is a position in `Neighbours.shapes`, `count` the number of members.
BEST = np.dtype(
    [("centre", "i8"), ("shape", "i8"), ("farthest", "i8"), ("count", "i8"), ("llr", "f8"), ("statistic", "f8")]
)


@dataclass(frozen=True, eq=False)
class Observed:
    neighbours: Neighbours
    model: Model
    criterion: Criterion
    penalty: float
    limits: Sequence[tuple[float, float | None]]  # caps and radii; `best` has a column for each pair

    def start(self, centres: IntArray) -> AnyArray:
        best = np.zeros((len(centres), len(self.limits)), BEST)
        best["centre"] = centres[:, None]
        return best

    def improve(self, best: AnyArray, rings: Rings) -> None:
        """Updates the `best` of the rings' centres. Of equally good windows, the rounder and the smaller stays."""
        model, rows, least = self.model, np.arange(len(rings.centres))[:, None], rings.sizes.min(axis=0)
        scores = model.score([running_sums(rings, model, term) for term in model.terms], self.criterion)
        scores *= admissible(rings, model)
        found, steps = self.start(rings.centres), np.empty((len(rows), len(self.limits)), dtype=np.int64)
        rising = np.maximum.accumulate(scores, axis=1) if list(self.limits) != [(self.neighbours.cap, None)] else scores
        for column, (cap, radius) in enumerate(self.limits):
            near = rings.part(slice(None), int(np.searchsorted(least, cap, side="right")) + 1)
            within = rising[:, : near.sizes.shape[1]]
            if cap < self.neighbours.cap or radius is not None:
                count = np.count_nonzero(self.neighbours.reportable(near, cap, radius), axis=1)[:, None]
                top = within[rows, count - 1] * (count > 0)
            else:
                top = within.max(axis=1, keepdims=True)
            steps[:, column] = (within >= top * (1 - TIE_TOLERANCE)).argmax(axis=1)
            found["llr"][:, column] = scores[rows[:, 0], steps[:, column]] * (top[:, 0] > 0)
        found["shape"] = self.neighbours.shapes.index(rings.shape)
        found["farthest"], found["count"] = rings.neighbours[rows, steps], steps + 1
        found["llr"] = model.llr(found["llr"])
        found["statistic"] = found["llr"] * rings.shape.compactness(self.penalty)
        positions = np.searchsorted(best["centre"][:, 0], rings.centres)
        better = found["statistic"] > best["statistic"][positions] * (1 + TIE_TOLERANCE)
        best[positions] = np.where(better, found, best[positions])

    def zones(self, best: AnyArray, overlap: str, progress: Progress, chosen: Sequence[Zone]) -> Iterator[Zone]:
        """The windows of one column of `best`, likeliest first, but for some that the `chosen` are in the way of."""
        neighbours, rule = self.neighbours, OVERLAPS[overlap]
        ranked = best[likeliest_first(best["statistic"], best["count"], best["shape"], best["centre"])]
        for batch in np.split(ranked, range(BATCH, len(ranked), BATCH)):
            left, known = batch, 0
            while len(left := self._sifted(left, rule, chosen[known:])):
                progress.check()
                row, left, known = left[0], left[1:], len(chosen)
                shape = neighbours.shapes[row["shape"]]
                window, members = neighbours.window(int(row["centre"]), shape, row["farthest"])
                centres = None if rule.disjoint else neighbours.centres_in(window, members)
                yield Zone(members, float(row["llr"]), float(row["statistic"]), window, centres)

    def _sifted(self, rows: AnyArray, rule: OverlapRule, chosen: Sequence[Zone]) -> AnyArray:
        """The rows of `best` but for those that the `chosen` are plainly in the way of."""
        if not chosen or not len(rows):
            return rows
        if rule.by_centre or (rule.disjoint and not self.neighbours.on_grid):
            held = [zone.members if zone.centres is None else zone.centres for zone in chosen]
            rows = rows[~np.isin(rows["centre"], np.concatenate(held))]
        if not rule.disjoint or not len(rows):
            return rows
        ratios = np.array([shape.ratio for shape in self.neighbours.shapes])[rows["shape"]]
        taken = np.concatenate([zone.members for zone in chosen])
        return rows[~self.neighbours.surely_reach(rows["centre"], rows["farthest"], ratios, taken)]
