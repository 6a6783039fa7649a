import numpy as np
import pytest
from scipy import stats

from hotspotstats.algorithms.errors import InputError
from hotspotstats.algorithms.rates import compare_rates
from hotspotstats.algorithms.significance import false_discovery_p
from support import warns

pytestmark = pytest.mark.filterwarnings("error")


def test_the_ratio_has_the_interval_of_poisson_test_in_r():
    found = compare_rates([11], [23], [800], [3011])
    ratio = (found.ratio.value[0], found.ratio.low[0], found.ratio.high[0])
    assert ratio == pytest.approx((0.555538782, 0.260154971, 1.262299394)) == found.overall
    assert found.p_value[0] == pytest.approx(0.165859826)


def test_with_equal_populations_the_p_value_is_the_binomial_tests():
    before, after = np.random.default_rng(1).poisson(3, (2, 40)) + np.array([[1], [0]])
    expected = [stats.binomtest(b, a + b).pvalue for a, b in zip(before, after, strict=True)]
    assert compare_rates(before, after).p_value == pytest.approx(expected)


def test_a_period_without_cases_gives_a_ratio_of_zero_or_infinity_and_two_give_none():
    found = compare_rates([0, 12, 0], [12, 0, 0])
    np.testing.assert_equal(found.ratio.value, [np.inf, 0, np.nan])
    np.testing.assert_allclose(found.p_fdr, [2 / 2**12, 2 / 2**12, np.nan])
    assert (found.change.tolist(), found.ratio.high[0], found.ratio.low[1]) == ([1, -1, 0], np.inf, 0)


def test_a_population_that_only_ages_has_no_change():
    before, after = np.array([[9000, 1000], [5000, 5000]]), np.array([[4000, 6000], [5000, 5000]])
    found = compare_rates(before * [0.001, 0.05], after * [0.001, 0.05], before, after)
    assert found.ratio.value == pytest.approx([1, 1])
    assert found.rate_after[0] / found.rate_before[0] == pytest.approx(304 / 59)


def test_a_rise_that_is_everywhere_is_no_relative_change():
    before = np.array([100, 250, 400])
    assert compare_rates(before, 2 * before).change.tolist() == [1, 1, 1]
    relative = compare_rates(before, 2 * before, relative=True)
    assert (relative.ratio.value.tolist(), relative.change.tolist(), relative.overall[0]) == ([1] * 3, [0] * 3, 2)


def test_overdispersion_leaves_only_the_change_beyond_the_usual_ups_and_downs():
    random = np.random.default_rng(4)
    before, after = random.poisson(2000 * random.gamma(50, 1 / 50, (2, 200)))
    usual = compare_rates(before, after, overdispersion=True).ratio
    assert np.median(usual.high / usual.value) == pytest.approx(np.exp(1.96 * np.log(after / before).std()), rel=0.02)
    after[7] *= 4
    plain, allowed = compare_rates(before, after), compare_rates(before, after, overdispersion=True)
    assert np.count_nonzero(plain.change) > 100 and warns(plain, "times as much as chance")
    assert np.flatnonzero(allowed.change).tolist() == np.flatnonzero(plain.unusual).tolist() == [7]


def test_a_location_with_people_in_one_period_only_is_left_out():
    found = compare_rates([10, 0, 20], [10, 500, 20], [100, 0, 100], [100, 900, 100])
    assert np.isnan(found.p_value[1]) and found.overall[0] == pytest.approx(1)
    assert warns(found, "only one of the two periods for 1 row (1)")


def test_an_empty_period_is_refused():
    with pytest.raises(InputError, match='no cases in "cases_after"'):
        compare_rates([3, 4], [0, 0])


def test_adjusted_p_values_are_those_of_p_adjust_in_r():
    adjusted = false_discovery_p(np.array([0.5, 0.001, 0.04, 0.03, 0.04]))
    assert adjusted == pytest.approx([0.5, 0.005, 0.05, 0.05, 0.05])
