from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.stats import poisson

from benchmarks.count_maps import count_map
from hotspotstats.algorithms import Cancelled, InputError, Progress, estimates
from hotspotstats.algorithms.geometry.distance import Space
from hotspotstats.algorithms.regression import count_regression, local_regression
from hotspotstats.algorithms.weights.kernels import KERNELS, Weighting
from support import columns, said
from support.regression import TOKYO_MODEL, bivariate_logpmf, plain_weights, small_map

SIMULATED = columns("gwbpr_simulated.csv")


def fit_of(data, **settings):
    return local_regression(**{"simulations": 0, **data, **settings})


def distances(xy, place):
    return np.hypot(*(xy - xy[place]).T)


def plain_fit(design, counts, weights):
    beta = np.r_[np.log(counts.mean()), np.zeros(design.shape[1] - 1)]
    for _ in range(30):
        means = np.exp(design @ beta)
        beta += np.linalg.solve(design.T * weights * means @ design, design.T @ (weights * (counts - means)))
    return beta, np.exp(design @ beta)


def test_tokyo_matches_gwr4():
    fit, gwr4 = fit_of(TOKYO_MODEL, bandwidth=100, std_errors="model"), columns("tokyo_gwr4_results.csv")
    assert (fit.deviance, fit.effective_parameters, fit.aicc) == pytest.approx((311.2453006, 25.145087, 367.1102619))
    for index, term in enumerate(fit.terms):
        assert fit.estimate[0, :, index] == pytest.approx(gwr4[f"est_{term}"], abs=1e-5)
        assert fit.std_error[0, :, index] == pytest.approx(gwr4[f"se_{term}"], abs=1e-5)
    assert fit.local_alpha == pytest.approx(0.05 * 5 / 25.145087)


@pytest.mark.parametrize("geographic", [False, True])
@pytest.mark.parametrize("adaptive", [True, False])
@pytest.mark.parametrize("kernel", KERNELS)
def test_tiles_hold_the_kernels_weights_for_all_rows(kernel, adaptive, geographic):
    xy = np.random.default_rng(1).random((500, 2)) ** 2 * 40 + [160, 30]
    space = Space(xy, geographic)
    bandwidth = 3 if adaptive else 2.0 * (1e5 if geographic else 1)
    weighting = Weighting(space, KERNELS[kernel], adaptive)
    for group in weighting.groups:
        tile, weights = weighting.tile(group, bandwidth), np.zeros(500)
        weights[tile.rows] = tile.weights[-1]
        apart = space.distance(np.linalg.norm(space.embedded() - space.embedded()[group[-1]], axis=1))
        assert np.allclose(weights, plain_weights(apart, bandwidth, kernel, adaptive), atol=1e-10)


def test_robust_errors_likelihood_ratio_and_cross_validation_follow_their_formulas():
    data = small_map(40)
    fit, counts, design = (
        fit_of(data, bandwidth=25),
        data["response"],
        np.column_stack([np.ones(40), data["predictors"]["x"]]),
    )
    errors = []
    for place in range(40):
        weights = plain_weights(distances(data["xy"], place), 25)
        errors.append(counts[place] - plain_fit(design, counts, weights * (np.arange(40) != place))[1][place])
    assert fit.cv == pytest.approx(np.sum(np.square(errors)))
    means = plain_fit(design, counts, weights)[1]
    bread = np.linalg.inv(design.T * weights * means @ design)
    leverage = weights * means * np.einsum("ij,jk,ik->i", design, bread, design)
    scores = design.T * weights * (counts - means) / (1 - leverage)
    variances = [np.diag(bread @ meat @ bread) for meat in (scores @ scores.T, design.T * weights**2 * means @ design)]
    assert (variances[0] > variances[1]).any()
    assert fit.std_error[0, -1] == pytest.approx(np.sqrt(np.maximum(*variances)))
    gain = poisson.logpmf(counts, means) - poisson.logpmf(counts, np.average(counts, weights=weights))
    assert fit.local_lr[-1] == pytest.approx(2 * weights @ gain)


def test_a_boundless_kernel_gives_the_global_model_and_its_test():
    data = small_map()
    fit = fit_of(data, kernel="gaussian", adaptive=False, bandwidth=1e6, std_errors="model", simulations=39)
    assert fit.p_nonstationary == 1
    overall = count_regression(**data)
    assert fit.estimate[:, 0] == pytest.approx(overall.estimate)
    assert (fit.aicc, fit.effective_parameters) == pytest.approx((overall.aicc, 2), rel=1e-5)
    assert fit.local_p[0] == pytest.approx(overall.likelihood_ratio.p_value, rel=1e-4, abs=0)


@pytest.mark.parametrize(("link", "place"), [("component", 0), ("marginal", 133)])
def test_a_bivariate_fit_is_the_maximum_that_a_constrained_optimiser_finds(link, place):
    """With the marginal link the maximum at this place lies on the constraint, where λ0 is one row's whole mean."""
    xy = np.column_stack([SIMULATED["x"], SIMULATED["y"]])
    rows = np.argsort(distances(xy, place))[:200]
    first, second, x1, x2 = (SIMULATED[name][rows] for name in ("y1", "y2", "x1", "x2"))
    weights, design = plain_weights(distances(xy, place), 200)[rows], np.column_stack([np.ones(200), x1, x2])

    def own(point):
        return np.exp(point[:6].reshape(2, 3) @ design.T) - (link == "marginal") * point[6]

    def loss(point):
        return -weights @ bivariate_logpmf(first, second, *np.maximum(own(point), 1e-12), point[6])

    constraint = {"type": "ineq", "fun": lambda point: own(point)[:, :-1].ravel()}
    bounds = [(-3, 3)] * 6 + [(1e-6, 5)]
    best = minimize(loss, [1.7, 0, 0, 1.7, 0, 0, 1], method="SLSQP", bounds=bounds, constraints=constraint, tol=1e-9)
    fit = local_regression(
        xy[rows], first, {"x1": x1, "x2": x2}, response2=second, link=link, bandwidth=200, simulations=0
    )
    assert fit.converged.all()
    assert [*fit.estimate[:, 0].ravel(), fit.lambda0[0]] == pytest.approx(best.x, abs=2e-4)


def test_where_lambda0_is_zero_the_bivariate_fit_is_two_poisson_fits():
    data = small_map(50)
    second = np.random.default_rng(5).poisson(4, 50)
    both, alone = fit_of(data, response2=second, bandwidth=30), fit_of(data, bandwidth=30)
    zero = both.lambda0 == 0
    assert both.converged.all() and 0 < zero.sum() < 50
    assert both.estimate[0, zero] == pytest.approx(alone.estimate[0, zero])
    assert both.std_error[0, zero] == pytest.approx(alone.std_error[0, zero])


@pytest.mark.parametrize(("criterion", "seed"), [("aicc", 0), ("aicc", 1), ("aicc", 2), ("cv", 0), ("cv", 1)])
def test_the_search_finds_the_best_of_all_bandwidths(criterion, seed):
    data = small_map(50, seed, level=1)
    fit = fit_of(data, criterion=criterion)
    scores = [getattr(fit_of(data, bandwidth=bandwidth), criterion) for bandwidth in range(10, 51)]
    assert fit.bandwidth == 10 + np.nanargmin(scores)
    assert np.nanmin(fit.criteria) == pytest.approx(np.nanmin(scores))


def test_on_a_large_map_the_search_ends_with_the_neighbours_of_the_best():
    fit = fit_of(small_map(400))
    assert set(fit.bandwidth + np.arange(-3, 4)) <= set(fit.bandwidths) and len(fit.bandwidths) < 40


@pytest.mark.parametrize("criterion", ["aicc", "cv", "cv_loglik"])
def test_a_fixed_bandwidth_follows_the_units_and_ignores_the_origin(criterion):
    data = small_map()
    metres = fit_of(data, adaptive=False, criterion=criterion)
    moved = fit_of({**data, "xy": 1000 * data["xy"] + 9e6}, adaptive=False, criterion=criterion)
    assert moved.bandwidth == pytest.approx(1000 * metres.bandwidth)
    assert moved.estimate == pytest.approx(metres.estimate, abs=1e-7)


def test_neither_row_order_nor_threads_change_the_result():
    data, order = small_map(70, level=0), np.random.default_rng(1).permutation(70)
    shuffled = {
        "xy": data["xy"][order],
        "response": data["response"][order],
        "predictors": {"x": data["predictors"]["x"][order]},
    }
    settings = {"simulations": 9, "std_errors": "bootstrap", "bootstraps": 20}
    with ThreadPoolExecutor(1) as one, ThreadPoolExecutor(3) as three:
        fit, other = fit_of(data, **settings, executor=one), fit_of(shuffled, **settings, executor=three)
    assert (fit.bandwidth, fit.p_nonstationary) == (other.bandwidth, other.p_nonstationary)
    assert fit.std_error[:, order] == pytest.approx(other.std_error)
    assert (fit.groups[0].number[order] == other.groups[0].number).all()


def test_bootstrap_errors_are_near_the_robust_ones():
    robust, resampled = (fit_of(small_map(), bandwidth=70, std_errors=kind) for kind in ("robust", "bootstrap"))
    assert np.median(resampled.std_error / robust.std_error) == pytest.approx(1, abs=0.15)


def test_a_varying_slope_is_detected_mapped_and_the_test_announced(monkeypatch):
    monkeypatch.setattr(estimates, "LONG_RUN_SECONDS", 0)
    data, log = small_map(120), []
    slope = np.maximum(2 * data["xy"][:, 0] - 1, 0)
    data["response"] = np.random.default_rng(0).poisson(np.exp(2 + slope * data["predictors"]["x"]))
    fit = fit_of(data, simulations=19, progress=Progress(log=log.append))
    assert fit.p_nonstationary == 0.05
    groups = fit.groups[0]
    found = np.array([groups.terms[number - 1] == ("x",) for number in groups.number])
    assert found[slope > 0.6].mean() > 0.75 and not found[data["xy"][:, 0] < 0.2].any()
    assert 'lower "simulations"' in str(log[-1])


def test_a_singular_bandwidth_is_skipped_and_the_predictor_named():
    data = small_map(level=2)
    data["predictors"]["coast"] = data["xy"][:, 0] > 0.5
    fit = fit_of(data)
    assert fit.converged.all() and np.isnan(fit.criteria).any()
    assert 'where "coast" is constant' in said(fit)


def test_failed_fits_are_flagged_counted_and_left_empty():
    data = small_map()
    west = data["xy"][:, 0] < 0.45
    data["response"][west] = 0
    fit = fit_of(data, bandwidth=12, simulations=3)
    assert 0 < (~fit.converged).sum() <= west.sum()
    for values in (fit.estimate[0], fit.std_error[0], fit.fitted[0], fit.local_p):
        assert np.isnan(values[~fit.converged]).all() and np.isfinite(values[fit.converged]).all()
    assert np.isnan(fit.aicc) and not fit.groups[0].number[~fit.converged].any()
    assert '"response" is zero all around' in said(fit)
    assert fit_of(data).converged.all()


def test_a_slope_that_runs_to_infinity_is_not_passed_off_as_a_fit():
    xy = np.column_stack([np.r_[np.arange(6), 100 + np.arange(6)], np.zeros(12)])
    fit = local_regression(xy, [0, 0, 0, 0, 0, 9, 3, 4, 2, 5, 6, 3], {"x": [*range(6)] * 2}, bandwidth=7, simulations=0)
    assert fit.converged.tolist() == [False] * 6 + [True] * 6


def test_rows_at_one_place_share_a_fit():
    data = small_map(60, level=3)
    data["xy"] = np.repeat(data["xy"][:6], 10, axis=0)
    fit = fit_of(data, bandwidth=8)
    alone = count_regression(data["response"][:10], {"x": data["predictors"]["x"][:10]})
    assert fit.estimate[0, :10] == pytest.approx(np.tile(alone.estimate, (10, 1)))


@pytest.mark.parametrize("settings", [{}, {"family": "negbin"}, {"response2": small_map(seed=1)["response"]}])
def test_progress_rises_to_the_end_and_cancel_stops_the_run(settings):
    fractions = []
    fit_of(small_map(), **settings, min_bandwidth=70, simulations=3, progress=Progress(fractions.append))
    assert (np.diff(fractions) > -1e-12).all() and fractions[-1] == pytest.approx(1)
    with pytest.raises(Cancelled):
        fit_of(small_map(), progress=Progress(cancelled=lambda: True))


def test_a_long_run_is_announced_with_its_time_and_memory_before_it_starts():
    log = []
    with pytest.raises(Cancelled):
        fit_of(small_map(3000), simulations=9999, progress=Progress(cancelled=lambda: bool(log), log=log.append))
    assert "MB of memory" in str(log[0])


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"bandwidth": 5000}, "whole number from 2 to 80"),
        ({"bandwidth": 12.5}, "whole number"),
        ({"bandwidth": 2}, "No local model can be fitted"),
        ({"bandwidth": 0, "adaptive": False}, "more than 0"),
        ({"min_bandwidth": 50, "max_bandwidth": 20}, "at least 50"),
        ({"max_bandwidth": 1e-4, "adaptive": False}, "No bandwidth up to"),
        ({"xy": np.ones((80, 2))}, "same location"),
        ({"kernel": "box"}, "Choose one of"),
    ],
)
def test_impossible_settings_are_refused_in_words(settings, words):
    with pytest.raises(InputError, match=words):
        fit_of(small_map(), **settings)


@pytest.mark.parametrize("std_errors", ["robust", "bootstrap"])
def test_the_error_of_a_level_with_one_row_allows_for_overdispersion(std_errors):
    data, random = small_map(60), np.random.default_rng(1)
    data["response"] = random.poisson(100 * random.gamma(4, 1 / 4, 60))  # a log count's deviation is about 0.5
    data["response"][0], data["categories"] = 100, {"capital": np.arange(60) == 0}
    fit = fit_of(data, kernel="gaussian", bandwidth=40, std_errors=std_errors, bootstraps=60)
    assert fit.std_error[0, :, 2] == pytest.approx(0.5, abs=0.15)


def test_a_left_out_row_beyond_the_marginal_links_constraint_does_not_rule_out_the_bandwidth():
    random = np.random.default_rng(1)
    x, shared = np.r_[-1.5, random.random(29)], np.r_[0, random.poisson(4, 29)]
    first, second = shared + random.poisson(np.exp(2 * x)), shared + random.poisson(3, 30)
    data = {"xy": random.random((30, 2)), "response": first, "response2": second, "predictors": {"x": x}}
    fit = fit_of(data, link="marginal", criterion="cv_loglik", min_bandwidth=29)
    assert fit.converged.all() and np.isfinite(fit.criteria).all()


def test_zeros_over_half_the_map_are_named_though_every_fit_succeeds():
    data = small_map(level=2)
    west = data["xy"][:, 0] < 0.5
    data["response"] = np.where(west, 0, np.random.default_rng(1).negative_binomial(0.5, 0.05, 80) + 1)
    for fit in (fit_of(data, kernel="gaussian", bandwidth=30), count_regression(**data)):
        (caution,) = (caution for caution in fit.cautions if "block of neighbours" in str(caution))
        named = np.isin(np.arange(80), caution.parts["rows"].positions)
        assert named[data["xy"][:, 0] < 0.3].all() and not named[~west].any()
    data["xy"] = np.random.default_rng(2).permutation(data["xy"])
    assert "block" not in said(count_regression(**data))


def test_a_bandwidth_that_fails_only_in_the_thorough_final_fit_is_skipped_too():
    random = np.random.default_rng(20)
    xy, (a, b), frailty = random.random((110, 2)), random.normal(size=(2, 110)), random.gamma(1.5, 1, 110)
    shared = random.poisson(1, 110)
    first, second = (shared + random.poisson(frailty * mean) for mean in (np.exp(xy[:, 0] * a), 10))
    fit = local_regression(xy, first, {"a": a, "b": b}, response2=second, simulations=0)
    assert fit.converged.all() and fit.aicc == np.nanmin(fit.criteria)
    assert np.isnan(fit.criteria[fit.bandwidths == 26]).tolist() == [True]
    assert "skipped the bandwidth" in said(fit)


def test_one_nearly_flat_maximum_does_not_draw_the_search_to_its_bandwidth():
    """With 22 neighbours, one row's trace(J⁻¹ I) is -55, though the true coefficients are constant."""
    data = count_map(64, 1, 17, responses=2, variation=0).arguments()
    narrow, wide = (fit_of(data, bandwidth=bandwidth) for bandwidth in (22, 64))
    assert narrow.effective_parameters > 2 * wide.effective_parameters and narrow.aicc > wide.aicc
