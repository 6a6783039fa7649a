"""The edges that every Delaunay triangulation of some points has, so that neither row order nor rounding picks them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from ..arrays import AnyArray, FloatArray, IntArray
from ..geometry.distance import EARTH_RADIUS, Space
from ..packages import require

FLAT = 1e-6  # radians; points this near to one line, or to one circle, are taken to lie on it
GRID_STEPS = 2**24  # across the map


def delaunay_pairs(space: Space) -> tuple[IntArray, IntArray]:
    """Each point's place (coincident points share one), and the pairs of neighbouring places."""
    points, place = np.unique(space.xy[:, 0] + 1j * space.xy[:, 1], return_inverse=True)
    xy, place = np.column_stack([points.real, points.imag]), place.astype(np.int64)
    if len(xy) < 2:
        return place, np.empty((0, 2), dtype=np.int64)
    plane = _stereographic(xy) if space.geographic else xy
    plane = plane - plane.mean(axis=0)
    _, spread, axes = np.linalg.svd(plane, full_matrices=False)
    if spread[1] <= FLAT * spread[0]:
        along = np.argsort(plane @ axes[0])
        return place, np.column_stack([along[:-1], along[1:]])
    triangulation = Delaunay(plane / np.abs(plane).max())
    # Qhull leaves out a point that only rounding separates from another.
    stand_in = np.arange(len(xy), dtype=np.int64)
    stand_in[triangulation.coplanar[:, 0]] = triangulation.coplanar[:, 2]
    pairs = _certain_edges(plane, triangulation.simplices.astype(np.int64))
    kept, renumbered = np.unique(stand_in, return_inverse=True)
    return renumbered[place], np.searchsorted(kept, pairs)


def voronoi_cells(xy: FloatArray) -> AnyArray:
    """Each point's Voronoi cell as a shapely polygon, cut off a little beyond the outermost points."""
    shapely = require("shapely")
    origin, width = xy.min(axis=0), np.ptp(xy, axis=0).max() or 1.0
    # Snapped to a fine grid, since GEOS cannot triangulate points that only rounding separates.
    sites, site = np.unique(np.rint((xy - origin) / width * GRID_STEPS), axis=0, return_inverse=True)
    points = shapely.multipoints(sites)
    land = shapely.buffer(shapely.convex_hull(points), GRID_STEPS / (2 * np.sqrt(len(sites)) + 2))
    cells = np.array([land])
    if len(sites) > 1:
        cells = shapely.make_valid(shapely.get_parts(shapely.voronoi_polygons(points, extend_to=land)))
        cells = cells[shapely.STRtree(cells).nearest(shapely.points(sites))]
        shapely.prepare(land)
        coastal = ~shapely.contains(land, cells)
        cells[coastal] = shapely.intersection(cells[coastal], land)
    return shapely.transform(cells, lambda steps: origin + steps * (width / GRID_STEPS))[site.ravel()]


def _certain_edges(plane: FloatArray, triangles: IntArray) -> IntArray:
    """The edges whose opposite angles sum to less than a straight one. At exactly that, the other diagonal would do."""
    points = plane[:, 0] + 1j * plane[:, 1]
    first, second = np.roll(triangles, 1, axis=1).ravel(), np.roll(triangles, 2, axis=1).ravel()
    apex = points[triangles.ravel()]
    angles = np.abs(np.angle((points[first] - apex) * np.conj(points[second] - apex)))
    keys, edge = np.unique(np.minimum(first, second) * len(plane) + np.maximum(first, second), return_inverse=True)
    return np.column_stack(np.divmod(keys[np.bincount(edge, angles) < np.pi - FLAT], len(plane)))


def _stereographic(degrees: FloatArray) -> FloatArray:
    """A projection that keeps circles circles, and so the sphere's triangulation, also across the date line."""
    points = Space(degrees, geographic=True).embedded() / EARTH_RADIUS
    middle = points.mean(axis=0)
    axes = np.linalg.svd(middle[None, :])[2]
    up, east, north = (points @ axes.T).T
    height = 1 + (up if axes[0] @ middle >= 0 else -up)
    return np.column_stack([east, north]) / np.maximum(height, FLAT)[:, None]
