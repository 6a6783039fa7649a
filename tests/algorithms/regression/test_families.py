from fractions import Fraction
from math import comb, perm

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import gammaln, softmax
from scipy.stats import nbinom

from hotspotstats.algorithms.regression.batch import FitBatch
from hotspotstats.algorithms.regression.families import KnownTheta, choose_family
from hotspotstats.algorithms.regression.families.shared_count import SharedCount
from hotspotstats.algorithms.regression.frame import ModelFrame
from hotspotstats.algorithms.regression.objective import WeightedLikelihood
from hotspotstats.algorithms.regression.poisson_objective import PoissonLikelihood
from hotspotstats.algorithms.weights.kernels import Tile
from support.regression import bivariate_logpmf

RANDOM = np.random.default_rng(3)
COUNTS = RANDOM.poisson(6, (2, 30)).astype(float)
DESIGN = np.column_stack([np.ones(30), RANDOM.normal(size=(30, 2))])
EXPOSURE = RANDOM.uniform(0.5, 1.5, 30)
TILES = [Tile(np.arange(30), RANDOM.random((2, 30))), Tile(np.arange(5, 25), RANDOM.random((1, 20)))]
SLOPES = [1.7, 0.1, -0.05]


def batch(responses, family="poisson", link="component"):
    return FitBatch(choose_family(ModelFrame(COUNTS[:responses], DESIGN, EXPOSURE), family, link), TILES)


@given(
    low=st.sampled_from([0, 1, 3, 4, 17, 127, 128, 400, 5000, 200_000]),
    factor=st.sampled_from([1, 1.01, 3, 100]),
    share=st.sampled_from([1e-9, 1e-4, 0.02, 0.1, 0.5, 0.95, 0.9999, 1 - 1e-8]),
)
def test_the_shared_count_matches_the_sum_over_all_its_terms(low, factor, share):
    high, shared = round(low * factor), share * max(low, 1)
    ratio = shared / ((max(low, 1) - shared) * (max(high, 1) - shared))
    k = np.arange(low + 1)
    logs = gammaln(low + 1) + gammaln(high + 1) - gammaln(low - k + 1) - gammaln(high - k + 1) - gammaln(k + 1)
    logs += k * np.log(ratio)
    mean = softmax(logs) @ k
    total, slope, curve = np.ravel(SharedCount(np.array([float(high)]), np.array([float(low)]))(np.array([[ratio]])))
    assert total == pytest.approx(np.logaddexp.reduce(logs), rel=1e-9, abs=1e-7)
    assert ratio * slope == pytest.approx(mean, rel=1e-7)
    assert ratio * (slope + ratio * curve) == pytest.approx(softmax(logs) @ (k - mean) ** 2, rel=1e-6, abs=1e-9)
    derivatives = SharedCount(np.array([float(high)]), np.array([float(low)])).derivatives(
        np.array([0]), np.array([[ratio]])
    )
    assert derivatives[0].item() == pytest.approx(slope, rel=1e-7)
    assert derivatives[1].item() == pytest.approx(curve, rel=1e-5, abs=1e-6 * slope**2 / (1 + mean))


@given(
    counts=st.lists(st.tuples(*[st.sampled_from([0, 1, 2, 9, 40, 127, 128, 300, 310])] * 2), min_size=1, max_size=6),
    ratio=st.sampled_from([0, 2**-30, 2**-10, 2**-5, 1, 400]),
)
def test_the_recurrence_gives_the_derivatives_of_the_shared_counts_sum(counts, ratio):
    rows = np.tile(np.arange(len(counts)), 2)
    slopes, curves = SharedCount(*np.array(counts, float).T).derivatives(rows, np.full((len(rows), 2), float(ratio)))
    for row, slope, curve in zip(rows, slopes, curves, strict=True):
        (first, second), exact = counts[row], Fraction(ratio)
        terms = [comb(first, k) * perm(second, k) for k in range(min(first, second) + 1)]
        total, once, twice = (
            sum(term * perm(k, order) * exact ** (k - order) for k, term in enumerate(terms) if k >= order)
            for order in range(3)
        )
        assert slope == pytest.approx(float(once / total), rel=1e-7)
        assert curve == pytest.approx(float(twice / total - (once / total) ** 2), rel=1e-6)


@pytest.mark.parametrize("shared", [0.0, 2.0])
@pytest.mark.parametrize("link", ["component", "marginal"])
def test_the_bivariate_likelihood_is_that_of_three_poisson_counts(link, shared):
    family = batch(2, link=link).family
    own = np.exp(DESIGN @ SLOPES) * EXPOSURE - (link == "marginal") * shared * EXPOSURE
    loglik = family.loglik(family.channels(np.array([[*SLOPES, *SLOPES, shared]])))[0]
    assert loglik == pytest.approx(bivariate_logpmf(*COUNTS, own, own, shared * EXPOSURE))


@pytest.mark.parametrize("alpha", [1e-6, 9e-5, 2e-4, 0.7])
def test_the_negative_binomial_likelihood_is_scipys(alpha):
    family, mean = batch(1, "negbin").family, np.exp(DESIGN @ SLOPES) * EXPOSURE
    expected = nbinom.logpmf(COUNTS[0], 1 / alpha, 1 / (1 + alpha * mean))
    assert family.loglik(family.channels(np.array([[*SLOPES, alpha]])))[0] == pytest.approx(expected, abs=1e-7)


@pytest.mark.parametrize(
    ("objective", "parameters"),
    [
        (WeightedLikelihood(batch(1)), SLOPES),
        (WeightedLikelihood(batch(1, "negbin")), [*SLOPES, 0.4]),
        (WeightedLikelihood(batch(1, "negbin")), [*SLOPES, 3e-5]),
        (WeightedLikelihood(batch(2, "negbin")), [*SLOPES, 1.2, -0.2, 0.1, 0.4]),
        (WeightedLikelihood(FitBatch(KnownTheta(batch(1).family.frame, 2.0), TILES)), SLOPES),
        (WeightedLikelihood(FitBatch(KnownTheta(batch(2).family.frame, 2.0), TILES)), [*SLOPES, 1.2, -0.2, 0.1]),
        (WeightedLikelihood(batch(2)), [*SLOPES, 1.2, -0.2, 0.1, 1.5]),
        (WeightedLikelihood(batch(2, link="marginal")), [*SLOPES, 1.9, -0.2, 0.1, 1.5]),
        (WeightedLikelihood(batch(2, link="marginal"), barrier=0.5), [*SLOPES, 1.9, -0.2, 0.1, 1.5]),
    ],
)
def test_score_and_information_are_the_derivatives_of_the_value(objective, parameters):
    point, fits = np.tile(parameters, (3, 1)), np.arange(3)
    _, score, information = objective(point, fits)
    for index, step in enumerate(1e-6 * np.eye(len(parameters))):
        above, below = objective(point + step, fits), objective(point - step, fits)
        assert score[:, index] == pytest.approx((above[0] - below[0]) / 2e-6, rel=1e-5, abs=1e-5)
        assert information[:, index] == pytest.approx((below[1] - above[1]) / 2e-6, rel=1e-5, abs=1e-5)


@pytest.mark.parametrize("fits", [[0, 1, 2], [1], [0, 0, 2, 2]])
def test_the_poisson_fast_path_equals_the_plain_sums(fits):
    arguments = np.array(SLOPES) + 0.1 * np.arange(len(fits))[:, np.newaxis], np.array(fits)
    for fast, plain in zip(
        PoissonLikelihood(batch(1))(*arguments), WeightedLikelihood(batch(1))(*arguments), strict=True
    ):
        assert fast == pytest.approx(plain, rel=1e-12)
