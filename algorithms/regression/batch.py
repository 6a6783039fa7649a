"""Many weighted likelihoods at once.

Neighbouring fits weigh nearly the same rows, so a tile of them shares one dense (fits, rows) matrix of weights, and
every weighted sum is a matrix product. The matrix is cut into patches that stay in cache. The products use
`dot`, because `@` holds Python's lock when its result is small, and so stops the other threads.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations_with_replacement

import numpy as np

from ..arrays import FloatArray, IntArray
from ..progress import SILENT, Progress
from ..weights.kernels import Tile
from .families import Family

PATCH_VALUES = 120_000  # fits times rows times channels
PATCH_PRODUCTS = 2_000_000
USUAL_PASSES = 2


@dataclass(frozen=True)
class Patch:
    """Some rows of a tile. `products` holds x_j x_k for j ≤ k, so it begins with 1 and then the rest of x."""

    family: Family
    products: FloatArray
    weights: FloatArray


class FitBatch:
    """The fits of some tiles, numbered in order.

    Nobody knows how many passes over the patches they will need, so `progress` nears its end ever more slowly.
    """

    def __init__(self, family: Family, tiles: Sequence[Tile], progress: Progress = SILENT) -> None:
        self.family, self.progress = family, progress
        self.bounds = np.cumsum([0, *(len(tile.weights) for tile in tiles)])
        self.fits = np.arange(self.bounds[-1])
        self.terms = family.frame.design.shape[1]
        self.patch_pairs = PATCH_VALUES // len(family.blocks)
        self.patches = [list(self._cut(tile)) for tile in tiles]
        self._visits, self._usual_visits = 0, USUAL_PASSES * (1 + 4 * family.extras) * sum(map(len, self.patches))
        largest = max(patch.weights.size for patches in self.patches for patch in patches)
        self.spare_room = self.patch_pairs // largest  # how many copies of the fits would still stay in cache

    @classmethod
    def equal_weights(cls, family: Family, progress: Progress = SILENT) -> FitBatch:
        """One fit, in which every row counts fully: the global model."""
        length = len(family.frame)
        return cls(family, [Tile(np.arange(length), np.ones((1, length)))], progress)

    def _cut(self, tile: Tile) -> Iterator[Patch]:
        width = self.terms * (self.terms + 1) // 2
        pieces = -(-len(tile.rows) // min(self.patch_pairs // len(tile.weights), PATCH_PRODUCTS // width))
        step = -(-len(tile.rows) // pieces)
        for start in range(0, len(tile.rows), step):
            family = self.family.take(tile.rows[start : start + step])
            weights = np.ascontiguousarray(tile.weights[:, start : start + step])
            yield Patch(family, products_of(family.frame.design), weights)

    def parts(self, which: IntArray) -> Iterator[tuple[slice, Patch, FloatArray]]:
        """For the fits `which`, sorted and perhaps repeated: each patch, their place in `which`, and their weights."""
        edges, distinct = np.searchsorted(which, self.bounds).tolist(), (which[1:] > which[:-1]).all()
        for index, patches in enumerate(self.patches):
            place = slice(edges[index], edges[index + 1])
            count = place.stop - place.start
            for patch in patches if count else ():
                self._visits += 1
                self.progress.update(self._visits / (self._visits + self._usual_visits))
                everyone = distinct and count == len(patch.weights)
                yield place, patch, patch.weights if everyone else patch.weights[which[place] - self.bounds[index]]

    def total(self, columns: Callable[[Patch], FloatArray]) -> FloatArray:
        """Every fit's weighted sums of some (rows, columns) values."""
        return np.concatenate([sum(patch.weights.dot(columns(patch)) for patch in patches) for patches in self.patches])

    def gram(self) -> FloatArray:
        """Σ w x x' for every fit."""
        return self.total(lambda patch: patch.products)[:, symmetric_index(self.terms)]


class Packing:
    """Sums over rows of a symmetric matrix by channel, each entry times its channels' designs, kept side by side."""

    def __init__(self, widths: tuple[int, ...]) -> None:
        edges = np.cumsum([0, *widths])
        self.pairs = list(combinations_with_replacement(range(len(widths)), 2))
        self.index = np.empty((edges[-1], edges[-1]), dtype=np.int64)
        self.places: list[slice] = []
        self.width = 0
        for a, b in self.pairs:
            within = symmetric_index(widths[a])[:, : widths[b]]
            block = slice(edges[a], edges[a + 1]), slice(edges[b], edges[b + 1])
            self.index[block], self.index[block[::-1]] = self.width + within, self.width + within.T
            self.places.append(slice(self.width, self.width + int(within.max()) + 1))
            self.width = self.places[-1].stop

    def add(self, sums: FloatArray, entries: Sequence[FloatArray], weights: FloatArray, patch: Patch) -> None:
        for place, entry in zip(self.places, entries, strict=True):
            sums[:, place] += (weights * entry).dot(patch.products[:, : place.stop - place.start])

    def unpack(self, sums: FloatArray) -> FloatArray:
        return sums[:, self.index]


def products_of(design: FloatArray) -> FloatArray:
    """x_j x_k for j ≤ k, in each row."""
    (left, right), columns = upper_triangle(design.shape[1]), np.ascontiguousarray(design.T)
    return (columns[left] * columns[right]).T


def packing_of(family: Family) -> Packing:
    return _packing(tuple(block.stop - block.start for block in family.blocks))


_packing = lru_cache(maxsize=64)(Packing)


@lru_cache(maxsize=64)
def upper_triangle(size: int) -> tuple[IntArray, IntArray]:
    left, right = np.triu_indices(size)
    return left, right


@lru_cache(maxsize=64)
def symmetric_index(size: int) -> IntArray:
    """Where each entry of a symmetric matrix lies in its upper triangle."""
    left, right = upper_triangle(size)
    index = np.empty((size, size), dtype=np.int64)
    index[left, right] = index[right, left] = np.arange(len(left))
    return index
