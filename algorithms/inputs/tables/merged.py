"""Cells that were merged down a column, of which a file keeps the first and leaves the others empty."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import Any

import numpy as np

from ...arrays import BoolArray
from .ids import as_text

MOSTLY = 0.7


def gaps_in(cells: Sequence[Any]) -> BoolArray:
    empty = {cell for cell in set(cells) if not as_text(cell)}
    return np.array([cell in empty for cell in cells], dtype=bool) if empty else np.zeros(len(cells), dtype=bool)


def is_merged(cells: Sequence[Any], others: Iterable[Sequence[Any]]) -> bool:
    """Whether the gaps are merged cells: each value heads a block, in which one of the `others` starts its round anew.

    >>> is_merged(["a", "", "b", ""], [["M", "F", "M", "F"]]), is_merged(["a", "", "b", ""], [[3, 1, 4, 1]])
    (True, False)
    """
    gaps = gaps_in(cells)
    if gaps[0] or 3 * gaps.sum() < len(cells):
        return False
    heads = np.flatnonzero(~gaps)
    long = heads[np.diff(np.append(heads, len(cells))) > 1].tolist()
    twice = any(cells[row] == cells[row - 1] for row in heads[1:].tolist())
    if twice or len(long) < max(2, MOSTLY * len(heads)):
        return False
    for other in others:
        first, count = Counter(other[row] for row in long).most_common(1)[0]
        again = sum(other[row] == first for row in np.flatnonzero(gaps).tolist())
        if as_text(first) and count >= MOSTLY * len(long) and again <= (1 - MOSTLY) * gaps.sum():
            return True
        # Nested blocks, such as the districts of a province, are each named once.
        if len(set(other)) == len(other) and all(isinstance(cell, str) and cell[:1].isalpha() for cell in other):
            return len({cells[row] for row in heads.tolist()}) == len(heads) >= 3 and len(long) == len(heads)
    return False


def filled_down(cells: Sequence[Any]) -> list[Any]:
    return list(accumulate(cells, lambda above, cell: cell if as_text(cell) else above))
