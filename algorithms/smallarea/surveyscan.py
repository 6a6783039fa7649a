"""Where a survey's high rates lie together."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import BoolArray, FloatArray, IntArray, as_counts, as_sizes, check_choice
from ..design import design_matrix
from ..errors import Argument, Caution, InputError, Rows
from ..scan import Bernoulli, Cluster, Normal, Scan, circular_scan, elliptic_scan
from ..scan.models.base import quotient, total
from ..scan.results import fields_of
from .fayherriot import SmallAreaEstimates, fit_observed
from .sampling_model import check_proportions

LARGE_SHORTFALL = 0.15
INFERENCES = ("survey", "counts")
WINDOWS: dict[str, Callable[..., Scan]] = {"circle": circular_scan, "ellipse": elliptic_scan}


@dataclass(frozen=True, eq=False, kw_only=True)
class SurveyCluster(Cluster):
    """A cluster described by the model's estimates: `observed` is its poor, `mean_in` and `mean_out` are the rates."""

    @property
    def rate(self) -> float:
        return 1e5 * quotient(self.observed, self.population)


@dataclass(frozen=True, eq=False, kw_only=True)
class SurveyScan(Scan):
    """A `Scan` of survey estimates. Its counts are estimates times populations, or NaN unless they are proportions.

    Attributes
    ----------
    estimates : SmallAreaEstimates
        The model's estimates, which describe the clusters.
    population : ndarray
        The people in each area.
    inference : str
        "survey" or "counts": the argument of that name.
    observed, expected : ndarray
        Each area's estimated poor, and the poor that it would have at the whole map's rate.
    ratio : ndarray
        Each area's estimate divided by that of the whole map.
    total_cases : float
        The estimated poor of the whole map.
    """

    estimates: SmallAreaEstimates = field(repr=False)
    population: FloatArray = field(repr=False)
    inference: str

    @property
    def overall(self) -> float:
        """The estimate for the whole map."""
        return self.mean(np.ones(len(self.population), dtype=bool))

    def mean(self, areas: BoolArray) -> float:
        """The estimate for some areas together."""
        return quotient(total((self.estimates.estimate * self.population)[areas]), total(self.population[areas]))

    @property
    def observed(self) -> FloatArray:
        return self.estimates.estimate * self._countable

    @property
    def expected(self) -> FloatArray:
        return self.overall * self._countable

    @property
    def ratio(self) -> FloatArray:
        return self.estimates.estimate / self.overall if self.overall > 0 else np.full(len(self.population), np.nan)

    @property
    def total_cases(self) -> float:
        return total(self.observed)

    @property
    def p_differ(self) -> float:
        """The p-value of the test that all the sampled areas have the same true value."""
        return self.estimates.direct.homogeneity.p_value

    @property
    def standout(self) -> IntArray:
        """1 for a sampled area whose 95% interval lies wholly above `overall`, -1 for one wholly below, and else 0.

        It is 0 everywhere unless the areas are shown to differ, that is, unless `p_differ` is at most `alpha`.
        """
        model = self.estimates
        side = (model.lower > self.overall).astype(np.int64) - (model.upper < self.overall)
        return side * (model.direct.sampled & (self.p_differ <= self.alpha))

    @property
    def _countable(self) -> FloatArray:
        return self.population * (1 if self.estimates.direct.proportions else np.nan)


class _EstimatedCounts(Bernoulli):
    def cautions(self, groups: IntArray) -> Sequence[Caution]:
        """Such counts are always overdispersed, and the usual remedy is the wrong one: the scan has its own warning."""
        return ()


def survey_scan(
    xy: ArrayLike,
    estimates: SmallAreaEstimates,
    population: ArrayLike,
    *,
    inference: str = "survey",
    window: str = "circle",
    **options: Any,
) -> SurveyScan:
    """Find where a survey's high rates lie together, allowing for the survey's error.

    Parameters
    ----------
    xy : array_like of shape (n, 2)
        The position of each area.
    estimates : SmallAreaEstimates
        The result of `fay_herriot` for the same areas.
    population : array_like of shape (n,)
        The people, or the households, that each area's rate is of.
    inference : {"survey", "counts"}, default "survey"
        "survey" is the weighted normal scan of the direct estimates. Their weights are 1 / (A0 + D), where D is the
        sampling variance and A0 is the area variance of a model without predictors. "counts" is the customary
        Bernoulli scan of estimate times population. It ignores the survey's error, and finds clusters on most maps.
    window : {"circle", "ellipse"}, default "circle"
        The shape of the windows.
    **options
        Passed on to `circular_scan` or `elliptic_scan`, such as `simulations`, `seed` and `geographic`.

    Returns
    -------
    SurveyScan
        The clusters, each with its people, its estimated poor, and the rates inside and outside it.

    Notes
    -----
    With "survey", the model's estimates only describe the clusters. They are as smooth as the predictors, so a test
    of them would find hotspots on flat maps.

    References
    ----------
    Huang and others (2009), for the weighted normal scan.

    Examples
    --------
    >>> from hotspotstats.algorithms.smallarea import fay_herriot
    >>> rates = [0.5, 0.55, 0.45, 0.5] + [0.2, 0.25, 0.15, 0.2] * 4
    >>> estimates = fay_herriot(rates, sample_size=[40] * 20, transform="arcsine")
    >>> hotspot = survey_scan([(x, 0) for x in range(20)], estimates, [1000] * 20).clusters[0]
    >>> hotspot.members.tolist(), round(hotspot.relative_risk, 1), hotspot.p_value < 0.05
    ([0, 1, 2, 3], 1.9, True)
    """
    check_choice(inference, "inference", INFERENCES)
    check_choice(window, "window", tuple(WINDOWS))
    people = as_sizes(population, "population", len(estimates.estimate))
    model = _normal_model(estimates, people) if inference == "survey" else _bernoulli_model(estimates, people)
    found = WINDOWS[window](xy, model, **options)
    scan = SurveyScan(**fields_of(found), estimates=estimates, population=people, inference=inference)
    return replace(
        scan,
        clusters=tuple(_described(cluster, scan) for cluster in scan.clusters),
        overall_cluster=scan.overall_cluster and _described(scan.overall_cluster, scan),
        cautions=(*_cautions(scan), *scan.cautions),
    )


def _normal_model(estimates: SmallAreaEstimates, people: FloatArray) -> Normal:
    direct = estimates.direct
    if np.nanmin(direct.y) == np.nanmax(direct.y):
        raise InputError(
            "{field} is the same in every sampled area, so there is no hotspot to find. Check the field.",
            field=Argument("estimate"),
        )
    flat = fit_observed(direct, design_matrix(None, None, len(people), fitted=direct.sampled), estimates.method)
    return Normal(direct.y, np.where(direct.sampled, 1 / (flat.area_variance + direct.d), 0.0), sizes=people)


def _bernoulli_model(estimates: SmallAreaEstimates, people: FloatArray) -> Bernoulli:
    check_proportions(estimates.direct.estimate)
    poor = np.rint(estimates.estimate.clip(0, 1) * people)
    if not poor.any():
        raise InputError(
            "{field} is too small for anyone to be counted as poor. Give it in people, not in thousands or shares.",
            field=Argument("population"),
        )
    return _EstimatedCounts(poor, as_counts(np.rint(people), "population"))


def _described(cluster: Cluster, scan: SurveyScan) -> SurveyCluster:
    inside = np.zeros(len(scan.population), dtype=bool)
    inside[cluster.members] = True
    mean_in, mean_out = scan.mean(inside), scan.mean(~inside)
    description: dict[str, Any] = {
        "population": total(scan.population[inside]),
        "observed": total(scan.observed[inside]),
        "expected": total(scan.expected[inside]),
        "relative_risk": quotient(mean_in, mean_out) if mean_in >= 0 and mean_out >= 0 else np.nan,
        "mean_in": mean_in,
        "mean_out": mean_out,
    }
    return SurveyCluster(**fields_of(cluster) | description)


def _shortfall_cautions(scan: SurveyScan) -> Iterator[Caution]:
    """Where many samples hold nobody poor, the arcsine's bias is a large part of the rate."""
    model, sampled = scan.estimates, scan.estimates.direct.sampled
    if not model.direct.arcsine or model.benchmark_factor != 1:
        return
    direct = quotient(total((model.direct.estimate * scan.population)[sampled]), total(scan.population[sampled]))
    if scan.mean(sampled) < (1 - LARGE_SHORTFALL) * direct:
        yield Caution(
            "In the sampled areas the model's rates average {model:.1%}, but the survey's own average {direct:.1%}. "
            "The model runs low where rates are small, so its numbers of poor are too low. Give the survey's overall "
            "rate in {setting}.",
            model=scan.mean(sampled),
            direct=direct,
            setting=Argument("benchmark"),
        )


def _cautions(scan: SurveyScan) -> Iterator[Caution]:
    if scan.inference == "counts":
        yield Caution(
            "This scan ignores the survey's error: it treats the estimates as a count of everyone, and so finds "
            "significant clusters on nearly any map. Do not quote its p-values. For a test, set {setting} to allow "
            "for the survey's error.",
            setting=Argument("inference"),
        )
    if not scan.estimates.direct.proportions:
        yield Caution(
            "{field} does not hold proportions, from 0 to 1, so the poor cannot be counted and the clusters are "
            "described by their means. If it holds percentages, divide them and their standard errors by 100.",
            field=Argument("estimate"),
        )
    if (empty := (scan.population == 0) & scan.estimates.direct.sampled).any():
        yield Caution(
            "{field} is 0 for {rows} that the survey sampled, so nobody there is counted. Check the population.",
            field=Argument("population"),
            rows=Rows(empty),
        )
    yield from _shortfall_cautions(scan)
    if (unsampled := scan.estimates.synthetic & (scan.significant_labels > 0)).any():
        yield Caution(
            "The significant clusters include {rows} that the survey did not visit. Such an area belongs only "
            "because of where it lies: the survey has no evidence of its own rate.",
            rows=Rows(unsampled),
        )
