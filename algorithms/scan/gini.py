"""Gini clusters: the limit on the reported size at which the clusters best part high rates from low ones."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import takewhile

import numpy as np

from ..arrays import FloatArray, check_range
from ..montecarlo import TIE_TOLERANCE, upper_p_value
from .selection import Reporting, Selection, Zone, select

SIZES = (1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50)

Candidates = Callable[[Sequence[Zone]], Iterable[Zone]]


@dataclass(frozen=True)
class Gini:
    """How Gini clusters are chosen, as in SaTScan. `gini=True` in a scan stands for `Gini()`.

    Parameters
    ----------
    sizes : sequence of float
        The limits on a cluster's size that are tried, as percentages of the population. By default there are 15, from
        1 to 50.
    alpha : float, optional
        Only clusters whose p-value is at most this count. By default it is the scan's `alpha`.
    hierarchical : bool, default False
        Whether the usual clusters are reported too. They may overlap the Gini clusters.
    """

    sizes: Sequence[float] = SIZES
    alpha: float | None = None
    hierarchical: bool = False

    def __post_init__(self) -> None:
        for size in self.sizes:
            check_range(size, "gini", 0, 100, above=True)

    def within(self, percent: float) -> list[float]:
        """The sizes that are allowed, ascending."""
        return sorted({size for size in self.sizes if size <= percent}) or [percent]


def select_by_gini(
    gini: Gini, usual: Selection[Zone], by_size: Mapping[float, Candidates], observed: FloatArray, expected: FloatArray
) -> tuple[Selection[Zone], dict[float, float]]:
    """The selection, and each size's Gini coefficient. If no size has a significant cluster, the `usual` one stays."""
    maxima, reporting = usual.null_maxima, usual.reporting
    most = None if len(maxima) else len(observed)  # without a test, every cluster counts
    apart = Reporting(most, "none", reporting.alpha if gini.alpha is None else gini.alpha)

    def significant(candidates: Candidates, chosen: Sequence[Zone]) -> Iterable[Zone]:
        return takewhile(lambda zone: not upper_p_value(zone.statistic, maxima) > apart.alpha, candidates(chosen))

    zones = {size: select(partial(significant, each), maxima, apart).zones for size, each in by_size.items()}
    coefficients = {size: coefficient(found, observed, expected) for size, found in zones.items()}
    size = best_size(coefficients)
    if not zones[size]:
        return usual, coefficients
    found = list(select(by_size[size], maxima, apart).zones)
    found = [replace(zone, gini=number < len(zones[size])) for number, zone in enumerate(found)]
    if gini.hierarchical:
        found += [zone for zone in usual.zones if not any(np.array_equal(zone.members, own.members) for own in found)]
    found.sort(key=lambda zone: -zone.statistic)
    return select(lambda _: found, maxima, replace(reporting, overlap="any"), usual.overall), coefficients


def best_size(coefficients: Mapping[float, float]) -> float:
    """The least size with the largest coefficient."""
    return min(size for size, value in coefficients.items() if value >= max(coefficients.values()) - TIE_TOLERANCE)


def coefficient(zones: Sequence[Zone], observed: FloatArray, expected: FloatArray) -> float:
    """Twice the area between the diagonal and the Lorenz curve of the zones and of the rest of the map."""
    shares = np.array([[each[zone.members].sum() / each.sum() for each in (observed, expected)] for zone in zones])
    cases, share = np.vstack([shares.reshape(-1, 2), 1 - shares.reshape(-1, 2).sum(axis=0)]).T
    order = np.argsort(np.arctan2(share, cases))
    return max(float((share[order] * (2 * cases[order].cumsum() - cases[order])).sum()) - 1, 0.0)
