import numpy as np
import pytest
from scipy import optimize, stats

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson, circular_scan, standardise
from hotspotstats.algorithms.scan.models import Criterion
from hotspotstats.algorithms.scan.models.draws import hypergeometric, multinomial

LINE = np.column_stack([np.arange(12.0) ** 1.5, np.zeros(12)])


def llr_of(model, members, direction="both"):
    sums = [term[members].sum(keepdims=True) for term in model.terms]
    return model.llr(model.score(sums, Criterion(direction)))[0]


def test_the_bernoulli_llr_is_half_the_g_statistic():
    g = stats.chi2_contingency([[30, 70], [45, 355]], correction=False, lambda_="log-likelihood")[0]
    assert llr_of(Bernoulli([30, 20, 25], [100, 150, 250]), [0]) == pytest.approx(g / 2)


def test_huge_counts_keep_their_precision():
    half, excess = 10**15, 10**8
    assert llr_of(Poisson([half + excess, half - excess], [1, 1]), [0]) == pytest.approx(excess**2 / half, rel=1e-6)


def test_the_dispersion_test_is_pearsons():
    cases, expected = [3, 9, 0, 14, 4], [5, 5, 0, 12, 8]
    test, known = Poisson(cases, expected=expected).dispersion(), stats.chisquare([3, 9, 14, 4], [5, 5, 12, 8])
    assert (test.ratio, test.p_value) == pytest.approx((known.statistic / 3, known.pvalue))


def test_sparse_poisson_counts_are_seldom_called_overdispersed():
    rng = np.random.default_rng(1)
    people = rng.lognormal(0, 2, 200)
    maps = rng.multinomial(60, people / people.sum(), 300)
    assert np.mean([Poisson(cases, people).dispersion().excessive for cases in maps]) < 0.04


@pytest.mark.parametrize("dispersion", [1e-3, 1, 40])
def test_the_gamma_fit_is_the_maximum_of_scipys_density(dispersion):
    rng = np.random.default_rng(2)
    sizes = rng.uniform(1, 9, 12)
    values = rng.gamma(sizes / dispersion) * np.where(np.arange(12) < 4, 3, 1)
    scan = circular_scan(LINE, Gamma(values, sizes), simulations=0)
    cluster, inside = scan.clusters[0], scan.labels == 1

    def fit(groups):
        means = np.where(groups, *(values[g].sum() / max(sizes[g].sum(), 1e-9) for g in (groups, ~groups)))
        return optimize.minimize_scalar(
            lambda t: -stats.gamma.logpdf(values, sizes / np.exp(t), scale=np.exp(t) * means).sum(), (-1, 1)
        )

    one, two = fit(np.zeros(12, dtype=bool)), fit(inside)
    assert (cluster.llr, cluster.dispersion) == pytest.approx((one.fun - two.fun, np.exp(two.x)), rel=1e-5)
    assert scan.gamma_fit.scales == pytest.approx(np.where(inside, cluster.scale_in, cluster.scale_out))


def test_gamma_replicates_of_tiny_shapes_are_finite_and_units_change_nothing():
    values, sizes = 10.0 ** -np.arange(0, 240, 20), np.arange(1.0, 13)
    first, second = (
        circular_scan(LINE, Gamma(values * unit, sizes / unit), direction="both", simulations=49) for unit in (1, 1e6)
    )
    assert (np.isfinite(first.null_maxima) & (first.null_maxima > 0)).all()
    assert (second.llr, second.p_value) == pytest.approx((first.llr, first.p_value))


def test_values_far_from_gamma_get_a_caution_and_gamma_values_none():
    rng, groups = np.random.default_rng(3), np.zeros(400, dtype=int)
    assert not Gamma(rng.gamma(2, size=400), np.ones(400)).cautions(groups)
    assert Gamma(np.repeat([1.0, 50.0], 200), np.ones(400)).cautions(groups)


def test_the_weighted_normal_llr_compares_sums_of_squares_of_the_sampled_rows():
    values, weights = np.array([9, 7, np.nan, 2, 3, 1, 4.0]), np.array([1, 3, 0, 2, 2, 5, 1.0])

    def squares(rows):
        return (weights[rows] * (values[rows] - np.average(values[rows], weights=weights[rows])) ** 2).sum()

    known = 3 * np.log(squares([0, 1, 3, 4, 5, 6]) / (squares([0, 1]) + squares([3, 4, 5, 6])))
    assert llr_of(Normal(values, weights), [0, 1, 2]) == pytest.approx(known)


def test_an_unsampled_location_is_a_centre_and_a_member_and_its_size_counts():
    xy, values = [(-1, 0), (0, 0), (1, 0), (-2.5, 0), (2.5, 0), (9, 0), (11, 0)], [9, np.nan, 8, 1, 2, 1, 2]
    weights = [1, 0, 1, 1, 1, 1, 1]
    cluster = circular_scan(xy, Normal(values, weights), simulations=9).clusters[0]
    assert (cluster.members.tolist(), cluster.window.centre, cluster.mean_in) == ([0, 1, 2], 1, pytest.approx(8.5))
    capped = circular_scan(xy, Normal(values, weights, sizes=[1, 9, 1, 1, 1, 1, 1]), simulations=0)
    assert capped.labels[1] == 0


def test_a_normal_cluster_has_two_rows_which_may_share_a_location():
    values = np.r_[50, 40, np.arange(10) % 3]
    assert len(circular_scan(LINE, Normal(np.r_[50, values[2:], 0]), simulations=0).clusters[0].members) == 2
    shared = Normal(values, locations=np.r_[0, np.arange(11)])
    assert circular_scan(LINE[:11], shared, simulations=0).clusters[0].members.tolist() == [0]


def test_normal_replicates_keep_each_value_with_its_weight():
    model = Normal([1, 5, np.nan, 9], [1, 2, 0, 4])
    sample = model.simulate(np.random.default_rng(0), 50)
    assert not sample.weight[2].any()
    pairs = np.stack([sample.weight, sample.response / np.maximum(sample.weight, 1) + model.mean], -1)[[0, 1, 3]]
    assert np.unique(pairs.reshape(-1, 2).round(9), axis=0).tolist() == [[1, 1], [2, 5], [4, 9]]


def test_standardising_removes_what_the_strata_explain():
    people = np.array([[900, 100], [500, 500], [100, 900]])
    cases = people * [0.01, 0.1]
    expected, rates = standardise(cases, people)
    assert rates == pytest.approx([0.01, 0.1])
    adjusted = Poisson(cases.sum(axis=1), people.sum(axis=1), expected=expected)
    assert circular_scan(LINE[:3], adjusted, direction="both", simulations=0).clusters == ()


def follows(draws, distribution):
    """A chi-square test on classes of about equal probability."""
    edges = np.unique(distribution.ppf(np.linspace(0.02, 0.98, 20)))
    edges = edges[distribution.cdf(edges) < 1 - 1e-9]
    observed = np.bincount(np.searchsorted(edges, draws), minlength=len(edges) + 1)
    return stats.chisquare(observed, len(draws) * np.diff(np.r_[0, distribution.cdf(edges), 1])).pvalue > 1e-4


PEOPLE = np.r_[0, 1, 2, 700, np.arange(5, 41)]
PARTS = [[2], [3], [10], [39], [1, 20, 21], slice(0, 25)]


@pytest.mark.parametrize("cases", [1, 7, 300, 3000, 10**12])
@pytest.mark.parametrize("count", [20, 4000])
def test_poisson_replicates_are_multinomial(cases, count):
    rng = np.random.default_rng(4)
    drawn = np.hstack([multinomial(rng, PEOPLE * 1.0, cases, count) for _ in range(4000 // count)])
    assert (drawn.sum(axis=0) == cases).all()
    assert not drawn[0].any()
    for part in PARTS[cases < 10 :]:
        assert follows(drawn[part].sum(axis=0), stats.binom(cases, PEOPLE[part].sum() / PEOPLE.sum()))


@pytest.mark.parametrize(("cases", "times"), [(40, 1), (700, 1), (1400, 1), (9000, 20)])
def test_bernoulli_replicates_are_hypergeometric(cases, times):
    people = PEOPLE * times
    drawn = hypergeometric(np.random.default_rng(5), people, cases, 3000)
    assert (drawn.sum(axis=0) == cases).all()
    assert ((drawn >= 0) & (drawn <= people[:, None])).all()
    for part in PARTS:
        assert follows(drawn[part].sum(axis=0), stats.hypergeom(people.sum(), cases, people[part].sum()))


@pytest.mark.parametrize("cases", [500, 10**12])
def test_populations_beyond_numpys_hypergeometric_limit_are_drawn(cases):
    people = PEOPLE.astype(np.int64) * 10**12
    drawn = hypergeometric(np.random.default_rng(6), people, cases, 500)
    assert (drawn.sum(axis=0) == cases).all()
    assert follows(drawn[3], stats.binom(cases, people[3] / people.sum()))


@pytest.mark.parametrize(
    ("make", "words", "rows"),
    [
        (lambda: Poisson([0, 0], [1, 1]), "no cases", []),
        (lambda: Poisson([1, 2]), "population.*expected", []),
        (lambda: Poisson([1, 2], [5, 0]), "population.* is 0", [1]),
        (lambda: Poisson([1.5, 2], [5, 5]), "fractions", [0]),
        (lambda: Bernoulli([1, 6], [5, 5]), "larger than", [1]),
        (lambda: Bernoulli([1, 1], [1, 1]), "controls", []),
        (lambda: Gamma([1, 0, -2], [1, 1, 1]), "normal model", [1, 2]),
        (lambda: Gamma([1, 2, 3], [1, 0, 1]), "sizes", [1]),
        (lambda: Gamma([0.1, 0.2, 0.3], [1, 2, 3]), "differ", []),
        (lambda: Normal([1, np.nan, 3, 4]), "missing", [1]),
        (lambda: Normal([2, 2, 2]), "differ", []),
        (lambda: Normal([]), "three or more", []),
        (lambda: Normal([1, 2, 3], sizes=[0, 0, 0]), "sizes", []),
        (lambda: standardise([[1, 0], [0, 2]], [[5, 0], [5, 0]]), "stratum", [1]),
    ],
)
def test_impossible_data_are_refused_with_their_rows(make, words, rows):
    with pytest.raises(InputError, match=words) as caught:
        make()
    assert caught.value.rows == rows
