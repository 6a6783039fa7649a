"""The excess of response that a window needs to beat a score, never overstated.

A model's divergence is convex, so the excess needed is concave in the score and in the weight. Interpolating between
tabulated scores therefore understates it, and over a range of weights it is least at one of the two ends.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray
from ..models import Bounds

SIGNS = {"high": (1,), "low": (-1,), "both": (1, -1)}
GROWTH = 1.07  # from one tabulated weight to the next
LEVELS = np.append(0, 1.7 ** np.arange(1, 12))  # tabulated scores, in units of that of one standard deviation
BISECTIONS = 12  # leave the excess at most 1% short
MARGIN = 1e-9  # relative; far above any rounding


class Thresholds:
    """For high windows (`sign` 1) or low ones (-1). `variance` is that of the response over all locations.

    Row j serves weights from the j-th tabulated one up to half the total; row `len(weights)` + j serves them up to the
    total less that weight.
    """

    def __init__(self, model: Bounds, sign: int, variance: float) -> None:
        self.model, self.sign = model, sign
        whole = model.total_weight
        self.weights, half = _tabulated_weights(model), np.array([whole / 2])
        unit = _divergence(model, sign * np.minimum(np.sqrt(variance) / 2, _room(model, sign, half) / 2), half)[0]
        self.levels = LEVELS * (unit if unit > 0 else 1.0)
        both_ends = np.append(self.weights, whole - self.weights)[:, None]
        near, far = np.split(_solve(model, sign, both_ends, self.levels, BISECTIONS), 2)
        self._excess = np.vstack([np.minimum(near, near[-1]), np.minimum(near, far)]) * (1 - MARGIN)

    def rows(self, lightest: FloatArray, heaviest: FloatArray) -> IntArray:
        """The rows that serve these ranges of weights."""
        whole = self.model.total_weight
        beyond = heaviest > whole / 2
        weight = np.where(beyond, np.minimum(lightest, whole * (1 - MARGIN) - heaviest), lightest)
        return np.searchsorted(self.weights[1:], weight, side="right") + beyond * len(self.weights)

    def at(self, scores: FloatArray) -> FloatArray:
        """(rows, scores): a window with less excess scores less."""
        position = np.interp(scores, self.levels, np.arange(len(self.levels)))
        below = np.minimum(position.astype(np.intp), len(self.levels) - 2)
        excess = np.diff(self._excess).take(below, axis=1)
        excess *= position - below
        excess += self._excess.take(below, axis=1)
        return excess

    def signed(self, scores: FloatArray, dtype: Any) -> AnyArray:
        """As `at`, negative for low windows. In a type of integers it is rounded up, and cut at half their range."""
        excess = self.at(scores)
        if np.issubdtype(dtype, np.integer):
            np.minimum(np.ceil(excess, out=excess), half_range(dtype), out=excess)
        return self.sign * excess.astype(dtype, copy=False)


class Boundary:
    """For one score, and more closely than `Thresholds`: it interpolates between the tabulated weights."""

    def __init__(self, model: Bounds, sign: int, score: float) -> None:
        weights = _tabulated_weights(model)
        self._weights = np.append(weights, model.total_weight - weights[-2::-1])
        self._excess = _solve(model, sign, self._weights[:, None], np.array([score]), 2 * BISECTIONS)[:, 0]
        self._excess *= 1 - MARGIN

    def excess(self, weight: FloatArray) -> FloatArray:
        """A window with no more excess than this scores no more."""
        return np.interp(weight, self._weights, self._excess)


def half_range(dtype: Any) -> int:
    """Two numbers up to this, which a float holds exactly, can be added in a type of integers."""
    return min(int(np.iinfo(dtype).max) // 2, 1 << 60)


def _tabulated_weights(model: Bounds) -> FloatArray:
    """From 0 to half the total."""
    whole = model.total_weight
    lightest = np.clip(model.weight[model.weight > 0].min(), 1e-8 * whole, whole / 4)
    count = int(np.log(whole / 2 / lightest) / np.log(GROWTH)) + 2
    return np.append(0, np.geomspace(lightest * (1 - MARGIN), whole / 2, count))


def _room(model: Bounds, sign: int, weight: FloatArray) -> FloatArray:
    least, most = model.response_range(weight)
    return np.maximum(sign * model.excess(most if sign > 0 else least, weight), 0)


def _divergence(model: Bounds, excess: FloatArray, weight: FloatArray) -> FloatArray:
    with np.errstate(all="ignore"):
        return model.divergence(model.total_response / model.total_weight * weight + excess, weight)


def _solve(model: Bounds, sign: int, weight: FloatArray, scores: FloatArray, bisections: int) -> FloatArray:
    """By bisection of the logarithm; the answer is always an excess that was seen to score less."""
    found = np.zeros((len(weight), len(scores)))
    trial, factor = _room(model, sign, weight) * 2.0**-16, 2.0**16
    for _ in range(bisections):
        below = _divergence(model, sign * trial, weight) < scores
        found = np.where(below, trial, found)
        factor **= 0.5
        trial = np.where(below, trial * factor, trial / factor)
    return found
