"""A table gives the same scan however it was saved."""

import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from support import data_file
from support.processing import layer, refusal, run
from support.sheets import save_csv, save_workbook

SATSCAN_LLR = 13.869046
COUNTIES = data_file("nc_sids.gpkg")
JOIN = {
    "ID_FIELD": "code",
    "CASES_FIELD": "cases",
    "POPULATION_FIELD": "people",
    "LOCATIONS": COUNTIES,
    "LOCATIONS_ID_FIELD": "id",
    "SIMULATIONS": 0,
}
HEADER = ["code", "name", "cases", "people"]


@pytest.fixture(scope="module")
def rows():
    counties = QgsVectorLayer(str(COUNTIES))
    return [[row["id"], row["name"] + "é", int(row["sid74"]), int(row["bir74"])] for row in counties.getFeatures()]


def grouped(rows, mark):
    return [HEADER, *([*row[:3], f"{row[3]:,}".replace(",", mark)] for row in rows)]


LAYOUTS = {
    "clean": lambda rows: [HEADER, *rows],
    "titles": lambda rows: [["Table 4"], [], ["Exported", "today"], HEADER, *rows],
    "wide title": lambda rows: [["Deaths", "by county", "1974"], HEADER, *rows],
    "shouted header": lambda rows: [[f" {name.upper()} " for name in HEADER], *rows],
    "empty rows": lambda rows: [HEADER, *rows[:5], [""] * 4, *rows[5:], [""] * 4],
    "units": lambda rows: [HEADER, ["", "", "(deaths)", "(births)"], *rows],
    "repeated header": lambda rows: [HEADER, *rows[:50], HEADER, *rows[50:]],
    "total": lambda rows: [HEADER, *rows, ["", "Total", 667, 329962]],
    "state first": lambda rows: [HEADER, [37, "North Carolina", 667, 329962], *rows],
    "subtotal": lambda rows: [HEADER, *rows[:2], ["Subtotal", "", 1, 1578], *rows[2:]],
    "footnote": lambda rows: [HEADER, *rows, [], ["Source: the state's registry"]],
    "padded ids": lambda rows: [HEADER, *([f" 0{row[0]}.0", *row[1:]] for row in rows)],
    "commas": lambda rows: grouped(rows, ","),
    "points": lambda rows: grouped(rows, "."),
}


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_layout_of_a_sheet_changes_nothing(rows, tmp_path, layout, suffix):
    path, table = tmp_path / f"cases.{suffix}", LAYOUTS[layout](rows)
    scan = run("spatialscan", INPUT=save_csv(path, table) if suffix == "csv" else save_workbook(path, a=table), **JOIN)
    assert (scan["LLR"], scan["N_LOCATIONS"]) == pytest.approx((SATSCAN_LLR, 100))
    assert scan.warned("total") == (layout in ("total", "state first", "subtotal"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_encodings_and_separators_change_nothing(rows, tmp_path, encoding, delimiter):
    path = save_csv(tmp_path / "cases.csv", [HEADER, *rows], encoding, delimiter=delimiter)
    scan = run(
        "spatialscan",
        "UNMATCHED",
        INPUT=path,
        **JOIN
        | {"LOCATIONS": None, "LOCATIONS_ID_FIELD": None, "ID_FIELD": "name", "X_FIELD": "code", "Y_FIELD": "cases"},
    )
    assert scan.column("name") == [row[1] for row in rows]


@pytest.mark.parametrize("layout", ["points", "titles", "total"])
@pytest.mark.parametrize("options", ["geomType=none", "xField=field_1&yField=field_1&useHeader=no&geomType=none"])
def test_a_loaded_text_layer_is_read_as_its_file_is(rows, tmp_path, layout, options):
    path = save_csv(tmp_path / "cases.csv", LAYOUTS[layout](rows))
    loaded = QgsVectorLayer(f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&{options}", "t", "delimitedtext")
    assert run("spatialscan", INPUT=loaded, **JOIN)["LLR"] == pytest.approx(SATSCAN_LLR)


def test_thousands_survive_a_text_layer_that_qgis_has_typed(rows, tmp_path):
    path = save_csv(tmp_path / "cases.csv", grouped(rows, "."), delimiter=";")
    options = "type=csv&delimiter=;&xField=code&yField=cases"
    loaded = QgsVectorLayer(f"{QUrl.fromLocalFile(str(path)).toString()}?{options}", "t", "delimitedtext")
    assert next(loaded.getFeatures())["people"] == 1.091
    assert run("spatialscan", INPUT=loaded, **JOIN)["LLR"] == pytest.approx(SATSCAN_LLR)


def test_fields_may_have_the_names_that_the_dialog_shows(rows, tmp_path):
    path = save_csv(tmp_path / "cases.csv", [["Table 4", "", "", ""], HEADER, *rows])
    shown = {"ID_FIELD": "Table 4", "CASES_FIELD": "field_3", "POPULATION_FIELD": "field_4"}
    assert run("spatialscan", INPUT=QgsVectorLayer(str(path)), **JOIN | shown)["LLR"] == pytest.approx(SATSCAN_LLR)


def test_the_sheet_that_has_the_fields_is_found(rows, tmp_path):
    path = save_workbook(tmp_path / "book.xlsx", cover=[["About"], ["This"]], figures=[HEADER, *rows])
    scan = run("spatialscan", INPUT=path, **JOIN)
    assert scan["LLR"] == pytest.approx(SATSCAN_LLR)
    assert scan.noted('"figures": 100 rows read')


def test_a_filter_and_a_selection_of_a_csv_file_are_honoured(rows, tmp_path):
    table = QgsVectorLayer(str(save_csv(tmp_path / "cases.csv", [HEADER, *rows])))
    table.setSubsetString("name <> 'Asheé'")
    assert run("spatialscan", INPUT=table, **JOIN)["N_LOCATIONS"] == 99
    table.setSubsetString("")
    QgsProject.instance().addMapLayer(table)
    table.selectByIds(list(range(1, 41)))
    assert run("spatialscan", INPUT=QgsProcessingFeatureSourceDefinition(table.id(), True), **JOIN)["N_LOCATIONS"] == 40
    QgsProject.instance().clear()


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "is empty"),
        ("code,cases,people\n", "has no rows"),
        ("code,cases,people\n37009,1,1,091\n37005,0,487\n", "more cells"),
    ],
)
def test_a_broken_file_is_explained(tmp_path, text, words):
    (tmp_path / "cases.csv").write_text(text, encoding="utf-8")
    assert words in refusal("spatialscan", INPUT=tmp_path / "cases.csv", **JOIN)


@pytest.mark.parametrize("strata", [[], ["sex"]])
def test_rows_for_both_sexes_together_are_not_counted_again(rows, tmp_path, strata):
    table = [
        [code, sex, cases * k, people * k]
        for sex, k in (("F", 1), ("M", 2), ("Total", 3))
        for code, _, cases, people in rows
    ]
    path = save_csv(tmp_path / "cases.csv", [["code", "sex", "cases", "people"], *table])
    scan = run("spatialscan", INPUT=path, STRATA_FIELDS=strata, **JOIN)
    assert (scan["LLR"], scan["TOTAL_CASES"]) == pytest.approx((3 * SATSCAN_LLR, 3 * 667))


def test_a_column_that_says_total_in_every_row_costs_no_row(rows, tmp_path):
    path = save_csv(tmp_path / "cases.csv", [[*HEADER, "age"], *([*row, "TOTAL"] for row in rows)])
    assert run("spatialscan", INPUT=path, **JOIN)["N_LOCATIONS"] == 100


def test_a_file_without_a_header_keeps_its_first_row(rows, tmp_path):
    shown = {"ID_FIELD": "field_1", "CASES_FIELD": "field_3", "POPULATION_FIELD": "field_4"}
    scan = run("spatialscan", INPUT=save_csv(tmp_path / "cases.csv", rows), **JOIN | shown)
    assert (scan["LLR"], scan["N_LOCATIONS"]) == pytest.approx((SATSCAN_LLR, 100))


def test_a_text_layer_of_points_loses_its_total_and_names_the_lines_that_qgis_cannot_place(tmp_path):
    points = [["a", 0, 0, 1], ["b", "about 3", 1, ""], ["c", 3, 0, 2], ["d", 3, 4, 4], ["Total", "", "", 7]]
    path = save_csv(tmp_path / "points.csv", [["id", "x", "y", "n"], *points])
    loaded = QgsVectorLayer(f"{QUrl.fromLocalFile(str(path)).toString()}?xField=x&yField=y", "t", "delimitedtext")
    result = run("nearestneighbour", INPUT=loaded, COUNT_FIELD="n", SIMULATIONS=0)
    assert result["N_POINTS"] == 7
    assert result.column("id") == ["a", "c", "d"]
    assert result.warned("total")
    assert result.warned("cannot read their coordinates: 3.")


def test_the_whole_state_is_a_total_even_if_it_has_coordinates():
    table = {
        "x": [1, 2, 3, 4, 5, 3],
        "y": [9, 7, 8, 6, 5, 7],
        "cases": [5, 1, 2, 1, 3, 12],
        "people": [100] * 5 + [500],
    }
    fields = {"X_FIELD": "x", "Y_FIELD": "y", "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
    assert run("spatialscan", INPUT=layer(table), SIMULATIONS=0, **fields)["TOTAL_CASES"] == 12


def test_a_layer_with_neither_fields_nor_rows_is_explained():
    assert 'has no field "code"' in refusal("spatialscan", INPUT=QgsVectorLayer("None", "t", "memory"), **JOIN)
