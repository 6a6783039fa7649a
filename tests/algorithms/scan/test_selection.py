"""What is reported: overlap rules, limits on reporting, and what they leave out."""

import numpy as np
import pytest

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan import Normal, Poisson, circular_scan, elliptic_scan, uls_scan
from support import warns

GRID = np.array([(x, y) for y in range(15) for x in range(15)], dtype=float)
PEAKS = Poisson(np.where((GRID % 3 == 1).all(axis=1), 60, 10), np.ones(225))  # 25 of them
PLATEAU = Poisson(np.where(np.hypot(*(GRID - 7).T) < 5, 14, 10), np.ones(225))
LOCAL = [(circular_scan, {"max_radius": 0.5}), (elliptic_scan, {"max_radius": 0.1}), (uls_scan, {})]


@pytest.mark.parametrize(("scan", "options"), LOCAL)
def test_significant_clusters_beyond_the_list_are_counted_or_all_listed(scan, options):
    cut, whole = (scan(GRID, PEAKS, max_clusters=most, simulations=19, **options) for most in (20, None))
    assert (len(cut.clusters), cut.n_unlisted, len(whole.significant), whole.n_unlisted) == (20, 5, 25, 0)
    assert warns(cut, "max_clusters")
    assert not warns(whole, "max_clusters")


def test_listing_all_significant_clusters_lists_twenty_without_a_test():
    assert len(circular_scan(GRID, PEAKS, max_radius=0.5, max_clusters=None, simulations=0).clusters) == 20


@pytest.mark.parametrize(
    ("scan", "options", "limit"),
    [
        (circular_scan, {}, {"max_reported": 1}),
        (circular_scan, {}, {"max_reported_radius": 0.5}),
        (uls_scan, {"screen_alpha": 0.4}, {"max_reported": 1}),
    ],
)
def test_a_cluster_that_a_limit_hides_is_named_with_its_p_value(scan, options, limit):
    free, limited = (scan(GRID, PLATEAU, simulations=99, **options, **more) for more in ({}, limit))
    assert not limited.significant
    assert limited.p_overall == free.p_value == free.p_overall <= 0.05
    assert limited.overall_cluster.members.tolist() == free.clusters[0].members.tolist()
    assert warns(limited, *limit)


def test_a_limit_that_leaves_a_significant_core_raises_no_warning():
    scan = circular_scan(GRID, PLATEAU, max_reported=28, simulations=99)
    assert scan.overall_cluster.llr > scan.llr
    assert not warns(scan, "max_reported")


def test_a_model_without_a_relative_risk_refuses_a_limit_on_it():
    with pytest.raises(InputError, match="min_risk"):
        circular_scan(GRID, Normal(GRID[:, 0]), min_risk=2)
