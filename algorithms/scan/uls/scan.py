"""The upper level set scan."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import BoolArray, FloatArray, IntArray, check_optional, check_range
from ...errors import InputError, Message, Rows
from ...estimates import announce
from ...geometry.distance import Space
from ...limits import check_links, check_locations
from ...montecarlo import MAX_SIMULATIONS, SEED, SIMULATIONS, Batch, MonteCarlo
from ...parallel import worker_count
from ...progress import SILENT, Progress, in_steps
from ...weights.adjacency import Adjacency, delaunay_adjacency
from ..clusters import canonical_order, cap_cautions, conclude, size_cap
from ..docstrings import documented
from ..models import Criterion, Model
from ..results import Scan, fields_of
from ..selection import Reporting, select
from .cautions import SCREEN_ALPHA, map_cautions, screen_cautions, sprawl_cautions
from .levels import MOST_LINKS, LevelSets, tails_of
from .tree import ZoneTree, disjoint_zones, observed_tree

BLOCK_CELLS = 1 << 17  # locations times replicates grown together: long numpy calls that still fit in the cache
LARGEST_BLOCK = 128


@dataclass(frozen=True, eq=False, kw_only=True)
class UlsScan(Scan):
    """A `Scan`, with the tree that its clusters were chosen from.

    Attributes
    ----------
    adjacency : Adjacency
        The neighbours along which the zones grew.
    screen_alpha : float
        The level of the screen that a location had to pass.
    tree : ZoneTree
        Every candidate zone.
    nodes : tuple of int
        Each cluster's position in the tree.
    bootstraps : int
        The number of data sets from which `membership` was estimated.
    membership : numpy.ndarray or None
        For each location, the share of those data sets in which it belonged to the cluster. None without bootstraps.
    """

    adjacency: Adjacency = field(repr=False)
    screen_alpha: float
    tree: ZoneTree = field(repr=False)
    nodes: tuple[int, ...]
    bootstraps: int = 0
    membership: FloatArray | None = field(default=None, repr=False)

    @property
    def levels(self) -> FloatArray:
        """Each cluster's lowest rate; for a low cluster, its highest."""
        return self.tree.level[list(self.nodes)]


@documented
def uls_scan(
    xy: ArrayLike,
    model: Model,
    adjacency: Adjacency | None = None,
    *,
    geographic: bool = False,
    direction: str = "high",
    screen_alpha: float = SCREEN_ALPHA,
    max_population: float = 50,
    max_locations: int | None = None,
    max_reported: float | None = None,
    min_cases: int = 2,
    min_risk: float | None = None,
    max_low_risk: float | None = None,
    max_clusters: int | None = 20,
    alpha: float = 0.05,
    simulations: int = SIMULATIONS,
    bootstraps: int = 0,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> UlsScan:
    """The upper level set scan: finds the connected zones, of any shape, in which the data stand out most.

    Parameters
    ----------
    $xy
    $model
    adjacency : Adjacency, optional
        Which locations are neighbours, as from `polygon_adjacency`. By default the points are triangulated.
    $geographic
    $direction
    screen_alpha : float, default 0.2
        Only locations whose own one-sided mid-p value is below this may enter a zone. 1 lets all of them in.
    $max_population
    max_locations : int, optional
        The most locations in a zone. By default there is no limit.
    $max_reported
    $min_cases
    $min_risk
    $max_low_risk
    $max_clusters
    $alpha
    $simulations
    bootstraps : int, default 0
        The number of data sets that are simulated with the cluster, to say how surely each location belongs to it.
    $seed
    $executor
    $progress

    Returns
    -------
    UlsScan
        The clusters, most likely first, with their p-values and the tree of all zones.

    References
    ----------
    Patil and Taillie (2004), Upper level set scan statistic for detecting arbitrarily shaped hotspots. The screen is
    that of Tango (2008).

    Examples
    --------
    >>> from hotspotstats.algorithms.scan import Poisson
    >>> xy = [(x, y) for y in range(5) for x in range(5)]
    >>> river = [0, 1, 6, 11, 12, 13, 18, 23, 24]
    >>> cases = [30 if cell in river else 10 for cell in range(25)]
    >>> cluster = uls_scan(xy, Poisson(cases, population=[1000] * 25)).clusters[0]
    >>> cluster.members.tolist() == river, round(cluster.relative_risk, 2), cluster.p_value
    (True, 3.0, 0.001)
    """
    criterion = Criterion(direction, min_cases, min_risk, max_low_risk)
    model.check(criterion)
    reporting = Reporting(max_clusters, "none", alpha, max_reported)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress)
    check_range(screen_alpha, "screen_alpha", 0, 1, above=True)
    check_range(bootstraps, "bootstraps", 0, MAX_SIMULATIONS)
    if bootstraps:
        tails_of(model)
    check_optional(max_locations, "max_locations", 1)
    cap = size_cap(model, max_population)
    reported_cap = size_cap(model, max_reported, "max_reported")
    adjacency, order = _arranged(Space.of(xy, geographic), model, adjacency, progress.part(0, 0.002))
    if (rateless := model.weight == 0).any():
        progress.note(
            Message("No zone can pass through {rows}, for want of a population or data.", rows=Rows(rateless))
        )

    progress.update(0.002)
    task_bytes = _note_cost(adjacency, screen_alpha * (1 + (direction == "both")), monte_carlo, bootstraps)

    family = LevelSets(
        model.take(order),
        adjacency.take(order),
        criterion,
        screen_alpha=screen_alpha,
        cap=cap,
        max_locations=max_locations,
    )
    progress.update(0.005)
    tree, sizes = observed_tree(family, order)
    testing = 0.01 + 0.99 * (simulations + 1) / (simulations + 1 + bootstraps)
    maxima = replace(monte_carlo, progress=progress.part(0.01, testing)).run(
        partial(_null_maxima, family), *_blocks(len(model), monte_carlo), task_bytes=task_bytes
    )
    overall = next(disjoint_zones(tree, sizes <= cap, order, progress), None) if reporting.limits else None
    wanted = sizes <= reported_cap
    selection = select(lambda _: disjoint_zones(tree, wanted, order, progress), maxima, reporting, overall)
    nodes = tuple(zone.node for zone in selection.zones)

    cautions = [*map_cautions(adjacency), *cap_cautions(model.size, cap)]
    cautions += screen_cautions(model, screen_alpha, len(tree))
    if nodes:
        cautions += sprawl_cautions(model, screen_alpha, tree.members(nodes[0]), tree.kind[nodes[0]])
    scan = conclude(model, order, selection, direction, cautions)
    resampling = MonteCarlo(bootstraps, seed, executor, progress.part(testing, 1))
    return UlsScan(
        **fields_of(scan),
        adjacency=adjacency,
        screen_alpha=screen_alpha,
        tree=tree,
        nodes=nodes,
        bootstraps=bootstraps,
        membership=_membership(family, order, scan, resampling, task_bytes) if bootstraps else None,
    )


def _arranged(
    space: Space, model: Model, adjacency: Adjacency | None, progress: Progress
) -> tuple[Adjacency, IntArray]:
    """The neighbours, and the order in which to scan the locations."""
    check_locations(len(space))
    if adjacency is None:
        adjacency = delaunay_adjacency(space.xy, geographic=space.geographic, progress=progress)
    elif not isinstance(adjacency, Adjacency) or len(adjacency) != len(space):
        raise InputError(
            "The neighbours must be an Adjacency of the same {count:,} locations as the points.", count=len(space)
        )
    check_links(len(adjacency.pairs))
    return adjacency, canonical_order(space, [*model.sort_keys(), adjacency.degrees])


def _note_cost(adjacency: Adjacency, passing: float, monte_carlo: MonteCarlo, bootstraps: int) -> float:
    """Returns a task's bytes. `passing` is about the share of the locations that enter a replicate's trees."""
    links, cells = 2 * len(adjacency.pairs) / len(adjacency), max(len(adjacency), BLOCK_CELLS)
    at_once = min(cells * links, max(MOST_LINKS, 2 * len(adjacency.pairs)))
    task_bytes = 40 * cells + min(passing, 1) * (200 * cells + 40 * at_once)
    trees, workers = monte_carlo.simulations + bootstraps, worker_count(monte_carlo.executor, task_bytes)
    seconds = trees * len(adjacency) * (1e-7 + passing * (3e-7 + links * 5e-8)) / workers  # on a laptop's cores
    announce(monte_carlo.progress, seconds, 1e8 + 60 * len(adjacency.pairs) + workers * task_bytes, "simulations")
    return task_bytes


def _blocks(locations: int, monte_carlo: MonteCarlo) -> tuple[int, int]:
    """The replicates in a block, which depends on the map alone; and in a task, of which each worker gets a few."""
    block = min(max(BLOCK_CELLS // locations, 1), LARGEST_BLOCK)
    return block, monte_carlo.simulations // (4 * worker_count(monte_carlo.executor))


def _membership(
    family: LevelSets, order: IntArray, scan: Scan, resampling: MonteCarlo, task_bytes: float
) -> FloatArray:
    """Each significant cluster, or else the most likely one, is resampled in turn; a location takes its best share."""
    clusters = scan.significant or scan.clusters[:1]
    block, size = _blocks(len(order), resampling)
    shares = np.zeros(len(order))
    for stream, (cluster, progress) in enumerate(in_steps(clusters, resampling.progress), 1):
        job = partial(_times_held, family, np.isin(order, cluster.members), cluster.kind)
        held = replace(resampling, progress=progress).run(job, block, size, stream, task_bytes=task_bytes).sum(axis=0)
        shares[order] = np.maximum(shares[order], held / resampling.simulations)
    return shares


def _null_maxima(family: LevelSets, batch: Batch, progress: Progress) -> FloatArray:
    return np.concatenate([family.null_maxima(*step) for step in batch.steps(progress)])


def _times_held(family: LevelSets, inside: BoolArray, kind: str, batch: Batch, progress: Progress) -> FloatArray:
    """One row of counts for a whole batch, so that memory does not grow with the number of bootstraps."""
    held = np.zeros((1, len(inside)))
    for generator, count, step in batch.steps(progress):
        held += family.times_held(inside, kind, generator, count, step)
    return held
