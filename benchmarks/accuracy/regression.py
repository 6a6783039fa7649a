"""Locations are uniform on a square, the predictors are standard normal, and the counts have means of about 6.
Overdispersed counts have their means multiplied by a Gamma factor of variance 0.3, so that θ is 3.3 and their variance
is about three times their mean. Two Poisson counts share a further count of mean 2. Two negative binomial counts share
their factor, except in the rows marked "own factors", which break that assumption. The kernel is the adaptive bisquare.
Each ± is a standard error over the data sets.

Where the true coefficients vary, a local estimate is an average over its kernel. No standard error allows for that
smoothing, so those rows show what it costs.
"""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from benchmarks.count_maps import count_map
from benchmarks.tables import Table
from hotspotstats.algorithms.regression import local_regression

TITLE = "Geographically weighted regression: coverage and false alarms"

FRAILTY = 0.3
ONE_THREAD = ThreadPoolExecutor(1)
MODELS = {
    "Poisson": ("poisson", 1, "count"),
    "two Poisson": ("poisson", 2, "count"),
    "negative binomial": ("negbin", 1, "factor"),
    "two negative binomial": ("negbin", 2, "factor"),
    "the same, own factors": ("negbin", 2, "nothing"),
}


class Scenario(NamedTuple):
    model: str
    overdispersed: bool
    varying: bool
    bandwidth: int | None
    data_sets: int
    bootstrapped: int = 0

    def described(self) -> list[object]:
        kinds = ["yes" if self.overdispersed else "no", "vary" if self.varying else "constant"]
        return [self.model, *kinds, self.bandwidth or "searched", self.data_sets]

    def fitted(self, size: int, predictors: int, seed: int, **settings):
        family, responses, shared = MODELS[self.model]
        kind = {"variation": self.varying, "frailty": FRAILTY * self.overdispersed, "shared": shared}
        data = count_map(size, predictors, seed, responses=responses, **kind)
        settings = {"bandwidth": self.bandwidth, "family": family, "seed": seed, "executor": ONE_THREAD} | settings
        return data, local_regression(**data.arguments(), **settings)


COVERAGE = [
    Scenario("Poisson", False, False, 100, 50, 10),
    Scenario("Poisson", True, False, 100, 50, 10),
    Scenario("Poisson", False, False, 40, 30),
    Scenario("Poisson", True, False, 40, 30),
    Scenario("Poisson", False, True, None, 25),
    Scenario("Poisson", True, True, None, 25),
    Scenario("two Poisson", False, False, 100, 12),
    Scenario("two Poisson", True, False, 100, 12),
    Scenario("negative binomial", True, False, 100, 50, 10),
    Scenario("negative binomial", True, False, 40, 30),
    Scenario("negative binomial", True, False, None, 80),
    Scenario("negative binomial", False, False, 100, 40),
    Scenario("negative binomial", True, True, None, 25),
    Scenario("two negative binomial", True, False, 100, 40),
    Scenario("two negative binomial", True, False, 40, 25),
    Scenario("two negative binomial", True, True, None, 15),
    Scenario("the same, own factors", True, False, 100, 25),
]
REJECTION = [
    Scenario("Poisson", False, False, None, 160),
    Scenario("Poisson", True, False, None, 160),
    Scenario("Poisson", True, False, 30, 400),
    Scenario("two Poisson", False, False, None, 80),
    Scenario("two Poisson", True, False, 40, 120),
    Scenario("negative binomial", True, False, None, 300),
    Scenario("negative binomial", True, False, 30, 400),
    Scenario("two negative binomial", True, False, None, 200),
    Scenario("two negative binomial", True, False, 30, 400),
    Scenario("Poisson", False, True, None, 30),
    Scenario("Poisson", True, True, None, 60),
    Scenario("negative binomial", True, True, None, 60),
]


def percent(shares: list[float]) -> str | None:
    if not shares:
        return None
    return f"{100 * np.mean(shares):.1f} ± {100 * np.std(shares, ddof=1) / np.sqrt(len(shares)):.1f}"


def coverage(scenario: Scenario) -> list[object]:
    shares: dict[str, list[float]] = {"robust": [], "model": [], "bootstrap": []}
    thetas = []
    for seed in range(scenario.data_sets):
        found = {}
        for kind in list(shares)[: 3 if seed < scenario.bootstrapped else 2]:
            data, fit = scenario.fitted(400, 2, seed, std_errors=kind, bootstraps=99, simulations=0, **found)
            found = {"bandwidth": fit.bandwidth} | ({} if np.isnan(fit.theta) else {"fixed_theta": min(fit.theta, 1e9)})
            shares[kind].append(np.mean((np.abs(fit.estimate - data.truth) <= 1.96 * fit.std_error)[..., 1:]))
        thetas.append(fit.theta)
    theta = float(np.median(thetas))
    return [*map(percent, shares.values()), f"{theta:.1f}" if theta < 100 else None if np.isnan(theta) else "over 100"]


def rejection(scenario: Scenario) -> str | None:
    fits = (scenario.fitted(64, 1, seed, simulations=19)[1] for seed in range(scenario.data_sets))
    return percent([fit.p_nonstationary <= 0.05 for fit in fits])


def run(quick: bool) -> Iterator[Table]:
    def sized(scenarios: list[Scenario]) -> list[Scenario]:
        return [each._replace(data_sets=2, bootstrapped=0) for each in scenarios[::4]] if quick else scenarios

    header = ["model", "overdispersed", "coefficients", "neighbours", "data sets"]
    yield Table(
        "Percent of the local slopes' 95% intervals that hold the true value: 400 locations, two predictors. Robust "
        "errors are the default. The bootstrap has 99 resamples, on the first 10 data sets.",
        [*header, "robust", "model-based", "bootstrap", "median θ"],
        [[*each.described(), *coverage(each)] for each in sized(COVERAGE)],
    )
    yield Table(
        "Percent of data sets with `P_NONSTATIONARY` ≤ 0.05: 64 locations, one predictor, 19 permutations. It should "
        "be 5 where the coefficients are constant. Where they vary, it is the test's power.",
        [*header, "rejected"],
        [[*each.described(), rejection(each)] for each in sized(REJECTION)],
    )
