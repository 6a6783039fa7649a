import pickle
from concurrent.futures import Executor, Future, ThreadPoolExecutor

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import xlogy

from hotspotstats.algorithms import Cancelled, InputError, Progress, estimates
from hotspotstats.algorithms.geometry.distance import travel
from hotspotstats.algorithms.scan import (
    Bernoulli,
    Gamma,
    Normal,
    Poisson,
    circular_scan,
    elliptic_scan,
    neighbours,
    search,
)
from support import warns
from support.polygons import geopackage

NC = geopackage("nc_sids.gpkg")
NC_XY = np.column_stack([NC["x"], NC["y"]])
SIDS = Poisson(NC["sid74"], NC["bir74"])
NY = geopackage("ny_leukemia.gpkg")
NY_XY = np.column_stack([NY["x"], NY["y"]])
LEUKAEMIA = Poisson(NY["cases"], NY["pop"])
GRID = np.array([(x, y) for y in range(7) for x in range(7)], dtype=float)


def summary(scan, rows=None):
    members = [sorted((c.members if rows is None else rows[c.members]).tolist()) for c in scan.clusters]
    return members, [(c.llr, c.p_value) for c in scan.clusters], scan.null_maxima.tolist()


# SaTScan 10.3.2's statistic and observed count for its first clusters.
@pytest.mark.parametrize(
    ("scan", "xy", "model", "settings", "known"),
    [
        (circular_scan, NC_XY, SIDS, {}, [(13.869046, 371), (11.577076, 15)]),
        (circular_scan, NC_XY, SIDS, {"direction": "low"}, [(22.161902, 216), (3.942528, 52)]),
        (circular_scan, NC_XY, SIDS, {"direction": "both", "max_population": 20}, [(20.898394, 68), (13.445651, 40)]),
        (circular_scan, NC_XY, SIDS, {"max_radius": 60_000}, [(13.445651, 40), (11.9319, 70), (3.809437, 67)]),
        (circular_scan, NC_XY, SIDS, {"max_reported": 5}, [(13.445651, 40), (11.577076, 15)]),
        (circular_scan, np.c_[NC["lon"], NC["lat"]], SIDS, {"geographic": True}, [(13.869046, 371), (11.577076, 15)]),
        (circular_scan, NC_XY, Bernoulli(NC["sid74"], NC["bir74"]), {}, [(13.897294, 371), (11.622034, 15)]),
        (circular_scan, NY_XY, LEUKAEMIA, {}, [(14.364045, 101), (8.287056, 42), (7.199672, 44)]),
        (
            circular_scan,
            NY_XY,
            LEUKAEMIA,
            {"max_population": 10, "overlap": "centres"},
            [(13.789128, 95), (9.623911, 66)],
        ),
        (elliptic_scan, NC_XY, SIDS, {}, [(18.935379, 88), (13.445651, 40)]),
        (elliptic_scan, NY_XY, LEUKAEMIA, {"penalty": 0, "max_population": 10}, [(16.560226, 95), (10.041438, 63)]),
    ],
)
def test_clusters_are_satscans(scan, xy, model, settings, known):
    clusters = scan(xy, model, simulations=0, **settings).clusters
    found = [(cluster.statistic, cluster.observed) for cluster in clusters[: len(known)]]
    assert np.array(found) == pytest.approx(np.array(known), abs=2e-5)


def test_the_normal_model_gives_satscans_clusters():
    first, second = circular_scan(NY_XY, Normal(NY["pctownhome"]), simulations=0).clusters[:2]
    assert (first.llr, second.llr) == pytest.approx((9.464325, 8.315247), abs=2e-5)
    assert (first.mean_in, first.mean_out) == pytest.approx((0.70, 0.56), abs=0.005)


def test_p_values_agree_with_satscans_and_with_the_gumbel_fit():
    clusters = circular_scan(NY_XY, LEUKAEMIA).clusters
    assert 0.011 < clusters[1].p_value < 0.076
    assert 0.060 < clusters[2].p_value < 0.155
    assert clusters[2].p_gumbel == pytest.approx(clusters[2].p_value, abs=0.03)
    assert all(cluster.p_value < 1 for cluster in clusters)


def test_a_cluster_answers_for_its_people_and_risk():
    scan = circular_scan(NC_XY, SIDS, simulations=99)
    anson = scan.clusters[1]
    assert NC["id"][anson.members].tolist() == [37007]
    assert (anson.expected, anson.relative_risk) == pytest.approx((3.17, 4.81), abs=0.005)
    assert (anson.kind, anson.population, anson.rate) == ("high", 1570, pytest.approx(15 / 1570 * 1e5))
    assert (anson.window.centre, anson.window.radius) == (anson.members[0], 0)
    assert (scan.labels[anson.members[0]], scan.hotspot.sum(), scan.total_cases) == (2, 43, 667)
    assert scan.residual_dispersion.ratio < scan.dispersion.ratio


def brute_force(xy, cases, population, percent, radius):
    total, best = cases.sum(), 0.0
    for centre in xy:
        squares = ((xy - centre) ** 2).sum(axis=1)
        for edge in np.unique(squares[squares <= radius**2]):
            c, share = cases[squares <= edge].sum(), population[squares <= edge].sum() / population.sum()
            if share <= percent / 100 and c > total * share and c >= 2:
                e = total * share
                best = max(best, xlogy(c, c / e) + xlogy(total - c, (total - c) / (total - e)))
    return best


@given(st.integers(0, 2**32), st.sampled_from([3, 10, 50]), st.sampled_from([2, 5, 100]))
def test_the_best_circle_is_that_of_brute_force_on_a_grid_with_repeated_and_empty_places(seed, percent, radius):
    rng = np.random.default_rng(seed)
    xy, population = rng.integers(0, 14, (70, 2)), rng.integers(0, 6, 70)
    cases = rng.poisson(population)
    scan = circular_scan(xy, Poisson(cases, population), max_population=percent, max_radius=radius, simulations=0)
    assert scan.llr == pytest.approx(brute_force(xy, cases, population, percent, radius))


@pytest.mark.parametrize("geographic", [False, True])
@pytest.mark.parametrize("scan", [circular_scan, elliptic_scan])
def test_looking_only_at_near_locations_finds_what_looking_at_all_finds(scan, geographic, monkeypatch):
    rng = np.random.default_rng(3)
    xy, population = rng.normal(0, [30, 15], (250, 2)) ** 3 / 3e4, rng.lognormal(0, 1, 250)
    model = Poisson(rng.poisson(5 * population), population)
    settings = {"geographic": geographic, "max_population": 0.5 if scan is elliptic_scan else 3, "simulations": 9}
    with monkeypatch.context() as patch:
        patch.setattr(neighbours.Neighbours, "_candidates", lambda self, *_: np.arange(250, dtype=np.int64))
        everywhere = scan(xy, model, **settings)
    monkeypatch.setattr(neighbours, "BLOCK_CELLS", 100)
    assert summary(scan(xy, model, **settings)) == summary(everywhere)


@pytest.mark.parametrize(("scale", "origin"), [(1, 0), (0.1, 0.3), (0.3048, 9_108_554.7), (1e-7, 0), (1e9, -3)])
def test_equally_distant_locations_enter_together_whatever_the_origin_and_units(scale, origin):
    cases = np.full(49, 5)
    cases[[24, 25, 31]] = 30
    plain, moved = (
        circular_scan(xy, Poisson(cases, np.ones(49)), simulations=19) for xy in (GRID, GRID * scale + origin)
    )
    assert moved.clusters[0].members.tolist() == [17, 23, 24, 25, 31]
    assert summary(moved) == summary(plain)


@pytest.mark.parametrize("scan", [circular_scan, elliptic_scan])
@pytest.mark.parametrize("model", [Poisson, Bernoulli, Gamma, Normal])
def test_row_order_changes_nothing_even_among_ties(scan, model):
    rng = np.random.default_rng(1)
    xy, values, sizes = rng.integers(0, 5, (30, 2)), rng.integers(1, 4, 30), rng.integers(5, 7, 30)
    rows = rng.permutation(30)
    first = scan(xy, model(values, sizes), direction="both", simulations=19)
    second = scan(xy[rows], model(values[rows], sizes[rows]), direction="both", simulations=19)
    assert summary(second, rows) == summary(first)


class Remote(Executor):
    """Gives every task its own copy of the job, as a cluster would."""

    _max_workers = 3

    def submit(self, *task):
        job, *arguments = pickle.loads(pickle.dumps(task))
        future = Future()
        future.set_result(job(*arguments))
        return future


@pytest.mark.parametrize(
    "model", [LEUKAEMIA, Gamma(NY["pop"], NY["pctownhome"] + 1), Normal(NY["pctownhome"], NY["pop"])]
)
def test_neither_threads_nor_separate_workers_change_a_result(model, monkeypatch):
    monkeypatch.setattr(neighbours, "BLOCK_CELLS", 5000)
    with ThreadPoolExecutor(1) as one, ThreadPoolExecutor(4) as four:
        results = [summary(circular_scan(NY_XY, model, simulations=29, executor=on)) for on in (one, four, Remote())]
    assert results[0] == results[1] == results[2]


@pytest.mark.parametrize("scan", [circular_scan, elliptic_scan])
def test_scouting_small_circles_first_changes_nothing(scan, monkeypatch):
    unscouted = scan(NC_XY, SIDS, direction="both", simulations=29)
    monkeypatch.setattr(search, "SCOUT_FROM", 0)
    monkeypatch.setattr(search, "SCOUT_SHARE", 0.02)
    assert summary(scan(NC_XY, SIDS, direction="both", simulations=29, executor=Remote())) == summary(unscouted)


def test_many_simulations_go_in_several_passes_and_extend_fewer():
    few, many = (circular_scan(NC_XY, SIDS, simulations=count).null_maxima for count in (1024, 2049))
    assert len(set(many)) > 1000
    assert len(many) == 2049
    assert many[:1024].tolist() == few.tolist()


def test_ellipses_on_the_sphere_match_those_in_the_plane_across_the_date_line():
    offsets = np.random.default_rng(2).uniform(-3000, 3000, (40, 2))
    model = Poisson(np.where(np.abs(offsets[:, 0] - offsets[:, 1]) < 700, 30, 8), np.ones(40))
    degrees = travel(np.array([180.0, 60.0]), offsets)
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    flat = elliptic_scan(offsets, model, simulations=0).clusters[0]
    curved = elliptic_scan(degrees, model, geographic=True, simulations=0).clusters[0]
    assert curved.members.tolist() == flat.members.tolist()
    assert curved.window.angle == flat.window.angle == pytest.approx(45, abs=15)
    assert curved.window.radius == pytest.approx(flat.window.radius, rel=0.01)


@pytest.mark.parametrize("geographic", [False, True])
@pytest.mark.parametrize("scan", [circular_scan, elliptic_scan])
def test_an_outline_holds_its_members_and_no_others(scan, geographic):
    xy = np.column_stack([NC["lon"], NC["lat"]]) if geographic else NC_XY
    for cluster in scan(xy, SIDS, geographic=geographic, direction="both", simulations=0).clusters:
        outline = shapely.Polygon(cluster.window.outline(720, min_radius=1))
        assert np.flatnonzero(shapely.contains_xy(outline, *xy.T)).tolist() == cluster.members.tolist()


def test_a_location_above_the_cap_is_named_and_left_out():
    scan = circular_scan(GRID[:5], Poisson([1, 90, 9, 1, 1], [10, 100, 10, 10, 10]), simulations=0)
    assert "1 row (1)" in str(scan.cautions[0])
    assert scan.clusters[0].members.tolist() == [2]


@pytest.mark.parametrize(
    ("xy", "cases", "settings"),
    [
        ([(0, 0)], [4], {}),
        ([(2, 2)] * 3, [9, 0, 1], {}),
        (GRID[:4], [3, 3, 3, 3], {"direction": "both", "max_population": 100}),
        (GRID[:4], [9, 1, 1, 1], {"max_population": 1}),
        (GRID[:4], [9, 1, 1, 1], {"min_cases": 10**6}),
    ],
)
@pytest.mark.parametrize("scan", [circular_scan, elliptic_scan])
def test_a_map_with_no_candidate_has_no_cluster(scan, xy, cases, settings):
    result = scan(xy, Poisson(cases, np.full(len(cases), 0.1)), simulations=19, **settings)
    assert (result.clusters, result.llr, result.p_value, result.hotspot.any()) == ((), 0, 1, False)


def test_without_simulations_there_are_no_p_values_and_with_too_few_a_caution():
    untested = circular_scan(NC_XY, SIDS, simulations=0, max_clusters=3)
    assert (len(untested.clusters), untested.significant) == (3, ())
    assert np.isnan([untested.p_value, untested.clusters[0].p_gumbel]).all()
    assert warns(circular_scan(NC_XY, SIDS, simulations=9), "19 or more")


def test_overdispersion_is_warned_of_and_can_be_allowed_for_but_a_true_hotspot_is_not_mistaken_for_it():
    rng = np.random.default_rng(5)
    noisy, people = rng.poisson(40 * rng.gamma(3, 1 / 3, 49)), np.full(49, 1000)
    naive, allowed = (circular_scan(GRID, Poisson(noisy, people, overdispersion=on), simulations=99) for on in (0, 1))
    assert (naive.p_value, "overdispersed" in str(naive.cautions)) == (0.01, True)
    assert (allowed.significant, allowed.cautions) == ((), ())
    assert allowed.extra_variance == pytest.approx(1 / 3, rel=0.4)
    assert "overdispersed" in str(circular_scan(GRID, Bernoulli(noisy, people), simulations=99).cautions)
    hot = rng.poisson(np.where(np.hypot(*(GRID - 3).T) < 1.5, 120, 40))
    for model in (Poisson, Bernoulli):
        assert circular_scan(GRID, model(hot, people), simulations=99).cautions == ()


def test_progress_rises_to_the_end_and_a_long_run_is_announced(monkeypatch):
    monkeypatch.setattr(estimates, "LONG_RUN_SECONDS", 0)
    fractions, notes = [], []
    circular_scan(NC_XY, SIDS, simulations=1100, progress=Progress(fractions.append, log=notes.append))
    assert fractions == sorted(fractions)
    assert fractions[-1] == pytest.approx(1)
    assert "MB of memory" in str(notes[0])


def test_cancelling_stops_the_scan():
    with pytest.raises(Cancelled):
        circular_scan(NC_XY, SIDS, progress=Progress(cancelled=lambda: True))


@pytest.mark.parametrize(
    "setting",
    [
        {"max_population": 0},
        {"max_population": 101},
        {"max_reported": -1},
        {"max_radius": float("nan")},
        {"direction": "up"},
        {"overlap": "some"},
        {"max_clusters": 0},
        {"alpha": 0},
        {"penalty": -1},
    ],
)
def test_an_impossible_setting_is_refused_by_name(setting):
    with pytest.raises(InputError, match=next(iter(setting))):
        elliptic_scan(NC_XY, SIDS, **setting)


def test_points_and_data_of_different_lengths_are_refused():
    with pytest.raises(InputError, match="49 points for 100 locations"):
        circular_scan(GRID, SIDS)
