"""The circular and the elliptic scan."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from numpy.typing import ArrayLike

from ..arrays import check_optional, check_range
from ..errors import Argument, InputError
from ..geometry.distance import Space
from ..limits import check_locations
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from .clusters import canonical_order, cap_cautions, conclude, size_cap
from .docstrings import documented
from .gini import Candidates, Gini, select_by_gini
from .iterative import iterate
from .models import Criterion, Model
from .neighbours import grid_of
from .network import Network, neighbours_of
from .observed import Observed
from .results import Scan
from .search import PLANNED, search
from .selection import Reporting, select
from .windows import CIRCLE, ELLIPSES, Shape


@documented
def circular_scan(
    xy: ArrayLike,
    model: Model,
    *,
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
    gini: bool | Gini = False,
    iterative: bool = False,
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
    $network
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
    $gini
    $iterative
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
    return _Analysis(
        Space.of(xy, geographic),
        grid_of(centres, geographic),
        max_population,
        max_radius,
        Criterion(direction, min_cases, min_risk, max_low_risk),
        Reporting(max_clusters, overlap, alpha, max_reported, max_reported_radius),
        Gini() if gini is True else gini or None,
        network=network,
    ).run(model, iterative, MonteCarlo(simulations, seed, executor, progress))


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
    gini: bool | Gini = False,
    iterative: bool = False,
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
    $gini
    $iterative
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
    return _Analysis(
        Space.of(xy, geographic),
        grid_of(centres, geographic),
        max_population,
        max_radius,
        Criterion(direction, min_cases, min_risk, max_low_risk),
        Reporting(max_clusters, overlap, alpha, max_reported, max_reported_radius),
        Gini() if gini is True else gini or None,
        ELLIPSES,
        penalty,
    ).run(model, iterative, MonteCarlo(simulations, seed, executor, progress))


@dataclass(frozen=True, eq=False)
class _Analysis:
    """All of a scan but its data."""

    space: Space
    grid: Space | None
    max_population: float
    max_radius: float | None
    criterion: Criterion
    reporting: Reporting
    gini: Gini | None
    shapes: tuple[Shape, ...] = (CIRCLE,)
    penalty: float = 0.0
    network: Network | None = None

    def run(self, model: Model, iterative: bool, monte_carlo: MonteCarlo) -> Scan:
        check_locations(len(self.space))
        check_optional(self.max_radius, "max_radius", 0)
        model.check(self.criterion)
        if self.gini and (iterative or not model.counts):
            raise InputError(
                "{gini} needs the Poisson or the Bernoulli model, without {iterative}. Change one of these settings.",
                gini=Argument("gini"),
                iterative=Argument("iterative"),
            )
        if not model.directed and self.criterion.direction != "high":
            return replace(self, criterion=replace(self.criterion, direction="high")).run(model, iterative, monte_carlo)
        if iterative:
            return iterate(partial(self._once, only_first=True), model, self.reporting, monte_carlo)
        return self._once(model, monte_carlo)

    def _once(self, model: Model, monte_carlo: MonteCarlo, only_first: bool = False) -> Scan:
        reporting, cap = self.reporting, size_cap(model, self.max_population)
        largest = min(self.max_population, 100 if reporting.max_reported is None else reporting.max_reported)
        reported = [reporting.max_reported] * bool(reporting.limits)
        sizes = self.gini.within(largest) if self.gini else []
        limits = [
            (size_cap(model, each, "max_reported"), reporting.max_reported_radius) for each in (*reported, *sizes)
        ]
        order = canonical_order(self.space, model.sort_keys())
        ordered = model.take(order)
        monte_carlo.progress.update(PLANNED / 4)
        windows = cap, self.max_radius, self.shapes, self.grid, self.network
        neighbours = neighbours_of(self.space, order, ordered.size, *windows)
        observed = Observed(neighbours, ordered, self.criterion, self.penalty, [(cap, None), *limits])
        best, maxima = search(observed, monte_carlo)

        def candidates(column: int, overlap: str = "none") -> Candidates:
            return partial(observed.zones, best[:, column], overlap, monte_carlo.progress)

        overall = next(iter(candidates(0)(())), None) if reported else None
        usual = candidates(len(reported), reporting.overlap)
        selection = select((lambda _: islice(usual(()), 1)) if only_first else usual, maxima, reporting, overall)
        coefficients: dict[float, float] = {}
        if self.gini:
            by_size = {size: candidates(column) for column, size in enumerate(sizes, 1 + len(reported))}
            selection, coefficients = select_by_gini(self.gini, selection, by_size, *ordered.location_values())
        cautions = [*cap_cautions(model.size, cap), *(self.network.cautions(len(model)) if self.network else ())]
        scan = conclude(model, order, selection, self.criterion.direction, cautions)
        return replace(scan, gini_coefficients=coefficients)
