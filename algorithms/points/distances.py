"""Nearest distances between planar points, along great circles where the plane is a map of the globe."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray
from ..geometry.distance import Space
from ..geometry.search import nearest
from ..progress import Progress
from .strips import nearest_distances

ToDegrees = Callable[[FloatArray], FloatArray]


@dataclass(frozen=True)
class Metric:
    to_degrees: ToDegrees | None = None

    def embed(self, xy: FloatArray) -> FloatArray:
        """Points between which straight lines rank as the true distances do."""
        return xy if self.to_degrees is None else Space(self.to_degrees(xy), geographic=True).embedded()

    def length(self, chord: FloatArray) -> FloatArray:
        return Space(np.empty((0, 2)), self.to_degrees is not None).distance(chord)

    def nearest(
        self, sources: FloatArray, targets: FloatArray | None, progress: Progress
    ) -> tuple[FloatArray, IntArray]:
        """The distance to each source's nearest target (without targets, its nearest fellow), and which that is."""
        chord, which = nearest(self.embed(sources), None if targets is None else self.embed(targets), progress)
        return self.length(chord), which

    def distances(self, sources: FloatArray, targets: FloatArray | None, progress: Progress) -> FloatArray:
        """The same distances, sooner, and in no particular order."""
        progress.check()
        embedded = None if targets is None else self.embed(targets)
        return self.length(nearest_distances(self.embed(sources), embedded, progress))
