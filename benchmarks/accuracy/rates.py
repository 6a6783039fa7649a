"""Maps are drawn on North Carolina's 100 counties, with births as the population and queen neighbours, unless a row
says otherwise. *Coverage* is the share of 95% intervals that hold the true value, over all locations and maps. An exact
interval must cover at least 95%, and covers more where counts are small, because counts are whole numbers. A *false
discovery* is any location that is marked as significant, at the level 0.05, on a map that has no pattern or no change.

*Noise* multiplies each location's risk by an independent Gamma or log-normal variable of mean 1 and the variance given.
In the comparison of periods every location also has a lasting risk of its own, and the noise is drawn anew for each
period. Such noise is a real change of the location's rate, which the plain test rightly finds. Only the option
`OVERDISPERSION` and the field `unusual` ask whether a change is beyond that noise.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from benchmarks.tables import Table, against
from hotspotstats.algorithms.autocorrelation import local_moran
from hotspotstats.algorithms.rates import compare_rates, rate_map
from hotspotstats.algorithms.weights import delaunay_adjacency, distance_band, polygon_adjacency
from tests.support.polygons import geopackage

TITLE = "Rates, smoothing, change and local statistics: coverage and false discoveries"

COUNTIES = geopackage("nc_sids.gpkg")
BIRTHS, QUEEN = COUNTIES["bir74"].astype(float), polygon_adjacency(COUNTIES["polygons"])
SHARES = BIRTHS / BIRTHS.sum()
NOISES = [("none", 0), ("Gamma", 0.02), ("Gamma", 0.2), ("Gamma", 1), ("log-normal", 0.2), ("log-normal", 1)]


def noise(random, family: str, variance: float, size=100) -> np.ndarray:
    if family == "Gamma":
        return random.gamma(1 / variance, variance, size)
    return random.lognormal(-np.log1p(variance) / 2, np.log1p(variance) ** 0.5, size)


def covered(estimates, truth) -> float:
    return np.mean(((estimates.low <= truth) & (truth <= estimates.high))[~np.isnan(estimates.low)])


def coverage_cells(share: float) -> list[str]:
    return [f"{share:.1%}", f"93 to 97: {'met' if 0.93 <= share <= 0.97 else '**missed**'}"]


def unsmoothed(maps: int) -> Table:
    random, rows = np.random.default_rng(1), []
    people = BIRTHS[:, None] * random.dirichlet([16, 12, 8, 4], 100)
    by_age, standard = np.array([1, 3, 10, 30]), np.array([0.5, 0.3, 0.15, 0.05])
    for cases in (200, 2000, 200_000):
        rates, outcomes = by_age * cases / (people @ by_age).sum(), []
        for _ in range(maps):
            found = rate_map(random.poisson(people * rates), people, standard=standard, smoothing="none")
            truths = [
                (found.crude, 1e5 * people @ rates / BIRTHS),
                (found.smr, 1),
                (found.direct, 1e5 * rates @ standard),
            ]
            outcomes.append([*(covered(*each) for each in truths), found.standout.any(), found.risks.p_value <= 0.05])
        *shares, any_differs, vary = np.mean(outcomes, axis=0)
        cells = [f"{share:.1%}" for share in shares]
        alarms = [f"{any_differs:.1%}", f"{vary:.1%}", against(100 * max(any_differs, vary), at_most=7)]
        rows.append([cases, *cells, against(100 * min(shares), at_least=93), *alarms])
    header = ["cases", "crude rate", "SMR", "direct rate", "target", "false discoveries", "said to vary", "target"]
    caption = f"Coverage of the exact and gamma intervals, with four age groups and no pattern, {maps:,} maps a row."
    return Table(caption, header, rows)


def autoregression(weights) -> np.ndarray:
    """Turns independent standard normal numbers into an intrinsic autoregression of variance 1."""
    values, vectors = np.linalg.eigh(np.diag(weights.degrees) - weights.matrix().toarray())
    return vectors[:, 1:] / values[1:] ** 0.5


def smoothed(maps: int) -> Table:
    random, rows = np.random.default_rng(2), []
    large = (delaunay_adjacency(random.random((500, 2))), np.tile(SHARES, 5))
    settings = [
        *(
            ("map", (QUEEN, SHARES), cases, 0, variance)
            for cases, variance in ((700, 0.2), (5000, 0.05), (50_000, 0.2))
        ),
        ("map", (QUEEN, SHARES), 700, 0, 0.02),
        *(("neighbours", (QUEEN, SHARES), *each) for each in ((700, 0.4, 0.02), (5000, 0.1, 0.02), (50_000, 0.2, 0.1))),
        ("neighbours", large, 700, 0.4, 0.02),
        ("neighbours", (QUEEN, SHARES), 700, 0.02, 0.01),
    ]
    for smoothing, (weights, shares), cases, spatial, independent in settings:
        basis, expected, outcomes = autoregression(weights), cases * shares, []
        for _ in range(max(maps * 100 // len(shares), 1)):
            risks = noise(random, "Gamma" if smoothing == "map" else "log-normal", independent, len(shares))
            risks *= np.exp(basis @ random.normal(0, spatial**0.5, len(shares) - 1))
            found = rate_map(random.poisson(expected * risks), weights=weights, expected=expected, smoothing=smoothing)
            errors = [np.mean((each.value - risks) ** 2) for each in (found.smoothed, found.smr)]
            outcomes.append([covered(found.smoothed, risks), bool(found.cautions), *errors])
        share, warned, error, raw = np.mean(outcomes, axis=0)
        setting = [smoothing, len(shares), round(expected.sum()), spatial, independent]
        rows.append([*setting, *coverage_cells(share), f"{warned:.0%}", f"{error / raw:.0%}"])
    header = ["towards", "areas", "cases", "spatial variance", "independent variance", "coverage", "target"]
    caption = (
        f"Smoothed risks on maps drawn from each model, {100 * maps:,} areas a row. The intervals take the estimated "
        "variances as known. So they are too narrow where risks vary too little for the counts to show it, and the "
        "run then warns of that. The last column is the mean squared error, as a share of the SMR's."
    )
    return Table(caption, [*header, "maps with a warning", "error"], rows)


def changes(maps: int) -> Table:
    random, rows = np.random.default_rng(3), []
    settings = [(100, cases, *each) for cases in (700, 50_000) for each in NOISES] + [(20, 50_000, "Gamma", 0.2)]
    for size, cases, family, variance in settings:
        people, outcomes = BIRTHS[:size] * np.array([[1], [1.5]]), []
        for _ in range(maps):
            means = cases * people / people[0].sum() * random.gamma(5, 0.2, size)
            factors = noise(random, family, variance, (2, size))
            counts = random.poisson(means * factors)
            plain, allowed = (compare_rates(*counts, *people, overdispersion=flag) for flag in (False, True))
            coverage = [covered(plain.ratio, factors[1] / factors[0]), covered(allowed.ratio, 1)]
            outcomes.append([*coverage, plain.change.any(), allowed.change.any(), plain.unusual.any()])
        shares = np.mean(outcomes, axis=0)
        verdict = against(100 * shares[3 if variance else 2 :].max(), at_most=7)
        rows.append([size, cases, family, variance, *(f"{share:.1%}" for share in shares), verdict])
    header = ["areas", "earlier cases", "noise", "variance", "coverage", "with the option", "any change"]
    caption = (
        f"Two periods with no lasting change, {maps:,} maps a row. The plain interval should hold the ratio with its "
        "noise, and the option's interval the ratio 1. Both are built on the exact interval, and like it cover "
        "more than 97% where counts are small. The target is for false discoveries."
    )
    return Table(caption, [*header, "with the option", "any unusual change", "target"], rows)


def local_statistics(maps: int) -> Table:
    random, rows = np.random.default_rng(4), []
    grid = distance_band([(x, y) for x in range(30) for y in range(30)], 1.5)

    def rates(cases: int, *noisy):
        return lambda: (random.poisson(cases * SHARES * noise(random, *noisy)), QUEEN, BIRTHS)

    kinds = {
        "normal values": lambda: (random.normal(size=100), QUEEN),
        "very skewed values": lambda: (random.lognormal(0, 2, 100), QUEEN),
        "rates of 100 cases": rates(100, "none", 0),
        "rates of 700 cases": rates(700, "none", 0),
        "rates of 700 cases, Gamma noise 0.2": rates(700, "Gamma", 0.2),
        "rates of 50,000 cases, log-normal noise 1": rates(50_000, "log-normal", 1),
        "900 cells, 5 incidents each": lambda: (random.poisson(5, 900), grid),
        "900 cells, 2 incidents each, Gamma noise 3": lambda: (
            random.poisson(2 * noise(random, "Gamma", 3, 900)),
            grid,
        ),
    }
    with ThreadPoolExecutor(1) as core:
        for name, draw in kinds.items():
            found = [local_moran(*draw(), seed=seed, executor=core) for seed in range(maps)]
            local, overall = np.mean([(each.surroundings.any(), each.moran_p <= 0.05) for each in found], axis=0)
            rows.append([name, f"{local:.1%}", f"{overall:.1%}", against(100 * max(local, overall), at_most=7)])
    caption = (
        f"Gi* and local Moran's I, which share their test, on maps with no pattern: {maps:,} maps a row, with 9,999 "
        f"permutations. A share of 5% has a sampling error of ±{1.96 * (0.05 * 0.95 / maps) ** 0.5:.1%}."
    )
    return Table(caption, ["map", "false discoveries", "whole map's p ≤ 0.05", "target"], rows)


def run(quick: bool):
    maps = 20 if quick else 1000
    yield unsmoothed(maps)
    yield smoothed(maps // 5)
    yield changes(maps)
    yield local_statistics(maps)
