"""Each centre's best window in the data, and the order in which those are reported."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import AnyArray, IntArray
from ..montecarlo import TIE_TOLERANCE
from .clusters import Zone, likeliest_first
from .models import Criterion, Model
from .neighbours import Neighbours, Rings
from .plain import admissible, running_weight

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
    reported_cap: float

    def start(self, centres: IntArray) -> AnyArray:
        best = np.zeros(len(centres), BEST)
        best["centre"] = centres
        return best

    def improve(self, best: AnyArray, rings: Rings) -> None:
        """Updates the `best` of the rings' centres. Of equally good windows, the rounder and the smaller stays."""
        model = self.model
        scores = model.score(rings.running(model.response), running_weight(rings, model), self.criterion)
        scores *= admissible(rings, model) & (rings.sizes <= self.reported_cap)
        step = (scores >= scores.max(axis=1, keepdims=True) * (1 - TIE_TOLERANCE)).argmax(axis=1)
        rows = np.arange(len(step))
        found = self.start(rings.centres)
        found["shape"] = self.neighbours.shapes.index(rings.shape)
        found["farthest"], found["count"] = rings.neighbours[rows, step], step + 1
        found["llr"] = model.llr(scores[rows, step][:, None], model.observed())[:, 0]
        found["statistic"] = found["llr"] * rings.shape.compactness(self.penalty)
        positions = np.searchsorted(best["centre"], rings.centres)
        better = found["statistic"] > best["statistic"][positions] * (1 + TIE_TOLERANCE)
        best[positions[better]] = found[better]

    def zones(self, best: AnyArray, overlap: str) -> Iterator[Zone]:
        """The centres' best windows, likeliest first, but for those that overlap an earlier one."""
        neighbours, taken = self.neighbours, np.zeros(len(self.model), dtype=bool)
        ratios = np.array([shape.ratio for shape in neighbours.shapes])
        left = best[likeliest_first(best["statistic"], best["count"], best["shape"], best["centre"])]
        while len(left):
            row, left = left[0], left[1:]
            window, members = neighbours.window(int(row["centre"]), neighbours.shapes[row["shape"]], row["farthest"])
            if overlap == "none" and taken[members].any():
                continue
            yield Zone(members, float(row["llr"]), float(row["statistic"]), window)
            taken[members] = True
            if overlap == "centres" or not neighbours.on_grid:
                left = left[~neighbours.within(window, members, left["centre"])]
            if overlap == "none":
                left = left[~neighbours.surely_reach(left["centre"], left["farthest"], ratios[left["shape"]], members)]
