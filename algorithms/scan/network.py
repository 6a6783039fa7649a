"""Windows that grow along a network of links, such as roads or rivers, instead of in straight lines."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from heapq import heappop, heappush
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra

from ..arrays import BoolArray, FloatArray, IntArray, as_amounts, as_counts
from ..errors import Argument, Caution, InputError, Rows
from ..geometry.distance import Space
from .neighbours import MOST_CELLS, Neighbours, Rings
from .windows import CIRCLE, Shape, Window

REMEMBERED_CELLS = 1 << 24


class Network:
    """Links along which distances are measured. Each can be travelled both ways.

    Parameters
    ----------
    links : array_like of int, shape (m, 2)
        The row positions of the two locations that each link joins. Positions beyond the last location are junctions,
        which carry no data and are no centres.
    lengths : array_like, optional
        Each link's length or cost, such as minutes of travel. Where it is NaN, and by default, it is the straight
        distance between the two locations.
    shortest : bool, default True
        Whether a distance is that of the shortest route. With False it is that of the first route found, going on
        from the nearest location each time, which is what SaTScan 10.3 does. The two differ only if there are loops.

    Examples
    --------
    >>> from hotspotstats.algorithms.scan import Poisson, circular_scan
    >>> river = Network([(0, 2), (2, 1), (1, 3)], lengths=[1, 5, 1])
    >>> scan = circular_scan([(0, 0), (1, 0), (9, 0), (10, 0)], Poisson([30, 9, 28, 8], [1] * 4), network=river)
    >>> scan.clusters[0].members.tolist()
    [0, 2]
    """

    def __init__(self, links: ArrayLike, lengths: ArrayLike | None = None, *, shortest: bool = True) -> None:
        self.shortest = shortest
        pairs = np.asarray(links)
        if pairs.ndim != 2 or pairs.shape[1] != 2 or not len(pairs):
            raise InputError("{field} must hold one or more links, each of two locations.", field=Argument("network"))
        self.links = as_counts(pairs.ravel(), "network").reshape(-1, 2)
        given = np.full(len(pairs), np.nan) if lengths is None else lengths
        self.lengths = as_amounts(given, "lengths", len(pairs), allow_missing=True)

    def graph(self, space: Space, order: IntArray) -> csr_matrix:
        """The shortest link between each two nodes, both ways: the locations in `order`, and then the junctions."""
        lengths, straight, count = self.lengths.copy(), np.isnan(self.lengths), len(space)
        if (unplaced := straight & (self.links >= count).any(axis=1)).any():
            raise InputError(
                "{rows} have no length, and an end that is none of the locations. Correct the ids of their ends or, "
                "if these are junctions, give the lengths in {field}.",
                rows=Rows(unplaced, "links"),
                field=Argument("lengths"),
            )
        ends = space.embedded()[self.links[straight]]
        lengths[straight] = space.distance(np.linalg.norm(ends[:, 0] - ends[:, 1], axis=1))
        junctions = np.unique(self.links[self.links >= count])
        node = np.argsort(order).take(self.links, mode="clip")
        node = np.where(self.links < count, node, count + np.searchsorted(junctions, self.links))
        shortest_first, size = np.argsort(np.tile(lengths, 2)), count + len(junctions)
        one, other = np.vstack([node, node[:, ::-1]])[shortest_first].T
        kept = np.unique(one * size + other, return_index=True)[1]
        return csr_matrix((np.tile(lengths, 2)[shortest_first][kept], (one[kept], other[kept])), shape=(size, size))

    def cautions(self, locations: int) -> Iterator[Caution]:
        if (alone := ~np.isin(np.arange(locations), self.links)).any():
            yield Caution(
                "No link of {setting} reaches {rows}, so each can only be a cluster by itself. Add their links.",
                setting=Argument("network"),
                rows=Rows(alone),
            )


def neighbours_of(
    space: Space,
    order: IntArray,
    sizes: FloatArray,
    cap: float,
    max_radius: float | None,
    shapes: tuple[Shape, ...],
    grid: Space | None,
    network: Network | None,
) -> Neighbours:
    """The windows among the locations `space`, taken in `order`. `sizes` is in that order already."""
    if network is None:
        return Neighbours(space.take(order), sizes, cap, max_radius, shapes, grid)
    if shapes != (CIRCLE,) or grid is not None:
        raise InputError(
            "Along {network} there are no ellipses, and every window is centred on a location. Use circles without "
            "{centres}, or leave out the links.",
            network=Argument("network"),
            centres=Argument("centres"),
        )
    kind = NetworkNeighbours if network.shortest else FirstRoutes
    return kind(space.take(order), sizes, cap, max_radius, network.graph(space, order))


class NetworkNeighbours(Neighbours):
    """A window holds the locations within some distance of its centre along the `graph`."""

    def __init__(
        self, space: Space, sizes: FloatArray, cap: float, max_radius: float | None, graph: csr_matrix
    ) -> None:
        self.graph = graph
        self._piece = connected_components(graph, directed=False)[1]
        self._diameter = self._longest_route() or 1.0
        self._radius = self._diameter if max_radius is None else min(max_radius, self._diameter)
        super().__init__(space, sizes, cap)
        self.resolution = self._diameter * max(1e-10, 2.0 ** (self._bits - 48))
        self.max_radius, self.centres = self._radius + self.resolution, np.arange(len(space))

    def _longest_route(self) -> float:
        """At most."""
        firsts = np.unique(self._piece, return_index=True)[1]
        return 2 * float(dijkstra(self.graph, indices=firsts, min_only=True).max())

    def _typical_length(self) -> float:
        probes = np.arange(0, len(self.sizes), max(1, len(self.sizes) // 8))
        distances = dijkstra(self.graph, indices=probes, limit=self._radius)[:, : len(self.sizes)]
        nearest = np.argsort(distances, axis=1)
        radii = np.take_along_axis(distances, nearest, axis=1)
        within = (self.sizes[nearest].cumsum(axis=1) <= self.cap) & np.isfinite(radii)
        self._usual_radius = 1.5 * float(radii[within].max(initial=0)) or self._diameter
        return float(within.sum(axis=1).mean()) + 1

    def rings(self, centres: IntArray) -> Iterator[Rings]:
        distances = self._distances(centres)
        reached = np.flatnonzero(np.isfinite(distances).any(axis=0))
        yield self._sorted(centres, CIRCLE, reached, np.minimum(distances.take(reached, axis=1), 2 * self._diameter))

    def rings_in_parts(self, centres: IntArray) -> Iterator[Rings]:
        step = max(1, MOST_CELLS // self.graph.shape[0])
        for start in range(0, len(centres), step):
            yield from self.rings(centres[start : start + step])

    def window(self, centre: int, shape: Shape, farthest: int) -> tuple[Window, IntArray]:
        distances = self._distances(np.array([centre]))[0]
        members = np.flatnonzero(distances <= distances[farthest] + self.resolution / 2)
        span = float(self.space.distance(np.linalg.norm(self.points[members] - self.points[centre], axis=1).max()))
        x, y = self.space.xy[centre].tolist()
        return Window(centre, x, y, float(distances[farthest]), geographic=self.space.geographic, span=span), members

    def reach(self, radius: float, shape: Shape) -> float:
        return radius

    def surely_reach(self, centres: IntArray, farthest: IntArray, ratios: FloatArray, others: IntArray) -> BoolArray:
        return np.isin(farthest, others)

    def _distances(self, centres: IntArray) -> FloatArray:
        """(centres, locations), infinite somewhere beyond each centre's largest window, where the search stopped."""
        distances, waiting = np.empty((len(centres), len(self.sizes))), np.arange(len(centres))
        limit = self._usual_radius
        while len(waiting):
            found = dijkstra(self.graph, indices=centres[waiting], limit=min(limit, self.max_radius))
            distances[waiting] = found[:, : len(self.sizes)]
            unreached = np.isinf(found) & (self._piece == self._piece[centres[waiting], None])
            growing = unreached.any(axis=1) & (np.isfinite(distances[waiting]) @ self.sizes <= self.cap * (1 + 1e-9))
            waiting, limit = waiting[growing & (limit < self.max_radius)], 2 * limit
        return distances


class FirstRoutes(NetworkNeighbours):
    """A location keeps the distance at which it is first reached, even if a shorter route turns up later."""

    def _longest_route(self) -> float:
        return float(self.graph.max(axis=1).sum())

    @cached_property
    def _links(self) -> list[list[tuple[int, float]]]:
        links = list(zip(self.graph.indices.tolist(), self.graph.data.tolist(), strict=True))
        return [links[start:stop] for start, stop in pairwise(self.graph.indptr.tolist())]

    @cached_property
    def _remembered(self) -> dict[tuple[int, float], tuple[IntArray, FloatArray]]:
        return {}

    def _distances(self, centres: IntArray) -> FloatArray:
        distances = np.full((len(centres), self.graph.shape[0]), np.inf)
        sizes = self.sizes.tolist() + [0.0] * (distances.shape[1] - len(self.sizes))
        for row, centre in enumerate(centres.tolist()):
            nodes, lengths = self._remembered.get((centre, self.cap)) or self._routes(centre, sizes)
            if len(self.sizes) * self.typical_length < REMEMBERED_CELLS:  # this search is slow, and is often repeated
                self._remembered[centre, self.cap] = nodes, lengths
            distances[row, nodes] = lengths
        return distances[:, : len(self.sizes)]

    def _routes(self, centre: int, sizes: list[float]) -> tuple[IntArray, FloatArray]:
        reached, waiting, room, links = {centre: 0.0}, [(0.0, centre)], self.cap * (1 + 1e-9), self._links
        while waiting and room >= 0 and waiting[0][0] <= self.max_radius:
            distance, node = heappop(waiting)
            room -= sizes[node]
            for other, length in links[node]:
                if other not in reached:
                    reached[other] = distance + length
                    heappush(waiting, (distance + length, other))
        return np.fromiter(reached, np.int64), np.fromiter(reached.values(), np.float64)
