"""How a scan's locations and clusters are drawn."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from .. import colours
from ..translation import tr
from .style import Look, Style, categorised, intervals, ruled

if TYPE_CHECKING:
    from ...algorithms.scan import Scan

RATIO_BREAKS = (0.5, 0.67, 0.9, 1.1, 1.5, 2)


def location_styles(scan: Scan) -> list[Style]:
    return [hotspot_style(scan), ratio_style()]


def hotspot_style(scan: Scan) -> Style:
    looks: dict[int | None, Look] = {}
    if scan.direction != "low":
        looks[1] = Look(tr("Hotspot: higher than chance explains"), colours.HIGH, colours.HIGH_DARK)
    if scan.direction != "high":
        looks[-1] = Look(tr("Cold spot: lower than chance explains"), colours.LOW, colours.LOW_DARK)
    tested = len(scan.null_maxima) > 0
    looks[0] = Look(tr("In no significant cluster") if tested else tr("Not tested"), colours.NEUTRAL, size=1.8)
    looks[None] = Look(tr("Left out of the analysis"), colours.ABSENT, dashed=True, size=1.8)
    return Style(tr("Hotspots"), categorised("hotspot", looks), on_top="abs({hotspot})")


def ratio_style() -> Style:
    labels = [
        tr("Under {ratio} times the expected").format(ratio=RATIO_BREAKS[0]),
        *(f"{low} – {high}" for low, high in pairwise(RATIO_BREAKS)),
        tr("{ratio} times the expected or more").format(ratio=RATIO_BREAKS[-1]),
    ]
    looks = dict(zip(intervals("loc_rr", RATIO_BREAKS), map(Look, labels, colours.DIVERGING), strict=True))
    return Style(tr("Observed against expected"), ruled(looks | {"ELSE": Look(tr("No value"), None, dashed=True)}))


def cluster_styles(scan: Scan) -> list[Style]:
    significant, level = f"{{p_value}} <= {scan.alpha!r}", f"{scan.alpha:g}"
    looks = {}
    if scan.direction != "low":
        label = tr("Significant high cluster (p ≤ {alpha})").format(alpha=level)
        looks[f"{significant} AND {{kind}} = 'high'"] = Look(label, None, colours.HIGH_DARK, 0.7)
    if scan.direction != "high":
        label = tr("Significant low cluster (p ≤ {alpha})").format(alpha=level)
        looks[f"{significant} AND {{kind}} = 'low'"] = Look(label, None, colours.LOW_DARK, 0.7)
    other = tr("Cluster that could be chance") if len(scan.null_maxima) else tr("Cluster, not tested")
    looks["ELSE"] = Look(other, None, "#666666", 0.3, dashed=True)
    labels = (
        f"CASE WHEN {significant} THEN {{cluster}} || ' (p = ' || round({{p_value}}, 6) || ')' ELSE {{cluster}} END"
    )
    return [Style(tr("Clusters"), ruled(looks), labels)]
