"""The data's own tree of zones, and the choice of zones to report."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray
from ...progress import Progress
from ..clusters import likeliest_first
from ..selection import Zone
from .forest import first_marked, subtree_sums, within
from .levels import Forest, LevelSets


@dataclass(frozen=True, eq=False, kw_only=True)
class ZoneTree:
    """Every candidate zone, one a position: high zones from the highest level down, then low ones from the lowest up.

    A zone's parent is the zone that it grows or merges into at the next level. Where the screen or the map leaves
    locations unconnected, there are several roots.
    """

    kind: AnyArray  # "high" or "low"
    parent: IntArray  # a later position; -1 for a root
    level: FloatArray  # the rate at which the zone is complete: its lowest or, for a low zone, its highest
    locations: IntArray  # how many it holds
    observed: FloatArray
    expected: FloatArray
    llr: FloatArray  # NaN beyond the caps; 0 where the zone does not depart from the null in its own direction
    entries: IntArray = field(repr=False)  # pairs of a location and the first zone to hold it

    def __len__(self) -> int:
        return len(self.parent)

    def descendants(self, zone: int) -> BoolArray:
        """Which zones lie within `zone`, itself included."""
        return within(np.where(self.parent < 0, len(self), self.parent), np.array([zone]))

    def members(self, zone: int) -> IntArray:
        """The zone's row positions, ascending."""
        return np.sort(self.entries[self.descendants(zone)[self.entries[:, 1]], 0])


def observed_tree(family: LevelSets, order: IntArray) -> tuple[ZoneTree, FloatArray]:
    """The data's tree, in the caller's row positions (the family's locations are in `order`), and its zones' sizes."""
    model, sample = family.model, family.model.observed()
    parts: list[dict[str, AnyArray]] = []
    for kind in family.kinds:
        forest = family.grow(sample, kind)
        observed, expected = model.window_values(forest.response, forest.weight)
        llr = np.where(forest.allowed, model.llr(forest.score), np.nan)
        values = {"observed": observed, "expected": expected, "llr": llr, "size": forest.size}
        parts.append(_numbered(forest, values, model.rates(), first=sum(len(part["llr"]) for part in parts)))
    columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    columns["entries"][:, 0] = order[columns["entries"][:, 0]]
    sizes = columns.pop("size")
    return ZoneTree(**columns), sizes


@dataclass(frozen=True, eq=False, kw_only=True)
class TreeZone(Zone):
    node: int


def disjoint_zones(tree: ZoneTree, wanted: BoolArray, order: IntArray, progress: Progress) -> Iterator[TreeZone]:
    """The `wanted` zones that share no location with a likelier one so chosen, likeliest first."""
    position, (layout, starts) = np.argsort(order), _laid_out(tree)
    by_location, taken = np.argsort(layout), np.zeros(len(layout), dtype=bool)
    ascending, stops = layout[by_location], (starts + tree.locations).tolist()
    for node in likeliest_first(np.where(wanted, np.nan_to_num(tree.llr), 0.0), tree.locations).tolist():
        if taken[starts[node] : stops[node]].any():
            continue
        progress.check()
        members, llr = np.sort(layout[starts[node] : stops[node]]), float(tree.llr[node])
        yield TreeZone(position[members], llr, llr, node=node)
        # A location can be in a high zone and in a low one.
        taken[by_location[np.searchsorted(ascending, members)]] = True
        taken[by_location[np.searchsorted(ascending, members, side="right") - 1]] = True


def _laid_out(tree: ZoneTree) -> tuple[IntArray, IntArray]:
    """The entries' locations in an order in which each zone's are together, and where each zone's begin."""
    own = np.bincount(tree.entries[:, 1], minlength=len(tree)).tolist()
    parents, sizes = tree.parent.tolist(), tree.locations.tolist()
    starts, free = [0] * len(tree), [0] * (len(tree) + 1)  # the last is that of the roots
    for zone in reversed(range(len(tree))):
        starts[zone] = free[parents[zone]]
        free[parents[zone]] += sizes[zone]
        free[zone] = starts[zone] + own[zone]
    begins = np.array(starts, dtype=np.int64)
    return tree.entries[np.argsort(begins[tree.entries[:, 1]], kind="stable"), 0], begins


def _numbered(forest: Forest, values: dict[str, AnyArray], rates: FloatArray, first: int) -> dict[str, AnyArray]:
    """The columns of one kind's zones, numbered from `first` on, in an order that no sorting routine's whim changes."""
    closing = np.flatnonzero(forest.closes)
    zone = (np.cumsum(forest.closes) - 1)[first_marked(forest.parent, forest.closes)]
    leader = np.full(len(closing), len(rates))  # of the locations that enter each zone at its level
    np.minimum.at(leader, zone, forest.location)
    level = rates[leader]
    ranked = np.lexsort((leader, -level if forest.kind == "high" else level))
    number = np.append(first + np.argsort(ranked), -1)
    columns = values | {
        "kind": np.full(len(closing), forest.kind),
        "parent": number[np.append(zone, -1)[forest.parent[closing]]],
        "level": level,
        "locations": subtree_sums(forest.parent, [np.ones(len(zone))])[0][closing].astype(np.int64),
    }
    entries = np.column_stack([forest.location, number[zone]])
    return {name: column[ranked] for name, column in columns.items()} | {"entries": entries}
