"""The Fay-Herriot model: each area's direct estimate, drawn towards what its predictors suggest."""

from __future__ import annotations

from concurrent.futures import Executor
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy import stats

from ..arrays import BoolArray, FloatArray, as_sizes, check_choice
from ..design import Columns, Design, design_matrix
from ..docstrings import documented
from ..errors import Caution
from ..limits import check_locations
from ..montecarlo import SEED, SIMULATIONS, MonteCarlo
from ..progress import SILENT, Progress
from ..significance import two_sided
from .benchmarking import benchmark_cautions, benchmark_factor, check_benchmark
from .diagnostics import ResidualChecks, model_cautions, range_cautions, residual_cautions, residual_checks
from .fitting import METHODS, AreaModel
from .mse import MSE_METHODS, FittedModel, analytic_mse, bootstrap_mse, check_jackknife, jackknife_mse
from .precision import coefficient_of_variation
from .sampling_model import SamplingModel, sampling_model

Z_95 = float(stats.norm.isf(0.025))
SPARE_AREAS = 2  # beyond the terms: one for A, and one for the jackknife to leave out


@dataclass(frozen=True)
class Coefficients:
    """The regression, on the model's scale and in the predictors' own units."""

    terms: tuple[str, ...]
    estimate: FloatArray
    std_error: FloatArray
    vif: FloatArray

    @property
    def z(self) -> FloatArray:
        return self.estimate / self.std_error

    @property
    def p_value(self) -> FloatArray:
        return two_sided(self.z)


@documented
@dataclass(frozen=True)
class SmallAreaEstimates:
    """The model's estimate for every area, sampled or not. Every array has one entry for each area.

    Attributes
    ----------
    estimate, mse : ndarray
        The empirical Bayes estimate and its mean squared error, on the scale of the direct estimates.
    lower, upper : ndarray
        The ends of its 95% interval.
    gamma : ndarray
        The weight of the area's own direct estimate, from 0 to 1. The regression has the rest.
    area_variance : float
        The variance A of the area effects, on the model's scale: the arcsine scale, if that was chosen.
    coefficients : Coefficients
        The regression's `terms`, with the `estimate`, `std_error`, `z`, `p_value` and `vif` of each.
    direct : SamplingModel
        The direct `estimate` and its `variance` as they were used, and which areas were `sampled`.
    checks : ResidualChecks
        The standardised `residuals`, the `outliers`, and the p-values `normality_p` and `spread_p`.
    method, mse_method : str
        The arguments of those names.
    population : ndarray or None
        The areas' populations, if they were given.
    benchmark_factor : float
        What the estimates were multiplied by to meet the benchmark. It is 1 if there was none.
    direct_cv : ndarray
        The coefficient of variation of the direct estimate.
    $cautions
    """

    estimate: FloatArray
    mse: FloatArray
    lower: FloatArray
    upper: FloatArray
    gamma: FloatArray
    area_variance: float
    coefficients: Coefficients
    direct: SamplingModel
    checks: ResidualChecks
    method: str
    mse_method: str
    population: FloatArray | None
    benchmark_factor: float
    cautions: tuple[Caution, ...]

    @property
    def synthetic(self) -> BoolArray:
        """The unsampled areas, whose estimates come from their predictors alone."""
        return ~self.direct.sampled

    @property
    def cv(self) -> FloatArray:
        """The root of the MSE as a fraction of the estimate; NaN where that is 0."""
        return coefficient_of_variation(self.estimate, self.mse)

    @property
    def direct_cv(self) -> FloatArray:
        return coefficient_of_variation(self.direct.estimate, self.direct.variance)

    @property
    def precision_gain(self) -> float:
        """The median of the direct variance over the MSE: how many times as large a sample would do as well."""
        return float(np.nanmedian(self.direct.variance / self.mse))


@documented
def fay_herriot(
    estimate: ArrayLike,
    *,
    variance: ArrayLike | None = None,
    std_error: ArrayLike | None = None,
    sample_size: ArrayLike | None = None,
    design_effect: float = 1.0,
    predictors: Columns | None = None,
    categories: Columns | None = None,
    transform: str = "none",
    method: str = "reml",
    mse_method: str = "analytic",
    benchmark: float | None = None,
    population: ArrayLike | None = None,
    simulations: int = SIMULATIONS,
    seed: int = SEED,
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> SmallAreaEstimates:
    """Improve a survey's estimates for small areas, by drawing each towards what its predictors suggest.

    Give the precision of the direct estimates by exactly one of `variance`, `std_error` and `sample_size`.

    Parameters
    ----------
    estimate : array_like of shape (n,)
        Each area's direct estimate. It is NaN for an area that was not sampled.
    variance, std_error : array_like of shape (n,), optional
        The sampling variance of each direct estimate, or its square root.
    sample_size : array_like of shape (n,), optional
        For proportions: the number of respondents, or the effective sample size.
    design_effect : float, default 1
        `sample_size` is divided by it.
    predictors : mapping of str to array_like, optional
        Numbers that are known for every area, by name. Without predictors the model has only an intercept.
    categories : mapping of str to array_like, optional
        Predictors whose values are classes, such as urban and rural.
    transform : {"none", "arcsine"}, default "none"
        The scale on which the model is fitted. The arcsine of the square root suits proportions.
    method : {"reml", "ml", "moments"}, default "reml"
        How the area variance is estimated: by restricted or plain maximum likelihood, or by the method of moments.
    mse_method : {"analytic", "jackknife", "bootstrap"}, default "analytic"
        How the mean squared errors are estimated.
    benchmark : float, optional
        An official figure for the whole map. The estimates are scaled so that their weighted mean equals it.
    population : array_like of shape (n,), optional
        The weights in that mean. By default the areas count equally.
    simulations : int, default 999
        The number of replicates, if `mse_method` is "bootstrap".
    $seed
    $executor
    $progress

    Returns
    -------
    SmallAreaEstimates
        The estimates, their errors and intervals, and the checks of the model.

    References
    ----------
    Fay and Herriot (1979) for the model, Prasad and Rao (1990) for the analytic errors, Jiang, Lahiri and Wan (2002)
    for the jackknife, and Pfeffermann and Glickman (2004) for the bootstrap.

    Examples
    --------
    >>> rates = [0.05, 0.30, 0.10, 0.45, 0.20, 0.55, float("nan")]
    >>> farms = {"farm_share": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]}
    >>> fit = fay_herriot(rates, sample_size=[20] * 6 + [0], predictors=farms, transform="arcsine")
    >>> fit.estimate.round(2).tolist(), bool(fit.synthetic[-1])
    ([0.06, 0.24, 0.14, 0.39, 0.26, 0.52, 0.55], True)
    """
    check_choice(method, "method", METHODS)
    check_choice(mse_method, "mse_method", MSE_METHODS)
    monte_carlo = MonteCarlo(simulations, seed, executor, progress.part(0.1, 1))
    direct = sampling_model(estimate, variance, std_error, sample_size, design_effect, transform)
    sampled = direct.sampled
    check_locations(len(sampled))
    people = None if population is None else as_sizes(population, "population", len(sampled))
    if benchmark is not None:
        check_benchmark(benchmark, direct.proportions)
    design = design_matrix(predictors, categories, len(sampled), fitted=sampled, spare_rows=SPARE_AREAS)
    if mse_method == "jackknife":
        check_jackknife(design.standardised[sampled], np.flatnonzero(sampled))

    fitted = fit_observed(direct, design, method, progress.part(0, 0.1))
    regression = design.standardised @ fitted.fit.coefficients[0]
    regression_variance = fitted.regression_variance(design.standardised)
    gamma = np.where(sampled, fitted.area_variance / (fitted.area_variance + direct.d), 0.0)
    shrunk = regression + np.where(sampled, gamma * (direct.y - regression), 0.0)
    mse = fitted.area_variance + regression_variance
    mse[sampled] = _sampled_mse(fitted, mse_method, monte_carlo)
    lower, upper = (direct.back(shrunk + z * np.sqrt(mse)) for z in (-Z_95, Z_95))
    checks = residual_checks(fitted, sampled, regression)
    result = SmallAreaEstimates(
        estimate=direct.back(shrunk),
        mse=direct.back_mse(shrunk, mse),
        lower=lower,
        upper=upper,
        gamma=gamma,
        area_variance=fitted.area_variance,
        coefficients=_coefficients(fitted, design),
        direct=direct,
        checks=checks,
        method=method,
        mse_method=mse_method,
        population=people,
        benchmark_factor=1.0,
        cautions=(
            *direct.cautions,
            *design.cautions(),
            *model_cautions(fitted, sampled, regression_variance),
            *residual_cautions(checks),
            *(range_cautions(lower, upper) if direct.proportions else ()),
        ),
    )
    progress.update(1)
    return result if benchmark is None else _benchmarked(result, benchmark)


def fit_observed(direct: SamplingModel, design: Design, method: str, progress: Progress = SILENT) -> FittedModel:
    sampled = direct.sampled
    model = AreaModel(design.standardised[sampled], direct.d[sampled], method)
    return FittedModel(model, direct.y[sampled], model.fit(direct.y[sampled], progress))


def _sampled_mse(fitted: FittedModel, mse_method: str, monte_carlo: MonteCarlo) -> FloatArray:
    if mse_method == "analytic":
        return analytic_mse(fitted)
    return (jackknife_mse if mse_method == "jackknife" else bootstrap_mse)(fitted, monte_carlo)


def _coefficients(fitted: FittedModel, design: Design) -> Coefficients:
    covariance = design.original_covariance(fitted.fit.covariance[0])
    estimate = design.original(fitted.fit.coefficients[0])
    return Coefficients(design.terms, estimate, np.sqrt(np.diag(covariance)), design.vif)


def _benchmarked(result: SmallAreaEstimates, benchmark: float) -> SmallAreaEstimates:
    weights = np.ones(len(result.estimate)) if result.population is None else result.population
    ceiling = 1.0 if result.direct.proportions else np.inf
    factor = benchmark_factor(result.estimate, weights, benchmark, ceiling)
    return replace(
        result,
        estimate=np.minimum(factor * result.estimate, ceiling),
        mse=factor**2 * result.mse,
        lower=np.minimum(factor * result.lower, ceiling),
        upper=np.minimum(factor * result.upper, ceiling),
        benchmark_factor=factor,
        cautions=(*result.cautions, *benchmark_cautions(factor, result.population is not None)),
    )
