import datetime

import pytest

from support.processing import layer, refusal, run

WIDE = """Deaths by district,,,,
,,,,
Code,District,Deaths,,
,,2021,2022,2023
01.01,Alder,3,4,"1,200"
01.10,Birch,5,-,7
01.11,Cedar,1,2,3
,Total,9,6,"1,210"
Source: the registry,,,,
"""


def saved(tmp_path, text):
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    return tmp_path / "table.csv"


def places(*ids):
    return layer({"id": ids}, [(100 * x, 500) for x in range(len(ids))], name="places")


def test_a_column_for_each_year_becomes_rows_that_a_scan_can_use(tmp_path):
    join = {"ID_FIELD": "Code", "LOCATIONS": places("0101", "0110", "0111"), "LOCATIONS_ID_FIELD": "id"}
    tidy = run("tidytable", INPUT=saved(tmp_path, WIDE), PERIOD_FIELDS=["Deaths 2021", "2022", "field_5"], **join)
    assert (tidy["N_ROWS"], tidy["N_REMOVED"], tidy["N_UNMATCHED"]) == (3, 2, 0)
    assert tidy.column("value") == [3, 4, 1200, 5, None, 7, 1, 2, 3]
    assert tidy.rows()[5] == {
        "Code": "01.10",
        "District": "Birch",
        "date": datetime.date(2023, 1, 1),
        "value": 7,
        "loc_id": "0110",
        "match": "dots",
    }
    fields = {"DATE_FIELD": "date", "CASES_FIELD": "value", "MISSING_VALUES": 2, "TIME_UNIT": 3, "MODEL": 4}
    scan = run("spacetimescan", INPUT=tidy.layer(), SIMULATIONS=0, **fields, **join)
    assert (scan["TOTAL_CASES"], scan["N_PERIODS"]) == (1225, 3)


def test_columns_for_months_take_the_year_of_their_row():
    table = layer({"tahun": [2023, 2024], "Jan": [1, 3], "Kasus Peb": [2, 4]})
    tidy = run("tidytable", INPUT=table, PERIOD_FIELDS=["Jan", "Kasus Peb"], YEAR_FIELD="tahun")
    assert list(map(str, tidy.column("date"))) == ["2023-01-01", "2023-02-01", "2024-01-01", "2024-02-01"]
    assert "YEAR" in refusal("tidytable", INPUT=table, PERIOD_FIELDS=["Jan"]).upper()


def test_a_suppressed_count_stays_what_it_is():
    tidy = run("tidytable", INPUT=layer({"2020": ["<5", "8"], "2021": ["6", ""]}), PERIOD_FIELDS=["2020", "2021"])
    assert tidy.column("value") == ["<5", "6", "8", None]
    assert tidy.warned("stays text", "<5")


def test_a_date_is_made_from_its_parts_and_an_impossible_one_is_named():
    parts = {"YEAR_FIELD": "y", "MONTH_FIELD": "m", "DAY_FIELD": "d", "ID_FIELD": "id"}
    table = {"id": ["a", "b", "c"], "y": [2024, 2023, 2024], "m": ["Februari", "2", None], "d": [29, 28, 1]}
    assert list(map(str, run("tidytable", INPUT=layer(table), **parts).column("date"))) == [
        *("2024-02-29", "2023-02-28", "None")
    ]
    message = refusal("tidytable", INPUT=layer(table | {"d": [29, 29, 1]}), **parts)
    assert "(b)" in message and "2023 / 2 / 29" in message


def test_the_join_is_reported_with_suggestions_that_are_not_applied():
    table = layer({"name": ["Pacitan", "Ponorgo", "<b>Atlantis</b>"], "fid": [1, 1, 2]})
    join = {"LOCATIONS": places("Kab. Pacitan", "Kab. Ponorogo"), "LOCATIONS_ID_FIELD": "id"}
    tidy = run("tidytable", "UNMATCHED", "REPORT", INPUT=table, ID_FIELD="name", **join)
    assert tidy.column("loc_id") == ["Kab. Pacitan", None, None]
    assert tidy.column("in_fid") == [1, 1, 2]
    assert tidy.column("suggestion", "UNMATCHED") == ["Kab. Ponorogo", None]
    assert "Rows that match no single location: 2." in tidy.report
    assert "<b>Atlantis" not in tidy.html


def test_columns_get_their_types_but_codes_and_doubtful_numbers_stay_text(tmp_path):
    text = "fips;zone;n;rate;people;note\n37001;007;12;1,5;1.234;a\n37003;12;;2,25;5.678;\n"
    assert run("tidytable", INPUT=saved(tmp_path, text)).rows() == [
        {"fips": "37001", "zone": "007", "n": 12, "rate": 1.5, "people": "1.234", "note": "a"},
        {"fips": "37003", "zone": "12", "n": None, "rate": 2.25, "people": "5.678", "note": None},
    ]


@pytest.mark.parametrize(
    ("table", "field"), [({"MONTH": [1, 7, 12]}, "MONTH"), ({"2020": [4000] * 3, "2021": [5000] * 3}, "2020")]
)
def test_an_error_about_such_a_table_names_the_remedy(table, field):
    points = layer(table, [(0, 0), (1, 1), (2, 2)])
    assert "Tidy a table" in refusal("spacetimescan", INPUT=points, DATE_FIELD=field, MODEL=4)
