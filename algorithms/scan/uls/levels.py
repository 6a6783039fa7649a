"""The zones of the data and of its replicates, found and scored in one and the same way."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import BoolArray, FloatArray, IntArray
from ...errors import Argument, InputError
from ...progress import SILENT, Progress, in_chunks
from ...weights.adjacency import Adjacency
from ..models import Criterion, Model, Sample, Tails
from ..models.base import ROUNDING, SIDES
from .forest import parents, subtree_sums, within

MOST_LINKS = 1 << 22  # in all the replicates that are grown at once


@dataclass(frozen=True)
class Forest:
    """A sample's trees for one kind of cluster. A cell is a location in one replicate; they are in order of entry."""

    kind: str
    location: IntArray
    replicate: IntArray
    parent: IntArray
    closes: BoolArray  # no other cell of the same rate joins this one's zone, which is therefore a candidate
    # The rest describe the candidates, one for each cell that closes one.
    response: FloatArray
    weight: FloatArray
    size: FloatArray
    allowed: BoolArray  # within the caps
    score: FloatArray  # 0 unless allowed


def tails_of(model: Model) -> Tails:
    if not isinstance(model, Tails):
        raise InputError(
            "This model cannot test a location by itself, which the screen and the bootstrap need. Set {screen} to 1 "
            "and {bootstraps} to 0, or use the circular or the elliptic scan.",
            screen=Argument("screen_alpha"),
            bootstraps=Argument("bootstraps"),
        )
    return model


class LevelSets:
    """The window family: connected sets of the locations that pass the screen, down to each rate."""

    def __init__(
        self,
        model: Model,
        adjacency: Adjacency,
        criterion: Criterion,
        *,
        screen_alpha: float,
        cap: float,
        max_locations: int | None,
    ) -> None:
        if len(model.terms) != 2:
            raise InputError(
                "The upper level set scan ranks the locations by one rate, and these data have no single rate. Use "
                "the circular or the elliptic scan."
            )
        self.model, self.criterion, self.cap, self.max_locations = model, criterion, cap, max_locations
        self.kinds = SIDES[criterion.direction]
        self._neighbours = adjacency.matrix()
        self._cutoffs = {
            kind: tails_of(model).cutoffs(screen_alpha, kind == "high") for kind in self.kinds if screen_alpha < 1
        }
        self._weight_suffices = not model.min_rows and np.array_equal(model.size, model.weight)

    def grow(self, sample: Sample, kind: str) -> Forest:
        """Every replicate's tree: of upper level sets if `kind` is "high", of lower ones if "low"."""
        slots = np.flatnonzero(self._passes(sample, kind))
        weights = sample.weight.ravel()
        response = sample.response.ravel()[slots]
        weight = weights[slots // len(sample) if len(weights) == len(self.model) else slots]
        depth = (-1 if kind == "high" else 1) * (response / weight)
        order = np.argsort(depth)
        slots, response, weight, depth = slots[order], response[order], weight[order], depth[order]
        location, replicate = np.divmod(slots, len(sample))
        parent = parents(len(slots), *self._links(location, replicate, len(sample)))
        # Rates that rounding alone separates are equal. Sums of signed values are only as exact as their largest term.
        signed = -(response / weight).min(initial=0.0)
        closes = np.append(depth, np.inf)[parent] - depth > ROUNDING * (np.abs(depth) + signed)

        sums = self._sums(parent, np.flatnonzero(closes), location, response, weight)
        allowed = sums["size"] <= self.cap
        if self.max_locations is not None:
            allowed &= sums["locations"] <= self.max_locations
        scored = np.flatnonzero(allowed & (sums.get("rows", 0) >= self.model.min_rows))
        score = np.zeros(len(allowed))
        criterion = replace(self.criterion, direction=kind)
        score[scored] = self.model.score((sums["response"][scored], sums["weight"][scored]), criterion)
        return Forest(
            kind, location, replicate, parent, closes, sums["response"], sums["weight"], sums["size"], allowed, score
        )

    def null_maxima(self, generator: np.random.Generator, count: int, progress: Progress = SILENT) -> FloatArray:
        """The largest log likelihood ratio in each of `count` replicates."""
        sample = self.model.simulate(generator, count)
        best = [
            [self._by_replicate(self.grow(part, kind), len(part)).max(axis=1) for kind in self.kinds]
            for part in self._in_parts(sample, progress)
        ]
        return self.model.llr(np.hstack(best).max(axis=0), sample.spread)

    def times_held(
        self, inside: BoolArray, kind: str, generator: np.random.Generator, count: int, progress: Progress = SILENT
    ) -> IntArray:
        """In how many of `count` data sets, fitted to the cluster `inside`, the best zone holds each location."""
        times = np.zeros(len(self.model), dtype=np.int64)
        for part in self._in_parts(tails_of(self.model).simulate_cluster(inside, generator, count), progress):
            forest = self.grow(part, kind)
            scores = self._by_replicate(forest, len(part))
            closing = np.where(scores.max(axis=1) > 0, scores.argmax(axis=1), -1)
            held = within(forest.parent, np.flatnonzero(forest.location == closing[forest.replicate]))
            times += np.bincount(forest.location[held], minlength=len(self.model))
        return times

    def _in_parts(self, sample: Sample, progress: Progress) -> Iterator[Sample]:
        """Fewer replicates at a time, where locations have very many neighbours."""
        step = max(1, MOST_LINKS // max(self._neighbours.nnz, 1))
        for part in in_chunks(len(sample), step, progress):
            terms = tuple(term[:, part] if term.shape[1] > 1 else term for term in sample.terms)
            yield Sample(terms, None if sample.spread is None else sample.spread[part])

    def _passes(self, sample: Sample, kind: str) -> BoolArray:
        """Which cells may enter a zone. One without weight has no rate, and never does."""
        passes = np.broadcast_to(sample.weight > 0, sample.response.shape)
        if not self._cutoffs:
            return passes
        beyond = np.greater if kind == "high" else np.less
        return passes & beyond(tails_of(self.model).local_statistic(sample), self._cutoffs[kind][:, None])

    def _links(self, location: IntArray, replicate: IntArray, replicates: int) -> tuple[IntArray, IntArray]:
        """Each cell with each of its neighbours that entered before it."""
        cells = np.arange(len(location))
        number = np.full(replicates * len(self.model), len(cells), dtype=np.int32)
        offsets = replicate * len(self.model)
        number[offsets + location] = cells
        around = self._neighbours[location]
        later = np.repeat(cells, np.diff(around.indptr))
        other = number[offsets[later] + around.indices]
        before = np.flatnonzero(other < later)
        return later[before], other[before].astype(np.intp)

    def _sums(
        self, parent: IntArray, zones: IntArray, location: IntArray, response: FloatArray, weight: FloatArray
    ) -> dict[str, FloatArray]:
        """Only the sums that the model and the caps need, since each takes a tenth of the time."""
        terms = {"response": response, "weight": weight}
        if not self._weight_suffices:
            terms |= {"size": self.model.size[location], "rows": self.model.rows[location]}
        if self.max_locations is not None:
            terms["locations"] = np.ones(len(location))
        totals = subtree_sums(parent, list(terms.values()))
        sums = {name: total[zones] for name, total in zip(terms, totals, strict=True)}
        return {"size": sums["weight"]} | sums

    def _by_replicate(self, forest: Forest, replicates: int) -> FloatArray:
        """(replicates, locations): the score of the zone that each cell closes, or 0."""
        scores, closing = np.zeros((replicates, len(self.model))), np.flatnonzero(forest.closes)
        scores[forest.replicate[closing], forest.location[closing]] = forest.score
        return scores
