"""Regressions read one table by district, age and year as the scans do, and hide small counts as they do."""

import itertools

import numpy as np
import pytest

from hotspotstats.algorithms.regression import count_regression
from support.processing import layer, refusal, run

from .test_privacy import BELOW, SECRETS, districts, leaks, run_fully

SIZE = 30
RANDOM = np.random.default_rng(5)
XY, POVERTY = RANDOM.random((SIZE, 2)) * 1e4 + [5e5, 4e6], RANDOM.uniform(5, 30, SIZE).round(1)
PEOPLE = RANDOM.integers(1000, 9000, (SIZE, 2, 2))  # by district, age and year
CASES, OTHERS = RANDOM.poisson(PEOPLE * np.c_[[0.002, 0.02]] * np.exp(0.02 * POVERTY)[:, None, None], (2, SIZE, 2, 2))
DISTRICT, AGE, YEAR = np.array(list(itertools.product(range(SIZE), range(2), range(2)))).T
KEYS = {"code": 3500 + DISTRICT, "age": np.array(["young", "old"])[AGE], "year": 2020 + YEAR}
MODEL = {"ID_FIELD": "code", "RESPONSE_FIELD": "cases", "PREDICTOR_FIELDS": ["poverty"]}
ADJUSTED = {**MODEL, "EXPOSURE_FIELD": "people", "STRATA_FIELDS": ["age"], "DATE_FIELD": "year"}


def table(**changes):
    figures = {"cases": CASES.ravel(), "others": OTHERS.ravel(), "people": PEOPLE.ravel(), "poverty": POVERTY[DISTRICT]}
    return layer(KEYS | figures | changes)


def joined():
    names = [f"Town {letter}{number}" for letter in "ABC" for number in range(10)]
    columns = {"code": 3500 + np.arange(SIZE), "name": names, "poor": POVERTY, "total": PEOPLE.sum(axis=(1, 2))}
    return {"LOCATIONS": layer(columns, XY), "LOCATIONS_ID_FIELD": "code", "LOCATIONS_NAME_FIELD": "name"}


def expected(cases, people):
    return people @ (cases.sum(axis=0) / people.sum(axis=0))


def slope_of(outcome):
    return outcome.rows("COEFFICIENTS")[1]["estimate"]


def plain_slope(cases, exposure, poverty=POVERTY):
    return pytest.approx(count_regression(cases, {"poverty": poverty}, exposure=exposure).estimate[0, 1])


def test_the_expected_counts_of_the_chosen_year_become_the_exposure():
    outcome = run(
        "countregression", "COEFFICIENTS", "REPORT", INPUT=table(), **ADJUSTED, **joined(), START_DATE="2021-01-01"
    )
    cases, people = CASES[..., 1], PEOPLE[..., 1]
    assert outcome.column("reg_obs") == cases.sum(axis=1).tolist()
    assert outcome.column("reg_exp") == pytest.approx(expected(cases, people))
    assert slope_of(outcome) == plain_slope(cases.sum(axis=1), expected(cases, people))
    assert 'indirect standardisation for "age"' in outcome.report and "2021" in outcome.report


def test_a_table_without_locations_is_added_up_by_its_ids():
    cases, people = CASES.sum(axis=2), PEOPLE.sum(axis=2)
    outcome = run("countregression", "COEFFICIENTS", INPUT=table(), **ADJUSTED)
    assert slope_of(outcome) == plain_slope(cases.sum(axis=1), expected(cases, people))


def test_rows_that_share_an_id_stay_separate_observations_unless_they_are_said_to_be_parts():
    outcome = run("countregression", "COEFFICIENTS", INPUT=table(), **MODEL, EXPOSURE_FIELD="people")
    assert slope_of(outcome) == plain_slope(CASES.ravel(), PEOPLE.ravel(), POVERTY[DISTRICT])


def test_two_counts_a_table_of_population_and_predictors_of_the_locations_give_a_local_model_with_names():
    census = {"POPULATION_TABLE": table(), "POPULATION_ID_FIELD": "code", "POPULATION_COUNT_FIELD": "people"}
    settings = {**MODEL, **joined(), **census, "POPULATION_DATE_FIELD": "year", "DATE_FIELD": "year"}
    settings |= {"PREDICTOR_FIELDS": [], "LOCATIONS_PREDICTOR_FIELDS": ["poor"], "RESPONSE2_FIELD": "others"}
    outcome = run("gwbpr", "REPORT", INPUT=table(), **settings, STRATA_FIELDS=["age"], FAMILY=1, SIMULATIONS=0)
    assert outcome.column("reg_obs2") == OTHERS.sum(axis=(1, 2)).tolist()
    assert outcome.column("reg_exp") == pytest.approx(
        expected((CASES + OTHERS).sum(axis=2), PEOPLE.sum(axis=2)), rel=0.01
    )
    assert outcome.column("b1_poor") == pytest.approx([0.02] * SIZE, abs=0.01)
    assert "Town B7" in outcome.report


@pytest.mark.parametrize(("predictors", "count"), [("LOCATIONS_PREDICTOR_FIELDS", 0), ("PREDICTOR_FIELDS", None)])
def test_a_peopled_location_without_a_row_has_no_cases_if_its_predictors_are_known(predictors, count):
    source = layer({"code": 3501 + np.arange(SIZE - 1), "cases": CASES[1:, 0, 0], "poor": POVERTY[1:]})
    settings = {
        **MODEL,
        **joined(),
        "PREDICTOR_FIELDS": [],
        predictors: ["poor"],
        "LOCATIONS_POPULATION_FIELD": "total",
    }
    outcome = run("countregression", INPUT=source, **settings)
    assert outcome.column("reg_obs") == [count, *CASES[1:, 0, 0]]
    assert outcome.warned("left out", "Town A0") == (count is None)


def test_a_predictor_that_changes_with_the_years_is_averaged_over_the_people():
    poverty = POVERTY[:, None, None] + RANDOM.normal(size=(SIZE, 1, 2)) + np.zeros((SIZE, 2, 2))
    settings = {**ADJUSTED, "STRATA_FIELDS": []}
    outcome = run("countregression", "COEFFICIENTS", INPUT=table(poverty=poverty.ravel()), **settings)
    mean = np.average(poverty, axis=(1, 2), weights=PEOPLE)
    assert slope_of(outcome) == plain_slope(CASES.sum(axis=(1, 2)), PEOPLE.sum(axis=(1, 2)), mean)
    assert outcome.warned('"poverty" differs', "mean")


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"STRATA_FIELDS": [], "CATEGORY_FIELDS": ["age"]}, ['"age" differs', "STRATA_FIELDS"]),
        ({"CATEGORY_FIELDS": ["age"]}, ['"age" is given both']),
        ({"EXPOSURE_FIELD": None}, ["population must be given", "EXPOSURE_FIELD"]),
        ({"LOCATIONS_POPULATION_FIELD": "total"}, ["EXPOSURE_FIELD", "LOCATIONS_POPULATION_FIELD"]),
        ({"DATE_FIELD": None, "END_DATE": "2020-12-31"}, ["DATE_FIELD"]),
    ],
)
def test_a_table_that_cannot_be_added_up_is_refused_by_name(settings, words):
    message = refusal("countregression", INPUT=table(), **joined(), **ADJUSTED | settings)
    assert all(word in message for word in words), message


PRIVATE = {"ID_FIELD": "id", "RESPONSE_FIELD": "cases", "EXPOSURE_FIELD": "people", "PREDICTOR_FIELDS": ["x"]}


@pytest.mark.parametrize(
    ("algorithm", "more"), [("countregression", {"FAMILY": 1}), ("gwpr", {"FAMILY": 1, "SIMULATIONS": 9})]
)
def test_small_counts_are_hidden_with_their_fitted_values_and_residuals(algorithm, more):
    outcome, open_ = (run_fully(algorithm, INPUT=districts(), **PRIVATE, **more, SUPPRESS_BELOW=n) for n in (BELOW, 0))
    assert leaks(outcome, SECRETS.values()) == [] and leaks(open_, SECRETS.values())
    for cell, row in enumerate(outcome.rows()):
        assert {row[name] is None for name in ("cases", "reg_obs", "fitted", "residual")} == {cell in SECRETS}
    assert outcome["LOGLIK"] == open_["LOGLIK"]


def test_a_level_whose_coefficient_would_give_a_small_count_away_is_refused():
    source = layer({"cases": [2, 30, 41, 25, 38, 29], "zone": ["island", *["mainland"] * 5]})
    message = refusal(
        "countregression", INPUT=source, RESPONSE_FIELD="cases", CATEGORY_FIELDS=["zone"], SUPPRESS_BELOW=5
    )
    assert '"zone"' in message and "SUPPRESS_BELOW" in message
