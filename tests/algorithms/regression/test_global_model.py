import numpy as np
import pytest
from scipy.stats import nbinom

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.regression import count_regression
from support import said
from support.regression import LEPROSY, LEPROSY_PREDICTORS, TOKYO_MODEL, small_map

PB, MB = LEPROSY["pb_cases"], LEPROSY["mb_cases"]


def test_poisson_matches_rs_glm():
    fit = count_regression(MB, LEPROSY_PREDICTORS)
    assert (fit.loglik, fit.aic, fit.deviance) == pytest.approx((-1222.34218, 2456.684359, 2225.251273))
    assert fit.estimate[0, :2] == pytest.approx([2.713106514, 0.0404394678])
    assert fit.std_error[0, :2] == pytest.approx([0.1201731774, 0.001555528393], rel=1e-4)
    assert fit.robust_se[0, :2] == pytest.approx([1.06877683134, 0.01736751974])
    assert fit.predictor_tests[0].likelihood_ratio.statistic == pytest.approx(709.72905)
    assert fit.predictor_tests[0].wald.statistic == pytest.approx(fit.z[0, 1] ** 2)
    assert "Overdispersion" in said(fit)


def test_negative_binomial_matches_rs_glm_nb():
    fit = count_regression(MB, LEPROSY_PREDICTORS, family="negbin")
    assert (fit.loglik, fit.aic, fit.theta) == pytest.approx((-202.1791221, 418.3582441, 1.503959949))
    saturated = nbinom.logpmf(MB, fit.theta, fit.theta / (fit.theta + MB)).sum()
    assert fit.deviance == pytest.approx(2 * (saturated - fit.loglik))
    design, weights = np.column_stack([np.ones(38), *LEPROSY_PREDICTORS.values()]), 1 / (1 / fit.fitted + 1 / fit.theta)
    assert fit.std_error[0] == pytest.approx(np.sqrt(np.diag(np.linalg.inv(design.T * weights @ design))))


def test_bivariate_model_and_diagnostics_match_the_thesis():
    printed = np.column_stack([LEPROSY["u_printed"], LEPROSY["v_printed"]])
    fit = count_regression(PB, LEPROSY_PREDICTORS, response2=MB, xy=printed)
    assert (fit.loglik, fit.null_loglik, fit.lambda0) == pytest.approx((-1352.001, -2757.0465, 3.33402), rel=1e-5)
    assert fit.estimate[:, 1] == pytest.approx([0.1016569, 0.0413532], rel=1e-4)
    assert fit.vif[1:] == pytest.approx([1.59, 1.393, 1.451, 1.728, 1.666], rel=1e-3)
    first, second = fit.diagnostics
    assert (first.moran.statistic, first.moran.p_value) == pytest.approx((-0.03039627, 0.9399911))
    assert (first.breusch_pagan.statistic, second.breusch_pagan.statistic) == pytest.approx(
        (11.6935, 16.1604), rel=1e-5
    )
    assert not fit.residuals_cluster()


def test_morans_test_is_the_same_block_by_block(monkeypatch):
    whole = count_regression(**TOKYO_MODEL).diagnostics[0].residual_moran
    monkeypatch.setattr("hotspotstats.algorithms.weights.moran.BLOCK_PAIRS", 5000)
    assert vars(count_regression(**TOKYO_MODEL).diagnostics[0].residual_moran) == pytest.approx(vars(whole))


def test_a_trend_that_the_predictors_miss_calls_for_a_local_model():
    data = small_map()
    data["response"] += (10 * data["xy"][:, 1]).astype(int)
    assert count_regression(**data).residuals_cluster()


def test_a_varying_slope_is_named_and_a_constant_one_is_not():
    data = small_map(200, level=2)
    data["predictors"]["steady"] = steady = np.random.default_rng(7).normal(size=200)
    means = np.exp(2 + 0.3 * steady + (data["xy"][:, 0] - 0.5) * data["predictors"]["x"])
    assert count_regression(**{**data, "response": np.random.default_rng(8).poisson(means)}).varying_terms() == ["x"]


def test_scaling_the_exposure_moves_only_the_intercept():
    fit, scaled = (count_regression(**{**TOKYO_MODEL, "exposure": TOKYO_MODEL["exposure"] * k}) for k in (1, 1e6))
    assert fit.estimate[0, :2] == pytest.approx([0.007470059184, -2.28790558], rel=1e-5)  # R's glm
    assert scaled.estimate[0] == pytest.approx(fit.estimate[0] - [np.log(1e6), 0, 0, 0, 0])


@pytest.mark.parametrize("link", ["component", "marginal"])
def test_negatively_related_responses_give_two_separate_poisson_models(link):
    first, x = np.random.default_rng(1).poisson(5, 40), {"x": np.arange(40.0)}
    fit = count_regression(first, x, response2=16 - first, link=link)
    assert fit.lambda0 == 0
    assert fit.estimate[0] == pytest.approx(count_regression(first, x).estimate[0])
    assert fit.std_error[1] == pytest.approx(count_regression(16 - first, x).std_error[0])
    assert "λ0 is 0" in said(fit)


def test_underdispersed_counts_have_no_finite_theta():
    counts, x = [4, 5, 6, 5, 4, 6, 5, 5], {"x": range(8)}
    fit = count_regression(counts, x, family="negbin")
    assert fit.theta == np.inf
    assert (fit.loglik, fit.deviance) == pytest.approx(
        [getattr(count_regression(counts, x), name) for name in ("loglik", "deviance")]
    )


def test_huge_counts_and_predictors_recover_the_truth():
    random = np.random.default_rng(2)
    x, shared = random.uniform(2e6, 9e6, 150), random.poisson(2e5, 150)
    first, second = (shared + random.poisson(np.exp(12 + slope * x)) for slope in (2e-7, -1e-7))
    fit = count_regression(first, {"x": x}, response2=second)
    assert (np.abs(fit.estimate - [[12, 2e-7], [12, -1e-7]]) < 3 * fit.std_error).all()
    assert fit.lambda0 == pytest.approx(2e5, rel=0.05)
    frail = random.poisson(np.exp(12 + 2e-7 * x) * random.gamma(400, 1 / 400, 150))
    assert count_regression(frail, {"x": x}, family="negbin").theta == pytest.approx(400, rel=0.3)


@pytest.mark.parametrize("family", ["poisson", "negbin"])
def test_a_level_with_only_zeros_is_named_with_its_rows(family):
    with pytest.raises(InputError, match=r'"zone_c" has no finite estimate.*zero') as error:
        count_regression([3, 5, 0, 9, 2, 0, 4, 7, 0], None, categories={"zone": list("abc") * 3}, family=family)
    assert error.value.rows == [2, 5, 8]


def test_a_model_too_large_for_memory_is_refused():
    with pytest.raises(InputError, match="200 terms on 50,000 rows"):
        count_regression(np.arange(50_000) % 7, None, categories={"zone": np.arange(50_000) % 200})


def test_a_block_of_zeros_is_warned_of():
    data = small_map(level=2.5)
    data["response"][:12] = 0
    assert "is zero for 12 rows" in said(count_regression(**data))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"response": MB / 7}, "not rates"),
        ({"response": 0 * MB}, "zero in every row"),
        ({"response2": MB}, "same counts"),
        ({"exposure": PB}, "is zero for 7 rows"),
        ({"xy": [[0, 0]]}, "one location for each row"),
    ],
)
def test_bad_input_is_refused_in_words(changes, words):
    with pytest.raises(InputError, match=words):
        count_regression(**{"response": MB, "predictors": LEPROSY_PREDICTORS, **changes})


def test_the_only_row_of_a_level_is_as_uncertain_as_the_other_rows():
    fit = count_regression(MB, None, categories={"zone": np.arange(38) == 1})
    quasi_poisson = fit.dispersion[0].statistic / MB[1]
    assert fit.robust_se[0, 1] ** 2 == pytest.approx(fit.robust_se[0, 0] ** 2 + quasi_poisson)
