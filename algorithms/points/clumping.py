"""Whether a pattern that a null model scatters independently has clusters of its own.

Clusters make a mean distance vary more than it does in the simulations, which gives false alarms. What matters is the
dispersion of counts in cells as large as the other pattern's spacing. The cells are those nearest to random points of
the null process, so they suit any study area and baseline.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import FloatArray
from ..errors import Argument, Caution
from ..geometry.search import nearest
from ..montecarlo import MonteCarlo
from ..progress import Progress
from .nulls import NullProcess, simulate
from .pattern import Pattern

REPLICATES, FEWEST_REPLICATES = 39, 19
CELLS = (16, 2000)  # the fewest and the most
CLEAR = 3.0  # standard deviations above the replicates
HARMFUL = 1.3  # a dispersion that would raise false alarms from 5% to 9%
CENTRE_STREAM, REPLICATE_STREAM = 2, 3  # apart from the test's own random numbers


def excess_dispersion(pattern: Pattern, process: NullProcess, n_other: int, monte_carlo: MonteCarlo) -> float | None:
    """How many times as much the pattern's counts vary as the simulated ones, if that is clearly more; else None."""
    n_cells = min(int(np.clip(n_other, *CELLS)), len(pattern) // 2)
    if n_cells < 2 or monte_carlo.simulations < FEWEST_REPLICATES:
        return None
    monte_carlo = replace(monte_carlo, simulations=min(REPLICATES, monte_carlo.simulations))
    generator, _ = next(monte_carlo.batches(1, stream=CENTRE_STREAM)[0].blocks())
    centres = np.unique(generator.choice(process.draw(generator), n_cells, replace=False), axis=0)
    job = partial(_simulated_counts, process, centres)
    simulated = simulate(monte_carlo, job, len(pattern), stream=REPLICATE_STREAM)
    # The data take part in the expected counts as each replicate does, so under the null they are all alike.
    counts = np.vstack([_counts(pattern.xy, centres, monte_carlo.progress.part(1, 1)), simulated])
    expected = counts.mean(axis=0)
    observed, *others = ((counts - expected) ** 2 / np.where(expected > 0, expected, 1)).sum(axis=1)
    usual = float(np.mean(others))
    if usual == 0 or observed <= max(*others, usual + CLEAR * float(np.std(others)), HARMFUL * usual):
        return None
    return float(observed) / usual


def _counts(xy: FloatArray, centres: FloatArray, progress: Progress) -> FloatArray:
    return np.bincount(nearest(xy, centres, progress)[1], minlength=len(centres)).astype(np.float64)


def _simulated_counts(
    process: NullProcess, centres: FloatArray, generator: np.random.Generator, count: int, progress: Progress
) -> FloatArray:
    return np.array([_counts(process.draw(generator), centres, progress) for _ in range(count)])


def clumping_cautions(of_a: float | None, of_b: float | None) -> Iterator[Caution]:
    """For the `excess_dispersion` of each pattern that the null model scatters."""
    if of_a is not None:
        yield Caution(
            "The first layer (A) is more clustered than this null model assumes: its counts vary about "
            "{times:,.1f} times as much between places. Even unrelated points can then seem to attract or repel "
            'it, so do not rely on the p-value. Set {setting} to "Keep A, scatter B", which allows for that.',
            times=of_a,
            setting=Argument("null_model"),
        )
    if of_b is not None:
        yield Caution(
            "The second layer (B) is more clustered than this null model assumes: its counts vary about "
            "{times:,.1f} times as much between places. Clustered points leave wider gaps than scattered ones, "
            "which alone lengthens the distances from A and can look like repulsion. The toroidal shift keeps the "
            "clusters of both layers, but needs a rectangular study area.",
            times=of_b,
        )
