"""Rectangles and hexagons that cover a box. Cells are numbered along each row, from the south-west."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import FloatArray, IntArray


@dataclass(frozen=True)
class Lattice(ABC):
    west: float
    south: float
    width: float  # from one column to the next
    height: float  # from one row to the next
    columns: int
    rows: int

    SIDES: ClassVar[int]
    ASPECT: ClassVar[float]  # height over width, where the cells are regular
    OVERHANG: ClassVar[tuple[float, float]]  # the parts of a column and of a row that a ragged border wastes

    def __len__(self) -> int:
        return self.columns * self.rows

    @property
    def cell_area(self) -> float:
        return self.width * self.height

    def locate(self, xy: FloatArray, nudge: float) -> IntArray:
        """Each point's cell. A point within `nudge` of a shared edge goes to the right of it, or above it."""
        across, up = (xy[:, 0] - self.west + nudge) / self.width, (xy[:, 1] - self.south + nudge) / self.height
        column, row = self._cell_at(across, up)
        return (row.clip(0, self.rows - 1) * self.columns + column.clip(0, self.columns - 1)).astype(np.int64)

    def corners(self, cells: IntArray) -> FloatArray:
        """An array of cells x corners x 2. Neighbours share their corners to the last digit."""
        row, column = np.divmod(cells[:, None], self.columns)
        across, up = self._outline(column, row)
        return np.stack([self.west + across * self.width, self.south + up * self.height], axis=-1)

    @abstractmethod
    def _cell_at(self, across: FloatArray, up: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The column and row at positions measured in columns and rows."""

    @abstractmethod
    def _outline(self, column: IntArray, row: IntArray) -> tuple[FloatArray, FloatArray]:
        """The corners, measured in columns and rows."""


class Rectangles(Lattice):
    SIDES = 4
    ASPECT = 1.0
    OVERHANG = (0.0, 0.0)

    def _cell_at(self, across: FloatArray, up: FloatArray) -> tuple[FloatArray, FloatArray]:
        return np.floor(across), np.floor(up)

    def _outline(self, column: IntArray, row: IntArray) -> tuple[FloatArray, FloatArray]:
        return column + np.array([0.0, 1, 1, 0]), row + np.array([0.0, 0, 1, 1])


class Hexagons(Lattice):
    """Points up. The first centre is on the west side, a third of a row up; odd rows lie half a cell further east."""

    SIDES = 6
    ASPECT = 3**0.5 / 2
    OVERHANG = (1 / 2, 1 / 3)

    def _cell_at(self, across: FloatArray, up: FloatArray) -> tuple[FloatArray, FloatArray]:
        # The nearest centre is in the row just below or in the one just above.
        row = np.floor(up - 1 / 3) + np.array([[0], [1]])
        shifted = across - row % 2 / 2
        column = np.floor(shifted + 0.5)
        below, above = (shifted - column) ** 2 + 0.75 * (up - 1 / 3 - row) ** 2
        return np.where(below < above, *column), np.where(below < above, *row)

    def _outline(self, column: IntArray, row: IntArray) -> tuple[FloatArray, FloatArray]:
        halves, thirds = np.array([0, 1, 1, 0, -1, -1]), np.array([-2, -1, 1, 2, 1, -1])
        return (2 * column + row % 2 + halves) / 2, (3 * row + 1 + thirds) / 3


LATTICES: dict[str, type[Lattice]] = {"rectangle": Rectangles, "hexagon": Hexagons}
