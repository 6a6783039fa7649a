"""The report of a scan, in parts that every kind of scan can use."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from ...columns import scan as columns
from ...results import Column, ResultLayer
from ...styles.scan import MOST_LABELS, ratio_style
from ...text import number, p_value, percent
from ...translation import tr
from ..blocks import MOST_UNFOLDED, Block, Details, Findings, Heading, Map, Paragraph, Table
from ..charts import null_distribution
from ..phrases import joined
from .checks import adjustment, gamma_fit, poisson_fit
from .methods import methods_paragraph
from .parts import cores, parts_table
from .places import PlacesReport
from .wording import Background, ModelWording, near_one, place_of

if TYPE_CHECKING:
    from ....algorithms.scan import Scan


@dataclass(frozen=True)
class ScanReport:
    """Every count is read from the layers, so that the report shows none that they hide.

    `clusters` is the layer of outlines. A kind of scan that words things differently overrides `what`, `shown`,
    `variation` or `standouts`, and adds its own sections in `more`.
    """

    scan: Scan
    locations: ResultLayer
    clusters: ResultLayer
    wording: ModelWording
    background: Background

    def findings(self, windows: str) -> Findings:
        """`windows` describes the window family for the methods paragraph."""
        sections = (self.map, self.questions, self.cluster_table, self.insides, self.place_list, self.more, self.chance)
        body = chain.from_iterable(section() for section in (*sections, self.model_check))
        return Findings(self.verdict(), self.methods(windows), body, period=self.background.period)

    def verdict(self) -> str:
        """It must stay true when it is all that is read."""
        if self.scan.significant:
            variation = self.variation() if self._differ_elsewhere else ""
            places = [variation, self.standouts(outside=True)]
            sentences = [self._found(), self._kinds(), self._larger(), *places]
        elif larger := self._larger():
            places = [self.standouts()]
            sentences = [larger, *places]
        elif self.variation() and self.is_tested:
            places = [self.variation(), self.standouts()]
            sentences = [places[0], self._no_group(), places[1]]
        else:
            places = [self.standouts()]
            sentences = [self._nothing(), *places]
        if self.background.threshold and any(places) and np.isnan(self.locations.numbers(columns.LOC_OBS)).any():
            sentences.append(tr("Places whose counts are hidden are not included."))
        return " ".join(filter(None, sentences))

    @property
    def is_tested(self) -> bool:
        """Whether there were enough simulations for a cluster to be significant."""
        return 1 / (1 + len(self.scan.null_maxima)) <= self.scan.alpha

    def variation(self) -> str:
        """A sentence if the places differ by more than chance; otherwise empty."""
        test = self.background.dispersion
        return self.places.variation() if self.places and test and test.excessive else ""

    def standouts(self, outside: bool = False, most: int = 1) -> str:
        """A sentence if some places are clearly high or low by themselves; otherwise empty."""
        return self.places.standouts(outside, most) if self.places else ""

    @property
    def places(self) -> PlacesReport | None:
        names = self.background.names
        return None if names is None else PlacesReport(self.locations, names, self.scan.direction)

    def story(self, index: int) -> str:
        """What happened in one cluster, as a clause."""
        risk, p = (self.clusters.numbers(column)[index] for column in (columns.REL_RISK, columns.P_VALUE))
        evidence = []
        if columns.REL_RISK in self.wording.shown and np.isfinite(risk):
            evidence.append(tr("relative risk {risk}").format(risk=near_one(risk)))
        if not np.isnan(p):
            evidence.append(p_value(p))
        return self.what(index) + (f" ({', '.join(evidence)})" if evidence else "")

    def where(self, index: int) -> str:
        return self.clusters.values[columns.PLACE][index] or tr("an area")

    def what(self, index: int) -> str:
        """A cluster's figures, as a clause."""
        figures = {each.name: self.clusters.numbers(each)[index] for each in self.clusters.values if each.kind is float}
        text = self.wording.what
        if self.scan.model.counts and np.isnan(figures[columns.OBSERVED.name]):
            high = self.scan.clusters[index].kind == "high"
            text = (
                tr("{where} had more {cases} than expected") if high else tr("{where} had fewer {cases} than expected")
            )
        parts = {name: number(figure) for name, figure in figures.items()}
        cluster = self.scan.clusters[index]
        single = figures.get(columns.OBSERVED.name) == 1 and self.background.cases == tr("cases")
        cases = tr("case") if single else self.background.cases
        text = text.format(where=self.where(index), cases=cases, category=cluster.category, **parts)
        if len(cluster.leading) in (0, len(self.scan.model.datasets)):
            return text
        names = joined([f'"{name}"' for name in cluster.leading])
        return tr("{what}, counting only {datasets}").format(what=text, datasets=names)

    def shown(self) -> list[Column]:
        """The columns of the table of clusters."""
        where = [columns.CLUSTER, *[columns.KIND] * (self.scan.direction != "high"), columns.PLACE, columns.DATASETS]
        return [*where, *self.wording.shown, *self.rate(), columns.LLR, columns.STATISTIC, columns.P_VALUE]

    def rate(self) -> list[Column]:
        """The column of rates that suits the data, if any does."""
        rates = (columns.RATE_YEAR, columns.RATE) if columns.RATE_YEAR in self.clusters.values else ()
        return [column for column in rates if np.isfinite(self.clusters.numbers(column)).any()][:1]

    def map(self) -> Iterator[Block]:
        count = len(self.scan.significant)
        if count > MOST_LABELS:
            caption = tr("The outlines are the significant clusters. The {count} strongest are numbered.")
            caption = caption.format(count=MOST_LABELS)
        elif count:
            caption = tr("The outlines are the significant clusters, and number 1 is the strongest.")
        else:
            caption = tr("The dashed outline is the strongest cluster.") if self.scan.clusters else ""
        outlines = self.clusters.first(min(max(count, 1), len(self.clusters)))
        yield Map(
            [outlines, self.locations, *self.background.backdrop], f"{caption} {self._against_the_grain()}".strip()
        )
        if self.background.threshold:
            text = tr(
                "To protect privacy, counts below {threshold} and some others are hidden. Tables show a dash there."
            )
            yield Paragraph(text.format(threshold=self.background.threshold))

    def questions(self) -> Iterator[Block]:
        """A map can differ everywhere and have no cluster, or the reverse. So each question has its own answer."""
        test = self.background.dispersion
        if test is None or self.places is None or np.isnan(test.ratio):
            return
        spread = tr("The counts vary {ratio} times as much as chance alone would make them.")
        differ = f"{tr('Yes.')} {self.variation()}" if self.variation() else tr("Not clearly.")
        none = "" if self.background.threshold else tr("None: no place has enough evidence of its own.")
        yield from self.answers(f"{differ} {spread.format(ratio=number(test.ratio, 2))}", self._group_answer(), none)
        if self.variation() and not self.scan.significant and self.locations.styles[0].name != ratio_style().name:
            caption = tr("Each place's own cases divided by its expected cases. The ratios of small places are noisy.")
            yield Map([self.locations], caption, ratio_style())

    def answers(self, differ: str, group: str, none: str = "", caption: str = "") -> Iterator[Block]:
        """`none` is the last answer if no place stands out."""
        standouts = self.standouts(most=5) or none or tr("None that can be shown.")
        rows = [
            (tr("Do places differ at all?"), differ),
            (tr("Does a group of neighbours stand out?"), group),
            (tr("Which places stand out by themselves?"), standouts),
        ]
        yield Heading(tr("Three questions"))
        yield Table([tr("Question"), tr("Answer")], rows, caption)

    def cluster_table(self) -> Iterator[Block]:
        if not self.scan.clusters:
            return
        yield Heading(tr("Clusters"))
        caption = tr(
            "A p-value says how often chance alone gives a cluster this strong anywhere on the map. The edge of a "
            "cluster is approximate, and its strength is overstated, because it was picked for being extreme."
        )
        table = self.tabulated(f"{caption} {self._rate_unit()}".strip())
        yield from table.folded(tr("Clusters {first} to {last}"))

    def tabulated(self, caption: str) -> Table:
        table = Table.of(self.clusters.values, self.shown(), caption)
        header = [self.background.people if each == columns.POPULATION.alias else each for each in table.header]
        return replace(table, header=header)

    def insides(self) -> Iterator[Block]:
        if self.background.gini_setting:
            yield from cores(self.scan, self.background.gini_setting, self.wording.whole)
        yield from parts_table(self.scan)

    def place_list(self) -> Iterator[Block]:
        if self.places is None:
            return
        clusters = self.scan.significant or self.scan.clusters[:1]
        blocks = [self.members(index, self.places) for index in range(len(clusters))]
        blocks += self.places.outsiders(unfolded=not self.scan.significant)
        if blocks:
            yield Heading(tr("Places"))
            yield from blocks

    def members(self, index: int, places: PlacesReport) -> Block:
        cluster = self.scan.clusters[index]
        summary = tr("Cluster {number}: {where}").format(number=index + 1, where=self.where(index))
        unfolded = index == 0 and len(cluster.members) <= MOST_UNFOLDED and bool(self.scan.significant)
        table = places.members(cluster.members, cluster.kind)
        return Details(summary, self.tally(index), table, unfolded)

    def tally(self, index: int) -> str:
        count, below = (self.clusters.numbers(column)[index] for column in (columns.N_LOCS, columns.N_BELOW))
        text = tr("Locations: {count}. Below average: {below}.")
        return "" if np.isnan(count + below) else text.format(count=number(count), below=number(below))

    def more(self) -> Iterable[Block]:
        """What a kind of scan adds after the clusters and their places."""
        return ()

    def chance(self) -> Iterator[Block]:
        ranked_by, label, caption = self.strength()
        strengths = self.clusters.numbers(ranked_by)
        if np.isfinite(strengths[:1]).any() and len(self.scan.null_maxima):
            yield Heading(tr("Could it be chance?"))
            yield null_distribution(self.scan.null_maxima, strengths[0], label, caption)

    def strength(self) -> tuple[Column, str, str]:
        """The column that ranks the clusters, and the axis and the caption of the chart of its null distribution."""
        caption = tr(
            "The strongest cluster in each of many simulated maps that have no real one. The farther to the right of "
            "them your data lie, the less likely it is that their cluster is chance."
        )
        ranked_by = columns.STATISTIC if columns.STATISTIC in self.clusters.values else columns.LLR
        return ranked_by, tr("Strength of the strongest cluster (log likelihood ratio)"), caption

    def model_check(self) -> Iterator[Block]:
        yield from adjustment(self.background)
        yield from poisson_fit(self.scan)
        yield from gamma_fit(self.scan)

    def methods(self, windows: str) -> str:
        return methods_paragraph(self.scan, self.wording, self.background, windows)

    def _found(self) -> str:
        listed, unlisted = len(self.scan.significant), self.scan.n_unlisted
        if unlisted and listed == 1:
            text = tr("{count} clusters are unlikely to be chance, and only the strongest is listed: {story}.")
        elif unlisted:
            text = tr(
                "{count} clusters are unlikely to be chance, and the {listed} strongest are listed. In the first, "
                "{story}."
            )
        elif listed == 1:
            text = tr("One cluster is unlikely to be chance: {story}.")
        else:
            text = tr("{count} clusters are unlikely to be chance. In the strongest one, {story}.")
        return text.format(count=number(listed + unlisted), listed=number(listed), story=self.story(0))

    def _kinds(self) -> str:
        """Or else a reader would take every cluster for the same kind as the first."""
        high = sum(cluster.kind == "high" for cluster in self.scan.significant)
        low = sum(cluster.kind == "low" for cluster in self.scan.significant)
        text = tr("The list has {high} with high values and {low} with low values.")
        return text.format(high=high, low=low) if high and low else ""

    def _nothing(self) -> str:
        if not self.scan.clusters:
            return tr("No cluster was found: within the limits that were set, no area stands out from the rest.")
        if self.is_tested and self._is_narrow:
            return self._no_group()
        if self.is_tested:
            text = tr("No cluster stands out from chance. In the strongest one, {story}.")
        elif len(self.scan.null_maxima):
            text = tr("There were too few simulations to test any cluster. In the strongest one, {story}.")
        else:
            text = tr("No test was made, since there were no simulations. In the strongest cluster, {story}.")
        return text.format(story=self.story(0))

    @property
    def _is_narrow(self) -> bool:
        """Whether a plain hotspot may have been passed over, so that "no cluster" would say too much."""
        return self.scan.direction == "low" or self.background.limited or not self.scan.clusters

    def _no_group(self) -> str:
        if self.background.limited or not self.scan.clusters:
            text = tr("Within the limits that were set, no group of neighbours stands out ({p}).")
        elif self.scan.direction == "low":
            text = tr("No group of neighbours stands out as low ({p}), and high ones were not looked for.")
        elif self.scan.extra_variance > 0:
            text = tr("No group of neighbours stands out beyond that variation ({p}).")
        else:
            text = tr("No group of neighbours stands out from chance ({p}).")
        return text.format(p=p_value(self.scan.p_overall))

    def _larger(self) -> str:
        """A sentence if the limits on reporting keep the strongest significant cluster out of the list."""
        scan, best = self.scan, self.scan.overall_cluster
        if best is None or not best.p_value <= scan.alpha or (scan.clusters and best.llr == scan.llr):
            return ""
        if scan.significant:
            text = tr("A cluster that is too large to be listed is stronger still: {where} ({p}).")
        elif self.background.max_reported is not None:
            text = tr("No cluster as small as {share} of {whole} stands out, but a larger one does: {where} ({p}).")
        else:
            text = tr("No cluster within the limits on reporting stands out, but a larger one does: {where} ({p}).")
        where = place_of(best, self.background.names, scan.model.size)
        share = percent((self.background.max_reported or 0) / 100)
        return text.format(where=where, p=p_value(best.p_value), share=share, whole=self.wording.whole)

    @property
    def _differ_elsewhere(self) -> bool:
        """Whether the places differ by more than chance even when the clusters have rates of their own."""
        residual = self.scan.residual_dispersion
        return residual is not None and residual.excessive

    def _group_answer(self) -> str:
        scan = self.scan
        if not len(scan.null_maxima):
            return tr("That was not tested, since there were no simulations.")
        if not self.is_tested:
            return tr("That was not tested, since there were too few simulations.")
        p = p_value(scan.p_overall)
        if not scan.p_overall <= scan.alpha:
            advice = tr('To compare the places one by one, use "Map rates".') if self.variation() else ""
            return f"{self._no_group()} {advice}".strip()
        if scan.extra_variance > 0:
            return tr("Yes, even beyond the usual differences between places ({p}).").format(p=p)
        if self._differ_elsewhere:
            return tr(
                "Yes, more than chance explains ({p}). But places differ outside the clusters too, and this run did "
                'not test whether a group stands out beyond that. To test it, use the setting "Overdispersion".'
            ).format(p=p)
        return tr("Yes ({p}).").format(p=p)

    def _against_the_grain(self) -> str:
        hotspots = [index for index, cluster in enumerate(self.scan.significant) if cluster.kind == "high"]
        below, count = (self.clusters.numbers(each)[hotspots].sum() for each in (columns.N_BELOW, columns.N_LOCS))
        if not below > 0 or self.background.dispersion is None:
            return ""
        text = tr(
            "Not every place in a hotspot is high: the rate is below average in {below} of the {count}. Such a place "
            "belongs only because of its neighbours."
        )
        return text.format(below=number(below), count=number(count))

    def _rate_unit(self) -> str:
        background, shown = self.background, self.shown()
        if columns.RATE_YEAR in shown and background.period:
            text = tr("A rate is {cases} for every 100,000 people in a year. The data cover {period}.")
        elif columns.RATE_YEAR in shown:
            text = tr("A rate is {cases} for every 100,000 people in a year.")
        elif columns.RATE in shown:
            text = tr("A rate is {cases} for every 100,000 people, in all the time that the data cover.")
        else:
            return ""
        crude = tr("Unlike the relative risk, it is not adjusted.") if background.n_strata > 1 else ""
        return f"{text.format(cases=background.cases, period=background.period)} {crude}"
