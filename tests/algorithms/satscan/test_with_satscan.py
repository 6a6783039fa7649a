"""Exported analyses, read back and run by the real SaTScan if the variable SATSCAN has its path.

SATSCAN_SAMPLES is the folder of its sample data.
"""

import os
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from benchmarks.satscan import run_parameter_file
from hotspotstats.algorithms.inputs.tables.dates import read_dates
from hotspotstats.algorithms.satscan import Analysis, read_analysis, write_analysis
from hotspotstats.algorithms.scan import Network
from hotspotstats.algorithms.scan.spacetime import Periods, Tally
from hotspotstats.algorithms.scan.spacetime.study import Tallies

SATSCAN, SAMPLES = os.environ.get("SATSCAN"), os.environ.get("SATSCAN_SAMPLES")
PLACES = 25
RULES = ("either_centre", "likelier_centre", "both_centres", "any")


def made_up(model="poisson", unit="month", end="2021-12-31", census=None, adjust="none", grid=False, **options):
    if purpose := options.pop("purpose", None):
        one, other = (made_up(model, unit, end, census, adjust, grid, shift=shift, **options) for shift in (0, 1))
        return replace(one, study=Tallies.together({"flu": one.study, "a cold": other.study}, purpose))
    generator, shift = np.random.default_rng(7), options.pop("shift", 0)
    xy, in_time = generator.random((PLACES, 2)) * (9, 5) + (20, 55), unit is not None
    generator = np.random.default_rng(8) if shift else generator
    start = np.datetime64("2021-11-01" if unit == "day" else "2019-01-01")
    periods = Periods.between(start, end, unit) if in_time else Periods.whole(start, end)
    place, day = generator.integers(PLACES, size=700), generator.integers(periods.days.sum(), size=700)
    for outbreak, at in enumerate([0.2, 0.5, 0.97]):
        place[outbreak * 25 :][:25] = np.argsort(np.hypot(*(xy - xy[outbreak % 2 + shift * (outbreak == 1)]).T))[
            generator.integers(3, size=25)
        ]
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
        ranks = {"values": np.digitize(values, [-0.5, 0.5]) * 1.0, "categories": ["mild", "less mild", "grave"]}
        times = {"values": np.exp(-values), "censored": 1.0 * (np.arange(700) % 5 == 0)}
        data = {"bernoulli": {"people": np.ones(700)}, "permutation": {}, "normal": normal, "exponential": times}
        data = data.get(model, ranks)
    data |= {name: options.pop(name) for name in ("trend", "spatial_adjustment") if name in options}
    if links := options.pop("links", None):  # each place but the last to some of the earlier ones
        pairs = [(place, generator.integers(place)) for place in range(1, PLACES - 1) for _ in range(links)]
        lengths = np.where(np.arange(len(pairs)) % 3, generator.uniform(1, 9, len(pairs)), np.nan)
        options["network"] = Network(pairs, lengths * (5e4 if options.get("geographic") else 1), shortest=links == 1)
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
    "linear trend": {"trend": "linear", "max_duration": 20},
    "known trend, weeks": {"trend": -30.0, "unit": "week", "max_duration_units": 4},
    "quadratic trend": {"trend": "quadratic", "max_duration": 20},
    "time-stratified": {"adjust": "stratified", "max_duration": 20, "direction": "both", "census": ["2018", "2023"]},
    "time-stratified bernoulli": {"model": "bernoulli", "adjust": "stratified", "max_duration": 20},
    "adjusted for place": {"spatial_adjustment": True, "census": ["2018", "2023"], "max_population": 15},
    "adjusted for place and time": {"spatial_adjustment": True, "adjust": "stratified", "prospective": True},
    "adjusted for place and a trend": {"spatial_adjustment": True, "trend": "linear", "prospective": True},
    "limits on risk": {"direction": "both", "min_risk": 9, "max_low_risk": 0.2, "max_duration": 20},
    "permutation, limit on risk": {"model": "permutation", "min_risk": 5, "max_duration": 20},
    "reported radius on the sphere": {"geographic": True, "max_reported_radius": 40_000, "max_duration": 20},
    **{rule: {"overlap": f"satscan_{rule}", "max_duration": 10} for rule in RULES},
    **{f"spatial, {rule}": {"unit": None, "overlap": rule} for rule in RULES},
    "network": {"links": 2, "max_duration": 20, "overlap": "satscan_either_centre"},
    "network on the sphere": {"links": 1, "geographic": True, "max_radius": 400_000, "prospective": True},
    "spatial network": {"unit": None, "links": 2, "max_reported_radius": 4},
    "two diseases": {"purpose": "any", "direction": "both", "max_duration": 20},
    "two sets adjusted, time-stratified": {"purpose": "adjust", "adjust": "stratified", "prospective": True},
    "two sets with trends": {"purpose": "any", "trend": "linear", "min_cases": 30, "prospective": True},
    "two permutations": {"purpose": "any", "model": "permutation", "min_risk": 4, "max_duration": 20},
    "two bernoulli sets": {"purpose": "adjust", "model": "bernoulli", "max_duration": 20},
    "two spatial sets": {"unit": None, "purpose": "any", "census": ["2018", "2020"]},
    "two ordinal sets": {"unit": None, "purpose": "any", "model": "ordinal"},
    "gini": {"unit": None, "gini": True, "simulations": 0},
    "iterative": {"unit": None, "iterative": True},
    "ordinal": {"unit": None, "model": "ordinal", "direction": "both"},
    "multinomial": {"unit": None, "model": "multinomial"},
    "exponential": {"unit": None, "model": "exponential", "direction": "both"},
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
    analysis = made_up(**ANALYSES[name] | {"simulations": 0, "max_clusters": 3})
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
    "name",
    [
        "NewMexicoSpaceTimePoisson",
        "NYCSpaceTimePermutation",
        "NHumbersideSpatialBernoulli",
        "FakeSpatialNormal",
        "MarylandSpatialOrdinal",
    ],
)
def test_satscans_samples_give_its_clusters(name):
    path = Path(SAMPLES) / f"{name}.prm"
    assert_same(
        summary(read_analysis(path), simulations=0),
        run_parameter_file(SATSCAN, path, PValueReportType=1, MonteCarloReps=99),
    )
