"""Real data that only look like totals, repeats or headers are read as they stand."""

import numpy as np
import pytest

from support.processing import layer, run
from support.sheets import save_csv

IDS = [f"D{n}" for n in range(30)]
PEOPLE = np.random.default_rng(5).integers(5000, 90_000, 30)


def scan(tmp_path, header, rows, **more):
    places = layer({"id": IDS, "people": PEOPLE}, [(1000 + x**1.2, 1000) for x in range(30)])
    fields = {"CASES_FIELD": "cases"} if "cases" in header else {}
    fields |= {"POPULATION_FIELD": "people"} if "people" in header else {"LOCATIONS_POPULATION_FIELD": "people"}
    table = save_csv(tmp_path / "table.csv", [header, *rows])
    join = {"LOCATIONS": places, "LOCATIONS_ID_FIELD": "id", "ID_FIELD": "id"}
    return run("spatialscan", INPUT=table, SIMULATIONS=0, **join, **fields, **more)


def expects_in_proportion(result, rows):
    people = np.array([sum(row[2] for row in rows if row[0] == each) for each in IDS])
    return result.column("loc_exp") == pytest.approx(sum(row[1] for row in rows) * people / people.sum())


@pytest.mark.parametrize("shares", [(0.3, 0.2, 0.5), (0.3, 0.5, 0.2), (0.25, 0.25, 0.5), (0.5, 0.1, 0.4)])
def test_an_age_group_with_half_of_the_people_is_no_total(tmp_path, shares):
    draw = np.random.default_rng(1).poisson
    rows = [
        [each, draw(0.2 * people * share), round(people * share), age]
        for each, people in zip(IDS, PEOPLE, strict=True)
        for age, share in zip(("young", "middle", "old"), shares, strict=True)
    ]
    result = scan(tmp_path, ["id", "cases", "people", "age"], rows, STRATA_FIELDS=["age"])
    assert result["TOTAL_CASES"] == sum(row[1] for row in rows)


def test_the_total_of_two_equal_halves_is_still_found_by_its_cases(tmp_path):
    cases, rows = np.random.default_rng(1).poisson(PEOPLE[:, None] / 500, (30, 2)), []
    for each, (men, women), half in zip(IDS, cases, PEOPLE, strict=True):
        rows += [[each, men, half, "Miehet"], [each, women, half, "Naiset"], [each, men + women, 2 * half, "Yhteensä"]]
    assert scan(tmp_path, ["id", "cases", "people", "sex"], rows)["TOTAL_CASES"] == cases.sum()


@pytest.mark.parametrize(("heading", "periods"), [("wave", (1, 2, 3)), ("when", ("2018/19", "2019/20", "2020/21"))])
def test_a_place_that_was_observed_in_more_periods_expects_more_cases(tmp_path, heading, periods):
    rows = [[IDS[n], 7 + n + k, PEOPLE[n], period] for n in range(30) for k, period in enumerate(periods[: 1 + n % 3])]
    assert expects_in_proportion(scan(tmp_path, ["id", "cases", "people", heading], rows), rows)


@pytest.mark.parametrize("size", [lambda n, k: 25 - (n == k == 1), lambda n, k: 20 + 5 * (n % 3), lambda n, k: 20 + n])
def test_samples_of_equal_size_are_different_people(tmp_path, size):
    rows = [[IDS[n], 5 + (n + k) % 7, size(n, k), f"class {k}"] for n in range(30) for k in range(1 + n % 4)]
    assert expects_in_proportion(scan(tmp_path, ["id", "cases", "people", "class"], rows, MODEL=1), rows)


def test_a_first_case_of_unknown_age_is_no_part_of_the_header(tmp_path):
    rows = [["", "D0", "unknown"], *(["seen", IDS[n], 30 + k] for n in range(30) for k in range(1 + n % 4))]
    assert scan(tmp_path, ["note", "id", "age"], rows)["TOTAL_CASES"] == len(rows)


def test_cases_from_elsewhere_do_not_remove_the_places_that_had_none(tmp_path):
    rows = [[IDS[n], "F"] for n in range(30) for _ in range(n % 5)] + [[f"X{n}00", "M"] for n in range(8)]
    assert scan(tmp_path, ["id", "sex"], rows, MISSING_VALUES=1)["N_LOCATIONS"] == 30
    rows = [[IDS[n], n] for n in range(1, 30)] + [["Unknown", 12]]
    assert scan(tmp_path, ["id", "cases"], rows, MISSING_VALUES=1)["N_LOCATIONS"] == 30


def test_a_table_sorted_by_size_has_no_block_of_totals():
    from hotspotstats.algorithms.inputs.tables.sums import additive_columns, block_of_totals

    generator = np.random.default_rng(0)
    tables = (np.sort(np.rint(generator.lognormal(scale, 1.3, 40))) for scale in (1, 2, 3, 4) for _ in range(250))
    assert not any(block_of_totals(additive_columns([cases], [])).any() for cases in tables)


def test_the_census_bureaus_long_ids_match_the_short_ones():
    from hotspotstats.algorithms.inputs.tables.matching import match

    assert match(["0500000US01003", "0500000US01001", "Ward 1"], ["01001", "01003", "Ward"]).positions.tolist() == [
        1,
        0,
        -1,
    ]
