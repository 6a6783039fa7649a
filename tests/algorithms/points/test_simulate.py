import pytest
import shapely
from scipy.spatial.distance import pdist

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.points import Baseline, nearest_neighbour, simulate_points
from support import warns
from support.patterns import LAKE_AND_ISLAND, UNIT, town_and_country


@pytest.mark.parametrize("process", ["random", "regular", "clustered"])
def test_a_pattern_is_inside_its_polygon_and_is_what_it_is_called(process):
    xy = simulate_points(LAKE_AND_ISLAND, 200, process).xy
    assert len(xy) == 200
    assert shapely.intersects_xy(LAKE_AND_ISLAND, *xy.T).all()
    assert nearest_neighbour(xy, LAKE_AND_ISLAND, simulations=99, seed=1).pattern == process
    assert (simulate_points(LAKE_AND_ISLAND, 200, process).xy == xy).all()
    assert (simulate_points(LAKE_AND_ISLAND, 200, process, seed=2).xy != xy).all()


def test_regular_points_keep_their_distance():
    assert pdist(simulate_points(UNIT, 240, "regular", min_distance=0.05).xy).min() >= 0.05


def test_one_cluster_has_the_spread_asked_for():
    xy = simulate_points(UNIT, 4000, "clustered", n_clusters=1, spread=0.001).xy
    assert xy.std(axis=0) == pytest.approx([0.001, 0.001], rel=0.05)


def test_points_follow_a_baseline():
    halves, people, _ = town_and_country()
    xy = simulate_points(UNIT, 10_000, baseline=Baseline(halves, people)).xy
    assert (xy[:, 0] < 0.5).mean() == pytest.approx(0.9, abs=0.01)


def test_impossible_patterns_are_refused():
    with pytest.raises(InputError, match="found room"):
        simulate_points(UNIT, 1000, "regular", min_distance=0.2)
    with pytest.raises(InputError, match="falls outside"):
        simulate_points(UNIT, 100, "clustered", spread=1e4)


def test_a_setting_of_another_process_is_not_passed_over_in_silence():
    assert warns(simulate_points(UNIT, 10, spread=1), "not used")
