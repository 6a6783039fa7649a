"""The report of the fitted count distributions."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ... import colours
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Chart, Findings, Gallery, Heading, Paragraph, Table
from ..phrases import sentences

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.points import CountDistributions
    from ....algorithms.points.distributions import DistributionFit

CLOSE = 2  # a difference in AIC that means little
MOST_BARS = 30
SYMBOLS = {
    "poisson": ("λ",),
    "binomial": ("n", "p"),
    "negbin": ("w", "k"),
    "neyman_a": ("v", "a"),
    "poisson_binomial": ("v", "p", "n"),
    "poisson_negbin": ("v", "p", "k"),
}


FAMILY_NAMES = {
    "poisson": tr("Poisson"),
    "binomial": tr("Binomial"),
    "negbin": tr("Negative binomial"),
    "neyman_a": tr("Neyman type A"),
    "poisson_binomial": tr("Poisson-binomial"),
    "poisson_negbin": tr("Poisson-negative binomial"),
}


def distribution_findings(result: CountDistributions, by_moments: bool) -> Findings:
    methods = tr(
        "Six distributions were fitted to the counts of {cells} cells by {method}, and ranked by Akaike's information "
        "criterion (AIC). Each was tested by Pearson's chi-square of observed against expected frequencies, with rare "
        "counts pooled. The cells are taken to be independent and of equal size."
    ).format(
        cells=number(result.observed.sum()),
        method=tr("the method of moments") if by_moments else tr("maximum likelihood"),
    )
    return Findings(_verdict(result), methods, _body(result))


def _verdict(result: CountDistributions) -> str:
    best = result.best
    opening = {
        "poisson": tr("The counts (mean {mean}, variance {variance}) are best described as random: {family}."),
        "binomial": tr("The counts (mean {mean}, variance {variance}) are best described as regular: {family}."),
    }.get(best.family, tr("The counts (mean {mean}, variance {variance}) are best described as clustered: {family}."))
    if math.isnan(best.p_value):
        test = tr("Its fit could not be tested.")
    else:
        test = tr("It fits acceptably ({p}).") if best.p_value > result.alpha else tr("Even so, it does not fit ({p}).")
    rivals = [FAMILY_NAMES[fit.family] for fit in result.fits[1:] if fit.aic - best.aic < CLOSE]
    return sentences(
        opening.format(mean=number(result.mean), variance=number(result.variance), family=FAMILY_NAMES[best.family]),
        test.format(p=p_value(best.p_value)),
        tr("About as good: {families}.").format(families=", ".join(rivals)) if rivals else "",
    )


def _parameters(fit: DistributionFit) -> str:
    return ", ".join(
        f"{symbol}\u00a0=\u00a0{number(value)}"
        for symbol, value in zip(SYMBOLS[fit.family], fit.parameters, strict=False)
    )


def _body(result: CountDistributions) -> Iterator[Block]:
    header = [tr("Family"), tr("Parameters"), tr("AIC above the best"), tr("Chi-square"), tr("df"), tr("Test of fit")]
    rows = [
        (
            FAMILY_NAMES[fit.family],
            _parameters(fit),
            round(fit.aic - result.best.aic, 1),
            fit.chi_square,
            fit.df,
            p_value(fit.p_value),
        )
        for fit in result.fits
        if fit.parameters
    ]
    caption = tr("The best first. Families within 2 of its AIC do about as well; a small p-value means a poor fit.")
    yield Table(header, rows, caption)
    for fit in result.fits:
        if fit.note is not None:
            text = tr("{family}: {note}") if fit.parameters else tr("{family} could not be fitted. {note}")
            yield Paragraph(text.format(family=FAMILY_NAMES[fit.family], note=fit.note.render(tr)))
    yield Paragraph(
        tr(
            "λ and w are the mean count, and a small k means strong clustering. In the three compound families a cell "
            "holds v clusters on average, of a points each (Neyman type A), n × p points (Poisson-binomial) or k × p "
            "points (Poisson-negative binomial). Counts alone cannot tell true clusters from ground that varies."
        )
    )
    yield Heading(tr("Observed and expected frequencies"))
    yield Gallery([_chart(result, fit, FAMILY_NAMES[fit.family]) for fit in result.fits if fit.parameters])


def _chart(result: CountDistributions, fit: DistributionFit, name: str) -> Chart:
    def draw(axes: Axes) -> None:
        from matplotlib.ticker import MaxNLocator

        seen = np.flatnonzero(result.observed)
        first = max(0, 2 * seen[0] - seen[-1] - 5)  # far below the smallest count there is nothing to show
        step = math.ceil((len(result.observed) - first) / MOST_BARS)
        starts = np.arange(first, len(result.observed), step)
        middles = starts + (step - 1) / 2
        axes.bar(
            middles, np.add.reduceat(result.observed, starts), 0.85 * step, color=colours.LOW_PALE, label=tr("Observed")
        )
        axes.plot(
            middles,
            np.add.reduceat(fit.expected, starts),
            "o-",
            color=colours.HIGH,
            markersize=3,
            linewidth=1,
            label=tr("Expected"),
        )
        axes.set(xlabel=tr("Points in a cell (last: or more)"), ylabel=tr("Cells"))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, nbins=7))

    return Chart(draw, name, width=3.7, height=2.5)
