"""A scan's verdict stays true when it is read alone, and its map shows what is there."""

import re

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsGeometry, QgsPointXY, QgsRenderContext

from support import columns, data_file
from support.processing import layer, run

NC = {"INPUT": data_file("nc_sids.gpkg"), "ID_FIELD": "id", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
PENN = {
    "INPUT": data_file("penn_lung_cancer.csv"),
    "ID_FIELD": "county",
    "CASES_FIELD": "cases",
    "POPULATION_FIELD": "population",
    "STRATA_FIELDS": ["race", "gender", "age"],
    "LOCATIONS": data_file("penn_counties.gpkg"),
    "LOCATIONS_ID_FIELD": "name",
}


def verdict(outcome):
    return re.search(r'class="verdict">([^<]*)', outcome.html)[1]


def legend_entries(result):
    """The label of the legend's entry that each feature is drawn with."""
    renderer, context = result.renderer().clone(), QgsRenderContext()
    labels = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, result.fields())
    entries = []
    for feature in result.getFeatures():
        context.expressionContext().setFeature(feature)
        (key,) = renderer.legendKeysForFeature(feature, context) & labels.keys()
        entries.append(labels[key])
    renderer.stopRender(context)
    return entries


def grid(cases, people=100_000, **settings):
    side = round(len(cases) ** 0.5)
    table = {"name": [f"D{cell}" for cell in range(len(cases))], "cases": cases, "people": [people] * len(cases)}
    places = layer(table, [(1000 * (cell % side), 1000 * (cell // side)) for cell in range(len(cases))])
    fields = {"ID_FIELD": "name", "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 99}
    return run("spatialscan", "REPORT", "OUTLINES", INPUT=places, **fields | settings)


@pytest.fixture(scope="module")
def carolina():
    return run("spatialscan", "CLUSTERS", "OUTLINES", "REPORT", NAME_FIELD="name", SUBJECT="infant deaths", **NC)


def test_a_limit_that_hides_the_real_cluster_is_named_in_the_verdict():
    outcome = run("spatialscan", "REPORT", MAX_REPORTED=5, **PENN)
    assert verdict(outcome).startswith(
        "No cluster as small as 5% of the population stands out, but a larger one does: Delaware and Philadelphia "
        "(p = 0.001)."
    )
    assert outcome["P_OVERALL"] == 0.001 < outcome["P_VALUE"]
    assert 'adjusted for "race", "gender" and "age" (16 strata)' in outcome.report


def test_clusters_beyond_the_list_are_counted_and_the_dialog_lists_them_all():
    cases = [400 if cell % 2 == 0 and cell // 10 % 2 == 0 else 100 for cell in range(100)]
    cut = grid(cases, MAX_RADIUS=500)
    assert verdict(cut).startswith("25 clusters are unlikely to be chance, and the 20 strongest are listed.")
    assert (cut["N_SIGNIFICANT"], cut["N_UNLISTED"]) == (20, 5)
    assert legend_entries(cut.layer()).count("Clearly above average by itself") == 5
    algorithm = QgsApplication.processingRegistry().algorithmById("hotspotstats:spatialscan")
    whole = grid(cases, MAX_RADIUS=500, MAX_CLUSTERS=algorithm.parameterDefinition("MAX_CLUSTERS").defaultValueForGui())
    assert (whole["N_SIGNIFICANT"], whole["N_UNLISTED"]) == (25, 0)


def test_following_the_advice_on_overdispersion_gives_three_answers_and_a_map():
    cases = np.random.default_rng(3).permutation(np.linspace(2000, 6000, 25)).round()
    assert grid(cases).warned("overdispersed", "OVERDISPERSION", "Map rates")
    allowed = grid(cases, OVERDISPERSION=1)
    assert re.fullmatch(
        r"Rates differ widely between places, from 0.50 to 1.5 times the average. No group of neighbours stands out "
        rf"beyond that variation \(p = 0.\d+\). 10 places are clearly above average, led by D{cases.argmax()}.",
        verdict(allowed),
    )
    marked = [entry == "Clearly above average by itself" for entry in legend_entries(allowed.layer())]
    assert marked == (cases >= 1.1 * cases.mean()).tolist()


def test_places_that_differ_with_nothing_to_mark_are_mapped_by_their_ratios():
    outcome = grid(np.random.default_rng(3).permutation(np.linspace(95_000, 105_000, 25)).round(), OVERDISPERSION=1)
    assert outcome["N_SIGNIFICANT"] == 0
    assert outcome.layer().styleManager().currentStyle() == "Observed against expected"


def test_a_flat_map_says_that_places_do_not_clearly_differ():
    outcome = grid(np.random.default_rng(1).poisson(50, 25))
    assert verdict(outcome).startswith("No cluster stands out from chance.")
    assert re.search(r"Do places differ at all\?\s+Not clearly", outcome.report)


def test_a_member_below_average_is_not_painted_as_high(carolina):
    rows, entries = carolina.rows(), legend_entries(carolina.layer())
    below = [row["hotspot"] == 1 and row["sid74"] / row["bir74"] < 667 / 329_962 for row in rows]
    assert [entry == "In a hotspot: below the expected" for entry in entries] == below
    assert carolina.column("n_below", "OUTLINES")[:2] == [sum(below), 0]
    assert f"below average in {sum(below)} of the 43" in carolina.report


def test_places_are_called_by_name_and_listed_with_their_intervals(carolina):
    second = carolina.rows("OUTLINES")[1]
    assert (second["members"], second["names"], second["place"]) == ("37007", "Anson", "Anson")
    assert re.search(r"42 locations around [A-Z][a-z]+.* had 371 infant deaths", verdict(carolina))
    assert re.search(r"Anson\s+15\s+3.174\s+4.726\s+2.645\s+7.795\s+clearly high", carolina.report)


def test_an_outline_is_its_members_dissolved_with_the_fields_of_the_cluster(carolina):
    assert carolina.rows("OUTLINES") == carolina.rows("CLUSTERS")
    members = [county.geometry() for county in carolina.layer().getFeatures() if county["cluster"] == 1]
    outline = next(carolina.layer("OUTLINES").getFeatures()).geometry()
    assert outline.area() == pytest.approx(sum(county.area() for county in members))
    assert all(outline.contains(county.pointOnSurface()) for county in members)


@pytest.mark.parametrize("high", [[12], [11, 12, 13], [6, 7, 8, 11, 12, 13, 16, 17, 18]])
def test_the_outline_of_points_holds_its_members_and_no_others(high):
    outcome = grid([300 if cell in high else 100 for cell in range(25)], WINDOW=1)
    outline = next(outcome.layer("OUTLINES").getFeatures()).geometry()
    points = [QgsGeometry.fromPointXY(QgsPointXY(1000 * (cell % 5), 1000 * (cell // 5))) for cell in range(25)]
    assert [cell for cell, point in enumerate(points) if outline.contains(point)] == high


def test_population_summed_over_years_is_person_years_and_gives_a_yearly_rate():
    names, years = [f"D{cell}" for cell in range(9)] * 3, np.repeat([2020, 2021, 2022], 9)
    table = layer(
        {"name": names, "year": years, "cases": ([10] * 8 + [50]) * 3, "people": [1000] * 27},
        [(cell, 0) for cell in range(9)] * 3,
    )
    fields = {"ID_FIELD": "name", "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 99}
    for dates in ({}, {"DATE_FIELD": "year"}):
        outcome = run("spatialscan", "REPORT", "OUTLINES", INPUT=table, **fields, **dates)
        assert outcome.column("rate_year", "OUTLINES") == [pytest.approx(5000, rel=1e-3)]
        assert ("Person-years" in outcome.report) == (not dates)
        assert "The cases are those of 2020 to 2022." in outcome.report
        assert "for every 100,000 people in a year" in outcome.report


def test_an_outbreaks_yearly_rate_is_for_its_own_time():
    cases = [10] * 26 + [80]
    table = layer(
        {"year": np.repeat([2021, 2022, 2023], 9), "cases": cases, "people": [1000] * 27},
        [(cell, 0) for cell in range(9)] * 3,
    )
    fields = {"DATE_FIELD": "year", "TIME_UNIT": 3, "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
    outcome = run("spacetimescan", "OUTLINES", INPUT=table, SIMULATIONS=99, **fields)
    assert outcome.column("rate_year", "OUTLINES")[0] == pytest.approx(8000, rel=1e-3)


def test_the_surveillance_report_lists_the_alerts_own_cases_over_a_backdrop_without_a_warning():
    settings = {
        "INPUT": data_file("imdepi_cases.csv"),
        "DATE_FIELD": "date",
        "ID_FIELD": "id",
        "X_FIELD": "x",
        "Y_FIELD": "y",
    }
    settings |= {"END_DATE": "2006-04-14", "TIME_ADJUSTMENT": 0, "MAX_RADIUS": 50}
    frame = layer({"id": [1]}, ["POLYGON ((4000 2600, 4700 2600, 4700 3600, 4000 3600, 4000 2600))"], None, "Germany")
    outcome = run("dailysurveillance", "report", "outlines", BACKDROP=frame, **settings)
    outcome.results["REPORT"] = outcome["report"]
    assert "<h1>Surveillance report for " in outcome.html
    assert ">Germany</li>" in outcome.html
    assert not outcome.warned("outside the study period")
    listed = re.search(r"<details open>.*?</details>", outcome.html, re.DOTALL)[0]
    cases = columns("imdepi_cases.csv")
    days = {cases["date"][int(row) - 1] for row in re.findall(r"<tr><td>(\d+)</td>", listed)}
    assert listed.count("<tr>") - 1 == outcome.column("observed", "outlines")[0] == 3
    assert days <= {"2006-04-12", "2006-04-13", "2006-04-14"}


def test_members_that_share_a_name_are_not_called_by_it_twice():
    table = {"town": ["Ash"] * 3 + ["Elm"] * 6, "cases": [90] * 3 + [10] * 6, "people": [1000] * 9}
    tracts = layer(table, [(cell, 0) for cell in range(9)])
    fields = {"NAME_FIELD": "town", "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 0}
    outcome = run("spatialscan", "OUTLINES", INPUT=tracts, **fields)
    assert outcome.column("place", "OUTLINES")[0] == "3 locations around Ash"
