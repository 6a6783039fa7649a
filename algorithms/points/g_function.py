"""The G function: the share of points whose nearest neighbour is within each distance, with its simulated envelope."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray
from .significance import envelope

STEPS = 50


@dataclass(frozen=True)
class GFunction:
    """`low` and `high` bound chance at each distance on its own: a picture of the test, and not the test."""

    distance: FloatArray
    observed: FloatArray
    simulated: FloatArray
    low: FloatArray
    high: FloatArray


@dataclass(frozen=True)
class GEstimator:
    """Reduces a pattern's distances to one row: their mean, then the share within each of `STEPS` equal steps."""

    step: float

    @classmethod
    def for_distances(cls, observed: FloatArray, expected_mean: float) -> GEstimator:
        # Not a round multiple of a distance, lest rounding decide on which side of a step that one falls.
        return cls(max(float(np.quantile(observed, 0.98)), 2.5 * expected_mean) * 1.0137 / STEPS)

    def __call__(self, distances: FloatArray) -> FloatArray:
        steps = np.minimum(distances / self.step, STEPS).astype(np.intp)
        row = np.bincount(steps + 1, minlength=STEPS + 2)[: STEPS + 1].cumsum() / len(distances)
        row[0] = distances.mean()
        return row

    def results(self, observed: FloatArray, rows: FloatArray, alpha: float) -> tuple[FloatArray, GFunction]:
        """The replicates' means, and the curve."""
        rows = rows.reshape(-1, STEPS + 1)
        low, high = envelope(rows[:, 1:], alpha)
        middle = rows[:, 1:].mean(axis=0) if len(rows) else low
        curve = GFunction(self.step * np.arange(1, STEPS + 1, dtype=np.float64), self(observed)[1:], middle, low, high)
        return rows[:, 0].copy(), curve
