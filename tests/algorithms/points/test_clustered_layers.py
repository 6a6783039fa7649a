"""The test between two layers, when a layer has clusters of its own; and its figure to quote."""

import numpy as np
import pytest
import shapely
from scipy import stats
from scipy.spatial.distance import cdist

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.points import Baseline, cross_nearest_neighbour
from support.patterns import UNIT

HALVES = Baseline([shapely.box(0, 0, 0.5, 1), shapely.box(0.5, 0, 1, 1)], [900, 100])


def hotspots(random, count=150):
    return (random.random((5, 2))[random.integers(5, size=count)] + random.normal(0, 0.01, (count, 2))) % 1


def one_way(a, b, **options):
    return cross_nearest_neighbour(a, b, UNIT, **{"hypothesis": "one_way", "simulations": 39} | options)


def warned_layers(test):
    return [name for name in "AB" if any(f"({name}) is more clustered" in str(each) for each in test.cautions)]


def test_keeping_a_gives_few_false_alarms_where_scattering_it_gives_many():
    random = np.random.default_rng(1)
    maps = [(hotspots(random), random.random((15, 2))) for _ in range(60)]
    alarms = {
        null: sum(one_way(*data, null_model=null, seed=seed).p_value <= 0.05 for seed, data in enumerate(maps))
        for null in ("randomness", "random_b")
    }
    assert alarms["random_b"] <= stats.binom.isf(0.001, 60, 0.05) < 30 <= alarms["randomness"]


@pytest.mark.parametrize(("baseline", "western"), [(None, 0.5), (HALVES, 0.9)])
def test_one_scattered_point_of_b_lies_from_a_as_the_baseline_does(baseline, western):
    a, random = np.array([[0.1, 0.5], [0.2, 0.2], [0.15, 0.6]]), np.random.default_rng(2)
    b = random.random((20_000, 2)) * (0.5, 1) + np.outer(random.random(20_000) > western, (0.5, 0))
    test = one_way(a, [[0.4, 0.4]], null_model="random_b", baseline=baseline, simulations=999)
    assert stats.ks_2samp(test.replicates, cdist(a, b).mean(axis=0)).pvalue > 0.001


def test_hotspots_at_the_points_of_b_are_found():
    random = np.random.default_rng(3)
    b = 0.1 + 0.8 * random.random((10, 2))
    test = one_way(b[random.integers(5, size=100)] + random.normal(0, 0.01, (100, 2)), b, null_model="random_b")
    assert test.relation == "attraction"


def test_a_that_lies_where_nobody_lives_is_kept_when_only_b_is_scattered():
    random, west = np.random.default_rng(4), Baseline([shapely.box(0, 0, 0.5, 1)])
    test = one_way(random.random((50, 2)), random.random((9, 2)) * (0.5, 1), null_model="random_b", baseline=west)
    assert test.a_to_b.n_points == 50


@pytest.mark.parametrize(
    ("options", "warned"),
    [
        ({}, ["A"]),
        ({"hypothesis": "two_way"}, ["A", "B"]),
        ({"null_model": "random_b"}, ["B"]),
        ({"null_model": "toroidal"}, []),
        ({"simulations": 0}, []),
    ],
)
def test_only_a_layer_that_the_null_model_scatters_is_warned_of(options, warned):
    random = np.random.default_rng(5)
    assert warned_layers(one_way(hotspots(random), hotspots(random, 40), **options)) == warned


def test_clusters_that_the_baseline_explains_give_no_warning():
    random = np.random.default_rng(6)
    a = random.random((400, 2)) * (0.5, 1) + np.outer(random.random(400) > 0.9, (0.5, 0))
    b = random.random((12, 2))
    assert (warned_layers(one_way(a, b)), warned_layers(one_way(a, b, baseline=HALVES))) == (["A"], [])


@pytest.mark.parametrize(
    ("baseline", "share"),
    [
        (None, 1.25 * np.pi * 0.2**2),
        (HALVES, np.pi * 0.2**2 * (1.8 + 0.2 / 4)),
        (Baseline([[0.3, 0.5], [0.9, 0.1], [0.6, 0.6], [2, 2]], [10, 20, 70, 999]), 0.3),
    ],
)
def test_the_baselines_share_is_that_of_a_disc_and_a_quarter_disc(baseline, share):
    a, b = [[0.25, 0.7], [0.9, 0.05], [0.6, 0.6]], [[0.25, 0.5], [1, 0]]
    test = one_way(a, b, counts=[2, 1, 7], baseline=baseline, radius=0.2, simulations=0)
    assert (test.share_within, test.baseline_share_within) == pytest.approx((0.3, share), abs=2e-4)


@pytest.mark.parametrize("hypothesis", ["one_way", "two_way"])
@pytest.mark.parametrize("null_model", ["randomness", "labelling", "toroidal", "random_b"])
def test_a_radius_changes_no_other_result_and_its_share_is_of_a_alone(hypothesis, null_model):
    a, b = np.split(np.random.default_rng(7).random((220, 2)), [200])
    options = {"hypothesis": hypothesis, "null_model": null_model, "simulations": 199}
    plain, test = one_way(a, b, **options), one_way(a, b, radius=0.08, **options)
    np.testing.assert_array_equal(plain.replicates, test.replicates)
    assert np.isnan([plain.share_within, plain.baseline_share_within, plain.p_within]).all()
    assert test.share_within == (cdist(a, b).min(axis=1) <= 0.08).mean()
    assert test.simulated_share_within == pytest.approx(1 - np.exp(-20 * np.pi * 0.08**2), abs=0.05)
    assert test.p_within > 0.01


def test_a_radius_of_zero_is_refused():
    with pytest.raises(InputError, match="radius"):
        one_way([[0.1, 0.1]], [[0.2, 0.2]], radius=0)
