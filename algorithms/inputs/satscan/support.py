"""Which of SaTScan's settings we lack. One that would change the clusters is refused; the others get a warning."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...errors import Caution, InputError
from .analysis import MODELS, NO_CENTRE_IN_LIKELIER, NO_OVERLAP, PROSPECTIVE, RETROSPECTIVE, SPATIAL
from .settings import DEFAULTS, LINE_ORDER, NO, Settings

ANALYSES_WE_LACK = {2: "purely temporal", 5: "variation in trends", 6: "purely temporal", 7: "seasonal"}
MODELS_WE_LACK = {3: "ordinal", 4: "exponential", 6: "continuous Poisson", 7: "multinomial", 8: "rank"}
MODELS_WE_LACK |= {9: "uniform time", 10: "batched"}


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


CHANGE_ANY_SCAN = _words("""
    UseLocationsNetworkFile UseNeighborsFile UseMetaLocationsFile MultipleCoordinatesType IsotonicScan IterativeScan
    UseMaxCirclePopulationFileOption UseAdjustmentsByRRFile SpatialAdjustmentType SimulatedDataMethodType
""")
CHANGE_A_SCAN_IN_TIME = _words("IncludePurelyTemporal IncludePurelySpatial")
CHANGE_THE_REPORTED_SIZE = _words("UseMaxCirclePopulationFileOption_Reported UseDistanceFromCenterOption_Reported")
ADD_OUTPUT = _words("""
    ReportGiniClusters OutputGoogleEarthKML OutputGoogleMaps OutputShapefiles OutputCartesianGraph CalculateOliveira
    PerformStandardDrilldown PerformBernoulliDrilldown PerformPowerEvaluation PValues2PrespecifiedLLRs CriticalValue
    ReportClusterRank PrintSimulatedDataToFile SaveSimLLRsASCII SaveSimLLRsDBase EmailAlwaysSummary EmailCutoffSummary
    EmailResultsSummary MostLikelyClusterEachCentroidDBase MostLikelyClusterEachCentroidASCII OutputTemporalGraphHTML
    MostLikelyClusterCaseInfoEachCentroidASCII MostLikelyClusterCaseInfoEachCentroidDBase
    CensusAreasReportedClustersASCII CensusAreasReportedClustersDBase IncludeRelativeRisksCensusAreasASCII
    IncludeRelativeRisksCensusAreasDBase
""")
# Settings that are read, that do nothing unless one of those above is on, or that concern only SaTScan's own running.
OTHERS = re.compile(
    r"""(Case|Control|Population|Coordinates|Grid|MaxCirclePopulation)File(-Source\w+)? | DataSet\d+-Name | Polygons?\d*
    | (Max|Minimum|Time|Interval|Prospective|Risk|Drilldown|Power|CriticalValue|Gini|Iterative|Sequential|Temporal|Email
      |CustomEmail|ClusterSignificance|Launch|LineList|EarlyTermination|Results|Multiple)\w*
    | \w+Filename | \w+KML | \w+CheckType | Version | Random(Seed|lyGenerateSeed) | CompressKMLtoKMZ | SpatialMaxima
    | SpatialWindowShapeType | UseDistanceFromCenterOption | UseReportOnlySmallerClusters | AdjustForWeeklyTrends
    | AdjustForEarlierAnalyses | PValueReportType | ReportGumbel | ReportGiniIndexCoefficents | OliveiraPvalueCutoff
    | EarlySimulationTermination | NumBootstrapReplications | NumberPowerReplications | NumberParallelProcesses
    | ReportPowerEvaluationSimulationData | PrintAsciiColumnHeaders | CutoffClusterLinelistCSV | SuppressWarnings
    | LogRunToHistoryFile | ExecutionType""",
    re.VERBOSE | re.IGNORECASE,
)


def check_support(settings: Settings) -> None:
    """Refuses, by name and all at once, the settings that would give other clusters than ours."""
    if lacking := list(_lacking(settings)):
        raise InputError(
            "{file} asks for what Hotspot Statistics cannot do, and the result would differ without it: {settings}. "
            "Change these settings, or run this analysis in SaTScan.",
            file=settings.path.name,
            settings="; ".join(lacking),
        )


def _lacking(settings: Settings) -> Iterator[str]:
    def shown(name: str, meaning: str = "") -> str:
        return f"{name}={settings.text(name)}" + (f" ({meaning})" if meaning else "")

    analysis, model = settings.whole("AnalysisType", 1, 7), settings.whole("ModelType", 0, 10)
    if analysis in ANALYSES_WE_LACK:
        yield shown("AnalysisType", ANALYSES_WE_LACK[analysis])
    if model in MODELS_WE_LACK:
        yield shown("ModelType", MODELS_WE_LACK[model])
    elif MODELS[model] == ("permutation" if analysis == SPATIAL else "normal"):
        yield f"{shown('ModelType', MODELS[model])}, {shown('AnalysisType')}"

    names = list(CHANGE_ANY_SCAN)
    direction = settings.whole("ScanAreas", 1, 3)
    names += ["RiskLimitHighClusters"] * (direction != 2)
    names += ["RiskLimitLowClusters", "MinimumCasesInLowRateClusters"] * (direction != 1)
    names += CHANGE_THE_REPORTED_SIZE * settings.flag("UseReportOnlySmallerClusters")
    names += ["PowerEvaluationsMethod"] * settings.flag("PerformPowerEvaluation")
    if analysis in (RETROSPECTIVE, PROSPECTIVE):
        names += _lacking_in_time(settings, analysis, model)
    if settings.whole("CriteriaForReportingSecondaryClusters", 0, 5) not in (NO_OVERLAP, NO_CENTRE_IN_LIKELIER):
        names += ["CriteriaForReportingSecondaryClusters"] * settings.flag("ReportHierarchicalClusters")
    if settings.whole("SpatialWindowShapeType", 0, 1):
        names += [name for name in ("EllipseShapes", "EllipseAngles") if not _as_default(settings, name)]
    if model == 5 and settings.whole("MinimumCasesInHighRateClusters") > 2:
        names.append("MinimumCasesInHighRateClusters")
    names += [name for name in settings.names if re.fullmatch(r"(?i)(Case|Control|Population)File\d+", name)]
    names += [f"{name}-SourceType" for name in _files_in_use(settings, model)]  # anything but text
    yield from (shown(name) for name in names if _is_on(settings, name))


def _lacking_in_time(settings: Settings, analysis: int, model: int) -> Iterator[str]:
    yield from CHANGE_A_SCAN_IN_TIME
    if analysis == PROSPECTIVE:
        yield "AdjustForEarlierAnalyses"
    elif settings.whole("IncludeClusters", 0, 2) == 2:
        yield "IncludeClusters"
    if model != 2 and not (model == 0 and settings.whole("TimeTrendAdjustmentType") == 1):
        yield "TimeTrendAdjustmentType"
    if model == 1:
        yield "AdjustForWeeklyTrends"


def _files_in_use(settings: Settings, model: int) -> list[str]:
    used = {"PopulationFile": model == 0, "ControlFile": model == 1, "GridFile": settings.flag("UseGridFile")}
    return ["CaseFile", "CoordinatesFile", *(name for name in used if used[name])]


def _is_on(settings: Settings, name: str) -> bool:
    return settings.text(name).lower() not in NO


def _as_default(settings: Settings, name: str) -> bool:
    try:
        given, default = (
            [float(n) for n in re.split(r"[,\s]+", text)] for text in (settings.text(name), DEFAULTS[name])
        )
    except ValueError:
        raise settings.invalid(name) from None
    return given == default


def unsupported_cautions(settings: Settings) -> Iterator[Caution]:
    def shown(names: list[str]) -> str:
        return ", ".join(f"{name}={settings.text(name)}" for name in names)

    if extras := [name for name in ADD_OUTPUT if _is_on(settings, name)]:
        yield Caution(
            "These settings ask SaTScan for further output, which is not made here: {settings}. The hierarchical "
            "clusters are the same without them.",
            settings=shown(extras),
        )
    method = "EarlySimulationTermination" if _is_on(settings, "EarlySimulationTermination") else "PValueReportType"
    if settings.text(method) not in ("", "1") or (method != "PValueReportType"):
        yield Caution(
            "With {settings} SaTScan may stop its simulations early or give a Gumbel p-value. Here all simulations "
            "are run and the p-value is their rank; the field p_gumbel has the Gumbel one.",
            settings=shown([method]),
        )
    if settings.whole("AnalysisType") == PROSPECTIVE and _is_on(settings, "ProspectiveFrequencyType"):
        yield Caution(
            "{settings} is not used: recurrence intervals are for one analysis in each period.",
            settings=shown(["ProspectiveFrequencyType"]),
        )
    if _is_on(settings, "RandomlyGenerateSeed"):
        yield Caution("{settings} is not used, so every run gives the same p-values.", settings="RandomlyGenerateSeed")
    lists = (CHANGE_ANY_SCAN, CHANGE_A_SCAN_IN_TIME, CHANGE_THE_REPORTED_SIZE, ADD_OUTPUT, DEFAULTS, LINE_ORDER)
    known = {name.lower() for names in lists for name in names}
    unknown = [name for name in settings.names if name.lower() not in known and not OTHERS.fullmatch(name)]
    if unknown := [name for name in unknown if _is_on(settings, name)]:
        yield Caution(
            "These settings are not among those of SaTScan 10.3 and were not used: {settings}. Check their spelling, "
            "and whether they matter to the analysis.",
            settings=shown(unknown),
        )
