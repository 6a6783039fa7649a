import numpy as np
import pytest

from hotspotstats.algorithms.inputs.tables.labels import labelled_totals, unlabelled_total
from hotspotstats.algorithms.inputs.tables.totals import find_totals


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


def found(labels, *counts, **options):
    return np.flatnonzero(find_totals(labels, [np.array(each, dtype=float) for each in counts], [], **options).found)


@pytest.mark.parametrize("mean", [0.5, 3, 40, 2000])
def test_counts_that_add_up_by_chance_are_kept(mean):
    generator = np.random.default_rng(1)
    for size in [6, 12, 40, 300] * 10 + [3000]:
        people = np.ceil(generator.lognormal(8, 1.2, size))
        cases = generator.poisson(mean * people / people.mean())
        labels = [[row // 3 for row in range(size)], [row % 3 for row in range(size)]]
        assert found([list(range(size))], cases, people).tolist() == []
        assert found([list(range(size))], cases).tolist() == []
        assert found(labels, cases).tolist() == []


def test_a_year_is_no_total_of_other_years():
    cases = [count * share for count in (110, 257, 93, 402, 771) for share in (1, 2, 3)]
    places, years = np.repeat(list("abcde"), 3).tolist(), [2021, 2022, 2023] * 5
    assert found([places, years], cases, periods=years).tolist() == []
    assert found([places, ["x", "y", "z"] * 5], cases).tolist() == [2, 5, 8, 11, 14]


def test_totals_by_sex_and_by_age_are_found_in_shuffled_rows():
    generator = np.random.default_rng(2)
    table = generator.poisson(30, (10, 2, 4))
    for axis in (1, 2):
        table = np.concatenate([table, table.sum(axis, keepdims=True)], axis)
    place, sex, age = np.indices(table.shape).reshape(3, -1)[:, (order := generator.permutation(table.size))]
    totals = found([place.tolist(), sex.tolist(), age.tolist()], table.ravel()[order])
    assert totals.tolist() == np.flatnonzero((sex == 2) | (age == 4)).tolist()


def test_provinces_among_their_districts_are_found_in_a_table_by_year():
    districts = np.random.default_rng(3).poisson(200, (2, 4, 5))  # years, provinces, districts
    table = np.concatenate([districts.sum(2, keepdims=True), districts], 2).reshape(2, -1).T
    places = np.repeat(np.arange(24), 2)
    assert found([places.tolist()], table.ravel()).tolist() == np.flatnonzero(places % 6 == 0).tolist()


def test_subtotals_of_small_counts_are_found_if_the_grand_total_shows_that_they_must_be_there():
    names = ["North", "a", "South", "b", "c", "East", "d", "Total"]
    assert found([names], [1, 1, 3, 1, 2, 2, 2, 6]).tolist() == [0, 2, 5, 7]
    assert find_totals([names], [np.array([1.0, 2, 1, 3, 1, 0, 4, 6])], []).excessive


def test_a_dash_for_zero_does_not_hide_a_subtotal():
    cases = [np.nan, 310, 254, 564, 99, 402, np.nan, 501, 125, np.nan, 431, 556]
    assert found([list("abcdefghijkl")], cases).tolist() == [3, 7, 11]


def test_a_row_called_total_may_exceed_the_parts_that_are_shown():
    assert found([["", "", "Total", "", "Total", "Total"]], [12, 15, 40, 11, 25, 70]).tolist() == [2, 4, 5]
