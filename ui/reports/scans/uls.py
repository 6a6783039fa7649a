"""The report of an upper level set scan."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...styles.uls import CORE, LIKELY, POSSIBLE, membership_style
from ...text import number, percent
from ...translation import tr
from ..blocks import Block, Heading, Map, Paragraph, Table
from .common import ScanReport
from .methods import OVERLAPS, risk_sentences
from .zone_tree import tree_chart

if TYPE_CHECKING:
    from ....algorithms.scan import UlsScan


def zones_sentence(options: Mapping[str, Any], neighbours: str) -> str:
    """For the methods paragraph, from the scan's keyword arguments and a sentence on the neighbours."""
    opening = tr(
        "The candidate zones were the connected parts of the rate's level sets (Patil and Taillie, 2004), and held up "
        "to {max_population:g}% of the population."
    )
    sentences = [opening, neighbours]
    if options["screen_alpha"] < 1:
        sentences.append(tr("Only locations with an own mid-p below {screen_alpha:g} could enter one (Tango, 2008)."))
    if options["max_locations"] is not None:
        sentences.append(tr("A zone had at most {max_locations:,} locations."))
    if options["max_reported"] is not None:
        sentences.append(tr("Only those of up to {max_reported:g}% were reported."))
    sentences += risk_sentences(options)
    sentences.append(OVERLAPS["none"])
    if options["bootstraps"]:
        sentences.append(
            tr("Membership came from {bootstraps:,} data sets simulated from each cluster's fitted rates.")
        )
    return " ".join(sentence.format(**options) for sentence in sentences)


@dataclass(frozen=True)
class UlsReport(ScanReport):
    scan: UlsScan

    def map(self) -> Iterator[Block]:
        """The layer may load with the membership, which has a section of its own."""
        style = next(each for each in self.locations.styles if each.name != membership_style(self.scan).name)
        yield from (replace(block, style=style) if isinstance(block, Map) else block for block in super().map())

    def more(self) -> Iterator[Block]:
        yield from self._membership()
        yield from self._tree()

    def _membership(self) -> Iterator[Block]:
        scan = self.scan
        if scan.membership is None or not scan.clusters:
            return
        yield Heading(tr("How sure is the outline?"))
        caption = tr(
            "We simulated {count} data sets in which a cluster is real, and scanned each. A location's membership is "
            "how often it was in the cluster found. It does not say whether the cluster is real: the p-value does."
        )
        yield Map([self.locations], caption.format(count=number(scan.bootstraps)), membership_style(scan))
        rows = []
        for rank, cluster in enumerate(scan.significant or scan.clusters[:1], 1):
            classes = np.digitize(scan.membership[cluster.members], [LIKELY, CORE])
            rows.append([rank, len(classes), *np.bincount(classes, minlength=3)[::-1].tolist()])
        outside = scan.membership[(scan.labels == 0) | (scan.labels > len(rows))]
        caption = tr("Locations outside with a membership of {share} or more: {count}.")
        yield Table(
            [tr("Cluster"), tr("Locations"), tr("Core"), tr("Likely"), tr("Doubtful edge")],
            rows,
            caption.format(share=percent(POSSIBLE), count=number(int((outside >= POSSIBLE).sum()))),
        )

    def _tree(self) -> Iterator[Block]:
        scan, tree = self.scan, self.scan.tree
        if not len(tree):
            return
        yield Heading(tr("The tree of zones"))
        text = tr(
            "Of the {count} locations, {entered} could enter a zone. They form {zones} candidate zones, of which "
            "{allowed} are within the limits on size. A location has {neighbours} neighbours on average."
        )
        yield Paragraph(
            text.format(
                count=number(len(scan.labels)),
                entered=number(len(np.unique(tree.entries[:, 0]))),
                zones=number(len(tree)),
                allowed=number(int(np.count_nonzero(~np.isnan(tree.llr)))),
                neighbours=number(scan.adjacency.degrees.mean(), 2),
            )
        )
        for kind in () if self.background.threshold else np.unique(tree.kind).tolist():  # a level is one place's rate
            yield tree_chart(scan, kind, self.wording.level)
