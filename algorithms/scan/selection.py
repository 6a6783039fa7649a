"""Which candidates are reported, and with what p-values. Every family of windows uses this one selector."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, Generic, TypeVar

import numpy as np

from ..arrays import FloatArray, IntArray, check_choice, check_optional, check_range
from ..errors import Argument, Caution
from ..montecarlo import TIE_TOLERANCE, upper_p_value
from .windows import Window

USUALLY_LISTED = 20


@dataclass(frozen=True, eq=False)
class Zone:
    """A candidate cluster, in the canonical order. `centres` are the points of a grid that lie in its window."""

    members: IntArray
    llr: float
    statistic: float
    window: Window | None = None
    centres: IntArray | None = None
    gini: bool = False

    def concurrent(self, other: Any) -> bool:
        """Whether the two can be in each other's way at all. In space and time, they must meet in time."""
        return True

    def overlaps(self, other: Zone) -> bool:
        return not self.locations.isdisjoint(other.locations)

    def holds_centre(self, other: Zone) -> bool:
        held = self.locations if self.centres is None else self.centres
        return other.window is not None and other.window.centre in held

    @cached_property
    def locations(self) -> frozenset[int]:
        return frozenset(self.members.tolist())


AnyZone = TypeVar("AnyZone", bound=Zone)


@dataclass(frozen=True)
class OverlapRule:
    """Whether a likelier cluster keeps a candidate out of the report. The flags let a search pass over some early."""

    in_the_way: Callable[[Zone, Zone], bool]
    disjoint: bool = False  # any shared location is enough for that
    by_centre: bool = False  # holding the candidate's centre is enough


OVERLAPS = {
    "none": OverlapRule(Zone.overlaps, disjoint=True),
    "centres": OverlapRule(Zone.holds_centre, by_centre=True),
    "either_centre": OverlapRule(lambda one, other: one.holds_centre(other) or other.holds_centre(one), by_centre=True),
    "likelier_centre": OverlapRule(lambda likelier, other: other.holds_centre(likelier)),
    "both_centres": OverlapRule(lambda one, other: one.holds_centre(other) and other.holds_centre(one)),
    "any": OverlapRule(lambda likelier, other: False),
}
SATSCAN_OVERLAPS = {name: f"satscan_{name}".removesuffix("_none") for name in OVERLAPS}  # its rules in space and time
# In space and time: the rule, and the periods that must lie between two clusters for it not to apply.
OVERLAPS_IN_TIME: dict[str, tuple[str, int | None]] = {name: (name, None) for name in OVERLAPS} | {"time": ("none", 0)}
OVERLAPS_IN_TIME |= {in_time: (name, 1) for name, in_time in SATSCAN_OVERLAPS.items()}


@dataclass(frozen=True)
class Reporting:
    """Which clusters to report, and when to call them significant. The fields are arguments of `circular_scan`."""

    max_clusters: int | None = USUALLY_LISTED
    overlap: str = "none"
    alpha: float = 0.05
    max_reported: float | None = None
    max_reported_radius: float | None = None

    def __post_init__(self) -> None:
        check_optional(self.max_clusters, "max_clusters", 1)
        check_choice(self.overlap, "overlap", tuple(OVERLAPS))
        check_range(self.alpha, "alpha", 0, 1, above=True)
        check_optional(self.max_reported_radius, "max_reported_radius", 0)

    @property
    def limits(self) -> list[str]:
        """The names of the limits on size that are set."""
        return [name for name in ("max_reported", "max_reported_radius") if getattr(self, name) is not None]


@dataclass(frozen=True, eq=False)
class Selection(Generic[AnyZone]):
    """The `zones` to report, and the likeliest of all windows."""

    zones: Sequence[AnyZone]
    overall: AnyZone | None
    n_unlisted: int
    null_maxima: FloatArray
    reporting: Reporting

    def findings(self, cluster_of: Callable[..., Any], direction: str) -> dict[str, Any]:
        """The fields of a `Scan` that follow from the selection. `cluster_of(zone, **fields)` makes a `Cluster`."""

        def cluster(zone: Zone) -> Any:
            return cluster_of(
                zone,
                llr=zone.llr,
                gini=zone.gini,
                statistic=zone.statistic,
                p_value=self._p_value(zone),
                p_gumbel=gumbel_p_value(zone.statistic, self.null_maxima) if direction == "high" else math.nan,
            )

        return {
            "clusters": tuple(map(cluster, self.zones)),
            "overall_cluster": self.overall and cluster(self.overall),
            "n_unlisted": self.n_unlisted,
            "null_maxima": self.null_maxima,
            "direction": direction,
            "alpha": self.reporting.alpha,
            "cautions": (*simulation_cautions(len(self.null_maxima), self.reporting.alpha), *self._left_out()),
        }

    def _left_out(self) -> Iterator[Caution]:
        reporting, overall = self.reporting, self.overall
        if self.n_unlisted:
            yield Caution(
                "{count:,} clusters are unlikely to be chance, but the list and the map have only {listed:,} of them, "
                "from the strongest down. To see them all, raise {setting} to {count:,}.",
                count=len(self.zones) + self.n_unlisted,
                listed=len(self.zones),
                setting=Argument("max_clusters"),
            )
        significant = [zone for zone in self.zones if self._p_value(zone) <= reporting.alpha]
        if overall is None or not self._p_value(overall) <= reporting.alpha or any(map(overall.overlaps, significant)):
            return
        for name in reporting.limits:
            yield Caution(
                "The strongest cluster (p = {p_value:.3g}) is not listed, because {setting} limits the size of the "
                "reported clusters, and no smaller part of it is significant by itself. To see it, clear that setting.",
                p_value=self._p_value(overall),
                setting=Argument(name),
            )

    def _p_value(self, zone: Zone) -> float:
        return upper_p_value(zone.statistic, self.null_maxima)


def select(
    candidates: Callable[[Sequence[AnyZone]], Iterable[AnyZone]],
    null_maxima: FloatArray,
    reporting: Reporting,
    overall: AnyZone | None = None,
) -> Selection[AnyZone]:
    """Takes each candidate in turn, unless a likelier one is in its way.

    `candidates(chosen)` gives the zones within the limits on reporting, likeliest first, and is read only as far as
    needed. `chosen` grows meanwhile, so a family may save itself the zones that it knows to be in the way. `overall`
    is the likeliest zone whatever the limits, if there are any.
    """
    chosen: list[AnyZone] = []
    holders: dict[int, tuple[AnyZone, ...]] = {}

    def rivals(zone: AnyZone) -> Iterable[AnyZone]:
        """Two zones that share no location are not in each other's way, unless their centres are no locations."""
        if zone.centres is not None:
            return chosen
        return set(chain.from_iterable(map(holders.__getitem__, holders.keys() & zone.locations)))

    rule, most, everything = OVERLAPS[reporting.overlap], reporting.max_clusters, reporting.overlap == "any"
    for zone in candidates(chosen):
        p_value = upper_p_value(zone.statistic, null_maxima)
        if chosen and p_value == 1 and not everything:
            break
        if len(chosen) >= (most or USUALLY_LISTED) and not p_value <= reporting.alpha:
            break
        if everything or not any(each.concurrent(zone) and rule.in_the_way(each, zone) for each in rivals(zone)):
            chosen.append(zone)
            for location in () if everything else zone.locations:
                holders[location] = (*holders.get(location, ()), zone)
    if chosen and (overall is None or overall.statistic <= chosen[0].statistic * (1 + TIE_TOLERANCE)):
        overall = chosen[0]
    return Selection(chosen[:most], overall, len(chosen) - len(chosen[:most]), null_maxima, reporting)


def gumbel_p_value(statistic: float, null_maxima: FloatArray) -> float:
    """The upper tail of a Gumbel distribution fitted to the maxima by moments (Abrams and others, 2010)."""
    if len(null_maxima) < 2 or np.ptp(null_maxima) == 0:
        return math.nan
    scale = null_maxima.std(ddof=1) * math.sqrt(6) / math.pi
    reduced = (statistic - null_maxima.mean()) / scale + np.euler_gamma
    return -math.expm1(-math.exp(min(-reduced, 700)))


def simulation_cautions(simulations: int, alpha: float) -> Iterator[Caution]:
    if simulations and 1 / (1 + simulations) > alpha:
        yield Caution(
            "With {count:,} simulations no p-value can be below {least:.3g}, so no cluster can be significant at "
            "{alpha:.3g}. Raise {setting} to {needed:,} or more.",
            count=simulations,
            least=1 / (1 + simulations),
            alpha=alpha,
            setting=Argument("simulations"),
            needed=math.ceil(1 / alpha - 1 - 1e-9),
        )
