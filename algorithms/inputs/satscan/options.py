"""SaTScan's settings as a study period and as the scans' arguments."""

from __future__ import annotations

import datetime
from typing import Any

import numpy as np

from ...errors import InputError
from ...montecarlo import MAX_SIMULATIONS, SEED
from ...scan import Gini
from ...scan.selection import SATSCAN_OVERLAPS
from ...scan.spacetime import Periods
from ..tables.dates import DateColumn
from . import codes
from .records import GENERIC, Calendar
from .settings import ParameterFile
from .support import has_gini

MOST_CLUSTERS = 500  # SaTScan lists every cluster whose p-value is below 1


def calendar_of(settings: ParameterFile) -> Calendar:
    plain = Calendar(settings.whole("PrecisionCaseTimes", 0, GENERIC) == GENERIC)
    start, end = _study_period(settings, plain)
    return Calendar(plain.generic, (start.year, end.year))


def _study_period(settings: ParameterFile, calendar: Calendar) -> tuple[datetime.date, datetime.date]:
    dates = []
    for name in ("StartDate", "EndDate"):
        try:
            dates.append(calendar.read(settings.text(name)))
        except ValueError:
            raise settings.invalid(name) from None
    (start, _), (last, precision) = dates
    end = DateColumn(np.array([last], "datetime64[D]"), np.array([precision])).last_days()[0].tolist()
    if end < start:
        raise settings.invalid("EndDate")
    return start, end


def periods_of(settings: ParameterFile, calendar: Calendar, in_time: bool) -> Periods:
    start, end = _study_period(settings, calendar)
    if not in_time:
        return Periods.whole(start, end)
    if not settings.whole("PrecisionCaseTimes"):
        raise InputError(
            "{file} asks for a space-time analysis of cases without dates. Correct PrecisionCaseTimes or AnalysisType.",
            file=settings.path.name,
        )
    unit = codes.UNITS.get(settings.whole("TimeAggregationUnits", 1, GENERIC), "day")
    return Periods.between(start, end, unit, settings.whole("TimeAggregationLength", 1, 10**6))


def adjustments_of(settings: ParameterFile, model: codes.Format) -> dict[str, Any]:
    """The attributes of `Tallies` that concern a scan in time. The permutation model needs only the weekday."""
    weekday = {"time_adjustment": "weekday" if settings.flag("AdjustForWeeklyTrends") else "none"}
    if model is codes.PERMUTATION:
        return weekday
    kind = settings.whole("TimeTrendAdjustmentType", 0, 5)
    known = settings.number("TimeTrendPercentage", -100) if kind == codes.KNOWN_TREND else None
    return {
        "time_adjustment": codes.TIME_ADJUSTMENTS.get(kind, weekday["time_adjustment"]),
        "trend": codes.FITTED_TRENDS.get(kind, known),
        "spatial_adjustment": settings.whole("SpatialAdjustmentType", 0, 2) > 0,
    }


def options_of(settings: ParameterFile, periods: Periods, in_time: bool) -> dict[str, Any]:
    geographic, direction = settings.whole("CoordinatesType", 0, 1) == 1, settings.whole("ScanAreas", 1, 3)
    hierarchical = settings.flag("ReportHierarchicalClusters")
    overlap = codes.OVERLAPS[settings.whole("CriteriaForReportingSecondaryClusters", 0, 5) if hierarchical else 0]

    def radius(name: str) -> float:
        length = settings.number(name)
        if not geographic:
            return length
        return 1000 * length if settings.flag("UseLocationsNetworkFile") else codes.metres_of(length)

    options: dict[str, Any] = {
        "geographic": geographic,
        "direction": codes.DIRECTIONS[direction],
        "max_population": settings.number("MaxSpatialSizeInPopulationAtRisk", 1e-9, 100),
        "min_cases": settings.whole("MinimumCasesInHighRateClusters"),
        "max_clusters": MOST_CLUSTERS if hierarchical or has_gini(settings) else 1,
        "overlap": overlap,
        "simulations": settings.whole("MonteCarloReps", 0, MAX_SIMULATIONS),
        "seed": settings.whole("RandomSeed") or SEED,
    }
    if settings.whole("SpatialWindowShapeType"):
        options |= {"window": "ellipse", "penalty": codes.PENALTIES[settings.whole("NonCompactnessPenalty", 0, 2)]}
    if settings.flag("UseDistanceFromCenterOption"):
        options["max_radius"] = radius("MaxSpatialSizeInDistanceFromCenter")
    if settings.flag("UseReportOnlySmallerClusters"):
        percent = settings.number("MaxSpatialSizeInPopulationAtRisk_Reported", 1e-9, 100)
        if percent < options["max_population"]:
            options["max_reported"] = percent
        if settings.flag("UseDistanceFromCenterOption_Reported"):
            options["max_reported_radius"] = radius("MaxSpatialSizeInDistanceFromCenter_Reported")
    if direction != 2 and settings.flag("RiskLimitHighClusters"):
        options["min_risk"] = settings.number("RiskThresholdHighClusters", 1)
    if direction != 1 and settings.flag("RiskLimitLowClusters"):
        options["max_low_risk"] = settings.number("RiskThresholdLowClusters", 0, 1)
    if has_gini(settings):
        sizes = [size for size in settings.numbers("SpatialMaxima") if size > 0]
        options["gini"] = Gini(sizes, settings.number("GiniIndexClustersPValueCutOff", 1e-12, 1), hierarchical)
    if settings.flag("IterativeScan"):
        options |= {"iterative": True, "max_clusters": max(1, settings.whole("IterativeScanMaxIterations"))}
    if in_time:
        if settings.whole("MaxTemporalSizeInterpretation", 0, 1):
            longest = int(settings.number("MaxTemporalSize") // periods.length)
        else:
            longest = periods.within(settings.number("MaxTemporalSize", 0, 100))
        shortest = -(-settings.whole("MinimumTemporalClusterSize", 1) // periods.length)
        if longest < shortest:
            raise settings.invalid("MaxTemporalSize")
        prospective = settings.whole("AnalysisType") == codes.PROSPECTIVE or settings.whole("IncludeClusters") == 1
        options |= {
            "prospective": prospective,
            "max_duration_units": longest,
            "min_duration_units": shortest,
            "overlap": SATSCAN_OVERLAPS[overlap],
        }
    return options
