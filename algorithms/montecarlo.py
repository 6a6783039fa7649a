"""Monte Carlo replicates whose random numbers depend only on the seed, never on who computes them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from .arrays import FloatArray, check_range
from .parallel import USUAL_TASK_BYTES, run_tasks
from .progress import SILENT, Progress

SIMULATIONS = 999
SEED = 12345
MAX_SIMULATIONS = 999_999
TIE_TOLERANCE = 1e-10  # relative; a replicate that equals the data but was summed in another order is still a tie


@dataclass(frozen=True)
class Batch:
    """Replicates `start` to `stop`, computed together as one task. Each block of them has its own random stream."""

    seed: int
    stream: int
    block: int
    start: int
    stop: int

    def __len__(self) -> int:
        return self.stop - self.start

    def blocks(self) -> Iterator[tuple[np.random.Generator, int]]:
        """Each block's generator and number of replicates."""
        for first in range(self.start, self.stop, self.block):
            entropy = np.random.SeedSequence(self.seed, spawn_key=(self.stream, first // self.block))
            yield np.random.Generator(np.random.PCG64(entropy)), min(self.block, self.stop - first)

    def steps(self, progress: Progress) -> Iterator[tuple[np.random.Generator, int, Progress]]:
        """As `blocks`, with each block's part of the batch's progress."""
        for index, (generator, count) in enumerate(self.blocks()):
            done = index * self.block
            yield generator, count, progress.part(done / len(self), (done + count) / len(self))


@dataclass(frozen=True)
class MonteCarlo:
    """How many replicates to draw, from which seed, and where to compute them."""

    simulations: int = SIMULATIONS
    seed: int = SEED
    executor: Executor | None = None
    progress: Progress = SILENT

    def __post_init__(self) -> None:
        check_range(self.simulations, "simulations", 0, MAX_SIMULATIONS)
        check_range(self.seed, "seed", 0)

    def batches(self, block: int, size: int = 0, stream: int = 0) -> list[Batch]:
        """The replicates in batches of about `size`.

        `block` and `stream` decide the random numbers, so a method fixes them; `size` is free to suit the machine.
        A method that simulates for two purposes gives each its own `stream`.
        """
        step = max(1, -(-size // block)) * block
        starts = range(0, self.simulations, step)
        return [Batch(self.seed, stream, block, start, min(start + step, self.simulations)) for start in starts]

    def run(
        self,
        job: Callable[[Batch, Progress], FloatArray],
        block: int,
        size: int = 0,
        stream: int = 0,
        *,
        task_bytes: float = USUAL_TASK_BYTES,
    ) -> FloatArray:
        """`job` on every batch; its results, one row a replicate, joined in order. `task_bytes` is a batch's memory."""
        parts = run_tasks(job, self.batches(block, size, stream), self.executor, self.progress, task_bytes)
        return np.concatenate(parts) if parts else np.empty(0)

    def simulate(
        self,
        statistic: Callable[[np.random.Generator, int], FloatArray],
        block: int,
        size: int = 0,
        stream: int = 0,
        *,
        task_bytes: float = USUAL_TASK_BYTES,
    ) -> FloatArray:
        """`statistic(generator, count)` on every block. A block must take well under a second, for Cancel's sake."""
        return self.run(partial(_block_by_block, statistic), block, size, stream, task_bytes=task_bytes)


def _block_by_block(
    statistic: Callable[[np.random.Generator, int], FloatArray], batch: Batch, progress: Progress
) -> FloatArray:
    parts = []
    for generator, count, step in batch.steps(progress):
        parts.append(statistic(generator, count))
        step.update(1)
    return np.concatenate(parts)


def upper_p_value(observed: float, replicates: ArrayLike) -> float:
    """(1 + replicates at least as large) / (1 + replicates); NaN without replicates. Negate both for the lower tail."""
    values = np.asarray(replicates, dtype=np.float64)
    if len(values) == 0:
        return float("nan")
    slack = TIE_TOLERANCE * abs(observed) if np.isfinite(observed) else 0.0
    return (1 + int(np.count_nonzero(values >= observed - slack))) / (1 + len(values))
