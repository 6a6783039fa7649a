"""The report of a scan, in parts that every kind of scan can use."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import TYPE_CHECKING, Any

import numpy as np

from ....algorithms.inputs.tables.figures import Stratum
from ... import colours
from ...columns import scan as columns
from ...results import Column, ResultLayer
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Chart, Details, Findings, Heading, Map, Paragraph, Table
from ..charts import CROWDED, null_distribution
from .wording import ModelWording

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.scan import Scan


def windows_sentence(options: Mapping[str, Any], unit: str, whole: str) -> str:
    """For the methods paragraph, from the keyword arguments of a circular or elliptic scan."""
    if "penalty" in options:
        text = tr(
            "Circles and ellipses (non-compactness penalty {penalty:g}) were centred on each location and held up to "
            "{max_population:g}% of {whole}."
        )
    else:
        text = tr("Circles were centred on each location and held up to {max_population:g}% of {whole}.")
    sentences = [text.format(whole=whole, **options)]
    if options.get("centres") is not None:
        sentences.append(tr("The points of a grid file took the place of the locations as centres."))
    if options.get("max_radius") is not None:
        limit = f"{number(options['max_radius'])} {unit}"
        sentences.append(tr("Their radius was at most {limit}.").format(limit=limit))
    if options.get("max_reported") is not None:
        sentences.append(tr("Only those of up to {max_reported:g}% were reported.").format(**options))
    if options.get("overlap") == "none":
        sentences.append(tr("Secondary clusters share no location with a likelier one."))
    elif options.get("overlap") == "centres":
        sentences.append(tr("Secondary clusters have no centre in a likelier one."))
    return " ".join(sentences)


@dataclass(frozen=True)
class ScanReport:
    """Every count is read from the layers, so that the report shows none that they hide.

    A kind of scan that words things differently overrides `where`, `what` or `shown`.
    """

    scan: Scan
    locations: ResultLayer
    clusters: ResultLayer
    wording: ModelWording
    strata: Sequence[Stratum] = ()

    def findings(self, windows: str) -> Findings:
        """`windows` describes the window family for the methods paragraph."""
        body = chain(self.map(), self.cluster_table(), self.more(), self.chance(), self.model_check())
        return Findings(self.verdict(), self.methods(windows), body)

    def verdict(self) -> str:
        scan, count = self.scan, len(self.scan.significant)
        if not scan.clusters:
            return tr("No cluster was found: within the limits that were set, no area stands out from the rest.")
        if not len(scan.null_maxima):
            text = tr("No test was made, since there were no simulations. In the most likely cluster, {story}.")
        elif count == 0:
            text = tr("No cluster stands out from chance. In the most likely one, {story}.")
        elif count == 1:
            text = tr("One cluster is unlikely to be chance: {story}.")
        else:
            text = tr("{count} clusters are unlikely to be chance. In the most likely one, {story}.")
        return text.format(count=count, story=self.story(0))

    def story(self, index: int) -> str:
        """What happened in one cluster, as a clause."""
        risk, p = (self.clusters.numbers(column)[index] for column in (columns.REL_RISK, columns.P_VALUE))
        evidence = []
        if columns.REL_RISK in self.wording.shown and np.isfinite(risk):
            evidence.append(tr("relative risk {risk}").format(risk=number(risk)))
        if not np.isnan(p):
            evidence.append(p_value(p))
        return self.what(index) + (f" ({', '.join(evidence)})" if evidence else "")

    def where(self, index: int) -> str:
        values, count = self.clusters.values, len(self.scan.clusters[index].members)
        if count <= 3:
            members = values[columns.MEMBERS][index]
            return (tr("location {ids}") if count == 1 else tr("locations {ids}")).format(ids=members)
        if columns.CENTRE_ID not in values:
            return tr("{count} adjoining locations").format(count=number(count))
        return tr("{count} locations around {id}").format(count=number(count), id=values[columns.CENTRE_ID][index])

    def what(self, index: int) -> str:
        """A cluster's figures, as a clause."""
        figures = {each.name: self.clusters.numbers(each)[index] for each in self.clusters.values if each.kind is float}
        parts = {name: number(figure) for name, figure in figures.items()}
        return self.wording.what.format(where=self.where(index), cases=tr("cases"), **parts)

    def shown(self) -> list[Column]:
        """The columns of the table of clusters."""
        where = [columns.CLUSTER, columns.KIND, columns.CENTRE_ID, columns.N_LOCS]
        return [*where, *self.wording.shown, columns.LLR, columns.STATISTIC, columns.P_VALUE]

    def map(self) -> Iterator[Block]:
        yield Map([self.clusters, self.locations], tr("Clusters are numbered from the most likely down."))

    def cluster_table(self) -> Iterator[Block]:
        if not self.scan.clusters:
            return
        yield Heading(tr("Clusters"))
        caption = tr(
            "A p-value says how often chance alone gives a cluster this strong anywhere on the map. The edge of a "
            "cluster is approximate, and its strength is overstated, because it was picked for being extreme."
        )
        yield Table.of(self.clusters.values, self.shown(), caption)
        for index, members in enumerate(self.clusters.values[columns.MEMBERS]):
            summary = tr("Members of cluster {number}: {where}").format(number=index + 1, where=self.where(index))
            yield Details(summary, members)

    def more(self) -> Iterable[Block]:
        """What a kind of scan adds after the table of clusters."""
        return ()

    def chance(self) -> Iterator[Block]:
        scan = self.scan
        if not scan.clusters or not len(scan.null_maxima):
            return
        yield Heading(tr("Could it be chance?"))
        caption = tr(
            "The strongest cluster in each of many simulated maps that have no real one. The farther to the right of "
            "them your data lie, the less likely it is that their cluster is chance."
        )
        ranked_by = columns.STATISTIC if columns.STATISTIC in self.clusters.values else columns.LLR
        label = tr("Strength of the strongest cluster (log likelihood ratio)")
        yield null_distribution(scan.null_maxima, self.clusters.numbers(ranked_by)[0], label, caption)

    def model_check(self) -> Iterator[Block]:
        yield from self._strata()
        yield from self._dispersion()
        yield from self._gamma_fit()

    def methods(self, windows: str) -> str:
        scan = self.scan
        sought = {"high": tr("high values"), "low": tr("low values"), "both": tr("high or low values")}[scan.direction]
        opening = tr("We scanned {count} locations for clusters of {sought} (Kulldorff, 1997) under {model}.")
        sentences = [opening.format(count=number(len(scan.labels)), sought=sought, model=self.wording.model), windows]
        if self.strata:
            text = tr("Expected counts were adjusted for {count} strata by indirect standardisation.")
            sentences.append(text.format(count=len(self.strata)))
        if len(scan.null_maxima):
            text = tr(
                "Each cluster's p-value is its rank among the largest statistics of {count} Monte Carlo replicates, "
                "and was called significant at {alpha:g}."
            )
            sentences.append(text.format(count=number(len(scan.null_maxima)), alpha=scan.alpha))
        if scan.extra_variance > 0:
            text = tr("To allow for overdispersion, the replicates' relative risks had a variance of {variance}.")
            sentences.append(text.format(variance=number(scan.extra_variance)))
        return " ".join(sentences)

    def _strata(self) -> Iterator[Block]:
        if not self.strata:
            return
        yield Heading(tr("Adjustment"))
        rows = [(*each, 1e5 * each.cases / each.population if each.population else None) for each in self.strata]
        caption = tr("A location's expected cases are these rates applied to its own people in each category.")
        yield Table([tr("Category"), tr("Cases"), tr("Population"), tr("Rate per 100,000")], rows, caption)

    def _dispersion(self) -> Iterator[Block]:
        whole, residual = self.scan.dispersion, self.scan.residual_dispersion
        if whole is None or residual is None or np.isnan(residual.ratio):
            return
        yield Heading(tr("Does the Poisson model fit?"))
        figures = tr(
            "The counts vary between locations {whole} times as much as the Poisson model expects ({p}), and "
            "{residual} times as much once the significant clusters have rates of their own."
        ).format(whole=number(whole.ratio), p=p_value(whole.p_value), residual=number(residual.ratio))
        if self.scan.extra_variance > 0:
            advice = tr("The simulations allow for that variation.")
        elif residual.excessive:
            advice = tr("That is more than chance explains, so the p-values above are smaller than they should be.")
        else:
            advice = tr("That gives no reason to doubt the p-values.")
        yield Paragraph(f"{figures} {advice}")

    def _gamma_fit(self) -> Iterator[Block]:
        fit = self.scan.gamma_fit
        if fit is None or not self.scan.clusters:
            return
        best = self.scan.clusters[0]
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
