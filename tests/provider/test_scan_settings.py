"""The spatial scan's further models and settings, through Processing. Known values are SaTScan 10.3.2's."""

import numpy as np
import pytest

from hotspotstats.algorithms.scan import Network, circular_scan
from support.processing import layer, refusal, run
from support.scans import CENSORED, EARLY, HOMES, LATE, LENGTHS, LINKS, MODELS, TABLE, TIMES, XY

NAMES = np.array([f"county {number}" for number in range(100)])


def counties(columns, places=range(100)):
    places = np.array(places)
    columns = {"id": NAMES[places], **columns}
    cells = {name: np.asarray(values).tolist() for name, values in columns.items()}
    return {"INPUT": layer(cells, XY[places].tolist()), "ID_FIELD": "id", "SIMULATIONS": 99}


def births():
    return counties({"cases": EARLY[0], "pop": EARLY[1]}) | {"CASES_FIELD": "cases", "POPULATION_FIELD": "pop"}


def stages(names, model):
    place, stage = np.nonzero(TABLE)
    data = counties({"stage": np.array(names)[stage], "cases": TABLE[place, stage]}, place)
    return data | {"MODEL": model, "CATEGORY_FIELD": "stage", "CASES_FIELD": "cases"}


def two_sets(first=EARLY, second=LATE, keep=slice(None)):
    cases, people = np.hstack([first, second])[:, keep]
    columns = {"set": np.repeat(["first", "second"], 100)[keep], "cases": cases, "pop": people}
    data = counties(columns, np.tile(np.arange(100), 2)[keep])
    return data | {"CASES_FIELD": "cases", "POPULATION_FIELD": "pop", "DATASET_FIELD": "set"}


def roads(ends=NAMES[LINKS], cost=True):
    table = layer({"a": ends[:, 0].tolist(), "b": ends[:, 1].tolist(), "km": LENGTHS.tolist()}, name="roads")
    return {"LINKS": table, "LINKS_FROM_FIELD": "a", "LINKS_TO_FIELD": "b", "LINKS_COST_FIELD": "km" if cost else None}


@pytest.mark.parametrize(
    ("settings", "known", "words"),
    [
        ({"OVERLAP": 2}, [13.869, 11.5771, 9.4376], "No reported cluster has its centre in another"),
        ({"MIN_RISK": 2}, [13.4457, 11.5771, 10.8751], "relative risk of at least 2"),
        ({"DIRECTION": 1, "MAX_LOW_RISK": 0.5}, [20.9855, 4.5068], "relative risk of at most 0.5"),
        ({"MAX_REPORTED_RADIUS": 40_000}, [11.8635, 11.5771, 5.8085], "radius of up to 40,000"),
        ({"ITERATIVE": True}, [13.869, 14.2437, 6.4006], "taken out of the data"),
        ({"GINI": True}, [13.869, 11.5771], "50% of the population gave"),
    ],
)
def test_a_setting_gives_satscans_clusters_and_the_methods_paragraph_says_so(settings, known, words):
    result = run("spatialscan", "CLUSTERS", "REPORT", **births(), **settings)
    assert result.column("llr", "CLUSTERS")[: len(known)] == pytest.approx(known, abs=1e-4)
    assert words in result.report


def test_the_report_of_a_very_large_cluster_offers_gini_clusters():
    assert "Gini clusters" in run("spatialscan", "REPORT", **births()).report
    assert "Gini" not in run("spatialscan", "REPORT", **births(), MAX_POPULATION=10).report.split("Methods")[0]


def test_ordered_categories_are_sorted_by_their_numbers_and_not_as_text():
    result = run("spatialscan", "REPORT", **stages(["2 mild", "9 bad", "10 worst"], 4))
    assert result["LLR"] == pytest.approx(7.9114, abs=1e-4)
    assert result.noted("2 mild, 9 bad, 10 worst")
    assert "ordinal model" in result.report


def test_categories_whose_order_is_unclear_are_refused_by_the_ordinal_model():
    assert "order of the categories" in refusal("spatialscan", **stages(["low", "medium", "high"], 4))


def test_a_multinomial_cluster_names_its_category_and_lists_all():
    result = run("spatialscan", "OUTPUT", "CLUSTERS", "PARTS", "REPORT", **stages(["A", "B", "C"], 5))
    assert result["LLR"] == pytest.approx(12.9623, abs=1e-4)
    assert result.column("category", "CLUSTERS")[0] == "A"
    assert result.column("observed", "PARTS")[:3] == [194, 76, 92]
    assert "unusual mix" in result.report


def test_survival_times_give_satscans_cluster():
    data = counties({"days": TIMES, "lost": CENSORED}, HOMES)
    result = run("spatialscan", "REPORT", **data, MODEL=6, VALUE_FIELD="days", CENSORED_FIELD="lost")
    assert result["LLR"] == pytest.approx(2.5207, abs=1e-4)
    assert "short survival" in result.report


def test_the_methods_paragraph_says_what_a_limit_on_the_risk_of_survival_times_applied_to():
    data = counties({"days": TIMES, "lost": CENSORED}, HOMES) | {"VALUE_FIELD": "days", "CENSORED_FIELD": "lost"}
    result = run("spatialscan", "REPORT", **data, MODEL=6, MIN_RISK=1.7)
    assert result["LLR"] == pytest.approx(1.8431, abs=1e-4)
    assert "applied to observed divided by expected" in result.report


def test_a_survival_time_of_zero_is_refused_by_its_field_and_row():
    message = refusal("spatialscan", **counties({"days": range(100)}), MODEL=6, VALUE_FIELD="days")
    assert '"days"' in message
    assert "county 0" in message


@pytest.mark.parametrize(("purpose", "fourth"), [(0, 6.2384), (1, 5.8293)])
def test_two_data_sets_give_satscans_clusters(purpose, fourth):
    result = run("spatialscan", "CLUSTERS", "REPORT", **two_sets(), DATASET_PURPOSE=purpose)
    assert result.column("llr", "CLUSTERS")[:4] == pytest.approx([17.9001, 16.3138, 11.5881, fourth], abs=1e-4)
    assert "scanned together" in result.report
    assert not result.warned("added up")


def test_a_disease_without_a_row_in_a_county_has_no_cases_among_its_people():
    same = (LATE[0], EARLY[1])
    whole = run("spatialscan", "CLUSTERS", **two_sets(second=same))
    sparse = run("spatialscan", "CLUSTERS", **two_sets(second=same, keep=np.r_[np.ones(100), LATE[0]] > 0))
    assert sparse.column("llr", "CLUSTERS") == pytest.approx(whole.column("llr", "CLUSTERS"))
    first = whole.rows("CLUSTERS")[0]
    assert first["population"] == EARLY[1][np.isin(NAMES, first["members"].split(", "))].sum()


def test_a_table_of_population_with_the_same_field_gives_each_data_set_its_own():
    columns = {"id": [*NAMES.tolist()] * 2, "set": ["first"] * 100 + ["Second"] * 100}
    census = layer(columns | {"people": np.r_[EARLY[1], LATE[1]].tolist()}, name="census")
    separate = {"POPULATION_TABLE": census, "POPULATION_ID_FIELD": "id", "POPULATION_COUNT_FIELD": "people"}
    assert run("spatialscan", **two_sets() | {"POPULATION_FIELD": None} | separate)["LLR"] == pytest.approx(
        17.9001, 1e-5
    )


def test_an_error_in_one_data_set_names_it():
    assert '"second"' in refusal("spatialscan", **two_sets(second=(0 * LATE[0], LATE[1])))


@pytest.mark.parametrize("cost", [True, False])
def test_links_are_matched_by_id_and_have_their_costs_or_straight_lengths(cost):
    known = circular_scan(XY, MODELS["poisson"], network=Network(LINKS, LENGTHS if cost else None), simulations=0)
    result = run("spatialscan", "CLUSTERS", "REPORT", **births(), **roads(cost=cost))
    assert result["LLR"] == pytest.approx(known.llr)
    assert result.column("radius", "CLUSTERS")[0] == pytest.approx(known.clusters[0].window.radius)
    assert "along a network" in result.report


def test_an_unknown_end_is_a_junction_only_if_links_have_costs():
    ends = np.where(LINKS == 7, "bridge", NAMES[LINKS])
    result = run("spatialscan", **births(), **roads(ends))
    assert result.warned("bridge", "junctions")
    assert result.warned("LINKS", "county 7")
    assert "LINKS_COST_FIELD" in refusal("spatialscan", **births(), **roads(ends, cost=False))


@pytest.mark.parametrize(
    ("settings", "named"),
    [
        (lambda: births() | roads() | {"WINDOW": 1}, "WINDOW"),
        (lambda: births() | roads() | {"ID_FIELD": None}, "ID_FIELD"),
        (lambda: births() | {"GINI": True, "ITERATIVE": True}, "ITERATIVE"),
        (lambda: births() | {"ITERATIVE": True, "SUPPRESS_BELOW": 5}, "SUPPRESS_BELOW"),
        (lambda: two_sets() | {"SUPPRESS_BELOW": 5}, "SUPPRESS_BELOW"),
        (lambda: stages([1, 2, 3], 4) | {"MIN_RISK": 2}, "MIN_RISK"),
        (lambda: stages([1, 2, 3], 4) | {"CATEGORY_FIELD": None}, "CATEGORY_FIELD"),
    ],
)
def test_what_does_not_combine_is_refused_by_name(settings, named):
    assert named in refusal("spatialscan", **settings())
