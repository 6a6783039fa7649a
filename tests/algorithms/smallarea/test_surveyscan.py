import numpy as np
import pytest

from hotspotstats.algorithms import InputError
from hotspotstats.algorithms.scan import Bernoulli, circular_scan
from hotspotstats.algorithms.smallarea import fay_herriot, survey_scan
from support import columns, said

SURVEY = columns("survey_nc.csv")


def scan(data=SURVEY, predictors=("farm_share", "schools"), **options):
    predictors = {name: data[name] for name in predictors}
    estimates = fay_herriot(data["direct"], sample_size=data["n"], predictors=predictors, transform="arcsine")
    xy = np.column_stack([data["x"], data["y"]])
    return survey_scan(xy, estimates, data["population"], **{"simulations": 99} | options)


def test_the_planted_hotspot_is_found_with_the_llr_of_a_brute_force_search():
    found = scan()
    assert found.llr == pytest.approx(12.54063695, rel=1e-6)
    assert found.p_value <= 0.02
    assert found.hotspot[SURVEY["planted"] == 1].mean() > 0.7


def test_a_cluster_is_described_by_its_people_its_poor_and_its_relative_risk():
    found = scan()
    cluster, inside = found.clusters[0], found.labels == 1
    people = SURVEY["population"]
    poor = people * found.estimates.estimate
    rate_in, rate_out = (poor[part].sum() / people[part].sum() for part in (inside, ~inside))
    assert (cluster.population, cluster.observed) == pytest.approx((people[inside].sum(), poor[inside].sum()))
    assert (cluster.relative_risk, cluster.rate) == pytest.approx((rate_in / rate_out, 1e5 * rate_in))
    assert cluster.expected == pytest.approx(people[inside].sum() * poor.sum() / people.sum())
    assert found.total_cases == pytest.approx(poor.sum())


def test_the_predictors_have_no_say_in_the_test():
    full, bare = scan(), scan(predictors=())
    assert full.llr == bare.llr
    assert full.null_maxima.tolist() == bare.null_maxima.tolist()


def test_unsampled_areas_count_towards_the_cap():
    unsampled = np.isnan(SURVEY["direct"])
    people = np.where(unsampled, 20, 1) * SURVEY["population"]
    for cluster in scan(SURVEY | {"population": people}, max_population=10).clusters:
        assert people[cluster.members].sum() <= 0.1 * people.sum()


def test_row_order_changes_nothing():
    forwards, backwards = scan(), scan({name: values[::-1] for name, values in SURVEY.items()})
    assert backwards.labels[::-1].tolist() == forwards.labels.tolist()
    assert backwards.null_maxima == pytest.approx(forwards.null_maxima)


def test_estimates_as_counts_are_the_bernoulli_scan_and_are_warned_of():
    found = scan(inference="counts")
    cases = np.rint(found.estimates.estimate * SURVEY["population"])
    xy = np.column_stack([SURVEY["x"], SURVEY["y"]])
    assert found.llr == circular_scan(xy, Bernoulli(cases, SURVEY["population"]), simulations=0).llr
    assert "ignores the survey's error" in said(found)
    assert "Poisson" not in said(found)
    assert "ignores" not in said(scan())


def test_a_population_that_cannot_be_right_is_named():
    assert "is 0 for 1 row (0)" in said(
        scan(SURVEY | {"population": np.r_[0, SURVEY["population"][1:]]}, simulations=0)
    )
    with pytest.raises(InputError, match="not in thousands"):
        scan(SURVEY | {"population": SURVEY["population"] / 1e7}, inference="counts")


def test_ellipses_and_low_clusters_are_offered():
    assert scan(window="ellipse", penalty=0, simulations=0).llr > scan().llr
    assert scan(direction="low").clusters[0].relative_risk < 1


def test_percentages_can_be_scanned_but_not_counted():
    estimates = fay_herriot(100 * SURVEY["direct"], std_error=[7] * 100)
    arguments = np.column_stack([SURVEY["x"], SURVEY["y"]]), estimates, SURVEY["population"]
    found = survey_scan(*arguments, simulations=0)
    assert np.isnan(found.clusters[0].observed)
    assert found.clusters[0].relative_risk > 1
    assert "percentages" in said(found)
    with pytest.raises(InputError, match="percentages"):
        survey_scan(*arguments, inference="counts")
