import numpy as np
import pytest
from scipy import optimize, stats

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.points import count_distributions
from hotspotstats.algorithms.points.families import FAMILIES
from support import columns, warns

TABLES = columns("aidi_quadrat_frequencies.csv")
GENERATING = {
    "poisson": lambda s, mean: np.exp(mean * (s - 1)),
    "binomial": lambda s, n, p: (1 - p + p * s) ** n,
    "negbin": lambda s, w, k: (1 + w / k * (1 - s)) ** -k,
    "neyman_a": lambda s, v, a: np.exp(v * (np.exp(a * (s - 1)) - 1)),
    "poisson_binomial": lambda s, v, p, n: np.exp(v * ((1 - p + p * s) ** n - 1)),
    "poisson_negbin": lambda s, v, p, k: np.exp(v * ((1 + p - p * s) ** -k - 1)),
}


def fitted(name, **settings):
    rows = TABLES["table"] == name
    return count_distributions(TABLES["count"][rows], TABLES["cells"][rows], **settings)


def probabilities(family, parameters, size=2**14):
    """By inverting the generating function."""
    return np.fft.fft(GENERATING[family](np.exp(2j * np.pi * np.arange(size) / size), *parameters)).real / size


@pytest.mark.parametrize(
    ("family", "parameters"),
    [
        ("poisson", (3,)),
        ("binomial", (9, 0.3)),
        ("negbin", (4, 0.7)),
        ("neyman_a", (1.2, 0.5)),
        ("neyman_a", (3, 300)),
        ("neyman_a", (5000, 0.4)),
        ("poisson_binomial", (2, 0.4, 3)),
        ("poisson_binomial", (2, 1, 2)),
        ("poisson_binomial", (900, 0.98, 2)),
        ("poisson_negbin", (2, 0.8, 1.5)),
        ("poisson_negbin", (4000, 20, 0.001)),
    ],
)
def test_probabilities_are_those_of_the_generating_function(family, parameters):
    found = np.exp(FAMILIES[family].log_pmf(np.arange(0.0, 3000, 7), *parameters))
    np.testing.assert_allclose(found, probabilities(family, parameters)[:3000:7], rtol=1e-7, atol=1e-12)


def test_fits_are_those_that_aidi_printed():
    moments, likelihood = fitted("clustered", method="moments"), fitted("clustered")
    for result, family, printed in [
        (moments, "negbin", (0.52, 0.6781)),
        (moments, "neyman_a", (0.6781, 0.7669)),
        (moments, "poisson_binomial", (0.339, 0.7669, 2)),
        (likelihood, "negbin", (0.52, 0.7352)),
        (likelihood, "neyman_a", (0.9791, 0.5311)),
        (likelihood, "poisson_binomial", (0.7379, 0.3524, 2)),
        (fitted("clustered", trials=4), "poisson_binomial", (0.8438, 0.1541, 4)),
    ]:
        assert result.fit(family).parameters == pytest.approx(printed, abs=0.003)


@pytest.mark.parametrize("method", ["likelihood", "moments"])
def test_the_poisson_negative_binomial_is_recovered_from_its_own_frequencies(method):
    frequencies = np.round(1e10 * probabilities("poisson_negbin", (1.5, 0.8, 2))[:70])
    result = count_distributions(np.arange(70), frequencies, method=method)
    assert (result.best.family, result.best.parameters) == ("poisson_negbin", pytest.approx((1.5, 0.8, 2), rel=2e-3))


@pytest.mark.parametrize("family", ["negbin", "neyman_a", "poisson_negbin"])
def test_no_free_search_finds_a_higher_likelihood(family):
    generator = np.random.default_rng(3)
    counts = generator.negative_binomial(3 * generator.poisson(2, 200) + 1e-9, 0.4)
    fit = count_distributions(counts).fit(family)

    def loss(logs):
        return -np.log(probabilities(family, np.exp(logs), 512)[counts].clip(1e-300)).sum()

    search = optimize.minimize(loss, np.ones(len(fit.parameters)), method="Nelder-Mead")
    assert fit.log_likelihood == pytest.approx(-search.fun, abs=1e-3)


@pytest.mark.parametrize("copies", [1, 3, 7, 1001])
def test_rounding_does_not_decide_a_fit_whose_likelihood_is_flat(copies):
    """North Carolina's infant deaths of 1974. The maximum is that of Panjer's recursion in 50 digits, at k = 0.0001."""
    counts = [*range(17), 18, 23, 29, 31, 38, 44]
    counties = np.array([13, 11, 8, 6, 13, 11, 4, 4, 5, 2, 4, 2, 2, 2, 1, 2, 3, 2, 1, 1, 1, 1, 1])
    fit = count_distributions(counts, copies * counties).fit("poisson_negbin")
    assert fit.parameters == pytest.approx((9879.08537148, 6.75163717003, 1e-4), rel=2e-7)


def test_the_binomials_trials_are_the_likeliest_whole_number():
    counts = np.random.default_rng(1).binomial(12, 0.4, 300)
    best = max(range(counts.max(), 200), key=lambda n: stats.binom.logpmf(counts, n, counts.mean() / n).sum())
    result = count_distributions(counts)
    assert (result.best.family, result.best.parameters[0]) == ("binomial", best)
    assert (result.fit("negbin").parameters, str(result.fit("negbin").note)) == (
        (),
        "It needs a variance above the mean.",
    )


def test_classes_are_pooled_for_the_chi_square_test():
    fit = fitted("clustered").fit("poisson")
    chances = stats.poisson(0.52)
    pooled = stats.chisquare([67, 23, 10], 100 * np.array([chances.pmf(0), chances.pmf(1), chances.sf(1)]), ddof=1)
    assert (fit.chi_square, fit.df, fit.p_value) == pytest.approx((pooled.statistic, 1, pooled.pvalue))
    assert fit.expected.sum() == pytest.approx(100)


@pytest.mark.parametrize("method", ["likelihood", "moments"])
@pytest.mark.parametrize("name", ["perfect_regular", "perfect_cluster", "patients_2", "markets"])
def test_every_family_gets_a_fit_or_a_reason(name, method):
    fits = fitted(name, method=method).fits
    assert len(fits) == 6
    assert all(np.isfinite(fit.aic) if fit.parameters else fit.note for fit in fits)
    aics = [fit.aic for fit in fits if fit.parameters]
    assert aics == pytest.approx(sorted(aics), abs=1e-5)


def test_unequal_cells_are_doubted():
    assert warns(count_distributions([0, 1, 2, 1], expected=[1, 1, 1, 0.2]), "clipped")


@pytest.mark.parametrize(
    ("counts", "words"),
    [([0, 0, 0], "nothing to fit"), ([1, 2], "too few"), ([1, 2, 0.5], "fractions"), ([1, 2, 1e7], "limit")],
)
def test_counts_that_cannot_be_fitted_are_refused(counts, words):
    with pytest.raises(InputError, match=words):
        count_distributions(counts)
