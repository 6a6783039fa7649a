from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

from hotspotstats.algorithms import Cancelled, InputError, Progress
from hotspotstats.algorithms.smallarea import fay_herriot
from support import columns, said

MILK = columns("milk.csv")
SURVEY = columns("survey_nc.csv")


def milk(rows=slice(None), **options):
    return fay_herriot(
        MILK["y"][rows], std_error=MILK["sd"][rows], categories={"major": MILK["major_area"][rows]}, **options
    )


def survey(**changes):
    predictors = {name: SURVEY[name] for name in ("farm_share", "schools")}
    arguments = {"estimate": SURVEY["direct"], "sample_size": SURVEY["n"], "predictors": predictors}
    return fay_herriot(**arguments | {"transform": "arcsine"} | changes)


def drawn(seed, areas=12):
    random = np.random.default_rng(seed)
    x, d = random.normal(size=areas), np.exp(random.normal(0, 1.5, areas))
    return x + random.normal(0, np.sqrt(d + random.choice([0, 0.3, 30]))), d, x


@pytest.mark.parametrize(
    ("method", "area_variance", "first"),
    [("reml", 0.01855033476, 1.021970544), ("ml", 0.01551750871, 1.016173236), ("moments", 0.01642026365, 1.017975924)],
)
def test_the_milk_data_match_metafor(method, area_variance, first):
    fit = milk(method=method)
    assert (fit.area_variance, fit.estimate[0]) == pytest.approx((area_variance, first), rel=1e-7)


def test_coefficients_and_standardised_residuals_match_metafor():
    fit = milk()
    assert fit.coefficients.terms == ("intercept", "major_2", "major_3", "major_4")
    assert_allclose(
        fit.coefficients.estimate, [0.968188986975, 0.132780305457, 0.226946224521, -0.241301039945], rtol=1e-7
    )
    assert_allclose(
        fit.coefficients.std_error, [0.069362208279, 0.103000889949, 0.092329961460, 0.081617217084], rtol=1e-7
    )
    assert_allclose(fit.checks.residuals[:3], [0.65154963396, 0.75265287283, 0.95255529123], rtol=1e-7)


@pytest.mark.parametrize(
    ("mse_method", "expected"),
    [
        ("analytic", [0.01346025646, 0.005372879733, 0.005701994717]),
        ("jackknife", [0.01538394312, 0.005942137357, 0.00642951892]),
    ],
)
def test_the_milk_errors_match_those_built_on_metafor(mse_method, expected):
    assert_allclose(milk(mse_method=mse_method).mse[:3], expected, rtol=1e-6)


@pytest.mark.parametrize("method", ["reml", "ml", "moments"])
def test_the_bootstrap_and_the_formula_agree_on_the_errors_bias_terms_included(method):
    rows = np.tile(np.arange(43), 4)  # they agree to second order in the number of areas
    resampled = milk(rows, method=method, mse_method="bootstrap", simulations=9999)
    assert_allclose(resampled.mse, milk(rows, method=method).mse, rtol=0.01)


def test_the_bootstrap_ignores_threads_and_row_order():
    with ThreadPoolExecutor(1) as one, ThreadPoolExecutor(3) as three:
        first, second = (milk(mse_method="bootstrap", simulations=1999, executor=pool).mse for pool in (one, three))
    assert_array_equal(first, second)
    assert_allclose(milk(slice(None, None, -1), mse_method="bootstrap", simulations=1999).mse[::-1], first, rtol=1e-7)
    assert not np.allclose(milk(mse_method="bootstrap", simulations=1999, seed=2).mse, first, rtol=1e-5)


def plain_likelihood(y, d, x, area_variance, restricted):
    design, inverse = np.column_stack([np.ones(len(x)), x]), np.diag(1 / (area_variance + d))
    information = design.T @ inverse @ design
    residuals = y - design @ np.linalg.solve(information, design.T @ inverse @ y)
    return (
        -np.log(area_variance + d).sum()
        - residuals @ inverse @ residuals
        - restricted * np.log(np.linalg.det(information))
    )


@given(st.integers(0, 10**6), st.sampled_from(["reml", "ml"]))
def test_no_other_area_variance_is_likelier(seed, method):
    y, d, x = drawn(seed)
    found = fay_herriot(y, variance=d, predictors={"x": x}, method=method).area_variance
    rivals = [0, found * 0.999, found * 1.001, *np.logspace(-3, 3, 40)]
    heights = [plain_likelihood(y, d, x, value, method == "reml") for value in [found, *rivals]]
    assert heights[0] >= max(heights) - 1e-9


@pytest.mark.parametrize("method", ["reml", "ml", "moments"])
@pytest.mark.parametrize("seed", range(6))
def test_the_jackknife_equals_refitting_one_by_one(seed, method):
    y, d, x = drawn(seed, 20)

    def without(rows):
        fit = fay_herriot(np.where(rows, np.nan, y), variance=d, predictors={"x": x}, method=method)
        gamma = fit.area_variance / (fit.area_variance + d)
        return gamma * d, gamma * y + (1 - gamma) * fit.checks.regression

    g1, estimate = without(False)
    refits = np.array([without(row) for row in np.eye(20, dtype=bool)])
    unbiased = g1 - 0.95 * (refits[:, 0] - g1).sum(axis=0)
    expected = np.where(unbiased < 0, g1, unbiased) + 0.95 * ((refits[:, 1] - estimate) ** 2).sum(axis=0)
    found = fay_herriot(y, variance=d, predictors={"x": x}, method=method, mse_method="jackknife").mse
    assert_allclose(found, expected, rtol=1e-6)


@given(st.integers(0, 10**6), st.sampled_from(["reml", "ml", "moments"]), st.sampled_from([1e-6, 1e6]))
def test_units_and_origins_do_not_matter_and_errors_are_positive(seed, method, unit):
    y, d, x = drawn(seed)
    fit = fay_herriot(y, variance=d, predictors={"x": x}, method=method)
    moved = fay_herriot(unit * (y + 1000), variance=unit**2 * d, predictors={"x": 5e6 + 100 * x}, method=method)
    assert_allclose(moved.estimate / unit - 1000, fit.estimate, atol=1e-6)
    assert_allclose(moved.mse / unit**2, fit.mse, rtol=1e-6)
    assert (fit.mse > 0).all()


def test_the_arcsine_model_with_unsampled_areas_matches_metafor():
    fit = survey()
    assert fit.area_variance == pytest.approx(0.005650594897)
    assert_allclose(fit.estimate[:3], [0.2588760248, 0.1925202676, 0.1712613689], rtol=1e-6)
    assert_allclose(fit.mse[:3], [0.002564934311, 0.002449166542, 0.003457030281], rtol=1e-6)
    assert fit.synthetic.sum() == 15
    assert (fit.gamma[fit.synthetic] == 0).all()
    assert fit.precision_gain > 1.5


@pytest.mark.parametrize("transform", ["none", "arcsine"])
def test_a_sample_size_and_the_variance_that_it_implies_give_one_answer(transform):
    rates = SURVEY["direct"].clip(0.01)
    by_size = survey(estimate=rates, design_effect=2, transform=transform)
    by_variance = survey(
        estimate=rates, sample_size=None, variance=2 * rates * (1 - rates) / SURVEY["n"].clip(1), transform=transform
    )
    assert_allclose(by_size.estimate, by_variance.estimate)


def test_an_estimate_held_at_zero_keeps_an_error():
    x = np.arange(9.0)
    fit = fay_herriot(
        [np.nan, 0, 0, 0, 0.1, 0.2, 0.4, 0.6, 0.7], sample_size=[30] * 9, predictors={"x": x}, transform="arcsine"
    )
    assert fit.estimate[0] == 0
    assert fit.mse[0] > 0


def test_areas_on_the_regression_line_have_no_area_variance_and_a_warning():
    x = np.arange(8.0)
    fit = fay_herriot(0.1 + 0.02 * x, variance=[0.004] * 8, predictors={"x": x})
    assert fit.area_variance == 0
    assert_allclose(fit.estimate, 0.1 + 0.02 * x)
    assert "area variance is estimated as 0" in said(fit)


def test_a_variance_of_zero_is_not_believed():
    fit = fay_herriot(MILK["y"], std_error=np.r_[0, np.nan, MILK["sd"][2:]])
    assert_allclose(fit.direct.variance[:2], np.mean(MILK["sd"][2:] ** 2))
    assert "2 rows (0, 1)" in said(fit)


@pytest.mark.parametrize("benchmark", [0.25, 0.9])
def test_benchmarked_rates_meet_the_official_one_and_stay_rates(benchmark):
    fit = survey(benchmark=benchmark, population=SURVEY["population"])
    assert np.average(fit.estimate, weights=SURVEY["population"]) == pytest.approx(benchmark)
    assert ((fit.lower <= fit.estimate) & (fit.estimate <= fit.upper) & (fit.upper <= 1)).all()
    assert_allclose(fit.estimate, np.minimum(survey().estimate * fit.benchmark_factor, 1))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"transform": "none"}, "leaves the range 0 to 1"),
        ({"benchmark": 0.22}, "counted equally"),
        ({"benchmark": 0.5}, "So large a change"),
        ({"estimate": np.r_[0.99, SURVEY["direct"][1:]]}, "far from what the predictors suggest for 1 row (0)"),
        ({"estimate": np.nan_to_num(SURVEY["direct"])}, "treated as not sampled"),
        ({"estimate": np.where(np.arange(100) < 12, SURVEY["direct"], np.nan)}, "too many predictors"),
        ({"predictors": {"x": np.r_[1, 1, 99, SURVEY["schools"][3:]]}}, "1 row (2) without a sample"),
        ({"sample_size": None, "variance": [0.004] * 100, "design_effect": 2}, "was not used"),
        ({"sample_size": None, "std_error": [6] * 100, "transform": "none"}, "percentage points"),
    ],
)
def test_doubts_are_voiced(changes, words):
    assert words in said(survey(**changes))


def test_sound_data_raise_no_doubt():
    assert survey().cautions == ()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"estimate": 100 * SURVEY["direct"]}, "percentages"),
        ({"estimate": 100 * SURVEY["direct"], "transform": "none"}, "percentages"),
        ({"estimate": SURVEY["direct"] - 0.2}, "not a proportion"),
        ({"sample_size": None, "std_error": [6] * 100}, "percentage points"),
        ({"benchmark": 22}, "give 0.22 instead"),
        ({"benchmark": -0.2}, "no positive factor"),
        ({"sample_size": None}, "exactly one"),
        ({"variance": [0.1] * 100}, "exactly one"),
        ({"sample_size": np.r_[np.nan, SURVEY["n"][1:]]}, r"missing for 1 row \(0\)"),
        ({"estimate": [np.nan] * 100}, "No area"),
        ({"estimate": 0 * SURVEY["direct"]}, "nothing to model"),
        ({"estimate": np.where(np.arange(100) < 5, SURVEY["direct"], np.nan)}, "fewer predictors"),
        ({"categories": {"kind": ["a"] + ["b"] * 99}, "mse_method": "jackknife"}, r"cannot leave out 1 row \(0\)"),
        ({"mse_method": "bootstrap", "simulations": 0}, "needs replicates"),
        ({"population": [0] * 100}, "0 everywhere"),
    ],
)
def test_bad_input_is_explained(changes, words):
    with pytest.raises(InputError, match=words):
        survey(**changes)


@pytest.mark.parametrize("mse_method", ["jackknife", "bootstrap"])
def test_resampling_can_be_cancelled(mse_method):
    done = []
    with pytest.raises(Cancelled):
        milk(mse_method=mse_method, progress=Progress(done.append, lambda: max(done, default=0) > 0.2))


@pytest.mark.parametrize("precision", ["variance", "std_error", "sample_size"])
@pytest.mark.parametrize("extreme", [1e-300, 1e-22, 1e15, 1e300])
def test_an_extreme_precision_gives_a_result_or_a_message(precision, extreme):
    given = {precision: [extreme, 0.1, 0.2, 0.1, 0.2]}
    with suppress(InputError), np.errstate(over="ignore"):
        fit = fay_herriot([0.1, 0.3, 0.2, 0.5, 0.4], predictors={"x": [1, 2, 3, 4, 6]}, **given)
        assert np.isfinite(fit.estimate).all()
