"""The polygons are hexagons with 60 vertices each, in a GeoPackage. "Reading and writing" is a whole `spatialscan` run
to a GeoPackage, its style included, less the time spent in the scan itself; `native:savefeatures` copies the same file
to a GeoPackage. The incidents are uniform random points in a GeoPackage, counted into the polygons by `spatialscan`
without simulations, beside `native:countpointsinpolygon`; the counts must agree.
"""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

import numpy as np
import shapely
from osgeo import ogr, osr

from tools import headless

from ..measure import agree, in_new_process, timed
from ..tables import Table, against

TITLE = "Reading and writing layers"
ORIGIN, SIDE = np.array([400_000.0, 4_400_000.0]), 500.0
FIELD_TYPES = {"i": ogr.OFTInteger, "f": ogr.OFTReal, "U": ogr.OFTString}


def hexagons(count: int) -> np.ndarray:
    row, column = np.divmod(np.arange(count), round(count**0.5))
    centres = ORIGIN + SIDE * np.column_stack([3**0.5 * (column + row % 2 / 2), 1.5 * row])
    turns = np.radians(30 + 60 * np.arange(6))
    corners = centres[:, None] + SIDE * np.column_stack([np.cos(turns), np.sin(turns)])
    return shapely.segmentize(shapely.polygons(corners.round(3)), SIDE / 9.5)


def save(path: Path, shapes: np.ndarray, **columns: np.ndarray) -> str:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32618)
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = file.CreateLayer(path.stem, crs, ogr.CreateGeometryFromWkb(shapes[0].wkb).GetGeometryType())
    for name, values in columns.items():
        layer.CreateField(ogr.FieldDefn(name, FIELD_TYPES[values.dtype.kind]))
    layer.StartTransaction()
    for wkb, *values in zip(shapely.to_wkb(shapes), *(each.tolist() for each in columns.values()), strict=True):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
        for index, value in enumerate(values):
            feature.SetField(index, value)
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return str(path)


def districts(folder: Path, count: int) -> str:
    generator = np.random.default_rng(1)
    columns = {"id": np.arange(count), "cases": generator.poisson(10, count), "people": np.full(count, 3000)}
    return save(folder / f"districts_{count}.gpkg", hexagons(count), **columns)


def copying(folder: Path, count: int) -> list[object]:
    import processing

    from hotspotstats.algorithms import scan
    from hotspotstats.algorithms.progress import SILENT

    source, copies = districts(folder, count), (str(folder / f"copy_{count}_{turn}.gpkg") for turn in range(99))
    fields = {"INPUT": source, "ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "people"}
    given = fields | {"SIMULATIONS": 0, "MAX_POPULATION": 0.1}
    with mock.patch.object(scan, "circular_scan", wraps=scan.circular_scan) as spy:
        processing.run("hotspotstats:spatialscan", given | {"OUTPUT": next(copies)})
    result = scan.circular_scan(*spy.call_args.args, **spy.call_args.kwargs | {"progress": SILENT})
    with mock.patch.object(scan, "circular_scan", return_value=result):
        ours = timed(lambda: processing.run("hotspotstats:spatialscan", given | {"OUTPUT": next(copies)}), 5).cpu
    native = timed(lambda: processing.run("native:savefeatures", {"INPUT": source, "OUTPUT": next(copies)}), 5).cpu
    return [count, ours, native, ours / native, against(ours / native, at_most=3) if count == 3000 else ""]


def count_by(algorithm: str, parameters: dict[str, object], field: str) -> tuple[float, list[float]]:
    headless.start()
    import processing

    timing = timed(lambda: processing.run(algorithm, parameters | {"OUTPUT": "TEMPORARY_OUTPUT"}))
    return timing.cpu, [feature[field] for feature in timing.value["OUTPUT"].getFeatures()]


def counting(folder: Path, incidents: int, count: int) -> list[object]:
    polygons = districts(folder, count)
    xy = ORIGIN + SIDE * (round(count**0.5) - 2) * np.random.default_rng(2).random((incidents, 2)) * [3**0.5, 1.5]
    points = save(folder / f"incidents_{incidents}.gpkg", shapely.points(xy))
    given = {"INPUT": points, "LOCATIONS": polygons, "LOCATIONS_POPULATION_FIELD": "people"}
    given |= {"SIMULATIONS": 0, "MAX_POPULATION": 0.1}
    (ours, counts), memory = in_new_process(count_by, "hotspotstats:spatialscan", given, "loc_obs")
    native, wanted = count_by("native:countpointsinpolygon", {"POLYGONS": polygons, "POINTS": points}, "NUMPOINTS")
    agree(counts == wanted, "incidents by polygon")
    return [incidents, count, ours, 1e6 * ours / incidents, memory, native, ours / native]


def run(quick: bool) -> Iterator[Table]:
    headless.start()
    with tempfile.TemporaryDirectory() as name:
        header = ["polygons", "ours (s)", "`native:savefeatures` (s)", "ours / native", "target"]
        yield Table(
            "Reading and writing:", header, [copying(Path(name), count) for count in (3000, 30_000)[: 2 - quick]]
        )
        sizes = [(20_000, 100)] if quick else [(200_000, 1024), (1_000_000, 10_000)]
        header = ["incidents", "polygons", "ours (s)", "µs an incident", "peak MB", "native (s)", "ours / native"]
        yield Table("Counting incidents into polygons:", header, [counting(Path(name), *size) for size in sizes])
