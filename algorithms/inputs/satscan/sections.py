"""Our options as the sections of a SaTScan 10.3 parameter file."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from typing import Any

from ...errors import Argument, Caution, InputError, Message
from ...montecarlo import SIMULATIONS
from ...scan.spacetime.cylinders import Runs
from . import analysis as codes
from .analysis import Analysis
from .settings import DEFAULTS

VERSION = "10.3.0"
FEWEST_SIMULATIONS = 9


def written_date(date: datetime.date, parts: int = 3) -> str:
    return "/".join(map(str, (date.year, date.month, date.day)[:parts]))


def parameter_lines(analysis: Analysis, files: Mapping[str, str]) -> Iterator[str]:
    """SaTScan finds a setting only in its own section."""
    sections = _in_space(analysis, files)
    for title, settings in (_in_time(analysis) if analysis.in_time else {}).items():
        sections[title] = sections.get(title, {}) | settings
    for title, settings in sections.items():
        yield f"[{title}]"
        for name, value in settings.items():
            yield f"{name}={'ny'[value] if isinstance(value, bool) else value}"
        yield ""


def _code(meanings: Mapping[int, Any], meaning: Any) -> int:
    return next(code for code in meanings if meanings[code] == meaning)


def _refuse(reason: Message) -> InputError:
    return InputError("SaTScan could not run this analysis. {reason}", reason=reason)


def _in_space(analysis: Analysis, files: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    option, study = analysis.options.get, analysis.study
    geographic, ellipses = analysis.geographic, option("window") == "ellipse"
    penalty, radius, reported = (
        option("penalty", 0.5) if ellipses else 0.5,
        option("max_radius"),
        option("max_reported"),
    )
    if ellipses and geographic:
        raise _refuse(Message("It has no ellipses on longitudes and latitudes: reproject the layer, or use circles."))
    if penalty not in codes.PENALTIES.values():
        raise _refuse(Message("Set {setting} to 0, 0.5 or 1.", setting=Argument("penalty")))
    if option("min_cases", 2) < 2:
        raise _refuse(Message("Set {setting} to 2 or more.", setting=Argument("min_cases")))
    if radius is not None:
        radius = max(codes.kilometres_of(radius) if geographic else radius, 1e-9)  # it refuses 0
    simulations, by_centres = option("simulations", SIMULATIONS), option("overlap", "").endswith("centres")
    return {
        "Input": {
            **{name: file for name, file in files.items() if name != "ResultsFile"},
            "UseGridFile": "GridFile" in files,
            "CoordinatesType": int(geographic),
            "PrecisionCaseTimes": 0,
            "StartDate": written_date(study.periods.start),
            "EndDate": written_date(study.periods.end),
        },
        "Analysis": {
            "AnalysisType": codes.SPATIAL,
            "ModelType": _code(codes.MODELS, study.model),
            "ScanAreas": _code(codes.DIRECTIONS, option("direction", "high")),
        },
        "Output": {"ResultsFile": files["ResultsFile"]},
        "Spatial Window": {
            "MaxSpatialSizeInPopulationAtRisk": option("max_population", 50),
            "UseDistanceFromCenterOption": radius is not None,
            "MaxSpatialSizeInDistanceFromCenter": 1 if radius is None else radius,
            "SpatialWindowShapeType": int(ellipses),
            "NonCompactnessPenalty": _code(codes.PENALTIES, penalty),
        },
        "Cluster Restrictions": {
            "MinimumCasesInHighRateClusters": 2 if study.model == "normal" else option("min_cases", 2)
        },
        "Inference": {"PValueReportType": 1, "MonteCarloReps": simulations and max(simulations, FEWEST_SIMULATIONS)},
        "Spatial Output": {
            "ReportHierarchicalClusters": True,
            "ReportGiniClusters": False,
            "CriteriaForReportingSecondaryClusters": codes.NO_CENTRE_IN_LIKELIER if by_centres else codes.NO_OVERLAP,
            "UseReportOnlySmallerClusters": reported is not None,
            "MaxSpatialSizeInPopulationAtRisk_Reported": min(reported or 100, option("max_population", 50)),
        },
        "Elliptic Scan": {name: DEFAULTS[name] for name in ("EllipseShapes", "EllipseAngles")},
        "System": {"Version": VERSION},
    }


def _in_time(analysis: Analysis) -> dict[str, dict[str, Any]]:
    option, study, periods = analysis.options.get, analysis.study, analysis.study.periods
    shortest, prospective = option("min_duration_units", 1), option("prospective", False)
    longest = Runs.of(periods, shortest, option("max_duration", 50), option("max_duration_units"), prospective).longest
    if longest > periods.within(limit := 50 if study.model == "permutation" else 90):
        raise _refuse(Message("Under this model, let clusters last at most {limit}% of the study period.", limit=limit))
    if study.trend is not None or study.spatial_adjustment or study.time_adjustment == "stratified":
        raise _refuse(Message("Clear {setting}.", setting=Argument("time_adjustment")))
    unit, length = ("day", 7 * periods.length) if periods.unit == "week" else (periods.unit, periods.length)
    return {
        "Input": {"PrecisionCaseTimes": 3},
        "Analysis": {
            "AnalysisType": codes.PROSPECTIVE if prospective else codes.RETROSPECTIVE,
            "TimeAggregationUnits": _code(codes.UNITS, unit),
            "TimeAggregationLength": length,
        },
        "Temporal Window": {
            "MinimumTemporalClusterSize": shortest * length,
            "MaxTemporalSizeInterpretation": 1,
            "MaxTemporalSize": longest * length,
        },
        "Space and Time Adjustments": {
            "TimeTrendAdjustmentType": int(study.model == "poisson" and study.time_adjustment == "period"),
            "AdjustForWeeklyTrends": study.model == "permutation" and study.time_adjustment == "weekday",
        },
    }


def export_cautions(analysis: Analysis) -> Iterator[Caution]:
    option, study = analysis.options.get, analysis.study
    if study.overdispersion:
        yield Caution("SaTScan cannot allow for overdispersion. It will find the same clusters, with smaller p-values.")
    if study.model == "poisson" and study.time_adjustment == "weekday":
        yield Caution("The population file holds our expected cases, already adjusted for the weekday, and not people.")
    if study.model == "poisson" and study.time_adjustment == "period":
        yield Caution(
            "SaTScan's simulations will not keep each period's total, so its p-values will be a little larger."
        )
    overlap = option("overlap", "none")
    if analysis.in_time and not overlap.startswith("satscan") and (overlap == "time" or not option("prospective")):
        yield Caution(
            "SaTScan has its own rule for secondary clusters in space and time, so after the most likely one its list "
            "may differ. To get the same list here, choose that rule under {setting}.",
            setting=Argument("overlap"),
        )
