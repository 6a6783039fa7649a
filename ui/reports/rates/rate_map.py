"""The report of a map of rates."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ... import colours
from ...columns import rates as columns
from ...columns import scan
from ...results import Column, ResultLayer
from ...styles.rates import chance_style, standout_style
from ...text import number, p_value
from ...translation import tr
from ..blocks import Block, Chart, Findings, Heading, Map, Paragraph
from ..phrases import sentences
from ..scans.places import PlacesReport
from .common import ByPlace, Estimate, adjustment_sentence, plain_log_axis

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.rates import RateMap


@dataclass(frozen=True)
class RateMapReport:
    """`neighbours` describes them, if they were used. `standard` names the standard population, if one was given."""

    rates: RateMap
    places: ByPlace
    period: str
    yearly: bool
    adjusted_for: Sequence[str]
    standard: str
    neighbours: str
    threshold: float

    def findings(self) -> Findings:
        return Findings(self.verdict(), self.methods(), self.body(), period=self.period)

    def verdict(self) -> str:
        rates, p = self.rates, p_value(self.rates.risks.p_value)
        if rates.risks.p_value <= rates.alpha:
            first = self._against_average.variation()
        elif rates.standout.any():
            first = tr("Few places have a rate that differs from the average by more than chance.")
        else:
            first = tr("The differences between the places' rates could all be chance ({p}).").format(p=p)
        none = "" if rates.standout.any() else tr("No single place is clearly above or below average.")
        hidden = tr("Places whose counts are hidden are not included.")
        if rates.standout.any() and np.isnan(self.places[columns.CASES]).any():
            none = hidden if self._against_average.standouts() else tr("The places that stand out have hidden counts.")
        return sentences(
            first, self._against_average.standouts(), none, adjustment_sentence(self.adjusted_for), self._whole_map()
        )

    def body(self) -> Iterator[Block]:
        layer, smoothed = self.places.layer, self.rates.smoothed
        if smoothed is not None:
            caption = tr(
                "Each place's risk against what is expected, smoothed so that the chance extremes of small places do "
                "not stand out. Smoothing also tones down a small place that is truly extreme."
            )
        else:
            caption = tr("Each place by its own figures alone, without smoothing.")
        yield Map([layer], caption)
        yield Heading(tr("Which differences are certain?"))
        if layer.styles[0].name != standout_style().name:
            caption = tr(
                "The places whose own rate is 10% or more from the average, and unlikely to be so by chance. The test "
                "allows for having looked at every place."
            )
            yield Map([layer], caption, standout_style())
        if smoothed is not None and not smoothed.flat:
            chance = (
                tr("The chance that a place's true risk is higher than expected.")
                if self.threshold == 1
                else tr("The chance that a place's true risk is more than {threshold} times the expected.")
            ).format(threshold=self.threshold)
            source = tr("It comes from the smoothing model, and does not allow for having looked at every place.")
            yield Map([layer], sentences(chance, source), chance_style(self.threshold))
        yield self.funnel()
        yield Heading(tr("Places, from the highest risk down"))
        yield from self.ranking()

    def ranking(self) -> Iterator[Block]:
        places, rates = self.places, self.rates
        if few := int(np.count_nonzero(~rates.reliable)):
            text = tr(
                "Places with fewer than 20 {cases}: {count} of {all}. Their unsmoothed rates are unreliable, because "
                "a few cases more or less would change them greatly."
            )
            yield Paragraph(text.format(cases=places.cases, count=number(few), all=number(len(rates.cases))))
        shown: list[Column | Estimate] = [columns.CASES, columns.EXPECTED]
        caption = tr("The order is uncertain wherever intervals overlap.")
        if not np.isnan(rates.overall_rate):
            shown.append(columns.DIRECT if self.adjusted_for else columns.CRUDE)
            caption += " " + tr("A rate is {cases} {unit}.").format(cases=places.cases, unit=self._unit)
        shown += [columns.RATIO, *[columns.SMOOTHED] * (rates.smoothed is not None), scan.STANDOUT]
        key = columns.RATIO[1] if rates.smoothed is None or rates.smoothed.flat else columns.SMOOTH
        if key is not columns.SMOOTH:
            caption += " " + tr("Places are ranked by the lower limit of observed / expected.")
        yield from places.table(places.ranked(places[key]), shown + [columns.RELIABLE] * bool(few), caption)

    def funnel(self) -> Chart:
        from ....algorithms.rates import RiskDistribution

        places, risks, known = self.places, self.rates.risks, self.rates.expected[self.rates.expected > 0]
        chance = RiskDistribution(self._overall_ratio, np.inf, 1.0)
        limits = [(risks, 0.025, "--", tr("95% of places")), (risks, 0.001, "-", tr("99.8% of places"))]
        if np.isfinite(risks.shape):
            limits.append((chance, 0.001, ":", tr("99.8%, by chance alone")))

        def draw(axes: Axes) -> None:
            expected, ratios = places[columns.EXPECTED], places[columns.SMR]
            grid = np.geomspace(known.min() / 1.2, known.max() * 1.2, 150)
            axes.set_xlim(grid[0], grid[-1])
            plain_log_axis(axes, "x")
            axes.axhline(self._overall_ratio, color=colours.GREY, linewidth=0.8)
            for model, tail, line, label in limits:
                for probability, name in ((tail, label), (1 - tail, None)):
                    curve = model.count_quantile(grid, probability) / grid
                    axes.plot(grid, curve, line, color=colours.INK, linewidth=0.8, label=name)
            top = max(np.nanmax(ratios, initial=0), risks.count_quantile(grid, 0.999)[-1] / grid[-1])
            axes.set(ylim=(0, 1.12 * top), xlabel=tr("Expected cases"), ylabel=columns.SMR.alias)
            standout = places[scan.STANDOUT]
            extreme = np.abs(np.log(np.where(standout > 0, places[columns.RATIO[1]], places[columns.RATIO[2]])))
            places.scatter(axes, expected, ratios, standout, places.ranked(np.where(standout != 0, extreme, np.nan)))
            axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3)

        caption = tr(
            "A funnel plot. Small places, on the left, scatter more by chance. The dashed and solid limits allow for "
            "the real differences that are usual between these places (overdispersion), so a place outside them is "
            "exceptional even among those. Orange and blue places are clearly above and below average."
        )
        return Chart(draw, caption, height=4)

    def methods(self) -> str:
        smoothed = self.rates.smoothed
        parts = [
            tr(
                "Rates and ratios of observed to expected cases were estimated for {count} locations, with exact "
                "Poisson 95% intervals."
            ).format(count=number(len(self.rates.cases))),
            adjustment_sentence(self.adjusted_for),
        ]
        if self.adjusted_for and not np.isnan(self.rates.overall_rate):
            text = tr(
                "Rates were directly standardised to {standard}, with the gamma intervals of Fay and Feuer (1997)."
            )
            parts.append(
                text.format(standard=f'"{self.standard}"' if self.standard else tr("the whole map's population"))
            )
        if smoothed is not None and self.neighbours:
            text = tr(
                "Risks were smoothed by the model of Besag, York and Mollié (1991), with Laplace's approximation. The "
                "spatial variance was estimated as {spatial}, and the independent variance as {independent}."
            )
            variances = number(smoothed.spatial_variance), number(smoothed.independent_variance)
            parts += [text.format(spatial=variances[0], independent=variances[1]), self.neighbours]
        elif smoothed is not None:
            text = tr(
                "Risks were smoothed towards the whole map with a Gamma prior of shape {shape} (empirical Bayes)."
            )
            parts.append(text.format(shape=number(self.rates.risks.shape)))
        text = tr(
            "A location was called clearly high or low if it differed from the average by 10% or more, in an exact "
            "test with a false discovery rate of {alpha}. The funnel plot's limits are negative binomial."
        )
        return sentences(*parts, text.format(alpha=self.rates.alpha))

    @property
    def _overall_ratio(self) -> float:
        """1, unless the expected cases were given."""
        return float(self.rates.cases.sum() / self.rates.expected.sum())

    @property
    def _unit(self) -> str:
        return tr("per 100,000 people a year") if self.yearly else tr("per 100,000 people over the whole period")

    @cached_property
    def _against_average(self) -> PlacesReport:
        """The scans' own sentences, so that the two reports agree."""
        ratios = zip((scan.LOC_RR, scan.LOC_LOW, scan.LOC_HIGH), columns.RATIO, strict=True)
        values = {theirs: self.places[ours] / self._overall_ratio for theirs, ours in ratios}
        values |= {scan.LOC_EXP: self.rates.expected * self._overall_ratio, scan.STANDOUT: self.places[scan.STANDOUT]}
        return PlacesReport(ResultLayer("", values), self.places.names, "both")

    def _whole_map(self) -> str:
        parts = {"count": number(self.rates.cases.sum()), "cases": self.places.cases}
        if np.isnan(self.rates.overall_rate):
            text = tr("The whole map had {count} {cases}, which is {ratio} times the expected number.")
            return text.format(ratio=number(self._overall_ratio), **parts)
        text = tr("The whole map had {count} {cases}, or {rate} {unit}.")
        return text.format(rate=number(self.rates.overall_rate), unit=self._unit, **parts)
