"""Exported analyses, read back and run by the real SaTScan if the variable SATSCAN has its path.

SATSCAN_SAMPLES is the folder of its sample data.
"""

import os
from pathlib import Path

import numpy as np
import pytest

from benchmarks.satscan import run_parameter_file
from hotspotstats.algorithms.inputs.tables.dates import read_dates
from hotspotstats.algorithms.satscan import Analysis, read_analysis, write_analysis
from hotspotstats.algorithms.scan.spacetime import Periods, Tally
from hotspotstats.algorithms.scan.spacetime.study import Tallies

SATSCAN, SAMPLES = os.environ.get("SATSCAN"), os.environ.get("SATSCAN_SAMPLES")
PLACES = 25


def made_up(model="poisson", unit="month", end="2021-12-31", census=None, adjust="none", grid=False, **options):
    generator = np.random.default_rng(7)
    xy, in_time = generator.random((PLACES, 2)) * (9, 5) + (20, 55), unit is not None
    start = np.datetime64("2021-11-01" if unit == "day" else "2019-01-01")
    periods = Periods.between(start, end, unit) if in_time else Periods.whole(start, end)
    place, day = generator.integers(PLACES, size=700), generator.integers(periods.days.sum(), size=700)
    for outbreak, at in enumerate([0.2, 0.5, 0.97]):
        place[outbreak * 25 :][:25] = np.argsort(np.hypot(*(xy - xy[outbreak % 2]).T))[generator.integers(3, size=25)]
        day[outbreak * 25 :][:25] = periods.days.sum() * generator.uniform(at - 0.03, at + 0.03, 25)
    strata = generator.choice(["young men", "old"], 700) if census or model == "permutation" else None
    cases = Tally(place, start + day if in_time else None, strata=strata)
    data = {"population": Tally(range(PLACES), amounts=generator.integers(500, 900, PLACES))}
    if census == "expected":
        where, when = np.indices((PLACES, len(periods))).reshape(2, -1)
        data = {"expected": Tally(where, periods.edges[when], generator.uniform(1, 2, len(where)))}
    elif census:
        where, when, who = np.indices((PLACES, len(census), 2)).reshape(3, -1)[:, :-2]  # with a gap
        dates, people = read_dates(np.array(census)[when]), generator.integers(200, 900, len(where))
        data = {"population": Tally(where, dates, people, strata=np.array(["young men", "old"])[who])}
    if model == "bernoulli":
        cases = cases.with_amounts(np.where(np.arange(700) < 75, 1.0, generator.random(700) < 0.2))
    if model != "poisson":
        values = generator.normal(size=700) + (np.arange(700) < 75)
        normal = {"values": values, "weights": generator.uniform(1, 2, 700) if census else None}
        data = {"bernoulli": {"people": np.ones(700)}, "permutation": {}, "normal": normal}[model]
    options = {"simulations": 19, **({"overlap": "satscan"} if in_time else {}), **options}
    options |= {"centres": generator.random((40, 2)) * (9, 5) + (20, 55)} if grid else {}
    ids = np.array([f"p{row}" for row in range(PLACES)], dtype=object)
    return Analysis(ids, xy, Tallies(model, cases, periods, time_adjustment=adjust, **data), in_time, options)


ANALYSES = {
    "months": {},
    "years between censuses": {"unit": "year", "census": ["2018", "2020", "2023"], "max_duration": 70},
    "censuses on days and months": {"census": ["2019-03-05", "2020-02", "2021-06-30"]},
    "expected cases by period": {"census": "expected", "max_duration_units": 3},
    "weeks with days left over": {"unit": "week", "max_duration": 7, "min_duration_units": 2},
    "months counted back from the 17th": {"end": "2021-12-17", "max_duration": 20},
    "each period's total": {"adjust": "period"},
    "weekdays": {"unit": "day", "adjust": "weekday", "max_duration_units": 7},
    "prospective on the sphere": {"prospective": True, "geographic": True, "max_radius": 120_000},
    "ellipses": {"window": "ellipse", "penalty": 1, "prospective": True, "max_population": 20},
    "low and high, small reported": {"direction": "both", "max_reported": 10, "min_cases": 5},
    "centres on a grid": {"grid": True, "overlap": "satscan_centres"},
    "bernoulli": {"model": "bernoulli", "direction": "both"},
    "permutation": {"model": "permutation"},
    "permutation by weekday": {"model": "permutation", "unit": "day", "adjust": "weekday", "prospective": True},
    "spatial, between censuses": {"unit": None, "census": ["2018", "2020"]},
    "spatial, on a grid": {"unit": None, "grid": True, "overlap": "centres"},
    "spatial ellipses": {"unit": None, "window": "ellipse"},
    "spatial bernoulli": {"unit": None, "model": "bernoulli"},
    "normal": {"unit": None, "model": "normal", "direction": "both"},
    "weighted normal": {"unit": None, "model": "normal", "census": ["2020"]},
}


def summary(analysis, **changes):
    scan = analysis.run(**changes)
    return [(set(analysis.ids[c.members]), str(getattr(c, "start_date", "")), c.statistic) for c in scan.clusters]


def assert_same(ours, theirs):
    """Ours lists every cluster, since it is run without the simulations that decide where the list ends."""
    assert theirs.clusters
    for (members, start, statistic), cluster, places in zip(ours, theirs.clusters, theirs.members, strict=False):
        assert statistic == pytest.approx(float(cluster.get("TEST_STAT") or cluster["LLR"]), abs=1e-4)
        assert members == places
        assert not start or start == "{:04}-{:02}-{:02}".format(*map(int, cluster["START_DATE"].split("/")))
    assert len(ours) >= len(theirs.clusters)


@pytest.mark.parametrize("name", [name for name in ANALYSES if name != "ellipses"])
def test_an_exported_analysis_is_read_back_to_the_same_clusters(name, tmp_path):
    analysis = made_up(**ANALYSES[name], simulations=0, max_clusters=3)
    ours = summary(analysis)
    again = summary(read_analysis(write_analysis(analysis, tmp_path).parameter_file), max_clusters=3)
    assert [each[:2] for each in again] == [each[:2] for each in ours]
    assert [each[2] for each in again] == pytest.approx([each[2] for each in ours])


@pytest.mark.skipif(not SATSCAN, reason="SATSCAN is not set")
@pytest.mark.parametrize("name", ANALYSES)
def test_satscan_runs_an_exported_analysis_to_the_same_clusters(name, tmp_path):
    analysis = made_up(**ANALYSES[name])
    theirs = run_parameter_file(SATSCAN, write_analysis(analysis, tmp_path).parameter_file)
    assert_same(summary(analysis, simulations=0, max_clusters=500), theirs)


@pytest.mark.skipif(not (SATSCAN and SAMPLES), reason="SATSCAN or SATSCAN_SAMPLES is not set")
@pytest.mark.parametrize(
    "name", ["NewMexicoSpaceTimePoisson", "NYCSpaceTimePermutation", "NHumbersideSpatialBernoulli", "FakeSpatialNormal"]
)
def test_satscans_samples_give_its_clusters(name):
    path = Path(SAMPLES) / f"{name}.prm"
    assert_same(
        summary(read_analysis(path), simulations=0),
        run_parameter_file(SATSCAN, path, PValueReportType=1, MonteCarloReps=99),
    )
