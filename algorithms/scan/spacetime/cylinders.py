"""The windows of a space-time scan: each circle or ellipse, for each run of whole periods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import FloatArray, IntArray, check_range
from ...errors import Argument, InputError
from ...limits import MAX_RUNS
from ..models import Criterion, Model
from ..models.base import total
from ..neighbours import Neighbours
from .models import SpaceTimeModel
from .periods import Periods


@dataclass(frozen=True, eq=False)
class Runs:
    """Run i covers the periods `first + starts[i]` to `first + stops[i] - 1`. Shorter runs come first."""

    first: int  # no window reaches an earlier period
    starts: IntArray
    stops: IntArray

    @classmethod
    def of(cls, periods: Periods, shortest: int, percent: float, longest: int | None, prospective: bool) -> Runs:
        """Runs of up to `longest` periods or, without it, `percent` of them; if `prospective`, ending with the last."""
        count = len(periods)
        setting = "max_duration" if longest is None else "max_duration_units"
        if longest is None:
            check_range(percent, setting, 0, 100, above=True)
            longest = periods.within(percent)
        check_range(shortest, "min_duration_units", 1)
        if min(longest, count) < shortest:
            raise InputError(
                "{setting} allows clusters of {longest} of the {count:,} periods, and the shortest has {shortest}. "
                "Raise it, or choose a shorter {unit}.",
                setting=Argument(setting),
                longest=min(longest, count),
                count=count,
                shortest=shortest,
                unit=Argument("time_unit"),
            )
        lengths = np.arange(shortest, min(longest, count) + 1, dtype=np.int64)
        if prospective:
            return cls(count - int(lengths[-1]), lengths[-1] - lengths, np.full(len(lengths), lengths[-1]))
        if (runs := int((count + 1 - lengths).sum())) > MAX_RUNS:
            raise InputError(
                "There are {runs:,} time spans to try, and the limit is {limit:,}. Reduce {setting}, or choose a "
                "longer {unit}.",
                runs=runs,
                limit=MAX_RUNS,
                setting=Argument(setting),
                unit=Argument("time_unit"),
            )
        starts = np.concatenate([np.arange(count + 1 - length, dtype=np.int64) for length in lengths])
        return cls(0, starts, starts + np.repeat(lengths, count + 1 - lengths))

    def __len__(self) -> int:
        return len(self.starts)

    @property
    def longest(self) -> int:
        return int(self.stops[-1] - self.starts[-1])

    def span(self, run: int) -> tuple[int, int]:
        """A run's first period, and the one after its last."""
        return self.first + int(self.starts[run]), self.first + int(self.stops[run])


@dataclass(frozen=True, eq=False)
class Cylinders:
    """All windows, and how they are scored. Locations at one place are one row here, in the canonical order."""

    neighbours: Neighbours
    runs: Runs
    model: SpaceTimeModel
    criterion: Criterion
    penalty: float
    weights: FloatArray  # (places, periods + 1), as `prefix_sums` gives them; the data sets' periods follow each other

    def edges(self, part: int, run: IntArray) -> tuple[IntArray, IntArray]:
        """The columns of `weights` at which some runs of one data set start and stop."""
        offset = part * int(self.runs.stops[-1])
        return self.runs.starts[run] + offset, self.runs.stops[run] + offset

    def margin(self, part: int, run: IntArray) -> Model:
        """What scores one data set's cylinders of some runs."""
        model = self.model.parts[part]
        if not model.stratified:
            return model.margin
        starts, stops = self.edges(part, run)
        return model.margin_within(*(sums[stops] - sums[starts] for sums in self._totals))

    def score(self, sums: Sequence[FloatArray], run: IntArray) -> FloatArray:
        """The LLRs of cylinders, from the cases and the weight of each data set in turn."""
        margins = [self.margin(part, run) for part in range(len(self.model.parts))]
        return self.model.joined(margins).score(sums, self.criterion)

    @cached_property
    def _totals(self) -> tuple[FloatArray, FloatArray]:
        cases = [part.period_totals(int(self.runs.stops[-1])) for part in self.model.parts]
        return np.append(0.0, np.cumsum(cases)), self.weights.sum(axis=0)

    @cached_property
    def cases_per_size(self) -> float:
        """About how many cases the longest run expects for each unit of a window's size."""
        margin = self.model.margin
        return margin.total_cases / total(margin.size) * self.runs.longest / len(self.model.periods)


def exactly_summable(weights: FloatArray) -> FloatArray:
    """Accumulated weights, rounded to the last digit of their total, so that they add up alike in any order.

    The order depends on how the work is cut up, and so on the number of threads, which must not change a result.
    """
    unit = np.spacing(weights[:, -1].sum() * (1 + 1e-9))
    return np.rint(weights / unit) * unit


def prefix_sums(cells: np.ndarray) -> np.ndarray:
    """Sums over the periods before each one, so that a run's sum is the entry at its stop less that at its start."""
    return np.concatenate([np.zeros_like(cells[:, :1]), cells.cumsum(axis=1, dtype=cells.dtype)], axis=1)
