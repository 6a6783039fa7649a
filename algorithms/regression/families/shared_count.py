"""The sum in the bivariate Poisson probability, over the count K that the two responses share.

Invariant: `SharedCount(y1, y2)(r)` gives ln S(r) and its first two derivatives in r, to about nine digits, where

    S(r) = Σ_k C(y1, k) C(y2, k) k! r^k,    r = λ0 / (λ1 λ2) ≥ 0.

For small counts S is a short polynomial, and a matrix product evaluates it for many fits at once. For large ones the
terms are a smooth bell in k, so a few evenly spaced terms round the peak stand for them all. Counts in single
precision, which must be small, give results in single precision.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.special import gammaln

from ...arrays import FloatArray, IntArray

POLYNOMIAL_LENGTHS = (4, 8, 16, 32, 64, 128)  # rows are padded to the next of these
LARGEST_TABLE = 2**22
NEGLIGIBLE = 1e-7  # an expected K below which its first-order term is exact enough
BROAD = 10.0  # a standard deviation of K beyond which its distribution is nearly normal
PAIRS_AT_ONCE = 2048
LEAST_RATIO = 1e-30  # stands in for 0


class SharedCount:
    def __init__(self, first: FloatArray, second: FloatArray) -> None:
        self.low, self.high = np.minimum(first, second), np.maximum(np.maximum(first, second), 1)
        self.classes = np.searchsorted(POLYNOMIAL_LENGTHS, self.low, side="right")
        self.places, self.polynomials = np.zeros(len(first), dtype=np.int64), {}
        for index, length in enumerate(POLYNOMIAL_LENGTHS):
            if len(rows := np.flatnonzero(self.classes == index)):
                self.places[rows], self.polynomials[index] = np.arange(len(rows)), self._coefficients(rows, length)

    def _coefficients(self, rows: IntArray, length: int) -> FloatArray:
        """(rows, 3, length): S, S' and S'' as polynomials in r times the larger count, which keeps them in range."""
        low, high, k = self.low[rows, np.newaxis], self.high[rows, np.newaxis], np.arange(1, length)
        coefficients = np.zeros((len(rows), 3, length), low.dtype)
        coefficients[:, 0, 0] = 1
        coefficients[:, 0, 1:] = np.cumprod(np.maximum(low - k + 1, 0) * (high - k + 1) / (k * high), axis=1)
        for order in (1, 2):
            coefficients[:, order, :-1] = coefficients[:, order - 1, 1:] * (k * high)
        return coefficients

    def __call__(self, ratio: FloatArray) -> FloatArray:
        """`ratio` is (fits, rows), and the result (3, fits, rows)."""
        by_row = self.by_row(np.arange(len(self.low)), np.ascontiguousarray(ratio.T))
        return np.ascontiguousarray(by_row.swapaxes(1, 2))

    def by_row(self, rows: IntArray, ratio: FloatArray) -> FloatArray:
        """The same for some `rows`, which may repeat, with the last two axes swapped."""
        sums, classes = np.empty((3, *ratio.shape), ratio.dtype), self.classes[rows]
        sums[:, classes == len(POLYNOMIAL_LENGTHS)] = np.nan
        total, slope, curve = sums
        with np.errstate(over="ignore", invalid="ignore"):
            for index, coefficients in self.polynomials.items():
                if len(alike := np.flatnonzero(classes == index)):
                    scaled = ratio.take(alike, axis=0) * self.high[rows[alike], np.newaxis]
                    powers = _powers(scaled, coefficients.shape[2]).swapaxes(0, 1)
                    sums[:, alike] = (coefficients.take(self.places[rows[alike]], axis=0) @ powers).swapaxes(0, 1)
            sums[1:] /= total
            curve -= slope * slope
        np.log(total, out=total)
        if not np.isfinite(total.sum() + curve.sum()):  # counts too large for a polynomial, or one that overflowed
            row, fit = np.nonzero(~np.isfinite(total + curve) & np.isfinite(ratio))
            pairs = np.array([self.low[rows[row]], self.high[rows[row]], ratio[row, fit]], dtype=np.float64)
            sums[:, row, fit] = _near_peak(*pairs)
        return sums

    def derivatives(self, rows: IntArray, ratio: FloatArray) -> FloatArray:
        """`by_row` without ln S, and without its many small matrix products, for which threads must take turns.

        The mean m of K is y1 y2 / (1 / r + y1 + y2 - 1 - m'), where m' is the mean when both counts are one less.
        An error in m' is never magnified.
        """
        if (longest := int(self.low[rows].max())) >= POLYNOMIAL_LENGTHS[-1]:
            return self.by_row(rows, ratio)[1:]
        order = np.argsort(-self.low[rows].astype(np.int8), kind="stable")
        low, high, less = self.low[rows[order]], self.high[rows[order]], np.arange(longest, dtype=ratio.dtype)[:, None]
        inverse = np.reciprocal(ratio.take(order, axis=0) + LEAST_RATIO)
        base, products = inverse + (low + high - 1)[:, np.newaxis], ((low - less) * (high - less))[..., np.newaxis]
        means = np.zeros((2, *ratio.shape), ratio.dtype)  # m, and m'
        for step, count in reversed(list(enumerate(np.count_nonzero(low > less, axis=1).tolist()))):
            mean = np.subtract(base[:count], means[1, :count], out=means[min(step, 1), :count])
            mean -= 2 * step
            np.divide(products[step, :count], mean, out=mean)
        means *= inverse
        slope, curve = means
        curve -= slope
        curve *= slope
        return means.take(np.argsort(order), axis=1)


def _powers(base: FloatArray, count: int) -> FloatArray:
    """base^0 to base^(count - 1), by doubling; `count` is a power of two."""
    powers = np.empty((count, *base.shape), base.dtype)
    powers[0], powers[1], known = 1, base, 2
    while known < count:
        np.multiply(powers[:known], powers[known - 1] * base, out=powers[known : 2 * known])
        known *= 2
    return powers


def _near_peak(low: FloatArray, high: FloatArray, ratio: FloatArray) -> FloatArray:
    product = low * high
    curve = product * (1 - low - high)
    result = np.array([ratio * product, product + ratio * curve, curve])
    # The peak solves r (y1 - k) (y2 - k) = k; this form of the root does not cancel.
    inverse = 1 / np.maximum(ratio, 1e-100)
    peak = 2 * product / (low + high + inverse + np.sqrt((high - low) ** 2 + inverse * (2 * (low + high) + inverse)))
    spread = (1 / (peak + 0.5) + 1 / (low - peak + 0.5) + 1 / (high - peak + 0.5)) ** -0.5
    matters, broad = ratio * product >= NEGLIGIBLE, spread >= BROAD
    for which, terms, strides_per_spread in ((matters & broad, 19, 1.1), (matters & ~broad, 41, 1.7)):
        pairs = np.flatnonzero(which)
        for start in range(0, len(pairs), PAIRS_AT_ONCE):
            part = pairs[start : start + PAIRS_AT_ONCE]
            stride = np.maximum(spread[part] // strides_per_spread, 1)
            result[:, part] = _sum_terms(low[part], high[part], ratio[part], np.rint(peak[part]), stride, terms)
    return result


def _sum_terms(
    low: FloatArray, high: FloatArray, ratio: FloatArray, peak: FloatArray, stride: FloatArray, terms: int
) -> list[FloatArray]:
    smaller, larger, middle, step = (values.astype(np.int64) for values in (low, high, peak, stride))
    before = np.minimum(np.maximum(terms // 2, terms - 1 - (smaller - middle) // step), middle // step)
    places = np.arange(terms)[:, np.newaxis] - before
    k = middle + places * step
    possible = k <= smaller
    k = np.minimum(k, smaller)
    log_factorial = _log_factorials(int(larger.max()))
    log_ratio = np.log(ratio)
    logs = (k - middle) * log_ratio - log_factorial[k] - log_factorial[smaller - k] - log_factorial[larger - k]
    top = logs.max(axis=0)
    weights = np.exp(logs - top) * possible
    total = weights.sum(axis=0)
    weights *= places
    shift = weights.sum(axis=0) / total
    mean, variance = peak + stride * shift, stride**2 * ((weights * places).sum(axis=0) / total - shift**2)
    value = log_factorial[smaller] + log_factorial[larger] + top + peak * log_ratio + np.log(stride * total)
    return [value, mean / ratio, (variance - mean) / ratio / ratio]


class _Computed:
    """Stands in for a table of ln k! that would be too long."""

    def __getitem__(self, k: IntArray) -> FloatArray:
        return gammaln(k + 1.0)


def _log_factorials(largest: int) -> FloatArray | _Computed:
    return _table(1 << largest.bit_length()) if largest < LARGEST_TABLE else _Computed()


@lru_cache(maxsize=24)
def _table(length: int) -> FloatArray:
    return gammaln(np.arange(1.0, length + 1))
