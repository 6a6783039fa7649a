import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import null_space

from hotspotstats.algorithms.suppression import Breakdown, hidden_rows, is_small, publishable_sums

THRESHOLD = 5


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.lists(st.integers(0, 12), min_size=2, max_size=7), st.lists(st.sets(st.integers(0, 6), min_size=1), max_size=4)
)
def test_no_small_sum_of_rows_follows_from_what_is_published(cases, groups):
    counts = np.array([*cases, THRESHOLD], dtype=float)
    groups = [np.unique(np.array(sorted(group)) % len(counts)) for group in groups]
    published, breakdown = publishable_sums(counts, groups, THRESHOLD)
    hidden = hidden_rows([breakdown], THRESHOLD)
    rows = np.eye(len(counts))
    sums = [rows[group].sum(axis=0) for group, shown in zip(groups, published, strict=True) if shown]
    unknowable = null_space(np.vstack([np.ones(len(counts)), *sums, *rows[~hidden]]))
    subsets = (np.arange(1, 2 ** len(counts))[:, None] >> np.arange(len(counts))) & 1
    known = np.abs(subsets @ unknowable).sum(axis=1) < 1e-9
    assert not is_small(subsets[known] @ counts, THRESHOLD).any()


def test_nothing_is_hidden_where_no_count_is_small():
    assert not hidden_rows([Breakdown.of_total([0, 5, 80])], THRESHOLD).any()


def test_small_counts_that_protect_each_other_need_no_complement():
    assert hidden_rows([Breakdown.of_total([2, 4, 9, 80])], THRESHOLD).tolist() == [True, True, False, False]


def test_counts_that_their_sum_settles_get_a_complement():
    assert hidden_rows([Breakdown.of_total([4, 4, 9, 80])], THRESHOLD).tolist() == [True, True, True, False]
    assert hidden_rows([Breakdown.of_total([1] * 6 + [9, 80])], THRESHOLD).sum() == 7
