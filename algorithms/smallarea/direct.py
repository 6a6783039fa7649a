"""Direct estimates: each area's weighted mean, from its own respondents alone."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import AnyArray, BoolArray, FloatArray, IntArray, as_amounts, as_numbers, check_choice
from ..errors import Argument, Caution, InputError, Rows, listing
from ..progress import SILENT, Progress
from .precision import FEWEST_UNITS, USABLE_CV, coefficient_of_variation
from .sample import DomainVariance, SampleDesign, coded, sums_by

EFFECTIVE_SIZES = ("own", "pooled")
ROUNDING = 1e-20  # a variance this small beside the squared values is 0 but for rounding
OVERSTATED = 2.0  # times the respondents: an effective sample size beyond it is luck, where the units are few


@dataclass(frozen=True)
class DirectEstimates:
    """One entry for each of `areas`. An unsampled area has `n` = 0, and NaN for what cannot be estimated.

    `n_eff` is the size of the simple random sample that would be as precise. `pooled` marks the areas whose own
    variance is 0 or undefined, and which were given the survey's pooled variance and `design_effect` instead.
    `overall` is the weighted mean of all respondents; `proportions` says whether each of them is a 0 or a 1.
    """

    areas: AnyArray
    n: IntArray
    units: IntArray
    n_eff: FloatArray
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
        return (self.cv <= USABLE_CV) & (self.units < FEWEST_UNITS)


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
    """The weighted mean of `value` in each area, with the linearised variance of a domain mean (Woodruff, 1971).

    With a `threshold`, one poverty line or one for each respondent, the value becomes 1 below it and 0 otherwise.
    A respondent whose value is NaN, or whose weight is 0, enters no estimate but remains a part of the design.
    `areas` lists the areas wanted, unsampled ones too. `effective_size` "own" takes `n_eff` from each area's variance;
    "pooled" divides `n` by the survey's design effect, which is steadier where areas have few sampling units.

    >>> poor = direct_estimates(list("aaaabbbb"), [5, 8, 20, 30, 9, 15, 25, 40], threshold=10)
    >>> poor.estimate.tolist(), poor.std_error.round(3).tolist()
    ([0.5, 0.25], [0.267, 0.231])
    """
    check_choice(effective_size, "effective_size", EFFECTIVE_SIZES)
    values = _below(as_numbers(value, "value", allow_missing=True), threshold)
    weights = np.ones(len(values)) if weight is None else as_amounts(weight, "weight", len(values))
    rows = np.flatnonzero(~np.isnan(values) & (weights > 0)).astype(np.int64)
    _check_values(values[rows], threshold is not None)
    labels, codes = _areas_of(area, areas, rows, len(values))
    progress.update(0.3)
    design = SampleDesign.of(stratum, psu, len(values))
    progress.update(0.6)

    values, weights, count = values[rows], weights[rows], len(labels)
    n = np.bincount(codes, minlength=count).astype(np.int64)
    sampled = n > 0
    totals = np.where(sampled, sums_by(codes, weights, count), np.nan)
    estimate = sums_by(codes, weights * values, count) / totals
    shares, deviations = weights / totals[codes], values - estimate[codes]
    spread = sums_by(codes, shares * deviations**2, count)
    own = design.domain_variance(rows, codes, shares * deviations, count)
    progress.update(0.9)

    negligible = ROUNDING * sums_by(codes, shares * values**2, count)
    pooled = sampled & ((own.units == 1) | (own.variance <= negligible))
    proportions = bool(np.isin(values, (0, 1)).all())
    overall = float(np.average(values, weights=weights))
    pooled_spread = float(np.average((values - overall) ** 2, weights=weights))
    if not proportions and (spread > negligible).any():
        pooled_spread = float(n @ spread / (n[sampled] - 1).sum())
    measured = (sampled & ~pooled).any()
    design_effect = _pooled_design_effect(n, spread, own) if measured else 1.0

    pooled_size = np.where(sampled, np.maximum(n / max(design_effect, 1), 1), np.nan)
    variance = np.where(pooled | ~sampled, pooled_spread / pooled_size, own.variance)
    n_eff = pooled_size if effective_size == "pooled" else np.where(pooled, pooled_size, spread / variance)
    lucky = ~pooled & (own.units < FEWEST_UNITS) & (spread / variance > OVERSTATED * n)
    cautions = (
        *_design_cautions(design, stratum is not None, measured),
        *_area_cautions(labels, pooled, lucky, effective_size, max(design_effect, 1)),
    )
    return DirectEstimates(
        labels, n, own.units, np.where(sampled, n_eff, 0.0), estimate, variance, pooled,
        design_effect, overall, proportions, cautions,
    )  # fmt: skip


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
    labels, codes = coded(area, "area", length)
    if areas is None:
        return labels, codes[rows]
    wanted = np.asarray(areas)
    if len(coded(wanted, "areas")[0]) < len(wanted):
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


def _pooled_design_effect(n: IntArray, spread: FloatArray, own: DomainVariance) -> float:
    """The areas' variances over those of simple random samples, both cleared of the bias that few units give them."""
    several = own.units > 1
    return float((n * own.variance)[several].sum() / (own.recovered * spread + own.variance)[several].sum())


def _design_cautions(design: SampleDesign, stratified: bool, measured: bool) -> Iterator[Caution]:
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


def _area_cautions(
    labels: AnyArray, pooled: BoolArray, lucky: BoolArray, effective_size: str, design_effect: float
) -> Iterator[Caution]:
    if pooled.any():
        yield Caution(
            "The variance is 0 or undefined in {count:,} of the areas ({areas}): they have one sampling unit, or their "
            "units all agree, as when nobody is poor. They were given the survey's pooled variance and design effect "
            "({effect:.2f}), so that they are not taken as exact.",
            count=int(pooled.sum()),
            areas=listing(labels[pooled].tolist()),
            effect=design_effect,
        )
    if lucky.any():
        yield Caution(
            "The standard error is implausibly small in {count:,} of the areas ({areas}), whose few sampling units "
            "happen to agree. Do not quote it.",
            count=int(lucky.sum()),
            areas=listing(labels[lucky].tolist()),
        )
    if lucky.any() and effective_size == "own":
        yield Caution(
            "A model would trust areas with so small an error too much. Before fitting one, set {setting} to the "
            "pooled design effect, and give the model n_eff as the sample size.",
            setting=Argument("effective_size"),
        )
