"""Counts of cases, in proportion to a population or to expected counts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import betainc, pdtrc

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, as_amounts, as_counts, check_at_risk
from ...errors import Argument, Caution, InputError
from .base import Bounds, Tails, total
from .dispersion import Dispersion, extra_variance, fitted_by_group, pearson
from .nulls import InProportion, Sample
from .tails import count_cutoffs


class Poisson(Bounds, Tails):
    """Counts of cases in proportion to a population or to expected counts (Kulldorff, 1997).

    Parameters
    ----------
    cases : array_like of int
        The number of cases at each location.
    population : array_like, optional
        The people at risk at each location. If `expected` is given too, the population only gives rates.
    expected : array_like, optional
        The expected cases at each location, as from `standardise`. They are rescaled to the total of the cases.
    overdispersion : bool, default False
        Whether the simulated counts vary between locations as much as the data do.

    Examples
    --------
    >>> Poisson([1, 2, 9], population=[100, 100, 200]).expected.tolist()
    [3.0, 3.0, 6.0]
    """

    name = "poisson"
    counts = True

    def __init__(
        self,
        cases: ArrayLike,
        population: ArrayLike | None = None,
        *,
        expected: ArrayLike | None = None,
        overdispersion: bool = False,
    ) -> None:
        counts = as_cases(cases)
        if population is None and expected is None:
            raise InputError(
                "The Poisson model needs {population} or {expected}. Give one of them.",
                population=Argument("population"),
                expected=Argument("expected"),
            )
        unknown = np.full(len(counts), np.nan)
        people = unknown if population is None else as_amounts(population, "population", len(counts))
        baseline = people if expected is None else as_amounts(expected, "expected", len(counts))
        check_at_risk(counts, baseline, "population" if expected is None else "expected")
        self._overall_rate, self.overdispersion = float(counts.sum()) / total(baseline), overdispersion
        weight = baseline * self._overall_rate
        super().__init__((counts, weight), self._null(counts, weight), size=weight, population=people)
        self.total_weight = self.total_response  # exactly, however the expected counts were rounded

    def _null(self, cases: IntArray, expected: FloatArray) -> InProportion:
        # The test's variance is that about one rate for the whole map. Fitting the most likely cluster first would
        # remove just the variation that it must allow for, and multiply false alarms (docs/accuracy/scan.md).
        return InProportion(extra_variance(cases, expected) if self.overdispersion else 0.0)

    @property
    def cases(self) -> IntArray:
        return self.response

    @property
    def expected(self) -> FloatArray:
        return self.weight

    def simulate_cluster(self, inside: BoolArray, generator: np.random.Generator, count: int) -> Sample:
        fitted = Poisson(self.cases, expected=fitted_by_group(self.cases, self.expected, inside.astype(np.int64)))
        drawn = self._null(*fitted.terms).draw(fitted.terms, generator, count)
        return Sample((drawn.response, self.weight[:, None]))

    def without(self, inside: BoolArray) -> Poisson:
        people = None if np.isnan(self.population).any() else self.population * ~inside
        expected = self.expected * ~inside
        return Poisson(self.cases * ~inside, people, expected=expected, overdispersion=self.overdispersion)

    def contingency(self, sums: Sequence[FloatArray]) -> dict[int, list[FloatArray]]:
        return {0: [sums[1], self.total_response - sums[1]]}

    def rates(self) -> FloatArray:
        """Cases over the population or, if expected counts were given, over those."""
        return super().rates() * self._overall_rate

    def cutoffs(self, alpha: float, high: bool) -> FloatArray:
        mean, extra = self.expected, self.extra_variance

        def exceeds(count: FloatArray) -> FloatArray:
            if extra > 0:  # negative binomial, as the replicates are
                return betainc(count + 1, 1 / extra, extra * mean / (1 + extra * mean))
            return pdtrc(count, mean)

        return count_cutoffs(exceeds, mean, mean + extra * mean**2, alpha, high)

    def divergence(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        cases = self.total_response
        excess = response - weight
        return log_ratio_term(response, weight, excess) + log_ratio_term(cases - response, cases - weight, -excess)

    def dispersion(self, groups: IntArray | None = None) -> Dispersion:
        return pearson(self.cases, self.expected, np.zeros(len(self), dtype=np.int64) if groups is None else groups)

    def cautions(self, groups: IntArray) -> Sequence[Caution]:
        residual = self.dispersion(groups)
        if self.overdispersion or not residual.excessive:
            return ()
        return [
            Caution(
                "Rates differ all over the map, not only in clusters. Even apart from any clusters, the counts vary "
                "{ratio:,.1f} times as much as chance allows: they are overdispersed, and nearly any such map has a "
                "significant cluster. To test whether a group stands out beyond these differences, allow for them with "
                '{setting}. The map then still shows which places are high. "Map rates" compares them one by one.',
                ratio=residual.ratio,
                setting=Argument("overdispersion"),
            )
        ]


def log_ratio_term(observed: AnyArray, expected: AnyArray, excess: FloatArray) -> FloatArray:
    """observed x ln(observed / expected), and 0 where nothing is observed.

    The terms of an LLR nearly cancel. Given one `excess`, observed - expected, they do so precisely for any counts.
    """
    return observed * np.log1p(np.fmax(excess / expected, np.finfo(float).eps - 1))


def as_cases(cases: ArrayLike) -> IntArray:
    counts = as_counts(cases, "cases")
    if not counts.any():
        raise InputError(
            "{field} holds no cases, so there is nothing to scan. Check the field, and any filter or selection.",
            field=Argument("cases"),
        )
    return counts
