"""Where points would be if there were no pattern: anywhere alike, or wherever the people are."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Protocol

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..errors import Caution, InputError
from ..geometry.study_area import StudyArea, rounding_error
from ..geometry.trapezoids import Trapezoids
from ..montecarlo import Batch, MonteCarlo
from ..progress import SILENT, Progress
from .baseline import PointPopulation, PolygonPopulation, Population
from .pattern import Pattern, repeat_cautions

MOST_UNPOPULATED = 0.1  # the share of points that may lie where the baseline has nobody
POINTS_PER_BLOCK = 100_000  # drawn from one random stream
BYTES_PER_POINT = 200  # while a replicate is computed

Statistic = Callable[[np.random.Generator, int, Progress], FloatArray]


class Sampler(Protocol):
    def draw(self, generator: np.random.Generator, count: int) -> FloatArray: ...


@dataclass(frozen=True)
class SiteSampler:
    """Draws among fixed places: by `cumulative` weight with replacement or, if that is None, each at most once."""

    xy: FloatArray
    cumulative: FloatArray | None = None

    def draw(self, generator: np.random.Generator, count: int) -> FloatArray:
        if self.cumulative is None:
            return self.xy[generator.choice(len(self.xy), count, replace=False, shuffle=False)]
        return self.xy[self.cumulative.searchsorted(np.sort(generator.random(count)))]


@dataclass(frozen=True)
class NullProcess:
    """The null hypothesis for one pattern: the `fixed` points stay, and `free` more come from `sampler`."""

    sampler: Sampler
    fixed: FloatArray
    free: int

    def draw(self, generator: np.random.Generator) -> FloatArray:
        drawn = self.sampler.draw(generator, self.free)
        return np.concatenate([self.fixed, drawn]) if len(self.fixed) else drawn


def sampler_of(study_area: StudyArea, people: Population | None) -> Sampler:
    if not isinstance(people, PointPopulation):
        return trapezoids_of(study_area, people)
    cumulative = np.cumsum(people.population)
    return SiteSampler(people.xy, cumulative / cumulative[-1])


def trapezoids_of(study_area: StudyArea, people: PolygonPopulation | None) -> Trapezoids:
    if people is None:
        return Trapezoids.of(np.array([study_area.polygon]))
    return Trapezoids.of(people.polygons, people.density)


def null_process(
    pattern: Pattern, study_area: StudyArea, people: Population | None, progress: Progress
) -> tuple[Pattern, NullProcess, list[Caution]]:
    """The points that can be tested, and how to simulate their like."""
    cautions: list[Caution] = []
    if isinstance(people, PolygonPopulation):
        populated = people.cover(pattern.xy, rounding_error(study_area.bounds), progress)
        cautions += unpopulated_cautions(pattern, ~populated)
        pattern = pattern.take(populated)
    fixed = hull_corners(pattern, study_area)
    if isinstance(people, PointPopulation):
        sampler = _among_points(pattern, fixed, study_area, people, cautions)
    else:
        sampler = sampler_of(study_area, people)
        cautions += repeat_cautions(pattern)  # which only a baseline of points can reproduce
    return pattern, NullProcess(sampler, pattern.xy[fixed], int((~fixed).sum())), cautions


def _among_points(
    pattern: Pattern, fixed: BoolArray, study_area: StudyArea, people: PointPopulation, cautions: list[Caution]
) -> Sampler:
    if people.are_sites_of(pattern.xy):
        others = people.xy[~np.isin(_complex(people.xy), _complex(pattern.xy[fixed]))]
        if people.are_individuals and not pattern.repeated().any() and len(others) >= (~fixed).sum():
            return SiteSampler(others)
    elif people.are_individuals:  # controls: the question is which of all the people are the cases
        return SiteSampler(np.concatenate([pattern.xy[~fixed], people.xy]))
    elif len(pattern) * ((people.population / people.population.sum()) ** 2).sum() > 0.02:
        cautions.append(
            Caution(
                "The baseline's {count:,} points are not where the incidents were recorded, and are too few to stand "
                "for where people live. Simulated incidents pile up on them, so the distances cannot be compared and "
                "the verdict is unreliable. Give the baseline as polygons.",
                count=len(people),
            )
        )
    return sampler_of(study_area, people)


def hull_corners(pattern: Pattern, study_area: StudyArea) -> BoolArray:
    """Which points made the study area, if it is their hull.

    They are on its edge by construction. Given them, the others are random inside it, so a simulation that keeps them
    in place is exact.
    """
    return np.isin(_complex(pattern.xy), _complex(study_area.corners)) & pattern.first_at_location()


def _complex(xy: FloatArray) -> np.ndarray:
    return xy[:, 0] + 1j * xy[:, 1]


def unpopulated_cautions(pattern: Pattern, unpopulated: BoolArray) -> Iterator[Caution]:
    """Points that the null hypothesis cannot produce are left out if they are few, and refused if not."""
    if unpopulated.mean() > MOST_UNPOPULATED:
        raise InputError(
            "The baseline has no population where {share:.0%} of the points are: {rows}. Give a baseline that covers "
            "the study area. If it is a layer of points, use larger cells, or polygons in its place.",
            share=float(unpopulated.mean()),
            rows=pattern.named(unpopulated),
        )
    if unpopulated.any():
        yield Caution(
            "Points where the baseline has no population were left out: {left_out}. Check that it covers the area.",
            left_out=pattern.named(unpopulated),
        )


def simulate(
    monte_carlo: MonteCarlo, statistic: Statistic, n_points: int, block: int | None = None, stream: int = 0
) -> FloatArray:
    """`statistic(generator, count, progress)` on every block. One replicate of millions of points takes seconds."""
    job, block = partial(_one_block, statistic), block or block_size(n_points)
    return monte_carlo.run(job, block, stream=stream, task_bytes=BYTES_PER_POINT * max(n_points, POINTS_PER_BLOCK))


def _one_block(statistic: Statistic, batch: Batch, progress: Progress) -> FloatArray:
    ((generator, count),) = batch.blocks()
    return statistic(generator, count, progress if count == 1 else SILENT)


def block_size(work: int) -> int:
    """Replicates in a block, where each handles `work` points or cells."""
    return max(1, min(100, POINTS_PER_BLOCK // work))
