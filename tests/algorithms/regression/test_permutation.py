from dataclasses import replace

import numpy as np
import pytest

from hotspotstats.algorithms import Progress
from hotspotstats.algorithms.geometry.distance import Space
from hotspotstats.algorithms.regression.bandwidth import bandwidth_grid
from hotspotstats.algorithms.regression.families import KnownTheta, choose_family
from hotspotstats.algorithms.regression.frame import checked_data
from hotspotstats.algorithms.regression.global_fit import solve
from hotspotstats.algorithms.regression.optimiser import EXACT, QUICK
from hotspotstats.algorithms.regression.permutation import Gains, design_effect
from hotspotstats.algorithms.regression.permuted_fits import PermutedFits
from hotspotstats.algorithms.regression.stacks import stacks_for
from hotspotstats.algorithms.regression.surface import LocalFits, State, everywhere, fit_surface, in_turn
from hotspotstats.algorithms.weights.kernels import KERNELS, Weighting

SIZE = 90  # two tiles
QUIET = Progress()


def model(responses=1, theta=None, link="component", level=6.0, spread=0.2, bandwidth=45, categories=None):
    """Local fits that start from the global one, and that."""
    random = np.random.default_rng(4)
    xy, x, people = random.random((SIZE, 2)), random.normal(size=SIZE), random.uniform(0.5, 2, SIZE)
    counts = random.poisson(level * people * np.exp(0.3 * x + random.normal(0, spread, (2, SIZE))))
    counts += (responses - 1) * random.poisson(level * people / 3)
    data = checked_data(counts[0], counts[1] if responses == 2 else None, {"x": x}, categories, people)
    family = choose_family(data.frame, "poisson", link) if theta is None else KnownTheta(data.frame, theta)
    overall = solve(data, family, QUIET)
    weighting = Weighting(Space(xy, False), KERNELS["bisquare"], adaptive=True)
    return LocalFits(family, weighting, bandwidth, overall.parameters, QUICK), overall


def orders(count):
    return np.random.default_rng(0).permuted(np.tile(np.arange(SIZE), (count, 1)), axis=1)


@pytest.mark.parametrize("from_overall", [True, False])
@pytest.mark.parametrize(
    ("settings", "leave_out", "failures"),
    [
        ({}, False, set()),
        ({"spread": 1.5, "bandwidth": 12}, True, set()),
        ({"level": 1e6}, False, set()),
        ({"level": 0.15, "bandwidth": 12}, False, {State.ALL_ZERO, State.NO_MAXIMUM}),
        ({"categories": {"capital": np.arange(SIZE) < 6}, "bandwidth": 20}, False, {State.SINGULAR}),
        ({"theta": 2.0, "spread": 0.7}, False, set()),
        ({"theta": np.inf}, False, set()),
        ({"theta": 0.5, "level": 1e5, "spread": 1.5, "responses": 2}, True, set()),
        ({"theta": 5.0, "responses": 2}, False, set()),
        ({"responses": 2}, False, set()),
        ({"responses": 2, "level": 150, "spread": 0, "bandwidth": 70}, False, set()),
        ({"responses": 2, "link": "marginal", "level": 2}, False, {State.NO_MAXIMUM}),
    ],
)
def test_permutations_fitted_together_equal_those_fitted_one_by_one(settings, leave_out, failures, from_overall):
    fits, dealt = replace(model(**settings)[0], leave_out=leave_out), orders(3)
    starts = np.broadcast_to(fits.warm, (SIZE, 3, fits.family.size))
    job = PermutedFits(fits, stacks_for(fits.family, fits.warm), dealt, starts, from_overall)
    together = everywhere(job, fits.weighting, fits.bandwidth, in_turn, QUIET)
    assert set(together.state.ravel()) == {State.CONVERGED, *failures}
    exact = QUICK if fits.family.constrained else EXACT  # on a constraint the two do not give up at the same fits
    for column, order in enumerate(dealt):
        alone = fit_surface(replace(fits, family=fits.family.take(order), tolerance=exact), in_turn, QUIET)
        assert (together.state[:, column] == alone.state).all()
        assert together.parameters[:, column] == pytest.approx(alone.parameters, QUICK.step, QUICK.step, nan_ok=True)
        assert np.nansum(together.loglik[:, column]) == pytest.approx(np.nansum(alone.loglik), rel=1e-5, abs=2e-3)
        if not leave_out:  # a quick fit's information is that before its last step
            assert np.nansum(together.influence[:, column]) == pytest.approx(np.nansum(alone.influence), rel=0.01)


@pytest.mark.parametrize("settings", [{"spread": 0}, {"spread": 0.3}, {"spread": 0.8}, {"theta": 2.0, "spread": 0.7}])
def test_a_search_that_stops_early_ends_on_the_same_side_of_the_observed_gain(settings):
    fits, overall = model(**settings)
    whole = Gains(fits, bandwidth_grid(fits.weighting, 2, None, None), "aicc")
    gains, stopped = whole.of(orders(40), in_turn, QUIET), 0
    for observed in np.quantile(gains, [0.1, 0.5, 0.9]):
        job = replace(whole, observed=observed, dispersion=design_effect(fits.family, overall))
        early = job.of(orders(40), in_turn, QUIET)
        assert ((early >= observed) == (gains >= observed)).all()
        stopped += np.count_nonzero(np.abs(early - gains) > 1e-3)
    assert stopped
