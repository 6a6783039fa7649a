"""The averaged scan."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...ui.columns import averaged as averaged_columns
from ...ui.columns import scan as scan_columns
from ...ui.reports.blocks import Findings
from ...ui.reports.scans.averaged import AveragedReport, averaging_sentence, place_by_support
from ...ui.results import Column, Shapes
from ...ui.styles import Style
from ...ui.styles.averaged import support_style
from ...ui.translation import tr
from ..declaring.common import MONTE_CARLO, UNMATCHED
from ..declaring.groups import SCANS
from ..declaring.outputs import Statistic
from ..declaring.presentation import BACKDROP, PRESENTATION
from ..declaring.settings import Settings
from ..running.algorithm import Algorithm
from ..running.run import Run
from . import outputs, parameters
from .parameters import MAX_RADIUS, MAX_REPORTED_RADIUS, RISKS, SEARCH, scan_data, search_options
from .presenter import ScanPresenter, Sites
from .specifications import BERNOULLI, POISSON, ModelChoice, specification

if TYPE_CHECKING:
    from ...algorithms.scan import AveragedScan
MODEL = ModelChoice.of(parameters.MODEL.help, POISSON, BERNOULLI)
WINDOW = replace(
    parameters.WINDOW,
    label=tr("Shape of windows"),
    help=tr(
        "The shapes that are averaged. The cluster itself can have any shape. Circles alone take far less time, which "
        "matters with several thousand locations, but they follow a long cluster less well."
    ),
    default="ellipse",
)

OUTPUT = replace(outputs.OUTPUT, columns=(*scan_columns.OF_LOCATIONS, *averaged_columns.OF_LOCATIONS))
CLUSTERS = replace(
    outputs.CLUSTERS,
    help=tr("The outline of each reported cluster, the most likely first."),
    columns=(*scan_columns.OF_CLUSTERS, *averaged_columns.OF_CLUSTERS),
)
STATISTIC = Statistic("STATISTIC", tr("Test statistic T of the most likely cluster"))


class AveragedScanAlgorithm(Algorithm):
    ID = "averagedscan"
    TITLE = tr("Find hotspots and their uncertain edges")
    GROUP = SCANS
    PURPOSE = tr(
        "Finds the areas in which a rate stands out, tests whether that could be chance, and shows how sure their "
        "edges are."
    )
    WHEN = tr(
        "You have districts or points with cases and a population, or with cases and controls, and do not know what "
        "shape a hotspot has. Try this scan first: it detects a hotspot as often as the spatial scan does, and usually "
        "outlines it better. With more than about a thousand locations it becomes slow, and the spatial scan is the "
        "quicker choice. If the cases are in a spreadsheet or a layer of incidents, give the districts as the "
        "separate layer of locations."
    )
    READING = tr(
        "An outline marks a cluster that is unlikely to be chance. Many areas fit the data almost equally well, so "
        "each place is shaded by its support: the share of the evidence that comes from the areas which include it. "
        "The dark core is the firmest part of a cluster, and the pale fringe is doubtful. Support is not a "
        "probability, and it does not say that a place's own rate is high. The p-value already allows for having "
        "looked everywhere."
    )
    TAGS = tr(
        "hotspot, cluster, uncertainty, edge, core, fringe, support, average, likelihood, disease, crime, ellipse"
    )
    PARAMETERS = (
        *scan_data(MODEL),
        *SEARCH,
        *RISKS,
        MAX_REPORTED_RADIUS,
        MAX_RADIUS,
        WINDOW,
        *MONTE_CARLO,
        *PRESENTATION,
        BACKDROP,
    )
    OUTPUTS = (OUTPUT, CLUSTERS, UNMATCHED, outputs.outlines_of(CLUSTERS))
    STATISTICS = (STATISTIC, *outputs.SCAN_STATISTICS)

    def check(self, settings: Settings) -> None:
        specification(settings).check(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.scan import averaged_scan

        kind = specification(run)
        study = kind.read(run.reader)
        places, model = study.places, kind.in_space(study, run)
        options = search_options(run)
        options.update(max_radius=run[MAX_RADIUS], ellipses=run[WINDOW] == "ellipse")
        scan = study.log.compute(
            averaged_scan, places.xy, model, geographic=places.measure.geographic, **options, **run.monte_carlo()
        )
        return AveragedPresenter(run, scan, Sites.of(places, study), kind.wording, options).present()


@dataclass
class AveragedPresenter(ScanPresenter):
    scan: AveragedScan

    REPORT = AveragedReport
    COUNTS_OF_LOCATIONS = (*ScanPresenter.COUNTS_OF_LOCATIONS, averaged_columns.N_CORE)

    def statistics(self) -> dict[Statistic, Any]:
        return super().statistics() | {STATISTIC: None if self.hidden[1][:1].any() else self.scan.statistic}

    def location_values(self) -> dict[Column, Any]:
        scan = self.scan
        return super().location_values() | {
            averaged_columns.SUPPORT: scan.support,
            averaged_columns.CLU_SUPP: scan.cluster_support,
            averaged_columns.SUPP_FOR: np.where(scan.supported > 0, scan.supported, np.nan),
        }

    def cluster_values(self) -> dict[Column, Any]:
        places = [place_by_support(cluster, self.sites.names, self.scan.model.size) for cluster in self.scan.clusters]
        return super().cluster_values() | {scan_columns.PLACE: places}

    def window_values(self) -> dict[Column, Any]:
        cores = [len(core) for core in self.each("core")]
        return {averaged_columns.STATISTIC: self.each("statistic"), averaged_columns.N_CORE: cores}

    def cluster_shapes(self) -> Shapes:
        return self.outlines

    def location_styles(self) -> list[Style]:
        """The layer loads with the support if there is a significant cluster for it to describe."""
        styles = super().location_styles()
        if self.scan.clusters:
            styles.insert(0 if self.scan.significant else 1, support_style(self.scan))
        return styles

    def windows_sentence(self) -> str:
        return averaging_sentence(self.options, self.sites.geography.measure.unit, self.wording.whole)
