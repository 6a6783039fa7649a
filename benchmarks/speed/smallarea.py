"""Simulated areas have three predictors, and are fitted by REML. The peers are R's metafor, whose `rma` is called once
for each area left out, and R's survey (`svyby`). R's times leave out starting R and reading the data. A simulated
survey has sampling units of eight households, five units an area and 50 strata.
"""

from __future__ import annotations

import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.measure import agree, in_new_process, peer, timed
from benchmarks.surveys import HOUSEHOLDS_PER_UNIT, POVERTY_LINE, Households, interview
from benchmarks.tables import Table, against, ratio
from hotspotstats.algorithms.smallarea import direct_estimates, fay_herriot
from hotspotstats.algorithms.smallarea.fitting import AreaModel
from hotspotstats.algorithms.smallarea.mse import MSE_METHODS
from tools.headless import start

TITLE = "Small areas"

UNITS_PER_AREA = 5
METAFOR = """
library(metafor, quietly = TRUE)
refit <- function(u) rma(y, d, mods = ~ a + b + c, data = data[-u, ], control = list(threshold = 1e-8))$tau2
invisible(refit(1))
seconds <- system.time(answer <- sapply(seq_len({refits}), refit))
"""
SURVEY = """
library(survey, quietly = TRUE)
seconds <- system.time({{
  design <- svydesign(~psu, strata = ~stratum, weights = ~weight, data = data)
  answer <- svyby(~I(1 * (consumption < {line})), ~area, design, svymean)$se
}})
"""


def in_r(rscript: str, script: str, columns: dict[str, np.ndarray]) -> tuple[float, np.ndarray]:
    """The CPU `seconds` and the `answer` that a script leaves, given the columns as `data`."""
    with tempfile.TemporaryDirectory() as folder:
        write_csv(Path(folder, "data.csv"), columns)
        program = f'data <- read.csv("data.csv"){script}cat(sprintf("%.15g", c(sum(seconds[1:2]), answer)))'
        Path(folder, "run.R").write_text(program, encoding="utf-8")
        printed = subprocess.run([rscript, "run.R"], cwd=folder, capture_output=True, text=True, check=True).stdout
    numbers = np.array(printed.split(), dtype=float)
    return float(numbers[0]), numbers[1:]


def areas(count: int) -> dict[str, np.ndarray]:
    random = np.random.default_rng(count)
    a, b, c = random.standard_normal((3, count))
    d = random.uniform(0.2, 2, count)
    return {"y": 10 + a + b / 2 + random.normal(0, np.sqrt(0.5 + d)), "d": d, "a": a, "b": b, "c": c}


def households(count: int) -> Households:
    random = np.random.default_rng(count)
    size = count // (UNITS_PER_AREA * HOUSEHOLDS_PER_UNIT)
    rate, population = random.uniform(0.1, 0.4, size), random.uniform(1e4, 1e5, size)
    return interview(random, rate, population, np.full(size, UNITS_PER_AREA), np.arange(size) % 50)


def model(data: dict[str, np.ndarray], mse_method: str):
    return fay_herriot(data["y"], variance=data["d"], predictors={k: data[k] for k in "abc"}, mse_method=mse_method)


def direct(sample: Households):
    design = {"weight": sample.weight, "stratum": sample.stratum, "psu": sample.psu}
    return direct_estimates(sample.area, sample.consumption, threshold=POVERTY_LINE, **design)


def metafor_seconds(rscript: str, data: dict[str, np.ndarray], refits: int) -> float:
    seconds, theirs = in_r(rscript, METAFOR.format(refits=refits), data)
    x = np.column_stack([np.ones(len(data["y"])), data["a"], data["b"], data["c"]])
    ours = AreaModel(x, data["d"], "reml").refit(np.tile(data["y"], (refits, 1)), 1.0, np.arange(refits))
    agree(np.allclose(ours.area_variance, theirs, rtol=1e-5), "the jackknife's area variances")
    return seconds * len(x) / refits


def survey_seconds(rscript: str, sample: Households) -> float:
    seconds, theirs = in_r(rscript, SURVEY.format(line=POVERTY_LINE), vars(sample))
    ours = direct(sample)
    agree(np.allclose(ours.std_error[~ours.pooled], theirs[~ours.pooled]), "the direct standard errors")
    return seconds


def beside_r(quick: bool) -> Table:
    rscript = peer("RSCRIPT")
    data, sample, refits = areas(500), households(20_000), 2 if quick else 4
    ours = [timed(lambda: model(data, "jackknife"), 3).cpu, timed(lambda: direct(sample), 3).cpu]
    theirs = [metafor_seconds(rscript, data, refits), survey_seconds(rscript, sample)] if rscript else [None, None]
    ratios = list(map(ratio, theirs, ours))
    return Table(
        f"Beside R. metafor's time is that of its first {refits} refits, scaled to 500. It is a general program, "
        "which builds matrices of areas by areas.",
        ["work", "R (s)", "ours (s)", "times as fast", "target"],
        [
            ["Jackknife, 500 areas", theirs[0], ours[0], ratios[0], against(ratios[0], at_least=20)],
            ["Direct estimates, 20,000 households", theirs[1], ours[1], ratios[1], None],
        ],
    )


def model_seconds(count: int, mse_method: str) -> float:
    data = areas(count)
    return timed(lambda: model(data, mse_method)).cpu


def direct_seconds(count: int) -> float:
    sample = households(count)
    return timed(lambda: direct(sample), 3).cpu


def write_csv(path: Path, columns: dict[str, np.ndarray]) -> None:
    table = np.column_stack(list(columns.values()))
    np.savetxt(path, table, fmt="%.15g", delimiter=",", header=",".join(columns), comments="")


def processing_seconds(algorithm: str, count: int, settings: dict[str, object]) -> float:
    """From a CSV file to a GeoPackage and a report."""
    start()
    import processing

    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        names = {"INPUT": "input.csv", "OUTPUT": "output.gpkg", "REPORT": "report.html"}
        files = {key: str(Path(folder, name)) for key, name in names.items()}
        write_csv(Path(files["INPUT"]), vars(households(count)) if algorithm == "directestimates" else areas(count))
        return timed(lambda: processing.run(f"hotspotstats:{algorithm}", files | settings)).cpu


def direct_growth(sizes: list[int]) -> Table:
    fields = {"AREA": "area", "VALUE": "consumption", "WEIGHT": "weight", "STRATUM": "stratum", "PSU": "psu"}
    settings = {f"{key}_FIELD": name for key, name in fields.items()} | {"THRESHOLD": POVERTY_LINE}
    rows = [
        [
            size,
            *in_new_process(direct_seconds, size),
            *in_new_process(processing_seconds, "directestimates", size, settings),
        ]
        for size in sizes
    ]
    powers = [np.log(rows[-1][at] / rows[-2][at]) / np.log(sizes[-1] / sizes[-2]) for at in (1, 3)]
    return Table(
        "Direct estimates, as a function and as a Processing run from a CSV file to a GeoPackage and a report. Between "
        f"the last two sizes the time grows as the households to the power {powers[0]:.2f} and {powers[1]:.2f}, where "
        f"1 is linear ({against(max(powers), at_most=1.2)}).",
        ["households", "function (s)", "function (MB)", "Processing (s)", "Processing (MB)"],
        rows,
    )


def model_growth(runs: list[tuple[int, str]]) -> Table:
    rows = []
    for count, mse_method in runs:
        settings = {"ESTIMATE_FIELD": "y", "VARIANCE_FIELD": "d", "PREDICTOR_FIELDS": list("abc")}
        settings["MSE_METHOD"] = MSE_METHODS.index(mse_method)
        whole = in_new_process(processing_seconds, "smallareaestimation", count, settings)
        target = against(whole[1], at_most=1000) if count == 50_000 else None
        rows.append([count, mse_method, *in_new_process(model_seconds, count, mse_method), *whole, target])
    return Table(
        "The Fay-Herriot model, likewise. The bootstrap has 999 replicates.",
        ["areas", "errors", "function (s)", "function (MB)", "Processing (s)", "Processing (MB)", "target (MB)"],
        rows,
    )


def run(quick: bool) -> Iterator[Table]:
    yield beside_r(quick)
    yield direct_growth([4_000, 20_000] if quick else [100_000, 1_000_000])
    larger = [(2_000, "jackknife"), (2_000, "bootstrap"), (50_000, "analytic")]
    yield model_growth([(500, "jackknife")] if quick else [(2_000, "analytic"), *larger])
