"""The permutation test of the local model against the global one, and bootstrap errors."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import FloatArray
from ..montecarlo import Batch, MonteCarlo, upper_p_value
from ..parallel import run_tasks
from ..progress import Progress
from .bandwidth import search_bandwidth
from .frame import Data
from .optimiser import QUICK
from .surface import LocalFits, fit_surface, in_turn

BOOTSTRAP_STREAM = 1
BOOTSTRAP_BATCHES = 20
ENOUGH_FITTED = 0.9  # of the resamples
GAIN_DECIMALS = 6  # a gain that is only rounding must tie with every other such gain


@dataclass(frozen=True)
class Gain:
    """A job: the gain in log-likelihood over the global model, with the rows dealt to the locations at random.

    The data and every permutation go through exactly the same steps, search included, which is what makes the
    p-value exact. `fits` starts from the global parameters, which no permutation changes.
    """

    fits: LocalFits
    grid: list[float] | None
    criterion: str

    def __call__(self, batch: Batch | None, progress: Progress) -> FloatArray:
        if batch is None:  # the data as they are
            return np.array([self.of(self.fits, progress)])
        family, gains = self.fits.family, []
        for index, (generator, _) in enumerate(batch.blocks()):
            shuffled = replace(self.fits, family=family.take(generator.permutation(len(family.frame))))
            gains.append(self.of(shuffled, progress.part(index / len(batch), (index + 1) / len(batch))))
        return np.array(gains)

    def of(self, fits: LocalFits, progress: Progress) -> float:
        overall = fits.family.loglik(fits.family.channels(fits.warm))[0]
        if self.grid is not None:
            search = search_bandwidth(fits, self.grid, self.criterion, in_turn, progress.part(0, 0.9))
            if search.best is None:
                return 0.0
            fits = replace(fits, bandwidth=search.best, warm=search.trials[search.best].parameters)
            progress = progress.part(0.9, 1)
        return round(float(np.nansum(fit_surface(fits, in_turn, progress).loglik - overall)), GAIN_DECIMALS)


def nonstationarity_p(fits: LocalFits, grid: list[float] | None, criterion: str, monte_carlo: MonteCarlo) -> float:
    if not monte_carlo.simulations:
        return np.nan
    gain = Gain(replace(fits, tolerance=QUICK, every_start=False), grid, criterion)
    observed, *others = run_tasks(gain, [None, *monte_carlo.batches(1)], monte_carlo.executor, monte_carlo.progress)
    return upper_p_value(observed[0], np.concatenate(others))


@dataclass(frozen=True)
class Resamples:
    """A job: the number, sum and sum of squares of the coefficients' changes over resamples of the rows."""

    fits: LocalFits
    data: Data

    def __call__(self, batch: Batch, progress: Progress) -> FloatArray:
        estimates, length = self.data.coefficients(self.fits.warm), len(self.fits.family.frame)
        sums = np.zeros((3, *estimates.shape))
        for index, (generator, _) in enumerate(batch.blocks()):
            frequencies = np.bincount(generator.integers(length, size=length, dtype=np.int64), minlength=length)
            job = replace(self.fits, frequencies=frequencies.astype(np.float64))
            surface = fit_surface(job, in_turn, progress.part(index / len(batch), (index + 1) / len(batch)))
            changes = np.nan_to_num(self.data.coefficients(surface.parameters) - estimates)
            sums[0] += surface.converged[:, np.newaxis, np.newaxis]
            sums[1:] += changes, changes**2
        return sums


def bootstrap_errors(fits: LocalFits, data: Data, monte_carlo: MonteCarlo, robust: FloatArray) -> FloatArray:
    """Standard deviations over the resamples that could be fitted; NaN where that is under half of them.

    Where many could not, a fit hangs on a row or two that the others all share, so the `robust` errors are a floor.
    """
    size = -(-monte_carlo.simulations // BOOTSTRAP_BATCHES)
    job = Resamples(replace(fits, tolerance=QUICK, every_start=False), data)
    batches = monte_carlo.batches(1, size, BOOTSTRAP_STREAM)
    count, total, squares = np.sum(run_tasks(job, batches, monte_carlo.executor, monte_carlo.progress), axis=0)
    count = np.where(count >= max(monte_carlo.simulations / 2, 2), count, np.nan)
    errors = np.sqrt(np.maximum(squares - total**2 / count, 0) / (count - 1))
    return np.where(count < ENOUGH_FITTED * monte_carlo.simulations, np.maximum(errors, robust), errors)
