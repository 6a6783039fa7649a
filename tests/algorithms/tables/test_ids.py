import pytest
from hypothesis import given
from hypothesis import strategies as st

from hotspotstats.algorithms.inputs.tables.ids import as_text, unify
from hotspotstats.algorithms.inputs.tables.matching import AMBIGUOUS, NO_MATCH, match

SPELLINGS = ["{}", "{:09d}", "{}.0", " {} ", "{:,}", "'{}", '="{}"']


@given(st.lists(st.integers(0, 10**8), min_size=1, unique=True), st.sampled_from(SPELLINGS), st.sampled_from(SPELLINGS))
def test_a_number_finds_itself_in_any_spelling(numbers, ours, theirs):
    found = match([as_text(ours.format(n)) for n in numbers], [as_text(theirs.format(n)) for n in numbers])
    assert found.positions.tolist() == list(range(len(numbers)))


@given(st.lists(st.text("0aA1. é", min_size=1, max_size=4).map(str.strip).filter(bool), unique=True))
def test_different_locations_are_never_merged(ids):
    assert match(ids, ids).positions.tolist() == list(range(len(ids)))


def test_case_spaces_accents_and_unicode_form_do_not_matter():
    assert match(["SÃO  PAULO", "Sa\u0303o Paulo", "Sao Paulo"], ["São Paulo"]).positions.tolist() == [0, 0, 0]


def test_an_id_that_fits_two_locations_is_ambiguous():
    assert match(["001", "01", ""], ["1", "01"]).positions.tolist() == [AMBIGUOUS, 1, NO_MATCH]


@pytest.mark.parametrize(
    ("ids", "known", "positions"),
    [
        (["35.01", "35.10", "35.71"], ["3571", "3510", "3501"], [2, 1, 0]),
        (["35.01", "35.1"], ["3501", "3510", "351"], [0, 1]),  # stored as numbers
        (["35.1", "35.10"], ["3501", "3510"], [0, 1]),  # written without padding
        (["35.1", "35.11"], ["3501", "3510", "3511"], [AMBIGUOUS, 2]),
        (["3501", "350102"], ["35.01.02", "35.01"], [1, 0]),
        (["1-23"], ["12-3"], [NO_MATCH]),
        (["Gunung Kidul", "St. Mary's", "Lodz"], ["Łódź", "Saint Marys", "Gunungkidul"], [2, 1, 0]),
        (["Pacitan", "Kab. Pacitan", "KABUPATEN PACITAN"], ["Kota Pacitan"], [NO_MATCH] * 3),
        (["Pacitan", "Kab. Pacitan", "Kota Pacitan"], ["KOTA PACITAN", "Kabupaten Pacitan"], [1, 1, 0]),
        (["Kota Blitar", "Kab Malang"], ["Blitar", "Malang"], [NO_MATCH, 1]),
        (["Baltimore", "Howard"], ["Baltimore County", "Baltimore city", "Howard County"], [AMBIGUOUS, 2]),
        (["Adams County, PA", "Erie County, PA"], ["erie", "adams"], [1, 0]),
        (["Adams County, PA", "Adams County, OH"], ["Adams"], [NO_MATCH] * 2),
        (["Kab. Bogor", "Kec. Bogor"], ["Bogor"], [AMBIGUOUS] * 2),
        (["Kab. Kota Baru", "James City County"], ["James City", "Kotabaru"], [1, 0]),
        (
            ["3501 PACITAN", "[3502] Ponorogo", "Batu (3579)", "35.03 - Trenggalek"],
            ["3579", "3501", "3502", "3503"],
            [1, 2, 0, 3],
        ),
        (["3501 PACITAN", "3579 KOTA BATU"], ["Kota Batu", "Kab. Pacitan"], [1, 0]),
        (["3501", "Batu"], ["3579 Batu", "3501 Pacitan"], [1, 0]),
        (["01 Pacitan"], ["01 Batu"], [NO_MATCH]),
        (["Bogor", "Garut", "Ciamis", "Bogor"], ["Bogor", "Garut", "Ciamis", "Kota Bogor"], [-2, 1, 2, -2]),
        (["District 5"], ["5"], [NO_MATCH]),
    ],
)
def test_only_what_is_unambiguous_is_matched(ids, known, positions):
    assert match(ids, known).positions.tolist() == positions


def test_the_nearest_free_name_is_suggested_but_not_applied():
    found = match(["Ponorgo", "Pacitan", "3509", "Atlantis"], ["Kab. Pacitan", "Kab. Ponorogo", "3508"])
    assert found.unmatched == ["Ponorgo", "3509", "Atlantis"]
    assert [found.suggestion(text) for text in found.unmatched] == ["Kab. Ponorogo", None, None]
    assert found.examples() == {"kind": [("Pacitan", "Kab. Pacitan")]}


def test_labels_take_their_commonest_spelling():
    assert unify(["Male", "male", "Male", "female"]) == {"male": "Male"}
