"""What a scan in space and time adds to the layers and numbers of a spatial one."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...ui.columns import spacetime as columns
from ...ui.results import Column
from ...ui.translation import tr
from ..declaring.outputs import Statistic
from .outputs import CLUSTERS, OUTPUT, SCAN_STATISTICS

if TYPE_CHECKING:
    from ...algorithms.scan.spacetime import SpaceTimeScan

DATED_OUTPUT = replace(OUTPUT, columns=(*OUTPUT.columns, *columns.OF_LOCATIONS))
DATED_CLUSTERS = replace(CLUSTERS, columns=(*CLUSTERS.columns, *columns.OF_CLUSTERS))
ALERTS = replace(
    DATED_CLUSTERS,
    name="ALERTS",
    label=tr("Alerts"),
    help=tr("Only the significant clusters, so that it is empty when nothing stands out."),
    by_default=False,
)

N_PERIODS = Statistic("N_PERIODS", tr("Periods"), int)
N_OUTSIDE = Statistic("N_OUTSIDE", tr("Cases outside the study period"), int)
RECURRENCE = Statistic("RECURRENCE", tr("Recurrence interval of the most likely cluster (days)"))
DATED_STATISTICS = (*SCAN_STATISTICS, N_PERIODS, RECURRENCE)


def dated_statistics(scan: SpaceTimeScan) -> dict[Statistic, Any]:
    return {N_PERIODS: len(scan.periods), RECURRENCE: scan.clusters[0].recurrence if scan.clusters else None}


def dated_location_values(scan: SpaceTimeScan) -> dict[Column, Any]:
    starts, ends = ([None, *(getattr(each, name) for each in scan.clusters)] for name in ("start_date", "end_date"))
    observed, expected = scan.during_cluster()
    return {
        columns.CLU_START: [starts[label] for label in scan.labels],
        columns.CLU_END: [ends[label] for label in scan.labels],
        columns.THEN_OBS: observed,
        columns.THEN_EXP: expected,
    }


def dated_cluster_values(scan: SpaceTimeScan) -> dict[Column, Any]:
    shown = [column for column in columns.OF_CLUSTERS if scan.prospective or column is not columns.RECURRENCE]
    return {column: [getattr(cluster, column.name) for cluster in scan.clusters] for column in shown}
