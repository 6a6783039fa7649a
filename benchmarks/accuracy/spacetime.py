"""Each map has 30 random places with log-normal populations and 42 days, with about 600 cases. It is scanned
prospectively by circles for high rates, for clusters of up to 7 days, with 99 replicates. The tables give the share of
maps with p ≤ 0.05. On maps without an outbreak that is the rate of false alarms, and a test that suits the map keeps it
at or below 5%. The sampling error is about 1.5 points with 200 maps, and 1.1 with 400. The last column is the share
of maps with the warning that cases come in batches.

Allowing for batches costs power in two ways, which the last table shows. If the cases are in fact independent, the
outbreak itself is partly taken for batches; compare each model with and without the allowance. If they do come in
batches, the same outbreak is weaker evidence. The plain models then raise more alarms, but many of theirs are false.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from benchmarks.tables import Table
from hotspotstats.algorithms.scan.spacetime import (
    SpaceTimeBernoulli,
    SpaceTimePermutation,
    SpaceTimePoisson,
    Tally,
    spacetime_scan,
)

TITLE = "The space-time scan: false alarms and power"
PLACES, DAYS, CASES = 30, 42, 600
DAY = np.arange(DAYS)

MODELS = {
    "Poisson": SpaceTimePoisson,
    "Poisson, each period's total": lambda *data: SpaceTimePoisson(*data, time_adjustment="period"),
    "Poisson, weekday": lambda *data: SpaceTimePoisson(*data, time_adjustment="weekday"),
    "Poisson, overdispersion": lambda *data: SpaceTimePoisson(*data, overdispersion=True),
    "Bernoulli": lambda cases, periods, people: SpaceTimeBernoulli(cases, periods, people[cases.locations]),
    "permutation": lambda cases, periods, _: SpaceTimePermutation(cases, periods),
    "permutation, weekday": lambda cases, periods, _: SpaceTimePermutation(cases, periods, time_adjustment="weekday"),
    "Poisson, trend": lambda *data: SpaceTimePoisson(*data, trend="linear"),
    "Poisson, time-stratified": lambda *data: SpaceTimePoisson(*data, time_adjustment="stratified"),
    "Poisson, adjusted for place": lambda *data: SpaceTimePoisson(*data, spatial_adjustment=True),
}
FOR_BATCHES = {
    "Poisson, batches": lambda *data: SpaceTimePoisson(*data, overdispersion="batches"),
    "permutation, batches": lambda cases, periods, _: SpaceTimePermutation(cases, periods, overdispersion="batches"),
    "permutation, weekday, batches": lambda cases, periods, _: SpaceTimePermutation(
        cases, periods, time_adjustment="weekday", overdispersion="batches"
    ),
}


def outbreak(random, xy):
    near = np.argsort(np.hypot(*(xy - xy[0]).T))[:4]
    return np.where(np.isin(np.arange(PLACES), near)[:, None] & (DAY >= DAYS - 3), 4, 1)


# The risk by place and day, and the models to try.
MAPS = {
    "one rate": (lambda random, xy: 1, list(MODELS)),
    "the rate doubles everywhere over the six weeks": (
        lambda random, xy: 2 ** (DAY / DAYS),
        ["Poisson", "Poisson, each period's total", "Poisson, trend", "Poisson, time-stratified", "permutation"],
    ),
    "three times the rate on the last day's weekday, everywhere": (
        lambda random, xy: np.where(DAY % 7 == 6, 3, 1),
        ["Poisson", "Poisson, weekday", "permutation"],
    ),
    "three times the rate on that weekday in the west only": (
        lambda random, xy: np.where((DAY % 7 == 6) & (xy[:, :1] < 0.3), 3, 1),
        ["permutation", "permutation, weekday"],
    ),
    "lasting differences between places (variance 0.25)": (
        lambda random, xy: random.gamma(4, 0.25, (PLACES, 1)),
        ["Poisson", "Poisson, overdispersion", "Poisson, adjusted for place", "Poisson, batches", "permutation"],
    ),
}


def independent(random, means):
    return random.poisson(means)


def households(random, means):
    number = random.poisson(means / 2.5)
    return number + random.poisson(1.5 * number)


def late_reports(random, means):
    return random.poisson(0.8 * means) + 8 * random.poisson(0.2 * means / 8)


def jumping(random, xy):
    return random.exponential(1, (PLACES, DAYS))


JUMPING = "cases come in batches (variance 1 by place and day)"
PLAIN = ["Poisson", "permutation"]
MAPS[JUMPING] = jumping, PLAIN
ALLOWING = {"one rate": (lambda random, xy: 1, list(FOR_BATCHES)), JUMPING: (jumping, list(FOR_BATCHES))}
LUMPS = {
    "households of 2.5 cases on average": (lambda random, xy: 1, [*PLAIN, *FOR_BATCHES][:4], households),
    "a fifth of the cases in late reports of 8": (lambda random, xy: 1, [*PLAIN, *FOR_BATCHES][:4], late_reports),
}
OUTBREAK = {
    "four times the rate in four places for the last three days": (outbreak, [*MODELS, *FOR_BATCHES]),
    "the same, where cases come in batches (variance 1)": (
        lambda random, xy: outbreak(random, xy) * jumping(random, xy),
        [*PLAIN, *FOR_BATCHES][:4],
    ),
}
TABLES = (
    ("No outbreak", MAPS, 200),
    ("No outbreak, allowing for batches", ALLOWING, 400),
    ("No outbreak, other kinds of batches", LUMPS, 150),
    ("An outbreak", OUTBREAK, 100),
)


def alarm_and_warning(model: str, seed: int, executor, risk, counts=independent) -> tuple[bool, bool]:
    random = np.random.default_rng(seed)
    xy, people = random.random((PLACES, 2)), random.lognormal(8, 0.7, PLACES).round()
    means = people[:, None] * np.broadcast_to(risk(random, xy), (PLACES, DAYS))
    place, day = np.indices(means.shape).reshape(2, -1)
    cases = Tally(place, np.datetime64("2024-01-01") + day, counts(random, CASES * means / means.sum()).ravel())
    data = (MODELS | FOR_BATCHES)[model](cases, cases.periods("day"), people)
    options = {"prospective": True, "max_duration_units": 7, "max_clusters": 1, "executor": executor}
    scan = spacetime_scan(xy, data, simulations=99, seed=seed, **options)
    return scan.p_value <= 0.05, any("batches" in str(caution) for caution in scan.cautions)


def shares(model: str, count: int, executor, *kind) -> list[str]:
    outcomes = [alarm_and_warning(model, seed, executor, *kind) for seed in range(count)]
    return [f"{share:.1%}" for share in np.mean(outcomes, axis=0)]


def run(quick: bool):
    with ThreadPoolExecutor(1) as executor:
        for caption, maps, full in TABLES:
            count = 2 if quick else full
            rows = [
                [name, model, *shares(model, count, executor, risk, *counts)]
                for name, (risk, models, *counts) in maps.items()
                for model in models
            ]
            yield Table(f"{caption}: {count} maps a row.", ["map", "model", "alarms", "warned of batches"], rows)
