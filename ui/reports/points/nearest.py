"""The report of the nearest-neighbour test."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...results import ResultLayer
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Findings, Heading, Map, Paragraph, Table
from ..charts import null_distribution
from ..phrases import sentences
from .common import StudyContext, distance_chart, simulated

if TYPE_CHECKING:
    from ....algorithms.points import NearestNeighbour


def nearest_findings(test: NearestNeighbour, context: StudyContext, layer: ResultLayer, donnelly: bool) -> Findings:
    if test.has_baseline:
        formula = tr("The ratio and Z use the mean and standard deviation of the simulations.")
    else:
        formula = (
            tr("The ratio and Z have Donnelly's edge correction.")
            if donnelly
            else tr("The ratio and Z have no edge correction.")
        )
    methods = sentences(
        tr(
            "The mean distance from each point to the nearest other (Clark and Evans, 1954) was compared with {chance}."
        ).format(chance=context.chance()),
        formula,
        context.described(),
        simulated(len(test.replicates), test.alpha),
    )
    return Findings(_verdict(test, context), methods, _body(test, context, layer))


def _verdict(test: NearestNeighbour, context: StudyContext) -> str:
    by_chance = float(test.replicates.mean()) if len(test.replicates) else test.expected
    evidence = tr(
        "A point's nearest neighbour is {observed} away on average, where chance would give {expected} ({p})."
    )
    return sentences(
        context.pattern(test.pattern, test.n_points),
        evidence.format(
            observed=context.length(test.observed), expected=context.length(by_chance), p=p_value(test.tails.p_value)
        ),
    )


def _body(test: NearestNeighbour, context: StudyContext, layer: ResultLayer) -> Iterator[Block]:
    if layer.shapes is not None:
        yield Map([layer, context.outline], tr("Each point's distance to the nearest other."))
    yield Heading(tr("The test"))
    yield Paragraph(context.null_hypothesis())
    label = tr("Clark-Evans, Z = {z}").format(z=number(test.z))
    rows = [(label, test.observed, test.expected, test.ratio, p_value(test.p_value))]
    if len(test.replicates):
        mean = float(test.replicates.mean())
        ratio = test.observed / mean if mean else float("nan")
        rows.insert(0, (tr("By simulation"), test.observed, mean, ratio, p_value(test.p_simulated)))
    distance = tr("Mean distance ({unit})").format(unit=context.unit)
    header = [tr("Test"), distance, tr("Expected"), tr("Ratio"), tr("Two-sided p-value")]
    yield Table(header, rows, tr("The verdict rests on the first. A ratio below 1 is clustered, and above 1 regular."))
    if len(test.replicates):
        label = tr("Mean nearest distance ({unit})").format(unit=context.unit)
        caption = tr("A mean to the left of the simulated ones means clustering; to the right, regularity.")
        yield null_distribution(test.replicates, test.observed, label, caption)
    yield distance_chart(test.curve, test.alpha, context.unit, tr("Distance to the nearest point"))
