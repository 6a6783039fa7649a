import html
import re

import numpy as np
import pytest
from qgis.core import QgsExpressionContext, QgsGeometry, QgsRenderContext
from scipy import stats

from support import columns, data_file
from support.processing import layer, refusal, run

SURVEY = columns("survey_nc.csv")
MODEL = {
    "ID_FIELD": "id",
    "ESTIMATE_FIELD": "direct",
    "SAMPLE_SIZE_FIELD": "n",
    "PREDICTOR_FIELDS": ["farm_share", "schools"],
    "TRANSFORM": 1,
}
SCAN = MODEL | {"POPULATION_FIELD": "population", "SIMULATIONS": 99}


def counties(**changes):
    return layer(SURVEY | changes, zip(SURVEY["x"], SURVEY["y"], strict=True), "EPSG:32119")


def households(**changes):
    return layer({"district": ["01", "1", "1", "1", "2", "2", "2", "2"], "poor": [1, 0, 0, 0, 1, 1, 0, 1]} | changes)


def districts(**changes):
    areas = layer({"code": [3, 2, 1], "schools": [7, 8, 9]}, [(5e5, 4e6), (5.1e5, 4e6), (5.2e5, 4e6)])
    settings = {"AREA_FIELD": "district", "VALUE_FIELD": "poor", "LOCATIONS": areas, "LOCATIONS_ID_FIELD": "code"}
    return {"INPUT": households()} | settings | changes


def legend_entries(output, style):
    """For each feature, the labels of the legend entries that draw it."""
    output.styleManager().setCurrentStyle(style)
    renderer, context = output.renderer().clone(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    context.setExpressionContext(QgsExpressionContext([output.createExpressionContextScope()]))
    renderer.startRender(context, output.fields())
    entries = []
    for feature in output.getFeatures():
        context.expressionContext().setFeature(feature)
        entries.append(sorted(labels[key] for key in renderer.legendKeysForFeature(feature, context) if key in labels))
    renderer.stopRender(context)
    return entries


def test_direct_estimates_keep_every_area_of_the_map_with_its_fields():
    outcome = run("directestimates", **districts())
    assert [(row["area"], row["schools"], row["n"], row["estimate"]) for row in outcome.rows()] == [
        ("3", 7, 0, None),
        ("2", 8, 4, 0.75),
        ("1", 9, 4, 0.25),
    ]
    assert (outcome["OVERALL"], outcome["N_SAMPLED"]) == (0.5, 2)


@pytest.mark.parametrize("given", [(), ("WEIGHT_FIELD",), ("PSU_FIELD",), ("WEIGHT_FIELD", "PSU_FIELD")])
def test_a_missing_part_of_the_design_is_warned_of_by_name_and_not_claimed(given):
    survey = households(weight_field=[2] * 8, psu_field=list("aabbccdd"))
    outcome = run("directestimates", "REPORT", **districts(INPUT=survey), **{name: name.lower() for name in given})
    assert len(outcome.warnings) == 2 - len(given)
    methods = outcome.html.split('class="methods"')[1].split("</p>")[0]
    for name, claim in (("WEIGHT_FIELD", "weighted"), ("PSU_FIELD", "sampling units")):
        assert (outcome.warned(name), claim in methods) == (name not in given, name in given)
    assert outcome.column("n_weighted") == ([0, 8, 8] if "WEIGHT_FIELD" in given else [None] * 3)


def test_a_survey_without_a_map_can_name_its_areas():
    survey = households(name=["", "Garut", "Garut", "Garut", *["Bogor"] * 4])
    outcome = run(
        "directestimates", "REPORT", INPUT=survey, AREA_FIELD="district", VALUE_FIELD="poor", NAME_FIELD="name"
    )
    assert (outcome["OVERALL"], bool(re.search(r"OVERALL +50% ", outcome.report))) == (0.5, True)
    assert re.search(r"Bogor +4 +4 +[\d.]+ +75% .*Garut +4 +4 +[\d.]+ +25% ", outcome.report, re.DOTALL)


def test_an_estimate_from_few_units_is_never_drawn_as_reliable():
    entries = legend_entries(
        run("directestimates", **districts(INPUT=households(poor=[1, 0, 0, 0, 1, 1, 1, 1]))).layer(), "Reliability"
    )
    assert entries == [["Not sampled"], ["Too few sampling units to tell"], ["Unreliable"]]


def test_without_a_map_spellings_of_an_area_are_one_row_and_the_report_is_made():
    outcome = run("directestimates", "REPORT", INPUT=households(), AREA_FIELD="district", VALUE_FIELD="poor")
    assert outcome.column("n") == [4, 4]
    assert "It reached 2 of 2 areas" in outcome.report


def test_areas_in_the_survey_but_not_on_the_map_are_named():
    strays = districts(INPUT=households(district=["1", "1", "1", "Atlantis", "2", "2", "2", "99"]))
    assert "Atlantis, 99" in refusal("directestimates", **strays)
    outcome = run("directestimates", "UNMATCHED", **strays, MISSING_VALUES=1)
    assert outcome.warned("Atlantis, 99")
    assert outcome.column("district", "UNMATCHED") == ["Atlantis", "99"]
    assert outcome.column("n") == [0, 3, 3]


def test_skipped_respondents_stay_in_the_design_as_in_r_survey():
    data = columns("api_schools.csv")
    schools = layer(data | {"api00": np.where(data["meals"] > 90, np.nan, data["api00"])})
    design = {"AREA_FIELD": "county", "VALUE_FIELD": "api00", "WEIGHT_FIELD": "weight", "STRATUM_FIELD": "school_type"}
    assert '"api00" is missing' in refusal("directestimates", INPUT=schools, **design)
    outcome = run("directestimates", INPUT=schools, MISSING_VALUES=1, **design)
    errors = dict(zip(outcome.column("area"), outcome.column("std_error"), strict=True))
    assert errors["Los Angeles"] == pytest.approx(22.328187031)


def test_each_respondent_may_have_a_poverty_line_but_not_two():
    settings = districts(INPUT=households(poor=[5] * 8, line=[9, 9, 1, 1, 9, 1, 1, 1]), THRESHOLD_FIELD="line")
    assert run("directestimates", **settings).column("estimate") == [None, 0.25, 0.5]
    assert "only one" in refusal("directestimates", **settings, THRESHOLD=3)


def test_the_model_writes_estimates_coefficients_styles_and_a_report():
    outcome = run("smallareaestimation", "COEFFICIENTS", "REPORT", INPUT=counties(), **MODEL)
    assert outcome["AREA_VARIANCE"] == pytest.approx(0.005650594897)
    assert outcome.column("sae")[:2] == pytest.approx([0.2588760248, 0.1925202676])
    assert outcome.column("term", "COEFFICIENTS") == ["intercept", "farm_share", "schools"]
    assert outcome.warnings == []
    for style in ("Model estimate", "Reliability"):
        drawn = [len(entries) for entries in legend_entries(outcome.layer(), style)]
        assert drawn == [2 if kind == "synthetic" else 1 for kind in outcome.column("sae_kind")]
    for words in ("gain in precision", "Direct, in sampled areas", "farm_share", "normally distributed"):
        assert words in outcome.report


def test_a_table_of_means_gets_a_report_without_maps():
    settings = {"ESTIMATE_FIELD": "y", "STD_ERROR_FIELD": "sd", "MSE_METHOD": 2, "SIMULATIONS": 50}
    outcome = run("smallareaestimation", "REPORT", INPUT=data_file("milk.csv"), **settings)
    assert "bootstrap" in outcome.report
    assert "percentage points" not in outcome.report


def test_an_area_without_a_predictor_is_named_or_left_empty():
    areas = counties(schools=np.r_[np.nan, SURVEY["schools"][1:]])
    assert "37001" in refusal("smallareaestimation", INPUT=areas, **MODEL)
    estimates = run("smallareaestimation", INPUT=areas, MISSING_VALUES=1, **MODEL).column("sae")
    assert [value is None for value in estimates] == [True] + [False] * 99


def test_benchmarked_estimates_meet_the_official_rate():
    outcome = run("smallareaestimation", INPUT=counties(), BENCHMARK=0.24, POPULATION_FIELD="population", **MODEL)
    assert np.average(outcome.column("sae"), weights=SURVEY["population"]) == pytest.approx(0.24)


def test_mistakes_are_named_in_the_users_terms():
    percentages = refusal("smallareaestimation", INPUT=counties(direct=100 * SURVEY["direct"]), **MODEL)
    assert all(words in percentages for words in ('"direct"', "percentages", "37001"))
    assert "fewer predictors" in refusal("smallareaestimation", INPUT=counties(), CATEGORY_FIELDS=["id"], **MODEL)
    assert "STD_ERROR_FIELD" in refusal("smallareaestimation", INPUT=counties(), ESTIMATE_FIELD="direct")


def test_each_hotspot_reports_its_people_its_poor_and_its_relative_risk():
    outcome = run("surveyscan", "CLUSTERS", "REPORT", INPUT=counties(), **SCAN)
    cluster = outcome.rows("CLUSTERS")[0]
    inside = np.array([number == 1 for number in outcome.column("cluster")])
    people, rates = SURVEY["population"], np.array(outcome.column("sae"))
    assert (cluster["population"], cluster["observed"]) == pytest.approx(
        (people[inside].sum(), people[inside] @ rates[inside])
    )
    rate_in, rate_out = (np.average(rates[part], weights=people[part]) for part in (inside, ~inside))
    assert cluster["rel_risk"] == pytest.approx(rate_in / rate_out)
    assert f"{cluster['observed']:,.0f} poor among {cluster['population']:,.0f} people" in outcome.report
    assert set(outcome.layer().styleManager().styles()) == {
        "Clusters and their places",
        "Hotspots",
        "Model estimate",
        "Reliability",
    }


def test_the_scan_of_estimates_as_counts_does_not_claim_a_finding():
    outcome = run("surveyscan", INPUT=counties(), INFERENCE=1, **SCAN)
    assert outcome.warned("ignores the survey's error", "INFERENCE")
    assert outcome.noted("no evidence of a real hotspot")
    assert not outcome.noted("unlikely to be chance")


def test_a_spreadsheet_of_estimates_is_scanned_on_a_separate_map():
    table = layer({name: values[::-1] for name, values in SURVEY.items()})
    outcome = run("surveyscan", INPUT=table, LOCATIONS=counties(), LOCATIONS_ID_FIELD="id", **SCAN)
    assert outcome["LLR"] == pytest.approx(12.54063695)
    assert outcome.column("sae")[0] == pytest.approx(0.2588760248)


@pytest.mark.parametrize("crs", ["EPSG:32119", "EPSG:4326"])
def test_areas_that_all_lack_a_geometry_get_their_estimates_and_a_report_without_maps(crs):
    areas = layer(SURVEY, [(0, 0)] * len(SURVEY["id"]), crs)
    areas.dataProvider().changeGeometryValues({feature.id(): QgsGeometry() for feature in areas.getFeatures()})
    outcome = run("smallareaestimation", "REPORT", INPUT=areas, **MODEL)
    assert outcome.column("sae") == run("smallareaestimation", INPUT=counties(), **MODEL).column("sae")
    assert "The model's estimates." not in outcome.report
    assert "What does the model gain?" in outcome.report


def in_a_row(rates, size=400, **more):
    fields = {"name": [f"Area {index}" for index in range(len(rates))], "rate": rates, "n": [size] * len(rates)}
    areas = layer(fields | {"people": [1000] * len(rates)}, [(5e5 + 1e3 * x, 4e6) for x in range(len(rates))])
    settings = {"ESTIMATE_FIELD": "rate", "SAMPLE_SIZE_FIELD": "n", "POPULATION_FIELD": "people", "TRANSFORM": 1}
    outcome = run("surveyscan", "REPORT", INPUT=areas, NAME_FIELD="name", SIMULATIONS=99, **settings, **more)
    return outcome, html.unescape(outcome.html.split('class="verdict">')[1].split("</p>")[0])


def test_rates_that_differ_widely_without_a_cluster_get_three_answers():
    outcome, verdict = in_a_row([0.002, 0.176, 0.02, 0.05, 0.03, 0.15] + [0.05, 0.01, 0.04, 0.06] * 4)
    low, high = (f"{100 * pick(outcome.column('sae')):.3g}%" for pick in (min, max))
    assert verdict.startswith(f"Rates differ between areas, from {low} to {high}")
    assert "No group of neighbours stands out beyond that variation" in verdict
    assert verdict.endswith("Clearly above average: Area 1 and Area 5.")
    assert [row["name"] for row in outcome.rows() if row["standout"] == 1] == ["Area 1", "Area 5"]
    assert outcome.layer().styleManager().currentStyle() == "Model estimate"


def test_differences_within_the_surveys_error_are_not_called_real():
    rates = np.array([0.1, 0.2, 0.15, 0.25, 0.05] * 4)
    outcome, verdict = in_a_row(rates, 20)
    pearson = stats.chi2_contingency(20 * np.array([rates, 1 - rates]))[0]
    assert outcome["P_DIFFER"] == pytest.approx(stats.f.sf(pearson / 19, 19, 40))
    assert verdict.startswith("This survey cannot show that the areas differ from the overall 14")
    assert not any(outcome.column("standout"))


def test_a_clusters_rates_are_percentages_and_its_cases_have_their_own_word():
    outcome, verdict = in_a_row([0.5, 0.55, 0.45, 0.5] + [0.2, 0.25, 0.15, 0.2] * 4, SUBJECT="stunted children")
    assert re.search(r"an estimated [\d,]+ stunted children among 4,000 people: 49.\d%, against 20.\d%", verdict)
    assert re.search(r"Stunted children +Rate inside.* 49.\d% +20.\d% ", outcome.report, re.DOTALL)
    assert " poor" not in verdict


def test_a_survey_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("hotspotstats.processing_provider.smallarea.directestimates.MAX_RESPONDENTS", 7)
    assert "8 rows, and the limit is 7" in refusal("directestimates", **districts())


def test_a_model_that_runs_low_at_small_rates_is_warned_of_until_it_is_benchmarked():
    rates = [0, 0.1, 0, 0.05] * 5
    assert in_a_row(rates, 20)[0].warned("the survey's own average 3.8%", "BENCHMARK")
    assert not in_a_row(rates, 20, BENCHMARK=0.0375)[0].warned("runs low")
    assert not in_a_row([0.2, 0.3, 0.25, 0.35] * 5, 20)[0].warned("runs low")
