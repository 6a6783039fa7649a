import numpy as np
import pytest
from scipy import stats

from hotspotstats.algorithms import InputError, points
from support import columns, warns
from support.patterns import UNIT, town_and_country, uniform

BIRDS = {name: values for name, values in columns("aidi_birds.csv").items() if name != "site"}


def plain_chi_square(a, b):
    table = np.histogram2d(a, b, [[0, 0.5, 9], [0, 0.5, 9]])[0]
    varied = table.sum(axis=0).all() and table.sum(axis=1).all()
    return stats.chi2_contingency(table, correction=False)[0] if varied else 0


def test_malnourished_children_and_mothers_are_in_the_same_villages():
    villages = columns("aidi_malnutrition.csv")
    result = points.association_of_counts(villages["children"], villages["mothers"])
    assert (result.table, result.relation) == ((16, 8, 0, 6), "attraction")
    assert (result.chi_square, result.p_fisher) == pytest.approx((8.571, 0.005057471), rel=1e-4)
    pearson = stats.pearsonr(villages["children"], villages["mothers"])
    assert (result.correlation, result.p_correlation) == pytest.approx(tuple(pearson))


def test_a_kind_that_is_everywhere_gives_no_verdict():
    result = points.association_of_counts([1, 2, 3, 4], [0, 2, 4, 6])
    assert (result.relation, result.correlation) == (None, pytest.approx(1))
    assert warns(result, "every cell or in none")


def test_two_patterns_that_follow_one_population_are_associated_only_without_it():
    halves, people, xy = town_and_country()
    plain = points.quadrat_association(xy[::2], xy[1::2], UNIT)
    allowed = points.quadrat_association(xy[::2], xy[1::2], UNIT, baseline=points.Baseline(halves, people))
    assert (plain.relation, allowed.relation) == ("attraction", "independent")
    assert (plain.count_a.sum(), plain.count_b.sum()) == (150, 150)


def test_aidis_birds_are_first_split_on_f():
    result = points.association_analysis(BIRDS)
    assert (result.first_split, result.nodes[0].chi_sum) == ("F", pytest.approx(44.75053566))
    assert result.chi_square[0, 1:] == pytest.approx(
        [plain_chi_square(BIRDS["A"], BIRDS[other]) for other in "BCDEFGH"]
    )


def test_a_group_is_the_sites_on_its_path_and_has_no_association_left():
    result = points.association_analysis(BIRDS)
    assert [node.number for node in result.nodes] == list(range(1, 2 * result.n_groups))
    for leaf in result.leaves:
        sites = np.all([(BIRDS[name] > 0) == has for name, has in leaf.path], axis=0)
        assert sites.tolist() == (result.groups == leaf.group).tolist()
        assert result.nodes[leaf.parent - 1].species == leaf.path[-1][0]
        assert all(plain_chi_square(BIRDS[a][sites], BIRDS[b][sites]) < 3.8415 for a in BIRDS for b in BIRDS if a < b)


def test_small_sets_are_not_split():
    assert points.association_analysis(BIRDS, min_sites=20).n_groups == 2
    assert points.association_analysis(BIRDS, min_sites=21).first_split is None


def test_groups_that_chance_could_make_are_doubted():
    noise = dict(zip("abcdefghijklmno", np.random.default_rng(1).random((15, 80)) < 0.5, strict=True))
    assert warns(points.association_analysis(noise), "by chance")
    assert points.association_analysis(noise, adjust_alpha=True).n_groups == 1


def test_typed_points_are_grouped_by_cell():
    xy = uniform(400)
    result = points.association_analysis_of_points(xy, np.where(xy[:, 0] < 0.5, "oak", "pine"), UNIT, columns=4, rows=4)
    assert result.groups.tolist() == [1, 1, 2, 2] * 4
    with pytest.raises(InputError, match="at least two"):
        points.association_analysis_of_points(xy, ["oak"] * 400, UNIT)
