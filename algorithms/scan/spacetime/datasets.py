"""Several data sets on one map and in one study period, scanned together."""

from __future__ import annotations

import copy
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import FloatArray, IntArray
from ...errors import Caution, InputError
from ..models import Criterion, DataSets, Model
from ..models.base import total
from ..models.datasets import pooled_description
from .baseline import BaselineWeights
from .draws import Draw
from .models import SpaceTimeModel, Summed


class SpaceTimeDataSets(SpaceTimeModel):
    """Several data sets in space and time, such as diseases or sources of reports. Each is simulated by itself.

    A cluster's `parts` describe every data set. Its own counts are the sums over those that make it a cluster, which
    `leading` names. Its series, and the values of each location, are the sums over all.

    Parameters
    ----------
    models : mapping of str to SpaceTimePoisson, SpaceTimeBernoulli or SpaceTimePermutation
        The data sets by name. All have the same model, locations, periods and `time_adjustment`.
    purpose : {"any", "adjust"}, default "any"
        "any" looks for a cluster in one or more of them: it adds the log likelihood ratios of the data sets that are
        high in a window. "adjust" looks for one that they share: it also subtracts those of the ones that are low.

    References
    ----------
    Kulldorff and others (2007), Statistics in Medicine 26, 1824-1833.

    Examples
    --------
    >>> from hotspotstats.algorithms.scan.spacetime import SpaceTimePermutation, Tally, spacetime_scan
    >>> places, days = [0, 0, 1, 1], ["2024-03-01", "2024-03-02"] * 2
    >>> fever, rash = Tally(places, days, [2, 20, 30, 30]), Tally(places, days, [3, 2, 3, 3])
    >>> sets = {"fever": fever, "rash": rash}
    >>> both = SpaceTimeDataSets({name: SpaceTimePermutation(sets[name], fever.periods("day")) for name in sets})
    >>> spacetime_scan([(0, 0), (1, 0)], both, prospective=True).clusters[0].leading
    ('fever',)
    """

    margin: DataSets

    def __init__(self, models: Mapping[str, SpaceTimeModel], purpose: str = "any") -> None:
        self.margin = DataSets({name: model.margin for name, model in models.items()}, purpose)
        self._parts = first, *others = tuple(models.values())
        for other in others:
            same_periods = np.array_equal(other.periods.edges, first.periods.edges)
            if not same_periods or other.time_adjustment != first.time_adjustment:
                raise InputError("All data sets must have the same periods and the same adjustment for time.")
        shared = "name periods time_adjustment trend spatial_adjustment follows_period_totals"
        for name in (*shared.split(), "overdispersion", "allows_for_batches"):
            setattr(self, name, getattr(first, name))
        self.cases = csr_matrix(sum(part.cases for part in self.parts))
        self.n_outside = sum(part.n_outside for part in self.parts)
        self.cautions = tuple(
            Caution('In the data set "{name}": {caution}', name=name, caution=caution)
            for name, model in models.items()
            for caution in model.cautions
        )

    @property
    def parts(self) -> Sequence[SpaceTimeModel]:
        return self._parts

    def joined(self, margins: Sequence[Model]) -> Model:
        joined: Any = copy.copy(self.margin)
        joined.models, joined.counts = tuple(margins), self.parts[0].has_relative_risk
        return joined

    def series(self, members: IntArray | None = None) -> tuple[FloatArray, FloatArray]:
        observed, expected = np.sum([part.series(members) for part in self.parts], axis=0)
        return observed, expected

    def during(self, first: int, stop: int) -> tuple[FloatArray, FloatArray]:
        observed, expected = np.sum([part.during(first, stop) for part in self.parts], axis=0)
        return observed, expected

    def describe(self, members: IntArray, first: int, stop: int, direction: str) -> dict[str, Any]:
        each = [part.describe(members, first, stop, direction) for part in self.parts]
        kind = direction
        if direction == "both":
            llrs = np.array([_llr(part, members, first, stop) for part in self.parts])
            kind = max(("high", "low"), key=lambda side: llrs[[own["kind"] == side for own in each]].sum())
        departs = [own["kind"] == kind and not np.isclose(own["observed"], own["expected"], 1e-12, 0) for own in each]
        counted = [index for index, leads in enumerate(departs) if leads or self.margin.purpose == "adjust"]
        cases = sum(self.parts[index].compared_cases(first, stop) for index in counted)
        people = [each[index]["population"] for index in counted]
        population = people[0] if len(set(people)) == 1 else sum(people)  # diseases of the same people
        return pooled_description(self.margin, each, counted, kind, population, cases)

    def null(self, weights: BaselineWeights, cells: FloatArray, summed: Summed = csr_matrix) -> Draw:
        raise TypeError("Each of the parts has a null of its own.")


def _llr(model: SpaceTimeModel, members: IntArray, first: int, stop: int) -> float:
    margin, weights = model.margin, model.weights.by_location(first, stop)
    if model.stratified:
        margin = model.margin_within(np.array([model.compared_cases(first, stop)]), np.array([total(weights)]))
    sums = [np.array([total(values)]) for values in (model.cases[members, first:stop].data, weights[members])]
    return float(margin.score(sums, Criterion("both", 0))[0])
