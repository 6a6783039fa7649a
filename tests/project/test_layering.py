"""Who may import what."""

import ast
import re
import sys

import pytest

from support import ROOT

RUN_TIME = {"numpy", "scipy", "shapely", "matplotlib"}
ALLOWED = {
    "algorithms": {"algorithms", "numpy", "scipy", "shapely"},
    "ui": {"ui", "algorithms", "qgis", "processing", *RUN_TIME},
    "processing_provider": {"processing_provider", "ui", "algorithms", "qgis", "osgeo", *RUN_TIME},
}


def sources(folder):
    return sorted((ROOT / folder).rglob("*.py"))


def imported(path):
    """The top-level packages, ours and others', that a file imports."""
    package = path.relative_to(ROOT).parts[:-1]
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            yield [*base, *(node.module or node.names[0].name).split(".")][0]


@pytest.mark.parametrize("folder", ALLOWED)
def test_a_layer_imports_only_what_lies_below_it(folder):
    allowed = ALLOWED[folder] | sys.stdlib_module_names - {"multiprocessing"}
    assert [(path.name, name) for path in sources(folder) for name in imported(path) if name not in allowed] == []


def test_only_reading_and_delivering_touch_features():
    outside = [path for path in sources("processing_provider") if path.parent.name not in ("reading", "delivering")]
    assert [path.name for path in outside if re.search(rb"getFeatures|addFeature|AsSink", path.read_bytes())] == []


def test_text_files_are_never_opened_in_the_systems_encoding():
    faults = []
    for path in (path for folder in ALLOWED for path in sources(folder)):
        for call in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(call, ast.Call) and getattr(call.func, "attr", getattr(call.func, "id", "")) in (
                "open",
                "read_text",
                "write_text",
            ):
                code = ast.unparse(call)
                if not re.search(r"encoding|utf-8|'[rw]\+?b'|OpenModeFlag", code):
                    faults.append((path.name, code))
    assert faults == []


def test_enums_are_scoped_as_qt_6_requires():
    from qgis import core
    from qgis.PyQt import QtCore, QtGui, QtWidgets

    classes = {name: each for module in (core, QtCore, QtGui, QtWidgets) for name, each in vars(module).items()}
    unscoped = [
        f"{path.name}: {ast.unparse(node)}"
        for path in [*sources("ui"), *sources("processing_provider")]
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Attribute)
        and isinstance(node.value, ast.Name)
        and node.value.id in classes
        and node.value.id.startswith("Q")
        and isinstance(getattr(classes[node.value.id], node.attr, None), int)
    ]
    assert unscoped == []
