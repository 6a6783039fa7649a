"""Which column is which."""

import csv

import numpy as np
import pytest

from hotspotstats.algorithms.inputs.tables.guessing import Roles, guess_roles
from support import data_file


def table(name):
    with data_file(name).open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    return dict(zip(header, map(list, zip(*rows, strict=True)), strict=True))


def counties():
    names = sorted(set(table("penn_lung_cancer.csv")["county"]))
    return {"fid": list(range(1, 68)), "label": [name.title() for name in names], "smoking": [0.2] * 67}


@pytest.mark.parametrize("seed", range(4))
def test_the_contents_decide_whatever_the_headings_and_their_order(seed):
    columns = table("penn_lung_cancer.csv")
    order = np.random.default_rng(seed).permutation(list(columns)).tolist()
    roles = guess_roles({f"v{position}": columns[name] for position, name in enumerate(order)}, counties())
    named = {f"v{position}": name for position, name in enumerate(order)}
    assert [named[each] for each in (roles.id, roles.cases, roles.population)] == ["county", "cases", "population"]
    assert {named[each] for each in roles.strata} == {"race", "gender", "age"} and roles.place_id == "label"


def test_a_list_of_cases_has_no_count_and_takes_its_population_from_the_boundaries():
    cases = table("imdepi_cases.csv") | {"umur": [row % 80 for row in range(636)]}
    assert guess_roles(cases, table("imdepi_districts.csv")) == Roles(
        id="district", date="date", place_id="district", place_population="population"
    )


def test_a_cause_is_no_stratum_and_a_year_is_the_date():
    rows = [(code, year, cause) for code in range(3501, 3511) for year in (2022, 2023) for cause in ("TB", "DBD")]
    columns = {
        "kode": [str(code) for code, _, _ in rows],
        "tahun": [year for _, year, _ in rows],
        "penyakit": [cause for _, _, cause in rows],
        "jumlah": [row * 7 % 31 for row in range(len(rows))],
        "jumlah_penduduk": [1000 * (code - 3490) + year for code, year, _ in rows],
    }
    places = {
        "KDPKAB": [f"35.{code:02}" for code in range(1, 11)],
        "WADMKK": [f"Kota {each}ra" for each in "ABCDEFGHIJ"],
    }
    assert guess_roles(columns, places) == Roles(
        "kode", "", "jumlah", "jumlah_penduduk", (), "tahun", place_id="KDPKAB", place_name="WADMKK"
    )


def test_incidents_are_placed_by_their_coordinates_and_not_by_their_row_numbers():
    incidents = {
        "id": list(range(1, 41)),
        "Latitude": [41.8 + row / 999 for row in range(40)],
        "Longitude": [-87.6] * 40,
    }
    roles = guess_roles(incidents, {"id": list(range(1, 51)), "pop": [900 + 7 * row for row in range(50)]})
    assert roles == Roles(x="Longitude", y="Latitude", place_population="pop")


@pytest.mark.parametrize("columns", [{}, {"a": []}, {"a": [None, None]}, {"a": [0], "b": ["x"]}, {"n": ["inf", "1"]}])
def test_a_table_with_nothing_to_go_by_gets_no_population(columns):
    assert guess_roles(columns, {"b": [None]}).population == guess_roles(columns).population == ""


@pytest.mark.parametrize(
    ("rates", "cases", "population"),
    [
        ({"Jumlah Penduduk": 1, "Jumlah Puskesmas": 1e-4, "Kasus DBD": 1e-3}, "Kasus DBD", "Jumlah Penduduk"),
        ({"Jumlah Penduduk": 1, "Jumlah Penduduk Miskin": 0.1}, "Jumlah Penduduk Miskin", "Jumlah Penduduk"),
        ({"Cases male": 1e-3, "Cases female": 1e-3, "Cases total": 2e-3, "Population": 1}, "Cases total", "Population"),
        ({"Number tested": 0.01, "Number positive": 1e-3}, "Number positive", "Number tested"),
        ({"Total": 0.01, "Stunted": 1e-3}, "Stunted", "Total"),
        ({"Population": 1}, "", ""),
    ],
)
def test_the_cases_are_told_from_other_counts(rates, cases, population):
    generator, names = np.random.default_rng(1), counties()["label"]
    people = generator.integers(20_000, 900_000, len(names))
    columns = {heading: generator.poisson(rate * people).tolist() for heading, rate in rates.items()}
    roles = guess_roles({"area": names, **columns}, counties())
    assert (roles.cases, roles.population) == (cases, population)


def test_a_cases_own_number_is_no_count_and_its_birthday_is_not_its_date():
    cases = table("imdepi_cases.csv") | {"Case number": [20_200 + 3 * row for row in range(636)]}
    cases["Date of birth"] = [str(np.datetime64("1950-01-01") + 9 * row) for row in range(636)]
    roles = guess_roles(cases, table("imdepi_districts.csv"))
    assert (roles.cases, roles.date) == ("", "date")


def test_a_table_by_week_has_a_count_whatever_it_is_called():
    names = counties()["label"]
    weekly = {"area": names * 4, "Week": np.repeat([1, 2, 3, 4], 67).tolist(), "Dengue": [n % 7 for n in range(268)]}
    assert guess_roles(weekly, counties()).cases == "Dengue"
