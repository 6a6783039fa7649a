"""Very many features take quicker paths in and out. Each must give what the plain path gives."""

import sqlite3
from contextlib import closing, suppress

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsRectangle, QgsVectorLayer

from hotspotstats.processing_provider.delivering import bulk as bulk_writing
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
