"""From a scan's result to its layers, statistics and report."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ...algorithms.arrays import BoolArray, FloatArray
from ...algorithms.suppression import hidden_rows, publishable_sums
from ...ui.columns import scan as columns
from ...ui.reports.blocks import Findings
from ...ui.reports.scans.common import ScanReport
from ...ui.reports.scans.methods import risk_sentences, windows_sentence
from ...ui.reports.scans.parts import part_values
from ...ui.reports.scans.places import SIGNS
from ...ui.reports.scans.wording import Background, ModelWording, place_of
from ...ui.results import Column, ResultLayer, Shapes, Values
from ...ui.styles import Style
from ...ui.styles.scan import cluster_styles, hotspot_style, members_style, outline_styles, ratio_style
from ...ui.translation import tr
from ..declaring.outputs import Statistic, attributes_of
from ..declaring.presentation import SUPPRESS_BELOW
from ..declaring.settings import Refusal
from ..delivering.privacy import as_derived, hide, refuse_other_data
from ..reading.links import LINKS
from ..running.run import Run
from . import outputs
from .parameters import GINI
from .sites import Sites

if TYPE_CHECKING:
    from ...algorithms.scan import Cluster, Scan
    from ...algorithms.scan.models.dispersion import Dispersion

DESCRIPTION = {
    columns.POPULATION: "population",
    columns.OBSERVED: "observed",
    columns.EXPECTED: "expected",
    columns.OBS_EXP: "ratio",
    columns.RATE: "rate",
    columns.REL_RISK: "relative_risk",
    columns.LLR: "llr",
    columns.P_VALUE: "p_value",
    columns.P_GUMBEL: "p_gumbel",
}
OF_ITS_CLUSTER = {columns.CLU_LLR: columns.LLR, columns.CLU_P: columns.P_VALUE, columns.CLU_RR: columns.REL_RISK}


@dataclass
class ScanPresenter:
    """Presents a scan with circles or ellipses, which was called with the keyword arguments `options`.

    Another kind of scan extends the methods whose results differ.
    """

    run: Run
    scan: Scan
    sites: Sites
    wording: ModelWording
    options: Mapping[str, Any]

    REPORT: ClassVar[type[ScanReport]] = ScanReport
    COUNTS_OF_LOCATIONS: ClassVar[tuple[Column, ...]] = (columns.N_LOCS, columns.N_BELOW)
    MARKS_STANDOUTS: ClassVar[bool] = True

    def present(self) -> Findings:
        searched = self.windows_sentence()
        if self.wording.limits_ratio and risk_sentences(self.options):
            searched += " " + tr("The limit on the risk applied to observed divided by expected cases.")
        return self.report().findings(searched)

    def report(self) -> ScanReport:
        """Gives the run its warnings, statistics and layers, and returns the report that is made from them."""
        if self.run.privacy.threshold:
            self._prepare_to_hide()
        study, places, ids = self.sites.study, self.sites.places, self.sites.ids
        log = (study.log if study else self.run.log).about(ids if places is None else places.labels, {"network": LINKS})
        (log.about(["…"] * len(ids)) if self.run.privacy.homes else log).warn_all(self.scan.cautions)
        self.run.record(self.statistics())
        self.run.write(outputs.PARTS, part_values(self.scan))
        return self.REPORT(self.scan, self.write_locations(), self.write_clusters(), self.wording, self.background())

    def background(self) -> Background:
        background = self.sites.background(self.run, self.wording.binomial)
        offers_gini = self.run.has(GINI) and self.scan.model.counts and not self.options.get("iterative")
        return replace(
            background,
            people=self.wording.people or background.people,
            dispersion=self.dispersion,
            max_reported=self.options.get("max_reported"),
            limited=any(self.options.get(name) is not None for name in ("min_risk", "max_low_risk")),
            gini_setting=GINI.label if offers_gini else "",
        )

    def write_locations(self) -> ResultLayer:
        values, features = self._without(self.location_values(), self.hidden[0]), self.sites.features
        if isinstance(features, Shapes):
            return self.run.write(
                outputs.OUTPUT, {columns.ID: self.sites.ids, **values}, features, self.location_styles()
            )
        return self.run.extend(outputs.OUTPUT, features, values, self.location_styles())

    def write_clusters(self) -> ResultLayer:
        """Writes the windows and the outlines, and returns the outlines."""
        rough = self.sites.geography.rough_areas(self.each("members")) if self.run.privacy.homes else None
        values, styles = self.shown_clusters, self.cluster_styles()
        self.write_windows(values, rough or self.cluster_shapes(), styles)
        return self.run.write(outputs.OUTLINES, values, rough or self.outlines, outline_styles(styles))

    @cached_property
    def shown_clusters(self) -> dict[Column, Any]:
        """The clusters' values that may be shown. Whatever repeats them elsewhere is taken from here."""
        values = self._without(self.cluster_values() | self.window_values(), self.hidden[1])
        if self.run.privacy.homes:  # to count homes is to count people
            values |= {column: [None] * len(self.scan.clusters) for column in self.COUNTS_OF_LOCATIONS}
        return values

    @cached_property
    def hidden(self) -> tuple[BoolArray, BoolArray]:
        """The locations and the clusters whose counts are hidden."""
        if threshold := self.run.privacy.threshold:
            return self.choose_hidden(threshold)
        return np.zeros(len(self.scan.labels), bool), np.zeros(len(self.scan.clusters), bool)

    def choose_hidden(self, threshold: int) -> tuple[BoolArray, BoolArray]:
        published, breakdown = publishable_sums(self.scan.observed, self.each("members"), threshold)
        return hidden_rows([breakdown], threshold), ~published

    def derived(self) -> list[Column]:
        """The columns that lead back to a count in this result, though not in others."""
        own_counts = [] if self.wording.own_rates else [columns.LOC_EXP, columns.EXPECTED]
        return [*own_counts, *([columns.POPULATION, columns.EXPECTED] if self.run.privacy.homes else [])]

    def _without(self, values: Values, hidden: BoolArray) -> dict[Column, Any]:
        return hide(as_derived(values, self.derived()), hidden)

    def _prepare_to_hide(self) -> None:
        scan, places, privacy = self.scan, self.sites.places, self.run.privacy
        if not scan.model.counts:
            refuse_other_data(self.run)
        if self.options.get("iterative") or any(cluster.parts for cluster in scan.clusters):
            message = tr(
                "{setting} cannot protect the counts of an iterative scan or of several data sets, since one of their "
                "figures gives away another. Set it to 0, or make a plain scan of each data set."
            )
            raise Refusal(message.format(setting=self.run.label(SUPPRESS_BELOW)))
        privacy.check_total(scan.total_cases)
        if self.wording.own_rates:
            privacy.look_for_homes(places, scan.model.population)
        elif places is None or not places.joined:
            privacy.look_for_homes(places, scan.observed)

    def write_windows(self, values: Values, shapes: Shapes, styles: list[Style]) -> ResultLayer:
        return self.run.write(outputs.CLUSTERS, values, shapes, styles)

    def statistics(self) -> dict[Statistic, Any]:
        scan = self.scan
        numbers = attributes_of(scan, outputs.P_VALUE, outputs.TOTAL_CASES, outputs.P_OVERALL, outputs.N_UNLISTED) | {
            outputs.LLR: next(iter(self.shown_clusters[columns.LLR]), scan.llr),
            outputs.N_SIGNIFICANT: len(scan.significant),
            outputs.N_LOCATIONS: len(scan.labels),
        }
        whole, residual = scan.dispersion, scan.residual_dispersion
        if whole is not None and residual is not None:
            numbers |= {outputs.DISPERSION: whole.ratio, outputs.DISPERSION_P: whole.p_value}
            numbers[outputs.RESIDUAL_DISPERSION] = residual.ratio
        return numbers

    def location_values(self) -> dict[Column, Any]:
        scan = self.scan
        return {
            columns.CLUSTER: np.where(scan.labels > 0, scan.labels, np.nan),
            columns.HOTSPOT: scan.hotspot,
            **{
                column: np.array([None, *self.shown_clusters[source]], dtype=np.float64)[scan.labels]
                for column, source in OF_ITS_CLUSTER.items()
            },
            columns.LOC_OBS: scan.observed,
            columns.LOC_EXP: scan.expected,
            columns.LOC_RR: scan.ratio,
            **self.own_rates,
        }

    @cached_property
    def own_rates(self) -> dict[Column, Any]:
        """Each location's interval and whether it stands out by itself; empty if it has no rate of its own."""
        from ...algorithms.scan.own_rates import own_rates

        scan = self.scan
        if not (scan.model.counts and self.wording.own_rates):
            return {}
        rates = own_rates(scan.observed, scan.expected, scan.alpha, scan.model.size if self.wording.binomial else None)
        return {columns.LOC_LOW: rates.low, columns.LOC_HIGH: rates.high, columns.STANDOUT: rates.standout}

    @cached_property
    def dispersion(self) -> Dispersion | None:
        """The test of whether the locations differ at all; None if they are single people, or hold no counts."""
        from ...algorithms.scan.models.dispersion import pearson

        scan, people = self.scan, self.scan.model.size
        if not self.wording.binomial:
            return scan.dispersion if self.wording.own_rates else None
        return pearson(scan.observed, people, 0 * scan.labels, binomial=True) if np.median(people) > 1 else None

    def cluster_values(self) -> dict[Column, Any]:
        ids, names, clusters = self.sites.ids, self.sites.names, self.scan.clusters
        zones = [sorted(cluster.members.tolist(), key=ids.__getitem__) for cluster in clusters]
        values = {
            columns.CLUSTER: range(1, len(zones) + 1),
            columns.KIND: self.each("kind"),
            columns.N_LOCS: [len(members) for members in zones],
            columns.MEMBERS: [", ".join(map(str, ids[members])) for members in zones],
            **{column: self.each(name) for column, name in {**DESCRIPTION, **self.wording.columns}.items()},
            columns.NAMES: [", ".join(map(str, names[members])) for members in zones],
            columns.PLACE: [place_of(cluster, names, self.scan.model.size) for cluster in clusters],
            columns.N_BELOW: [np.count_nonzero(self.member_excess(cluster) < 0) for cluster in clusters],
        }
        if any(self.each("leading")):
            values[columns.DATASETS] = [", ".join(cluster.leading) for cluster in clusters]
        if self.scan.model.counts and not self.wording.binomial:
            values[columns.RATE_YEAR] = [cluster.rate / self.years(cluster) for cluster in clusters]
        return values

    def member_excess(self, cluster: Cluster) -> FloatArray:
        """Observed less expected, in each of its locations."""
        return self._excess[cluster.members]

    @cached_property
    def _excess(self) -> FloatArray:
        return np.round(self.scan.observed - self.scan.expected, 9)

    def years(self, cluster: Cluster) -> float:
        """The years that each unit of its population stands for; NaN if the time is unknown."""
        return float(self.sites.coverage.person_years(np.ones(1))[0])

    def window_values(self) -> dict[Column, Any]:
        windows = self.each("window")
        centres = self.sites.geography.measure.restored(np.array([(each.x, each.y) for each in windows]).reshape(-1, 2))
        values = {
            columns.CENTRE_ID: [self.sites.ids[window.centre] for window in windows],
            columns.CENTRE_X: centres[:, 0],
            columns.CENTRE_Y: centres[:, 1],
            columns.RADIUS: [window.radius for window in windows],
        }
        if self.options.get("gini"):
            values[columns.GINI] = [int(each) for each in self.each("gini")]
        if "penalty" in self.options:
            values[columns.SHAPE] = [window.shape for window in windows]
            values[columns.ANGLE] = [window.angle for window in windows]
            values[columns.STATISTIC] = self.each("statistic")
        return values

    def cluster_shapes(self) -> Shapes:
        return self.sites.geography.windows(self.each("window"))

    @cached_property
    def outlines(self) -> Shapes:
        return self.sites.geography.outlines(self.each("members"))

    def location_styles(self) -> list[Style]:
        """The first is never a blank map of places that differ: with nothing to mark, it shows their ratios."""
        scan = self.scan
        plain = [hotspot_style(scan), ratio_style()] if self.wording.own_rates else [hotspot_style(scan)]
        if (marked := self.members_style()) is None:
            return plain
        standouts = self.own_rates.get(columns.STANDOUT, ()) if self.MARKS_STANDOUTS else ()
        blank = not scan.significant and not np.isin(standouts, SIGNS[scan.direction]).any()
        if blank and self.dispersion is not None and self.dispersion.excessive:
            return [ratio_style(), marked, hotspot_style(scan)]
        return [marked, *plain]

    def members_style(self) -> Style | None:
        """The map that shades the clusters' members; None if their own ratios mean nothing."""
        return members_style(self.scan) if self.own_rates and self.dispersion is not None else None

    def cluster_styles(self) -> list[Style]:
        return cluster_styles(self.scan)

    def windows_sentence(self) -> str:
        """What was searched, for the methods paragraph."""
        return windows_sentence(self.options, self.sites.geography.measure.unit, self.wording.whole)

    def each(self, attribute: str) -> list[Any]:
        """An attribute of every cluster."""
        return [getattr(cluster, attribute) for cluster in self.scan.clusters]
