from concurrent.futures import ThreadPoolExecutor
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from hotspotstats.algorithms.autocorrelation import getis_ord, local_moran, permutations
from hotspotstats.algorithms.errors import Cancelled, InputError
from hotspotstats.algorithms.montecarlo import MonteCarlo
from hotspotstats.algorithms.progress import Progress
from hotspotstats.algorithms.weights import Adjacency, distance_band, nearest_neighbours, polygon_adjacency
from support import warns
from support.polygons import geopackage

pytestmark = pytest.mark.filterwarnings("error")

COUNTIES = geopackage("nc_sids.gpkg")
CASES, BIRTHS, QUEEN = COUNTIES["sid74"], COUNTIES["bir74"], polygon_adjacency(COUNTIES["polygons"])
RATES, SOME = 1000 * CASES / BIRTHS, [0, 4, 49, 84]
GRID = np.array([(x, y) for x in range(20) for y in range(20)])


def test_the_statistics_are_those_of_spdep():
    assert getis_ord(RATES, QUEEN).z[SOME] == pytest.approx([-1.69909282, 4.25177239, -1.29084968, 1.83907883])
    moran = local_moran(RATES, QUEEN)
    assert moran.local_i[SOME] == pytest.approx([0.631074766, 4.501806870, 0.359155703, -0.920945043])
    assert moran.quadrant[SOME].tolist() == ["LL", "HH", "LL", "HL"]
    assert (moran.moran_i, moran.moran_p) == pytest.approx((0.230910448846, 0.000156781899))
    assert local_moran(CASES, QUEEN, BIRTHS).moran_i == pytest.approx(0.248746214)


def test_nearest_neighbours_need_not_be_mutual_as_in_spdep():
    found = getis_ord(RATES, nearest_neighbours(np.column_stack([COUNTIES["x"], COUNTIES["y"]]), 4))
    assert found.z[SOME] == pytest.approx([-1.63941124, 3.84414817, -1.63244644, 1.83907883])
    assert (found.moran_i, found.moran_p) == pytest.approx((0.208789755425, 0.000714831494))


def test_islands_are_not_tested_and_weigh_nothing_in_the_whole_maps_test():
    found = getis_ord(RATES, Adjacency.of(100, QUEEN.pairs[QUEEN.pairs[:, 0] > 2]))
    assert np.flatnonzero(np.isnan(found.p_value)).tolist() == [0, 1, 2]
    assert found.z[:3] == pytest.approx(stats.zscore(RATES)[:3])
    assert (found.moran_i, found.moran_p) == pytest.approx((0.222067839580, 0.000347440548))
    assert warns(found, "no neighbour for 3 rows")


@given(st.integers(0, 999), st.integers(3, 8))
def test_p_values_are_those_of_all_choices_among_the_other_locations(seed, size):
    random = np.random.default_rng(seed)
    values, weights = np.r_[-1, random.integers(0, 4, size - 1)], distance_band(random.random((size, 2)), 0.5)
    links, exact = weights.matrix().toarray(), np.full(size, np.nan)
    for row in np.flatnonzero(~weights.islands):
        sums = np.sum(list(combinations(np.delete(values, row), links[row].sum())), axis=1) - values @ links[row]
        exact[row] = min(2 * np.mean(sums >= 0), 2 * np.mean(sums <= 0), 1)
    np.testing.assert_allclose(getis_ord(values, weights, seed=seed).p_value, exact, atol=0.04)


def test_the_shared_sums_count_exactly_what_each_locations_own_would(monkeypatch):
    monkeypatch.setattr(permutations, "BLOCK_DRAWS", 2000)
    values, degrees, monte_carlo = 1.0 * CASES, QUEEN.degrees, MonteCarlo(999)
    sums, ordered, columns = QUEEN.links() @ values, np.sort(values), degrees.max() + 1
    blocks = monte_carlo.batches(2000 // columns, 999)[0].blocks()
    draws = np.concatenate([permutations.distinct_draws(random, 100, count, columns) for random, count in blocks])
    tails = permutations.neighbour_tails(values, degrees, sums, monte_carlo)
    for row in range(0, 100, 7):
        own = np.searchsorted(ordered, values[row])
        plain = np.array([ordered[each[each != own][: degrees[row]]].sum() for each in draws])
        assert 1000 * tails[:, row] - 1 == pytest.approx([(plain <= sums[row]).sum(), (plain >= sums[row]).sum()])


def test_draws_are_distinct_and_even():
    draws = permutations.distinct_draws(np.random.default_rng(1), 40, 20_000, 5)
    assert np.diff(np.sort(draws, axis=1)).all()
    assert stats.chisquare(np.bincount(draws[:, -1])).pvalue > 0.01


def test_neither_row_order_nor_threads_nor_a_shift_of_the_values_changes_a_p_value(monkeypatch):
    monkeypatch.setattr(permutations, "BLOCK_DRAWS", 20_000)
    order = np.random.default_rng(1).permutation(100)
    with ThreadPoolExecutor(3) as threads:
        other = getis_ord(CASES[order] - 50, QUEEN.take(order), executor=threads)
    assert other.p_value.tolist() == getis_ord(CASES, QUEEN).p_value[order].tolist()


def test_two_planted_patches_are_two_zones_with_the_larger_first():
    large, small = ((np.abs(GRID - centre) <= reach).all(axis=1) for centre, reach in (((14, 14), 2), ((4, 4), 1)))
    found = getis_ord(np.random.default_rng(1).poisson(3 + 30 * (large | small)), distance_band(GRID, 1.5))
    assert [294 in zone for zone in found.zones] == [True, False] and 84 in found.zones[1]


def test_a_hole_in_a_patch_is_an_outlier():
    values = 10.0 * (np.abs(GRID - 10) <= 2).all(axis=1)
    values[210] = 0
    assert local_moran(values, distance_band(GRID, 1.5)).pattern[[210, 211, 0]].tolist() == ["LH", "HH", ""]


@pytest.mark.parametrize(("values", "population"), [([0.1] * 100, None), (BIRTHS / 7, BIRTHS), ([0] * 100, BIRTHS)])
def test_constant_values_give_no_statistic_and_a_warning(values, population):
    found = getis_ord(values, QUEEN, population)
    assert found.constant and np.isnan([*found.z, found.moran_i]).all() and found.zones == ()
    assert warns(found, "same value")


def test_an_uninhabited_location_is_as_if_it_were_not_on_the_map():
    whole = getis_ord(np.r_[0, CASES[1:]], QUEEN, np.r_[0, BIRTHS[1:]])
    rest = getis_ord(CASES[1:], QUEEN.take(np.arange(1, 100)), BIRTHS[1:])
    np.testing.assert_allclose([whole.z, whole.p_fdr], np.c_[[np.nan] * 2, [rest.z, rest.p_fdr]])


def test_too_few_permutations_for_a_discovery_are_pointed_out():
    values = 10.0 * (np.abs(GRID - 10) <= 1).all(axis=1)
    assert warns(getis_ord(values, distance_band(GRID, 1.5), simulations=99), 'Raise "simulations" to 9,999')


def test_permutations_can_be_cancelled():
    with pytest.raises(Cancelled):
        getis_ord(RATES, QUEEN, progress=Progress(cancelled=lambda: True))


def test_negative_cases_and_tiny_maps_are_refused():
    with pytest.raises(InputError, match="negative"):
        getis_ord(CASES - 1, QUEEN, BIRTHS)
    with pytest.raises(InputError, match="At least 3 locations"):
        local_moran([1, 2], Adjacency.of(2, [(0, 1)]))
