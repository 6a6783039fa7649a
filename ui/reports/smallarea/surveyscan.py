"""The report of a survey scan: the scan's, in terms of people, followed by the model's."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from ...columns import scan as columns
from ...results import Column
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Findings, Heading, Paragraph, Table
from ..scans.common import ScanReport
from .common import quantity
from .model import ModelReport

if TYPE_CHECKING:
    from ....algorithms.smallarea import SurveyScan


@dataclass(frozen=True)
class SurveyScanReport(ScanReport):
    scan: SurveyScan

    def with_model(self, windows: str, model: ModelReport) -> Findings:
        findings = self.findings(f"{windows} {self._inference()}")
        opening: list[Block] = [Heading(tr("Estimates for the areas")), Paragraph(model.verdict())]
        return Findings(
            findings.verdict, f"{model.methods()} {findings.methods}", chain(findings.body, opening, model.body())
        )

    def verdict(self) -> str:
        if self.scan.inference == "survey" or not self.scan.clusters:
            return super().verdict()
        text = tr(
            "The estimates were treated as counted cases. In the strongest cluster, {story}. This ignores the "
            "survey's error, so it is no evidence of a real hotspot."
        )
        return text.format(story=self.story(0))

    def story(self, index: int) -> str:
        cluster, proportions = self.scan.clusters[index], self.scan.estimates.direct.proportions
        if proportions:
            text = tr(
                "{where} had an estimated {poor} poor among {people} people: {inside}, against {outside} elsewhere"
            )
        else:
            text = tr("{where}, with {people} people, had an estimated mean of {inside}, against {outside} elsewhere")
        story = text.format(
            where=self.where(index),
            poor=number(float(np.rint(cluster.observed))),
            people=number(cluster.population),
            inside=quantity(cluster.mean_in, proportions),
            outside=quantity(cluster.mean_out, proportions),
        )
        evidence = []
        if proportions and np.isfinite(cluster.relative_risk):
            evidence.append(tr("relative risk {risk}").format(risk=number(cluster.relative_risk)))
        if not np.isnan(cluster.p_value):
            evidence.append(p_value(cluster.p_value))
        return story + (f" ({', '.join(evidence)})" if evidence else "")

    def shown(self) -> list[Column]:
        where = [columns.CLUSTER, columns.KIND, columns.CENTRE_ID, columns.N_LOCS, columns.POPULATION]
        poor = [columns.OBSERVED] if self.scan.estimates.direct.proportions else []
        return [*where, *poor, columns.MEAN_IN, columns.MEAN_OUT, columns.REL_RISK, columns.P_VALUE]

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
