"""The parts of a scan's report that show what was adjusted for, and whether the model fits."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ... import colours
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Chart, Heading, Paragraph, Table
from ..charts import CROWDED
from .wording import Background

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.scan import Scan


def adjustment(background: Background) -> Iterator[Block]:
    if not background.strata:
        return
    yield Heading(tr("Adjustment"))
    years = background.years or 1
    rows = [
        (*each, 1e5 * each.cases / each.population / years if each.population else None) for each in background.strata
    ]
    rate = tr("Rate per 100,000 a year") if background.years else tr("Rate per 100,000")
    caption = tr("A location's expected cases are these rates applied to its own people in each category.")
    yield Table([", ".join(background.adjusted_for), tr("Cases"), background.people, rate], rows, caption)


def poisson_fit(scan: Scan) -> Iterator[Block]:
    whole, residual = scan.dispersion, scan.residual_dispersion
    if whole is None or residual is None or np.isnan(residual.ratio):
        return
    yield Heading(tr("Does the Poisson model fit?"))
    figures = tr(
        "The counts vary between locations {whole} times as much as the Poisson model expects ({p}), and "
        "{residual} times as much once the significant clusters have rates of their own."
    ).format(whole=number(whole.ratio), p=p_value(whole.p_value), residual=number(residual.ratio))
    if scan.extra_variance > 0:
        advice = tr("The simulations allow for that variation.")
    elif residual.excessive:
        advice = tr(
            "That is more than chance explains. So the p-values above show that a cluster's rate differs from the "
            "rest, but not that it differs by more than places usually do."
        )
    else:
        advice = tr("That gives no reason to doubt the p-values.")
    yield Paragraph(f"{figures} {advice}")


def gamma_fit(scan: Scan) -> Iterator[Block]:
    fit = scan.gamma_fit
    if fit is None or not scan.clusters:
        return
    best = scan.clusters[0]
    yield Heading(tr("Does the Gamma model fit?"))
    text = tr("The dispersion c is {c}. The scale is {inside} in the most likely cluster and {outside} outside it.")
    yield Paragraph(
        text.format(c=number(best.dispersion), inside=number(best.scale_in), outside=number(best.scale_out))
    )

    def draw(axes: Axes) -> None:
        ranks = (np.arange(len(fit.probabilities)) + 0.5) / len(fit.probabilities)
        axes.plot([0, 1], [0, 1], color=colours.GREY, linewidth=1)
        axes.plot(ranks, np.sort(fit.probabilities), ".", markersize=4, rasterized=len(ranks) > CROWDED)
        axes.set(xlabel=tr("Share of cells"), ylabel=tr("Fitted probability"))

    caption = tr("If the model fits, the cells lie along the line (Kolmogorov's test: {p}).")
    yield Chart(draw, caption.format(p=p_value(fit.p_value)), 4.2, 3.6)
