import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.geometry.grid import make_grid
from hotspotstats.algorithms.geometry.study_area import StudyArea
from hotspotstats.algorithms.geometry.trapezoids import Trapezoids
from support.patterns import LAKE_AND_ISLAND, UNIT

AREA = StudyArea.of(LAKE_AND_ISLAND)
SHAPES = st.sampled_from(["rectangle", "hexagon"])


def inside(polygon, count):
    return Trapezoids.of(np.array([polygon])).draw(np.random.default_rng(1), count)


def test_polygons_are_repaired_and_dissolved():
    bow_tie = shapely.Polygon([(0, 0), (2, 2), (2, 0), (0, 2)])
    assert StudyArea.of([bow_tie]).area == pytest.approx(2)
    joined = StudyArea.of([shapely.box(0, 0, 2, 1), shapely.box(1, 0, 3, 1), None])
    assert (joined.area, joined.perimeter, joined.is_rectangle) == (3, 8, True)


@pytest.mark.parametrize("region", [(0, 0, 0, 1), [], shapely.LineString([(0, 0), (1, 1)])])
def test_a_study_area_needs_an_area(region):
    with pytest.raises(InputError, match="no area"):
        StudyArea.of(region)


def test_the_boundary_is_inside_and_a_hole_is_not():
    assert AREA.contains(np.array([(13, 3), (4, 4), (8, 5), (10.5, 1)])).tolist() == [True, False, True, False]


def test_random_points_fill_any_polygon_evenly():
    xy = inside(LAKE_AND_ISLAND, 40_000)
    assert shapely.intersects_xy(LAKE_AND_ISLAND, *xy.T).all()
    grid = make_grid(AREA, 1, 9, 7)
    assert stats.chisquare(grid.totals(xy), len(xy) * grid.coverage / grid.coverage.sum()).pvalue > 0.01


def test_random_points_in_a_triangle_centre_on_its_centroid():
    assert inside(shapely.Polygon([(0, 0), (3, 0), (9, 3)]), 100_000).mean(axis=0) == pytest.approx((4, 1), abs=0.02)


@given(st.integers(2, 12), st.integers(1, 12), SHAPES)
def test_cells_tile_the_study_area_and_hold_their_points(columns, rows, shape):
    grid = make_grid(AREA, 1, columns, rows, cell_shape=shape)
    cells = grid.polygons()
    assert shapely.is_valid(cells).all()
    assert shapely.area(cells).sum() == pytest.approx(AREA.area)
    assert shapely.area(cells) == pytest.approx(grid.coverage * grid.lattice.cell_area)
    xy = inside(LAKE_AND_ISLAND, 200)
    assert shapely.intersects_xy(cells[grid.locate(xy)], *xy.T).all()


@given(st.floats(0.7, 6), SHAPES)
def test_cells_of_a_given_size_are_regular_and_cover_the_area(size, shape):
    grid = make_grid(AREA, 1, cell_size=size, cell_shape=shape)
    assert grid.coverage.sum() * size**2 * (1 if shape == "rectangle" else 3**0.5 / 2) == pytest.approx(AREA.area)


@pytest.mark.parametrize("origin", [0, 1e6])
def test_a_point_on_a_shared_edge_goes_right_or_up(origin):
    grid = make_grid(StudyArea.of(np.add(UNIT, origin)), 1, 10, 10)
    cell = grid.locate(np.array([(0.3, 0.7), (0, 0), (1, 1)]) + origin)
    assert (grid.column[cell].tolist(), grid.row[cell].tolist()) == ([4, 1, 10], [8, 1, 10])


def test_a_point_on_the_boundary_goes_to_the_cell_that_exists():
    grid = make_grid(StudyArea.of([shapely.box(0, 0, 2, 1), shapely.box(0, 1, 1, 2)]), 1, 2, 2)
    xy = np.array([(1.5, 1), (1, 1.5), (1, 1), (2, 1)])
    assert len(grid) == 3
    assert shapely.intersects_xy(grid.polygons()[grid.locate(xy)], *xy.T).all()


@pytest.mark.parametrize("shape", ["rectangle", "hexagon"])
def test_the_usual_cell_holds_two_points(shape):
    assert make_grid(AREA, 1000, cell_shape=shape).lattice.cell_area == pytest.approx(2 * AREA.area / 1000, rel=0.06)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"cell_size": 1e-9}, "limit"),
        ({"columns": 10**6, "rows": 10**6}, "limit"),
        ({"cell_size": 1e3}, "One cell"),
        ({"cell_size": 1e12}, "One cell"),
        ({"cell_size": 0}, "more than 0"),
        ({"cell_size": 1, "rows": 3}, "set twice"),
    ],
)
def test_absurd_grids_are_refused(settings, words):
    with pytest.raises(InputError, match=words):
        make_grid(AREA, 100, **settings)
