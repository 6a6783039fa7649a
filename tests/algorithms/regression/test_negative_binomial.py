import numpy as np
import pytest
from scipy.optimize import minimize, minimize_scalar
from scipy.stats import binom, nbinom

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.regression import count_regression, local_regression
from support import said
from support.regression import LEPROSY, LEPROSY_PREDICTORS, plain_weights, small_map


def logpmf(counts, means, theta):
    """The total is negative binomial, and the first count a binomial part of it."""
    total, mean = counts.sum(axis=0), means.sum(axis=0)
    return nbinom.logpmf(total, theta, theta / (theta + mean)) + binom.logpmf(counts[0], total, means[0] / mean)


def lumpy(size, responses=1, theta=3.0, variation=0.0, seed=0):
    random = np.random.default_rng(seed)
    xy, x = random.random((size, 2)), random.normal(size=size)
    linear = 2.5 + np.outer([0.3, -0.2], x) + variation * np.sin(5 * xy[:, 0])
    counts = random.poisson(np.exp(linear) * random.gamma(theta, 1 / theta, size))[:responses]
    data = {"xy": xy, "predictors": {"x": x}, **dict(zip(("response", "response2"), counts, strict=False))}
    return data, counts, np.column_stack([np.ones(size), x])


def fit_of(data, **settings):
    return local_regression(**{"simulations": 0, "family": "negbin", **data, **settings})


def plain_fit(counts, design, weights, theta):
    def loss(point):
        return -weights @ logpmf(counts, np.exp(point.reshape(len(counts), -1) @ design.T), theta)

    return minimize(loss, np.tile([2.5, 0], len(counts)), tol=1e-9).x.reshape(len(counts), -1)


def weights_at(data, place, bandwidth):
    return plain_weights(np.hypot(*(data["xy"] - data["xy"][place]).T), bandwidth)


def test_two_leprosy_counts_reach_the_maximum_of_scipys_distributions():
    names = ("poverty_pct", "clean_living_pct", "healthy_house_pct")
    counts = np.array([LEPROSY["pb_cases"], LEPROSY["mb_cases"]])
    fit = count_regression(
        counts[0], {name: LEPROSY_PREDICTORS[name] for name in names}, response2=counts[1], family="negbin"
    )
    assert (fit.loglik, fit.theta) == pytest.approx((-318.7739707, 1.016289803), rel=1e-5)  # by BFGS
    assert fit.loglik == pytest.approx(logpmf(counts, fit.fitted, fit.theta).sum())
    assert fit.deviance == -2 * fit.loglik and np.isnan(fit.lambda0) and fit.n_parameters == 9


def test_the_errors_of_two_counts_follow_from_their_covariance():
    data, _, design = lumpy(60, responses=2)
    fit = count_regression(**data, family="negbin")
    information = np.zeros((4, 4))
    for means, row in zip(fit.fitted.T, design, strict=True):
        slopes = np.kron(np.diag(means), row)
        information += slopes.T @ np.linalg.solve(np.diag(means) + np.outer(means, means) / fit.theta, slopes)
    assert fit.std_error.ravel() == pytest.approx(np.sqrt(np.diag(np.linalg.inv(information))))


@pytest.mark.parametrize("responses", [1, 2])
def test_a_local_fit_is_the_maximum_of_the_weighted_likelihood(responses):
    data, counts, design = lumpy(60, responses)
    fit = fit_of(data, bandwidth=30, fixed_theta=2.5)
    assert fit.estimate[:, 7] == pytest.approx(plain_fit(counts, design, weights_at(data, 7, 30), 2.5), abs=1e-5)
    assert fit.loglik == pytest.approx(logpmf(counts, fit.fitted, 2.5).sum())
    assert fit.theta == fit.global_fit.theta == 2.5 and np.isnan(fit.lambda0).all()


@pytest.mark.parametrize("responses", [1, 2])
def test_a_boundless_kernel_gives_the_global_negative_binomial_model(responses):
    data = lumpy(60, responses)[0]
    fit = fit_of(data, kernel="gaussian", adaptive=False, bandwidth=1e6, std_errors="model")
    overall = count_regression(**data, family="negbin")
    assert (fit.theta, fit.loglik, fit.aicc) == pytest.approx((overall.theta, overall.loglik, fit.global_fit.aicc))
    assert fit.estimate[:, 0] == pytest.approx(overall.estimate, rel=1e-5)
    assert fit.std_error[:, 0] == pytest.approx(overall.std_error, rel=1e-5)


def test_theta_maximises_the_likelihood_of_the_leave_one_out_means():
    data, counts, design = lumpy(40, theta=8, variation=1)
    fit, means = fit_of(data, bandwidth=16), np.empty((1, 40))
    for place in range(40):
        weights = weights_at(data, place, 16) * (np.arange(40) != place)
        means[:, place] = np.exp(plain_fit(counts, design, weights, fit.theta) @ design[place])
    best = minimize_scalar(lambda theta: -logpmf(counts, means, theta).sum(), bounds=(0.1, 100), method="bounded")
    assert fit.theta == pytest.approx(best.x, rel=0.01) and fit.theta > 1.1 * fit.global_fit.theta


def test_theta_is_not_inflated_by_a_narrow_bandwidth_nor_lowered_by_a_trend():
    assert fit_of(lumpy(400)[0], bandwidth=12).theta == pytest.approx(3, rel=0.2)
    trending = fit_of(lumpy(400, variation=1)[0], simulations=19)
    assert trending.theta == pytest.approx(3, rel=0.2) and trending.global_fit.theta < 1.6
    assert trending.p_nonstationary == 0.05


def test_lumpy_counts_with_constant_coefficients_get_a_wide_bandwidth_and_no_warning():
    data = lumpy(150)[0]
    poisson, fit = fit_of(data, family="poisson"), fit_of(data, simulations=19)
    assert poisson.bandwidth < 30 and 'negative binomial as "family"' in said(poisson)
    assert fit.bandwidth > 100 and fit.p_nonstationary > 0.05 and not fit.cautions


def test_counts_that_vary_too_little_give_the_poisson_fits():
    data = small_map()
    data["response"] = np.rint(np.exp(2 + data["xy"][:, 0] * data["predictors"]["x"]))
    fit, poisson = fit_of(data), fit_of(data, family="poisson")
    assert (fit.theta, fit.bandwidth) == (np.inf, poisson.bandwidth) and "no finite value" in said(fit)
    assert fit.loglik == pytest.approx(poisson.loglik)
    assert fit.std_error == pytest.approx(poisson.std_error)


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"fixed_theta": 0}, "at least 0.001"),
        ({"fixed_theta": 2, "family": "poisson"}, "belongs to the negative binomial"),
        ({"bandwidth": 2}, "No local model can be fitted"),
    ],
)
def test_impossible_settings_are_refused_in_words(settings, words):
    with pytest.raises(InputError, match=words):
        fit_of(lumpy(30)[0], **settings)


def test_the_robust_errors_of_two_counts_leave_out_each_row_with_both_its_counts():
    counts, design = np.array([LEPROSY["pb_cases"], LEPROSY["mb_cases"]]), np.c_[np.ones(38), LEPROSY["poverty_pct"]]
    fit = count_regression(counts[0], {"poverty": design[:, 1]}, response2=counts[1], family="negbin")
    informations, scores = [], []
    for observed, means, row in zip(counts.T, fit.fitted.T, design, strict=True):
        slopes = np.kron(np.diag(means), row)
        weighted = np.linalg.solve(np.diag(means) + np.outer(means, means) / fit.theta, slopes).T
        informations.append(weighted @ slopes)
        scores.append(weighted @ (observed - means))
    changes = [np.linalg.solve(sum(informations) - own, score) for own, score in zip(informations, scores, strict=True)]
    assert fit.robust_se.ravel() == pytest.approx(np.linalg.norm(changes, axis=0))


def test_the_only_row_of_a_level_has_about_the_models_error_for_both_counts():
    fit = count_regression(**lumpy(200, responses=2)[0], categories={"capital": np.arange(200) == 0}, family="negbin")
    assert fit.robust_se[:, 2] == pytest.approx(fit.std_error[:, 2], rel=0.15)
