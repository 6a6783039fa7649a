"""Association in quadrats: are two kinds of thing found in the same cells?"""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special, stats

from ..arrays import AnyArray, FloatArray, as_amounts
from ..errors import Caution, InputError, Message
from ..geometry.grid import Grid, make_grid
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from .baseline import Baseline
from .cell_counts import CellCounts, count_into
from .docstrings import documented
from .nulls import block_size
from .pattern import Pattern, clip_patterns
from .significance import ALPHA, TailAreas, check_alpha, simulation_cautions


@documented
@dataclass(frozen=True)
class Association:
    """How two kinds go together in some cells or sites.

    The statistics of presence are NaN if a kind is in every cell or in none.

    Attributes
    ----------
    count_a, count_b : ndarray
        The amount of each kind in each cell or site.
    alpha : float
        The significance level of the verdict.
    $cautions
    grid : Grid or None
        The cells, if the kinds were given as points.
    replicates : ndarray
        `phi` in each simulation of two independent random patterns. It is empty if there was no simulation.
    $has_baseline
    presence : ndarray of str
        What each cell holds: "both", "only_a", "only_b" or "neither".
    chi_square : float
        Pearson's chi-square of `table`, without a correction for continuity.
    p_value, p_fisher, p_simulated : float
        Two-sided p-values of `table`: by the chi-square distribution, by Fisher's exact test and by simulation.
    p_correlation : float
        The two-sided p-value of `correlation`, by Student's t.
    """

    count_a: AnyArray
    count_b: AnyArray
    alpha: float
    cautions: tuple[Caution, ...] = ()
    grid: Grid | None = None
    replicates: FloatArray = field(default_factory=lambda: np.empty(0))
    has_baseline: bool = False

    @cached_property
    def table(self) -> tuple[int, int, int, int]:
        """The cells with both kinds, only A, only B and neither."""
        a, b = self.count_a > 0, self.count_b > 0
        return int((a & b).sum()), int((a & ~b).sum()), int((~a & b).sum()), int((~a & ~b).sum())

    @property
    def presence(self) -> AnyArray:
        return np.array(["neither", "only_a", "only_b", "both"])[(self.count_a > 0) + 2 * (self.count_b > 0)]

    @property
    def expected_table(self) -> FloatArray:
        """The `table` to expect if the kinds were independent and the cells alike."""
        both, only_a, only_b, neither = self.table
        margins = np.outer([float(both + only_a), only_b + neither], [both + only_b, only_a + neither])
        return margins.ravel() / len(self.count_a)

    @property
    def phi(self) -> float:
        """The correlation of presence, from -1 to 1."""
        both, only_a, only_b, _ = self.table
        return float(phi_coefficient(both, both + only_a, both + only_b, len(self.count_a)))

    @property
    def chi_square(self) -> float:
        return len(self.count_a) * self.phi**2

    @property
    def p_value(self) -> float:
        return float(special.chdtrc(1, self.chi_square))

    @cached_property
    def p_fisher(self) -> float:
        return math.nan if math.isnan(self.phi) else float(stats.fisher_exact(np.reshape(self.table, (2, 2)))[1])

    @property
    def p_simulated(self) -> float:
        return math.nan if math.isnan(self.phi) else TailAreas.simulated(self.phi, self.replicates).p_value

    @property
    def correlation(self) -> float:
        """Pearson's correlation of the two counts."""
        if np.ptp(self.count_a) == 0 or np.ptp(self.count_b) == 0:
            return math.nan
        return float(np.corrcoef(self.count_a, self.count_b)[0, 1])

    @property
    def p_correlation(self) -> float:
        if len(self.count_a) < 3:
            return math.nan
        return float(special.betainc((len(self.count_a) - 2) / 2, 0.5, 1 - self.correlation**2))

    @property
    def relation(self) -> str | None:
        """The verdict: "attraction", "independent" or "repulsion".

        It rests on the simulation if there was one, since that allows for unequal cells, and else on Fisher's test.
        """
        if math.isnan(self.phi):
            return None
        if len(self.replicates):
            tails = TailAreas.simulated(self.phi, self.replicates)
            return tails.verdict(self.alpha, "repulsion", "independent", "attraction")
        if self.p_fisher > self.alpha:
            return "independent"
        return "attraction" if self.phi > 0 else "repulsion"


def phi_coefficient(both: ArrayLike, with_a: ArrayLike, with_b: ArrayLike, n: int) -> FloatArray:
    """Of a 2 x 2 table, from its margins; n phi² is its chi-square. NaN where a margin is 0 or n."""
    a, b = np.asarray(with_a, dtype=np.float64), np.asarray(with_b, dtype=np.float64)
    with np.errstate(invalid="ignore"):
        return (n * np.asarray(both, dtype=np.float64) - a * b) / np.sqrt((a * (n - a)) * (b * (n - b)))


@documented
def association_of_counts(count_a: ArrayLike, count_b: ArrayLike, *, alpha: float = ALPHA) -> Association:
    """Test whether two kinds are present at the same sites, and whether their counts are correlated.

    Parameters
    ----------
    count_a, count_b : array_like of shape (n,)
        The amount of each kind at each site. An amount above 0 means that the kind is present.
    $alpha

    Returns
    -------
    Association
        The 2 x 2 table of presence, its chi-square and Fisher's tests, and the correlation of the counts.

    Examples
    --------
    >>> result = association_of_counts([3, 1, 2, 4, 0, 0, 0, 0], [1, 1, 5, 2, 0, 0, 0, 0])
    >>> result.table, result.chi_square, result.relation
    ((4, 0, 0, 4), 8.0, 'attraction')
    """
    check_alpha(alpha)
    a = as_amounts(count_a, "count_a")
    b = as_amounts(count_b, "count_b", len(a))
    if len(a) < 3:
        raise InputError("There are too few sites: {count}, where this test needs at least 3.", count=len(a))
    return Association(a, b, alpha, tuple(_table_cautions(Association(a, b, alpha))))


@documented
def quadrat_association(
    xy: ArrayLike,
    other: ArrayLike,
    study_area: Any = None,
    *,
    counts: ArrayLike | None = None,
    other_counts: ArrayLike | None = None,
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
) -> Association:
    """Count two patterns in a grid, and test whether they are present in the same cells.

    The p-value comes from simulating two independent patterns, which allows for cells of unequal size or population.

    Parameters
    ----------
    $xy
    $other
    $study_area
    $counts
    $other_counts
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
    Association
        The counts in the cells, and the tests of their association.

    Examples
    --------
    >>> west = np.random.default_rng(1).random((60, 2)) * (1, 2)
    >>> quadrat_association(west, west + (1, 0), (0, 0, 2, 2), columns=6, rows=6).relation
    'repulsion'
    """
    check_alpha(alpha)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress.part(0.2, 1))
    patterns = [Pattern.read(xy, counts), Pattern.read(other, other_counts, "other")]
    patterns, area, cautions = clip_patterns(patterns, study_area, 1, progress.part(0, 0.04))
    grid = make_grid(area, sum(map(len, patterns)), columns, rows, cell_size, cell_shape, progress.part(0.04, 0.1))
    people = baseline.within(area, progress) if baseline else None
    grid, (a, b), more = count_into(grid, patterns, people, progress.part(0.1, 0.2))
    block, task_bytes = block_size(2 * len(grid)), a.task_bytes + b.task_bytes
    replicates = monte_carlo.simulate(partial(_phis, a, b), block, size=10 * block, task_bytes=task_bytes)
    cautions += [*more, *_table_cautions(Association(a.observed, b.observed, alpha))]
    cautions += unequal_cell_cautions(a.shares) if simulations == 0 else simulation_cautions(simulations, alpha)
    return Association(a.observed, b.observed, alpha, tuple(cautions), grid, replicates, baseline is not None)


def _phis(a: CellCounts, b: CellCounts, generator: np.random.Generator, count: int) -> FloatArray:
    has_a, has_b = a.draw(generator, count) > 0, b.draw(generator, count) > 0
    phis = phi_coefficient((has_a & has_b).sum(axis=1), has_a.sum(axis=1), has_b.sum(axis=1), len(a.shares))
    return np.nan_to_num(phis)


def unequal_cell_cautions(sizes: FloatArray) -> Iterator[Caution]:
    if (small := int((sizes < 0.5 * sizes.max()).sum())) > 0.05 * len(sizes):
        yield Caution(
            "{small:,} of {cells:,} cells are less than half the size of the largest. Small cells tend to lack "
            "everything, which the chi-square test mistakes for association. Use smaller cells, or a rectangle.",
            small=small,
            cells=len(sizes),
        )


def _table_cautions(result: Association) -> Iterator[Caution]:
    for counts, kind in ((result.count_a, Message("The first kind")), (result.count_b, Message("The second kind"))):
        if counts.all() or not counts.any():
            yield Caution(
                "{kind} is present in every cell or in none, so presence cannot be tested and there is no verdict. "
                "Use smaller cells, or read the correlation of the counts.",
                kind=kind,
            )
            return
    if result.expected_table.min() < 5:
        yield Caution(
            "An expected count in the table of presence is below 5, which spoils the chi-square p-value. The "
            "verdict does not rest on it."
        )
