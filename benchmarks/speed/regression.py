"""Locations are uniform on a square, with four predictors, of which two have effects that vary, and counts of about 6.
Both programs search an adaptive bisquare bandwidth by AICc over their default ranges and then make the final fit,
without a permutation test. Ours also gives robust errors, local likelihood-ratio tests and the leave-one-out error.
`gwbpr` gets a second count as well, and is set against the same run of mgwr 2.2.1.

At 5,000 locations mgwr's whole search would take minutes, so it is counted instead. mgwr's own golden-section
routine is replayed on our curve of AICc, to learn which bandwidths it would fit. Three of them, from the start, middle
and end of that search, are timed, and their mean is multiplied by the number of bandwidths plus one for the final fit.

mgwr stops as soon as any one coefficient stands still, which leaves up to 1% of its fits unfinished. So to compare
answers, 200 of its local fits are repeated, untimed, with a tight tolerance: every coefficient must then agree to
0.0001 standard errors. Our own choice of bandwidth must have an AICc no more than 0.5 above that of the one compared.
"""

from __future__ import annotations

import subprocess
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np

from hotspotstats.algorithms.regression import local_regression
from tools import headless

from ..count_maps import count_map
from ..measure import agree, in_new_process, one_thread_and_two, peer, timed
from ..tables import Table, against, ratio

TITLE = "Geographically weighted regression"


def ours(size, responses=1, threads=1, frailty=0.0, **settings):
    arguments = (
        count_map(size, 4, seed=1, responses=responses, frailty=frailty).arguments() | {"simulations": 0} | settings
    )
    with ThreadPoolExecutor(threads) as executor:
        timing = timed(lambda: local_regression(**arguments, executor=executor))
    agree(timing.value.converged.all(), "some local fits failed")
    return timing


def measured(size, responses=1, bandwidth=None):
    return ours(size, responses, bandwidth=bandwidth)


def mgwr(python, size, fit, counted):
    """Its CPU seconds, and how many of its fits were timed."""
    if python is None:
        return None, None
    data = count_map(size, 4, seed=1)
    given = {"xy": data.xy, "counts": data.counts.T, "predictors": np.column_stack(list(data.predictors.values()))}
    if counted:
        given["curve"] = np.array([fit.bandwidths, fit.criteria])[:, np.isfinite(fit.criteria)]
    with tempfile.TemporaryDirectory() as folder:
        question, answer = Path(folder) / "input.npz", Path(folder) / "output.npz"
        np.savez(question, **given)
        subprocess.run([python, Path(__file__).parent.parent / "mgwr_runner.py", question, answer], check=True)
        with np.load(answer) as file:
            theirs = dict(file)
    same = ours(size, bandwidth=float(theirs["bandwidth"]), std_errors="model").value
    estimate, error = same.estimate[0, theirs["places"]], same.std_error[0, theirs["places"]]
    agree((np.abs(estimate - theirs["estimate"]) < 1e-4 * error).all(), "local coefficients")
    agree(fit.aicc <= same.aicc + 0.5, "mgwr found a better bandwidth")
    return float(theirs["seconds"]), str(theirs["timed"])


def processing_seconds(size, bandwidth=None):
    """From a CSV file to a styled GeoPackage and the report."""
    headless.start()
    import processing

    data = count_map(size, 4, seed=1)
    with tempfile.TemporaryDirectory() as folder:
        table = np.column_stack([data.xy * 1e5 + [4e5, 4e6], data.counts[0], *data.predictors.values()])
        header = ",".join(["east", "north", "cases", *data.predictors])
        np.savetxt(f"{folder}/input.csv", table, "%.12g", ",", header=header, comments="")
        settings = {"INPUT": f"{folder}/input.csv", "X_FIELD": "east", "Y_FIELD": "north", "XY_CRS": "EPSG:32618"}
        settings |= {"RESPONSE_FIELD": "cases", "PREDICTOR_FIELDS": list(data.predictors), "SIMULATIONS": 0}
        settings |= {"OUTPUT": f"{folder}/local.gpkg", "REPORT": f"{folder}/report.html", "BANDWIDTH": bandwidth}
        timing = timed(lambda: processing.run("hotspotstats:gwpr", settings))
    return timing.cpu, timing.value["BANDWIDTH_USED"]


def races(sizes, python):
    for size in sizes:
        timing, memory = in_new_process(measured, size)
        theirs, counted = mgwr(python, size, timing.value, size > sizes[0])
        speed = ratio(theirs, timing.cpu)
        yield ["`gwpr`, function", size, timing.cpu, memory, theirs, counted, speed, against(speed, at_least=10)]
        (seconds, bandwidth), memory = in_new_process(processing_seconds, size)
        agree(bandwidth == timing.value.bandwidth, "the Processing run chose another bandwidth")
        yield ["`gwpr`, Processing with report", size, seconds, memory, theirs, counted, ratio(theirs, seconds), ""]
        if size == sizes[0]:
            timing, memory = in_new_process(measured, size, 2)
            speed = ratio(theirs, timing.cpu)
            yield ["`gwbpr`, function", size, timing.cpu, memory, theirs, counted, speed, against(speed, at_least=1)]


def growth(sizes):
    for size in sizes:
        timing, memory = in_new_process(measured, size, 1, 200)
        yield ["function", size, timing.cpu, 1e6 * timing.cpu / size, memory, against(memory, at_most=1000)]
    (seconds, _), memory = in_new_process(processing_seconds, size, 200)
    yield ["Processing with report", size, seconds, 1e6 * seconds / size, memory, against(memory, at_most=1000)]


def scaling(runs):
    for name, size, simulations in runs:
        one, two = one_thread_and_two(partial(ours, size, 1, simulations=simulations))
        agree(np.array_equal(one.value.estimate, two.value.estimate), "one thread and two")
        yield [name, size, one.wall, two.wall, one.wall / two.wall, against(one.wall / two.wall, at_least=1.7)]


def families(size, simulations):
    for responses, frailty, count in ((1, 0.0, simulations), (1, 0.3, simulations), (1, 0.3, 0), (2, 0.3, 0)):
        settings = {"frailty": frailty, "simulations": count}
        poisson, lumpy = (ours(size, responses, family=each, **settings).cpu for each in ("poisson", "negbin"))
        described = [("`gwpr`", "`gwbpr`")[responses - 1], "yes" if frailty else "no", count]
        yield [*described, poisson, lumpy, lumpy / poisson, against(lumpy / poisson, at_most=2)]


def run(quick: bool) -> Iterator[Table]:
    header = ["run", "locations", "ours (s)", "peak MB", "mgwr (s)", "its fits timed", "times as fast", "target"]
    yield Table(
        "With the bandwidth search:", header, list(races([200, 300] if quick else [2000, 5000], peer("MGWR_PYTHON")))
    )
    header = ["run", "locations", "seconds", "µs a location", "peak MB", "target"]
    yield Table("`gwpr` at 200 neighbours:", header, list(growth([1000] if quick else [5000, 50_000])))
    header = ["function", "overdispersed", "permutations", "Poisson (s)", "negative binomial (s)", "ratio", "target"]
    size, simulations = (100, 3) if quick else (500, 99)
    yield Table(f"The two distributions, at {size} locations:", header, list(families(size, simulations)))
    runs = [("search", 300, 0)] if quick else [("search", 6000, 0), ("search and 9 permutations", 2000, 9)]
    header = ["`gwpr`", "locations", "one thread (s)", "two threads (s)", "gain", "target"]
    yield Table("Two threads against one, by the clock:", header, list(scaling(runs)))
