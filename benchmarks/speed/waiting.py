"""What a user waits for: the whole Processing run at its default settings, from a GeoPackage to styled GeoPackages and
the report. Times are seconds on the clock with all cores, in a new process, without the start of QGIS. The peer is
the first release (commit 2bc630e) or SaTScan, also on all cores, and the two must give the same answer.
Only a regression may differ, by finding a bandwidth with a lower AICc.
A first run also loads scipy and the methods, which matters only where the run is as short as the spatial scan's.

The areas are squares at uniform random places. The regressions have four predictors and 99 permutations. Where the
first release would take minutes, it runs with one permutation and with the few that the table gives, and its time is
extended in a straight line to 99. The incidents are uniform random points in a city 20 km wide, with one small
outbreak in the last week. The quadrat test has two million uniform random points, which give a million cells.
"""

from __future__ import annotations

import argparse
import math
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..count_maps import count_map
from ..measure import agree, peer
from ..satscan import run_satscan, spatial_files
from ..tables import Headline, Table, against, ratio
from ..whole_run import WholeRun, whole_run
from .layers import ORIGIN, save
from .scan import Work, data

TITLE = "Whole runs at the default settings"
PERMUTATIONS = 99
HEADER = ["run", "seconds", "peer", "its seconds", "times as fast", "target", "MB with QGIS", "longest standstill (s)"]


def squares(xy: np.ndarray) -> np.ndarray:
    return shapely.box(*(ORIGIN + xy - 500).T, *(ORIGIN + xy + 500).T)


def regression(folder: Path, size: int, responses: int = 1) -> dict[str, Any]:
    made = count_map(size, 4, seed=1, responses=responses)
    counts = dict(zip(("y1", "y2"), made.counts, strict=False))
    given = {"INPUT": save(folder / "areas.gpkg", squares(made.xy * 1e5), **counts, **made.predictors)}
    given |= dict(zip(("RESPONSE_FIELD", "RESPONSE2_FIELD"), counts, strict=False))
    return given | {"PREDICTOR_FIELDS": list(made.predictors), **outputs(folder, "OUTPUT", report="REPORT")}


def incidents(folder: Path, size: int) -> dict[str, Any]:
    random = np.random.default_rng(1)
    xy, days = random.random((size, 2)) * 20_000, random.integers(365, size=size)
    xy[:15], days[:15] = random.normal(10_000, 200, (15, 2)), random.integers(358, 365, 15)
    dates = (np.datetime64("2023-01-01") + days).astype(str)
    given = {"INPUT": save(folder / "incidents.gpkg", shapely.points(ORIGIN + xy), date=dates), "DATE_FIELD": "date"}
    return given | {"MAX_RADIUS": 1000, **outputs(folder, "alerts", "clusters", "hotspots", report="report")}


def districts(folder: Path, size: int) -> dict[str, Any]:
    xy, cases, population = data(Work("Poisson", size))
    given = {"INPUT": save(folder / "areas.gpkg", squares(xy), cases=cases, population=population)}
    return given | {"CASES_FIELD": "cases", "POPULATION_FIELD": "population", **outputs(folder, "OUTPUT", "CLUSTERS")}


def points(folder: Path, size: int) -> dict[str, Any]:
    xy = ORIGIN + np.random.default_rng(1).random((size, 2)) * 1e5
    return {"INPUT": save(folder / "points.gpkg", shapely.points(xy)), **outputs(folder, "OUTPUT", report="REPORT")}


def outputs(folder: Path, *layers: str, report: str | None = None) -> dict[str, str]:
    files = {name: str(folder / f"{name}.gpkg") for name in layers}
    return files | ({report: str(folder / "report.html")} if report else {})


@dataclass(frozen=True)
class Wait:
    algorithm: str
    what: str
    make: Callable[[Path, int], dict[str, Any]]
    size: int
    speed_up: float  # the target
    answer: str | None = None  # the result that must agree; without it, the first cluster's LLR
    permutations: int | None = None  # the first release's, if not all
    megabytes: int | None = None  # the target
    again: bool = False  # whether to time the second run of the process


WAITS = {
    "gwbpr": Wait("gwbpr", "{:,} areas", partial(regression, responses=2), 500, 4, "AICC"),
    "gwpr500": Wait("gwpr", "{:,} areas", regression, 500, 4, "AICC"),
    "gwpr3000": Wait("gwpr", "{:,} areas", regression, 3_000, 4, "AICC", permutations=5),
    "dailysurveillance": Wait("dailysurveillance", "{:,} incidents in a year, 1 km", incidents, 20_000, 5),
    "spatialscan": Wait("spatialscan", "{:,} areas, without the report", districts, 3_000, 14, "LLR"),
    "spatialscan_again": Wait("spatialscan", "the same {:,} a second time", districts, 3_000, 14, "LLR", again=True),
    "quadrattest": Wait("quadrattest", "{:,} points", points, 2_000_000, 4, "VMR", megabytes=1_000),
}


def answer_of(wait: Wait, run: WholeRun, given: dict[str, Any]) -> float:
    if wait.answer:
        return run.results[wait.answer]
    from osgeo import ogr

    file = ogr.Open(given["clusters"])
    return file.GetLayer(0).GetNextFeature()["llr"]


@cache
def of_satscan(size: int) -> tuple[str, float, float, float] | None:
    """The peer's name, seconds on the clock, CPU seconds and answer."""
    if not (program := peer("SATSCAN")):
        return None
    theirs = run_satscan(program, spatial_files(*data(Work("Poisson", size))), NumberParallelProcesses=0)
    return "SaTScan", theirs.wall, theirs.cpu, theirs.statistic


def of_release(wait: Wait, given: dict[str, Any], as_in_qgis: bool) -> tuple[str, float, float, float] | None:
    if not (checkout := peer("RELEASED")):
        return None
    run = partial(whole_run, wait.algorithm, checkout=checkout, as_in_qgis=as_in_qgis)
    if wait.permutations is None:
        whole = run(given)
        return "first release", whole.wall, whole.cpu, answer_of(wait, whole, given)
    # The first permutation is timed alone, on one core, so the line starts after it.
    one, some = (run(given | {"SIMULATIONS": count}) for count in (1, wait.permutations))
    stretch = (PERMUTATIONS - 1) / (wait.permutations - 1)
    wall, cpu = one.wall + (some.wall - one.wall) * stretch, one.cpu + (some.cpu - one.cpu) * stretch
    return f"first release, from {wait.permutations} permutations", wall, cpu, answer_of(wait, some, given)


def race(wait: Wait, size: int, *, with_peer: bool = True, by_cpu: bool = False) -> list[object]:
    with tempfile.TemporaryDirectory() as folder:
        given, theirs = wait.make(Path(folder), size), None
        runs = [whole_run(wait.algorithm, given, as_in_qgis=not by_cpu, again=wait.again)]
        runs += [
            whole_run(wait.algorithm, given, again=wait.again) for _ in range(2 * (runs[0].wall < 2 and not by_cpu))
        ]
        ours = min(runs, key=lambda run: run.wall)
        answer = answer_of(wait, ours, given)
        if with_peer:
            theirs = of_satscan(size) if wait.algorithm == "spatialscan" else of_release(wait, given, not by_cpu)
    name, wall, cpu, their_answer = theirs or (None, None, None, answer)
    better = wait.answer == "AICC" and answer < their_answer  # the search for a bandwidth is now more thorough
    agree(better or math.isclose(answer, their_answer, rel_tol=1e-5), f"{wait.algorithm}: {answer} and {their_answer}")
    seconds, their_seconds = (ours.cpu, cpu) if by_cpu else (ours.wall, wall)
    speed_up = ratio(their_seconds, seconds)
    memory = f"{ours.megabytes:,.0f}" + (
        f" ({against(ours.megabytes, at_most=wait.megabytes)})" if wait.megabytes else ""
    )
    what = f"`{wait.algorithm}`, {wait.what.format(size)}"
    return [
        what,
        seconds,
        name,
        their_seconds,
        speed_up,
        against(speed_up, at_least=wait.speed_up),
        memory,
        ours.standstill,
    ]


def run(quick: bool) -> Iterator[Table]:
    rows = [race(wait, max(100, wait.size // 100) if quick else wait.size) for wait in WAITS.values()]
    headlines = [Headline(f"Run of {row[0]}", row[1], row[2] and row[2].split(",")[0], *row[4:6]) for row in rows]
    caption = "A standstill is a time in which the progress bar does not move. It should stay under 3 seconds."
    yield Table(caption, HEADER, rows, headlines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser("python -m benchmarks.speed.waiting", description="Times some of the rows.")
    parser.add_argument("rows", nargs="+", choices=WAITS)
    parser.add_argument("--size", type=int, help="areas or points, in place of the row's own number")
    parser.add_argument("--alone", action="store_true", help="without the peer")
    parser.add_argument("--cpu", action="store_true", help="CPU seconds, for a machine that is busy with other work")
    options = parser.parse_args()
    chosen = [WAITS[name] for name in options.rows]
    found = [race(wait, options.size or wait.size, with_peer=not options.alone, by_cpu=options.cpu) for wait in chosen]
    print(Table("CPU seconds." if options.cpu else "Seconds on the clock.", HEADER, found).markdown())
