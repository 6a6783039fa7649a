"""Which counts must be hidden so that no small one is shown, or can be had by subtraction.

Published sums cut the rows into parts: two rows are in one part if every sum holds both or neither. Whatever can be
worked out from the sums can be worked out from the parts' totals. So it is enough that no part's total is small, and
that in each part the hidden rows add up to a number which is not small either and does not settle any of them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import BoolArray, FloatArray, IntArray


@dataclass(frozen=True)
class Breakdown:
    """A count for each row, and the row's part. The total of each part is taken to be known to the reader."""

    counts: FloatArray
    parts: IntArray

    @classmethod
    def of_total(cls, counts: ArrayLike) -> Breakdown:
        """Counts of which only the grand total is published. A missing count is read as 0."""
        known = np.nan_to_num(np.asarray(counts, dtype=np.float64))
        return cls(known, np.zeros(len(known), dtype=np.int64))


def is_small(counts: ArrayLike, threshold: int) -> BoolArray:
    """Above 0 and below the threshold. A count of 0 gives nobody away."""
    values = np.asarray(counts, dtype=np.float64)
    return (values > 0) & (values < threshold)


def publishable_sums(counts: FloatArray, groups: Sequence[IntArray], threshold: int) -> tuple[BoolArray, Breakdown]:
    """Which groups' sums can be published beside the grand total, and the parts that they make.

    Earlier groups come first, and groups may overlap.

    >>> publishable_sums(np.array([9.0, 2, 8, 7]), [np.array([0, 1]), np.array([0]), np.array([3])], 5)[0].tolist()
    [True, False, True]
    """
    parts, totals = np.zeros(len(counts), dtype=np.int64), np.array([counts.sum()])
    published = np.zeros(len(groups), dtype=bool)
    for index, members in enumerate(groups):
        cut, piece = np.unique(parts[members], return_inverse=True)
        inside = np.bincount(piece, counts[members])
        if not (is_small(inside, threshold) | is_small(totals[cut] - inside, threshold)).any():
            published[index], parts[members] = True, len(totals) + piece
            totals[cut] -= inside
            totals = np.append(totals, inside)
    return published, Breakdown(counts, parts)


def hidden_rows(breakdowns: Sequence[Breakdown], threshold: int, also: BoolArray | None = None) -> BoolArray:
    """The rows with a small count in any breakdown, those of `also`, and the complements that protect them.

    A complement is the least count of its part that is still shown.

    >>> hidden_rows([Breakdown.of_total([2, 0, 30, 7])], 5).tolist()
    [True, False, False, True]
    """
    hidden = np.any([is_small(each.counts, threshold) for each in breakdowns], axis=0)
    hidden |= False if also is None else also
    before = 0
    while before < hidden.sum():
        before = hidden.sum()
        for breakdown in breakdowns:
            hidden[_complements(breakdown, hidden, threshold)] = True
    return hidden


def _complements(breakdown: Breakdown, hidden: BoolArray, threshold: int) -> IntArray:
    """One more row for each part whose hidden rows can be worked out."""
    counts, parts = breakdown.counts, breakdown.parts
    rows, total = np.bincount(parts, hidden & (counts > 0)), np.bincount(parts, counts * hidden)
    settled = (rows == 1) | (total == rows) | (total == rows * (threshold - 1))  # one row, all 1, or all at the limit
    exposed = (rows > 0) & (settled | (total < threshold))
    candidates = np.flatnonzero(exposed[parts] & ~hidden & (counts > 0))
    candidates = candidates[np.argsort(counts[candidates], kind="stable")]
    return candidates[np.unique(parts[candidates], return_index=True)[1]]
