"""From a window family's candidates to a `Scan`: the steps that all families share.

A family puts the locations in `canonical_order`, finds its `Zone`s and null maxima there, keeps some zones with
`selection.select`, and gives them to `conclude`, which returns to the caller's row order.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import AnyArray, BoolArray, FloatArray, IntArray, check_range
from ..errors import Argument, Caution, InputError, Rows
from ..geometry.distance import Space
from ..montecarlo import TIE_TOLERANCE
from .models import Model
from .models.base import ROUNDING, total
from .results import Cluster, Scan
from .selection import Selection, Zone
from .windows import resolution


def canonical_order(space: Space, keys: Sequence[AnyArray] = ()) -> IntArray:
    """An order of the locations that neither the rows' order, the origin nor the units change.

    `keys`, usually `model.sort_keys()`, order the locations that share a place.
    """
    if any(len(key) != len(space) for key in keys):
        raise InputError(
            "There are {points:,} points for {locations:,} locations. Give one point for each location.",
            points=len(space),
            locations=len(keys[0]),
        )
    tolerance = resolution(space.xy)
    x, y = (ranks(column, tolerance) for column in space.xy.T)
    return np.lexsort((*keys, y, x)).astype(np.int64)


def ranks(values: FloatArray, tolerance: float | FloatArray) -> IntArray:
    """0 for the least values, 1 for the next, and so on; values within `tolerance` of each other share a rank."""
    order = np.argsort(values)
    steps = np.diff(values[order], prepend=-np.inf) > np.broadcast_to(tolerance, values.shape)[order]
    result = np.empty(len(values), dtype=np.int64)
    result[order] = np.cumsum(steps) - 1
    return result


def likeliest_first(statistics: FloatArray, *tie_breakers: AnyArray) -> IntArray:
    """Positions of the positive statistics, largest first; ties go to the least tie-breakers, then to the first."""
    order = np.lexsort((*tie_breakers[::-1], ranks(-statistics, TIE_TOLERANCE * statistics)))
    return order[statistics[order] > 0]


def size_cap(model: Model, percent: float | None, name: str = "max_population") -> float:
    """The largest sum of `model.size` in a window. One exactly at the cap is allowed, however its sum was rounded."""
    if percent is None:
        return np.inf
    check_range(percent, name, 0, 100, above=True)
    return total(model.size) * percent / 100 * (1 + ROUNDING)


def conclude(
    model: Model, order: IntArray, selection: Selection[Any], direction: str, cautions: Iterable[Caution] = ()
) -> Scan:
    """The result for the caller's `model`, whose locations were scanned in `order`."""
    findings = selection.findings(partial(_cluster, model, order, direction), direction)
    scan = Scan(model=model, extra_variance=model.extra_variance, **findings)
    return replace(scan, cautions=(*cautions, *scan.cautions, *model.cautions(scan.significant_labels)))


def _cluster(model: Model, order: IntArray, direction: str, zone: Zone, **evidence: Any) -> Cluster:
    inside: BoolArray = np.zeros(len(model), dtype=bool)
    inside[order[zone.members]] = True
    window = zone.window and zone.window.in_rows(order)
    return Cluster(members=np.flatnonzero(inside), window=window, **evidence, **model.describe(inside, direction))


def cap_cautions(sizes: FloatArray, cap: float) -> Iterator[Caution]:
    """Names the locations that no cluster can hold. `sizes` is in the caller's row order."""
    if (too_large := sizes > cap).any():
        yield Caution(
            "No cluster can include {rows}: each is by itself larger than {setting} allows. Raise that setting, or "
            "split those locations into smaller ones.",
            rows=Rows(too_large),
            setting=Argument("max_population"),
        )
