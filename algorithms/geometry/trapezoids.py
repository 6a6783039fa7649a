"""Random points in polygons, without rejection and without a call to shapely for each draw.

Invariant: horizontal lines through a valid polygon's vertices cut it into slabs in which no edges cross. So a slab's
edges, from left to right, pair off as the sides of trapezoids, and these tile the polygon exactly.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import AnyArray, FloatArray, runs
from ..packages import require
from .study_area import small_pieces

shapely = require("shapely")

PLASTIC = 1.324717957244746  # the root of x³ = x + 1, whose powers' multiples fill a square evenly


@dataclass(frozen=True)
class Trapezoids:
    """`sides` has a column for each trapezoid: south, height, left x at the bottom and its rise, the two widths."""

    sides: FloatArray
    cumulative: FloatArray  # their weights, summed in order, up to 1

    @classmethod
    def of(cls, polygons: AnyArray, density: FloatArray | None = None) -> Trapezoids:
        pieces, owners = small_pieces(polygons)
        piece, sides = _cut(pieces)
        weights = sides[1] * (sides[4] + sides[5])
        if density is not None:
            weights = weights * density[owners[piece]]
        cumulative = np.cumsum(weights[weights > 0])
        return cls(np.ascontiguousarray(sides[:, weights > 0]), cumulative / cumulative[-1])

    def draw(self, generator: np.random.Generator, count: int) -> FloatArray:
        """`count` independent points, in no particular order."""
        return self._place(*generator.random((3, count)))

    def spread(self, count: int) -> FloatArray:
        """`count` points with the same distribution, but far more even than random ones: nodes for an integral."""
        index = np.arange(count) + 0.5
        return self._place(index / count, index / PLASTIC % 1, index / PLASTIC**2 % 1)

    def _place(self, choice: FloatArray, up: FloatArray, across: FloatArray) -> FloatArray:
        """A point for each three numbers between 0 and 1."""
        if len(self.cumulative) == 1:
            south, height, left, rise, bottom, top = self.sides
        else:
            choice.sort()  # searching is then several times quicker
            south, height, left, rise, bottom, top = self.sides.take(self.cumulative.searchsorted(choice), axis=1)
        # The width at which the share `up` of the area lies below, and the height there.
        up = 1 - up
        width = np.sqrt(bottom**2 + up * (top**2 - bottom**2))
        level = up * (bottom + top) / (bottom + width)
        return np.column_stack([left + level * rise + across * width, south + level * height])


def _cut(polygons: AnyArray) -> tuple[AnyArray, FloatArray]:
    """Each trapezoid's polygon and sides."""
    rings, polygon_of_ring = shapely.get_rings(polygons, return_index=True)
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    # Complex numbers sort by their real part first: here by polygon, then by height.
    levels, level = np.unique(polygon_of_ring[ring] + 1j * xy[:, 1], return_inverse=True)
    starts = np.flatnonzero(ring[:-1] == ring[1:])
    edge, slab = runs(np.minimum(level[starts], level[starts + 1]), np.maximum(level[starts], level[starts + 1]))

    (x0, y0), (x1, y1) = xy[starts[edge]].T, xy[starts[edge] + 1].T
    south, north = levels.imag[slab], levels.imag[slab + 1]
    low, high = (x0 + (x1 - x0) * ((y - y0) / (y1 - y0)) for y in (south, north))
    left, right = np.lexsort((low + high, slab)).reshape(-1, 2).T
    widths = np.maximum([low[right] - low[left], high[right] - high[left]], 0)
    sides = np.vstack([south[left], (north - south)[left], low[left], (high - low)[left], widths])
    return levels.real[slab[left]].astype(np.int64), sides
