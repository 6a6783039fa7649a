"""What a window family needs of a likelihood model.

Every model reduces a window to two sums over its locations, of a response and of a weight:

    sample = model.simulate(generator, 100)                 # or model.observed()
    response, weight = sample.response[members].sum(axis=0), sample.weight[members].sum(axis=0)
    score = model.score(response, weight, Criterion("high"))
    llr = model.llr(score, sample)

Within a replicate the score ranks windows as the log likelihood ratio does, so only the best one need be converted.
"""

from __future__ import annotations

import copy
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, TypeVar

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, check_choice, check_range
from ...errors import Caution
from .dispersion import Dispersion

DIRECTIONS = ("high", "low", "both")
ROUNDING = 1e-12  # relative; sums that differ by less were only added in another order

Self = TypeVar("Self", bound="Model")


@dataclass(frozen=True)
class Criterion:
    """Which windows count as clusters. `min_cases` applies to high clusters of counts."""

    direction: str = "high"
    min_cases: int = 2

    def __post_init__(self) -> None:
        check_choice(self.direction, "direction", DIRECTIONS)
        check_range(self.min_cases, "min_cases", 0)


@dataclass(frozen=True)
class Sample:
    """Data sets side by side, one a column. In each, the sums over all locations are the model's totals."""

    response: AnyArray  # (locations, replicates); counts may be narrow integers, so mind the type of their sums
    weight: FloatArray  # (locations, 1), or (locations, replicates) if permuted, which needs a total response of 0
    spread: FloatArray | None = None  # (replicates,) what `Model.llr` needs besides the score

    def __len__(self) -> int:
        return self.response.shape[1]


class Model(ABC):
    """Data at each location, with a likelihood for them."""

    name: ClassVar[str]
    counts: ClassVar[bool] = False  # whether the response is a number of cases
    min_rows: ClassVar[int] = 0  # a window whose `rows` sum to less is no cluster; the window family sees to that

    response: AnyArray
    weight: FloatArray
    size: FloatArray  # what the cap on clusters measures; the same in every replicate
    rows: FloatArray  # observations at each location
    population: FloatArray  # for reports only; NaN where unknown
    total_response: float
    total_weight: float
    extra_variance = 0.0  # of the factor by which an overdispersed replicate multiplies each expected count
    _by_location: ClassVar[tuple[str, ...]] = ("response", "weight", "size", "rows", "population")

    def __len__(self) -> int:
        return len(self.response)

    def sort_keys(self) -> list[AnyArray]:
        """Values that tell apart locations at one place, for an order that does not depend on the rows'."""
        return [self.response, self.weight, self.size]

    def take(self: Self, order: IntArray) -> Self:
        """The same model with all its locations in another order."""
        other = copy.copy(self)
        for name in self._by_location:
            setattr(other, name, getattr(self, name)[order])
        if self.size is self.weight:
            other.size = other.weight
        return other

    def observed(self) -> Sample:
        """The data, as a sample of one."""
        return Sample(self.response[:, None], self.weight[:, None])

    @abstractmethod
    def simulate(self, generator: np.random.Generator, count: int) -> Sample:
        """Replicates under the null hypothesis."""

    @abstractmethod
    def divergence(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        """The score of windows with these sums, high or low: convex in the two, and 0 where the rates are equal."""

    @abstractmethod
    def response_range(self, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The least and the most response that a window of this weight can hold."""

    def excess(self, response: AnyArray, weight: AnyArray) -> FloatArray:
        """The response above what the null hypothesis expects."""
        return response - weight * (self.total_response / self.total_weight)

    def score(self, response: AnyArray, weight: AnyArray, criterion: Criterion) -> FloatArray:
        """The `divergence` of the windows that meet the criterion, and 0 for the others."""
        excess, noise = self.excess(response, weight), ROUNDING * np.abs(response)
        wanted = np.zeros(excess.shape, dtype=bool)
        if criterion.direction != "low":
            wanted |= (excess > noise) & (response >= criterion.min_cases) if self.counts else excess > noise
        if criterion.direction != "high":
            wanted |= excess < -noise
        wanted &= (weight > 0) & (weight < self.total_weight * (1 - ROUNDING))
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.where(wanted, np.maximum(self.divergence(response, weight), 0.0), 0.0)

    def llr(self, score: FloatArray, sample: Sample) -> FloatArray:
        """The log likelihood ratios of scores, whose last axis runs over the sample's replicates."""
        return score

    def window_values(self, response: AnyArray, weight: FloatArray) -> tuple[FloatArray, FloatArray]:
        """What windows with these sums show, and what the null hypothesis expects of them."""
        return response.astype(np.float64), weight * (self.total_response / self.total_weight)

    def location_values(self) -> tuple[FloatArray, FloatArray]:
        return self.window_values(self.response, self.weight)

    def rates(self) -> FloatArray:
        """Each location's response over its weight, in the caller's terms; NaN where it has no weight."""
        return self.response / np.where(self.weight > 0, self.weight, np.nan)

    def local_statistic(self, sample: Sample) -> AnyArray:
        """How high each location of a sample is by itself, on the scale of `cutoffs`."""
        return sample.response

    @abstractmethod
    def cutoffs(self, alpha: float, high: bool) -> FloatArray:
        """The `local_statistic` beyond which a location's own one-sided mid-p is below `alpha` < 1."""

    @abstractmethod
    def simulate_cluster(self, inside: BoolArray, generator: np.random.Generator, count: int) -> Sample:
        """Data sets from the rates fitted `inside` a cluster and outside it."""

    def describe(self, inside: BoolArray) -> dict[str, float]:
        """The fields of a `Cluster` that depend on the model."""
        observed, expected = self.location_values()
        within, expected_within = total(observed[inside]), total(expected[inside])
        rate_outside = quotient(total(observed[~inside]), total(expected[~inside]))
        return {
            "population": total(self.population[inside]),
            "observed": within,
            "expected": expected_within,
            "relative_risk": quotient(quotient(within, expected_within), rate_outside),
        }

    def dispersion(self, groups: IntArray | None = None) -> Dispersion | None:
        """The test of the model's variance, if it has one, with a rate of its own for each of the `groups`."""
        return None

    def cautions(self, groups: IntArray) -> Sequence[Caution]:
        """Doubts about the model, given each location's significant cluster (0 for none)."""
        return ()


def total(values: AnyArray) -> float:
    """A sum that is the same in any order."""
    return math.fsum(values.tolist())


def quotient(numerator: float, denominator: float) -> float:
    """Infinite or NaN where the denominator is 0."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return float(np.float64(numerator) / denominator)
