"""The averaged scan, from the caller's arrays to its result."""

from __future__ import annotations

import math
from collections.abc import Sequence
from concurrent.futures import Executor
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import FloatArray, IntArray, check_optional
from ...errors import InputError
from ...geometry.distance import Space
from ...limits import check_locations
from ...montecarlo import SEED, SIMULATIONS, MonteCarlo
from ...parallel import run_tasks
from ...progress import SILENT, Progress
from ..clusters import canonical_order, cap_cautions, conclude, size_cap
from ..docstrings import documented
from ..models import Bounds, Criterion, Model, Sample
from ..neighbours import Neighbours, grid_of
from ..observed import Observed
from ..results import Scan, fields_of
from ..search import PLANNED, Plan, dealt, walked
from ..selection import Reporting, select
from ..windows import CIRCLE, ELLIPSES
from .replicates import NEGLIGIBLE, ReplicateSums
from .results import AveragedCluster, AveragedScan
from .rounds import Block, Summation, SupportedZone, rounds, zone_of
from .support import Support
from .weights import shape_shares, statistic_of

RELATIVE_COST = 1.8  # as a multiple of the ordinary scan's time
MOST_SHARES = 5_000_000  # about, in all blocks: each holds those of the locations that its windows reach
ROUNDS_SHARE = 0.05  # of the progress bar


@documented
def averaged_scan(
    xy: ArrayLike,
    model: Model,
    *,
    ellipses: bool = True,
    geographic: bool = False,
    centres: ArrayLike | None = None,
    direction: str = "high",
    max_population: float = 50,
    max_radius: float | None = None,
    max_reported: float | None = None,
    max_reported_radius: float | None = None,
    min_cases: int = 2,
    min_risk: float | None = None,
    max_low_risk: float | None = None,
    max_clusters: int | None = 20,
    alpha: float = 0.05,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> AveragedScan:
    """The scan that averages the likelihood ratio over all windows, and gives each location a degree of support.

    The windows are those of `elliptic_scan`, with no penalty. Their weighted likelihood ratios add up to S, and the
    test statistic is T = ln(1 + S). A location's support is the share of S that comes from the windows which hold it.
    The cluster is the locations with more than half the largest support. Each further cluster comes in the same way
    from the windows that hold no member of an earlier one. The limits on size and risk apply to the windows.

    Parameters
    ----------
    $xy
    model : Poisson or Bernoulli
        The cases and the population of the locations, in the order of `xy`.
    ellipses : bool, default True
        Whether to use ellipses as well as circles. Circles alone take far less time.
    $geographic
    $centres
    $direction
    $max_population
    $max_radius
    $max_reported
    $max_reported_radius
    $min_cases
    $min_risk
    $max_low_risk
    $max_clusters
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    AveragedScan
        The clusters, most likely first, with their p-values; and the support of each location.

    References
    ----------
    Gangnon and Clayton (2001), A weighted average likelihood ratio test for spatial clustering of disease, Statistics
    in Medicine 20. Chan (2009), Detection of spatial clustering with average likelihood ratio test statistics, Annals
    of Statistics 37.

    Examples
    --------
    >>> from hotspotstats.algorithms.scan import Poisson
    >>> xy = [(0, 0), (1, 0), (3, 0), (6, 0), (10, 0), (15, 0), (21, 0)]
    >>> scan = averaged_scan(xy, Poisson([30, 28, 19, 11, 10, 8, 9], population=[1000] * 7))
    >>> scan.support.round(2).tolist()
    [1.0, 1.0, 0.75, 0.0, 0.0, 0.0, 0.0]
    >>> scan.clusters[0].core.tolist(), scan.clusters[0].fringe.tolist(), scan.p_value
    ([0, 1], [2], 0.001)
    """
    if not (isinstance(model, Bounds) and model.counts):
        raise InputError("The averaged scan needs counts of cases. Choose the Poisson or the Bernoulli model.")
    space, grid = Space.of(xy, geographic), grid_of(centres, geographic)
    criterion = Criterion(direction, min_cases, min_risk, max_low_risk)
    reporting = Reporting(max_clusters, "none", alpha, max_reported, max_reported_radius)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress.part(0, 1 - ROUNDS_SHARE))
    check_locations(len(space))
    cap = size_cap(model, max_population)
    check_optional(max_radius, "max_radius", 0)
    narrower = [(size_cap(model, max_reported, "max_reported"), max_reported_radius)] if reporting.limits else []
    order = canonical_order(space, model.sort_keys())
    ordered, shapes = model.take(order), ELLIPSES if ellipses else (CIRCLE,)
    monte_carlo.progress.update(PLANNED / 4)
    neighbours = Neighbours(space.take(order), ordered.size, cap, max_radius, shapes, grid)
    summing = Summation(neighbours, ordered, criterion, [(cap, None), *narrower])
    by_limit, null = _summed(summing, monte_carlo)

    overall = zone_of(Support.pooled([block.support for block in by_limit[0]]), ordered) if narrower else None
    summing = replace(summing, limits=summing.limits[-1:])
    zones = rounds(summing, by_limit.pop(), executor, progress.part(1 - ROUNDS_SHARE, 1))
    selection = select(lambda chosen: zones, null, reporting, overall)
    scan = conclude(model, order, selection, direction, cap_cautions(model.size, cap))
    progress.update(1)
    return _with_support(scan, selection.zones, order)


def _summed(summing: Summation, monte_carlo: MonteCarlo) -> tuple[list[list[Block]], FloatArray]:
    """The data's blocks within each of the limits, and the replicates' statistics."""
    neighbours, executor = summing.neighbours, monte_carlo.executor
    reached = min(len(summing.model), neighbours.typical_length * max(shape.ratio for shape in neighbours.shapes))
    least_centres = 2 + int(len(neighbours.centres) * reached / MOST_SHARES)
    plan = Plan(neighbours, summing.model, monte_carlo, RELATIVE_COST, least_centres)
    tasks = dealt(plan.blocks, plan.task_count)
    # Sums are taken in the order of the blocks, so that not even their rounding depends on the number of tasks.
    order = np.argsort([centres[0] for task in tasks for centres in task])
    by_limit: list[list[Block]] = []
    statistics = []
    for sample, progress in plan.passes():
        job, scouting = replace(summing, limits=()) if by_limit else summing, 0.0
        if sample is not None:
            floors = None
            if _varies_much(summing.model):
                scouting = 1 / (1 + RELATIVE_COST * len(summing.neighbours.shapes))
                floors = _floors(summing, sample, tasks, executor, progress.part(0, scouting))
            job = replace(job, replicates=ReplicateSums(summing.model, sample, summing.criterion, floors))
        found = [each for task in run_tasks(job, tasks, executor, progress.part(scouting, 1)) for each in task]
        found = [found[position] for position in order]
        by_limit = by_limit or [list(blocks) for blocks in zip(*(each.blocks for each in found), strict=True)]
        statistics.append(statistic_of(np.logaddexp.reduce([each.log_sums for each in found])))
    return by_limit, np.concatenate(statistics)


def _varies_much(model: Model) -> bool:
    """Whether the replicates vary at least twice as much as Poisson counts."""
    return model.extra_variance * float(model.weight @ model.weight) > model.total_weight


def _floors(
    summing: Summation, sample: Sample, tasks: list[list[IntArray]], executor: Executor | None, progress: Progress
) -> FloatArray:
    """The LLR below which each replicate's windows are negligible, even all together, beside its best circle alone."""
    neighbours, locations = summing.neighbours, len(summing.model)
    circles = Observed(neighbours.small_circles(1), summing.model, summing.criterion, 0.0, [])
    best = walked(circles, False, sample, tasks, executor, progress)[1]
    lightest = shape_shares(neighbours.shapes)[CIRCLE] / (locations + 1)
    all_weights = len(neighbours.centres) * math.log(locations + 1)
    return best + math.log(NEGLIGIBLE * lightest / all_weights)


def _with_support(scan: Scan, zones: Sequence[SupportedZone], order: IntArray) -> AveragedScan:
    first, strongest = np.zeros((2, len(order)))
    supported, clusters, shown = np.zeros(len(order), dtype=np.int64), [], max(1, len(scan.significant))
    for number, (cluster, zone) in enumerate(zip(scan.clusters, zones, strict=True), 1):
        rows, shares = order[zone.support.locations], zone.support.shares
        inside = np.isin(rows, cluster.members)
        clusters.append(AveragedCluster(**fields_of(cluster), support=shares[inside][np.argsort(rows[inside])]))
        if number == 1:
            first[rows] = shares
        if number <= shown:
            stronger = inside | (shares > strongest[rows])
            strongest[rows[stronger]], supported[rows[stronger]] = shares[stronger], number
    found: dict[str, Any] = fields_of(scan) | {"clusters": tuple(clusters)}
    return AveragedScan(**found, support=first, cluster_support=strongest, supported=supported)
