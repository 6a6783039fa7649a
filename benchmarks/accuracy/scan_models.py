"""Maps with no cluster are drawn on North Carolina's 100 counties, and scanned by circles with 99 replicates. A *false
alarm* is p ≤ 0.05 for the most likely cluster. A right test gives 5% of them, or fewer where ties are common.

The data are drawn independently, and not by the scans' own simulations. Survival times are log-normal, so they do not
follow the exponential model. The last row has a strong true cluster, and counts the maps on which the iterative scan
finds a second one.
"""

from __future__ import annotations

import numpy as np

from benchmarks.accuracy.scan import BIRTHS, SHARES, XY, scanned
from benchmarks.tables import Table, against
from hotspotstats.algorithms.scan import (
    Bernoulli,
    DataSets,
    Exponential,
    Multinomial,
    Network,
    Ordinal,
    Poisson,
    circular_scan,
    delaunay_adjacency,
)

TITLE = "Categories, survival times, several data sets and networks: false alarms"

NETWORK = Network(delaunay_adjacency(XY).pairs)
CORE = np.argsort(np.argsort(np.linalg.norm(XY - XY[40], axis=1))) < 5


def counts(random, cases=1000, risk=1):
    return Poisson(random.poisson(cases * SHARES * risk), BIRTHS)


def table(random):
    return random.poisson(1000 * SHARES[:, None] * [0.5, 0.3, 0.15, 0.05])


def survival(random):
    homes = np.repeat(np.arange(100), random.poisson(600 * SHARES))
    times, followed = random.lognormal(0, 1, len(homes)), random.uniform(0.1, 5, len(homes))
    return Exponential(np.minimum(times, followed), times > followed, locations=homes, n_locations=100)


def diseases(random, purpose):
    return DataSets({str(cases): counts(random, cases) for cases in (50, 300, 2000)}, purpose)


def controls(random):
    return DataSets({str(risk): Bernoulli(random.binomial(BIRTHS, risk), BIRTHS) for risk in (0.001, 0.2)})


FLAT = {
    "ordinal, 4 categories": (lambda random: Ordinal(table(random)), {}),
    "multinomial, 4 categories": (lambda random: Multinomial(table(random)), {}),
    "exponential, with censoring": (survival, {}),
    "3 Poisson data sets, a cluster in any": (lambda random: diseases(random, "any"), {}),
    "3 Poisson data sets, adjusted": (lambda random: diseases(random, "adjust"), {}),
    "2 Bernoulli data sets, high and low": (controls, {"direction": "both"}),
    "Poisson, along a network": (counts, {"network": NETWORK}),
    "Poisson, relative risk of at least 1.5": (counts, {"min_risk": 1.5}),
}


def second_cluster(random) -> float:
    seed = int(random.integers(2**31))
    model = counts(random, risk=1 + 4 * CORE)
    return circular_scan(XY, model, iterative=True, max_clusters=2, simulations=99, seed=seed).clusters[1].p_value


def run(quick: bool):
    maps, random = 5 if quick else 1000, np.random.default_rng(1)
    p_values = {
        name: [scanned(draw(random), random, **options).p_value for _ in range(maps)]
        for name, (draw, options) in FLAT.items()
    }
    p_values["Poisson, second cluster of the iterative scan"] = [second_cluster(random) for _ in range(maps)]
    error, rows = 100 * 2.58 * (0.05 * 0.95 / maps) ** 0.5, []
    for name, found in p_values.items():
        alarms = 100 * np.mean(np.array(found) <= 0.05)
        rows.append([name, maps, f"{alarms:.1f}%", against(alarms, at_most=round(5 + error, 1))])
    caption = "False alarms. The target is 5%, plus a sampling error that a right test exceeds once in 200 times."
    yield Table(caption, ["scan", "maps", "false alarms", "target"], rows)
