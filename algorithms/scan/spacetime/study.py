"""A scan's data as rows, from which either kind of model can be made."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, TypeVar

import numpy as np

from ...arrays import FloatArray
from ...errors import InputError
from ..models import Bernoulli, DataSets, Exponential, Model, Multinomial, Normal, Ordinal, Poisson
from .baseline import from_population
from .datasets import SpaceTimeDataSets
from .models import SpaceTimeBernoulli, SpaceTimeModel
from .periods import Periods
from .permutation import SpaceTimePermutation
from .poisson import SpaceTimePoisson
from .tally import Tally, table

Built = TypeVar("Built")


@dataclass(frozen=True, eq=False)
class Tallies:
    """`model` is the name of a likelihood model. Each uses only some of the fields."""

    model: str
    cases: Tally
    periods: Periods  # a single one for a purely spatial scan
    population: Tally | None = None  # Poisson
    expected: Tally | None = None  # Poisson
    people: FloatArray | None = None  # Bernoulli: cases plus controls, for each row of `cases`
    values: FloatArray | None = None  # for each row: a measurement, a time, or a position in `categories`
    weights: FloatArray | None = None  # normal
    time_adjustment: str = "none"
    overdispersion: bool | str = False
    trend: str | float | None = None  # Poisson
    spatial_adjustment: bool = False  # Poisson
    censored: FloatArray | None = None  # exponential
    categories: Sequence[str] = ()  # ordinal and multinomial
    data_sets: Mapping[str, Tallies] = field(default_factory=dict)  # if there are several; the rest is then the first's
    purpose: str = "any"

    @classmethod
    def together(cls, data_sets: Mapping[str, Tallies], purpose: str) -> Tallies:
        first = next(iter(data_sets.values()))
        return replace(first, data_sets=data_sets, purpose=purpose) if len(data_sets) > 1 else first

    @property
    def parts(self) -> list[Tallies]:
        """Its data sets."""
        return list(self.data_sets.values()) or [self]

    @property
    def n_strata(self) -> int:
        return len(np.unique((self.cases if self.population is None else self.population).strata))

    def in_time(self) -> SpaceTimeModel:
        return self._built(IN_TIME, SpaceTimeDataSets)

    def in_space(self) -> Model:
        """The model of all the rows, whatever their dates."""
        return self._built(IN_SPACE, DataSets)

    def _built(self, builders: Mapping[str, Callable[[Tallies], Built]], joined: Callable[..., Built]) -> Built:
        if self.model not in builders:
            raise InputError('The model "{model}" cannot be used in this kind of scan.', model=self.model)
        if not self.data_sets:
            return builders[self.model](self)
        models = {}
        for name, part in self.data_sets.items():
            try:
                models[name] = builders[self.model](part)
            except InputError as error:
                raise InputError('In the data set "{name}": {caution}', name=name, caution=error) from None
        return joined(models, self.purpose)

    def by_location(self, amounts: FloatArray | None = None) -> FloatArray:
        """The sums of some amounts of the rows; by default, of the cases."""
        cases = self.cases
        sums = np.bincount(cases.locations, cases.amounts if amounts is None else amounts, cases.n_locations)
        return sums.astype(np.float64)


def _poisson(data: Tallies) -> Model:
    baseline = next((each for each in (data.expected, data.population) if each is not None), data.cases)
    expected, people = from_population(data.cases, baseline, data.periods, data.cases.n_locations)
    population, lasting = people if data.expected is None else None, bool(data.overdispersion)
    return Poisson(data.by_location(), population, expected=expected.by_location(), overdispersion=lasting)


def _in_categories(kind: Callable[..., Model], data: Tallies) -> Model:
    cases, column = data.cases, np.asarray(data.values).astype(np.int64)
    counts = table(cases.locations, column, cases.amounts, (cases.n_locations, len(data.categories)))
    return kind(counts.toarray(), data.categories)


def _named(data: Tallies, *names: str) -> dict[str, Any]:
    return {name: getattr(data, name) for name in ("cases", "periods", "time_adjustment", *names)}


IN_SPACE: dict[str, Callable[[Any], Model]] = {
    "poisson": _poisson,
    "bernoulli": lambda data: Bernoulli(data.by_location(), data.by_location(data.people)),
    "normal": lambda data: Normal(data.values, data.weights, locations=data.cases.locations, sizes=data.by_location()),
    "ordinal": partial(_in_categories, Ordinal),
    "multinomial": partial(_in_categories, Multinomial),
    "exponential": lambda data: Exponential(
        data.values, data.censored, locations=data.cases.locations, n_locations=data.cases.n_locations
    ),
}
IN_TIME: dict[str, Callable[[Any], SpaceTimeModel]] = {
    "poisson": lambda data: SpaceTimePoisson(
        **_named(data, "population", "expected", "overdispersion", "trend", "spatial_adjustment")
    ),
    "bernoulli": lambda data: SpaceTimeBernoulli(**_named(data), population=data.people),
    "permutation": lambda data: SpaceTimePermutation(**_named(data, "overdispersion")),
}
