"""What a window family needs of a likelihood model.

A model has some *terms*, each with a value at every location, and judges a window by their sums over its locations:

    sample = model.simulate(generator, 100)                 # or model.observed()
    sums = [term[members].sum(axis=0) for term in sample.terms]
    llr = model.llr(model.score(sums, Criterion("high")), sample.spread)

Within a replicate the score ranks windows as the log likelihood ratio does, so only the best one need be converted.
"""

from __future__ import annotations

import copy
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, check_choice, check_optional, check_range
from ...errors import Argument, Caution, InputError
from .dispersion import Dispersion
from .nulls import Null, Permutation, Sample

SIDES = {"high": ("high",), "low": ("low",), "both": ("high", "low")}  # the kinds of cluster in each direction
DIRECTIONS = tuple(SIDES)
ROUNDING = 1e-12  # relative; sums that differ by less were only added in another order

Self = TypeVar("Self", bound="Model")


@dataclass(frozen=True)
class Criterion:
    """Which windows count as clusters. `min_cases` and `min_risk` are for high ones, `max_low_risk` for low ones."""

    direction: str = "high"
    min_cases: int = 2
    min_risk: float | None = None
    max_low_risk: float | None = None

    def __post_init__(self) -> None:
        check_choice(self.direction, "direction", DIRECTIONS)
        check_range(self.min_cases, "min_cases", 0)
        check_optional(self.min_risk, "min_risk", 1, 1e9)
        check_optional(self.max_low_risk, "max_low_risk", 0, 1)


@dataclass(frozen=True)
class Part:
    """One category or one data set within a cluster.

    Attributes
    ----------
    name : str
        The name of the category or of the data set.
    observed : float
        Its cases in the cluster. For measurements, their mean.
    expected : float
        What the cluster would have if it were like the whole map.
    relative_risk : float
        Observed over expected inside the cluster, divided by the same outside it.
    """

    name: str
    observed: float
    expected: float
    relative_risk: float

    @classmethod
    def of(cls, name: str, observed: float, expected: float, cases: float) -> Part:
        """From the counts inside, and the `cases` on the whole map."""
        outside = quotient(cases - observed, cases - expected)
        return cls(name, observed, float(expected), quotient(quotient(observed, expected), outside))


class Model(ABC):
    """Data at each location, with a likelihood for them. A new likelihood needs only a `name` and a `divergence`.

    The other methods take the first term as a response and the second as its weight, such as cases and people, and
    call a window high if it has more response for its weight than the whole map. Override them where that is not so.

    Parameters
    ----------
    terms : sequence of numpy.ndarray
        The quantities whose sums describe a window, each with one value for each location.
    null : Null, optional
        Draws the replicates. By default the locations' values are shuffled.
    size : numpy.ndarray, optional
        What the cap on a cluster's size measures. It is the same in every replicate. By default, the `rows`.
    population : numpy.ndarray, optional
        The population that clusters report; NaN where it is unknown. By default, the `size`.
    rows : numpy.ndarray, optional
        The number of observations at each location. By default, 1.
    """

    name: str
    counts = False  # whether the response is a number of cases
    means = False  # whether what is observed and expected are means, and not sums
    poolable = True  # whether it can be one of several `DataSets`, which needs an `llr` that uses no spread
    directed = True  # whether a window can be high or low, and not just different
    datasets: tuple[str, ...] = ()  # their names, if there are several
    purpose = ""  # for which they are scanned together
    min_rows = 0  # a window whose `rows` sum to less is no cluster; the window family sees to that

    def __init__(
        self,
        terms: Sequence[AnyArray],
        null: Null | None = None,
        *,
        size: FloatArray | None = None,
        population: FloatArray | None = None,
        rows: FloatArray | None = None,
    ) -> None:
        self.terms = tuple(map(np.asarray, terms))
        self.totals = tuple(map(total, self.terms))
        self.total_response, self.total_weight = self.totals[:2]
        self.null = Permutation(np.arange(len(self)), self.terms) if null is None else null
        self.rows = np.ones(len(self)) if rows is None else rows
        self.size = self.rows if size is None else size
        self.population = self.size if population is None else population

    def __len__(self) -> int:
        return len(self.response)

    @property
    def response(self) -> AnyArray:
        return self.terms[0]

    @property
    def weight(self) -> FloatArray:
        return self.terms[1]

    @property
    def total_cases(self) -> float:
        return self.total_response

    @property
    def has_risk(self) -> bool:
        """Whether it observes events, whose number and relative risk a `Criterion` can limit."""
        return self.counts

    @property
    def extra_variance(self) -> float:
        return self.null.extra_variance

    def sort_keys(self) -> list[AnyArray]:
        """Values that tell apart locations at one place, for an order that does not depend on the rows'."""
        return [*self.terms, self.size]

    def take(self: Self, order: IntArray) -> Self:
        """The same model with all its locations in another order."""
        other = copy.copy(self)
        other.terms, other.null = tuple(term[order] for term in self.terms), self.null.take(order)
        other.size = other.weight if self.size is self.weight else self.size[order]
        other.rows, other.population = self.rows[order], self.population[order]
        return other

    def without(self, inside: BoolArray) -> Model:
        """The model of the same locations with no data `inside`, for the iterative scan."""
        raise InputError(
            "This model cannot take a cluster out of the map, which {setting} needs. Turn that setting off.",
            setting=Argument("iterative"),
        )

    def observed(self) -> Sample:
        """The data, as a sample of one."""
        return Sample(tuple(term[:, None] for term in self.terms))

    def simulate(self, generator: np.random.Generator, count: int) -> Sample:
        """Replicates under the null hypothesis."""
        return self.null.draw(self.terms, generator, count)

    @abstractmethod
    def divergence(self, *sums: Any, **named: Any) -> FloatArray:
        """The score of windows with these sums, high or low. It is 0 for a window that is like the whole map."""

    def excess(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        """The response above what the null hypothesis expects."""
        return response - weight * (self.total_response / self.total_weight)

    def score(self, sums: Sequence[AnyArray], criterion: Criterion) -> FloatArray:
        """The `divergence` of the windows that meet the criterion, and 0 for the others."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(self.meets(sums, criterion), np.maximum(self.divergence(*sums), 0.0), 0.0)

    def meets(self, sums: Sequence[AnyArray], criterion: Criterion) -> BoolArray:
        """Which windows depart from the whole map in the way that the criterion asks for."""
        response, weight = sums[:2]
        excess, noise = self.excess(response, weight), ROUNDING * np.abs(response)
        wanted = np.zeros(excess.shape, dtype=bool)
        if criterion.direction != "low":
            wanted |= (excess > noise) & (response >= self.fewest(weight, criterion)) if self.counts else excess > noise
        if criterion.direction != "high":
            wanted |= (excess < -noise) & (response <= self.most(weight, criterion)) if self.counts else excess < -noise
        return wanted & ((weight > 0) & (weight < self.total_weight * (1 - ROUNDING)))

    def fewest(self, weight: AnyArray, criterion: Criterion) -> FloatArray | float:
        """The least cases of a high cluster of this weight."""
        if criterion.min_risk is None:
            return criterion.min_cases
        return np.maximum(self.cases_at(criterion.min_risk, weight) * (1 - ROUNDING), criterion.min_cases)

    def most(self, weight: AnyArray, criterion: Criterion) -> FloatArray | float:
        """The most cases of a low cluster of this weight."""
        risk = criterion.max_low_risk
        return np.inf if risk is None else self.cases_at(risk, weight) * (1 + ROUNDING)

    def cases_at(self, risk: float, weight: AnyArray) -> FloatArray:
        """The cases with which windows of this weight have that relative risk, inside against outside."""
        return self.total_response * risk * weight / np.maximum(self.total_weight + (risk - 1) * weight, 1e-300)

    def check(self, criterion: Criterion) -> None:
        """Refuses a criterion that means nothing under this model."""
        for name in ("min_risk", "max_low_risk"):
            if getattr(criterion, name) is not None and not self.has_risk:
                raise InputError(
                    "{setting} limits a relative risk, and this model has none. Clear that setting.",
                    setting=Argument(name),
                )

    def contingency(self, sums: Sequence[FloatArray]) -> dict[int, list[FloatArray]]:
        """An optional bound for a model of counts, which lets the search skip most windows.

        The score must be at most half the G statistic of a table with fixed margins. For each term that differs between
        replicates, give the expected counts of the cells that move with it, its own first. They may depend only on the
        `sums` of the other terms.
        """
        return {}

    def ceiling(self, sums: Sequence[FloatArray]) -> FloatArray | None:
        """An optional bound for the plain search: quick to compute, and below neither the score nor the LLR."""
        return None

    def llr(self, score: FloatArray, spread: FloatArray | None = None) -> FloatArray:
        """The log likelihood ratios, convex in the scores: of the data, or of replicates with this `Sample.spread`."""
        return score

    def window_values(self, response: AnyArray, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        """What windows with these sums show, and what the null hypothesis expects of them."""
        return response.astype(np.float64), weight * (self.total_response / self.total_weight)

    def location_values(self) -> tuple[FloatArray, FloatArray]:
        return self.window_values(self.response, self.weight)

    def values_beside(self, clusters: Sequence[Any]) -> tuple[FloatArray, FloatArray]:
        """The `location_values` that a result with these clusters shows."""
        return self.location_values()

    def rates(self) -> FloatArray:
        """Each location's response over its weight, in the caller's terms; NaN where it has no weight."""
        return self.response / np.where(self.weight > 0, self.weight, np.nan)

    def describe(self, inside: BoolArray, direction: str) -> dict[str, Any]:
        """The fields of a `Cluster` that depend on the model. `direction` is what the scan looked for."""
        observed, expected = self.location_values()
        rate_outside = quotient(total(observed[~inside]), total(expected[~inside]))
        population = total(self.population[inside])
        return description(population, total(observed[inside]), total(expected[inside]), rate_outside)

    def dispersion(self, groups: IntArray | None = None) -> Dispersion | None:
        """The test of the model's variance, if it has one, with a rate of its own for each of the `groups`."""
        return None

    def fit(self, groups: IntArray | None = None) -> Any:
        """The fitted distribution, if the model has one to check, with its own parameters in each of the `groups`."""
        return None

    def cautions(self, groups: IntArray) -> Sequence[Caution]:
        """Doubts about the model, given each location's significant cluster (0 for none)."""
        return ()


class Bounds(Model):
    """A model of two terms whose `divergence` is convex in them. Circles and ellipses then get the fast search.

    If the weight differs between replicates, the total response must be 0.
    """

    def response_range(self, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The least and the most response that a window of this weight can hold."""
        return np.zeros_like(weight), np.full_like(weight, self.total_response)


class EventBounds(Model):
    """A model with the Poisson divergence whose two terms, the excess of events and the expected events, are both
    shuffled. Circles and ellipses then get a fast search. Limits on the risk apply to observed over expected.
    """

    def cases_at(self, risk: float, weight: AnyArray) -> FloatArray:
        return risk * weight


class Tails(Model):
    """A model that can test a location by itself. The upper level set scan needs that for its screen and bootstrap."""

    def local_statistic(self, sample: Sample) -> AnyArray:
        """How high each location of a sample is by itself, on the scale of `cutoffs`."""
        return sample.response

    @abstractmethod
    def cutoffs(self, alpha: float, high: bool) -> FloatArray:
        """The `local_statistic` beyond which a location's own one-sided mid-p is below `alpha` < 1."""

    @abstractmethod
    def simulate_cluster(self, inside: BoolArray, generator: np.random.Generator, count: int) -> Sample:
        """Data sets from the rates fitted `inside` a cluster and outside it."""


def description(population: float, observed: float, expected: float, rate_outside: float) -> dict[str, Any]:
    """The fields of a `Cluster` of sums. `rate_outside` is observed over expected for the rest of the data."""
    return {
        "kind": "high" if observed > expected else "low",
        "population": population,
        "observed": observed,
        "expected": expected,
        "relative_risk": quotient(quotient(observed, expected), rate_outside),
    }


def total(values: AnyArray) -> float:
    """A sum that is the same in any order."""
    return math.fsum(values.tolist())


def quotient(numerator: float, denominator: float) -> float:
    """Infinite or NaN where the denominator is 0."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return float(np.float64(numerator) / denominator)
