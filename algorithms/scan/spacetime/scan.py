"""The space-time scan."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray, check_choice, check_range
from ...geometry.distance import Space
from ...limits import check_space_time_cells
from ...montecarlo import SEED, SIMULATIONS, MonteCarlo, upper_p_value
from ...parallel import run_tasks
from ...progress import SILENT, Progress
from ..clusters import canonical_order, cap_cautions, size_cap
from ..models import Criterion
from ..neighbours import Neighbours, grid_of
from ..selection import Reporting, simulation_cautions
from ..windows import CIRCLE, ELLIPSES
from .baseline import Baseline
from .batches import batch_cautions
from .cylinders import Cylinders, Runs, accumulated, exactly_summable
from .draws import cells_of
from .models import SpaceTimeModel
from .null import note_cost, null_maxima
from .observed import Cylinder, CylinderSearch
from .results import SpaceTimeScan, cluster_of, time_cautions
from .sparse import is_sparse, sparse_maxima
from .walk import Bounds, narrowest

WINDOWS = {"circle": (CIRCLE,), "ellipse": ELLIPSES}
OVERLAPS = ("none", "centres", "time", "satscan", "satscan_centres")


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
    direction: str = "high",
    max_population: float = 50,
    max_radius: float | None = None,
    max_reported: float | None = None,
    min_cases: int = 2,
    max_clusters: int = 20,
    overlap: str = "none",
    alpha: float = 0.05,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> SpaceTimeScan:
    """The places and times in which the `model`'s cases stand out most (Kulldorff and others, 1998; Kulldorff, 2001).

    A cluster is a circle or an ellipse (`window`) for up to `max_duration_units` periods or, without that,
    `max_duration` percent of them. If `prospective`, it lasts to the end. The other arguments are `elliptic_scan`'s,
    but `overlap` may also be "time": the likeliest of all clusters that share no location at the same time. "satscan"
    and "satscan_centres" are "none" and "centres" as SaTScan 10.3 has them, allowing clusters at other times.

    >>> from hotspotstats.algorithms.scan.spacetime import SpaceTimePermutation, Tally
    >>> days = [f"2024-03-{day:02}" for day in range(1, 21)]
    >>> cases = Tally([0] * 20 + [1] * 20 + [2] * 20, days * 3, [2] * 58 + [12, 15])
    >>> model = SpaceTimePermutation(cases, cases.periods("day"))
    >>> cluster = spacetime_scan([(0, 0), (5, 0), (9, 0)], model, prospective=True).clusters[0]
    >>> cluster.members.tolist(), str(cluster.start_date), cluster.observed
    ([2], '2024-03-19', 27.0)
    """
    check_choice(window, "window", tuple(WINDOWS))
    check_choice(overlap, "overlap", OVERLAPS)
    check_range(penalty, "penalty", 0, 100)
    if max_radius is not None:
        check_range(max_radius, "max_radius", 0)
    criterion, reporting = Criterion(direction, min_cases), Reporting(max_clusters, "none", alpha)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress)
    runs = Runs.of(model.periods, min_duration_units, max_duration, max_duration_units, prospective)
    cap = size_cap(model.margin, max_population)
    reported_cap = cap if max_reported is None else size_cap(model.margin, max_reported, "max_reported")

    places = _Places.of(Space.of(xy, geographic), model)
    check_space_time_cells(len(places.space), len(model.periods) - runs.first)
    weights = Baseline(places.summed(model.weights.places), model.weights.times)
    cells = (weights.places @ weights.times[:, runs.first :]).toarray()
    grid = grid_of(centres, geographic)
    neighbours = Neighbours(places.space, weights.by_location(), cap, max_radius, WINDOWS[window], grid)
    cylinders = Cylinders(neighbours, runs, model, criterion, penalty, exactly_summable(accumulated(cells)))
    cases = places.summed(model.cases)
    counts = cases[:, runs.first :].astype(narrowest(model.margin.total_response)).toarray()
    search = CylinderSearch(Bounds(cylinders), accumulated(counts)[:, :, None], reported_cap)

    draw = model.null(weights, cells)
    monte_carlo = replace(monte_carlo, progress=progress.part(0, 0.9))
    if simulations and is_sparse(cylinders):
        maxima, promising = sparse_maxima(search.bounds, draw, cells_of(counts), monte_carlo)
    else:
        note_cost(cylinders, monte_carlo)
        maxima, promising = null_maxima(search.bounds, draw, monte_carlo), neighbours.centres
    chosen = _reported(search, promising, maxima, overlap, reporting.max_clusters, executor, progress.part(0.9, 1))

    scan = SpaceTimeScan(
        model=model.margin,
        data=model,
        clusters=tuple(cluster_of(places.in_rows(each), model, maxima, direction, prospective) for each in chosen),
        null_maxima=maxima,
        direction=direction,
        alpha=alpha,
        prospective=prospective,
        longest=runs.longest,
        extra_variance=getattr(draw, "extra_variance", 0.0),
    )
    cautions = (
        *model.cautions,
        *cap_cautions(neighbours.sizes[places.of_row], cap),
        *simulation_cautions(simulations, alpha),
        *model.margin.cautions(scan.significant_labels),
        *time_cautions(scan),
        *(batch_cautions(cases, weights, chosen[: len(scan.significant)]) if simulations else ()),
    )
    progress.update(1)
    return replace(scan, cautions=cautions)


@dataclass(frozen=True, eq=False)
class _Places:
    """The distinct points among the locations, in the canonical order. A list of cases often has far fewer."""

    space: Space
    order: IntArray  # of the locations
    of_row: IntArray  # each location's place
    first_row: IntArray  # each place's first location

    @classmethod
    def of(cls, space: Space, model: SpaceTimeModel) -> _Places:
        order = canonical_order(space, model.margin.sort_keys())
        new = np.append(True, (np.diff(space.xy[order], axis=0) != 0).any(axis=1))
        of_row = np.empty(len(order), dtype=np.int64)
        of_row[order] = new.cumsum() - 1
        return cls(space.take(order[new]), order, of_row, order[new])

    def summed(self, rows: csr_matrix) -> csr_matrix:
        count = len(self.order)
        adding = csr_matrix((np.ones(count), (self.of_row[self.order], np.arange(count))))
        return adding @ rows[self.order]

    def in_rows(self, cylinder: Cylinder) -> Cylinder:
        members = np.flatnonzero(np.isin(self.of_row, cylinder.members))
        return replace(cylinder, members=members, window=cylinder.window and cylinder.window.in_rows(self.first_row))


def _reported(
    search: CylinderSearch,
    promising: IntArray,
    maxima: FloatArray,
    overlap: str,
    most: int,
    executor: Executor | None,
    progress: Progress,
) -> list[Cylinder]:
    # Below the least of the replicates' maxima p is 1, and such a cluster is reported only if it is the likeliest.
    search = replace(search, floor=float(maxima.min()) if len(maxima) else 0.0)
    blocks = search.bounds.cylinders.neighbours.blocks()
    job = search.at_other_times if overlap.startswith("satscan") else search
    wanted = [some for block in blocks if len(some := block[np.isin(block, promising)])] or blocks[:1]
    best = np.concatenate(run_tasks(job, wanted, executor, progress.part(0, 0.6)))
    if not best["statistic"].any():
        search, most = replace(search, floor=0.0, overall=True), 1
        best = np.concatenate(run_tasks(search, blocks, executor, replace(progress, report=None)))
    if overlap == "time":
        return search.disjoint(best, maxima, most, progress.part(0.6, 1))
    return _apart(search, best, maxima, overlap, most, progress)


def _apart(
    search: CylinderSearch, best: AnyArray, maxima: FloatArray, overlap: str, most: int, progress: Progress
) -> list[Cylinder]:
    """Each candidate in turn, unless a likelier one is in its way."""
    neighbours = search.bounds.cylinders.neighbours

    def in_the_way(likelier: Cylinder, other: Cylinder) -> bool:
        if overlap.startswith("satscan") and not likelier.meets(other.first, other.stop, gap=1):
            return False
        if overlap.endswith("centres") and likelier.window and other.window:
            return bool(neighbours.within(likelier.window, likelier.members, np.array([other.window.centre]))[0])
        return bool(np.isin(other.members, likelier.members, assume_unique=True).any())

    chosen: list[Cylinder] = []
    for cylinder in search.ranked(best):
        progress.check()
        if len(chosen) == most or (chosen and upper_p_value(cylinder.statistic, maxima) == 1):
            break
        if not any(in_the_way(likelier, cylinder) for likelier in chosen):
            chosen.append(cylinder)
    return chosen
