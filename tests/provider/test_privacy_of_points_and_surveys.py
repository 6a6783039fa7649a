"""With SUPPRESS_BELOW, no output of a point-pattern or survey algorithm gives a small count or a home away."""

import numpy as np
import pytest

from support.patterns import uniform
from support.processing import Outcome, layer, refusal, run

from .test_privacy import BELOW, CASES, SECRETS, leaks, run_fully, square

EXTENT = "0,5000,0,5000 [EPSG:32618]"
CENTRES = np.array([(1000 * (cell % 5) + 500, 1000 * (cell // 5) + 500) for cell in range(25)])
# Respondents and the poor among them, by area. The first four are to be hidden below 5.
SAMPLES = [(3, 0), (37, 2), (41, 3), (43, 39), (47, 7), (53, 0), *((59 + 2 * area, 11 + area) for area in range(14))]
SURVEY = {"AREA_FIELD": "area", "VALUE_FIELD": "poor", "LOCATIONS_ID_FIELD": "id", "SUPPRESS_BELOW": 5}
SMALL_RATES = [2 / 37, 3 / 41, 39 / 43]


def survey(**more):
    rows = [(f"A{area}", int(row < poor)) for area, (n, poor) in enumerate(SAMPLES) for row in range(n)]
    columns = {"id": [f"A{area}" for area in range(20)], "people": [9000 + 701 * area for area in range(20)]}
    households = layer(dict(zip(("area", "poor"), zip(*rows, strict=True), strict=True)))
    return {"INPUT": households, "LOCATIONS": layer(columns, [square(area) for area in range(20)])} | SURVEY | more


def rates_shown(outcome, layers=("OUTPUT",), reports=("REPORT",)):
    cells = [cell for name in layers for row in outcome.rows(name) for cell in row.values() if isinstance(cell, float)]
    text = " ".join(Outcome({"REPORT": outcome[name]}).report for name in reports)
    return [rate for rate in SMALL_RATES if np.isclose(cells, rate).any() or f" {100 * rate:.3g}% " in text]


def test_direct_estimates_hide_areas_with_few_respondents_or_few_poor_or_few_others():
    assert rates_shown(run_fully("directestimates", **survey(SUPPRESS_BELOW=0))) == SMALL_RATES
    outcome = run_fully("directestimates", **survey())
    assert rates_shown(outcome) == []
    hidden = [area for area, row in enumerate(outcome.rows()) if row["n"] is None]
    assert set(hidden) >= {0, 1, 2, 3}
    assert len(hidden) <= 7
    assert {cell for area in hidden for cell in list(outcome.rows()[area].values())[4:]} == {None}
    for counts in np.transpose(SAMPLES):
        assert counts[hidden].sum() >= 5


def test_a_layer_for_the_next_step_keeps_its_figures_while_the_report_hides_them():
    outcome = run_fully("directestimates", **survey(FOR_NEXT_STEP=True))
    assert outcome.rows() == run("directestimates", **survey(SUPPRESS_BELOW=0)).rows()
    assert rates_shown(outcome, layers=()) == []
    assert outcome.noted("Do not publish")


@pytest.mark.parametrize("algorithm", ["smallareaestimation", "surveyscan"])
def test_the_model_shows_its_own_estimates_and_no_direct_figure(algorithm):
    direct = run("directestimates", **survey(SUPPRESS_BELOW=0))["OUTPUT"]
    settings = {"INPUT": direct, "ID_FIELD": "area", "ESTIMATE_FIELD": "estimate", "SAMPLE_SIZE_FIELD": "n"}
    settings |= {"TRANSFORM": 1, "POPULATION_FIELD": "people", "SIMULATIONS": 19}
    hidden, open_ = (run_fully(algorithm, **settings, SUPPRESS_BELOW=below) for below in (5, 0))
    assert (rates_shown(open_), rates_shown(hidden)) == (SMALL_RATES, [])
    assert hidden.column("sae") == open_.column("sae")
    assert {row[name] for row in hidden.rows() for name in ("n", "n_eff", "estimate", "cv", "sae_gamma")} == {None}


def test_the_ready_made_model_analyses_the_true_figures_and_shows_none_of_the_small_ones():
    settings = survey(POPULATION_FIELD="people", SIMULATIONS=19)
    outputs = {"layers": ("hotspots", "clusters", "outlines"), "reports": ("report", "survey_report")}
    hidden, open_ = (run_fully("surveytohotspots", **settings | {"SUPPRESS_BELOW": below}) for below in (5, 0))
    assert (rates_shown(open_, **outputs), rates_shown(hidden, **outputs)) == (SMALL_RATES, [])
    assert hidden.column("sae", "hotspots") == open_.column("sae", "hotspots")


def test_an_area_with_few_estimated_poor_hides_the_rate_that_would_give_them_away():
    rates, people = [0.1, 0.2, 0.3, 0.15] * 5, [20, *range(1000, 1019)]
    areas = layer({"rate": rates, "n": [50] * 20, "people": people}, [square(area) for area in range(20)])
    settings = {"ESTIMATE_FIELD": "rate", "SAMPLE_SIZE_FIELD": "n", "POPULATION_FIELD": "people", "SIMULATIONS": 19}
    first = run_fully("surveyscan", INPUT=areas, **settings, SUPPRESS_BELOW=5).rows()[0]
    assert [first[name] for name in ("loc_obs", "loc_rr", "loc_low", "sae", "sae_lo", "sae_hi")] == [None] * 6


@pytest.mark.parametrize("as_sites", [False, True])
def test_the_association_of_two_kinds_hides_a_small_count_of_either(as_sites):
    others = [600 + 13 * cell for cell in range(25)]
    settings = {"INPUT": layer({"n": others}, CENTRES), "OTHER": layer({"n": CASES}, CENTRES), "COUNT_FIELD": "n"}
    settings |= {"OTHER_COUNT_FIELD": "n", "EXTENT": EXTENT, "COLUMNS": 5, "SIMULATIONS": 19}
    if as_sites:
        sites = layer({"a": others, "b": CASES}, [square(cell) for cell in range(25)])
        settings = {"INPUT": sites, "FIELD_A": "a", "FIELD_B": "b"}
    secrets = list(SECRETS.values())
    assert leaks(run_fully("quadratassociation", **settings, SUPPRESS_BELOW=0), secrets) == secrets
    assert leaks(run_fully("quadratassociation", **settings), secrets) == []


@pytest.mark.parametrize("algorithm", ["nearestneighbour", "crossnearestneighbour"])
def test_a_nearest_neighbour_test_gives_its_verdict_without_any_point(algorithm):
    homes = layer({"patient": [f"Patient {row}" for row in range(60)]}, 5000 * uniform(60).round(1))
    settings = {"INPUT": homes, "ID_FIELD": "patient", "OTHER": layer({"id": range(25)}, CENTRES), "SIMULATIONS": 19}
    assert "STUDY_AREA" in refusal(algorithm, **settings, SUPPRESS_BELOW=5)
    hidden, open_ = (run_fully(algorithm, **settings, EXTENT=EXTENT, SUPPRESS_BELOW=below) for below in (5, 0))
    assert (hidden["OBSERVED"], hidden.rows()) == (open_["OBSERVED"], [])
    assert [('class="map"' in each.html, "Patient" in each.report) for each in (open_, hidden)] == [
        (True, True),
        (False, False),
    ]


def test_a_small_count_near_b_is_given_neither_as_a_share_nor_in_the_table():
    a = layer({"n": [SECRETS[7], 2113, 2887]}, [(510, 500), (2500, 2000), (4500, 4000)])
    settings = {"INPUT": a, "COUNT_FIELD": "n", "OTHER": layer({"id": range(3)}, CENTRES[::12]), "EXTENT": EXTENT}
    settings |= {"HYPOTHESIS": 1, "NULL_MODEL": 3, "RADIUS": 100, "SIMULATIONS": 19}
    hidden, open_ = (run_fully("crossnearestneighbour", **settings, SUPPRESS_BELOW=below) for below in (BELOW, 0))
    assert (open_["SHARE_WITHIN"], hidden["SHARE_WITHIN"]) == (pytest.approx(373 / 5373), None)
    assert (leaks(open_, [373, 2113]), leaks(hidden, [373, 2113])) == ([373, 2113], [])
