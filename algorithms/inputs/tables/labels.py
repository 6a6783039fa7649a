"""Totals that a label or their place in the table gives away. A label alone proves nothing, nor does 1 + 1 = 2."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import BoolArray, FloatArray
from .ids import folded
from .sums import ROUNDING

_PLAIN = ("total", "totals", "grand total", "jumlah")
_TOTAL = re.compile(
    r"(grand |sub-?)?total(s|e|es)?\b.*|.* total|sum|summe|(ins)?gesamt|jumlah( .*)?|totaal|overall|(all|both)( .*)?"
    r"|persons|semua( .*)?|seluruh(nya)?|todos|ambos( .*)?|ensemble|l ?\+ ?p|laki-laki ?(\+|dan|&) ?perempuan"
)


def says_total(cell: Any) -> bool:
    return isinstance(cell, str) and _TOTAL.fullmatch(_word(cell)) is not None


def labelled_totals(
    texts: Sequence[Sequence[Any]], counts: Sequence[FloatArray], others: Sequence[FloatArray]
) -> BoolArray:
    """The rows that are called a total in one of the columns of `texts`, and whose figures bear that out.

    `counts` are the numeric columns that must add up; the `others`, such as rates, may or may not.

    >>> labelled_totals([["M", "M", "F", "F", "All", "All"]], [np.array([1.0, 2, 3, 4, 4, 6])], []).tolist()
    [False, False, False, False, True, True]
    """
    labelled, totals = np.zeros((2, len(texts[0])), dtype=bool)
    for cells in texts:
        words = {cell for cell in set(cells) if says_total(cell)}
        marked = np.array([cell in words for cell in cells])
        if marked.all():
            continue  # as in a table filtered to "all ages"
        labelled |= marked
        for row in (0, -1):
            if marked[row] and _word(cells[row]) in _PLAIN and cells.count(cells[row]) == 1:
                totals[row] |= not any((values > values[row]).any() for values in counts)
        for word in words:
            category = np.array(cells, dtype=object) == word
            claims = [
                (np.nansum(values[category]), np.nansum(values[~marked]), not np.isnan(values).any())
                for values in (*counts, *others)
            ]
            if _agree(claims, len(counts)):
                totals |= category
    return totals | _sums_of_runs(labelled, counts, others)


def unlabelled_total(columns: Sequence[FloatArray], row: int, nameless: bool) -> bool:
    """Whether every figure in the row is the sum of the rest of its column, and that is too much for a coincidence."""
    filled = [values for values in columns if not np.isnan(values[row]) and np.nansum(values) > 0]
    if not filled or not all(np.isclose(2 * values[row], np.nansum(values), rtol=1e-9) for values in filled):
        return False
    parts = [np.count_nonzero(values > 0) - 1 for values in filled]
    large = any(values[row] >= 100 for values in filled)
    return bool(max(parts) >= 30 or (max(parts) >= 2 and nameless) or (len(parts) > 1 and large and max(parts) >= 4))


def _word(cell: str) -> str:
    return folded(cell).strip(" :*.()")


def _sums_of_runs(labelled: BoolArray, counts: Sequence[FloatArray], others: Sequence[FloatArray]) -> BoolArray:
    """The labelled rows that are the sum of the plain rows just above them, or just below, or of all."""
    marks = np.flatnonzero(labelled)
    bounds = np.concatenate([[0], marks, [len(labelled)]])
    totals = np.zeros(len(labelled), dtype=bool)
    for starts, stops in ((bounds[:-2], marks), (marks, bounds[2:]), (bounds[:1], bounds[-1:])):
        claims = []
        for values in (*counts, *others):
            parts = np.append(0, np.where(labelled, 0, values))
            running, gaps = np.nancumsum(parts), np.cumsum(np.isnan(parts))
            claims.append((values[marks], running[stops] - running[starts], gaps[stops] == gaps[starts]))
        totals[marks] |= _agree(claims, len(counts))
    return totals


def _agree(claims: Sequence[tuple[Any, Any, Any]], counts: int) -> Any:
    """Of each column's totals, sums and whether those are complete: one is exact, and none of the `counts` far off."""
    exact = [(total > 0) & np.isclose(total, parts, rtol=1e-6) for total, parts, _ in claims]
    far = [complete & (np.abs(total - parts) > ROUNDING * parts) for total, parts, complete in claims[:counts]]
    return np.any(exact, axis=0) & ~np.any(far, axis=0)


def is_plain(label: str) -> bool:
    """Whether it says "total" and no more."""
    return _word(label) in _PLAIN
