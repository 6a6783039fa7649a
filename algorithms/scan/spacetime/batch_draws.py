"""Replicates whose cases come in batches by place and period, as those of the data do.

A negative binomial count is the sum of a Poisson number of batches. Given the count, its batches follow the Ewens
partition, whose concentration is the distribution's shape. So each replicate cuts the data's own counts into batches,
and then moves whole batches where the plain null moves single cases. A count that is far larger than the fitted
distribution allows is often left in one piece, so the null also holds where that distribution fits badly.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.special import betaln

from ...arrays import AnyArray, FloatArray, IntArray, runs
from ..models.base import total
from .baseline import BaselineWeights, row_sums
from .draws import Draw

FITTED_CELLS = 200_000  # more add time, but no precision that matters
CLASS_RATIO = 1.5  # batches move between places whose variances, over their means, differ by less than this factor


def batch_scales(unit: IntArray, counts: FloatArray, expected: FloatArray, totals: FloatArray) -> FloatArray:
    """By how much the variance of each unit's counts exceeds their mean, as a multiple of that mean.

    The first three arrays are of the cells that have cases: each one's unit (a place, or a stratum of it), count and
    expected count. `totals` is what each unit expects in all. The scale is a + b x `totals`: a for batches of a usual
    size, such as households, and b for a risk that jumps from period to period. Both maximise the likelihood of
    negative binomial counts given each unit's own total, so lasting differences between units do not enter.
    """
    from scipy.optimize import minimize  # slow to import, and seldom needed

    levels, kept = totals / totals.mean(), unit % -(-len(unit) // FITTED_CELLS) == 0
    if not kept.any():
        kept[:] = True
    sums = np.bincount(unit[kept], counts[kept], len(totals))
    cells, units = (
        np.unique(np.column_stack(columns)[used], axis=0, return_counts=True)
        for columns, used in (((counts, expected, levels[unit]), kept), ((sums, totals, levels), sums > 0))
    )

    def deviance(logarithms: FloatArray) -> float:
        fixed, growing = np.exp(logarithms)
        parts = [
            times @ betaln(rows[:, 1] / (fixed + growing * rows[:, 2]), rows[:, 0]) for rows, times in (cells, units)
        ]
        return float(parts[0] - parts[1])

    start = min(np.array([(a, b) for a in range(-12, 9, 4) for b in range(-12, 9, 4)], float), key=deviance)
    simplex = start + np.array([(0, 0), (2, 0), (0, 2)])
    options = {"initial_simplex": simplex, "xatol": 0.05, "fatol": 0.01, "maxfev": 120}
    fixed, growing = np.exp(minimize(deviance, start, method="Nelder-Mead", bounds=[(-12, 14)] * 2, options=options).x)
    scales = fixed + growing * levels

    # The likelihood plays down a few huge batches, so the scales are raised until they explain all pairs in one cell.
    sums, chance = np.bincount(unit, counts, len(totals)), np.bincount(unit, counts * expected, len(totals))
    pairs, others = total(counts * (counts - 1)), np.maximum(sums - 1, 0)
    for _ in range(40):
        if total(others * (chance + sums * scales) / (totals + scales)) >= pairs * (1 - 1e-3):
            break
        scales *= 1.2
    return scales


def batch_chances(counts: FloatArray, shapes: FloatArray) -> FloatArray:
    """Each case's chance to start a batch: shape / (shape + j) for case j of its cell (Feller's coupling).

    A small shape means a long tail, which is fitted least well and decides the p-value. So small shapes are halved,
    and large ones left nearly as they are; docs/accuracy/spacetime.md shows the false alarms that result.
    """
    shapes = shapes * (shapes + 1) / (shapes + 2)
    sizes = counts.astype(np.int64)
    cell, before = runs(np.zeros_like(sizes), sizes)
    return 1 / (1 + before / shapes[cell])


def _batches(generator: np.random.Generator, chances: FloatArray) -> tuple[IntArray, IntArray]:
    """Each batch's first case, and its size."""
    starts = np.flatnonzero(generator.random(len(chances)) < chances)
    return starts, np.diff(starts, append=len(chances))


@dataclass(frozen=True, eq=False)
class BatchPermutationDraw(Draw):
    """A batch keeps its place and each period its total. The lists have an entry for each stratum."""

    places: list[IntArray]  # each case's
    chances: list[FloatArray]
    totals: IntArray  # (strata, all periods)
    shape: tuple[int, int]
    BYTES_PER_CASE = 80

    def __call__(self, generator: np.random.Generator) -> AnyArray:
        return np.bincount(self.cells(generator), minlength=self.shape[0] * self.shape[1]).reshape(self.shape)

    def cells(self, generator: np.random.Generator) -> IntArray:
        strata = zip(self.places, self.chances, self.totals, strict=True)
        return np.concatenate([cells for stratum in strata for cells in self._dealt(generator, *stratum)])

    def _dealt(
        self, generator: np.random.Generator, places: IntArray, chances: FloatArray, totals: IntArray
    ) -> Iterator[IntArray]:
        """The largest batches go first, to periods with room for them. One that fits nowhere is halved."""
        starts, sizes = _batches(generator, chances)
        singles, waiting, sizes = places[starts[sizes == 1]], places[starts[sizes > 1]], sizes[sizes > 1]
        room, reach = totals.copy(), self.shape[1]
        while (size := int(sizes.max(initial=1))) > 1:
            batches, slots = generator.permutation(waiting[sizes == size]), room // size
            taken = generator.multivariate_hypergeometric(slots, fitting := min(len(batches), int(slots.sum())))
            room -= taken * size
            periods = np.repeat(np.arange(reach), taken[-reach:])
            yield np.repeat(batches[: len(periods)] * reach + periods, size)
            halves = np.repeat([size // 2, size - size // 2], len(batches) - fitting)
            waiting = np.concatenate([waiting[sizes < size], batches[fitting:], batches[fitting:]])
            sizes = np.concatenate([sizes[sizes < size], halves])
        left, periods = np.concatenate([singles, waiting]), np.repeat(np.arange(reach), room[-reach:])
        yield left[generator.choice(len(left), len(periods), replace=False)] * reach + periods


@dataclass(frozen=True, eq=False)
class BatchPoissonDraw(Draw):
    """A batch goes to one of the cells of its own pool, in proportion to their expected cases."""

    expected: FloatArray  # (places, 1 + periods); the first column is for all earlier periods
    targets: IntArray  # the cells of `expected` that expect any case, by pool
    ends: IntArray  # of each pool, in `targets`
    pools: IntArray  # each case's
    chances: FloatArray
    extra_variance: float = 0.0  # of a Gamma factor on each place's expected cases
    BYTES_PER_CASE = 80

    def __call__(self, generator: np.random.Generator) -> AnyArray:
        weights = self.expected.take(self.targets)
        if self.extra_variance > 0:
            risks = generator.standard_gamma(1 / self.extra_variance, len(self.expected)) + 1e-9
            weights *= risks[self.targets // self.expected.shape[1]]
        starts, sizes = _batches(generator, self.chances)
        running, pool = np.append(0, weights.cumsum()), self.pools[starts]
        first, stop = np.append(0, self.ends)[pool], self.ends[pool]
        spots = running[first] + generator.random(len(starts)) * (running[stop] - running[first])
        cells = self.targets[(np.searchsorted(running, spots, side="right") - 1).clip(first, stop - 1)]
        return np.bincount(cells, sizes, self.expected.size).astype(np.int64).reshape(self.expected.shape)[:, 1:]


def poisson_batches(
    cases: csr_matrix, weights: BaselineWeights, expected: FloatArray, by_place: bool, by_period: bool
) -> Draw:
    """The null of the Poisson model, which keeps each place's total if `by_place`, or each period's if `by_period`."""
    cells, means, totals = cases.sorted_indices().tocoo(), weights.by_location(), row_sums(cases)
    cell_means = weights.at(cells.row, cells.col)
    scales = batch_scales(cells.row, cells.data, cell_means, means)
    chances = batch_chances(cells.data, cell_means / scales[cells.row])
    # Where no place has had a second batch the fit has no bound, but no batch is larger than its cell.
    scales *= min(1, total(cells.data * (cells.data - 1)) / total(scales * totals))
    lasting = max(0.0, total((totals - means) ** 2 - totals * (1 + scales)) / total(means**2))

    columns = expected.shape[1]
    classes = np.arange(len(means)) if by_place else (np.log1p(scales) / np.log(CLASS_RATIO)).astype(np.int64)
    labels = classes[:, None] * columns + np.arange(columns) * by_period
    targets = np.flatnonzero(expected)
    targets = targets[np.argsort(labels.take(targets), kind="stable")]
    distinct, sizes = np.unique(labels.take(targets), return_counts=True)
    own = labels[cells.row, np.maximum(cells.col + columns - cases.shape[1], 0)]
    pools = np.repeat(np.searchsorted(distinct, own), cells.data.astype(np.int64))
    return BatchPoissonDraw(expected, targets, sizes.cumsum(), pools, chances, 0.0 if by_place else lasting)
