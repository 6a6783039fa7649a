import numpy as np
import pytest
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRenderContext

from hotspotstats.algorithms.geometry.distance import EARTH_RADIUS
from hotspotstats.processing_provider.reading import snapshots
from support import columns, data_file
from support.patterns import ANTS, pattern, town_and_country, uniform
from support.processing import layer, refusal, run

ORIGIN = np.array([500_000, 4_500_000])
SQUARE = "500000,501000,4500000,4501000 [EPSG:32618]"
NC = data_file("nc_sids.gpkg")


def points(xy, name="input", **fields):
    """Points of the unit square, placed in `SQUARE`."""
    return layer({"id": [f"p{row}" for row in range(len(xy))], **fields}, ORIGIN + 1000 * np.asarray(xy), name=name)


def reprojected(source, crs):
    import processing

    return processing.run("native:reprojectlayer", {"INPUT": source, "TARGET_CRS": crs, "OUTPUT": "memory:"})["OUTPUT"]


def shapes(outcome):
    return np.array([shapely.from_wkt(feature.geometry().asWkt()) for feature in outcome.layer().getFeatures()])


def all_are_drawn(styled):
    renderer, context = styled.renderer().clone(), QgsRenderContext()
    renderer.startRender(context, styled.fields())
    drawn = []
    for feature in styled.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn.append(renderer.willRenderFeature(feature, context))
    renderer.stopRender(context)
    return all(drawn)


def test_cells_are_clipped_styled_and_can_be_fitted_directly():
    ants = layer({}, pattern("ants"), None)
    outcome = run("quadrattest", "REPORT", INPUT=ants, STUDY_AREA=layer({}, [ANTS.wkt], None), COLUMNS=3, ROWS=3)
    assert (outcome["CHI_SQUARE"], outcome["PATTERN"]) == (pytest.approx(9.623610455, rel=1e-5), "random")
    assert outcome.column("expected") == pytest.approx(97 * shapely.area(shapes(outcome)) / ANTS.area)
    assert all_are_drawn(outcome.layer())
    assert "cannot be told from complete randomness" in outcome.report
    fitted = run("countdistributions", INPUT=outcome.layer())
    assert (fitted["MEAN"], fitted["VARIANCE"]) == pytest.approx((outcome["MEAN"], outcome["VARIANCE"]))
    assert fitted.warned("clipped")


def test_the_report_says_that_a_baseline_was_the_null():
    halves, people, xy = town_and_country()
    districts = layer({"people": people}, shapely.to_wkt(shapely.transform(halves, lambda xy: ORIGIN + 1000 * xy)))
    districts = reprojected(districts, "EPSG:4326")
    districts.setName("districts")
    outcome = run(
        "quadrattest",
        "REPORT",
        INPUT=points(xy),
        EXTENT=SQUARE,
        BASELINE=districts,
        BASELINE_FIELD="people",
        CELL_SIZE=500,
    )
    assert outcome.column("expected") == pytest.approx([135, 15, 135, 15], rel=1e-3)
    assert 'in proportion to the baseline "districts"' in outcome.report


def test_a_fault_in_the_baseline_names_its_field_and_feature():
    homes = points(uniform(5), people=[1, 2, -3, 4, 5])
    message = refusal(
        "nearestneighbour", INPUT=points(uniform(30)), EXTENT=SQUARE, BASELINE=homes, BASELINE_FIELD="people"
    )
    assert '"people" is negative (-3) for 1 feature (3)' in message


def test_points_outside_are_named_counted_and_kept_without_a_distance():
    incidents = points([(0.1, 0.1), (0.1, 0.4), (0.5, 0.1), (2, 2)])
    outcome = run("nearestneighbour", "REPORT", INPUT=incidents, ID_FIELD="id", EXTENT=SQUARE, SIMULATIONS=0)
    assert outcome.column("nn_id") == ["p1", "p0", "p0", None]
    assert outcome.column("nn_dist") == pytest.approx([300, 300, 400, None])
    assert outcome.warned("outside the study area", "p3")
    assert "4 rows read, 3 used" in outcome.report
    assert all_are_drawn(outcome.layer())


def test_multi_points_count_as_their_parts():
    several = layer({}, ["MULTIPOINT ((1 1), (1 2), (8 8))", "MULTIPOINT ((8 5))"], None)
    outcome = run("nearestneighbour", INPUT=several, EXTENT="0,10,0,10", SIMULATIONS=0)
    assert (outcome["N_POINTS"], outcome["OBSERVED"], outcome.column("nn_dist")) == (4, 2, [1, 3])


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2263"])
def test_another_crs_gives_the_same_test_and_gets_its_cells_back(crs):
    xy = np.concatenate([uniform(80), [(0, 0.3), (1, 0.6), (0.4, 0), (0.7, 1)]])  # some on the very boundary
    plain = run("quadrattest", INPUT=points(xy), EXTENT=SQUARE, COLUMNS=3, SIMULATIONS=0)
    moved = reprojected(points(xy), crs)
    other = run("quadrattest", INPUT=moved, EXTENT=SQUARE, COLUMNS=3, SIMULATIONS=0)
    assert (other["N_POINTS"], other.layer().crs().authid()) == (84, crs)
    assert other["CHI_SQUARE"] == pytest.approx(plain["CHI_SQUARE"], rel=0.3)  # the grid turns with the CRS's north
    assert other.layer().extent().intersect(moved.extent()).area() == pytest.approx(moved.extent().area(), rel=1e-4)
    distances = [run("nearestneighbour", INPUT=each, EXTENT=SQUARE, SIMULATIONS=0) for each in (points(xy), moved)]
    assert distances[1]["OBSERVED"] == pytest.approx(distances[0]["OBSERVED"], rel=3e-3)
    assert distances[1]["EXPECTED"] == pytest.approx(distances[0]["EXPECTED"], rel=3e-3)


def test_a_layers_own_extent_in_degrees_holds_all_its_points():
    incidents = layer({}, uniform(50) * 4 + (10, 60), "EPSG:4326")
    assert run("quadrattest", INPUT=incidents, EXTENT=incidents, SIMULATIONS=0)["N_POINTS"] == 50


def test_an_extent_of_bare_numbers_is_in_the_layers_crs_whatever_the_projects():
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    try:
        assert run("quadrattest", INPUT=points(uniform(30)), EXTENT=SQUARE.split()[0], SIMULATIONS=0)["N_POINTS"] == 30
    finally:
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem())


def test_far_apart_points_are_measured_on_great_circles_with_a_warning():
    outcome = run("nearestneighbour", INPUT=layer({}, [(170, 0), (-170, 0), (170, 60)], "EPSG:4326"), SIMULATIONS=39)
    assert outcome.column("nn_dist") == pytest.approx(EARTH_RADIUS * np.radians([20, 20, 60]))
    assert outcome.warned("too far to be drawn flat")


def test_most_of_snows_deaths_lead_to_the_broad_street_pump_whatever_the_pumps_crs():
    deaths, pumps = (
        layer(
            {"id": table["id"].astype(int), **{key: table[key] for key in table if key == "deaths"}},
            np.column_stack([table["x"], table["y"]]),
            "EPSG:27700",
        )
        for table in map(columns, ("snow_deaths.csv", "snow_pumps.csv"))
    )
    outcome = run(
        "crossnearestneighbour",
        "REPORT",
        INPUT=deaths,
        COUNT_FIELD="deaths",
        OTHER=reprojected(pumps, "EPSG:4326"),
        OTHER_ID_FIELD="id",
        HYPOTHESIS=1,
        SIMULATIONS=99,
    )
    links = outcome.rows()
    assert (len(links), sum(link["count"] for link in links if link["to_id"] == "9")) == (133, 266)
    assert shapely.length(shapes(outcome)) == pytest.approx(outcome.column("distance"))
    assert "67.9%" in outcome.report


@pytest.mark.parametrize(
    ("model", "words"), [(0, "complete randomness"), (1, "random labelling"), (2, "toroidal shift")]
)
def test_two_way_lines_start_from_both_layers_and_the_verdict_names_its_null(model, words):
    a, b = points(uniform(20)), points(uniform(9, seed=2))
    outcome = run("crossnearestneighbour", INPUT=a, OTHER=b, EXTENT=SQUARE, NULL_MODEL=model, SIMULATIONS=39)
    assert outcome.column("from_set") == ["A"] * 20 + ["B"] * 9
    assert np.mean(outcome.column("distance")) == pytest.approx(outcome["OBSERVED"])
    assert outcome.noted(words)


def test_scales_are_a_table_with_an_envelope():
    outcome = run(
        "quadratscales", "REPORT", INPUT=points(np.add(pattern("redwood"), (0, 1))), EXTENT=SQUARE, MAX_DIVISIONS=5
    )
    assert outcome.column("cell_area") == pytest.approx(1e6 / np.array([4, 9, 16, 25]))
    row = outcome.rows()[1]
    assert row["vmr_lo"] < 1 < row["vmr_hi"] < row["vmr"] == pytest.approx(2.846774194)
    assert "most clearly in" in outcome.report


def test_a_family_that_cannot_fit_keeps_its_row_with_the_reason():
    table = layer({"n": [0, 1, 2, 3, 4, 5], "cells": [67, 23, 5, 2, 2, 1]})
    outcome = run("countdistributions", "FREQUENCIES", "REPORT", INPUT=table, COUNT_FIELD="n", FREQUENCY_FIELD="cells")
    last = outcome.rows()[-1]
    assert (last["family"], last["aic"], last["note"]) == ("binomial", None, "It needs a variance below the mean.")
    assert outcome.rows()[0]["family"] == outcome["BEST_FAMILY"]
    assert sum(outcome.column("negbin", "FREQUENCIES")) == pytest.approx(100)
    assert "Binomial could not be fitted" in outcome.report


def test_sites_keep_their_fields_and_gain_their_presence():
    outcome = run(
        "quadratassociation", "REPORT", INPUT=data_file("aidi_malnutrition.csv"), FIELD_A="children", FIELD_B="mothers"
    )
    assert [outcome[name] for name in ("BOTH", "ONLY_A", "ONLY_B", "NEITHER")] == [16, 8, 0, 6]
    assert (outcome.rows()[0]["village"], outcome.rows()[0]["presence"]) == ("A", "only_a")
    assert "together more often" in outcome.report


def test_two_layers_are_counted_on_one_grid():
    west, east = points(uniform(60) * (0.5, 1)), points(uniform(40) * (0.5, 1) + (0.5, 0))
    outcome = run("quadratassociation", "REPORT", INPUT=west, OTHER=east, EXTENT=SQUARE, COLUMNS=6, SIMULATIONS=99)
    assert (outcome["BOTH"], outcome["RELATION"], sum(outcome.column("count_b"))) == (0, "repulsion", 40)
    assert all_are_drawn(outcome.layer())


def test_the_splits_account_for_every_site():
    outcome = run(
        "associationanalysis",
        "SPLITS",
        "PAIRS",
        "REPORT",
        INPUT=data_file("aidi_birds.csv"),
        SPECIES_FIELDS=list("ABCDEFGH"),
    )
    leaves = {node["group"]: node["n_sites"] for node in outcome.rows("SPLITS") if node["species"] is None}
    assert leaves == {group: outcome.column("group").count(group) for group in range(1, outcome["N_GROUPS"] + 1)}
    with_f = [pair["chi_square"] for pair in outcome.rows("PAIRS") if "F" in (pair["species_a"], pair["species_b"])]
    assert (outcome["FIRST_SPLIT"], sum(with_f)) == ("F", pytest.approx(44.75053566))


def test_many_groups_of_typed_points_are_all_drawn():
    types = np.random.default_rng(2).choice(list("abcdefghijklmnopqrst"), 900)
    outcome = run(
        "associationanalysis",
        "REPORT",
        INPUT=points(uniform(900), kind=types),
        TYPE_FIELD="kind",
        EXTENT=SQUARE,
        COLUMNS=11,
    )
    assert outcome["N_GROUPS"] > 8
    assert all_are_drawn(outcome.layer())
    assert outcome.warned("by chance")


@pytest.mark.parametrize(("process", "word"), [(1, "regular"), (2, "clustered")])
def test_simulated_points_fill_a_layer_in_degrees_and_are_what_they_are_called(process, word):
    state = reprojected(str(NC), "EPSG:4326")
    made = run("simulatepoints", STUDY_AREA=state, PROCESS=process, COUNT=80)
    outcome = run("nearestneighbour", INPUT=made.layer(), STUDY_AREA=NC, SIMULATIONS=99)
    assert (made.layer().crs().authid(), outcome["N_POINTS"], outcome["PATTERN"]) == ("EPSG:4326", 80, word)


@pytest.mark.parametrize(
    ("algorithm", "settings", "words"),
    [
        ("quadrattest", {"EXTENT": SQUARE, "STUDY_AREA": NC}, "only one of"),
        ("quadrattest", {"CELL_SIZE": 100, "ROWS": 3}, "only one of"),
        ("quadrattest", {"CELL_SIZE": 0.001}, "Use larger cells"),
        ("quadrattest", {"STUDY_AREA": NC}, "outside the study area"),
        ("quadratscales", {"MIN_DIVISIONS": 9, "MAX_DIVISIONS": 4}, "MAX_DIVISIONS"),
        ("quadratassociation", {}, "second layer of points, or two counts"),
        ("associationanalysis", {}, "SPECIES_FIELDS"),
        ("countdistributions", {}, 'no field "count"'),
    ],
)
def test_settings_that_cannot_work_are_refused_in_words(algorithm, settings, words):
    assert words in refusal(algorithm, INPUT=points(uniform(30)), **settings)


def test_a_study_area_must_be_polygons_and_for_a_toroidal_shift_a_rectangle():
    a, b = points(uniform(30)), points(uniform(30, seed=2))
    assert "has no polygons" in refusal("quadrattest", INPUT=a, STUDY_AREA=b)
    assert "rectangle" in refusal("crossnearestneighbour", INPUT=a, OTHER=b, NULL_MODEL=2)
    assert "need an area" in refusal("simulatepoints")


def test_a_study_area_round_the_globe_is_refused():
    assert "far side of the globe" in refusal("simulatepoints", EXTENT="-180,180,-90,90 [EPSG:4326]")


def test_a_baseline_polygon_without_geometry_can_be_skipped():
    square = shapely.box(*ORIGIN, *(ORIGIN + 1000)).wkt
    given = {"EXTENT": SQUARE, "BASELINE": layer({"people": [5, 9]}, [square, None]), "BASELINE_FIELD": "people"}
    assert "MISSING_VALUES" in refusal("simulatepoints", **given)
    assert run("simulatepoints", MISSING_VALUES=1, COUNT=7, **given)["N_POINTS"] == 7


def test_clustered_incidents_lead_to_the_null_model_that_keeps_them_and_give_a_figure_to_quote():
    bars = np.array([(0.25, 0.25), (0.75, 0.75)])
    assaults = np.repeat([(0.3, 0.25), (0.25, 0.8), (0.8, 0.2), (0.5, 0.5)], 20, axis=0) + uniform(80) / 100
    settings = {"INPUT": points(assaults, "assaults"), "OTHER": points(bars, "bars"), "EXTENT": SQUARE}
    settings |= {"HYPOTHESIS": 1, "RADIUS": 200, "SIMULATIONS": 99}
    assert run("crossnearestneighbour", **settings).warned("more clustered", "NULL_MODEL", "Keep A, scatter B")
    kept = run("crossnearestneighbour", "REPORT", **settings, NULL_MODEL=3)
    assert kept.warnings == []
    assert (kept["SHARE_WITHIN"], kept["BASELINE_SHARE_WITHIN"]) == pytest.approx((0.25, 0.08 * np.pi), abs=2e-4)
    assert '25% of the points of "assaults", against 25.1% of the area, are within 200 m of' in kept.report
    assert "That could be chance" in kept.report
    assert "25% of stabbings, against" in run("crossnearestneighbour", "REPORT", **settings, SUBJECT="stabbings").report


def test_too_many_points_are_refused_before_they_are_read(monkeypatch):
    monkeypatch.setattr("hotspotstats.algorithms.points.pattern.MAX_POINTS", 50)
    assert "60 points, and the limit is 50" in refusal(
        "crossnearestneighbour", INPUT=points(uniform(30)), OTHER=points(uniform(30))
    )
    monkeypatch.setattr(snapshots.Snapshot, "read", None)
    assert "60 points, and the limit is 50" in refusal("quadrattest", INPUT=points(uniform(60)))
