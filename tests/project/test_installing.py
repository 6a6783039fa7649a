"""The ZIP in a new profile, the wheel outside the checkout, and the README's example."""

import ast
import configparser
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from support import ROOT, data_file
from tools import package

SATSCAN_LLR = 13.869046
SCAN = {"INPUT": str(data_file("nc_sids.gpkg")), "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
START = f"""
import json, os, sys
sys.modules.update(dict.fromkeys(sys.argv[2:]))  # as if these were not installed
import qgis.utils
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False, os.getcwd())
application.initQgis()
sys.path.insert(0, sys.argv[1])
qgis.utils.plugin_paths = [sys.argv[1]]
qgis.utils.updateAvailablePlugins()

def load():
    assert qgis.utils.loadPlugin("hotspotstats") and qgis.utils.startProcessingPlugin("hotspotstats")

def scan(name="spatialscan"):
    algorithm = application.processingRegistry().createAlgorithmById("hotspotstats:" + name)
    given = {SCAN!r} | {{"OUTPUT": "memory:", "REPORT": os.path.abspath("report.html")}}
    try:
        return algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback(), {{}}, False)[0]["LLR"]
    except QgsProcessingException as error:
        return str(error)

def answer(value):
    print(json.dumps(value), flush=True)
    os._exit(0)
"""


def command(*words, cwd, **variables):
    done = subprocess.run(
        words, cwd=cwd, env=os.environ | variables, capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return package.build(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="module")
def plugins(archive):
    folder = archive.parent / "profiles" / "default" / "python" / "plugins"
    shutil.unpack_archive(archive, folder)
    return folder


def in_qgis(plugins, folder, code, *absent):
    return json.loads(command(sys.executable, "-c", START + code, plugins, *absent, cwd=folder).splitlines()[-1])


def test_the_zip_holds_one_plugin_and_nothing_else(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert {name.split("/")[0] for name in names} == {"hotspotstats"}
    assert {"hotspotstats/LICENSE", "hotspotstats/metadata.txt", "hotspotstats/__init__.py"} <= set(names)
    assert [name for name in names if re.search(r"/(tests|benchmarks|tools|__pycache__|\.\w+)/|\.pyc$", name)] == []
    assert archive.stat().st_size < 20e6


def test_the_metadata_are_complete_and_agree_with_the_tree():
    parser = configparser.ConfigParser()
    parser.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata = parser["general"]
    assert all(metadata[key] for key in ("name", "description", "about", "version", "qgisMinimumVersion", "author"))
    assert all(metadata[key] for key in ("email", "repository", "tracker", "homepage"))
    assert (ROOT / metadata["icon"]).exists()
    assert f'version = "{metadata["version"]}"' in (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    listed = re.findall("<file>(.*)</file>", (ROOT / "resources.qrc").read_text(encoding="utf-8"))
    assert sorted(ROOT / name for name in listed) == sorted((ROOT / "ui" / "icons").glob("*.svg"))


def test_it_loads_lightly_runs_unloads_and_reloads(plugins, tmp_path):
    code = """
before = set(sys.modules)
load()
heavy = sorted({"scipy", "pandas", "matplotlib", "shapely", "distributed"} & sys.modules.keys() - before)
first = scan()
assert qgis.utils.unloadPlugin("hotspotstats") or qgis.utils.plugins["hotspotstats"].unload() is None
gone = application.processingRegistry().providerById("hotspotstats") is None
load()
answer([heavy, first, gone, scan()])
"""
    assert in_qgis(plugins, tmp_path, code) == [[], pytest.approx(SATSCAN_LLR), True, pytest.approx(SATSCAN_LLR)]


def test_what_needs_no_absent_package_works_and_the_rest_says_what_to_install(plugins, tmp_path):
    circles, zones = in_qgis(
        plugins, tmp_path, "load(); answer([scan(), scan('ulsscan')])", "shapely", "matplotlib", "pandas"
    )
    assert circles == pytest.approx(SATSCAN_LLR)
    assert 'pip install "shapely>=2.0"' in zones
    assert "pip install &quot;matplotlib" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert 'pip install "scipy' in in_qgis(plugins, tmp_path, "load(); answer(scan())", "scipy")


def test_a_python_that_is_too_old_gets_advice_and_no_traceback(plugins, tmp_path):
    code = """
from unittest import mock
import hotspotstats
iface = mock.Mock()
with mock.patch.object(sys, "version_info", (3, 9, 5)):
    plugin = hotspotstats.classFactory(iface)
plugin.initGui()
plugin.unload()
ours = [module.__file__ for name, module in sys.modules.items() if name.startswith("hotspotstats")]
answer([iface.messageBar().pushMessage.call_args.args[1], ours])
"""
    text, files = in_qgis(plugins, tmp_path, code)
    assert "Install a newer QGIS" in text and len(files) == 4
    for file in files:
        ast.parse(Path(file).read_bytes(), feature_version=(3, 9))


def test_the_algorithms_load_though_the_menu_cannot(plugins, tmp_path):
    code = """
from unittest import mock
import hotspotstats
plugin = hotspotstats.classFactory(mock.Mock())
with mock.patch.dict(sys.modules, {"hotspotstats.ui.desktop.menu": None}):
    plugin.initGui()
answer(scan())
"""
    assert in_qgis(plugins, tmp_path, code) == pytest.approx(SATSCAN_LLR)


def test_the_manuals_qgis_process_commands_run(plugins, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    pages = [ROOT / "docs" / "scripting.md", *sorted((ROOT / "docs" / "tutorials").glob("*.md"))]
    text = "\n".join(page.read_text(encoding="utf-8") for page in pages).replace("\\\n", " ")
    lines = re.findall(r"^\s*(qgis_process .*)", text, flags=re.MULTILINE)
    profile = {"QGIS_CUSTOM_CONFIG_PATH": str(plugins.parents[3])}
    printed = "".join(command(*shlex.split(line), cwd=tmp_path, **profile) for line in lines)
    assert re.search(r"LLR:\s+13\.869", printed)


def test_the_wheel_scans_outside_the_checkout_without_qgis(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "tests", "build", "*.egg-info", "__pycache__"))
    command(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        site,
        source,
        cwd=tmp_path,
    )
    wanted = [
        path.relative_to(ROOT) for path in package.contents() if path.suffix != ".md" and "docs" not in path.parts
    ]
    assert [path for path in wanted if path.name != "LICENSE" and not (site / "hotspotstats" / path).exists()] == []
    code = """
import sys; sys.modules["qgis"] = None
from hotspotstats.algorithms import points, regression, satscan, scan, smallarea
print(scan.circular_scan([(0, 0), (1, 0), (5, 0), (9, 0)], scan.Poisson([40, 0, 0, 0], [1, 1, 1, 1])).llr)
"""
    # 40 ln(40 / 10)
    assert float(command(sys.executable, "-c", code, cwd=tmp_path, PYTHONPATH=str(site))) == pytest.approx(55.451774)


def test_the_readmes_example_leaves_a_project_a_map_and_a_report(tmp_path):
    assert "2 significant clusters" in command(sys.executable, "-m", "examples.north_carolina", tmp_path, cwd=ROOT)
    assert (tmp_path / "map.png").read_bytes().startswith(b"\x89PNG")
    assert "around Onslow" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert b"In a hotspot: 1.5 to 2 times the expected" in zipfile.ZipFile(tmp_path / "north_carolina.qgz").read(
        "north_carolina.qgs"
    )


def test_qgis_in_indonesian_gets_the_plugin_in_indonesian(plugins, tmp_path):
    code = """
from qgis.PyQt.QtCore import QLocale
QLocale.setDefault(QLocale("id_ID"))
load()
answer([application.processingRegistry().algorithmById("hotspotstats:spatialscan").displayName(), scan()])
"""
    title, llr = in_qgis(plugins, tmp_path, code)
    assert "pemindaian" in title.lower()
    assert llr == pytest.approx(SATSCAN_LLR)
    assert "kasus" in (tmp_path / "report.html").read_text(encoding="utf-8")
