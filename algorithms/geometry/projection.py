"""Lambert's azimuthal equal-area projection of the sphere, for methods that need a plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray
from .distance import EARTH_RADIUS, middle_of, travel


@dataclass(frozen=True)
class EqualArea:
    """Areas are true everywhere. Distances are within 0.1% up to 500 km from the `origin`, and 1% up to 1,800 km."""

    origin: FloatArray

    @classmethod
    def around(cls, degrees: FloatArray) -> EqualArea:
        known = degrees[np.isfinite(degrees).all(axis=1)]
        origin = middle_of(known).round(6)  # rounded, so that the order of the rows cannot move it
        if known[:, 0].min() > origin[0] + 180:  # longitudes from 0 to 360
            origin[0] += 360
        return cls(origin)

    def forward(self, degrees: FloatArray) -> FloatArray:
        """Metres east and north of the origin."""
        turn, latitude = np.radians(degrees[:, 0] - self.origin[0]), np.radians(degrees[:, 1])
        sine, cosine = np.sin(np.radians(self.origin[1])), np.cos(np.radians(self.origin[1]))
        along = np.cos(latitude) * np.cos(turn)
        scale = EARTH_RADIUS * np.sqrt(2 / np.maximum(1 + sine * np.sin(latitude) + cosine * along, 1e-12))
        east, north = np.cos(latitude) * np.sin(turn), cosine * np.sin(latitude) - sine * along
        return scale[:, None] * np.column_stack([east, north])

    def inverse(self, xy: FloatArray) -> FloatArray:
        half = np.clip(np.hypot(*xy.T) / (2 * EARTH_RADIUS), 1e-300, 1)
        return travel(self.origin, xy * (np.arcsin(half) / half)[:, None])
