"""SaTScan's parameter file (.prm), from version 2 on, under the names that version 10 gives its settings."""

from __future__ import annotations

import codecs
import math
import os
import re
from dataclasses import dataclass
from pathlib import Path

from ...errors import InputError
from ...limits import MAX_SATSCAN_FILE_BYTES

# What SaTScan assumes when a file is silent. A setting that is not here is off, 0 or empty.
DEFAULTS = {
    "AnalysisType": "1",
    "ScanAreas": "1",
    "PrecisionCaseTimes": "1",
    "StartDate": "2000/1/1",
    "EndDate": "2000/12/31",
    "CoordinatesType": "1",
    "MonteCarloReps": "999",
    "MaxSpatialSizeInPopulationAtRisk": "50",
    "MaxSpatialSizeInPopulationAtRisk_Reported": "50",
    "MaxSpatialSizeInDistanceFromCenter": "1",
    "MaxSpatialSizeInDistanceFromCenter_Reported": "1",
    "RiskThresholdHighClusters": "1",
    "RiskThresholdLowClusters": "1",
    "IterativeScanMaxIterations": "10",
    "IterativeScanMaxPValue": "0.05",
    "SpatialMaxima": "1,2,3,4,5,6,8,10,12,15,20,25,30,40,50",
    "GiniIndexClustersPValueCutOff": "0.05",
    "MaxTemporalSize": "50",
    "MinimumTemporalClusterSize": "1",
    "MinimumCasesInHighRateClusters": "2",
    "NonCompactnessPenalty": "1",
    "EllipseShapes": "1.5,2,3,4,5",
    "EllipseAngles": "4,6,9,12,15",
    "ReportHierarchicalClusters": "y",
    "TimeStratifiedAdjLength": "1",
}

# Before version 3.0.5 a file had no names, only one value a line in this order.
LINE_ORDER = """
    AnalysisType ScanAreas CaseFile PopulationFile CoordinatesFile ResultsFile PrecisionCaseTimes NotUsed UseGridFile
    GridFile MaxGeographicSize StartDate EndDate IncludeClusters NotUsed IntervalUnits IntervalLength
    IncludePurelySpatial MaxTemporalSize MonteCarloReps ModelType IsotonicScan PValues2PrespecifiedLLRs LLR1 LLR2
    TimeTrendAdjustmentType TimeTrendPercentage IncludePurelyTemporal ControlFile CoordinatesType SaveSimLLRsASCII
    SequentialScan SequentialScanMaxIterations SequentialScanMaxPValue ValidateParameters
    IncludeRelativeRisksCensusAreasASCII NumberOfEllipses EllipseShapes EllipseAngles ProspectiveStartDate
    CensusAreasReportedClustersASCII MostLikelyClusterEachCentroidASCII CriteriaForReportingSecondaryClusters
    MaxTemporalSizeInterpretation MaxSpatialSizeInterpretation NotUsed MostLikelyClusterEachCentroidDBase
    CensusAreasReportedClustersDBase
""".split()  # noqa: SIM905
LINES_OF_VERSION_2 = 40

RENAMED = {
    "intervalunits": "TimeAggregationUnits",
    "intervallength": "TimeAggregationLength",
    "sequentialscan": "IterativeScan",
    "sequentialscanmaxiterations": "IterativeScanMaxIterations",
    "sequentialscanmaxpvalue": "IterativeScanMaxPValue",
    "duczmalcompactnesscorrection": "NonCompactnessPenalty",
}
YES, NO = ("y", "yes", "1"), ("n", "no", "0", "")


@dataclass(frozen=True)
class ParameterFile:
    """The settings of the file at `path`. Names are matched in any letter case; `names` has them as written."""

    path: Path
    values: dict[str, str]
    names: tuple[str, ...]

    def text(self, name: str) -> str:
        return self.values.get(name.lower()) or DEFAULTS.get(name, "")

    def flag(self, name: str) -> bool:
        if (value := self.text(name).lower()) not in YES + NO:
            raise self.invalid(name)
        return value in YES

    def number(self, name: str, low: float = 0, high: float = math.inf) -> float:
        try:
            value = float(self.text(name) or 0)
        except ValueError:
            raise self.invalid(name) from None
        if not (math.isfinite(value) and low <= value <= high):
            raise self.invalid(name)
        return value

    def numbers(self, name: str) -> list[float]:
        try:
            return [float(word) for word in re.split(r"[,\s]+", self.text(name).strip(", "))]
        except ValueError:
            raise self.invalid(name) from None

    def data_sets(self) -> list[str]:
        """What ends the names of each data set's settings: nothing, "2", "3" and so on."""
        numbers = (found[1] for name in self.values if (found := re.fullmatch(r"casefile(\d+)", name)))
        return ["", *sorted((each for each in numbers if int(each) > 1 and self.text(f"CaseFile{each}")), key=int)]

    def whole(self, name: str, low: int = 0, high: float = math.inf) -> int:
        if not (value := self.number(name, low, high)).is_integer():
            raise self.invalid(name)
        return int(value)

    def invalid(self, name: str) -> InputError:
        return InputError(
            '{file} has {setting}="{value}", which is not a valid setting. Correct it, here or in SaTScan.',
            file=self.path.name,
            setting=name,
            value=self.text(name),
        )

    def file(self, name: str) -> Path:
        """The file that a setting names. One that was on another computer is looked for beside the parameter file."""
        written = self.text(name).strip('"')
        parts = [part for part in re.split(r"[\\/]", written) if part]
        elsewhere = written.startswith(("\\\\", "//")) and os.name != "nt"
        candidates = [] if elsewhere or not parts else [self.path.parent / written.replace("\\", "/")]
        candidates += [_in_any_case(self.path.parent, parts[first:]) for first in range(len(parts))]
        # A project that was copied whole may keep its data in a folder next to the parameter file's.
        candidates += [_in_any_case(self.path.absolute().parent.parent, parts[-2:])] * (len(parts) > 1)
        for candidate in candidates:
            if os.path.isfile(candidate):  # noqa: PTH113, since Path.is_file raises on a name that is too long
                return candidate
        raise InputError(
            '{file} has {setting}="{value}", but there is no such file. Put it in the folder {folder}, or correct '
            "the setting.",
            file=self.path.name,
            setting=name,
            value=written,
            folder=self.path.parent,
        )


def _in_any_case(folder: Path, parts: list[str]) -> Path:
    """Windows ignores the case of letters, so its files often name each other in the wrong one."""
    for part in parts:
        try:
            names = {entry.name.lower(): entry.name for entry in folder.iterdir()}
        except OSError:
            names = {}
        folder = folder / (part if os.path.exists(folder / part) else names.get(part.lower(), part))  # noqa: PTH110
    return folder


def read_lines(path: Path) -> list[str]:
    """A text file's lines, in UTF-8, in UTF-16 or in the Western code page of Windows."""
    try:
        if path.stat().st_size > MAX_SATSCAN_FILE_BYTES:
            raise InputError(
                "{file} is larger than the limit of {limit:,} MB. Add up its rows by location and date.",
                file=path.name,
                limit=MAX_SATSCAN_FILE_BYTES // 10**6,
            )
        content = path.read_bytes()
    except OSError as error:
        raise InputError(
            "{file} cannot be read ({reason}). Check its name and that no other program has locked it.",
            file=path,
            reason=error.strerror,
        ) from None
    try:
        text = content.decode("utf-16" if content.startswith((codecs.BOM_LE, codecs.BOM_BE)) else "utf-8-sig")
    except UnicodeError:
        text = content.decode("cp1252", errors="replace")
    return re.split(r"\r\n|\r|\n", text.rstrip("\x1a"))  # DOS ended its files with that character


def read_settings(path: Path) -> ParameterFile:
    lines = [line.strip() for line in read_lines(path)]
    if any(re.fullmatch(r"\[.+\]", line) for line in lines):
        pairs = (line.split("=", 1) for line in lines if "=" in line and not line.startswith((";", "[")))
        written = {name.strip(): value.strip() for name, value in pairs}
    else:
        written = _by_position(path, lines)
    written = {RENAMED.get(name.lower(), name): value for name, value in written.items()}
    settings = ParameterFile(path, {name.lower(): value for name, value in written.items()}, tuple(written))
    return ParameterFile(path, settings.values | {k.lower(): v for k, v in _modern(settings).items()}, settings.names)


def _by_position(path: Path, lines: list[str]) -> dict[str, str]:
    while lines and not lines[-1]:
        lines = lines[:-1]
    if not (LINE_ORDER.index("ModelType") <= len(lines) <= len(LINE_ORDER) and re.match(r"[1-4]\s*(//|$)", lines[0])):
        raise InputError(
            "{file} is not a SaTScan parameter file. Choose the .prm file that SaTScan saved for the analysis.",
            file=path.name,
        )
    written = {name: re.sub(r"(^|\s)\s*//.*", "", line) for name, line in zip(LINE_ORDER, lines, strict=False)}
    written = {name: value if name.endswith("File") else value.split("//")[0] for name, value in written.items()}
    if len(lines) <= LINES_OF_VERSION_2:  # which numbered space-time and purely temporal analyses the other way round
        written["AnalysisType"] = {"2": "3", "3": "2"}.get(written["AnalysisType"], written["AnalysisType"])
    return written


def _modern(old: ParameterFile) -> dict[str, str]:
    """The settings that replaced those of old versions."""
    new = {}
    if old.whole("NumberOfEllipses"):
        new["SpatialWindowShapeType"] = "1"
    # Until version 6.1 the penalty was either off or strong.
    if old.text("NumberOfEllipses") and (penalty := old.values.get("noncompactnesspenalty")):
        new["NonCompactnessPenalty"] = "2" if penalty.lower() in YES else "0"
    # Until version 7 there was one largest size, and a setting that said what it measured.
    kind = old.whole("MaxSpatialSizeInterpretation", 0, 2)
    if size := old.text("MaxGeographicSize"):
        new |= _size_of_kind(kind, size, "")
    if size := old.text("MaxReportedGeoClusterSize"):
        own_kind = old.text("MaxReportedSpatialSizeInterpretation")
        new |= _size_of_kind(old.whole("MaxReportedSpatialSizeInterpretation", 0, 2) if own_kind else kind, size)
    return new


def _size_of_kind(kind: int, size: str, suffix: str = "_Reported") -> dict[str, str]:
    options = (
        {"MaxSpatialSizeInPopulationAtRisk": size},
        {"UseDistanceFromCenterOption": "y", "MaxSpatialSizeInDistanceFromCenter": size},
        {"UseMaxCirclePopulationFileOption": "y"},
    )
    return {name + suffix: value for name, value in options[kind].items()}
