"""The report of a survey's direct estimates."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ... import colours
from ...columns import smallarea as columns
from ...results import ResultLayer
from ...styles.smallarea import unproven_label
from ...text import number
from ...translation import tr
from ..blocks import Block, Chart, Findings, Heading, Map, Table
from ..charts import CROWDED
from .common import area_table, as_percent, quantity, reliability_table

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.smallarea import DirectEstimates


@dataclass(frozen=True)
class DirectReport:
    direct: DirectEstimates
    areas: ResultLayer
    below_a_line: bool
    effective_size: str

    def findings(self) -> Findings:
        return Findings(self.verdict(), self.methods(), self.body())

    def verdict(self) -> str:
        from ....algorithms.smallarea.precision import reliability_counts

        direct, sampled = self.direct, int(self.direct.sampled.sum())
        reliable = reliability_counts(direct.cv[direct.sampled & ~direct.unproven])[0]
        if self.below_a_line:
            overall = tr("From {count} respondents, the survey estimates that {value} are below the line.")
        else:
            overall = tr("From {count} respondents, the survey estimates an overall mean of {value}.")
        sentences = [
            overall.format(count=number(direct.n.sum()), value=quantity(direct.overall, direct.proportions)),
            tr("It reached {sampled} of {areas} areas.").format(
                sampled=number(sampled), areas=number(len(direct.areas))
            ),
        ]
        if reliable == len(direct.areas):
            advice = tr("The estimate is reliable in all of them.")
        elif reliable == 0:
            advice = tr("None has a reliable estimate from its own sample: try small-area estimation.")
        else:
            advice = tr("The estimate is reliable in {count} of them; for the others, try small-area estimation.")
        return " ".join([*sentences, advice.format(count=number(reliable))])

    def methods(self) -> str:
        sentences = [
            tr(
                "We estimated each area's weighted mean, and its variance by linearisation, with sampling units taken "
                "as drawn with replacement within strata."
            )
        ]
        if self.direct.pooled.any():
            sentences.append(tr("Areas whose variance was 0 or undefined were given the pooled variance."))
        if self.effective_size == "pooled":
            sentences.append(tr("Effective sample sizes come from the pooled design effect."))
        text = tr("The pooled design effect was {effect:.2f}.")
        return " ".join([*sentences, text.format(effect=self.direct.design_effect)])

    def body(self) -> Iterator[Block]:
        yield Map([self.areas], tr("Each area's estimate from its own respondents. Small samples make extremes."))
        yield Heading(tr("How reliable are the estimates?"))
        yield Chart(self._draw_ranked, tr("Where two areas' bars overlap much, the survey cannot say which is higher."))
        yield self._reliability()
        yield Map([self.areas], tr("Reliability, by the coefficient of variation."), self.areas.styles[1])
        shown = [
            columns.AREA,
            columns.N,
            columns.N_UNITS,
            columns.N_EFF,
            columns.ESTIMATE,
            columns.STD_ERROR,
            columns.CV,
        ]
        yield from area_table(Table.of(self.areas.values, shown), shown.index(columns.ESTIMATE))

    def _reliability(self) -> Table:
        direct = self.direct
        table = reliability_table({tr("Sampled areas"): direct.cv[direct.sampled & ~direct.unproven]})
        rows = [(*table.rows[0], int(direct.unproven.sum()))]
        return replace(table, header=[*table.header, unproven_label()], rows=rows)

    def _draw_ranked(self, axes: Axes) -> None:
        direct = self.direct
        order = np.argsort(direct.estimate)[: direct.sampled.sum()]
        ranks, estimate, margin = np.arange(1, len(order) + 1), direct.estimate[order], 1.96 * direct.std_error[order]
        ends = np.clip([estimate - margin, estimate + margin], *((0, 1) if direct.proportions else (-np.inf, np.inf)))
        crowded = len(order) > CROWDED
        axes.vlines(ranks, *ends, color=colours.LOW_PALE, label=tr("± 1.96 standard errors"), rasterized=crowded)
        axes.plot(ranks, estimate, ".", color=colours.LOW, label=tr("Direct estimate"), rasterized=crowded)
        axes.axhline(direct.overall, color=colours.HIGH, linewidth=1, label=tr("Whole survey"))
        axes.set(xlabel=tr("Sampled areas, from the lowest estimate to the highest"), xticks=[])
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3)
        as_percent(direct.proportions, axes.yaxis)
