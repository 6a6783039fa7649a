"""The Clark-Evans test: are points nearer to each other, or further apart, than chance would put them?"""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray, check_choice
from ..errors import Argument, Caution, InputError
from ..geometry.study_area import StudyArea
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from .baseline import Baseline
from .distances import Metric, ToDegrees
from .docstrings import documented
from .g_function import GEstimator, GFunction
from .nulls import NullProcess, null_process, simulate
from .pattern import one_pattern
from .significance import ALPHA, TailAreas, check_alpha, simulation_cautions


@documented
@dataclass(frozen=True)
class NearestNeighbour:
    """The distance from each point to the nearest other, and the test of their mean.

    Attributes
    ----------
    distances : ndarray
        For each input row, the distance to the nearest other point. It is NaN for a row that was not analysed.
    neighbours : ndarray of int
        For each input row, the row of that point. It is -1 for a row that was not analysed.
    n_points : int
        The number of incidents that were analysed.
    study_area : StudyArea
        The area that was used. Its shapely geometry is `polygon`.
    observed : float
        The mean of the nearest distances.
    expected, standard_error : float
        That mean in a random pattern, and its standard error: by formula or, with a baseline, from the `replicates`.
    z : float
        `observed` less `expected`, in standard errors.
    replicates : ndarray
        The mean distance in each simulation.
    p_simulated : float
        The two-sided p-value from the `replicates`.
    $curve
    $has_baseline
    alpha : float
        The significance level of the verdict.
    $cautions
    pattern : str or None
        The verdict: "clustered", "random" or "regular".
    """

    distances: FloatArray
    neighbours: IntArray
    n_points: int
    study_area: StudyArea
    observed: float
    expected: float
    standard_error: float
    replicates: FloatArray
    curve: GFunction
    has_baseline: bool
    alpha: float
    cautions: tuple[Caution, ...]

    @property
    def ratio(self) -> float:
        """`observed` over `expected`: 1 for a random pattern, less for a clustered one, more for a regular one."""
        return self.observed / self.expected if self.expected > 0 else math.nan

    @property
    def z(self) -> float:
        return (self.observed - self.expected) / self.standard_error if self.standard_error > 0 else math.nan

    @property
    def p_value(self) -> float:
        """The two-sided p-value of `z`, from the normal distribution."""
        return TailAreas.normal(self.z).p_value

    @property
    def p_simulated(self) -> float:
        return TailAreas.simulated(self.observed, self.replicates).p_value

    @property
    def tails(self) -> TailAreas:
        """The one-sided p-values on which the verdict rests: the simulated ones, if there was a simulation."""
        return TailAreas.simulated(self.observed, self.replicates) if len(self.replicates) else TailAreas.normal(self.z)

    @property
    def pattern(self) -> str | None:
        return self.tails.verdict(self.alpha, "clustered", "random", "regular")


@documented
def nearest_neighbour(
    xy: ArrayLike,
    study_area: Any = None,
    *,
    counts: ArrayLike | None = None,
    baseline: Baseline | None = None,
    correction: str = "none",
    to_degrees: ToDegrees | None = None,
    alpha: float = ALPHA,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> NearestNeighbour:
    """Test whether points are nearer to each other, or further apart, than chance would put them.

    Parameters
    ----------
    $xy
    $study_area
    $counts
    $baseline
    correction : {"none", "donnelly"}, default "none"
        Whether the formula for the expected distance allows for the edges. The simulation always does.
    $to_degrees
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    NearestNeighbour
        The nearest distances, the Clark-Evans ratio and its tests.

    References
    ----------
    Clark and Evans (1954), and Donnelly (1978) for the edge correction.

    Examples
    --------
    >>> orchard = [(x + 0.5, y + 0.5) for x in range(6) for y in range(6)]
    >>> test = nearest_neighbour(orchard, (0, 0, 6, 6))
    >>> test.observed, test.ratio, test.pattern
    (1.0, 2.0, 'regular')
    """
    check_alpha(alpha)
    check_choice(correction, "correction", ("none", "donnelly"))
    monte_carlo = MonteCarlo(simulations, seed, executor, progress.part(0.02, 1))
    if baseline and simulations < 2:
        raise InputError(
            "No formula gives the distances to expect in a baseline population. Set {setting} to 999.",
            setting=Argument("simulations"),
        )
    pattern, area, cautions = one_pattern(xy, counts, study_area, progress.part(0, 0.004))
    pattern, null, more = null_process(pattern, area, baseline.within(area, progress) if baseline else None, progress)
    metric, n = Metric(to_degrees), len(pattern)
    distances, neighbours = metric.nearest(pattern.xy, None, progress.part(0.004, 0.02))

    expected, standard_error = (_donnelly if correction == "donnelly" else _clark_evans)(n, area)
    estimator = GEstimator.for_distances(distances, 0.5 * math.sqrt(area.area / n))
    rows = simulate(monte_carlo, partial(_replicates, null, metric, estimator), n)
    replicates, curve = estimator.results(distances, rows, alpha)
    if baseline:
        expected, standard_error = float(replicates.mean()), float(replicates.std(ddof=1))
    else:
        cautions += _edge_cautions(correction, area, simulations)
    cautions += more
    return NearestNeighbour(
        distances=pattern.by_row(distances, np.nan),
        neighbours=pattern.by_row(pattern.rows[neighbours], -1),
        n_points=n,
        study_area=area,
        observed=float(distances.mean()),
        expected=expected,
        standard_error=standard_error,
        replicates=replicates,
        curve=curve,
        has_baseline=baseline is not None,
        alpha=alpha,
        cautions=(*cautions, *simulation_cautions(simulations, alpha)),
    )


def _replicates(
    null: NullProcess,
    metric: Metric,
    estimator: GEstimator,
    generator: np.random.Generator,
    count: int,
    progress: Progress,
) -> FloatArray:
    return np.array([estimator(metric.distances(null.draw(generator), None, progress)) for _ in range(count)])


def _clark_evans(n: int, area: StudyArea) -> tuple[float, float]:
    """The mean distance on an unbounded plane, and its standard error."""
    density = n / area.area
    return 0.5 / math.sqrt(density), math.sqrt((4 - math.pi) / (4 * math.pi * n * density))


def _donnelly(n: int, area: StudyArea) -> tuple[float, float]:
    size, perimeter = area.area, area.perimeter
    mean = 0.5 * math.sqrt(size / n) + (0.0514 + 0.0412 / math.sqrt(n)) * perimeter / n
    return mean, math.sqrt(0.0703 * size / n**2 + 0.037 * perimeter * math.sqrt(size / n**5))


def _edge_cautions(correction: str, area: StudyArea, simulations: int) -> Iterator[Caution]:
    if correction == "donnelly" and area.perimeter > 6 * math.sqrt(area.area):
        yield Caution(
            "Donnelly's correction was made for compact areas with a simple outline, and this one is long or "
            "ragged. Rely on the simulated p-value, not on the ratio and Z."
        )
    if correction == "none" and simulations == 0:
        yield Caution(
            "Without simulations or an edge correction the test leans towards a verdict of regular, because "
            "points near the boundary have fewer neighbours. Set {setting} to 999.",
            setting=Argument("simulations"),
        )
