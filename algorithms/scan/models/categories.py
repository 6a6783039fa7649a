"""Cases that each fall in one of several categories, in order or not."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from operator import itemgetter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import xlogy

from ...arrays import AnyArray, BoolArray, FloatArray, as_counts
from ...errors import Argument, InputError
from ...limits import check_categories
from .base import ROUNDING, SIDES, Criterion, Model, Part, quotient
from .nulls import AmongCategories

MAX_CASES = 999_999_999  # numpy's limit for dealing them


class Categories(Model):
    """The terms are the cases in each category and, last, in all of them."""

    def __init__(self, cases: ArrayLike, categories: Sequence[object] | None = None) -> None:
        table = np.asarray(cases)
        if table.ndim != 2 or (categories is not None and len(categories) != table.shape[1]):
            raise InputError(
                "{field} must have a row for each location and a column for each category.", field=Argument("cases")
            )
        names = range(1, table.shape[1] + 1) if categories is None else categories
        columns = [(str(name), as_counts(column, "cases")) for name, column in zip(names, table.T, strict=True)]
        counts = [column for _, column in columns if column.any()]
        self.categories = tuple(name for name, column in columns if column.any())
        check_categories(len(counts))
        if len(counts) < 2:
            raise InputError(
                "This model needs cases in two or more categories of {field}. Check the field, and any filter.",
                field=Argument("categories"),
            )
        everyone = np.array(counts, dtype=np.float64).sum(axis=0)
        if everyone.sum() > MAX_CASES:
            raise InputError(
                "{field} holds more than {most:,} cases, which is this model's limit. Check the field.",
                field=Argument("cases"),
                most=MAX_CASES,
            )
        super().__init__((*counts, everyone), AmongCategories(), size=everyone)

    @property
    def total_cases(self) -> float:
        return self.totals[-1]

    def without(self, inside: BoolArray) -> Categories:
        return type(self)(np.column_stack(self.terms[:-1]) * ~inside[:, None], self.categories)

    def contingency(self, sums: Sequence[FloatArray]) -> dict[int, list[FloatArray]]:
        share = sums[-1] / self.total_cases
        return {term: [cases * share, cases * (1 - share)] for term, cases in enumerate(self.totals[:-1])}

    def divergence(self, *sums: AnyArray) -> FloatArray:
        return self._gain(sums, self._shares(sums))

    def _shares(self, sums: Sequence[AnyArray]) -> list[FloatArray]:
        """The share of each category's cases that is inside."""
        return [within / cases for within, cases in zip(sums[:-1], self.totals, strict=False)]

    def _gain(self, sums: Sequence[AnyArray], shares: Sequence[FloatArray]) -> FloatArray:
        """The log likelihood ratio of these shares against one share for all categories; 0 if they are all alike."""
        common = sums[-1] / self.total_cases
        with np.errstate(divide="ignore", invalid="ignore"):
            gain = sum(
                xlogy(within, share / common) + xlogy(cases - within, (1 - share) / (1 - common))
                for within, cases, share in zip(sums[:-1], self.totals, shares, strict=False)
            )
        return np.where(np.ptp(shares, axis=0) > ROUNDING * common, np.maximum(gain, 0.0), 0.0)

    @abstractmethod
    def _groups(self, kind: str) -> dict[str, slice]:
        """By name, the runs of categories whose excess can make a cluster of this kind."""

    def describe(self, inside: BoolArray, direction: str) -> dict[str, Any]:
        sums = [term[inside].sum(keepdims=True) for term in self.terms]
        kind = max(SIDES[direction if self.directed else "high"], key=lambda side: self.score(sums, Criterion(side))[0])
        share = float(sums[-1][0]) / self.total_cases

        def part(name: str, group: slice) -> tuple[float, Part]:
            within, cases = float(np.sum(sums[group])), sum(self.totals[group])
            clearness = (within - cases * share) / np.sqrt(cases * (1 - cases / self.total_cases))
            return clearness, Part.of(name, within, cases * share, cases)

        leading = max((part(*group) for group in self._groups(kind).items()), key=itemgetter(0))[1]
        return {
            "kind": kind,
            "population": float(sums[-1][0]),
            "observed": leading.observed,
            "expected": leading.expected,
            "relative_risk": leading.relative_risk,
            "category": leading.name,
            "parts": tuple(part(name, slice(at, at + 1))[1] for at, name in enumerate(self.categories)),
        }

    def values_beside(self, clusters: Sequence[Any]) -> tuple[FloatArray, FloatArray]:
        """The cases in the `category` of each location's cluster; outside all, in that of the most likely one."""
        observed, expected = (values.copy() for values in self.location_values())
        for cluster, rows in [(each, slice(None)) for each in clusters[:1]] + [(c, c.members) for c in clusters[::-1]]:
            group = self._groups(cluster.kind)[cluster.category]
            observed[rows] = sum(term[rows] for term in self.terms[group])
            expected[rows] = self.size[rows] * sum(self.totals[group]) / self.total_cases
        return observed, expected


class Multinomial(Categories):
    """Cases in categories that have no order, such as strains. A cluster has an unusual mix of them.

    The scan's `direction` does not matter. A cluster's `parts` describe all categories, and its own counts are those
    of its `category`, the one most clearly in excess. Source: Jung and others (2010).

    Parameters
    ----------
    cases : array_like of int, shape (locations, categories)
        The cases in each location and category. Categories without any case are left out.
    categories : sequence, optional
        The names of the categories. By default they are numbered from 1.

    Examples
    --------
    >>> Multinomial([[5, 0, 1], [2, 0, 9]], ["A", "B", "C"]).categories
    ('A', 'C')
    """

    name = "multinomial"
    directed = False

    def score(self, sums: Sequence[AnyArray], criterion: Criterion) -> FloatArray:
        return self.divergence(*sums)

    def location_values(self) -> tuple[FloatArray, FloatArray]:
        """Each location's cases. The model takes that number as given, so it is what is expected too."""
        return self.size, self.size

    def _groups(self, kind: str) -> dict[str, slice]:
        return {name: slice(number, number + 1) for number, name in enumerate(self.categories)}


class Ordinal(Categories):
    """Cases in ordered categories, such as stages of a disease. A high cluster leans towards the later categories.

    A cluster's counts are those of its `category`: the run of highest categories (or lowest, for a low cluster) that is
    most clearly in excess. Its `parts` describe each category, and its means are of the categories' numbers, from 1.
    Source: Jung and others (2007).

    Parameters
    ----------
    cases : array_like of int, shape (locations, categories)
        The cases in each location and category, the lowest category first. Categories without any case are left out.
    categories : sequence, optional
        The names of the categories. By default they are numbered from 1.

    Examples
    --------
    >>> Ordinal([[3, 1, 0], [0, 2, 2]]).location_values()[0].tolist()
    [1.25, 2.5]
    """

    name = "ordinal"
    means = True

    def score(self, sums: Sequence[AnyArray], criterion: Criterion) -> FloatArray:
        high = self._gain(sums, _rising(sums[:-1], self.totals[:-1])) if criterion.direction != "low" else 0.0
        low = self._gain(sums, _rising(sums[-2::-1], self.totals[-2::-1])[::-1]) if criterion.direction != "high" else 0
        return np.maximum(high, low)

    def location_values(self) -> tuple[FloatArray, FloatArray]:
        ranks = self._ranks()
        return ranks / np.where(self.size > 0, self.size, np.nan), np.full(len(self), ranks.sum() / self.total_cases)

    def describe(self, inside: BoolArray, direction: str) -> dict[str, Any]:
        ranks = self._ranks()
        mean_in, mean_out = (quotient(ranks[part].sum(), self.size[part].sum()) for part in (inside, ~inside))
        return super().describe(inside, direction) | {"mean_in": mean_in, "mean_out": mean_out}

    def _groups(self, kind: str) -> dict[str, slice]:
        names, cuts = self.categories, range(1, len(self.categories))
        runs = [slice(cut, len(names)) if kind == "high" else slice(0, cut) for cut in cuts]
        return {" – ".join(dict.fromkeys((names[run][0], names[run][-1]))): run for run in runs}

    def _ranks(self) -> FloatArray:
        """The sum of the cases' category numbers at each location."""
        return np.arange(1.0, len(self.terms)) @ np.array(self.terms[:-1])


def _rising(within: Sequence[AnyArray], cases: Sequence[float]) -> list[FloatArray]:
    """The likeliest shares inside that never fall from one category to the next (isotonic regression).

    Each is the largest, over the runs' first categories, of the least pooled share of a run that holds it.
    """
    below, all_below = np.cumsum([0 * within[0], *within], axis=0), np.cumsum([0, *cases])
    fitted = [np.zeros(below.shape[1:]) for _ in cases]
    for first in range(len(cases)):
        least = np.inf
        for last in range(len(cases) - 1, first - 1, -1):
            least = np.minimum(least, (below[last + 1] - below[first]) / (all_below[last + 1] - all_below[first]))
            fitted[last] = np.maximum(fitted[last], least)
    return fitted
