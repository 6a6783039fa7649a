"""Gi* and local Moran's I."""

import numpy as np
import pytest
from scipy import stats

from support import data_file
from support.processing import layer, refusal, run

COUNTIES = {"INPUT": data_file("nc_sids.gpkg"), "ID_FIELD": "id", "NAME_FIELD": "name"}
CORNERS = 100 * np.array([(x, y) for x in range(12) for y in range(12)])
SQUARES = [f"POLYGON (({x} {y}, {x + 100} {y}, {x + 100} {y + 100}, {x} {y + 100}, {x} {y}))" for x, y in CORNERS]
PATCH = (np.abs(CORNERS - 350) < 200).all(axis=1)
RANDOM = np.random.default_rng(1)
INCIDENTS = np.concatenate([RANDOM.uniform(0, 1200, (500, 2)), RANDOM.uniform(200, 600, (300, 2))])
BOX = "0,1200,0,1200"


def points(**columns):
    return layer(columns, INCIDENTS)


def test_bare_incidents_get_hexagons_and_a_ranked_outline_with_its_shares():
    outcome = run("getisord", "OUTLINES", "REPORT", INPUT=points(), EXTENT=BOX, SUBJECT="thefts")
    assert sum(outcome.column("loc_obs")) == 800 and outcome.noted("100 m across")
    zone, shape = outcome.rows("OUTLINES")[0], next(outcome.layer("OUTLINES").getFeatures()).geometry()
    inside = sum(shape.contains(each.geometry()) for each in points().getFeatures())
    assert (zone["incidents"], zone["inc_share"]) == (inside, pytest.approx(inside / 800))
    assert zone["area_share"] == pytest.approx(shape.area() / 1200**2) and shape.contains(400, 400)
    for words in ("High counts of thefts lie together", "not risks for a person", "does and does not test"):
        assert words in outcome.report


def test_a_grid_of_whole_cells_and_the_same_polygons_give_the_same_statistic():
    grid = run("getisord", INPUT=points(), EXTENT=BOX, CELL_SIZE=100, CELL_SHAPE=0)
    polygons = run("getisord", INPUT=points(), LOCATIONS=layer({}, SQUARES))
    assert sorted(grid.column("gi_z")) == pytest.approx(sorted(polygons.column("gi_z")))


def test_clipped_cells_are_no_cold_spots():
    even = layer({}, np.random.default_rng(2).uniform(0, 1010, (4000, 2)))
    assert run("getisord", INPUT=even, EXTENT="0,1010,0,1010", CELL_SIZE=100, CELL_SHAPE=0)["N_COLD"] == 0


def test_a_grid_counts_only_the_chosen_period_and_each_points_number():
    dated = points(year=[2022, 2023] * 400, n=[1, 3] * 400)
    settings = {"VALUE_FIELD": "n", "CELL_SIZE": 200, "DATE_FIELD": "year", "START_DATE": "2023-01-01"}
    assert sum(run("localmoran", INPUT=dated, **settings).column("loc_obs")) == 1200


def test_negative_measurements_have_a_mean_and_no_share():
    table = layer({"change": np.where(PATCH, -1.5, -7.5)}, SQUARES)
    outcome = run("getisord", "OUTLINES", "REPORT", INPUT=table, VALUE_FIELD="change")
    (zone,) = outcome.rows("OUTLINES")
    assert (zone["incidents"], zone["inc_share"], zone["mean"]) == (None, None, pytest.approx(-1.5))
    assert "cannot protect" in refusal("getisord", INPUT=table, VALUE_FIELD="change", SUPPRESS_BELOW=5)


def test_a_distance_band_gives_the_formula_of_ord_and_getis():
    values = np.random.default_rng(3).normal(size=144)
    outcome = run("getisord", INPUT=layer({"v": values}, CORNERS), VALUE_FIELD="v", ADJACENCY=4, DISTANCE=200)
    near = np.hypot(*(CORNERS[:, None] - CORNERS).T) <= 200
    members = near.sum(axis=1)
    assert outcome.column("gi_z") == pytest.approx(
        near @ stats.zscore(values) / np.sqrt(members * (144 - members) / 143)
    )
    assert "is used only if" in refusal("getisord", INPUT=layer({"v": values}, CORNERS), VALUE_FIELD="v", DISTANCE=200)


def test_several_rows_of_a_place_are_added_up_or_averaged():
    table = layer({"id": [*range(144), 0], "v": [*range(144), 10]})
    settings = {"INPUT": table, "ID_FIELD": "id", "VALUE_FIELD": "v", "LOCATIONS_ID_FIELD": "id", "SIMULATIONS": 0}
    settings["LOCATIONS"] = layer({"id": range(144)}, SQUARES)
    added = run("localmoran", "REPORT", **settings)
    assert added.column("loc_obs")[0] == 10 and added.warned("added up") and "No place was tested" in added.report
    assert run("localmoran", **settings, SEVERAL_ROWS=1).column("loc_obs")[0] == 5


@pytest.mark.parametrize("algorithm", ["getisord", "localmoran"])
def test_constant_values_and_islands_are_reported_and_not_refused(algorithm):
    constant = run(algorithm, "REPORT", INPUT=layer({"v": [3] * 144}, SQUARES), VALUE_FIELD="v")
    assert constant["MORAN_I"] is None and "Every place has the same value" in constant.report
    table = layer({"v": [*range(144), 5]}, [*SQUARES, "POLYGON ((5000 0, 5100 0, 5100 90, 5000 0))"])
    island = run(algorithm, "REPORT", INPUT=table, VALUE_FIELD="v")
    assert island.column("p_value")[-1] is None and island.warned("no neighbour", "ISLANDS")
    assert run(algorithm, INPUT=table, VALUE_FIELD="v", ISLANDS=1).column("n_neigh")[-1] == 1


def test_the_moran_of_rates_is_that_of_spdep_and_its_report_names_the_clusters():
    outcome = run("localmoran", "REPORT", **COUNTIES, VALUE_FIELD="sid74", POPULATION_FIELD="bir74", ALPHA=0.2)
    assert outcome["MORAN_I"] == pytest.approx(0.248746214)
    assert outcome["N_HH"] == outcome.column("pattern").count("HH") > 0
    assert "neighbours tend to have similar rates" in outcome.report and "Northampton" in outcome.report


@pytest.mark.parametrize(("algorithm", "statistic"), [("getisord", "gi_z"), ("localmoran", "lag")])
def test_a_hidden_count_hides_its_neighbours_statistics_too(algorithm, statistic):
    counts = np.where(PATCH, 90, 20 + np.arange(144) % 3)
    counts[[39, 143]] = 2, 4
    outcome = run(algorithm, "REPORT", INPUT=layer({"n": counts}, SQUARES), VALUE_FIELD="n", SUPPRESS_BELOW=5)
    hidden = np.array([count is None for count in outcome.column("loc_obs")])
    beside = (np.abs(CORNERS[:, None] - CORNERS[hidden]).max(axis=2) <= 100).any(axis=1)
    assert hidden[[39, 143]].all() and [each is None for each in outcome.column(statistic)] == beside.tolist()


def test_an_outline_gives_no_hidden_count_away():
    counts = np.where(PATCH, 90, 20)
    counts[[39, 143]] = 2, 4
    outcome = run("getisord", "OUTLINES", INPUT=layer({"n": counts}, SQUARES), VALUE_FIELD="n", SUPPRESS_BELOW=5)
    shown = sum(row["loc_obs"] or 0 for row in outcome.rows() if row["cluster"] == 1)
    assert outcome.column("incidents", "OUTLINES")[0] - shown >= 5


def test_what_cannot_be_counted_or_protected_is_refused():
    assert "areas, not incidents" in refusal("getisord", **COUNTIES)
    assert "outermost incidents" in refusal("getisord", INPUT=points(), SUPPRESS_BELOW=5)
    assert "only one of" in refusal("getisord", INPUT=points(), LOCATIONS=layer({}, SQUARES), CELL_SIZE=50)
