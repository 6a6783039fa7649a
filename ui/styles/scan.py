"""How a scan's locations and clusters are drawn."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from .. import colours
from ..translation import local_digits, tr
from .style import LEFT_OUT, Look, Style, categorised, graduated, ruled

if TYPE_CHECKING:
    from ...algorithms.scan import Scan

RATIO_BREAKS = (0.5, 0.67, 0.9, 1.1, 1.5, 2)
HIGH_BREAKS, LOW_BREAKS = (1, 1.25, 1.5, 2, 3), (0.33, 0.5, 0.67, 0.8, 1)
HIGH_SHADES = ("#fffaf3", "#fdd0a2", "#fdae6b", "#f68a35", "#dd5a0b", "#a63603")
LOW_SHADES = ("#08519c", "#3182bd", "#6baed6", "#9ecae1", "#c6dbef", "#f7fbff")
MOST_P_LABELS = 5  # more clusters are labelled by their numbers alone
MOST_LABELS = 20
BORDER = "#b8b8b8"


def members_style(scan: Scan, ratio: str = "{loc_rr}", standouts: bool = True, left_out: bool = True) -> Style:
    """The significant clusters' members by their own `ratio`, and the `standouts` outside them.

    All other places are plain, since the ratios of small ones are mostly noise. Those that were `left_out` of the
    analysis are drawn only if asked for.
    """
    looks, outside = dict[str, Look](), "{hotspot} = 0"
    sides = (
        ("low", 1, tr("In a hotspot"), tr("Clearly above average by itself"), HIGH_BREAKS, HIGH_SHADES, colours.HIGH),
        ("high", -1, tr("In a cold spot"), tr("Clearly below average by itself"), LOW_BREAKS, LOW_SHADES, colours.LOW),
    )
    for unless, sign, member, standout, breaks, shades, colour in sides:
        if scan.direction == unless:
            continue
        classes = graduated(ratio, breaks, [f"{member}: {label}" for label in _ratio_labels(breaks)], shades)
        looks |= {f"{{hotspot}} = {sign} AND {rule}": look for rule, look in list(classes.items())[::-sign]}
        unknown = Look(f"{member}: {tr('no figure shown')}", colour, pattern="dense5", shape="diamond")
        looks[f"{{hotspot}} = {sign} AND ({ratio}) IS NULL"] = unknown
        if standouts:
            marked = Look(standout, colour, colour, 0.3, pattern="b_diagonal", shape="triangle", size=2.8)
            looks[f"{{hotspot}} = 0 AND {{standout}} = {sign}"] = marked
            outside += f" AND {{standout}} IS NOT {sign}"
    looks[outside] = replace(_outside(scan), outline=BORDER)
    looks |= {"{hotspot} IS NULL": LEFT_OUT} if left_out else {}
    return Style(tr("Clusters and their places"), ruled(looks), on_top=f"abs({{hotspot}}) * (1 + coalesce({ratio}, 1))")


def hotspot_style(scan: Scan) -> Style:
    looks: dict[int | None, Look] = {}
    if not scan.model.directed:
        looks[1] = Look(tr("An unusual mix of categories"), colours.HIGH, colours.HIGH_DARK)
    elif scan.direction != "low":
        looks[1] = Look(tr("Hotspot: higher than chance explains"), colours.HIGH, colours.HIGH_DARK)
    if scan.direction != "high":
        looks[-1] = Look(tr("Cold spot: lower than chance explains"), colours.LOW, colours.LOW_DARK)
    looks |= {0: _outside(scan), None: LEFT_OUT}
    return Style(tr("Hotspots"), categorised("hotspot", looks), on_top="abs({hotspot})")


def ratio_style() -> Style:
    looks = graduated("{loc_rr}", RATIO_BREAKS, _ratio_labels(RATIO_BREAKS), colours.DIVERGING)
    return Style(tr("Observed against expected"), ruled(looks | {"ELSE": Look(tr("No value"), None, dashed=True)}))


def cluster_styles(scan: Scan) -> list[Style]:
    significant, level = f"{{p_value}} <= {scan.alpha!r}", local_digits(f"{scan.alpha:.3g}")
    few = len(scan.significant) <= MOST_P_LABELS
    looks, width = {}, 0.7 if few else 0.45
    if scan.direction != "low":
        high = tr("Significant high cluster (p ≤ {alpha})")
        label = (high if scan.model.directed else tr("Significant cluster (p ≤ {alpha})")).format(alpha=level)
        looks[f"{significant} AND {{kind}} = 'high'"] = Look(label, None, colours.HIGH_DARK, width)
    if scan.direction != "high":
        label = tr("Significant low cluster (p ≤ {alpha})").format(alpha=level)
        looks[f"{significant} AND {{kind}} = 'low'"] = Look(label, None, colours.LOW_DARK, width)
    other = tr("Cluster that could be chance") if len(scan.null_maxima) else tr("Cluster, not tested")
    looks["ELSE"] = Look(other, None, "#666666", 0.3, dashed=True)
    p = f"replace(round({{p_value}}, 6), '.', '{local_digits('.')}')"
    with_p = f"CASE WHEN {significant} THEN {{cluster}} || ' (p = ' || {p} || ')' ELSE {{cluster}} END"
    return [Style(tr("Clusters"), ruled(looks), with_p if few else "{cluster}")]


def outline_styles(styles: list[Style]) -> list[Style]:
    """The styles of the windows, with labels short and few enough to leave the shaded places visible."""
    return [replace(style, labels=f"CASE WHEN {{cluster}} <= {MOST_LABELS} THEN {{cluster}} END") for style in styles]


def _ratio_labels(breaks: tuple[float, ...]) -> list[str]:
    shown = [local_digits(f"{each:g}") for each in breaks]
    under = tr("below the expected") if breaks[0] == 1 else tr("under {ratio} times the expected")
    over = tr("the expected or more") if breaks[-1] == 1 else tr("{ratio} times the expected or more")
    between = [tr("{low} to {high} times the expected").format(low=low, high=high) for low, high in pairwise(shown)]
    return [under.format(ratio=shown[0]), *between, over.format(ratio=shown[-1])]


def _outside(scan: Scan) -> Look:
    label = tr("In no listed cluster") if scan.n_unlisted else tr("In no significant cluster")
    return Look(label if len(scan.null_maxima) else tr("Not tested"), colours.NEUTRAL, size=1.8)
