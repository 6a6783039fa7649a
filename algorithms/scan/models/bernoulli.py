"""Cases among a known number of people."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import AnyArray, FloatArray, IntArray, as_counts
from ...errors import Argument, InputError, Rows
from .base import Model, Sample
from .draws import hypergeometric
from .poisson import as_cases, log_ratio_term


class Bernoulli(Model):
    """`cases` among a `population` of cases and controls; for single people, 0 or 1 among 1. Source: Kulldorff (1997).

    >>> Bernoulli([1, 0, 1, 0], [1, 1, 1, 1]).total_response
    2.0
    """

    name = "bernoulli"
    counts = True

    def __init__(self, cases: ArrayLike, population: ArrayLike) -> None:
        self.response = as_cases(cases)
        people = as_counts(population, "population", len(self.response))
        names = {"cases": Argument("cases"), "population": Argument("population")}
        if (impossible := self.response > people).any():
            raise InputError(
                "{cases} is larger than {population} for {rows}. The Bernoulli model's population is cases plus "
                "controls: correct the values or, if one person can be several cases, use the Poisson model.",
                rows=Rows(impossible),
                **names,
            )
        if (self.response == people).all():
            raise InputError(
                "Everyone is a case: {cases} equals {population} everywhere. The Bernoulli model needs controls too.",
                **names,
            )
        self.weight = self.size = self.population = people.astype(np.float64)
        self.rows = np.ones(len(people))
        self.total_response, self.total_weight = float(self.response.sum()), float(people.sum())

    @property
    def cases(self) -> IntArray:
        return self.response

    def simulate(self, generator: np.random.Generator, count: int) -> Sample:
        cases = hypergeometric(generator, self.weight.astype(np.int64), int(self.total_response), count)
        return Sample(cases, self.weight[:, None])

    def divergence(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        cases, controls = self.total_response, self.total_weight - self.total_response
        share, rest = weight / self.total_weight, (self.total_weight - weight) / self.total_weight
        return (
            log_ratio_term(response, cases * share)
            + log_ratio_term(cases - response, cases * rest)
            + log_ratio_term(weight - response, controls * share)
            + log_ratio_term(controls - (weight - response), controls * rest)
        )
