"""With SUPPRESS_BELOW, every output is searched for the small counts and for ways back to them."""

import base64
import itertools
import re
from datetime import date, timedelta

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsGeometry, QgsPointXY

from support import data_file
from support.processing import layer, refusal, run

BELOW = 500
SECRETS = {7: 373, 12: 419, 24: 433}  # by district; the first two lie in the hotspot
HOTSPOT = (6, 7, 8, 11, 12, 13)
COUNTS = {"ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 99}
CASES = [SECRETS.get(cell, (3000 if cell in HOTSPOT else 1000) + 11 * cell) for cell in range(25)]
PEOPLE = [12_345 if cell in SECRETS else 100_000 + 777 * cell for cell in range(25)]


def square(cell):
    x, y = 1000 * (cell % 5), 1000 * (cell // 5)
    return f"POLYGON (({x} {y}, {x + 1000} {y}, {x + 1000} {y + 1000}, {x} {y + 1000}, {x} {y}))"


def districts(cases=CASES):
    columns = {
        "id": [f"D{cell}" for cell in range(25)],
        "region": ["North"] * 25,
        "cases": cases,
        "people": PEOPLE,
        "rate": (np.array(cases) / PEOPLE).tolist(),
        "remark": [f"{count} cases" for count in cases],
        "x": [cell % 5 + 0.1 * (cell % 3) for cell in range(25)],
    }
    return layer(columns, [square(cell) for cell in range(25)])


def run_fully(algorithm, **settings):
    definition = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{algorithm}")
    outputs = [each.name() for each in definition.destinationParameterDefinitions()]
    return run(algorithm, *outputs, **{"SUPPRESS_BELOW": BELOW} | settings)


def layers_of(outcome):
    return [name for name, value in outcome.results.items() if hasattr(value, "getFeatures")]


def texts_of(outcome):
    charts = re.findall(r"svg\+xml;base64,([^\"]*)", outcome.html)
    labels = [label for chart in charts for label in re.findall(r">([^<>]+)</text>", base64.b64decode(chart).decode())]
    cells = [cell for name in layers_of(outcome) for row in outcome.rows(name) for cell in row.values()]
    figures = [value for value in outcome.results.values() if isinstance(value, (int, float))]
    texts = [outcome.report, *labels, *outcome.notes, *outcome.warnings, *map(str, cells + figures)]
    random_names = r"processing_\w+|[0-9a-f]{32}|[0-9a-f]{8}(_[0-9a-f]{4}){3}_[0-9a-f]{12}|0x[0-9a-f]+"  # have digits
    return [re.sub(random_names, "", text) for text in texts]


def leaks(outcome, secrets):
    """The secrets that are written anywhere, or are a product, a quotient or a difference within a layer's row."""
    written = {float(token) for text in texts_of(outcome) for token in re.findall(r"\d+\.?\d*", text.replace(",", ""))}
    for row in (row for name in layers_of(outcome) for row in outcome.rows(name)):
        figures = [cell for cell in row.values() if isinstance(cell, (int, float))]
        for one, other in itertools.permutations(figures, 2):
            written |= {one * other, one * other / 1e5, one - other}
    return [secret for secret in secrets if np.isclose(list(written), secret, rtol=0, atol=1e-6).any()]


def differences(outcome, field="loc_obs"):
    """Each published total less the members that are shown."""
    shown = {row["id"]: row[field] or 0 for row in outcome.rows()}
    clusters = [row for row in outcome.rows("OUTLINES") if row["observed"] is not None]
    return [row["observed"] - sum(shown[each] for each in row["members"].split(", ")) for row in clusters]


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [
        ("spatialscan", {}),
        ("spatialscan", {"MODEL": 1, "WINDOW": 1, "DIRECTION": 2, "OVERLAP": 1}),
        ("spatialscan", {"MAX_RADIUS": 100}),
        ("spatialscan", {"GINI": True}),
        ("ulsscan", {"BOOTSTRAPS": 5}),
        ("averagedscan", {}),
    ],
)
def test_no_output_of_a_scan_gives_a_small_count_away(algorithm, more):
    settings = {"INPUT": districts(), **COUNTS, **more}
    hidden, open_ = run_fully(algorithm, **settings), run_fully(algorithm, **settings, SUPPRESS_BELOW=0)
    assert leaks(open_, SECRETS.values()) == list(SECRETS.values())
    assert leaks(hidden, SECRETS.values()) == []
    gaps = [*differences(hidden), hidden["TOTAL_CASES"] - sum(filter(None, hidden.column("loc_obs")))]
    assert [gap for gap in [*gaps, gaps[-1] - gaps[0]] if 0 < gap < BELOW] == []
    for field in ("members", "p_value"):
        assert hidden.column(field, "CLUSTERS") == open_.column(field, "CLUSTERS")
    assert hidden.column("hotspot") == open_.column("hotspot")


def test_a_lone_small_count_takes_the_next_smallest_with_it_and_the_rest_are_shown():
    rows = run_fully("spatialscan", INPUT=districts(), **COUNTS, MAX_CLUSTERS=1).rows()
    assert [cell for cell, row in enumerate(rows) if row["loc_obs"] is None] == [0, 7, 12, 24]
    assert all(row["cases"] == row["loc_obs"] and row["region"] == "North" for row in rows)
    assert [row["people"] for row in rows] == PEOPLE
    assert {row[name] for row in rows for name in ("rate", "remark", "x")} == {None}


def test_a_cluster_with_a_small_count_is_told_without_it():
    cases = [round(people / 100) for people in PEOPLE[:24]] + [433]
    outcome = run_fully("spatialscan", INPUT=districts(cases), **COUNTS)
    assert "D24 had more cases than expected (p = 0.01)" in outcome.report
    assert (outcome["LLR"], outcome.rows()[24]["clu_rr"], outcome.rows()[24]["hotspot"]) == (None, None, 1)
    assert leaks(outcome, [433]) == []


def test_rows_that_are_left_out_and_small_strata_stay_hidden():
    ids = [f"D{cell}" for cell in range(25)]
    table = layer(
        {
            "id": [*ids, *ids, "Nowhere"],
            "age": ["old"] * 25 + ["young"] * 26,
            "cases": [*CASES, *[0] * 24, 211, 347],
            "people": [*PEOPLE, *PEOPLE, 999],
        }
    )
    joined = {"LOCATIONS": districts(), "LOCATIONS_ID_FIELD": "id", "STRATA_FIELDS": ["age"], "MISSING_VALUES": 1}
    outcome = run_fully("spatialscan", INPUT=table, **joined, **COUNTS)
    assert leaks(outcome, [373, 419, 433, 211, 347, sum(CASES), sum(CASES) + 211 + 347]) == []
    assert [(row["id"], row["cases"]) for row in outcome.rows("UNMATCHED")] == [("Nowhere", None)]


def test_the_number_of_a_districts_rows_is_not_its_number_of_cases():
    cells = [cell for cell in range(9) for _ in range(3 if cell == 4 else 12 + cell)]
    columns = {"id": [f"D{cell}" for cell in cells], "patient": ["Ann"] * len(cells), "people": [900] * len(cells)}
    cases = layer(columns, [square(cell) for cell in cells])
    outcome = run_fully("spatialscan", INPUT=cases, ID_FIELD="id", POPULATION_FIELD="people", SUPPRESS_BELOW=5)
    assert outcome.column("id") == [f"D{cell}" for cell in range(9)]
    assert set(outcome.column("patient")) == {None}
    assert outcome.column("loc_obs")[4] is None


@pytest.mark.parametrize("algorithm", ["spatialscan", "ulsscan", "averagedscan", "spacetimescan"])
def test_a_cluster_of_case_points_gives_away_no_home(algorithm):
    generator = np.random.default_rng(5)
    xy = np.vstack([generator.normal(3210, 60, (12, 2)), generator.uniform(0, 9000, (200, 2))]).round(2) + 0.00125
    days = [date(2024, 3, 30)] * 12 + [date(2024, 3, 1) + timedelta(int(day)) for day in generator.integers(0, 30, 200)]
    columns = {"id": [f"Home{row}" for row in range(212)], "case": [1] * 20 + [0] * 192, "day": list(map(str, days))}
    model = (
        {"MODEL": 4, "DATE_FIELD": "day", "TIME_UNIT": 0}
        if algorithm == "spacetimescan"
        else {"MODEL": 1, "CASES_FIELD": "case"}
    )
    homes = layer(columns, [*xy.tolist()[:-1], None])
    outcome = run_fully(
        algorithm, INPUT=homes, ID_FIELD="id", MISSING_VALUES=1, SIMULATIONS=99, SUPPRESS_BELOW=5, **model
    )
    assert outcome.warned("could be homes")
    assert outcome.rows() == outcome.rows("UNMATCHED") == []
    assert outcome["N_UNMATCHED"] is None
    assert not any("Home" in text for text in texts_of(outcome))
    assert leaks(outcome, xy.ravel()) == []
    points = [QgsGeometry.fromPointXY(QgsPointXY(*point)) for point in xy]
    for name in ("CLUSTERS", "OUTLINES"):
        area = next(outcome.layer(name).getFeatures()).geometry()
        assert all(area.contains(point) for point in points[:12])
        assert {value % 500 for corner in area.vertices() for value in (corner.x(), corner.y())} == {0}


@pytest.mark.parametrize("model", [{"POPULATION_FIELD": "people"}, {"MODEL": 4}])
def test_an_outbreak_shows_neither_a_small_count_nor_a_small_rest(model):
    counts = np.full((25, 4), 900) + np.arange(100).reshape(25, 4)
    counts[12], counts[13], counts[24] = [100, 200, 119, 5000], [990, 991, 992, 373], [100, 100, 133, 100]
    counts[[7, 11, 17], 3] += 3000
    table = layer(
        {
            "id": np.repeat([f"D{cell}" for cell in range(25)], 4),
            "year": [2020, 2021, 2022, 2023] * 25,
            "cases": counts.ravel(),
            "people": [100_000] * 100,
        }
    )
    settings = {"LOCATIONS": districts(), "LOCATIONS_ID_FIELD": "id", "DATE_FIELD": "year", "TIME_UNIT": 3, **model}
    settings |= {"INPUT": table, "ID_FIELD": "id", "CASES_FIELD": "cases", "SIMULATIONS": 99}
    assert leaks(run_fully("spacetimescan", **settings, SUPPRESS_BELOW=0), [419, 373, 433]) == [419, 373, 433]
    outcome = run_fully("spacetimescan", **settings)
    assert leaks(outcome, [419, 373, 433]) == []
    assert not 0 < differences(outcome, "then_obs")[0] < BELOW
    assert "Charts that would show small counts" in outcome.report


def test_a_quadrat_with_few_points_is_hidden_and_needs_a_study_area():
    points = layer({"cases": CASES}, [(1000 * (cell % 5) + 500, 1000 * (cell // 5) + 500) for cell in range(25)])
    settings = {"INPUT": points, "COUNT_FIELD": "cases", "COLUMNS": 5, "ROWS": 5, "SIMULATIONS": 19}
    assert "STUDY_AREA" in refusal("quadrattest", **settings, SUPPRESS_BELOW=5)
    settings["EXTENT"] = "0,5000,0,5000 [EPSG:32618]"
    assert leaks(run_fully("quadrattest", **settings, SUPPRESS_BELOW=0), SECRETS.values()) == list(SECRETS.values())
    outcome = run_fully("quadrattest", **settings)
    assert leaks(outcome, SECRETS.values()) == []
    assert [cell for cell, row in enumerate(outcome.rows()) if row["residual"] is None] == list(SECRETS)


@pytest.mark.parametrize(
    ("algorithm", "fields"),
    [
        ("ratemap", COUNTS),
        ("getisord", {"VALUE_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 99}),
        ("localmoran", {"VALUE_FIELD": "cases", "SIMULATIONS": 99}),
        ("countregression", {"RESPONSE_FIELD": "cases", "PREDICTOR_FIELDS": ["x", "people"]}),
        ("gwpr", {"RESPONSE_FIELD": "cases", "PREDICTOR_FIELDS": ["x"], "BANDWIDTH": 20, "SIMULATIONS": 0}),
    ],
)
def test_no_output_of_another_analysis_gives_a_small_count_away(algorithm, fields):
    settings = {"INPUT": districts(), **fields}
    assert leaks(run_fully(algorithm, **settings, SUPPRESS_BELOW=0), SECRETS.values()) == list(SECRETS.values())
    outcome = run_fully(algorithm, **settings)
    assert leaks(outcome, SECRETS.values()) == []
    rows = [outcome.rows()[cell] for cell in SECRETS]
    assert {row.get(name) for row in rows for name in ("cases", "rate", "residual", "smr", "smooth")} == {None}


def test_a_run_from_satscans_files_hides_small_counts_too(tmp_path):
    files = run("exportsatscan", INPUT=districts(), **COUNTS, FOLDER=tmp_path)
    settings = {"PARAMETER_FILE": files["PARAMETER_FILE"], "SIMULATIONS": 99}
    assert leaks(run_fully("importsatscan", **settings, SUPPRESS_BELOW=0), SECRETS.values()) == list(SECRETS.values())
    assert leaks(run_fully("importsatscan", **settings), SECRETS.values()) == []


def test_what_cannot_be_protected_is_refused():
    measured = {"INPUT": districts(), "MODEL": 3, "VALUE_FIELD": "cases", "SUPPRESS_BELOW": 5}
    assert "cannot protect this kind of data" in refusal("spatialscan", **measured)
    carolina = {"INPUT": data_file("nc_sids.gpkg"), "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
    assert "so few cases" in refusal("spatialscan", **carolina, SIMULATIONS=0, SUPPRESS_BELOW=1000)
