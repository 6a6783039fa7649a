"""Who may import what."""

import ast
import re
import sys
from graphlib import TopologicalSorter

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


def test_no_module_imports_itself_by_any_route():
    """Imports inside functions and under TYPE_CHECKING count too."""
    paths = [path.relative_to(ROOT) for folder in ALLOWED for path in sources(folder)]
    modules = {(path.parent if path.stem == "__init__" else path.with_suffix("")).parts: path for path in paths}
    graph = {module: set() for module in modules}
    for module, path in modules.items():
        for node in ast.walk(ast.parse((ROOT / path).read_bytes())):
            if isinstance(node, ast.ImportFrom) and node.level:
                base = (*path.parts[: -node.level], *(node.module.split(".") if node.module else ()))
                graph[module] |= {(*base, each.name) if (*base, each.name) in modules else base for each in node.names}
    assert len(list(TopologicalSorter(graph).static_order())) == len(modules)  # which raises at a circle


def test_no_station_of_the_provider_reaches_back():
    stations = ["declaring", "reading", "delivering", "running"]
    faults = [
        (path.name, line)
        for position, station in enumerate(stations)
        for path in sources(f"processing_provider/{station}")
        for line in re.findall(r"from \.\.(\w+)", path.read_text(encoding="utf-8"))
        if line not in stations[:position]
    ]
    assert faults == []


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


def test_no_class_of_the_adapters_is_named_as_one_of_the_methods_is():
    def classes(folder):
        return {name for path in sources(folder) for name in re.findall(rb"(?m)^class (\w+)", path.read_bytes())}

    assert (classes("processing_provider") | classes("ui")) & classes("algorithms") == set()
