"""Uniform random locations with log-normal populations and ten cases a location, scanned for high rates with 999
replicates and a cap of 50%, unless a row says otherwise. Sorting neighbours, scanning the data and drawing the
replicates all count, on both sides. The most likely cluster's statistic and members must agree.

SaTScan does not stop early. Where it would take minutes it runs with no replicates and with the few that the table
gives, and its time is extended in a straight line to 999. On the largest maps it also takes only some of the centres,
from a grid file, and then a single one, and the difference is extended to all; the answers are compared on those
centres.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import cache, partial
from unittest import mock

import numpy as np

from benchmarks.measure import agree, in_new_process, peer, timed
from benchmarks.satscan import run_satscan, spatial_files
from benchmarks.tables import Headline, Table, against, ratio
from hotspotstats.algorithms import parallel
from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson, averaged_scan, circular_scan, elliptic_scan

TITLE = "Circular and elliptic scans"
SIMULATIONS = 999


@dataclass(frozen=True)
class Work:
    model: str
    locations: int
    ellipses: bool = False
    cap: int = 50
    direction: str = "high"
    cases_each: float = 10
    averaged: bool = False

    def __str__(self) -> str:
        details = ["averaged" if self.averaged else "ellipses" if self.ellipses else "circles", self.model]
        details += [f"{self.cap}% cap"] * (self.cap != 50) + ["high and low"] * (self.direction == "both")
        return ", ".join(details + [f"{self.cases_each:,g} cases a location"] * (self.cases_each != 10))


@dataclass(frozen=True)
class Race:
    work: Work
    speed_up: float | None  # the target
    replicates: int = SIMULATIONS  # SaTScan's
    centres: int | None = None  # SaTScan's, if not all
    megabytes: int | None = None  # the target
    headline: bool = False


RACES = [
    Race(Work("Poisson", 300), 5),
    Race(Work("Bernoulli", 300), 5, 199),
    Race(Work("Poisson", 300, ellipses=True), 10, 499, headline=True),
    Race(Work("Poisson", 3_000), 20, 499, megabytes=500, headline=True),
    Race(Work("Bernoulli", 3_000), 20, 49, megabytes=500),
    Race(Work("Poisson", 10_000), 20, 49, headline=True),
    Race(Work("Poisson", 1_000, ellipses=True), 10, 49),
    Race(Work("Poisson", 100_000, cap=1), 10, SIMULATIONS, 500, megabytes=2_000),
]
OTHERS = [
    Work("Poisson", 3_000, direction="both"),
    Work("Poisson", 3_000, cases_each=0.1),
    Work("Poisson", 3_000, cases_each=10_000),
    Work("Gamma", 3_000),
    Work("normal", 3_000),
    Work("weighted normal", 3_000),
]
AVERAGED = [Work("Poisson", 300, True), Work("Poisson", 1_000, True), Work("overdispersed", 300, True)]
LONG_RUNS = [Work("Poisson", 10_000), Work("Poisson", 1_000, ellipses=True)]


def data(work: Work):
    random = np.random.default_rng(1)
    xy = (random.random((work.locations, 2)) * 1e5).round(3)
    population = np.rint(random.lognormal(8, 0.7, work.locations)).astype(np.int64)
    return xy, random.multinomial(int(work.cases_each * work.locations), population / population.sum()), population


def varied(work: Work, population: np.ndarray) -> np.ndarray:
    random = np.random.default_rng(3)
    return random.poisson(work.cases_each * population / population.mean() * random.gamma(4, 1 / 4, len(population)))


def scan(work: Work, threads: int = 1, **settings):
    xy, cases, population = data(work)
    random = np.random.default_rng(2)
    model = {
        "Poisson": lambda: Poisson(cases, population),
        "overdispersed": lambda: Poisson(varied(work, population), population, overdispersion=True),
        "Bernoulli": lambda: Bernoulli(cases, population),
        "Gamma": lambda: Gamma(random.gamma(population / 1000), population),
        "normal": lambda: Normal(random.normal(size=len(xy))),
        "weighted normal": lambda: Normal(random.normal(0, population**-0.5), population),
    }[work.model]()
    method = averaged_scan if work.averaged else elliptic_scan if work.ellipses else circular_scan
    with ThreadPoolExecutor(threads) as executor:
        return method(xy, model, max_population=work.cap, direction=work.direction, executor=executor, **settings)


def ours(work: Work, threads: int = 1):
    """The quicker of several runs, as for SaTScan, where they are short."""
    timing = timed(lambda: scan(work, threads))
    return timed(lambda: scan(work, threads), 5 if timing.cpu < 0.3 else 2) if timing.cpu < 1.5 else timing


@cache
def satscan_seconds(race: Race) -> float | None:
    if not (program := peer("SATSCAN")):
        return None
    work, (xy, cases, population) = race.work, data(race.work)

    def seconds(centres: int | None, replicates: int) -> float:
        files = spatial_files(xy, cases, population, work.model == "Bernoulli")
        settings = {
            "ModelType": int(work.model == "Bernoulli"),
            "MaxSpatialSizeInPopulationAtRisk": work.cap,
            "SpatialWindowShapeType": int(work.ellipses),
            "NonCompactnessPenalty": 1,
            "MonteCarloReps": replicates,
        }
        if centres:
            files["GridFile"], settings["UseGridFile"] = xy[:centres], "y"
        runs = [run_satscan(program, files, **settings)]
        runs += [run_satscan(program, files, **settings) for _ in range(2 * (runs[0].cpu < 1))]
        if centres != 1 and replicates:
            first = scan(work, simulations=0, centres=xy[:centres] if centres else None).clusters[0]
            same = (
                abs(first.statistic - runs[0].statistic) < 1e-5 and set(map(str, first.members)) == runs[0].members[0]
            )
            agree(same, f"{work}, {work.locations} locations")
        return min(run.cpu for run in runs)

    def in_full(centres: int | None) -> float:
        some = seconds(centres, race.replicates)
        fixed = 0 if race.replicates == SIMULATIONS else seconds(centres, 0)
        return fixed + (some - fixed) * SIMULATIONS / race.replicates

    if race.centres is None:
        return in_full(None)
    one = in_full(1)
    return one + (in_full(race.centres) - one) * work.locations / race.centres


@cache
def measured(work: Work):
    return in_new_process(ours, work)


def averaged_row(work: Work) -> list[object]:
    (timing, megabytes), elliptic = measured(replace(work, averaged=True)), measured(work)[0].cpu
    share = timing.cpu / elliptic
    target = against(share, at_most=2)
    return [work.model, work.locations, timing.cpu, elliptic, share, target, megabytes, against(megabytes, at_most=500)]


def threads_row(work: Work) -> list[object]:
    """With more threads than cores, only as many work as there are cores. The last run lifts that limit."""
    one, two, many = (timed(partial(scan, work, threads)) for threads in (1, 2, 16))
    with mock.patch.object(parallel, "available_cores", lambda: 16):
        crowd = timed(partial(scan, work, 16))
    agree(all(np.array_equal(one.value.null_maxima, each.value.null_maxima) for each in (two, many, crowd)), "threads")
    gain, cost = one.wall / two.wall, many.wall / two.wall
    figures = gain, against(gain, at_least=1.7), cost, against(cost, at_most=1.15), crowd.wall / two.wall
    return [work, work.locations, one.wall, two.wall, *figures]


def run(quick: bool):
    races, rows, headlines = RACES[:1] if quick else RACES, [], []
    for race in races:
        timing, megabytes = measured(race.work)
        seconds, theirs = timing.cpu, satscan_seconds(race)
        sampled = f"{race.replicates}" + (f" on {race.centres:,} centres" if race.centres else "")
        speed_up = ratio(theirs, seconds)
        memory = against(megabytes, at_most=race.megabytes) if race.megabytes else None
        verdict = against(speed_up, at_least=race.speed_up)
        rows.append([race.work, race.work.locations, seconds, theirs, sampled, speed_up, verdict, megabytes, memory])
        if race.headline:
            what = f"Function for {race.work}, {race.work.locations:,} locations"
            headlines.append(Headline(what, seconds, "SaTScan", speed_up, verdict))
    header = ["scan", "locations", "ours", "SaTScan", "its replicates", "times as fast", "target", "MB", "target"]
    yield Table("The Python functions.", header, rows, headlines)

    header = ["data", "locations", "averaged", "elliptic", "times as long", "target", "MB", "target"]
    caption = "The averaged scan. The overdispersed counts have relative risks of variance 0.25, which it allows for."
    yield Table(caption, header, [averaged_row(work) for work in ([Work("Poisson", 50, True)] if quick else AVERAGED)])

    header = ["scan", "locations", "one", "two", "gain", "target", "16 over two", "target", "16 at work over two"]
    caption = (
        "Threads, in seconds on the clock. Of 16 threads, only as many work at once as there are cores. The last "
        "column lifts that rule, as a computer with 16 cores would."
    )
    yield Table(caption, header, [threads_row(work) for work in ([RACES[0].work] if quick else LONG_RUNS)])
    if quick:
        return

    rows = [[work, work.locations, measured(work)[0].cpu, measured(work)[1]] for work in OTHERS]
    yield Table("Other data and models.", ["scan", "locations", "ours", "MB"], rows)
