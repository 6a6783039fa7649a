"""What a scan in space and time adds to the presentation of a spatial one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import BoolArray, FloatArray
from ...algorithms.suppression import Breakdown, hidden_rows, is_small, publishable_sums
from ...ui.columns import spacetime as columns
from ...ui.reports.scans.spacetime import SpaceTimeReport, time_sentences
from ...ui.reports.scans.wording import Background, span
from ...ui.results import Column, ResultLayer, Shapes, Values
from ...ui.styles import Style
from ...ui.styles.scan import members_style
from ...ui.styles.spacetime import dated_cluster_styles
from ..declaring.outputs import Statistic
from .dated_outputs import ALERTS, N_PERIODS, RECURRENCE
from .presenter import ScanPresenter

if TYPE_CHECKING:
    from ...algorithms.scan.spacetime import SpaceTimeCluster, SpaceTimeScan

DAYS_A_YEAR = 365.25


@dataclass
class SpaceTimePresenter(ScanPresenter):
    scan: SpaceTimeScan
    n_strata: int

    REPORT = SpaceTimeReport
    MARKS_STANDOUTS = False  # a place that is always high is no outbreak

    def background(self) -> Background:
        period = span(self.scan.periods.start, self.scan.periods.end)
        return replace(super().background(), period=period, n_strata=self.n_strata)

    def choose_hidden(self, threshold: int) -> tuple[BoolArray, BoolArray]:
        """A location has three counts: in all, in its cluster's time, and in the time that is left."""
        scan, clusters = self.scan, self.scan.clusters
        crossing = [any(_cross(cluster, other) for other in clusters[:rank]) for rank, cluster in enumerate(clusters)]
        counts = np.where(crossing, 0, self.each("observed"))
        singly = [np.array([rank]) for rank in range(len(clusters))]
        published = publishable_sums(np.append(counts, scan.total_cases - counts.sum()), singly, threshold)[0]
        published &= ~np.array(crossing, dtype=bool)
        then, left = np.nan_to_num(scan.during_cluster()[0]), scan.observed.copy()
        also = is_small(left - then, threshold)
        for rank, cluster in enumerate(clusters):
            # The map has a location's count for one cluster only, so the others' would be found by subtraction.
            if (scan.labels[cluster.members] != rank + 1).any() and published[rank]:
                also[cluster.members] = True
            if published[rank]:
                left[cluster.members] -= scan.data.during(cluster.periods.start, cluster.periods.stop)[0][
                    cluster.members
                ]
        totals = publishable_sums(scan.observed, self.each("members"), threshold)[1]
        return hidden_rows(
            [totals, Breakdown(then, scan.labels), Breakdown.of_total(left)], threshold, also
        ), ~published

    def derived(self) -> list[Column]:
        return super().derived() + ([] if self.wording.own_rates else [columns.THEN_EXP])

    def write_windows(self, values: Values, shapes: Shapes, styles: list[Style]) -> ResultLayer:
        clusters = super().write_windows(values, shapes, styles)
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

    def member_excess(self, cluster: Any) -> FloatArray:
        observed, expected = self.scan.data.during(cluster.periods.start, cluster.periods.stop)
        return np.round(observed - expected, 9)[cluster.members]

    def years(self, cluster: Any) -> float:
        return float((cluster.end_date - cluster.start_date).days + 1) / DAYS_A_YEAR

    def members_style(self) -> Style | None:
        """Years of older cases would bury the map, so points that were left out are not drawn."""
        areas = self.sites.geography.boundaries is not None
        return members_style(self.scan, "{then_obs} / {then_exp}", standouts=False, left_out=areas)

    def cluster_styles(self) -> list[Style]:
        return dated_cluster_styles(self.scan)

    def windows_sentence(self) -> str:
        return f"{super().windows_sentence()} {time_sentences(self.scan, self.options)}"


def _cross(one: SpaceTimeCluster, other: SpaceTimeCluster) -> bool:
    """Whether two clusters count some of the same cases."""
    meet = one.start_date <= other.end_date and other.start_date <= one.end_date
    return meet and bool(np.isin(one.members, other.members).any())
