"""Each location's support for a cluster of the averaged scan, from a sure core to a doubtful fringe."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from .. import colours
from ..text import number
from ..translation import tr
from .scan import BORDER
from .style import LEFT_OUT, Look, Style, intervals, ruled

if TYPE_CHECKING:
    from ...algorithms.scan import AveragedScan

BREAKS = (0.1, 0.3, 0.5, 0.7, 0.9)  # the least support that is shaded, ..., that of the core
SHADES = {
    "high": ("#fff0dc", "#fdd0a2", "#fda660", "#ec7014", "#a63603"),
    "low": ("#e6f1fa", "#c0d9ee", "#85bcdc", "#4292c6", "#08519c"),
    "chance": ("#efedf5", "#dadaeb", "#bcbddc", "#9e9ac8", "#6a51a3"),
}


def support_style(scan: AveragedScan) -> Style:
    """A cluster that could be chance gets a colour of its own, so that nobody takes it for a hotspot."""
    groups: dict[str, list[int]] = {}
    for rank, cluster in enumerate(scan.significant, 1):
        groups.setdefault(cluster.kind, []).append(rank)
    names = {"high": tr("Hotspot"), "low": tr("Cold spot"), "chance": tr("Most likely cluster")}
    none, *rules = intervals("{clu_supp}", BREAKS)
    looks = {}
    for kind, ranks in sorted((groups or {"chance": [1]}).items()):
        which = f"{{supp_for}} IN ({', '.join(map(str, ranks))}) AND " if len(groups) > 1 else ""
        for rule, label, shade in reversed(list(zip(rules, _labels(), SHADES[kind], strict=True))):
            looks[which + rule] = Look(f"{names[kind]}: {label}", shade, BORDER)
    little = tr("Little or no support (under {support})").format(support=number(BREAKS[0], 1))
    looks[none] = Look(little, colours.NEUTRAL, BORDER, size=1.8)
    looks["{clu_supp} IS NULL"] = LEFT_OUT
    return Style(tr("Core and fringe"), ruled(looks), on_top="{clu_supp}")


def _labels() -> list[str]:
    doubtful, fringe = tr("doubtful fringe (support {low} to {high})"), tr("fringe (support {low} to {high})")
    between = [
        (doubtful if high <= 0.5 else fringe).format(low=number(low, 1), high=number(high, 1))
        for low, high in pairwise(BREAKS)
    ]
    return [*between, tr("core (support {support} or more)").format(support=number(BREAKS[-1], 1))]
