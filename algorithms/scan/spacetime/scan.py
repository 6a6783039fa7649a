"""The space-time scan."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix, hstack

from ...arrays import FloatArray, IntArray, check_choice, check_optional, check_range
from ...geometry.distance import Space
from ...limits import check_space_time_cells
from ...montecarlo import SEED, SIMULATIONS, MonteCarlo
from ...parallel import run_tasks
from ...progress import SILENT, Progress
from ..clusters import canonical_order, cap_cautions, size_cap
from ..docstrings import documented
from ..models import Criterion
from ..neighbours import grid_of
from ..network import Network, neighbours_of
from ..selection import OVERLAPS_IN_TIME, Reporting, Selection, select
from ..windows import CIRCLE, ELLIPSES
from .baseline import BaselineWeights
from .batches import batch_cautions
from .cylinders import Cylinders, Runs, exactly_summable, prefix_sums
from .draws import SideBySide, cells_of
from .models import SpaceTimeModel
from .null import note_cost, null_maxima
from .observed import Cylinder, CylinderSearch
from .results import SpaceTimeCluster, SpaceTimeScan, cluster_of, time_cautions
from .sparse import is_sparse, sparse_maxima
from .walk import LlrBounds, narrowest

WINDOWS = {"circle": (CIRCLE,), "ellipse": ELLIPSES}


@documented
def spacetime_scan(
    xy: ArrayLike,
    model: SpaceTimeModel,
    *,
    prospective: bool = False,
    max_duration: float = 50,
    max_duration_units: int | None = None,
    min_duration_units: int = 1,
    window: str = "circle",
    penalty: float = 0.5,
    geographic: bool = False,
    centres: ArrayLike | None = None,
    network: Network | None = None,
    direction: str = "high",
    max_population: float = 50,
    max_radius: float | None = None,
    max_reported: float | None = None,
    max_reported_radius: float | None = None,
    min_cases: int = 2,
    min_risk: float | None = None,
    max_low_risk: float | None = None,
    max_clusters: int | None = 20,
    overlap: str = "none",
    alpha: float = 0.05,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> SpaceTimeScan:
    """Finds the places and times in which the cases stand out most, and tests them by simulation.

    A window is a circle or an ellipse for a run of whole periods.

    Parameters
    ----------
    $xy
    model : SpaceTimePoisson, SpaceTimeBernoulli, SpaceTimePermutation or SpaceTimeDataSets
        The cases by location and period, with what they are compared to.
    prospective : bool, default False
        Whether to look only for clusters that last to the end of the study period, as in surveillance.
    max_duration : float, default 50
        The longest cluster, as a percentage of the study period. It is not used if `max_duration_units` is given.
    max_duration_units : int, optional
        The longest cluster, in periods.
    min_duration_units : int, default 1
        The shortest cluster, in periods.
    window : {"circle", "ellipse"}, default "circle"
        Whether windows are circles, or circles and ellipses.
    $penalty
    $geographic
    $centres
    $network
    $direction
    $max_population
    $max_radius
    $max_reported
    $max_reported_radius
    $min_cases
    min_risk : float, optional
        The least relative risk of a high cluster, 1 or more. Under the permutation model it is the least ratio of
        observed to expected cases. It applies to the simulated data sets too.
    max_low_risk : float, optional
        In the same way, the greatest relative risk of a low cluster, from 0 to 1.
    $max_clusters
    overlap : str, default "none"
        When a cluster is left out because of a likelier one. The rules of `circular_scan` look at places alone.
        "time" lists the likeliest of all clusters that share no location at the same time. "satscan" is "none" as
        SaTScan 10.3 has it, which allows clusters at other times; so are "satscan_centres" and the like.
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    SpaceTimeScan
        The clusters, most likely first, with their dates and p-values.

    References
    ----------
    Kulldorff and others (1998), American Journal of Public Health 88, 1377-1380.
    Kulldorff (2001), Journal of the Royal Statistical Society A 164, 61-72.

    Examples
    --------
    >>> from hotspotstats.algorithms.scan.spacetime import SpaceTimePermutation, Tally
    >>> days = [f"2024-03-{day:02}" for day in range(1, 21)]
    >>> cases = Tally([0] * 20 + [1] * 20 + [2] * 20, days * 3, [2] * 58 + [12, 15])
    >>> model = SpaceTimePermutation(cases, cases.periods("day"))
    >>> cluster = spacetime_scan([(0, 0), (5, 0), (9, 0)], model, prospective=True).clusters[0]
    >>> cluster.members.tolist(), str(cluster.start_date), cluster.observed
    ([2], '2024-03-19', 27.0)
    """
    check_choice(window, "window", tuple(WINDOWS))
    check_choice(overlap, "overlap", tuple(OVERLAPS_IN_TIME))
    check_range(penalty, "penalty", 0, 100)
    check_optional(max_radius, "max_radius", 0)
    rule, gap = OVERLAPS_IN_TIME[overlap]
    criterion = Criterion(direction, min_cases, min_risk, max_low_risk)
    reporting = Reporting(max_clusters, rule, alpha, max_reported, max_reported_radius)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress)
    runs = Runs.of(model.periods, min_duration_units, max_duration, max_duration_units, prospective)
    cap = size_cap(model.margin, max_population)
    limits = size_cap(model.margin, max_reported, "max_reported"), max_reported_radius

    space = Space.of(xy, geographic)
    places = _Places.of(space, model, merged=network is None)
    check_space_time_cells(len(places.first_row), (len(model.periods) - runs.first) * len(model.parts))
    progress.update(0.004)
    weights = [BaselineWeights(places.summed(part.weights.places), part.weights.times) for part in model.parts]
    cells = [(each.places @ each.times[:, runs.first :]).toarray() for each in weights]
    sizes, grid = np.sum([each.by_location() for each in weights], axis=0), grid_of(centres, geographic)
    neighbours = neighbours_of(space, places.first_row, sizes, cap, max_radius, WINDOWS[window], grid, network)
    progress.update(0.008)
    cylinders = Cylinders(neighbours, runs, model, criterion, penalty, exactly_summable(prefix_sums(np.hstack(cells))))
    cases = [places.summed(part.cases) for part in model.parts]
    counts = hstack([each[:, runs.first :] for each in cases]).astype(narrowest(model.margin.total_cases)).toarray()
    search = CylinderSearch(LlrBounds(cylinders), prefix_sums(counts)[:, :, None], limits, gap)

    progress.update(0.012)
    draws = [part.null(own, table, places.summed) for part, own, table in zip(model.parts, weights, cells, strict=True)]
    draw = draws[0] if len(draws) == 1 else SideBySide(draws)
    progress.update(0.016)
    monte_carlo = replace(monte_carlo, progress=progress.part(0.02, 0.9))
    if simulations and is_sparse(cylinders):
        maxima, promising = sparse_maxima(search.bounds, draw, cells_of(counts), monte_carlo)
    else:
        note_cost(cylinders, monte_carlo)
        maxima, promising = null_maxima(search.bounds, draw, monte_carlo), neighbours.centres
    selecting = replace(monte_carlo, progress=progress.part(0.9, 0.98))
    selection = _selection(search, promising, maxima, reporting, selecting)
    fractions = iter(np.linspace(0.98, 0.99, len(selection.zones) + 1).tolist())

    def cluster(zone: Cylinder, **evidence: Any) -> SpaceTimeCluster:
        progress.update(next(fractions))
        members, periods = np.flatnonzero(np.isin(places.of_row, zone.members)), range(zone.first, zone.stop)
        window = zone.window and zone.window.in_rows(places.first_row)
        return cluster_of(model, members, periods, prospective, direction, window=window, **evidence)

    scan = SpaceTimeScan(
        model=model.margin,
        data=model,
        prospective=prospective,
        longest=runs.longest,
        extra_variance=max(each.extra_variance for each in draws),
        **selection.findings(cluster, direction),
    )
    cautions = (
        *model.cautions,
        *cap_cautions(neighbours.sizes[places.of_row], cap),
        *(network.cautions(len(model)) if network else ()),
        *scan.cautions,
        *model.margin.cautions(scan.significant_labels),
        *time_cautions(scan),
    )
    if simulations and model.overdispersion != "batches":
        significant = selection.zones[: len(scan.significant)]
        doubts = (
            batch_cautions(*own, significant, model.allows_for_batches) for own in zip(cases, weights, strict=True)
        )
        cautions += tuple(islice(chain.from_iterable(doubts), 1))
    progress.update(1)
    return replace(scan, cautions=cautions)


@dataclass(frozen=True, eq=False)
class _Places:
    """The distinct points among the locations, in the canonical order. A list of cases often has far fewer."""

    order: IntArray  # of the locations
    of_row: IntArray  # each location's place
    first_row: IntArray  # each place's first location

    @classmethod
    def of(cls, space: Space, model: SpaceTimeModel, merged: bool) -> _Places:
        order = canonical_order(space, model.margin.sort_keys())
        new = np.append(True, (np.diff(space.xy[order], axis=0) != 0).any(axis=1) | (not merged))
        of_row = np.empty(len(order), dtype=np.int64)
        of_row[order] = new.cumsum() - 1
        return cls(order, of_row, order[new])

    def summed(self, rows: csr_matrix) -> csr_matrix:
        count = len(self.order)
        adding = csr_matrix((np.ones(count), (self.of_row[self.order], np.arange(count))))
        return adding @ rows[self.order]


def _selection(
    search: CylinderSearch, promising: IntArray, maxima: FloatArray, reporting: Reporting, monte_carlo: MonteCarlo
) -> Selection[Cylinder]:
    """`promising` are the centres that may have the likeliest cylinder, or one whose p-value is below 1."""
    neighbours, executor, progress = search.bounds.cylinders.neighbours, monte_carlo.executor, monte_carlo.progress
    everywhere = neighbours.blocks()
    blocks = [some for block in everywhere if len(some := block[np.isin(block, promising)])] or everywhere[:1]
    overall = None
    if reporting.limits:
        free = replace(search, limits=(np.inf, None), overall=True)
        overall = next(free.ranked(np.concatenate(run_tasks(free, blocks, executor, progress.part(0, 0.2)))), None)
    if reporting.overlap == "any" or not len(maxima):
        blocks = everywhere
    else:  # below the least of the replicates' maxima p is 1, and such a cluster is reported only as the likeliest
        search = replace(search, floor=float(maxima.min()))
    job = search.at_other_times if search.gap == 1 else search
    best = np.concatenate(run_tasks(job, blocks, executor, progress.part(0.2, 0.7)))
    if not best["statistic"].any():
        search, blocks = replace(search, floor=0.0, overall=True), everywhere if reporting.limits else blocks
        best = np.concatenate(run_tasks(search, blocks, executor, progress.part(0.7, 0.9)))
    return select(partial(search.candidates, best, progress.part(0.9, 1)), maxima, reporting, overall)
