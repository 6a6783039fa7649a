"""The share of a population, or of an area, that lies within a distance of some points."""

from __future__ import annotations

import numpy as np

from ..arrays import FloatArray
from ..geometry.study_area import StudyArea
from ..progress import Progress
from .baseline import PointPopulation, Population
from .distances import Metric
from .nulls import trapezoids_of

NODES = 500_000  # of the integration over polygons, whose error is then about 0.0001
ROUNDING = 1e-9  # a point at exactly the radius is within it


def share_within(distances: FloatArray, radius: float, weights: FloatArray | None = None) -> float:
    return float(np.average(distances <= radius * (1 + ROUNDING), weights=weights))


def baseline_share_within(
    targets: FloatArray, radius: float, area: StudyArea, people: Population | None, metric: Metric, progress: Progress
) -> float:
    """Without `people`, the share of the area. No random number enters it."""
    if isinstance(people, PointPopulation):
        return share_within(metric.nearest(people.xy, targets, progress)[0], radius, people.population)
    return share_within(metric.nearest(trapezoids_of(area, people).spread(NODES), targets, progress)[0], radius)
