"""Which of SaTScan's settings we lack. One that would change the clusters is refused; the others get a warning."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...errors import Caution, InputError
from .codes import BERNOULLI, MODELS, NORMAL, PROSPECTIVE, RETROSPECTIVE, SPATIAL, Format
from .settings import DEFAULTS, LINE_ORDER, NO, ParameterFile

ANALYSES_WE_LACK = {2: "purely temporal", 5: "variation in trends", 6: "purely temporal", 7: "seasonal"}
MODELS_WE_LACK = {6: "continuous Poisson", 8: "rank", 9: "uniform time", 10: "batched"}


def _words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


CHANGE_ANY_SCAN = _words("""
    UseNeighborsFile UseMetaLocationsFile MultipleCoordinatesType IsotonicScan UseMaxCirclePopulationFileOption
    UseAdjustmentsByRRFile SimulatedDataMethodType
""")
CHANGE_A_SCAN_IN_TIME = _words("IncludePurelyTemporal IncludePurelySpatial")
ADD_OUTPUT = _words("""
    OutputGoogleEarthKML OutputGoogleMaps OutputShapefiles OutputCartesianGraph CalculateOliveira
    PerformStandardDrilldown PerformBernoulliDrilldown PerformPowerEvaluation PValues2PrespecifiedLLRs CriticalValue
    ReportClusterRank PrintSimulatedDataToFile SaveSimLLRsASCII SaveSimLLRsDBase EmailAlwaysSummary EmailCutoffSummary
    EmailResultsSummary MostLikelyClusterEachCentroidDBase MostLikelyClusterEachCentroidASCII OutputTemporalGraphHTML
    MostLikelyClusterCaseInfoEachCentroidASCII MostLikelyClusterCaseInfoEachCentroidDBase
    CensusAreasReportedClustersASCII CensusAreasReportedClustersDBase IncludeRelativeRisksCensusAreasASCII
    IncludeRelativeRisksCensusAreasDBase
""")
# Settings that are read, that do nothing unless one of those above is on, or that concern only SaTScan's own running.
OTHERS = re.compile(
    r"""(Case|Control|Population|Coordinates|Grid|MaxCirclePopulation)File\d*(-Source\w+)? | \w+Filename(-Source\w+)?
    | (Max|Minimum|Time|Interval|Prospective|Risk|Drilldown|Power|CriticalValue|Gini|Iterative|Sequential|Temporal|Email
      |CustomEmail|ClusterSignificance|Launch|LineList|EarlyTermination|Results|Multiple)\w*
    | DataSet\d+-Name | Polygons?\d* | \w+KML | \w+CheckType | Version | Random(Seed|lyGenerateSeed) | CompressKMLtoKMZ
    | SpatialWindowShapeType | UseDistanceFromCenterOption | UseReportOnlySmallerClusters | AdjustForWeeklyTrends
    | AdjustForEarlierAnalyses | PValueReportType | ReportGumbel | ReportGiniIndexCoefficents | OliveiraPvalueCutoff
    | EarlySimulationTermination | NumBootstrapReplications | NumberPowerReplications | NumberParallelProcesses
    | ReportPowerEvaluationSimulationData | PrintAsciiColumnHeaders | CutoffClusterLinelistCSV | SuppressWarnings
    | LogRunToHistoryFile | ExecutionType | (Use|Purpose)LocationsNetworkFile | ReportGiniClusters | Use\w+_Reported
    | SpatialAdjustmentType""",
    re.VERBOSE | re.IGNORECASE,
)


def check_support(settings: ParameterFile) -> None:
    """Refuses, by name and all at once, the settings that would give other clusters than ours."""
    if lacking := list(_lacking(settings)):
        raise InputError(
            "{file} asks for what Hotspot Statistics cannot do, and the result would differ without it: {settings}. "
            "Change these settings, or run this analysis in SaTScan.",
            file=settings.path.name,
            settings="; ".join(lacking),
        )


def has_gini(settings: ParameterFile) -> bool:
    """Whether Gini clusters are asked for, and can be had. In space and time SaTScan ignores the setting too."""
    multivariate = len(settings.data_sets()) > 1 and not settings.whole("MultipleDataSetsPurposeType")
    possible = MODELS[settings.whole("ModelType")].has_gini and not (multivariate or settings.flag("IterativeScan"))
    return _asks_for_gini(settings) and possible


def _asks_for_gini(settings: ParameterFile) -> bool:
    return settings.flag("ReportGiniClusters") and settings.whole("AnalysisType") == SPATIAL


def _lacking(settings: ParameterFile) -> Iterator[str]:
    def shown(name: str, meaning: str = "") -> str:
        return f"{name}={settings.text(name)}" + (f" ({meaning})" if meaning else "")

    analysis, code = settings.whole("AnalysisType", 1, 7), settings.whole("ModelType", 0, 10)
    if analysis in ANALYSES_WE_LACK:
        yield shown("AnalysisType", ANALYSES_WE_LACK[analysis])
    names = list(CHANGE_ANY_SCAN)
    if code in MODELS_WE_LACK:
        yield shown("ModelType", MODELS_WE_LACK[code])
    else:
        model = MODELS[code]
        if not (model.in_space if analysis == SPATIAL else model.in_time):
            yield f"{shown('ModelType', model.name)}, {shown('AnalysisType')}"
        names += _lacking_for(settings, model)
        if analysis in (RETROSPECTIVE, PROSPECTIVE):
            names += _lacking_in_time(settings, analysis, model)
    names += ["SpatialAdjustmentType"] * (analysis == SPATIAL)
    names += ["MinimumCasesInLowRateClusters"] * (settings.whole("ScanAreas", 1, 3) != 1)
    names += ["UseMaxCirclePopulationFileOption_Reported"] * settings.flag("UseReportOnlySmallerClusters")
    names += ["PowerEvaluationsMethod"] * settings.flag("PerformPowerEvaluation")
    names += ["SpatialWindowShapeType", "UseGridFile"] * settings.flag("UseLocationsNetworkFile")
    if settings.whole("SpatialWindowShapeType", 0, 1):
        defaults = ParameterFile(settings.path, {}, ())
        ellipses = ("EllipseShapes", "EllipseAngles")
        names += [name for name in ellipses if settings.numbers(name) != defaults.numbers(name)]
    yield from (shown(name) for name in names if _is_on(settings, name))


def _lacking_for(settings: ParameterFile, model: Format) -> Iterator[str]:
    if not model.has_risk:
        yield from ["RiskLimitHighClusters"] * (settings.whole("ScanAreas") != 2)
        yield from ["RiskLimitLowClusters"] * (settings.whole("ScanAreas") != 1)
    if model is NORMAL and settings.whole("MinimumCasesInHighRateClusters") > 2:
        yield "MinimumCasesInHighRateClusters"
    if _asks_for_gini(settings) and not (has_gini(settings) or settings.flag("ReportHierarchicalClusters")):
        yield "ReportGiniClusters"
    files = [name + number for number in settings.data_sets() for name in ("CaseFile", model.baseline_file) if name]
    files += ["CoordinatesFile", *["GridFile"] * settings.flag("UseGridFile")]
    files += ["LocationsNetworkFilename"] * settings.flag("UseLocationsNetworkFile")
    yield from (f"{name}-SourceType" for name in files)  # anything but text


def _lacking_in_time(settings: ParameterFile, analysis: int, model: Format) -> Iterator[str]:
    yield from (*CHANGE_A_SCAN_IN_TIME, "IterativeScan")
    if analysis == PROSPECTIVE:
        yield "AdjustForEarlierAnalyses"
    elif settings.whole("IncludeClusters", 0, 2) == 2:
        yield "IncludeClusters"
    if settings.whole("TimeTrendAdjustmentType") not in model.trends:
        yield "TimeTrendAdjustmentType"
    if model is BERNOULLI:
        yield from ("AdjustForWeeklyTrends", "SpatialAdjustmentType")


def _is_on(settings: ParameterFile, name: str) -> bool:
    return settings.text(name).lower() not in NO


def unsupported_cautions(settings: ParameterFile) -> Iterator[Caution]:
    def shown(names: list[str]) -> str:
        return ", ".join(f"{name}={settings.text(name)}" for name in names)

    further = (
        ["GiniIndexClusterReportingType"] if has_gini(settings) else ["ReportGiniClusters"] * _asks_for_gini(settings)
    )
    if extras := [name for name in (*further, *ADD_OUTPUT) if _is_on(settings, name)]:
        yield Caution(
            "These settings ask SaTScan for further output, which is not made here: {settings}. The clusters "
            "that are reported are the same without them.",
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
    lists = (CHANGE_ANY_SCAN, CHANGE_A_SCAN_IN_TIME, ADD_OUTPUT, DEFAULTS, LINE_ORDER)
    known = {name.lower() for names in lists for name in names}
    unknown = [name for name in settings.names if name.lower() not in known and not OTHERS.fullmatch(name)]
    if unknown := [name for name in unknown if _is_on(settings, name)]:
        yield Caution(
            "These settings are not among those of SaTScan 10.3 and were not used: {settings}. Check their spelling, "
            "and whether they matter to the analysis.",
            settings=shown(unknown),
        )
