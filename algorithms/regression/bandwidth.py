"""The search for a bandwidth: down a coarse grid, by golden section, and at last among whole numbers of neighbours."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, takewhile

import numpy as np

from ..arrays import FloatArray, IntArray, check_range
from ..errors import Argument, InputError
from ..progress import Progress
from ..weights.kernels import Weighting
from .surface import LocalFits, Runner, State, Surface, fit_surface

CRITERIA = ("aicc", "cv", "cv_loglik")
SMALLEST_GRID = 6
RESOLUTION = 0.01  # relative
GOLDEN = (3 - 5**0.5) / 2
USUAL_REFINEMENTS = 14  # trials after the grid
EXHAUSTIVE_WORK = (300**3, 100**3)  # bandwidths times locations times neighbours: without and with extra parameters
NEAR, MOST_NEAR = 3, 12  # how far on each side of the best the last trials lie, and how many they may be


@dataclass(frozen=True)
class Trial:
    """`score` is NaN for a bandwidth that cannot be used, and infinite for one that leaves nothing to judge by."""

    score: float
    state: IntArray
    parameters: FloatArray

    @classmethod
    def of(cls, surface: Surface, criterion: str) -> Trial:
        return cls(score_of(surface, criterion), surface.state.astype(np.int8), surface.parameters)


@dataclass(frozen=True)
class Search:
    trials: dict[float, Trial]

    @property
    def best(self) -> float | None:
        """The widest of the bandwidths with the lowest score."""
        usable = [bandwidth for bandwidth, trial in self.trials.items() if np.isfinite(trial.score)]
        return min(usable, key=lambda bandwidth: (self.trials[bandwidth].score, -bandwidth), default=None)

    @property
    def curve(self) -> FloatArray:
        """A row of rising bandwidths, and a row of their scores."""
        points = sorted((bandwidth, trial.score) for bandwidth, trial in self.trials.items())
        return np.array(points, dtype=np.float64).reshape(-1, 2).T

    def widest_with(self, state: State) -> float | None:
        failed = (bandwidth for bandwidth, trial in self.trials.items() if np.isnan(trial.score))
        return max((bandwidth for bandwidth in failed if state in self.trials[bandwidth].state), default=None)

    def beside(self, bandwidth: float) -> tuple[float | None, float | None]:
        """The nearest narrower and the nearest wider bandwidth that was tried."""
        below = max((other for other in self.trials if other < bandwidth), default=None)
        return below, min((other for other in self.trials if other > bandwidth), default=None)

    @property
    def bracket(self) -> list[float]:
        """The best bandwidth, then those beside it; empty if there is no best."""
        best = self.best
        return [] if best is None else [best, *(other for other in self.beside(best) if other is not None)]

    def rise(self, bandwidth: float) -> float:
        """How much worse than the best a bandwidth's score is."""
        best = self.best
        return 0.0 if best is None else self.trials[bandwidth].score - self.trials[best].score

    def start_for(self, bandwidth: float, fallback: FloatArray) -> FloatArray:
        """The fits at the nearest wider bandwidth, moved towards those at the nearest narrower one."""
        below, above = self.beside(bandwidth)
        if bandwidth in self.trials:
            start = self.trials[bandwidth].parameters
        elif above is None:
            return fallback
        else:
            start = self.trials[above].parameters
            if below is not None:
                share = np.log(above / bandwidth) / np.log(above / below)
                start = start + share * np.nan_to_num(self.trials[below].parameters - start)
        return np.where(np.isnan(start), fallback, start)

    # The three stages. Each yields a bandwidth, which must be among the trials before the next is asked for.

    def down(self, grid: list[float]) -> Iterator[float]:
        for bandwidth in grid:
            yield bandwidth
            if bandwidth == self._too_narrow:
                return

    def golden_section(self, whole: bool) -> Iterator[float]:
        while (bandwidth := _next_bandwidth(self.bracket, whole)) is not None:
            yield bandwidth

    def whole_numbers(self, candidates: range, exhaustive: bool) -> Iterator[float]:
        """The criterion of an adaptive kernel is jagged: try all the `candidates`, or else those near the best."""
        if exhaustive:
            untried = (float(each) for each in reversed(candidates) if each not in self.trials)
            yield from takewhile(lambda bandwidth: bandwidth > self._too_narrow, untried)
            return
        for _ in range(MOST_NEAR):
            best = int(self.best or -NEAR)
            near = [best + sign * step for step in range(1, NEAR + 1) for sign in (1, -1)]
            if not (left := [each for each in near if each in candidates and each not in self.trials]):
                return
            yield float(left[0])

    @property
    def _too_narrow(self) -> float:
        """The widest bandwidth with a fault that a narrower kernel can only make worse, or 0."""
        return max(self.widest_with(State.SINGULAR) or 0, self.widest_with(State.ALL_ZERO) or 0)


def score_of(surface: Surface, criterion: str) -> float:
    """Lower is better. For cross-validation the surface must have left out each location's own row."""
    if not surface.converged.all():
        return np.nan
    if criterion == "aicc":
        return surface.aicc
    return float(surface.squared_error.sum() if criterion == "cv" else -2 * surface.loglik.sum())


def check_bandwidth(bandwidth: float, name: str, weighting: Weighting) -> None:
    if not weighting.adaptive:
        check_range(bandwidth, name, 0, 1e100, above=True)
    elif not 2 <= bandwidth <= len(weighting.space) or bandwidth != int(bandwidth):
        raise InputError(
            "{setting} is {value:,g}, but an adaptive bandwidth counts neighbours: give a whole number from 2 to "
            "{count:,}, the number of locations. To give a distance, turn off {adaptive}.",
            setting=Argument(name),
            value=bandwidth,
            count=len(weighting.space),
            adaptive=Argument("adaptive"),
        )


def bandwidth_grid(weighting: Weighting, terms: int, lowest: float | None, highest: float | None) -> list[float]:
    """Falling bandwidths, each at least half the one before. By default the narrowest leaves about two rows a term."""
    if weighting.adaptive and highest is not None:
        highest = min(highest, len(weighting.space))
    for name, value in (("min_bandwidth", lowest), ("max_bandwidth", highest)):
        if value is not None:
            check_bandwidth(value, name, weighting)
    if lowest is not None and highest is not None:
        check_range(highest, "max_bandwidth", lowest)
    compact = weighting.kernel.compact
    neighbours = 4 * terms + 2 if compact else terms // 2 + 3
    if weighting.adaptive:
        high = len(weighting.space) if highest is None else highest
        low = min(neighbours, np.ceil(0.75 * high)) if lowest is None else lowest
    else:
        high = max(weighting.radius * (4 if compact else 2), lowest or 0) if highest is None else highest
        low = min(weighting.typical_distance(neighbours), high / 2) if lowest is None else lowest
    grid = np.geomspace(high, low, max(int(np.ceil(np.log2(high / low))) + 1, SMALLEST_GRID))
    return list(dict.fromkeys((np.rint(grid) if weighting.adaptive else grid).tolist()))


def search_bandwidth(fits: LocalFits, grid: list[float], criterion: str, run: Runner, progress: Progress) -> Search:
    """`fits` gives the model, the tolerance and the first start; its own bandwidth is ignored."""
    search = Search({})
    if criterion != "aicc":
        fits = replace(fits, leave_out=True, every_start=False)  # as for the final model's own score

    def attempt(bandwidth: float, start: float, stop: float) -> None:
        job = replace(fits, bandwidth=bandwidth, warm=search.start_for(bandwidth, fits.warm))
        if fits.family.constrained and bandwidth + 1 in search.trials:  # further starts are slow, and this one is near
            job = replace(job, every_start=False)
        search.trials[bandwidth] = Trial.of(fit_surface(job, run, progress.part(start, stop)), criterion)

    candidates = every_bandwidth(fits, grid)
    costs = np.cumsum([0, *map(fits.weighting.rows_per_tile, grid)])
    later = max(len(candidates), USUAL_REFINEMENTS)
    edges = costs / costs[-1] * len(grid) / (len(grid) + later)
    for bandwidth, start, stop in zip(search.down(grid), edges, edges[1:], strict=False):
        attempt(bandwidth, start, stop)
    stages = [search.golden_section(fits.weighting.adaptive)]
    if fits.weighting.adaptive:
        stages.append(search.whole_numbers(range(int(grid[-1]), int(grid[0]) + 1), exhaustive=bool(candidates)))
    done = edges[-1]
    for count, bandwidth in enumerate(chain(*stages)):
        attempt(bandwidth, done, done := done + (1 - done) / max(later - count, 4))
    return search


def every_bandwidth(fits: LocalFits, grid: list[float]) -> range:
    """All the numbers of neighbours within the grid's range if it is cheap to try them all, and otherwise none."""
    if not fits.weighting.adaptive:
        return range(0)
    candidates = range(int(grid[-1]), int(grid[0]) + 1)
    work = len(candidates) * len(fits.family.frame) * fits.weighting.rows_per_tile(grid[0])
    return candidates if work <= EXHAUSTIVE_WORK[bool(fits.family.extras)] else range(0)


def _next_bandwidth(bracket: list[float], whole: bool) -> float | None:
    """A point in the wider gap beside the best so far. At an end of the range, the point just inside it."""
    if not bracket:
        return None
    best, *beside = bracket
    for other in sorted(beside, key=lambda bandwidth: -round(abs(np.log(bandwidth / best)), 9)):
        gap = float(np.log(other / best))
        if abs(gap) <= 1.5 * RESOLUTION or (whole and abs(other - best) == 1):
            continue
        point = best * float(np.exp(gap * GOLDEN if len(beside) == 2 else np.copysign(RESOLUTION, gap)))
        return float(np.clip(round(point), min(best, other) + 1, max(best, other) - 1)) if whole else point
    return None
