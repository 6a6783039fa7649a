"""The report of the quadrat test across scales."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ... import colours
from ...results import ResultLayer
from ...text import number, p_value, percent
from ...translation import local_digits, tr
from ..blocks import Block, Chart, Findings, Heading, Paragraph, Table
from ..phrases import sentences
from .common import StudyContext, simulated

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.points import QuadratScales


def scales_findings(scales: QuadratScales, context: StudyContext, table: ResultLayer) -> Findings:
    methods = sentences(
        tr(
            "The points were counted on grids of {least} to {most} cells a side, clipped to the study area. On each, "
            "the variance-to-mean ratio (Pearson's chi-square over its degrees of freedom) was tested against "
            "{chance}. The overall p-value is the smallest one times the number of grids (Bonferroni)."
        ).format(least=scales.divisions[0], most=scales.divisions[-1], chance=context.chance()),
        context.described(),
        simulated(len(scales.strongest.replicates), scales.alpha),
    )
    return Findings(_verdict(scales, context), methods, _body(scales, context, table))


def _verdict(scales: QuadratScales, context: StudyContext) -> str:
    patterns, strongest = [test.pattern for test in scales.tests], scales.strongest
    opening = {
        "clustered": tr(
            "The {cases} are clustered compared with {chance}, most clearly in {cells} (ratio {ratio}; {p} over all "
            "grids)."
        ),
        "regular": tr(
            "The {cases} are more evenly spread than under {chance}, most clearly in {cells} (ratio {ratio}; {p} over "
            "all grids)."
        ),
        "random": tr("Over all the grids together, the {cases} cannot be told from {chance} ({p})."),
    }[scales.pattern or "random"]
    tally = tr("Taken one at a time, {clustered} of the {grids} grids show clustering and {regular} show regularity.")
    return sentences(
        opening.format(
            cases=context.subject or tr("points"),
            chance=context.chance(),
            cells=context.cells(strongest.grid),
            ratio=number(strongest.variance_to_mean),
            p=p_value(scales.p_overall),
        ),
        tally.format(clustered=patterns.count("clustered"), grids=len(patterns), regular=patterns.count("regular")),
    )


def _body(scales: QuadratScales, context: StudyContext, table: ResultLayer) -> Iterator[Block]:
    caption = tr(
        "Above the band the points are clustered at that scale, and below it regular. The band holds for each grid on "
        "its own."
    )
    fit = scales.fit
    if not math.isnan(fit.b):
        formula = tr("The dashed line is ratio = {a} exp({b} × cells), with R² {r2}: a description, not a test.")
        caption = sentences(caption, formula.format(a=number(fit.a), b=number(fit.b), r2=number(fit.r_squared, 2)))
    yield Chart(lambda axes: _draw(axes, scales, context.unit), caption, height=3.8)
    yield Heading(tr("The tests"))
    yield Paragraph(context.null_hypothesis())
    yield Table.of(table.values)


def _draw(axes: Axes, scales: QuadratScales, unit: str) -> None:
    from matplotlib import ticker

    size, ratio, (low, high) = np.sqrt(scales.cell_area), scales.variance_to_mean, scales.envelope
    if not np.isnan(low).any():
        label = tr("By chance ({share} of simulations)").format(share=percent(1 - scales.alpha))
        axes.fill_between(size, low, high, color=colours.LOW_PALE, label=label)
    axes.axhline(1, color=colours.LOW, linewidth=1)
    axes.plot(size, ratio, "o-", color=colours.HIGH, markersize=4, label=tr("Your data"))
    if not math.isnan(scales.fit.b):
        axes.plot(
            size, scales.fit(scales.n_quadrats), "--", color=colours.INK, linewidth=1, label=tr("Exponential fit")
        )
    axes.set(
        xscale="log",
        xlabel=tr("Cell size: the square root of its area ({unit})").format(unit=unit),
        ylabel=tr("Variance-to-mean ratio"),
    )
    axes.xaxis.set_major_locator(ticker.LogLocator(subs=(1, 1.5, 2, 3, 5, 7)))
    axes.xaxis.set_major_formatter(lambda value, _: local_digits(f"{value:,g}"))
    axes.xaxis.set_minor_formatter(ticker.NullFormatter())
    axes.set_ylim(bottom=0)
