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
DEEPEST, ERROR = 250, 1e-8  # the most steps of the recurrence, and what it may leave in the mean of K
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
        Each step shrinks an error in m' by m² / (y1 y2) or more, so the recurrence can start from 0 a few steps back.
        """
        depth = _depth(self.low[rows], self.high[rows], ratio)
        too_deep = np.flatnonzero(depth > DEEPEST)
        depth = np.where(depth > DEEPEST, 0, depth).astype(np.int16)
        order = np.argsort(-depth, kind="stable")
        low, high = self.low[rows[order], np.newaxis], self.high[rows[order], np.newaxis]
        inverse = np.reciprocal(ratio.take(order, axis=0) + LEAST_RATIO)
        base, means = inverse + (low + high - 1), np.zeros((2, *ratio.shape), ratio.dtype)  # m, and m'
        counts = np.bincount(depth)[:0:-1].cumsum().tolist()
        back = np.arange(len(counts), dtype=ratio.dtype)[:, np.newaxis, np.newaxis]
        products = (low - back) * (high - back)
        for less, count in zip(reversed(range(len(counts))), counts, strict=True):
            mean = np.subtract(base[:count], means[1, :count], out=means[min(less, 1), :count])
            mean -= 2 * less
            np.divide(products[less, :count], mean, out=mean)
        means *= inverse
        slope, curve = means
        curve -= slope
        curve *= slope
        derivatives = means.take(np.argsort(order), axis=1)
        if len(too_deep):
            derivatives[:, too_deep] = self.by_row(rows[too_deep], ratio[too_deep])[1:]
        return derivatives


def _depth(low: FloatArray, high: FloatArray, ratio: FloatArray) -> FloatArray:
    """The steps of the recurrence that each row needs. After `low` of them it is exact."""
    if ratio.dtype == np.float32:  # such counts are so small that no step is worth saving
        return low
    most = _peak(low, high, np.fmax.reduce(ratio, axis=1, initial=0)) + 1
    shrinking = np.log(np.maximum(low * high / most**2, 1 + 1e-9))
    return np.minimum(low, np.ceil(np.log(most / ERROR) / shrinking) + 1)


def _peak(low: FloatArray, high: FloatArray, ratio: FloatArray) -> FloatArray:
    """The root of r (y1 - k) (y2 - k) = k, in a form that does not cancel. The mean of K is less than 1 above it."""
    inverse = 1 / np.maximum(ratio, 1e-100)
    return 2 * low * high / (low + high + inverse + np.sqrt((high - low) ** 2 + inverse * (2 * (low + high) + inverse)))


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
    peak = _peak(low, high, ratio)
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
