"""The permutation test of the local model against the global one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import FloatArray, IntArray
from ..montecarlo import Batch, MonteCarlo, upper_p_value
from ..parallel import run_tasks, worker_count
from ..progress import Progress
from .bandwidth import Search, Trial
from .cost import memory
from .families import Family
from .global_fit import Solution
from .global_result import corrected_aic
from .optimiser import QUICK
from .permuted_fits import PermutedFits
from .stacks import Stacks, stacks_for
from .surface import LocalFits, Runner, Surface, everywhere, in_turn, on

GAIN_DECIMALS = 6  # a gain that is only rounding must tie with every other such gain
MOST_TOGETHER = 50  # permutations in one task
VALUES_TOGETHER = 500_000  # locations times parameters, over all the permutations of one task
BYTES_TOGETHER = 200 * VALUES_TOGETHER  # their fits at the bandwidths tried
ROUND_SHARE = 0.3  # of a search's remaining work that its next bandwidth takes, for the progress bar
PARAMETER_WORTH = (1.75, 1.4)  # 2 - trace(S'S) / trace(S) for the hat matrix S: kernels without an end, and with one
LEAST_GROWTH = 0.7  # the effective parameters grow at least as this power of 1 / bandwidth
HOPELESS = 4.0  # errors. Among 3,000 permutations of 16 kinds of data, none came back from as much as 1


class Step(NamedTuple):
    bandwidth: float
    leave_out: bool


def nonstationarity_p(
    fits: LocalFits, overall: Solution, grid: list[float] | None, criterion: str, monte_carlo: MonteCarlo
) -> float:
    """`fits` has the family and the parameters of the global fit `overall`, which no permutation changes."""
    if not monte_carlo.simulations:
        return np.nan
    length, executor, progress = len(fits.family.frame), monte_carlo.executor, monte_carlo.progress
    gains = Gains(replace(fits, tolerance=QUICK, every_start=False), grid, criterion)
    dispersion = design_effect(fits.family, overall)
    if fits.family.extras:  # AICc is then harder to forecast. If the data stop by the same rule, the test is exact
        gains = replace(gains, dispersion=dispersion)
    task_bytes = memory(fits, 0, 1) + BYTES_TOGETHER
    share = min(4 / monte_carlo.simulations, 0.5)
    (observed,) = gains.of(np.arange(length)[np.newaxis], on(executor, task_bytes), progress.part(0, share))
    together = min(
        MOST_TOGETHER,
        VALUES_TOGETHER // (length * fits.family.size),
        -(-monte_carlo.simulations // worker_count(executor, task_bytes)),
    )
    job = replace(gains, observed=observed, dispersion=dispersion)
    batches = monte_carlo.batches(1, together)
    return upper_p_value(
        observed, np.concatenate(run_tasks(job, batches, executor, progress.part(share, 1), task_bytes))
    )


@dataclass(frozen=True)
class Gains:
    """A job: the gain in log-likelihood over the global model, with the rows dealt to the locations at random.

    The data and every permutation go through the same search, which is what makes the p-value exact. All that the
    p-value needs of a permutation is whether it reaches the `observed` gain, so its search stops once that is settled.
    Without `observed` and the counts' `dispersion`, every search runs to its end.
    """

    fits: LocalFits
    grid: list[float] | None
    criterion: str
    observed: float = np.nan
    dispersion: float = np.nan

    def __call__(self, batch: Batch, progress: Progress) -> FloatArray:
        orders = [generator.permutation(len(self.fits.family.frame)) for generator, _ in batch.blocks()]
        return self.of(np.array(orders), in_turn, progress)

    def of(self, orders: IntArray, run: Runner, progress: Progress) -> FloatArray:
        """The searches advance in step, so that those which want the same bandwidth are fitted together."""
        overall, done = self.fits.family.loglik(self.fits.family.channels(self.fits.warm))[0], 0.0
        searches = [_Permutation(self, order, overall) for order in orders]
        stacks = stacks_for(self.fits.family, self.fits.warm)
        while steps := Counter(each.wanted for each in searches if each.wanted is not None):
            step = max(steps, key=lambda step: (step.leave_out, steps[step]))
            group = [each for each in searches if each.wanted == step]
            share = len(group) / steps.total() * (ROUND_SHARE if self.grid else 1)
            part = progress.part(done, done := done + (1 - done) * share)
            surfaces = self._surfaces(step, group, stacks, run, part)
            for each, surface in zip(group, surfaces, strict=True):
                each.take(step, surface)
        return np.array([each.gain for each in searches])

    def _surfaces(
        self, step: Step, group: list[_Permutation], stacks: Stacks | None, run: Runner, progress: Progress
    ) -> Iterator[Surface]:
        fits = replace(self.fits, **step._asdict())
        shape = len(fits.family.frame), fits.family.size
        starts = [np.broadcast_to(each.search.start_for(step.bandwidth, fits.warm), shape) for each in group]
        # A step from the global fit is as good a start as the grid's last fits, if there is only one maximum.
        on_grid = step.bandwidth in (self.grid or ()) and step.bandwidth not in group[0].search.trials
        from_overall = not group[0].search.trials or (on_grid and not fits.family.extras)
        job = PermutedFits(
            fits, stacks, np.array([each.order for each in group]), np.stack(starts, axis=1), from_overall
        )
        found = everywhere(job, fits.weighting, fits.bandwidth, run, progress)
        for column in range(len(group)):
            yield Surface(*(values[:, column] for values in vars(found).values()))


class _Permutation:
    """One order of the rows, on its way through the search. `wanted` is the surface that it waits for, if any."""

    def __init__(self, job: Gains, order: IntArray, overall: FloatArray) -> None:
        self.job, self.order, self.overall, self.search = job, order, overall[order], Search({})
        self.gains: dict[float, float] = {}
        self.gain = 0.0
        self._size = (np.nan, 0)  # the last surface's effective parameters, and its observations
        self._steps = self._search()
        self.wanted: Step | None = next(self._steps)

    def take(self, step: Step, surface: Surface) -> None:
        if not step.leave_out:
            self.gains[step.bandwidth] = round(float(np.nansum(surface.loglik - self.overall)), GAIN_DECIMALS)
        self.search.trials.setdefault(step.bandwidth, Trial.of(surface, self.job.criterion))
        self._size = float(surface.influence.sum()), surface.fitted.size
        self.wanted = next(self._steps, None)

    def _search(self) -> Iterator[Step]:
        job, search, leave_out = self.job, self.search, self.job.criterion != "aicc"
        if job.grid is not None:
            for bandwidth, narrower in zip(search.down(job.grid), [*job.grid[1:], None], strict=False):
                yield Step(bandwidth, leave_out)
                if narrower and not leave_out and self._hopeless(bandwidth, narrower):
                    break
            for bandwidth in search.golden_section(job.fits.weighting.adaptive):
                if self._settled():
                    break
                yield Step(bandwidth, leave_out)
        if (best := search.best if job.grid else job.fits.bandwidth) is not None:
            if best not in self.gains:
                yield Step(best, False)
            self.gain = self.gains[best]

    def _hopeless(self, bandwidth: float, narrower: float) -> bool:
        """Whether AICc has risen so far at `bandwidth` that neither `narrower` nor any below it can be the best.

        Permuted rows have nothing local in them. So each further parameter lowers their deviance by a multiple of the
        dispersion, give or take a known error, while AICc charges a known price for it.
        """
        (parameters, observations), dispersion = self._size, self.job.dispersion
        rise, fewest = self.search.rise(bandwidth), parameters * (bandwidth / narrower) ** LEAST_GROWTH
        if not (rise > 0 and fewest < observations - 2):
            return False
        more = np.geomspace(fewest, observations - 2, 16) - parameters
        price = [corrected_aic(0, parameters + each, observations) for each in (0, *more)]
        worth = PARAMETER_WORTH[self.job.fits.weighting.kernel.compact] * dispersion * more
        return bool((rise + np.array(price[1:]) - price[0] - worth > HOPELESS * dispersion * np.sqrt(more)).all())

    def _settled(self) -> bool:
        """The gain falls as the bandwidth grows, so it will end between those on either side of the best so far."""
        bracket = self.search.bracket
        if not all(each in self.gains and np.isfinite(self.search.trials[each].score) for each in bracket):
            return False
        gains = [self.gains[each] for each in bracket]
        slack = 1 + 0.1 * (max(gains) - min(gains))  # since it does not fall quite smoothly
        return self.job.observed > max(gains) + slack or self.job.observed < min(gains) - slack


def design_effect(family: Family, overall: Solution) -> float:
    """How many times as much the rows' scores vary as the global model says, on average, and at least 1."""
    terms, inverse = family.terms(family.channels(overall.parameters)), overall.covariances.inverse[0]
    pairs = zip(terms.score, family.blocks, strict=True)
    scores = np.hstack([score.T * family.frame.design[:, : block.stop - block.start] for score, block in pairs])
    return max(float(np.sum(inverse * (scores.T @ scores))) / np.count_nonzero(np.diagonal(inverse)), 1.0)
