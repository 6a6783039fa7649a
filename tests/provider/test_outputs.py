"""Outputs in every format, users' text in them, and what a failed run leaves."""

import csv
import shutil
import zipfile

import pytest
from qgis.core import (
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray

from support import data_file
from support.processing import Feedback, layer, refusal, run

XY = [(500_000 + 1000 * step**2, 4_500_000) for step in range(6)]
NASTY = ['=HYPERLINK("x")', "<script>alert(1)</script>", "O'Brien & {co}", "Zoë $1$", "@sum", "-12.5"]
FORMATS = ["gpkg", "shp", "geojson"]


def settings(cases=(30, 25, 3, 4, 2, 5), **columns):
    places = layer({"id": list("ABCDEF"), "cases": cases, "people": [100] * 6, **columns}, XY)
    return {"INPUT": places, "ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "people", "SIMULATIONS": 99}


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_saved_file_has_its_crs_style_and_every_field(tmp_path, suffix):
    extra = {"fid": ["x"] * 6, "Cluster": [7] * 6, "population_1990": [1] * 6, "population_2000": [2] * 6}
    files = {name: tmp_path / f"{name}.{suffix}" for name in ("OUTPUT", "CLUSTERS", "SUMMARY", "UNMATCHED")}
    result = run("spatialscan", **settings(**extra), **files)
    saved, first = result.layer(), result.rows()[0]
    assert saved.crs().authid() == result.layer("CLUSTERS").crs().authid() == "EPSG:32618"
    assert saved.renderer().usedAttributes(QgsRenderContext()) == {"hotspot", "loc_rr", "standout"}
    assert saved.fields().field("clu_p").alias() == "Cluster's p-value"
    assert result.layer("CLUSTERS").labelsEnabled()
    assert (first["cluster"], first["in_Cluster"], first["in_fid" if suffix == "gpkg" else "fid"]) == (1, 7, "x")
    assert [value for name, value in first.items() if name.startswith("popul")] == [1, 2]
    assert result.warned("population_2000") == (suffix == "shp")


@pytest.mark.parametrize("suffix", FORMATS)
def test_an_output_can_be_scanned_again_and_again(tmp_path, suffix):
    given = settings()
    for turn in range(3):
        result = run("spatialscan", OUTPUT=tmp_path / f"{turn}.{suffix}", **given)
        given["INPUT"] = result["OUTPUT"]
    first = result.rows()[0]
    assert first["hotspot"] == first["in_hotspot"] == 1
    assert sum(name.startswith("in_") for name in first) == 22


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_map_without_clusters_is_saved(tmp_path, suffix):
    result = run("spatialscan", "REPORT", CLUSTERS=tmp_path / f"none.{suffix}", **settings([5] * 6))
    assert result.layer("CLUSTERS").isValid() and result.rows("CLUSTERS") == []
    assert "No cluster was found" in result.report


def test_a_geopackage_keeps_every_style(tmp_path):
    saved = run("spatialscan", OUTPUT=tmp_path / "map.gpkg", **settings()).layer()
    assert sorted(saved.listStylesInDatabase()[2]) == [
        "Clusters and their places",
        "Hotspots",
        "Observed against expected",
    ]


def test_a_file_loaded_on_completion_is_styled(tmp_path):
    import processing

    context = QgsProcessingContext()
    loaded_later = QgsProcessingOutputLayerDefinition(str(tmp_path / "map.shp"), QgsProject.instance())
    path = processing.run("hotspotstats:spatialscan", settings() | {"OUTPUT": loaded_later}, context=context)["OUTPUT"]
    loaded = QgsProcessingUtils.mapLayerFromString(path, context)
    context.layerToLoadOnCompletionDetails(path).postProcessor().postProcessLayer(loaded, context, Feedback())
    assert loaded.styleManager().styles() == ["Clusters and their places", "Hotspots", "Observed against expected"]
    assert loaded.renderer().usedAttributes(QgsRenderContext()) == {"hotspot", "loc_rr", "standout"}


def test_a_shapefile_that_cuts_text_says_so(tmp_path):
    result = run("spatialscan", CLUSTERS=tmp_path / "c.shp", **settings(id=[letter * 200 for letter in "ABCDEF"]))
    assert result.warned("254", "members")


def test_users_text_stays_text_in_the_report():
    given = settings([30, 25, 28, 1, 2, 1], id=NASTY, **{"<b>{n}</b>": [100] * 6})
    result = run("spatialscan", "REPORT", **given | {"POPULATION_FIELD": "<b>{n}</b>"})
    assert "<script" not in result.html and "<b>" not in result.html
    assert all(text in result.report for text in [*NASTY[:3], "<b>{n}</b>"])


def test_users_text_is_no_formula_in_a_spreadsheet(tmp_path):
    given = settings(id=NASTY, **{"=A1": [0] * 6})
    run("spatialscan", OUTPUT=tmp_path / "map.csv", **given)
    with (tmp_path / "map.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["id"] for row in rows] == ["'" + NASTY[0], *NASTY[1:4], "'@sum", "-12.5"]
    assert "'=A1" in rows[0]
    assert run("spatialscan", OUTPUT=tmp_path / "map.xlsx", **given).column("id") == NASTY
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "map.xlsx").read("xl/worksheets/sheet1.xml")


def test_an_output_may_not_replace_the_input_but_may_join_it_in_a_geopackage(tmp_path):
    path = shutil.copy(data_file("nc_sids.gpkg"), tmp_path / "nc.gpkg")
    given = {"INPUT": path, "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74", "SIMULATIONS": 0}
    assert "would overwrite" in refusal("spatialscan", OUTPUT=path, **given)
    result = run("spatialscan", OUTPUT=f"ogr:dbname='{path}' table=\"scan\" (geom)", **given)
    assert result.layer().renderer().usedAttributes(QgsRenderContext()) == {"hotspot", "loc_rr", "standout"}
    assert "hotspot" not in QgsVectorLayer(str(path)).fields().names()


def test_a_table_saved_as_a_shapefile_opens_and_can_be_analysed_again(tmp_path):
    counts = {"FIELD_A": "a", "FIELD_B": "b"}
    sites = layer({"a": [1, 0, 2, 3], "b": [0, 0, 1, 1]})
    saved = run("quadratassociation", INPUT=sites, OUTPUT=tmp_path / "sites.shp", **counts)
    assert saved.column("presence") == ["only_a", "neither", "both", "both"]
    assert run("quadratassociation", "REPORT", INPUT=saved["OUTPUT"], **counts)["BOTH"] == 2


@pytest.mark.parametrize("suffix", ["shp", "geojson", "csv"])
def test_binary_data_lists_and_maps_are_saved_as_text(tmp_path, suffix):
    sites = QgsVectorLayer("None?field=a:int&field=raw:binary&field=tags:stringlist&field=pairs:map", "t", "memory")
    for cells in ([1, QByteArray(b"ab"), ["x", "y"], {"k": 1}], [0, None, None, None], [2, None, None, None]):
        feature = QgsFeature(sites.fields())
        feature.setAttributes(cells)
        sites.dataProvider().addFeature(feature)
    saved = run("quadratassociation", INPUT=sites, FIELD_A="a", FIELD_B="a", OUTPUT=tmp_path / f"sites.{suffix}")
    first = saved.rows()[0]
    assert first["raw"] == "6162"
    assert [first[name].replace("'", '"') for name in ("tags", "pairs")] == ['["x", "y"]', '{"k": 1}']


def test_a_name_with_a_dot_is_saved_as_a_geopackage(tmp_path):
    saved = run("spatialscan", **settings(geom=["g"] * 6), OUTPUT=tmp_path / "map.v2")
    assert saved["OUTPUT"].endswith("map.v2.gpkg")
    assert saved.column("in_geom") == ["g"] * 6


@pytest.mark.parametrize(("output", "name"), [("REPORT", "in.shp"), ("SUMMARY", "in.dbf")])
def test_no_part_of_an_input_is_overwritten(tmp_path, output, name):
    saved = run("spatialscan", **settings(), OUTPUT=tmp_path / "in.shp")["OUTPUT"]
    assert "would overwrite" in refusal("spatialscan", **settings() | {"INPUT": saved, output: tmp_path / name})
