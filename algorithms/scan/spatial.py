"""The circular and the elliptic scan."""

from __future__ import annotations

from concurrent.futures import Executor
from functools import partial

from numpy.typing import ArrayLike

from ..arrays import check_range
from ..geometry.distance import Space
from ..limits import check_locations
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from .clusters import canonical_order, cap_cautions, conclude, size_cap
from .docstrings import documented
from .models import Criterion, Model
from .neighbours import Neighbours, grid_of
from .observed import Observed
from .results import Scan
from .search import search
from .selection import Reporting, select
from .windows import CIRCLE, ELLIPSES, Shape


@documented
def circular_scan(
    xy: ArrayLike,
    model: Model,
    *,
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
    overlap: str = "none",
    alpha: float = 0.05,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> Scan:
    """Kulldorff's scan: finds the circles in which the data stand out most, and tests them by simulation.

    Parameters
    ----------
    $xy
    $model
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
    $overlap
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    Scan
        The clusters, most likely first, with their p-values.

    References
    ----------
    Kulldorff (1997), A spatial scan statistic, Communications in Statistics: Theory and Methods 26, 1481-1496.

    Examples
    --------
    >>> from hotspotstats.algorithms.scan import Poisson
    >>> xy = [(0, 0), (1, 0), (3, 0), (6, 0), (10, 0), (15, 0)]
    >>> cluster = circular_scan(xy, Poisson([30, 28, 9, 11, 10, 8], population=[1000] * 6)).clusters[0]
    >>> cluster.members.tolist(), round(cluster.relative_risk, 2), cluster.p_value
    ([0, 1], 3.05, 0.001)
    """
    return _scan(
        Space.of(xy, geographic),
        grid_of(centres, geographic),
        model,
        (CIRCLE,),
        0.0,
        (max_population, max_radius),
        Criterion(direction, min_cases, min_risk, max_low_risk),
        Reporting(max_clusters, overlap, alpha, max_reported, max_reported_radius),
        MonteCarlo(simulations, seed, executor, progress),
    )


@documented
def elliptic_scan(
    xy: ArrayLike,
    model: Model,
    *,
    penalty: float = 0.5,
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
    overlap: str = "none",
    alpha: float = 0.05,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> Scan:
    """The scan with ellipses of 46 shapes and angles as well as circles.

    Parameters
    ----------
    $xy
    $model
    $penalty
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
    $overlap
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    Scan
        The clusters, most likely first, with their p-values.

    References
    ----------
    Kulldorff and others (2006), An elliptic spatial scan statistic, Statistics in Medicine 25, 3929-3943.

    Examples
    --------
    >>> from hotspotstats.algorithms.scan import Poisson
    >>> xy = [(x, y) for y in range(5) for x in range(5)]
    >>> cases = [30 if y == 2 else 10 for x, y in xy]
    >>> cluster = elliptic_scan(xy, Poisson(cases, population=[1000] * 25), simulations=99).clusters[0]
    >>> cluster.members.tolist(), cluster.window.angle
    ([10, 11, 12, 13, 14], 0.0)
    """
    check_range(penalty, "penalty", 0, 100)
    return _scan(
        Space.of(xy, geographic),
        grid_of(centres, geographic),
        model,
        ELLIPSES,
        penalty,
        (max_population, max_radius),
        Criterion(direction, min_cases, min_risk, max_low_risk),
        Reporting(max_clusters, overlap, alpha, max_reported, max_reported_radius),
        MonteCarlo(simulations, seed, executor, progress),
    )


def _scan(
    space: Space,
    grid: Space | None,
    model: Model,
    shapes: tuple[Shape, ...],
    penalty: float,
    limits: tuple[float, float | None],
    criterion: Criterion,
    reporting: Reporting,
    monte_carlo: MonteCarlo,
) -> Scan:
    max_population, max_radius = limits
    check_locations(len(space))
    cap = size_cap(model, max_population)
    reported_cap = size_cap(model, reporting.max_reported, "max_reported")
    if max_radius is not None:
        check_range(max_radius, "max_radius", 0)
    model.check(criterion)
    order = canonical_order(space, model.sort_keys())
    ordered = model.take(order)
    monte_carlo.progress.check()
    neighbours = Neighbours(space.take(order), ordered.size, cap, max_radius, shapes, grid)
    narrower = [(reported_cap, reporting.max_reported_radius)] if reporting.limits else []
    observed = Observed(neighbours, ordered, criterion, penalty, [(cap, None), *narrower])
    best, maxima = search(observed, monte_carlo)
    overall = next(observed.zones(best[:, 0], "none", monte_carlo.progress, ()), None) if narrower else None
    candidates = partial(observed.zones, best[:, -1], reporting.overlap, monte_carlo.progress)
    selection = select(candidates, maxima, reporting, overall)
    return conclude(model, order, selection, criterion.direction, cap_cautions(model.size, cap))
