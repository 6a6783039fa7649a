"""Counts with a fixed total."""

from __future__ import annotations

import numpy as np

from ...arrays import IntArray


def hypergeometric(generator: np.random.Generator, people: IntArray, cases: int, count: int) -> IntArray:
    """(locations, count) cases dealt among people without replacement, however many people there are."""
    drawn = np.zeros((count, len(people)), dtype=np.int64)
    for row in drawn:
        # Binomial draws treat all people alike, and so does each correction of their total.
        while (missing := cases - int(row.sum())) != 0:
            pool = people - row if missing > 0 else row
            row[:] += np.sign(missing) * generator.binomial(pool, abs(missing) / pool.sum())
    return np.ascontiguousarray(drawn.T)
