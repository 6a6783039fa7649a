"""Data without a cluster are drawn on the 281 New York tracts, with queen neighbours. Poisson counts have the leukaemia
data's rate, about two cases a tract, or ten times that where they are overdispersed.

Every map is scanned in full, with 99 replicates and a cap of 50%, by circles, by the unrestricted upper level set scan
and by the screened one, which is the default. A *false alarm* is p ≤ 0.05. [Another study](shapes.md) has the power.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks.tables import Table
from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson, circular_scan, polygon_adjacency, uls_scan
from tests.support.polygons import geopackage

TITLE = "Upper level sets: false alarms under each model"

TRACTS = geopackage("ny_leukemia.gpkg")
XY, POPULATION = np.column_stack([TRACTS["x"], TRACTS["y"]]), TRACTS["pop"].astype(np.int64)
EXPECTED = POPULATION * TRACTS["cases"].sum() / POPULATION.sum()
ADJACENCY = polygon_adjacency(TRACTS["polygons"])
SIMULATIONS = 99
ALPHA = 0.05

SCANS = {
    "circles": partial(circular_scan, XY),
    "unrestricted": partial(uls_scan, XY, adjacency=ADJACENCY, screen_alpha=1),
    "screened": partial(uls_scan, XY, adjacency=ADJACENCY),
}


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


def run(quick: bool) -> Iterator[Table]:
    null_maps = 20 if quick else 1000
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
