import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.linalg import null_space
from scipy.optimize import minimize

from hotspotstats.algorithms.errors import Cancelled, InputError
from hotspotstats.algorithms.progress import SILENT, Progress
from hotspotstats.algorithms.rates import rate_map
from hotspotstats.algorithms.rates.bym import MarginalLikelihood
from hotspotstats.algorithms.rates.sparse_inverse import Laplacian
from hotspotstats.algorithms.weights import Adjacency, delaunay_adjacency, distance_band, polygon_adjacency
from support import warns
from support.polygons import geopackage

COUNTIES = geopackage("nc_sids.gpkg")
CASES, BIRTHS, QUEEN = COUNTIES["sid74"], COUNTIES["bir74"], polygon_adjacency(COUNTIES["polygons"])
SOME = [0, 4, 49, 84]


def triple(estimates, row=0):
    return [estimates.value[row], estimates.low[row], estimates.high[row]]


def test_the_ratio_has_the_interval_of_poisson_test_in_r():
    found = rate_map([7, 30], expected=[3.2, 20])
    assert triple(found.smr) == pytest.approx([7 / 3.2, 0.879488454, 4.507086051])
    assert np.isnan(triple(found.crude) + triple(found.direct)).all()


def test_the_direct_rate_is_that_of_epitools():
    found = rate_map([[3, 0, 12, 40], [5] * 4], [[9000, 4000, 2500, 900], [999] * 4], standard=[40, 30, 20, 10])
    assert [found.crude.value[0], *triple(found.direct)] == pytest.approx(
        [335.365854, 553.777778, 415.047768, 724.9143]
    )


def test_without_strata_the_direct_rate_is_the_crude_one():
    found = rate_map(CASES, BIRTHS)
    np.testing.assert_allclose(triple(found.direct, slice(None)), triple(found.crude, slice(None)))


def test_a_stratum_in_which_nobody_lives_takes_the_whole_maps_rate():
    found = rate_map([[2, 0], [4, 30]], [[1000, 0], [1000, 500]], standard=[3, 1])
    assert found.direct.value[0] == pytest.approx(1e5 * (0.75 * 2 / 1000 + 0.25 * 30 / 500))
    assert warns(found, "Nobody lives in one or more strata of 1 row (0)")


def test_the_gamma_prior_is_that_of_glm_nb():
    found, mean, shape = rate_map(CASES, BIRTHS), 1.05056677, 6.37197675
    assert (found.risks.mean, found.risks.shape) == pytest.approx((mean, shape), rel=1e-4)
    posterior = stats.gamma(shape + CASES, scale=1 / (shape / mean + found.expected))
    np.testing.assert_allclose(triple(found.smoothed, slice(None)), [posterior.mean(), *posterior.interval(0.95)], 1e-4)
    np.testing.assert_allclose(rate_map(CASES, BIRTHS, risk_threshold=2).smoothed.p_above, posterior.sf(2), atol=1e-5)


def test_funnel_limits_are_within_half_a_case_of_the_negative_binomials_quantiles():
    risks, expected = rate_map(CASES, BIRTHS).risks, np.array([0.5, 4, 60, 9000])
    quantiles = stats.nbinom.ppf(0.975, risks.shape, 1 / (1 + risks.mean * expected / risks.shape))
    assert risks.count_quantile(expected, 0.975) == pytest.approx(quantiles, abs=0.5)


@pytest.mark.parametrize("smoothing", ["map", "neighbours"])
def test_counts_that_vary_less_than_chance_all_get_the_whole_maps_risk(smoothing):
    found = rate_map(np.rint(BIRTHS / 100), BIRTHS, QUEEN, smoothing=smoothing)
    smoothed = found.smoothed
    assert smoothed.flat and warns(found, "intervals may be too narrow")
    np.testing.assert_allclose(smoothed.value, 1, atol=1e-5)
    np.testing.assert_allclose(smoothed.p_above, 0.5, atol=0.01)


def test_smoothing_towards_neighbours_is_that_of_mgcv():
    smoothed = rate_map(CASES, BIRTHS, QUEEN).smoothed
    assert smoothed.value[SOME] == pytest.approx([0.558582938, 2.341695036, 0.606129007, 2.325094298], rel=2e-3)
    errors = np.log(smoothed.high / smoothed.value)[SOME] / 1.959964
    assert errors == pytest.approx([0.412459171, 0.268582038, 0.249876931, 0.262142403], rel=2e-3)
    assert (smoothed.spatial_variance, smoothed.independent_variance) == pytest.approx((0.4321, 0.0061), abs=2e-3)


def dense_laplace(cases, expected, adjacency, variances):
    """The loss, mode and variances, from a dense design with the constraints built into its columns."""
    size, pieces = len(cases), adjacency.pieces()
    basis = null_space(1.0 * (pieces == np.unique(pieces)[:, None]))
    structure = basis.T @ (np.diag(adjacency.degrees) - adjacency.matrix().toarray()) @ basis
    design, rank = np.column_stack([np.ones(size), basis, np.eye(size)]), len(structure)
    prior = np.diag(np.r_[np.zeros(1 + rank), np.full(size, 1 / variances[1])])
    prior[1 : 1 + rank, 1 : 1 + rank] = structure / variances[0]

    def loss(x):
        mean = expected * np.exp(design @ x)
        return mean.sum() - cases @ design @ x + x @ prior @ x / 2, design.T @ (mean - cases) + prior @ x

    def curvature(x):
        return design.T * (expected * np.exp(design @ x)) @ design + prior

    best = minimize(loss, np.zeros(len(prior)), jac=True, hess=curvature, method="trust-exact", tol=1e-10)
    determinants = np.linalg.slogdet(curvature(best.x))[1] + [rank, size] @ np.log(variances)
    return best.fun + determinants / 2, design @ best.x, np.diag(design @ np.linalg.solve(curvature(best.x), design.T))


def test_a_map_with_pieces_and_islands_is_fitted_as_by_dense_algebra():
    random = np.random.default_rng(3)
    adjacency, expected = distance_band(random.random((40, 2)), 0.14), random.lognormal(1, 1, 40)
    assert adjacency.islands.any() and (np.bincount(adjacency.pieces()) > 1).sum() > 2
    cases = 1.0 * random.poisson(expected * random.lognormal(0.3, 0.5, 40))
    marginal, variances = MarginalLikelihood(cases, expected, adjacency, SILENT), np.array([0.3, 0.1])
    fit, (loss, mode, variance) = marginal.at(variances), dense_laplace(cases, expected, adjacency, variances)
    np.testing.assert_allclose([fit.log_risk, fit.log_risk_variance], [mode, variance], atol=1e-6)
    for slope, step in zip(fit.gradient, 1e-4 * np.eye(2), strict=True):
        above, below = (dense_laplace(cases, expected, adjacency, variances + sign * step)[0] for sign in (1, -1))
        assert slope == pytest.approx((above - below) / 2e-4, rel=1e-3)
    other = np.array([0.02, 0.6])
    assert marginal.at(other).loss - fit.loss == pytest.approx(
        dense_laplace(cases, expected, adjacency, other)[0] - loss
    )


@pytest.mark.parametrize("band", [0.0, 0.03, 0.06, 0.2])
def test_the_sparse_inverse_has_the_dense_ones_diagonal(band):
    random = np.random.default_rng(1)
    adjacency, diagonal = distance_band(random.random((600, 2)), band), random.lognormal(0, 3, 600)
    dense = np.diag(adjacency.degrees + diagonal) - adjacency.matrix().toarray()
    determinant, variances = Laplacian(adjacency, SILENT).plus(diagonal).determinant_and_variances(SILENT)
    assert determinant == pytest.approx(np.linalg.slogdet(dense)[1])
    np.testing.assert_allclose(variances, np.linalg.inv(dense).diagonal())


def test_row_order_changes_no_smoothed_risk():
    order = np.random.default_rng(2).permutation(100)
    shuffled = rate_map(CASES[order], BIRTHS[order], QUEEN.take(order)).smoothed.value
    np.testing.assert_allclose(shuffled, rate_map(CASES, BIRTHS, QUEEN).smoothed.value[order], rtol=1e-6)


def test_huge_counts_are_hardly_smoothed():
    found = rate_map(100_000 * (CASES + 1), 1e5 * BIRTHS, QUEEN)
    np.testing.assert_allclose(found.smoothed.value, found.smr.value, rtol=1e-3)


@pytest.mark.filterwarnings("error")
@given(st.integers(0, 999), st.integers(1, 12), st.sampled_from([0.01, 1, 1e6]), st.sampled_from(["map", "neighbours"]))
def test_every_inhabited_location_of_an_odd_map_gets_a_risk_within_its_interval(seed, size, scale, smoothing):
    random = np.random.default_rng(seed)
    people = random.lognormal(0, 2, size) * np.r_[1, random.random(size - 1) < 0.8]
    cases = random.poisson(scale * people * random.gamma(0.3, 3, size)) + np.eye(size, dtype=int)[0]
    smoothed = rate_map(cases, people, distance_band(random.random((size, 2)), 0.3), smoothing=smoothing).smoothed
    assert ((smoothed.low <= smoothed.value) & (smoothed.value <= smoothed.high)).tolist() == (people > 0).tolist()


def test_smoothing_can_be_cancelled():
    weights, reports = delaunay_adjacency(np.column_stack([COUNTIES["x"], COUNTIES["y"]])), []
    with pytest.raises(Cancelled):
        rate_map(CASES, BIRTHS, weights, progress=Progress(reports.append, lambda: len(reports) == 3))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"cases": [0, 0], "population": [5, 5]}, "holds no cases"),
        ({"cases": [1, 2]}, "Give one of them"),
        ({"cases": [1, 2], "population": [0, 5]}, r"is 0, in 1 row \(0\)"),
        ({"cases": [1.5, 2], "population": [5, 5]}, "fractions"),
        ({"cases": [[1, 2]], "population": [5]}, "a column for each stratum"),
        ({"cases": [1, 2], "population": [5, 5], "standard": [0]}, "0 in every stratum"),
        ({"cases": [1, 2], "population": [5, 5], "weights": Adjacency.of(3, [])}, "the same locations"),
    ],
)
def test_bad_input_is_refused_by_name(arguments, words):
    with pytest.raises(InputError, match=words):
        rate_map(**arguments)
