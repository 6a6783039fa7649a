"""Fits of y = x'β + u + ε, with Var u = A and Var ε = D known, many at a time.

The covariance of y is diagonal, so a fit needs only sums over the areas: no matrix of areas by areas is ever made.
Each row of a block is one fit. A jackknife fit gives its left-out area a weight of 0; a bootstrap fit has its own y.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import FloatArray, IntArray
from ..errors import InputError
from ..progress import SILENT, Progress

METHODS = ("reml", "ml", "moments")
TOLERANCE = 1e-11  # of A, relative to A plus the smallest D
MOST_STEPS = 200  # bisection alone would need fewer
GRID = np.concatenate([[0], np.logspace(-8, 0, 33)])  # starting values, as shares of the largest A that could fit
PRODUCT_CELLS = 2_000_000  # of the terms' products, held at once


@dataclass(frozen=True)
class Fits:
    """A row for each fit. `covariance` is the coefficients'."""

    area_variance: FloatArray
    coefficients: FloatArray
    covariance: FloatArray


@dataclass(frozen=True)
class AreaModel:
    """The sampled areas' standardised design `x`, their sampling variances `d`, and the `method` that estimates A."""

    x: FloatArray
    d: FloatArray
    method: str

    def fit(self, y: FloatArray, progress: Progress = SILENT) -> Fits:
        """One fit. The likelihood can have two maxima, so the search starts from the best point of a grid."""
        residuals = y - self.x @ np.linalg.lstsq(self.x, y, rcond=None)[0]
        grid = GRID * (residuals @ residuals + self.d.max())
        likelihoods = []
        for index, value in enumerate(grid):
            progress.update(index / len(grid))
            likelihoods.append(self.log_likelihood(y, value))
        return self.refit(y[None], grid[np.argmax(likelihoods)], progress=progress)

    def refit(self, y: FloatArray, start: float, left_out: IntArray | None = None, progress: Progress = SILENT) -> Fits:
        """A fit for each row of `y`, without that row's area of `left_out`, searching from A = `start`."""
        search = _RootSearch(len(y), start, float(self.d.min()))
        for _ in range(MOST_STEPS):
            progress.check()
            active = search.active
            if len(active) == 0:
                break
            weights = self._weights(search.value[active], None if left_out is None else left_out[active])
            search.advance(self._scoring_step(y[active], weights, len(self.d) - (left_out is not None)))
        coefficients, covariance = self._least_squares(y, self._weights(search.value, left_out))
        return Fits(search.value, coefficients, covariance)

    def log_likelihood(self, y: FloatArray, area_variance: float) -> float:
        """Up to a constant; the restricted one unless the method is ML."""
        weights = self._weights(np.array([area_variance]), None)
        coefficients, covariance = self._least_squares(y[None], weights)
        twice = np.log(weights).sum() - (weights * (y - coefficients @ self.x.T) ** 2).sum()
        return float(twice + (0 if self.method == "ml" else np.linalg.slogdet(covariance[0])[1])) / 2

    def _weights(self, area_variance: FloatArray, left_out: IntArray | None) -> FloatArray:
        weights = 1 / (area_variance[:, None] + self.d)
        if left_out is not None:
            weights[np.arange(len(weights)), left_out] = 0
        return weights

    def _gram(self, weights: FloatArray) -> FloatArray:
        """X' W X for each row of weights."""
        areas, terms = self.x.shape
        if len(weights) < terms or areas * terms**2 > PRODUCT_CELLS:
            return np.stack([(self.x.T * row) @ self.x for row in weights])
        products = (self.x[:, :, None] * self.x[:, None, :]).reshape(areas, -1)
        return (weights @ products).reshape(-1, terms, terms)

    def _least_squares(self, y: FloatArray, weights: FloatArray) -> tuple[FloatArray, FloatArray]:
        try:
            covariance = np.asarray(np.linalg.inv(self._gram(weights)), dtype=np.float64)
        except np.linalg.LinAlgError:
            raise InputError(
                "The model cannot be fitted, because a few areas are so precise that the others count for nothing. "
                "Check the smallest variances or standard errors, or the largest sample sizes."
            ) from None
        return np.einsum("kij,kj->ki", covariance, (weights * y) @ self.x), covariance

    def _scoring_step(self, y: FloatArray, weights: FloatArray, areas: int) -> FloatArray:
        """The estimating equation for A over roughly its slope: 0 at the estimate, and positive below it."""
        coefficients, covariance = self._least_squares(y, weights)
        residuals = y - coefficients @ self.x.T
        weighted = weights * residuals
        if self.method == "moments":
            freedom = areas - self.x.shape[1]
            return (np.einsum("ki,ki->k", weighted, residuals) - freedom) / weights.sum(axis=1)
        squared = weights**2
        score = np.einsum("ki,ki->k", weighted, weighted) - weights.sum(axis=1)
        if self.method == "reml":
            score += np.einsum("kij,kij->k", covariance, self._gram(squared))
        return score / squared.sum(axis=1)


class _RootSearch:
    """Secant searches on [0, ∞) for where a function falls through 0, each kept inside the bracket found so far."""

    def __init__(self, count: int, start: float, scale: float) -> None:
        self.value = np.full(count, start)
        self.active = np.arange(count)
        self._scale = scale
        self._low, self._high = np.full(count, -np.inf), np.full(count, np.inf)
        self._last, self._last_step = np.full(count, np.nan), np.full(count, np.nan)

    def advance(self, step: FloatArray) -> None:
        """Moves the active searches on, given the function's value, in units of A, at each."""
        value = self.value[self.active]
        low, high = np.where(step > 0, value, self._low), np.where(step > 0, self._high, value)
        with np.errstate(divide="ignore", invalid="ignore"):
            secant = (value - self._last) / (self._last_step - step)
            # Where the function does not fall, stride on at twice the last pace.
            stride = np.sign(step) * np.fmax(np.abs(step), 2 * np.abs(value - self._last))
            proposal = value + np.where(np.isfinite(secant) & (secant > 0), secant * step, stride)
            proposal = np.where((proposal >= low) & (proposal <= high), proposal, (low + high) / 2).clip(min=0)
        going = np.abs(proposal - value) > TOLERANCE * (value + self._scale)
        self.value[self.active] = proposal
        self.active = self.active[going]
        self._low, self._high, self._last, self._last_step = low[going], high[going], value[going], step[going]
