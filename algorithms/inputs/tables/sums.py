"""Finds totals by their arithmetic, whatever they are called.

Real rows add up by chance too, so each match is weighed. Its evidence is minus the decimal logarithm of the chance
that a Poisson count of that size equals a given sum. A total needs so much of it that one table in 10,000 would have
such a match by chance.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray

ROUNDING = 0.05  # how far a published total may be from the sum of its published parts
CERTAIN = 4.0
CONFIRMED = 3.0  # the evidence of a label that says "total", or that is missing
MOST_LEVELS = 60
MOST_OPTIONAL = 8
FEWEST_APPORTIONED = 100  # smaller totals have the same shares by chance, within rounding


class SummedColumn(NamedTuple):
    values: FloatArray
    required: bool  # whether a total must agree in it; other columns can only add evidence
    step: float  # of which all its values are multiples
    people: bool = False  # whether it is a population, which may have been split by assumed shares

    def take(self, rows: IntArray) -> SummedColumn:
        return self._replace(values=self.values[rows])


def additive_columns(
    counts: Sequence[FloatArray], others: Sequence[FloatArray], people: Collection[int] = ()
) -> list[SummedColumn]:
    """All `counts`, and the largest whole-numbered `others`. One that echoes an earlier one brings no evidence."""
    whole = [each for each in others if not (each < 0).any() and not (each % 1 > 0).any() and np.nansum(each) > 0]
    whole.sort(key=lambda values: -np.nansum(values))
    columns: list[SummedColumn] = []
    for index, values in enumerate([*counts, *whole[: 4 * MOST_OPTIONAL]]):
        known, required = np.nan_to_num(values).clip(0, 1e15), index < len(counts)
        step = 1.0 if (known % 1).any() else float(max(np.gcd.reduce(known.astype(np.int64)), 1))
        if any(_echoes(known, np.nan_to_num(column.values)) for column in columns):
            step = np.inf
        if required or (step < np.inf and len(columns) < len(counts) + MOST_OPTIONAL):
            columns.append(SummedColumn(np.where(values < 0, np.nan, values), required, step, index in people))
    return columns


def totals_of_runs(
    columns: Sequence[SummedColumn], marked: BoolArray, periods: IntArray, doubled: bool = False
) -> BoolArray:
    """The rows that are the sums of the rows just above them, or just below.

    `marked` rows look like totals. A row that has one of the `periods` (from 0) can total only rows of that period.
    If the first column is known to be `doubled`, totals that explain just that need no more evidence.

    >>> cases = np.array([310.0, 254, 564, 99, 402, 77, 578, 125, 431, 556])
    >>> np.flatnonzero(totals_of_runs(additive_columns([cases], []), cases < 0, np.full(10, -1))).tolist()
    [2, 6, 9]
    """
    leading = [column for column in columns if column.required] or columns
    needed = 0 if doubled else CERTAIN + np.log10(len(marked) * max(len(leading), 1))
    best, totals = 0.0, np.zeros(len(marked), dtype=bool)
    for order in (np.arange(len(marked)), np.arange(len(marked))[::-1]):
        turned = [column.take(order) for column in columns]
        for column in leading[:1] if doubled else leading:
            rows, evidence = _chains(turned, column.take(order), marked[order], periods[order], needed)
            explained = np.isclose(2 * np.nansum(column.values[order[rows]]), np.nansum(column.values))
            if evidence > best and (explained or not doubled):
                best, totals = evidence, np.isin(np.arange(len(marked)), order[rows])
    return totals


def block_of_totals(columns: Sequence[SummedColumn]) -> BoolArray:
    """The first rows, or the last, if they add up to all the others, as regions that are listed apart do.

    >>> cases = np.array([5621.0, 4118, 910, 1254, 1402, 2055, 831, 977, 1600, 710])
    >>> np.flatnonzero(block_of_totals(additive_columns([cases], []))).tolist()
    [0, 1]
    """
    size = len(columns[0].values)
    grand = [row for row in (0, size - 1) if 3 * columns[0].values[row] == np.nansum(columns[0].values) > 0]
    rows = np.delete(np.arange(size), grand[:1])  # the grand total is found once the block has gone
    for order in (rows, rows[::-1]):
        sums = [np.nancumsum(column.values[order]) for column in columns]
        count = int(np.searchsorted(sums[0], sums[0][-1] / 2)) + 1
        if not 2 <= count <= size / 4:
            continue
        evidence = 0.0
        for column, running in zip(columns, sums, strict=True):
            half = running[count - 1]
            if half > 0 and 2 * half == running[-1]:
                # A running sum hits a given number about once in as many tries as its steps are long.
                followed = np.isin(np.unique(running[: count - 1]), running[count:] - half).sum()
                steps = np.maximum(half / column.step / np.array([count, size - count]), 1)
                evidence += np.log10(steps) @ [1, followed if 2 * followed >= count else 0]
            elif column.required:
                evidence = -np.inf
        if evidence >= CERTAIN + np.log10(2 * len(columns)):
            return np.isin(np.arange(size), order[:count])
    return np.zeros(size, dtype=bool)


def total_levels(columns: Sequence[SummedColumn], places: IntArray, levels: IntArray, marked: BoolArray) -> BoolArray:
    """The rows of each level, such as "both sexes", that in place after place is the sum of other levels.

    `places` and `levels` are numbered in order of appearance. `marked` says which levels look like totals.
    """
    shape = int(levels.max()) + 1, int(places.max()) + 1
    cells, size = levels * shape[1] + places, shape[0] * shape[1]
    present = np.bincount(cells, minlength=size).reshape(shape) > 0
    tables: list[Any] = [np.bincount(cells, np.nan_to_num(column.values), size).reshape(shape) for column in columns]
    gaps = np.bincount(cells, np.any([np.isnan(column.values) for column in columns], axis=0), size).reshape(shape) > 0
    sums = np.array([table.sum(axis=1) for table in tables])
    left, totals = list(range(shape[0])), np.zeros(shape[0], dtype=bool)
    for level in np.argsort(sums[0], kind="stable").tolist():  # subtotals before the totals that span them
        at = left.index(level)
        runs = [left[start:at] for start in range(at - 1)]
        runs += [left[at + 1 : end + 1] for end in range(at + 2, len(left))]
        for parts in (*runs, left[:at] + left[at + 1 :]):
            near = np.abs(sums[:, parts].sum(axis=1) - sums[:, level]) <= 4 * ROUNDING * sums[:, level]
            if len(parts) > 1 and near.any():
                both = present[level] & present[parts].any(axis=0)
                whole = both & ~gaps[[level, *parts]].any(axis=0)  # a gap may hide a count, or stand for a zero
                evidence = max(
                    _evidence_by_place(columns, [table[:, each] for table in tables], level, parts)
                    for each in (both, whole)
                )
                if evidence > 0 and evidence + CONFIRMED * marked[level] >= CERTAIN + np.log10(shape[0] ** 2):
                    totals[level] = True
                    left.remove(level)
                    break
    return totals[levels]


def _echoes(values: FloatArray, other: FloatArray) -> bool:
    both = (values > 0) & (other > 0)
    ratios = values[both] / other[both]
    return bool(both.sum() > 2 and np.isclose(ratios, np.median(ratios), rtol=1e-9).mean() > 0.5)


def _is_apportioned(part: FloatArray, totals: FloatArray) -> bool:
    """Whether the part is always the same share. People who are split 3 : 2 : 5 add up everywhere, for one reason."""
    if len(totals) < 2 or not np.median(totals) >= FEWEST_APPORTIONED or not 0 < part.sum() < totals.sum():
        return False
    return bool((np.abs(part - totals * part.sum() / totals.sum()) <= 1.5).all())


def _evidence(totals: FloatArray, step: float) -> FloatArray:
    units = np.maximum(np.nan_to_num(totals) / step, 1)
    return np.log10(np.minimum(units, 3.5 * np.sqrt(units)))


def _agrees(totals: FloatArray, sums: FloatArray, part: FloatArray) -> BoolArray:
    """Nearly the sum, or the same as one `part`, as a population is in the row for all causes; or not known."""
    return ~(np.abs(totals - sums) > ROUNDING * sums) | (totals == part)


def _evidence_by_place(
    columns: Sequence[SummedColumn], tables: list[FloatArray], level: int, parts: list[int]
) -> float:
    evidence = 0.0
    for column, table in zip(columns, tables, strict=True):
        totals, sums, largest = table[level], table[parts].sum(axis=0), table[parts].max(axis=0)
        if not len(totals) or (column.required and _agrees(totals, sums, largest).mean() < 0.8):
            return 0.0
        telling = (sums > largest) & (totals > 0)
        exact = telling & (np.abs(totals - sums) <= (totals > 1000))  # estimates of population are rounded
        if exact.sum() > 0.6 * telling.sum():
            each = _evidence(np.unique(totals[exact]), column.step)
            apportioned = column.people and _is_apportioned(largest[exact], totals[exact])
            evidence += each.min() if apportioned else each.sum()
    return evidence


def _chains(
    columns: Sequence[SummedColumn], leading: SummedColumn, marked: BoolArray, periods: IntArray, needed: float
) -> tuple[list[int], float]:
    """Totals below their parts. Where one run of parts begins just after the last one's total, the evidence adds up."""
    values = np.nan_to_num(leading.values).round(6)
    before = np.append(0, np.cumsum(values))
    starts = np.searchsorted(before, before[:-1] - values - 1e-4)
    rows = np.flatnonzero((values > 0) & (np.abs(before[:-1] - values - before[starts]) < 1e-4))
    rows = rows[(periods[rows] < 0) | (periods[rows] == periods[rows - 1])]
    starts, last = starts[rows], np.searchsorted(before, before[rows] - values[rows] + 1e-4) - 1
    evidence = np.maximum(*(_evidence_of_runs(columns, rows, each) for each in (starts, last)))
    # A row that equals a single one proves nothing, but may stand in a chain: a province can have one district.
    parts = np.append(0, np.cumsum(values > 0))
    parts = parts[rows] - parts[starts]
    weights = np.where(parts > 1, evidence + np.log10(np.maximum(parts, 2) / 2) + CONFIRMED * marked[rows], 0) + 1e-6
    fit = np.isfinite(evidence)
    runs: dict[int, Any] = dict(
        zip(rows[fit].tolist(), zip(starts[fit].tolist(), weights[fit].tolist(), strict=True), strict=True)
    )
    score: dict[int, float] = {}
    for row, (start, weight) in runs.items():
        score[row] = weight + score.get(start - 1, 0.0)
    totals: list[int] = []
    whole, taken = 0.0, np.zeros(len(values), dtype=bool)
    for end in sorted((row for row in score if score[row] >= needed), key=lambda row: (-score[row], -row)):
        chain, row = [], end
        while row in runs and not taken[runs[row][0] : row + 1].any():
            chain.append(row)
            row = runs.pop(row)[0] - 1
        distinct = {values[each]: weights[np.searchsorted(rows, each)] for each in chain}  # patterns count once
        split = np.array([each for each in chain if 0 < values[each - 1] < values[each]], dtype=np.int64)
        apportioned = leading.people and _is_apportioned(values[split - 1], values[split])
        weight = min(map(distinct.__getitem__, values[split])) if apportioned else sum(distinct.values())
        if weight >= needed:
            taken[row + 1 : end + 1] = True
            totals, whole = totals + chain, whole + weight
    return totals, whole


def _evidence_of_runs(columns: Sequence[SummedColumn], rows: IntArray, starts: IntArray) -> FloatArray:
    """That each of the rows totals those from its start on; minus infinity if a required column denies it."""
    evidence = np.zeros(len(rows))
    for values, required, step, _ in columns:
        before, gaps = np.append(0, np.nancumsum(values)), np.append(0, np.cumsum(np.isnan(values)))
        sums, totals = before[rows] - before[starts], values[rows]
        exact = np.abs(np.nan_to_num(totals) - sums) < 1e-4  # many tables write a zero as a dash
        evidence += np.where(exact, _evidence(totals, step), 0 if required else -0.3)
        if required:
            hidden = (gaps[rows] > gaps[starts]) & (totals > sums)
            evidence[~(_agrees(totals, sums, values[rows - 1]) | hidden)] = -np.inf
    return evidence
