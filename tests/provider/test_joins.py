"""Cases, population and boundaries in separate layers."""

import numpy as np
import pytest
from qgis.core import QgsProject, QgsVectorLayerJoinInfo

from hotspotstats.ui.results import Column
from support.processing import layer, refusal, run

X, Y = 500_000, 4_500_000
IDS = ["A", "B", "C", "D"]


def districts(**columns):
    squares = [
        f"POLYGON (({x} {Y}, {x + 10} {Y}, {x + 10} {Y + 10}, {x} {Y + 10}, {x} {Y}))" for x in range(X, X + 40, 10)
    ]
    return layer({"id": IDS, "people": [100, 100, 200, 400], **columns}, squares, name="districts")


def scan(*outputs, call=run, **parameters):
    joined = {"LOCATIONS": districts(), "LOCATIONS_ID_FIELD": "id", "SIMULATIONS": 0}
    return call("spatialscan", *outputs, **joined | parameters)


def incidents(offsets):
    return layer({"n": range(len(offsets))}, [(X + x, Y + 5) for x in offsets], name="incidents")


def test_incidents_count_once_each_in_their_polygons():
    result = scan(INPUT=incidents([1, 2, 3, 10, 15, 20, 35]), LOCATIONS_POPULATION_FIELD="people")
    assert result.column("loc_obs") == [4, 2, 0, 1]
    assert result.noted("C", "no cases")


def test_incidents_in_another_crs_are_reprojected():
    near_a = layer({"n": [1, 2]}, [(-74.99995, 40.65090)] * 2, "EPSG:4326")
    assert scan(INPUT=near_a, LOCATIONS_POPULATION_FIELD="people").column("loc_obs") == [2, 0, 0, 0]


def test_incidents_outside_stop_the_run_or_are_accounted_for():
    given = {"INPUT": incidents([1, 2, 15, 99]), "LOCATIONS_POPULATION_FIELD": "people"}
    assert "1 feature (4)" in scan(call=refusal, **given)
    result = scan("UNMATCHED", "REPORT", MISSING_VALUES=1, **given)
    assert result.rows("UNMATCHED") == [{"n": 3, "reason": "in no polygon"}]
    assert result["N_UNMATCHED"] == 1
    assert "4 rows read, 3 used" in result.report
    assert "Cases: 4 in the input, 3 used" in result.report


@pytest.mark.parametrize(("policy", "observed"), [(1, [9, None, 0, 2]), (2, [9, 0, 0, 2])])
def test_a_skipped_count_is_not_a_zero(policy, observed):
    table = layer({"code": ["a", "b", "d"], "cases": ["9", "NA", "2"]})
    result = scan(
        INPUT=table, ID_FIELD="code", CASES_FIELD="cases", LOCATIONS_POPULATION_FIELD="people", MISSING_VALUES=policy
    )
    assert result.column("loc_obs") == observed
    assert result.warned('"cases"', "(b)")


def test_a_location_with_no_row_and_no_population_is_left_out_but_stays_in_the_output():
    table = layer({"code": ["A", "B", "D"], "cases": [9, 1, 2], "people": [50, 50, 50]})
    result = scan(INPUT=table, ID_FIELD="code", CASES_FIELD="cases", POPULATION_FIELD="people")
    assert result.column("loc_exp") == [4, 4, None, 4]
    assert result.warned("(C)", "left out")


def test_adjustment_applies_each_stratums_rate():
    cases = layer({"code": list("AABBD"), "age": ["old", "young", "Old", "young", "old"], "cases": [8, 1, 2, 3, 0]})
    census = layer(
        {"area": list("AABBCD"), "AGE": ["old", "young"] * 2 + ["young", "old"], "n": [40, 100, 50, 200, 100, 10]}
    )
    tables = {"POPULATION_TABLE": census, "POPULATION_ID_FIELD": "area", "POPULATION_COUNT_FIELD": "n"}
    result = scan("REPORT", INPUT=cases, ID_FIELD="code", CASES_FIELD="cases", STRATA_FIELDS=["age"], **tables)
    # 10 cases among 100 old people, and 4 among 400 young ones.
    assert result.column("loc_exp") == pytest.approx([5, 7, 1, 1])
    assert "10,000" in result.report.partition("Adjustment")[2]


def test_cases_in_a_stratum_without_people_are_named():
    cases = layer({"code": list("AAB"), "sex": list("FMF"), "cases": [3, 1, 2], "people": [10, 0, 10]})
    message = scan(
        call=refusal,
        INPUT=cases,
        ID_FIELD="code",
        CASES_FIELD="cases",
        POPULATION_FIELD="people",
        STRATA_FIELDS=["sex"],
    )
    assert all(word in message for word in ('"people"', "(A)", "concerned: M"))


def test_a_list_of_cases_counts_its_repeated_population_once():
    cases = layer({"code": list("AAAB"), "people": [100, 100, 100, 300]})
    assert scan(INPUT=cases, ID_FIELD="code", POPULATION_FIELD="people").column("loc_exp")[:2] == [1, 3]


def test_locations_with_the_same_id_are_refused():
    twins = districts(id=["A", "B", "B", "D"])
    message = scan(
        call=refusal,
        INPUT=layer({"code": ["A"]}),
        ID_FIELD="code",
        LOCATIONS=twins,
        LOCATIONS_POPULATION_FIELD="people",
    )
    assert "(B)" in message


def test_namesakes_at_different_places_stay_apart():
    result = run(
        "spatialscan",
        INPUT=districts(id=list("ABBD"), c=[9, 1, 1, 1]),
        ID_FIELD="id",
        CASES_FIELD="c",
        POPULATION_FIELD="people",
    )
    assert result["N_LOCATIONS"] == 4
    assert result.warned("(B)", "separate locations")


def test_joined_and_virtual_fields_are_read_and_kept():
    shapes, table = districts(), layer({"code": IDS, "cases": [9, 1, 2, 4]}, name="t")
    QgsProject.instance().addMapLayers([shapes, table])
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(table)
    join.setJoinFieldName("code")
    join.setTargetFieldName("id")
    shapes.addJoin(join)
    shapes.addExpressionField("people * 2", Column("doubled", float, "", "").definition())
    result = run("spatialscan", INPUT=shapes, CASES_FIELD="t_cases", POPULATION_FIELD="doubled", SIMULATIONS=0)
    QgsProject.instance().clear()
    assert result.column("loc_obs") == result.column("t_cases") == [9, 1, 2, 4]
    assert np.array(result.column("doubled")) / 100 == pytest.approx(result.column("loc_exp"))


def test_ids_that_number_the_incidents_instead_of_naming_their_polygons_are_doubted():
    def doubted(codes):
        points = layer({"code": codes}, [(X + x, Y + 5) for x in (35, 36, 37)])
        return scan(INPUT=points, ID_FIELD="code", LOCATIONS_POPULATION_FIELD="people").warned("clear", "ID_FIELD")

    assert doubted(["A", "B", "C"])
    assert not doubted(["D", "D", "C"])


def test_more_poisson_cases_than_people_are_named():
    table = layer({"code": IDS, "cases": [1, 101, 3, 4]})
    result = scan(INPUT=table, ID_FIELD="code", CASES_FIELD="cases", LOCATIONS_POPULATION_FIELD="people")
    assert result.warned("more cases than people", "(B)")


def test_a_polygon_whose_ring_is_left_open_holds_its_incidents():
    rings = [f"POLYGON (({x} {Y}, {x + 10} {Y}, {x + 10} {Y + 10}, {x} {Y + 10}))" for x in (X, X + 10)]
    areas = layer({"id": IDS[:2], "people": [5, 5]}, rings)
    result = scan(INPUT=incidents([1, 2, 15]), LOCATIONS=areas, LOCATIONS_POPULATION_FIELD="people")
    assert result.column("loc_obs") == [2, 1]
