"""The averaged scan gives what summing over every window, one by one, gives."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import logsumexp, xlogy

from hotspotstats.algorithms import Cancelled, InputError, Progress
from hotspotstats.algorithms.montecarlo import MonteCarlo
from hotspotstats.algorithms.scan import Bernoulli, Normal, Poisson, averaged_scan, neighbours
from hotspotstats.algorithms.scan.averaged import rounds
from hotspotstats.algorithms.scan.samples import drawn, passes_of

ANGLES = {1.5: 4, 2: 6, 3: 9, 4: 12, 5: 15}


def all_windows(xy, sizes, percent, ellipses):
    """Each window's locations as a row of a mask, and its weight."""
    shapes = [(1, 0, 0.25 if ellipses else 1)]
    shapes += [(ratio, np.pi * k / n, 0.15 / n) for ratio, n in ANGLES.items() for k in range(n)] * ellipses
    masks, weights = [], []
    for ratio, angle, share in shapes:
        for centre in np.unique(xy, axis=0):
            turned = (xy - centre) @ [1, 1j] * np.exp(-1j * angle)
            radii = np.hypot(turned.real / ratio, turned.imag).round(8)
            inside = radii <= np.unique(radii)[:, None]
            inside = inside[inside @ sizes <= sizes.sum() * percent / 100 * (1 + 1e-12)]
            masks.append(inside)
            weights.append(share / (inside.sum(axis=1) + 1))
    return np.vstack(masks), np.concatenate(weights)


def log_terms(masks, weights, cases, people, bernoulli, direction):
    """ln(weight) + LLR of each window, and whether it is high."""
    c, n, total, everyone = masks @ cases, masks @ people, cases.sum(), people.sum()

    def loglik(c, n):
        n = np.maximum(n, 1e-300)
        return xlogy(c, c / n) + (xlogy(n - c, 1 - c / n) if bernoulli else 0)

    llr = loglik(c, n) + loglik(total - c, everyone - n) - loglik(total, everyone)
    high = c * everyone > n * total
    wanted = (high & (c >= 2) & (direction != "low")) | (~high & (direction != "high"))
    return np.where(wanted & (llr > 4), llr + np.log(weights), -np.inf), high


def statistic(logs):
    return logsumexp(np.append(logs, 0))


def random_map(seed, count, cases_each, variation=0.0, lattice=False):
    """In the scan's own order of the locations, so that the replicates can be drawn again."""
    rng = np.random.default_rng(seed)
    xy = np.unique(rng.integers(0, 7, (count, 2)) * 1.0 if lattice else rng.random((count, 2)) * 6, axis=0)
    people = np.ceil(rng.lognormal(0, 0.8, len(xy)) * cases_each * 20)
    risk = np.where(np.hypot(*(xy - 2).T) < 1.5, 2, 1) * rng.lognormal(0, variation, len(xy))
    cases = rng.binomial(people.astype(np.int64), np.minimum(0.05 * risk, 0.9))
    cases[0] = max(cases[0], 1)
    return xy, cases, people


@pytest.mark.parametrize("kind", ["poisson", "overdispersed", "bernoulli"])
@settings(max_examples=20)
@given(
    seed=st.integers(0, 2**32),
    direction=st.sampled_from(["high", "low", "both"]),
    cases_each=st.sampled_from([0.2, 3, 40, 2_000, 100_000]),
    percent=st.sampled_from([10, 50, 90]),
    ellipses=st.booleans(),
)
def test_statistics_and_support_are_those_of_brute_force(kind, seed, direction, cases_each, percent, ellipses):
    xy, cases, people = random_map(seed, 16 if ellipses else 90, cases_each, 0.4, lattice=seed % 3 == 0)
    bernoulli = kind == "bernoulli"
    model = Bernoulli(cases, people) if bernoulli else Poisson(cases, people, overdispersion=kind == "overdispersed")
    options = {"direction": direction, "max_population": percent, "ellipses": ellipses}
    scan = averaged_scan(xy, model, simulations=11, seed=seed, **options)

    masks, weights = all_windows(xy, people, percent, ellipses)
    replicates = drawn(model, passes_of(model, MonteCarlo(11, seed))[0], None, Progress()).response.astype(np.int64)
    logs, *null = (log_terms(masks, weights, each, people, bernoulli, direction)[0] for each in (cases, *replicates.T))
    assert scan.null_maxima == pytest.approx([statistic(each) for each in null], rel=1e-7, abs=1e-7)
    assert scan.statistic == pytest.approx(statistic(logs), rel=1e-7, abs=1e-7)
    support = np.exp(logs - logsumexp(logs)) @ masks if np.isfinite(logs).any() else np.zeros(len(xy))
    assert scan.support == pytest.approx(support, abs=1e-6)


def test_replicates_with_llrs_in_the_thousands_are_summed_without_overflow():
    xy, cases, people = random_map(1, 60, 20_000, 0.5)
    model = Poisson(cases, people, overdispersion=True)
    scan = averaged_scan(xy, model, ellipses=False, direction="both", simulations=30, seed=1)
    replicates = drawn(model, passes_of(model, MonteCarlo(30, 1))[0], None, Progress()).response.astype(np.int64)
    windows = all_windows(xy, people, 50, False)
    expected = [statistic(log_terms(*windows, each, people, False, "both")[0]) for each in replicates.T]
    assert min(expected) > 2_000
    assert scan.null_maxima == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("kept", [0, 300, 10**7])
@pytest.mark.parametrize("cases_each", [30, 5_000])
def test_each_later_cluster_comes_from_the_windows_clear_of_the_earlier_ones(monkeypatch, kept, cases_each):
    monkeypatch.setattr(rounds, "KEPT_TERMS", kept)
    monkeypatch.setattr(rounds, "FIRST_WAVE", 1)
    monkeypatch.setattr(neighbours, "BLOCK_CELLS", 100)
    xy, cases, people = random_map(5, 80, cases_each, 0.5)
    scan = averaged_scan(xy, Poisson(cases, people), ellipses=False, max_population=15, simulations=0)
    masks, weights = all_windows(xy, people, 15, False)
    logs = log_terms(masks, weights, cases, people, False, "high")[0]
    assert len(scan.clusters) > 4
    for cluster in scan.clusters:
        support = np.exp(logs - logsumexp(logs)) @ masks
        assert cluster.members.tolist() == np.flatnonzero(support > support.max() / 2).tolist()
        assert cluster.support == pytest.approx(support[cluster.members])
        assert cluster.statistic == pytest.approx(statistic(logs))
        logs[masks[:, cluster.members].any(axis=1)] = -np.inf


@pytest.mark.parametrize("model", [Poisson, Bernoulli])
@pytest.mark.parametrize("limits", [{"min_cases": 40}, {"min_risk": 1.6, "max_low_risk": 0.5}])
def test_limits_on_cases_and_risk_bind_the_replicates_as_they_do_the_data(model, limits):
    xy, cases, people = random_map(4, 40, 5)
    options = {"direction": "both", **limits}
    null = averaged_scan(xy, model(cases, people), simulations=12, seed=1, **options).null_maxima
    batches = passes_of(model(cases, people), MonteCarlo(12, 1))[0]
    replicates = drawn(model(cases, people), batches, None, Progress()).response.T
    as_data = [averaged_scan(xy, model(each, people), simulations=0, **options).statistic for each in replicates]
    assert null.any() and null == pytest.approx(as_data)


def test_a_limit_on_reporting_narrows_the_data_but_not_the_replicates():
    xy, cases, people = random_map(2, 60, 30)
    model = Poisson(cases, people)
    whole, narrow = (averaged_scan(xy, model, simulations=19, max_reported=limit) for limit in (None, 5))
    assert narrow.support == pytest.approx(averaged_scan(xy, model, simulations=0, max_population=5).support)
    assert narrow.null_maxima.tolist() == whole.null_maxima.tolist()
    assert narrow.overall_cluster.statistic == whole.statistic > narrow.statistic


def test_a_high_and_a_low_area_that_fit_equally_well_are_two_clusters():
    xy = [(x, 0) for x in range(21)]
    model = Bernoulli([90] * 3 + [50] * 15 + [10] * 3, [100] * 21)
    scan = averaged_scan(xy, model, direction="both", ellipses=False, simulations=99)
    assert {(each.kind, *each.members) for each in scan.significant} == {("high", 0, 1, 2), ("low", 18, 19, 20)}
    assert scan.support[[0, 20]] == pytest.approx(0.5, abs=1e-3)
    assert sorted(scan.supported[[0, 20]]) == [1, 2]


def test_even_rates_give_no_cluster_and_no_support():
    scan = averaged_scan([(x, x % 3) for x in range(12)], Poisson([5] * 12, [100] * 12), simulations=19)
    assert (scan.clusters, scan.statistic, scan.p_value, scan.support.max()) == ((), 0, 1, 0)


def test_neither_the_row_order_nor_the_executor_changes_a_digit(monkeypatch):
    monkeypatch.setattr(neighbours, "BLOCK_CELLS", 200)
    xy, cases, people = random_map(3, 50, 10)
    order = np.random.default_rng(0).permutation(50)
    with ThreadPoolExecutor(1) as one, ProcessPoolExecutor(3) as three:
        first = averaged_scan(xy, Poisson(cases, people), simulations=30, executor=one)
        second = averaged_scan(xy[order], Poisson(cases[order], people[order]), simulations=30, executor=three)
    assert second.null_maxima.tolist() == first.null_maxima.tolist()
    assert second.support.tolist() == first.support[order].tolist()


def test_progress_rises_to_the_end_over_several_passes_and_cancel_stops_it():
    xy, cases, people = random_map(3, 20, 10)
    fractions = []
    scan = averaged_scan(xy, Poisson(cases, people), simulations=2100, progress=Progress(fractions.append))
    assert len(scan.null_maxima) == 2100
    assert (np.diff(fractions) > -1e-12).all() and fractions[-1] == 1
    with pytest.raises(Cancelled):
        averaged_scan(xy, Poisson(cases, people), progress=Progress(cancelled=lambda: True))


def test_measured_values_are_refused():
    with pytest.raises(InputError, match="Poisson or the Bernoulli"):
        averaged_scan([(0, 0), (1, 0), (2, 0)], Normal([1.0, 2.0, 4.0]))
