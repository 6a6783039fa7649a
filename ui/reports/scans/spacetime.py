"""The report of a space-time scan."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ....algorithms.arrays import FloatArray
from ....algorithms.suppression import is_small
from ... import colours
from ...columns import scan as columns
from ...columns import spacetime as dated
from ...results import Column
from ...text import cell, number
from ...translation import tr
from ..blocks import MOST_UNFOLDED, Block, Chart, Details, Findings, Gallery, Heading, Paragraph, Table
from .common import ScanReport
from .places import NAME, PlacesReport

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.scan.spacetime import Periods, SpaceTimeCluster, SpaceTimeScan
    from ....algorithms.scan.spacetime.models import SpaceTimeModel

WHEN = Column("when", str, tr("When"), tr("The first day of each period in which the location had cases."))
MOST_DATES = 31  # periods; a longer cluster's dates are not listed
MOST_CHARTS = 20
MOST_STEPS = 120  # in a cluster's chart; a longer study is shown around the cluster


def period_name(periods: Periods) -> str:
    if periods.length == 1:
        return {"day": tr("day"), "week": tr("week"), "month": tr("month"), "year": tr("year")}[periods.unit]
    texts = {"day": tr("{n} days"), "week": tr("{n} weeks"), "month": tr("{n} months"), "year": tr("{n} years")}
    return texts[periods.unit].format(n=periods.length)


def time_sentences(scan: SpaceTimeScan, options: Mapping[str, Any]) -> str:
    """For the methods paragraph, from the scan's keyword arguments."""
    periods = scan.periods
    text = tr("The study period, {start} to {end}, was cut into {count} periods ({unit}).")
    sentences = [
        text.format(
            start=cell(periods.start), end=cell(periods.end), count=number(len(periods)), unit=period_name(periods)
        )
    ]
    if scan.prospective:
        text = tr("Clusters lasted up to {longest} of them and reached to its end (prospective; Kulldorff, 2001).")
    else:
        text = tr("Clusters lasted up to {longest} of them, at any time (retrospective; Kulldorff and others, 1998).")
    sentences.append(text.format(longest=number(scan.longest)))
    if options.get("overlap") == "time":
        sentences.append(tr("Secondary clusters share no location with a more likely one at the same time."))
    elif options.get("overlap", "").startswith("satscan"):
        sentences.append(tr("Secondary clusters were chosen as in SaTScan 10.3."))
    return " ".join([*sentences, *_adjustments(scan.data)])


def _adjustments(data: SpaceTimeModel) -> Iterator[str]:
    if data.time_adjustment == "weekday":
        yield tr("Expected counts were adjusted for the day of the week.")
    elif data.time_adjustment != "none":
        yield tr("Each period's total of cases was taken as given.")
    if data.stratified:
        yield tr("Each cluster was compared only with the other locations in its own time.")
    if data.trend is not None and not isinstance(data.trend, str):
        yield tr("Expected counts followed a known trend of {change}% a year.").format(change=number(data.trend))
    elif data.trend and len(data.parts) == 1 and abs(data.yearly_change) < 1000:
        text = tr("Expected counts followed a log-linear trend that was fitted to the data: {change}% a year.")
        yield text.format(change=number(data.yearly_change))
    elif data.trend == "linear":
        yield tr("Expected counts followed a log-linear trend that was fitted to the data.")
    elif data.trend:
        yield tr("Expected counts followed a log-quadratic trend that was fitted to the data.")
    if data.spatial_adjustment:
        yield tr("Each location's total of cases was taken as given.")
    if data.overdispersion == "batches":
        yield tr("To allow for cases that come in batches by place and period, the replicates moved whole batches.")


@dataclass(frozen=True)
class SpaceTimeReport(ScanReport):
    scan: SpaceTimeScan

    def findings(self, windows: str) -> Findings:
        title = (
            tr("Surveillance report for {day}").format(day=cell(self.scan.periods.end)) if self.scan.prospective else ""
        )
        return replace(super().findings(windows), title=title)

    def verdict(self) -> str:
        return f"{self._alert()} {self._rise_elsewhere()}".strip()

    def _rise_elsewhere(self) -> str:
        """When the whole map has a busy time, the scan reports some part of it as a cluster."""
        cluster = self.scan.clusters[0] if self.scan.significant else None
        if cluster is None or cluster.kind != "high" or cluster.parts or not self.scan.model.counts:
            return ""
        observed, expected = (
            each[cluster.periods.start : cluster.periods.stop].sum() for each in self.scan.data.series()
        )
        observed, expected = observed - cluster.observed, expected - cluster.expected
        if not observed - expected > max(3 * np.sqrt(abs(expected)), expected * (cluster.ratio - 1) / 2):
            return ""
        return tr("The rest of the map was high in that time too, so the rise may not be a local one.")

    def _alert(self) -> str:
        if not (self.scan.prospective and self.is_tested):
            return super().verdict()
        if not self.scan.p_overall <= self.scan.alpha:
            return f"{tr('No alert.')} {self._nothing()}"
        if not self.scan.significant:
            return super().verdict()
        text = tr("Scanning once a period, chance alone would give such a cluster once in {days} days.")
        if self.scan.p_value * (1 + len(self.scan.null_maxima)) < 1.5:
            text = tr("Scanning once a period, chance alone would give such a cluster at most once in {days} days.")
        return f"{super().verdict()} {text.format(days=number(round(self.scan.clusters[0].recurrence)))}"

    def variation(self) -> str:
        """Beside an outbreak, lasting differences between places would only distract."""
        return "" if self.scan.significant else super().variation()

    def standouts(self, outside: bool = False, most: int = 1) -> str:
        """A place that is always high is no outbreak."""
        return ""

    def questions(self) -> Iterator[Block]:
        yield from ()

    def place_list(self) -> Iterator[Block]:
        if (places := self.places) is not None and self.scan.significant:
            yield Heading(tr("Cases in each cluster's own time"))
            yield from (self.members(index, places) for index in range(len(self.scan.significant)))

    def members(self, index: int, places: PlacesReport) -> Block:
        """A high cluster lists only the locations that had cases while it lasted."""
        cluster, observed = self.scan.clusters[index], self.locations.numbers(dated.THEN_OBS)
        own = cluster.members[self.scan.labels[cluster.members] == index + 1]
        rows = own[observed[own] != 0] if cluster.kind == "high" else own
        rows = rows[np.lexsort((places.names[rows].astype(str), -observed[rows]))]
        values = {NAME: places.names[rows], **self.locations.pick(rows, (dated.THEN_OBS, dated.THEN_EXP))}
        if not self.background.threshold and len(cluster.periods) <= MOST_DATES:
            first, cases = cluster.periods.start, self.scan.data.cases[rows]
            had = cases[:, first : cluster.periods.stop].toarray() > 0
            days = [[self.scan.periods.first_day(first + step) for step in np.flatnonzero(row).tolist()] for row in had]
            values[WHEN] = [", ".join(map(cell, each)) for each in days]
        summary = tr("Cluster {number}: {where}").format(number=index + 1, where=self.where(index))
        notes = [self.tally(index)]
        if len(rows) < len(own):
            notes.append(tr("Those without a case in that time are not listed."))
        if len(own) < len(cluster.members):
            notes.append(tr("Those that it shares with a stronger cluster are not listed."))
        unfolded = (self.scan.prospective or index == 0) and len(rows) <= MOST_UNFOLDED
        return Details(f"{summary}, {self._when(index)}", " ".join(notes), Table.of(values), unfolded)

    def what(self, index: int) -> str:
        return f"{super().what(index)} {self._when(index)}"

    def shown(self) -> list[Column]:
        where = [columns.CLUSTER, *[columns.KIND] * (self.scan.direction != "high"), columns.PLACE]
        figures = [columns.OBSERVED, columns.EXPECTED, columns.REL_RISK, *self.rate()]
        evidence = [columns.P_VALUE, dated.RECURRENCE] if self.scan.prospective else [columns.P_VALUE]
        return [*where, dated.START_DATE, dated.END_DATE, *figures, *evidence]

    def more(self) -> Iterator[Block]:
        scan = self.scan
        yield Heading(tr("Over time"))
        caption = tr("The whole map. If its cases stray far from the expected, a cluster may only mark a busy time.")
        if not self.wording.own_rates or scan.data.time_adjustment in ("period", "stratified"):
            caption = tr("The whole map. The scan takes each period's total as given, and asks only where cases fell.")
        observed, expected = scan.data.series()
        drawn, sparse = self._fit_to_draw(observed), is_small(observed, self.background.threshold).any()
        if not sparse:
            yield Chart(self._timeline(observed, expected, range(len(scan.periods))), caption, height=2.6)
        if drawn:
            yield Paragraph(tr("The cases in each cluster's locations. The shaded time is the cluster's own."))
            yield Gallery([self._chart(index) for index in drawn])
        if sparse or len(drawn) < len(self._worth_drawing()):
            yield Paragraph(tr("Charts that would show small counts, or give them away, are left out."))
        if len(scan.significant) > MOST_CHARTS:
            yield Paragraph(tr("Only the {count} strongest clusters are drawn.").format(count=MOST_CHARTS))

    def _worth_drawing(self) -> Sequence[SpaceTimeCluster]:
        """A chart makes any cluster look like an outbreak, so only the significant ones get one, or else the first."""
        scan = self.scan
        return scan.clusters[
            : min(max(len(scan.significant), 1), MOST_CHARTS) if len(scan.null_maxima) else MOST_CHARTS
        ]

    def _fit_to_draw(self, whole: FloatArray) -> list[int]:
        """The clusters whose charts show no small count, alone or as what is left of the whole map's."""
        clusters, threshold = self._worth_drawing(), self.background.threshold
        if not threshold:
            return list(range(len(clusters)))
        shown = ~np.isnan(self.locations.numbers(columns.LOC_OBS)) & (self.background.names is not None)
        drawn: list[int] = []
        rest = whole
        for index, cluster in enumerate(clusters):
            series = cluster.observed_series
            known = shown[cluster.members].all() and not np.isnan(self.clusters.numbers(columns.OBSERVED)[index])
            if known and not is_small([whole, series, whole - series, rest - series], threshold).any():
                drawn, rest = [*drawn, index], rest - series
        return drawn

    def _when(self, index: int) -> str:
        cluster = self.scan.clusters[index]
        text = tr("on {start}") if cluster.start_date == cluster.end_date else tr("from {start} to {end}")
        return text.format(start=cell(cluster.start_date), end=cell(cluster.end_date))

    def _chart(self, index: int) -> Chart:
        cluster, count = self.scan.clusters[index], len(self.scan.periods)
        width = min(count, max(MOST_STEPS, 2 * len(cluster.periods)))
        first = int(np.clip((cluster.periods.start + cluster.periods.stop - width) // 2, 0, count - width))
        draw = self._timeline(
            cluster.observed_series, cluster.expected_series, range(first, first + width), cluster.periods
        )
        caption = tr("Cluster {number}: {story}.").format(number=index + 1, story=self.story(index))
        return Chart(draw, caption, 4.2, 2.3)

    def _timeline(
        self, observed: FloatArray, expected: FloatArray, shown: range, shaded: range | None = None
    ) -> Callable[[Axes], None]:
        periods = self.scan.periods

        def draw(axes: Axes) -> None:
            from matplotlib.dates import AutoDateLocator, ConciseDateFormatter, date2num
            from matplotlib.ticker import MaxNLocator

            days = date2num(periods.edges)
            edges, steps = days[shown.start : shown.stop + 1], slice(shown.start, shown.stop)
            axes.stairs(observed[steps], edges, fill=True, color=colours.GREY, alpha=0.6, label=tr("Observed"))
            if shaded is not None:
                span = days[shaded.start : shaded.stop + 1]
                axes.axvspan(span[0], span[-1], color=colours.HIGH_PALE, alpha=0.6, linewidth=0, zorder=0)
                axes.stairs(observed[shaded.start : shaded.stop], span, fill=True, color=colours.HIGH)
            if not np.allclose(observed, expected):
                line = {"baseline": None, "color": colours.LOW, "linewidth": 1.4, "label": tr("Expected")}
                axes.stairs(expected[steps], edges, **line)  # type: ignore[arg-type]
            locator = AutoDateLocator(minticks=2, maxticks=9 if shaded is None else 6)
            axes.xaxis.set(major_locator=locator, major_formatter=ConciseDateFormatter(locator))
            axes.yaxis.set_major_locator(MaxNLocator(5, integer=True))
            axes.set(xlim=edges[[0, -1]], ylabel=tr("Cases per {period}").format(period=period_name(periods)))
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2, borderaxespad=0)

        return draw
