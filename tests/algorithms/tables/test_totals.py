import numpy as np
import pytest

from hotspotstats.algorithms.inputs.tables.totals import labelled_totals, unlabelled_total


def totals(labels, *counts, rates=()):
    columns = [[np.array(column, dtype=float) for column in kind] for kind in (counts, rates)]
    return np.flatnonzero(labelled_totals([labels], *columns)).tolist()


@pytest.mark.parametrize("word", ["Total", "All", "Both sexes", "Persons"])
def test_a_category_that_totals_the_others_is_found_in_any_order(word):
    assert totals(["M", "F", word] * 2, [1, 2, 3, 0, 0, 0], [10, 20, 30, 5, 6, 11]) == [2, 5]
    assert totals([word, word, "F", "F", "M", "M"], [3, 0, 2, 0, 1, 0]) == [0, 1]


def test_a_label_in_every_row_marks_nothing():
    assert totals(["Total"] * 3, [1, 2, 3]) == []


def test_a_name_that_sounds_like_a_total_needs_all_its_counts_to_add_up():
    assert totals(["Abbey", "All Saints", "Bridge"], [2, 2, 5], [900, 1400, 700]) == []
    assert totals(["Esso", "Shell", "Total"], [4, 9, 3]) == []


def test_a_total_may_be_rounded_or_hold_suppressed_cases():
    assert totals(["a", "b", "North total", "c"], [1, 2, 3, 9], [1000, 2000, 3100, 50]) == [2]
    assert totals(["a", "b", "North total", "c"], [1, np.nan, 5, 9], [1000, 2000, 3000, 50]) == [2]
    assert totals(["Total", "a", "b"], [10, 4, 5]) == [0]
    assert totals(["a", "b", "Total"], rates=[[0.1, 0.3, 0.2]]) == [2]


@pytest.mark.parametrize(
    ("columns", "is_total"),
    [
        ([[1, 0, 0, 1, 0, 0], [1, 0, 1, 0, 0, 0]], False),
        ([[2, 1, 0, 1, 0, 0], [3, 0, 1, 0, 2, 0]], False),
        ([[0, 1, 2, 3, 4, 5], [500, 100, 100, 100, 100, 100]], False),
        ([[15, 1, 2, 3, 4, 5], [500, 100, 100, 100, 100, 100]], True),
    ],
)
def test_a_row_without_a_label_is_a_total_only_beyond_coincidence(columns, is_total):
    assert unlabelled_total(np.array(columns, dtype=float), 0, nameless=False) == is_total
