"""Null hypotheses: how the replicates of a model's terms are drawn. They know nothing of the likelihood."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from .draws import hypergeometric, multinomial

SHUFFLED_CELLS = 1 << 15  # rows x replicates at a time: few enough for the cache


@dataclass(frozen=True)
class Sample:
    """Data sets side by side, one a column. In each, the sums over all locations are the model's totals.

    A term is (locations, replicates), or (locations, 1) if it is the same in all. Counts may be narrow integers, so
    mind the type of their sums. `spread` is what `Model.llr` needs of each replicate besides the score.
    """

    terms: tuple[AnyArray, ...]
    spread: FloatArray | None = None

    def __len__(self) -> int:
        return max(term.shape[1] for term in self.terms)

    @property
    def response(self) -> AnyArray:
        return self.terms[0]

    @property
    def weight(self) -> FloatArray:
        return self.terms[1]


class Null(ABC):
    """A way to draw data sets without a cluster."""

    extra_variance = 0.0  # of the factor by which an overdispersed replicate multiplies each expected count

    @abstractmethod
    def draw(self, terms: Sequence[AnyArray], generator: np.random.Generator, count: int) -> Sample:
        """`count` replicates of the `terms`."""

    def take(self, order: IntArray) -> Null:
        """The same null for the locations in another order."""
        return self


@dataclass(frozen=True)
class InProportion(Null):
    """The cases (first term) are dealt in proportion to the expected counts (second), perhaps overdispersed."""

    extra_variance: float = 0.0

    def draw(self, terms: Sequence[AnyArray], generator: np.random.Generator, count: int) -> Sample:
        cases, expected = terms
        drawn = multinomial(generator, expected, int(cases.sum()), count, self.extra_variance)
        return Sample((drawn, expected[:, None]))


class AmongPeople(Null):
    """The cases (first term) are dealt among the people (second) without replacement."""

    def draw(self, terms: Sequence[AnyArray], generator: np.random.Generator, count: int) -> Sample:
        cases, people = terms
        return Sample((hypergeometric(generator, people.astype(np.int64), int(cases.sum()), count), people[:, None]))


class AmongCategories(Null):
    """The categories (all terms but the last) are shuffled among the cases. Each location keeps its total."""

    def draw(self, terms: Sequence[AnyArray], generator: np.random.Generator, count: int) -> Sample:
        *categories, everyone = terms
        drawn = np.empty((len(categories), count, len(everyone)), dtype=np.int32)
        for replicate in range(count):
            left = everyone.astype(np.int64)
            for category, cases in enumerate(categories[:-1]):
                drawn[category, replicate] = generator.multivariate_hypergeometric(left, int(cases.sum()))
                left -= drawn[category, replicate]
            drawn[-1, replicate] = left
        return Sample((*drawn.transpose(0, 2, 1), everyone[:, None]))


class Stratified(Null):
    """Each stratum or data set is drawn by its own null. `terms` says which terms are whose."""

    def __init__(self, nulls: Sequence[Null], terms: Sequence[slice]) -> None:
        self.nulls, self.terms = nulls, terms
        self.extra_variance = max(null.extra_variance for null in nulls)

    def draw(self, terms: Sequence[AnyArray], generator: np.random.Generator, count: int) -> Sample:
        samples = (null.draw(terms[own], generator, count) for null, own in zip(self.nulls, self.terms, strict=True))
        return Sample(tuple(term for sample in samples for term in sample.terms))

    def take(self, order: IntArray) -> Stratified:
        return Stratified([null.take(order) for null in self.nulls], self.terms)


class Permutation(Null):
    """Rows are shuffled among the `places` of all rows. `columns` has each row's share of each term."""

    def __init__(self, places: IntArray, columns: Sequence[AnyArray]) -> None:
        order = np.lexsort((*columns[::-1], places))
        self.places, self.columns = places[order], [column[order] for column in columns]

    def sums(self, locations: int) -> list[FloatArray]:
        """The terms of the data themselves."""
        return [np.bincount(self.places, column, locations).astype(np.float64) for column in self.columns]

    def take(self, order: IntArray) -> Permutation:
        return Permutation(np.argsort(order)[self.places], self.columns)

    def draw(self, terms: Sequence[AnyArray], generator: np.random.Generator, count: int) -> Sample:
        rows, firsts = np.arange(len(self.places)), np.flatnonzero(np.diff(self.places, prepend=-1))
        drawn = {
            term: np.zeros((count, len(terms[term])), column.dtype)
            for term, column in enumerate(self.columns)
            if np.ptp(column)
        }
        size = max(1, SHUFFLED_CELLS // len(rows))
        for start in range(0, count, size):
            shuffled = np.tile(rows, (min(size, count - start), 1))
            generator.permuted(shuffled, axis=1, out=shuffled)
            for term, sums in drawn.items():
                by_row = self.columns[term].take(shuffled, mode="clip")
                by_place = by_row if len(firsts) == len(rows) else np.add.reduceat(by_row, firsts, axis=1)
                sums[start : start + size, self.places[firsts]] = by_place
        return Sample(tuple(drawn[term].T.copy() if term in drawn else own[:, None] for term, own in enumerate(terms)))
