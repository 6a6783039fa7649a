import numpy as np
import pytest
from shapely import box

from hotspotstats.algorithms.scan import Bernoulli, Poisson, averaged_scan
from hotspotstats.ui import colours
from hotspotstats.ui.styles.averaged import SHADES
from support import data_file
from support.processing import fills, layer, run

NC = {"INPUT": data_file("nc_sids.gpkg"), "ID_FIELD": "name", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
COUNTS = {"ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "pop", "SIMULATIONS": 19}
CORNERS = np.array([(500_000 + 100 * x, 4_000_000 + 100 * y) for y in range(6) for x in range(6)])
SQUARES = [box(x, y, x + 100, y + 100).wkt for x, y in CORNERS]
HIGH, LOW = [0, 1, 6, 7], [28, 29, 34, 35]
CASES = [(70 if cell in HIGH else 4 if cell in LOW else 30) + cell % 3 for cell in range(36)]


def grid(cases=CASES, geometries=SQUARES):
    return layer({"id": range(36), "cases": cases, "pop": [1000] * 36}, geometries)


def test_north_carolina_has_the_brute_force_statistic_and_a_named_core():
    outcome = run("averagedscan", "CLUSTERS", "REPORT", **NC, X_FIELD="x", Y_FIELD="y", SIMULATIONS=99)
    assert outcome["STATISTIC"] == pytest.approx(17.03158824)
    support = {row["name"]: row["support"] for row in outcome.rows()}
    assert (support["Robeson"], support["Wake"]) == pytest.approx((0.9542925487, 0.1708504778))
    assert outcome.column("n_core", "CLUSTERS")[0] == sum(value >= 0.9 for value in support.values())
    assert "Its core, where the evidence is firmest, is Robeson, Columbus and Bladen" in outcome.report
    assert "Support is not a probability" in outcome.report


def test_the_map_shades_the_core_of_every_significant_cluster_in_its_own_colour():
    outcome = run("averagedscan", "CLUSTERS", INPUT=grid(), DIRECTION=2, **COUNTS)
    core = {cell: SHADES[kind][-1] for kind, cells in (("high", HIGH), ("low", LOW)) for cell in cells}
    drawn = fills(outcome.layer())
    assert {cell: drawn[cell] for cell in core} == {cell: [shade] for cell, shade in core.items()}
    assert drawn[5] == [colours.NEUTRAL] and all(len(each) == 1 for each in drawn)
    areas = [feature.geometry().area() for feature in outcome.layer("CLUSTERS").getFeatures()]
    assert areas[:2] == pytest.approx([4 * 100**2] * 2)


def test_a_cluster_that_could_be_chance_is_not_drawn_as_a_hotspot():
    outcome = run("averagedscan", "REPORT", INPUT=grid([30] * 35 + [48]), **COUNTS | {"SIMULATIONS": 99})
    assert outcome["STATISTIC"] > 0 and outcome["N_SIGNIFICANT"] == 0
    assert not {fill for each in fills(outcome.layer()) for fill in each} & set(SHADES["high"])
    assert "It does not say whether the cluster is real" in outcome.report


@pytest.mark.parametrize("simulations", [0, 19])
def test_even_rates_give_a_report_without_a_cluster(simulations):
    outcome = run("averagedscan", "CLUSTERS", "REPORT", INPUT=grid([30] * 36), **COUNTS | {"SIMULATIONS": simulations})
    assert (outcome["STATISTIC"], outcome.rows("CLUSTERS"), set(outcome.column("support"))) == (0, [], {0})
    assert "No cluster was found" in outcome.report


@pytest.mark.parametrize(
    ("settings", "model", "options"),
    [
        ({"MODEL": 1, "WINDOW": 0}, Bernoulli(CASES, [1000] * 36), {"ellipses": False}),
        ({"OVERDISPERSION": 1}, Poisson(CASES, [1000] * 36, overdispersion=True), {}),
        ({"MAX_RADIUS": 50, "DIRECTION": 1}, Poisson(CASES, [1000] * 36), {"max_radius": 50, "direction": "low"}),
        ({"MAX_REPORTED": 6}, Poisson(CASES, [1000] * 36), {"max_reported": 6}),
        ({"MAX_REPORTED_RADIUS": 50}, Poisson(CASES, [1000] * 36), {"max_reported_radius": 50}),
        ({"MIN_RISK": 2.38}, Poisson(CASES, [1000] * 36), {"min_risk": 2.38}),
    ],
)
def test_the_settings_reach_the_method(settings, model, options):
    outcome = run("averagedscan", "REPORT", INPUT=grid(geometries=CORNERS), **COUNTS, **settings)
    scan = averaged_scan(CORNERS, model, simulations=19, **options)
    assert (outcome["STATISTIC"], outcome["P_VALUE"]) == pytest.approx((scan.statistic, scan.p_value))
    assert outcome.column("support") == pytest.approx(scan.support)


def test_a_cluster_that_age_explains_goes_once_age_is_adjusted_for():
    people = np.array([(200, 800) if cell in HIGH else (800, 200) for cell in range(36)])
    cases = people * [1, 10] // 100
    rows = {"id": np.repeat(range(36), 2), "age": ["young", "old"] * 36, "cases": cases.ravel(), "pop": people.ravel()}
    table = layer(rows, np.repeat(CORNERS, 2, axis=0))
    assert run("averagedscan", INPUT=table, STRATA_FIELDS=["age"], **COUNTS)["STATISTIC"] == 0
    assert run("averagedscan", INPUT=grid(cases.sum(axis=1)), **COUNTS)["N_SIGNIFICANT"] == 1
