"""Shows every window to the data and to the replicates, in parallel tasks of a few blocks of centres.

The replicates are drawn first and shared by all tasks, so each centre's neighbours are sorted once, for the data and
up to a thousand replicates together. Memory grows with locations x replicates, up to `samples.PASS_BYTES`.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ..arrays import AnyArray, FloatArray, IntArray
from ..estimates import announce
from ..montecarlo import MonteCarlo
from ..parallel import run_tasks, worker_count
from ..progress import Progress
from .fast import Replicates
from .models import Bounds, EventBounds, Model, Sample
from .neighbours import Neighbours
from .observed import Observed
from .samples import PASS_REPLICATES, drawn, passes_of, replicate_bytes

SCOUT_FROM = 500_000  # windows
SCOUT_SHARE = 1 / 150  # of the cap, for each shape
TASK_SECONDS = 0.3
MOST_TASKS = 4000
PLANNED = 0.004  # of the progress bar: ordering and grouping a million locations takes seconds


def _seconds_per_window(model: Model) -> float:
    """For one replicate, on a laptop's core."""
    if model.counts and isinstance(model, Bounds):
        return 1.2e-10
    bounded = isinstance(model, (Bounds, EventBounds)) or model.contingency(model.terms)
    return (5e-10 if bounded else 1e-8) * len(model.terms)


class Plan:
    """The passes of replicates and the tasks of a search. Making it announces a long run.

    `relative_cost` is the search's time as a multiple of that of a search for the maxima. A block has about
    `least_centres` or more.
    """

    def __init__(
        self,
        neighbours: Neighbours,
        model: Model,
        monte_carlo: MonteCarlo,
        relative_cost: float = 1.0,
        least_centres: int = 2,
    ) -> None:
        monte_carlo.progress.update(PLANNED / 2)
        self._model, self._monte_carlo, self._passes = model, monte_carlo, passes_of(model, monte_carlo)
        windows, workers = neighbours.window_count, worker_count(monte_carlo.executor)
        per_window = _seconds_per_window(model)
        drawing = (
            monte_carlo.simulations * len(model) * max(len(model.terms) - 1, 1) * 4e-8
        )  # seconds on a laptop's core
        seconds = drawing + relative_cost * windows * (6e-8 * len(self._passes) + monte_carlo.simulations * per_window)
        self._drawing = drawing / seconds
        held = replicate_bytes(model) * sum(map(len, self._passes[0]))
        memory = 2.5 * held + 500 * len(model) + 1e8 * workers
        announce(monte_carlo.progress, seconds / workers, memory, "max_population")
        self.blocks = neighbours.blocks(least_centres)
        monte_carlo.progress.update(PLANNED)
        wanted = max(workers * min(8, math.ceil(seconds / 0.1)), seconds / len(self._passes) / TASK_SECONDS)
        self.task_count = int(min(wanted, MOST_TASKS, len(self.blocks)))

    def passes(self) -> Iterator[tuple[Sample | None, Progress]]:
        """Each pass's replicates, and the part of the progress that is left for walking them."""
        left = self._monte_carlo.progress.part(PLANNED, 1)
        for number, batches in enumerate(self._passes):
            progress = left.part(number / len(self._passes), (number + 1) / len(self._passes))
            executor, drawing = self._monte_carlo.executor, progress.part(0, self._drawing)
            yield drawn(self._model, batches, executor, drawing) if batches else None, progress.part(self._drawing, 1)


def dealt(blocks: list[IntArray], tasks: float) -> list[list[IntArray]]:
    """Each task's blocks come from all over the map, so that it soon knows high scores."""
    count = int(min(tasks, MOST_TASKS, len(blocks)))
    return [blocks[start::count] for start in range(count)]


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
        most_windows = 1 / (PASS_REPLICATES * _seconds_per_window(self.observed.model))  # a second's worth
        for centres, best in zip(blocks, bests, strict=True):
            for rings in neighbours.rings_in_parts(centres):
                if self.with_data:
                    self.observed.improve(best, rings)
                for part in rings.parts(most_windows):
                    if null:
                        null.visit(part)
                    done += len(part.centres)
                    progress.update(done / work)
        return np.concatenate(bests)[: None if self.with_data else 0], null.found if null else np.empty(0)


def search(observed: Observed, monte_carlo: MonteCarlo) -> tuple[AnyArray, FloatArray]:
    """Each centre's best window within each of the limits, and the replicates' maxima."""
    plan = Plan(observed.neighbours, observed.model, monte_carlo)
    tasks = dealt(plan.blocks, plan.task_count)
    outcomes = [
        walked(observed, number == 0, sample, tasks, monte_carlo.executor, progress)
        for number, (sample, progress) in enumerate(plan.passes())
    ]
    return outcomes[0][0], np.concatenate([maxima for _, maxima in outcomes])


def walked(
    observed: Observed,
    with_data: bool,
    sample: Sample | None,
    tasks: list[list[IntArray]],
    executor: Executor | None,
    progress: Progress,
) -> tuple[AnyArray, FloatArray]:
    """One pass of `search`."""
    neighbours, replicates, scouting = observed.neighbours, None, 0.0
    if sample is not None:
        replicates = Replicates(observed.model, sample, observed.criterion, neighbours.shapes, observed.penalty)
    if replicates and neighbours.window_count > SCOUT_FROM and isinstance(observed.model, Bounds):
        # Small circles are cheap and hold many of the maxima. Knowing their scores, the search prunes far more.
        scout = replace(observed, neighbours=neighbours.small_circles(SCOUT_SHARE * len(neighbours.shapes)))
        small, scouting = (
            dealt(scout.neighbours.blocks(), max(worker_count(executor), len(neighbours.centres) / 5000)),
            0.03,
        )
        found = run_tasks(Visit(scout, False, replicates), small, executor, progress.part(0, scouting))
        replicates.known = _greatest(found)
    outcomes = run_tasks(Visit(observed, with_data, replicates), tasks, executor, progress.part(scouting, 1))
    maxima = replicates.statistics(_greatest(outcomes)) if replicates else np.empty(0)
    return np.concatenate([best for best, _ in outcomes]), maxima


def _greatest(outcomes: list[tuple[AnyArray, FloatArray]]) -> FloatArray:
    return reduce(np.maximum, (found for _, found in outcomes))
