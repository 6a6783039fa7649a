import numpy as np
import pytest
from scipy import stats

from hotspotstats.algorithms.scan.own_rates import own_rates


def test_the_poisson_interval_is_that_of_rs_poisson_test():
    rates = own_rates(np.array([10.0, 0]), np.array([5.0, 2]), 0.05)
    assert [*rates.low, *rates.high] == pytest.approx([0.9590777, 0, 3.6780712, 1.8444397])


@pytest.mark.parametrize(("cases", "people"), [(0, 9), (3, 10), (12, 12)])
def test_the_binomial_interval_is_clopper_and_pearsons(cases, people):
    rates = own_rates(np.array([float(cases)]), np.array([0.2 * people]), 0.05, np.array([float(people)]))
    exact = stats.binomtest(cases, people).proportion_ci()
    assert (rates.low[0], rates.high[0]) == pytest.approx((exact.low / 0.2, exact.high / 0.2))


def test_on_a_flat_map_of_many_small_places_hardly_any_map_has_a_place_that_stands_out():
    generator, expected = np.random.default_rng(1), np.full(500, 6.0)
    maps = [own_rates(generator.poisson(expected).astype(float), expected, 0.05) for _ in range(100)]
    assert sum(rates.standout.any() for rates in maps) <= 10
    assert all((rates.low > 1).any() for rates in maps)


def test_a_place_where_nothing_is_expected_has_no_interval_and_does_not_stand_out():
    rates = own_rates(np.array([0.0, 40, 2]), np.array([0.0, 20, 22]), 0.05)
    assert np.isnan([rates.low[0], rates.high[0]]).all()
    assert rates.standout.tolist() == [0, 1, -1]
