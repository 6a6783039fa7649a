"""The scan in space and time."""

from __future__ import annotations

from ...ui.reports.blocks import Findings
from ...ui.translation import tr
from ..declaring.common import MONTE_CARLO, UNMATCHED
from ..declaring.data import DATE_FIELD
from ..declaring.groups import SCANS
from ..declaring.presentation import BACKDROP, PRESENTATION
from ..declaring.settings import Settings
from ..reading.links import check_links, network_options
from ..running.algorithm import Algorithm
from ..running.run import Run
from .dated_outputs import ALERTS, DATED_CLUSTERS, DATED_OUTLINES, DATED_OUTPUT, DATED_STATISTICS, N_OUTSIDE
from .dated_presenter import SpaceTimePresenter
from .outputs import PARTS
from .parameters import SEARCH, search_options
from .presenter import Sites
from .specifications import specification
from .timing import DATED_MODEL, DATED_WINDOWS, TIME, dated_data, time_options


class SpaceTimeScanAlgorithm(Algorithm):
    ID = "spacetimescan"
    TITLE = tr("Find outbreaks (space-time scan)")
    GROUP = SCANS
    PURPOSE = tr("Finds where and when cases were more, or fewer, than expected, and tests whether that is chance.")
    WHEN = tr(
        "You have cases or incidents with dates, either one in each row or counted by place and date. With a "
        "population, keep the Poisson model. With cases only, choose the permutation model, which compares each place "
        "with its own past. To watch for outbreaks as they begin, look only for clusters that are still going on (a "
        "prospective scan)."
    )
    READING = tr(
        "Each cluster is an area for a span of time; QGIS's temporal controller shows it for just that time. The "
        "p-value allows for having looked at every place and time. A recurrence of 1,000 days means that chance "
        "alone would raise such an alarm once in 1,000 days. The report plots each cluster's cases over time."
    )
    TAGS = tr("outbreak, space-time, surveillance, prospective, permutation, satscan, kulldorff, cluster, crime, date")
    PARAMETERS = (
        *dated_data(DATE_FIELD, DATED_MODEL),
        *(*TIME, *SEARCH, *DATED_WINDOWS, *MONTE_CARLO, *PRESENTATION, BACKDROP),
    )
    OUTPUTS = (DATED_OUTPUT, DATED_CLUSTERS, ALERTS, UNMATCHED, DATED_OUTLINES, PARTS)
    STATISTICS = (*DATED_STATISTICS, N_OUTSIDE)

    def check(self, settings: Settings) -> None:
        specification(settings).check(settings, in_time=True)
        check_links(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.scan.spacetime import spacetime_scan

        kind = specification(run)
        study = kind.read(run.reader, in_time=True)
        places, model = study.places, kind.in_time(study, run)
        run.record({N_OUTSIDE: study.outside})
        options = search_options(run) | time_options(run) | run.monte_carlo()
        options |= network_options(run.reader, places)
        scan = study.log.compute(spacetime_scan, places.xy, model, geographic=places.measure.geographic, **options)
        return SpaceTimePresenter(
            run, scan, Sites.of(places, study), kind.wording, options, len(study.strata)
        ).present()
