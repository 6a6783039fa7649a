"""The made-up maps are uniform random points with their Delaunay neighbours. Expected counts are log-normal, about nine
an area, and the logarithm of the risk is a smooth wave plus independent noise. No time includes finding the neighbours.
mgcv fits the same model by REML with `bam`, with standard errors; the smoothed risks must agree within 2%. esda runs on
one core without keeping its simulations. Its statistics must equal ours, and its p-values agree within sampling error.
"""

from __future__ import annotations

import json
import subprocess
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measure import agree, in_new_process, peer, timed
from benchmarks.tables import Table, against, ratio
from hotspotstats.algorithms.autocorrelation import getis_ord, local_moran
from hotspotstats.algorithms.progress import Progress
from hotspotstats.algorithms.rates import rate_map
from hotspotstats.algorithms.weights import Adjacency, delaunay_adjacency

TITLE = "Smoothed rates, Gi* and local Moran's I"


def made_up(areas: int) -> tuple[np.ndarray, np.ndarray, Adjacency]:
    """Cases, expected cases and neighbours. The waves are about 20 areas long on a map of any size."""
    random = np.random.default_rng(areas)
    xy, expected = areas**0.5 * random.random((areas, 2)), random.lognormal(2, 0.7, areas)
    log_risk = 0.3 * np.sin(xy[:, 0] / 3) * np.cos(xy[:, 1] / 4) + random.normal(0, 0.25, areas)
    return random.poisson(expected * np.exp(log_risk)), expected, delaunay_adjacency(xy)


def against_mgcv(areas: int) -> Table:
    cases, expected, weights = made_up(areas)
    ours, theirs = timed(lambda: rate_map(cases, weights=weights, expected=expected), 3), None
    if rscript := peer("RSCRIPT"):
        with tempfile.TemporaryDirectory() as name:
            files = [Path(name) / "areas.csv", Path(name) / "pairs.csv"]
            np.savetxt(
                files[0], np.column_stack([cases, expected]), delimiter=",", header="cases,expected", comments=""
            )
            np.savetxt(files[1], weights.pairs, "%d", ",")
            command = [rscript, Path(__file__).with_suffix(".R"), *files]
            theirs, *risks = map(float, subprocess.run(command, capture_output=True, check=True).stdout.split())
        agree(np.allclose(risks, ours.value.smoothed.value, rtol=0.02), "mgcv's smoothed risks")
    speed_up = ratio(theirs, ours.cpu)
    row = [ours.cpu, theirs, speed_up, against(speed_up, at_least=20)]
    return Table(f"Smoothing {areas} areas towards neighbours.", ["ours", "mgcv", "times as fast", "target"], [row])


def smoothing_seconds(areas: int) -> tuple[float, float]:
    """The whole run, and the longest stretch without a look at Cancel."""
    cases, expected, weights = made_up(areas)
    looks: list[float] = []
    progress = Progress(cancelled=lambda: bool(looks.append(time.process_time())))
    seconds = timed(lambda: rate_map(cases, weights=weights, expected=expected, progress=progress)).cpu
    return seconds, float(np.diff(looks).max())


def large_maps(sizes: tuple[int, ...]) -> Table:
    runs = {areas: in_new_process(smoothing_seconds, areas) for areas in sizes}
    rows = []
    for areas, ((seconds, standstill), megabytes) in runs.items():
        growth = seconds / runs[areas // 10][0][0] if areas // 10 in runs else None
        target = growth and against(growth, at_most=35)
        rows.append([areas, seconds, growth, target, standstill, megabytes, against(megabytes, at_most=2000)])
    header = ["areas", "seconds", "times a tenth of the areas", "target", "longest wait for Cancel", "MB", "target"]
    return Table("Smoothing large maps towards neighbours.", header, rows)


def esda(variable: str, values: np.ndarray, weights: Adjacency, permutations: int) -> dict:
    if not (python := peer(variable)):
        return {}
    with tempfile.TemporaryDirectory() as name:
        np.savez(Path(name) / "map.npz", values=values, pairs=weights.pairs)
        command = [
            python,
            "-I",
            Path(__file__).parents[1] / "esda_runner.py",
            Path(name) / "map.npz",
            str(permutations),
        ]
        return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def against_esda(areas: int, permutations: int) -> Table:
    cases, expected, weights = made_up(areas)
    values, rows = (cases + 0.5) / expected, []
    plain, compiled = (esda(name, values, weights, permutations) for name in ("ESDA_PYTHON", "ESDA_NUMBA_PYTHON"))
    for label, method, statistic in (("Gi*", getis_ord, "z"), ("local Moran", local_moran, "local_i")):
        with ThreadPoolExecutor(1) as core:
            ours = timed(partial(method, values, weights, simulations=permutations, executor=core), 3)
        answers = [answer.get(method.__name__) for answer in (plain, compiled)]
        for answer in filter(None, answers):
            agree(np.allclose(answer["statistic"], getattr(ours.value, statistic), atol=1e-8), f"esda's {label}")
            agree(np.abs(answer["p_value"] - ours.value.p_value).max() < 7 / permutations**0.5, "esda's p-values")
        seconds, with_numba = (answer and answer["seconds"] for answer in answers)
        speed_up = ratio(seconds, ours.cpu)
        rows.append(
            [label, ours.cpu, seconds, speed_up, against(speed_up, at_least=3), with_numba, ratio(with_numba, ours.cpu)]
        )
    header = ["statistic", "ours", "esda, as pip installs it", "times as fast", "target", "with numba", "times as fast"]
    return Table(f"{areas:,} areas and {permutations:,} permutations.", header, rows)


def run(quick: bool) -> Iterator[Table]:
    yield against_mgcv(100 if quick else 500)
    yield large_maps((100, 1000) if quick else (1000, 8000, 10_000, 80_000))
    yield against_esda(*((500, 999) if quick else (10_000, 9999)))
