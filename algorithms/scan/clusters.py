"""From a window family's candidates to a `Scan`: the steps that all families share.

A family puts the locations in `canonical_order`, finds its `Zone`s and null maxima there, keeps some zones with
`choose`, and gives them to `conclude`, which returns to the caller's row order.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import AnyArray, BoolArray, FloatArray, IntArray, check_choice, check_range
from ..errors import Argument, Caution, InputError, Rows
from ..geometry.distance import Space
from ..montecarlo import TIE_TOLERANCE, upper_p_value
from .models import Model
from .models.base import ROUNDING, total
from .results import Cluster, Scan
from .windows import Window, resolution

OVERLAPS = ("none", "centres")


@dataclass(frozen=True, eq=False)
class Zone:
    """A candidate cluster, in the canonical order."""

    members: IntArray
    llr: float
    statistic: float
    window: Window | None = None


@dataclass(frozen=True)
class Reporting:
    """Which clusters to report, and when to call them significant."""

    max_clusters: int = 20
    overlap: str = "none"
    alpha: float = 0.05

    def __post_init__(self) -> None:
        check_range(self.max_clusters, "max_clusters", 1)
        check_choice(self.overlap, "overlap", OVERLAPS)
        check_range(self.alpha, "alpha", 0, 1, above=True)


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


def size_cap(model: Model, percent: float, name: str = "max_population") -> float:
    """The largest sum of `model.size` in a window. One exactly at the cap is allowed, however its sum was rounded."""
    check_range(percent, name, 0, 100, above=True)
    return total(model.size) * percent / 100 * (1 + ROUNDING)


def worth_reporting(statistic: float, null_maxima: FloatArray) -> bool:
    """Secondary clusters are reported unless their p-value is 1."""
    return upper_p_value(statistic, null_maxima) != 1


def choose(zones: Iterable[Zone], locations: int, null_maxima: FloatArray, reporting: Reporting) -> list[Zone]:
    """The zones to report, of `zones` given likeliest first. They are read only as far as needed."""
    chosen: list[Zone] = []
    taken = np.zeros(locations, dtype=bool)
    for zone in zones:
        if chosen and not worth_reporting(zone.statistic, null_maxima):
            break
        by_centre = reporting.overlap == "centres" and zone.window is not None
        on_grid = by_centre and zone.window and zone.window.on_grid  # the family has already tested such centres
        if on_grid or not taken[zone.window.centre if by_centre and zone.window else zone.members].any():
            chosen.append(zone)
            taken[zone.members] = True
            if len(chosen) == reporting.max_clusters:
                break
    return chosen


def gumbel_p_value(statistic: float, null_maxima: FloatArray) -> float:
    """The upper tail of a Gumbel distribution fitted to the maxima by moments (Abrams and others, 2010)."""
    if len(null_maxima) < 2 or np.ptp(null_maxima) == 0:
        return math.nan
    scale = null_maxima.std(ddof=1) * math.sqrt(6) / math.pi
    reduced = (statistic - null_maxima.mean()) / scale + np.euler_gamma
    return -math.expm1(-math.exp(min(-reduced, 700)))


def conclude(
    model: Model,
    order: IntArray,
    zones: Sequence[Zone],
    null_maxima: FloatArray,
    *,
    direction: str,
    alpha: float,
    cautions: Sequence[Caution] = (),
) -> Scan:
    """The result for the caller's `model`, whose locations were scanned in `order`."""
    clusters = tuple(_cluster(model, order, zone, null_maxima, direction) for zone in zones)
    scan = Scan(
        model=model,
        clusters=clusters,
        null_maxima=null_maxima,
        direction=direction,
        alpha=alpha,
        extra_variance=model.extra_variance,
    )
    doubts = (*cautions, *simulation_cautions(len(null_maxima), alpha), *model.cautions(scan.significant_labels))
    return replace(scan, cautions=doubts)


def _cluster(model: Model, order: IntArray, zone: Zone, null_maxima: FloatArray, direction: str) -> Cluster:
    inside: BoolArray = np.zeros(len(model), dtype=bool)
    inside[order[zone.members]] = True
    high = model.excess(model.response[inside].sum(), model.weight[inside].sum()) > 0
    return Cluster(
        members=np.flatnonzero(inside),
        kind="high" if high else "low",
        llr=zone.llr,
        statistic=zone.statistic,
        p_value=upper_p_value(zone.statistic, null_maxima),
        p_gumbel=gumbel_p_value(zone.statistic, null_maxima) if direction == "high" else math.nan,
        window=zone.window and zone.window.in_rows(order),
        **model.describe(inside),
    )


def simulation_cautions(simulations: int, alpha: float) -> list[Caution]:
    if simulations == 0 or 1 / (1 + simulations) <= alpha:
        return []
    return [
        Caution(
            "With {count:,} simulations no p-value can be below {least:.3g}, so no cluster can be significant at "
            "{alpha:g}. Raise {setting} to {needed:,} or more.",
            count=simulations,
            least=1 / (1 + simulations),
            alpha=alpha,
            setting=Argument("simulations"),
            needed=math.ceil(1 / alpha - 1 - 1e-9),
        )
    ]


def cap_cautions(sizes: FloatArray, cap: float, name: str = "max_population") -> list[Caution]:
    """Names the locations that no cluster can hold. `sizes` is in the caller's row order."""
    if not (too_large := sizes > cap).any():
        return []
    return [
        Caution(
            "No cluster can include {rows}: each is by itself larger than {setting} allows. Raise that setting, or "
            "split those locations into smaller ones.",
            rows=Rows(too_large),
            setting=Argument(name),
        )
    ]
