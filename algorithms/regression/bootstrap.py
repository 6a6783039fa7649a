"""Bootstrap standard errors of the local coefficients."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray
from ..montecarlo import Batch, MonteCarlo
from ..parallel import run_tasks
from ..progress import Progress
from .cost import memory
from .frame import ModelData
from .optimiser import QUICK
from .surface import LocalFits, fit_surface, in_turn

BOOTSTRAP_STREAM = 1
BOOTSTRAP_BATCHES = 20
ENOUGH_FITTED = 0.9  # of the resamples


@dataclass(frozen=True)
class Resamples:
    """A job: the number, sum and sum of squares of the coefficients' changes over resamples of the rows."""

    fits: LocalFits
    data: ModelData

    def __call__(self, batch: Batch, progress: Progress) -> FloatArray:
        estimates, length = self.data.coefficients(self.fits.warm), len(self.fits.family.frame)
        sums = np.zeros((3, *estimates.shape))
        for generator, _, step in batch.steps(progress):
            frequencies = np.bincount(generator.integers(length, size=length, dtype=np.int64), minlength=length)
            job = replace(self.fits, frequencies=frequencies.astype(np.float64))
            surface = fit_surface(job, in_turn, step)
            changes = np.nan_to_num(self.data.coefficients(surface.parameters) - estimates)
            sums[0] += surface.converged[:, np.newaxis, np.newaxis]
            sums[1:] += changes, changes**2
        return sums


def bootstrap_errors(fits: LocalFits, data: ModelData, monte_carlo: MonteCarlo, robust: FloatArray) -> FloatArray:
    """Standard deviations over the resamples that could be fitted; NaN where that is under half of them.

    Where many could not, a fit hangs on a row or two that the others all share, so the `robust` errors are a floor.
    """
    size = -(-monte_carlo.simulations // BOOTSTRAP_BATCHES)
    job = Resamples(replace(fits, tolerance=QUICK, every_start=False), data)
    batches = monte_carlo.batches(1, size, BOOTSTRAP_STREAM)
    sums = run_tasks(job, batches, monte_carlo.executor, monte_carlo.progress, memory(fits, 0, 1))
    count, total, squares = np.sum(sums, axis=0)
    count = np.where(count >= max(monte_carlo.simulations / 2, 2), count, np.nan)
    errors = np.sqrt(np.maximum(squares - total**2 / count, 0) / (count - 1))
    return np.where(count < ENOUGH_FITTED * monte_carlo.simulations, np.maximum(errors, robust), errors)
