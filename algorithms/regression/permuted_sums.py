"""The scores and information of some tiles' fits under many permutations of the rows, for `permuted_fits.py`.

Invariant: they equal those of `WeightedLikelihood` on the permuted rows. All permutations share a tile's weights, so
their sums are stacks of matrix products. Under the global fit each row's terms are known beforehand, and one product
gives all the sums.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import FloatArray, IntArray
from ..progress import Progress
from ..weights.kernels import Tile
from .stacks import Stacks

STACK_VALUES = 400_000  # responses × permutations × fits × rows: few enough for the cache, enough for long calls
DENSE = 0.8  # if this share of a tile's fits is still running, it is quicker to compute them all than to pick them


class PermutedSums:
    """The fits lie along the last axis. Fit i under permutation r has the number i × permutations + r.

    The weights of the `tiles` are those of `transposed`. Only if it is `first` does it have the sums `at_overall`.
    """

    def __init__(
        self, stacks: Stacks, tiles: Sequence[Tile], orders: IntArray, first: bool, progress: Progress
    ) -> None:
        self.stacks, self.progress = stacks, progress
        self.weights, self.dealt = [tile.weights for tile in tiles], [orders[:, tile.rows] for tile in tiles]
        self.bounds = len(orders) * np.cumsum([0, *(weights.shape[1] for weights in self.weights)])
        totals = self._totals(stacks.at_overall if first else stacks.observed)
        self.observed, self._score, self._packed = np.split(totals, np.array([1, 2]) * stacks.overall.size)

    def at_overall(self) -> tuple[FloatArray, FloatArray]:
        """The score and the information at the global fit."""
        return self._score, self._packed[self.stacks.packing.index]

    def _totals(self, table: FloatArray) -> FloatArray:
        """Every fit's weighted sums of the table's columns."""
        totals = np.empty((table.shape[1], self.bounds[-1]))
        for weights, dealt, start, stop in zip(self.weights, self.dealt, self.bounds, self.bounds[1:], strict=False):
            sums = np.empty((len(dealt), table.shape[1], weights.shape[1]), table.dtype)
            together = max(STACK_VALUES // (table.shape[1] * len(weights)), 1)
            for first in range(0, len(dealt), together):
                self.progress.check()
                lines = slice(first, first + together)
                np.matmul(table.take(dealt[lines], axis=0).swapaxes(1, 2), weights, out=sums[lines])
            totals[:, start:stop] = sums.transpose(1, 2, 0).reshape(len(totals), -1)
        return totals

    def __call__(self, parameters: FloatArray, which: IntArray) -> tuple[FloatArray, FloatArray]:
        """The score and the information of the fits `which`, in rising order, at their (size, fits) `parameters`."""
        sums, edges = np.empty((self.stacks.width, len(which))), np.searchsorted(which, self.bounds).tolist()
        for index, place in enumerate(map(slice, edges, edges[1:])):
            if place.stop > place.start:
                sums[:, place] = self._of_tile(index, which[place], parameters[:, place])
        expected, information = self.stacks.finished(sums, parameters)
        return self.observed.take(which, axis=1) - expected, information[self.stacks.packing.index]

    def _of_tile(self, index: int, which: IntArray, parameters: FloatArray) -> FloatArray:
        """The fits `which` are packed into a table of permutations by slots, which is computed whole."""
        weights, count = self.weights[index], len(self.dealt[index])
        fit, order = np.divmod(which - self.bounds[index], count)
        running = np.zeros((count, weights.shape[1]), dtype=bool)
        running[order, fit] = True
        ranks, live = running.cumsum(axis=1), running.any(axis=1)
        dense, dealt = ranks[:, -1].max() > DENSE * weights.shape[1], self.dealt[index][live]
        slots = weights.shape[1] if dense else int(ranks[:, -1].max())
        line, slot = (live.cumsum() - 1)[order], fit if dense else ranks[order, fit] - 1
        fits = np.zeros((len(dealt), slots), np.int64)
        table = np.full((len(dealt), len(parameters), slots), self.stacks.overall.T, self.stacks.dtype)
        fits[line, slot], table[line, :, slot] = fit, parameters.T
        sums = np.zeros((len(dealt), self.stacks.width, slots))
        for lines, rows in _pieces(len(dealt), self.stacks.responses * slots, len(weights)):
            self.progress.check()
            chosen = weights[rows] if dense else weights[rows].take(fits[lines], axis=1).swapaxes(0, 1)
            sums[lines] += self.stacks.sums(table[lines], dealt[lines, rows], chosen)
        return sums[line, :, slot].T


def transposed(tiles: Sequence[Tile], stacks: Stacks) -> list[Tile]:
    """The tiles with their weights as (rows, fits), in the precision of the `stacks`."""
    return [Tile(tile.rows, np.array(tile.weights.T, stacks.dtype, order="C")) for tile in tiles]


def _pieces(lines: int, depth: int, rows: int) -> Iterator[tuple[slice, slice]]:
    """Slices of the permutations and of the rows. Each row of a permutation makes `depth` values, and its products."""
    across = -(-rows // -(-depth * rows // STACK_VALUES))
    down = max(STACK_VALUES // ((depth + 8) * across), 1)
    for first in range(0, lines, down):
        for start in range(0, rows, across):
            yield slice(first, first + down), slice(start, start + across)
