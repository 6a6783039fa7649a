"""Adjustments for time and place, limits on risk, and the null for batches."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan.spacetime import (
    SpaceTimeBernoulli,
    SpaceTimeDataSets,
    SpaceTimePermutation,
    SpaceTimePoisson,
    spacetime_scan,
)
from support import warns

from .test_models import LINE, daily
from .test_search import DIRECTIONS, every_cylinder, made_up, model_of, replicates


def table_of(model):
    return (model.weights.places @ model.weights.times).toarray()


@pytest.mark.parametrize(
    ("trend", "totals"), [("linear", 2 ** np.arange(8)), ("quadratic", 2 ** np.array([0, 3, 5, 6, 6, 5, 3, 0]))]
)
def test_a_trend_that_fits_exactly_expects_each_periods_total(trend, totals):
    model = SpaceTimePoisson(*daily([totals, 2 * totals]), [1, 1], trend=trend)
    assert model.series()[1] == pytest.approx(3 * totals, rel=1e-6)


def test_a_known_trend_is_in_percent_a_year_and_a_fitted_one_is_given_so():
    counts = np.round(1e6 * 1.5 ** (np.arange(30) / 365.25))[None]
    assert SpaceTimePoisson(*daily(counts), [1], trend="linear").yearly_change == pytest.approx(50, abs=0.01)
    assert SpaceTimePoisson(*daily(counts), [1], trend=50).series()[1] == pytest.approx(counts[0], abs=1)


def test_a_trend_and_the_weekday_are_fitted_together():
    counts = (2 ** np.arange(16) * np.resize([5, 1, 1, 1, 1, 1, 3], 16))[None]
    model = SpaceTimePoisson(*daily(counts), [1], trend="linear", time_adjustment="weekday")
    assert model.series()[1] == pytest.approx(counts[0], rel=1e-5)


def test_a_trend_is_refused_where_each_periods_total_is_given():
    with pytest.raises(InputError, match="trend"):
        SpaceTimePoisson(*daily([[1, 2, 3]]), [1], trend="linear", time_adjustment="stratified")


def test_with_the_spatial_adjustment_every_place_keeps_its_total():
    counts = np.random.default_rng(1).poisson(np.arange(8)[:, None], (8, 10))
    model = SpaceTimePoisson(*daily(counts), [1] * 8, spatial_adjustment=True)
    assert table_of(model) == pytest.approx(np.repeat(counts.mean(axis=1), 10).reshape(8, 10))
    assert next(replicates(model, table_of(model), 10, 1)).sum(axis=1).tolist() == counts.sum(axis=1).tolist()


@settings(max_examples=15)
@given(st.sampled_from(["poisson", "bernoulli"]), DIRECTIONS, st.sampled_from([0.1, 8, 4000]), st.integers(0, 999))
def test_a_time_stratified_scan_is_the_best_spatial_scan_of_any_run_of_periods(kind, direction, rate, seed):
    xy, _, cases, people = made_up("bernoulli", seed, rate, days=5)
    if kind == "poisson":
        model = model_of(kind, cases, people, time_adjustment="stratified")[0]
    else:
        model = SpaceTimeBernoulli(*daily(cases), people.ravel(), time_adjustment="stratified")
    scan = spacetime_scan(xy, model, direction=direction, max_duration_units=3, max_population=100, simulations=2)
    weights, maxima = table_of(model), []
    for sample in (cases, *replicates(model, weights, 5, 2)):
        assert sample.sum(axis=0).tolist() == cases.sum(axis=0).tolist()
        runs = [slice(first, stop) for first in range(5) for stop in range(first + 1, min(first + 3, 5) + 1)]
        summed = [[each[:, run].sum(axis=1, keepdims=True) for each in (sample, weights)] for run in runs]
        best = [
            every_cylinder(kind, xy, *sums, direction, False, 1, cap=1 - 1e-6)[:1] for sums in summed if sums[0].any()
        ]
        maxima.append(max((each[0][0] for each in best if each), default=0))
    assert [scan.llr, *scan.null_maxima] == pytest.approx(maxima, abs=1e-7)


@pytest.mark.parametrize("prospective", [False, True])
def test_the_permutation_models_limit_on_risk_is_on_observed_over_expected(prospective):
    xy, model, cases, weights = made_up("permutation", 3, 0.2, places=30)
    scan = spacetime_scan(xy, model, min_risk=4, prospective=prospective, max_duration_units=4, simulations=3)
    maxima = []
    for sample in (cases, *replicates(model, table_of(model), 4 if prospective else 8, 3)):
        found = every_cylinder("permutation", xy, sample, weights, "high", prospective, 4, cases.sum())
        cells = [(llr, np.ix_(list(members), range(first, stop))) for llr, members, first, stop in found]
        maxima.append(next((llr for llr, at in cells if sample[at].sum() >= 4 * weights[at].sum()), 0))
    assert [scan.llr, *scan.null_maxima] == pytest.approx(maxima)


BATCH_MODELS = [
    lambda *data, **more: SpaceTimePoisson(*data, [1] * data[0].n_locations, **more),
    lambda *data, **more: SpaceTimePoisson(*data, [1] * data[0].n_locations, time_adjustment="period", **more),
    lambda *data, **more: SpaceTimePoisson(*data, [1] * data[0].n_locations, spatial_adjustment=True, **more),
    SpaceTimePermutation,
    lambda *data, **more: SpaceTimePermutation(*data, time_adjustment="weekday", **more),
]


@pytest.mark.parametrize("model", BATCH_MODELS)
def test_allowing_for_batches_keeps_an_outbreak_and_drops_a_mere_batch(model):
    counts, options = 6 * np.random.default_rng(1).poisson(0.3, (40, 56)), {"max_duration": 10, "simulations": 39}
    xy = [(place**1.1, 0) for place in range(40)]
    plain = spacetime_scan(xy, model(*daily(counts)), **options)
    assert (plain.p_value, warns(plain, "to allow for batches")) == (0.025, True)
    allowing = spacetime_scan(xy, model(*daily(counts), overdispersion="batches"), **options)
    assert (allowing.llr, allowing.p_value > 0.1, warns(allowing, "batches")) == (plain.llr, True, False)
    counts[:5, -5:] += 12
    assert spacetime_scan(xy, model(*daily(counts), overdispersion="batches"), **options).p_value <= 0.05


@pytest.mark.parametrize("model", BATCH_MODELS)
@pytest.mark.parametrize("periods", [5, 28])
def test_replicates_in_batches_average_the_expected_cases(model, periods):
    generator = np.random.default_rng(2)
    data = model(*daily(generator.poisson(generator.exponential(2, (8, 28)))), overdispersion="batches")
    drawn = np.mean(list(replicates(data, table_of(data), periods, 300)), axis=0)[:, -periods:]
    for axis in (0, 1):
        assert drawn.sum(axis) == pytest.approx(table_of(data)[:, -periods:].sum(axis), rel=0.15, abs=0.5)


@pytest.mark.parametrize("model", BATCH_MODELS)
def test_a_single_case_or_a_single_batch_can_be_scanned_for_batches(model):
    for size in (1, 50):
        counts = np.zeros((8, 14), dtype=int)
        counts[3, -1] = size
        assert spacetime_scan(LINE, model(*daily(counts), overdispersion="batches"), simulations=9).p_value > 0


def test_the_null_for_batches_is_the_same_in_any_order_of_the_rows():
    generator = np.random.default_rng(3)
    counts, order = generator.poisson(generator.exponential(2, (8, 28))), generator.permutation(8)
    for model in BATCH_MODELS:
        one, other = (
            spacetime_scan(np.array(LINE)[rows], model(*daily(counts[rows]), overdispersion="batches"), simulations=9)
            for rows in (np.arange(8), order)
        )
        assert one.null_maxima == pytest.approx(other.null_maxima)


def test_a_data_set_without_cases_at_the_time_does_not_hide_anothers_time_stratified_cluster():
    tables = {"fever": [[1, 1, 20], [1, 1, 2], [1, 1, 2]], "rash": [[1, 2, 0], [1, 1, 0], [2, 1, 0]]}
    sets = {name: SpaceTimePoisson(*daily(tables[name]), [1] * 3, time_adjustment="stratified") for name in tables}
    scan = spacetime_scan(LINE[:3], SpaceTimeDataSets(sets), prospective=True, min_risk=2, simulations=0)
    assert scan.llr == pytest.approx(20 * np.log(20 / 8) + 4 * np.log(4 / 16))
