"""Which polygon each point lies in."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import FloatArray, IntArray
from ..packages import require
from ..progress import SILENT, Progress, in_chunks

shapely = require("shapely")

CHUNK = 50_000


def containing(polygons: Sequence[Any], xy: FloatArray, progress: Progress = SILENT) -> IntArray:
    """For each point, the position of the first of the shapely `polygons` that holds it, edge included; else -1."""
    shapes = np.asarray(polygons, dtype=object)
    shapely.prepare(shapes)
    tree = shapely.STRtree(shapes)
    found = np.full(len(xy), len(shapes), dtype=np.int64)
    for rows in in_chunks(len(xy), CHUNK, progress):
        chunk = xy[rows]
        point, polygon = tree.query(shapely.points(chunk))
        inside = shapely.intersects_xy(shapes[polygon], chunk[point, 0], chunk[point, 1])
        np.minimum.at(found, rows.start + point[inside], polygon[inside])
    return np.where(found < len(shapes), found, -1)
