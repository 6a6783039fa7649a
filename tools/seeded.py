"""Records what every algorithm gives for a fixed seed: `python -m tools.seeded [NAME ...]`.

It adds the runs that are not on record, and replaces only those that are named. Name one only when a wrong result has
been corrected: a test holds all the others, so that a redesign or a faster path can be seen to change nothing.
"""

from __future__ import annotations

import json
import sys
import tempfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from . import headless
from .checkout import ROOT
from .seeded_runs import RUNS, loaded

RECORD = ROOT / "tests" / "data" / "seeded_results.json"


def recorded() -> dict[str, dict[str, Any]]:
    return json.loads(RECORD.read_text(encoding="utf-8")) if RECORD.exists() else {}


def results_of(name: str, folder: Path) -> dict[str, Any]:
    """A run's single results, and a digest of each field and of the geometries of each of its layers."""
    algorithm, parameters = RUNS[name]
    if algorithm == "importsatscan":
        parameters = {"PARAMETER_FILE": _run("exportsatscan", parameters | {"FOLDER": str(folder)})["PARAMETER_FILE"]}
        parameters["SIMULATIONS"] = 99
    digests = {}
    for output, value in _run(algorithm, parameters).items():
        if hasattr(value, "getFeatures"):
            features = list(value.getFeatures())
            for index, field in enumerate(value.fields().names() if output != "SUMMARY" else ()):
                digests[f"{output}.{field}"] = _digest([feature[index] for feature in features])
            if value.isSpatial():
                boxes = [feature.geometry().boundingBox() for feature in features if feature.hasGeometry()]
                digests[f"{output} geometry"] = _digest([box.xMinimum() + 2 * box.yMaximum() for box in boxes])
        elif isinstance(value, (int, float)):
            digests[output] = float(f"{value:.10g}")
    return digests


def _run(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    import processing
    from qgis.core import QgsApplication

    algorithm = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}")
    sinks = {each.name(): "TEMPORARY_OUTPUT" for each in algorithm.parameterDefinitions() if each.type() == "sink"}
    return processing.run(algorithm.id(), sinks | loaded(parameters))


def _digest(cells: list[Any]) -> float:
    """A sum in which every cell and its position count. Text, dates and NULL count by their checksum."""

    def as_number(cell: Any) -> float:
        if isinstance(cell, (int, float)):
            return float(np.arcsinh(cell))
        text = "" if not cell else cell if isinstance(cell, str) else cell.toString("yyyy-MM-dd")
        return zlib.crc32(text.encode()) % 1000 / 100

    return float(f"{sum((1 + row % 7) * as_number(cell) for row, cell in enumerate(cells)):.10g}")


if __name__ == "__main__":
    headless.start()
    record = recorded()
    for run in [*sys.argv[1:], *(run for run in RUNS if run not in record)]:
        with tempfile.TemporaryDirectory() as scratch:
            record[run] = results_of(run, Path(scratch))
    lines = [f"{json.dumps(run)}: {json.dumps(record[run], sort_keys=True)}" for run in sorted(record)]
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    headless.leave()
