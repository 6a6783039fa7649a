import re

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsVectorLayer

from hotspotstats.ui.columns.smallarea import OF_DIRECT
from support import columns, data_file
from support.processing import Outcome, layer, run

COUNTIES = data_file("simulated_counties.gpkg")
SURVEY = {
    "INPUT": data_file("simulated_households.csv"),
    "AREA_FIELD": "county",
    "VALUE_FIELD": "consumption",
    "THRESHOLD": 500,
    "WEIGHT_FIELD": "weight",
    "STRATUM_FIELD": "region",
    "PSU_FIELD": "village",
    "LOCATIONS": COUNTIES,
    "LOCATIONS_ID_FIELD": "id",
}
CENSUS = {"POPULATION_FIELD": "population", "PREDICTOR_FIELDS": ["farm_share", "school_years"], "SIMULATIONS": 99}


def text_of(outcome, report="report"):
    return Outcome({"REPORT": outcome[report]}).report


@pytest.fixture(scope="module")
def example():
    return run("surveytohotspots", "clusters", "report", "survey_report", **SURVEY, **CENSUS)


def test_one_run_finds_the_planted_hotspot_and_improves_on_the_direct_estimates(example):
    planted, hotspot, truth, direct, model = (
        np.array(example.column(name, "hotspots"), dtype=float)
        for name in ("planted", "hotspot", "true_rate", "estimate", "sae")
    )
    assert hotspot[planted == 1].mean() > 0.8
    assert hotspot[planted == 0].mean() < 0.1
    sampled = ~np.isnan(direct)
    assert np.mean((model - truth)[sampled] ** 2) < np.mean((direct - truth)[sampled] ** 2)
    assert example.rows("clusters")[0]["p_value"] <= 0.02
    assert example.layer("hotspots").styleManager().currentStyle() == "Clusters and their places"


def test_it_equals_its_steps_with_n_eff_as_the_sample_size(example):
    direct = run("directestimates", **SURVEY, EFFECTIVE_SIZE=1)["OUTPUT"]
    steps = run("surveyscan", INPUT=direct, ESTIMATE_FIELD="estimate", SAMPLE_SIZE_FIELD="n_eff", TRANSFORM=1, **CENSUS)
    assert example.column("sae", "hotspots") == pytest.approx(steps.column("sae"))


@pytest.mark.parametrize("predictors", [["Area", "school_years"], "Area;school_years"])
def test_census_fields_named_like_the_first_steps_own_are_still_the_ones_used(example, predictors):
    features = list(QgsVectorLayer(str(COUNTIES)).getFeatures())
    names = {"id": "id", "n": "population", "Area": "farm_share", "school_years": "school_years"}
    cells = {new: [feature[old] for feature in features] for new, old in names.items()}
    areas = layer(cells, [feature.geometry().asWkt() for feature in features], "EPSG:32119")
    census = {"LOCATIONS": areas, "POPULATION_FIELD": "n", "PREDICTOR_FIELDS": predictors, "SIMULATIONS": 0}
    renamed = run("surveytohotspots", **SURVEY | census)
    assert renamed.column("loc_obs", "hotspots") == pytest.approx(example.column("loc_obs", "hotspots"))


def test_it_runs_without_predictors():
    outcome = run("surveytohotspots", **SURVEY, POPULATION_FIELD="population", SIMULATIONS=0)
    assert len({row["sae"] for row in outcome.rows("hotspots") if row["sae_kind"] == "synthetic"}) == 1


def test_the_model_is_valid_and_knows_every_field_that_its_first_step_adds():
    model = QgsApplication.processingRegistry().algorithmById("hotspotstats:surveytohotspots")
    assert model.validate() == (True, [])
    assert model.create().displayName() == "From survey to hotspots"
    names = ", ".join(f"'{column.name}'" for column in OF_DIRECT)
    for parameter in ("POPULATION_FIELD", "PREDICTOR_FIELDS", "CATEGORY_FIELDS"):
        assert names in model.childAlgorithm("hotspots").parameterSources()[parameter][0].expression()


@pytest.mark.parametrize("design", [{}, {"PSU_FIELD": None}])
def test_both_reports_count_the_same_reliable_direct_estimates(design):
    outcome = run("surveytohotspots", "report", "survey_report", **SURVEY | CENSUS | design)
    rows = [row for row in outcome.rows("hotspots") if row["n"]]
    reliable = sum(row["cv"] is not None and row["cv"] <= 0.2 and row["n_units"] >= 8 for row in rows)
    survey = re.search(r"Sampled areas((?: +\d+)+)", text_of(outcome, "survey_report"))[1].split()
    assert re.search(r"Direct, in sampled areas((?: +\d+)+)", text_of(outcome))[1].split() == survey
    assert (int(survey[0]), sum(map(int, survey))) == (reliable, len(rows))


def test_the_main_report_warns_of_a_survey_without_weights_or_units(example):
    bare = run("surveytohotspots", "report", **SURVEY | CENSUS | {"WEIGHT_FIELD": None, "PSU_FIELD": None})
    for name in ("(WEIGHT_FIELD)", "(PSU_FIELD)"):
        assert (name in text_of(bare), name in text_of(example)) == (True, False)


def test_each_household_can_have_its_own_poverty_line(example):
    survey = columns("simulated_households.csv")
    prices = 1 + np.arange(len(survey["consumption"])) % 3
    scaled = layer(survey | {"consumption": survey["consumption"] * prices, "line": 500 * prices})
    outcome = run("surveytohotspots", **SURVEY | CENSUS | {"INPUT": scaled, "THRESHOLD": None}, THRESHOLD_FIELD="line")
    assert outcome.column("sae", "hotspots") == pytest.approx(example.column("sae", "hotspots"))


def test_rates_are_percentages_in_the_tables_of_areas(example):
    rows = example.rows("hotspots")
    for report, field in (("report", "sae"), ("survey_report", "estimate")):
        highest = max(row[field] or 0 for row in rows)
        table = text_of(example, report).split("Areas with the highest estimates")[1].split("The order is")[0]
        assert f" {100 * highest:.3g}% " in table
        assert not re.search(r" 0\.\d+ ", table)


def test_the_model_passes_on_names_a_title_a_source_and_a_subject_and_gives_outlines():
    words = {"TITLE": "Poverty in 2024", "SOURCE": "The household survey", "SUBJECT": "poor households"}
    outputs = ("outlines", "report", "survey_report")
    outcome = run("surveytohotspots", *outputs, **SURVEY, **CENSUS, **words, LOCATIONS_NAME_FIELD="name")
    highest = max(outcome.rows("hotspots"), key=lambda row: row["estimate"] or 0)["name"]
    for report in ("report", "survey_report"):
        assert all(each in text_of(outcome, report) for each in (words["TITLE"], words["SOURCE"], highest))
    assert "poor households among" in text_of(outcome)
    members = [each.geometry().area() for each in outcome.layer("hotspots").getFeatures() if each["cluster"] == 1]
    assert next(outcome.layer("outlines").getFeatures()).geometry().area() == pytest.approx(sum(members))
