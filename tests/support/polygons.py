"""GeoPackages without QGIS."""

import sqlite3
from contextlib import closing

import numpy as np
import shapely

from . import data_file

ENVELOPE_BYTES = (0, 32, 48, 48, 64)


def geopackage(name):
    """A GeoPackage's only layer as arrays by column, with its shapely geometries under "polygons"."""
    with closing(sqlite3.connect(f"{data_file(name).as_uri()}?immutable=1", uri=True)) as database:
        table, geometry = database.execute("SELECT table_name, column_name FROM gpkg_geometry_columns").fetchone()
        cursor = database.execute(f'SELECT * FROM "{table}"')
        columns = dict(zip((column[0] for column in cursor.description), zip(*cursor, strict=True), strict=True))
    shapes = [blob[8 + ENVELOPE_BYTES[blob[3] >> 1 & 7] :] for blob in columns.pop(geometry)]
    return {"polygons": shapely.from_wkb(shapes)} | {key: np.array(values) for key, values in columns.items()}
