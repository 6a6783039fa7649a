"""Tells a population that is split over a place's rows, as by age, from one that each of them repeats, as by cause."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray

MOSTLY = 0.8
MANY = 100_000  # rows
LARGEST_SAMPLE = 500  # people in one row


class Repeats(NamedTuple):
    copies: BoolArray  # the rows whose people an earlier row has already given
    odd: BoolArray  # the rows of the few groups that differ, where nearly all repeat


def crossed(groups: IntArray, *columns: AnyArray) -> IntArray:
    """Each row's combination of its group and its values in the columns, numbered from 0."""
    for column in columns:
        codes = renumbered(column)
        groups = renumbered(groups * (codes.max() + 1) + codes)
    return groups


def renumbered(values: AnyArray) -> IntArray:
    """The distinct values, numbered from 0 in their order."""
    if values.dtype.kind == "i" and values.min() >= 0 and values.max() < 4 * len(values):  # no need to sort
        return (np.cumsum(np.bincount(values) > 0, dtype=np.int64) - 1)[values]
    return np.unique(values, return_inverse=True)[1].astype(np.int64)


def may_repeat(groups: IntArray, people: FloatArray) -> bool:
    """A quick test, which needs no other column. Among very many rows, a few are equal by chance."""
    equal = len(groups) - len(np.unique(groups * (people.max() + 1) + people))
    return bool(np.ptp(people) > 0 and equal > (len(groups) / 4 if len(groups) > MANY else 0))


def repeated_people(groups: IntArray, people: FloatArray, columns: Sequence[IntArray], cases: FloatArray) -> Repeats:
    """`groups` number the places, strata and periods; `columns` are the table's other ones, with numbered values.

    Columns on which the population depends, such as sex, split the groups further. What is then still the same in
    all rows of a group, throughout the table, is a repetition and no coincidence.

    >>> places, sex = np.array([0, 0, 0, 0, 1, 1]), np.array([0, 0, 1, 1, 0, 0])
    >>> repeated_people(places, np.array([50.0, 50, 60, 60, 9, 9]), [sex], np.arange(6.0)).copies.tolist()
    [False, True, False, True, False, True]
    """
    groups, none = renumbered(groups), np.zeros(len(groups), dtype=bool)
    if not may_repeat(groups, people) or _are_sample_sizes(groups, people):
        return Repeats(none, none)
    left = list(columns)
    while True:
        several, varying = np.bincount(groups) > 1, _varying(groups, people)
        several &= np.bincount(groups, people) > 0
        if not varying.any():
            break
        if several.sum() >= 5 and (several & ~varying).sum() >= MOSTLY * several.sum():
            split = [each for each in left if _explains(groups, people, each, varying[groups]) == 1]
            if not split or _explains(groups, people, split[0], ~none) < MOSTLY:
                return Repeats(none, varying[groups])
        fits = [_explains(groups, people, column, ~none) for column in left]
        if not fits or max(fits) < 0.5:
            return Repeats(none, none)
        groups = crossed(groups, left.pop(int(np.argmax(fits))))
    differing = np.any([_varying(groups, column) for column in (cases, *left)], axis=0)
    if 2 * differing[several].sum() <= several.sum():  # rows that were entered twice have their cases twice too
        return Repeats(none, none)
    copies = several[groups]
    copies[np.unique(groups, return_index=True)[1]] = False
    return Repeats(copies, none)


def _are_sample_sizes(groups: IntArray, people: FloatArray) -> bool:
    """Whether different places have equal numbers so often, as with 25 pupils a class, that equal rows say nothing."""
    firsts = people[np.unique(groups, return_index=True)[1]]
    firsts = firsts[firsts > 0]
    sizes = np.unique(firsts, return_counts=True)[1]
    if len(firsts) < 5 or np.median(firsts) > LARGEST_SAMPLE:
        return False
    return bool((sizes * (sizes - 1)).sum() >= 0.2 * len(firsts) * (len(firsts) - 1))


def _varying(groups: IntArray, values: AnyArray) -> BoolArray:
    """For each group, whether its rows differ."""
    return np.bincount(groups, values != values[np.unique(groups, return_index=True)[1]][groups]) > 0


def _explains(groups: IntArray, people: FloatArray, column: IntArray, rows: BoolArray) -> float:
    """Of the groups that the column would split off, the share that has a population of its own."""
    groups, people, column = renumbered(groups[rows]), people[rows], column[rows]
    finer = crossed(groups, column)
    before, after = (crossed(each, people).max() - each.max() for each in (groups, finer))
    return float((before - after) / max(finer.max() - groups.max(), 1))
