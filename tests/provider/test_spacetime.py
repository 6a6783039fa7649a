"""spacetimescan, SaTScan's files and the daily surveillance model, as a script runs them."""

import datetime
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsDateTimeRange, QgsFeatureRequest, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from support import data_file
from support.processing import layer, refusal, run

DAYS = [datetime.date(2024, 3, 1) + datetime.timedelta(day) for day in range(28)]
POINTS = [(500_000 + 1000 * place**1.2, 4_000_000) for place in range(6)]
DAILY = {"DATE_FIELD": "date", "TIME_UNIT": 0, "SIMULATIONS": 19}
PANEL = {**DAILY, "ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
LLR = 40 * np.log(40 / (372 * 2 / 168)) + 332 * np.log(332 / (372 * 166 / 168))


def panel(written=datetime.date.isoformat, **changes):
    """Two cases a day in six places, but 20 in place C on the last two days."""
    place, day = np.indices((6, 28)).reshape(2, -1)
    columns = {
        "id": ["ABCDEF"[each] for each in place],
        "date": [written(DAYS[each]) for each in day],
        "cases": np.where((place == 2) & (day >= 26), 20, 2),
        "people": [1000] * len(place),
    }
    return layer(columns | changes, [POINTS[each] for each in place])


def case_list():
    rows = [(row["date"], row.geometry().asWkt()) for row in panel().getFeatures() for _ in range(row["cases"])]
    return layer({"date": [date for date, _ in rows]}, [point for _, point in rows])


def test_an_outbreak_is_mapped_dated_and_plotted():
    outcome = run("spacetimescan", "CLUSTERS", "REPORT", INPUT=panel(), PROSPECTIVE=True, **PANEL)
    first = outcome.rows("CLUSTERS")[0]
    assert (first["members"], first["start_date"], first["end_date"]) == ("C", DAYS[26], DAYS[27])
    assert (first["llr"], first["recurrence"], first["population"]) == pytest.approx((LLR, 20, 1000))
    assert {(row["then_obs"], row["clu_start"]) for row in outcome.rows() if row["hotspot"]} == {(40, DAYS[26])}
    assert "from 2024-03-27 to 2024-03-28" in outcome.report
    assert "Cluster 1: C" in outcome.report
    assert outcome.warnings == []


def test_the_temporal_controller_shows_a_cluster_through_its_last_day():
    clusters = run("spacetimescan", "CLUSTERS", INPUT=panel(), MAX_CLUSTERS=1, **PANEL).layer("CLUSTERS")
    context = QgsVectorLayerTemporalContext()
    context.setLayer(clusters)

    def shown(day):
        noon = QDateTime(QDate(2024, 3, day), QTime(12, 0))
        expression = clusters.temporalProperties().createFilterString(context, QgsDateTimeRange(noon, noon.addSecs(60)))
        return len(list(clusters.getFeatures(QgsFeatureRequest().setFilterExpression(expression))))

    assert [shown(day) for day in (26, 27, 28, 29)] == [0, 1, 1, 0]


@pytest.mark.parametrize(
    "written",
    [
        lambda day: day.strftime("%d/%m/%Y"),
        lambda day: day.strftime("%b %d, %Y"),
        lambda day: (day - datetime.date(1899, 12, 30)).days,
    ],
)
def test_dates_may_be_written_in_any_usual_way(written):
    assert run("spacetimescan", INPUT=panel(written), **PANEL)["LLR"] == pytest.approx(LLR)


def test_ambiguous_dates_stop_the_run_until_their_order_is_given():
    rows = panel(lambda day: f"{(day.day - 1) % 12 + 1}/3/2024")
    message = refusal("spacetimescan", INPUT=rows, **PANEL)
    assert all(words in message for words in ("1 March 2024", "3 January 2024", "DATE_ORDER"))
    assert run("spacetimescan", INPUT=rows, DATE_ORDER=1, **PANEL)["N_PERIODS"] == 12


def test_cases_outside_the_study_period_are_counted_and_listed():
    outcome = run(
        "spacetimescan", "UNMATCHED", INPUT=panel(), START_DATE="2024-03-03", END_DATE=QDate(2024, 3, 27), **PANEL
    )
    assert (outcome["N_OUTSIDE"], outcome["TOTAL_CASES"]) == (54, 318)
    assert outcome.warned("outside the study period", "54")
    assert outcome.column("reason", "UNMATCHED") == ["outside the study period"] * 18


def test_listed_cases_outside_the_study_period_are_neither_centres_nor_members():
    outcome = run("spacetimescan", INPUT=case_list(), MODEL=4, END_DATE="2024-03-27", **DAILY)
    assert (outcome["N_LOCATIONS"], outcome["N_OUTSIDE"]) == (342, 30)
    assert outcome.column("hotspot").count(None) == 30


def test_rows_without_ids_at_one_point_are_one_location():
    outcome = run("spacetimescan", INPUT=panel(), **PANEL | {"ID_FIELD": None})
    assert (outcome["N_LOCATIONS"], outcome["LLR"]) == (6, pytest.approx(LLR))


def test_expected_counts_and_controls_are_those_of_each_rows_date():
    options = PANEL | {"POPULATION_FIELD": None, "EXPECTED_FIELD": "cases"}
    assert run("spacetimescan", INPUT=panel(), **options)["LLR"] == pytest.approx(0, abs=1e-9)
    first = run("spacetimescan", "CLUSTERS", INPUT=panel(), MODEL=1, **PANEL).rows("CLUSTERS")[0]
    assert (first["observed"], first["population"]) == (40, 2000)


def test_a_table_of_population_may_have_dates_in_every_scan():
    census = layer({"id": [*"ABCDEF", "C"], "year": [2020] * 6 + [2022], "people": [1000] * 6 + [3000]})
    options = PANEL | {"POPULATION_FIELD": None, "POPULATION_TABLE": census, "POPULATION_DATE_FIELD": "year"}
    options |= {"POPULATION_ID_FIELD": "id", "POPULATION_COUNT_FIELD": "people"}
    runs = ("spatialscan", None, 2000), ("spatialscan", "date", 3000), ("spacetimescan", "date", 3000)
    for algorithm, date, people in runs:
        outcome = run(algorithm, INPUT=panel(), **options | {"DATE_FIELD": date})
        expected = {row["id"]: row["loc_exp"] for row in outcome.rows()}
        assert expected["C"] == pytest.approx(372 * people / (5000 + people))
        assert not outcome.warned("several rows")


def test_cases_on_a_day_with_nobody_at_risk_are_named_or_skipped():
    rows = panel(people=[0] + [1000] * 167)
    assert "(A)" in refusal("spacetimescan", INPUT=rows, **PANEL)
    assert run("spacetimescan", INPUT=rows, MISSING_VALUES=1, **PANEL)["TOTAL_CASES"] == 370


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"POPULATION_FIELD": None}, "permutation"),
        ({"MODEL": 2}, "cannot be scanned in space and time"),
        ({"TIME_UNIT": 3}, "TIME_UNIT"),
        ({"END_DATE": "yesterday"}, "END_DATE"),
        ({"DATE_FIELD": "id"}, "cannot be read as dates"),
        ({"MODEL": 1, "TIME_ADJUSTMENT": 1}, "TIME_ADJUSTMENT"),
    ],
)
def test_a_mistaken_setting_is_explained(changes, words):
    assert words in refusal("spacetimescan", INPUT=panel(), **PANEL | changes)


COUNTIES = {"ID_FIELD": "name", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74", "SIMULATIONS": 19}


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [
        ("spacetimescan", PANEL),
        ("spacetimescan", PANEL | {"MODEL": 4, "PROSPECTIVE": True, "TIME_ADJUSTMENT": 2}),
        ("spatialscan", COUNTIES | {"MAX_RADIUS": 60_000}),
        ("spatialscan", COUNTIES | {"MODEL": 1, "DIRECTION": 1}),
        ("spatialscan", COUNTIES | {"MODEL": 3, "VALUE_FIELD": "nwbir74"}),
    ],
)
def test_exported_files_are_imported_to_the_same_cluster(algorithm, options, tmp_path):
    options = options | {"INPUT": panel() if algorithm == "spacetimescan" else data_file("nc_sids.gpkg")}
    exported = run("exportsatscan", FOLDER=tmp_path / "new", **options)
    assert Path(exported["PARAMETER_FILE"]).parent == Path(exported["FOLDER"]) == tmp_path / "new"
    imported = run("importsatscan", "CLUSTERS", PARAMETER_FILE=exported["PARAMETER_FILE"], XY_CRS="EPSG:32119")
    ours, again = (each.rows("CLUSTERS")[0] for each in (run(algorithm, "CLUSTERS", **options), imported))
    fields = ["llr", "n_locs", "observed", "expected"]
    assert [again[name] for name in fields] == pytest.approx([ours[name] for name in fields])
    assert imported.layer().crs().authid() == "EPSG:32119"
    assert len(set(imported.column("id"))) == exported["N_LOCATIONS"]


def test_what_satscan_cannot_run_is_not_exported(tmp_path):
    assert "0, 0.5 or 1" in refusal("exportsatscan", INPUT=panel(), WINDOW=1, PENALTY=2, FOLDER=tmp_path, **PANEL)
    assert list(tmp_path.iterdir()) == []


def test_the_daily_model_raises_an_alert_only_once_the_outbreak_has_begun():
    options = {"INPUT": case_list(), "DATE_FIELD": "date", "SIMULATIONS": 99, "MIN_RECURRENCE": 100}
    alerts = run("dailysurveillance", "alerts", **options).rows("alerts")
    assert [(row["observed"], row["start_date"], row["recurrence"]) for row in alerts] == [(40, DAYS[26], 100)]
    assert run("dailysurveillance", "alerts", END_DATE="2024-03-25", **options).rows("alerts") == []


def test_the_daily_model_has_its_own_defaults_when_a_script_leaves_them_out():
    inputs = run("dailysurveillance", INPUT=case_list(), DATE_FIELD="date", SIMULATIONS=0)["CHILD_INPUTS"]["scan"]
    names = ["MAX_DURATION_UNITS", "STUDY_UNITS", "TIME_ADJUSTMENT", "ALPHA"]
    assert [inputs[name] for name in names] == [14, 365, 2, 1 / 365]


def test_an_empty_end_of_the_study_period_is_pointed_out():
    outcome = run("spacetimescan", INPUT=panel(), PROSPECTIVE=True, END_DATE="2024-03-30", **PANEL)
    assert outcome.warned("no cases anywhere", "2024-03-28", "END_DATE")


@pytest.mark.parametrize("model", [0, 4])
def test_the_warning_of_batches_leads_to_the_null_that_allows_for_them(model):
    lumps = panel(cases=6 * np.random.default_rng(1).poisson(0.5, 168))
    options = PANEL | {"INPUT": lumps, "MODEL": model, "MAX_DURATION_UNITS": 3}
    plain, allowing = (run("spacetimescan", "REPORT", OVERDISPERSION=each, **options) for each in (0, 2))
    assert (plain["P_VALUE"], plain.warned("batches", "OVERDISPERSION")) == (0.05, True)
    assert (allowing["P_VALUE"] > 0.1, allowing.warned("batches")) == (True, False)


@pytest.mark.parametrize(
    ("cases", "adjustment"),
    [
        (np.tile(np.round(20 * 1.1 ** np.arange(28)), 6), {"TREND": 1}),
        (np.tile(np.round(20 * 1.01 ** np.arange(28)), 6), {"TREND_PERCENT": 100 * (1.01**365.25 - 1)}),
        (np.tile(np.arange(28) % 5 * 9, 6), {"TIME_ADJUSTMENT": 3}),
        (np.repeat([5, 5, 50, 5, 5, 5], 28), {"SPATIAL_ADJUSTMENT": True}),
    ],
)
def test_an_adjustment_removes_the_cluster_that_it_explains(cases, adjustment):
    plain, adjusted = (run("spacetimescan", INPUT=panel(cases=cases), **PANEL, **each) for each in ({}, adjustment))
    assert (plain["LLR"] > 1.5, adjusted["LLR"] < 0.1) == (True, True)


def test_adjustments_that_a_model_lacks_are_refused_by_name():
    assert "TREND" in refusal("spacetimescan", INPUT=panel(), MODEL=1, TREND=1, **PANEL)
    assert "OVERDISPERSION" in refusal("spacetimescan", INPUT=panel(), MODEL=4, OVERDISPERSION=1, **PANEL)


def test_the_daily_model_can_allow_for_duplicates():
    generator = np.random.default_rng(2)
    place, day = np.tile(generator.integers((60, 28), size=(150, 2)), (4, 1)).T
    cases = layer({"date": [str(DAYS[each]) for each in day]}, [(5e5 + 100 * each**1.1, 4e6) for each in place])
    options = {"INPUT": cases, "DATE_FIELD": "date", "SIMULATIONS": 99, "MIN_RECURRENCE": 50, "TIME_ADJUSTMENT": 0}
    plain, allowing = (run("dailysurveillance", "report", OVERDISPERSION=each, **options) for each in (None, 2))
    assert (len(plain.rows("alerts")) > 0, plain.warned("batches"), allowing.rows("alerts")) == (True, True, [])
    assert "moved whole batches" in Path(allowing["report"]).read_text(encoding="utf-8")


def test_an_import_leads_to_its_own_setting_for_overdispersion(tmp_path):
    counts = np.repeat([1, 9, 2, 7, 1, 8], 28)
    options = {key: PANEL[key] for key in ("ID_FIELD", "CASES_FIELD", "POPULATION_FIELD")}
    file = run("exportsatscan", INPUT=panel(cases=counts), MAX_POPULATION=20, FOLDER=tmp_path, **options)[
        "PARAMETER_FILE"
    ]
    plain, allowing = (run("importsatscan", PARAMETER_FILE=file, ALPHA=1e-4, OVERDISPERSION=each) for each in (0, 1))
    assert (plain["P_VALUE"], plain.warned("OVERDISPERSION"), allowing["P_VALUE"] > 0.1) == (0.001, True, True)
    assert "OVERDISPERSION" in refusal("importsatscan", PARAMETER_FILE=file, OVERDISPERSION=2)
