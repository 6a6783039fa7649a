"""A result as a layer: what the sink, the styles, the report's maps and its tables are all made from."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from enum import Enum, auto
from functools import partial
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsFeature, QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QDate

from ..algorithms.arrays import FloatArray, IntArray
from .compatibility import FIELD_TYPES
from .styles.style import Style
from .text import Share


class Role(Enum):
    """What a column could give away about the people in its row. The privacy step hides values by this alone."""

    OTHER = auto()  # nothing: a population, a cluster's number, a coefficient
    ID = auto()  # says which places the row stands for
    COUNT = auto()  # a number of cases
    DERIVED = auto()  # leads back to the row's count: a rate, a ratio, an interval, a residual
    POSITION = auto()  # a coordinate, or a distance that leads to one


@dataclass(frozen=True)
class Column:
    """An output field. `kind` is int, float, str or datetime.date; `alias` heads it in tables.

    A copy with another `role` is still the same column, and finds the same values.
    """

    name: str
    kind: type
    alias: str
    meaning: str
    role: Role = field(default=Role.OTHER, compare=False)
    words: Mapping[Any, str] = field(default_factory=dict, compare=False)  # what people read for a coded value

    def definition(self, name: str | None = None) -> QgsField:
        definition = QgsField(name or self.name, FIELD_TYPES[self.kind])
        definition.setAlias(self.alias)
        return definition

    def cells(self, values: Any) -> list[Any]:
        """The values as plain Python ones; None where they are None, NaN or infinite."""
        if self.kind in (int, float) and isinstance(values, np.ndarray) and values.dtype.kind in "iuf":
            finite = np.isfinite(values)
            cells = np.where(finite, values, 0).astype(np.int64 if self.kind is int else np.float64).astype(object)
            cells[~finite] = None
            return list(cells.tolist())
        plain = values.tolist() if isinstance(values, np.ndarray) else list(values)
        if self.kind in (int, float):
            return [self.kind(value) if value is not None and math.isfinite(value) else None for value in plain]
        if self.kind is date:
            return [value.astype(date) if isinstance(value, np.datetime64) else value for value in plain]
        return [None if value is None else str(value) for value in plain]

    def shown(self, values: Any, percent: bool = False) -> list[Any]:
        """The cells as people read them."""
        cells = [self.words.get(cell, cell) for cell in self.cells(values)]
        return [None if cell is None else Share(cell) for cell in cells] if percent else cells

    def attributes(self, values: Any) -> list[Any]:
        cells = self.cells(values)
        return [day and QDate(day.year, day.month, day.day) for day in cells] if self.kind is date else cells


Values = Mapping[Column, Any]
counted, derived = partial(Column, role=Role.COUNT), partial(Column, role=Role.DERIVED)


@dataclass(frozen=True)
class Shapes:
    """Geometries of one `kind`, in `crs`."""

    geometries: Sequence[QgsGeometry]
    kind: Qgis.WkbType
    crs: QgsCoordinateReferenceSystem


@dataclass(frozen=True)
class ResultLayer:
    """`values` has a sequence for each column. The first of the `styles` is the one that the layer loads with.

    A layer that carries an input's features has `values` for each feature, even if it was left out or is one of several
    rows of a place. Then `analysed` has the same columns with one value for each place.
    """

    title: str
    values: Values
    shapes: Shapes | None = None
    styles: Sequence[Style] = field(default_factory=tuple)
    analysed: Values | None = None

    def __len__(self) -> int:
        return len(self.shapes.geometries if self.shapes else next(iter(self.values.values()), ()))

    def numbers(self, column: Column) -> FloatArray:
        """A column's value for each row or place that was analysed; NaN where it is missing or hidden."""
        return np.asarray((self.analysed or self.values)[column], dtype=np.float64)

    def pick(self, rows: IntArray, columns: Sequence[Column]) -> dict[Column, Any]:
        """Some of the rows or places that were analysed, in those of the numeric `columns` that the layer has."""
        return {column: self.numbers(column)[rows] for column in columns if column in self.values}

    def first(self, count: int) -> ResultLayer:
        """The layer with only its first rows."""
        shapes = self.shapes and replace(self.shapes, geometries=[self.shapes.geometries[row] for row in range(count)])
        return replace(self, values={column: cells[:count] for column, cells in self.values.items()}, shapes=shapes)

    def fields(self) -> QgsFields:
        return fields_of([column.definition() for column in self.values])

    def features(self) -> list[QgsFeature]:
        columns = [column.attributes(values) for column, values in self.values.items()]
        features = [QgsFeature() for _ in range(len(self))]
        for index, feature in enumerate(features):
            feature.setAttributes([cells[index] for cells in columns])
            if self.shapes is not None:
                feature.setGeometry(self.shapes.geometries[index])
        return features


def fields_of(definitions: Sequence[QgsField]) -> QgsFields:
    fields = QgsFields()
    for definition in definitions:
        fields.append(definition)
    return fields
