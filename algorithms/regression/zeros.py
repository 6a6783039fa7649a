"""Zeros that the global model does not expect, and that may stand for missing reports."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import BoolArray, FloatArray
from ..errors import Argument, Caution, Rows
from ..geometry.distance import Space
from .families import Family
from .frame import RESPONSES
from .global_fit import Solution

SMALLEST_BLOCK, LARGEST_BLOCK = 5, 24  # a larger one is found as several that overlap
FALSE_ALARMS = 0.001  # the chance of a block somewhere on a map that has none
ZEROS_AT_ONCE = 20_000


def zero_cautions(family: Family, solution: Solution, space: Space | None) -> Iterator[Caution]:
    fit = solution.fit
    variances = family.variances(family.channels(solution.parameters))
    for name, counts, means, (variance,), test in zip(
        RESPONSES, family.frame.counts, fit.fitted, variances, fit.dispersion, strict=False
    ):
        excess = np.maximum(max(test.statistic, 1) * variance / np.maximum(means, 1e-300) - 1, 1e-12)
        chances = np.exp(-means * np.log1p(excess) / excess)  # negative binomial, and Poisson in the limit
        zeros, expected = counts == 0, float(chances.sum())
        if zeros.sum() > max(1.25 * expected, expected + 3 + 4 * np.sqrt(chances @ (1 - chances))):
            yield Caution(
                "{field} is zero for {rows}, where the global model expects about {expected:,.1f} zeros. Check whether "
                "those zeros stand for missing reports; if so, leave those rows out.",
                field=Argument(name),
                rows=Rows(zeros),
                expected=expected,
            )
        elif space is not None and (block := _blocks(zeros, chances, space)).any():
            yield Caution(
                "{field} is zero throughout a block of neighbours: {rows}. Check whether those zeros stand for missing "
                "reports; if so, leave those rows out.",
                field=Argument(name),
                rows=Rows(block),
            )


def _blocks(zeros: BoolArray, chances: FloatArray, space: Space) -> BoolArray:
    """The rows in a circle of zeros too unlikely to be chance.

    Many zeros raise the dispersion until their number looks ordinary, but not their lying together.
    """
    block, centres = np.zeros(len(zeros), dtype=bool), np.flatnonzero(zeros)
    if len(centres) < SMALLEST_BLOCK:
        return block
    points = space.embedded()
    tree = cKDTree(points)
    for start in range(0, len(centres), ZEROS_AT_ONCE):
        nearest = tree.query(points[centres[start : start + ZEROS_AT_ONCE]], min(LARGEST_BLOCK, len(zeros)))[1]
        inside = np.logical_and.accumulate(zeros[nearest], axis=1)
        unlikely = np.where(inside, chances[nearest], 1).prod(axis=1) < FALSE_ALARMS / len(zeros)
        block[nearest[inside & (unlikely & inside[:, SMALLEST_BLOCK - 1])[:, np.newaxis]]] = True
    return block
