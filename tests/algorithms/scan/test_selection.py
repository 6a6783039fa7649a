"""What is reported: overlap rules, limits on reporting, and what they leave out."""

import numpy as np
import pytest

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan import Gamma, Gini, Normal, Poisson, circular_scan, elliptic_scan, uls_scan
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


def test_gini_clusters_are_the_cores_and_the_usual_ones_can_be_kept_beside_them():
    cases = np.full(225, 100)
    cases[np.hypot(*(GRID - (4, 7)).T) < 1.1] = cases[np.hypot(*(GRID - (8, 7)).T) < 1.1] = 200
    cases[[111, 96, 126]] = 110
    model = Poisson(cases, np.ones(225))
    usual, cores, both = (
        circular_scan(GRID, model, gini=gini, simulations=19).significant
        for gini in (False, Gini((3, 50)), Gini((3, 50), hierarchical=True))
    )
    assert [(len(cluster.members), cluster.observed, cluster.gini) for cluster in cores] == [(5, 1000, True)] * 2
    assert {cluster.llr for cluster in both} == {cluster.llr for cluster in (*usual, *cores)}


def test_without_a_test_every_cluster_counts_towards_the_gini_coefficient():
    scan = circular_scan(GRID, PEAKS, gini=Gini([0.5]), simulations=0)
    assert scan.gini_coefficients == pytest.approx({0.5: 25 * 60 / 3500 - 25 / 225})


def test_without_a_significant_cluster_gini_reports_the_usual_ones():
    model = Poisson(10 + (np.arange(225) % 7 == 0), np.ones(225))
    usual, gini = (circular_scan(GRID, model, gini=gini, simulations=19) for gini in (False, True))
    assert [(c.llr, c.gini) for c in gini.clusters] == [(c.llr, False) for c in usual.clusters]


def test_the_iterative_scan_finds_the_ring_around_a_lake_and_stops_at_the_first_that_is_not_significant():
    distance = np.hypot(*(GRID - 7).T)
    model = Poisson(np.select([distance < 1.1, distance < 3.1], [400, 30], 10 + np.arange(225) % 2), np.ones(225))
    core, ring, last = circular_scan(GRID, model, iterative=True, simulations=19).clusters
    assert ring.members.tolist() == np.flatnonzero((distance > 1.1) & (distance < 3.1)).tolist()
    assert ring.expected == pytest.approx((model.total_cases - core.observed) * 24 / 220)
    assert ring.p_value <= 0.05 < last.p_value
    assert warns(circular_scan(GRID, model, iterative=True, max_clusters=1, simulations=19), "max_clusters")


def test_the_iterative_scan_ends_when_no_case_is_left():
    assert len(circular_scan(GRID, Poisson(9 * (np.arange(225) == 3), np.ones(225)), iterative=True).clusters) == 1


@pytest.mark.parametrize(
    ("model", "settings"),
    [
        (PEAKS, {"gini": True, "iterative": True}),
        (Normal(GRID[:, 0]), {"gini": True}),
        (Gamma(1 + GRID[:, 0], np.ones(225)), {"iterative": True}),
    ],
)
def test_settings_that_do_not_combine_are_refused_by_name(model, settings):
    with pytest.raises(InputError, match=next(iter(settings))):
        circular_scan(GRID, model, **settings)
