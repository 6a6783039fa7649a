"""Points counted into cells, and counts like them under the null hypothesis."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ..arrays import AnyArray, FloatArray, IntArray
from ..errors import Caution, InputError
from ..geometry.grid import Grid
from ..progress import Progress
from .baseline import PointPopulation, Population
from .nulls import hull_corners, unpopulated_cautions
from .pattern import Pattern

FEW_TO_A_CELL = 10  # points on average; with so few, no cell ever gets the 256 that would overflow a byte
LARGE_GRID = 50_000  # cells


@dataclass(frozen=True)
class CellCounts:
    observed: IntArray
    shares: FloatArray  # each cell's chance of getting a point
    fixed: IntArray  # the points that stay in place, being the corners of the hull

    @cached_property
    def total(self) -> int:
        return int(self.observed.sum())

    @cached_property
    def expected(self) -> FloatArray:
        return self.total * self.shares

    @property
    def task_bytes(self) -> int:
        """The memory that one replicate takes."""
        return 40 * len(self.shares) + 16 * min(self.total, FEW_TO_A_CELL * len(self.shares))

    def draw(self, generator: np.random.Generator, count: int) -> IntArray:
        """`count` rows of counts with the observed total."""
        free = self._free
        if free > FEW_TO_A_CELL * len(self.shares):
            return generator.multinomial(free, self._away_from_half(self.shares), count) + self.fixed
        # With few points to a cell it is quicker to drop them one by one into the cells that are alike.
        alike, others = self._alike
        coarse = generator.multinomial(free, self._coarse_shares, count)
        slots = np.repeat(np.arange(count) * len(alike), coarse[:, -1])
        slots += generator.integers(len(alike), size=len(slots), dtype=np.int32)
        dropped = np.bincount(slots, minlength=count * len(alike)).reshape(count, -1)
        if len(others) == 0:
            return dropped + self.fixed
        return np.hstack([dropped, coarse[:, :-1]]).take(self._unshuffle, axis=1) + self.fixed

    def chi_squares(self, generator: np.random.Generator, count: int) -> FloatArray:
        """Pearson's statistic of each row that `draw` would give."""
        if count == 1 and self._equal_cells is not None:
            return np.array([self._chi_square_of_large_grid(generator, *self._equal_cells)])
        excess = self.draw(generator, count) - self.expected
        excess *= excess
        return np.einsum("rc,c->r", excess, 1 / self.expected)

    def _chi_square_of_large_grid(self, generator: np.random.Generator, expected: float, fixed: AnyArray) -> float:
        """Invariant: it uses the random numbers as `draw` does. The equal cells need only their counts' squares.

        Those counts are kept in single bytes, so that a million of them stay in the processor's cache.
        """
        alike, others = self._alike
        coarse = generator.multinomial(self._free, self._coarse_shares)
        counts, ones = np.zeros(len(alike), np.uint8), np.ones(len(alike) // 4, np.uint8)
        np.add.at(counts, fixed, 1)
        for left in range(coarse[-1], 0, -len(ones)):
            slots = generator.integers(len(alike), size=min(left, len(ones)), dtype=np.int32)
            # A sparse row adds up its repeated entries faster than `np.bincount` does, and without Python's lock.
            counts += sparse.csr_matrix((ones[: len(slots)], slots, [0, len(slots)]), (1, len(alike))).toarray()[0]
        squares, total = int(np.einsum("i,i", counts, counts, dtype=np.uint32)), int(coarse[-1]) + len(fixed)
        excess = coarse[:-1] + self.fixed[others] - self.expected[others]
        return squares / expected - 2 * total + len(alike) * expected + float((excess**2 / self.expected[others]).sum())

    @cached_property
    def _equal_cells(self) -> tuple[float, AnyArray] | None:
        """If very many cells expect one small count: that count, and the positions among them of the fixed points."""
        alike, _ = self._alike
        expected = self.expected[alike]
        suits = len(alike) >= LARGE_GRID and self._free <= FEW_TO_A_CELL * len(alike) and np.ptp(expected) == 0
        return (float(expected[0]), np.repeat(np.arange(len(alike)), self.fixed[alike])) if suits else None

    @cached_property
    def _free(self) -> int:
        return self.total - int(self.fixed.sum())

    @cached_property
    def _coarse_shares(self) -> FloatArray:
        """The chances of the other cells and, last, that of all the cells that are alike."""
        alike, others = self._alike
        return self._away_from_half(np.append(self.shares[others], self.shares[alike].sum()))

    @cached_property
    def _alike(self) -> tuple[IntArray, IntArray]:
        """The cells that have the largest share, as whole cells do, and the others."""
        alike = self.shares >= self.shares.max() * (1 - 1e-7)
        return np.flatnonzero(alike), np.flatnonzero(~alike)

    @cached_property
    def _unshuffle(self) -> IntArray:
        return np.argsort(np.concatenate(self._alike))

    @staticmethod
    def _away_from_half(chances: FloatArray) -> FloatArray:
        """numpy changes method at a chance of exactly 1/2; there, rounding would decide what a seed gives."""
        nudged = np.append(chances[:-1], chances[-1] * (1 + 1e-6))
        return nudged / nudged.sum()


def count_into(
    grid: Grid, patterns: list[Pattern], people: Population | None, progress: Progress
) -> tuple[Grid, list[CellCounts], list[Caution]]:
    """The cells that can expect a point, and each pattern's counts in them."""
    weights = grid.coverage if people is None else people.in_cells(grid, progress)
    populated = weights > 0
    if populated.sum() < 2:
        raise InputError(
            "All the baseline's population is in one cell, so there is nothing to compare. Use smaller cells."
        )
    cell_counts, cautions = [], []
    for pattern in patterns:
        cell = grid.locate(pattern.xy)
        progress.update(1)
        cautions += [*unpopulated_cautions(pattern, ~populated[cell]), *_sample_cautions(pattern, people)]
        observed, fixed = (
            np.bincount(cells, minlength=len(grid))[populated].astype(np.int64)
            for cells in (cell, cell[hull_corners(pattern, grid.study_area)])
        )
        cell_counts.append(CellCounts(observed, weights[populated] / weights.sum(), fixed))
    if populated.sum() > 20 * (total := sum(map(len, patterns))):
        cautions.append(
            Caution(
                "The grid has {cells:,} cells for {points:,} points, so nearly all are empty and the test can find "
                "little. Use larger cells.",
                cells=int(populated.sum()),
                points=total,
            )
        )
    return grid.take(populated), cell_counts, cautions


def _sample_cautions(pattern: Pattern, people: Population | None) -> Iterator[Caution]:
    if not isinstance(people, PointPopulation) or people.are_sites_of(pattern.xy):
        return
    if not people.are_individuals:
        yield Caution(
            "Each baseline point puts all its population in one cell. If the points are the centres of areas "
            "that are not much smaller than the cells, that alone makes the incidents look clustered: give the "
            "areas as polygons."
        )
    elif len(people) < 20 * len(pattern):
        yield Caution(
            "The baseline's {count:,} points are taken as the whole population. If they are a sample, such as "
            "controls, their own chance variation makes the incidents look more clustered than they are: use the "
            "nearest-neighbour test, which allows for it.",
            count=len(people),
        )
