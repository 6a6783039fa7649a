"""Each location's support in the data: the share of the weighted sum that comes from the windows which hold it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray
from ..models import Criterion, Model
from ..neighbours import Rings
from ..plain import running_sums
from .weights import CUTOFF, window_weights


@dataclass(frozen=True, eq=False)
class WindowTerms:
    """The windows that count, ring after ring. Each ring ends with the last of its windows that counts."""

    lengths: IntArray  # of the rings
    entering: AnyArray  # the location that each step takes in
    logs: FloatArray  # ln(weight) + LLR; -inf for a step that does not count
    high: BoolArray

    @classmethod
    def of(cls, rings: Rings, share: float, model: Model, criterion: Criterion, allowed: BoolArray) -> WindowTerms:
        sums = [running_sums(rings, model, term) for term in model.terms]
        llr = model.score(sums, criterion)
        counting = allowed & (llr > CUTOFF)
        rows = np.flatnonzero(counting.any(axis=1))
        counting, steps = counting[rows], llr.shape[1]
        lengths = steps - counting[:, ::-1].argmax(axis=1)
        kept = np.arange(steps) < lengths[:, None]
        logs = np.where(counting, llr[rows] + np.log(window_weights(share, steps)), -np.inf)
        high = model.excess(sums[0][rows], sums[1][rows]) > 0
        return cls(lengths, rings.neighbours[rows][kept].astype(np.int32), logs[kept], high[kept])

    @classmethod
    def joined(cls, parts: Sequence[WindowTerms]) -> WindowTerms:
        names = ("lengths", "entering", "logs", "high")
        return cls(*(np.concatenate([getattr(part, name) for part in parts]) for name in names))

    def __len__(self) -> int:
        return len(self.logs)

    def without(self, taken: BoolArray) -> WindowTerms:
        """Only the windows that hold none of the `taken` locations."""
        ends = self.lengths.cumsum()
        starts = ends - self.lengths
        blocked = np.append(taken.take(self.entering).nonzero()[0], len(self))
        stops = np.minimum(ends, blocked[np.searchsorted(blocked, starts)])
        counting = np.append(-1, (self.logs > -np.inf).nonzero()[0])
        lengths = counting[np.searchsorted(counting, stops) - 1] + 1 - starts
        starts, lengths = starts[lengths > 0], lengths[lengths > 0]
        kept = np.arange(lengths.sum()) + np.repeat(starts - (lengths.cumsum() - lengths), lengths)
        return WindowTerms(lengths, self.entering[kept], self.logs[kept], self.high[kept])

    def support(self) -> Support:
        if not len(self):
            return NO_SUPPORT
        top = self.logs.max()
        terms = np.exp(self.logs - top)
        held = np.bincount(self.entering).nonzero()[0]
        total = terms.sum()
        high, low = (self._by_location(terms * side, held) / total for side in (self.high, ~self.high))
        return Support(float(top + np.log(total)), held, high, low)

    def _by_location(self, terms: FloatArray, held: IntArray) -> AnyArray:
        if not terms.any():
            return np.zeros(len(held))
        # A location is in the window of its own step, and in all the later ones of its ring.
        onward = np.append(terms[::-1].cumsum()[::-1], 0)
        return np.bincount(self.entering, onward[:-1] - np.repeat(onward[self.lengths.cumsum()], self.lengths))[held]


@dataclass(frozen=True, eq=False)
class Support:
    """Of some windows: the logarithm of their sum, the locations that they hold, and those locations' shares of it."""

    log_sum: float
    locations: IntArray  # ascending
    high: FloatArray  # from windows with more cases than expected
    low: FloatArray

    @classmethod
    def pooled(cls, parts: Sequence[Support]) -> Support:
        if not (parts := [part for part in parts if len(part.locations)]):
            return NO_SUPPORT
        if len(parts) == 1:
            return parts[0]
        log_sums = np.array([part.log_sum for part in parts])
        sums = np.exp(log_sums - log_sums.max())
        shares = np.repeat(sums / sums.sum(), [len(part.locations) for part in parts])
        locations = np.concatenate([part.locations for part in parts])
        held = np.bincount(locations).nonzero()[0]
        high: AnyArray = np.bincount(locations, shares * np.concatenate([part.high for part in parts]))[held]
        low: AnyArray = np.bincount(locations, shares * np.concatenate([part.low for part in parts]))[held]
        return cls(float(log_sums.max() + np.log(sums.sum())), held, high, low)

    @property
    def shares(self) -> FloatArray:
        return np.minimum(self.high + self.low, 1.0)

    def members(self) -> IntArray:
        """The locations with more than half the largest support.

        A cluster is high or low. Where a high and a low area fit about equally well, the weaker waits for its turn.
        """
        shares, high = self.shares, self.high >= self.low
        best = (shares >= shares.max() * (1 - 1e-9)).argmax()
        return self.locations[(shares > shares.max() / 2 * (1 + 1e-9)) & (high == high[best])]


NO_SUPPORT = Support(-np.inf, np.empty(0, np.int64), np.empty(0), np.empty(0))
