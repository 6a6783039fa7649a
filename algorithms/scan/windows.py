"""Circles and ellipses: their shapes, and how far a location is from a centre by each."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray, IntArray
from ..geometry.distance import travel

ANGLES_BY_RATIO = {1.5: 4, 2.0: 6, 3.0: 9, 4.0: 12, 5.0: 15}


@dataclass(frozen=True)
class Shape:
    """The ratio of an ellipse's axes, and its long axis's angle in degrees anticlockwise from east."""

    ratio: float = 1.0
    angle: float = 0.0

    def compactness(self, penalty: float) -> float:
        """The factor by which the LLR is multiplied."""
        return float((4 * self.ratio / (self.ratio + 1) ** 2) ** penalty)

    def to_circle(self, east: FloatArray, north: FloatArray) -> tuple[FloatArray, FloatArray]:
        """Coordinates in which this shape is a circle, of the radius of its semi-minor axis."""
        cosine, sine = np.cos(np.radians(self.angle)), np.sin(np.radians(self.angle))
        return east * (cosine / self.ratio) + north * (sine / self.ratio), north * cosine - east * sine


CIRCLE = Shape()
ELLIPSES = (CIRCLE, *(Shape(s, 180 * k / angles) for s, angles in ANGLES_BY_RATIO.items() for k in range(angles)))


@dataclass(frozen=True)
class Window:
    """A circle or an ellipse that just reaches its farthest member."""

    centre: int  # the row position of the location at its centre; -1 if `on_grid`
    x: float
    y: float
    radius: float  # an ellipse's semi-minor axis; metres if geographic
    shape: float = 1.0  # the long axis over the short one
    angle: float = 0.0  # of the long axis, in degrees anticlockwise from east, from 0 up to 180
    geographic: bool = False
    on_grid: bool = False  # centred on one of the scan's `centres`, not on a location
    span: float | None = None  # if the radius is along a network, the straight distance to the farthest member

    def in_rows(self, order: IntArray) -> Window:
        """The window, found among locations that were scanned in `order`, in the caller's row order."""
        return replace(self, centre=-1 if self.on_grid else int(order[self.centre]))

    def outline(self, vertices: int = 180, min_radius: float = 0.0) -> FloatArray:
        """A closed anticlockwise ring, just outside the true curve so that it holds every member.

        A window of one place has no radius; `min_radius` makes it visible. Longitudes stay within 180 degrees of the
        centre's, so they can pass ±180.
        """
        turn = 2 * np.pi * (np.arange(vertices + 1) % vertices) / vertices
        reach = max(self.radius if self.span is None else self.span, min_radius)
        radius = reach / np.cos(np.pi / vertices) * (1 + 1e-6)
        points = radius * (self.shape * np.cos(turn) + 1j * np.sin(turn)) * np.exp(1j * np.radians(self.angle))
        centre, offsets = np.array([self.x, self.y]), np.column_stack([points.real, points.imag])
        return travel(centre, offsets) if self.geographic else centre + offsets


def resolution(points: FloatArray) -> float:
    """Lengths that differ by no more than this are equal: rounding, as after a shift of origin, cannot part them."""
    return float(1e-10 * np.ptp(points, axis=0).max() + 8 * np.finfo(float).eps * np.abs(points).max()) or 1.0
