"""SaTScan's settings as a study period and as the scans' arguments."""

from __future__ import annotations

import datetime
from typing import Any

import numpy as np

from ...errors import InputError
from ...montecarlo import MAX_SIMULATIONS, SEED
from ...scan.spacetime import Periods
from ..tables.dates import DateColumn
from .analysis import DIRECTIONS, NO_CENTRE_IN_LIKELIER, PENALTIES, PROSPECTIVE, UNITS, metres_of
from .records import GENERIC, Calendar
from .settings import Settings

MOST_CLUSTERS = 500  # SaTScan lists every cluster whose p-value is below 1


def calendar_of(settings: Settings) -> Calendar:
    plain = Calendar(settings.whole("PrecisionCaseTimes", 0, GENERIC) == GENERIC)
    start, end = _study_period(settings, plain)
    return Calendar(plain.generic, (start.year, end.year))


def _study_period(settings: Settings, calendar: Calendar) -> tuple[datetime.date, datetime.date]:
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


def periods_of(settings: Settings, calendar: Calendar, in_time: bool) -> Periods:
    start, end = _study_period(settings, calendar)
    if not in_time:
        return Periods.whole(start, end)
    if not settings.whole("PrecisionCaseTimes"):
        raise InputError(
            "{file} asks for a space-time analysis of cases without dates. Correct PrecisionCaseTimes or AnalysisType.",
            file=settings.path.name,
        )
    unit = UNITS.get(settings.whole("TimeAggregationUnits", 1, GENERIC), "day")
    return Periods.between(start, end, unit, settings.whole("TimeAggregationLength", 1, 10**6))


def time_adjustment_of(settings: Settings) -> str:
    by_period = settings.whole("TimeTrendAdjustmentType") and settings.whole("ModelType") == 0
    return "period" if by_period else "weekday" if settings.flag("AdjustForWeeklyTrends") else "none"


def options_of(settings: Settings, periods: Periods, in_time: bool) -> dict[str, Any]:
    geographic = settings.whole("CoordinatesType", 0, 1) == 1
    by_centres = settings.whole("CriteriaForReportingSecondaryClusters") == NO_CENTRE_IN_LIKELIER
    secondary = settings.flag("ReportHierarchicalClusters") or settings.flag("ReportGiniClusters")
    options: dict[str, Any] = {
        "geographic": geographic,
        "direction": DIRECTIONS[settings.whole("ScanAreas", 1, 3)],
        "max_population": settings.number("MaxSpatialSizeInPopulationAtRisk", 1e-9, 100),
        "min_cases": settings.whole("MinimumCasesInHighRateClusters"),
        "max_clusters": MOST_CLUSTERS if secondary else 1,
        "overlap": "centres" if by_centres else "none",
        "simulations": settings.whole("MonteCarloReps", 0, MAX_SIMULATIONS),
        "seed": settings.whole("RandomSeed") or SEED,
    }
    if settings.whole("SpatialWindowShapeType"):
        options |= {"window": "ellipse", "penalty": PENALTIES[settings.whole("NonCompactnessPenalty", 0, 2)]}
    if settings.flag("UseDistanceFromCenterOption"):
        radius = settings.number("MaxSpatialSizeInDistanceFromCenter")
        options["max_radius"] = metres_of(radius) if geographic else radius
    if settings.flag("UseReportOnlySmallerClusters"):
        options["max_reported"] = settings.number("MaxSpatialSizeInPopulationAtRisk_Reported", 1e-9, 100)
    if in_time:
        if settings.whole("MaxTemporalSizeInterpretation", 0, 1):
            longest = int(settings.number("MaxTemporalSize") // periods.length)
        else:
            longest = periods.within(settings.number("MaxTemporalSize", 0, 100))
        shortest = -(-settings.whole("MinimumTemporalClusterSize", 1) // periods.length)
        if longest < shortest:
            raise settings.invalid("MaxTemporalSize")
        options |= {
            "prospective": settings.whole("AnalysisType") == PROSPECTIVE or settings.whole("IncludeClusters") == 1,
            "max_duration_units": longest,
            "min_duration_units": shortest,
            "overlap": "satscan_centres" if by_centres else "satscan",
        }
    return options
