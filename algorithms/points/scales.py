"""The quadrat test on finer and finer grids, to show the scale of a pattern."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray, check_range
from ..errors import Caution, InputError, Message
from ..geometry.grid import make_grid
from ..limits import MAX_DIVISIONS
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from .baseline import Baseline
from .docstrings import documented
from .pattern import one_pattern
from .quadrats import QuadratTest, coincident_cautions, quadrat_test_on, small_cell_cautions
from .significance import ALPHA, check_alpha, envelope, simulation_cautions, too_few


@dataclass(frozen=True)
class ExponentialFit:
    """ln VMR = ln a + b x quadrats, by least squares."""

    a: float
    b: float
    r_squared: float

    @classmethod
    def of(cls, n_quadrats: ArrayLike, variance_to_mean: FloatArray) -> ExponentialFit:
        """Grids with a ratio of 0 have no logarithm and are passed over. NaN without two sizes of grid."""
        usable = variance_to_mean > 1e-12
        x, y = np.asarray(n_quadrats, dtype=np.float64)[usable], np.log(variance_to_mean[usable])
        if len(np.unique(x)) < 2:
            return cls(np.nan, np.nan, np.nan)
        slope, intercept = np.polyfit(x, y, 1)
        explained = np.corrcoef(x, y)[0, 1] ** 2 if np.ptp(y) > 1e-12 else np.nan
        return cls(float(np.exp(intercept)), float(slope), float(explained))

    def __call__(self, n_quadrats: ArrayLike) -> FloatArray:
        return self.a * np.exp(self.b * np.asarray(n_quadrats))


@documented
@dataclass(frozen=True)
class QuadratScales:
    """The quadrat tests of one pattern on a series of grids.

    Attributes
    ----------
    divisions : ndarray of int
        The number of cells along each side of each grid.
    tests : tuple of QuadratTest
        The test on each grid.
    alpha : float
        The significance level of the verdict.
    $cautions
    n_quadrats : ndarray of int
        The number of cells that were tested in each grid.
    variance_to_mean : ndarray
        The variance-to-mean ratio on each grid.
    fit : ExponentialFit
        The curve ratio = `a` exp(`b` x cells), fitted to the logarithms of the ratios, with its `r_squared`.
    pattern : str or None
        The verdict over all the grids: "clustered", "random" or "regular".
    """

    divisions: IntArray
    tests: tuple[QuadratTest, ...]
    alpha: float
    cautions: tuple[Caution, ...]

    @property
    def n_quadrats(self) -> IntArray:
        return np.array([len(test.grid) for test in self.tests], dtype=np.int64)

    @property
    def cell_area(self) -> FloatArray:
        """The area of a whole cell of each grid."""
        return np.array([test.grid.lattice.cell_area for test in self.tests])

    @property
    def variance_to_mean(self) -> FloatArray:
        return np.array([test.variance_to_mean for test in self.tests])

    @property
    def envelope(self) -> tuple[FloatArray, FloatArray]:
        """The lowest and highest ratios that are not significant, for each grid on its own."""
        return envelope(np.column_stack([test.replicates / test.df for test in self.tests]), self.alpha)

    @property
    def fit(self) -> ExponentialFit:
        return ExponentialFit.of(self.n_quadrats, self.variance_to_mean)

    @property
    def strongest(self) -> QuadratTest:
        """The test with the smallest p-value; among equals, the one furthest from chance by its Z."""
        return min(self.tests, key=lambda test: (test.tails.p_value, -abs(test.z)))

    @property
    def p_overall(self) -> float:
        """The smallest p-value, allowing for the number of grids (Bonferroni)."""
        return min(1.0, self.strongest.tails.p_value * len(self.tests))

    @property
    def pattern(self) -> str | None:
        return self.strongest.pattern if self.p_overall <= self.alpha else "random"


@documented
def quadrat_scales(
    xy: ArrayLike,
    study_area: Any = None,
    *,
    counts: ArrayLike | None = None,
    baseline: Baseline | None = None,
    min_divisions: int = 2,
    max_divisions: int = 20,
    cell_shape: str = "rectangle",
    alpha: float = ALPHA,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> QuadratScales:
    """Repeat `quadrat_test` on finer and finer grids, to show at what scale the points are clustered.

    Parameters
    ----------
    $xy
    $study_area
    $counts
    $baseline
    min_divisions : int, default 2
        The number of cells along each side of the coarsest grid.
    max_divisions : int, default 20
        The same for the finest grid. Every number in between is tested too.
    $cell_shape
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    QuadratScales
        The test on each grid, and the verdict over all of them.

    References
    ----------
    Aidi (2013), whose worked examples the tests reproduce.

    Examples
    --------
    >>> corner = np.random.default_rng(1).random((40, 2))
    >>> scales = quadrat_scales(corner, (0, 0, 2, 2), max_divisions=4)
    >>> scales.n_quadrats.tolist(), scales.pattern
    ([4, 9, 16], 'clustered')
    """
    check_alpha(alpha)
    check_range(min_divisions, "min_divisions", 2, MAX_DIVISIONS)
    check_range(max_divisions, "max_divisions", min_divisions, MAX_DIVISIONS)
    monte_carlo = MonteCarlo(simulations, seed, executor)
    pattern, area, cautions = one_pattern(xy, counts, study_area, progress.part(0, 0))
    people = baseline.within(area, progress) if baseline else None
    divisions = np.arange(min_divisions, max_divisions + 1, dtype=np.int64)
    marks = np.append(0, np.cumsum(divisions**2)) / (divisions**2).sum()
    tests: list[QuadratTest] = []
    for index, side in enumerate(divisions.tolist()):
        step = progress.part(marks[index], marks[index + 1])
        try:
            grid = make_grid(area, len(pattern), side, side, None, cell_shape, step.part(0, 0.1))
            simulating = replace(monte_carlo, progress=step.part(0.2, 1))
            tests.append(quadrat_test_on(grid, pattern, people, alpha, simulating, step.part(0.1, 0.2)))
        except InputError as error:
            reason = Message(error.template, **error.parts)
            raise InputError("On the grid of {side} by {side} cells: {reason}", side=side, reason=reason) from None
    # Each kind of caution is given once, for the finest grid that raises it.
    cautions += {caution.template: caution for test in tests for caution in test.cautions}.values()
    cautions += [*coincident_cautions(pattern, people), *small_cell_cautions(tests[-1])]
    cautions += [*simulation_cautions(simulations, alpha), *_overall_cautions(simulations, alpha, len(tests))]
    return QuadratScales(divisions, tuple(tests), alpha, tuple(cautions))


def _overall_cautions(simulations: int, alpha: float, grids: int) -> Iterator[Caution]:
    if too_few(simulations, alpha / grids) and not too_few(simulations, alpha):
        yield Caution(
            "{count} simulations can test each grid, but not {grids} grids together, so the overall verdict cannot be "
            "significant. Use at least {needed:,} simulations, or fewer grids.",
            count=simulations,
            grids=grids,
            needed=int(np.ceil(2 * grids / alpha)) - 1,
        )
