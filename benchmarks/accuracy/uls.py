"""Cases are drawn on the 281 New York tracts, with queen neighbours, at the leukaemia data's rate (about two cases a
tract) or at ten times that. Each map has its own planted cluster of 15 tracts. A *compact* one is the tracts nearest to
a random tract. A *winding* one is a random path on which each tract touches only the one before and the one after.

Every map is scanned in full, with 99 replicates and a cap of 50%, by circles, by the unrestricted upper level set scan
and by the screened one, which is the default. *Power* is the share of maps with p ≤ 0.05. *Overlap* is the number of
tracts in both the most likely cluster and the planted one over the number in either, averaged over all maps.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks.tables import Table, against
from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson, circular_scan, polygon_adjacency, uls_scan
from tests.support.polygons import geopackage

TITLE = "Circles and upper level sets: false alarms, power and overlap"

TRACTS = geopackage("ny_leukemia.gpkg")
XY, POPULATION = np.column_stack([TRACTS["x"], TRACTS["y"]]), TRACTS["pop"].astype(np.int64)
EXPECTED = POPULATION * TRACTS["cases"].sum() / POPULATION.sum()
ADJACENCY = polygon_adjacency(TRACTS["polygons"])
TOUCHES = ADJACENCY.matrix().toarray()
PLANTED = 15
SIMULATIONS = 99
ALPHA = 0.05

SCANS = {
    "circles": partial(circular_scan, XY),
    "unrestricted": partial(uls_scan, XY, adjacency=ADJACENCY, screen_alpha=1),
    "screened": partial(uls_scan, XY, adjacency=ADJACENCY),
}


def compact(random: np.random.Generator) -> np.ndarray:
    return np.argsort(np.linalg.norm(XY - random.choice(XY), axis=1))[:PLANTED]


def winding(random: np.random.Generator) -> np.ndarray:
    path: list[int] = []
    while len(path) < PLANTED:
        onward = np.flatnonzero(TOUCHES[path[-1]] & ~TOUCHES[path[:-1]].any(axis=0)) if path else np.arange(len(XY))
        onward = np.setdiff1d(onward, path)
        path = [*path, random.choice(onward)] if len(onward) else []  # a dead end starts afresh
    return np.array(path)


def scanned(name: str, model, random: np.random.Generator, **settings):
    return SCANS[name](model, simulations=SIMULATIONS, seed=int(random.integers(2**31)), max_clusters=1, **settings)


def false_alarms(name: str, draw: Callable, maps: int, **settings) -> str:
    random = np.random.default_rng(1)
    return f"{np.mean([scanned(name, draw(random), random, **settings).p_value <= ALPHA for _ in range(maps)]):.1%}"


def flat(random: np.random.Generator) -> Poisson:
    return Poisson(random.poisson(EXPECTED), POPULATION)


def overdispersed(random: np.random.Generator) -> Poisson:
    return Poisson(random.poisson(10 * EXPECTED * random.gamma(5, 1 / 5, len(XY))), POPULATION, overdispersion=True)


OTHER_NULLS = {
    "Poisson, high and low": (flat, "both"),
    "Poisson, allowing for overdispersion": (overdispersed, "high"),
    "Bernoulli": (lambda random: Bernoulli(random.binomial(POPULATION, 0.002), POPULATION), "high"),
    "Gamma": (lambda random: Gamma(random.gamma(POPULATION / 1000), POPULATION), "high"),
    "Gamma, low": (lambda random: Gamma(random.gamma(POPULATION / 1000), POPULATION), "low"),
    "normal, on skewed values": (lambda random: Normal(random.lognormal(size=len(XY))), "high"),
}


def power_and_overlap(shape: Callable, cases: int, risk: float, maps: int) -> np.ndarray:
    """Two rows, with a column for each scan."""
    random, results = np.random.default_rng(2), np.zeros((maps, 2, len(SCANS)))
    for result in results:
        planted = np.isin(np.arange(len(XY)), shape(random))
        model = Poisson(random.poisson(cases * EXPECTED * np.where(planted, risk, 1)), POPULATION)
        for column, name in enumerate(SCANS):
            scan = scanned(name, model, random)
            found = scan.labels == 1
            result[:, column] = scan.p_value <= ALPHA, (found & planted).sum() / (found | planted).sum()
    return results.mean(axis=0)


def run(quick: bool) -> Iterator[Table]:
    null_maps, maps = (20, 10) if quick else (1000, 200)
    margin = 2 * np.sqrt(ALPHA * (1 - ALPHA) / null_maps)
    yield Table(
        f"False alarms on {null_maps:,} maps without a cluster. The aim is 5%, and chance moves each figure by up to "
        f"{100 * margin:.1f} points.",
        ["model", *SCANS],
        [["Poisson", *(false_alarms(name, flat, null_maps) for name in SCANS)]]
        + [
            [label, None, None, false_alarms("screened", draw, null_maps, direction=direction)]
            for label, (draw, direction) in OTHER_NULLS.items()
        ],
    )
    rows = []
    for shape in (compact, winding):
        for cases, risk in ((1, 2.0), (1, 3.0), (10, 1.5), (10, 2.0)):
            power, overlap = power_and_overlap(shape, cases, risk, maps)
            gain = overlap[2] / overlap[0]
            aim = f" ({against(gain, at_least=1.5)})" if shape is winding else ""
            cells = [f"{share:.0%} / {part:.2f}" for share, part in zip(power, overlap, strict=True)]
            rows.append([shape.__name__, 2 * cases, risk, *cells, f"{gain:.2f}{aim}"])
    yield Table(
        f"Power / overlap, on {maps} maps a row.",
        ["cluster", "cases a tract", "relative risk", *SCANS, "overlap, screened over circles"],
        rows,
    )
