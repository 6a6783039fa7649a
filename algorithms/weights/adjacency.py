"""Which locations are neighbours: polygons by their boundaries, points by a Delaunay triangulation."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ..arrays import BoolArray, IntArray, check_choice, check_range
from ..docstrings import documented
from ..errors import Argument, InputError, Message, Rows
from ..geometry.distance import Space
from ..limits import check_links, check_locations
from ..parallel import in_background
from ..progress import SILENT, Progress
from .delaunay import delaunay_pairs


@dataclass(frozen=True)
class Adjacency:
    """Which locations are neighbours: the spatial weights of level sets, smoothing and the local statistics.

    Attributes
    ----------
    size : int
        The number of locations.
    pairs : ndarray of int, shape (pairs, 2)
        The row positions of each pair of neighbours. A pair stands once, with its lower row first.
    """

    size: int
    pairs: IntArray

    @classmethod
    def of(cls, size: int, pairs: ArrayLike) -> Adjacency:
        """Make an adjacency from your own list of neighbours.

        Parameters
        ----------
        size : int
            The number of locations.
        pairs : array_like of int, shape (pairs, 2)
            Row positions of neighbours. They may come in any order, and may be repeated.

        Returns
        -------
        Adjacency

        Examples
        --------
        >>> Adjacency.of(4, [(1, 0), (0, 1), (2, 1)]).pairs.tolist()
        [[0, 1], [1, 2]]
        """
        ends = np.asarray(pairs)
        if ends.size == 0:
            return cls(size, np.empty((0, 2), dtype=np.int64))
        if ends.ndim != 2 or ends.shape[1] != 2 or ends.dtype.kind not in "iu" or ends.min() < 0 or ends.max() >= size:
            raise InputError(
                "{field} must have two columns of row positions, from 0 to {last}.",
                field=Argument("pairs"),
                last=size - 1,
            )
        first, second = ends.astype(np.int64, copy=False).T
        # Sorting is many times as fast as `np.unique`, where that hashes.
        keys = np.sort((np.minimum(first, second) * size + np.maximum(first, second))[first != second])
        return cls(size, np.column_stack(np.divmod(keys[np.diff(keys, prepend=-1) > 0], size)))

    def __len__(self) -> int:
        return self.size

    @property
    def degrees(self) -> IntArray:
        """Each location's number of neighbours."""
        return np.bincount(self.pairs.ravel(), minlength=self.size)

    @property
    def islands(self) -> BoolArray:
        """Which locations have no neighbour."""
        return self.degrees == 0

    def matrix(self) -> sparse.csr_matrix:
        """The symmetric matrix that is True for neighbours."""
        rows, columns = np.concatenate([self.pairs, self.pairs[:, ::-1]]).T
        return sparse.csr_matrix((np.ones(len(rows), dtype=bool), (rows, columns)), shape=(self.size, self.size))

    def links(self) -> sparse.csr_matrix:
        """The binary weights: each row is 1 at that location's neighbours."""
        return self.matrix().astype(np.float64)

    def pieces(self) -> IntArray:
        """For each location, the number of the connected piece of the map that it lies in."""
        return connected_components(self.matrix(), directed=False)[1].astype(np.int64)

    def take(self, rows: ArrayLike) -> Adjacency:
        """The adjacency among some distinct `rows`, numbered in their order."""
        chosen = np.arange(self.size)[np.asarray(rows)]
        renumbered = np.full(self.size, -1, dtype=np.int64)
        renumbered[chosen] = np.arange(len(chosen))
        pairs = renumbered[self.pairs]
        return Adjacency.of(len(chosen), pairs[(pairs >= 0).all(axis=1)])


@documented
def polygon_adjacency(
    polygons: ArrayLike,
    rule: str = "queen",
    *,
    tolerance: float = 0.0,
    join_islands: bool = False,
    geographic: bool = False,
    progress: Progress = SILENT,
) -> Adjacency:
    """Find the polygons that touch each other.

    Parameters
    ----------
    polygons : array_like of shapely geometries
        One polygon for each location. They may be invalid or have several parts, and neighbours need share no vertex.
    rule : {"queen", "rook"}, default "queen"
        By the queen rule, neighbours meet anywhere, if only at a corner. By the rook rule, they share a length of
        boundary.
    tolerance : float, default 0
        Gaps up to this width are bridged. It is in the coordinates' unit, or in metres if they are geographic.
    join_islands : bool, default False
        Whether to link each polygon that has no neighbour to the one whose boundary is nearest.
    $geographic
    $progress

    Returns
    -------
    Adjacency

    Examples
    --------
    >>> from shapely import box
    >>> squares = [box(0, 0, 1, 1), box(1, 0, 2, 1), box(1, 1, 2, 2)]
    >>> polygon_adjacency(squares).pairs.tolist()
    [[0, 1], [0, 2], [1, 2]]
    >>> polygon_adjacency(squares, "rook").pairs.tolist()
    [[0, 1], [1, 2]]
    """
    from .boundaries import Boundaries  # which needs shapely, as adjacency among points does not

    check_choice(rule, "rule", ("queen", "rook"))
    check_range(tolerance, "tolerance", 0)
    boundaries = Boundaries.of(polygons, rule, tolerance, geographic, progress.part(0, 0.2))
    find = boundaries.queen_pairs if rule == "queen" else boundaries.rook_pairs
    adjacency = Adjacency.of(boundaries.size, find(progress.part(0.2, 1)))
    if join_islands and adjacency.size > 1 and adjacency.islands.any():
        progress.note(Message("Islands joined to their nearest neighbour: {rows}.", rows=Rows(adjacency.islands)))
        bridges = boundaries.nearest_pairs(adjacency.islands, progress)
        adjacency = Adjacency.of(adjacency.size, np.concatenate([adjacency.pairs, bridges]))
    return adjacency


@documented
def delaunay_adjacency(xy: ArrayLike, *, geographic: bool = False, progress: Progress = SILENT) -> Adjacency:
    """Find the points whose Voronoi cells share a length of boundary.

    That is the Delaunay triangulation without its arbitrary edges, such as the diagonals of a square grid. Points at
    one place are neighbours of each other, and all have that place's neighbours.

    Parameters
    ----------
    xy : array_like, shape (locations, 2)
        The coordinates of the points.
    $geographic
    $progress

    Returns
    -------
    Adjacency

    Examples
    --------
    >>> delaunay_adjacency([(0, 0), (1, 0), (0, 1), (1, 1)]).pairs.tolist()
    [[0, 1], [0, 2], [1, 3], [2, 3]]
    """
    space = Space.of(xy, geographic)
    check_locations(len(space))
    if len(space) < 2:
        return Adjacency.of(len(space), [])
    return in_background(partial(_triangulated, space), progress, 2e-5 * len(space))


def _triangulated(space: Space) -> Adjacency:
    place, links = delaunay_pairs(space)
    places = int(place.max()) + 1
    linked = Adjacency.of(places, links).matrix() + sparse.identity(places, dtype=bool, format="csr")
    crowd = np.bincount(place).astype(np.float64)
    check_links(int(crowd @ (linked @ crowd)) // 2)
    return Adjacency.of(len(space), np.column_stack(linked[place][:, place].nonzero()))
