"""Our options as the sections of a SaTScan 10.3 parameter file."""

from __future__ import annotations

import datetime
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...errors import Argument, Caution, InputError, Message
from ...geometry.distance import Space
from ...montecarlo import SIMULATIONS
from ...scan import Gini
from ...scan.selection import OVERLAPS_IN_TIME, USUALLY_LISTED
from ...scan.spacetime.cylinders import Runs
from ...scan.spacetime.study import Tallies
from . import codes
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


def check_exportable(analysis: Analysis) -> None:
    option, study = analysis.options.get, analysis.study
    ellipses, several, model = option("window") == "ellipse", len(study.parts) > 1, codes.FORMATS[study.model]
    if ellipses and analysis.geographic:
        raise _refuse(Message("It has no ellipses on longitudes and latitudes: reproject the layer, or use circles."))
    if ellipses and option("penalty", 0.5) not in codes.PENALTIES.values():
        raise _refuse(Message("Set {setting} to 0, 0.5 or 1.", setting=Argument("penalty")))
    if option("min_cases", 2) < 2:
        raise _refuse(Message("Set {setting} to 2 or more.", setting=Argument("min_cases")))
    gini, network, categories = bool(option("gini")), option("network") is not None, bool(study.categories)
    clashes = {
        ("gini", "dates"): gini and analysis.in_time,
        ("gini", "model"): gini and not model.has_gini,
        ("gini", "iterative"): gini and option("iterative"),
        ("gini", "purpose"): gini and several and study.purpose == "any",
        ("iterative", "dates"): option("iterative") and analysis.in_time,
        ("purpose", "model"): several and categories and study.purpose == "adjust",
        ("min_risk", "model"): option("min_risk") is not None and not model.has_risk,
        ("max_low_risk", "model"): option("max_low_risk") is not None and not model.has_risk,
        ("network", "window"): network and ellipses,
        ("network", "centres"): network and option("centres") is not None,
        ("spatial_adjustment", "time_adjustment"): study.spatial_adjustment and study.time_adjustment == "period",
    }
    for one, other in (pair for pair, clash in clashes.items() if clash):
        text = Message(
            "It cannot combine these values of {one} and {other}. Change one of them.",
            one=Argument(one),
            other=Argument(other),
        )
        raise _refuse(text)


def writes_expected(study: Tallies) -> bool:
    """Whether the population file of a scan in time holds our expected cases, because SaTScan's would differ."""
    if codes.FORMATS[study.model] is not codes.POISSON:
        return False
    dated = study.expected is not None and study.expected.dated
    own_trend = study.trend == "quadratic" or (study.trend is not None and study.spatial_adjustment)
    return dated or own_trend or study.time_adjustment == "weekday"


def _radius(analysis: Analysis, name: str, suffix: str = "") -> dict[str, Any]:
    radius = analysis.options.get(name)
    if radius is not None and analysis.geographic:
        radius = codes.kilometres_of(radius) if analysis.options.get("network") is None else radius / 1000
    return {
        f"UseDistanceFromCenterOption{suffix}": radius is not None,
        f"MaxSpatialSizeInDistanceFromCenter{suffix}": 1 if radius is None else max(radius, 1e-9),  # it refuses 0
    }


def _in_space(analysis: Analysis, files: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    option, study, model = analysis.options.get, analysis.study, codes.FORMATS[analysis.study.model]
    ellipses, simulations = option("window") == "ellipse", option("simulations", SIMULATIONS)
    further = {name: file for name, file in files.items() if name[-1].isdigit()}
    links = {name: file for name, file in files.items() if name == "LocationsNetworkFilename"}
    restrictions = {"MinimumCasesInHighRateClusters": option("min_cases", 2) if model.has_risk else 2}
    for side, name in (("High", "min_risk"), ("Low", "max_low_risk")):
        if option(name) is not None:
            restrictions |= {f"RiskLimit{side}Clusters": True, f"RiskThreshold{side}Clusters": option(name)}
    inference = {"PValueReportType": 1, "MonteCarloReps": simulations and max(simulations, FEWEST_SIMULATIONS)}
    if option("iterative"):
        inference |= {
            "IterativeScan": True,
            "IterativeScanMaxIterations": option("max_clusters") or USUALLY_LISTED,
            "IterativeScanMaxPValue": analysis.cutoff or option("alpha", 0.05),
        }
    sections: dict[str, dict[str, Any]] = {
        "Input": {
            **{name: file for name, file in files.items() if name not in ("ResultsFile", *further, *links)},
            "UseGridFile": "GridFile" in files,
            "CoordinatesType": int(analysis.geographic),
            "PrecisionCaseTimes": 0,
            "StartDate": written_date(study.periods.start),
            "EndDate": written_date(study.periods.end),
        },
        "Analysis": {
            "AnalysisType": codes.SPATIAL,
            "ModelType": _code(codes.MODELS, model),
            "ScanAreas": _code(codes.DIRECTIONS, option("direction", "high")),
        },
        "Output": {"ResultsFile": files["ResultsFile"]},
        "Spatial Window": {
            "MaxSpatialSizeInPopulationAtRisk": option("max_population", 50),
            **_radius(analysis, "max_radius"),
            "SpatialWindowShapeType": int(ellipses),
            "NonCompactnessPenalty": _code(codes.PENALTIES, option("penalty", 0.5) if ellipses else 0.5),
        },
        "Cluster Restrictions": restrictions,
        "Inference": inference,
        "Spatial Output": _reporting(analysis),
        "Elliptic Scan": {name: DEFAULTS[name] for name in ("EllipseShapes", "EllipseAngles")},
    }
    if further:
        names = {f"DataSet{number}-Name": " ".join(name.split()) for number, name in enumerate(study.data_sets, 1)}
        purpose = {"MultipleDataSetsPurposeType": _code(codes.PURPOSES, study.purpose)}
        sections["Multiple Data Sets"] = purpose | further | names
    if links:
        sections["Locations Network"] = links | {"UseLocationsNetworkFile": True}
    return sections | {"System": {"Version": VERSION}}


def _reporting(analysis: Analysis) -> dict[str, Any]:
    option = analysis.options.get
    gini = Gini() if option("gini") is True else option("gini")
    rule, _ = OVERLAPS_IN_TIME[option("overlap", "none")]
    reported, radius = option("max_reported"), _radius(analysis, "max_reported_radius", "_Reported")
    settings = {
        "ReportHierarchicalClusters": not gini or gini.hierarchical,
        "ReportGiniClusters": bool(gini),
        "CriteriaForReportingSecondaryClusters": _code(codes.OVERLAPS, rule),
        "UseReportOnlySmallerClusters": reported is not None or option("max_reported_radius") is not None,
        "MaxSpatialSizeInPopulationAtRisk_Reported": min(reported or 100, option("max_population", 50)),
    }
    if gini:
        settings["SpatialMaxima"] = ",".join(f"{size:g}" for size in gini.sizes)
        settings["GiniIndexClustersPValueCutOff"] = gini.alpha or option("alpha", 0.05)
    return settings | radius


def _in_time(analysis: Analysis) -> dict[str, dict[str, Any]]:
    option, study, periods = analysis.options.get, analysis.study, analysis.study.periods
    model = codes.FORMATS[study.model]
    shortest, prospective = option("min_duration_units", 1), option("prospective", False)
    longest = Runs.of(periods, shortest, option("max_duration", 50), option("max_duration_units"), prospective).longest
    if longest > periods.within(model.longest):
        raise _refuse(
            Message("Under this model, let clusters last at most {limit}% of the study period.", limit=model.longest)
        )
    unit, length = ("day", 7 * periods.length) if periods.unit == "week" else (periods.unit, periods.length)
    adjustments: dict[str, Any] = {"TimeTrendAdjustmentType": 0, "SpatialAdjustmentType": 2 * study.spatial_adjustment}
    if model is codes.PERMUTATION:
        adjustments["AdjustForWeeklyTrends"] = study.time_adjustment == "weekday"
    elif study.time_adjustment in codes.TIME_ADJUSTMENTS.values():
        adjustments["TimeTrendAdjustmentType"] = _code(codes.TIME_ADJUSTMENTS, study.time_adjustment)
    elif study.trend == "linear" and not writes_expected(study):
        adjustments["TimeTrendAdjustmentType"] = _code(codes.FITTED_TRENDS, study.trend)
    elif study.trend and not writes_expected(study):
        adjustments |= {"TimeTrendAdjustmentType": codes.KNOWN_TREND, "TimeTrendPercentage": study.trend}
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
        "Space and Time Adjustments": adjustments,
    }


def export_cautions(analysis: Analysis) -> Iterator[Caution]:
    option, study = analysis.options.get, analysis.study
    if study.overdispersion:
        yield Caution("SaTScan cannot allow for overdispersion. It will find the same clusters, with smaller p-values.")
    if analysis.in_time and writes_expected(study) and (study.trend is not None or study.time_adjustment == "weekday"):
        yield Caution("The population file holds our expected cases, already adjusted for time, and not people.")
    if study.time_adjustment == "period" and codes.FORMATS[study.model] is codes.POISSON:
        yield Caution(
            "SaTScan's simulations will not keep each period's total, so its p-values will be a little larger."
        )
    if (network := option("network")) is not None:
        graph = network.graph(Space(analysis.xy, analysis.geographic), np.arange(len(analysis.xy)))
        if network.shortest and graph.nnz // 2 > graph.shape[0] - connected_components(graph)[0]:
            yield Caution(
                "The links form loops. SaTScan 10.3 measures along the first route that it finds, which is not "
                "always the shortest, so its clusters may differ from those found here."
            )
        if graph.shape[0] > len(analysis.xy):
            yield Caution("SaTScan centres windows on the junctions too, so it may find somewhat stronger clusters.")
    overlap = option("overlap", "none")
    if analysis.in_time and not overlap.startswith("satscan") and (overlap == "time" or not option("prospective")):
        yield Caution(
            "SaTScan has its own rule for secondary clusters in space and time, so after the most likely one its list "
            "may differ. To get the same list here, choose that rule under {setting}.",
            setting=Argument("overlap"),
        )
