from hypothesis import given
from hypothesis import strategies as st

from hotspotstats.algorithms.inputs.tables.ids import AMBIGUOUS, NO_MATCH, as_text, match_ids, unify

SPELLINGS = ["{}", "{:09d}", "{}.0", " {} ", "{:,}", "'{}", '="{}"']


@given(st.lists(st.integers(0, 10**8), min_size=1, unique=True), st.sampled_from(SPELLINGS), st.sampled_from(SPELLINGS))
def test_a_number_finds_itself_in_any_spelling(numbers, ours, theirs):
    found = match_ids([as_text(ours.format(n)) for n in numbers], [as_text(theirs.format(n)) for n in numbers])
    assert found.tolist() == list(range(len(numbers)))


@given(st.lists(st.text("0aA1. é", min_size=1, max_size=4).map(str.strip).filter(bool), unique=True))
def test_different_locations_are_never_merged(ids):
    assert match_ids(ids, ids).tolist() == list(range(len(ids)))


def test_case_spaces_and_unicode_form_do_not_matter():
    assert match_ids(["SÃO  PAULO", "Sa\u0303o Paulo", "Sao Paulo"], ["São Paulo"]).tolist() == [0, 0, NO_MATCH]


def test_an_id_that_fits_two_locations_is_ambiguous():
    assert match_ids(["001", "01", ""], ["1", "01"]).tolist() == [AMBIGUOUS, 1, NO_MATCH]


def test_dotted_codes_keep_their_zeros():
    assert match_ids(["35.1"], ["35.10"]).tolist() == [NO_MATCH]


def test_labels_take_their_commonest_spelling():
    assert unify(["Male", "male", "Male", "female"]) == {"male": "Male"}
