"""Each centre's best window in the data."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray
from ..montecarlo import TIE_TOLERANCE
from ..progress import Progress
from .clusters import Zone, likeliest_first
from .models import Criterion, Model
from .neighbours import Neighbours
from .plain import window_scores

BEST = np.dtype(
    [("centre", "i8"), ("shape", "i8"), ("farthest", "i8"), ("count", "i8"), ("llr", "f8"), ("statistic", "f8")]
)


@dataclass(frozen=True, eq=False)
class ObservedSearch:
    neighbours: Neighbours
    model: Model
    criterion: Criterion
    penalty: float
    reported_cap: float

    def __call__(self, centres: IntArray, progress: Progress) -> np.ndarray:
        sample, rows = self.model.observed(), np.arange(len(centres))
        best = np.zeros(len(centres), BEST)
        best["centre"] = centres
        for index, rings in enumerate(self.neighbours.rings(centres)):
            progress.check()
            scores = window_scores(rings, self.model, sample, self.criterion)[:, :, 0] * (
                rings.sizes <= self.reported_cap
            )
            step = (scores >= scores.max(axis=1, keepdims=True) * (1 - TIE_TOLERANCE)).argmax(axis=1)
            llr: FloatArray = self.model.llr(scores[rows, step][:, None], sample)[:, 0]
            statistic = llr * rings.shape.compactness(self.penalty)
            better = statistic > best["statistic"] * (1 + TIE_TOLERANCE)
            best["shape"][better] = index
            for name, values in (
                ("farthest", rings.neighbours[rows, step]),
                ("count", step + 1),
                ("llr", llr),
                ("statistic", statistic),
            ):
                best[name][better] = values[better]
        return best

    def zones(self, best: np.ndarray) -> Iterator[Zone]:
        for row in best[likeliest_first(best["statistic"], best["count"], best["shape"], best["centre"])]:
            window, members = self.neighbours.window(
                int(row["centre"]), self.neighbours.shapes[row["shape"]], row["farthest"]
            )
            yield Zone(members, float(row["llr"]), float(row["statistic"]), window)
