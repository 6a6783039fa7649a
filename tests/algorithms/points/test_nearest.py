import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from hotspotstats.algorithms import InputError, Progress
from hotspotstats.algorithms.geometry.distance import EARTH_RADIUS
from hotspotstats.algorithms.points import Baseline, cross_nearest_neighbour, nearest_neighbour
from hotspotstats.algorithms.points.relabelling import NeighbourLists
from hotspotstats.algorithms.points.strips import nearest_distances
from support import warns
from support.patterns import ANTS, UNIT, WINDOWS, pattern, town_and_country, uniform

ON, OFF = pattern("amacrine", "on"), pattern("amacrine", "off")
LAYOUTS = {
    "even": lambda xy: xy,
    "thin": lambda xy: xy * (1000, 1),
    "tall": lambda xy: xy * (1, 1000) + 1e6,
    "uneven": lambda xy: xy**2,
    "heaped": lambda xy: xy**9,
    "rounded": lambda xy: xy.round(1),
    "on a line": lambda xy: xy * (1, 0),
}


@pytest.mark.parametrize(
    ("name", "plain", "donnelly", "word"),
    [
        ("redwood", 0.6186501573, 0.5849906266, "clustered"),
        ("cells", 1.671679515, 1.560425606, "regular"),
        ("japanesepines", 1.064002055, 1.007507243, "random"),
    ],
)
def test_ratios_are_spatstats(name, plain, donnelly, word):
    test = nearest_neighbour(pattern(name), WINDOWS[name], simulations=99)
    assert (test.ratio, test.pattern) == (pytest.approx(plain), word)
    assert test.standard_error == pytest.approx(0.26136 / test.n_points, rel=1e-4)
    corrected = nearest_neighbour(pattern(name), WINDOWS[name], correction="donnelly", simulations=0)
    assert (corrected.ratio, corrected.pattern) == (pytest.approx(donnelly, rel=1e-3), word)


def test_simulated_distances_have_donnellys_mean_and_variance():
    test = nearest_neighbour(uniform(60), UNIT, correction="donnelly")
    assert test.replicates.mean() == pytest.approx(test.expected, rel=0.01)
    assert test.replicates.std() == pytest.approx(test.standard_error, rel=0.08)


def test_a_repeated_address_is_at_distance_zero():
    test = nearest_neighbour([(5, 5), (1, 1), (5, 8), (1, 1), (20, 20), (9, 5)], (0, 0, 10, 10), simulations=0)
    assert test.distances == pytest.approx([3, 0, 3, 0, np.nan, 4], nan_ok=True)
    assert test.neighbours.tolist() == [2, 3, 0, 1, -1, 0]
    assert warns(test, "same location")


@given(st.integers(0, 999), st.integers(400, 700), st.sampled_from(list(LAYOUTS)))
def test_strips_find_the_distances_that_brute_force_does(seed, count, layout):
    targets, sources = LAYOUTS[layout](uniform(count, seed)), LAYOUTS[layout](uniform(300, seed + 1) * 1.2 - 0.1)
    among = cdist(targets, targets) + np.diag(np.full(count, np.inf))
    np.testing.assert_allclose(np.sort(nearest_distances(targets)), np.sort(among.min(axis=1)), rtol=1e-12)
    between = cdist(sources, targets).min(axis=1)
    np.testing.assert_allclose(np.sort(nearest_distances(sources, targets)), np.sort(between), rtol=1e-12)


@given(st.integers(0, 999), st.integers(1, 150), st.sampled_from(["even", "rounded"]))
def test_relabelling_finds_the_distances_that_brute_force_does(seed, rarer, layout):
    xy, generator = LAYOUTS[layout](uniform(300, seed)), np.random.default_rng(seed)
    labels = np.array([generator.permutation(300) < rarer, xy[:, 0].argsort().argsort() < rarer])
    plain = [np.where(row[:, None] != row, cdist(xy, xy), np.inf).min(axis=1) for row in labels]
    np.testing.assert_allclose(NeighbourLists.of(xy, rarer, Progress()).to_other_kind(labels), plain, rtol=1e-12)


def test_distances_on_the_globe_are_great_circles():
    test = nearest_neighbour([(0, 80), (180, 80), (90, 0)], to_degrees=np.asarray, simulations=0)
    assert test.distances == pytest.approx(EARTH_RADIUS * np.radians([20, 20, 90]))


def test_points_that_follow_their_population_are_clustered_only_without_it():
    halves, people, xy = town_and_country()
    assert nearest_neighbour(xy, UNIT, simulations=99).pattern == "clustered"
    test = nearest_neighbour(xy, UNIT, baseline=Baseline(halves, people), simulations=99)
    assert (test.pattern, test.ratio) == ("random", pytest.approx(1, abs=0.06))


@pytest.mark.parametrize("cases", ["some of the addresses", "repeated addresses", "beside their controls"])
def test_cases_like_a_baseline_of_points_are_random(cases):
    homes = uniform(300) ** 3
    xy = {
        "some of the addresses": homes[:150],
        "repeated addresses": homes[np.random.default_rng(2).integers(300, size=150)],
        "beside their controls": uniform(150, seed=2) ** 3,
    }[cases]
    test = nearest_neighbour(xy, UNIT, baseline=Baseline(homes), simulations=199)
    assert (test.pattern, test.cautions) == ("random", ())


def test_two_kinds_of_case_among_their_controls_are_independent():
    people = uniform(400) ** 3
    test = cross_nearest_neighbour(people[:150], people[150:300], UNIT, baseline=Baseline(people[300:]), simulations=99)
    assert (test.relation, test.simulated_mean) == ("independent", pytest.approx(test.observed, rel=0.15))


def test_a_few_centroids_are_no_baseline_for_distances():
    baseline = Baseline(uniform(20, seed=2), np.arange(20) + 5)
    assert warns(nearest_neighbour(uniform(50), UNIT, baseline=baseline, simulations=99), "as polygons")


@pytest.mark.parametrize(("null_model", "mean"), [("randomness", 0.05396), ("labelling", 0.06185)])
def test_amacrine_cells_of_opposite_kinds_lie_together(null_model, mean):
    test = cross_nearest_neighbour(ON, OFF, WINDOWS["amacrine"], null_model=null_model)
    assert (test.observed, test.a_to_b.mean, test.expected) == pytest.approx(
        (0.04511273514, 0.04566010843, 0.05223661587)
    )
    assert (test.simulated_mean, test.relation) == (pytest.approx(mean, abs=4e-4), "attraction")


def test_amacrine_layers_are_independent_once_each_keeps_its_own_pattern():
    test = cross_nearest_neighbour(ON, OFF, WINDOWS["amacrine"], null_model="toroidal", simulations=199)
    assert test.relation == "independent"


def test_one_way_distances_depend_on_the_other_patterns_density():
    a, b = pattern("ants", "Cataglyphis"), pattern("ants", "Messor")
    test = cross_nearest_neighbour(a, b, ANTS, hypothesis="one_way")
    assert (test.observed, test.expected) == pytest.approx((36.27305763, 39.71041777))
    assert test.standard_error == pytest.approx(0.26136 * (ANTS.area / len(b) / len(a)) ** 0.5, rel=1e-4)
    assert test.simulated_mean == pytest.approx(39.24, abs=0.71)
    assert test.a_to_b.neighbours.tolist() == cdist(a, b).argmin(axis=1).tolist()
    within = (cdist(a, b).min(axis=1)[:, None] < test.curve.distance).mean(axis=0)
    assert test.curve.observed == pytest.approx(within)


def test_a_fixed_source_across_the_boundary_can_be_the_nearest():
    a, b = [(0.9, 0.5), (0.1, 0.5)], [(0.2, 0.5), (1.1, 0.5)]
    one_way = cross_nearest_neighbour(a, b, UNIT, hypothesis="one_way", simulations=0)
    assert (one_way.a_to_b.distances, one_way.expected) == (pytest.approx([0.2, 0.1]), 0.5)
    assert warns(one_way, "They were kept")
    two_way = cross_nearest_neighbour(a, b, UNIT, simulations=0)
    assert two_way.a_to_b.distances == pytest.approx([0.7, 0.1])
    assert warns(two_way, "second layer outside the study area were left out")


@pytest.mark.parametrize("null_model", ["randomness", "labelling", "toroidal"])
def test_every_null_model_warns_of_a_repeated_location(null_model):
    test = cross_nearest_neighbour([*ON, ON[0]], OFF, WINDOWS["amacrine"], null_model=null_model, simulations=0)
    assert warns(test, "same location as another: 2 rows (0, 152)")
    assert warns(test, "baseline") == (null_model == "randomness")


def test_without_simulations_there_is_no_relation():
    test = cross_nearest_neighbour(ON, OFF, simulations=0)
    assert test.relation is None
    assert np.isnan([test.p_value, test.simulated_mean, *test.curve.low]).all()


def test_null_models_refuse_what_they_cannot_use():
    with pytest.raises(InputError, match="rectangle"):
        cross_nearest_neighbour(pattern("ants", "Messor"), pattern("ants", "Cataglyphis"), ANTS, null_model="toroidal")
    with pytest.raises(InputError, match="no use for a baseline"):
        cross_nearest_neighbour(ON, OFF, null_model="labelling", baseline=Baseline(ON))


@pytest.mark.parametrize("to_degrees", [None, lambda xy: xy])
def test_one_replicate_of_a_large_pattern_reports_its_progress_as_it_goes(to_degrees):
    fractions = []
    xy = np.random.default_rng(1).random((210_000, 2))
    nearest_neighbour(xy, UNIT, simulations=1, to_degrees=to_degrees, progress=Progress(fractions.append))
    assert fractions == sorted(fractions)
    assert len({fraction for fraction in fractions if 0.1 < fraction < 1}) >= 2
