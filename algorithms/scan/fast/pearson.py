"""Each replicate's best score under a model that offers a `contingency` table.

Invariant: a window goes unscored only if a sum of squares like Pearson's, which needs no logarithm, shows that it
cannot beat its replicate's best so far. For a cell with c cases where m are expected,

    c ln(c / m) - (c - m) <= g(x) (c - m)² / 2m,    where c >= (1 - x) m and g(x) = 1 + x / 3 + x² / 6 + x³ / 2.

Where the sum of the right sides is below b, every cell has |c - m| < √(2 m b), which gives its x.
"""

from __future__ import annotations

import numpy as np

from ...arrays import AnyArray, FloatArray
from ...progress import Progress
from ..models import Criterion, Model, Sample
from ..neighbours import Rings
from ..plain import admissible

STEP_CELLS = 3 << 15  # centres x terms x replicates
STRETCH = 32  # steps, after which the windows that passed the screen are scored


def cell_factor(expected: FloatArray, best: float) -> FloatArray:
    """g(x) / 2m, for scores up to `best`."""
    expected = expected.clip(min=1e-12)
    x = np.sqrt(2 * best / expected).clip(max=1)
    return (1 + x * (1 / 3 + x * (1 / 6 + x / 2))) / (2 * expected)


def counts_table(model: Model, sample: Sample) -> AnyArray:
    """(locations, terms, replicates): the terms that differ between replicates."""
    varying = list(model.contingency(model.terms))
    dtype = np.float32 if max(model.totals[term] for term in varying) < 1 << 22 else np.float64  # sums stay exact
    table = np.empty((len(model), len(varying), len(sample)), dtype)
    for position, term in enumerate(varying):
        table[:, position] = sample.terms[term]
    return table


class PearsonWalk:
    """Raises `best`, each replicate's best score, to the best of every window that it is shown."""

    def __init__(self, model: Model, criterion: Criterion, table: AnyArray, progress: Progress) -> None:
        self.model, self.criterion, self.table, self.progress = model, criterion, table, progress
        self.best: FloatArray = np.zeros(table.shape[2])

    def visit(self, rings: Rings) -> None:
        for part in rings.batches(STEP_CELLS // self.table[0].size):
            self._walk(part)

    def _walk(self, rings: Rings) -> None:
        model, table, dtype = self.model, self.table, self.table.dtype
        sums, allowed = [rings.running(term) for term in model.terms], admissible(rings, model)
        cells = model.contingency(sums)
        expected = np.array([own[0] for own in cells.values()], dtype).T[..., None].copy()  # by step, centre and term
        running, work = np.zeros((2, len(rings.centres), *table.shape[1:]), dtype)
        start, steps = 0, int(np.flatnonzero(allowed.any(axis=0)).max(initial=-1)) + 1
        while start < steps:
            self.progress.check()
            stop = min(start + (STRETCH if self.best.all() else min(start + 1, STRETCH)), steps)
            factors = np.stack([self._factor(own, slice(start, stop)) for own in cells.values()], axis=2)
            factors *= allowed.T[start:stop, :, None]
            rounding = np.finfo(dtype).eps * np.sqrt((factors * expected[start:stop, ..., 0] ** 2).sum(axis=2).max())
            threshold = (np.maximum(np.sqrt(self.best) - rounding, 0) ** 2 * (1 - 1e-4)).astype(dtype)
            passed = []
            for step, factor in enumerate(factors[:, :, None].astype(dtype), start):
                running += table.take(rings.neighbours[:, step], axis=0, out=work, mode="clip")
                np.square(np.subtract(running, expected[step], out=work), out=work)
                row, replicate = np.divmod(np.flatnonzero(factor @ work > threshold), len(threshold))
                passed.append((np.full(len(row), step), row, replicate, running[row, :, replicate]))
            step_of, row, replicate, counts = map(np.concatenate, zip(*passed, strict=True))
            varying = dict(zip(cells, counts.T.astype(np.float64, order="C"), strict=True))
            exact = [varying[term] if term in varying else own[row, step_of] for term, own in enumerate(sums)]
            scores = model.score(exact, self.criterion)
            self.best, better, start = self.best.copy(), scores > self.best[replicate], stop
            np.maximum.at(self.best, replicate[better], scores[better])

    def _factor(self, cells: list[FloatArray], steps: slice) -> FloatArray:
        """(steps, centres): what a term's squared excess is multiplied by."""
        return cell_factor(np.array([cell.T[steps] for cell in cells]), self.best.max()).sum(axis=0)
