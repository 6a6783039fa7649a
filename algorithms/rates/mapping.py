"""Crude, standardised and smoothed rates for each location."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import gammaincinv

from ..arrays import BoolArray, FloatArray, IntArray, as_amounts, check_at_risk, check_choice, check_range
from ..docstrings import documented
from ..errors import Argument, Caution, InputError, Rows
from ..limits import check_smoothed_locations
from ..progress import SILENT, Progress
from ..scan.models import standardise
from ..scan.own_rates import own_rates
from ..significance import poisson_interval
from ..weights import Adjacency
from .bym import towards_neighbours
from .counts import as_table, check_some_cases, divided
from .estimates import PER, Estimates, Smoothed
from .gamma_prior import RiskDistribution, fit_risks, towards_whole_map

WEAK_VARIATION = 0.01  # a p-value; above it, the variances that smoothing takes as known are barely estimated
RELIABLE_CASES = 20  # with fewer, a rate's standard error is 23% of the rate or more


@documented
@dataclass(frozen=True)
class RateMap:
    """Each location's rates. Arrays have one value for each location, in the order given.

    Attributes
    ----------
    cases : ndarray of int
        The observed cases.
    population : ndarray
        The population, or NaN if none was given.
    expected : ndarray
        The cases that the location would have at the whole map's rate in each stratum, unless they were given.
    crude : Estimates
        Cases per 100,000 of the population, with the exact Poisson interval.
    smr : Estimates
        Observed cases divided by expected cases (the standardised ratio), with the exact Poisson interval.
    direct : Estimates
        The directly standardised rate per 100,000, with the gamma interval. Without strata it equals the crude rate.
    smoothed : Smoothed or None
        The smoothed relative risks, unless `smoothing` was "none".
    risks : RiskDistribution
        How much the true risks vary over the whole map, with the test of whether they vary at all.
    standout : ndarray of int
        1 where the location is clearly above the whole map's average, -1 where it is clearly below, and otherwise 0.
        It must differ by 10% or more, in an exact test that is adjusted for false discoveries.
    $alpha
    $cautions
    """

    cases: IntArray
    population: FloatArray
    expected: FloatArray
    crude: Estimates
    smr: Estimates
    direct: Estimates
    smoothed: Smoothed | None
    risks: RiskDistribution
    standout: IntArray
    alpha: float
    cautions: tuple[Caution, ...]

    @property
    def reliable(self) -> BoolArray:
        """Whether the location has at least 20 cases, the usual condition for publishing an unsmoothed rate."""
        return self.cases >= RELIABLE_CASES

    @property
    def overall_rate(self) -> float:
        """The whole map's cases per 100,000 of the population."""
        return float(PER * self.cases.sum() / self.population.sum())


@documented
def rate_map(
    cases: ArrayLike,
    population: ArrayLike | None = None,
    weights: Adjacency | None = None,
    *,
    expected: ArrayLike | None = None,
    standard: ArrayLike | None = None,
    smoothing: str | None = None,
    risk_threshold: float = 1.0,
    alpha: float = 0.05,
    progress: Progress = SILENT,
) -> RateMap:
    """Estimate each location's rate and relative risk, with intervals.

    Parameters
    ----------
    cases : array_like of int, shape (locations,) or (locations, strata)
        The observed cases. With a column for each stratum, such as an age group, the rates are standardised.
    population : array_like, optional
        The people at risk, in the shape of `cases`. Give person-years to get rates per year.
    weights : Adjacency, optional
        Which locations are neighbours. Smoothing towards neighbours needs it.
    expected : array_like, shape (locations,), optional
        Expected cases from elsewhere, such as at national rates. They are used as they are. One of `population` and
        `expected` must be given.
    standard : array_like, shape (strata,), optional
        The standard population of the direct method, in any unit. By default it is the whole map's population.
    smoothing : {"neighbours", "map", "none"}, optional
        What the risks are smoothed towards. The default is "neighbours" if there are `weights`, and otherwise "map".
    risk_threshold : float, default 1
        The relative risk whose chance of being exceeded is given in `smoothed.p_above`.
    $alpha
    $progress

    Returns
    -------
    RateMap

    References
    ----------
    Besag, York and Mollié (1991). Bayesian image restoration, with two applications in spatial statistics.
    Clayton and Kaldor (1987). Empirical Bayes estimates of age-standardized relative risks for use in disease mapping.
    Fay and Feuer (1997). Confidence intervals for directly standardized rates.

    Examples
    --------
    >>> found = rate_map([2, 30, 90, 38], [500, 20_000, 25_000, 30_000])
    >>> found.smr.value.round(2).tolist()
    [1.89, 0.71, 1.7, 0.6]
    >>> found.smoothed.value.round(2).tolist()
    [1.2, 0.74, 1.64, 0.63]
    >>> found.standout.tolist()
    [0, 0, 1, -1]
    """
    smoothing = smoothing or ("map" if weights is None else "neighbours")
    check_choice(smoothing, "smoothing", ("neighbours", "map", "none"))
    check_range(risk_threshold, "risk_threshold", 0, above=True)
    check_range(alpha, "alpha", 0, 1, above=True)
    table = as_table(cases, "cases", whole=True)
    if smoothing == "neighbours":
        check_smoothed_locations(len(table))
    observed = table.sum(axis=1)
    check_some_cases(observed, "cases")
    if population is None and expected is None:
        raise InputError(
            "Rates need {population} or {expected}. Give one of them.",
            population=Argument("population"),
            expected=Argument("expected"),
        )
    people = np.full(table.shape, np.nan) if population is None else as_table(population, "population", table)
    check_at_risk(observed, people.sum(axis=1), "population")
    baseline = standardise(table, people).expected if expected is None else as_amounts(expected, "expected", len(table))
    check_at_risk(observed, baseline, "population" if expected is None else "expected")

    direct = _directly_standardised(table, people, _standard_shares(standard, people))
    progress.check()
    crude, smr = _exact(observed, people.sum(axis=1) / PER), _exact(observed, baseline)
    risks, smoothed = fit_risks(observed, baseline, progress), None
    if smoothing == "map":
        smoothed = towards_whole_map(observed, baseline, risks, risk_threshold)
    elif smoothing == "neighbours":
        smoothed = towards_neighbours(observed, baseline, _checked(weights, len(table)), risk_threshold, progress)
    progress.update(1)
    cautions = list(_cautions(table, people, baseline, weights if smoothing == "neighbours" else None))
    if smoothed is not None and risks.p_value > WEAK_VARIATION:
        cautions.append(
            Caution(
                "The counts hardly show whether the true risks vary at all. The smoothed risks are therefore close to "
                "the average, and their intervals may be too narrow. Judge a single location by the interval of its "
                "own observed / expected."
            )
        )
    return RateMap(
        observed.astype(np.int64),
        people.sum(axis=1),
        baseline,
        crude,
        smr,
        direct,
        smoothed,
        risks,
        own_rates(observed, baseline * (observed.sum() / baseline.sum()), alpha).standout,
        alpha,
        tuple(cautions),
    )


def _exact(cases: FloatArray, denominator: FloatArray) -> Estimates:
    return Estimates(divided(cases, denominator), *poisson_interval(cases, denominator))


def _checked(weights: Adjacency | None, locations: int) -> Adjacency:
    if weights is None or len(weights) != locations:
        raise InputError("{field} must list the neighbours of the same locations.", field=Argument("weights"))
    return weights


def _standard_shares(standard: ArrayLike | None, people: FloatArray) -> FloatArray:
    sizes = people.sum(axis=0) if standard is None else as_amounts(standard, "standard", people.shape[1])
    if sizes.sum() == 0:
        raise InputError("{field} is 0 in every stratum. Check that it is the right field.", field=Argument("standard"))
    return sizes / sizes.sum()


def _directly_standardised(cases: FloatArray, people: FloatArray, shares: FloatArray) -> Estimates:
    """With the interval of Fay and Feuer. A stratum in which nobody lives takes the whole map's rate for it."""
    weights = PER * np.nan_to_num(divided(shares, people))  # what one case adds to the rate
    largest = np.where(weights.any(axis=1), weights.max(axis=1), np.nan)
    whole_map = PER * np.nan_to_num(divided(cases.sum(axis=0), people.sum(axis=0)))
    borrowed = np.where(np.isnan(largest), np.nan, (people == 0) @ (shares * whole_map))
    relative = weights / largest[:, None]  # so that no square overflows
    count, variance = (relative * cases).sum(axis=1), (relative**2 * cases).sum(axis=1)

    def quantile(mean: FloatArray, spread: FloatArray, probability: float) -> FloatArray:
        return gammaincinv(divided(mean**2, spread), probability) * divided(spread, mean)

    low, high = np.where(count > 0, quantile(count, variance, 0.025), 0), quantile(count + 1, variance + 1, 0.975)
    return Estimates(*(borrowed + largest * each for each in (count, low, high)))


def _cautions(
    cases: FloatArray, people: FloatArray, expected: FloatArray, weights: Adjacency | None
) -> Iterator[Caution]:
    if (empty := expected == 0).any():
        yield Caution("No case is expected in {rows}, so no risk is given there.", rows=Rows(empty))
    if (gaps := (people == 0).any(axis=1) & ~empty).any():
        yield Caution(
            "Nobody lives in one or more strata of {rows}. The directly standardised rate uses the whole map's rate "
            "for those strata. Wider strata would avoid that.",
            rows=Rows(gaps),
        )
    if (stray := ((people == 0) & (cases > 0)).any(axis=1)).any():
        yield Caution(
            "There are cases in a stratum with no population in {rows}. The directly standardised rate cannot count "
            "them, but all other results do.",
            rows=Rows(stray),
        )
    if weights is not None and (islands := weights.islands & ~empty).any():
        yield Caution(
            "There is no neighbour for {rows}, so their risks are smoothed towards the whole map. To link them to the "
            "nearest location, change {setting}.",
            rows=Rows(islands),
            setting=Argument("join_islands"),
        )
