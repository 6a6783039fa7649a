"""Geographically weighted Poisson and negative binomial regression, of one count or two."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import IntArray, check_choice, check_optional, check_range
from ..design import Columns
from ..errors import Argument, InputError
from ..montecarlo import MAX_SIMULATIONS, SEED, MonteCarlo
from ..progress import SILENT, Progress
from ..weights.kernels import KERNELS, Weighting
from .bandwidth import CRITERIA, Search, Trial, bandwidth_grid, check_bandwidth, score_of, search_bandwidth
from .bootstrap import bootstrap_errors
from .cautions import data_cautions, local_cautions
from .cost import memory, plan_run
from .docstrings import documented
from .failures import Failures
from .families import Family, KnownTheta, choose_family
from .frame import ModelData, canonical_order, checked_data, checked_space
from .global_fit import Solution, solve
from .inference import FinalFits, FinalSurface
from .local_result import LocalRegression
from .permutation import nonstationarity_p
from .surface import LocalFits, Runner, everywhere, on
from .theta import local_theta

STD_ERRORS = ("robust", "model", "bootstrap")
SIMULATIONS = 99
BOOTSTRAPS = 199
SMALLEST_THETA = 0.001
THOROUGH_SEARCH = 100  # up to this many locations the search, like the final fit, tries every start


@documented
def local_regression(
    xy: ArrayLike,
    response: ArrayLike,
    predictors: Columns | None,
    *,
    response2: ArrayLike | None = None,
    categories: Columns | None = None,
    exposure: ArrayLike | None = None,
    family: str = "poisson",
    fixed_theta: float | None = None,
    link: str = "component",
    geographic: bool = False,
    kernel: str = "bisquare",
    adaptive: bool = True,
    bandwidth: float | None = None,
    min_bandwidth: float | None = None,
    max_bandwidth: float | None = None,
    criterion: str = "aicc",
    std_errors: str = "robust",
    bootstraps: int = BOOTSTRAPS,
    alpha: float = 0.05,
    adjust_alpha: bool = True,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> LocalRegression:
    """Fits the model of `count_regression` at every location, weighting the rows by their nearness to it.

    Parameters
    ----------
    xy : array_like, shape (n, 2)
        The rows' coordinates.
    $response
    $predictors
    $response2
    $categories
    $exposure
    $family
    fixed_theta : float, optional
        The negative binomial's θ, above 0: the variance is μ + μ² / θ. By default one θ is estimated for the whole map,
        from the means that the rows get when each is left out of its own fit.
    $link
    $geographic
    kernel : {"bisquare", "gaussian", "exponential", "tricube"}, default "bisquare"
        How the weights fall with distance. The bisquare and the tricube reach 0 at the bandwidth.
    adaptive : bool, default True
        Whether a bandwidth is a number of neighbours, the location itself counted. Otherwise it is a distance, in the
        unit of `xy`, or in metres if `geographic`.
    bandwidth : float, optional
        How far each local fit reaches. By default the best one is searched for.
    min_bandwidth : float, optional
        The narrowest bandwidth to search. The default leaves each fit enough rows for its coefficients.
    max_bandwidth : float, optional
        The widest bandwidth to search. The default covers the whole map.
    criterion : {"aicc", "cv", "cv_loglik"}, default "aicc"
        What the search minimises: the corrected AIC, the leave-one-out squared error, or -2 times the leave-one-out
        log-likelihood.
    std_errors : {"robust", "model", "bootstrap"}, default "robust"
        The kind of local standard errors. Model-based ones are too small if the counts vary more than the family says.
    bootstraps : int, default 199
        The number of resamples, used only for bootstrap errors.
    $alpha
    adjust_alpha : bool, default True
        Whether to lower `alpha` for the local tests, because there is one at every location.
    simulations : int, default 99
        The number of permutations that test the local model against the global one. With 0 no test is made.
    $seed
    $executor
    $progress

    Returns
    -------
    LocalRegression
        Each location's coefficients, errors and tests, the bandwidth, and the comparison with the global model.

    References
    ----------
    Nakaya, Fotheringham, Brunsdon and Charlton (2005). Geographically weighted Poisson regression for disease
    association mapping. Statistics in Medicine 24.

    da Silva and Fotheringham (2016). The multiple testing issue in geographically weighted regression. Geographical
    Analysis 48.

    Examples
    --------
    >>> random = np.random.default_rng(1)
    >>> xy, damp = random.random((200, 2)), random.normal(size=200)
    >>> cases = random.poisson(np.exp(2 + xy[:, 0] * damp))  # damp matters more in the east
    >>> fit = local_regression(xy, cases, {"damp": damp}, bandwidth=60, simulations=19)
    >>> fit.p_nonstationary, bool(np.corrcoef(fit.estimate[0, :, 1], xy[:, 0])[0, 1] > 0.9)
    (0.05, True)
    """
    _check_settings(kernel, criterion, std_errors, bootstraps, alpha)
    check_optional(fixed_theta, "fixed_theta", SMALLEST_THETA)
    monte_carlo = MonteCarlo(simulations, seed, executor)
    data = checked_data(response, response2, predictors, categories, exposure)
    model = choose_family(data.frame, family, link)
    if fixed_theta is not None and not model.has_theta:
        raise InputError(
            "{theta} belongs to the negative binomial model. Choose that as {family}, or leave theta empty.",
            theta=Argument("fixed_theta"),
            family=Argument("family"),
        )
    weighting, order = _weighting(xy, geographic, data, kernel, adaptive)
    grid = None
    if bandwidth is None:
        grid = bandwidth_grid(weighting, len(data.design.terms), min_bandwidth, max_bandwidth)
    else:
        check_bandwidth(bandwidth, "bandwidth", weighting)
    model, overall = _global_model(data, model, fixed_theta, progress.part(0, 0))

    start = grid[0] if grid else float(bandwidth or 0)
    fits = LocalFits(model.take(order), weighting, start, overall.parameters, every_start=len(order) <= THOROUGH_SEARCH)
    resamples, estimate_theta = bootstraps if std_errors == "bootstrap" else 0, model.has_theta and not fixed_theta
    stages = plan_run(fits, grid, resamples, estimate_theta, replace(monte_carlo, progress=progress))
    local, run = fits, on(executor, memory(fits, 0, 1))
    if estimate_theta:
        theta = local_theta(fits, overall.fit.theta, grid, run, stages.theta)
        local = replace(fits, family=KnownTheta(fits.family.frame, theta))
    failures = Failures(fits, data.design.terms, order)
    search = Search({})
    if grid:
        search = search_bandwidth(local, grid, criterion, run, stages.search)
        if search.best is None:
            raise failures.no_bandwidth(search)
    final = FinalFits(local, data, robust=std_errors != "model")
    chosen, found = _final_fits(final, search, criterion, run, stages.final)
    if not found.converged.any():
        raise failures.nowhere(chosen.bandwidth, found.state)
    if resamples:
        draws = replace(monte_carlo, simulations=resamples, progress=stages.bootstrap)
        found = _bootstrapped(found, replace(chosen, warm=overall.parameters), data, draws)
    p_value = nonstationarity_p(fits, overall, grid, criterion, replace(monte_carlo, progress=stages.test))

    if adjust_alpha:  # da Silva and Fotheringham (2016)
        alpha *= model.size / max(float(np.nansum(found.influence)), model.size)
    of_search = {"bandwidth": chosen.bandwidth, "bandwidths": search.curve[0], "criteria": search.curve[1]}
    of_tests = {"global_fit": overall.fit, "p_nonstationary": p_value, "local_alpha": alpha}
    result = _result(data, local.family, found, order, **of_search, **of_tests)
    cautions = (
        *data_cautions(data, model, overall, weighting.space.take(np.argsort(order))),
        *failures.skipped(search),
        *failures.flagged(chosen.bandwidth, found.state),
        *local_cautions(result, grid, std_errors),
    )
    progress.update(1)
    return replace(result, cautions=cautions)


def _check_settings(kernel: str, criterion: str, std_errors: str, bootstraps: int, alpha: float) -> None:
    check_choice(kernel, "kernel", tuple(KERNELS))
    check_choice(criterion, "criterion", CRITERIA)
    check_choice(std_errors, "std_errors", STD_ERRORS)
    check_range(alpha, "alpha", 0, 1, above=True)
    if std_errors == "bootstrap":
        check_range(bootstraps, "bootstraps", 10, MAX_SIMULATIONS)


def _global_model(data: ModelData, family: Family, theta: float | None, progress: Progress) -> tuple[Family, Solution]:
    """Local fits do not each estimate θ. So here too it is held once it is known, and is not counted as a parameter."""
    if family.has_theta:
        family = KnownTheta(data.frame, theta or solve(data, family, progress).fit.theta)
    return family, solve(data, family, progress)


def _weighting(
    xy: ArrayLike, geographic: bool, data: ModelData, kernel: str, adaptive: bool
) -> tuple[Weighting, IntArray]:
    """The kernel on the locations in an order of their own, and that order."""
    space = checked_space(xy, geographic, len(data.frame))
    if not np.ptp(space.xy, axis=0).any():
        raise InputError("All the rows are at the same location, so nothing can vary locally. Check the coordinates.")
    order = canonical_order(space, data.frame)
    return Weighting(space.take(order), KERNELS[kernel], adaptive), order


def _final_fits(
    final: FinalFits, search: Search, criterion: str, run: Runner, progress: Progress
) -> tuple[LocalFits, FinalSurface]:
    """The fits at the best bandwidth, or at the given one.

    They try more starts than the search may have, and so can find higher maxima, or that one was no maximum.
    What they find replaces the trial in `search`, and another bandwidth may then be the best.
    """
    while True:
        fits, best = final.fits, search.best
        if best is not None:
            fits = replace(fits, bandwidth=best, warm=search.trials[best].parameters)
        job = replace(final, fits=replace(fits, every_start=True))
        found = everywhere(job, fits.weighting, fits.bandwidth, run, progress)
        if best is None:
            return fits, found
        if criterion == "aicc" or not found.converged.all():
            search.trials[best] = Trial(score_of(found, criterion), found.state, search.trials[best].parameters)
        if search.best in (best, None):
            return fits, found


def _bootstrapped(found: FinalSurface, fits: LocalFits, data: ModelData, monte_carlo: MonteCarlo) -> FinalSurface:
    warm = np.where(np.isnan(found.parameters), fits.warm, found.parameters)
    errors = bootstrap_errors(replace(fits, warm=warm), data, monte_carlo, found.std_error)
    return replace(found, std_error=np.where(np.isnan(found.std_error), np.nan, errors))


def _result(data: ModelData, family: Family, found: FinalSurface, order: IntArray, **rest: Any) -> LocalRegression:
    back = np.argsort(order)
    extras = family.reported(found.parameters[back, family.size - family.extras :], data.mean_exposure)
    return LocalRegression(
        terms=data.design.terms,
        estimate=data.coefficients(found.parameters[back]).swapaxes(0, 1),
        std_error=found.std_error[back].swapaxes(0, 1),
        fitted=found.fitted[back].T,
        residual=found.residual[back].T,
        lambda0=extras.get("lambda0", np.full(len(back), np.nan)),
        theta=float(extras.get("theta", [np.nan])[0]),
        local_lr=found.local_lr[back],
        local_p=found.local_p[back],
        local_cond=found.condition[back],
        converged=found.converged[back],
        loglik=float(found.loglik.sum()),
        deviance=float(found.deviance.sum()),
        effective_parameters=float(np.nansum(found.influence)),
        cv=float(found.left_out_error.sum()),
        **rest,
    )
