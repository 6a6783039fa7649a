"""Very many simple geometries, kept as arrays, so that a writer or a map can take them without an object for each."""

from __future__ import annotations

import struct
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import Qgis, QgsGeometry

from ..algorithms.arrays import FloatArray

CHUNK = 2048  # geometries that are encoded together when one of them is asked for


class PackedGeometries(Sequence[QgsGeometry]):
    """Points, lines, or multipolygons of one ring, which all have the same number of vertices.

    `vertices` gives some rows as an array of rows x vertices x 2, without the one that closes a ring. The `others`
    are rows of any shape, each as its WKB and its bounds.
    """

    def __init__(
        self,
        kind: Qgis.WkbType,
        count: int,
        vertices: Callable[[slice], FloatArray],
        others: Mapping[int, tuple[bytes, Sequence[float]]] | None = None,
    ) -> None:
        self.kind, self._count, self._vertices, self._others = kind, count, vertices, others or {}
        self._other_rows = np.array(sorted(self._others), dtype=np.int64)
        self._chunk: tuple[int, list[bytes]] = (-1, [])

    @classmethod
    def of(cls, kind: Qgis.WkbType, vertices: FloatArray) -> PackedGeometries:
        return cls(kind, len(vertices), vertices.__getitem__)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: Any) -> Any:
        number, position = divmod(range(self._count)[index], CHUNK)
        if self._chunk[0] != number:
            self._chunk = number, self.wkb(slice(number * CHUNK, (number + 1) * CHUNK))
        geometry = QgsGeometry()
        geometry.fromWkb(self._chunk[1][position])
        return geometry

    def wkb(self, rows: slice, prefix: bytes = b"") -> list[bytes]:
        """Each row's well-known binary, after the `prefix`."""
        xy = self._vertices(rows)
        if self.kind == Qgis.WkbType.MultiPolygon:
            xy = np.concatenate([xy, xy[:, :1]], axis=1)
            header = struct.pack("<BIIBIII", 1, 6, 1, 1, 3, 1, xy.shape[1])
        elif self.kind == Qgis.WkbType.LineString:
            header = struct.pack("<BII", 1, 2, xy.shape[1])
        else:
            header = struct.pack("<BI", 1, 1)
        records = np.empty(len(xy), [("header", f"V{len(prefix + header)}"), ("xy", "<f8", xy.shape[1:])])
        records["header"], records["xy"] = np.void(prefix + header), xy
        encoded: list[bytes] = records.view(f"V{records.itemsize}").tolist()
        for row in self._others_among(rows):
            encoded[row - rows.start] = prefix + self._others[row][0]
        return encoded

    def bounds(self, rows: slice) -> FloatArray:
        """Each row's west, south, east and north."""
        xy = np.ascontiguousarray(self._vertices(rows).transpose(1, 0, 2))
        boxes = np.hstack([xy.min(axis=0), xy.max(axis=0)])
        for row in self._others_among(rows):
            boxes[row - rows.start] = self._others[row][1]
        return boxes

    def _others_among(self, rows: slice) -> list[int]:
        return list(self._other_rows[slice(*self._other_rows.searchsorted([rows.start, rows.stop]))].tolist())
