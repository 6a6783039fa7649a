"""The quadrat test: do counts in cells vary more, or less, than chance would make them?"""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..arrays import FloatArray, IntArray
from ..errors import Argument, Caution
from ..geometry.grid import Grid, make_grid
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from .baseline import Baseline, PointPopulation, Population
from .cell_counts import count_into
from .docstrings import documented
from .nulls import block_size
from .pattern import Pattern, one_pattern, repeat_cautions
from .significance import ALPHA, TailAreas, check_alpha, simulation_cautions

SMALL_EXPECTED = 5


@documented
@dataclass(frozen=True)
class QuadratTest:
    """The counts in the cells of a grid, and the tests of their difference from the expected counts.

    Attributes
    ----------
    grid : Grid
        The cells that can expect a point. It has the `row`, `column` and `coverage` of each, and their `polygons()`.
    counts : ndarray of int
        The incidents in each cell.
    expected : ndarray
        Each cell's share of the incidents, by its area or by its baseline population.
    replicates : ndarray
        The chi-square of each simulated pattern.
    $has_baseline
    alpha : float
        The significance level of the verdict.
    $cautions
    n_points : int
        The number of incidents that were analysed.
    mean, variance : float
        The counts' mean, and their variance with the divisor n - 1.
    chi_square : float
        The sum of the squared `residuals`.
    df : int
        Its degrees of freedom: the number of cells less one.
    z : float
        `variance_to_mean` less 1, in standard errors.
    p_clustered, p_regular : float
        The one-sided p-values from the chi-square distribution.
    p_simulated : float
        The two-sided p-value from the `replicates`.
    pattern : str or None
        The verdict: "clustered", "random" or "regular".
    """

    grid: Grid
    counts: IntArray
    expected: FloatArray
    replicates: FloatArray
    has_baseline: bool
    alpha: float
    cautions: tuple[Caution, ...]

    @property
    def n_points(self) -> int:
        return int(self.counts.sum())

    @property
    def mean(self) -> float:
        return float(self.counts.mean())

    @property
    def variance(self) -> float:
        return float(self.counts.var(ddof=1))

    @cached_property
    def residuals(self) -> FloatArray:
        """Pearson's residuals: each count less its expected count, over the square root of the expected count."""
        return (self.counts - self.expected) / np.sqrt(self.expected)

    @property
    def chi_square(self) -> float:
        return float((self.residuals**2).sum())

    @property
    def df(self) -> int:
        return len(self.counts) - 1

    @property
    def variance_to_mean(self) -> float:
        """`chi_square` over `df`: 1 for a random pattern, more for a clustered one, less for a regular one."""
        return self.chi_square / self.df

    @property
    def z(self) -> float:
        return (self.variance_to_mean - 1) / (2 / self.df) ** 0.5

    @property
    def p_clustered(self) -> float:
        return float(special.chdtrc(self.df, self.chi_square))

    @property
    def p_regular(self) -> float:
        return float(special.chdtr(self.df, self.chi_square))

    @property
    def p_value(self) -> float:
        """The two-sided p-value from the chi-square distribution."""
        return TailAreas(self.p_regular, self.p_clustered).p_value

    @property
    def p_normal(self) -> float:
        """The two-sided p-value of `z`, from the normal distribution."""
        return TailAreas.normal(self.z).p_value

    @property
    def p_simulated(self) -> float:
        return TailAreas.simulated(self.chi_square, self.replicates).p_value

    @property
    def tails(self) -> TailAreas:
        """The one-sided p-values on which the verdict rests: the simulated ones, if there was a simulation."""
        if len(self.replicates):
            return TailAreas.simulated(self.chi_square, self.replicates)
        return TailAreas(self.p_regular, self.p_clustered)

    @property
    def pattern(self) -> str | None:
        return self.tails.verdict(self.alpha, "regular", "random", "clustered")


@documented
def quadrat_test(
    xy: ArrayLike,
    study_area: Any = None,
    *,
    counts: ArrayLike | None = None,
    baseline: Baseline | None = None,
    columns: int | None = None,
    rows: int | None = None,
    cell_size: float | None = None,
    cell_shape: str = "rectangle",
    alpha: float = ALPHA,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> QuadratTest:
    """Count points in a grid, and test whether the counts vary more, or less, than chance would make them.

    The statistic is Pearson's chi-square against the counts that the cells' areas, or a baseline, predict.

    Parameters
    ----------
    $xy
    $study_area
    $counts
    $baseline
    $columns
    $rows
    $cell_size
    $cell_shape
    $alpha
    $simulations
    $seed
    $executor
    $progress

    Returns
    -------
    QuadratTest
        The grid, its counts and the tests.

    References
    ----------
    Aidi (2013), whose worked examples the tests reproduce.

    Examples
    --------
    >>> corner = np.random.default_rng(1).random((40, 2))
    >>> test = quadrat_test(corner, (0, 0, 2, 2), columns=2, rows=2)
    >>> test.counts.tolist(), test.chi_square, test.pattern
    ([40, 0, 0, 0], 120.0, 'clustered')
    """
    check_alpha(alpha)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress.part(0.2, 1))
    pattern, area, cautions = one_pattern(xy, counts, study_area, progress.part(0, 0.04))
    grid = make_grid(area, len(pattern), columns, rows, cell_size, cell_shape, progress.part(0.04, 0.1))
    people = baseline.within(area, progress) if baseline else None
    test = quadrat_test_on(grid, pattern, people, alpha, monte_carlo, progress.part(0.1, 0.2))
    cautions += [*test.cautions, *coincident_cautions(pattern, people), *small_cell_cautions(test)]
    return replace(test, cautions=(*cautions, *_sliver_cautions(test), *simulation_cautions(simulations, alpha)))


def quadrat_test_on(
    grid: Grid,
    pattern: Pattern,
    people: Population | None,
    alpha: float,
    monte_carlo: MonteCarlo,
    counting: Progress,
) -> QuadratTest:
    grid, (cells,), cautions = count_into(grid, [pattern], people, counting)
    block = block_size(len(grid))
    replicates = monte_carlo.simulate(cells.chi_squares, block, size=10 * block, task_bytes=cells.task_bytes)
    return QuadratTest(grid, cells.observed, cells.expected, replicates, people is not None, alpha, tuple(cautions))


def coincident_cautions(pattern: Pattern, people: Population | None) -> list[Caution]:
    """A few repeated locations do not move counts in cells, and a baseline of addresses allows for them."""
    cautions = list(repeat_cautions(pattern, tolerated=0.02))
    return [] if cautions and isinstance(people, PointPopulation) and people.are_sites_of(pattern.xy) else cautions


def small_cell_cautions(test: QuadratTest) -> Iterator[Caution]:
    small = int((test.expected < SMALL_EXPECTED * (1 - 1e-6)).sum())
    if small and len(test.replicates):
        yield Caution(
            "The expected count is below 5 in {small:,} of {cells:,} cells, which spoils the chi-square and Z "
            "tests. Quote the simulated p-value, on which the verdict rests.",
            small=small,
            cells=len(test.expected),
        )
    elif small:
        yield Caution(
            "The expected count is below 5 in {small:,} of {cells:,} cells, which spoils the chi-square test on which "
            "the verdict rests. Use larger cells, or set {setting} to 999.",
            small=small,
            cells=len(test.expected),
            setting=Argument("simulations"),
        )


def _sliver_cautions(test: QuadratTest) -> Iterator[Caution]:
    """One point where next to none is expected can outweigh all the other cells."""
    slivers = (test.counts == 1) & (test.expected < 0.02 * test.expected.mean())
    share = float((test.residuals[slivers] ** 2).sum()) / max(test.chi_square, test.df)
    if share >= 0.2:
        yield Caution(
            "{share:.0%} of the chi-square comes from single points in slivers of cells that expect almost none. "
            "Check that the verdict holds with another size of cell.",
            share=share,
        )
