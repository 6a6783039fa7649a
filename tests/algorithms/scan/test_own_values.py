"""What the models say of single locations, and their data sets with a cluster."""

import numpy as np
import pytest
from scipy import stats

from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson

PEOPLE = np.array([1, 3, 20, 150, 400, 2000, 9000, 9000])
CASES = np.array([0, 2, 9, 60, 30, 100, 700, 300])
INSIDE = np.arange(8) < 4
OVERDISPERSED = Poisson(CASES, PEOPLE, overdispersion=True)
SHAPE = 1 / OVERDISPERSED.extra_variance
COUNT_MODELS = [
    (Poisson(CASES, PEOPLE), stats.poisson(PEOPLE * CASES.sum() / PEOPLE.sum())),
    (Bernoulli(CASES, PEOPLE), stats.binom(PEOPLE, CASES.sum() / PEOPLE.sum())),
    (OVERDISPERSED, stats.nbinom(SHAPE, SHAPE / (SHAPE + OVERDISPERSED.expected))),
]


@pytest.mark.parametrize("alpha", [1e-6, 0.05, 0.2, 0.9])
@pytest.mark.parametrize(("model", "law"), COUNT_MODELS)
def test_counts_beyond_the_cutoff_are_those_whose_mid_p_is_below_alpha(model, law, alpha):
    counts = np.arange(1200)[:, None]
    assert np.array_equal(counts > model.cutoffs(alpha, True), law.sf(counts) + law.pmf(counts) / 2 < alpha)
    assert np.array_equal(counts < model.cutoffs(alpha, False), law.cdf(counts) - law.pmf(counts) / 2 < alpha)


def test_gamma_cutoffs_are_quantiles_of_the_null_fit():
    model = Gamma(CASES + 1, PEOPLE)
    law = stats.gamma(model.fit().shapes, scale=model.fit().scales)
    assert law.sf(model.cutoffs(0.2, True)) == pytest.approx(0.2)
    assert law.cdf(model.cutoffs(0.2, False)) == pytest.approx(0.2)


def test_a_normal_location_stands_by_its_z_score():
    values = np.random.default_rng(1).normal(50, 3, 200)
    model = Normal(values)
    passing = model.local_statistic(model.observed())[:, 0] > model.cutoffs(0.2, True)
    assert np.array_equal(passing, stats.norm.sf(stats.zscore(values)) < 0.2)


@pytest.mark.parametrize(
    "model",
    [
        Poisson(CASES, PEOPLE),
        Bernoulli(CASES, PEOPLE),
        Gamma([9.0, 19, 11, 21, 4, 7, 3, 6], [1, 2] * 4),
        Normal([9.0, 8, 11, 10, 4, 5, 3, 6], [1, 2] * 4),
    ],
)
def test_data_sets_with_a_cluster_vary_about_its_fitted_rate_and_keep_the_total(model):
    sample = model.simulate_cluster(INSIDE, np.random.default_rng(2), 400)
    within = sample.response[INSIDE].sum(axis=0)
    assert sample.response.sum(axis=0) == pytest.approx(model.total_response, abs=1e-9)
    assert within.std() > 0
    assert within.mean() == pytest.approx(model.response[INSIDE].sum(), abs=4 * within.std() / 20)


def test_a_bernoulli_cluster_that_holds_every_case_keeps_them():
    sample = Bernoulli([1, 1, 0, 0], [1, 1, 1, 1]).simulate_cluster(np.arange(4) < 2, np.random.default_rng(3), 5)
    assert (sample.response.T == [1, 1, 0, 0]).all()


def test_rates_are_in_the_callers_terms():
    assert Poisson([1, 6], [100, 200]).rates() == pytest.approx([0.01, 0.03])
    assert Poisson([1, 6], expected=[2, 3]).rates() == pytest.approx([0.5, 2])
    assert Normal([1.0, 5, 9], [1, 2, 3]).rates() == pytest.approx([1, 5, 9])


@pytest.mark.parametrize("shape", [0.02, 1, 300])
@pytest.mark.parametrize("factor", [1.5, 50])
def test_the_gamma_llr_is_the_gain_in_scipys_log_density(shape, factor):
    generator, inside = np.random.default_rng(4), np.arange(40) < 10
    sizes = generator.uniform(1, 5, 40)
    model = Gamma(generator.gamma(shape * sizes, np.where(inside, factor, 1)), sizes)
    one, two = (
        stats.gamma.logpdf(model.response, fit.shapes, scale=fit.scales).sum()
        for fit in (model.fit(), model.fit(inside.astype(int)))
    )
    score = model.divergence(*(np.array([values[inside].sum()]) for values in (model.response, sizes)))
    assert model.llr(score) == pytest.approx(two - one, abs=1e-8)
