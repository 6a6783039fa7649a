"""Map rates, and Compare two periods."""

import numpy as np
import pytest
from scipy import stats

from support import data_file
from support.processing import layer, refusal, run

COUNTIES = {"INPUT": data_file("nc_sids.gpkg"), "ID_FIELD": "id", "NAME_FIELD": "name"}
DEATHS = {**COUNTIES, "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
FIELDS = {"ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
BY_AGE = {
    "id": ["A"] * 4 + ["B"] * 4,
    "age": ["0-19", "20-39", "40-59", "60+"] * 2,
    "cases": [3, 0, 12, 40, 5, 5, 5, 5],
    "people": [9000, 4000, 2500, 900, 999, 999, 999, 999],
}


def by_id(outcome, field):
    return {row["id"]: row[field] for row in outcome.rows()}


def test_the_report_of_rates_names_the_high_places_and_marks_the_unreliable_ones():
    outcome = run("ratemap", "REPORT", **DEATHS, SUBJECT="infant deaths", TITLE="Deaths by county")
    anson = next(row for row in outcome.rows() if row["name"] == "Anson")
    assert (anson["rate"], anson["reliable"], anson["standout"]) == (pytest.approx(1e5 * 15 / 1570), 0, 1)
    assert outcome["N_UNRELIABLE"] == sum(cases < 20 for cases in outcome.column("sid74"))
    for words in (
        "Deaths by county",
        "above average: Anson",
        "667 infant deaths, or 202 per 100,000",
        "unreliable",
        "funnel",
    ):
        assert words in outcome.report


def test_a_standard_population_is_matched_by_category_in_any_order():
    standard = layer({"age": ["60+", "40-59", "20-39", "0-19"], "share": [10, 20, 30, 40]})
    settings = {**FIELDS, "STRATA_FIELDS": ["age"], "SMOOTHING": 1, "STANDARD_FIELD": "share"}
    outcome = run("ratemap", "REPORT", INPUT=layer(BY_AGE), STANDARD_TABLE=standard, **settings)
    found = [by_id(outcome, field)["A"] for field in ("std_rate", "std_low", "std_high")]
    assert found == pytest.approx([553.777778, 415.047768, 724.9143])  # epitools
    lacking = layer({"age": ["0-59", "60+"], "share": [9, 1]})
    assert "0-19, 20-39, 40-59" in refusal("ratemap", INPUT=layer(BY_AGE), STANDARD_TABLE=lacking, **settings)


def test_rates_are_per_year_of_the_chosen_period():
    years = {"id": list("AAABBB"), "year": [2020, 2021, 2022] * 2, "cases": [900, 10, 30, 5, 5, 5]}
    table = layer({**years, "people": [1000, 1000, 3000, 500, 500, 500]})
    outcome = run("ratemap", "REPORT", INPUT=table, **FIELDS, DATE_FIELD="year", START_DATE="2021-01-01", SMOOTHING=2)
    assert {row["rate"] for row in outcome.rows() if row["year"] > 2020} == {1000}
    assert "could all be chance" in outcome.report and "per 100,000 people a year" in outcome.report


def test_expected_cases_are_used_as_they_are():
    table = layer({"cases": [40, 60, 50], "expected": [20, 30, 25]})
    outcome = run("ratemap", "REPORT", INPUT=table, CASES_FIELD="cases", EXPECTED_FIELD="expected", SMOOTHING=1)
    assert (outcome.column("smr"), outcome.column("rate"), outcome["N_HIGH"]) == ([2] * 3, [None] * 3, 0)
    assert "2 times the expected number" in outcome.report


def test_small_counts_take_all_their_rates_with_them():
    outcome = run("ratemap", "REPORT", **DEATHS, SUPPRESS_BELOW=5)
    ashe = next(row for row in outcome.rows() if row["name"] == "Ashe")  # one death
    assert {field for field, value in ashe.items() if value is not None} <= {
        "fid",
        "id",
        "name",
        "bir74",
        "loc_exp",
        "loc_pop",
    }
    assert "Ashe" not in outcome.report


def yearly(cases, people=None, years=(2022, 2023), **settings):
    """`cases` and `people` have a row for each place, and a column for each year."""
    table = {"id": np.repeat(list("ABCD")[: len(cases)], len(years)), "year": list(years) * len(cases)}
    table |= {"cases": [each for row in cases for each in row], "people": np.ravel(people or np.ones(np.shape(cases)))}
    fields = {**FIELDS, "POPULATION_FIELD": people and "people"}
    return {"INPUT": layer(table), **fields, "DATE_FIELD": "year", **settings}


def test_a_change_is_of_the_rate_and_not_of_the_count():
    outcome = run("comparerates", "REPORT", **yearly([[100, 200], [100, 200]], [[1000, 2000], [1000, 1000]]))
    assert (by_id(outcome, "ratio"), by_id(outcome, "change")) == (pytest.approx({"A": 1, "B": 2}), {"A": 0, "B": 1})
    assert by_id(outcome, "p_value")["B"] == pytest.approx(stats.binomtest(200, 300).pvalue)
    assert "33% higher in 2023 than in 2022" in outcome.report and "It clearly rose in B." in outcome.report


def test_periods_of_unequal_length_are_compared_per_year():
    settings = yearly([[50, 50, 50], [10, 30, 60]], years=(2021, 2022, 2023), SPLIT_DATE="2023-01-01")
    assert by_id(run("comparerates", **settings), "ratio") == pytest.approx({"A": 1, "B": 3})
    relative = run("comparerates", "REPORT", **settings, RELATIVE=True)
    assert by_id(relative, "ratio")["A"] == pytest.approx(70 / 110)


@pytest.mark.parametrize("people", [None, [[1000] * 4] * 2])
def test_a_skipped_year_is_no_fall(people):
    settings = yearly([[90, 90, 90, None], [40, 40, 40, 40]], people, range(2020, 2024), MISSING_VALUES=1)
    rows = run("comparerates", **settings).rows()
    assert [row["ratio"] for row in rows if row["year"] == 2020] == pytest.approx([1, 1])


def test_a_place_without_a_row_in_one_period_is_pointed_out():
    table = layer({"id": list("AAB"), "year": [2022, 2023, 2022], "cases": [30, 30, 30], "people": [99] * 3})
    counts = run("comparerates", INPUT=table, ID_FIELD="id", CASES_FIELD="cases", DATE_FIELD="year")
    assert counts.warned("no row for 1 feature (B)")
    rates = run("comparerates", INPUT=table, **FIELDS, DATE_FIELD="year")
    assert by_id(rates, "change") == {"A": 0, "B": None} and rates.warned("only one of the two periods")


def test_dated_incidents_need_no_population_and_unlike_seasons_are_pointed_out():
    days = np.arange("2022-01-01", "2024-01-01", dtype="datetime64[D]").astype(str).tolist()
    settings = {
        "INPUT": layer({"id": ["A"] * 730 + ["B"] * 730, "day": days * 2}),
        "ID_FIELD": "id",
        "DATE_FIELD": "day",
    }
    halves = run("comparerates", "REPORT", **settings)
    assert "2023 against 2022" in halves.report and not halves.warned("seasonal")
    uneven = run("comparerates", **settings, SPLIT_DATE="2023-07-15")
    assert uneven["RATIO"] == pytest.approx(1) and uneven.warned("seasonal")


def test_ups_and_downs_everywhere_are_told_from_an_unusual_change():
    random = np.random.default_rng(1)
    cases = random.poisson(3000 * random.gamma(100, 0.01, (60, 2))) * np.where(np.arange(120) == 15, 3, 1).reshape(
        60, 2
    )
    table = layer({"id": [f"D{row // 2}" for row in range(120)], "year": [2022, 2023] * 60, "cases": cases.ravel()})
    settings = {"INPUT": table, "ID_FIELD": "id", "CASES_FIELD": "cases", "DATE_FIELD": "year"}
    plain, allowed = run("comparerates", "REPORT", **settings), run("comparerates", **settings, OVERDISPERSION=1)
    assert plain["N_RISES"] > 10 and "goes beyond that in D7." in plain.report
    assert (allowed["N_RISES"], allowed["N_FALLS"]) == (1, 0)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"SPLIT_DATE": "2022-07-01"}, "cuts one of them in two"),
        ({"SPLIT_DATE": "2025-01-01"}, "One period is empty"),
        ({"START_DATE": "2023-01-01"}, "only one date"),
        ({"ID_FIELD": None}, "matched by a code"),
    ],
)
def test_periods_that_cannot_be_compared_are_refused(settings, words):
    assert words in refusal("comparerates", **yearly([[5, 6], [7, 8]], **settings))


def test_incidents_that_each_lie_elsewhere_need_districts():
    incidents = layer({"id": ["A"] * 4, "year": [2022, 2022, 2023, 2023]}, [(0, 0), (1, 0), (2, 0), (3, 0)])
    assert "(LOCATIONS)" in refusal("comparerates", INPUT=incidents, ID_FIELD="id", DATE_FIELD="year")


def test_a_long_ranking_says_that_it_is_cut():
    table = layer({"cases": np.arange(600) % 50, "people": [1000] * 600})
    outcome = run("ratemap", "REPORT", INPUT=table, CASES_FIELD="cases", POPULATION_FIELD="people", SMOOTHING=2)
    assert "the first 500 of 600 places" in outcome.report
