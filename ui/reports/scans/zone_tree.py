"""The picture of an upper level set scan's tree."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import BoolArray, FloatArray, IntArray
from ... import colours
from ...text import number
from ...translation import tr
from ..blocks import Chart

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.scan import UlsScan
    from ....algorithms.scan.uls.tree import ZoneTree

MOST_PEAKS = 150  # more branches could not be told apart
MOST_DOTS = 1500
LONE_WIDTH = 0.25  # of a column, for a zone that never grows


def tree_chart(scan: UlsScan, kind: str, level: str) -> Chart:
    """The zones of one kind, each at its level, with the reported ones marked. `level` labels the axis."""
    tree = scan.tree
    peaks = np.flatnonzero((tree.kind == kind) & ~np.isin(np.arange(len(tree)), tree.parent))
    reported = [(rank, node) for rank, node in enumerate(scan.nodes, 1) if tree.kind[node] == kind]
    shown = _branches(tree, peaks, [node for _, node in reported])
    scale, quantity = _rate_axis(scan) if scan.model.counts else (1.0, level)
    x, y = _positions(tree, shown), scale * tree.level
    limits = _limits(y[shown], y[[node for _, node in reported]])

    def draw(axes: Axes) -> None:
        _draw_zones(axes, tree, shown, x, y, colours.GREY, 0.6)
        labelled = set()
        for rank, node in reported:
            significant = rank <= len(scan.significant)
            colour = (colours.HIGH if kind == "high" else colours.LOW) if significant else colours.INK
            label = tr("Significant cluster") if significant else tr("Other reported cluster")
            _draw_zones(axes, tree, shown & tree.descendants(node), x, y, colour, 1.4 if significant else 0.8)
            axes.plot(x[node], y[node], "o", color=colour, markersize=6, label=None if label in labelled else label)
            box = {"boxstyle": "round,pad=0.1", "facecolor": "white", "edgecolor": "none", "alpha": 0.8}
            axes.annotate(
                str(rank),
                (x[node], y[node]),
                (5, -9),
                textcoords="offset points",
                color=colour,
                weight="bold",
                bbox=box,
            )
            labelled.add(label)
        axes.set(xticks=[], ylabel=quantity, ylim=limits)
        axes.spines["bottom"].set_visible(False)
        if labelled:
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2)

    if kind == "high":
        caption = [tr("Read downwards: as the rate falls, zones are born at peaks, grow, and merge where lines join.")]
    else:
        caption = [tr("Read upwards: as the rate rises, zones are born in hollows, grow, and merge where lines join.")]
    caption.append(tr("A cluster is its numbered dot with all the branches that feed it. Left and right mean nothing."))
    if (tree.parent[peaks] < 0).any():
        caption.append(tr("A lone dot is a zone with no neighbour to grow into."))
    if not shown[peaks].all():
        text = tr("Only the {shown} most notable of {count} branches are drawn.")
        caption.append(text.format(shown=number(int(shown[peaks].sum())), count=number(len(peaks))))
    if y[shown].min() < limits[0] or y[shown].max() > limits[1]:
        caption.append(tr("A few extreme rates lie beyond the axis."))
    return Chart(draw, " ".join(caption), height=4.0)


def _rate_axis(scan: UlsScan) -> tuple[float, str]:
    model = scan.model
    if np.allclose(np.nan_to_num(model.rates()) * model.population, scan.observed):
        return 1e5, tr("Rate per 100,000")
    return 1.0, tr("Observed / expected")


def _branches(tree: ZoneTree, peaks: IntArray, reported: list[int]) -> BoolArray:
    """The zones to draw: all that lie below the chosen peaks. Each reported zone keeps at least its best peak."""
    strength = np.nan_to_num(tree.llr)
    peaks = peaks[np.argsort(-strength[peaks], kind="stable")]
    within = [tree.descendants(node)[peaks] for node in reported]
    in_a_cluster = np.any(within, axis=0) if within else np.zeros(len(peaks), dtype=bool)
    chosen = [*peaks[in_a_cluster][: MOST_PEAKS // 2], *peaks[:MOST_PEAKS], *(peaks[each][0] for each in within)]
    shown, parent = np.zeros(len(tree), dtype=bool), tree.parent.tolist()
    for peak in chosen:
        node = peak
        while node >= 0 and not shown[node]:
            shown[node], node = True, parent[node]
    return shown


def _positions(tree: ZoneTree, shown: BoolArray) -> FloatArray:
    """A column for each peak, so that no lines cross. A zone stands under its largest part, flanked by the others."""
    nodes = np.flatnonzero(shown)
    nodes = nodes[np.argsort(tree.locations[nodes], kind="stable")].tolist()  # parts before wholes
    columns: dict[int, list[int]] = {}  # the peaks that feed a zone, from left to right
    trunk: dict[int, int] = {}
    for node in nodes:
        own, parent = columns.pop(node, None) or [node], int(tree.parent[node])
        trunk[parent] = trunk.setdefault(node, node)
        beside = columns.get(parent, [])
        columns[parent] = beside + own if parent >= 0 and own.index(trunk[node]) < len(own) / 2 else own + beside
    peaks = columns[-1]
    widths = np.where(tree.parent[peaks] < 0, LONE_WIDTH, 1.0)
    place = dict(zip(peaks, np.cumsum(widths) - widths / 2, strict=True))
    x = np.zeros(len(tree))
    x[nodes] = [place[trunk[node]] for node in nodes]
    return x


def _limits(levels: FloatArray, marked: FloatArray) -> tuple[float, float]:
    """Wide enough for the marked levels and nearly all others: one tiny location's wild rate would flatten the rest."""
    low, high = np.quantile(levels, [0.05, 0.95])
    kept = np.append(levels[np.abs(levels - (low + high) / 2) <= 2 * (high - low)], marked)
    kept = kept if len(kept) else levels
    margin = 0.06 * (np.ptp(kept) or abs(kept[0]) or 1)
    return kept.min() - margin, kept.max() + margin


def _draw_zones(
    axes: Axes, tree: ZoneTree, zones: BoolArray, x: FloatArray, y: FloatArray, colour: str, width: float
) -> None:
    parts = np.flatnonzero(zones & (tree.parent >= 0) & zones[tree.parent])
    wholes, gaps = tree.parent[parts], np.full(len(parts), np.nan)
    crowded = np.count_nonzero(zones) > MOST_DOTS
    across = np.column_stack([x[parts], x[parts], x[wholes], gaps]).ravel()
    down = np.column_stack([y[parts], y[wholes], y[wholes], gaps]).ravel()
    axes.plot(across, down, color=colour, linewidth=width, rasterized=crowded)
    axes.plot(x[zones], y[zones], ".", color=colour, markersize=1 if crowded else 2 + 2 * width, rasterized=crowded)
