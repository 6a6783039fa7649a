"""Cases among a known number of people."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import betainc, gammaln, xlog1py, xlogy

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, as_counts
from ...errors import Argument, Caution, InputError, Rows
from .base import Bounds, Tails
from .dispersion import pearson
from .draws import hypergeometric
from .nulls import AmongPeople, Sample
from .poisson import as_cases, log_ratio_term
from .tails import count_cutoffs


class Bernoulli(Bounds, Tails):
    """Cases among a known number of people, each of whom is a case or a control (Kulldorff, 1997).

    Parameters
    ----------
    cases : array_like of int
        The number of cases at each location. For single people, 0 or 1.
    population : array_like of int
        Cases plus controls at each location. For single people, 1.

    Examples
    --------
    >>> Bernoulli([1, 0, 1, 0], [1, 1, 1, 1]).total_response
    2.0
    """

    name = "bernoulli"
    counts = True

    def __init__(self, cases: ArrayLike, population: ArrayLike) -> None:
        counts = as_cases(cases)
        people = as_counts(population, "population", len(counts))
        names = {"cases": Argument("cases"), "population": Argument("population")}
        if (impossible := counts > people).any():
            raise InputError(
                "{cases} is larger than {population} for {rows}. The Bernoulli model's population is cases plus "
                "controls: correct the values or, if one person can be several cases, use the Poisson model.",
                rows=Rows(impossible),
                **names,
            )
        if (counts == people).all():
            raise InputError(
                "Everyone is a case: {cases} equals {population} everywhere. The Bernoulli model needs controls too.",
                **names,
            )
        weight = people.astype(np.float64)
        super().__init__((counts, weight), AmongPeople(), size=weight)

    @property
    def cases(self) -> IntArray:
        return self.response

    def without(self, inside: BoolArray) -> Bernoulli:
        return Bernoulli(self.cases * ~inside, self.weight * ~inside)

    def contingency(self, sums: Sequence[FloatArray]) -> dict[int, list[FloatArray]]:
        risk, sides = self.total_response / self.total_weight, (sums[1], self.total_weight - sums[1])
        return {0: [people * share for people in sides for share in (risk, 1 - risk)]}

    def simulate_cluster(self, inside: BoolArray, generator: np.random.Generator, count: int) -> Sample:
        people, cases = self.weight.astype(np.int64), np.zeros((len(self), count), dtype=np.int64)
        for replicate, within in enumerate(self._cases_inside(inside, generator, count).tolist()):
            for part, share in ((inside, within), (~inside, int(self.total_response) - within)):
                cases[part, replicate] = hypergeometric(generator, people[part], share, 1)[:, 0]
        return Sample((cases, self.weight[:, None]))

    def _cases_inside(self, inside: BoolArray, generator: np.random.Generator, count: int) -> IntArray:
        """Draws of the first of two binomial counts at their fitted rates, given their total."""
        sides = [(int(self.cases[part].sum()), int(self.weight[part].sum())) for part in (inside, ~inside)]
        (cases_in, people_in), (cases_out, people_out) = sides
        reach = int(10 * np.sqrt(min(cases_in, cases_out))) + 10  # ten standard deviations or more
        fewest, most = -min(reach, cases_in, people_out - cases_out), min(reach, cases_out, people_in - cases_in)
        moved = np.arange(fewest, most + 1, dtype=np.int64)
        logs = np.zeros(len(moved))
        for (cases, people), drawn in zip(sides, (cases_in + moved, cases_out - moved), strict=True):
            logs += xlogy(drawn, cases / people) + xlog1py(people - drawn, -cases / people)
            logs -= gammaln(drawn + 1) + gammaln(people - drawn + 1)
        chances = np.exp(logs - logs.max())
        return cases_in + generator.choice(moved, count, p=chances / chances.sum())

    def cutoffs(self, alpha: float, high: bool) -> FloatArray:
        people, risk = self.weight, self.total_response / self.total_weight

        def exceeds(count: FloatArray) -> FloatArray:
            return np.where(count < people, betainc(count + 1, np.maximum(people - count, 1), risk), 0.0)

        return count_cutoffs(exceeds, people * risk, people * risk * (1 - risk), alpha, high)

    def response_range(self, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        controls = self.total_weight - self.total_response
        return np.maximum(weight - controls, 0), np.minimum(weight, self.total_response)

    def cautions(self, groups: IntArray) -> Sequence[Caution]:
        residual = pearson(self.cases, self.weight, groups, binomial=True)
        if not residual.excessive:
            return ()
        return [
            Caution(
                "Rates differ all over the map, not only in clusters. Even apart from any clusters, the counts vary "
                "{ratio:,.1f} times as much as chance allows: they are overdispersed, and nearly any such map has a "
                "significant cluster. The Poisson model can test whether a group stands out beyond these differences, "
                'and "Map rates" compares the places one by one.',
                ratio=residual.ratio,
            )
        ]

    def divergence(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        cases, controls = self.total_response, self.total_weight - self.total_response
        share, rest = weight / self.total_weight, (self.total_weight - weight) / self.total_weight
        excess = response - cases * share
        return (
            log_ratio_term(response, cases * share, excess)
            + log_ratio_term(cases - response, cases * rest, -excess)
            + log_ratio_term(weight - response, controls * share, -excess)
            + log_ratio_term(controls - (weight - response), controls * rest, excess)
        )
