"""The scan in space and time."""

from __future__ import annotations

from dataclasses import replace

from ...ui.reports.blocks import Findings
from ...ui.reports.scans.common import windows_sentence
from ...ui.reports.scans.spacetime import SpaceTimeReport, time_sentences
from ...ui.styles.spacetime import dated_cluster_styles, dated_location_styles
from ...ui.translation import tr
from ..declaring.common import MONTE_CARLO, UNMATCHED
from ..declaring.groups import SCANS
from ..declaring.settings import Settings
from ..running.algorithm import Algorithm
from ..running.run import Run
from .dated import read_study
from .dated_outputs import (
    ALERTS,
    DATED_CLUSTERS,
    DATED_OUTPUT,
    DATED_STATISTICS,
    N_OUTSIDE,
    dated_cluster_values,
    dated_location_values,
    dated_statistics,
)
from .outputs import cluster_values, location_values, scan_statistics, window_shapes, window_values
from .parameters import DATE_FIELD, SEARCH, SIZE_FIELD, VALUE_FIELD, search_options
from .timing import DATED_MODEL, DATED_WINDOWS, TIME, check_dated_data, dated_data, time_options


class SpaceTimeScanAlgorithm(Algorithm):
    ID = "spacetimescan"
    TITLE = tr("Find outbreaks (space-time scan)")
    GROUP = SCANS
    PURPOSE = tr("Finds where and when cases were more, or fewer, than expected, and tests whether that is chance.")
    WHEN = tr(
        "You have cases or incidents with dates, one a row or counted by place and date. With a population, keep the "
        "Poisson model. With cases only, choose the permutation model, which compares each place with its own past. "
        "To watch for outbreaks as they begin, make the scan prospective."
    )
    READING = tr(
        "Each cluster is an area for a span of time; QGIS's temporal controller shows it for just that time. The "
        "p-value allows for having looked at every place and time. A recurrence of 1,000 days means that chance "
        "alone would raise such an alarm once in 1,000 days. The report plots each cluster's cases over time."
    )
    TAGS = tr("outbreak, space-time, surveillance, prospective, permutation, satscan, kulldorff, cluster, crime, date")
    PARAMETERS = (
        *dated_data(DATE_FIELD, DATED_MODEL, without=(VALUE_FIELD, SIZE_FIELD)),
        *(*TIME, *SEARCH, *DATED_WINDOWS, *MONTE_CARLO),
    )
    OUTPUTS = (DATED_OUTPUT, DATED_CLUSTERS, ALERTS, UNMATCHED)
    STATISTICS = (*DATED_STATISTICS, N_OUTSIDE)

    def check(self, settings: Settings) -> None:
        check_dated_data(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.scan.spacetime import spacetime_scan

        places, study = read_study(run)
        options = search_options(run) | time_options(run) | run.monte_carlo()
        scan = spacetime_scan(places.xy, study.in_time(), geographic=places.measure.geographic, **options)

        run.log.warn_all(scan.cautions)
        run.record(scan_statistics(scan) | dated_statistics(scan))
        values = location_values(scan) | dated_location_values(scan)
        locations = run.extend(DATED_OUTPUT, places, values, dated_location_styles(scan))
        values = cluster_values(scan, places) | dated_cluster_values(scan)
        values |= window_values(scan, places, options["window"] == "ellipse")
        windows, styles, alerts = window_shapes(scan, places), dated_cluster_styles(scan), len(scan.significant)
        clusters = run.write(DATED_CLUSTERS, values, windows, styles)
        values = {column: cells[:alerts] for column, cells in values.items()}
        run.write(ALERTS, values, replace(windows, geometries=windows.geometries[:alerts]), styles)
        report = SpaceTimeReport(scan, locations, clusters)
        searched = windows_sentence(options, places.measure.unit, scan.model.name)
        methods = f"{searched} {time_sentences(scan, options, study.n_strata)}"
        return report.findings(methods, report.timelines())
