"""Uniform random locations with log-normal populations and ten cases a location, scanned for high rates with 999
replicates and a cap of 50%, unless a row says otherwise. Sorting neighbours, scanning the data and drawing the
replicates all count, on both sides. The most likely cluster's statistic and members must agree.

SaTScan does not stop early. Where it would take minutes it runs with no replicates and with the few that the table
gives, and its time is extended in a straight line to 999. On the largest maps it also takes only some of the centres,
from a grid file, and then a single one, and the difference is extended to all; the answers are compared on those
centres.
"""

from __future__ import annotations

import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

import numpy as np

from benchmarks.measure import agree, in_new_process, one_thread_and_two, peer, timed
from benchmarks.satscan import run_satscan, spatial_files
from benchmarks.tables import Table, against, ratio
from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson, circular_scan, elliptic_scan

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

    def __str__(self) -> str:
        details = ["ellipses" if self.ellipses else "circles", self.model]
        details += [f"{self.cap}% cap"] * (self.cap != 50) + ["high and low"] * (self.direction == "both")
        return ", ".join(details + [f"{self.cases_each:,g} cases a location"] * (self.cases_each != 10))


@dataclass(frozen=True)
class Race:
    work: Work
    speed_up: float | None  # the target
    replicates: int = SIMULATIONS  # SaTScan's
    centres: int | None = None  # SaTScan's, if not all
    megabytes: int | None = None  # the target


RACES = [
    Race(Work("Poisson", 300), 5),
    Race(Work("Bernoulli", 300), 5),
    Race(Work("Poisson", 300, ellipses=True), 10),
    Race(Work("Poisson", 3_000), 20, megabytes=500),
    Race(Work("Bernoulli", 3_000), 20, 99, megabytes=500),
    Race(Work("Poisson", 10_000), 20, 99),
    Race(Work("Bernoulli", 10_000), 20, 49),
    Race(Work("Poisson", 1_000, ellipses=True), 10, 99),
    Race(Work("Poisson", 100_000, cap=1), 10, SIMULATIONS, 2_000, megabytes=2_000),
]
OTHERS = [
    Work("Poisson", 3_000, direction="both"),
    Work("Poisson", 3_000, cases_each=0.1),
    Work("Poisson", 3_000, cases_each=10_000),
    Work("Gamma", 3_000),
    Work("normal", 3_000),
    Work("weighted normal", 3_000),
]
LONG_RUNS = [Work("Poisson", 10_000), Work("Poisson", 1_000, ellipses=True)]


def data(work: Work):
    random = np.random.default_rng(1)
    xy = (random.random((work.locations, 2)) * 1e5).round(3)
    population = np.rint(random.lognormal(8, 0.7, work.locations)).astype(np.int64)
    return xy, random.multinomial(int(work.cases_each * work.locations), population / population.sum()), population


def scan(work: Work, threads: int = 1, **settings):
    xy, cases, population = data(work)
    random = np.random.default_rng(2)
    model = {
        "Poisson": lambda: Poisson(cases, population),
        "Bernoulli": lambda: Bernoulli(cases, population),
        "Gamma": lambda: Gamma(random.gamma(population / 1000), population),
        "normal": lambda: Normal(random.normal(size=len(xy))),
        "weighted normal": lambda: Normal(random.normal(0, population**-0.5), population),
    }[work.model]()
    method = elliptic_scan if work.ellipses else circular_scan
    with ThreadPoolExecutor(threads) as executor:
        return method(xy, model, max_population=work.cap, direction=work.direction, executor=executor, **settings)


def ours(work: Work, threads: int = 1):
    """The quicker of several runs, as for SaTScan, where they are short."""
    timing = timed(lambda: scan(work, threads))
    return timed(lambda: scan(work, threads), 5 if timing.cpu < 0.3 else 2) if timing.cpu < 3 else timing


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


def processing_seconds(work: Work) -> list[float]:
    """From a GeoPackage of square polygons to two GeoPackages: without the report, and with it."""
    from tools.headless import start

    start()
    import processing

    xy, cases, population = data(work)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        rows = (f"{x},{y},{c},{p}" for (x, y), c, p in zip(xy, cases, population, strict=True))
        (folder / "in.csv").write_text("\n".join(["x,y,cases,population", *rows]), encoding="ascii")
        points = f"delimitedtext://{(folder / 'in.csv').as_uri()}?xField=x&yField=y&crs=EPSG:32618"
        squares = {"INPUT": points, "DISTANCE": 500, "END_CAP_STYLE": 2, "OUTPUT": str(folder / "in.gpkg")}
        settings = {
            "INPUT": processing.run("native:buffer", squares)["OUTPUT"],
            "CASES_FIELD": "cases",
            "POPULATION_FIELD": "population",
            **{key: str(folder / f"{key}.gpkg") for key in ("OUTPUT", "CLUSTERS")},
        }
        timings = [
            timed(lambda extra=extra: processing.run("hotspotstats:spatialscan", settings | extra), 3)
            for extra in ({}, {"REPORT": str(folder / "report.html")})
        ]
    agree(abs(timings[0].value["LLR"] - scan(work, simulations=0).llr) < 1e-6, "Processing and the function")
    return [timing.cpu for timing in timings]


def run(quick: bool):
    races, rows = RACES[:1] if quick else RACES, []
    for race in races:
        timing, megabytes = in_new_process(ours, race.work)
        seconds, theirs = timing.cpu, satscan_seconds(race)
        sampled = f"{race.replicates}" + (f" on {race.centres:,} centres" if race.centres else "")
        speed_up = ratio(theirs, seconds)
        memory = against(megabytes, at_most=race.megabytes) if race.megabytes else None
        verdict = against(speed_up, at_least=race.speed_up)
        rows.append([race.work, race.work.locations, seconds, theirs, sampled, speed_up, verdict, megabytes, memory])
    header = ["scan", "locations", "ours", "SaTScan", "its replicates", "times as fast", "target", "MB", "target"]
    yield Table("The Python functions.", header, rows)

    rows = []
    for race in races:
        if race.work in (Work("Poisson", 300), Work("Poisson", 3_000)):
            (bare, reported), megabytes = in_new_process(processing_seconds, race.work)
            speed_up = ratio(satscan_seconds(race), bare)
            verdict = against(speed_up, at_least=5) if race.work.locations == 3_000 else None
            rows.append([race.work.locations, bare, speed_up, verdict, reported, megabytes])
    header = ["polygons", "without the report", "times as fast as SaTScan", "target", "with the report", "MB with QGIS"]
    yield Table("The whole Processing run of the circular Poisson scan, GeoPackage to GeoPackage.", header, rows)
    if quick:
        return

    rows = []
    for work in LONG_RUNS:
        one, two = one_thread_and_two(partial(ours, work))
        agree(np.array_equal(one.value.null_maxima, two.value.null_maxima), "one thread and two")
        gain = one.wall / two.wall
        rows.append([work, work.locations, one.wall, two.wall, gain, against(gain, at_least=1.7)])
    yield Table("Threads, in seconds on the clock.", ["scan", "locations", "one", "two", "gain", "target"], rows)

    measured = [(work, *in_new_process(ours, work)) for work in OTHERS]
    rows = [[work, work.locations, timing.cpu, megabytes] for work, timing, megabytes in measured]
    yield Table("Other data and models.", ["scan", "locations", "ours", "MB"], rows)
