"""Several data sets on one map, scanned together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import astuple
from functools import reduce
from typing import Any

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray, check_choice
from ...errors import Argument, Caution, InputError, listing
from ...limits import check_data_sets
from .base import ROUNDING, SIDES, Criterion, Model, Part, description, quotient, total
from .dispersion import Dispersion
from .nulls import Stratified

PURPOSES = ("any", "adjust")


class DataSets(Model):
    """Several data sets at the same locations, such as diseases or age groups. Each is simulated by itself.

    A cluster's `parts` describe every data set. Its own counts are the sums over those that make it a cluster, which
    `leading` names. Source: Kulldorff and others (2007).

    Parameters
    ----------
    models : mapping of str to Model
        The data sets by name, all under the same model. The Gamma model is not possible.
    purpose : {"any", "adjust"}, default "any"
        "any" looks for a cluster in one or more of them: it adds the log likelihood ratios of the data sets that are
        high in a window. "adjust" looks for one that they share: it also subtracts those of the ones that are low.

    Examples
    --------
    >>> from hotspotstats.algorithms.scan import Poisson, circular_scan
    >>> both = DataSets({"flu": Poisson([30, 9, 11, 10], [1] * 4), "measles": Poisson([1, 2, 2, 2], [1] * 4)})
    >>> circular_scan([(0, 0), (1, 0), (3, 0), (6, 0)], both).clusters[0].leading
    ('flu',)
    """

    def __init__(self, models: Mapping[str, Model], purpose: str = "any") -> None:
        check_choice(purpose, "purpose", PURPOSES)
        self.datasets, self.models, self.purpose = tuple(map(str, models)), tuple(models.values()), purpose
        _check(self.models)
        first, ends = self.models[0], np.cumsum([len(model.terms) for model in self.models]).tolist()
        self.name, self.counts, self.means, self.directed = first.name, first.counts, first.means, first.directed
        self.min_rows = first.min_rows
        self._slices = [slice(start, stop) for start, stop in zip([0, *ends], ends, strict=False)]
        super().__init__(
            [term for model in self.models for term in model.terms],
            Stratified([model.null for model in self.models], self._slices),
            size=np.sum([model.size for model in self.models], axis=0),
            population=_population(self.models),
            rows=np.sum([model.rows for model in self.models], axis=0),
        )

    @property
    def has_risk(self) -> bool:
        return self.models[0].has_risk

    @property
    def total_cases(self) -> float:
        return sum(model.total_cases for model in self.models)

    def take(self, order: IntArray) -> DataSets:
        named = zip(self.datasets, self.models, strict=True)
        return DataSets({name: model.take(order) for name, model in named}, self.purpose)

    def without(self, inside: BoolArray) -> DataSets:
        left = {}
        for name, model in zip(self.datasets, self.models, strict=True):
            with suppress(InputError):  # a data set whose cases were all inside has nothing more to say
                left[name] = model.without(inside)
        return DataSets(left, self.purpose)

    def contingency(self, sums: Sequence[FloatArray]) -> dict[int, list[FloatArray]]:
        return {
            own.start + term: cells
            for model, own in zip(self.models, self._slices, strict=True)
            for term, cells in model.contingency(sums[own]).items()
        }

    def ceiling(self, sums: Sequence[FloatArray]) -> FloatArray | None:
        each = [model.ceiling(sums[own]) for model, own in zip(self.models, self._slices, strict=True)]
        return None if each[0] is None else reduce(np.add, each)  # type: ignore[arg-type]

    def divergence(self, *sums: AnyArray) -> FloatArray:
        return self.score(sums, Criterion("both", 0))

    def score(self, sums: Sequence[AnyArray], criterion: Criterion) -> FloatArray:
        if not self.directed:
            return self._llrs(sums, "both").sum(axis=0)
        needed = SIDES["both" if self.purpose == "adjust" else criterion.direction]
        llrs = {side: self._llrs(sums, side) for side in needed}
        scores = []
        for side in SIDES[criterion.direction]:
            score = llrs[side].sum(axis=0)
            if self.purpose == "adjust":
                score = np.maximum(score - llrs["low" if side == "high" else "high"].sum(axis=0), 0)
            scores.append(score * self._within_limits(sums, self._counted(llrs[side]), side, criterion))
        return np.max(scores, axis=0)

    def _llrs(self, sums: Sequence[AnyArray], side: str) -> FloatArray:
        """By data set."""
        by_set = zip(self.models, self._slices, strict=True)
        return np.array([model.llr(model.score(sums[own], Criterion(side, 0))) for model, own in by_set])

    def _counted(self, llrs: FloatArray) -> BoolArray:
        """The data sets whose cases are a window's own."""
        return (llrs > 0) | (self.purpose == "adjust")

    def _within_limits(self, sums: Sequence[AnyArray], counted: BoolArray, side: str, criterion: Criterion) -> Any:
        """The criterion's limits apply to the counted data sets together."""
        limit = criterion.min_risk if side == "high" else criterion.max_low_risk
        if not self.has_risk or (side == "low" and limit is None):
            return True
        observed = expected = cases = np.zeros(())
        for model, own, counts in zip(self.models, self._slices, counted, strict=True):
            within, usual = model.window_values(*sums[own])
            observed, expected = observed + within * counts, expected + usual * counts
            cases = cases + model.total_cases * counts
        if limit is None:
            return observed >= criterion.min_cases
        with np.errstate(divide="ignore", invalid="ignore"):
            risk = observed / expected * ((cases - expected) / (cases - observed) if self.counts else 1)
        if side == "low":
            return risk <= limit * (1 + ROUNDING)
        return (risk >= limit * (1 - ROUNDING)) & (observed >= criterion.min_cases)

    def location_values(self) -> tuple[FloatArray, FloatArray]:
        """The sums over the data sets or, of means, their mean."""
        values = np.nan_to_num([model.location_values() for model in self.models])
        if self.means:
            rows = np.array([model.size * np.isfinite(model.location_values()[0]) for model in self.models])
            values *= (rows / np.where(rows.any(axis=0), rows.sum(axis=0), np.nan))[:, None]
        observed, expected = values.sum(axis=0)
        return observed, expected

    def describe(self, inside: BoolArray, direction: str) -> dict[str, Any]:
        sums = [np.array([total(term[inside])]) for term in self.terms]
        each = [model.describe(inside, direction) for model in self.models]
        sides = SIDES[direction if self.directed else "both"]
        kind = max(sides, key=lambda side: self.score(sums, Criterion(side, 0))[0])
        llrs = self._llrs(sums, kind)[:, 0]
        if not self.has_risk:  # means and categories of different data sets do not add up
            strongest = int(llrs.argmax())
            leading = (self.datasets[strongest],)
            return each[strongest] | {"kind": kind, "parts": _parts(self, each), "leading": leading}
        counted = np.flatnonzero(self._counted(llrs)).tolist()
        cases = sum(self.models[index].total_cases for index in counted)
        population = total(_population([self.models[index] for index in counted])[inside])
        return pooled_description(self, each, counted, kind, population, cases)

    def dispersion(self, groups: IntArray | None = None) -> Dispersion | None:
        tests = [astuple(test) for model in self.models if (test := model.dispersion(groups))]
        return Dispersion(*map(sum, zip(*tests, strict=True))) if tests else None

    def cautions(self, groups: IntArray) -> Sequence[Caution]:
        alike: dict[str, dict[str, Caution]] = {}
        for name, model in zip(self.datasets, self.models, strict=True):
            for caution in model.cautions(groups):
                alike.setdefault(caution.template, {})[name] = caution
        return [_in_data_sets(cautions) for cautions in alike.values()]


def pooled_description(
    model: DataSets, each: Sequence[dict[str, Any]], counted: list[int], kind: str, population: float, cases: float
) -> dict[str, Any]:
    """One description from that in `each` data set. The `counted` ones have these `cases` on the whole map."""
    observed, expected = (sum(each[index][name] for index in counted) for name in ("observed", "expected"))
    leading = tuple(model.datasets[index] for index in counted) if model.purpose == "any" else ()
    together = description(population, observed, expected, quotient(cases - observed, cases - expected))
    return together | {"kind": kind, "parts": _parts(model, each), "leading": leading}


def _parts(model: DataSets, each: Sequence[dict[str, Any]]) -> tuple[Part, ...]:
    named = zip(model.datasets, each, strict=True)
    return tuple(Part(name, own["observed"], own["expected"], own["relative_risk"]) for name, own in named)


def _in_data_sets(cautions: Mapping[str, Caution]) -> Caution:
    (name, caution), others = next(iter(cautions.items())), listing([f'"{name}"' for name in cautions][1:])
    if others:
        return Caution(
            'In the data set "{name}", and likewise in {others}: {caution}', name=name, others=others, caution=caution
        )
    return Caution('In the data set "{name}": {caution}', name=name, caution=caution)


def _population(models: Sequence[Model]) -> FloatArray:
    """Data sets of counts with one population are diseases of the same people, who are counted once."""
    people = [model.population for model in models]
    same = models[0].counts and all(np.array_equal(each, people[0]) for each in people)
    return people[0] if same else np.sum(people, axis=0)


def _check(models: Sequence[Model]) -> None:
    check_data_sets(len(models))
    if len({(type(model), len(model)) for model in models}) != 1:
        raise InputError("Give one or more data sets, all with the same model and the same locations.")
    if not models[0].poolable:
        raise InputError(
            "This model cannot be scanned in several data sets at once. Scan each value of {field} by itself.",
            field=Argument("models"),
        )
