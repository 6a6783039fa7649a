import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.smallarea import direct_estimates
from support import columns, said


def by_area(result, name):
    return dict(zip(result.areas.tolist(), getattr(result, name), strict=True))


def schools(**changes):
    data = columns("api_schools.csv")
    arguments = {"value": data["api00"], "weight": data["weight"], "stratum": data["school_type"]} | changes
    return direct_estimates(data["county"], **arguments)


def nhanes(keep=lambda data: slice(None)):
    data = columns("nhanes_cholesterol.csv")
    data = {name: values[keep(data)] for name, values in data.items()}
    return direct_estimates(
        data["race"], data["high_chol"], weight=data["weight"], stratum=data["stratum"], psu=data["psu"]
    )


def test_a_stratified_mean_matches_r_survey():
    result = schools()
    assert by_area(result, "estimate")["Alameda"] == pytest.approx(695.1601857)
    assert by_area(result, "std_error")["Alameda"] == pytest.approx(52.1092074)


def test_a_rate_below_a_line_matches_r_survey():
    result = schools(threshold=600)
    assert by_area(result, "estimate")["Alameda"] == pytest.approx(0.1871667586)
    assert by_area(result, "std_error")["Fresno"] == pytest.approx(0.1455284536)


def test_units_nested_in_strata_match_r_survey():
    assert_allclose(nhanes().std_error, [0.01129897403, 0.01364829877, 0.01371339574, 0.05470873958], rtol=1e-8)


def test_a_lone_unit_is_centred_on_the_grand_mean_as_in_r_survey_and_named():
    result = nhanes(lambda data: (data["stratum"] != 75) | (data["psu"] != 1))
    assert_allclose(result.std_error, [0.013000728823, 0.013711963506, 0.013713395742, 0.054708739580], rtol=1e-8)
    assert "only one sampling unit: 75" in said(result)


def test_respondents_without_a_value_stay_in_the_design_as_in_r_survey():
    data = columns("api_schools.csv")
    result = schools(value=np.where(data["meals"] > 90, np.nan, data["api00"]))
    assert by_area(result, "std_error")["Los Angeles"] == pytest.approx(22.328187031, rel=1e-8)


def plain_variance(inside, value, weight, stratum, psu):
    scores = inside * weight * (value - np.average(value[inside], weights=weight[inside])) / weight[inside].sum()
    variance = 0.0
    for label in set(stratum):
        totals = np.array([scores[(stratum == label) & (psu == unit)].sum() for unit in set(psu[stratum == label])])
        variance += totals[0] ** 2 if len(totals) == 1 else len(totals) * totals.var(ddof=1)
    return variance


@given(st.integers(0, 10**6))
def test_the_variance_is_the_textbook_sum_in_any_row_order_and_units(seed):
    random = np.random.default_rng(seed)
    area, stratum, psu = random.integers(0, [[4], [9], [4]], (3, 40))
    value, weight = random.normal(size=40), random.uniform(1, 9, 40)
    result = direct_estimates(area, value, weight=weight, stratum=stratum, psu=psu)
    plain = np.array([plain_variance(area == label, value, weight, stratum, psu) for label in result.areas])
    assert_allclose(result.variance[~result.pooled], plain[~result.pooled], rtol=1e-9)
    other = direct_estimates(
        area[::-1], 1e4 + 100 * value[::-1], weight=7 * weight[::-1], stratum=stratum[::-1], psu=psu[::-1]
    )
    assert_allclose(other.variance, 1e4 * result.variance, rtol=1e-8)
    assert_allclose(other.n_eff, result.n_eff, rtol=1e-8)


def test_an_area_with_nobody_poor_gets_the_pooled_variance_and_is_named():
    result = direct_estimates(["a"] * 10 + ["b"] * 10, [0] * 10 + [1] * 4 + [0] * 6)
    assert result.pooled.tolist() == [True, False]
    assert result.variance[0] == pytest.approx(0.2 * 0.8 * result.design_effect / 10)
    assert "(a)" in said(result)
    assert np.isnan(result.cv[0])


@pytest.mark.parametrize("threshold", [None, 600])
def test_no_sampled_area_is_left_with_a_variance_of_zero(threshold):
    result = schools(threshold=threshold)
    assert result.pooled[result.n == 1].all()
    assert (result.std_error > 1e-3).all()
    assert (result.n_eff > 0).all()


def test_the_pooled_design_effect_is_unbiased_with_two_units_an_area():
    random = np.random.default_rng(1)
    psu = np.repeat(np.arange(4000), 10)
    value = random.normal(0, 0.1**0.5, 4000)[psu] + random.normal(0, 0.9**0.5, 40000)
    for stratum in (None, psu // 2):
        result = direct_estimates(psu // 2, value, psu=psu, stratum=stratum, effective_size="pooled")
        assert result.design_effect == pytest.approx(1 + 9 * 0.1, rel=0.08)
        assert_allclose(result.n_eff, 20 / result.design_effect)
    assert "happen to agree" in said(direct_estimates(psu // 2, value, psu=psu))


def test_the_effective_size_of_a_rate_gives_back_its_variance():
    result = nhanes()
    assert_allclose(result.estimate * (1 - result.estimate) / result.n_eff, result.variance)


def test_one_unit_in_every_area_is_a_doubt():
    result = direct_estimates([1, 1, 2, 2], [0, 1, 1, 1], psu=[1, 1, 2, 2])
    assert "cannot be measured" in said(result)
    assert_allclose(result.variance, 0.75 * 0.25 / 2)


def test_a_value_on_the_line_is_not_below_it_and_each_respondent_may_have_a_line():
    assert direct_estimates([1] * 4, [9, 10, 11, 12], threshold=10).estimate[0] == 0.25
    assert direct_estimates([1] * 4, [9, 10, 11, 12], threshold=[10, 11, 12, 5]).estimate[0] == 0.75


@pytest.mark.parametrize("effective_size", ["own", "pooled"])
def test_unsampled_areas_are_kept_in_the_order_asked_for(effective_size):
    result = direct_estimates(
        list("aabbb"), [0, 1, 0, 1, 1], weight=[1, 1, 1, 1, 0], areas=list("cba"), effective_size=effective_size
    )
    assert result.n.tolist() == [0, 2, 2]
    assert result.n_eff[0] == 0
    assert "is 0 for 1 row (4)" in said(result)
    assert np.isnan([result.estimate[0], result.variance[0]]).all()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"areas": ["a"]}, "not among .*: b"),
        ({"areas": ["a", "b", "a"]}, "twice"),
        ({"threshold": 0.5}, "same side"),
        ({"value": [3, 3, 3, 3]}, "nothing to estimate"),
        ({"weight": [1, -1, 1, 1]}, "negative"),
        ({"weight": [0, 0, 0, 0]}, "No respondent"),
        ({"psu": ["x", None, "y", "y"]}, r"missing for 1 row \(1\)"),
        ({"stratum": [1, 1, np.nan, 2]}, r"missing for 1 row \(2\)"),
        ({"stratum": [1, 2]}, "one value for each row"),
    ],
)
def test_bad_input_is_explained(changes, words):
    with pytest.raises(InputError, match=words):
        direct_estimates(list("aabb"), **{"value": [1, 2, 3, 4]} | changes)


@pytest.mark.parametrize(
    ("codes", "threshold", "words"), [((1, 0), 1, "share of 0s"), ((1, 2), None, "1 or 2"), ((1, 0), None, None)]
)
def test_codes_that_would_not_give_the_share_of_ones_are_pointed_out(codes, threshold, words):
    direct = direct_estimates([0] * 8, [codes[0]] * 3 + [codes[1]] * 5, threshold=threshold)
    assert [words in str(caution) for caution in direct.cautions] == [True] * bool(words)
