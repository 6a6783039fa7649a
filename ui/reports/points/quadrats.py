"""The report of the quadrat test."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...results import ResultLayer
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Findings, Heading, Map, Paragraph, Table
from ..charts import null_distribution
from ..phrases import sentences
from .common import StudyContext, simulated

if TYPE_CHECKING:
    from ....algorithms.points import QuadratTest


def quadrat_findings(test: QuadratTest, context: StudyContext, cells: ResultLayer) -> Findings:
    methods = sentences(
        tr(
            "The points were counted in {cells}, clipped to the study area, and compared by Pearson's chi-square with "
            "the counts expected under {chance}."
        ).format(cells=context.cells(test.grid), chance=context.chance()),
        context.described(),
        simulated(len(test.replicates), test.alpha),
    )
    return Findings(_verdict(test, context), methods, _body(test, context, cells))


def _verdict(test: QuadratTest, context: StudyContext) -> str:
    by_chance = float(test.replicates.mean()) / test.df if len(test.replicates) else 1.0
    evidence = tr("In {cells} the variance-to-mean ratio is {ratio:,.2f}, where chance would give {chance:,.2f} ({p}).")
    return sentences(
        context.pattern(test.pattern, test.n_points),
        evidence.format(
            cells=context.cells(test.grid), ratio=test.variance_to_mean, chance=by_chance, p=p_value(test.tails.p_value)
        ),
    )


def _body(test: QuadratTest, context: StudyContext, cells: ResultLayer) -> Iterator[Block]:
    caption = tr(
        "Each cell's count against its expected count. Some cells stand out by chance alone: the test is of the whole "
        "pattern, not of any one cell."
    )
    yield Map([context.outline, cells], caption)
    yield Heading(tr("The test"))
    yield Paragraph(context.null_hypothesis())
    rows = [
        (tr("Chi-square, {df} degrees of freedom").format(df=number(test.df)), test.chi_square, p_value(test.p_value)),
        (tr("Z, its normal approximation"), test.z, p_value(test.p_normal)),
    ]
    if len(test.replicates):
        rows.insert(0, (tr("Variance-to-mean ratio, by simulation"), test.variance_to_mean, p_value(test.p_simulated)))
    yield Table([tr("Test"), tr("Statistic"), tr("Two-sided p-value")], rows, tr("The verdict rests on the first."))
    if len(test.replicates):
        caption = tr("A ratio to the right of the simulated ones means clustering; to the left, regularity.")
        yield null_distribution(test.replicates / test.df, test.variance_to_mean, tr("Variance-to-mean ratio"), caption)
