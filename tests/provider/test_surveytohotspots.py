import numpy as np
import pytest
from qgis.core import QgsApplication, QgsVectorLayer

from hotspotstats.ui.columns.smallarea import OF_DIRECT
from support import data_file
from support.processing import layer, run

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


@pytest.fixture(scope="module")
def example():
    return run("surveytohotspots", "clusters", **SURVEY, **CENSUS)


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
    assert example.layer("hotspots").renderer().classAttribute() == "hotspot"


def test_it_equals_its_steps_with_n_eff_as_the_sample_size(example):
    direct = run("directestimates", **SURVEY, EFFECTIVE_SIZE=1)["OUTPUT"]
    steps = run("surveyscan", INPUT=direct, ESTIMATE_FIELD="estimate", SAMPLE_SIZE_FIELD="n_eff", TRANSFORM=1, **CENSUS)
    assert example.column("sae", "hotspots") == pytest.approx(steps.column("sae"))


@pytest.mark.parametrize("predictors", [["Area", "school_years"], "Area;school_years"])
def test_census_fields_named_like_the_first_steps_own_are_still_the_ones_used(example, predictors):
    features = list(QgsVectorLayer(str(COUNTIES)).getFeatures())
    names = {"id": "id", "n": "population", "Area": "farm_share", "school_years": "school_years"}
    columns = {new: [feature[old] for feature in features] for new, old in names.items()}
    areas = layer(columns, [feature.geometry().asWkt() for feature in features], "EPSG:32119")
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
