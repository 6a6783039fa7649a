"""A run that is refused, fails or is cancelled changes nothing. One that succeeds changes only its outputs."""

import gc
import os
import shutil
import sqlite3
import sys
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QEvent

from support import data_file
from support.processing import Feedback, appending, cancelling, layer, refusal, run
from tools.seeded_runs import ONE_RUN_EACH, Data, loaded

SCAN = {"CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74", "SIMULATIONS": 19}
on_unix = pytest.mark.skipif(os.name == "nt", reason="needs links, or limits on files")
listing_open_files = pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="needs a list of the open files")


def contents(folder):
    """Every file's bytes, and every GeoPackage's rows."""
    found = {}
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if path.suffix == ".gpkg" and path.is_file():
            with closing(sqlite3.connect(path)) as database:
                tables = [table for (table,) in database.execute("SELECT table_name FROM gpkg_contents")]
                found[name] = {table: database.execute(f'SELECT * FROM "{table}"').fetchall() for table in tables}
        elif not name.endswith(("-wal", "-shm")):
            found[name] = path.read_bytes() if path.is_file() else "folder"
    return found


@contextmanager
def unchanged(folder):
    before = contents(folder)
    yield
    assert contents(folder) == before


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    import processing

    folder = tmp_path_factory.mktemp("template")
    shutil.copyfile(data_file("nc_sids.gpkg"), folder / "old.gpkg")
    for name in ("in.shp", "old.shp", "old.csv", "old.xlsx", "old.geojson"):
        processing.run("native:savefeatures", {"INPUT": str(folder / "old.gpkg"), "OUTPUT": str(folder / name)})
    for name in ("in", "old"):
        QgsVectorLayer(str(folder / f"{name}.shp")).saveNamedStyle(str(folder / f"{name}.qml"))
    (folder / "old.html").write_text("last month's report")
    return folder


@pytest.fixture
def folder(template, tmp_path):
    return shutil.copytree(template, tmp_path / "analysis")


def table(path, name):
    return f"ogr:dbname='{path.as_posix()}' table=\"{name}\" (geom)"


def over_old_files(name, folder):
    """An algorithm's parameters, with every output aimed at something that exists."""
    given = loaded(ONE_RUN_EACH[name])
    if name == "importsatscan":
        given = {"PARAMETER_FILE": run("exportsatscan", **given, FOLDER=folder / "files")["PARAMETER_FILE"]}
    layers = [table(folder / "old.gpkg", "nc_sids"), *(folder / f"old.{each}" for each in ("shp", "csv", "xlsx"))]
    layers += [table(folder / "old.gpkg", f"new{number}") for number in range(9)]
    reports = [folder / "old.html", folder / "made" / "report.html"]
    for each in QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}").parameterDefinitions():
        if each.isDestination():
            given[each.name()] = {"sink": layers, "fileDestination": reports, "folderDestination": [folder]}[
                each.type()
            ].pop(0)
    (folder / "analysis.prm").write_text("an earlier export")
    return given | {key: 9 for key in ("SIMULATIONS",) if key in given}


@pytest.mark.parametrize("name", sorted(ONE_RUN_EACH))
def test_no_algorithm_changes_anything_if_its_last_step_fails_or_it_is_cancelled(name, folder, monkeypatch):
    given, rename = over_old_files(name, folder), Path.rename

    def refuse_the_new_report(path, target):
        if target.name == "old.html" and path.read_bytes().startswith(b"<!DOCTYPE"):
            raise PermissionError(13, "Permission denied")
        return rename(path, target)

    with unchanged(folder):
        assert run(name, feedback=cancelling(93), **given).results == {}
        monkeypatch.setattr(Path, "rename", refuse_the_new_report)
        assert "Permission denied" in refusal(name, **given)


def test_a_run_that_succeeds_changes_only_its_outputs(folder):
    before = contents(folder)
    (folder / "old.qix").write_text("an index of the old features")
    outputs = {"OUTPUT": folder / "old.shp", "CLUSTERS": f"{folder}/old.gpkg|layername=found"}
    result = run("spatialscan", INPUT=folder / "in.shp", **SCAN, **outputs, SUMMARY=table(folder / "old.gpkg", "sums"))
    after = contents(folder)
    assert {name for name in {*before, *after} if before.get(name) != after.get(name)} <= {
        f"old.{suffix}" for suffix in ("shp", "shx", "dbf", "gpkg")
    }
    assert after["old.gpkg"]["nc_sids"] == before["old.gpkg"]["nc_sids"]
    assert result.column("cluster").count(1) == result.rows("CLUSTERS")[0]["n_locs"] == 42
    assert result.layer("CLUSTERS").labelsEnabled() and result.rows("SUMMARY")[0]["statistic"] == "LLR"


def open_files(part):
    """The files that this process holds, and that have `part` in their paths."""
    return [each for each in map(os.path.realpath, Path("/proc/self/fd").iterdir()) if part in each]


@listing_open_files
@pytest.mark.skipif(sys.version_info < (3, 11), reason="an older Python raises again with the first traceback")
@pytest.mark.parametrize(
    ("name", "given", "problem"),
    [
        ("spatialscan", {**SCAN, "CASES_FIELD": "name"}, "not a number"),
        ("spatialscan", {**SCAN, "CASES_FIELD": "bir79", "MODEL": 1}, "bir79"),
        ("dailysurveillance", {"DATE_FIELD": "name", "ID_FIELD": "id"}, "Ashe"),
    ],
    ids=["by the reader", "by the method", "in a step of a model"],
)
def test_a_refused_run_lets_go_of_its_input_which_windows_would_keep_locked(folder, name, given, problem):
    assert problem in refusal(name, INPUT=folder / "in.shp", **given)
    gc.collect()  # of pytest's own record of the exception
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)  # as QGIS's event loop would
    assert open_files(str(folder)) == []


@listing_open_files
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "xlsx", "sqlite"])
def test_a_draft_is_closed_before_it_is_moved_as_windows_requires(folder, monkeypatch, suffix):
    rename, held = Path.rename, []

    def look_first(path, target):
        held.append(open_files("/.hs-"))
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", look_first)
    run(
        "spatialscan",
        INPUT=folder / "in.shp",
        **SCAN,
        OUTPUT=folder / f"map.{suffix}",
        CLUSTERS=appending(folder / "old.shp"),
    )
    assert held and not any(held)


@pytest.mark.skipif(os.name == "nt", reason="Windows refuses to replace a file that is open")
@pytest.mark.parametrize("name", ["old.gpkg", "old.gpkg|layername=nc_sids", "old.shp", "old.csv", "old.geojson"])
def test_the_new_result_is_read_though_a_layer_has_the_old_one_open(folder, name):
    old = QgsVectorLayer(str(folder / name))
    assert len(list(old.getFeatures())) == 100
    result = run("spatialscan", INPUT=folder / "in.shp", **SCAN, CLUSTERS=folder / name)
    assert int(result.rows("CLUSTERS")[0]["n_locs"]) == 42


def test_replacing_a_table_keeps_the_users_own_styles_and_the_files_open_layers(folder):
    given = {"INPUT": folder / "in.shp", **SCAN, "OUTPUT": table(folder / "old.gpkg", "map")}
    in_project = QgsVectorLayer(f"{folder}/old.gpkg|layername=nc_sids")
    first = run("spatialscan", **given).layer()
    getattr(first, "saveStyleToDatabaseV2", first.saveStyleToDatabase)("Mine", "", True, "")
    ours = set(first.listStylesInDatabase()[2]) - {"Mine"}
    assert sorted(run("spatialscan", **given).layer().listStylesInDatabase()[2]) == sorted([*ours, "Mine"])
    assert len(list(in_project.getFeatures())) == 100


@pytest.mark.parametrize("name", ["map.gpkg", "map.xlsx", "map.ods", "x" * 300 + ".gpkg"], ids=lambda name: name[-8:])
@pytest.mark.parametrize("inside", ["mistyped", "in.qml", "y" * 300], ids=lambda name: name[:8])
def test_a_destination_that_cannot_be_written_is_refused_before_the_analysis(folder, inside, name):
    feedback = Feedback()
    with unchanged(folder):
        outputs = {"OUTPUT": folder / "old.gpkg", "CLUSTERS": folder / inside / name}
        message = refusal("spatialscan", feedback=feedback, INPUT=folder / "in.shp", **SCAN, **outputs)
    assert "(CLUSTERS) cannot be saved" in message and feedback.progress() == 0


@pytest.mark.parametrize(
    ("parameter", "name"), [("REPORT", "r" * 300), ("INPUT", "i" * 300 + ".csv")], ids=["out", "in"]
)
def test_a_name_that_is_too_long_is_refused_in_words(folder, parameter, name):
    assert f"({parameter})" in refusal("spatialscan", **{"INPUT": folder / "in.shp", parameter: folder / name}, **SCAN)


@on_unix
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "xlsx", "ods", "gml", "fgb", "sqlite", "html"])
def test_a_file_that_does_not_fit_on_the_disk_is_an_error(folder, suffix):
    import resource

    given = {"INPUT": QgsVectorLayer(str(folder / "in.shp")), **SCAN}
    name = "REPORT" if suffix == "html" else "OUTPUT"
    whole = Path(run("spatialscan", **given, **{name: folder / f"whole.{suffix}"})[name]).stat().st_size
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    with unchanged(folder):
        for room in (whole // 2, whole - 40):
            resource.setrlimit(resource.RLIMIT_FSIZE, (room, limits[1]))
            try:
                message = refusal("spatialscan", **given, **{name: folder / f"whole.{suffix}"})
            finally:
                resource.setrlimit(resource.RLIMIT_FSIZE, limits)
            assert "cannot be saved" in message


@pytest.mark.parametrize("name", ["old.gpkg", "old.gpkg|layername=nc_sids", "old.shp", "old.csv"])
def test_appending_adds_rows_only_if_the_run_succeeds(folder, name):
    given = {
        "INPUT": folder / "in.shp",
        **SCAN,
        "OUTPUT": appending(folder / name, "name"),
        "REPORT": folder / "r.html",
    }
    with unchanged(folder):
        run("spatialscan", feedback=cancelling(96), **given)
        refusal("spatialscan", feedback=cancelling(96, (folder / "r.html").mkdir), **given)
        (folder / "r.html").rmdir()
    names = run("spatialscan", **given).column("name")
    assert len(names) == 200 and names[:100] == names[100:]


def joined(folder):
    counties = QgsVectorLayer(str(folder / "in.shp"))
    counties.other = QgsVectorLayer(str(folder / "old.csv"), "extra")
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(counties.other)
    join.setJoinFieldName("name")
    join.setTargetFieldName("name")
    counties.addJoin(join)
    return counties


def linked(folder, make):
    make(folder / "old.gpkg", folder / "link.gpkg")
    return folder / "link.gpkg"


def virtual_in_project(folder):
    QgsProject.instance().addMapLayer(QgsVectorLayer(str(folder / "old.gpkg"), "counties"))
    return QgsVectorLayer("?query=SELECT * FROM counties", "v", "virtual")


def described(folder):
    source = '<SrcDataSource relativeToVRT="1">old.gpkg</SrcDataSource>'
    (folder / "v.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="nc_sids">{source}</OGRVRTLayer></OGRVRTDataSource>'
    )
    return folder / "v.vrt"


@pytest.mark.parametrize(
    ("make", "output"),
    [
        (joined, "old.csv"),
        (lambda folder: QgsVectorLayer(f"?layer=ogr:{folder.as_posix()}/old.gpkg:t", "v", "virtual"), "old.gpkg"),
        (virtual_in_project, "old.gpkg"),
        (described, "old.gpkg"),
        (lambda folder: folder / "old.gpkg", "old.gpkg|layername=NC_SIDS"),
        (lambda folder: folder / "old.gpkg", "../analysis/old"),
        pytest.param(lambda folder: linked(folder, os.link), "old.gpkg", marks=on_unix),
        pytest.param(lambda folder: linked(folder, os.symlink), "old.gpkg", marks=on_unix),
    ],
)
def test_an_output_may_not_replace_anything_that_the_input_is_made_of(folder, make, output):
    given = {"INPUT": make(folder), **SCAN, "OUTPUT": f"{folder}/{output}"}
    with unchanged(folder):
        assert "would overwrite" in refusal("spatialscan", **given)
    QgsProject.instance().clear()


def test_two_outputs_may_not_differ_only_in_the_case_of_letters(folder):
    outputs = {"OUTPUT": folder / "Map.gpkg", "CLUSTERS": folder / "map.gpkg"}
    assert "would overwrite" in refusal("spatialscan", INPUT=folder / "in.shp", **SCAN, **outputs)


@pytest.mark.parametrize("owner", ["in", "old"])
def test_another_files_style_is_kept(folder, owner):
    style = (folder / f"{owner}.qml").read_bytes()
    result = run("spatialscan", INPUT=folder / "in.shp", **SCAN, OUTPUT=folder / f"{owner}.geojson")
    assert (folder / f"{owner}.qml").read_bytes() == style and result.warned(f"{owner}.qml", f"{owner}.shp")


def test_satscans_files_are_inputs_too(folder):
    exported = Path(run("exportsatscan", INPUT=folder / "in.shp", **SCAN, FOLDER=folder / "a" / "b")["PARAMETER_FILE"])
    exported.write_text(exported.read_text().replace("analysis.cas", "cases.csv"))
    cases = exported.with_suffix(".cas").rename(exported.with_name("cases.csv"))
    with unchanged(folder):
        assert "would overwrite" in refusal("importsatscan", PARAMETER_FILE=exported, SUMMARY=cases)
        assert "would overwrite" in refusal("importsatscan", PARAMETER_FILE=exported, REPORT=exported)


@pytest.mark.parametrize("replaced", ["INPUT", "LOCATIONS"])
def test_a_model_may_not_replace_an_input_of_any_of_its_steps(tmp_path, replaced):
    given = dict(ONE_RUN_EACH["surveytohotspots"])
    given |= {name: shutil.copy(data_file(given[name].file), tmp_path) for name in ("INPUT", "LOCATIONS")}
    with unchanged(tmp_path):
        assert "would overwrite" in refusal("surveytohotspots", **given, hotspots=given[replaced])


def test_a_cancelled_run_loads_no_old_file_as_its_result(folder):
    import processing

    context, output = (
        QgsProcessingContext(),
        QgsProcessingOutputLayerDefinition(str(folder / "old.gpkg"), QgsProject.instance()),
    )
    given = {"INPUT": str(folder / "in.shp"), **SCAN, "OUTPUT": output, "REPORT": "TEMPORARY_OUTPUT"}
    processing.run("hotspotstats:spatialscan", given, context=context, feedback=cancelling(97))
    assert context.layersToLoadOnCompletion() == {}


@pytest.mark.parametrize("name", ["spatialscan", "surveytohotspots", "crossnearestneighbour"])
@pytest.mark.parametrize("by_id", [True, False])
def test_a_run_survives_the_removal_of_its_layers(name, by_id):
    project = QgsProject.instance()
    layers = {key: value.layer() for key, value in ONE_RUN_EACH[name].items() if isinstance(value, Data)}
    project.addMapLayers(list(layers.values()))
    given = ONE_RUN_EACH[name] | {key: each.id() if by_id else each for key, each in layers.items()}
    output, report = ("hotspots", "report") if name == "surveytohotspots" else ("OUTPUT", "REPORT")
    whole = run(name, **given).rows(output)
    del layers
    gc.collect()
    assert run(name, report, feedback=cancelling(1, project.removeAllMapLayers), **given).rows(output) == whole
    assert project.count() == 0


@pytest.mark.parametrize("output", ["map.gpkg", "map.shp"])
def test_an_unsaved_feature_is_analysed_and_written(folder, output):
    counties = QgsVectorLayer(str(folder / "old.gpkg"))
    counties.startEditing()
    like = next(counties.getFeatures())
    new = QgsVectorLayerUtils.createFeature(counties, like.geometry(), dict(list(enumerate(like.attributes()))[1:]))
    counties.addFeatures([new, QgsFeature(like)])
    result = run("spatialscan", INPUT=counties, **SCAN, OUTPUT=folder / output)
    assert result["N_LOCATIONS"] == len(result.rows()) == 102
    counties.rollBack()


@pytest.mark.parametrize("suffix", ["shp", "csv"])
def test_text_is_written_as_utf_8_whatever_the_systems_code_page(tmp_path, suffix):
    import processing

    context = QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / f"map.{suffix}"))
    output.createOptions = {"fileEncoding": "windows-1252"}  # as the dialog passes it on Windows
    places = layer({"name": ["Łódź", "B", "C"], "sid74": [9, 1, 1], "bir74": [99] * 3}, [(5e5, 0), (5e5, 9), (5e5, 99)])
    processing.run("hotspotstats:spatialscan", {"INPUT": places, **SCAN, "OUTPUT": output}, context=context)
    assert "Łódź".encode() in (tmp_path / f"map.{suffix.replace('shp', 'dbf')}").read_bytes()


@pytest.mark.parametrize("figure", ["draw_map", "chart_svg"])
def test_a_figure_that_cannot_be_drawn_costs_only_that_figure(folder, monkeypatch, figure):
    monkeypatch.setattr(f"hotspotstats.ui.reports.page.{figure}", lambda *arguments: 1 / 0)
    result = run("spatialscan", "REPORT", faulty_figures=True, INPUT=folder / "in.shp", **SCAN)
    assert result["LLR"] == pytest.approx(13.869046) and result.warned("could not be drawn")
    assert "could not be drawn" in result.report and "<figure" in result.html


def test_a_table_that_is_added_to_the_inputs_file_opens_at_once(folder):
    gc.disable()
    try:
        result = run("spatialscan", INPUT=folder / "old.gpkg", OUTPUT=table(folder / "old.gpkg", "new"), **SCAN)
        assert result.layer().featureCount() == 100
    finally:
        gc.enable()


@pytest.mark.parametrize("spelt", [lambda path: path.with_suffix(".SHP"), Path.as_uri])
def test_a_destination_may_be_spelt_in_capitals_or_as_a_url(folder, spelt):
    result = run("spatialscan", INPUT=folder / "in.shp", OUTPUT=spelt(folder / "new.shp"), **SCAN)
    assert result.layer().featureCount() == 100


def test_a_table_without_geometry_can_be_saved_as_sqlite(folder):
    result = run("spatialscan", INPUT=folder / "in.shp", SUMMARY=folder / "Summary 1.sqlite", **SCAN)
    with closing(sqlite3.connect(result["SUMMARY"])) as database:
        assert ("LLR",) in database.execute('SELECT statistic FROM "summary 1"').fetchall()


@pytest.mark.parametrize("output", ["nosuch:a.gpkg", "{folder}/old.gpkg|layername=layer_styles"])
def test_an_impossible_destination_is_refused_in_words(folder, output):
    with unchanged(folder):
        assert "cannot be saved" in refusal(
            "spatialscan", INPUT=folder / "in.shp", OUTPUT=output.format(folder=folder), **SCAN
        )


def test_an_output_may_not_replace_the_table_behind_a_view(folder):
    with closing(sqlite3.connect(folder / "old.gpkg")) as database:
        name, column, kind, srs = database.execute("SELECT * FROM gpkg_geometry_columns").fetchone()[:4]
        database.executescript(
            f'CREATE VIEW inner_view AS SELECT * FROM "{name}"; CREATE VIEW v AS SELECT * FROM inner_view'
        )
        database.execute("INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('v', 'features', ?)", [srs])
        database.execute("INSERT INTO gpkg_geometry_columns VALUES ('v', ?, ?, ?, 0, 0)", [column, kind, srs])
        database.commit()
    view = {"INPUT": f"{folder / 'old.gpkg'}|layername=v", **SCAN}
    with unchanged(folder):
        assert "would overwrite" in refusal("spatialscan", OUTPUT=table(folder / "old.gpkg", name), **view)
    assert run("spatialscan", OUTPUT=table(folder / "old.gpkg", "other"), **view)["N_LOCATIONS"] == 100
