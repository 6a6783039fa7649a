"""Quadrats: a lattice clipped to a study area."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import AnyArray, FloatArray, IntArray, check_choice, check_range
from ..errors import Argument, InputError
from ..limits import MAX_GRID_CELLS
from ..packages import require
from ..progress import SILENT, Progress, in_chunks
from .lattices import LATTICES, Lattice
from .study_area import StudyArea, rounding_error

shapely = require("shapely")

POINTS_PER_CELL = 2  # the customary size of a quadrat
CHUNK = 10_000  # cells that are shapely objects at one time
CLIPPED_AT_ONCE = 2_000
RUN = 16  # cells


@dataclass(frozen=True)
class Grid:
    """The cells of a lattice that reach into a study area, numbered from 0 in the lattice's order."""

    lattice: Lattice
    study_area: StudyArea
    cells: IntArray  # their numbers in the lattice
    coverage: FloatArray  # the share of each that is inside: exactly 1 for a whole cell
    clipped: AnyArray  # the shapes of those that are not whole; None for the others

    def __len__(self) -> int:
        return len(self.cells)

    @property
    def row(self) -> IntArray:
        """From 1, in the south."""
        return self.cells // self.lattice.columns + 1

    @property
    def column(self) -> IntArray:
        """From 1, in the west."""
        return self.cells % self.lattice.columns + 1

    def take(self, which: AnyArray | slice) -> Grid:
        return Grid(self.lattice, self.study_area, self.cells[which], self.coverage[which], self.clipped[which])

    def polygons(self) -> AnyArray:
        """The cells as shapely geometries."""
        shapes, whole = self.clipped.copy(), self.coverage == 1
        shapes[whole] = whole_cells(self.lattice, self.cells[whole])
        return shapes

    def locate(self, xy: FloatArray) -> IntArray:
        """The cell of each point of the study area."""
        position = np.full(len(self.lattice), -1, dtype=np.int64)
        position[self.cells] = np.arange(len(self))
        margin = rounding_error(self.study_area.bounds)
        found = position[self.lattice.locate(xy, margin)]
        # A point on the boundary may have nothing to its right or above it.
        for step in ((-1, 0), (0, -1), (-1, -1), (-2, 1), (1, -2)):
            strays = np.flatnonzero(found < 0)
            found[strays] = position[self.lattice.locate(xy[strays] + 3 * margin * np.array(step), margin)]
        if (strays := np.flatnonzero(found < 0)).size:
            found[strays] = shapely.STRtree(self.polygons()).nearest(shapely.points(xy[strays]))
        return found

    def totals(self, xy: FloatArray, weights: FloatArray | None = None) -> AnyArray:
        """How many of some points, or how much of their weight, each cell holds."""
        return np.bincount(self.locate(xy), weights, len(self))


def whole_cells(lattice: Lattice, cells: IntArray) -> AnyArray:
    """Some cells of a lattice as shapely polygons, unclipped."""
    with np.errstate(invalid="ignore"):  # GEOS can raise that flag for sound coordinates
        return shapely.polygons(lattice.corners(cells))


def make_grid(
    study_area: StudyArea,
    n_points: int,
    columns: int | None = None,
    rows: int | None = None,
    cell_size: float | None = None,
    cell_shape: str = "rectangle",
    progress: Progress = SILENT,
) -> Grid:
    """`columns` by `rows` cells over the bounding box, or cells `cell_size` wide, or else cells that suit `n_points`.

    With only one of `columns` and `rows`, the other makes the cells as nearly regular as it can.
    """
    check_choice(cell_shape, "cell_shape", tuple(LATTICES))
    kind = LATTICES[cell_shape]
    west, south, east, north = study_area.bounds
    span, overhang = np.array([east - west, north - south]), np.array(kind.OVERHANG)
    regular = np.array([1, kind.ASPECT])
    if cell_size is None:
        shape = _divisions(kind, span, [columns, rows], POINTS_PER_CELL * study_area.area / n_points)
        steps = span / (shape - overhang)
    else:
        _check_cell_size(cell_size, columns, rows)
        steps = cell_size * regular
        shape = np.maximum(np.ceil((span - rounding_error(study_area.bounds)) / steps + overhang), 1)
    _check_cells(*shape.tolist())
    lattice = kind(west, south, float(steps[0]), float(steps[1]), int(shape[0]), int(shape[1]))
    grid = _clip(lattice, study_area, progress)
    if len(grid) < 2:
        raise InputError("One cell covers the whole study area, so there is nothing to compare. Use smaller cells.")
    return grid


def _divisions(kind: type[Lattice], span: FloatArray, given: list[int | None], cell_area: float) -> FloatArray:
    """The numbers of columns and rows."""
    overhang, reach = np.array(kind.OVERHANG), span / [1, kind.ASPECT]
    # Islands far apart would otherwise ask for more cells than are allowed.
    width = math.sqrt(max(cell_area, 2 * span.prod() / MAX_GRID_CELLS) / kind.ASPECT)
    for axis, (count, name) in enumerate(zip(given, ("columns", "rows"), strict=True)):
        if count is not None:
            check_range(count, name, 1)
            width = reach[axis] / (count - overhang[axis])
    shape = np.maximum(np.floor(reach / width + overhang + 0.500001), 1)
    if given == [None, None] and shape.prod() == 1:
        shape[int(span[1] > 1.000001 * span[0])] = 2
    return np.array(
        [fitting if count is None else int(count) for fitting, count in zip(shape, given, strict=True)], float
    )


def _check_cell_size(cell_size: float, columns: int | None, rows: int | None) -> None:
    check_range(cell_size, "cell_size", 0, np.finfo(float).max ** 0.25, above=True)
    if columns is not None or rows is not None:
        raise InputError(
            "The grid is set twice. Give either {size}, or {columns} and {rows}.",
            size=Argument("cell_size"),
            columns=Argument("columns"),
            rows=Argument("rows"),
        )


def _check_cells(columns: float, rows: float) -> None:
    if columns * rows > MAX_GRID_CELLS:
        raise InputError(
            "The grid would have {columns:,.0f} by {rows:,.0f} cells, and the limit is {limit:,} in all. Use larger "
            "cells; a cell size is in metres, whatever the layer's CRS.",
            columns=columns,
            rows=rows,
            limit=MAX_GRID_CELLS,
        )


def _not_surely_inside(lattice: Lattice, study_area: StudyArea, progress: Progress) -> IntArray:
    """The cells that may reach the boundary. One test of their common box clears a run of cells in a row."""
    firsts = np.add.outer(np.arange(lattice.rows) * lattice.columns, np.arange(0, lattice.columns, RUN)).ravel()
    lengths, inside = np.diff(firsts, append=len(lattice)), np.zeros(len(firsts), bool)
    for runs in in_chunks(len(firsts), CHUNK, progress):
        low, high = lattice.corners(firsts[runs]).min(axis=1), lattice.corners((firsts + lengths - 1)[runs]).max(axis=1)
        inside[runs] = shapely.contains_properly(study_area.polygon, shapely.box(*low.T, *high.T))
    return np.flatnonzero(np.repeat(~inside, lengths)).astype(np.int64)


def _clip(lattice: Lattice, study_area: StudyArea, progress: Progress) -> Grid:
    coverage, clipped = np.ones(len(lattice)), np.full(len(lattice), None, dtype=object)
    # Less than this is a sliver that only rounding has made.
    edge = max(study_area.perimeter / len(lattice), lattice.width + lattice.height)
    sliver = min(4 * rounding_error(study_area.bounds) * edge / lattice.cell_area, 1e-4)
    shapely.prepare(study_area.polygon)
    doubtful = _not_surely_inside(lattice, study_area, progress.part(0, 0.3))
    for chunk in in_chunks(len(doubtful), CLIPPED_AT_ONCE, progress.part(0.3, 1)):
        cells = doubtful[chunk]
        shapes = whole_cells(lattice, cells)
        cut = ~shapely.contains_properly(study_area.polygon, shapes)
        clipped[cells[cut]] = study_area.clip(shapes[cut])
        coverage[cells[cut]] = np.nan_to_num(shapely.area(clipped[cells[cut]])) / lattice.cell_area
    whole = coverage > 1 - sliver
    coverage[whole], clipped[whole] = 1, None
    kept = np.flatnonzero(coverage > sliver).astype(np.int64)
    return Grid(lattice, study_area, kept, coverage[kept], clipped[kept])
