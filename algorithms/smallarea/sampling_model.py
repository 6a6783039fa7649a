"""The sampling model: the direct estimates and their known variances, on the scale of the area-level model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from ..arrays import BoolArray, FloatArray, as_amounts, as_numbers, check_choice, check_range, examples
from ..errors import Argument, Caution, InputError, Rows
from ..significance import Test

TRANSFORMS = ("none", "arcsine")
ROUNDING = 1e-12  # a standard error this small beside the estimates is 0, as another program has rounded it
VARIANCE_DF = 2  # assumed for each area's sampling variance: that of three sampling units
EXTREME = 1e60  # the fit takes the variances to their third power
LARGEST_VARIANCE = 0.25  # of a proportion: that of one respondent


@dataclass(frozen=True)
class SamplingModel:
    """`estimate` and `variance` are on the estimates' own scale, `y` and `d` on the model's; NaN where unsampled."""

    estimate: FloatArray
    variance: FloatArray
    y: FloatArray
    d: FloatArray
    arcsine: bool
    cautions: tuple[Caution, ...]

    @property
    def sampled(self) -> BoolArray:
        return ~np.isnan(self.estimate)

    @property
    def proportions(self) -> bool:
        return not outside_unit(self.estimate).any()

    @property
    def homogeneity(self) -> Test:
        """The test that all the sampled areas have one true value: Cochran's Q or, for rates, Pearson's chi-square.

        Pearson's takes each variance from the common rate. An area's own is too small where its rate happens to be low.
        The variances are themselves estimates, so the p-value is from the F distribution.
        """
        values, variances = self.estimate[self.sampled], self.variance[self.sampled]
        weights = (_binomial_spread(values) if self.proportions else 1) / variances
        common = np.average(values, weights=weights)
        spread = common * (1 - common) if self.proportions else 1
        statistic, df = float(weights @ (values - common) ** 2 / spread), len(values) - 1
        return Test(statistic, float(special.fdtrc(df, VARIANCE_DF * len(values), statistic / df)))

    def back(self, values: FloatArray) -> FloatArray:
        """Values of the model's scale on the estimates' own."""
        return np.sin(values.clip(0, np.pi / 2)) ** 2 if self.arcsine else values

    def back_mse(self, values: FloatArray, mse: FloatArray) -> FloatArray:
        """By the delta method. At 0 and 1 that gives no error at all, so there the second-order term stands in."""
        if not self.arcsine:
            return mse
        return np.where((values > 0) & (values < np.pi / 2), np.sin(2 * values) ** 2 * mse, 3 * mse**2)


def outside_unit(values: FloatArray) -> BoolArray:
    return (values < 0) | (values > 1)


def check_proportions(estimate: FloatArray) -> None:
    if not (outside := outside_unit(estimate)).any():
        return
    parts = {"field": Argument("estimate"), "values": examples(estimate[outside]), "rows": Rows(outside)}
    if np.nanmin(estimate) >= 0 and np.nanmax(estimate) <= 100:
        raise InputError(
            "{field} is above 1 ({values}) for {rows}, but these settings need proportions, from 0 to 1. If it holds "
            "percentages, divide them and their standard errors by 100.",
            **parts,
        )
    raise InputError(
        "{field} is not a proportion ({values}) for {rows}, but these settings need values from 0 to 1. For a "
        "poverty rate, give the direct estimates a poverty line. To model a mean, give its variance or standard error "
        "and use no transformation.",
        **parts,
    )


def sampling_model(
    estimate: ArrayLike,
    variance: ArrayLike | None,
    std_error: ArrayLike | None,
    sample_size: ArrayLike | None,
    design_effect: float,
    transform: str,
) -> SamplingModel:
    """The checked estimates, with the variances that follow from whichever measure of precision is given."""
    check_choice(transform, "transform", TRANSFORMS)
    check_range(design_effect, "design_effect", 0, above=True)
    arcsine = transform == "arcsine"
    values = as_numbers(estimate, "estimate", allow_missing=True)
    name, precision = _the_one_given(variance=variance, std_error=std_error, sample_size=sample_size)
    given = as_amounts(precision, name, len(values), allow_missing=True)
    cautions: list[Caution] = []
    if name == "sample_size":
        values = _without_empty_samples(values, given, cautions)
    given = np.where(np.isnan(values), np.nan, given)
    _check_estimates(values)
    if arcsine or name == "sample_size":
        check_proportions(values)

    if name == "sample_size":
        variances = _binomial_spread(values, given) * design_effect / given
    else:
        variances = _pooled_where_zero(values, given**2 if name == "std_error" else given, name, cautions)
        cautions += _unit_cautions(values, variances, name, arcsine, design_effect)
    _check_magnitudes(values, variances, name)
    if not arcsine:
        return SamplingModel(values, variances, values, variances, False, tuple(cautions))
    n_eff = given / design_effect if name == "sample_size" else _binomial_spread(values) / variances
    return SamplingModel(values, variances, np.arcsin(np.sqrt(values)), 1 / (4 * n_eff), True, tuple(cautions))


def _the_one_given(**measures: ArrayLike | None) -> tuple[str, ArrayLike]:
    given = [(name, values) for name, values in measures.items() if values is not None]
    if len(given) != 1:
        raise InputError(
            "The model needs to know how precise each estimate is. Give exactly one of {variance}, {std_error} and "
            "{sample_size}.",
            **{name: Argument(name) for name in measures},
        )
    return given[0]


def _check_estimates(values: FloatArray) -> None:
    if np.isnan(values).all():
        raise InputError(
            "No area has a direct estimate in {field}. Check that it is the right field.", field=Argument("estimate")
        )
    if np.nanmin(values) == np.nanmax(values) and np.nanmin(values) in (0, 1):
        raise InputError(
            "{field} is {value:g} in every sampled area, so there is nothing to model. Check that it is the right one.",
            field=Argument("estimate"),
            value=np.nanmin(values),
        )


def _check_magnitudes(values: FloatArray, variances: FloatArray, name: str) -> None:
    extreme = (np.abs(values) > EXTREME**0.5) | ~((variances > 1 / EXTREME) & (variances < EXTREME))
    if (extreme := extreme & ~np.isnan(values)).any():
        raise InputError(
            "{field} or {precision} is too large or too small to compute with for {rows}. Check those values, or "
            "change their units.",
            field=Argument("estimate"),
            precision=Argument(name),
            rows=Rows(extreme),
        )


def _without_empty_samples(values: FloatArray, sizes: FloatArray, cautions: list[Caution]) -> FloatArray:
    if (missing := ~np.isnan(values) & np.isnan(sizes)).any():
        raise InputError(
            "{field} is missing for {rows} with an estimate. Fill it in or, where there was no sample, empty the "
            "estimate.",
            field=Argument("sample_size"),
            rows=Rows(missing),
        )
    if (empty := ~np.isnan(values) & (sizes == 0)).any():
        cautions.append(
            Caution(
                "{field} is 0 for {rows} with an estimate. They were treated as not sampled.",
                field=Argument("sample_size"),
                rows=Rows(empty),
            )
        )
    return np.where(empty, np.nan, values)


def _binomial_spread(rates: FloatArray, sizes: FloatArray | None = None) -> FloatArray:
    """p (1 - p), with the pooled p where an area's is 0 or 1."""
    sampled = ~np.isnan(rates)
    pooled = np.average(rates[sampled], weights=None if sizes is None else sizes[sampled])
    usable = np.where((rates == 0) | (rates == 1), pooled, rates)
    return usable * (1 - usable)


def _pooled_where_zero(values: FloatArray, variances: FloatArray, name: str, cautions: list[Caution]) -> FloatArray:
    known = np.sqrt(variances) > ROUNDING * np.nanmax(np.abs(values))
    if not known.any():
        raise InputError(
            "{field} is 0 or missing for every sampled area. Check that it is the right field.", field=Argument(name)
        )
    if (unknown := ~np.isnan(values) & ~known).any():
        cautions.append(
            Caution(
                "{field} is 0 or missing for {rows} with an estimate. No survey estimate is exact, so they were given "
                "the pooled variance: the mean of the other areas'. If their samples are smaller than most, give "
                "variances that allow for it, as Direct estimates does.",
                field=Argument(name),
                rows=Rows(unknown),
            )
        )
    return np.where(unknown, variances[known].mean(), variances)


def _unit_cautions(
    values: FloatArray, variances: FloatArray, name: str, arcsine: bool, design_effect: float
) -> Iterator[Caution]:
    if not outside_unit(values).any() and np.nanmedian(variances) > LARGEST_VARIANCE:
        parts = {"field": Argument(name), "rows": Rows(variances > LARGEST_VARIANCE)}
        if arcsine:
            raise InputError(
                "{field} is larger than a proportion's can be for {rows}. If it is in percentage points, divide a "
                "standard error by 100, or a variance by 10,000.",
                **parts,
            )
        yield Caution(
            "The estimates look like proportions, but {field} is larger than a proportion's can be for {rows}. "
            "Check that it is not in percentage points.",
            **parts,
        )
    if design_effect != 1:
        yield Caution(
            "{setting} was not used: it applies to sample sizes, and {field} already allows for the design.",
            setting=Argument("design_effect"),
            field=Argument(name),
        )
