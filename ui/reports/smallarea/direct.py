"""The report of a survey's direct estimates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import AnyArray
from ... import colours
from ...columns import smallarea as columns
from ...results import ResultLayer
from ...text import number
from ...translation import tr
from ..blocks import Block, Chart, Findings, Heading, Map
from ..charts import CROWDED
from .common import area_table, as_percent, quantity, reliability_table

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.smallarea import DirectEstimates


@dataclass(frozen=True)
class DesignFields:
    """The fields that described the survey's design, or None for each that was not given."""

    weight: str | None
    stratum: str | None
    psu: str | None
    effective_size: str


@dataclass(frozen=True)
class DirectReport:
    direct: DirectEstimates
    names: Sequence[str] | AnyArray
    areas: ResultLayer
    below_a_line: bool
    design: DesignFields

    def findings(self) -> Findings:
        return Findings(self.verdict(), self.methods(), self.body())

    def verdict(self) -> str:
        direct, sampled = self.direct, int(self.direct.sampled.sum())
        reliable = self._reliability()[0]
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
        design = self.design
        sentences = [
            tr('We estimated each area\'s mean, weighted by "{weight}", and its variance by linearisation.')
            if design.weight
            else tr("We estimated each area's mean without weights, and its variance by linearisation."),
            tr('The sampling units in "{psu}" were taken as drawn with replacement.')
            if design.psu
            else tr("Each respondent was taken as drawn separately, with replacement."),
            tr('The strata were those in "{stratum}".') if design.stratum else tr("No strata were given."),
        ]
        sentences = [sentence.format(**vars(design)) for sentence in sentences]
        if self.direct.pooled.any():
            sentences.append(tr("Areas whose variance was 0 or undefined were given the pooled variance."))
        if design.effective_size == "pooled":
            sentences.append(tr("Effective sample sizes come from the pooled design effect."))
        text = tr("The pooled design effect was {effect:.2f}.")
        return " ".join([*sentences, text.format(effect=self.direct.design_effect)])

    def body(self) -> Iterator[Block]:
        yield Map([self.areas], tr("Each area's estimate from its own respondents. Small samples make extremes."))
        yield Heading(tr("How reliable are the estimates?"))
        yield Chart(self._draw_ranked, tr("Where two areas' bars overlap much, the survey cannot say which is higher."))
        yield reliability_table({tr("Sampled areas"): self._reliability()})
        yield Map([self.areas], tr("Reliability, by the coefficient of variation."), self.areas.styles[1])
        shown = (columns.N, columns.N_UNITS, columns.N_EFF, columns.ESTIMATE, columns.STD_ERROR, columns.CV)
        values = {columns.AREA: self.names, **{column: self.areas.numbers(column) for column in shown}}
        yield from area_table(values, columns.ESTIMATE, self.direct.proportions)

    def _reliability(self) -> tuple[int, ...]:
        from ....algorithms.smallarea.precision import reliability_counts

        return reliability_counts(self.direct.cv[self.direct.sampled], self.direct.units[self.direct.sampled])

    def _draw_ranked(self, axes: Axes) -> None:
        direct = self.direct
        estimates, errors = self.areas.numbers(columns.ESTIMATE), self.areas.numbers(columns.STD_ERROR)
        order = np.argsort(estimates)[: np.isfinite(estimates).sum()]
        ranks, estimate, margin = np.arange(1, len(order) + 1), estimates[order], 1.96 * errors[order]
        ends = np.clip([estimate - margin, estimate + margin], *((0, 1) if direct.proportions else (-np.inf, np.inf)))
        crowded = len(order) > CROWDED
        axes.vlines(ranks, *ends, color=colours.LOW_PALE, label=tr("± 1.96 standard errors"), rasterized=crowded)
        axes.plot(ranks, estimate, ".", color=colours.LOW, label=tr("Direct estimate"), rasterized=crowded)
        axes.axhline(direct.overall, color=colours.HIGH, linewidth=1, label=tr("Whole survey"))
        axes.set(xlabel=tr("Sampled areas, from the lowest estimate to the highest"), xticks=[])
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3)
        as_percent(direct.proportions, axes.yaxis)
