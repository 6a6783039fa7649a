"""The space-time scan against a search of every cylinder."""

import pickle
from collections import defaultdict
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import xlogy

from hotspotstats.algorithms import Cancelled, Progress
from hotspotstats.algorithms.montecarlo import MonteCarlo
from hotspotstats.algorithms.scan import Network
from hotspotstats.algorithms.scan.spacetime import (
    SpaceTimeBernoulli,
    SpaceTimeDataSets,
    SpaceTimePermutation,
    SpaceTimePoisson,
    Tally,
    spacetime_scan,
)
from hotspotstats.algorithms.scan.windows import ELLIPSES

FIRST_DAY = np.datetime64("2024-01-01")


def made_up(kind, seed, rate=0.3, places=12, days=8):
    """Points sorted as the scan sorts them, a model, and its cases and weights by place and day."""
    generator = np.random.default_rng(seed)
    xy = np.unique(generator.integers(0, 7, (places, 2)), axis=0).astype(float)  # with ties in distance
    people = generator.integers(0, 4, (len(xy), days)) * max(1, round(2 * rate))
    people[0, 0] = people[-1, -1] = people.max() + 2
    cases = generator.binomial(people, min(rate, 0.4))
    cases[0, 0] = cases[-1, -1] = 1
    return xy, *model_of(kind, cases, people)


def model_of(kind, cases, people, **options):
    place, day = np.indices(cases.shape).reshape(2, -1)
    tally = Tally(place, FIRST_DAY + day, cases.ravel())
    periods = tally.periods("day")
    if kind == "bernoulli":
        return SpaceTimeBernoulli(tally, periods, people.ravel()), cases, people
    if kind == "poisson":
        model = SpaceTimePoisson(tally, periods, expected=tally.with_amounts(people.ravel() * 1.0), **options)
        return model, cases, people * cases.sum() / people.sum()
    return SpaceTimePermutation(tally, periods), cases, np.outer(cases.sum(1), cases.sum(0)) / cases.sum()


def every_cylinder(
    kind, xy, cases, weights, direction, prospective, longest, total=None, shapes=ELLIPSES[:1], cap=0.5, min_cases=2
):
    """(statistic, members, first, stop), likeliest first."""
    total, whole, days, found = total or cases.sum(), weights.sum(), cases.shape[1], []
    runs = [(a, b) for a in range(days) for b in range(a + 1, days + 1) if b - a <= longest]
    first, stop = np.array([run for run in runs if not prospective or run[1] == days]).T
    within = (np.arange(days)[:, None] >= first) & (np.arange(days)[:, None] < stop)

    def binomial(c, n):
        return xlogy(c, c / n) + xlogy(n - c, 1 - c / n)

    for centre, shape in product(xy, shapes):
        radii = np.hypot(*shape.to_circle(*(xy - centre).T)).round(8)
        for members in (np.flatnonzero(radii <= radius) for radius in np.unique(radii)):
            if weights[members].sum() > whole * cap + 1e-9:
                break
            c, w = cases[members].sum(axis=0) @ within, weights[members].sum(axis=0) @ within
            with np.errstate(all="ignore"):
                if kind == "bernoulli":
                    llr = binomial(c, w) + binomial(total - c, whole - w) - binomial(total, whole)
                else:
                    llr = xlogy(c, c / w) + xlogy(total - c, (total - c) / (total - w))
            high, low = (c > w * total / whole + 1e-9) & (c >= min_cases), c < w * total / whole - 1e-9
            for run in np.flatnonzero({"high": high, "low": low, "both": high | low}[direction]):
                found.append((llr[run] * shape.compactness(0.5), set(members), first[run], stop[run]))
    return sorted(found, key=lambda cylinder: -cylinder[0])


def replicates(model, weights, periods, count):
    draw = model.null(model.weights, weights[:, -periods:].astype(float))
    for batch in MonteCarlo(count).batches(1):
        drawn = np.zeros(weights.shape, dtype=int)
        drawn[:, -periods:] = draw(next(batch.blocks())[0])
        yield drawn


KINDS = st.sampled_from(["poisson", "bernoulli", "permutation"])
DIRECTIONS = st.sampled_from(["high", "low", "both"])


@given(KINDS, DIRECTIONS, st.booleans(), st.sampled_from([0.03, 0.3, 8, 4000]), st.integers(0, 999))
def test_the_data_and_each_replicate_get_the_best_of_all_cylinders(kind, direction, prospective, rate, seed):
    xy, model, cases, weights = made_up(kind, seed, rate)
    scan = spacetime_scan(xy, model, direction=direction, prospective=prospective, max_duration_units=4, simulations=4)
    exact = (model.weights.places @ model.weights.times).toarray()  # so that the draws are the scan's, to the bit
    samples = [cases, *replicates(model, exact, 4 if prospective else 8, 4)]
    best = [every_cylinder(kind, xy, each, weights, direction, prospective, 4, cases.sum())[:1] for each in samples]
    assert [scan.llr, *scan.null_maxima] == pytest.approx([each[0][0] if each else 0 for each in best], abs=1e-7)


@settings(max_examples=20)
@given(
    KINDS,
    st.fixed_dictionaries(
        {"max_duration_units": st.integers(3, 9), "min_duration_units": st.integers(1, 3)},
        optional={
            "max_radius": st.sampled_from([0, 2, 6]),
            "max_reported": st.just(3),
            "min_cases": st.sampled_from([0, 4]),
            "centres": st.just([(3.5, 3), (20, 9), (10, 10), (90, 90)]),
            "window": st.just("ellipse"),
            "overlap": st.sampled_from(["time", "satscan", "centres"]),
        },
    ),
    st.integers(0, 999),
)
def test_a_list_of_few_recent_cases_gives_the_result_of_their_whole_table(kind, options, seed):
    generator = np.random.default_rng(seed)
    xy = generator.integers(0, 20, (25 if "window" in options else 150, 2))
    people = generator.integers(1, 4, (len(xy), 20))
    cases = generator.binomial(people, 0.02)
    cases[0, -1] = people[0, -1]
    model, scans = model_of(kind, cases, people)[0], []
    for limit in (0, np.inf):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr("hotspotstats.algorithms.scan.spacetime.sparse.MOST_CASES_PER_PLACE", limit)
            patch.setattr("hotspotstats.algorithms.scan.spacetime.sparse.PASS_REPLICATES", 128)
            patch.setattr("hotspotstats.algorithms.scan.spacetime.sparse.SMALL_CIRCLE", (3, 60)[seed % 2])
            patch.setattr("hotspotstats.algorithms.scan.spacetime.groups.GROUP_CASES", (0.01, 1, 99)[seed % 3])
            scan = spacetime_scan(xy, model, prospective=True, simulations=(9, 140)[seed % 5 == 1], **options)
        scans.append((scan.null_maxima.tolist(), [(c.members.tolist(), c.periods, c.llr) for c in scan.clusters]))
    assert scans[0] == scans[1]


def test_ellipses_are_ranked_and_tested_by_their_penalised_llr():
    xy, model, cases, weights = made_up("poisson", 5, days=4)
    scan = spacetime_scan(xy, model, window="ellipse", simulations=2)
    samples = [cases, *replicates(model, (model.weights.places @ model.weights.times).toarray(), 4, 2)]
    best = [every_cylinder("poisson", xy, each, weights, "high", False, 2, shapes=ELLIPSES)[0][0] for each in samples]
    assert [scan.clusters[0].statistic, *scan.null_maxima] == pytest.approx(best)


@settings(max_examples=15)
@given(KINDS, DIRECTIONS, st.integers(0, 999))
def test_each_cluster_is_the_best_that_shares_no_place_and_time_with_those_before(kind, direction, seed):
    xy, model, cases, weights = made_up(kind, seed, 2)
    scan = spacetime_scan(xy, model, direction=direction, overlap="time", max_clusters=6, simulations=0)
    left = every_cylinder(kind, xy, cases, weights, direction, False, 4)
    for cluster in scan.clusters:
        members, run = set(cluster.members), cluster.periods
        assert cluster.llr == pytest.approx(left[0][0])
        assert (members, run.start, run.stop) in [each[1:] for each in left]
        left = [each for each in left if not (each[1] & members and each[2] < run.stop and run.start < each[3])]
    assert len(scan.clusters) == 6 or not left


@pytest.mark.parametrize("kind", ["poisson", "bernoulli", "permutation"])
@pytest.mark.parametrize(("rate", "periods"), [(0.05, 8), (0.05, 3), (20, 8), (20, 3)])
def test_replicates_average_the_expected_cases(kind, rate, periods):
    _, model, cases, weights = made_up(kind, 1, rate)
    drawn = np.array(list(replicates(model, weights, periods, 300)))[:, :, -periods:]
    expected = (weights * cases.sum() / weights.sum())[:, -periods:]
    assert (np.abs(drawn.mean(axis=0) - expected) <= 5 * np.sqrt(expected / 300)).all()
    assert abs(drawn.sum() / 300 - expected.sum()) <= 4 * np.sqrt(expected.sum() / 300)


def test_replicates_keep_the_totals_that_the_model_takes_as_given():
    _, model, cases, weights = made_up("permutation", 2, 2)
    (drawn,) = replicates(model, weights, 8, 1)
    assert (drawn.sum(0).tolist(), drawn.sum(1).tolist()) == (cases.sum(0).tolist(), cases.sum(1).tolist())
    model = model_of("poisson", cases, cases + 1, time_adjustment="period")[0]
    assert next(replicates(model, weights, 8, 1)).sum(0).tolist() == cases.sum(0).tolist()


class Pickling(Executor):
    def submit(self, job, *arguments):
        job, arguments = pickle.loads(pickle.dumps((job, arguments)))
        (future := Future()).set_result(job(*arguments))
        return future


@pytest.mark.parametrize("kind", ["poisson", "bernoulli", "permutation"])
def test_neither_row_order_nor_threads_nor_units_change_the_result(kind):
    xy, model, cases, _ = made_up(kind, 3, 2)
    people = cases + np.arange(cases.size).reshape(cases.shape) % 3
    xy[1] = xy[0]
    order = np.random.default_rng(0).permutation(len(xy))
    with ThreadPoolExecutor(1) as one, Pickling() as far:
        scan = spacetime_scan(xy, model_of(kind, cases, people)[0], simulations=149, executor=one)
        model = model_of(kind, cases[order], people[order])[0]
        other = spacetime_scan(xy[order] * 0.3048 + 5e6, model, simulations=149, executor=far)
    assert other.null_maxima == pytest.approx(scan.null_maxima, rel=1e-12)
    assert [sorted(order[c.members]) for c in other.clusters] == [c.members.tolist() for c in scan.clusters]


def test_progress_rises_and_cancel_stops_the_scan():
    xy, model, _, _ = made_up("poisson", 4)
    fractions = []
    spacetime_scan(xy, model, simulations=19, progress=Progress(fractions.append))
    assert fractions == sorted(fractions)
    assert fractions[-1] > 0.9
    with pytest.raises(Cancelled):
        spacetime_scan(xy, model, progress=Progress(cancelled=lambda: True))


def test_the_size_of_the_blocks_changes_not_even_the_last_digit(monkeypatch):
    generator = np.random.default_rng(4)
    people = generator.lognormal(6, 1, (60, 1)) * np.ones(8)
    xy, model = generator.random((60, 2)), model_of("poisson", generator.poisson(people / 200), people)[0]
    whole = spacetime_scan(xy, model, simulations=99).null_maxima
    monkeypatch.setattr("hotspotstats.algorithms.scan.spacetime.walk.RUNNING_BYTES", 2000)
    assert spacetime_scan(xy, model, simulations=99).null_maxima.tolist() == whole.tolist()


@settings(max_examples=15)
@given(KINDS, DIRECTIONS, st.sampled_from(["any", "adjust"]), st.sampled_from([0.1, 8]), st.integers(0, 999))
def test_several_data_sets_get_the_best_sum_of_their_llrs(kind, direction, purpose, rate, seed):
    xy, first, cases, weights = made_up(kind, seed, rate, days=4)
    people = made_up("bernoulli", seed, rate, days=4)[3][::-1]
    sets = [(first, cases, weights), model_of(kind, cases[::-1, ::-1].clip(max=people), people)]
    both = SpaceTimeDataSets({str(name): model for name, (model, _, _) in enumerate(sets)}, purpose)
    scan = spacetime_scan(xy, both, direction=direction, max_population=100, min_cases=0, simulations=2)
    tables = [(model.weights.places @ model.weights.times).toarray() for model, _, _ in sets]
    draws = [model.null(model.weights, table) for (model, _, _), table in zip(sets, tables, strict=True)]
    generators = [next(batch.blocks())[0] for batch in MonteCarlo(2).batches(1)]
    sides, maxima = ["high", "low"] if direction == "both" else [direction], []
    for samples in ([each[1] for each in sets], *([draw(generator) for draw in draws] for generator in generators)):
        sums = defaultdict(float)
        for side, (sample, table) in product(("high", "low"), zip(samples, tables, strict=True)):
            found = every_cylinder(kind, xy, sample, table, side, False, 2, cap=1 + 1e-6, min_cases=0)
            for window, llr in {(frozenset(members), *run): llr for llr, members, *run in found}.items():
                sums[side, window] += llr
                sums["low" if side == "high" else "high", window] -= llr * (purpose == "adjust")
        maxima.append(max([0, *(llr for (side, _), llr in sums.items() if side in sides)]))
    assert [scan.llr, *scan.null_maxima] == pytest.approx(maxima, abs=1e-7)


@pytest.mark.parametrize("rate", [0.05, 2])
def test_a_network_of_all_straight_links_gives_the_circles(rate):
    xy, model, _, _ = made_up("permutation", 6, rate, places=30)
    links, options = Network(list(combinations(range(len(xy)), 2))), {"prospective": True, "simulations": 9}
    circles, along = spacetime_scan(xy, model, **options), spacetime_scan(xy, model, network=links, **options)
    assert [along.llr, *along.null_maxima] == pytest.approx([circles.llr, *circles.null_maxima])
