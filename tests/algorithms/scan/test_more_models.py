"""Categories, survival times and several data sets."""

import numpy as np
import pytest
from scipy import stats

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan import (
    Bernoulli,
    DataSets,
    Exponential,
    Gamma,
    Multinomial,
    Normal,
    Ordinal,
    Poisson,
    circular_scan,
)
from support import warns
from support.scans import EARLY, MODELS, TABLE, XY

LINE = [(0, 0), (1, 0), (3, 0), (6, 0)]


def test_the_multinomial_llr_is_half_the_g_statistic():
    cluster = circular_scan(XY, MODELS["multinomial"], simulations=0).clusters[0]
    inside = TABLE[cluster.members].sum(axis=0)
    g = stats.chi2_contingency([inside, TABLE.sum(axis=0) - inside], lambda_="log-likelihood")[0]
    assert cluster.llr == pytest.approx(g / 2)


def test_two_ordered_categories_are_the_bernoulli_model():
    two = Ordinal(np.column_stack([EARLY[1] - EARLY[0], EARLY[0]]))
    found, known = (
        circular_scan(XY, m, direction="both", simulations=0).clusters[:5] for m in (two, Bernoulli(*EARLY))
    )
    assert [(c.llr, c.kind) for c in found] == [(pytest.approx(c.llr), c.kind) for c in known]


def test_reversing_the_categories_turns_high_into_low():
    high = circular_scan(XY, Ordinal(TABLE), simulations=0)
    low = circular_scan(XY, Ordinal(TABLE[:, ::-1]), direction="low", simulations=0)
    assert (low.llr, low.clusters[0].kind) == (pytest.approx(high.llr), "low")
    assert low.clusters[0].mean_in == pytest.approx(4 - high.clusters[0].mean_in)


def test_a_high_ordinal_cluster_is_described_by_the_categories_in_excess_even_if_its_mean_is_low():
    scan = circular_scan(LINE, Ordinal([[0, 95, 5], *[[20, 40, 40]] * 3], "abc"), max_clusters=1, simulations=0)
    cluster = scan.clusters[0]
    assert (cluster.kind, cluster.category, cluster.observed, cluster.expected) == ("high", "b – c", 100, 85)
    assert cluster.mean_in < cluster.mean_out
    assert scan.observed.tolist() == [100, 80, 80, 80]


def test_replicates_of_categories_keep_both_margins_and_are_hypergeometric():
    drawn = np.array(MODELS["ordinal"].simulate(np.random.default_rng(1), 500).terms[:-1])
    assert (TABLE.sum(axis=1) == drawn.sum(axis=0).T).all()
    assert (TABLE.sum(axis=0) == drawn.sum(axis=1).T).all()
    for category, cases in enumerate(TABLE.sum(axis=0)):
        law, within = stats.hypergeom(TABLE.sum(), cases, TABLE[:30].sum()), drawn[category, :30].sum(axis=0)
        assert within.mean() == pytest.approx(law.mean(), abs=4 * law.std() / 500**0.5)
        assert within.std() == pytest.approx(law.std(), rel=0.15)


def test_a_survival_cluster_is_described_by_its_events_and_its_time_per_event():
    model = Exponential([1, 2, 3, 20, 30, 40, 50], [0, 0, 1, 0, 0, 1, 0], locations=[0, 0, 0, 1, 2, 3, 3])
    cluster = circular_scan(LINE, model, simulations=0).clusters[0]
    assert (cluster.members.tolist(), cluster.observed, cluster.population) == ([0], 2, 3)
    assert (cluster.mean_in, cluster.mean_out, cluster.expected) == pytest.approx((3, 140 / 3, 5 * 6 / 146))
    assert cluster.llr == pytest.approx(2 * np.log(2 / 6) + 3 * np.log(3 / 140) - 5 * np.log(5 / 146))


def test_a_cluster_in_one_disease_counts_that_disease_and_describes_both():
    models = {"flu": Poisson([40, 10, 10, 10], [100] * 4), "mumps": Poisson([50, 70, 70, 70], [100] * 4)}
    either, adjusted = (circular_scan(LINE, DataSets(models, purpose), simulations=0) for purpose in ("any", "adjust"))
    cluster = either.clusters[0]
    assert (cluster.leading, cluster.observed, cluster.expected, cluster.population) == (("flu",), 40, 17.5, 100)
    assert [(part.name, part.observed) for part in cluster.parts] == [("flu", 40), ("mumps", 50)]
    against = circular_scan(LINE, models["mumps"], direction="low", simulations=0).llr
    assert (adjusted.llr, adjusted.clusters[0].observed) == (pytest.approx(either.llr - against), 90)
    assert either.observed.tolist() == [90, 80, 80, 80]


def test_data_sets_of_means_are_averaged_by_location_and_a_cluster_has_the_strongest_ones():
    flat, peaked = Normal([1, 2, 1, 2], locations=[0, 1, 2, 2], sizes=[1, 1, 2, 0]), Normal([9, 8, 1, 1.5])
    scan = circular_scan(LINE, DataSets({"flat": flat, "peaked": peaked}), simulations=9)
    assert scan.observed == pytest.approx([5, 5, 4 / 3, 1.5])
    assert (scan.clusters[0].leading, scan.clusters[0].mean_in) == (("peaked",), 8.5)


def test_a_warning_about_one_data_set_names_it():
    noisy = Poisson(np.where(np.arange(100) % 2, 10, 60), np.ones(100))
    scan = circular_scan(XY, DataSets({"calm": Poisson(np.full(100, 9), np.ones(100)), "noisy": noisy}), simulations=0)
    assert warns(scan, '"noisy"')
    assert not warns(scan, '"calm"')


@pytest.mark.parametrize(
    ("make", "words", "rows"),
    [
        (lambda: Ordinal([[1, 0], [2, 0]]), "two or more categories", []),
        (lambda: Ordinal([1, 2]), "column for each category", []),
        (lambda: Multinomial([[1, 0.5], [2, 1]]), "fractions", [0]),
        (lambda: Multinomial([[10**9, 1]]), "limit", []),
        (lambda: Exponential([1, 0, 2]), "above 0", [1]),
        (lambda: Exponential([1, 2], [0, 2]), "recode", [1]),
        (lambda: Exponential([1, 2], [1, 1]), "Nobody", []),
        (lambda: DataSets({}), "data sets", []),
        (lambda: DataSets({"a": Poisson([1], [1]), "b": Poisson([1, 1], [1, 1])}), "same locations", []),
        (lambda: DataSets({"a": Gamma([1, 2, 4], [1, 1, 1])}), "by itself", []),
    ],
)
def test_impossible_data_are_refused_with_their_rows(make, words, rows):
    with pytest.raises(InputError, match=words) as caught:
        make()
    assert caught.value.rows == rows
