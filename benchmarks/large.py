"""Gives every Processing algorithm a large input, and measures how it behaves while the user waits.

Each run is a new process at the default settings, and writes its layers and its report. A run that has not ended after
`--seconds` is cancelled. A line is printed for each algorithm, and then the table of docs/limits.md.
"""

from __future__ import annotations

import argparse
import math
import os
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely

from .speed.layers import ORIGIN, save
from .tables import Table
from .whole_run import THREAD_VARIABLES, WholeRun, whole_run

SIDE = 100_000.0  # of the map, in metres
LAYERS = ("OUTPUT", "CLUSTERS", "OUTLINES", "hotspots", "clusters", "alerts")
HEADER = ["input", "algorithms", "estimate after", "standstill", "between checks", "Cancel", "MB with QGIS"]


def areas(path: Path, size: int, random: np.random.Generator) -> None:
    """A lattice of squares."""
    width = SIDE / (columns := math.isqrt(size))
    corners = np.column_stack(np.divmod(np.arange(size), columns))
    people, x = random.integers(1000, 5000, size), random.normal(size=size)
    risk = np.exp(0.2 * x + 0.2 * np.sin(corners * width / 10_000).sum(axis=1))
    cases = random.poisson(people * risk / 300, (2, size)) + random.poisson(1, size)
    fields = {"id": np.arange(size), "people": people, "x": x, "cases": cases[0], "others": cases[1]}
    fields |= {"share": random.binomial(50, risk / (4 + risk)) / 50, "sample": np.full(size, 50)}
    save(path, shapely.box(*(ORIGIN + width * corners).T, *(ORIGIN + width * (corners + 1)).T), **fields)


def points(path: Path, size: int, random: np.random.Generator) -> None:
    save(path, shapely.points(ORIGIN + SIDE * random.random((size, 2))), species=random.integers(20, size=size))


def rows(path: Path, size: int, random: np.random.Generator) -> None:
    """Dated cases or a survey's households, a hundred for each area."""
    area, dates = random.integers(size // 100, size=size), np.datetime64("2023-01-01") + random.integers(365, size=size)
    columns = {"id": area, "date": dates, "village": 10 * area + random.integers(10, size=size)}
    columns |= {"income": random.integers(100, 2000, size), "weight": random.integers(50, 150, size)}
    pd.DataFrame(columns).to_csv(path, index=False)


@dataclass(frozen=True)
class Made:
    kind: Any
    size: int

    def file(self, folder: Path, scale: float) -> str:
        size = round(self.size * scale)
        path = folder / f"{self.kind.__name__}_{size}.{'csv' if self.kind is rows else 'gpkg'}"
        if not path.exists():
            self.kind(path, size, np.random.default_rng(size))
        return str(path)


MANY, FEWER, POINTS = Made(areas, 100_000), Made(areas, 10_000), Made(points, 1_000_000)
RATES = {"INPUT": MANY, "ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
VALUES = {"INPUT": MANY, "VALUE_FIELD": "cases"}
JOINED = {"INPUT": Made(rows, 1_000_000), "LOCATIONS": FEWER, "LOCATIONS_ID_FIELD": "id"}
DATED = {**JOINED, "ID_FIELD": "id", "DATE_FIELD": "date"}
SURVEY = {**JOINED, "AREA_FIELD": "id", "VALUE_FIELD": "income", "THRESHOLD": 500}
SURVEY |= {"WEIGHT_FIELD": "weight", "PSU_FIELD": "village"}
ESTIMATES = {"INPUT": MANY, "ESTIMATE_FIELD": "share", "SAMPLE_SIZE_FIELD": "sample", "PREDICTOR_FIELDS": ["x"]}
COUNTS = {"INPUT": MANY, "RESPONSE_FIELD": "cases", "EXPOSURE_FIELD": "people", "PREDICTOR_FIELDS": ["x"]}
PAIRS = {"INPUT": POINTS, "OTHER": Made(points, 100_000)}

RUNS: dict[str, dict[str, Any]] = {
    "spatialscan": RATES,
    "averagedscan": RATES | {"INPUT": FEWER},
    "ulsscan": RATES,
    "spacetimescan": DATED | {"LOCATIONS_POPULATION_FIELD": "people"},
    "dailysurveillance": DATED | {"MAX_RADIUS": 5000},
    "exportsatscan": DATED | {"LOCATIONS_POPULATION_FIELD": "people"},
    "importsatscan": {},
    "ratemap": RATES,
    "comparerates": DATED,
    "getisord": VALUES,
    "localmoran": VALUES,
    "quadrattest": {"INPUT": POINTS},
    "quadratscales": {"INPUT": POINTS},
    "countdistributions": {"INPUT": MANY, "COUNT_FIELD": "cases"},
    "nearestneighbour": {"INPUT": POINTS},
    "crossnearestneighbour": PAIRS,
    "quadratassociation": PAIRS,
    "associationanalysis": {"INPUT": POINTS, "TYPE_FIELD": "species"},
    "simulatepoints": {"STUDY_AREA": FEWER, "COUNT": POINTS.size},
    "directestimates": SURVEY,
    "smallareaestimation": ESTIMATES,
    "surveyscan": ESTIMATES | {"POPULATION_FIELD": "people"},
    "surveytohotspots": SURVEY | {"POPULATION_FIELD": "people", "PREDICTOR_FIELDS": ["x"]},
    "countregression": COUNTS,
    "gwpr": COUNTS | {"INPUT": FEWER},
    "gwbpr": COUNTS | {"INPUT": FEWER, "RESPONSE2_FIELD": "others"},
    "tidytable": DATED,
}


def parameters(name: str, inputs: Path, outputs: Path, scale: float) -> dict[str, Any]:
    given = {key: each.file(inputs, scale) if isinstance(each, Made) else each for key, each in RUNS[name].items()}
    if name == "importsatscan":
        exported = whole_run("exportsatscan", parameters("exportsatscan", inputs, outputs, scale))
        given["PARAMETER_FILE"] = exported.results["PARAMETER_FILE"]
    if name == "simulatepoints":
        given["COUNT"] = round(given["COUNT"] * scale)
    # An algorithm ignores the names that it does not have.
    given |= {key: str(outputs / f"{key}.gpkg") for key in LAYERS}
    given |= {"FOLDER": str(outputs / "satscan")}
    return given | dict.fromkeys(("REPORT", "report"), str(outputs / "report.html"))


def measure(name: str, inputs: Path, options: argparse.Namespace) -> WholeRun:
    with tempfile.TemporaryDirectory() as outputs:
        given = parameters(name, inputs, Path(outputs), options.scale)
        return whole_run(name, given, as_in_qgis=not options.cpu, cancel_after=options.seconds, by_cpu=options.cpu)


def worst(runs: list[WholeRun]) -> list[str]:
    """Only a run that had to be cancelled must have been announced."""
    long = [run for run in runs if run.cancelling is not None]
    waits = (
        [math.inf if run.announced is None else run.announced for run in long],
        [run.standstill for run in runs],
        [run.unchecked for run in runs],
        [run.cancelling for run in long],
    )
    seconds = [f"{max(each):.1f}".replace("inf", "**never**") if each else "–" for each in waits]
    return [*seconds, f"{max(run.megabytes for run in runs):,.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.large", description=__doc__)
    parser.add_argument("names", nargs="*", help="algorithms; all if none is given")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the size of every input")
    parser.add_argument("--seconds", type=float, default=12, help="after which a run is cancelled")
    parser.add_argument("--cpu", action="store_true", help="CPU seconds, for a machine that is busy with other work")
    options = parser.parse_args()
    os.environ.update(dict.fromkeys(THREAD_VARIABLES, "1"))  # which holds only with --cpu, since idle threads spin
    by_input: dict[str, list[WholeRun]] = {}
    with tempfile.TemporaryDirectory() as inputs:
        for name in options.names or RUNS:
            made, run = (RUNS[name] or RUNS["exportsatscan"]).get("INPUT", POINTS), measure(name, Path(inputs), options)
            by_input.setdefault(f"{round(made.size * options.scale):,} {made.kind.__name__}", []).append(run)
            print(name, *map(": ".join, zip(HEADER[2:], worst([run]), strict=True)), sep="; ", flush=True)
    found = [[what, len(runs), *worst(runs)] for what, runs in by_input.items()]
    print(Table(f"\nThe worst of each, in {'CPU ' * options.cpu}seconds.", HEADER, found).markdown())


if __name__ == "__main__":
    main()
