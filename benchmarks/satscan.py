"""Runs SaTScan's command-line program, whose path is in the variable SATSCAN, and reads its clusters."""

from __future__ import annotations

import subprocess
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from .measure import timed

Table = Iterable[Sequence[object]]

SUFFIXES = {"CaseFile": "cas", "ControlFile": "ctl", "PopulationFile": "pop", "CoordinatesFile": "geo"}
# A purely spatial Poisson scan for high rates, on one core, that neither stops early nor does extra work.
DEFAULTS = {
    "CoordinatesType": 0,
    "PrecisionCaseTimes": 0,
    "StartDate": "2000/1/1",
    "EndDate": "2000/12/31",
    "AnalysisType": 1,
    "ModelType": 0,
    "ScanAreas": 1,
    "MonteCarloReps": 999,
    "EllipseShapes": "1.5,2,3,4,5",  # its defaults, but given only flags it tries no ellipse unless they are repeated
    "EllipseAngles": "4,6,9,12,15",
    "PValueReportType": 1,
    "ReportGiniClusters": "n",
    "NumberParallelProcesses": 1,
    "MostLikelyClusterEachCentroidASCII": "y",
    "CensusAreasReportedClustersASCII": "y",
    "PrintAsciiColumnHeaders": "y",
    "LogRunToHistoryFile": "n",
}


@dataclass(frozen=True)
class Run:
    clusters: list[dict[str, str]]  # by SaTScan's column names: LLR or TEST_STAT, P_VALUE, START_DATE, ...
    members: list[set[str]]  # each cluster's location ids
    report: str
    cpu: float
    wall: float

    @property
    def statistic(self) -> float:
        """Of the most likely cluster."""
        first = self.clusters[0]
        return float(first.get("TEST_STAT") or first["LLR"])


def run_satscan(program: str, files: Mapping[str, Table], **settings: object) -> Run:
    """Writes the rows of `files`, keyed "CaseFile" and so on, and runs them. `settings` have SaTScan's own names."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        flags = {**DEFAULTS, **settings, "ResultsFile": folder / "result.txt"}
        for key, rows in files.items():
            flags[key] = path = folder / f"data.{SUFFIXES.get(key, key)}"
            path.write_text("".join(" ".join(map(str, row)) + "\n" for row in rows), encoding="ascii")
        # The files of further data sets have no flags, so they are named in a parameter file.
        further = [f"{key}={flags.pop(key)}\n" for key in files if key[-1].isdigit()]
        if not further:
            return _run([program], flags, folder)
        (folder / "sets.prm").write_text("[Multiple Data Sets]\n" + "".join(further), encoding="utf-8")
        return _run([program, str(folder / "sets.prm")], flags, folder)


def run_parameter_file(program: str, path: Path, **settings: object) -> Run:
    """Runs a parameter file with any `settings` changed. Nothing is written beside it."""
    with tempfile.TemporaryDirectory() as name:
        outputs = {key: value for key, value in DEFAULTS.items() if key.endswith(("ASCII", "Headers", "Processes"))}
        return _run([program, str(path)], {**outputs, **settings, "ResultsFile": Path(name) / "result.txt"}, Path(name))


def _run(start: list[str], flags: Mapping[str, object], folder: Path) -> Run:
    command = [*start, *(word for key, value in flags.items() for word in (f"--{key}", str(value)))]
    timing = timed(lambda: subprocess.run(command, capture_output=True, text=True, cwd=folder, check=False))
    if not (folder / "result.col.txt").exists():
        raise SystemExit(f"SaTScan failed:\n{timing.value.stdout[-2000:]}{timing.value.stderr[-2000:]}")
    clusters, places = _read(folder / "result.col.txt"), _read(folder / "result.gis.txt")
    members = [{row["LOC_ID"] for row in places if row["CLUSTER"] == cluster["CLUSTER"]} for cluster in clusters]
    return Run(clusters, members, (folder / "result.txt").read_text(encoding="utf-8"), timing.cpu, timing.wall)


def spatial_files(xy: Table, cases: Sequence[int], population: Sequence[int], bernoulli: bool = False) -> dict:
    """The files of a purely spatial scan. A location's id is its row position."""
    files = {"CoordinatesFile": [(row, *point) for row, point in enumerate(xy)], "CaseFile": list(enumerate(cases))}
    if bernoulli:
        return files | {"ControlFile": [(row, people - cases[row]) for row, people in enumerate(population)]}
    return files | {"PopulationFile": [(row, 2000, people) for row, people in enumerate(population)]}


def _read(path: Path) -> list[dict[str, str]]:
    lines = [line.split() for line in path.read_text(encoding="utf-8").splitlines() if line.strip()]
    return [dict(zip(lines[0], line, strict=False)) for line in lines[1:]]
