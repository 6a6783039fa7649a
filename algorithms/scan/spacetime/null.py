"""The largest statistic of each replicate."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import AnyArray, FloatArray
from ...estimates import announce
from ...montecarlo import Batch, MonteCarlo
from ...parallel import worker_count
from ...progress import Progress
from ..models.base import SIDES
from .cylinders import Cylinders
from .draws import Draw
from .walk import STRETCH, CylinderWalk, LlrBounds, narrowest, parts

TABLE_BYTES = 600_000_000  # for the replicates of all workers together
WIDEST = 512  # replicates side by side
STAGED = 32  # replicates drawn before they are turned to lie side by side


def null_maxima(bounds: LlrBounds, draw: Draw, monte_carlo: MonteCarlo) -> FloatArray:
    cylinders = bounds.cylinders
    task_bytes = draw.task_bytes(cylinders.weights.size, cylinders.model.margin.total_cases)
    return monte_carlo.run(NullMaxima(bounds, draw), 1, _batch_size(cylinders, monte_carlo), task_bytes=task_bytes)


def note_cost(cylinders: Cylinders, monte_carlo: MonteCarlo) -> None:
    """Logs the time and the memory that a long run will take. The constants are those of a laptop's core."""
    neighbours, simulations, size = cylinders.neighbours, monte_carlo.simulations, _batch_size(cylinders, monte_carlo)
    centres, runs = len(neighbours.centres) * len(neighbours.shapes), len(cylinders.runs)
    steps = neighbours.typical_length
    stretches = min(steps, 1 + math.sqrt(cylinders.cases_per_size * neighbours.sizes.mean() * steps) / STRETCH)
    tests = len(SIDES[cylinders.criterion.direction]) * runs * stretches
    each = centres * (steps * cylinders.weights.shape[1] * 1e-10 + tests * 3e-10)
    passes = 2 + math.ceil(simulations / size)
    seconds = simulations * (each + cylinders.weights.size * 1e-8) + passes * centres * (tests * 1e-8 + steps * 2e-7)
    workers = min(worker_count(monte_carlo.executor), max(1, passes - 2))
    held = workers * (1.5 * size * _replicate_bytes(cylinders) + 6e7) + 60 * cylinders.weights.size
    announce(monte_carlo.progress, seconds / workers, held, "simulations")


def _batch_size(cylinders: Cylinders, monte_carlo: MonteCarlo) -> int:
    workers = worker_count(monte_carlo.executor)
    fitting = TABLE_BYTES // (min(workers, 16) * _replicate_bytes(cylinders))
    return max(1, min(WIDEST, fitting, max(64, -(-monte_carlo.simulations // workers))))


def _replicate_bytes(cylinders: Cylinders) -> int:
    return cylinders.weights.size * narrowest(cylinders.model.margin.total_cases).itemsize


@dataclass(frozen=True, eq=False)
class NullMaxima:
    bounds: LlrBounds
    draw: Draw

    def __call__(self, batch: Batch, progress: Progress) -> FloatArray:
        cylinders = self.bounds.cylinders
        counts, best = self._replicates(batch, progress.part(0, 0.1)), np.zeros(len(batch))
        # A few centres from all over the map come first, since they soon raise the thresholds for the rest.
        centres = cylinders.neighbours.centres
        scouts = centres[:: max(32, len(centres) // 16)]
        groups = [scouts, *(block[~np.isin(block, scouts)] for block in cylinders.neighbours.blocks())]
        done, work = 0, len(centres) * len(cylinders.neighbours.shapes)
        for group in filter(len, groups):
            for rings in cylinders.neighbours.rings_in_parts(group):
                compactness = rings.shape.compactness(cylinders.penalty)
                for rows, part in parts(rings, counts):
                    first = done + rows.start
                    own = progress.part(0.1, 1).part(first / work, (first + len(part.centres)) / work)
                    thresholds = np.broadcast_to(best, (len(part.centres), len(best)))
                    for hits in CylinderWalk(self.bounds, part, counts, thresholds, own):
                        np.maximum.at(best, hits.sample, hits.llr * compactness)
                done += len(rings.centres)
        return best

    def _replicates(self, batch: Batch, progress: Progress) -> AnyArray:
        """(places, periods + 1, replicates), accumulated over time, in the narrowest type that holds every run."""
        cylinders = self.bounds.cylinders
        (places, edges), runs = cylinders.weights.shape, cylinders.runs
        kind = narrowest(cylinders.model.margin.total_cases)
        counts = np.zeros((places, edges, len(batch)), kind)
        staged = np.empty((min(STAGED, len(batch)), places, edges - 1), kind)
        for index, (generator, _) in enumerate(batch.blocks()):
            progress.update(index / len(batch))
            staged[(slot := index % STAGED)] = self.draw(generator)
            if slot == STAGED - 1 or index == len(batch) - 1:
                counts[:, 1:, index - slot : index + 1] = staged[: slot + 1].transpose(1, 2, 0)
        for edge in range(1, edges):
            counts[:, edge] += counts[:, edge - 1]
        totals = counts.sum(axis=0, dtype=kind)
        return counts.astype(narrowest((totals[runs.longest :] - totals[: -runs.longest]).max()), copy=False)
