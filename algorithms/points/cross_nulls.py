"""Four ways for two patterns, A and B, to have nothing to do with each other.

Each is called with a generator and a count, and yields that many replicates' distances to the nearest point of the
other pattern: those from the points of A, and those that are tested, which are from every point if `two_way`.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray
from ..geometry.study_area import Extent
from ..progress import Progress
from .distances import Metric
from .nulls import NullProcess
from .relabelling import NeighbourLists

Distances = tuple[FloatArray, FloatArray]


@dataclass(frozen=True)
class CrossNull:
    metric: Metric
    two_way: bool

    def __call__(self, generator: np.random.Generator, count: int, progress: Progress) -> Iterator[Distances]:
        raise NotImplementedError

    def between(self, a: FloatArray, b: FloatArray, progress: Progress) -> Distances:
        onward = self.metric.distances(a, b, progress.part(0, 0.5))
        if not self.two_way:
            return onward, onward
        return onward, np.concatenate([onward, self.metric.distances(b, a, progress.part(0.5, 1))])


@dataclass(frozen=True)
class Randomness(CrossNull):
    """Each pattern is scattered anew, unless it is given as fixed points."""

    a: NullProcess | FloatArray
    b: NullProcess | FloatArray

    def __call__(self, generator: np.random.Generator, count: int, progress: Progress) -> Iterator[Distances]:
        for _ in range(count):
            a, b = (each.draw(generator) if isinstance(each, NullProcess) else each for each in (self.a, self.b))
            yield self.between(a, b, progress)


@dataclass(frozen=True)
class AmongControls(CrossNull):
    """A and B are drawn together from themselves and the controls, so that nobody is in both."""

    everybody: FloatArray
    n_a: int
    n_b: int

    def __call__(self, generator: np.random.Generator, count: int, progress: Progress) -> Iterator[Distances]:
        for _ in range(count):
            drawn = generator.choice(self.everybody, self.n_a + self.n_b, replace=False)
            yield self.between(drawn[: self.n_a], drawn[self.n_a :], progress)


@dataclass(frozen=True)
class RandomLabelling(CrossNull):
    """The points stay, and which of them are A is drawn anew."""

    neighbour_lists: NeighbourLists
    n_a: int

    def __call__(self, generator: np.random.Generator, count: int, progress: Progress) -> Iterator[Distances]:
        n = len(self.neighbour_lists.points)
        labels = np.full((count, n), 2 * self.n_a > n)
        for row in labels:
            row[generator.choice(n, min(self.n_a, n - self.n_a), replace=False, shuffle=False)] = 2 * self.n_a <= n
        for row, chords in zip(labels, self.neighbour_lists.to_other_kind(labels, progress), strict=True):
            lengths = self.metric.length(chords)
            yield lengths[row], lengths if self.two_way else lengths[row]


@dataclass(frozen=True)
class ToroidalShift(CrossNull):
    """A slides as a whole; what leaves one side of the rectangle comes back at the other."""

    a: FloatArray
    b: FloatArray
    bounds: Extent

    def __call__(self, generator: np.random.Generator, count: int, progress: Progress) -> Iterator[Distances]:
        corner = np.array(self.bounds[:2])
        span = self.bounds[2:] - corner
        for shift in generator.random((count, 2)) * span:
            moved = self.a - corner + shift
            yield self.between(corner + moved - span * (moved > span), self.b, progress)
