import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import stats
from scipy.sparse.csgraph import connected_components

from hotspotstats.algorithms import Cancelled, InputError, Progress
from hotspotstats.algorithms.scan import (
    Adjacency,
    Bernoulli,
    Gamma,
    Normal,
    Poisson,
    delaunay_adjacency,
    polygon_adjacency,
    uls_scan,
)
from hotspotstats.algorithms.scan.models import Criterion
from hotspotstats.algorithms.scan.uls import forest
from hotspotstats.algorithms.scan.uls.levels import LevelSets
from support import ROOT, warns
from support.polygons import geopackage

GRID = np.array([(x, y) for y in range(8) for x in range(8)])
RIVER = [0, 1, 9, 17, 18, 19, 27, 35, 36, 37, 45, 53, 54]
ON_RIVER = np.isin(np.arange(64), RIVER)
MODELS = ["poisson", "bernoulli", "gamma", "normal"]


def river_model(name, risk=3.0, seed=0):
    generator = np.random.default_rng(seed)
    size, factor = generator.integers(2, 5, 64) * 100, np.where(ON_RIVER, risk, 1)
    cases = generator.binomial(size, 0.1 * factor)
    if name == "gamma":
        return Gamma(generator.gamma(size / 2, factor), size)
    if name == "normal":
        return Normal(generator.normal(factor, 1 / np.sqrt(size)), size)
    return {"poisson": Poisson, "bernoulli": Bernoulli}[name](cases, size)


def plain_zones(rates, adjacency, passes):
    """The connected components of every upper level set."""
    zones = set()
    for level in {rate for rate, passed in zip(rates, passes, strict=True) if passed}:
        rows = np.flatnonzero([passed and rate >= level for rate, passed in zip(rates, passes, strict=True)])
        count, labels = connected_components(adjacency.matrix()[rows][:, rows])
        zones |= {frozenset(rows[labels == label].tolist()) for label in range(count)}
    return zones


def line(count):
    return np.column_stack([np.arange(count), np.zeros(count)])


def members(scan):
    return [cluster.members.tolist() for cluster in scan.clusters]


@pytest.fixture(scope="module")
def carolina():
    counties = geopackage("nc_sids.gpkg")
    xy = np.column_stack([counties["x"], counties["y"]])
    return xy, Poisson(counties["sid74"], counties["bir74"]), polygon_adjacency(counties["polygons"])


@pytest.mark.parametrize(("count", "links"), [(0, 0), (1, 0), (9, 8), (60, 50), (60, 400), (900, 1500)])
@pytest.mark.parametrize("seed", range(3))
def test_the_fast_forest_is_that_of_union_find(count, links, seed):
    pairs = Adjacency.of(count, np.random.default_rng(seed).integers(0, max(count, 1), (links, 2))).pairs
    earlier, later = pairs[np.argsort(pairs[:, 1])].T
    expected, sizes = [count] * count, [1] * count
    for cell, top in zip(later, earlier, strict=True):
        root = top
        while expected[root] < count:
            root = expected[root]
        if root != cell:
            expected[root], sizes[cell] = cell, sizes[cell] + sizes[root]
    parent = forest.parents(count, later, earlier)
    assert parent.tolist() == expected
    assert forest.subtree_sums(parent, [np.ones(count)])[0].tolist() == sizes


@given(
    st.lists(st.tuples(st.integers(0, 6), st.sampled_from([3, 6, 9, 21])), min_size=10, max_size=10),
    st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), max_size=20),
    st.sampled_from(["high", "low"]),
    st.sampled_from([0.3, 1]),
)
def test_the_tree_holds_every_component_of_every_level_set_once(cells, pairs, direction, screen_alpha):
    cases, people = np.array(cells).T
    assume(cases.any())
    adjacency, model, sign = Adjacency.of(10, pairs), Poisson(cases, people), 1 if direction == "high" else -1
    law = stats.poisson(model.expected)
    mid_p = (law.sf(cases) if sign > 0 else law.cdf(cases - 1)) + law.pmf(cases) / 2
    zones = plain_zones([sign * Fraction(*cell) for cell in cells], adjacency, mid_p < screen_alpha)

    tree = uls_scan(line(10), model, adjacency, direction=direction, screen_alpha=screen_alpha, simulations=0).tree
    found = [frozenset(tree.members(zone).tolist()) for zone in range(len(tree))]
    assert (set(found), len(found)) == (zones, len(zones))
    for position, zone in enumerate(found):
        rows, parent = list(zone), tree.parent[position]
        assert (found[parent] if parent >= 0 else None) == min((z for z in zones if z > zone), key=len, default=None)
        assert (tree.locations[position], tree.observed[position]) == (len(zone), cases[rows].sum())
        assert tree.level[position] == pytest.approx(sign * (sign * cases / people)[rows].min())
        assert np.isnan(tree.llr[position]) == (2 * people[rows].sum() > people.sum())


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("screen_alpha", [0.3, 1])
def test_each_replicate_has_the_maximum_of_its_own_tree(name, screen_alpha):
    model, adjacency = river_model(name, risk=1), delaunay_adjacency(GRID)
    cap = 0.3 * model.size.sum() + 1e-6
    family = LevelSets(model, adjacency, Criterion("both"), screen_alpha=screen_alpha, cap=cap, max_locations=12)
    sample, best = model.simulate(np.random.default_rng(5), 3), np.zeros(3)
    weights = np.broadcast_to(sample.weight, sample.response.shape)
    for column, (response, weight) in enumerate(zip(sample.response.T, weights.T, strict=True)):
        for kind, sign in (("high", 1), ("low", -1)):
            cutoffs = model.cutoffs(screen_alpha, sign > 0) if screen_alpha < 1 else -sign * np.inf
            passes = sign * model.local_statistic(sample)[:, column] > sign * cutoffs
            for rows in map(list, plain_zones(np.round(sign * response / weight, 10), adjacency, passes)):
                if model.size[rows].sum() <= cap and model.min_rows <= len(rows) <= 12:
                    sums = [np.array([values[rows].sum()]) for values in (response, weight)]
                    best[column] = max(best[column], model.score(sums, Criterion(kind))[0])
    revived = pickle.loads(pickle.dumps(family.null_maxima))
    assert revived(np.random.default_rng(5), 3) == pytest.approx(model.llr(best, sample.spread))


@pytest.mark.parametrize(
    ("screen_alpha", "llr", "count", "cases"), [(1, 41.11177199, 39, 399), (0.2, 16.45459536, 12, 116)]
)
def test_north_carolina_matches_a_brute_force_search(carolina, screen_alpha, llr, count, cases):
    scan = uls_scan(*carolina, screen_alpha=screen_alpha, simulations=199)
    assert (scan.llr, len(scan.clusters[0].members), scan.clusters[0].observed) == (pytest.approx(llr), count, cases)
    assert scan.p_value <= 0.03
    assert warns(scan, "sprawls") == (screen_alpha == 1)


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize(("risk", "direction", "kind"), [(3, "high", "high"), (0.1, "low", "low"), (3, "both", "high")])
def test_every_model_finds_a_winding_cluster(name, risk, direction, kind):
    scan = uls_scan(GRID, river_model(name, risk), direction=direction, simulations=39, bootstraps=30)
    assert (members(scan)[0], scan.clusters[0].kind, scan.p_value) == (RIVER, kind, 0.025)
    assert scan.membership[ON_RIVER].min() > 0.8
    if direction != "both":
        assert scan.membership[~ON_RIVER].max() < 0.2


def test_an_unrestricted_scan_of_a_clear_cluster_does_not_warn_of_sprawl():
    scan = uls_scan(GRID, river_model("poisson"), screen_alpha=1, simulations=0)
    assert members(scan)[0] == RIVER
    assert not warns(scan, "sprawls")


@pytest.mark.parametrize("name", MODELS)
def test_threads_change_nothing(name):
    def run(threads):
        with ThreadPoolExecutor(threads) as pool:
            return uls_scan(GRID, river_model(name, 1.3), simulations=600, bootstraps=150, executor=pool)

    one, three = run(1), run(3)
    assert np.array_equal(one.null_maxima, three.null_maxima)
    assert np.array_equal(one.membership, three.membership)


@pytest.mark.parametrize("name", MODELS)
def test_row_order_origin_and_units_change_nothing(name):
    model, order = river_model(name, 1.3), np.random.default_rng(1).permutation(64)
    settings = {"direction": "both", "simulations": 50, "bootstraps": 20}
    first = uls_scan(GRID, model, **settings)
    second = uls_scan(GRID[order] * 0.3048 + 4e6, model.take(order), **settings)
    assert np.array_equal(first.null_maxima, second.null_maxima)
    assert np.array_equal(first.labels[order], second.labels)
    assert np.array_equal(first.membership[order], second.membership)
    assert np.array_equal(first.tree.parent, second.tree.parent)


def test_secondary_zones_are_the_likeliest_that_share_no_location():
    cases = [30, 25, 5, 5, 20, 22, 5, 5, 18, 5, 5, 5]
    scan = uls_scan(line(12), Poisson(cases, [100] * 12), screen_alpha=1, simulations=0)
    assert members(scan) == [[0, 1], [4, 5], [8]]
    assert scan.levels == pytest.approx([0.25, 0.20, 0.18])
    assert [scan.tree.members(node).tolist() for node in scan.nodes] == members(scan)


def test_every_significant_cluster_has_a_membership():
    cases = [60, 55, 10, 10, 10, 45, 48, 10, 10, 10, 10, 10]
    scan = uls_scan(line(12), Poisson(cases, [100] * 12), simulations=99, bootstraps=50)
    assert len(scan.significant) == 2
    assert np.flatnonzero(scan.membership > 0.8).tolist() == [0, 1, 5, 6]


@pytest.mark.parametrize("cap", [{"max_locations": 2}, {"max_population": 20}, {"max_reported": 20}])
def test_a_zone_may_reach_a_cap_but_not_pass_it(cap):
    model = Poisson([30, 29, 28, 5, 5, 5, 5, 5, 5, 5], [100] * 10)
    scan = uls_scan(line(10), model, simulations=50, **cap)
    assert members(scan)[0] == [0, 1]
    if "max_reported" in cap:
        assert np.array_equal(scan.null_maxima, uls_scan(line(10), model, simulations=50).null_maxima)


def test_tiny_gamma_totals_keep_their_order():
    values = [1e-40, 1e-30, 1e-20, 1, 2, 3, 4, 5]
    tree = uls_scan(line(8), Gamma(values, [1] * 8), direction="low", screen_alpha=1, simulations=0).tree
    assert tree.observed == pytest.approx(np.cumsum(values), rel=1e-12, abs=0)


def test_no_zone_passes_through_a_location_without_people():
    notes = []
    model = Poisson([30, 0, 29, 5, 5, 5], [100, 0, 100, 100, 100, 100])
    scan = uls_scan(line(6), model, screen_alpha=1, simulations=9, progress=Progress(log=notes.append))
    assert members(scan) == [[0], [2]]
    assert "1 row (1)" in str(notes[0])


def test_islands_and_separate_groups_are_named():
    adjacency = Adjacency.of(6, [(0, 1), (1, 2), (4, 5)])
    islands, groups = uls_scan(line(6), Poisson([9, 8, 5, 5, 4, 3], [9] * 6), adjacency, simulations=0).cautions
    assert (islands.parts["rows"].positions.tolist(), groups.parts["rows"].positions.tolist()) == ([3], [4, 5])


@pytest.mark.parametrize("model", [Poisson([5] * 6, [100] * 6), Gamma([1, 1, 1, 1, 1, 0.5], [1] * 6)])
def test_a_screen_that_nothing_passes_is_explained(model):
    scan = uls_scan(line(6), model, screen_alpha=0.01, simulations=19, bootstraps=5)
    assert (scan.clusters, scan.p_value, len(scan.tree), scan.membership.max()) == ((), 1, 0, 0)
    assert "pass the screen" in str(scan.cautions[0])


@pytest.mark.parametrize(
    "setting",
    [{"screen_alpha": 0}, {"screen_alpha": 1.5}, {"max_locations": 0}, {"bootstraps": -1}, {"direction": "up"}],
)
def test_a_bad_setting_is_named(setting):
    with pytest.raises(InputError, match=next(iter(setting))):
        uls_scan(GRID, river_model("poisson"), **setting)


def test_the_neighbours_must_be_those_of_the_points():
    with pytest.raises(InputError, match="same 64 locations"):
        uls_scan(GRID, river_model("poisson"), Adjacency.of(3, []))


def test_progress_rises_to_the_end_and_cancel_stops_the_scan():
    fractions = []
    uls_scan(GRID, river_model("poisson"), simulations=300, bootstraps=300, progress=Progress(fractions.append))
    assert fractions == sorted(fractions)
    assert fractions[-1] == pytest.approx(1)
    with pytest.raises(Cancelled):
        uls_scan(GRID, river_model("poisson"), progress=Progress(cancelled=lambda: True))


def test_points_are_scanned_without_shapely():
    script = (
        "import sys; sys.modules['shapely'] = None; import tools.checkout;"
        "from hotspotstats.algorithms.scan import Poisson, uls_scan;"
        "assert uls_scan([(0, 0), (1, 0), (0, 1)], Poisson([9, 1, 1], [5, 5, 5]), simulations=9).llr > 0"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


@pytest.mark.parametrize("kind", ["poisson", "normal"])
def test_growing_fewer_replicates_at_a_time_changes_nothing(monkeypatch, kind):
    whole = uls_scan(GRID, river_model(kind), direction="both", simulations=20, bootstraps=10)
    monkeypatch.setattr("hotspotstats.algorithms.scan.uls.levels.MOST_LINKS", 6 * len(whole.adjacency.pairs))
    parts = uls_scan(GRID, river_model(kind), direction="both", simulations=20, bootstraps=10)
    assert parts.null_maxima == pytest.approx(whole.null_maxima)
    assert parts.membership.tolist() == whole.membership.tolist()


def test_a_long_run_first_says_what_it_will_take():
    notes = []
    progress = Progress(cancelled=lambda: bool(notes), log=notes.append)
    with ThreadPoolExecutor(1) as pool, pytest.raises(Cancelled):
        uls_scan(GRID, river_model("poisson"), screen_alpha=1, simulations=999_999, executor=pool, progress=progress)
    assert "This is a long run" in str(notes[0])
