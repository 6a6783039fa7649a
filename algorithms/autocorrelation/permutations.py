"""Conditional permutation tests of the sum of each location's neighbours.

A replicate draws distinct locations in random order, and a location with k neighbours takes the first k as its own. So
all locations with k neighbours share one sorted list of sums, and each looks its own sum up in it.
Invariant: a location that is itself among those k must take the next draw in its place. That happens once for each
draw at most, and is corrected afterwards, so every location is tested against k of the other locations exactly.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..arrays import FloatArray, IntArray, runs
from ..montecarlo import TIE_TOLERANCE, Batch, MonteCarlo
from ..parallel import USUAL_TASK_BYTES, run_tasks, worker_count
from ..progress import Progress

BLOCK_DRAWS = 500_000  # replicates times neighbours, at one time


def neighbour_tails(values: FloatArray, degrees: IntArray, sums: FloatArray, monte_carlo: MonteCarlo) -> FloatArray:
    """Two rows: the p-value of so low a sum of neighbours' values, and of so high a one. NaN without neighbours."""
    if monte_carlo.simulations == 0 or not degrees.any():
        return np.full((2, len(values)), np.nan)
    # Draws are ranks, and equal values all count as the first of them, so the order of the rows changes nothing.
    ordered = np.sort(values)
    slack = TIE_TOLERANCE * degrees * np.abs(values).max()
    job = _Counter(ordered, np.searchsorted(ordered, values), degrees, sums + slack, sums - slack)
    block = max(BLOCK_DRAWS // int(degrees.max() + 1), 1)
    batches = monte_carlo.batches(block, monte_carlo.simulations // worker_count(monte_carlo.executor))
    task_bytes = USUAL_TASK_BYTES + 100 * len(values)
    counts = reduce(np.add, run_tasks(job, batches, monte_carlo.executor, monte_carlo.progress, task_bytes))
    return np.where(degrees > 0, (counts + 1) / (monte_carlo.simulations + 1), np.nan)


@dataclass(frozen=True)
class _Counter:
    """Counts, for each location, the replicates whose sum is at most `ceilings` and those at least `floors`."""

    ordered: FloatArray
    ranks: IntArray
    degrees: IntArray
    ceilings: FloatArray
    floors: FloatArray

    def __call__(self, batch: Batch, progress: Progress) -> FloatArray:
        size, base = len(self.ranks), int(self.degrees.max()) + 1
        by_degree = np.argsort(self.degrees, kind="stable")
        degrees, starts = np.unique(self.degrees[by_degree], return_index=True)
        groups = [(k, rows) for k, rows in zip(degrees, np.split(by_degree, starts[1:]), strict=True) if k > 0]
        by_rank = np.lexsort((self.degrees, self.ranks))
        keys = (self.ranks * base + self.degrees)[by_rank]
        counts, done = np.zeros((2, size)), 0
        for generator, replicates in batch.blocks():
            draws = distinct_draws(generator, size, replicates, base)
            sums = np.cumsum(self.ordered[draws], axis=1)
            for degree, rows in groups:
                progress.check()
                shared = np.sort(sums[:, degree - 1])
                counts[0, rows] += np.searchsorted(shared, self.ceilings[rows], "right")
                counts[1, rows] += replicates - np.searchsorted(shared, self.floors[rows], "left")
            # The locations that each draw stands for, if they have enough neighbours to reach that draw.
            first = np.searchsorted(keys, draws * base + np.arange(base), "right")
            draw, found = runs(first.ravel(), np.searchsorted(keys, (draws.ravel() + 1) * base))
            replicate, rows = draw // base, by_rank[found]
            wrong = sums[replicate, self.degrees[rows] - 1]
            right = sums[replicate, self.degrees[rows]] - self.ordered[self.ranks[rows]]
            for sign, total in ((-1, wrong), (1, right)):
                counts[0] += sign * np.bincount(rows, total <= self.ceilings[rows], size)
                counts[1] += sign * np.bincount(rows, total >= self.floors[rows], size)
            progress.update((done := done + replicates) / len(batch))
        return counts


def distinct_draws(generator: np.random.Generator, size: int, rows: int, columns: int) -> IntArray:
    """In each row, distinct numbers below `size` in random order."""
    if 8 * columns > size:
        return generator.permuted(np.tile(np.arange(size), (rows, 1)), axis=1)[:, :columns]
    draws, doubtful = generator.integers(size, size=(rows, columns)), np.arange(rows)
    while len(doubtful):  # drawing repeats again treats every number alike, so it favours none
        number, column = np.divmod(np.sort(draws[doubtful] * columns + np.arange(columns), axis=1), columns)
        row, before = np.nonzero(number[:, 1:] == number[:, :-1])
        draws[doubtful[row], column[row, before + 1]] = generator.integers(size, size=len(row))
        doubtful = doubtful[np.unique(row)]
    return draws
