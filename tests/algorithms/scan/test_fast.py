"""The fast path gives what scoring every window gives."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hotspotstats.algorithms.geometry.distance import Space
from hotspotstats.algorithms.scan import Bernoulli, Gamma, Normal, Poisson
from hotspotstats.algorithms.scan.clusters import size_cap
from hotspotstats.algorithms.scan.fast import Replicates
from hotspotstats.algorithms.scan.fast.deviations import Deviations
from hotspotstats.algorithms.scan.models import Criterion, Sample
from hotspotstats.algorithms.scan.neighbours import Neighbours
from hotspotstats.algorithms.scan.plain import admissible
from hotspotstats.algorithms.scan.windows import CIRCLE, ELLIPSES

KINDS = ["poisson", "overdispersed", "bernoulli", "people", "gamma", "normal", "weighted"]
DIRECTIONS = ["high", "low", "both"]


def random_model(rng, kind, count, cases_each):
    sizes = rng.lognormal(0, rng.choice([0.1, 1, 2.5]), count)
    if kind == "gamma":
        return Gamma(rng.gamma(np.maximum(sizes * cases_each, 0.05)), sizes)
    if kind in ("normal", "weighted"):
        weights = sizes * ((rng.random(count) < 0.8) | (np.arange(count) < 3)) if kind == "weighted" else None
        return Normal(rng.standard_t(3, count) * cases_each, weights)
    if kind == "people":
        return Bernoulli(np.r_[1, 0, rng.random(count - 2) < rng.choice([0.03, 0.5, 0.9])], np.ones(count))
    sizes[1:] *= rng.random(count - 1) < 0.9
    cases = rng.multinomial(max(2, int(cases_each * count)), rng.dirichlet(sizes + 1e-9) * (sizes > 0) * (1 - 1e-12))
    cases *= sizes > 0
    cases[0] += 1
    if kind == "bernoulli":
        return Bernoulli(cases, cases + np.ceil(sizes * cases_each * rng.choice([0.2, 100])))
    return Poisson(cases, sizes, overdispersion=kind == "overdispersed")


def window_scores(rings, model, sample, criterion):
    sums = [term[rings.neighbours].cumsum(axis=1, dtype=np.float64) for term in sample.terms]
    return model.score(sums, criterion) * admissible(rings, model)[:, :, None]


def both_ways(xy, model, sample, criterion, percent=50, shapes=(CIRCLE,), penalty=0.5):
    neighbours = Neighbours(Space.of(xy), model.size, size_cap(model, percent), shapes=shapes)
    replicates = Replicates(model, sample, criterion, shapes, penalty)
    search, plain = replicates.search(), np.zeros(len(sample))
    for centres in neighbours.blocks():
        for part in np.array_split(centres, min(len(centres), 3)):
            for rings in neighbours.rings(part):
                search.visit(rings)
                llr = model.llr(window_scores(rings, model, sample, criterion).max(axis=(0, 1)), sample.spread)
                plain = np.maximum(plain, llr * rings.shape.compactness(penalty))
    return replicates.statistics(search.found), plain


def check_random_map(seed, kind, direction, cases_each, percent, shapes, most_locations):
    rng = np.random.default_rng(seed)
    count = int(rng.integers(4, most_locations))
    xy = rng.integers(0, 12, (count, 2)) if rng.random() < 0.3 else rng.random((count, 2))
    model = random_model(rng, kind, count, cases_each)
    sample = model.simulate(rng, int(rng.integers(1, 24)))
    risks = (rng.choice([1.001, 1.3, 4]), rng.choice([0, 0.6, 0.999])) if model.counts and seed % 3 == 0 else ()
    criterion = Criterion(direction, int(rng.choice([0, 2, 2, 9])), *risks)
    fast, plain = both_ways(xy, model, sample, criterion, percent, shapes, rng.choice([0, 0.5, 3]))
    if model.counts:
        assert fast.tolist() == plain.tolist()
    else:
        assert fast == pytest.approx(plain, rel=1e-6, abs=1e-9)


maps = given(
    seed=st.integers(0, 2**32),
    direction=st.sampled_from(DIRECTIONS),
    cases_each=st.sampled_from([0.05, 1, 10, 300, 1e5, 1e10]),
    percent=st.sampled_from([2, 20, 50, 90, 100]),
)


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=25)
@maps
def test_circles_give_the_plain_maxima(kind, seed, direction, cases_each, percent):
    check_random_map(seed, kind, direction, cases_each, percent, (CIRCLE,), 130)


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=6)
@maps
def test_penalised_ellipses_give_the_plain_maxima(kind, seed, direction, cases_each, percent):
    check_random_map(seed, kind, direction, cases_each, percent, ELLIPSES[::7], 50)


@pytest.mark.parametrize("heap", [20, 60, 3_000, 14_000])  # thirty of them overflow 8 bits, or 16
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("direction", DIRECTIONS)
def test_a_freak_replicate_that_overflows_narrow_sums_is_still_exact(heap, sign, direction):
    rng = np.random.default_rng(heap)
    xy = rng.random((300, 2))
    model = Poisson(np.full(300, heap), np.ones(300))
    cases = heap + rng.permuted(np.tile([[-1], [1]], (150, 40)), axis=0)
    cases[:, -1] = heap - sign * heap // 10
    cases[np.argsort(np.hypot(*xy.T))[:30], -1] = heap + sign * 9 * (heap // 10)
    sample = Sample((cases, model.weight[:, None]))
    assert np.iinfo(Deviations(model, sample).values.dtype).max < 16 * 0.9 * heap
    fast, plain = both_ways(xy, model, sample, Criterion(direction))
    assert fast.tolist() == plain.tolist()
