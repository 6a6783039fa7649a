"""What a scan's report says of the insides of its clusters: their categories, their data sets and their cores."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...columns import scan as columns
from ...results import Column
from ...text import percent
from ...translation import tr
from ..blocks import Block, Heading, Paragraph, Table

if TYPE_CHECKING:
    from ....algorithms.scan import Scan

LARGE_SHARE, LARGE_LOCATIONS = 0.2, 10  # a cluster that reaches both may have cores worth looking for
MOST_DESCRIBED = 20


def part_values(scan: Scan, clusters: int | None = None) -> dict[Column, list[Any]]:
    """A row for each category or data set of the first `clusters`, or of all."""
    rows = [(number, part) for number, cluster in enumerate(scan.clusters[:clusters], 1) for part in cluster.parts]
    return {
        columns.CLUSTER: [number for number, _ in rows],
        columns.PART: [part.name for _, part in rows],
        columns.OBSERVED: [part.observed for _, part in rows],
        columns.EXPECTED: [part.expected for _, part in rows],
        columns.REL_RISK: [part.relative_risk for _, part in rows],
    }


def parts_table(scan: Scan) -> Iterator[Block]:
    values = part_values(scan, min(len(scan.significant), MOST_DESCRIBED) or 1)
    if values[columns.PART]:
        yield Heading(tr("What the clusters are made of"))
        caption = tr("A p-value belongs to a whole cluster. These rows describe it, and are not tested one by one.")
        yield Table.of(values, caption=caption)


def cores(scan: Scan, setting: str, whole: str) -> Iterator[Block]:
    """Offers Gini clusters, which are turned on by the `setting`, if a significant cluster is very large."""
    sizes = scan.model.size
    for number, cluster in enumerate(scan.significant, 1):
        share = sizes[cluster.members].sum() / sizes.sum()
        if share < LARGE_SHARE or len(cluster.members) < LARGE_LOCATIONS:
            continue
        size = tr("Cluster {number} is very large: it holds {share} of {whole}.")
        if scan.gini_coefficients:
            advice = tr(
                "Smaller Gini clusters do not separate high rates from low ones any better, so it was kept whole. To "
                "see its strongest parts all the same, also limit the size of the reported clusters."
            )
        else:
            advice = tr(
                "It may be several smaller hotspots with ordinary places between them. To look for such cores, run "
                'the scan again with "{setting}", under the advanced parameters. The p-values stay valid, which they '
                "would not if you tried smaller values of the largest cluster."
            ).format(setting=setting)
        yield Paragraph(f"{size.format(number=number, share=percent(share), whole=whole)} {advice}")
        return
