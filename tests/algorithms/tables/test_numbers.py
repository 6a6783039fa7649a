import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.inputs.tables.numbers import read_numbers

NOTATIONS = [(",", "."), (".", ","), (" ", ","), ("\u00a0", ","), ("'", "."), ("", "."), ("", ",")]


def written(text, group, decimal):
    return text.translate(str.maketrans({",": group, ".": decimal}))


@given(st.lists(st.integers(0, 10**12), min_size=1), st.sampled_from(NOTATIONS))
def test_counts_are_read_back_in_any_notation(counts, notation):
    cells = [written(f"{count:,}", *notation) for count in counts]
    assert read_numbers(cells, "n", counts=True).values.tolist() == counts


@given(st.lists(st.integers(-(10**9), 10**9), min_size=1), st.sampled_from(NOTATIONS), st.sampled_from([1, 2, 4]))
def test_decimals_are_read_back_in_any_notation(units, notation, places):
    values = [unit / 10**places for unit in units]
    cells = [written(f"{value:,.{places}f}", *notation) for value in values]
    assert read_numbers(cells, "x").values.tolist() == values


@given(st.lists(st.text("0123456789.,-+e% <(') ", max_size=8) | st.none(), min_size=1, max_size=5))
def test_any_text_gives_one_value_a_cell_or_an_input_error(cells):
    try:
        assert len(read_numbers(cells, "x").values) == len(cells)
    except InputError as error:
        assert '"x"' in str(error)


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ("−3,5", -3.5),
        ("(12)", -12),
        ("12.5%", 0.125),
        ('="007"', 7),
        ("１２", 12),
        ("1,00,000", 1e5),
        ("$1,234.50", 1234.5),
        ("1E+03", 1000),
    ],
)
def test_what_spreadsheets_add_is_understood(cell, value):
    assert read_numbers([cell], "x").values[0] == value


def test_the_signs_for_nothing_are_missing():
    assert np.isnan(read_numbers(["", " - ", "NA", "#N/A", None, "3"], "x").values).tolist() == [True] * 5 + [False]


def test_thousands_in_counts_are_noted():
    assert '"1.234" is 1234' in str(read_numbers(["1.234", "56"], "n", counts=True).notes[0])


def test_one_cell_can_settle_the_whole_column():
    assert read_numbers(["1,234", "0,5"], "x").values.tolist() == [1.234, 0.5]
    assert read_numbers(["1.234", "1234.567"], "n", counts=True).values.tolist() == [1.234, 1234.567]


def test_an_ambiguous_column_shows_both_readings_unless_the_file_decides():
    with pytest.raises(InputError, match=r"1\.234 or 1234"):
        read_numbers(["1,234", "56"], "x")
    assert read_numbers(["1.234", "56"], "x", decimal=".").values[0] == 1.234


@pytest.mark.parametrize(("cell", "word"), [("<5", "unsuppressed"), ("some", "not a number"), ("2,5", "mixes")])
def test_an_unreadable_cell_is_named(cell, word):
    with pytest.raises(InputError, match=word) as caught:
        read_numbers(["1.5", cell, "0.25"], "x")
    assert caught.value.rows == [1]
