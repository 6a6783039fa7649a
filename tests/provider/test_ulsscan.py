import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY
from shapely import Polygon, box

from hotspotstats.ui import colours
from hotspotstats.ui.reports.scans import zone_tree
from support import data_file
from support.processing import fills, layer, refusal, run

NC = {"INPUT": data_file("nc_sids.gpkg"), "ID_FIELD": "name", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
COUNTS = {"ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "pop", "SIMULATIONS": 19}
RIVER = [0, 1, 7, 13, 14, 15, 21, 27, 28]
CORNERS = np.array([(500_000 + 100 * x, 4_000_000 + 100 * y) for y in range(6) for x in range(6)])
SQUARES = [box(x, y, x + 100, y + 100).wkt for x, y in CORNERS]


def river(geometries=SQUARES, crs="EPSG:32618"):
    cases = [(60 if cell in RIVER else 10) + cell % 3 for cell in range(36)]
    return layer({"id": range(36), "cases": cases, "pop": [1000] * 36}, geometries, crs)


def four_cells(shapes, crs="EPSG:32618"):
    return layer({"id": list("abcd"), "cases": [31, 28, 3, 4], "pop": [1000] * 4}, [each.wkt for each in shapes], crs)


def first_cluster(outcome):
    return [row["id"] for row in outcome.rows() if row["cluster"] == 1]


@pytest.fixture(scope="module")
def unrestricted():
    return run("ulsscan", "CLUSTERS", "TREE", "REPORT", SCREEN_ALPHA=1, SIMULATIONS=99, **NC)


def test_the_tree_table_leads_from_every_zone_to_the_whole_map(unrestricted):
    zones = {row["node"]: row for row in unrestricted.rows("TREE")}
    (root,) = (zone for zone in zones.values() if zone["parent"] is None)
    assert (len(zones), root["n_locs"], root["observed"], root["llr"]) == (unrestricted["N_ZONES"], 100, 667, None)
    assert all(zones[zone["parent"]]["level"] < zone["level"] for zone in zones.values() if zone is not root)
    best = max(zones.values(), key=lambda zone: zone["llr"] or 0)
    assert (best["cluster"], best["n_locs"], best["llr"]) == (1, 39, pytest.approx(41.11177199))


def test_a_clusters_level_is_its_lowest_rate(unrestricted):
    lowest = min(row["sid74"] / row["bir74"] for row in unrestricted.rows() if row["cluster"] == 1)
    assert unrestricted.rows("CLUSTERS")[0]["level"] == pytest.approx(lowest)


def test_a_sprawling_zone_is_warned_of_and_the_report_has_the_tree(unrestricted):
    assert unrestricted.warned("sprawls", "39 locations", "SCREEN_ALPHA")
    assert "The tree of zones" in unrestricted.report
    assert "Read downwards" in unrestricted.report
    assert "membership" not in unrestricted.layer().fields().names()


def test_no_lines_cross_in_the_picture_of_the_tree():
    from hotspotstats.algorithms.scan import Normal, uls_scan

    generator = np.random.default_rng(1)
    tree = uls_scan(generator.random((80, 2)), Normal(generator.random(80)), screen_alpha=1, simulations=0).tree
    x = zone_tree._positions(tree, np.ones(len(tree), dtype=bool))
    members = [tree.members(zone) for zone in range(len(tree))]
    for zone in range(len(tree)):
        own = tree.descendants(zone)
        strangers = x[[not np.isin(each, members[zone]).any() for each in members]]
        assert not ((strangers >= x[own].min()) & (strangers <= x[own].max())).any()


def test_a_large_tree_is_pruned_in_the_picture_and_the_caption_says_so(monkeypatch):
    monkeypatch.setattr(zone_tree, "MOST_PEAKS", 4)
    assert "most notable of" in run("ulsscan", "REPORT", SCREEN_ALPHA=1, SIMULATIONS=0, DIRECTION=2, **NC).report


def test_a_winding_cluster_is_dissolved_and_drawn_with_its_core():
    outcome = run("ulsscan", "CLUSTERS", "REPORT", INPUT=river(), BOOTSTRAPS=50, **COUNTS)
    outline = next(outcome.layer("CLUSTERS").getFeatures()).geometry()
    assert (first_cluster(outcome), outline.area(), len(outline.asMultiPolygon())) == (RIVER, 90_000, 1)
    drawn = fills(outcome.layer())
    assert [cell for cell in range(36) if drawn[cell] == [colours.HIGH_DARK]] == RIVER
    assert all(len(symbols) == 1 for symbols in drawn)
    assert "How sure is the outline?" in outcome.report


def test_the_core_of_a_cluster_that_could_be_chance_is_not_the_first_style():
    outcome = run("ulsscan", INPUT=river(), BOOTSTRAPS=10, **(COUNTS | {"SIMULATIONS": 0}))
    assert outcome.layer().styleManager().currentStyle() == "Clusters and their places"
    assert "Core and edge" in outcome.layer().styleManager().styles()


@pytest.mark.parametrize(("xy", "crs"), [(CORNERS, "EPSG:32618"), ((CORNERS - CORNERS[0]) / 1e5, "EPSG:4326")])
def test_points_are_triangulated_and_outlined_by_their_own_land(xy, crs):
    outcome = run("ulsscan", "CLUSTERS", INPUT=river(xy, crs), **COUNTS)
    outline = next(outcome.layer("CLUSTERS").getFeatures()).geometry()
    assert outcome.noted("Delaunay")
    assert [cell for cell in range(36) if outline.contains(QgsGeometry.fromPointXY(QgsPointXY(*xy[cell])))] == RIVER


@pytest.mark.parametrize("xy", [[(0, 0)] * 4, [(0, 0), (0, 0), (9, 9), (9, 9)], [(0, 0), (1, 0), (2, 0), (3, 0)]])
def test_points_that_span_no_area_still_have_an_outline(xy):
    points = layer({"id": list("abcd"), "cases": [31, 28, 3, 4], "pop": [1000] * 4}, xy, crs=None)
    outcome = run("ulsscan", "CLUSTERS", INPUT=points, **COUNTS)
    assert first_cluster(outcome) == ["a", "b"]
    assert next(outcome.layer("CLUSTERS").getFeatures()).geometry().area() > 0


@pytest.mark.parametrize(
    ("crs", "origin", "metre"),
    [
        ("EPSG:32618", (5e5, 4e6), 1),
        ("EPSG:2263", (1e6, 2e5), 3.2808),
        ("EPSG:4326", (10, 60), 1 / 55_597),
        ("EPSG:3857", (1e6, 8_399_738), 2),
    ],
)
def test_an_island_is_named_and_reached_by_a_tolerance_in_metres_or_by_joining(crs, origin, metre):
    (x, y), edges = origin, [(0, 90), (100, 200), (200, 300), (300, 400)]
    cells = four_cells([box(x + west * metre, y, x + east * metre, y + 100 * metre) for west, east in edges], crs)
    apart = run("ulsscan", INPUT=cells, TOLERANCE=9.5, **COUNTS)
    assert first_cluster(apart) == ["a"]
    assert apart.warned("no neighbour", "(a)", "TOLERANCE", "ISLANDS")
    for remedy in ({"TOLERANCE": 10.5}, {"ISLANDS": 1}):
        joined = run("ulsscan", INPUT=cells, **remedy, **COUNTS)
        assert (first_cluster(joined), joined.warned("no neighbour")) == (["a", "b"], False)


@pytest.mark.parametrize(("crs", "unit"), [("EPSG:4326", 1), ("EPSG:3857", 1e5)])
def test_a_slanted_t_junction_holds_in_world_coordinates(crs, unit):
    rings = [
        [(0, 50), (3, 53), (0, 53)],
        [(1, 51), (2, 51), (2, 52)],
        [(2, 51), (4, 51), (4, 50)],
        [(5, 5), (6, 5), (6, 6)],
    ]
    cells = four_cells([Polygon(np.array(ring) * unit) for ring in rings], crs)
    assert first_cluster(run("ulsscan", INPUT=cells, ADJACENCY=1, **COUNTS)) == ["a", "b"]


def test_gamma_takes_sizes_from_areas_and_reports_its_fit():
    outcome = run("ulsscan", "CLUSTERS", "REPORT", INPUT=river(), ID_FIELD="id", MODEL=2, VALUE_FIELD="cases")
    cluster = outcome.rows("CLUSTERS")[0]
    assert first_cluster(outcome) == RIVER
    assert cluster["mean_in"] == pytest.approx(np.mean([60 + cell % 3 for cell in RIVER]) / 10_000)
    assert cluster["dispersion"] > 0
    assert "The dispersion c is" in outcome.report


def test_a_zero_gamma_value_is_named_with_what_to_use_instead():
    message = refusal("ulsscan", INPUT=NC["INPUT"], ID_FIELD="name", MODEL=2, VALUE_FIELD="sid74")
    assert all(word in message for word in ("sid74", "Alleghany", "normal model"))


def test_a_spreadsheet_is_scanned_on_the_boundaries_of_a_layer_of_locations():
    sheet = layer({"id": RIVER, "cases": [50] * len(RIVER)})
    places = {"LOCATIONS": river(), "LOCATIONS_ID_FIELD": "id", "LOCATIONS_POPULATION_FIELD": "pop"}
    assert first_cluster(run("ulsscan", INPUT=sheet, ID_FIELD="id", CASES_FIELD="cases", **places)) == RIVER


def test_a_map_without_a_zone_gives_empty_outputs_and_says_why():
    flat = layer({"id": range(36), "cases": [10] * 36, "pop": [1000] * 36}, SQUARES)
    outcome = run("ulsscan", "CLUSTERS", "TREE", "REPORT", INPUT=flat, BOOTSTRAPS=5, **COUNTS)
    assert (outcome["N_ZONES"], outcome.rows("CLUSTERS"), outcome.rows("TREE")) == (0, [], [])
    assert outcome.warned("pass the screen")
