"""The report of a survey scan: the scan's, in terms of people, followed by the model's."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import IntArray
from ...columns import scan as columns
from ...columns.smallarea import SAE, SAE_HI, SAE_LO
from ...results import Column
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Findings, Heading, Paragraph, Table
from ..scans.common import ScanReport
from ..scans.places import NAME, PlacesReport
from ..scans.wording import MEANS, ModelWording
from .common import RATES, quantity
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
        what = tr(
            "{where} had an estimated {count} {cases} among {people} people: {inside}, against {outside} elsewhere"
        )
        shown = (columns.POPULATION, columns.OBSERVED, *MEANS, columns.REL_RISK)
        return ModelWording(model, what=what, columns=MEANS, shown=shown)
    what = tr("{where}, with {people} people, had an estimated mean of {inside}, against {outside} elsewhere")
    return ModelWording(model, what=what, columns=MEANS, shown=(columns.POPULATION, *MEANS))


@dataclass(frozen=True)
class SurveyPlaces(PlacesReport):
    proportions: bool

    def table(self, rows: IntArray) -> Table:
        values = {NAME: self.names[rows], **self.layer.pick(rows, (SAE, SAE_LO, SAE_HI, columns.STANDOUT))}
        return Table.of(values, shares=RATES if self.proportions else ())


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

    @property
    def places(self) -> SurveyPlaces:
        names = np.asarray(self.background.names)
        return SurveyPlaces(self.locations, names, self.scan.direction, self.scan.estimates.direct.proportions)

    def variation(self) -> str:
        if not self.scan.p_differ <= self.scan.alpha:
            return ""
        proportions, estimates = self.scan.estimates.direct.proportions, self.locations.numbers(SAE)
        if not np.isfinite(estimates).any():
            return tr("The areas differ by more than the survey's error explains.")
        if proportions:
            text = tr("Rates differ between areas, from {low} to {high}, and are {overall} overall.")
        else:
            text = tr("Means differ between areas, from {low} to {high}, and are {overall} overall.")
        figures = {"low": np.nanmin(estimates), "high": np.nanmax(estimates), "overall": self.scan.overall}
        return text.format(**{name: quantity(figure, proportions) for name, figure in figures.items()})

    def questions(self) -> Iterator[Block]:
        scan = self.scan
        if self.variation():
            differ = f"{tr('Yes ({p}).').format(p=p_value(scan.p_differ))} {self.variation()}"
        else:
            differ = tr("Not clearly: the survey's error could explain the differences ({p}).")
            differ = differ.format(p=p_value(scan.p_differ))
        if scan.inference == "counts" or not self.is_tested:
            group = tr("That was not tested in a way that allows for the survey's error.")
        elif scan.p_overall <= scan.alpha:
            group = tr("Yes, even beyond the usual differences between places ({p}).").format(p=p_value(scan.p_overall))
        else:
            group = self._no_group()
        caption = tr("A sampled area stands out if its whole 95% interval lies above, or below, the overall figure.")
        yield from self.answers(differ, group, caption=caption)

    def what(self, index: int) -> str:
        proportions = self.scan.estimates.direct.proportions
        poor, people, inside, outside = (
            self.clusters.numbers(column)[index]
            for column in (columns.OBSERVED, columns.POPULATION, columns.MEAN_IN, columns.MEAN_OUT)
        )
        if np.isnan(inside):
            high = self.scan.clusters[index].kind == "high"
            text = (
                tr("{where} had a higher rate than elsewhere")
                if high
                else tr("{where} had a lower rate than elsewhere")
            )
            return text.format(where=self.where(index))
        return self.wording.what.format(
            where=self.where(index),
            count=number(float(np.rint(poor))),
            cases=self.background.cases,
            people=number(people),
            inside=quantity(inside, proportions),
            outside=quantity(outside, proportions),
        )

    def shown(self) -> list[Column]:
        return [column for column in super().shown() if column not in (columns.LLR, columns.STATISTIC)]

    def rate(self) -> list[Column]:
        return []

    def tabulated(self, caption: str) -> Table:
        cases, proportions = self.background.cases, self.scan.estimates.direct.proportions
        plainer = {columns.POPULATION.alias: tr("People"), columns.OBSERVED.alias: cases[:1].upper() + cases[1:]}
        if proportions:
            plainer |= {columns.MEAN_IN.alias: tr("Rate inside"), columns.MEAN_OUT.alias: tr("Rate outside")}
        table = Table.of(self.clusters.values, self.shown(), caption, MEANS if proportions else ())
        return replace(table, header=[plainer.get(each, each) for each in table.header], hints=())

    def _no_group(self) -> str:
        if not self.variation() or self._is_narrow:
            return super()._no_group()
        return tr("No group of neighbours stands out beyond that variation ({p}).").format(
            p=p_value(self.scan.p_overall)
        )

    def _nothing(self) -> str:
        if self.variation() or self._is_narrow or not self.is_tested:
            return f"{self.variation()} {super()._nothing()}".strip()
        text = tr(
            "This survey cannot show that the areas differ from the overall {overall} ({p}), and no group of "
            "neighbours stands out from chance ({p_group})."
        )
        overall = quantity(self.scan.overall, self.scan.estimates.direct.proportions)
        return text.format(overall=overall, p=p_value(self.scan.p_differ), p_group=p_value(self.scan.p_overall))

    def _inference(self) -> str:
        if self.scan.inference == "counts":
            return tr("The cases were the model's estimates times the population; the survey's error was ignored.")
        return tr(
            "The values scanned were the sampled areas' direct estimates, each weighted by the inverse of its sampling "
            "variance plus the variance between areas, and were permuted among those areas. Clusters were described "
            "by the model's estimates."
        )
