"""The reports of Gi* and of local Moran's I."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import BoolArray
from ... import colours
from ...columns import rates as columns
from ...columns import scan
from ...results import Column, ResultLayer
from ...text import number, p_value, percent
from ...translation import tr
from ..blocks import Block, Chart, Findings, Heading, Map, Paragraph, Table
from ..phrases import sentences
from .common import ByPlace, adjustment_sentence, folded

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ....algorithms.autocorrelation import GetisOrd, LocalMoran, LocalStatistic


@dataclass(frozen=True)
class Analysed:
    """What the values are.

    Attributes
    ----------
    kind
        "values" for measurements, "counts" for incidents, and "rates" for cases in a population.
    field
        The field of the values, if there is one.
    grid
        A sentence on the grid's cells, or empty if the locations are the user's own.
    neighbours
        A sentence on the weights.
    """

    kind: str
    field: str
    grid: str
    neighbours: str
    adjusted_for: Sequence[str]
    simulations: int
    period: str


@dataclass(frozen=True)
class LocalStatisticReport:
    found: LocalStatistic
    places: ByPlace
    data: Analysed

    def findings(self) -> Findings:
        if self.found.constant:
            verdict = tr("Every place has the same value or rate, so none is high or low.")
        elif np.isnan(self.found.p_value).all():
            verdict = tr("No place was tested, since there were no simulations or no neighbours.")
        else:
            verdict = self.verdict()
        return Findings(verdict, self.methods(), self.body(), period=self.data.period)

    def verdict(self) -> str:
        raise NotImplementedError

    def results(self) -> Iterator[Block]:
        raise NotImplementedError

    def statistic(self) -> str:
        """The first sentence of the methods."""
        raise NotImplementedError

    def body(self) -> Iterator[Block]:
        yield from self.results()
        yield Heading(tr("The values themselves"))
        captions = {
            "values": tr('The values of "{field}", before any test.'),
            "counts": tr("The number of {cases} in each place, before any test."),
            "rates": tr("The {cases} for every 100,000 people, before any test. The rates of small places are noisy."),
        }
        caption = captions["counts" if self.data.kind == "rates" and not self._has_rates else self.data.kind]
        layer = self.places.layer
        yield Map([layer], caption.format(field=self.data.field, cases=self.places.cases), layer.styles[-1])
        yield Heading(tr("What this does and does not test"))
        yield Paragraph(
            tr(
                "The test asks whether a place's neighbours are higher or lower than as many places picked at random "
                "from this map. So it finds high or low values that lie together. It does not test whether a place's "
                "own value is high: a single very high place among ordinary ones is no hot spot. The answer also "
                "depends on the size of the places, on what counts as a neighbour, and on where the map ends."
            )
        )
        advice = {
            "values": tr(
                "Every value counts as equally precise. If the values are rates, give the cases and the population "
                "instead, so that the chance extremes of small places do not dominate."
            ),
            "counts": tr(
                "No population was used. A hot spot shows where the {cases} are, which is often just where many "
                "people live, work or pass through. It does not show that a person's risk is higher there."
            ),
            "rates": tr(
                'To see which single places have a high rate, use "Map rates". To test a group of places by its total '
                "of cases, use the spatial scan."
            ),
        }
        yield Paragraph(advice[self.data.kind].format(cases=self.places.cases))

    def methods(self) -> str:
        data = self.data
        rates = (
            tr("The values were the standardised rates of Assunção and Reis (1999).") if data.kind == "rates" else ""
        )
        test = tr(
            "Two-sided p-values came from {count} conditional permutations, and the false discovery rate was held to "
            "{alpha} (Benjamini and Hochberg, 1995). The whole map's Moran's I was tested under randomisation."
        ).format(count=number(data.simulations), alpha=self.found.alpha)
        statistic = self.statistic().format(count=number(int(np.count_nonzero(~np.isnan(self.found.score)))))
        return sentences(statistic, data.grid, rates, adjustment_sentence(data.adjusted_for), data.neighbours, test)

    @property
    def subject(self) -> str:
        """What is high or low, in the plural."""
        texts = {
            "values": tr('values of "{field}"'),
            "counts": tr("counts of {cases}"),
            "rates": tr("rates of {cases}"),
        }
        return texts[self.data.kind].format(field=self.data.field, cases=self.places.cases)

    @property
    def _has_rates(self) -> bool:
        return bool(np.isfinite(self.places[columns.RATE]).any())

    def unresolved(self, among: BoolArray | bool = True) -> str:
        """A sentence if more permutations might make one of these places significant."""
        found, count = self.found, self.data.simulations
        extreme = among & (found.p_value <= 2.000001 / (count + 1)) & (found.p_fdr > found.alpha)
        text = tr("There were too few permutations to tell whether any place stands out from chance.")
        return text if count and extreme.any() else ""

    def whole_map(self) -> str:
        found = self.found
        if np.isnan(found.moran_p):
            return ""
        if found.moran_p > found.alpha:
            text = tr("Over the whole map, neighbours are not clearly more alike in their {subject} than other places")
        elif found.moran_i > 0:
            text = tr("Over the whole map, neighbours tend to have similar {subject}")
        else:
            text = tr("Over the whole map, neighbours tend to have unlike {subject}")
        figures = tr("Moran's I = {index}").format(index=number(found.moran_i, 2))
        return f"{text.format(subject=self.subject)} ({figures}, {p_value(found.moran_p)})."


@dataclass(frozen=True)
class GetisOrdReport(LocalStatisticReport):
    found: GetisOrd
    zones: ResultLayer

    def verdict(self) -> str:
        cold = int(np.count_nonzero(self.found.hotspot == -1))
        text = tr("Cells in cold spots: {count}.") if self.data.grid else tr("Places in cold spots: {count}.")
        colds = text.format(count=number(cold)) if cold else ""
        if not len(self.zones) and (self.found.hotspot == 1).any():
            return tr("High {subject} lie together in places that are hidden, as they could be homes.").format(
                subject=self.subject
            )
        if not len(self.zones):
            text = tr("No hot spot of high {subject} stands out from chance, after allowing for testing every place.")
            return sentences(
                self.unresolved(self.found.lag > 0) or text.format(subject=self.subject), colds, self.whole_map()
            )
        counts = tr("These are counts, not risks for a person.") if self.data.kind == "counts" else ""
        return sentences(self._together(), self._leader(), colds, counts)

    def results(self) -> Iterator[Block]:
        caption = tr("Each coloured place has neighbours that are higher, or lower, than chance would give it.")
        numbered = tr("Adjoining hot places share an outline, and the first outlines are numbered.")
        yield Map([self.zones, self.places.layer], sentences(caption, numbered if len(self.zones) else ""))
        if not len(self.zones):
            return
        yield Heading(tr("Hot spots"))
        shares = [columns.INCIDENT_SHARE, columns.AREA_SHARE, columns.PEOPLE_SHARE]
        figures = [columns.MEAN, shares[1]] if self.data.kind == "values" else [columns.INCIDENTS, *shares]
        shown = [columns.ZONE, *[scan.PLACE] * (not self.data.grid), scan.N_LOCS]
        shown += [each for each in (*figures, columns.PEAK_Z) if np.isfinite(self.zones.numbers(each)).any()]
        caption = tr("A hot spot's edge is approximate: a place can belong to it only because of its neighbours.")
        yield from folded(Table.of(self.zones.values, shown, caption, shares))

    def statistic(self) -> str:
        return tr(
            "The Gi* statistic of Ord and Getis (1995) was computed for {count} locations, with binary weights that "
            "include the location itself."
        )

    def _together(self) -> str:
        incidents, area, people = (
            self.zones.numbers(each).sum()
            for each in (columns.INCIDENT_SHARE, columns.AREA_SHARE, columns.PEOPLE_SHARE)
        )
        where = tr("one hot spot") if len(self.zones) == 1 else tr("{count} hot spots").format(count=len(self.zones))
        if self.data.kind == "values" or np.isnan(incidents):
            text = tr("High {subject} lie together in {where}.")
        elif not np.isnan(people):
            text = tr("High {subject} lie together in {where}, with {share} of the {cases} and {people} of the people.")
        elif not np.isnan(area):
            text = tr("High {subject} lie together in {where}, with {share} of the {cases} on {area} of the area.")
        else:
            text = tr("High {subject} lie together in {where}, with {share} of the {cases}.")
        shares = {"share": incidents, "people": people, "area": area}
        rounded = {name: percent(float(f"{share:.2g}")) for name, share in shares.items()}
        return text.format(subject=self.subject, where=where, cases=self.places.cases, **rounded)

    def _leader(self) -> str:
        where = self.zones.values[scan.PLACE][0]
        incidents, mean = (self.zones.numbers(each)[0] for each in (columns.INCIDENTS, columns.MEAN))
        if self.data.kind == "values" and not np.isnan(mean):
            text = tr("Hot spot 1 is {where}, with a mean of {mean}.")
        elif np.isnan(incidents):
            text = tr("Hot spot 1 is {where}.")
        else:
            text = tr("Hot spot 1 is {where}, with {count} {cases}.")
        return text.format(where=where, mean=number(mean), count=number(incidents), cases=self.places.cases)


@dataclass(frozen=True)
class MoranReport(LocalStatisticReport):
    found: LocalMoran

    def verdict(self) -> str:
        parts = [self._pattern(key, label) for key, label in columns.QUADRANTS.items()]
        none = tr(
            "No single place stands out as part of a cluster or as an outlier, after allowing for testing them all."
        )
        return sentences(self.whole_map(), sentences(*parts) or self.unresolved() or none)

    def results(self) -> Iterator[Block]:
        places = self.places
        caption = tr(
            "Strong colours are clusters of similar values. Pale ones are outliers, which are unlike their neighbours."
        )
        yield Map([places.layer], caption)
        if np.isfinite(places[columns.LAG]).any():
            yield self.scatter_plot()
        if len(rows := places.ranked(self._strength)):
            yield Heading(tr("Clusters and outliers"))
            shown: list[Column] = [columns.PATTERN, columns.VALUE, *[columns.RATE] * self._has_rates]
            shown += [columns.SCORE, columns.LAG, columns.MORAN_I, columns.P_FDR]
            yield from places.table(rows, shown, tr("A score is in standard deviations from the mean of all places."))

    def scatter_plot(self) -> Chart:
        def draw(axes: Axes) -> None:
            score, lag = self.places[columns.SCORE], self.places[columns.LAG]
            axes.axhline(0, color=colours.GREY, linewidth=0.6)
            axes.axvline(0, color=colours.GREY, linewidth=0.6)
            axes.axline((0, 0), slope=np.nan_to_num(self.found.moran_i), color=colours.INK, linewidth=0.8)
            signs = np.sign(score) * ~np.isnan(self._strength)
            self.places.scatter(
                axes, score, lag, signs, self.places.ranked(self._strength)[: 0 if self.data.grid else None]
            )
            axes.set(xlabel=columns.SCORE.alias, ylabel=columns.LAG.alias)

        caption = tr(
            "Each place against the mean of its neighbours. The slope of the line is Moran's I. Clusters lie at the "
            "upper right and the lower left, and outliers in the other two corners. Coloured places are significant."
        )
        return Chart(draw, caption, height=3.8)

    def statistic(self) -> str:
        return tr(
            "Local Moran's I (Anselin, 1995) was computed for {count} locations, with rows of weights that sum to 1."
        )

    @property
    def _strength(self) -> np.ndarray:
        """Of the places that are significant and not hidden."""
        return np.where(self.found.pattern != "", np.abs(self.places[columns.MORAN_I]), np.nan)

    def _pattern(self, key: str, label: str) -> str:
        chosen = self.found.pattern == key
        count, rows = int(np.count_nonzero(chosen)), self.places.ranked(np.where(chosen, self._strength, np.nan))
        where = number(count) if self.data.grid or not len(rows) else self.places.led_by(rows, count)
        return f"{label}: {where}." if count else ""
