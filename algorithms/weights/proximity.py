"""Neighbours by distance: the nearest few, or all within a band."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.spatial import cKDTree

from ..arrays import FloatArray, IntArray, check_range
from ..docstrings import documented
from ..errors import Argument, InputError
from ..geometry.distance import Space
from ..limits import MAX_LINKS, check_locations
from ..progress import SILENT, Progress, in_chunks
from .adjacency import Adjacency

TIE = 1e-9  # relative; distances that differ by less are equal
CHUNK = 500  # locations searched at once


@dataclass(frozen=True)
class NearestNeighbours(Adjacency):
    """Neighbours that need not be mutual. `pairs` holds each pair in which either location chose the other.

    Attributes
    ----------
    chosen : ndarray of int, shape (links, 2)
        The row position of a location, and of one of its nearest neighbours.
    """

    chosen: IntArray

    def links(self) -> sparse.csr_matrix:
        return sparse.csr_matrix((np.ones(len(self.chosen)), tuple(self.chosen.T)), shape=(self.size, self.size))


@documented
def nearest_neighbours(
    xy: ArrayLike, neighbours: int = 8, *, geographic: bool = False, progress: Progress = SILENT
) -> NearestNeighbours:
    """Find each point's nearest other points. Those that tie with the last one are all included.

    Parameters
    ----------
    xy : array_like, shape (locations, 2)
        The coordinates of the points.
    neighbours : int, default 8
        How many neighbours each point has.
    $geographic
    $progress

    Returns
    -------
    NearestNeighbours

    Examples
    --------
    >>> nearest_neighbours([(0, 0), (1, 0), (3, 0)], 1).chosen.tolist()
    [[0, 1], [1, 0], [2, 1]]
    """
    points = Space.of(xy, geographic).embedded()
    check_locations(len(points))
    check_range(neighbours, "neighbours", 1, max(len(points) - 1, 1))
    _check_links(len(points) * neighbours, "neighbours")
    tree = cKDTree(points)
    chosen = _within(tree, _reach(tree, neighbours, progress), "neighbours", progress)
    return NearestNeighbours(len(points), Adjacency.of(len(points), chosen).pairs, chosen)


@documented
def distance_band(
    xy: ArrayLike, distance: float | None = None, *, geographic: bool = False, progress: Progress = SILENT
) -> Adjacency:
    """Find the points that lie within a distance of each other.

    Parameters
    ----------
    xy : array_like, shape (locations, 2)
        The coordinates of the points.
    distance : float, optional
        In the coordinates' unit, or in metres if they are geographic. By default it is the shortest distance that
        gives every point a neighbour.
    $geographic
    $progress

    Returns
    -------
    Adjacency

    Examples
    --------
    >>> distance_band([(0, 0), (1, 0), (3, 0), (4, 0)], 2).pairs.tolist()
    [[0, 1], [1, 2], [2, 3]]
    """
    space = Space.of(xy, geographic)
    check_locations(len(space))
    distance = shortest_band(space) if distance is None else distance
    check_range(distance, "distance", 0)
    reach = np.full(len(space), space.chord(distance))
    return Adjacency.of(len(space), _within(cKDTree(space.embedded()), reach, "distance", progress))


def shortest_band(space: Space) -> float:
    """The shortest distance within which every location has another."""
    return float(space.distance(_reach(cKDTree(space.embedded()), 1, SILENT).max()))


def _reach(tree: cKDTree, neighbours: int, progress: Progress) -> FloatArray:
    """Each point's distance to the last of its nearest neighbours."""
    reach = np.empty(tree.n)
    for start in range(0, tree.n, CHUNK):
        progress.check()
        chunk = slice(start, start + CHUNK)
        reach[chunk] = tree.query(tree.data[chunk], [min(neighbours + 1, tree.n)])[0][:, 0]
    return reach


def _within(tree: cKDTree, reach: FloatArray, setting: str, progress: Progress) -> IntArray:
    """Each point's row, beside the row of each other point within its reach."""
    reach = reach * (1 + TIE) + 4 * np.spacing(np.abs(tree.data).max())
    found, count, lengths = [], 0, np.empty(tree.n, dtype=np.int64)
    for chunk in in_chunks(tree.n, CHUNK, progress.part(0, 0.2)):  # all are counted before any is listed
        lengths[chunk] = tree.query_ball_point(tree.data[chunk], reach[chunk], return_length=True)
        _check_links(count := count + int(lengths[chunk].sum()), setting)
    for chunk in in_chunks(tree.n, CHUNK, progress.part(0.2, 1)):
        points, radii = tree.data[chunk], reach[chunk]
        ends = np.concatenate(tree.query_ball_point(points, radii, return_sorted=True))
        found.append(np.column_stack([chunk.start + np.repeat(np.arange(len(points)), lengths[chunk]), ends]))
    links = np.concatenate(found).astype(np.int64)
    return links[links[:, 0] != links[:, 1]]


def _check_links(count: int, setting: str) -> None:
    if count > MAX_LINKS:
        raise InputError(
            "There are more than {limit:,} pairs of neighbours, which is the limit. Reduce {setting}, or merge the "
            "features that lie on top of each other.",
            limit=MAX_LINKS,
            setting=Argument(setting),
        )
