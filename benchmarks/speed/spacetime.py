"""The meningitis data are 636 cases in 84 months, scanned for clusters of up to 12 months: by 413 districts with a cap
of 10% (Poisson), or at their own points within 50 km (permutation). The simulated data are uniform random places with
log-normal populations and 0.1 cases a place and day for 365 days, scanned prospectively for clusters of up to 14 days
with a cap of 50%. Ellipses there have 47 shapes about each centre, so to keep the run short both programs centre them
on one place in 20; all centres would take up to 20 times as long. All runs have 999 replicates, and the most likely
cluster's statistic, members and first day must agree.

SaTScan runs the files that `write_analysis` makes, without stopping early. It is run with no replicates and with the
few that the table gives, and its time is extended in a straight line to 999.
"""

from __future__ import annotations

import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from benchmarks.measure import agree, in_new_process, one_thread_and_two, peer, timed
from benchmarks.satscan import run_parameter_file
from benchmarks.tables import Table, against, ratio
from hotspotstats.algorithms.satscan import Analysis, write_analysis
from hotspotstats.algorithms.scan.spacetime import Tally, spacetime_scan
from hotspotstats.algorithms.scan.spacetime.study import Tallies
from tests.support import columns

TITLE = "Space-time scans"
SIMULATIONS = 999


@dataclass(frozen=True)
class Work:
    model: str
    places: int | None = None  # None for the meningitis data
    replicates: int = 99  # SaTScan's
    ellipses: bool = False

    def __str__(self) -> str:
        data = "meningitis" if self.places is None else f"{self.places:,} places × 365 days"
        shape = ", prospective ellipses" if self.places is None else ", ellipses about one place in 20"
        return f"{data}, {self.model.replace('poisson', 'Poisson')}" + shape * self.ellipses


RACES = [
    Work("poisson"),
    Work("permutation"),
    Work("poisson", None, 99, ellipses=True),
    Work("poisson", 2_000, 49),
    Work("permutation", 2_000, 49),
    Work("poisson", 2_000, 19, ellipses=True),
]
SMALLER = [Work("poisson", 500), Work("poisson", 1_000)]


def analysis(work: Work) -> Analysis:
    if work.places:
        random = np.random.default_rng(1)
        xy, people = (random.random((work.places, 2)) * 1e5).round(3), random.lognormal(8, 0.7, work.places).round()
        count = round(0.1 * 365 * work.places)
        where, days = random.choice(work.places, count, p=people / people.sum()), random.integers(365, size=count)
        cases, unit = Tally(where, np.datetime64("2021-01-01") + days, n_locations=work.places), "day"
        options = {"prospective": True, "max_duration_units": 14} | ({"centres": xy[::20]} if work.ellipses else {})
    else:
        rows, districts = columns("imdepi_cases.csv"), columns("imdepi_districts.csv")
        by_district = work.model == "poisson"
        xy = np.column_stack([(districts if by_district else rows)[name] for name in "xy"])
        codes = districts["district"].tolist()
        where = [codes.index(code) for code in rows["district"]] if by_district else range(len(xy))
        cases, people, unit = Tally(where, rows["date"], n_locations=len(xy)), districts["population"], "month"
        options = {"max_duration_units": 12, **({"max_population": 10} if by_district else {"max_radius": 50})}
    if work.ellipses:
        options |= {"window": "ellipse", "prospective": True}
    population = Tally(range(len(xy)), amounts=people) if work.model == "poisson" else None
    return Analysis(np.arange(len(xy)), xy, Tallies(work.model, cases, cases.periods(unit), population), True, options)


def ours(work: Work, threads: int = 1):
    """The timing, whose value is the most likely cluster and the replicates' maxima. Making the model counts."""
    given = analysis(work)

    def scan():
        with ThreadPoolExecutor(threads) as executor:
            result = spacetime_scan(given.xy, given.study.in_time(), executor=executor, **given.options)
        return result.clusters[0], result.null_maxima

    return timed(scan)


def satscan_seconds(work: Work, first) -> float | None:
    if not (program := peer("SATSCAN")):
        return None
    given = analysis(work)
    with tempfile.TemporaryDirectory() as folder:
        path = write_analysis(given, folder).parameter_file
        fixed, some = (run_parameter_file(program, path, MonteCarloReps=count) for count in (0, work.replicates))
    start = tuple(map(int, some.clusters[0]["START_DATE"].split("/")))
    points, theirs = ({tuple(given.xy[int(row)]) for row in rows} for rows in (first.members, some.members[0]))
    same = abs(first.statistic - some.statistic) < 1e-5 and points == theirs  # it lists one id for each point
    agree(same and start == first.start_date.timetuple()[:3], str(work))
    return fixed.cpu + (some.cpu - fixed.cpu) * SIMULATIONS / work.replicates


def processing_timing(work: Work):
    """From two CSV files to two GeoPackages and the report."""
    from tools.headless import start

    start()
    import processing

    given = analysis(work)
    cases, population = given.study.cases, given.study.population
    people = np.ones(len(given.xy)) if population is None else population.amounts
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        rows = (f"{place},{day}" for place, day in zip(cases.locations, cases.dates.days, strict=True))
        (folder / "cases.csv").write_text("\n".join(["id,date", *rows]), encoding="ascii")
        rows = (f"{place},{x},{y},{people[place]:.0f}" for place, (x, y) in enumerate(given.xy))
        (folder / "places.csv").write_text("\n".join(["id,x,y,people", *rows]), encoding="ascii")
        settings = {
            "INPUT": str(folder / "cases.csv"),
            "LOCATIONS": f"delimitedtext://{(folder / 'places.csv').as_uri()}?xField=x&yField=y&crs=EPSG:32618",
            "ID_FIELD": "id",
            "LOCATIONS_ID_FIELD": "id",
            "DATE_FIELD": "date",
            "TIME_UNIT": 0 if work.places else 2,
            **({"MODEL": 4} if population is None else {"LOCATIONS_POPULATION_FIELD": "people"}),
            **{key.upper(): value for key, value in given.options.items()},
            **{key: str(folder / f"{key}.gpkg") for key in ("OUTPUT", "CLUSTERS")},
            "REPORT": str(folder / "report.html"),
        }
        return timed(lambda: processing.run("hotspotstats:spacetimescan", settings)["LLR"])


def run(quick: bool):
    rows, single, theirs = [], {}, {}
    for work in [Work("poisson", 200, 19)] if quick else RACES:
        single[work], megabytes = in_new_process(ours, work)
        theirs[work] = satscan_seconds(work, single[work].value[0])
        speed_up = ratio(theirs[work], single[work].cpu)
        targets = against(speed_up, at_least=5), megabytes, against(megabytes, at_most=2_000)
        rows.append([work, single[work].cpu, theirs[work], work.replicates, speed_up, *targets])
    header = ["scan", "ours", "SaTScan", "its replicates", "times as fast", "target", "MB", "target"]
    yield Table("The Python function.", header, rows)

    rows = []
    for work in (work for work in single if not work.ellipses):
        timing, megabytes = in_new_process(processing_timing, work)
        agree(abs(timing.value - single[work].value[0].llr) < 1e-6, "Processing and the function")
        speed_up = ratio(theirs[work], timing.cpu)
        rows.append([work, timing.cpu, speed_up, against(speed_up, at_least=3), megabytes])
    header = ["scan", "ours", "times as fast as SaTScan", "target", "MB with QGIS"]
    yield Table("The whole Processing run, from CSV files to GeoPackages and the report.", header, rows)
    if quick:
        return

    measured = [(work, *in_new_process(ours, work)) for work in SMALLER]
    rows = [[work, timing.cpu, megabytes] for work, timing, megabytes in measured]
    yield Table("Growth with the number of places.", ["scan", "ours", "MB"], rows)

    work = RACES[3]
    one, two = one_thread_and_two(lambda threads: ours(work, threads))
    agree(np.array_equal(one.value[1], two.value[1]), "one thread and two")
    rows = [[work, one.wall, two.wall, one.wall / two.wall, against(one.wall / two.wall, at_least=1.7)]]
    yield Table("Threads, in seconds on the clock.", ["scan", "one", "two", "gain", "target"], rows)
