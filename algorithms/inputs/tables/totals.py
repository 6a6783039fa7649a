"""Finds the rows of a table that total others, by their labels and by their arithmetic."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray
from .coverage import years_in
from .ids import as_text, numbered
from .labels import is_plain, labelled_totals, says_total, unlabelled_total
from .merged import gaps_in
from .repeats import renumbered
from .sums import MOST_LEVELS, SummedColumn, additive_columns, block_of_totals, total_levels, totals_of_runs

FOOT = 16  # rows that may follow the grand total
SCREENED = 20_000  # rows of a large table in which subtotals must show, for the rest to be searched

_SUMMARY = re.compile(
    r"%|\b(average|mean|median|rate|percent(age)?|per \d+|rata-rata|rerata|angka|persentase|promedio|moyenne)\b",
    re.IGNORECASE,
)


class Totals(NamedTuple):
    found: BoolArray
    doubted: BoolArray  # rows that say "total" and no more, although their figures do not bear it out
    excessive: bool  # whether the other rows still add up to more than the table's own total


def find_totals(
    labels: Sequence[Sequence[Any]],
    counts: Sequence[FloatArray],
    others: Sequence[FloatArray],
    spare: Sequence[FloatArray] = (),
    *,
    people: Collection[int] = (),
    named: int = 1,
    by_id: bool = True,
    periods: Sequence[Any] | None = None,
    thorough: bool = True,
) -> Totals:
    """Every total of a table, from the innermost subtotals outwards.

    Parameters
    ----------
    labels
        Its columns of text, codes and dates. A row of data has a value in each of the first `named` ones.
    counts, others, spare
        Its columns of figures: those that must add up, those in use that need not, and those that are not in use.
    people
        The positions of the populations among the `counts`.
    by_id
        Whether the first of the `labels` is the place's id.
    periods
        Its column of years or dates, if it has one.
    thorough
        Whether to look for a category that totals others, such as both sexes, even if it has no such label.
    """
    size = max([*map(len, labels), *map(len, (*counts, *others, *spare))], default=0)
    found, doubted, marked = np.zeros((3, size), dtype=bool)
    words = [{cell for cell in set(cells) if says_total(cell)} for cells in labels]
    worded = [np.array(cells, dtype=object) for cells, own in zip(labels, words, strict=True) if own]
    for cells, own in zip(labels, words, strict=True):
        if own and not (says := np.array([cell in own for cell in cells])).all():
            marked |= says
    nameless = np.any([gaps_in(cells) for cells in labels[:named]] or [found], axis=0)
    search = _Search(labels, additive_columns(counts, spare, people), marked | nameless, by_id, periods)
    while (~found).sum() > 1:
        rest = np.flatnonzero(~found)
        sums, rates = [each[rest] for each in counts], [each[rest] for each in others or ([] if counts else spare)]
        fresh = _by_label([each[rest].tolist() for each in worded], marked[rest], sums, rates)
        if not fresh.any() and _excess(found, marked, search.leading) == 2:
            fresh = search.of_runs(rest, doubled=True)
        fresh = fresh if fresh.any() else search.totals(rest, thorough)
        # Where no column is known to hold counts, each that could is tried by itself.
        for adding in [sums] if counts or others else [[column.values[rest]] for column in search.columns]:
            likely = nameless[rest] | found.any()
            fresh = fresh if fresh.any() else _grand_total(adding, rates, likely, labels[:1], rest)
        if not fresh.any() or fresh.all():
            break
        found[rest[fresh]] = True
    for texts, own in zip(worded, filter(None, words), strict=True):
        for word in own:
            same = texts == word
            if found[same].sum() >= max(2, same.sum() / 2):  # the parts of the others are suppressed or left out
                found |= same
            elif is_plain(word) and not same.all():
                ample = any(_at_least_their_parts(same, found, column.values) for column in search.leading)
                (found if ample else doubted)[same] = True
    found |= _earlier_totals(found, labels[:1], counts)
    return Totals(found, doubted & ~found, _excess(found, marked, search.leading) > 1.002)


def may_hide_totals(ids: Sequence[Any], counts: Sequence[FloatArray]) -> bool:
    """Whether nearly every place's sums are even, as they are if a total doubles them."""
    places, first = numbered(ids)
    sums = np.concatenate([np.bincount(places, values) for values in counts])
    return bool(len(first) < len(ids) and (sums > 0).any() and (sums[sums > 0] % 2 == 0).mean() > 0.9)


class _Search:
    """Looks for totals by their arithmetic: among rows, among places that have several rows, and among categories."""

    def __init__(
        self,
        labels: Sequence[Sequence[Any]],
        columns: list[SummedColumn],
        marked: BoolArray,
        by_id: bool,
        periods: Sequence[Any] | None,
    ) -> None:
        self.labels, self.columns, self.marked, self.by_id = labels, columns, marked, by_id
        self.leading = [column for column in columns if column.required] or columns[:1]
        self.periods = np.full(len(marked), -1, dtype=np.int64)
        if columns and periods is not None:
            codes, first = numbered(periods)
            dated = [
                re.fullmatch(r"\d{4}|(?!\d{4}\D+\d{4}).*\d\D.*\d.*|\D+\d+", as_text(periods[row])) for row in first
            ]
            self.periods = np.where(np.array(list(map(bool, dated)))[codes], codes, -1)

    @cached_property
    def _codes(self) -> list[IntArray]:
        """Of each column of labels, the places first. Without ids, they are the column that has most values."""
        codes = [numbered(cells)[0] for cells in self.labels]
        if not self.by_id:
            codes.sort(key=lambda each: -each.max() if 2 * each.max() < len(each) else 0)
        return codes

    def totals(self, rows: IntArray, thorough: bool) -> BoolArray:
        if not self.columns:
            return np.zeros(len(rows), dtype=bool)
        promising = len(rows) <= SCREENED or self.of_runs(rows[:SCREENED]).any()
        if promising and (totals := self.of_runs(rows)).any():
            return totals
        if self.labels and (totals := block_of_totals(self._columns_of(rows))).any():
            places = max(self._codes, key=np.max)[rows] if not self.by_id else numbered(self.labels[0])[0][rows]
            if not np.isin(places[totals], places[~totals]).any():
                return totals
        if not self.labels or not (thorough or self.by_id):
            return np.zeros(len(rows), dtype=bool)
        columns, marked = self._columns_of(rows), self.marked[rows]
        places = renumbered((self._codes[0] if thorough else numbered(self.labels[0])[0])[rows])
        for codes in self._codes[1:] if thorough else ():
            levels = renumbered(codes[rows])
            if 2 <= levels.max() < min(MOST_LEVELS, len(rows) / 2):
                totals = total_levels(columns, places, levels, np.bincount(levels, ~marked) == 0)
                periods = self.periods[rows]
                if totals.any() and np.isin(periods[totals & (periods >= 0)], periods[~totals]).all():
                    return totals
        if 2 * places.max() > len(rows):
            return np.zeros(len(rows), dtype=bool)
        summed = [
            column._replace(values=np.bincount(places, np.nan_to_num(column.values)).astype(np.float64))
            for column in columns
        ]
        return totals_of_runs(summed, np.bincount(places, ~marked) == 0, np.full(places.max() + 1, -1))[places]

    def _columns_of(self, rows: IntArray) -> list[SummedColumn]:
        return [column.take(rows) for column in self.columns]

    def of_runs(self, rows: IntArray, doubled: bool = False) -> BoolArray:
        return totals_of_runs(self._columns_of(rows), self.marked[rows], self.periods[rows], doubled)


def _at_least_their_parts(totals: BoolArray, found: BoolArray, values: FloatArray) -> bool:
    """Whether each is at least the sum of the rows above it, or each of those below: some parts may not be shown."""
    before = np.cumsum(np.where(totals | found, 0, np.nan_to_num(values)))
    runs = np.diff(np.concatenate([[0], before[totals], before[-1:]]))
    return any(parts.any() and (values[totals] >= parts).all() for parts in (runs[:-1], runs[1:]))


def _excess(found: BoolArray, marked: BoolArray, columns: Sequence[SummedColumn]) -> float:
    """The sum of the other rows over the table's own total, if its first or last row alone is called that; else 1."""
    if not columns or (labelled := found & marked).sum() != 1 or not labelled[[0, -1]].any():
        return 1.0
    total = columns[0].values[labelled][0]
    return float(np.nansum(columns[0].values[~found]) / total) if total > 0 else 1.0


def _by_label(
    texts: Sequence[Sequence[Any]], marked: BoolArray, counts: list[FloatArray], others: list[FloatArray]
) -> BoolArray:
    """A count that the labelled rows only repeat, as they do the population of all causes, need not add up."""
    if not marked.any():
        return marked
    rows = np.flatnonzero(marked)
    same = [max((each[rows] == np.roll(each, by)[rows]).mean() for by in (1, -1)) > 0.7 for each in counts]
    same = same if len(rows) > 1 and not all(same) else [False] * len(counts)
    adding = [values for values, repeated in zip(counts, same, strict=True) if not repeated]
    return labelled_totals(texts, adding, others)


def _grand_total(
    counts: list[FloatArray], others: list[FloatArray], likely: BoolArray, ids: Sequence[Sequence[Any]], rows: IntArray
) -> BoolArray:
    """The first, the last or the largest row; or one near the end, if only totals of earlier years follow it."""
    size, totals = len(rows), np.zeros(len(rows), dtype=bool)
    tries = [(0, size), (size - 1, size), *((int(np.nan_to_num(values).argmax()), size) for values in counts[:1])]
    for row, stop in tries + [(row, row + 1) for row in range(max(size - FOOT, 3), size - 1)]:
        dated = stop < size and any(_is_year(cells[rows[stop]], cells) for cells in ids)
        large = (values[row] > 4 * np.nanmax([0, *values[-2 * FOOT : row]]) for values in counts)
        if stop < size and not dated and not any(large):
            continue
        sums, rates = [each[:stop] for each in counts], [each[:stop] for each in others]
        # The counts alone may do, since coordinates and rates do not add up.
        if unlabelled_total(sums, row, dated) or unlabelled_total([*sums, *rates], row, likely[row] or dated):
            totals[row] = True
            break
    return totals


def _earlier_totals(found: BoolArray, ids: Sequence[Sequence[Any]], counts: Sequence[FloatArray]) -> BoolArray:
    """The rows after the grand total, if they are named by a year or as a summary, or are of its size alone."""
    earlier, last = np.zeros(len(found), dtype=bool), int(np.flatnonzero(found).max(initial=-1))
    if last > max(len(found) - FOOT, 2):
        largest = [np.nan_to_num(values[:last][~found[:last]]).max(initial=0) for values in counts]
        grand = all(values[last] >= 0.9 * np.nansum(values[:last][~found[:last]]) for values in counts)
        for row in range(last + 1, len(found)) if grand else ():
            large = [
                values[row] > max(1.5 * most, values[last] / 2) for values, most in zip(counts, largest, strict=True)
            ]
            named = any(_is_year(cells[row], cells) or _SUMMARY.search(as_text(cells[row])) for cells in ids)
            if not (named or (large and all(large))):
                break
            earlier[row] = True
    return earlier


def _is_year(cell: Any, column: Sequence[Any]) -> bool:
    """Whether the cell names a year, in a column whose first cells do not."""
    return bool(years_in(as_text(cell))) and not any(years_in(as_text(each)) for each in column[:3])
