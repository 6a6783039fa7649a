"""The stretches of windows that checkpoints bound, and the step-by-step search of those that might hold a record."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...arrays import AnyArray, BoolArray, FloatArray, IntArray
from ..models import Model
from ..neighbours import Rings
from ..plain import admissible, running_sums
from .table import ResponseTable, stretch_sums
from .thresholds import MARGIN, Thresholds


@dataclass(frozen=True, eq=False)
class CheckpointWindows:
    """What the replicates have in common, by centre and step."""

    neighbours: IntArray
    allowed: BoolArray
    floor: FloatArray
    weight: FloatArray
    null_sum: FloatArray  # the sum of `ResponseTable.above` that means no excess
    rounding: float  # more than any error in `null_sum`
    marks: IntArray  # the checkpoints' steps
    permuted_weight: FloatArray | None  # by checkpoint, centre and column

    @classmethod
    def of(cls, rings: Rings, marks: IntArray, model: Model, table: ResponseTable) -> CheckpointWindows:
        permuted = None
        if table.permuted_weight is not None:
            permuted = stretch_sums(table.permuted_weight, rings.neighbours, marks)
            for mark in range(1, len(marks)):
                permuted[mark] += permuted[mark - 1]
        floor, weight = rings.running(table.floor), np.ascontiguousarray(running_sums(rings, model, model.weight))
        null_sum = table.rate * weight - floor
        rounding = (
            1e-3 * MARGIN * float((null_sum[:, -1] + 2 * np.abs(floor[:, -1])).max()) * np.sqrt(null_sum.shape[1])
        )
        allowed = np.ascontiguousarray(admissible(rings, model))
        return cls(rings.neighbours, allowed, floor, weight, null_sum, rounding, marks, permuted)


class Stretches:
    """For high windows those from the last checkpoint up to each one; for low windows those from it up to the next.

    By checkpoint and centre, `rows` picks the threshold, and `null_sum` is the most favoured window's.
    """

    def __init__(self, windows: CheckpointWindows, thresholds: Thresholds) -> None:
        self.windows, self.thresholds = windows, thresholds
        marks, high = windows.marks, thresholds.sign > 0
        first, last = (np.append(0, marks[:-1] + 1), marks) if high else (marks, np.append(marks[1:] - 1, marks[-1]))
        self.lengths = last - first + 1
        lightest, heaviest = windows.weight[:, first], windows.weight[:, last]
        if windows.permuted_weight is not None:
            permuted = windows.permuted_weight
            lightest = permuted.min(axis=2)[np.searchsorted(marks, first, side="right") - 1].T
            heaviest = permuted.max(axis=2)[np.searchsorted(marks, last)].T
        self.rows = np.ascontiguousarray(thresholds.rows(lightest, heaviest).T)

        hopeless = ~np.logical_or.reduceat(windows.allowed, first, axis=1)
        null_sum = windows.null_sum[:, first if high else last] - thresholds.sign * windows.rounding
        self.null_sum: FloatArray = np.ascontiguousarray(np.where(hopeless, thresholds.sign * np.inf, null_sum).T)

    def retrace(
        self, table: ResponseTable, limits: AnyArray, suspects: IntArray, sums: AnyArray
    ) -> tuple[IntArray, FloatArray, FloatArray]:
        """The replicate, response and weight of the windows that clear their threshold.

        `suspects` are flat positions by checkpoint, centre and column, and `sums` the sums there.
        """
        found = [np.concatenate(parts) for parts in zip(*self._steps(table, limits, suspects, sums), strict=True)]
        cell, replicate, above, *permuted = found
        weight = permuted[0] if permuted else self.windows.weight.take(cell)
        return replicate, above + self.windows.floor.take(cell), weight

    def _steps(
        self, table: ResponseTable, limits: AnyArray, suspects: IntArray, sums: AnyArray
    ) -> Iterator[list[AnyArray]]:
        """Steps away from the checkpoints, dropping each suspect as soon as its bound falls short."""
        windows, sign, columns = self.windows, self.thresholds.sign, table.columns
        beyond, change = (np.greater_equal, np.subtract) if sign > 0 else (np.less_equal, np.add)
        stretch = suspects // columns
        mark = stretch // len(windows.neighbours)
        replicate, centre = suspects - stretch * columns, stretch - mark * len(windows.neighbours)
        threshold = limits.take(self.rows.take(stretch) * columns + replicate)
        cell = centre * windows.neighbours.shape[1] + windows.marks.take(mark)
        bound, length = threshold + self.null_sum.take(stretch), self.lengths.take(mark)
        weight: list[AnyArray] = [] if windows.permuted_weight is None else [windows.permuted_weight.take(suspects)]
        shift = sign * windows.rounding
        for step in range(1, self.lengths.max() + 1):
            clear = np.flatnonzero(beyond(sums - threshold + shift, windows.null_sum.take(cell)))
            clear = clear[windows.allowed.take(cell[clear])]
            yield [values[clear] for values in (cell, replicate, sums, *weight)]
            passed = windows.neighbours.take(cell if sign > 0 else cell + 1, mode="clip") * columns + replicate
            sums = change(sums, table.above.take(passed))
            if table.permuted_weight is not None:
                weight = [change(weight[0], table.permuted_weight.take(passed))]
            if not len(alive := np.flatnonzero(beyond(sums, bound) & (length > step))):
                return
            state: tuple[AnyArray, ...] = (cell - sign, replicate, sums, threshold, bound, length, *weight)
            cell, replicate, sums, threshold, bound, length, *weight = (values.take(alive) for values in state)
