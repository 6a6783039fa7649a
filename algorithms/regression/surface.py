"""Local fits at every location for one bandwidth, computed a few tiles at a time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any, TypeVar

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..parallel import run_tasks
from ..progress import Progress, in_steps
from ..weights.kernels import TILE_FITS, Tile, Weighting
from .batch import FitBatch
from .covariance import influence
from .families import Family
from .global_result import corrected_aic
from .newton import Optima, Tolerance
from .optimiser import EXACT, Optimiser

Outcome = TypeVar("Outcome")
Runner = Callable[[Callable[[range, Progress], Any], Sequence[range], Progress], list[Any]]

TASK_PAIRS = 2_000_000
# A row's observed information can be indefinite, so its influence can be a little below 0. At a nearly flat maximum it
# can be any amount below, and that one fit would make AICc choose its bandwidth.
LEAST_INFLUENCE = -1.0
FEWEST_TASKS, FEWEST_TILES = 4, 8  # a map is shared among threads even if it would fit in one task, unless it is small


class State(IntEnum):
    CONVERGED = 0
    SINGULAR = 1  # the predictors are constant or collinear within the kernel
    ALL_ZERO = 2  # a response is zero throughout the kernel
    NO_MAXIMUM = 3


@dataclass(frozen=True)
class Surface:
    """Each location's fit, and how its own row fares under it. All but `state` is NaN where the fit failed."""

    state: IntArray
    parameters: FloatArray
    fitted: FloatArray
    residual: FloatArray
    squared_error: FloatArray
    loglik: FloatArray
    deviance: FloatArray
    influence: FloatArray

    @property
    def converged(self) -> BoolArray:
        return self.state == State.CONVERGED

    @property
    def aicc(self) -> float:
        return corrected_aic(float(self.deviance.sum()), float(self.influence.sum()), self.fitted.size)


@dataclass(frozen=True)
class LocalFits:
    """A job that fits the locations of some tiles. `warm` has a start for every location, or one for all.

    `leave_out` drops each location's own row, and `frequencies` multiply the rows' weights.
    """

    family: Family
    weighting: Weighting
    bandwidth: float
    warm: FloatArray
    tolerance: Tolerance = EXACT
    every_start: bool = False
    leave_out: bool = False
    frequencies: FloatArray | None = None

    def __call__(self, groups: range, progress: Progress) -> Surface:
        return self.fit(self.members(groups), Optimiser(FitBatch(self.family, self.tiles(groups), progress)))[0]

    def members(self, groups: range) -> IntArray:
        return np.concatenate([self.weighting.groups[index] for index in groups])

    def tiles(self, groups: range) -> list[Tile]:
        tiles = []
        for index in groups:
            group = self.weighting.groups[index]
            tile = self.weighting.tile(group, self.bandwidth)
            if self.leave_out:
                tile.weights[np.arange(len(group)), np.searchsorted(tile.rows, group)] = 0
            if self.frequencies is not None:
                tile.weights[:] *= self.frequencies[tile.rows]
            tiles.append(tile)
        return tiles

    def fit(self, members: IntArray, optimiser: Optimiser) -> tuple[Surface, Optima]:
        warm = np.broadcast_to(self.warm, (len(self.family.frame), self.family.size))[members]
        optima = optimiser.fit(warm, self.tolerance, every_start=self.every_start)
        own, found = self.family.take(members), optima.converged[:, np.newaxis]
        parameters = np.where(found, optima.parameters, 0)
        share = influence(own, parameters, np.where(found[:, np.newaxis], optima.inverse, 0))
        state = state_of(optima.converged, optimiser.singular, optimiser.all_zero)
        return own_rows(own, parameters, state, share), optima


def state_of(converged: BoolArray, singular: BoolArray, all_zero: BoolArray) -> IntArray:
    kinds = [State.CONVERGED, State.SINGULAR, State.ALL_ZERO]
    return np.select([converged, singular, all_zero], kinds, State.NO_MAXIMUM)


def own_rows(own: Family, parameters: FloatArray, state: IntArray, influence: FloatArray) -> Surface:
    """`own` has a row for each fit: that of its own location. The `parameters` of a failed fit must be finite."""
    channels = own.own_channels(parameters)
    fitted = np.vstack(own.means(channels)).T
    errors = own.frame.counts.T - fitted
    measures = [
        fitted,
        errors / np.sqrt(np.maximum(np.vstack(own.variances(channels)).T, 1e-200)),
        (errors**2).sum(axis=1),
        own.loglik(channels)[0],  # a row that was left out can be infeasible: it then counts without the extras
        own.deviance(channels)[0],
        np.maximum(influence, LEAST_INFLUENCE),
    ]
    failed = np.flatnonzero(state != State.CONVERGED)
    for values in (parameters, *measures):
        values[failed] = np.nan
    return Surface(state, parameters, *measures)


def tasks_for(weighting: Weighting, bandwidth: float) -> list[range]:
    """Runs of tiles, each long enough to hide Python's overhead and short enough to stay in cache."""
    tiles = len(weighting.groups)
    count = -(-tiles // max(TASK_PAIRS // (TILE_FITS * weighting.rows_per_tile(bandwidth)), 1))
    count = max(count, min(FEWEST_TASKS, tiles // FEWEST_TILES))
    return [range(index * tiles // count, (index + 1) * tiles // count) for index in range(count)]


def everywhere(
    job: Callable[[range, Progress], Outcome], weighting: Weighting, bandwidth: float, run: Runner, progress: Progress
) -> Outcome:
    """The job's arrays for all the locations, in the locations' order."""
    parts = run(job, tasks_for(weighting, bandwidth), progress)
    order = np.argsort(np.concatenate(weighting.groups))
    columns = (np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(parts[0]))
    return type(parts[0])(*(column[order] for column in columns))


def fit_surface(fits: LocalFits, run: Runner, progress: Progress) -> Surface:
    return everywhere(fits, fits.weighting, fits.bandwidth, run, progress)


def on(executor: Executor | None, task_bytes: float) -> Runner:
    return lambda job, tasks, progress: run_tasks(job, tasks, executor, progress, task_bytes)


def in_turn(job: Callable[[range, Progress], Outcome], tasks: Sequence[range], progress: Progress) -> list[Outcome]:
    """The runner for work that is itself one task of many."""
    return [job(task, step) for task, step in in_steps(tasks, progress)]
