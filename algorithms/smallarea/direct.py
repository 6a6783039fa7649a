"""Direct estimates: each area's weighted mean, from its own respondents alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import AnyArray, BoolArray, FloatArray, IntArray, as_amounts, as_numbers, check_choice
from ..docstrings import documented
from ..errors import Argument, Caution, InputError, Rows, listing
from ..progress import SILENT, Progress
from .precision import FEWEST_UNITS, coefficient_of_variation, unproven
from .survey_design import DomainVariance, SurveyDesign, factorise, sums_by

EFFECTIVE_SIZES = ("own", "pooled")
ROUNDING = 1e-20  # a variance this small beside the squared values is 0 but for rounding
OVERSTATED = 2.0  # times the respondents: an effective sample size beyond it is luck, where the units are few


@documented
@dataclass(frozen=True)
class DirectEstimates:
    """Each area's estimate from its own respondents. Every array has one entry for each of the `areas`.

    Attributes
    ----------
    areas : ndarray
        The names or codes of the areas.
    n : ndarray of int
        The respondents who entered the estimate. It is 0 for an unsampled area.
    n_positive : ndarray of int
        Those of them whose value is above 0. With a threshold, they are the respondents below it.
    units : ndarray of int
        The sampling units that those respondents come from.
    n_eff : ndarray
        The effective sample size: the size of the simple random sample that would be as precise.
    weighted_n : ndarray
        The sum of the respondents' weights. It is NaN everywhere if no weights were given.
    estimate : ndarray
        The weighted mean, or the share below the threshold. It is NaN for an unsampled area.
    variance, std_error : ndarray
        The variance of the estimate under the survey's design, and its square root.
    pooled : ndarray of bool
        The areas whose own variance is 0 or undefined. They were given the survey's pooled variance instead.
    sampled : ndarray of bool
        The areas that have a respondent.
    design_effect : float
        The pooled design effect: how many times the variance exceeds that of a simple random sample.
    overall : float
        The weighted mean of all the respondents.
    proportions : bool
        Whether every value is 0 or 1, so that the estimates are proportions.
    $cautions
    """

    areas: AnyArray
    n: IntArray
    n_positive: IntArray
    units: IntArray
    n_eff: FloatArray
    weighted_n: FloatArray
    estimate: FloatArray
    variance: FloatArray
    pooled: BoolArray
    design_effect: float
    overall: float
    proportions: bool
    cautions: tuple[Caution, ...]

    @property
    def sampled(self) -> BoolArray:
        return self.n > 0

    @property
    def std_error(self) -> FloatArray:
        return np.sqrt(self.variance)

    @property
    def cv(self) -> FloatArray:
        """The standard error as a fraction of the estimate; NaN where that is 0."""
        return coefficient_of_variation(self.estimate, self.variance)

    @property
    def unproven(self) -> BoolArray:
        """The areas whose CV looks usable, but comes from too few sampling units to be believed."""
        return unproven(self.cv, self.units)


@documented
def direct_estimates(
    area: ArrayLike,
    value: ArrayLike,
    *,
    threshold: ArrayLike | None = None,
    weight: ArrayLike | None = None,
    stratum: ArrayLike | None = None,
    psu: ArrayLike | None = None,
    areas: ArrayLike | None = None,
    effective_size: str = "own",
    progress: Progress = SILENT,
) -> DirectEstimates:
    """Estimate each area's mean or poverty rate from its own respondents, with errors that follow the survey's design.

    The variance is the linearised variance of a domain mean, as in the R package survey. A respondent whose value is
    NaN, or whose weight is 0, enters no estimate but remains a part of the design.

    Parameters
    ----------
    area : array_like of shape (n,)
        The name or code of each respondent's area.
    value : array_like of shape (n,)
        What is to be estimated, such as consumption, or 1 for poor and 0 for not poor.
    threshold : float or array_like of shape (n,), optional
        One poverty line, or one for each respondent. A value then counts as 1 if it is below the line, and else as 0.
    weight : array_like of shape (n,), optional
        How many households or people each respondent stands for. By default all count equally.
    stratum : array_like of shape (n,), optional
        The stratum from which each respondent was drawn. By default there is one stratum.
    psu : array_like of shape (n,), optional
        Each respondent's primary sampling unit, such as a village. By default each respondent was drawn separately.
    areas : array_like, optional
        The areas to list, in order, including unsampled ones. By default they are those that occur in `area`.
    effective_size : {"own", "pooled"}, default "own"
        "own" takes `n_eff` from each area's own variance. "pooled" divides `n` by the survey's design effect, which
        is steadier where the areas have few sampling units.
    $progress

    Returns
    -------
    DirectEstimates
        The estimates and their precision.

    Examples
    --------
    >>> poor = direct_estimates(list("aaaabbbb"), [5, 8, 20, 30, 9, 15, 25, 40], threshold=10)
    >>> poor.estimate.tolist(), poor.std_error.round(3).tolist()
    ([0.5, 0.25], [0.267, 0.231])
    """
    check_choice(effective_size, "effective_size", EFFECTIVE_SIZES)
    answers = as_numbers(value, "value", allow_missing=True)
    values = _below(answers, threshold)
    weights = np.ones(len(values)) if weight is None else as_amounts(weight, "weight", len(values))
    rows = np.flatnonzero(~np.isnan(values) & (weights > 0)).astype(np.int64)
    _check_values(values[rows], threshold is not None)
    labels, codes = _areas_of(area, areas, rows, len(values))
    progress.update(0.3)
    design = SurveyDesign.of(stratum, psu, len(values))
    progress.update(0.6)
    means = _area_means(design, rows, codes, values[rows], weights[rows], len(labels))
    progress.update(0.9)

    sampled, pooled, own = means.n > 0, means.pooled, means.own
    measured = bool((sampled & ~pooled).any())
    design_effect = _pooled_design_effect(means) if measured else 1.0
    pooled_size = np.where(sampled, np.maximum(means.n / max(design_effect, 1), 1), np.nan)
    variance = np.where(pooled | ~sampled, means.pooled_spread / pooled_size, own.variance)
    own_size = np.where(pooled, pooled_size, means.spread / variance)
    overstated = (own.units < FEWEST_UNITS) & (own_size > OVERSTATED * means.n)
    return DirectEstimates(
        areas=labels,
        n=means.n,
        n_positive=np.bincount(codes[values[rows] > 0], minlength=len(labels)).astype(np.int64),
        units=own.units,
        n_eff=np.where(sampled, pooled_size if effective_size == "pooled" else own_size, 0.0),
        weighted_n=np.full(len(labels), np.nan) if weight is None else sums_by(codes, weights[rows], len(labels)),
        estimate=means.estimate,
        variance=variance,
        pooled=pooled,
        design_effect=design_effect,
        overall=means.overall,
        proportions=means.proportions,
        cautions=(
            *_coding_cautions(answers[rows], threshold is not None),
            *_weight_cautions(~np.isnan(values) & (weights == 0)),
            *_design_cautions(design, stratum is not None, measured),
            *_pooling_cautions(labels[pooled], max(design_effect, 1)),
            *_overstated_cautions(labels[overstated], can_pool=means.proportions and effective_size == "own"),
        ),
    )


@dataclass(frozen=True)
class _Means:
    """`spread` is the variance among an area's respondents, and `pooled` marks an `own` variance that is unusable."""

    n: IntArray
    estimate: FloatArray
    spread: FloatArray
    own: DomainVariance
    pooled: BoolArray
    overall: float
    pooled_spread: float
    proportions: bool


def _area_means(
    design: SurveyDesign, rows: IntArray, area: IntArray, values: FloatArray, weights: FloatArray, count: int
) -> _Means:
    n = np.bincount(area, minlength=count).astype(np.int64)
    totals = np.where(n > 0, sums_by(area, weights, count), np.nan)
    estimate = sums_by(area, weights * values, count) / totals
    shares, deviations = weights / totals[area], values - estimate[area]
    spread = sums_by(area, shares * deviations**2, count)
    own = design.domain_variance(rows, area, shares * deviations, count)
    negligible = ROUNDING * sums_by(area, shares * values**2, count)
    pooled = (n > 0) & ((own.units == 1) | (own.variance <= negligible))

    proportions = bool(np.isin(values, (0, 1)).all())
    overall = float(np.average(values, weights=weights))
    if proportions or not (spread > negligible).any():
        pooled_spread = np.average((values - overall) ** 2, weights=weights)
    else:
        pooled_spread = n @ spread / (n[n > 0] - 1).sum()
    return _Means(n, estimate, spread, own, pooled, overall, float(pooled_spread), proportions)


def _below(values: FloatArray, threshold: ArrayLike | None) -> FloatArray:
    if threshold is None:
        return values
    lines = np.full(len(values), threshold) if np.ndim(threshold) == 0 else threshold
    lines = as_numbers(lines, "threshold", len(values), allow_missing=True)
    return np.where(np.isnan(values + lines), np.nan, values < lines)


def _check_values(values: FloatArray, has_threshold: bool) -> None:
    if len(values) == 0:
        raise InputError(
            "No respondent has both a value of {field} and a weight above 0. Check that these are the right fields.",
            field=Argument("value"),
        )
    if np.ptp(values) > 0:
        return
    if has_threshold:
        raise InputError(
            "Every respondent is on the same side of the poverty line, so there is nothing to estimate. Check that "
            "the line and {field} are in the same units.",
            field=Argument("value"),
        )
    raise InputError(
        "{field} is {value:g} for every respondent, so there is nothing to estimate. Check that it is the right field.",
        field=Argument("value"),
        value=values[0],
    )


def _areas_of(area: ArrayLike, areas: ArrayLike | None, rows: IntArray, length: int) -> tuple[AnyArray, IntArray]:
    """The areas to estimate, and the position among them of each of `rows`."""
    labels, codes = factorise(area, "area", length)
    if areas is None:
        return labels, codes[rows]
    wanted = np.asarray(areas)
    if len(factorise(wanted, "areas")[0]) < len(wanted):
        raise InputError("{field} lists an area twice. Give each area once.", field=Argument("areas"))
    position = {label: index for index, label in enumerate(wanted.tolist())}
    found = np.array([position.get(label, -1) for label in labels.tolist()], dtype=np.int64)[codes[rows]]
    if (unknown := rows[found < 0]).size:
        raise InputError(
            "The survey has areas that are not among {field}: {areas}, in {rows}. Correct their names, or add them.",
            field=Argument("areas"),
            areas=listing(labels[np.unique(codes[unknown])].tolist()),
            rows=Rows(unknown),
        )
    return wanted, found


def _pooled_design_effect(means: _Means) -> float:
    """The areas' variances over those of simple random samples, both cleared of the bias that few units give them."""
    n, spread, own, several = means.n, means.spread, means.own, means.own.units > 1
    return float((n * own.variance)[several].sum() / (own.recovered * spread + own.variance)[several].sum())


def _coding_cautions(answers: FloatArray, has_threshold: bool) -> Iterator[Caution]:
    if has_threshold and np.isin(answers, (0, 1)).all():
        yield Caution(
            "{field} is already 0 or 1, so the share below the poverty line is the share of 0s. If 1 means poor, "
            "leave the line empty.",
            field=Argument("value"),
        )
    elif not has_threshold and np.isin(answers, (1, 2)).all():
        yield Caution(
            "{field} is always 1 or 2, and the estimates are the means of those numbers. If they are codes for yes "
            "and no, set {setting} to 2 to get the share of 1s.",
            field=Argument("value"),
            setting=Argument("threshold"),
        )


def _weight_cautions(weightless: BoolArray) -> Iterator[Caution]:
    if weightless.any():
        yield Caution(
            "{field} is 0 for {rows}. Such respondents enter no estimate.",
            field=Argument("weight"),
            rows=Rows(weightless),
        )


def _design_cautions(design: SurveyDesign, stratified: bool, measured: bool) -> Iterator[Caution]:
    if stratified and (lone := design.units_in_stratum == 1).any():
        yield Caution(
            "These strata have only one sampling unit: {strata}. Each lone unit was compared with the grand mean, "
            "which tends to overstate the variance. To avoid that, merge each with a similar stratum.",
            strata=listing(design.strata[lone].tolist()),
        )
    if not measured:
        yield Caution(
            "No area has two sampling units that differ, so the design effect cannot be measured and was taken as 1. "
            "The errors are probably too small. Check the fields of the areas and the units, or use larger areas."
        )


def _pooling_cautions(areas: AnyArray, design_effect: float) -> Iterator[Caution]:
    if len(areas):
        yield Caution(
            "The variance is 0 or undefined in {count:,} of the areas ({areas}): they have one sampling unit, or their "
            "units all agree, as when nobody is poor. They were given the survey's pooled variance and design effect "
            "({effect:.2f}), so that they are not taken as exact.",
            count=len(areas),
            areas=listing(areas.tolist()),
            effect=design_effect,
        )


def _overstated_cautions(areas: AnyArray, can_pool: bool) -> Iterator[Caution]:
    if len(areas):
        yield Caution(
            "The standard error is implausibly small in {count:,} of the areas ({areas}), whose few sampling units "
            "happen to agree. Do not quote it, and do not give it to a model, which would trust those areas too much.",
            count=len(areas),
            areas=listing(areas.tolist()),
        )
    if len(areas) and can_pool:
        yield Caution(
            "These areas' effective sample sizes are too large as well. Before fitting a model, set {setting} to the "
            "pooled design effect, and give the model n_eff as the sample size.",
            setting=Argument("effective_size"),
        )
