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
from .selection import Zone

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
        for column, (cap, radius) in enumerate(self.limits):
            within = scores
            if cap < self.neighbours.cap or radius is not None:
                near = rings.part(slice(None), int(np.searchsorted(least, cap, side="right")) + 1)
                within = scores[:, : near.sizes.shape[1]] * self.neighbours.reportable(near, cap, radius)
            steps[:, column] = (within >= within.max(axis=1, keepdims=True) * (1 - TIE_TOLERANCE)).argmax(axis=1)
            found["llr"][:, column] = within[rows[:, 0], steps[:, column]]
        found["shape"] = self.neighbours.shapes.index(rings.shape)
        found["farthest"], found["count"] = rings.neighbours[rows, steps], steps + 1
        found["llr"] = model.llr(found["llr"])
        found["statistic"] = found["llr"] * rings.shape.compactness(self.penalty)
        positions = np.searchsorted(best["centre"][:, 0], rings.centres)
        better = found["statistic"] > best["statistic"][positions] * (1 + TIE_TOLERANCE)
        best[positions] = np.where(better, found, best[positions])

    def zones(self, best: AnyArray, overlap: str, progress: Progress, chosen: Sequence[Zone]) -> Iterator[Zone]:
        """The windows of one column of `best`, likeliest first, but for some that the `chosen` are in the way of."""
        neighbours = self.neighbours
        ratios = np.array([shape.ratio for shape in neighbours.shapes])
        left = best[likeliest_first(best["statistic"], best["count"], best["shape"], best["centre"])]
        while len(left):
            progress.check()
            row, left = left[0], left[1:]
            window, members = neighbours.window(int(row["centre"]), neighbours.shapes[row["shape"]], row["farthest"])
            centres = None if overlap == "none" else neighbours.centres_in(window, members)
            yield (zone := Zone(members, float(row["llr"]), float(row["statistic"]), window, centres))
            if not chosen or chosen[-1] is not zone:
                continue
            if overlap in ("centres", "either_centre") or (overlap == "none" and not neighbours.on_grid):
                left = left[~neighbours.within(window, members, left["centre"])]
            if overlap == "none":
                left = left[~neighbours.surely_reach(left["centre"], left["farthest"], ratios[left["shape"]], members)]
