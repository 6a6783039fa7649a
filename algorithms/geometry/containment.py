"""Which polygon each point lies in."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import FloatArray, IntArray
from ..packages import require
from ..progress import SILENT, Progress

shapely = require("shapely")

CHUNK = 50_000


def containing(polygons: Sequence[Any], xy: FloatArray, progress: Progress = SILENT) -> IntArray:
    """For each point, the position of the first of the shapely `polygons` that holds it, edge included; else -1."""
    shapes = np.asarray(polygons, dtype=object)
    shapely.prepare(shapes)
    tree = shapely.STRtree(shapes)
    found = np.full(len(xy), len(shapes), dtype=np.int64)
    for start in range(0, len(xy), CHUNK):
        progress.update(start / len(xy))
        chunk = xy[start : start + CHUNK]
        point, polygon = tree.query(shapely.points(chunk))
        inside = shapely.intersects_xy(shapes[polygon], chunk[point, 0], chunk[point, 1])
        np.minimum.at(found, start + point[inside], polygon[inside])
    return np.where(found < len(shapes), found, -1)
