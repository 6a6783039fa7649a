"""The searches of categories, survival times and several data sets give what scoring every window gives."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hotspotstats.algorithms.geometry.distance import Space
from hotspotstats.algorithms.scan import Bernoulli, DataSets, Exponential, Multinomial, Normal, Ordinal, Poisson
from hotspotstats.algorithms.scan.clusters import size_cap
from hotspotstats.algorithms.scan.fast import Replicates
from hotspotstats.algorithms.scan.models import Criterion
from hotspotstats.algorithms.scan.neighbours import Neighbours
from hotspotstats.algorithms.scan.plain import admissible
from hotspotstats.algorithms.scan.windows import CIRCLE


def random_model(rng, kind, count, cases_each):
    def counts():
        drawn = rng.poisson(cases_each * rng.lognormal(0, 1, count) * rng.choice([0.1, 1])) * (rng.random(count) < 0.9)
        return drawn + (np.arange(count) == 0)

    if kind in (Ordinal, Multinomial):
        return kind(np.column_stack([counts() for _ in range(rng.integers(2, 6))]))
    if kind is DataSets:
        alike = rng.choice([Exponential, Normal])
        sets = {name: random_model(rng, alike, count, cases_each) for name in "ab"}
        return DataSets(sets, rng.choice(["any", "adjust"]))
    if kind is Normal:
        homes, weights = rng.integers(count, size=count), rng.lognormal(0, rng.choice([0, 2]), count)
        return kind(rng.standard_t(3, count), weights, locations=homes, sizes=np.ones(count))
    if kind is Exponential:
        people = int(count * min(cases_each, 20)) + 3
        censored, homes = np.r_[0, rng.random(people - 1) < rng.choice([0, 0.9])], rng.integers(count, size=people)
        return kind(rng.lognormal(0, rng.choice([0.1, 3]), people), censored, locations=homes, n_locations=count)
    sets = {name: kind(cases := counts(), cases + counts()) for name in "abc"[: rng.integers(1, 4)]}
    return DataSets(sets, rng.choice(["any", "adjust"]))


@pytest.mark.parametrize("kind", [Ordinal, Multinomial, Exponential, Poisson, Bernoulli, DataSets])
@settings(max_examples=25)
@given(
    seed=st.integers(0, 2**32),
    direction=st.sampled_from(["high", "low", "both"]),
    cases_each=st.sampled_from([0.1, 1, 10, 1e4, 1e6]),
    percent=st.sampled_from([5, 50, 100]),
)
def test_the_maxima_are_those_of_all_windows(kind, seed, direction, cases_each, percent):
    rng = np.random.default_rng(seed)
    count = int(rng.integers(4, 70))
    model = random_model(rng, kind, count, cases_each)
    sample = model.simulate(rng, int(rng.integers(1, 20)))
    criterion = Criterion(direction, 2, *((1.3, 0.8) if model.has_risk and seed % 3 == 0 else ()))
    neighbours = Neighbours(Space.of(rng.random((count, 2))), model.size, size_cap(model, percent))
    replicates = Replicates(model, sample, criterion, (CIRCLE,), 0)
    search, known = replicates.search(), np.zeros(len(sample))
    for centres in np.array_split(np.arange(count), 3):
        (rings,) = neighbours.rings(centres)
        search.visit(rings)
        sums = [term[rings.neighbours].cumsum(axis=1, dtype=np.float64) for term in sample.terms]
        known = np.maximum(
            known, (model.score(sums, criterion) * admissible(rings, model)[:, :, None]).max(axis=(0, 1))
        )
    assert replicates.statistics(search.found) == pytest.approx(known, rel=1e-6, abs=1e-9)


def test_survival_sums_that_outgrow_their_integers_are_still_exact():
    line, model = Space.of([(x, 0) for x in range(600)]), Exponential(np.repeat([1.0, 3.0], 300))
    sample = model.observed()  # no shuffle is so orderly
    replicates = Replicates(model, sample, Criterion(), (CIRCLE,), 0)
    search = replicates.search()
    search.visit(next(Neighbours(line, model.size, 300.5).rings(np.arange(3))))
    assert replicates.statistics(search.found) == pytest.approx([300 * np.log(2) + 300 * np.log(2 / 3)])
