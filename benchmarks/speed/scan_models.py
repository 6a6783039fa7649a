"""1,000 uniform random locations with log-normal populations and ten cases or people a location in each data set,
scanned by circles for high rates with 999 replicates and a cap of 50%. The network joins the Delaunay neighbours. The
most likely cluster's statistic must agree; on the network it is compared with SaTScan's own rule for routes.

SaTScan runs with no replicates and with the number that the table gives, and its time is extended in a straight line
to 999.
"""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from benchmarks.measure import agree, peer, timed
from benchmarks.satscan import run_satscan, spatial_files
from benchmarks.tables import Table, against, ratio
from hotspotstats.algorithms.scan import (
    DataSets,
    Exponential,
    Multinomial,
    Network,
    Ordinal,
    Poisson,
    circular_scan,
    delaunay_adjacency,
)

TITLE = "Categories, survival times, several data sets and networks"
LOCATIONS, SIMULATIONS = 1000, 999

RANDOM = np.random.default_rng(1)
XY = (RANDOM.random((LOCATIONS, 2)) * 1e5).round(3)
PEOPLE = np.rint(RANDOM.lognormal(8, 0.7, LOCATIONS)).astype(np.int64)
CASES = RANDOM.multinomial(10 * LOCATIONS, PEOPLE / PEOPLE.sum(), 6)
POISSON_FILES = spatial_files(XY, CASES[0], PEOPLE)
REPORTING = {
    "no centre in another cluster": {"overlap": "either_centre"},
    "a limit on the reported radius": {"max_reported_radius": 5000},
    "Gini clusters": {"gini": True},
    "all significant clusters": {"max_clusters": None},
}


def categories(kind: type, count: int):
    table = np.random.default_rng(2).multinomial(CASES[0], np.full(count, 1 / count))
    rows = [(place, cases, category + 1) for (place, category), cases in np.ndenumerate(table) if cases]
    files = {"CoordinatesFile": POISSON_FILES["CoordinatesFile"], "CaseFile": rows}
    return kind(table), {}, files, {"ModelType": 3 if kind is Ordinal else 7}


def survival():
    random, homes = np.random.default_rng(3), np.repeat(np.arange(LOCATIONS), CASES[0])
    times, censored = 0.01 + random.exponential(10, len(homes)).round(2), 1 * (random.random(len(homes)) < 0.3)
    rows = [(home, 1, time, flag) for home, time, flag in zip(homes, times, censored, strict=True)]
    files = {"CoordinatesFile": POISSON_FILES["CoordinatesFile"], "CaseFile": rows}
    return Exponential(times, censored, locations=homes, n_locations=LOCATIONS), {}, files, {"ModelType": 4}


def data_sets(count: int, purpose: str):
    files = dict(POISSON_FILES)
    for number, cases in enumerate(CASES[1:count], 2):
        files |= {f"CaseFile{number}": list(enumerate(cases)), f"PopulationFile{number}": files["PopulationFile"]}
    model = DataSets({str(number): Poisson(CASES[number], PEOPLE) for number in range(count)}, purpose)
    return model, {}, files, {"MultipleDataSetsPurposeType": int(purpose == "adjust")}


def survival_sets():
    model, _, files, settings = survival()
    return DataSets({"one": model, "other": model}), {}, files | {"CaseFile2": files["CaseFile"]}, settings


def network(shortest: bool):
    links = delaunay_adjacency(XY).pairs
    files = POISSON_FILES | {"LocationsNetworkFilename": links.tolist()}
    options = {"network": Network(links, shortest=shortest)}
    return Poisson(CASES[0], PEOPLE), options, files, {"UseLocationsNetworkFile": "y"}


# How to make each analysis, and SaTScan's replicates.
RACES = {
    "ordinal, 3 categories": (partial(categories, Ordinal, 3), 29),
    "multinomial, 3 categories": (partial(categories, Multinomial, 3), 29),
    "multinomial, 8 categories": (partial(categories, Multinomial, 8), 19),
    "exponential": (survival, 299),
    "2 data sets, a cluster in any": (partial(data_sets, 2, "any"), 49),
    "2 data sets, adjusted": (partial(data_sets, 2, "adjust"), 49),
    "6 data sets, a cluster in any": (partial(data_sets, 6, "any"), 19),
    "2 data sets of survival times": (survival_sets, 19),
    "network, shortest routes": (partial(network, True), 999),
    "network, SaTScan's routes": (partial(network, False), 999),
}


def scan(model, **options):
    with ThreadPoolExecutor(1) as executor:
        return circular_scan(XY, model, executor=executor, **options)


def race(name: str) -> list[object]:
    make, replicates = RACES[name]
    model, options, files, settings = make()
    ours, theirs = timed(lambda: scan(model, **options)), None
    if program := peer("SATSCAN"):
        fixed, some = (run_satscan(program, files, **settings, MonteCarloReps=count) for count in (0, replicates))
        theirs = fixed.cpu + (some.cpu - fixed.cpu) * SIMULATIONS / replicates
        compared = scan(model, simulations=0, **network(False)[1]) if options else ours.value
        agree(abs(compared.llr - some.statistic) < 1e-5, name)
    speed_up = ratio(theirs, ours.cpu)
    return [name, ours.cpu, theirs, replicates, speed_up, against(speed_up, at_least=3)]


def run(quick: bool):
    rows = [race(name) for name in (["exponential"] if quick else RACES)]
    header = ["scan", "ours", "SaTScan", "its replicates", "times as fast", "target"]
    yield Table("The Python function, in seconds of one core.", header, rows)
    if quick:
        return

    model = Poisson(CASES[0] + 4 * (np.hypot(*XY.T) < 3e4), PEOPLE)
    usual, rows = timed(lambda: scan(model), 5).cpu, []
    for name, options in REPORTING.items():
        seconds = timed(partial(scan, model, **options), 5).cpu
        rows.append([name, seconds, seconds / usual, against(seconds / usual, at_most=1.1)])
    caption = "Settings that change only what is reported, on a Poisson map with one wide cluster."
    yield Table(caption, ["setting", "ours", "against the defaults", "target"], rows)
