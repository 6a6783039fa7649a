"""A likelihood from outside the project needs only its terms and their divergence."""

import numpy as np
import pytest

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan import Normal, circular_scan, elliptic_scan, uls_scan
from hotspotstats.algorithms.scan.models import Model

XY = np.random.default_rng(1).random((40, 2))
VALUES = np.random.default_rng(2).normal(size=40) + 2 * (XY[:, 0] < 0.3)


class Means(Model):
    """The normal model, without bounds or tails."""

    name = "means"
    min_rows = 2

    def __init__(self, values):
        super().__init__((values, np.ones(len(values))))
        self.squares = values.var() * len(values)

    def divergence(self, response, weight):
        between = self.excess(response, weight) ** 2 / (weight * (1 - weight / len(self)))
        return -len(self) / 2 * np.log1p(-between / self.squares)


class Variances(Model):
    """Three sums: values about 0 that vary more inside."""

    name = "variances"

    def __init__(self, values):
        super().__init__((values**2, np.ones(len(values)), values))

    def divergence(self, squares, count, _):
        outside, rest = self.total_response - squares, len(self) - count
        whole = len(self) * np.log(self.total_response / len(self))
        return (whole - count * np.log(squares / count) - rest * np.log(outside / rest)) / 2


@pytest.mark.parametrize(
    ("scan", "options"), [(circular_scan, {}), (elliptic_scan, {}), (uls_scan, {"screen_alpha": 1})]
)
def test_a_model_without_bounds_gives_what_its_twin_with_them_does(scan, options):
    own, known = (scan(XY, kind(VALUES), direction="both", simulations=19, **options) for kind in (Means, Normal))
    assert own.null_maxima == pytest.approx(known.null_maxima)
    assert (own.llr, own.clusters[0].kind) == (pytest.approx(known.llr), known.clusters[0].kind)
    assert own.labels.tolist() == known.labels.tolist()


def test_a_model_of_three_sums_finds_its_cluster():
    values = np.where(np.arange(30) < 6, 9.0, 1.0) * (-1) ** np.arange(30)
    cluster = circular_scan([(x, 0) for x in range(30)], Variances(values), simulations=99).clusters[0]
    assert (cluster.members.tolist(), cluster.p_value) == ([0, 1, 2, 3, 4, 5], 0.01)
    assert cluster.llr == pytest.approx(15 * np.log(17) - 3 * np.log(81))


@pytest.mark.parametrize(
    ("model", "options", "words"),
    [
        (Means(VALUES), {}, "screen_alpha"),
        (Means(VALUES), {"screen_alpha": 1, "bootstraps": 9}, "bootstraps"),
        (Variances(VALUES), {"screen_alpha": 1}, "no single rate"),
    ],
)
def test_the_level_set_scan_says_what_a_model_lacks(model, options, words):
    with pytest.raises(InputError, match=words):
        uls_scan(XY, model, **options)
