import numpy as np
import pytest
import shapely
from scipy import stats

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.points import Baseline, cell_counts, quadrat_scales, quadrat_test
from hotspotstats.algorithms.points.cell_counts import CellCounts
from hotspotstats.algorithms.points.scales import ExponentialFit
from support import columns, warns
from support.patterns import UNIT, WINDOWS, pattern, town_and_country, uniform


@pytest.mark.parametrize(
    ("name", "chi_square", "p_value"),
    [("redwood", 22.77419355, 0.007333161432), ("cells", 4.285714286, 0.3390616019), ("ants", 9.623610455, None)],
)
def test_chi_square_is_spatstats(name, chi_square, p_value):
    test = quadrat_test(pattern(name), WINDOWS[name], columns=3, rows=3, simulations=0)
    assert (test.chi_square, test.df) == (pytest.approx(chi_square, rel=1e-5), 8)
    assert np.isnan(test.p_simulated)
    if p_value:
        assert test.p_value == pytest.approx(p_value)
        assert test.variance_to_mean == pytest.approx(test.variance / test.mean)
        assert test.z == pytest.approx((chi_square / 8 - 1) * 2)


@pytest.mark.parametrize(("name", "word"), [("redwood", "clustered"), ("cells", "regular"), ("ants", "random")])
def test_classic_patterns_get_their_known_verdicts(name, word):
    assert quadrat_test(pattern(name), WINDOWS[name]).pattern == word


@pytest.mark.parametrize("total", [12, 500])
@pytest.mark.parametrize("shares", [[0.25] * 4, [0.1, 0.4, 0.1, 0.4]])
def test_simulated_counts_are_multinomial(total, shares):
    tally = CellCounts(np.array([total, 0, 0, 0]), np.array(shares), np.zeros(4, int))
    counts = tally.draw(np.random.default_rng(1), 20_000)
    assert (counts.sum(axis=1) == total).all()
    assert counts.mean(axis=0) == pytest.approx(tally.expected, rel=0.02)
    assert np.cov(counts.T) == pytest.approx(stats.multinomial(total, shares).cov(), abs=0.01 * total)


def test_points_that_follow_their_population_are_clustered_only_without_it():
    halves, people, xy = town_and_country()
    assert quadrat_test(xy, UNIT, columns=3, rows=2).pattern == "clustered"
    test = quadrat_test(xy, UNIT, columns=3, rows=2, baseline=Baseline(halves, people))
    assert test.expected == pytest.approx([90, 50, 10] * 2)
    assert test.pattern == "random"


def test_only_the_people_inside_the_study_area_count():
    baseline = Baseline([shapely.box(-4, 0, 0.5, 1), shapely.box(0.5, 0, 1, 1)], [900, 300])
    assert quadrat_test(uniform(40), UNIT, columns=2, rows=1, baseline=baseline).expected == pytest.approx([10, 30])


def test_a_baseline_of_points_is_counted_into_cells():
    baseline = Baseline([(0.2, 0.5), (0.3, 0.5), (0.7, 0.5), (5, 5)], [1, 2, 1, 100])
    test = quadrat_test(uniform(40), UNIT, columns=2, rows=1, baseline=baseline)
    assert test.expected == pytest.approx([30, 10])
    assert warns(test, "as polygons")


def test_points_where_nobody_lives_are_left_out_if_few_and_refused_if_many():
    halves, _, xy = town_and_country()
    baseline = Baseline(halves, [1, 0])
    test = quadrat_test(xy[:275], UNIT, columns=2, rows=2, baseline=baseline)
    assert (test.n_points, test.df) == (270, 1)
    assert warns(test, "no population were left out: 5 rows (270, 271")
    with pytest.raises(InputError, match="no population where 30%"):
        quadrat_test(xy[200:], UNIT, columns=2, rows=2, baseline=baseline)


def test_a_count_stands_for_so_many_points():
    xy, counts = uniform(30), np.arange(30) % 4
    counted, repeated = quadrat_test(xy, UNIT, counts=counts), quadrat_test(np.repeat(xy, counts, axis=0), UNIT)
    assert (counted.chi_square, counted.p_simulated) == (repeated.chi_square, repeated.p_simulated)
    assert warns(counted, "same location")


def test_doubts_are_told():
    xy = uniform(100)
    assert warns(quadrat_test(xy), "convex hull")
    assert warns(quadrat_test([*xy, (2, 2)], UNIT), "outside the study area were left out: 1 row (100)")
    assert warns(quadrat_test(xy, UNIT), "below 5")
    assert warns(quadrat_test(xy[:9], UNIT), "few points")
    assert warns(quadrat_test(xy, UNIT, columns=60, simulations=0), "nearly all are empty")
    assert warns(quadrat_test(xy, UNIT, simulations=19), "39 or more")
    assert warns(quadrat_test([*xy, (1.0001, 0.5)], (0, 0, 1.0002, 1), cell_size=0.25), "slivers")
    assert quadrat_test(xy, UNIT, columns=3).cautions == ()


@pytest.mark.parametrize(
    ("xy", "area", "words"),
    [
        (uniform(2), UNIT, "too few points"),
        (np.empty((0, 2)), None, "too few points"),
        (uniform(9) + 5, UNIT, "Every point of the input is outside"),
        ([(0, 0), (1, 1), (2, 2)], None, "one line"),
        ([(1, 1)] * 4, None, "one place"),
    ],
)
def test_points_that_cannot_be_tested_are_refused(xy, area, words):
    with pytest.raises(InputError, match=words):
        quadrat_test(xy, area)


def test_each_scale_is_the_quadrat_test_of_that_grid():
    xy, window = pattern("redwood"), WINDOWS["redwood"]
    scales = quadrat_scales(xy, window, max_divisions=8)
    single = quadrat_test(xy, window, columns=3, rows=3)
    assert (scales.variance_to_mean[1], scales.tests[1].p_simulated) == (single.variance_to_mean, single.p_simulated)
    assert scales.cell_area == pytest.approx(1 / np.arange(2, 9) ** 2)
    assert scales.pattern == "clustered"


def test_a_ratio_leaves_the_envelope_when_it_is_significant():
    scales = quadrat_scales(pattern("ants"), WINDOWS["ants"], max_divisions=12, alpha=0.5, simulations=199)
    low, high = scales.envelope
    outside = (scales.variance_to_mean < low) | (scales.variance_to_mean > high)
    assert outside.tolist() == [test.pattern != "random" for test in scales.tests]
    assert 0 < outside.sum() < len(outside)


def test_the_exponential_fit_is_the_regression_of_the_logarithm():
    sweep = columns("aidi_vmr_sweep.csv")
    fit, line = ExponentialFit.of(sweep["cells"], sweep["vmr"]), stats.linregress(sweep["cells"], np.log(sweep["vmr"]))
    assert (np.log(fit.a), fit.b, fit.r_squared) == pytest.approx((line.intercept, line.slope, line.rvalue**2))


@pytest.mark.parametrize("area", [UNIT, None])
def test_a_large_grids_replicates_are_those_of_the_plain_draw(area, monkeypatch):
    xy = np.random.default_rng(1).random((120_000, 2))
    quick = quadrat_test(xy, area, simulations=3)
    monkeypatch.setattr(cell_counts, "LARGE_GRID", np.inf)
    assert len(quick.grid) > 55_000
    assert quick.replicates == pytest.approx(quadrat_test(xy, area, simulations=3).replicates, rel=1e-12)
