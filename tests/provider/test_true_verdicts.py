"""A verdict says no more than was tested."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
)
from qgis.PyQt.QtCore import QSize

from support import data_file
from support.processing import layer, run

NAMES = [f"Place {letter}" for letter in "ABCDEFGHIJKLMNOPQRST"]
PEOPLE = np.random.default_rng(8).integers(20_000, 90_000, 20)
XY = [(1000 + 100 * x**1.1, 1000) for x in range(20)]


def verdict(algorithm, **parameters):
    result = run(algorithm, "REPORT", **{"ID_FIELD": "name", "CASES_FIELD": "cases", "SIMULATIONS": 99} | parameters)
    return result.html.partition('class="verdict">')[2].partition("<")[0]


def in_space(risks, algorithm="spatialscan", rate=0.002, **more):
    cases = np.rint(PEOPLE * rate * np.array([risks.get(n, 1) for n in range(20)]))
    table = layer({"name": NAMES, "cases": cases, "people": PEOPLE}, XY)
    return verdict(algorithm, INPUT=table, POPULATION_FIELD="people", **more)


def in_time(risk, **more):
    cells = [(n, day) for n in range(20) for day in range(1, 21)]
    table = {
        "name": [NAMES[n] for n, _ in cells],
        "date": [f"2021-02-{day:02}" for _, day in cells],
        "cases": [round(PEOPLE[n] * 2e-4 * risk(n, day)) for n, day in cells],
    }
    places = {"LOCATIONS": layer({"name": NAMES, "people": PEOPLE}, XY), "LOCATIONS_ID_FIELD": "name"}
    places["LOCATIONS_POPULATION_FIELD"] = "people"
    return verdict("spacetimescan", INPUT=layer(table), DATE_FIELD="date", TIME_UNIT=0, **places, **more)


@pytest.mark.parametrize("algorithm", ["spatialscan", "ulsscan", "averagedscan"])
@pytest.mark.parametrize("few", [{"SIMULATIONS": 9}, {"ALPHA": 0.001}])
def test_too_few_simulations_do_not_clear_a_plain_hotspot(algorithm, few):
    assert in_space({4: 3, 5: 3}, algorithm, **few).startswith("There were too few simulations to test")


def test_too_few_simulations_do_not_call_off_an_alert():
    text = in_time(lambda n, day: 5 if n == 4 and day > 17 else 1, PROSPECTIVE=True, SIMULATIONS=9)
    assert text.startswith("There were too few simulations to test")


@pytest.mark.parametrize("limit", [{"MIN_RISK": 5}, {"MIN_CASES": 10**6}, {"MAX_POPULATION": 0.01}])
def test_a_hotspot_that_the_limits_exclude_is_not_denied(limit):
    assert "Within the limits that were set, no group" in in_space({4: 2, 5: 2}, **limit)


def test_a_search_for_low_clusters_does_not_deny_high_ones():
    assert "high ones were not looked for" in in_space({4: 1.3}, DIRECTION=1)


def test_high_and_low_clusters_are_counted_apart():
    assert "1 with high values and 2 with low" in in_space({2: 0.1, 9: 3, 17: 0.1}, DIRECTION=2, MAX_POPULATION=9)


def test_a_ratio_of_huge_counts_is_not_rounded_to_one():
    assert "relative risk 1.0030" in in_space({4: 1.003}, rate=1000)


def test_a_rise_on_the_whole_map_is_not_told_as_a_local_one():
    assert "may not be a local one" in in_time(lambda n, day: 2 if day > 16 else 1)
    assert "may not be a local one" not in in_time(lambda n, day: 4 if n == 4 and day > 16 else 1)


def test_a_verdict_says_that_it_passes_over_hidden_places():
    assert in_space({2: 0.02, 9: 3, 17: 0.5}, SUPPRESS_BELOW=5).endswith("are hidden are not included.")


@pytest.mark.parametrize("crs", ["EPSG:4267", "PROJ:+proj=aeqd +lat_0=35 +lon_0=-79 +datum=WGS84"])
def test_a_large_cluster_has_its_number_inside_and_a_small_one_beside_it(crs):
    counties = {"INPUT": data_file("nc_sids.gpkg"), "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
    outlines = run("spatialscan", "OUTLINES", SIMULATIONS=99, **counties).layer("OUTLINES")
    view = QgsMapSettings()
    view.setLayers([outlines])
    view.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
    view.setOutputSize(QSize(800, 500))
    view.setExtent(view.fullExtent())
    view.setExpressionContext(QgsExpressionContext([QgsExpressionContextUtils.mapSettingsScope(view)]))
    job = QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    centres = {each.labelText: each.labelRect.center() for each in results.allLabels()}
    shapes = {str(each["cluster"]): each.geometry() for each in outlines.getFeatures()}
    inside = [shapes[number].contains(view.mapToLayerCoordinates(outlines, centres[number])) for number in "12"]
    assert inside == [True, False]


@pytest.mark.parametrize("algorithm", ["getisord", "localmoran"])
def test_too_few_permutations_do_not_clear_a_plain_hot_spot(algorithm):
    text = in_space(dict.fromkeys(range(5), 4), algorithm, VALUE_FIELD="cases", SIMULATIONS=19)
    assert "too few permutations" in text and "No " not in text
