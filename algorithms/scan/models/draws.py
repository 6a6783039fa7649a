"""Counts with a fixed total, as (locations, replicates), several times as fast as numpy draws them.

Independent Poisson or binomial counts, given their total, are multinomial or hypergeometric. So they are drawn with
slightly too small means, replicates with too many cases are dropped, and the cases still missing are dealt one by one.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ...arrays import AnyArray, FloatArray, IntArray

SHORTFALL = 1.2  # standard deviations by which the independent counts' total is aimed low
LARGEST_TABULATED = 100.0  # mean; its counts fit a byte
FEWEST_TABULATED = 64  # replicates; for fewer, tables cost more than they save
TABLE_ROWS = 256


def multinomial(
    generator: np.random.Generator, expected: FloatArray, cases: int, count: int, extra_variance: float = 0.0
) -> IntArray:
    """Cases dealt in proportion to `expected`, times Gamma factors of mean 1 if there is `extra_variance`."""
    at_risk = np.flatnonzero(expected)
    shares = expected[at_risk] / expected.sum()
    if extra_variance > 0 or _too_many_to_deal(cases, len(at_risk)):
        if extra_variance > 0:
            shares = shares * (generator.standard_gamma(1 / extra_variance, (count, len(shares))) + 1e-300)
        drawn = np.zeros((len(expected), count), dtype=np.int64)
        drawn[at_risk] = generator.multinomial(cases, shares / shares.sum(axis=-1, keepdims=True), count).T
        return drawn
    means = expected * (_aim(cases) / expected.sum())
    drawn = _at_most(cases, count, lambda columns: _independent(generator, means, None, columns))
    missing = cases - drawn.sum(axis=0)
    places = generator.permutation(np.repeat(at_risk, generator.multinomial(missing.sum(), shares)))
    np.add.at(drawn.ravel(), places * count + np.repeat(np.arange(count), missing), 1)
    return drawn


def hypergeometric(generator: np.random.Generator, people: IntArray, cases: int, count: int) -> IntArray:
    """Cases dealt among people without replacement, however many people there are."""
    everyone = int(people.sum())
    if 2 * cases > everyone:
        return people[:, None] - hypergeometric(generator, people, everyone - cases, count)
    if _too_many_to_deal(cases, len(people)) or everyone * count >= 2**63:
        return np.column_stack([_by_corrections(generator, people, cases) for _ in range(count)])
    means = people.astype(np.float64) * (_aim(cases) / everyone)
    drawn = _at_most(cases, count, lambda columns: _independent(generator, means, people, columns))
    ends = np.cumsum(people)
    while (missing := cases - drawn.sum(axis=0)).any():
        # Distinct people are picked, and count unless they are cases already: those are each location's first people.
        picks = generator.integers(everyone, size=missing.sum()) * count + np.repeat(np.arange(count), missing)
        picks.sort()
        person, replicate = np.divmod(picks[np.diff(picks, prepend=-1) > 0], count)
        place = np.searchsorted(ends, person, side="right")
        cell = place * count + replicate
        np.add.at(drawn.ravel(), cell[person - (ends - people)[place] >= drawn.take(cell)], 1)
    return drawn


def _aim(cases: int) -> float:
    return max(cases - SHORTFALL * math.sqrt(cases), 0.5)


def _too_many_to_deal(cases: int, locations: int) -> bool:
    return math.sqrt(cases) > 2 * locations


def _at_most(cases: int, count: int, draw: Callable[[int], IntArray]) -> IntArray:
    """The first `count` replicates with no more than `cases`."""
    drawn = draw(int(1.2 * count) + 2)
    fitting = np.flatnonzero(drawn.sum(axis=0, dtype=np.int64) <= cases)[:count]
    kept = drawn.take(fitting, axis=1).astype(np.int64)
    if len(fitting) == count:
        return kept
    return np.ascontiguousarray(np.hstack([kept, _at_most(cases, count - len(fitting), draw)]))


def _independent(generator: np.random.Generator, means: FloatArray, trials: IntArray | None, count: int) -> IntArray:
    """Poisson counts, or binomial ones of some `trials`."""
    drawn = np.empty((len(means), count), dtype=np.int32 if means.max() < 1e9 else np.int64)
    order = np.argsort(means, kind="stable")
    small = int(np.count_nonzero(means <= LARGEST_TABULATED)) if count >= FEWEST_TABULATED else 0
    for rows in np.array_split(order[:small], small // TABLE_ROWS + 2):
        if len(rows):
            probabilities = _probabilities(means[rows], None if trials is None else trials[rows])
            drawn[rows] = _shuffled(generator, probabilities, count)
    rows = order[small:, None]
    shape = (len(rows), count)
    if trials is None:
        drawn[order[small:]] = generator.poisson(means[rows], shape)
    else:
        drawn[order[small:]] = generator.binomial(trials[rows], means[rows] / np.maximum(trials[rows], 1), shape)
    return drawn


def _probabilities(means: FloatArray, trials: IntArray | None) -> FloatArray:
    """Of the counts 0, 1, 2, ..., as far as a float can tell what is left from nothing."""
    values = np.arange(1, int(means.max() + 9 * math.sqrt(means.max())) + 14)
    if trials is None:
        ratios = means[:, None] / values
    else:
        odds = means / np.where(trials > 0, trials - means, 1)
        ratios = np.maximum(trials[:, None] - (values - 1), 0) * odds[:, None] / values
    terms = np.column_stack([np.ones(len(means)), np.cumprod(ratios, axis=1)])
    return terms / terms.sum(axis=1, keepdims=True)


def _shuffled(generator: np.random.Generator, probabilities: FloatArray, count: int) -> AnyArray:
    """Independent draws from each row's distribution: how often each value occurs, then in what order."""
    rows, width = probabilities.shape
    frequencies = generator.multinomial(count, probabilities)
    # Sorting on random leading bits is several times as fast as shuffling.
    keys = generator.bit_generator.random_raw((rows, count))
    keys <<= np.uint64(8)
    keys |= np.repeat(np.tile(np.arange(width, dtype=np.uint8), rows), frequencies.ravel()).reshape(rows, count)
    keys.sort(axis=1)
    return keys.astype(np.uint8)


def _by_corrections(generator: np.random.Generator, people: IntArray, cases: int) -> IntArray:
    """One hypergeometric replicate. Binomial draws treat all people alike, and so does each correction of their sum."""
    drawn = np.zeros_like(people)
    while (missing := cases - int(drawn.sum())) != 0:
        pool = people - drawn if missing > 0 else drawn
        drawn += np.sign(missing) * generator.binomial(pool, abs(missing) / pool.sum())
    return drawn
