"""A scan's data as rows, from which either kind of model can be made."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import FloatArray
from ..models import Bernoulli, Model, Normal, Poisson
from .baseline import from_population
from .models import SpaceTimeBernoulli, SpaceTimeModel
from .periods import Periods
from .permutation import SpaceTimePermutation
from .poisson import SpaceTimePoisson
from .tally import Tally


@dataclass(frozen=True, eq=False)
class Tallies:
    """`model` is "poisson", "bernoulli", "permutation" or "normal". Each uses only some of the fields."""

    model: str
    cases: Tally
    periods: Periods  # a single one for a purely spatial scan
    population: Tally | None = None  # Poisson
    expected: Tally | None = None  # Poisson
    people: FloatArray | None = None  # Bernoulli: cases plus controls, for each row of `cases`
    values: FloatArray | None = None  # normal: for each row of `cases`
    weights: FloatArray | None = None  # normal
    time_adjustment: str = "none"
    overdispersion: bool | str = False
    trend: str | float | None = None  # Poisson
    spatial_adjustment: bool = False  # Poisson

    @property
    def n_strata(self) -> int:
        return len(np.unique((self.cases if self.population is None else self.population).strata))

    def in_time(self) -> SpaceTimeModel:
        if self.model == "permutation":
            return SpaceTimePermutation(
                self.cases, self.periods, time_adjustment=self.time_adjustment, overdispersion=self.overdispersion
            )
        if self.people is not None:
            return SpaceTimeBernoulli(self.cases, self.periods, self.people, time_adjustment=self.time_adjustment)
        return SpaceTimePoisson(
            self.cases,
            self.periods,
            self.population,
            expected=self.expected,
            time_adjustment=self.time_adjustment,
            overdispersion=self.overdispersion,
            trend=self.trend,
            spatial_adjustment=self.spatial_adjustment,
        )

    def in_space(self) -> Model:
        """The model of all the rows, whatever their dates."""
        cases, count = self.cases, self.cases.n_locations
        totals = np.bincount(cases.locations, cases.amounts, count)
        if self.values is not None:
            return Normal(self.values, self.weights, locations=cases.locations, sizes=totals)
        if self.people is not None:
            return Bernoulli(totals, np.bincount(cases.locations, self.people, count))
        baseline = next((each for each in (self.expected, self.population) if each is not None), cases)
        expected, people = from_population(cases, baseline, self.periods, count)
        population = people if self.expected is None else None
        return Poisson(totals, population, expected=expected.by_location(), overdispersion=bool(self.overdispersion))
