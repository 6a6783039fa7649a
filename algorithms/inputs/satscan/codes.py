"""The numbers and names by which SaTScan's settings stand for our options."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

from ...errors import Argument, Message
from ...geometry.distance import EARTH_RADIUS

Said = TypeVar("Said", bound=Message)


@dataclass(frozen=True)
class Format:
    """What SaTScan's files hold for one model, and in which scans both programs can use it."""

    name: str
    baseline_file: str = ""  # the setting for the file that the cases are compared with
    covariates: bool = False  # whether the last columns of the case file are strata
    in_space: bool = True
    in_time: bool = False
    has_risk: bool = True
    has_gini: bool = False
    trends: tuple[int, ...] = (0,)  # its values of TimeTrendAdjustmentType
    longest: int = 90  # the percentage of the study period that SaTScan lets a cluster last


POISSON = Format("poisson", "PopulationFile", covariates=True, in_time=True, has_gini=True, trends=(0, 1, 2, 3, 4, 5))
BERNOULLI = Format("bernoulli", "ControlFile", in_time=True, has_gini=True, trends=(0, 4))
PERMUTATION = Format("permutation", covariates=True, in_space=False, in_time=True, trends=POISSON.trends, longest=50)
NORMAL = Format("normal", has_risk=False)
ORDINAL = Format("ordinal", has_risk=False)
MULTINOMIAL = Format("multinomial", has_risk=False)
EXPONENTIAL = Format("exponential")
MODELS = {0: POISSON, 1: BERNOULLI, 2: PERMUTATION, 3: ORDINAL, 4: EXPONENTIAL, 5: NORMAL, 7: MULTINOMIAL}
FORMATS = {each.name: each for each in MODELS.values()}

DIRECTIONS = {1: "high", 2: "low", 3: "both"}
PENALTIES = {0: 0.0, 1: 0.5, 2: 1.0}
UNITS = {1: "year", 2: "month", 3: "day"}
OVERLAPS = {0: "none", 1: "either_centre", 2: "centres", 3: "likelier_centre", 4: "both_centres", 5: "any"}
PURPOSES = {0: "any", 1: "adjust"}
TIME_ADJUSTMENTS = {1: "period", 4: "stratified"}
KNOWN_TREND, FITTED_TRENDS = 2, {3: "linear", 5: "quadratic"}
SPATIAL, RETROSPECTIVE, PROSPECTIVE = 1, 3, 4
DIAMETER = 2 * 6367  # of SaTScan's Earth, in kilometres

# The setting that gives each of the methods' arguments.
SETTINGS = {
    "cases": "CaseFile",
    "categories": "CaseFile",
    "censored": "CaseFile",
    "centres": "GridFile",
    "dates": "CaseFile",
    "end_date": "EndDate",
    "expected": "PopulationFile",
    "gini": "ReportGiniClusters",
    "iterative": "IterativeScan",
    "lengths": "LocationsNetworkFilename",
    "max_duration": "MaxTemporalSize",
    "max_duration_units": "MaxTemporalSize",
    "max_low_risk": "RiskThresholdLowClusters",
    "max_population": "MaxSpatialSizeInPopulationAtRisk",
    "max_radius": "MaxSpatialSizeInDistanceFromCenter",
    "max_reported": "MaxSpatialSizeInPopulationAtRisk_Reported",
    "max_reported_radius": "MaxSpatialSizeInDistanceFromCenter_Reported",
    "min_cases": "MinimumCasesInHighRateClusters",
    "min_duration_units": "MinimumTemporalClusterSize",
    "min_risk": "RiskThresholdHighClusters",
    "models": "CaseFile2",
    "network": "LocationsNetworkFilename",
    "overlap": "CriteriaForReportingSecondaryClusters",
    "population": "PopulationFile",
    "sizes": "CaseFile",
    "start_date": "StartDate",
    "time_adjustment": "TimeTrendAdjustmentType",
    "time_unit": "TimeAggregationUnits",
    "times": "CaseFile",
    "trend": "TimeTrendPercentage",
    "values": "CaseFile",
    "weights": "CaseFile",
    "xy": "CoordinatesFile",
}


def in_settings(message: Said, names: Mapping[str, str]) -> Said:
    """The message, with the settings' `names` in place of the arguments that they give."""

    def renamed(part: object) -> object:
        if isinstance(part, Message):
            return in_settings(part, names)
        return names.get(part.name, part) if isinstance(part, Argument) else part

    return type(message)(message.template, **{key: renamed(part) for key, part in message.parts.items()})


def metres_of(kilometres: float) -> float:
    """SaTScan limits a radius by its chord through its own Earth. This is the same angle along the surface of ours."""
    return 2 * EARTH_RADIUS * math.asin(min(kilometres / DIAMETER, 1))


def kilometres_of(metres: float) -> float:
    return DIAMETER * math.sin(min(metres / (2 * EARTH_RADIUS), math.pi / 2))
