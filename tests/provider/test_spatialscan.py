import re

import pytest
from qgis.core import QgsGeometry, QgsPointXY, QgsRenderContext

from hotspotstats.ui import colours
from support import data_file
from support.processing import Feedback, refusal, run

NC = {"INPUT": data_file("nc_sids.gpkg"), "ID_FIELD": "name", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}


@pytest.fixture(scope="module")
def scan():
    return run("spatialscan", "CLUSTERS", "SUMMARY", "REPORT", **NC)


def test_north_carolina_has_satscans_clusters(scan):
    first, second = scan.rows("CLUSTERS")[:2]
    assert (first["llr"], second["llr"]) == pytest.approx((13.869046, 11.577076), abs=1e-5)
    assert (first["n_locs"], first["observed"], second["members"]) == (42, 371, "Anson")
    assert (first["expected"], first["rel_risk"]) == pytest.approx((303.09, 1.5), abs=0.011)
    assert scan.column("hotspot").count(1) == 43


def test_a_window_holds_its_members_and_no_others(scan):
    window = next(scan.layer("CLUSTERS").getFeatures()).geometry()
    for row in scan.rows():
        assert window.contains(QgsGeometry.fromPointXY(QgsPointXY(row["x"], row["y"]))) == (row["cluster"] == 1)


def test_the_summary_repeats_the_numbers(scan):
    summary = {row["statistic"]: row["value"] for row in scan.rows("SUMMARY")}
    assert summary["TOTAL_CASES"] == 667
    assert summary == {name: scan[name] for name in summary}


def test_the_report_stands_alone_and_gives_the_verdict_and_the_settings(scan):
    assert "had 371 cases where 303 were expected (relative risk 1.50, p = 0.001)" in scan.report
    assert re.search(r"SEED\s+12345", scan.report)
    assert set(re.findall(r'(?:src|href)="([^,]*)', scan.html)) == {
        "data:image/png;base64",
        "data:image/svg+xml;base64",
    }


def test_layers_come_styled_labelled_and_with_aliases(scan):
    assert scan.layer().renderer().usedAttributes(QgsRenderContext()) == {"hotspot", "loc_rr", "standout"}
    assert scan.layer().styleManager().styles() == [
        "Clusters and their places",
        "Hotspots",
        "Observed against expected",
    ]
    assert scan.layer("CLUSTERS").labelsEnabled()
    assert scan.layer("CLUSTERS").fields().field("rel_risk").alias() == "Relative risk"


def test_without_simulations_there_are_no_p_values():
    untested = run("spatialscan", "CLUSTERS", "REPORT", SIMULATIONS=0, **NC)
    assert untested["P_VALUE"] is None
    assert set(untested.column("p_value", "CLUSTERS")) == {None}
    assert "No test was made" in untested.report


def test_invalid_polygons_run():
    tracts = run(
        "spatialscan", INPUT=data_file("ny_leukemia.gpkg"), CASES_FIELD="cases", POPULATION_FIELD="pop", SIMULATIONS=9
    )
    assert (tracts["N_LOCATIONS"], len(tracts.rows())) == (281, 281)
    assert tracts["LLR"] == pytest.approx(14.364045, abs=1e-5)


def test_progress_only_rises():
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(seen.append)
    run("spatialscan", "REPORT", feedback=feedback, **NC)
    assert seen == sorted(seen)
    assert len(seen) > 3


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"POPULATION_FIELD": None}, ["needs a population", "POPULATION_FIELD"]),
        ({"CASES_FIELD": "sid"}, ['no field "sid"', "sid74"]),
        ({"CASES_FIELD": "name"}, ['"name"', "not a number", "Ashe"]),
        ({"CASES_FIELD": "lon"}, ['"lon"', "negative", "Ashe"]),
        ({"CASES_FIELD": "bir74", "POPULATION_FIELD": "sid74", "MODEL": 1}, ['"sid74"', "Alleghany"]),
        ({"MODEL": 1, "OVERDISPERSION": 1}, ["OVERDISPERSION", "Poisson"]),
        ({"MODEL": 2}, ["VALUE_FIELD"]),
        ({"MODEL": 2, "VALUE_FIELD": "sid74"}, ['"sid74"', "zero or negative", "Alleghany", "normal model"]),
        ({"X_FIELD": "x"}, ["Y_FIELD"]),
        ({"X_FIELD": "x", "Y_FIELD": "y", "XY_CRS": "EPSG:4326"}, ["CRS", "impossible"]),
        ({"MAX_POPULATION": 0}, ["MAX_POPULATION", "more than 0"]),
        ({"MAX_POPULATION": 150}, ["MAX_POPULATION", "Reduce"]),
        ({"SIMULATIONS": 10**7}, ["SIMULATIONS", "999,999"]),
        ({"INPUT": "absent.gpkg"}, ["absent.gpkg", "cannot be opened"]),
    ],
)
def test_a_mistake_is_explained(change, words):
    message = refusal("spatialscan", **NC | change)
    assert all(word in message for word in words), message


def test_each_location_is_drawn_in_the_colour_of_its_legend_entry(scan):
    layer, context = scan.layer().clone(), QgsRenderContext()
    layer.styleManager().setCurrentStyle("Hotspots")
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    drawn = {(row["hotspot"], renderer.symbolForFeature(row, context).color().name()) for row in layer.getFeatures()}
    renderer.stopRender(context)
    assert drawn == {(1, colours.HIGH), (0, colours.NEUTRAL)}


def test_the_methods_paragraph_says_what_the_cap_measures(scan):
    measured = run("spatialscan", "REPORT", INPUT=NC["INPUT"], MODEL=3, VALUE_FIELD="sid74", SIMULATIONS=0)
    assert "up to 50% of the population" in scan.report
    assert "up to 50% of the observations" in measured.report
