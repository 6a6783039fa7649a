from itertools import combinations

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import ConvexHull, Voronoi
from shapely import MultiPolygon, Polygon, affinity, box

from hotspotstats.algorithms import Cancelled, InputError, Progress, limits
from hotspotstats.algorithms.geometry.distance import Space
from hotspotstats.algorithms.weights.adjacency import Adjacency, delaunay_adjacency, polygon_adjacency
from support.polygons import geopackage

RULES = ["queen", "rook"]


def links(adjacency):
    return set(map(tuple, adjacency.pairs.tolist()))


def grid(side, gap=0.0):
    return [box(x, y, x + 1 - gap, y + 1 - gap) for y in range(side) for x in range(side)]


def by_definition(polygons, rule):
    valid = shapely.make_valid(polygons)
    meeting = [(i, j) for i, j in shapely.STRtree(valid).query(valid, "intersects").T.tolist() if i < j]
    return {(i, j) for i, j in meeting if rule == "queen" or valid[i].intersection(valid[j]).length > 0}


rectangles = st.lists(st.tuples(*[st.integers(0, 6)] * 2, *[st.integers(1, 3)] * 2), min_size=1, max_size=12).map(
    lambda rows: [box(x, y, x + width, y + height) for x, y, width, height in rows]
)


@pytest.mark.parametrize(("rule", "count"), [("queen", 245), ("rook", 231)])
def test_north_carolina_has_the_links_that_spdep_publishes(rule, count):
    assert len(polygon_adjacency(geopackage("nc_sids.gpkg")["polygons"], rule).pairs) == count


@pytest.mark.parametrize("rule", RULES)
def test_invalid_tracts_have_the_neighbours_of_their_repaired_shapes(rule):
    tracts = geopackage("ny_leukemia.gpkg")["polygons"]
    assert not shapely.is_valid(tracts).all()
    assert links(polygon_adjacency(tracts, rule)) == by_definition(tracts, rule)


@given(rectangles, st.sampled_from(RULES), st.floats(0, 90), st.sampled_from([1e-3, 1, 1e3]))
def test_t_junctions_and_overlaps_survive_turning_moving_and_scaling(shapes, rule, angle, unit):
    turned = [affinity.rotate(shape, angle, origin=(0, 0)) for shape in shapes]
    moved = shapely.transform(turned, lambda xy: (xy + 5e5) * unit)
    assert links(polygon_adjacency(moved, rule)) == by_definition(shapes, rule)


def test_two_corners_in_common_are_not_a_shared_length():
    notched = Polygon([(0, 0), (2, 0), (1, 1), (2, 2), (0, 2)])
    assert links(polygon_adjacency([notched, box(2, 0, 4, 2)], "queen")) == {(0, 1)}
    assert links(polygon_adjacency([notched, box(2, 0, 4, 2)], "rook")) == set()


@pytest.mark.parametrize("rule", RULES)
def test_a_tolerance_bridges_gaps_up_to_its_width(rule):
    assert polygon_adjacency(grid(3, gap=0.01), rule, tolerance=0.009).islands.all()
    assert links(polygon_adjacency(grid(3, gap=0.01), rule, tolerance=0.02)) == by_definition(grid(3), rule)


@pytest.mark.parametrize("rule", RULES)
def test_a_tolerance_mends_carelessly_drawn_cells(rule):
    shifts = np.random.default_rng(1).uniform(-0.005, 0.005, (25, 4, 2))
    corners = shapely.get_coordinates(grid(5)).reshape(25, 5, 2)[:, :4]
    careless = shapely.segmentize(shapely.polygons(corners + shifts), 0.01)
    assert links(polygon_adjacency(careless, rule, tolerance=0.015)) == by_definition(grid(5), rule)


def test_a_wide_tolerance_loses_no_shared_border():
    bricks = [box(0, 0, 2, 1), box(1.9, 1, 3, 2)]
    assert links(polygon_adjacency(bricks, "rook", tolerance=5)) == {(0, 1)}


@pytest.mark.parametrize("rule", RULES)
def test_every_part_and_every_hole_has_neighbours(rule):
    ring = box(0, 0, 3, 3).difference(box(1, 1, 2, 2))
    bow_tie = Polygon([(11, 0), (13, 1), (13, 0), (11, 1)])
    shapes = [MultiPolygon([ring, box(10, 0, 11, 1)]), box(1, 1, 2, 2), bow_tie, box(5, 0, 6, 1)]
    assert links(polygon_adjacency(shapes, rule)) == {(0, 1), (0, 2)}


def test_an_island_joins_the_nearest_coast_not_the_nearest_centre():
    shapes = [box(0, 0, 100, 10), box(100, 0, 101, 1), box(103, 9, 104, 10)]
    assert polygon_adjacency(shapes).islands.tolist() == [False, False, True]
    assert links(polygon_adjacency(shapes, join_islands=True)) == {(0, 1), (0, 2)}


def test_an_island_joins_all_that_are_equally_near():
    joined = polygon_adjacency(grid(3, gap=0.1), join_islands=True)
    assert links(joined) == by_definition(grid(3), "rook")


@pytest.mark.parametrize("rule", RULES)
def test_polygons_meet_across_the_date_line(rule):
    shapes = [box(179, 0, 180, 1), box(-180, 0, -179, 1), box(0, 0, 1, 1)]
    assert links(polygon_adjacency(shapes, rule, geographic=True)) == {(0, 1)}


def test_the_tolerance_is_in_metres_on_the_globe():
    shapes = [box(10, 60, 10.1, 60.1), box(10.101, 60, 10.2, 60.1)]  # 55.5 m apart
    assert [len(polygon_adjacency(shapes, tolerance=gap, geographic=True).pairs) for gap in (54, 57)] == [0, 1]


def test_rows_without_a_polygon_are_named():
    with pytest.raises(InputError) as error:
        polygon_adjacency([box(0, 0, 1, 1), None, shapely.Point(0, 0), Polygon()])
    assert error.value.rows == [1, 2, 3]


@pytest.mark.parametrize("rule", RULES)
def test_a_polygon_without_area_is_no_obstacle(rule):
    flat = Polygon([(5, 5), (6, 6), (7, 7)])
    assert polygon_adjacency([flat, *grid(2)], rule).islands.tolist() == [True] + [False] * 4
    assert polygon_adjacency([flat], rule, join_islands=True).islands.all()


def test_too_many_links_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ADJACENT_PAIRS", 100)
    with pytest.raises(InputError, match="Reduce the tolerance"):
        polygon_adjacency(grid(5), tolerance=10)
    with pytest.raises(InputError, match="on top of each other"):
        delaunay_adjacency(np.zeros((30, 2)))


def test_too_many_pairs_are_refused_before_any_is_compared(monkeypatch):
    monkeypatch.setattr(limits, "MAX_ADJACENT_PAIRS", 40_000)
    monkeypatch.setattr(shapely, "intersects", lambda *shapes: pytest.fail("the work began"))
    with pytest.raises(InputError, match="40,000 pairs"):
        polygon_adjacency([box(0, 0, 1, 1)] * 300)


def test_finding_neighbours_can_be_cancelled():
    with pytest.raises(Cancelled):
        polygon_adjacency(grid(3), progress=Progress(cancelled=lambda: True))


def test_delaunay_neighbours_share_a_voronoi_edge():
    xy = np.random.default_rng(2).random((200, 2))
    assert links(delaunay_adjacency(xy)) == links(Adjacency.of(200, Voronoi(xy).ridge_points))


@given(st.floats(0, 6.3), st.permutations(range(16)))
def test_a_grid_of_points_has_no_arbitrary_diagonals(angle, order):
    points = np.array([100 * complex(x, y) * np.exp(1j * angle) + 5e6j for y in range(4) for x in range(4)])[order]
    found = delaunay_adjacency(np.column_stack([points.real, points.imag])).take(np.argsort(order))
    assert links(found) == by_definition(grid(4), "rook")


def test_points_on_a_line_form_a_chain():
    assert links(delaunay_adjacency([(0, 0), (3, 3), (1, 1), (2, 2)])) == {(0, 2), (2, 3), (1, 3)}
    assert links(delaunay_adjacency([(0, 0), (1, 5)])) == {(0, 1)}


@pytest.mark.parametrize("offset", [0, 1e-16])
def test_points_at_one_place_share_their_neighbours(offset):
    assert links(delaunay_adjacency([(0, 0), (offset, 0), (1, 0), (0, 1)])) == set(combinations(range(4), 2))


def test_delaunay_on_the_globe_follows_the_sphere_across_the_date_line():
    degrees = np.random.default_rng(3).uniform((170, 50), (190, 70), (60, 2))
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    faces = ConvexHull(Space(degrees, geographic=True).embedded()).simplices
    on_sphere = links(Adjacency.of(60, np.concatenate([faces[:, :2], faces[:, 1:], faces[:, ::2]])))
    found = links(delaunay_adjacency(degrees, geographic=True))
    assert found <= on_sphere
    assert len(found) > 0.9 * len(on_sphere)  # the rest close the hull round the far side


@pytest.mark.parametrize("pairs", [[(0, 3)], [(-1, 0)], [(0.5, 1)], [0, 1]])
def test_pairs_must_be_row_positions(pairs):
    with pytest.raises(InputError, match="row positions"):
        Adjacency.of(3, pairs)
