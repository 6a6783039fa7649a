"""Patterns whose nature is known: for teaching, and for trying a test's power on one's own study area."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import FloatArray, check_choice, check_range
from ..errors import Argument, Caution, InputError
from ..geometry.search import quick_tree
from ..geometry.study_area import StudyArea
from ..limits import MAX_POINTS
from ..montecarlo import SEED, MonteCarlo
from ..progress import SILENT, Progress
from .baseline import Baseline
from .docstrings import documented
from .nulls import Sampler, sampler_of

PROCESSES = {"random": (), "regular": ("min_distance",), "clustered": ("n_clusters", "spread")}  # and their settings
USUAL_GAP = 0.65  # in mean spacings; placing points at random jams at about 0.83
TRIES = 300  # for each point, before giving up
BATCH = 100_000


@documented
@dataclass(frozen=True)
class SimulatedPoints:
    """A simulated pattern, with the settings that were used.

    Attributes
    ----------
    xy : ndarray of shape (count, 2)
        The points.
    study_area : StudyArea
        The area that was filled. Its shapely geometry is `polygon`.
    process : str
        "random", "regular" or "clustered".
    min_distance : float or None
        The least distance between two points, if the pattern is regular.
    n_clusters : int or None
        The number of centres, if the pattern is clustered.
    spread : float or None
        The standard deviation around a centre, if the pattern is clustered.
    $cautions
    """

    xy: FloatArray
    study_area: StudyArea
    process: str
    min_distance: float | None = None
    n_clusters: int | None = None
    spread: float | None = None
    cautions: tuple[Caution, ...] = ()


@documented
def simulate_points(
    study_area: Any,
    count: int,
    process: str = "random",
    *,
    baseline: Baseline | None = None,
    min_distance: float | None = None,
    n_clusters: int | None = None,
    spread: float | None = None,
    seed: int = SEED,
    progress: Progress = SILENT,
) -> SimulatedPoints:
    """Simulate a random, regular or clustered pattern in a study area.

    Parameters
    ----------
    study_area : tuple or shapely polygons
        The area to fill: a rectangle (west, south, east, north), or polygons. Distances are in its units.
    count : int
        The number of points. Exactly this many are made.
    process : {"random", "regular", "clustered"}, default "random"
        "random" places the points independently. "regular" places them one after another, never too near an earlier
        one (sequential inhibition). "clustered" scatters them normally around random centres (a Thomas process).
    baseline : Baseline, optional
        A population. The points, or the centres of the clusters, then fall in proportion to it.
    min_distance : float, optional
        For "regular": the least distance between two points. By default, 0.65 times the root of the area per point.
    n_clusters : int, optional
        For "clustered": the number of centres. By default, half the square root of `count`.
    spread : float, optional
        For "clustered": the standard deviation around a centre. By default, a tenth of the root of the area per centre.
    $seed
    $progress

    Returns
    -------
    SimulatedPoints
        The points, and the settings that were used.

    References
    ----------
    Diggle, Besag and Gleaves (1976) for sequential inhibition, and Thomas (1949) for the clusters.

    Examples
    --------
    >>> simulate_points((0, 0, 100, 100), 50, "regular", min_distance=8).xy.shape
    (50, 2)
    """
    check_choice(process, "process", tuple(PROCESSES))
    check_range(count, "count", 1, MAX_POINTS)
    area = StudyArea.of(study_area)
    sampler = sampler_of(area, baseline.within(area, progress) if baseline else None)
    # A stream of its own, or a test with the same seed would draw this very pattern again.
    generator, _ = next(MonteCarlo(1, seed).batches(1, stream=1)[0].blocks())
    cautions = tuple(_unused_cautions(process, min_distance=min_distance, n_clusters=n_clusters, spread=spread))
    if process == "regular":
        gap = USUAL_GAP * math.sqrt(area.area / count) if min_distance is None else min_distance
        xy = _regular(sampler, area, count, gap, generator, progress)
        return SimulatedPoints(xy, area, process, min_distance=gap, cautions=cautions)
    if process == "clustered":
        n_clusters = max(1, round(math.sqrt(count) / 2)) if n_clusters is None else n_clusters
        check_range(n_clusters, "n_clusters", 1, MAX_POINTS)
        spread = 0.1 * math.sqrt(area.area / n_clusters) if spread is None else spread
        xy = _clustered(sampler.draw(generator, n_clusters), area, count, spread, generator, progress)
        return SimulatedPoints(xy, area, process, n_clusters=n_clusters, spread=spread, cautions=cautions)
    return SimulatedPoints(generator.permutation(sampler.draw(generator, count)), area, process, cautions=cautions)


def _regular(
    sampler: Sampler, area: StudyArea, count: int, gap: float, generator: np.random.Generator, progress: Progress
) -> FloatArray:
    check_range(gap, "min_distance", 0, above=True)
    # No more candidates at a time than could find room, or comparing them with each other would take all the memory.
    batch = int(np.clip(area.area / gap / gap / 4, 50, BATCH))

    def spaced(placed: FloatArray) -> FloatArray:
        candidates = generator.permutation(sampler.draw(generator, batch))
        if len(placed):
            tree = quick_tree(placed)
            progress.check()
            candidates = candidates[np.isinf(tree.query(candidates, distance_upper_bound=gap)[0])]
        if len(candidates) < 2:
            return candidates
        return np.delete(candidates, quick_tree(candidates).query_pairs(gap, output_type="ndarray")[:, 1], axis=0)

    batch = min(batch, max(count, 50))
    xy = _collect(spaced, count, min(TRIES * max(count, 50) // batch, 1000), progress)
    if len(xy) < count:
        raise InputError(
            "Only {placed:,} of {count:,} points found room at least {gap:,.4g} apart. Reduce {distance} or {setting}.",
            placed=len(xy),
            count=count,
            gap=gap,
            distance=Argument("min_distance"),
            setting=Argument("count"),
        )
    return xy


def _clustered(
    centres: FloatArray, area: StudyArea, count: int, spread: float, generator: np.random.Generator, progress: Progress
) -> FloatArray:
    check_range(spread, "spread", 0, above=True)
    batch = min(max(count, 1000), BATCH)

    def inside(placed: FloatArray) -> FloatArray:
        candidates = centres[generator.integers(len(centres), size=batch)] + generator.normal(0, spread, (batch, 2))
        return candidates[area.contains(candidates)]

    xy = _collect(inside, count, TRIES * -(-count // batch), progress)
    if len(xy) < count:
        raise InputError(
            "With a spread of {spread:,.4g} nearly every point falls outside the study area. Reduce {setting}.",
            spread=spread,
            setting=Argument("spread"),
        )
    return xy


def _collect(propose: Callable[[FloatArray], FloatArray], count: int, rounds: int, progress: Progress) -> FloatArray:
    """Adds what `propose(placed)` returns until there are `count` points, or the rounds left cannot supply them."""
    placed = np.empty((0, 2))
    for left in range(rounds, 0, -1):
        progress.update(len(placed) / count)
        new = propose(placed)
        placed = np.concatenate([placed, new])[:count]
        if len(placed) == count or len(placed) + (len(new) + 3) * left < count:
            break
    return placed


def _unused_cautions(process: str, **settings: float | None) -> Iterator[Caution]:
    for name, value in settings.items():
        if value is not None and name not in PROCESSES[process]:
            yield Caution("{setting} was not used: it belongs to another kind of pattern.", setting=Argument(name))
