"""What a scan in space and time adds to the presentation of a spatial one."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ...ui.columns import spacetime as columns
from ...ui.reports.scans.spacetime import SpaceTimeReport, time_sentences
from ...ui.results import Column, ResultLayer
from ...ui.styles import Style
from ...ui.styles.spacetime import dated_cluster_styles
from ..declaring.outputs import Statistic
from .dated_outputs import ALERTS, N_PERIODS, RECURRENCE
from .presenter import ScanPresenter

if TYPE_CHECKING:
    from ...algorithms.scan.spacetime import SpaceTimeScan


@dataclass
class SpaceTimePresenter(ScanPresenter):
    scan: SpaceTimeScan
    n_strata: int

    REPORT = SpaceTimeReport

    def write_clusters(self) -> ResultLayer:
        clusters = super().write_clusters()
        alerts = clusters.first(len(self.scan.significant))
        self.run.write(ALERTS, alerts.values, alerts.shapes, alerts.styles)
        return clusters

    def statistics(self) -> dict[Statistic, Any]:
        recurrence = next(iter(self.each("recurrence")), None)
        return super().statistics() | {N_PERIODS: len(self.scan.periods), RECURRENCE: recurrence}

    def location_values(self) -> dict[Column, Any]:
        starts, ends = ([None, *self.each(name)] for name in ("start_date", "end_date"))
        observed, expected = self.scan.during_cluster()
        return super().location_values() | {
            columns.CLU_START: [starts[label] for label in self.scan.labels],
            columns.CLU_END: [ends[label] for label in self.scan.labels],
            columns.THEN_OBS: observed,
            columns.THEN_EXP: expected,
        }

    def cluster_values(self) -> dict[Column, Any]:
        shown = [column for column in columns.OF_CLUSTERS if self.scan.prospective or column is not columns.RECURRENCE]
        return super().cluster_values() | {column: self.each(column.name) for column in shown}

    def cluster_styles(self) -> list[Style]:
        return dated_cluster_styles(self.scan)

    def windows_sentence(self) -> str:
        return f"{super().windows_sentence()} {time_sentences(self.scan, self.options, self.n_strata)}"
