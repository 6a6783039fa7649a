"""SaTScan's further settings in the space-time scan, and on their way through its files."""

import os
from pathlib import Path

import numpy as np
import pytest

from benchmarks.satscan import run_parameter_file
from support.processing import layer, refusal, run
from support.scans import CENSORED, HOMES, TIMES

from .test_scan_settings import births, counties, roads, stages, two_sets
from .test_spacetime import DAYS, PANEL, POINTS, panel


def survival():
    data = counties({"time": TIMES, "censored": CENSORED}, HOMES)
    return data | {"MODEL": 6, "VALUE_FIELD": "time", "CENSORED_FIELD": "censored"}


def two_diseases(model=0):
    """Fever breaks out in place C on the last two days. The rash is a little low there."""
    kind, place, day = np.indices((2, 6, 28)).reshape(3, -1)
    columns = {
        "disease": np.array(["fever", "rash"])[kind],
        "id": ["ABCDEF"[each] for each in place],
        "date": [str(DAYS[each]) for each in day],
        "cases": np.where((place == 2) & (day >= 26), np.array([20, 1])[kind], 2),
        "people": [1000] * len(place),
    }
    cases = layer(columns, [POINTS[each] for each in place])
    return PANEL | {"INPUT": cases, "DATASET_FIELD": "disease", "MODEL": model, "PROSPECTIVE": True}


def river():
    """It joins C to F alone, where cases rise too."""
    place, day = np.indices((6, 28)).reshape(2, -1)
    cases = panel(cases=np.where((place % 3 == 2) & (day >= 26), 20, 2))
    links = {"LINKS": layer({"a": list("CABD"), "b": list("FBDE")}), "LINKS_FROM_FIELD": "a", "LINKS_TO_FIELD": "b"}
    return PANEL | links | {"INPUT": cases, "PROSPECTIVE": True}


@pytest.mark.parametrize("model", [0, 1, 4])
def test_a_cluster_in_one_of_two_diseases_is_that_diseases_own(model):
    both = run("spacetimescan", "CLUSTERS", "PARTS", "REPORT", **two_diseases(model))
    alone = run("spacetimescan", **two_diseases(model) | {"INPUT": panel(), "DATASET_FIELD": None})
    assert both["LLR"] == pytest.approx(alone["LLR"])
    assert [(row["part"], row["observed"]) for row in both.rows("PARTS")[:2]] == [("fever", 40), ("rash", 2)]
    assert 'counting only "fever"' in both.report
    assert run("spacetimescan", DATASET_PURPOSE=1, **two_diseases(model))["LLR"] < both["LLR"] - 0.1


def test_an_outbreak_follows_the_links():
    first = run("spacetimescan", "CLUSTERS", **river()).rows("CLUSTERS")[0]
    assert (first["members"], first["observed"]) == ("C, F", 80)
    assert "LINKS" in refusal("spacetimescan", WINDOW=1, **river())


def test_limits_on_risk_and_on_the_reported_radius_apply_in_time():
    options = PANEL | {"INPUT": panel(cases=np.where(np.isin(np.arange(168), [27, 55]), 20, 2))}
    assert run("spacetimescan", "CLUSTERS", **options).column("n_locs", "CLUSTERS")[0] == 2
    small = run("spacetimescan", "CLUSTERS", MAX_REPORTED_RADIUS=10, **options)
    assert set(small.column("n_locs", "CLUSTERS")) == {1}
    assert run("spacetimescan", MIN_RISK=20, **options)["N_SIGNIFICANT"] == 0


KINDS = {
    "ordinal": lambda: stages(["2 mild", "9 bad", "10 worst"], 4),
    "multinomial": lambda: stages(["type A", "B", "C"], 5),
    "exponential": survival,
    "two data sets": lambda: two_sets() | {"DATASET_PURPOSE": 1},
    "gini": lambda: births() | {"GINI": True},
    "iterative": lambda: births() | {"ITERATIVE": True},
    "limits": lambda: births() | {"MIN_RISK": 2, "MAX_REPORTED_RADIUS": 40_000},
    "two diseases in time": lambda: two_diseases() | {"TIME_ADJUSTMENT": 3},
    "a river in time": lambda: river() | {"TREND": 1},
}


@pytest.mark.parametrize("kind", KINDS)
def test_an_export_gives_the_toolboxs_cluster_when_imported_and_in_satscan(kind, tmp_path):
    settings = KINDS[kind]()
    in_time = "DATE_FIELD" in settings
    ours = run("spacetimescan" if in_time else "spatialscan", **settings)
    if not in_time and "MODEL" in settings:  # the export's list has the permutation model too
        settings["MODEL"] += 1
    file = run("exportsatscan", FOLDER=tmp_path, **settings)["PARAMETER_FILE"]
    again = run("importsatscan", "CLUSTERS", "PARTS", "OUTLINES", "REPORT", PARAMETER_FILE=file)
    assert (again["LLR"], again["N_SIGNIFICANT"] > 0) == (pytest.approx(ours["LLR"]), ours["N_SIGNIFICANT"] > 0)
    if program := os.environ.get("SATSCAN"):
        assert f"{ours['LLR']:.6f}" in run_parameter_file(program, Path(file)).report


def test_an_export_warns_that_satscan_may_take_other_routes(tmp_path):
    assert run("exportsatscan", FOLDER=tmp_path, **births(), **roads()).warned("loops")


def test_an_export_that_satscan_would_refuse_names_both_settings(tmp_path):
    message = refusal("exportsatscan", FOLDER=tmp_path, GINI=True, **two_sets())
    assert ("GINI" in message, "DATASET_PURPOSE" in message, list(tmp_path.iterdir())) == (True, True, [])
