"""Reads a large file of plain points in batches of columns, ten times as fast as feature by feature.

Invariant: it gives what the layer's own features would, or else nothing. So it takes only a whole, unedited layer of
single points, and only numeric fields.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsProviderRegistry

from ...algorithms.arrays import FloatArray, IntArray
from ...algorithms.progress import Progress
from .snapshots import Snapshot

FEWEST = 20_000  # features; fewer are read in a moment anyway
FORMATS = ("GPKG", "ESRI Shapefile")
POINT = np.dtype([("order", "u1"), ("type", "<u4"), ("xy", "<f8", 2)])  # its well-known binary

Columns = tuple[IntArray, FloatArray, dict[int, list[Any]]]


def read_in_bulk(layer: Snapshot, columns: Sequence[int], progress: Progress) -> Columns | None:
    """The feature ids, the coordinates, and the cells of each of the `columns`. None if the layer does not suit."""
    plain = layer.provider == "ogr" and not (layer.altered or layer.filtered) and layer.chosen is None
    if not (plain and layer.storage in FORMATS and layer.kind == Qgis.WkbType.Point and layer.count >= FEWEST):
        return None
    if not all(layer.fields[column].isNumeric() for column in columns):
        return None
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        found = _read(layer, {column: layer.fields[column].name() for column in columns}, progress)
    except (RuntimeError, AttributeError, ImportError, KeyError):  # among them, a GDAL before 3.6 or without numpy
        return None
    finally:
        gdal.PopErrorHandler()
    return found if found is not None and len(found[0]) == layer.count else None


def _read(layer: Snapshot, names: dict[int, str], progress: Progress) -> Columns | None:
    parts = QgsProviderRegistry.instance().decodeUri(layer.provider, layer.uri)
    if any(parts.get(option) for option in ("geometryType", "openOptions", "vsiPrefix")):
        return None
    dataset = gdal.OpenEx(parts["path"], gdal.OF_VECTOR)
    name = parts.get("layerName")
    table = dataset.GetLayerByName(name) if name else dataset.GetLayer(parts.get("layerId") or 0)
    table.SetIgnoredFields([field.GetName() for field in table.schema if field.GetName() not in names.values()])
    keys, xy, done = [], [], 0
    cells: dict[int, list[Any]] = {column: [] for column in names}
    for batch in table.GetArrowStreamAsNumPy():
        progress.update(min(done / layer.count, 1))
        shapes = batch[table.GetGeometryColumn() or "wkb_geometry"]
        if np.ma.is_masked(shapes) or shapes.dtype.itemsize != POINT.itemsize:
            return None
        points = np.asarray(shapes).view(POINT)
        if not ((points["order"] == 1) & (points["type"] == 1)).all():
            return None
        keys.append(np.array(batch[table.GetFIDColumn() or "OGC_FID"], dtype=np.int64))
        xy.append(points["xy"].copy())
        for column, field in names.items():
            cells[column] += batch[field].tolist()
        done += len(points)
    return (np.concatenate(keys), np.concatenate(xy), cells) if keys else None
