import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from hotspotstats.algorithms.errors import InputError
from hotspotstats.algorithms.weights import distance_band, nearest_neighbours

POINTS = st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)), min_size=4, max_size=20).map(np.array)


def apart(xy):
    return cdist(xy, xy) + np.diag(np.full(len(xy), np.inf))


@given(POINTS, st.integers(1, 3))
def test_points_that_tie_with_the_last_neighbour_are_neighbours_too(xy, count):
    found, expected = nearest_neighbours(0.1 * xy + 9e6, count), apart(xy) <= np.sort(apart(xy))[:, [count - 1]]
    assert (found.links().toarray() == expected).all()
    assert (found.matrix().toarray() == expected | expected.T).all()


@given(POINTS)
def test_the_default_band_is_the_shortest_that_leaves_no_island(xy):
    assert (distance_band(xy).matrix().toarray() == (apart(xy) <= apart(xy).min(axis=1).max())).all()


def test_a_band_is_in_metres_and_crosses_the_date_line():
    xy = [(179.5, 0), (-179.5, 0), (-178, 0)]  # a degree of the equator is 111.2 km
    assert [distance_band(xy, metres, geographic=True).pairs.tolist() for metres in (111e3, 112e3)] == [[], [[0, 1]]]


def test_too_many_links_are_refused(monkeypatch):
    monkeypatch.setattr("hotspotstats.algorithms.weights.proximity.MAX_LINKS", 50)
    with pytest.raises(InputError, match='Reduce "distance"'):
        distance_band(np.zeros((10, 2)), 1)
