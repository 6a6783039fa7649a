"""The trees of many replicates at once, in a few long numpy calls instead of a union-find step for each cell.

Cells are numbered in the order in which they enter. A cell's *zone* is the connected set that holds it just after it
has entered, and its *parent* is the next cell to touch that zone. So a cell's zone is its subtree.

Invariant: cells are gathered into groups, each with a core that only grows, and a cell that still waits for its parent
is connected to its group's core from the moment that it enters. Until the first link out of the group opens, nothing
but the group's own waiting cells can touch the core. Those that enter before then therefore form a chain, which ends
at the cell that opens that link. Merging every group along its first link (a step of Borůvka's algorithm) keeps the
invariant and at least halves their number.
"""

from __future__ import annotations

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray


def parents(count: int, later: IntArray, earlier: IntArray) -> IntArray:
    """Each cell's parent, or `count` for a root. Links join `later` to `earlier` cells, and are sorted by `later`.

    >>> parents(4, later=np.array([2, 2]), earlier=np.array([0, 1])).tolist()
    [2, 2, 4, 4]
    """
    parent = np.full(count, count)
    waiting = np.arange(count)
    uphill = waiting.copy()
    uphill[later] = earlier  # any earlier neighbour will do: the first groups are the slopes of the peaks
    group, groups = _merge(uphill)
    opens, one, other = later, group[later], group[earlier]
    while len(waiting):
        between = np.flatnonzero(one != other)
        opens, one, other = opens[between], one[between], other[between]
        first = _first_links(groups, one, other)
        exits = np.append(opens, count)[first]
        inside = waiting < exits[group]
        chained, left = np.flatnonzero(inside), np.flatnonzero(~inside)
        _chain(parent, waiting[chained], group[chained], exits)
        if not len(opens):
            break
        merged, groups = _merge(_partners(first, one, other))
        waiting, group, one, other = waiting[left], merged[group[left]], merged[one], merged[other]
    return parent


def subtree_sums(parent: IntArray, values: list[AnyArray]) -> list[FloatArray]:
    """Each of `values` summed over every cell's zone, by additions only, so that tiny sums keep their precision.

    Each round doubles the number of generations that a sum covers.
    """
    count = len(parent)
    sums = [np.array(value, dtype=np.float64) for value in values]
    ancestor = np.append(parent, count)
    cells = np.flatnonzero(parent < count)
    above = parent[cells]
    while len(cells):
        for total in sums:
            total[:] += np.bincount(above, total[cells], count)
        above = ancestor[above]
        ancestor[cells] = above
        going = np.flatnonzero(above < count)
        cells, above = cells[going], above[going]
    return sums


def within(parent: IntArray, tops: IntArray) -> BoolArray:
    """Which cells are in the zones of the cells `tops`."""
    ancestor = np.append(parent, len(parent))
    ancestor[tops] = tops
    return _roots(ancestor)[:-1] < len(parent)


def first_marked(parent: IntArray, marked: BoolArray) -> IntArray:
    """Each cell itself if it is marked, or else its nearest marked ancestor. Every root must be marked."""
    return _roots(np.where(marked, np.arange(len(parent)), parent))


def _roots(pointer: IntArray) -> IntArray:
    """Where each item's pointers lead: to an item that points to itself."""
    while not np.array_equal(further := pointer[pointer], pointer):
        pointer = further
    return pointer


def _first_links(groups: int, one: IntArray, other: IntArray) -> IntArray:
    """The position of each group's first link; the number of links if it has none."""
    backwards = np.arange(len(one))[::-1].copy()
    as_one, as_other = np.full((2, groups), len(one))
    # Of repeated positions the last is assigned, which np.minimum.at does far more slowly before numpy 1.25.
    as_one[one[backwards]] = backwards
    as_other[other[backwards]] = backwards
    return np.minimum(as_one, as_other)


def _partners(first: IntArray, one: IntArray, other: IntArray) -> IntArray:
    """The group at the far end of each group's first link; itself if it has none, or is the lower of a mutual pair."""
    own = np.arange(len(first))
    partner = np.where(first < len(one), np.append(one + other, 0)[first] - own, own)
    return np.where((partner[partner] == own) & (own < partner), own, partner)


def _merge(pointer: IntArray) -> tuple[IntArray, int]:
    """For each item the number of the root that its pointers lead to, and how many roots there are."""
    is_root = pointer == np.arange(len(pointer))
    return (np.cumsum(is_root) - 1)[_roots(pointer)], int(np.count_nonzero(is_root))


def _chain(parent: IntArray, cells: IntArray, group: IntArray, exits: IntArray) -> None:
    """Gives each cell the next of its group as its parent, and the last one the group's exit."""
    keys = np.sort(group.astype(np.int64) << 32 | cells)
    group, cells = keys >> 32, keys & 0xFFFFFFFF
    following = exits[group]
    np.copyto(following[:-1], cells[1:], where=group[1:] == group[:-1])
    parent[cells] = following
