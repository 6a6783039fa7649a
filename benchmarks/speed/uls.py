"""Every scan has 999 replicates and a cap of 50%. The made-up maps are the Voronoi cells of uniform random points, with
log-normal populations and ten cases a cell. smerc has no screen, so it is compared with the unrestricted scan, on the
same neighbours; the two must find the same zone and statistic. Neither time includes finding the neighbours, which
has a table of its own. The Processing run does include it.
"""

from __future__ import annotations

import subprocess
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import shapely

from benchmarks.measure import agree, in_new_process, peer, timed
from benchmarks.tables import Table, against, ratio
from hotspotstats.algorithms.scan import Poisson, circular_scan, delaunay_adjacency, polygon_adjacency, uls_scan
from tests.support.polygons import geopackage

TITLE = "The upper level set scan"

WIDTH = 100_000  # metres
SCREENS = {"screened": 0.2, "unrestricted": 1}


def made_up(cells: int) -> tuple[np.ndarray, Poisson]:
    random = np.random.default_rng(cells)
    population = np.ceil(random.lognormal(8, 0.7, cells))
    cases = random.multinomial(10 * cells, population / population.sum())
    return WIDTH * random.random((cells, 2)), Poisson(cases, population)


def voronoi(xy: np.ndarray) -> np.ndarray:
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(xy)))
    return shapely.clip_by_rect(cells[shapely.STRtree(cells).nearest(shapely.points(xy))], 0, 0, WIDTH, WIDTH)


def on_one_core(scan, *arguments, repeats: int = 3, **settings):
    with ThreadPoolExecutor(1) as core:
        return timed(lambda: scan(*arguments, executor=core, **settings), repeats)


def ours(cells: int, screen_alpha: float) -> float:
    xy, model = made_up(cells)
    repeats = 3 if cells <= 3000 else 1
    return on_one_core(uls_scan, xy, model, delaunay_adjacency(xy), screen_alpha=screen_alpha, repeats=repeats).cpu


def circles(cells: int) -> float:
    return on_one_core(circular_scan, *made_up(cells)).cpu


def against_circles(sizes: tuple[int, ...]) -> Table:
    rows = []
    for cells in sizes:
        circular = in_new_process(circles, cells)[0] if cells <= 3000 else None
        for name, screen_alpha in SCREENS.items():
            seconds, megabytes = in_new_process(ours, cells, screen_alpha)
            share = circular and seconds / circular
            target = against(share, at_most=3) if cells == 3000 else None
            rows.append([cells, name, seconds, circular, share, target, megabytes])
    header = ["cells", "scan", "ours", "circular scan", "ratio", "target", "MB"]
    return Table("The Python function, beside this project's circular scan.", header, rows)


def smerc(rscript: str, tracts: dict, pairs: np.ndarray, simulations: int) -> tuple[float, float, list[int]]:
    with tempfile.TemporaryDirectory() as name:
        files, fields = [Path(name) / "tracts.csv", Path(name) / "pairs.csv"], ["x", "y", "cases", "pop"]
        table = np.column_stack([tracts[field] for field in fields])
        np.savetxt(files[0], table, delimiter=",", header=",".join(fields), comments="")
        np.savetxt(files[1], pairs, "%d", ",")
        command = [rscript, Path(__file__).with_suffix(".R"), *files, str(simulations)]
        seconds, llr, *members = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    return float(seconds), float(llr), sorted(map(int, members))


def against_smerc(simulations: int) -> Table:
    tracts = geopackage("ny_leukemia.gpkg")
    xy, model = np.column_stack([tracts["x"], tracts["y"]]), Poisson(tracts["cases"], tracts["pop"])
    adjacency, theirs = polygon_adjacency(tracts["polygons"]), None
    timing = on_one_core(uls_scan, xy, model, adjacency, screen_alpha=1, simulations=simulations)
    if rscript := peer("RSCRIPT"):
        theirs, llr, members = smerc(rscript, tracts, adjacency.pairs, simulations)
        agree(abs(llr - timing.value.llr) < 1e-6, "smerc's statistic")
        agree(members == timing.value.clusters[0].members.tolist(), "smerc's zone")
    speed_up = ratio(theirs, timing.cpu)
    row = [timing.cpu, theirs, speed_up, against(speed_up, at_least=20)]
    return Table("The 281 New York tracts.", ["ours", "smerc's `uls.test`", "times as fast", "target"], [row])


def neighbours(cells: int) -> Table:
    xy = made_up(cells)[0]
    polygons, spacing = voronoi(xy), WIDTH / np.sqrt(cells)
    maps = {
        "detailed boundaries": (shapely.segmentize(polygons, spacing / 15), 0),
        "a gap round every cell": (shapely.buffer(polygons, -spacing / 5000, join_style="mitre"), spacing / 1500),
    }
    rows = []
    for name, (shapes, tolerance) in maps.items():
        timings = [
            timed(lambda rule=rule, shapes=shapes, gap=tolerance: polygon_adjacency(shapes, rule, tolerance=gap))
            for rule in ("queen", "rook")
        ]
        queen, rook = (len(timing.value.pairs) for timing in timings)
        agree(0.99 * queen < rook <= queen, "Voronoi cells should meet along edges")
        rows.append([name, int(shapely.get_num_coordinates(shapes).sum()), *(timing.cpu for timing in timings)])
    return Table(f"Finding the neighbours of {cells:,} polygons.", ["map", "vertices", "queen", "rook"], rows)


def processing_seconds(cells: int) -> list[float]:
    """From a GeoPackage to two GeoPackages: without the report, and with it."""
    from tools.headless import start

    start()
    import processing

    from tests.support.processing import layer

    xy, model = made_up(cells)
    polygons = voronoi(xy)
    districts = layer({"cases": model.cases, "pop": model.population}, shapely.to_wkt(polygons, -1).tolist())
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        settings = {key: str(Path(name) / f"{key}.gpkg") for key in ("INPUT", "OUTPUT", "CLUSTERS")}
        processing.run("native:savefeatures", {"INPUT": districts, "OUTPUT": settings["INPUT"]})
        settings |= {"CASES_FIELD": "cases", "POPULATION_FIELD": "pop"}
        timings = [
            timed(lambda extra=extra: processing.run("hotspotstats:ulsscan", settings | extra), 1 + (cells <= 3000))
            for extra in ({}, {"REPORT": str(Path(name) / "report.html")})
        ]
    direct = uls_scan(xy, model, polygon_adjacency(polygons), simulations=0)
    agree(abs(timings[0].value["LLR"] - direct.llr) < 1e-6, "Processing and the function")
    return [timing.cpu for timing in timings]


def whole_runs(sizes: tuple[int, ...]) -> Table:
    runs = {cells: in_new_process(processing_seconds, cells) for cells in sizes}
    return Table(
        "The whole Processing run of the screened scan, GeoPackage to GeoPackage.",
        ["polygons", "without the report", "with the report", "MB with QGIS"],
        [[cells, *seconds, megabytes] for cells, (seconds, megabytes) in runs.items()],
    )


def run(quick: bool) -> Iterator[Table]:
    sizes = (300,) if quick else (300, 3000, 15_000)
    yield against_circles(sizes)
    yield against_smerc(19 if quick else 999)
    yield neighbours(1000 if quick else 50_000)
    yield whole_runs(sizes)
