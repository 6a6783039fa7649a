"""Tables as statistics offices publish them give the results of the clean table."""

import sys

import numpy as np
import pandas as pd
import pytest

from support.processing import layer, refusal, run
from support.sheets import save_csv, save_workbook

NAMES = ["Alder", "Birch", "Cedar", "Dogwood", "Elm", "Fir", "Gorse", "Hazel", "Ivy", "Juniper", "Kauri", "Larch"]
GENERATOR = np.random.default_rng(5)
PEOPLE = GENERATOR.integers(4000, 30_000, (12, 2))
CASES = GENERATOR.poisson(PEOPLE * np.where(np.arange(12) < 3, 0.004, 0.002)[:, None])
ROWS = [[name, sex, CASES[n, s], PEOPLE[n, s]] for n, name in enumerate(NAMES) for s, sex in enumerate("LP")]
SUMS = [[name, CASES[n].sum(), PEOPLE[n].sum()] for n, name in enumerate(NAMES)]
HEADER = ["area", "sex", "cases", "people"]
SCAN = {"ID_FIELD": "area", "CASES_FIELD": "cases", "LOCATIONS_ID_FIELD": "name", "SIMULATIONS": 0}


def places():
    return layer({"name": NAMES, "people": PEOPLE.sum(axis=1)}, [(1000 + x**1.2, 1000) for x in range(12)])


def scan(table, **more):
    population = {} if "LOCATIONS_POPULATION_FIELD" in more else {"POPULATION_FIELD": "people"}
    return run("spatialscan", INPUT=table, LOCATIONS=places(), **SCAN | population | more)


def both(label):
    return [[name, label, cases, people] for name, cases, people in SUMS]


def interleaved(totals):
    return [row for n in range(12) for row in (*ROWS[2 * n : 2 * n + 2], totals[n])]


def regions(label):
    blocks = [ROWS[start : start + 8] for start in (0, 8, 16)]
    sums = [[label.format(n), "", *np.sum([row[2:] for row in rows], axis=0)] for n, rows in enumerate(blocks)]
    return [row for total, rows in zip(sums, blocks, strict=True) for row in (total, *rows)]


FOOTER = [["---"], ["Caveats:"], *([f"{n}. Rates, where given, are crude."] for n in range(200)), ["End"]]
LAYOUTS = {
    "both sexes in a third row": [HEADER, *interleaved(both("Gabungan"))],
    "both sexes in a block": [HEADER, *both("0"), *ROWS],
    "regions above their districts": [HEADER, ["Nation", "", CASES.sum(), PEOPLE.sum()], *regions("Region {}")],
    "regions before all districts": [HEADER, *regions("Region {}")[::9], *ROWS],
    "regions after all districts": [
        HEADER,
        *ROWS,
        *regions("Region {}")[::9],
        ["Nation", "", CASES.sum(), PEOPLE.sum()],
    ],
    "a rate below the total": [HEADER, *ROWS, ["Jumlah", "", CASES.sum(), PEOPLE.sum()], ["Angka per 1000", "", 2, ""]],
    "marks of footnotes": [
        HEADER,
        *([row[0] + ["", "*", " 1)", "²"][n // 2 % 4], *row[1:]] for n, row in enumerate(ROWS)),
    ],
    "descriptions under the header": [HEADER, ["Geography", "Sex", "Estimate!!Cases", "Estimate!!Total"], *ROWS],
    "subtotals and a long footer": [HEADER, *interleaved(both("")), *FOOTER],
    "a source in two cells": [HEADER, *ROWS, ["Sumber:", "Dinas Kesehatan"], ["Catatan", "angka sementara"]],
    "earlier years": [HEADER, *ROWS, ["Province", "", CASES.sum(), PEOPLE.sum()], [2022, "", 801, 399_000]],
    "years under the header": [HEADER, ["", "", 2023, 2023], *ROWS],
    "column numbers": [["Table 3"], HEADER, ["(1)", "(2)", "(3)", "(4)"], *ROWS[:9], HEADER, *ROWS[9:]],
    "merged ids": [HEADER, *([row[0] * (row[1] == "L"), *row[1:]] for row in ROWS)],
    "codes and names": [HEADER, *([f"{3501 + NAMES.index(row[0])} KAB. {row[0].upper()}", *row[1:]] for row in ROWS)],
}


@pytest.fixture(scope="module")
def llr():
    return scan(layer(dict(zip(HEADER, map(np.array, zip(*ROWS, strict=True)), strict=True))))["LLR"]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_published_layout_changes_nothing(tmp_path, llr, layout, suffix):
    path, rows = tmp_path / f"table.{suffix}", LAYOUTS[layout]
    path = save_csv(path, rows) if suffix == "csv" else save_workbook(path, a=rows)
    result = scan(path)
    assert (result["LLR"], result["TOTAL_CASES"]) == pytest.approx((llr, CASES.sum()))
    assert run("tidytable", INPUT=path).column("cases") == CASES.ravel().tolist()


@pytest.mark.parametrize("layout", LAYOUTS)
def test_it_changes_nothing_in_a_table_too_large_to_be_kept_whole(tmp_path, monkeypatch, llr, layout):
    monkeypatch.setattr("hotspotstats.processing_provider.reading.grid.WHOLE", 0)
    monkeypatch.setattr("hotspotstats.processing_provider.reading.grid.BATCH", 5)
    assert scan(save_csv(tmp_path / "table.csv", LAYOUTS[layout]))["LLR"] == pytest.approx(llr)


def test_the_unquoted_sentences_of_a_footer_may_hold_the_separator(tmp_path, llr):
    path = save_csv(tmp_path / "table.csv", [HEADER, *ROWS])
    path.write_text(path.read_text() + "Notes: one, two, three, four, five\nand more, and more, and so, on, and on\n")
    assert scan(path)["LLR"] == pytest.approx(llr)


@pytest.mark.parametrize("fields", [("Cases Both", "People"), ("Both", "field_5")])
def test_a_heading_that_is_merged_across_columns_names_each_of_them(tmp_path, llr, fields):
    header = [["area", "Cases", "", "", "People"], ["", "L", "P", "Both", ""]]
    rows = [[name, *CASES[n], cases, people] for n, (name, cases, people) in enumerate(SUMS)]
    path = save_workbook(tmp_path / "table.xlsx", a=[["Table 1"], *header, *rows])
    assert scan(path, CASES_FIELD=fields[0], POPULATION_FIELD=fields[1])["LLR"] == pytest.approx(llr)


def test_the_row_for_all_causes_is_left_out_and_the_population_counted_once(tmp_path, llr):
    rows = [
        [name, cause, count, people]
        for n, (name, cases, people) in enumerate(SUMS)
        for cause, count in (("A00-Y89", cases), ("heart", CASES[n, 0]), ("lung", CASES[n, 1]))
    ]
    result = scan(save_csv(tmp_path / "table.csv", [["area", "cause", "cases", "people"], *rows]))
    assert result["LLR"] == pytest.approx(llr)
    assert result.warned("counted once")


def test_a_total_that_does_not_add_up_is_kept_with_a_warning(tmp_path):
    path = save_csv(tmp_path / "table.csv", [HEADER, *ROWS[:2], ["Alder", "Total", 3, 50], *ROWS[2:]])
    assert scan(path).warned("is called a total", "Alder")


def test_a_location_whose_row_was_skipped_does_not_get_zero_cases():
    table = layer({"area": [*NAMES[:-1], "Lerch"], "cases": CASES.sum(axis=1)})
    given = {"LOCATIONS": places(), "LOCATIONS_POPULATION_FIELD": "people", **SCAN}
    message = refusal("spatialscan", INPUT=table, **given)
    assert '"Larch" for "Lerch"' in message and "MISSING_VALUES" not in message
    result = run("spatialscan", INPUT=table, MISSING_VALUES=1, **given)
    assert result["N_LOCATIONS"] == 11
    assert result.warned("Larch", "left out too")


def test_zeros_that_skipped_rows_may_explain_get_a_warning():
    table = layer({"area": [*NAMES[:8], "unknown"], "cases": CASES.sum(axis=1)[:9]})
    result = scan(table, LOCATIONS_POPULATION_FIELD="people", MISSING_VALUES=1)
    assert result["N_LOCATIONS"] == 12
    assert result.warned("zeros are false", "Ivy")


SURVEY = pd.DataFrame({"area": [1, 1, 2, 2, 2], "income": [10.0, 30, 0, 50, np.nan], "weight": [1.0, 3, 2, 2, 1]})
ESTIMATE = {"AREA_FIELD": "area_label", "VALUE_FIELD": "income", "WEIGHT_FIELD": "weight", "MISSING_VALUES": 1}


@pytest.mark.parametrize("suffix", ["dta", "sav", "xpt"])
def test_the_files_of_statistical_programs_are_read_with_their_labels(tmp_path, suffix):
    import pyreadstat

    path, labels = tmp_path / f"survey.{suffix}", {"area": {1: "Alder", 2: "Birch"}}
    if suffix == "dta":
        SURVEY.to_stata(path, write_index=False, value_labels=labels)
    elif suffix == "sav":
        pyreadstat.write_sav(SURVEY, path, variable_value_labels=labels)
    else:
        pyreadstat.write_xport(SURVEY.assign(area=SURVEY["area"].map(labels["area"])), path, file_format_version=5)
    result = run("directestimates", INPUT=path, **ESTIMATE | ({"AREA_FIELD": "area"} if suffix == "xpt" else {}))
    assert (result.column("area"), result.column("estimate")) == (["Alder", "Birch"], [25, 25])
    assert run("tidytable", INPUT=path).column("income") == [10, 30, 0, 50, None]


def test_a_file_that_cannot_be_read_is_answered_with_how_to_convert_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyreadstat", None)
    for name, words in (("a.sav", "Save As"), ("a.dta", "CSV"), ("a.sas7bdat", "CSV")):
        (tmp_path / name).write_bytes(b"not such a file")
        assert words in refusal("directestimates", INPUT=tmp_path / name, **ESTIMATE)


def test_na_is_no_area_of_a_survey():
    survey = layer({"area": ["Nan", "Nan", "NA", "Tak", "Tak"], "income": [1.0, 2, 3, 4, 5]})
    given = {"INPUT": survey, "AREA_FIELD": "area", "VALUE_FIELD": "income"}
    assert '"area" is missing' in refusal("directestimates", **given)
    assert run("directestimates", MISSING_VALUES=1, **given).column("area") == ["Nan", "Tak"]


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_yearbooks_sections_tell_a_city_from_the_regency_of_its_name(tmp_path, suffix):
    names = [*NAMES[:10], "Alder", "Larch"]
    rows = [[f"{n + 1:02}. {name}", *SUMS[n][1:]] for n, name in enumerate(names)]
    total = ["Jawa Timur", CASES.sum(), PEOPLE.sum()]
    rows = [["area", "cases", "people"], ["Kabupaten/Regency"], *rows[:10], ["Kota/Municipality"], *rows[10:], total]
    path = tmp_path / f"table.{suffix}"
    path = save_csv(path, rows) if suffix == "csv" else save_workbook(path, a=rows)
    known = layer({"name": [*NAMES[:10], "Kota Alder", "Kota Larch"]}, [(1000 + x**1.2, 1000) for x in range(12)])
    result = run("spatialscan", INPUT=path, LOCATIONS=known, POPULATION_FIELD="people", **SCAN)
    assert result.column("loc_obs") == CASES.sum(axis=1).tolist()
