"""The report of a comparison of two periods."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import IntArray
from ... import colours
from ...columns import rates as columns
from ...results import Column
from ...text import number, percent
from ...translation import tr
from ..blocks import Block, Chart, Findings, Heading, Map, Paragraph
from ..phrases import sentences
from .common import ByPlace, Estimate, adjustment_sentence, plain_log_axis

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.rates import RateComparison


@dataclass(frozen=True)
class ComparisonReport:
    """`periods` are the earlier and the later one, in words. Unless `populated`, a rate is cases per unit of time."""

    comparison: RateComparison
    places: ByPlace
    periods: tuple[str, str]
    populated: bool
    adjusted_for: Sequence[str]

    def findings(self) -> Findings:
        period = tr("{later} against {earlier}").format(earlier=self.periods[0], later=self.periods[1])
        return Findings(self.verdict(), self.methods(), self.body(), period=period)

    def verdict(self) -> str:
        found = self.comparison
        if found.change.any():
            changes = [self._changes(1), self._changes(-1)]
        elif found.relative:
            changes = [tr("No place's change clearly differs from the whole map's.")]
        elif found.overdispersion:
            changes = [tr("No single place changed by more than the usual ups and downs.")]
        else:
            changes = [tr("No single place has enough evidence of a change of its own.")]
        return sentences(self._whole_map(), *changes, self._unusual())

    def body(self) -> Iterator[Block]:
        found, places = self.comparison, self.places
        caption = tr(
            "Only the changes that are unlikely to be chance are coloured, after allowing for having looked at every "
            "place. A grey place may have changed too, but its cases are too few to show it."
        )
        yield Map([places.layer], caption)
        text = tr(
            "There were {before} {cases} in the earlier period ({earlier}), and {after} in the later one ({later})."
        )
        totals = {"before": number(found.cases_before.sum()), "after": number(found.cases_after.sum())}
        yield Paragraph(text.format(cases=places.cases, earlier=self.periods[0], later=self.periods[1], **totals))
        if np.isfinite(np.log(np.where(places[columns.RATE_RATIO] > 0, places[columns.RATE_RATIO], np.nan))).any():
            yield self.chart()
        yield Heading(tr("Places, from the clearest change down"))
        rates = [columns.RATE_BEFORE, columns.RATE_AFTER] * self.populated
        shown: list[Column | Estimate] = [columns.OBS_BEFORE, columns.OBS_AFTER, *rates, columns.CHANGE_RATIO]
        shown += [
            columns.P_FDR,
            *[columns.CHANGE] * (not found.relative),
            *[columns.UNUSUAL] * bool(found.unusual.any()),
        ]
        caption = (
            tr("A ratio of 1.5 means that the place's rate ratio is 50% above the whole map's.")
            if found.relative
            else tr("A ratio of 1.5 is a rise of 50%, and 0.5 is a fall by half.")
        )
        unit = tr("Rates are per 100,000 people a year, and are not adjusted.") if self.populated else ""
        yield from places.table(places.ranked(-places[columns.P_VALUE]), shown, sentences(caption, unit))
        yield Paragraph(
            tr(
                "A change in reporting, in boundaries or in the population figures also changes a rate. A place that "
                "was picked for a very high earlier period tends to fall afterwards, even if nothing was done there."
            )
        )

    def chart(self) -> Chart:
        places, found = self.places, self.comparison

        def draw(axes: Axes) -> None:
            totals, ratios = places[columns.OBS_BEFORE] + places[columns.OBS_AFTER], places[columns.RATE_RATIO]
            ratios = np.where((ratios > 0) & np.isfinite(ratios), ratios, np.nan)
            sizes = totals[~np.isnan(ratios)]
            axes.set(xlim=(sizes.min() / 1.3, sizes.max() * 1.3), xlabel=tr("Cases in both periods"))
            reach = 1.2 * max(np.nanmax(ratios), 1 / np.nanmin(ratios), 1.3)
            axes.set(ylim=(1 / reach, reach), ylabel=columns.RATE_RATIO.alias)
            plain_log_axis(axes, "x")
            plain_log_axis(axes, "y")
            whole = 1 if found.relative else found.overall[0]
            axes.axhline(whole, color=colours.INK, linestyle="--", linewidth=0.8, label=tr("The whole map's change"))
            if not found.relative:
                axes.axhline(1, color=colours.GREY, linewidth=0.8, label=tr("No change"))
            clearest = places.ranked(np.where(places[columns.CHANGE] != 0, -places[columns.P_VALUE], np.nan))
            places.scatter(axes, totals, ratios, places[columns.CHANGE], clearest)
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=2)

        caption = tr(
            "Places with few cases, on the left, have large ratios by chance alone. The coloured ones are unlikely to "
            "be chance. A place with no case in one of the periods is not drawn."
        )
        return Chart(draw, caption, height=3.6)

    def methods(self) -> str:
        found = self.comparison
        text = tr(
            "The rates of {count} locations in two periods ({earlier} and {later}) were compared by the conditional "
            "binomial test, with 95% intervals for the rate ratios."
        )
        spread = tr("The changes varied between locations {ratio} times as much as chance explains.")
        return sentences(
            text.format(count=number(len(found.change)), earlier=self.periods[0], later=self.periods[1]),
            "" if self.populated else tr("No population was used, so a rate is the number of cases per unit of time."),
            adjustment_sentence(self.adjusted_for),
            tr("Each ratio was divided by the whole map's.") if found.relative else "",
            "" if np.isnan(found.dispersion) else spread.format(ratio=number(found.dispersion, 2)),
            tr("Tests and intervals allow for that overdispersion.") if found.overdispersion else "",
            tr("The false discovery rate was held to {alpha} (Benjamini and Hochberg, 1995).").format(
                alpha=found.alpha
            ),
        )

    def _whole_map(self) -> str:
        ratio, low, high = self.comparison.overall
        parts = {"cases": self.places.cases, "earlier": self.periods[0], "later": self.periods[1]}
        if low > 1:
            text = tr("Over the whole map, the rate of {cases} was {share} higher in {later} than in {earlier}")
        elif high < 1:
            text = tr("Over the whole map, the rate of {cases} was {share} lower in {later} than in {earlier}")
        else:
            text = tr("Over the whole map, the rate of {cases} in {later} was not clearly different from {earlier}")
        interval = tr("ratio {ratio}, 95% interval {low} to {high}")
        interval = interval.format(ratio=number(ratio), low=number(low), high=number(high))
        share = percent(float(f"{abs(ratio - 1):.2g}"))
        return f"{text.format(share=share, **parts)} ({interval})."

    def _changes(self, sign: int) -> str:
        if not (count := int(np.count_nonzero(self.comparison.change == sign))):
            return ""
        if self.comparison.relative:
            above = tr("The change was clearly above the whole map's in {where}.")
            text = above if sign > 0 else tr("The change was clearly below the whole map's in {where}.")
        else:
            text = tr("It clearly rose in {where}.") if sign > 0 else tr("It clearly fell in {where}.")
        return text.format(where=self._where(count, self._leaders(columns.CHANGE, sign)))

    def _unusual(self) -> str:
        found = self.comparison
        if not found.overdispersed or found.overdispersion or not found.change.any():
            return ""
        if not found.unusual.any():
            return tr("No place's change stands out from the ups and downs that are usual on this map.")
        rows = np.concatenate([self._leaders(columns.UNUSUAL, sign) for sign in (1, -1)])
        text = tr("Places on this map often go up or down, but the change goes beyond that in {where}.")
        return text.format(where=self._where(int(np.count_nonzero(found.unusual)), rows))

    def _leaders(self, column: Column, sign: int) -> IntArray:
        """By the end of the interval that is nearer to 1."""
        limit = self.places[columns.CHANGE_RATIO[1 if sign > 0 else 2]]
        return self.places.ranked(np.where(self.places[column] == sign, sign * limit, np.nan))

    def _where(self, count: int, shown: IntArray) -> str:
        return self.places.led_by(shown, count) if len(shown) else tr("places whose figures are hidden")
