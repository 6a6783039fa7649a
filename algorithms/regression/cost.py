"""What a local regression will cost: its memory, its time, and each stage's share of the progress bar."""

from __future__ import annotations

import time
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ..errors import InputError
from ..estimates import announce
from ..limits import MAX_REGRESSION_BYTES
from ..montecarlo import MonteCarlo
from ..parallel import worker_count
from ..progress import Progress
from ..weights.kernels import TILE_FITS
from .bandwidth import USUAL_REFINEMENTS, every_bandwidth
from .surface import TASK_PAIRS, LocalFits, tasks_for

FEWEST_TIMED = 101  # locations; with fewer, the pace of the progress bar gives a better estimate
TILE_OVERHEAD = 250  # a tile's fixed cost, in rows
FINAL_COST = (3, 9)  # of the final fits and their errors, in fits of the search: without and with extra parameters
PERMUTATION_COST = (0.25, 0.5)  # of each bandwidth of the grid in a permutation, likewise
RESAMPLE_COST = 0.7


@dataclass(frozen=True)
class Stages:
    theta: Progress
    search: Progress
    final: Progress
    bootstrap: Progress
    test: Progress


def plan_run(
    fits: LocalFits, grid: list[float] | None, bootstraps: int, theta: bool, monte_carlo: MonteCarlo
) -> Stages:
    """Refuses a run that needs too much memory, and announces a long one. `fits` has the widest bandwidth."""
    progress, bandwidths, extras = monte_carlo.progress, grid or [fits.bandwidth], bool(fits.family.extras)
    _check_memory(fits, bootstraps)
    sizes = [_cost(fits, bandwidth) for bandwidth in bandwidths]
    likely = len(sizes) // 2
    trials = max(len(every_bandwidth(fits, grid)), USUAL_REFINEMENTS) if grid else 0
    costs = [
        theta * (sum(sizes) + sizes[-1]),
        sum(sizes) + trials * sizes[likely] if grid else 0,
        FINAL_COST[extras] * sizes[likely],
        RESAMPLE_COST * bootstraps * sizes[likely],
        (PERMUTATION_COST[extras] * monte_carlo.simulations + 1) * sum(sizes) if monte_carlo.simulations else 0,
    ]
    if progress.log is not None and len(fits.family.frame) >= FEWEST_TIMED:
        workers = worker_count(monte_carlo.executor, memory(fits, 0, 1))
        pace = _seconds_per_cost(replace(fits, bandwidth=bandwidths[likely]), progress.part(0, 0))
        needed = memory(fits, bootstraps, workers)
        announce(progress, sum(costs) * pace / workers, needed, "simulations" if monte_carlo.simulations else None)
    edges = np.cumsum([0, *costs]) / sum(costs)
    return Stages(*(progress.part(start, stop) for start, stop in pairwise(edges.tolist())))


def _cost(fits: LocalFits, bandwidth: float) -> int:
    return len(fits.weighting.groups) * (fits.weighting.rows_per_tile(bandwidth) + TILE_OVERHEAD)


def _seconds_per_cost(fits: LocalFits, progress: Progress) -> float:
    """Times one task, since the family, the counts and the machine all matter."""
    tasks = tasks_for(fits.weighting, fits.bandwidth)
    task, began = tasks[len(tasks) // 2], time.perf_counter()
    fits(task, progress)
    return (time.perf_counter() - began) * len(fits.weighting.groups) / len(task) / _cost(fits, fits.bandwidth)


def memory(fits: LocalFits, bootstraps: int, threads: int) -> float:
    """Bytes: each thread's weights and products of predictors, and the results that are kept for every location."""
    family, rows = fits.family, fits.weighting.rows_per_tile(fits.bandwidth)
    terms, tiles = family.frame.design.shape[1], min(len(fits.weighting.groups), TASK_PAIRS / (TILE_FITS * rows))
    per_row = 4 * TILE_FITS + terms * (terms + 5) + 200 * family.extras
    task = max(tiles, 1) * (rows * per_row + 12 * TILE_FITS * family.size**2)
    kept = len(family.frame) * (family.size * (40 + (120 if bootstraps else 0)) + 60)
    return 8.0 * (threads * task + kept)


def _check_memory(fits: LocalFits, bootstraps: int) -> None:
    if (needed := memory(fits, bootstraps, 1)) > MAX_REGRESSION_BYTES:
        raise InputError(
            "This run would need about {needed:,.0f} GB of memory, and the limit is {limit:,.0f} GB. Use fewer "
            "predictors and categories, or a narrower bandwidth.",
            needed=np.ceil(needed / 1e9),
            limit=MAX_REGRESSION_BYTES / 1e9,
        )
