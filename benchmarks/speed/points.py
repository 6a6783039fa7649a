"""Uniform random points, in a square or in a star of 200 vertices. Of two patterns, A has a third. spatstat runs
`quadrat.test` and `clarkevans.test` with their Monte Carlo options and, as it has no cross test, a loop over `nncross`
with `runifpoint`, `rlabel` or `rshift`. Starting R and reading the points are not counted. The statistics must agree
to six digits, and the simulated means to within their sampling error.
"""

from __future__ import annotations

import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import shapely
import shapely.affinity

from benchmarks.measure import agree, in_new_process, peer, timed
from benchmarks.tables import Table, against, ratio
from hotspotstats.algorithms import points
from tools import headless

TITLE = "Point patterns"

TURN = np.linspace(0, 2 * np.pi, 200, endpoint=False)
AREAS = {
    "square": shapely.box(0, 0, 1e4, 1e4),
    "star": shapely.Polygon((4000 + 1000 * np.cos(7 * TURN))[:, None] * np.column_stack([np.cos(TURN), np.sin(TURN)])),
}
NAMES = {
    "quadrats": "quadrats, two points a cell",
    "coarse": "quadrats, 10 by 10",
    "scales": "series of 19 grids",
    "nearest": "nearest neighbour",
    "randomness": "cross, two-way",
    "one_way": "cross, one-way",
    "labelling": "cross, random labelling",
    "toroidal": "cross, toroidal shift",
}
# Task, study area, points, simulations.
RACES = [
    *((task, "square", 1_000, 999) for task in ("quadrats", "nearest", "labelling")),
    *((task, "square", 20_000, 999) for task in ("quadrats", "coarse", "scales")),
    *((task, "square", 20_000, 199) for task in ("nearest", "randomness", "one_way", "labelling", "toroidal")),
    ("coarse", "star", 5_000, 999),
    ("nearest", "star", 5_000, 199),
]


def ours(task, xy, area, simulations):
    """The statistic, and the replicates if their mean is to be compared."""
    with ThreadPoolExecutor(1) as executor:
        settings = {"simulations": simulations, "executor": executor}
        if task in ("quadrats", "coarse"):
            side = 10 if task == "coarse" else round((len(xy) / 2) ** 0.5)
            return points.quadrat_test(xy, area, columns=side, rows=side, **settings).chi_square, None
        if task == "scales":
            return sum(test.chi_square for test in points.quadrat_scales(xy, area, **settings).tests), None
        if task == "nearest":
            return points.nearest_neighbour(xy, area, **settings).ratio, None
        settings |= {"hypothesis": task} if task == "one_way" else {"null_model": task}
        test = points.cross_nearest_neighbour(*np.split(xy, [len(xy) // 3]), area, **settings)
        return test.observed, test.replicates


def spatstat(rscript, task, xy, area, simulations):
    """CPU seconds, the statistic and its simulated mean."""
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder) / name for name in ("points.csv", "window.csv")]
        kinds = np.arange(len(xy)) >= len(xy) // 3
        np.savetxt(files[0], np.column_stack([xy, kinds]), delimiter=",", header="x,y,kind", comments="")
        np.savetxt(files[1], shapely.get_coordinates(area)[:-1], delimiter=",", header="x,y", comments="")
        command = [rscript, Path(__file__).with_suffix(".R"), *files, task, str(simulations)]
        return map(float, subprocess.run(command, check=True, capture_output=True, text=True).stdout.split())


def race(rscript, task, area_name, count, simulations):
    area = AREAS[area_name]
    xy = points.simulate_points(area, count).xy
    timing, theirs = timed(lambda: ours(task, xy, area, simulations), repeats=2), None
    if rscript:
        theirs, statistic, mean = spatstat(rscript, task, xy, area, simulations)
        own, replicates = timing.value
        agree(abs(own / statistic - 1) < 1e-6, f"{task}: {own} against spatstat's {statistic}")
        if replicates is not None:
            error = replicates.std() * (2 / simulations) ** 0.5
            agree(abs(replicates.mean() - mean) < 5 * error, f"{task}: simulated mean {replicates.mean()}, not {mean}")
    speed = ratio(theirs, timing.cpu)
    target = against(speed, at_least=5 if task == "labelling" else 1)
    return [NAMES[task], area_name, count, simulations, timing.cpu, theirs, speed, target]


def function_seconds(count):
    xy = points.simulate_points(AREAS["star"], count).xy
    return timed(lambda: points.quadrat_test(xy, AREAS["star"])).cpu


def processing_seconds(count):
    """From a GeoPackage of points to one of cells, with the report."""
    headless.start()
    import processing

    with tempfile.TemporaryDirectory() as folder:
        area, incidents = Path(folder) / "area.csv", f"{folder}/points.gpkg"
        area.write_text(f'WKT,id\n"{shapely.affinity.translate(AREAS["star"], 5e5, 45e5).wkt}",1\n', encoding="utf-8")
        assigned = {"INPUT": str(area), "CRS": "EPSG:32618", "OUTPUT": f"{folder}/area.gpkg"}
        settings = {"STUDY_AREA": processing.run("native:assignprojection", assigned)["OUTPUT"]}
        processing.run("hotspotstats:simulatepoints", settings | {"COUNT": count, "OUTPUT": incidents})
        settings |= {"INPUT": incidents, "OUTPUT": f"{folder}/cells.gpkg", "REPORT": f"{folder}/report.html"}
        timing = timed(lambda: processing.run("hotspotstats:quadrattest", settings))
    agree(timing.value["N_POINTS"] == count, "points were lost")
    return timing.cpu


def growth(name, work, sizes):
    for count in sizes:
        seconds, memory = in_new_process(work, count)
        yield [name, count, seconds, 1e6 * seconds / count, memory, against(memory, at_most=2000)]


def run(quick):
    rscript = peer("RSCRIPT")
    races = [(task, "square", 300, 99) for task in ("quadrats", "labelling")] if quick else RACES
    yield Table(
        "Simulated tests beside spatstat:",
        ["test", "area", "points", "simulations", "seconds", "spatstat", "times as fast", "target"],
        [race(rscript, *settings) for settings in races],
    )
    sizes = [2_000] if quick else [100_000, 500_000]
    yield Table(
        "The quadrat test in the star, with its usual grid of two points a cell and 999 simulations:",
        ["run", "points", "seconds", "seconds a million", "MB", "target"],
        [
            *growth("Python function", function_seconds, sizes),
            *growth("Processing, with report", processing_seconds, sizes),
        ],
    )
