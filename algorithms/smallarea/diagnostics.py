"""Checks of a fitted area-level model, and the cautions that they raise."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import stats

from ..arrays import BoolArray, FloatArray
from ..errors import Argument, Caution, Rows
from .mse import FittedModel

LEVEL = 0.01  # several checks are made of every fit, so each must be strict to be worth a warning
FEWEST_TO_TEST = 8
MOST_FOR_SHAPIRO = 5000
AREAS_PER_TERM = 5
FEW_AREAS = 15
FAR_OUTSIDE = 2.0  # times the largest variance of the regression among the sampled areas


@dataclass(frozen=True)
class ResidualChecks:
    """`residuals` are y - x'β over its standard deviation, NaN where unsampled; `regression` is x'β.

    `normality_p` is Shapiro and Wilk's (D'Agostino and Pearson's beyond 5,000 areas). `spread_p` tests the rank
    correlation of the residuals' size with x'β. `outliers` stand out even after Bonferroni's correction.
    """

    regression: FloatArray
    residuals: FloatArray
    normality_p: float
    spread_p: float
    outliers: BoolArray

    @property
    def normal_quantiles(self) -> tuple[FloatArray, FloatArray]:
        """The two axes of a normal quantile plot: what is expected, and the residuals in order."""
        ordered = np.sort(self.residuals[~np.isnan(self.residuals)])
        return stats.norm.ppf((np.arange(len(ordered)) + 0.5) / len(ordered)), ordered


def residual_checks(fitted: FittedModel, sampled: BoolArray, regression: FloatArray) -> ResidualChecks:
    total = fitted.area_variance + fitted.model.d
    variance = total - fitted.regression_variance(fitted.model.x)
    residuals = np.full(len(sampled), np.nan)
    # An area that alone decides a coefficient is fitted exactly, and has no residual.
    residuals[sampled] = (fitted.y - regression[sampled]) / np.sqrt(np.where(variance > 1e-9 * total, variance, np.nan))
    known = ~np.isnan(residuals)
    values, normality, spread = residuals[known], np.nan, np.nan
    if len(values) >= FEWEST_TO_TEST and np.ptp(np.abs(values)) > 1e-9:
        normality = (stats.shapiro if len(values) <= MOST_FOR_SHAPIRO else stats.normaltest)(values).pvalue
        if np.ptp(regression[known]) > 0:
            spread = stats.spearmanr(regression[known], np.abs(values))[1]
    outliers = np.abs(residuals) > stats.norm.isf(LEVEL / 2 / len(fitted.y))
    return ResidualChecks(regression, residuals, float(normality), float(spread), outliers)


def residual_cautions(checks: ResidualChecks) -> Iterator[Caution]:
    if checks.outliers.any():
        yield Caution(
            "The direct estimate is far from what the predictors suggest for {rows}. Check those figures: if they are "
            "right, the model pulls them too far towards the other areas.",
            rows=Rows(checks.outliers),
        )
    elif checks.normality_p < LEVEL:
        yield Caution(
            "The residuals are not normally distributed (p < {level:g}), so the intervals are only approximate. "
            "Another predictor or a transformation may help.",
            level=LEVEL,
        )
    if checks.spread_p < LEVEL:
        yield Caution(
            "The residuals' spread changes with the estimate (p < {level:g}), so some intervals are too wide and "
            "others too narrow. Another predictor or a transformation may help.",
            level=LEVEL,
        )


def model_cautions(fitted: FittedModel, sampled: BoolArray, regression_variance: FloatArray) -> Iterator[Caution]:
    areas, terms = fitted.model.x.shape
    if fitted.area_variance == 0:
        yield Caution(
            "The area variance is estimated as 0: the direct estimates stray from the regression no more than their "
            "sampling error explains. Every estimate is then the regression's alone, and its error is probably "
            "understated. Check that the sampling variances are not too large, or use fewer predictors."
        )
    if terms > 1 and areas < AREAS_PER_TERM * terms:
        yield Caution(
            "The model has {terms} terms for only {areas} sampled areas, which is too many predictors to estimate "
            "well. Allow at least {each} areas for each term: use fewer predictors, or merge categories.",
            terms=terms,
            areas=areas,
            each=AREAS_PER_TERM,
        )
    elif areas < FEW_AREAS:
        yield Caution(
            "Only {areas} areas were sampled. The area variance is poorly determined, so the errors are rough.",
            areas=areas,
        )
    if (far := regression_variance > FAR_OUTSIDE * regression_variance[sampled].max()).any():
        yield Caution(
            "The predictors of {rows} without a sample lie far outside those of the sampled areas, so their synthetic "
            "estimates are extrapolations. Check those predictors.",
            rows=Rows(far),
        )


def range_cautions(lower: FloatArray, upper: FloatArray) -> Iterator[Caution]:
    """For estimates that look like proportions."""
    if (outside := (lower < 0) | (upper > 1)).any():
        yield Caution(
            "The estimates look like proportions, but the interval leaves the range 0 to 1 for {rows}. Set {setting} "
            "to the arcsine, which keeps within it.",
            rows=Rows(outside),
            setting=Argument("transform"),
        )
