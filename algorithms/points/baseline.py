"""A population that incidents would follow if nothing but people made them cluster."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import AnyArray, BoolArray, FloatArray, as_amounts, as_points
from ..errors import Argument, InputError, Rows, rows_of
from ..geometry.grid import CHUNK, Grid, whole_cells
from ..geometry.search import nearest
from ..geometry.study_area import StudyArea, as_geometries, polygon_parts, small_pieces
from ..packages import require
from ..progress import Progress, in_chunks

shapely = require("shapely")

SAME_PLACE = 1e-4  # of the study area's mean width: near enough to be one address in two layers
MOSTLY = 0.9
CLIPPED_AT_ONCE = 500


@dataclass(frozen=True)
class Baseline:
    """A population at risk. Under the null hypothesis, incidents fall in proportion to it.

    Parameters
    ----------
    places : array of shapely polygons, or array_like of shape (n, 2)
        Where the people live: areas, over which they are spread evenly, or points such as addresses or controls.
    population : array_like of shape (n,), optional
        The number of people in each place. By default each place holds one.
    """

    places: Any
    population: ArrayLike | None = None

    def within(self, study_area: StudyArea, progress: Progress) -> Population:
        """The part of the population that is in the study area."""
        places = np.atleast_1d(np.asarray(self.places))
        population = np.ones(len(places))
        if self.population is not None:
            with rows_of("baseline"):
                population = as_amounts(self.population, "population", len(places))
        people: Population
        if places.dtype == object and places.ndim == 1:
            people = PolygonPopulation.of(as_geometries(places, "baseline"), population, study_area, progress)
        else:
            xy = as_points(places, "baseline", of="baseline")
            kept = np.flatnonzero(study_area.contains(xy) & (population > 0))
            kept = kept[np.lexsort((population[kept], xy[kept, 1], xy[kept, 0]))]
            people = PointPopulation(xy[kept], population[kept], SAME_PLACE * study_area.area**0.5)
        if len(people) == 0:
            raise InputError(
                "{field} has no population inside the study area. Check that it covers the same region, and its CRS.",
                field=Argument("baseline"),
            )
        return people


@dataclass(frozen=True)
class PointPopulation:
    xy: FloatArray
    population: FloatArray
    same_place: float

    def __len__(self) -> int:
        return len(self.xy)

    @property
    def are_individuals(self) -> bool:
        return bool((self.population == 1).all())

    def in_cells(self, grid: Grid, progress: Progress) -> FloatArray:
        return grid.totals(self.xy, self.population)

    def are_sites_of(self, xy: FloatArray) -> bool:
        """Whether these are the very places, such as addresses, at which the incidents `xy` were recorded."""
        return bool((nearest(xy, self.xy)[0] <= self.same_place).mean() >= MOSTLY)

    def are_controls_for(self, xy: FloatArray) -> bool:
        """Whether these are single people other than those at `xy`."""
        return self.are_individuals and not self.are_sites_of(xy)


@dataclass(frozen=True)
class PolygonPopulation:
    polygons: AnyArray
    density: FloatArray

    @classmethod
    def of(
        cls, polygons: AnyArray, population: FloatArray, study_area: StudyArea, progress: Progress
    ) -> PolygonPopulation:
        order = np.lexsort((population, *shapely.bounds(polygons).T))
        pieces, owners = small_pieces(polygons[order])
        areas = np.bincount(owners, shapely.area(pieces), len(order))
        if (lost := (areas == 0) & (population[order] > 0)).any():
            raise InputError(
                "{field} has people but no area for {rows}. Repair those polygons, or leave them out.",
                field=Argument("baseline"),
                rows=Rows(np.sort(order[lost]), "baseline"),
            )
        density = population[order][owners] / areas[owners]
        pieces, density = pieces[density > 0], density[density > 0]
        shapely.prepare(study_area.polygon)
        for start in range(0, len(pieces), CLIPPED_AT_ONCE):
            progress.check()
            some = pieces[start : start + CLIPPED_AT_ONCE]
            cut = ~shapely.covers(study_area.polygon, some)
            some[cut] = study_area.clip(some[cut])
        pieces, index = polygon_parts(pieces)
        return cls(shapely.normalize(pieces), density[index])

    def __len__(self) -> int:
        return len(self.polygons)

    def in_cells(self, grid: Grid, progress: Progress) -> FloatArray:
        tree, totals = shapely.STRtree(self.polygons), np.zeros(len(grid))
        shapely.prepare(self.polygons)
        step = max(1, min(CHUNK, CHUNK * len(grid) // len(self)) // 4)
        for chunk in in_chunks(len(grid), step, progress):
            cells = whole_cells(grid.lattice, grid.cells[chunk])
            cell, piece = tree.query(cells)
            shared = np.full(len(cell), grid.lattice.cell_area)
            cut = ~shapely.contains_properly(self.polygons[piece], cells[cell])
            shared[cut] = shapely.area(shapely.intersection(self.polygons[piece[cut]], cells[cell[cut]]))
            # A cell that only touches a polygon gets a sliver of it, or none, as rounding decides.
            shared[shared < 1e-7 * np.minimum(grid.lattice.cell_area, shapely.area(self.polygons[piece]))] = 0
            totals[chunk] = np.bincount(cell, shared * self.density[piece], len(cells))
        return totals

    def cover(self, xy: FloatArray, margin: float, progress: Progress) -> BoolArray:
        """Which points are where somebody lives."""
        tree, covered = shapely.STRtree(self.polygons), np.zeros(len(xy), bool)
        for start in range(0, len(xy), CHUNK):
            progress.check()
            x, y = xy[start : start + CHUNK].T
            around = shapely.box(x - margin, y - margin, x + margin, y + margin)
            covered[start + tree.query(around, predicate="intersects")[0]] = True
        return covered


Population = PointPopulation | PolygonPopulation
