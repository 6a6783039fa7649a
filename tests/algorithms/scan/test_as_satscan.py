"""Further models and settings give the clusters that SaTScan 10.3.2 gave for the same data."""

import pytest

from hotspotstats.algorithms.scan import Gini, circular_scan
from support.scans import MODELS, SATSCANS_NETWORK, XY


@pytest.mark.parametrize(
    ("model", "settings", "known"),
    [
        ("poisson", {"overlap": "either_centre"}, [13.869, 11.5771, 9.4376, 2.4577]),
        ("poisson", {"overlap": "likelier_centre"}, [13.869, 13.4457, 11.9319, 11.5771]),
        ("poisson", {"overlap": "both_centres"}, [13.869, 13.4457, 12.6502, 11.9319]),
        ("poisson", {"overlap": "any"}, [13.869, 13.7732, 13.5199, 13.4457]),
        ("poisson", {"min_risk": 2}, [13.4457, 11.5771, 10.8751, 2.2969]),
        ("poisson", {"direction": "low", "max_low_risk": 0.5}, [20.9855, 4.5068, 2.2415, 1.613]),
        ("poisson", {"max_reported_radius": 40000}, [11.8635, 11.5771, 5.8085, 5.7284]),
        ("poisson", {"iterative": True}, [13.869, 14.2437, 6.4006]),
        ("ordinal", {}, [7.9114, 6.1498, 4.4824, 4.0194]),
        ("ordinal", {"direction": "low"}, [12.9084, 3.3532, 1.555, 1.555]),
        ("exponential", {}, [2.5207, 1.7796, 0.8465, 0.8367]),
        ("exponential", {"direction": "low"}, [2.1978, 1.8084, 1.357, 1.2829]),
        ("any", {}, [17.9001, 16.3138, 11.5881, 6.2384]),
        ("any", {"direction": "low"}, [26.4711, 4.5218, 1.1404, 1.112]),
        ("adjust", {}, [17.9001, 16.3138, 11.5881, 5.8293]),
        ("adjust", {"direction": "low"}, [26.4711, 4.5108, 1.112, 0.8978]),
        ("multinomial", {}, [12.9623, 8.0347, 6.2229, 4.0194]),
        ("ordinal", {"iterative": True}, [7.9114, 6.6527, 6.3682]),
        ("exponential", {"iterative": True}, [2.5207, 2.1035, 1.0478]),
        ("any", {"iterative": True}, [17.9001, 17.7715, 12.6487]),
        ("exponential", {"min_risk": 1.7}, [1.8431, 1.7796, 0.8465, 0.8367]),
        ("any", {"min_risk": 1.8}, [17.9001, 16.3138, 11.5881, 2.8275]),
        ("adjust", {"min_risk": 1.8}, [17.9001, 16.3138, 11.5881, 2.6398]),
        ("any", {"min_cases": 120}, [17.1536, 4.6166]),
        ("poisson", {"network": SATSCANS_NETWORK}, [18.0897, 2.2969, 2.2484, 1.1283]),
    ],
)
def test_log_likelihood_ratios_are_satscans(model, settings, known):
    clusters = circular_scan(XY, MODELS[model], simulations=0, max_clusters=len(known), **settings).clusters
    assert [cluster.llr for cluster in clusters] == pytest.approx(known, abs=1e-4)


def test_the_categories_of_a_cluster_are_satscans():
    scan = circular_scan(XY, MODELS["multinomial"], direction="low", simulations=0)
    cluster = scan.clusters[1]
    assert [part.observed for part in cluster.parts] == [60, 20, 84]
    assert [part.expected for part in cluster.parts] == pytest.approx([75.41, 28.42, 60.17], abs=0.005)
    assert [part.relative_risk for part in cluster.parts] == pytest.approx([0.78, 0.68, 1.45], abs=0.005)
    assert (cluster.category, cluster.observed, cluster.population) == ("3", 84, 164)
    assert scan.observed[cluster.members].sum() == 84


def test_gini_coefficients_are_satscans():
    scan = circular_scan(XY, MODELS["poisson"], gini=Gini(sizes=(3, 6, 40, 50)))
    assert scan.gini_coefficients == pytest.approx({3: 0.05429, 6: 0.08576, 40: 0.08576, 50: 0.1271}, abs=5e-5)
    assert [(round(c.llr, 3), c.gini) for c in scan.clusters[:3]] == [(13.869, True), (11.577, True), (2.458, False)]
