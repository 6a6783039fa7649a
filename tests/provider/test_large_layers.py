"""Very many features take quicker paths in and out. Each must give what the plain path gives."""

import sqlite3
from contextlib import closing, suppress

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingException,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QImage

from hotspotstats.algorithms import Cancelled, Progress
from hotspotstats.processing_provider.delivering import bulk as bulk_writing
from hotspotstats.processing_provider.reading import bulk as bulk_reading
from hotspotstats.ui.packed import PackedGeometries
from hotspotstats.ui.reports import maps
from hotspotstats.ui.reports.blocks import Map
from hotspotstats.ui.results import Column, ResultLayer, Shapes
from hotspotstats.ui.styles.points import residual_style
from hotspotstats.ui.styles.style import Look, Style, ruled
from support.patterns import uniform
from support.processing import Feedback, layer, run

ORIGIN = np.array([500_000, 4_500_000])
POINTS = {"n": np.arange(300) % 3 + 1, "name": [f"o'{row}" for row in range(300)]}
RUNS = {
    "clipped squares": ("quadrattest", {"COUNT_FIELD": "n"}),
    "hexagons": ("quadrattest", {"CELL_SHAPE": 1, "COLUMNS": 70}),
    "lines": ("crossnearestneighbour", {"ID_FIELD": "name"}),
}


def settings_of(name, crs="EPSG:32618"):
    algorithm, settings = RUNS[name]
    xy = ORIGIN + 1000 * uniform(300) if crs == "EPSG:32618" else np.add((107, -7), uniform(300))
    other = {"OTHER": layer({"id": range(9)}, xy[:9] + 0.001, crs)} if algorithm == "crossnearestneighbour" else {}
    return algorithm, {"INPUT": layer(POINTS, xy, crs), "SIMULATIONS": 0, **settings, **other}


def contents(source):
    opened = QgsVectorLayer(source)
    features = [(each.id(), each.attributes(), each.geometry().asWkt()) for each in opened.getFeatures()]
    box = opened.extent()
    corner = QgsFeatureRequest(QgsRectangle(box.xMinimum(), box.yMinimum(), box.center().x(), box.center().y()))
    with closing(sqlite3.connect(source.split("|")[0])) as database:
        schema = sorted(database.execute("SELECT type, name FROM sqlite_master"))
    indexed = sorted(each.id() for each in opened.getFeatures(corner))
    return features, opened.featureCount(), box.toString(6), opened.crs(), opened.renderer().dump(), indexed, schema


@pytest.mark.parametrize("crs", ["EPSG:32618", "EPSG:4326"])
@pytest.mark.parametrize("name", RUNS)
def test_a_geopackage_filled_in_bulk_equals_one_filled_feature_by_feature(name, crs, tmp_path, monkeypatch):
    algorithm, settings = settings_of(name, crs)
    (tmp_path / "bulk").mkdir()
    plain = run(algorithm, **settings, OUTPUT=tmp_path / "it's.gpkg")["OUTPUT"]
    monkeypatch.setattr(bulk_writing, "FEWEST", 1)
    monkeypatch.setattr(bulk_writing, "CHUNK", 64)
    assert contents(run(algorithm, **settings, OUTPUT=tmp_path / "bulk" / "it's.gpkg")["OUTPUT"]) == contents(plain)


@pytest.mark.parametrize("name", ["it's.gpkg", "a.b c.gpkg"])
def test_a_geopackage_indexed_after_it_is_written_equals_one_indexed_by_qgis(name, tmp_path, monkeypatch):
    settings = {"INPUT": layer(POINTS, ORIGIN + 1000 * uniform(300)), "SIMULATIONS": 0}
    (tmp_path / "late").mkdir()
    plain, index, actions = run("nearestneighbour", **settings, OUTPUT=tmp_path / name), bulk_writing._spatial_index, []
    monkeypatch.setattr(bulk_writing, "FEWEST_INDEXED_LATE", 1)
    monkeypatch.setattr(bulk_writing, "_spatial_index", lambda *given: actions.append(given[1]) or index(*given))
    late = run("nearestneighbour", **settings, OUTPUT=tmp_path / "late" / name)
    assert (contents(late["OUTPUT"]), actions) == (contents(plain["OUTPUT"]), ["Create"])


def test_a_table_filled_in_bulk_joins_the_others_of_its_geopackage(tmp_path, monkeypatch):
    algorithm, settings = settings_of("clipped squares")
    first = run(algorithm, **settings, OUTPUT=f"{tmp_path}/a.gpkg|layername=first").rows()
    monkeypatch.setattr(bulk_writing, "FEWEST", 1)
    second = run(algorithm, **settings, OUTPUT=f"{tmp_path}/a.gpkg|layername=second").rows()
    assert second == first
    assert QgsVectorLayer(f"{tmp_path}/a.gpkg|layername=first").featureCount() == len(first)


def test_cancelling_while_a_geopackage_is_filled_keeps_the_old_file(tmp_path, monkeypatch):
    algorithm, settings = settings_of("clipped squares")
    path, feedback, insert = tmp_path / "a.gpkg", Feedback(), bulk_writing._insert
    path.write_bytes(b"old")
    monkeypatch.setattr(bulk_writing, "FEWEST", 1)
    monkeypatch.setattr(bulk_writing, "_insert", lambda *given: (insert(*given), feedback.cancel()))
    with suppress(QgsProcessingException):
        run(algorithm, **settings, OUTPUT=path, feedback=feedback)
    assert feedback.isCanceled()
    assert [(each.name, each.read_bytes()) for each in tmp_path.iterdir()] == [("a.gpkg", b"old")]


def saved(path, xy, counts):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    source = layer({"name": [f"p{row}" for row in range(len(xy))], "n": counts}, xy)
    QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)
    opened = QgsVectorLayer(str(path))
    opened.dataProvider().deleteFeatures([4])
    return opened


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
@pytest.mark.parametrize("trouble", [None, "missing count", "empty", "NULL", "filter", "edit", "text field"])
def test_points_read_in_bulk_are_the_layers_own(suffix, trouble, tmp_path, monkeypatch):
    xy, counts = list(ORIGIN + 1000 * uniform(60)), [1 + row % 2 for row in range(60)]
    counts[9] = None if trouble == "missing count" else 3
    xy[20] = None if trouble == "empty" else xy[20]
    points = saved(tmp_path / f"points{suffix}", xy, counts)
    if trouble == "NULL":
        points.dataProvider().changeGeometryValues({11: QgsGeometry()})
    if trouble == "filter":
        points.setSubsetString("n = 1")
    if trouble == "edit":
        points.startEditing()
        points.changeAttributeValue(7, points.fields().indexOf("n"), 5)
    settings = {"INPUT": points, "COUNT_FIELD": "n", "MISSING_VALUES": 1, "SIMULATIONS": 0}
    settings["ID_FIELD"] = "name" if trouble == "text field" else None
    plain, read, found = run("nearestneighbour", **settings), bulk_reading._read, []
    monkeypatch.setattr(bulk_reading, "FEWEST", 1)
    monkeypatch.setattr(bulk_reading, "_read", lambda *given: found.append(read(*given)) or found[-1])
    quick = run("nearestneighbour", **settings)
    assert (quick.rows(), quick.warnings, quick["OBSERVED"]) == (plain.rows(), plain.warnings, plain["OBSERVED"])
    if suffix == ".gpkg" and hasattr(ogr.Layer, "GetArrowStreamAsNumPy"):
        assert any(found) == (trouble in (None, "missing count", "empty"))


def pixels_of(picture):
    image = QImage.fromData(picture.png).convertToFormat(QImage.Format.Format_RGBA8888)
    return np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8).reshape(image.height(), -1, 4)


def stripes(kind, crs, style):
    """220 by 110 squares or points, whose values rise from west to east. A few in one corner stand out."""
    x, y = (axis.ravel() for axis in np.mgrid[:220, :110])
    value = np.where((x < 3) & (y == 50), 9, x / 55 - 2 + y * 1e-4)
    corners = np.column_stack([x, y])[:, None] + (
        [(0, 0), (1, 0), (1, 1), (0, 1)] if "Polygon" in kind.name else [(0, 0)]
    )
    xy = ORIGIN + 10.0 * corners if crs == "EPSG:32618" else np.add((107, -7), corners / 1000)
    shapes = Shapes(PackedGeometries.of(kind, xy), kind, QgsCoordinateReferenceSystem(crs))
    return Map([ResultLayer("cells", {Column("residual", float, "", ""): value}, shapes, [style])], "")


@pytest.mark.parametrize(
    ("kind", "crs"), [(Qgis.WkbType.MultiPolygon, "EPSG:4326"), (Qgis.WkbType.Point, "EPSG:32618")]
)
def test_a_map_painted_as_pixels_looks_like_the_one_that_qgis_draws(kind, crs, monkeypatch):
    looks = {"{residual} > 3": Look("Few", "red"), "{residual} < 0": Look("West", "blue"), "ELSE": Look("East", "gold")}
    block = stripes(kind, crs, Style("", ruled(looks | {"{residual} < -5": Look("None", "black")})))
    painted = maps.draw_map(block, 500)
    monkeypatch.setattr(maps, "MANY", np.inf)
    drawn = maps.draw_map(block, 500)
    assert painted.legend == drawn.legend
    assert [label for _, label in painted.legend] == ["Few", "West", "East"]
    difference = np.abs(pixels_of(painted).astype(int) - pixels_of(drawn)).max(axis=2)
    assert (difference > 20).mean() < 0.03


def test_drawing_a_map_can_be_cancelled():
    fractions = []
    progress = Progress(fractions.append, lambda: max(fractions, default=0) > 0.5)
    with pytest.raises(Cancelled):
        maps.draw_map(stripes(Qgis.WkbType.Point, "EPSG:32618", residual_style()), progress=progress)
