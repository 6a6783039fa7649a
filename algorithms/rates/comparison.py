"""Where rates rose or fell between two periods.

Given a location's total, its later count is binomial. The exact limits of that are quantiles of an F distribution with
twice the counts as degrees of freedom. Overdispersion multiplies each period's risk by a Gamma factor of shape θ. Then
a count y tells only as much as y θ / (y + θ) Poisson cases would, and that number takes its place in the formulas.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq
from scipy.special import betainc, betaincinv

from ..arrays import FloatArray, IntArray, check_at_risk, check_range
from ..docstrings import documented
from ..errors import Argument, Caution, InputError, Rows
from ..progress import SILENT, Progress
from ..scan.models import standardise
from ..scan.models.dispersion import Dispersion
from ..significance import false_discovery_p, twice_the_smaller
from .counts import as_table, divided
from .estimates import PER, Estimates

LARGEST_VARIANCE = 20.0  # of the Gamma factor


@documented
@dataclass(frozen=True)
class RateComparison:
    """The change at each location. Arrays have one value for each location, in the order given.

    Attributes
    ----------
    cases_before, cases_after : ndarray of int
        The observed cases in each period.
    rate_before, rate_after : ndarray
        The crude rates per 100,000 of the population.
    ratio : Estimates
        The later rate divided by the earlier one, adjusted for the strata and, if `relative`, divided by the whole
        map's ratio. It is infinite where only the later period has cases, and NaN where neither has.
    p_value : ndarray
        The two-sided p-value for a ratio of 1.
    p_fdr : ndarray
        The same, adjusted for false discoveries.
    change : ndarray of int
        1 where the ratio is clearly above 1 (`p_fdr` ≤ `alpha`), -1 where it is clearly below, and otherwise 0.
    unusual : ndarray of int
        What `change` would be against the whole map's change, allowing for overdispersion: the strictest comparison.
    overall : tuple of float
        The whole map's ratio, and the two ends of its 95% interval.
    dispersion : float
        How many times as much the changes vary between locations as chance explains.
    overdispersed : bool
        Whether that excess is both large and beyond chance.
    relative, overdispersion : bool
        The settings used.
    $alpha
    $cautions
    """

    cases_before: IntArray
    cases_after: IntArray
    rate_before: FloatArray
    rate_after: FloatArray
    ratio: Estimates
    p_value: FloatArray
    p_fdr: FloatArray
    change: IntArray
    unusual: IntArray
    overall: tuple[float, float, float]
    dispersion: float
    overdispersed: bool
    relative: bool
    overdispersion: bool
    alpha: float
    cautions: tuple[Caution, ...]


@documented
def compare_rates(
    cases_before: ArrayLike,
    cases_after: ArrayLike,
    population_before: ArrayLike | None = None,
    population_after: ArrayLike | None = None,
    *,
    relative: bool = False,
    overdispersion: bool = False,
    alpha: float = 0.05,
    progress: Progress = SILENT,
) -> RateComparison:
    """Test each location's change in rate between two periods, with control of false discoveries.

    Parameters
    ----------
    cases_before, cases_after : array_like of int, shape (locations,) or (locations, strata)
        The observed cases in each period. With a column for each stratum, the ratios are adjusted for the strata.
    population_before, population_after : array_like, optional
        The people at risk in each period, in the shape of the cases. If the periods differ in length, give
        person-years, or just the lengths. By default the later population equals the earlier one. With neither, the
        counts themselves are compared.
    relative : bool, default False
        Whether to compare each location's change with the whole map's change, and not with no change.
    overdispersion : bool, default False
        Whether to allow for the ups and downs that locations have beyond chance, as estimated from the whole map.
    $alpha
    $progress

    Returns
    -------
    RateComparison

    References
    ----------
    Benjamini and Hochberg (1995). Controlling the false discovery rate.
    Williams (1982). Extra-binomial variation in logistic linear models.

    Examples
    --------
    >>> found = compare_rates([20, 31, 50], [52, 29, 47], [1000, 2000, 3000])
    >>> found.ratio.value.round(2).tolist(), found.change.tolist()
    ([2.6, 0.94, 0.94], [1, 0, 0])
    """
    check_range(alpha, "alpha", 0, 1, above=True)
    first = as_table(cases_before, "cases_before", whole=True)
    tables = [first, as_table(cases_after, "cases_after", first, whole=True)]
    given = {"population_before": population_before, "population_after": population_after}
    people = [as_table(values, name, first) for name, values in given.items() if values is not None]
    people = [people[0], people[-1]] if people else [np.ones(first.shape)] * 2
    cases = np.array([table.sum(axis=1) for table in tables])
    expected = standardise(np.concatenate(tables), np.concatenate(people)).expected.reshape(2, -1)
    for counts, baseline, name in zip(cases, expected, given, strict=True):
        check_at_risk(counts, baseline, name)
    comparable = (expected > 0).all(axis=0)
    totals = cases[:, comparable].sum(axis=1, keepdims=True)
    if not totals.all():
        raise InputError(
            "One of the two periods has no cases in {field}, so there is nothing to compare. Check the dates, and any "
            "filter or selection.",
            field=Argument("cases_after" if totals[0] else "cases_before"),
        )

    unchanged = np.where(comparable & cases.any(axis=0), divided(expected[1], expected[0]), np.nan)  # after / before
    map_unchanged = expected[1, comparable].sum() / expected[0, comparable].sum()
    typical = unchanged * float(totals[1, 0] / totals[0, 0] / map_unchanged)
    dispersion, extra = _dispersion(cases, typical)
    allowed = extra if overdispersion else 0.0
    ratio, p_value = _compare(cases, typical if relative else unchanged, allowed, progress.part(0, 0.5))
    shares = cases[:, comparable].sum(axis=0) / totals.sum()
    overall = _compare(totals, np.array([map_unchanged]), allowed * float(shares @ shares), SILENT)[0]
    known = 1.0 if population_before is not None or population_after is not None else np.nan
    rates = [known * PER * divided(counts, table.sum(axis=1)) for counts, table in zip(cases, people, strict=True)]
    change = _discoveries(ratio, p_value, alpha)
    return RateComparison(
        cases[0].astype(np.int64),
        cases[1].astype(np.int64),
        rates[0],
        rates[1],
        ratio,
        p_value,
        false_discovery_p(p_value),
        change,
        _discoveries(*_compare(cases, typical, extra, progress.part(0.5, 1)), alpha),
        (float(overall.value[0]), float(overall.low[0]), float(overall.high[0])),
        dispersion.ratio,
        dispersion.excessive,
        relative,
        overdispersion,
        alpha,
        tuple(_cautions(expected, dispersion, not overdispersion and bool(change.any()))),
    )


def _discoveries(ratio: Estimates, p_value: FloatArray, alpha: float) -> IntArray:
    return np.where(false_discovery_p(p_value) <= alpha, np.where(ratio.value > 1, 1, -1), 0)


def _compare(cases: FloatArray, odds: FloatArray, extra: float, progress: Progress) -> tuple[Estimates, FloatArray]:
    """The ratio of the later count to the earlier one over its expected `odds`, and the p-value for 1."""
    before, after = cases
    progress.update(0)
    low, upper_tail = _lower_limit(after, before, odds, extra)
    progress.update(0.5)
    inverse_of_high, lower_tail = _lower_limit(before, after, 1 / odds, extra)
    with np.errstate(divide="ignore", invalid="ignore"):
        return Estimates(after / before / odds, low, 1 / inverse_of_high), twice_the_smaller(lower_tail, upper_tail)


def _lower_limit(count: FloatArray, other: FloatArray, odds: FloatArray, extra: float) -> tuple[FloatArray, FloatArray]:
    """The lower 2.5% limit of count / other / odds, and the chance of so high a count if that ratio is truly 1."""
    some, rest = np.maximum(count, 1), other + 1
    first, second = some / (1 + extra * some), rest / (1 + extra * rest)
    scale = (some / first) / (rest / second) / odds
    share = betaincinv(first, second, 0.025)
    return (count > 0) * scale * share / (1 - share), betainc(first, second, 1 / (1 + (count > 0) * scale))


def _dispersion(cases: FloatArray, odds: FloatArray) -> tuple[Dispersion, float]:
    """Pearson's test about the whole map's change, and the Gamma factor's variance that would make its ratio 1."""
    tested = ~np.isnan(odds)
    after, total, share = cases[1, tested], cases[:, tested].sum(axis=0), odds[tested] / (1 + odds[tested])
    unit, degrees = share * (1 - share), len(total) - 1
    squares = (after - total * share) ** 2 / (total * unit)
    dispersion = Dispersion(float(squares.sum()), degrees, float((2 + (1 - 6 * unit) / (total * unit)).sum()))

    def excess(extra: float) -> float:
        correlation = 2 * extra * unit / (1 + 2 * extra * unit)
        return float((squares / (1 + (total - 1) * correlation)).sum()) - degrees

    if degrees < 1 or excess(0) <= 0:
        return dispersion, 0.0
    return dispersion, LARGEST_VARIANCE if excess(LARGEST_VARIANCE) > 0 else brentq(excess, 0, LARGEST_VARIANCE)


def _cautions(expected: FloatArray, dispersion: Dispersion, plain_discoveries: bool) -> Iterator[Caution]:
    if (missing := (expected > 0).sum(axis=0) == 1).any():
        yield Caution(
            "There is a population in only one of the two periods for {rows}, so they are not compared, and the whole "
            "map's change leaves them out. Check whether boundaries or codes changed.",
            rows=Rows(missing),
        )
    if dispersion.excessive and plain_discoveries:
        yield Caution(
            "The changes are overdispersed: they vary between locations {ratio:,.1f} times as much as chance explains. "
            'A clear change may therefore be an ordinary swing that does not last. The field "unusual" marks the '
            "changes that go beyond such swings.",
            ratio=dispersion.ratio,
        )
