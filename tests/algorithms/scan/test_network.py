import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.special import xlogy

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan import Network, Poisson, circular_scan
from support import warns
from support.scans import LENGTHS, LINKS, MODELS, XY


def all_routes(nodes, links, lengths):
    """Floyd and Warshall's."""
    distances = np.where(np.eye(nodes), 0, np.inf)
    for (one, other), length in zip(links, lengths, strict=True):
        distances[one, other] = distances[other, one] = min(distances[one, other], length)
    for via in range(nodes):
        distances = np.minimum(distances, distances[:, [via]] + distances[via])
    return distances


@settings(max_examples=40)
@given(seed=st.integers(0, 2**32), percent=st.sampled_from([10, 50, 95]), radius=st.sampled_from([None, 0, 5]))
def test_the_likeliest_window_is_that_of_brute_force_with_ties_junctions_and_gaps(seed, percent, radius):
    rng = np.random.default_rng(seed)
    count = int(rng.integers(3, 40))
    links = rng.integers(count + 3, size=(int(rng.integers(1, 3 * count)), 2))
    lengths, model = rng.integers(0, 6, len(links)), Poisson(1 + rng.poisson(4, count), rng.uniform(1, 3, count))
    distances = all_routes(count + 3, links, lengths)[:count, :count]
    reach = np.unique(distances[distances <= (1e9 if radius is None else radius)])
    inside = (distances[:, None] <= reach[:, None]).reshape(-1, count)
    cases, expected, whole = inside @ model.cases, inside @ model.expected, model.total_cases
    wanted = (cases > expected) & (cases >= 2) & (expected <= whole * percent / 100)
    cases, expected = cases[wanted], expected[wanted]
    llr = xlogy(cases, cases / expected) + xlogy(whole - cases, (whole - cases) / (whole - expected))
    options = {"max_population": percent, "max_radius": radius, "simulations": 0}
    scan = circular_scan(rng.integers(3, size=(count, 2)), model, network=Network(links, lengths), **options)
    assert scan.llr == pytest.approx(llr.max(initial=0))
    assert all((inside == np.isin(np.arange(count), c.members)).all(axis=1).any() for c in scan.clusters)


@pytest.mark.parametrize("shortest", [True, False])
def test_straight_links_between_all_locations_give_the_circular_scan(shortest):
    network = Network(np.transpose(np.triu_indices(100, 1)), shortest=shortest)
    along, straight = (circular_scan(XY, MODELS["poisson"], network=each, simulations=19) for each in (network, None))
    assert along.null_maxima == pytest.approx(straight.null_maxima)
    assert along.labels.tolist() == straight.labels.tolist()


def test_the_outline_holds_the_members_whatever_the_unit_of_the_lengths():
    cluster = circular_scan(XY, MODELS["poisson"], network=Network(LINKS, LENGTHS), simulations=0).clusters[0]
    assert cluster.window.radius < LENGTHS.sum()
    assert shapely.contains_xy(shapely.Polygon(cluster.window.outline()), *XY[cluster.members].T).all()


def test_locations_without_links_are_named():
    assert warns(circular_scan(XY, MODELS["poisson"], network=Network([(0, 1)]), simulations=0), "98 rows")


@pytest.mark.parametrize(
    ("options", "words"), [({"network": Network([(0, 100)])}, "junctions"), ({"centres": XY[:3]}, "centres")]
)
def test_what_a_network_cannot_measure_is_refused(options, words):
    with pytest.raises(InputError, match=words):
        circular_scan(XY, MODELS["poisson"], **{"network": Network(LINKS), **options})
