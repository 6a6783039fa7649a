"""Locations are uniform on a square, the predictors are standard normal, and the counts have means of about 6; two
responses share a count of mean 2. Overdispersed counts have their own means multiplied by a Gamma variable of variance
0.3, which about triples their variance. The kernel is the adaptive bisquare. Each ± is a standard error over the data
sets.

Where the true coefficients vary, a local estimate is an average over its kernel. No standard error allows for that
smoothing, so those rows show what it costs.
"""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from benchmarks.count_maps import count_map
from benchmarks.tables import Table
from hotspotstats.algorithms.regression import local_regression

TITLE = "Geographically weighted regression: coverage and false alarms"

FRAILTY = 0.3
MODELS = {1: "Poisson", 2: "bivariate"}
ONE_THREAD = ThreadPoolExecutor(1)

# responses, overdispersed, varying, bandwidth, data sets, data sets for the bootstrap
COVERAGE = [
    (1, False, False, 100, 100, 15),
    (1, True, False, 100, 100, 15),
    (1, False, False, 40, 100, 0),
    (1, True, False, 40, 100, 0),
    (1, False, True, None, 40, 0),
    (1, True, True, None, 40, 0),
    (2, False, False, 100, 25, 0),
    (2, True, False, 100, 25, 0),
]
# responses, overdispersed, varying, bandwidth, data sets
REJECTION = [
    (1, False, False, None, 160),
    (1, True, False, None, 160),
    (1, True, False, 30, 400),
    (2, False, False, None, 40),
    (2, True, False, 40, 120),
    (1, False, True, None, 30),
]


def percent(shares: list[float]) -> str | None:
    if not shares:
        return None
    return f"{100 * np.mean(shares):.1f} ± {100 * np.std(shares, ddof=1) / np.sqrt(len(shares)):.1f}"


def described(responses: int, overdispersed: bool, varying: bool, bandwidth: int | None) -> list[object]:
    return [
        MODELS[responses],
        "yes" if overdispersed else "no",
        "vary" if varying else "constant",
        bandwidth or "searched",
    ]


def fitted(size, predictors, seed, responses, overdispersed, varying, **settings):
    data = count_map(size, predictors, seed, responses=responses, variation=varying, frailty=FRAILTY * overdispersed)
    return data, local_regression(**data.arguments(), **settings, seed=seed, executor=ONE_THREAD)


def coverage(scenario: list, bandwidth: int | None, std_errors: str, data_sets: int) -> str | None:
    shares = []
    for seed in range(data_sets):
        settings = {"bandwidth": bandwidth, "std_errors": std_errors, "bootstraps": 99, "simulations": 0}
        data, fit = fitted(300, 2, seed, *scenario, **settings)
        shares.append(np.mean((np.abs(fit.estimate - data.truth) <= 1.96 * fit.std_error)[..., 1:]))
    return percent(shares)


def rejection(scenario: list, bandwidth: int | None, data_sets: int) -> str | None:
    fits = (fitted(64, 1, seed, *scenario, bandwidth=bandwidth, simulations=19)[1] for seed in range(data_sets))
    return percent([fit.p_nonstationary <= 0.05 for fit in fits])


def run(quick: bool) -> Iterator[Table]:
    most = 2 if quick else 10**6
    header = ["model", "overdispersed", "coefficients", "neighbours", "data sets"]
    yield Table(
        "Percent of the local slopes' 95% intervals that hold the true value: 300 locations, two predictors. The "
        "bootstrap has 99 resamples, on the first 15 data sets.",
        [*header, "robust", "model-based", "bootstrap"],
        [
            [
                *described(*scenario, bandwidth),
                min(sets, most),
                coverage(scenario, bandwidth, "robust", min(sets, most)),
                coverage(scenario, bandwidth, "model", min(sets, most)),
                coverage(scenario, bandwidth, "bootstrap", min(resampled, most)),
            ]
            for *scenario, bandwidth, sets, resampled in COVERAGE
        ],
    )
    yield Table(
        "Percent of data sets with `P_NONSTATIONARY` ≤ 0.05: 64 locations, one predictor, 19 permutations. It should "
        "be 5 where the coefficients are constant; the last row is the test's power.",
        [*header, "rejected"],
        [
            [*described(*scenario, bandwidth), min(sets, most), rejection(scenario, bandwidth, min(sets, most))]
            for *scenario, bandwidth, sets in REJECTION
        ],
    )
