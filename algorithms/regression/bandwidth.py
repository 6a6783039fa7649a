"""The search for a bandwidth: down a coarse grid, which also draws the curve, then by golden section."""

from __future__ import annotations

from dataclasses import dataclass, replace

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
USUAL_REFINEMENTS = 8
GRID_SHARE = 0.7  # of the search's progress


@dataclass(frozen=True)
class Trial:
    """`score` is NaN for a bandwidth that cannot be used, and infinite for one that leaves nothing to judge by."""

    score: float
    state: IntArray
    parameters: FloatArray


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
        return max((bandwidth for bandwidth, trial in self.trials.items() if state in trial.state), default=None)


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
        job = replace(fits, bandwidth=bandwidth, warm=_warm_start(search, bandwidth, fits.warm))
        surface = fit_surface(job, run, progress.part(start, stop))
        search.trials[bandwidth] = Trial(
            score_of(surface, criterion), surface.state.astype(np.int8), surface.parameters
        )

    costs = np.cumsum([0, *map(fits.weighting.rows_per_tile, grid)])
    for bandwidth, start, stop in zip(grid, costs, costs[1:], strict=False):
        attempt(bandwidth, GRID_SHARE * start / costs[-1], GRID_SHARE * stop / costs[-1])
        if np.isin(search.trials[bandwidth].state, (State.SINGULAR, State.ALL_ZERO)).any():
            break  # a narrower kernel can only be worse
    done = GRID_SHARE
    while (bandwidth := _next_bandwidth(search, fits.weighting.adaptive)) is not None:
        attempt(bandwidth, done, done := done + (1 - done) * 2 / USUAL_REFINEMENTS)
    return search


def _next_bandwidth(search: Search, whole: bool) -> float | None:
    """A point in the wider gap beside the best so far. At an end of the range, the point just inside it."""
    best = search.best
    if best is None:
        return None
    below = max((bandwidth for bandwidth in search.trials if bandwidth < best), default=None)
    above = min((bandwidth for bandwidth in search.trials if bandwidth > best), default=None)
    beside = [bandwidth for bandwidth in (below, above) if bandwidth is not None]
    for other in sorted(beside, key=lambda bandwidth: -round(abs(np.log(bandwidth / best)), 9)):
        gap = float(np.log(other / best))
        if abs(gap) <= 1.5 * RESOLUTION or (whole and abs(other - best) == 1):
            continue
        point = best * float(np.exp(gap * GOLDEN if len(beside) == 2 else np.copysign(RESOLUTION, gap)))
        return float(np.clip(round(point), min(best, other) + 1, max(best, other) - 1)) if whole else point
    return None


def _warm_start(search: Search, bandwidth: float, fallback: FloatArray) -> FloatArray:
    """The fits at the nearest wider bandwidth, moved towards those at the nearest narrower one."""
    above = min((other for other in search.trials if other > bandwidth), default=None)
    below = max((other for other in search.trials if other < bandwidth), default=None)
    if above is None:
        return fallback
    start = search.trials[above].parameters
    if below is not None:
        share = np.log(above / bandwidth) / np.log(above / below)
        start = start + share * np.nan_to_num(search.trials[below].parameters - start)
    return np.where(np.isnan(start), fallback, start)
