"""Shows every window to the data and to the replicates, in parallel tasks of a few blocks of centres.

The replicates are drawn first and shared by all tasks, so each centre's neighbours are sorted once, for the data and
up to a thousand replicates together. Memory grows with locations x replicates, up to `PASS_BYTES`.
"""

from __future__ import annotations

import math
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import partial, reduce

import numpy as np

from ..arrays import AnyArray, FloatArray, IntArray
from ..estimates import announce
from ..montecarlo import Batch, MonteCarlo
from ..parallel import run_tasks, worker_count
from ..progress import Progress
from .fast import Replicates
from .models import Bounds, Model, Sample
from .observed import Observed

DRAWN_CELLS = 1 << 23  # counts drawn at once, in well under a second. The random numbers depend on it.
PASS_BYTES = 1 << 28
PASS_REPLICATES = 1024
SCOUT_FROM = 500_000  # windows
SCOUT_SHARE = 1 / 150  # of the cap, for each shape
TASK_SECONDS = 0.3
MOST_TASKS = 4000


@dataclass(frozen=True, eq=False)
class Visit:
    """The job of a task. It scans the data too if `with_data`."""

    observed: Observed
    with_data: bool
    replicates: Replicates | None

    def __call__(self, blocks: list[IntArray], progress: Progress) -> tuple[AnyArray, FloatArray]:
        neighbours, null = self.observed.neighbours, self.replicates.search(progress) if self.replicates else None
        bests = [self.observed.start(centres) for centres in blocks]
        done, work = 0, sum(map(len, blocks)) * len(neighbours.shapes)
        for centres, best in zip(blocks, bests, strict=True):
            for rings in neighbours.rings_in_parts(centres):
                if self.with_data:
                    self.observed.improve(best, rings)
                if null:
                    null.visit(rings)
                done += len(rings.centres)
                progress.update(done / work)
        return np.concatenate(bests)[: None if self.with_data else 0], null.found if null else np.empty(0)


def search(observed: Observed, monte_carlo: MonteCarlo) -> tuple[AnyArray, FloatArray]:
    """Each centre's best window within each of the limits, and the replicates' maxima."""
    # Once a large block has been freed, the GNU allocator keeps smaller ones for reuse. Until then it returns them to
    # the system, and getting them back takes as long as the arithmetic.
    np.empty(30 << 20, dtype=np.uint8)
    model, executor = observed.model, monte_carlo.executor
    passes = _passes(model, monte_carlo) or [[]]
    tasks = _tasks(observed, monte_carlo, passes)
    drawing = 1 / (1 + observed.neighbours.window_count / len(model) / 250) if passes[0] else 0.0
    best, maxima = [], [np.empty(0)]
    for number, batches in enumerate(passes):
        progress = monte_carlo.progress.part(number / len(passes), (number + 1) / len(passes))
        replicates = _replicates(observed, batches, executor, progress.part(0, drawing)) if batches else None
        outcomes = run_tasks(Visit(observed, number == 0, replicates), tasks, executor, progress.part(drawing, 1))
        best += [part for part, _ in outcomes]
        if replicates:
            maxima.append(replicates.statistics(_greatest(outcomes)))
    return np.concatenate(best), np.concatenate(maxima)


def _replicates(observed: Observed, batches: list[Batch], executor: Executor | None, progress: Progress) -> Replicates:
    sample = _joined(run_tasks(partial(_draw, observed.model), batches, executor, progress.part(0, 0.7)))
    neighbours = observed.neighbours
    replicates = Replicates(observed.model, sample, observed.criterion, neighbours.shapes, observed.penalty)
    if neighbours.window_count > SCOUT_FROM:
        # Small circles are cheap and hold many of the maxima. Knowing their scores, the search prunes far more.
        scout = replace(observed, neighbours=neighbours.small_circles(SCOUT_SHARE * len(neighbours.shapes)))
        tasks = _dealt(scout.neighbours.blocks(), max(worker_count(executor), len(neighbours.centres) / 5000))
        replicates.known = _greatest(run_tasks(Visit(scout, False, replicates), tasks, executor, progress.part(0.7, 1)))
    return replicates


def _greatest(outcomes: list[tuple[AnyArray, FloatArray]]) -> FloatArray:
    return reduce(np.maximum, (found for _, found in outcomes))


def _passes(model: Model, monte_carlo: MonteCarlo) -> list[list[Batch]]:
    """The batches of replicates that are walked together."""
    cost = max(len(model), model.rows.sum()) * (1 if model.counts and model.extra_variance == 0 else 4)
    block = int(np.clip(DRAWN_CELLS // cost, 2, PASS_REPLICATES // 2))
    batches = monte_carlo.batches(block)
    step = max(1, min(PASS_REPLICATES + block // 2, PASS_BYTES // (len(model) * _cell_bytes(model))) // block)
    return [batches[start : start + step] for start in range(0, len(batches), step)]


def _cell_bytes(model: Model) -> int:
    """Roughly what one location takes in one replicate."""
    return 2 if model.counts and model.location_values()[1].max() < 30_000 else 8 * len(model.terms)


def _tasks(observed: Observed, monte_carlo: MonteCarlo, passes: list[list[Batch]]) -> list[list[IntArray]]:
    """The blocks of centres for each task. Logs the cost of a long run."""
    model, blocks, workers = observed.model, observed.neighbours.blocks(), worker_count(monte_carlo.executor)
    windows, simulations = observed.neighbours.window_count, monte_carlo.simulations
    per_window = (2e-10 if model.counts else 1e-9) if isinstance(model, Bounds) else 1e-9 * len(model.terms)
    per_replicate = windows * per_window + len(model) * 4e-8
    seconds = windows * 6e-8 * len(passes) + simulations * per_replicate  # on a laptop's core
    held = len(model) * sum(map(len, passes[0])) * _cell_bytes(model)
    announce(monte_carlo.progress, seconds / workers, 2.5 * held + 500 * len(model) + 1e8 * workers, "max_population")
    wanted = max(workers * min(8, math.ceil(seconds / 0.1)), seconds / len(passes) / TASK_SECONDS)
    return _dealt(blocks, wanted)


def _dealt(blocks: list[IntArray], tasks: float) -> list[list[IntArray]]:
    """Each task's blocks come from all over the map, so that it soon knows high scores."""
    count = int(min(tasks, MOST_TASKS, len(blocks)))
    return [blocks[start::count] for start in range(count)]


def _draw(model: Model, batch: Batch, progress: Progress) -> Sample:
    ((generator, count),) = batch.blocks()
    sample = model.simulate(generator, count)
    return replace(sample, terms=tuple(map(_narrowed, sample.terms)))


def _narrowed(term: AnyArray) -> AnyArray:
    return term.astype(np.min_scalar_type(int(term.max()))) if term.dtype.kind == "i" and term.min() >= 0 else term


def _joined(samples: list[Sample]) -> Sample:
    first, by_term = samples[0], zip(*(sample.terms for sample in samples), strict=True)
    return Sample(
        tuple(parts[0] if parts[0].shape[1] < len(first) else np.hstack(parts) for parts in by_term),
        None if first.spread is None else np.concatenate([sample.spread for sample in samples]),
    )
