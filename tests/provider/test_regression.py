import numpy as np
import pytest
from qgis.core import QgsGeometry

from support import data_file
from support.processing import layer, refusal, run
from support.regression import LEPROSY, LEPROSY_PREDICTORS, small_map

LEPROSY_MODEL = {"RESPONSE_FIELD": "pb_cases", "PREDICTOR_FIELDS": list(LEPROSY_PREDICTORS)}
LEPROSY_TABLE = {"INPUT": data_file("east_java_leprosy.csv"), "ID_FIELD": "district", **LEPROSY_MODEL}
SEATS = {"X_FIELD": "lon", "Y_FIELD": "lat", "XY_CRS": "EPSG:4326"}
MODEL = {"RESPONSE_FIELD": "cases", "PREDICTOR_FIELDS": ["x"], "ID_FIELD": "id"}


def districts(**changes):
    data = small_map(60, level=2)
    columns = {"id": [f"d{index}" for index in range(60)], "cases": data["response"], **data["predictors"], **changes}
    return layer(columns, data["xy"] * 1e4 + [5e5, 4e6])


def test_a_table_without_geometry_gets_the_model_but_no_advice_on_space():
    outcome = run("countregression", "COEFFICIENTS", "REPORT", **{**LEPROSY_TABLE, "RESPONSE_FIELD": "mb_cases"})
    assert outcome["LOGLIK"] == pytest.approx(-1222.34218)  # R's glm
    assert outcome["MORAN_I"] is None and outcome["THETA"] is None
    assert outcome.column("term", "COEFFICIENTS") == ["intercept", *LEPROSY_PREDICTORS]
    assert sum(outcome.column("fitted")) == pytest.approx(LEPROSY["mb_cases"].sum())
    assert outcome.warned("Overdispersion", '"mb_cases"')
    assert "cannot say whether a local model" in outcome.report


def test_the_report_says_when_a_local_model_is_called_for():
    data = small_map(60, level=2)
    trend = data["response"] + (15 * data["xy"][:, 1]).astype(int)
    assert "Try a local model" in run("countregression", "REPORT", INPUT=districts(cases=trend), **MODEL).report
    flat = districts(cases=np.random.default_rng(1).poisson(8, 60))
    assert "Nothing suggests a local model" in run("countregression", "REPORT", INPUT=flat, **MODEL).report


def test_gwbpr_has_every_field_a_style_for_each_coefficient_and_the_districts_in_its_report():
    settings = {"RESPONSE2_FIELD": "mb_cases", "BANDWIDTH": 34, "SIMULATIONS": 0}
    outcome = run("gwbpr", "REPORT", **LEPROSY_TABLE, **SEATS, **settings)
    output, terms = outcome.layer(), ["intercept", *LEPROSY_PREDICTORS]
    expected = [f"{kind}{response}_{term}" for response in (1, 2) for term in terms for kind in ("b", "se", "z", "p")]
    expected += [name + suffix for suffix in ("", "2") for name in ("fitted", "residual", "sig_terms", "sig_group")]
    expected += ["lambda0", "local_lr", "local_p", "local_cond", "converged", "reg_obs", "reg_obs2", "reg_exp"]
    assert output.fields().names()[-len(expected) :] == expected
    assert output.renderer().classAttribute() == "sig_group"
    styles = output.styleManager().styles()
    assert {f"Coefficient of {term} ({name})" for term in terms for name in ("pb_cases", "mb_cases")} <= set(styles)
    assert "Kab. Sampang" in outcome.report
    assert outcome.html.count('<figure class="map">') == 2 + 12


def test_groups_list_the_predictors_below_the_adjusted_level():
    outcome = run("gwpr", "BANDWIDTHS", INPUT=districts(), **MODEL, SIMULATIONS=0)
    assert outcome["ALPHA_USED"] == pytest.approx(0.05 * 2 / outcome["EFFECTIVE_PARAMETERS"])
    for row in outcome.rows():
        assert row["sig_terms"] == ("x" if row["p_x"] <= outcome["ALPHA_USED"] else "")
    best = min(outcome.rows("BANDWIDTHS"), key=lambda row: row["criterion"])
    assert (best["bandwidth"], best["criterion"]) == pytest.approx((outcome["BANDWIDTH_USED"], outcome["AICC"]))


def test_a_table_joined_to_its_locations_gives_the_same_model():
    data = small_map(60, level=2)
    table = layer(
        {
            "id": [f"D{index}" for index in range(60)][::-1],
            "cases": data["response"][::-1],
            "x": data["predictors"]["x"][::-1],
        }
    )
    settings = {**MODEL, "BANDWIDTH": 30, "SIMULATIONS": 9}
    joined = run("gwpr", INPUT=table, LOCATIONS=districts(), LOCATIONS_ID_FIELD="id", **settings)
    direct = run("gwpr", INPUT=districts(), **settings)
    assert joined.column("b_x") == pytest.approx(direct.column("b_x"))
    assert joined["P_NONSTATIONARY"] == direct["P_NONSTATIONARY"]


def test_failed_fits_are_null_counted_and_named():
    data = small_map(60, level=2)
    cases = np.where(data["xy"][:, 0] < 0.5, 0, data["response"])
    outcome = run("gwpr", "REPORT", INPUT=districts(cases=cases), **MODEL, BANDWIDTH=10, SIMULATIONS=0)
    failed = [row for row in outcome.rows() if not row["converged"]]
    assert 0 < len(failed) == outcome["N_NOT_CONVERGED"]
    assert {(row["b_x"], row["fitted"], row["sig_group"]) for row in failed} == {(None, None, None)}
    assert outcome.warned('"cases" is zero all around', "(d")


def test_a_skipped_bandwidth_is_logged_with_its_predictor_and_places():
    side = np.where(small_map(60)["xy"][:, 0] > 0.5, "east", "west")
    outcome = run("gwpr", "REPORT", INPUT=districts(side=side), **MODEL, CATEGORY_FIELDS=["side"], SIMULATIONS=0)
    assert outcome.warned("skipped the bandwidth", '"side_west"', "(d")
    assert None not in outcome.column("b_side_west")


def test_a_place_without_people_or_cases_is_harmless_but_cases_without_people_are_not():
    cases = small_map(60, level=2)["response"]
    people = np.r_[0, np.full(59, 100)]
    assert "d0" in refusal("countregression", INPUT=districts(people=people), **MODEL, EXPOSURE_FIELD="people")
    source = districts(people=people, cases=np.r_[0, cases[1:]])
    outcome = run("countregression", INPUT=source, **MODEL, EXPOSURE_FIELD="people")
    assert outcome.column("fitted")[0] is None and outcome.noted("both zero", "d0")


def test_styles_follow_the_shortened_names_of_a_shapefile(tmp_path):
    outcome = run("gwpr", **LEPROSY_TABLE, **SEATS, BANDWIDTH=34, SIMULATIONS=0, OUTPUT=tmp_path / "local.shp")
    assert outcome.layer().renderer().classAttribute() in outcome.layer().fields().names()


@pytest.mark.parametrize(
    ("changes", "settings", "words"),
    [
        ({"cases": np.linspace(0.1, 5.3, 60)}, {}, ['"cases"', "not rates", "d0"]),
        ({"x": np.ones(60)}, {}, ['"x"', "constant"]),
        ({"y": 2 * small_map(60)["predictors"]["x"]}, {"PREDICTOR_FIELDS": ["x", "y"]}, ['"x", "y"', "collinear"]),
        ({}, {"CATEGORY_FIELDS": ["id"]}, ["too few rows"]),
        ({}, {"PREDICTOR_FIELDS": ["x", "cases"]}, ['"cases" is given both']),
        ({}, {"PREDICTOR_FIELDS": ["x", "CASES"]}, ['"cases" is given both']),
        ({}, {"PREDICTOR_FIELDS": []}, ["PREDICTOR_FIELDS"]),
        ({}, {"BANDWIDTH": 5000}, ["BANDWIDTH", "2 to 60", "ADAPTIVE"]),
    ],
)
def test_bad_input_is_refused_by_name(changes, settings, words):
    message = refusal("gwpr", INPUT=districts(**changes), **{**MODEL, **settings})
    assert all(word in message for word in words), message


def test_odd_names_and_huge_values_reach_the_fields_and_the_styles():
    data = small_map(60, level=12)
    name = 'spend "{€}" <b>'
    source = districts(cases=data["response"], **{name: 5e6 + 1e6 * data["predictors"]["x"]})
    settings = {**MODEL, "PREDICTOR_FIELDS": [name], "BANDWIDTH": 20, "SIMULATIONS": 0}
    outcome = run("gwpr", "REPORT", INPUT=source, **settings)
    assert outcome.column(f"b_{name}") == pytest.approx(0.8e-6 * data["xy"][:, 0], abs=3e-7)
    assert "<b>" not in outcome.html
    output = outcome.layer()
    output.styleManager().setCurrentStyle(f"Coefficient of {name}")
    filters = [rule.filterExpression() for rule in output.renderer().rootRule().children() if not rule.isElse()]
    assert sum(len(list(output.getFeatures(expression))) for expression in filters) == 60


@pytest.mark.parametrize(("unit", "step"), [(1, "unit"), (1e6, "1,000,000 units"), (1e-3, "0.001 units")])
def test_the_verdict_gives_effects_for_a_telling_step_and_names_the_base_level(unit, step):
    doublings, urban = np.arange(60) % 4, np.arange(60) >= 32
    source = districts(
        cases=10 * 2**doublings * (1 + 2 * urban), x=unit * doublings, zone=np.where(urban, "urban", "rural")
    )
    outcome = run("countregression", INPUT=source, **MODEL, CATEGORY_FIELDS=["zone"])
    assert outcome.noted(f"x (100% higher for each {step}; 95%", 'zone_urban (200% higher than for "rural"; 95%')


def test_na_and_a_dash_are_missing_values_and_not_levels():
    source = districts(school=["NA", "-", *["none", "primary"] * 29])
    settings = {"INPUT": source, **MODEL, "CATEGORY_FIELDS": ["school"]}
    assert '"school" is missing for 2 features (d0, d1)' in refusal("countregression", **settings)
    outcome = run("countregression", "COEFFICIENTS", **settings, MISSING_VALUES=1)
    assert outcome.column("term", "COEFFICIENTS") == ["intercept", "x", "school_primary"]


def test_a_number_too_large_for_a_shapefile_is_left_empty_and_not_cut_short(tmp_path):
    source = districts(x=small_map(60)["predictors"]["x"] / 300)
    outcome = run("countregression", INPUT=source, **MODEL, COEFFICIENTS=tmp_path / "terms.shp")
    intercept, slope = outcome.rows("COEFFICIENTS")
    assert slope["estimate"] > np.log(1e24) and slope["rate_ratio"] is None
    assert intercept["rate_ratio"] == pytest.approx(np.exp(intercept["estimate"]))
    assert outcome.warned("too large for a shapefile", "rate_ratio")


def test_a_rate_ratio_of_two_groups_has_the_textbook_interval():
    source = districts(cases=np.repeat([10, 8], 30), x=np.repeat([0, 1], 30))
    outcome = run("countregression", "COEFFICIENTS", INPUT=source, **MODEL)
    slope, margin = outcome.rows("COEFFICIENTS")[1], 1.959964 * np.sqrt(1 / 300 + 1 / 240)
    assert [slope["rr_low"], slope["rr_high"]] == pytest.approx(0.8 * np.exp([-margin, margin]))
    assert outcome.noted("x (20% lower for each unit; 95% interval 5.2% to 32%)")


def test_the_interval_of_overdispersed_counts_rests_on_the_robust_error():
    outcome = run("countregression", "COEFFICIENTS", **{**LEPROSY_TABLE, "RESPONSE_FIELD": "mb_cases"})
    poverty = outcome.rows("COEFFICIENTS")[1]
    assert poverty["rr_high"] == pytest.approx(np.exp(0.0404394678 + 1.959964 * 0.01736751974))  # R's glm and vcovHC


def test_a_layer_whose_geometries_are_all_null_gets_the_global_model_without_a_map():
    source = districts()
    source.dataProvider().changeGeometryValues({row.id(): QgsGeometry() for row in source.getFeatures()})
    outcome = run("countregression", "REPORT", INPUT=source, **MODEL)
    assert outcome["LOGLIK"] == pytest.approx(run("countregression", INPUT=districts(), **MODEL)["LOGLIK"])
    assert outcome.warned("no geometry", "Moran's I") and '<figure class="map">' not in outcome.html


@pytest.mark.parametrize("size", [30, 60])
def test_a_constant_count_and_exposure_give_a_flat_local_model(size):
    random = np.random.default_rng(0)
    columns = {"id": range(size), "cases": [5] * size, "people": [100] * size, "x": random.random(size)}
    source = layer(columns, random.random((size, 2)) * 1e4 + 5e5)
    outcome = run("gwpr", "REPORT", INPUT=source, **MODEL, EXPOSURE_FIELD="people", SIMULATIONS=19)
    assert outcome.column("b_intercept") == pytest.approx([np.log(0.05)] * size)
    assert outcome["P_NONSTATIONARY"] == 1 and "no predictor is significant anywhere" in outcome.report


@pytest.mark.parametrize("algorithm", ["countregression", "gwbpr"])
def test_the_overdispersion_warning_leads_to_a_negative_binomial_model_of_both_counts(algorithm):
    settings = {**LEPROSY_TABLE, **SEATS, "RESPONSE2_FIELD": "mb_cases", "BANDWIDTH": 38, "SIMULATIONS": 0}
    poisson, lumpy = run(algorithm, **settings), run(algorithm, "REPORT", **settings, FAMILY=1)
    assert poisson.warned("Overdispersion", "negative binomial as", "FAMILY") and poisson["THETA"] is None
    assert lumpy["LOGLIK"] > poisson["LOGLIK"] + 500 and 1 < lumpy["THETA"] < 3
    assert "bivariate negative binomial" in lumpy.report and f"{lumpy['THETA']:.2f}" in lumpy.report
    assert "does not share" not in lumpy.report and "λ0" not in lumpy.report.split("Log-likelihood")[1][:600]


def test_a_fixed_theta_is_used_and_reported_but_needs_the_negative_binomial():
    settings = {"INPUT": districts(), **MODEL, "FIXED_THETA": 7.5, "SIMULATIONS": 0}
    outcome = run("gwpr", "REPORT", **settings, FAMILY=1)
    assert outcome["THETA"] == 7.5 and "Theta was fixed at 7.50." in outcome.report
    assert all(word in refusal("gwpr", **settings) for word in ("FIXED_THETA", "FAMILY"))
