"""The circular and elliptic scan."""

from __future__ import annotations

from dataclasses import replace

from ...ui.reports.blocks import Findings
from ...ui.translation import tr
from ..declaring.common import MONTE_CARLO, UNMATCHED
from ..declaring.groups import SCANS
from ..declaring.presentation import BACKDROP, PRESENTATION
from ..declaring.settings import Settings
from ..reading.datasets import DATASETS
from ..reading.links import NETWORK, check_links, network_options
from ..running.algorithm import Algorithm
from ..running.run import Run
from .outputs import CLUSTERS, OUTLINES, OUTPUT, PARTS, SCAN_STATISTICS
from .parameters import (
    FURTHER_OVERLAPS,
    GINI,
    ITERATIVE,
    MAX_RADIUS,
    MAX_REPORTED_RADIUS,
    MODEL,
    OVERLAP,
    PENALTY,
    RISKS,
    SEARCH,
    WINDOW,
    scan_data,
    search_options,
    window_options,
)
from .presenter import ScanPresenter, Sites
from .specifications import (
    BERNOULLI,
    EXPONENTIAL,
    GAMMA,
    MULTINOMIAL,
    NORMAL,
    ORDINAL,
    POISSON,
    ModelChoice,
    specification,
)

SPATIAL_MODEL = ModelChoice.of(MODEL.help, POISSON, BERNOULLI, GAMMA, NORMAL, ORDINAL, MULTINOMIAL, EXPONENTIAL)
SPATIAL_OVERLAP = replace(OVERLAP, options={**OVERLAP.options, **FURTHER_OVERLAPS})


class SpatialScanAlgorithm(Algorithm):
    ID = "spatialscan"
    TITLE = tr("Find hotspots (spatial scan)")
    GROUP = SCANS
    PURPOSE = tr("Finds the circles or ellipses in which a rate stands out, and tests whether that could be chance.")
    WHEN = tr(
        "You have districts or points with cases and a population, cases and controls, cases in categories, survival "
        "times or a measurement, and want to know where the rate is unusually high or low. If the cases are in a "
        "spreadsheet or a layer of incidents, give the districts as the separate layer of locations. This scan is "
        'quick, and agrees with SaTScan. For counts at up to about a thousand locations, "Find hotspots and their '
        'uncertain edges" usually gives a better outline.'
    )
    READING = tr(
        "An outline marks a cluster that is unlikely to be chance. The places in it are shaded by their own cases "
        "divided by their expected cases, and hatched places outside it are clearly high by themselves. A relative "
        "risk of 1.5 means a rate 50% higher inside than outside. The p-value already allows for having looked "
        "everywhere. A cluster's edge is approximate: not every place inside has a high rate."
    )
    TAGS = tr(
        "hotspot, cluster, satscan, kulldorff, disease, crime, outbreak, poisson, bernoulli, circle, ellipse, ordinal, "
        "multinomial, survival, gini, network"
    )
    PARAMETERS = (
        *scan_data(SPATIAL_MODEL),
        *DATASETS,
        *SEARCH,
        *RISKS,
        MAX_REPORTED_RADIUS,
        GINI,
        ITERATIVE,
        MAX_RADIUS,
        WINDOW,
        PENALTY,
        SPATIAL_OVERLAP,
        *NETWORK,
        *MONTE_CARLO,
        *PRESENTATION,
        BACKDROP,
    )
    OUTPUTS = (OUTPUT, CLUSTERS, UNMATCHED, OUTLINES, PARTS)
    STATISTICS = SCAN_STATISTICS

    def check(self, settings: Settings) -> None:
        specification(settings).check(settings)
        check_links(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.scan import circular_scan, elliptic_scan

        kind = specification(run)
        study = kind.read(run.reader)
        places, model = study.places, kind.in_space(study, run)
        options = search_options(run) | window_options(run) | run.monte_carlo()
        options |= network_options(run.reader, places)
        method = elliptic_scan if run[WINDOW] == "ellipse" else circular_scan
        scan = study.log.compute(method, places.xy, model, geographic=places.measure.geographic, **options)
        return ScanPresenter(run, scan, Sites.of(places, study), kind.wording, options).present()
