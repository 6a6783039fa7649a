"""The report of a survey scan: the scan's, in terms of people, followed by the model's."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from ...columns import scan as columns
from ...results import Column
from ...text import number
from ...translation import tr
from ..blocks import Block, Findings, Heading, Paragraph, Table
from ..scans.common import ScanReport
from ..scans.wording import MEANS, ModelWording
from .common import quantity
from .model import ModelReport

if TYPE_CHECKING:
    from ....algorithms.smallarea import SurveyScan


def with_model(findings: Findings, model: ModelReport) -> Findings:
    opening: list[Block] = [Heading(tr("Estimates for the areas")), Paragraph(model.verdict())]
    body = chain(findings.body, opening, model.body())
    return replace(findings, methods=f"{model.methods()} {findings.methods}", body=body)


def survey_wording(scan: SurveyScan) -> ModelWording:
    model = tr("the Bernoulli model") if scan.inference == "counts" else tr("the normal model (Huang and others, 2009)")
    if scan.estimates.direct.proportions:
        what = tr("{where} had an estimated {poor} poor among {people} people: {inside}, against {outside} elsewhere")
        shown = (columns.POPULATION, columns.OBSERVED, *MEANS, columns.REL_RISK)
        return ModelWording(model, what=what, columns=MEANS, shown=shown)
    what = tr("{where}, with {people} people, had an estimated mean of {inside}, against {outside} elsewhere")
    return ModelWording(model, what=what, columns=MEANS, shown=(columns.POPULATION, *MEANS))


@dataclass(frozen=True)
class SurveyScanReport(ScanReport):
    scan: SurveyScan

    def methods(self, windows: str) -> str:
        return super().methods(f"{windows} {self._inference()}")

    def verdict(self) -> str:
        if self.scan.inference == "survey" or not self.scan.clusters:
            return super().verdict()
        text = tr(
            "The estimates were treated as counted cases. In the strongest cluster, {story}. This ignores the "
            "survey's error, so it is no evidence of a real hotspot."
        )
        return text.format(story=self.story(0))

    def what(self, index: int) -> str:
        proportions = self.scan.estimates.direct.proportions
        poor, people, inside, outside = (
            self.clusters.numbers(column)[index]
            for column in (columns.OBSERVED, columns.POPULATION, columns.MEAN_IN, columns.MEAN_OUT)
        )
        return self.wording.what.format(
            where=self.where(index),
            poor=number(float(np.rint(poor))),
            people=number(people),
            inside=quantity(inside, proportions),
            outside=quantity(outside, proportions),
        )

    def shown(self) -> list[Column]:
        return [column for column in super().shown() if column not in (columns.LLR, columns.STATISTIC)]

    def rate(self) -> list[Column]:
        return []

    def cluster_table(self) -> Iterator[Block]:
        plainer = {columns.POPULATION.alias: tr("People"), columns.OBSERVED.alias: tr("Poor")}
        if self.scan.estimates.direct.proportions:
            plainer |= {columns.MEAN_IN.alias: tr("Rate inside"), columns.MEAN_OUT.alias: tr("Rate outside")}
        for block in super().cluster_table():
            if isinstance(block, Table):
                yield replace(block, header=[plainer.get(each, each) for each in block.header], hints=())
            else:
                yield block

    def _inference(self) -> str:
        if self.scan.inference == "counts":
            return tr("The cases were the model's estimates times the population; the survey's error was ignored.")
        return tr(
            "The values scanned were the sampled areas' direct estimates, each weighted by the inverse of its sampling "
            "variance plus the variance between areas, and were permuted among those areas. Clusters were described "
            "by the model's estimates."
        )
