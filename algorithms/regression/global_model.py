"""Global Poisson and negative binomial regression of one count or two, with tests and diagnostics."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtr

from ..arrays import FloatArray
from ..design import Columns
from ..errors import Caution
from ..geometry.distance import Space
from ..limits import MAX_MORAN_LOCATIONS
from ..progress import SILENT, Progress, in_steps
from ..significance import Test, chi_square_test
from ..weights.moran import morans_i
from .cautions import global_cautions
from .docstrings import documented
from .families import Family, choose_family
from .frame import ModelData, canonical_order, checked_data, checked_space
from .global_fit import Solution, best_loglik, solve
from .global_result import CountRegression, Diagnostics, GlobalFit, PredictorTest


@documented
def count_regression(
    response: ArrayLike,
    predictors: Columns | None,
    *,
    response2: ArrayLike | None = None,
    categories: Columns | None = None,
    exposure: ArrayLike | None = None,
    family: str = "poisson",
    link: str = "component",
    xy: ArrayLike | None = None,
    geographic: bool = False,
    progress: Progress = SILENT,
) -> CountRegression:
    """Fits ln(mean) = ln(exposure) + x'β by maximum likelihood.

    Parameters
    ----------
    $response
    $predictors
    $response2
    $categories
    $exposure
    $family
    $link
    xy : array_like, shape (n, 2), optional
        The rows' coordinates. They add Moran's I to the diagnostics, and do not change the model.
    $geographic
    $progress

    Returns
    -------
    CountRegression
        The coefficients with their errors and tests, the fitted counts and the diagnostics.

    References
    ----------
    Karlis and Ntzoufras (2003). Analysis of sports data by using bivariate Poisson models. The Statistician 52.

    Examples
    --------
    >>> fit = count_regression([2, 4, 3, 9, 8, 10], {"treated": [0, 0, 0, 1, 1, 1]})
    >>> fit.terms, fit.rate_ratio.round(3).tolist()
    (('intercept', 'treated'), [[3.0, 3.0]])
    """
    data = checked_data(response, response2, predictors, categories, exposure)
    space = None if xy is None else checked_space(xy, geographic, len(data.frame))
    model = choose_family(data.frame, family, link)
    solution = solve(data, model, progress.part(0, 0.1))
    fit, slopes = solution.fit, solution.fit.estimate[:, 1:].size
    null_loglik = best_loglik(model.with_terms([0]), progress.part(0.1, 0.15))
    return CountRegression(
        **vars(fit),
        null_loglik=null_loglik,
        likelihood_ratio=chi_square_test(2 * (fit.loglik - null_loglik), slopes),
        predictor_tests=_predictor_tests(data, model, solution, progress.part(0.15, 0.5)),
        correlation=_correlation(data.frame.counts),
        diagnostics=_diagnostics(data, fit, space, progress.part(0.5, 1)),
        cautions=(*global_cautions(data, model, solution, space), *_thinning_cautions(space)),
    )


def _predictor_tests(
    data: ModelData, family: Family, solution: Solution, progress: Progress
) -> tuple[PredictorTest, ...]:
    tests: list[PredictorTest] = []
    sources = np.array(data.design.sources)
    for name, share in in_steps(list(dict.fromkeys(data.design.sources[1:])), progress):
        tested = np.flatnonzero(np.tile(sources == name, len(data.frame.counts)))
        without = best_loglik(family.with_terms(np.flatnonzero(sources != name).tolist()), share)
        wald, robust = (
            _wald(solution.parameters[0, tested], covariance[0][np.ix_(tested, tested)])
            for covariance in (solution.covariances.model, solution.covariances.robust)
        )
        ratio = chi_square_test(2 * (solution.fit.loglik - without), len(tested))
        tests.append(PredictorTest(name, len(tested), ratio, wald, robust))
    return tuple(tests)


def _wald(estimates: FloatArray, covariance: FloatArray) -> Test:
    return chi_square_test(float(estimates @ np.linalg.pinv(covariance, hermitian=True) @ estimates), len(estimates))


def _correlation(counts: FloatArray) -> Test:
    if len(counts) == 1 or not counts.std(axis=1).all():
        return Test()
    r, degrees = float(np.asarray(np.corrcoef(counts))[0, 1]), counts.shape[1] - 2
    return Test(r, float(2 * stdtr(degrees, -abs(r) * np.sqrt(degrees / max(1 - r * r, 1e-300)))))


def _diagnostics(data: ModelData, fit: GlobalFit, space: Space | None, progress: Progress) -> tuple[Diagnostics, ...]:
    counts, design = data.frame.counts, data.frame.design
    each = 1 + design.shape[1]  # for a response: its counts, then its residuals times each term, the intercept first
    moran = [Test()] * (each * len(counts))
    if space is not None:
        rows = canonical_order(space, data.frame)[:: -(-len(space) // MAX_MORAN_LOCATIONS)]
        pairs = zip(counts[:, rows], fit.residual[:, rows], strict=True)
        variables = np.vstack([part for values, residual in pairs for part in (values, residual * design[rows].T)])
        moran = morans_i(space.take(rows), variables, progress)
    return tuple(
        Diagnostics(moran[at], moran[at + 1], tuple(moran[at + 2 : at + each]), _breusch_pagan(values, design))
        for at, values in zip(range(0, len(moran), each), counts, strict=True)
    )


def _breusch_pagan(response: FloatArray, design: FloatArray) -> Test:
    """Koenker's studentised form, on the residuals of ordinary least squares."""
    basis = np.linalg.qr(design)[0]
    squares = (response - basis @ (basis.T @ response)) ** 2
    if squares.std() <= 1e-12 * np.mean(response**2):
        return Test()
    explained = basis.T @ (squares - squares.mean())
    return chi_square_test(explained @ explained / squares.var(), design.shape[1] - 1)


def _thinning_cautions(space: Space | None) -> Iterator[Caution]:
    if space is not None and len(space) > MAX_MORAN_LOCATIONS:
        yield Caution(
            "Moran's I compares every pair of locations, so it was computed on an even sample of at most {limit:,} "
            "of them. The model itself uses all the rows.",
            limit=MAX_MORAN_LOCATIONS,
        )
