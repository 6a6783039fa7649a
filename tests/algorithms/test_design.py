import numpy as np
import pytest

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.design import design_matrix

RNG = np.random.default_rng(1)
A, B = RNG.normal(size=(2, 12))


def test_levels_that_are_numbers_sort_as_numbers_and_the_first_is_the_base():
    design = design_matrix({"a": A}, {"zone": ["10", "2", "9"] * 4, "kind": [1.0, 2.0] * 6}, 12)
    assert design.terms == ("intercept", "a", "zone_9", "zone_10", "kind_2")
    assert design.matrix[:3, 2:].tolist() == [[0, 1, 0], [0, 0, 1], [1, 0, 0]]


def test_coefficients_return_to_the_predictors_own_scales():
    design = design_matrix({"a": 5e6 + 1e6 * A, "b": 1e-4 * B}, None, 12)
    standard = np.linalg.lstsq(design.standardised, design.matrix @ [3, 2e-6, 500], rcond=None)[0]
    assert design.original(standard) == pytest.approx([3, 2e-6, 500])


def test_vif_of_two_predictors_follows_from_their_correlation():
    design = design_matrix({"a": A, "near": A + 0.1 * B}, None, 12)
    assert design.vif[1:] == pytest.approx(1 / (1 - np.corrcoef(A, A + 0.1 * B)[0, 1] ** 2))
    assert '"near"' in str(next(design.cautions()))


def test_an_intercept_alone_is_a_design():
    assert design_matrix(None, None, 3).standardised.tolist() == [[1]] * 3


def test_only_the_collinear_predictors_are_named():
    with pytest.raises(InputError, match='predictors "metres", "km" are collinear'):
        design_matrix({"metres": 1000 * A, "other": B, "km": A}, None, 12)


@pytest.mark.parametrize(
    ("predictors", "categories", "fitted", "words"),
    [
        ({"flat": np.full(12, 0.1)}, None, None, '"flat" is constant'),
        ({"step": np.arange(12) > 5}, None, np.arange(12) < 6, '"step" is constant'),
        (None, {"zone": ["x"] * 12}, None, '"zone" is constant'),
        (None, {"zone": ["x", None] * 6}, None, '"zone" is missing for 6 rows'),
        (None, {"zone": ["x"] * 11 + ["y"]}, np.arange(12) < 11, 'level "y"'),
        (None, {"id": range(12)}, None, "too few rows"),
        ({"intercept": A}, None, None, "both be called"),
        (np.ones((12, 2)), None, None, "by name"),
    ],
)
def test_a_design_that_cannot_be_fitted_is_refused_by_name(predictors, categories, fitted, words):
    with pytest.raises(InputError, match=words):
        design_matrix(predictors, categories, 12, fitted=fitted)
