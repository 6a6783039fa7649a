"""The report of an averaged scan."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ....algorithms.arrays import AnyArray, IntArray
from ...columns import averaged as averaged_columns
from ...columns import scan as columns
from ...results import Column
from ...styles.averaged import BREAKS, support_style
from ...text import number
from ...translation import tr
from ..blocks import MOST_UNFOLDED, Block, Details, Heading, Map, Paragraph, Table
from ..phrases import MOST_NAMED, called, joined
from .common import ScanReport
from .methods import limit_sentences, risk_sentences
from .places import NAME, OWN_FIGURES, PlacesReport

if TYPE_CHECKING:
    from ....algorithms.scan import AveragedCluster, AveragedScan

MOST_IN_A_CELL = 6  # names
POSSIBLE = BREAKS[1]  # the support from which a location outside a cluster is named


def averaging_sentence(options: Mapping[str, Any], unit: str, whole: str) -> str:
    """For the methods paragraph, from the scan's keyword arguments."""
    if options["ellipses"]:
        opening = tr(
            "Circles and ellipses were centred on each location and held up to {max_population:g}% of {whole}."
        )
    else:
        opening = tr("Circles were centred on each location and held up to {max_population:g}% of {whole}.")
    radius = limit_sentences({"max_radius": tr("Their radius was at most {limit}.")}, options, unit)
    method = tr(
        "The likelihood ratios of all windows with a log likelihood ratio above 4 were averaged (Gangnon and Clayton, "
        "2001; Chan, 2009), with less weight on larger windows. A location's support is the share of that average "
        "which comes from the windows that hold it, and a cluster is the locations with more than half the largest "
        "support. Secondary clusters come from the windows that hold no member of a more likely one."
    )
    limits = {
        "max_reported": tr("The reported clusters come only from windows of up to {max_reported:g}%."),
        "max_reported_radius": tr("The reported clusters come only from windows with a radius of up to {limit}."),
    }
    reported = limit_sentences(limits, options, unit)
    return " ".join([opening.format(whole=whole, **options), *radius, method, *reported, *risk_sentences(options)])


def place_by_support(cluster: AveragedCluster, names: AnyArray, sizes: AnyArray) -> str:
    """Where a cluster is. It is called after the largest of its best supported members."""
    if len(cluster.members) <= MOST_NAMED:
        return called(np.unique(names[cluster.members].astype(str)))
    best = cluster.members[cluster.support >= 0.95 * cluster.support.max()]
    name = _leading(names[best], sizes[best])[0]
    return tr("{count} locations around {name}").format(count=number(len(cluster.members)), name=name)


def _leading(names: AnyArray, weights: AnyArray) -> AnyArray:
    """The different names, the weightiest first. Many tracts can share the name of one town."""
    distinct, which = np.unique(names.astype(str), return_inverse=True)
    return distinct[np.argsort(-np.bincount(which, weights).round(6), kind="stable")]


@dataclass(frozen=True)
class AveragedReport(ScanReport):
    scan: AveragedScan

    def _found(self) -> str:
        """With a sentence on the edge of the most likely cluster."""
        cluster = self.scan.clusters[0]
        if not len(cluster.fringe):  # as is usual with very many cases, however badly the windows fit
            return super()._found()
        text = tr("Its core, where the evidence is firmest, is {core}; the rest is a less certain fringe.")
        if not len(cluster.core):
            text = tr("Its position is uncertain: no location is firmly part of it.")
        return f"{super()._found()} {text.format(core=self._listed(cluster.core, MOST_NAMED))}"

    def shown(self) -> list[Column]:
        shown = [averaged_columns.STATISTIC if column == columns.LLR else column for column in super().shown()]
        return [column for column in shown if column != columns.STATISTIC]

    def map(self) -> Iterator[Block]:
        shading = tr("The darker a place, the more support it has. Support is not a probability.")
        for block in super().map():
            if isinstance(block, Map) and self.scan.significant:
                yield replace(block, caption=f"{shading} {block.caption}")
            else:
                yield block
        if self.scan.significant:
            yield from self._edges()

    def more(self) -> Iterator[Block]:
        """The edge of a cluster that could be chance matters little, so it comes late."""
        if self.scan.clusters and not self.scan.significant:
            yield from self._edges()
            caption = tr("The support for the most likely cluster. It does not say whether the cluster is real.")
            yield Map([self.clusters.first(1), self.locations], caption, support_style(self.scan))

    def _edges(self) -> Iterator[Block]:
        scan = self.scan
        yield Heading(tr("How sure is the edge?"))
        yield Paragraph(
            tr(
                "Many areas fit the data almost equally well. A location's support, from 0 to 1, is the share of the "
                "evidence that comes from the areas which include it. The core has a support of 0.9 or more, and the "
                "fringe is the rest of the cluster. Support is not a probability: in simulations, some places of the "
                "core lay outside the true cluster, and so did about half of the fringe. It compares only round and "
                "oval areas, so with very many cases an edge looks sharper than it is."
            )
        )
        rows = []
        for rank, cluster in enumerate(scan.clusters[: min(len(scan.significant) or 1, MOST_UNFOLDED)], 1):
            near = np.flatnonzero((scan.supported == rank) & (scan.cluster_support >= POSSIBLE) & (scan.labels != rank))
            rows.append([rank, *map(self._listed, (cluster.core, cluster.fringe, near))])
        outside = tr("Outside, but with a support of {support} or more").format(support=number(POSSIBLE, 1))
        yield Table([tr("Cluster"), tr("Core"), tr("Fringe"), outside], rows)

    def members(self, index: int, places: PlacesReport) -> Block:
        """The best supported first."""
        block, cluster = super().members(index, places), self.scan.clusters[index]
        order = np.lexsort((places.names[cluster.members].astype(str), -cluster.support.round(9)))
        rows, support = cluster.members[order], cluster.support[order].round(2)
        values = {NAME: places.names[rows], averaged_columns.SUPPORT: support, **self.locations.pick(rows, OWN_FIGURES)}
        return replace(block, table=Table.of(values)) if isinstance(block, Details) else block

    def strength(self) -> tuple[Column, str, str]:
        caption = tr(
            "The evidence for a cluster in each of many simulated maps that have no real one. The farther to the right "
            "of them your data lie, the less likely it is that their cluster is chance."
        )
        return averaged_columns.STATISTIC, tr("Strength of the evidence (T)"), caption

    def _listed(self, rows: IntArray, most: int = MOST_IN_A_CELL) -> str:
        """Some locations by name if they are few; otherwise how many, and those with most people and support."""
        if not len(rows):
            return tr("none")
        if self.background.names is None:
            return tr("some of the locations")
        names = _leading(self.background.names[rows], self.scan.model.size[rows] * self.scan.cluster_support[rows] ** 4)
        if len(rows) == len(names) <= most:
            return called(names)
        return tr("{count} locations, including {names}").format(
            count=number(len(rows)), names=joined(sorted(names[: most - 1]))
        )
