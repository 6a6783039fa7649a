"""Each survey is drawn on North Carolina's 100 counties, in five regional strata. A county has about four sampling
units of eight households, and 15 counties have none. Poverty averages about 22%. On the logit scale it has a
predictor's effect (standard deviation 0.4) and a county's own (0.25), so the fitted arcsine model is not exactly true.
Every survey goes the whole way: `direct_estimates`, `fay_herriot` with `n_eff` as the sample size, and `survey_scan`.
Unless a row says otherwise, the settings are those of the ready-made model: the pooled design effect, the arcsine, REML
and analytic errors.
"""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.special import expit

from benchmarks.surveys import POVERTY_LINE, bands, interview, smooth_field, units_to_draw
from benchmarks.tables import Table
from hotspotstats.algorithms.smallarea import direct_estimates, fay_herriot, survey_scan

TITLE = "Small areas: false alarms, power and coverage"

COUNTIES = Path(__file__).resolve().parents[2] / "examples" / "data" / "nc_sids.gpkg"
REACH = 100_000  # metres, of the smooth predictor
HOTSPOT_COUNTIES = 10
SIMULATIONS = 99
ALPHA = 0.05


def counties() -> tuple[np.ndarray, np.ndarray]:
    """The centroids, and populations in proportion to births."""
    with closing(sqlite3.connect(f"{COUNTIES.as_uri()}?immutable=1", uri=True)) as file:
        rows = np.array(file.execute("select x, y, bir74 from nc_sids order by id").fetchall())
    return rows[:, :2], 15 * rows[:, 2]


XY, POPULATION = counties()


@dataclass(frozen=True)
class World:
    """How the true rates arise: effects on the logit scale, and the odds ratio of a planted hotspot."""

    label: str
    predictor: float = 0.4
    own: float = 0.25
    smooth: float | None = None  # the effect of a second, spatially smooth predictor, if the model is given one
    odds_ratio: float = 1.0


class Survey:
    def __init__(self, world: World, seed: tuple[int, ...]) -> None:
        random = np.random.default_rng(seed)
        self.predictors = {"x": random.standard_normal(len(XY))}
        logit = -1.35 + world.predictor * self.predictors["x"] + world.own * random.standard_normal(len(XY))
        if world.smooth is not None:
            self.predictors["smooth"] = smooth_field(random, XY, REACH)
            logit += world.smooth * self.predictors["smooth"]
        self.planted = np.argsort(np.linalg.norm(XY - random.choice(XY), axis=1))[:HOTSPOT_COUNTIES]
        logit[self.planted] += np.log(world.odds_ratio)
        self.rate = expit(logit)
        self.households = interview(
            random, self.rate, POPULATION, units_to_draw(random, POPULATION), bands(XY[:, 0], 5)
        )
        self.seed = int(random.integers(2**31))

    def direct(self, effective_size="pooled"):
        sample = self.households
        design = {"weight": sample.weight, "stratum": sample.stratum, "psu": sample.psu, "areas": np.arange(len(XY))}
        return direct_estimates(
            sample.area, sample.consumption, threshold=POVERTY_LINE, effective_size=effective_size, **design
        )

    def model(self, effective_size="pooled", **options):
        direct = self.direct(effective_size)
        settings = {"transform": "arcsine", "simulations": 199, "seed": self.seed} | options
        return fay_herriot(direct.estimate, sample_size=direct.n_eff, predictors=self.predictors, **settings)

    def scans(self):
        model = self.model()
        return [
            survey_scan(XY, model, POPULATION, inference=inference, simulations=SIMULATIONS, seed=self.seed)
            for inference in ("survey", "counts")
        ]


def percent(hits) -> str:
    return f"{100 * np.mean(hits):.1f}%"


def false_alarms(count: int) -> Table:
    worlds = [
        World("One rate everywhere", predictor=0, own=0),
        World("Rates differ, with no spatial pattern"),
        World("One rate everywhere; a smooth predictor in the model", predictor=0, own=0, smooth=0),
        World("Rates differ, with no spatial pattern; a smooth predictor in the model", smooth=0),
    ]
    rows = []
    for number, world in enumerate(worlds):
        alarms = []
        for run in range(count):
            survey = Survey(world, (1, number, run))
            scan, counted = survey.scans()
            wrong = (scan.standout > 0) & (survey.rate <= np.average(survey.rate, weights=POPULATION) * (1 + 1e-9))
            alarms.append([scan.p_value <= ALPHA, counted.p_value <= ALPHA, scan.p_differ <= ALPHA, wrong.any()])
        rows.append([world.label, *map(percent, np.transpose(alarms))])
    return Table(
        f"**False alarms**: the share of {count:,} maps without a hotspot that have a cluster at p ≤ {ALPHA}, with "
        f"{SIMULATIONS} replicates. Chance moves a true 5% by ± {200 * (0.05 * 0.95 / count) ** 0.5:.1f} points. "
        "The last two columns are the share of maps whose counties are said to differ, which is right in the second "
        "and fourth rows, and the share on which any county is wrongly called clearly above average.",
        ["map", "allowing for the survey's error", "estimates as counts", "said to differ", "a county wrongly high"],
        rows,
    )


def power(count: int) -> Table:
    worlds = [World(f"Hotspot with odds ratio {ratio}", odds_ratio=ratio) for ratio in (2, 3, 5)]
    worlds.append(World("No planted hotspot, but poverty follows a smooth predictor", predictor=0, smooth=0.4))
    rows = []
    for number, world in enumerate(worlds):
        outcomes = []
        for run in range(count):
            survey = Survey(world, (2, number, run))
            flagged = [scan.hotspot == 1 for scan in survey.scans()]
            inside = np.isin(np.arange(len(XY)), survey.planted)
            outcomes.append([[each.any(), each[inside].mean(), each[~inside].mean()] for each in flagged])
        cells = [percent(column) for column in np.reshape(outcomes, (count, 6)).T]
        rows.append(
            [world.label, *(cell if world.odds_ratio > 1 or at % 3 == 0 else None for at, cell in enumerate(cells))]
        )
    measures = ("maps with a cluster", "hotspot flagged", "rest flagged")
    return Table(
        f"**Power**, on {count:,} maps each. The hotspot is the {HOTSPOT_COUNTIES} counties nearest a random one. "
        '"Flagged" is the share of counties that lie in a significant cluster. In the last row poverty really is '
        "concentrated: the scan asks where it is high, not whether the predictors explain it.",
        ["map", *(f"{scan}: {measure}" for scan in ("survey", "counts") for measure in measures)],
        rows,
    )


def estimation(count: int) -> Table:
    variants = {
        "Model": {},
        "Model, jackknife errors": {"mse_method": "jackknife"},
        "Model, bootstrap errors": {"mse_method": "bootstrap"},
        "Model by ML": {"method": "ml"},
        "Model by moments": {"method": "moments"},
        "Model without the arcsine": {"transform": "none"},
        "Model, each county's own `n_eff`": {"effective_size": "own"},
    }
    records = {label: [] for label in ("Direct, ± 1.96 standard errors", *variants)}
    for run in range(count):
        survey = Survey(World(""), (3, run))
        direct = survey.direct()
        margin = 1.96 * direct.std_error
        results = [(direct.estimate, direct.variance, direct.estimate - margin, direct.estimate + margin)]
        results += [
            (fit.estimate, fit.mse, fit.lower, fit.upper) for fit in (survey.model(**v) for v in variants.values())
        ]
        for record, (estimate, mse, lower, upper) in zip(records.values(), results, strict=True):
            covered = (lower <= survey.rate) & (survey.rate <= upper)
            record.append([direct.sampled, estimate - survey.rate, mse, covered])
    return Table(
        f"**Error and coverage** of the county rates, over {count:,} surveys. Errors are in percentage points. The "
        "stated error is the root of the mean of the reported variances or MSEs, and should equal the true one.",
        [
            "estimate",
            "bias",
            "true error (RMSE)",
            "stated error",
            "95% coverage",
            "unsampled: RMSE",
            "unsampled: coverage",
        ],
        [[label, *summary(np.concatenate(record, axis=1))] for label, record in records.items()],
    )


def summary(record: np.ndarray) -> list[str | None]:
    sampled, error, mse, covered = record[0] == 1, *record[1:]

    def root(values):
        return f"{100 * values.mean() ** 0.5:.1f}"

    cells = [
        f"{100 * error[sampled].mean():+.1f}",
        root(error[sampled] ** 2),
        root(mse[sampled]),
        percent(covered[sampled]),
    ]
    if np.isnan(error).any():
        return [*cells, None, None]
    return [*cells, root(error[~sampled] ** 2), percent(covered[~sampled])]


def run(quick: bool) -> Iterator[Table]:
    yield false_alarms(10 if quick else 1000)
    yield power(5 if quick else 250)
    yield estimation(20 if quick else 500)
