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
        self._piece_nodes = np.bincount(self._piece)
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
        self._usual_radius = 1.2 * float(np.median(np.where(within, radii, 0).max(axis=1))) or self._diameter / 64
        return float(within.sum(axis=1).mean()) + 1

    def rings(self, centres: IntArray) -> Iterator[Rings]:
        reached, distances = self._distances(centres)
        yield self._sorted(centres, CIRCLE, reached, np.minimum(distances, 2 * self._diameter, order="C"))

    def rings_in_parts(self, centres: IntArray) -> Iterator[Rings]:
        step = max(1, MOST_CELLS // self.graph.shape[0])
        for start in range(0, len(centres), step):
            yield from self.rings(centres[start : start + step])

    def window(self, centre: int, shape: Shape, farthest: int) -> tuple[Window, IntArray]:
        reached, (distances,) = self._distances(np.array([centre]))
        radius = float(distances[np.searchsorted(reached, farthest)])
        members = reached[distances <= radius + self.resolution / 2]
        span = float(self.space.distance(np.linalg.norm(self.points[members] - self.points[centre], axis=1).max()))
        x, y = self.space.xy[centre].tolist()
        return Window(centre, x, y, radius, geographic=self.space.geographic, span=span), members

    def reach(self, radius: float, shape: Shape) -> float:
        return radius

    def surely_reach(self, centres: IntArray, farthest: IntArray, ratios: FloatArray, others: IntArray) -> BoolArray:
        return np.isin(farthest, others)

    def _distances(self, centres: IntArray) -> tuple[IntArray, FloatArray]:
        """The locations that were reached, ascending, and their distances from each centre.

        These are infinite somewhere beyond the centre's largest window, where its search stopped.
        """
        parts, waiting, limit = [], np.arange(len(centres)), self._usual_radius
        while len(waiting):
            limit, starts = min(limit, self.max_radius), centres[waiting]
            # A search takes time for every node of its graph, so each is given only the part that any can reach.
            near = np.flatnonzero(np.isfinite(dijkstra(self.graph, indices=starts, limit=limit, min_only=True)))
            found = dijkstra(self.graph[near][:, near], indices=np.searchsorted(near, starts), limit=limit)
            locations, finite = near[near < len(self.sizes)], np.isfinite(found)
            growing = finite[:, : len(locations)] @ self.sizes[locations] <= self.cap * (1 + 1e-9)
            growing &= (finite.sum(axis=1) < self._piece_nodes[self._piece[starts]]) & (limit < self.max_radius)
            parts.append((waiting[~growing], locations, found[~growing, : len(locations)]))
            waiting, limit = waiting[growing], 1.5 * limit
        return _side_by_side(parts, len(centres))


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

    @cached_property
    def _node_sizes(self) -> list[float]:
        return self.sizes.tolist() + [0.0] * (self.graph.shape[0] - len(self.sizes))

    def _distances(self, centres: IntArray) -> tuple[IntArray, FloatArray]:
        parts = []
        for row, centre in enumerate(centres.tolist()):
            nodes, lengths = self._remembered.get((centre, self.cap)) or self._routes(centre, self._node_sizes)
            if len(self.sizes) * self.typical_length < REMEMBERED_CELLS:  # this search is slow, and is often repeated
                self._remembered[centre, self.cap] = nodes, lengths
            parts.append((np.array([row]), nodes[nodes < len(self.sizes)], lengths[nodes < len(self.sizes)]))
        return _side_by_side(parts, len(centres))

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


def _side_by_side(parts: list[tuple[IntArray, IntArray, FloatArray]], rows: int) -> tuple[IntArray, FloatArray]:
    """One table of distances, from some rows' distances to some locations."""
    present = np.bincount(np.concatenate([locations for _, locations, _ in parts])) > 0
    column, distances = np.cumsum(present) - 1, np.full((rows, np.count_nonzero(present)), np.inf)
    for some, locations, found in parts:
        distances[some[:, None], column[locations]] = found
    return np.flatnonzero(present), distances
