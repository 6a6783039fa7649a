"""Bare incidents, counted into a grid whose cells suit the local statistics."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import IntArray
from ..docstrings import documented
from ..errors import Caution
from ..geometry.grid import Grid, make_grid
from ..geometry.lattices import LATTICES
from ..limits import MAX_GRID_CELLS
from ..points.pattern import one_pattern
from ..progress import SILENT, Progress

INCIDENTS_PER_CELL = 5
FEWEST_CELLS = 100  # with fewer, one hot spot is a large part of the map that it is compared with
MOST_CELLS = 5000
ROUND_WIDTHS = np.array([1, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10])


@documented
@dataclass(frozen=True)
class IncidentGrid:
    """Incidents by cell.

    Attributes
    ----------
    grid : Grid
        The cells, clipped to the study area. `grid.polygons()` gives their shapes, and `grid.coverage` the share of
        each that is inside.
    counts : ndarray of int
        The incidents in each cell.
    $cautions
    """

    grid: Grid
    counts: IntArray
    cautions: tuple[Caution, ...]


@documented
def incident_grid(
    xy: ArrayLike,
    counts: ArrayLike | None = None,
    study_area: Any = None,
    *,
    cell_size: float | None = None,
    cell_shape: str = "hexagon",
    columns: int | None = None,
    rows: int | None = None,
    progress: Progress = SILENT,
) -> IncidentGrid:
    """Count incidents into cells. Give `grid.coverage` to a statistic as the population, to allow for clipped cells.

    Parameters
    ----------
    xy : array_like, shape (points, 2)
        The coordinates of the incidents, in a plane.
    counts : array_like of int, optional
        How many incidents each point stands for. By default it is one.
    study_area : shapely polygon or (west, south, east, north), optional
        Where an incident could have been recorded. By default it is the convex hull of the points.
    cell_size : float, optional
        The width of a cell. By default it is a round number that gives about five incidents to a cell, but no fewer
        than about 100 cells and no more than about 5,000.
    cell_shape : {"hexagon", "rectangle"}, default "hexagon"
        The shape of the cells.
    columns, rows : int, optional
        The numbers of cells across the study area, in place of a `cell_size`.
    $progress

    Returns
    -------
    IncidentGrid

    Examples
    --------
    >>> xy = np.random.default_rng(1).uniform(0, 3000, (2000, 2))
    >>> found = incident_grid(xy, study_area=(0, 0, 3000, 3000))
    >>> found.grid.lattice.width, int(found.counts.sum())
    (150.0, 2000)
    """
    pattern, area, cautions = one_pattern(xy, counts, study_area)
    if cell_size is None and columns is None and rows is None and cell_shape in LATTICES:
        cells = np.clip(len(pattern) / INCIDENTS_PER_CELL, FEWEST_CELLS, MOST_CELLS)
        # Islands far apart would otherwise ask for more cells than are allowed.
        cell_area = area.area * max(1 / cells, 4 / (area.box_share * MAX_GRID_CELLS))
        cell_size = _rounded(math.sqrt(cell_area / LATTICES[cell_shape].ASPECT))
    grid = make_grid(area, len(pattern), columns, rows, cell_size, cell_shape, progress)
    return IncidentGrid(grid, grid.totals(pattern.xy), tuple(cautions))


def _rounded(width: float) -> float:
    choices = ROUND_WIDTHS * 10.0 ** math.floor(math.log10(width))
    return float(choices[np.abs(np.log(choices / width)).argmin()])
