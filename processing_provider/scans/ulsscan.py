"""The upper level set scan."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import BoolArray
from ...ui.columns import scan as scan_columns
from ...ui.columns import uls as uls_columns
from ...ui.reports.blocks import Findings
from ...ui.reports.scans.uls import UlsReport, zones_sentence
from ...ui.results import Column, ResultLayer, Shapes
from ...ui.styles import Style
from ...ui.styles.uls import membership_style
from ...ui.translation import tr
from ..declaring.common import MONTE_CARLO, UNMATCHED
from ..declaring.groups import SCANS
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import ANY_TABLE, Integer, Number
from ..declaring.presentation import PRESENTATION
from ..declaring.settings import Settings
from ..declaring.weights import ISLANDS, NEIGHBOURS
from ..delivering.privacy import hide
from ..reading.neighbours import Neighbourhood
from ..running.algorithm import Algorithm
from ..running.run import Run
from . import outputs
from .outputs import SCAN_STATISTICS
from .parameters import DATA, RISKS, SEARCH, search_options
from .presenter import ScanPresenter, Sites
from .specifications import specification

if TYPE_CHECKING:
    from ...algorithms.scan import UlsScan
MAX_LOCATIONS = Integer(
    "MAX_LOCATIONS",
    tr("Most locations in a cluster"),
    tr("A second limit on size, beside the share of the population."),
    None,
    1,
    optional=True,
    advanced=True,
)
SCREEN_ALPHA = Number(
    "SCREEN_ALPHA",
    tr("Screening p-value"),
    tr(
        "A location may enter a cluster only if its own p-value is below this. That keeps ordinary locations from "
        "linking those that are high by chance. A lower value gives smaller clusters. With 1, every location may "
        "enter, and the scan misses many real clusters."
    ),
    0.2,
    0,
    1,
    advanced=True,
)
BOOTSTRAPS = Integer(
    "BOOTSTRAPS",
    tr("Bootstrap samples, to map each cluster's core and edge"),
    tr(
        "How many data sets are simulated to show how surely each location belongs to a cluster. 200 is enough. Enter "
        "0 to skip this."
    ),
    0,
    0,
)
ZONES = (MAX_LOCATIONS, SCREEN_ALPHA, BOOTSTRAPS)

OUTPUT = replace(outputs.OUTPUT, columns=(*scan_columns.OF_LOCATIONS, uls_columns.MEMBERSHIP))
CLUSTERS = replace(
    outputs.CLUSTERS,
    help=tr("One polygon for each reported cluster, the most likely first."),
    columns=(*scan_columns.OF_CLUSTERS, uls_columns.LEVEL),
)
TREE = Sink(
    "TREE",
    tr("Tree of zones"),
    tr("A table of every candidate zone, and the zone that it grows into."),
    uls_columns.OF_TREE,
    ANY_TABLE,
    optional=True,
)
N_ZONES = Statistic("N_ZONES", tr("Candidate zones"), int)

NEIGHBOURS_FOUND = 0.1  # of the progress bar


class UlsScanAlgorithm(Algorithm):
    ID = "ulsscan"
    TITLE = tr("Find hotspots of any shape (upper level set scan)")
    GROUP = SCANS
    PURPOSE = tr(
        "Finds connected areas of any shape in which a rate stands out, and tests whether that could be chance."
    )
    WHEN = tr(
        "You expect hotspots to follow a river, a road or a coast, and each location has enough data to show a rate of "
        "its own: about 20 cases or more, or a measurement. Then no other scan outlines a winding hotspot as well. For "
        'other shapes, or with only a few cases in each location, "Find hotspots and their uncertain edges" finds more.'
    )
    READING = tr(
        "An outline marks a cluster that is unlikely to be chance, and its places are shaded by their own rates. "
        "Hatched places outside it are clearly high by themselves. The p-value already allows for having tried every "
        "shape. The exact outline is partly chance. If you ask for bootstrap samples, the map shows each hotspot's "
        "core in a dark colour and its doubtful edge in a pale one."
    )
    TAGS = tr(
        "hotspot, cluster, irregular, shape, uls, upper level set, patil, river, road, adjacency, gamma, rainfall"
    )
    PARAMETERS = (*DATA, *SEARCH, *RISKS, *NEIGHBOURS, *ZONES, *MONTE_CARLO, *PRESENTATION)
    OUTPUTS = (OUTPUT, CLUSTERS, TREE, UNMATCHED, outputs.outlines_of(CLUSTERS))
    STATISTICS = (*SCAN_STATISTICS, N_ZONES)

    def check(self, settings: Settings) -> None:
        specification(settings).check(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.scan import uls_scan

        kind = specification(run)
        study = kind.read(run.reader)
        places, model, neighbourhood = study.places, kind.in_space(study, run), Neighbourhood.of(study.places)
        options = search_options(run) | run.arguments(*ZONES)
        simulation: dict[str, Any] = run.monte_carlo() | {"progress": run.progress.part(NEIGHBOURS_FOUND, 1)}
        with study.log.about(places.labels, {"join_islands": ISLANDS}) as log:
            adjacency = neighbourhood.adjacency(run.progress.part(0, NEIGHBOURS_FOUND))
            scan = log.compute(
                uls_scan, places.xy, model, adjacency, geographic=places.measure.geographic, **options, **simulation
            )
        sites = Sites.of(places, replace(study, log=log))
        return UlsPresenter(run, scan, sites, kind.wording, options, neighbourhood.sentence()).present()


@dataclass
class UlsPresenter(ScanPresenter):
    scan: UlsScan
    neighbours: str  # a sentence for the methods paragraph

    REPORT = UlsReport

    def write_clusters(self) -> ResultLayer:
        clusters = super().write_clusters()
        self.run.write(TREE, hide(_tree_values(self.scan), self._hidden_zones))
        return clusters

    def statistics(self) -> dict[Statistic, Any]:
        return super().statistics() | {N_ZONES: len(self.scan.tree)}

    def location_values(self) -> dict[Column, Any]:
        membership = self.scan.membership
        return super().location_values() | ({} if membership is None else {uls_columns.MEMBERSHIP: membership})

    def window_values(self) -> dict[Column, Any]:
        return hide({uls_columns.LEVEL: self.scan.levels}, self._hidden_zones[list(self.scan.nodes)])

    @cached_property
    def _hidden_zones(self) -> BoolArray:
        """Those that hold a hidden location. Zones grow by one location at a time, and a level is one's own rate."""
        tree = self.scan.tree
        hidden = np.zeros(len(tree), dtype=bool)
        hidden[tree.entries[self.hidden[0][tree.entries[:, 0]], 1]] = True
        for zone in range(len(tree)) if hidden.any() else ():
            if hidden[zone] and tree.parent[zone] >= 0:
                hidden[tree.parent[zone]] = True
        return hidden

    def cluster_shapes(self) -> Shapes:
        return self.outlines

    @cached_property
    def outlines(self) -> Shapes:
        """A zone can wind, so the hull of its points would take in others."""
        return self.sites.geography.territories(self.each("members"))

    def location_styles(self) -> list[Style]:
        """The layer loads with the membership if there is a significant cluster for it to describe."""
        styles = super().location_styles()
        if self.scan.membership is not None and self.scan.clusters:
            styles.insert(0 if self.scan.significant else 1, membership_style(self.scan))
        return styles

    def windows_sentence(self) -> str:
        return zones_sentence(self.options, self.neighbours)


def _tree_values(scan: UlsScan) -> dict[Column, Any]:
    tree = scan.tree
    cluster = np.full(len(tree), np.nan)
    cluster[list(scan.nodes)] = np.arange(1, len(scan.nodes) + 1)
    return {
        uls_columns.NODE: np.arange(1, len(tree) + 1),
        uls_columns.PARENT: np.where(tree.parent < 0, np.nan, tree.parent + 1),
        uls_columns.LEVEL: tree.level,
        scan_columns.N_LOCS: tree.locations,
        scan_columns.OBSERVED: tree.observed,
        scan_columns.EXPECTED: tree.expected,
        uls_columns.ZONE_LLR: tree.llr,
        scan_columns.KIND: tree.kind,
        uls_columns.REPORTED_AS: cluster,
    }
