"""Where points would be if there were no pattern: anywhere alike, or wherever the people are."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..errors import Caution, InputError
from ..geometry.study_area import StudyArea, rounding_error
from ..geometry.trapezoids import Trapezoids
from ..progress import Progress
from .baseline import People, PeopleAtPoints, PeopleInPolygons
from .pattern import Pattern, repeat_cautions

MOST_UNPEOPLED = 0.1  # the share of points that may lie where the baseline has nobody
POINTS_PER_BLOCK = 100_000  # drawn from one random stream, which is also how often Cancel is heard


class Source(Protocol):
    def draw(self, generator: np.random.Generator, count: int) -> FloatArray: ...


@dataclass(frozen=True)
class Places:
    """Draws among fixed places: by `cumulative` weight with replacement or, if that is None, each at most once."""

    xy: FloatArray
    cumulative: FloatArray | None = None

    def draw(self, generator: np.random.Generator, count: int) -> FloatArray:
        if self.cumulative is None:
            return self.xy[generator.choice(len(self.xy), count, replace=False, shuffle=False)]
        return self.xy[self.cumulative.searchsorted(np.sort(generator.random(count)))]


@dataclass(frozen=True)
class Scatter:
    """The null hypothesis for one pattern: the `fixed` points stay, and `free` more come from `source`."""

    source: Source
    fixed: FloatArray
    free: int

    def draw(self, generator: np.random.Generator) -> FloatArray:
        drawn = self.source.draw(generator, self.free)
        return np.concatenate([self.fixed, drawn]) if len(self.fixed) else drawn


def source_of(study_area: StudyArea, people: People | None) -> Source:
    if people is None:
        return Trapezoids.of(np.array([study_area.polygon]))
    if isinstance(people, PeopleInPolygons):
        return Trapezoids.of(people.polygons, people.density)
    cumulative = np.cumsum(people.population)
    return Places(people.xy, cumulative / cumulative[-1])


def scatter(
    pattern: Pattern, study_area: StudyArea, people: People | None, progress: Progress
) -> tuple[Pattern, Scatter, list[Caution]]:
    """The points that can be tested, and how to simulate their like."""
    cautions: list[Caution] = []
    if isinstance(people, PeopleInPolygons):
        peopled = people.cover(pattern.xy, rounding_error(study_area.bounds), progress)
        cautions += unpeopled_cautions(pattern, ~peopled)
        pattern = pattern.take(peopled)
    fixed = hull_corners(pattern, study_area)
    if isinstance(people, PeopleAtPoints):
        source = _among_points(pattern, fixed, study_area, people, cautions)
    else:
        source = source_of(study_area, people)
        cautions += repeat_cautions(pattern)  # which only a baseline of points can reproduce
    return pattern, Scatter(source, pattern.xy[fixed], int((~fixed).sum())), cautions


def _among_points(
    pattern: Pattern, fixed: BoolArray, study_area: StudyArea, people: PeopleAtPoints, cautions: list[Caution]
) -> Source:
    if people.are_sites_of(pattern.xy):
        others = people.xy[~np.isin(_complex(people.xy), _complex(pattern.xy[fixed]))]
        if people.are_individuals and not pattern.repeated().any() and len(others) >= (~fixed).sum():
            return Places(others)
    elif people.are_individuals:  # controls: the question is which of all the people are the cases
        return Places(np.concatenate([pattern.xy[~fixed], people.xy]))
    elif len(pattern) * ((people.population / people.population.sum()) ** 2).sum() > 0.02:
        cautions.append(
            Caution(
                "The baseline's {count:,} points are not where the incidents were recorded, and are too few to stand "
                "for where people live. Simulated incidents pile up on them, so the distances cannot be compared and "
                "the verdict is unreliable. Give the baseline as polygons.",
                count=len(people),
            )
        )
    return source_of(study_area, people)


def hull_corners(pattern: Pattern, study_area: StudyArea) -> BoolArray:
    """Which points made the study area, if it is their hull.

    They are on its edge by construction. Given them, the others are random inside it, so a simulation that keeps them
    in place is exact.
    """
    return np.isin(_complex(pattern.xy), _complex(study_area.corners)) & pattern.starts_place()


def _complex(xy: FloatArray) -> np.ndarray:
    return xy[:, 0] + 1j * xy[:, 1]


def unpeopled_cautions(pattern: Pattern, unpeopled: BoolArray) -> list[Caution]:
    """Points that the null hypothesis cannot produce are left out if they are few, and refused if not."""
    if unpeopled.mean() > MOST_UNPEOPLED:
        raise InputError(
            "The baseline has no population where {share:.0%} of the points are: {rows}. Give a baseline that covers "
            "the study area. If it is a layer of points, use larger cells, or polygons in its place.",
            share=float(unpeopled.mean()),
            rows=pattern.named(unpeopled),
        )
    if not unpeopled.any():
        return []
    return [
        Caution(
            "Points where the baseline has no population were left out: {left_out}. Check that it covers the area.",
            left_out=pattern.named(unpeopled),
        )
    ]


def block_size(work: int) -> int:
    """Replicates in a block, where each handles `work` points or cells."""
    return max(1, min(100, POINTS_PER_BLOCK // work))
