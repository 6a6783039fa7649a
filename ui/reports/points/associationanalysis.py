"""The report of an association analysis."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.errors import listing
from ... import colours
from ...results import ResultLayer
from ...styles.points import group_colours
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Chart, Findings, Heading, Map, Table
from ..phrases import sentences
from .common import StudyContext, sites_or_cells

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.points import AssociationAnalysis
    from ....algorithms.points.associationanalysis import Node

DEEPEST = 5  # forks drawn; what lies beyond is summed up
LONGEST_NAME = 14
MOST_GROUPS, MOST_PAIRS = 40, 10


def rule(node: Node) -> str:
    """As in "+oak −pine"."""
    return " ".join(f"{'+' if has else '−'}{species}" for species, has in node.path) or tr("all sites")


def analysis_findings(
    result: AssociationAnalysis, layer: ResultLayer, adjusted: bool, context: StudyContext | None = None
) -> Findings:
    places = sites_or_cells(len(result.groups), result.grid, context)
    if result.first_split is None:
        verdict = tr(
            "The {places} form one group: no association among the {species} species was found that would divide them."
        )
    else:
        verdict = tr(
            "The {places} fall into {groups} groups by the {species} species that they hold. The first division is by "
            '"{first}", the species most associated with the others, which {present} of them have.'
        )
    present = result.nodes[1].n_sites if result.first_split is not None else 0
    methods = sentences(
        tr(
            "The sites were divided by association analysis (Williams and Lambert, 1959): each set on the species with "
            "the largest sum of uncorrected chi-squares with the others, until no pair in it was significant at "
            "{alpha:g}."
        ).format(alpha=result.alpha),
        tr("That level was divided by the number of pairs in the set.")
        if adjusted
        else tr("No allowance was made for the number of pairs."),
        "" if context is None else context.described(),
    )
    parts = {
        "groups": number(result.n_groups),
        "species": len(result.species),
        "first": result.first_split,
        "present": number(present),
    }
    return Findings(verdict.format(places=places, **parts), methods, _body(result, layer, context))


def _body(result: AssociationAnalysis, layer: ResultLayer, context: StudyContext | None) -> Iterator[Block]:
    yield Map(
        [layer] if context is None else [context.outline, layer],
        tr("The groups, with the species that they have (+) and lack (−)."),
    )
    if result.first_split is not None:
        yield Heading(tr("The groups"))
        tips = sum(
            len(node.path) == DEEPEST or (len(node.path) < DEEPEST and not node.species) for node in result.nodes
        )
        caption = tr("Read from the left: each fork parts the sites with a species (+) from those without it (−).")
        yield Chart(lambda axes: _Dendrogram(axes, result).draw(), caption, height=0.5 + 0.34 * tips)
        yield _groups(result)
    yield Heading(tr("The strongest pairs"))
    yield _pairs(result)


def _groups(result: AssociationAnalysis) -> Table:
    largest = sorted(result.leaves, key=lambda leaf: -leaf.n_sites)[:MOST_GROUPS]
    rows = []
    for leaf in sorted(largest, key=lambda leaf: leaf.group or 0):
        shares = result.present[result.groups == leaf.group].mean(axis=0)
        common = [result.species[index] for index in np.argsort(-shares, kind="stable") if shares[index] > 0.5]
        rows.append((leaf.group, leaf.n_sites, rule(leaf), listing(common, 6)))
    caption = tr("The {count} largest groups.").format(count=MOST_GROUPS) if result.n_groups > MOST_GROUPS else ""
    return Table([tr("Group"), tr("Sites"), tr("Rule"), tr("Species at most of its sites")], rows, caption)


def _pairs(result: AssociationAnalysis) -> Table:
    first, second = np.triu_indices(len(result.species), 1)
    chi_square, p_values = result.chi_square[first, second], result.p_values[first, second]
    rows = []
    for pair in np.argsort(-chi_square, kind="stable")[:MOST_PAIRS]:
        phi = result.phi[first[pair], second[pair]]
        way = tr("together") if phi > 0 else tr("apart") if phi < 0 else ""
        rows.append(
            (result.species[first[pair]], result.species[second[pair]], way, chi_square[pair], p_value(p_values[pair]))
        )
    caption = tr("Over all the sites. Each p-value is for its pair alone, and there are {count} pairs.")
    return Table(
        [tr("Species"), tr("With"), tr("Found"), tr("Chi-square"), tr("p-value")],
        rows,
        caption.format(count=number(len(first))),
    )


class _Dendrogram:
    def __init__(self, axes: Axes, result: AssociationAnalysis) -> None:
        self.axes = axes
        self.root = result.nodes[0]
        self.leaves = result.leaves
        self.colours = group_colours([leaf.n_sites for leaf in self.leaves])
        self.depth = min(DEEPEST, max(len(leaf.path) for leaf in self.leaves))
        self.children: dict[int | None, list[Node]] = {}
        for node in result.nodes:
            self.children.setdefault(node.parent, []).append(node)
        self.tips = 0

    def draw(self) -> None:
        self._branch(self.root)
        self.axes.set(xlim=(-0.1, self.depth * 1.4), ylim=(self.tips - 0.5, -0.8))
        self.axes.set_axis_off()

    def _branch(self, node: Node) -> float:
        """Draws a node and all beyond it, and returns its height."""
        depth = len(node.path)
        if node.species is None or depth == DEEPEST:
            return self._tip(node)
        heights = []
        name = node.species if len(node.species) <= LONGEST_NAME else node.species[: LONGEST_NAME - 1] + "…"
        for child, sign in zip(self.children[node.number], "+−", strict=True):
            heights.append(self._branch(child))
            end = depth + 1 if child.species else self.depth
            self.axes.plot([depth, end], [heights[-1]] * 2, color=colours.GREY, linewidth=1)
            self.axes.annotate(f"{sign}{name}", (depth, heights[-1]), xytext=(4, 3), textcoords="offset points")
        self.axes.plot([depth, depth], heights, color=colours.GREY, linewidth=1)
        return sum(heights) / 2

    def _tip(self, node: Node) -> float:
        groups = [leaf.group for leaf in self.leaves if leaf.path[: len(node.path)] == node.path]
        text = tr("Group {first}, sites: {count}") if node.group else tr("Groups {first} to {last}, sites: {count}")
        colour = self.colours[node.group - 1] if node.group else colours.ABSENT
        self.axes.plot(self.depth, self.tips, "s", color=colour, markeredgecolor=colours.GREY, markersize=9, zorder=3)
        label = text.format(first=groups[0], last=groups[-1], count=number(node.n_sites))
        self.axes.annotate(label, (self.depth, self.tips), xytext=(9, 0), textcoords="offset points", va="center")
        self.tips += 1
        return self.tips - 1
