"""The fast path of a prospective scan for high rates, where few of the places have a recent case.

Invariant: each replicate's largest statistic is exactly that of `null.py`, from the same random numbers.

A sample (the data or a replicate) is only the list of its recent cases, and a few neighbouring centres are bounded
together. Over a stretch of steps, no cylinder of theirs can beat the cases that any of them has reached at its end,
with the least weight that any has at its start. Only where that bound passes the sample's threshold are its cases put
in each centre's order. A high cylinder is best when it has just taken in a case, so only those steps are scored.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import AnyArray, FloatArray, IntArray
from ...montecarlo import Batch, MonteCarlo
from ...parallel import run_tasks, worker_count
from ...progress import Progress
from ..neighbours import Neighbours
from .cylinders import Cylinders
from .draws import Draw
from .groups import grouped
from .walk import GRID, SLACK, LlrBounds, level_of

MOST_CASES_PER_PLACE = 0.3  # in the periods that a cluster can reach; with more, the table of `null.py` is quicker
MOST_RUNS = 31
SMALL_CIRCLE = 60  # places; where windows are far larger, such circles are searched first instead
FIRST_THRESHOLDS = (9, 6, 4, 2, 0)
PASS_REPLICATES = 1024
PASS_CASES = 16_000_000  # of all the replicates that are searched together
BATCH = 128  # replicates drawn in one task
SCOUTED = 12  # one block of centres in so many is searched first, to give all tasks high thresholds


def is_sparse(cylinders: Cylinders) -> bool:
    """Whether this path applies, and is the quicker one."""
    runs, neighbours = cylinders.runs, cylinders.neighbours
    return bool(
        cylinders.criterion.direction == "high"
        and not cylinders.model.stratified
        and len(cylinders.model.parts) == 1
        and len(runs) <= MOST_RUNS
        and (runs.stops == runs.stops[0]).all()
        and cylinders.cases_per_size * neighbours.sizes.sum() <= PASS_CASES / BATCH
        and cylinders.cases_per_size * neighbours.sizes.mean() <= MOST_CASES_PER_PLACE
    )


def sparse_maxima(
    bounds: LlrBounds, draw: Draw, data: IntArray, monte_carlo: MonteCarlo
) -> tuple[FloatArray, IntArray]:
    """The replicates' maxima, and the centres at which the `data` reach the least of those, or their own maximum.

    `data` holds the cell of each recent case, as `Draw.cells` gives them.
    """
    neighbours, executor, batches = bounds.cylinders.neighbours, monte_carlo.executor, monte_carlo.batches(1, BATCH)
    stages = list(_stages(neighbours, worker_count(executor)))
    ends = 0.03 + 0.97 * np.cumsum([0, *(work for _, _, work in stages)]) / sum(work for _, _, work in stages)
    step = max(1, min(PASS_REPLICATES, PASS_CASES // (len(data) + 1)) // BATCH)
    job = partial(_draw, draw)
    task_bytes = draw.task_bytes(bounds.cylinders.weights.size, bounds.cylinders.model.margin.total_cases)
    maxima, reached = [], np.zeros(len(neighbours.origins))
    for start in range(0, len(batches), step):
        progress = monte_carlo.progress.part(start / len(batches), min(1, (start + step) / len(batches)))
        drawn = run_tasks(job, batches[start : start + step], executor, progress.part(0, ends[0]), task_bytes)
        samples = [*(cells for batch in drawn for cells in batch), data]
        cases, best = _table(bounds.cylinders, samples), np.zeros(len(samples))
        for (windows, tasks, _), share in zip(stages, pairwise(ends), strict=True):
            search = SparseSearch(bounds, windows, cases, best)
            for found, centres, statistics in run_tasks(search, tasks, executor, progress.part(*share)):
                best = np.maximum(best, found)
                np.maximum.at(reached, centres, statistics)
        maxima.append(best[:-1])
    joined = np.concatenate(maxima)
    return joined, np.flatnonzero((reached > 0) & (reached >= min(joined.min(), reached.max()) * SLACK))


def _stages(neighbours: Neighbours, workers: int) -> Iterator[tuple[Neighbours, list[list[IntArray]], float]]:
    """Windows, each task's blocks of centres, and a measure of the work. A stage raises the next one's thresholds."""
    blocks, length = neighbours.blocks(), neighbours.typical_length
    work, share = neighbours.window_count * (1 + 100 / length), SMALL_CIRCLE * neighbours.sizes.mean() / neighbours.cap
    if length > 10 * SMALL_CIRCLE and share < 0.5:
        yield from _stages(neighbours.small_circles(share), workers)
    else:
        yield neighbours, [blocks[::SCOUTED]], 2 * work / SCOUTED
        blocks = [block for number, block in enumerate(blocks) if number % SCOUTED]
    count = min(len(blocks), max(workers, int(work / 2e7)))
    yield neighbours, [blocks[start::count] for start in range(count)], work


def _draw(draw: Draw, batch: Batch, progress: Progress) -> list[IntArray]:
    drawn: list[IntArray] = []
    for generator, _ in batch.blocks():
        progress.update(len(drawn) / len(batch))
        drawn.append(draw.cells(generator))
    return drawn


def _table(cylinders: Cylinders, samples: list[IntArray]) -> csr_matrix:
    """(places, runs x samples): the cases, each under the shortest run that holds it."""
    (places, edges), runs = cylinders.weights.shape, cylinders.runs
    place, period = np.divmod(np.concatenate(samples), edges - 1)
    sample = np.repeat(np.arange(len(samples)), [len(cells) for cells in samples])
    column = np.maximum(runs.starts[0] - period, 0) * len(samples) + sample
    return csr_matrix((np.ones(len(place), np.int32), (place, column)), (places, len(runs) * len(samples)))


@dataclass(frozen=True, eq=False)
class SparseSearch:
    """Searches some blocks of centres in all samples, which have already reached `known`. The last is the data."""

    bounds: LlrBounds
    neighbours: Neighbours
    cases: csr_matrix
    known: FloatArray

    def __call__(self, blocks: list[IntArray], progress: Progress) -> tuple[FloatArray, IntArray, FloatArray]:
        """Each sample's largest statistic, and some centres with a statistic that the data reach there."""
        cylinders, best = self.bounds.cylinders, self.known.copy()
        neighbours, critical = self.neighbours, _CriticalCounts(self.bounds, len(best))
        centres, statistics = [np.empty(0, np.int64)], [np.empty(0)]
        done, work = 0, sum(map(len, blocks)) * len(neighbours.shapes)
        for rings in (rings for block in blocks for rings in neighbours.rings_in_parts(block)):
            compactness = rings.shape.compactness(cylinders.penalty)
            for groups in grouped(cylinders, rings, self.cases):
                for part, counts in groups.counts():
                    progress.update(done / work)
                    done += len(np.unique(groups.centres[part]))
                    # While nothing is known every cylinder passes, so the most promising are scored first.
                    for least in (0,) if best.any() else FIRST_THRESHOLDS:
                        thresholds = np.append(best[:-1], best.min()).clip(least) * (SLACK / compactness)
                        table = critical.of(thresholds, counts.dtype)
                        needed = table.take(self.bounds.position(groups.least_weights[:, part]), axis=0)
                        for centre, sample, llr in groups.scored(part, counts, needed):
                            progress.check()
                            np.maximum.at(best, sample, llr * compactness)
                            centres.append(centre[in_data := sample == len(best) - 1])
                            statistics.append(llr[in_data] * compactness)
        return best, np.concatenate(centres), np.concatenate(statistics)


class _CriticalCounts:
    """The cases that each sample needs, at each weight of the grid of `LlrBounds`. Only what changes is looked up."""

    def __init__(self, bounds: LlrBounds, samples: int) -> None:
        self.bounds, self._levels, self._table = bounds, np.full(samples, -1), np.empty((GRID + 1, samples), np.uint8)

    def of(self, thresholds: FloatArray, kind: np.dtype) -> AnyArray:
        if kind.itemsize > self._table.itemsize:
            self._levels, self._table = np.full(len(thresholds), -1), np.empty(self._table.shape, kind)
        levels = level_of(thresholds)
        changed, self._levels = levels != self._levels, levels
        for level in np.unique(levels[changed]).tolist():
            column = self.bounds.table("high", level).clip(max=np.iinfo(self._table.dtype).max)
            self._table[:, changed & (levels == level)] = column[:, None]
        return self._table
