"""From a scan's result to its layers, statistics and report."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ...algorithms.arrays import AnyArray
from ...ui.columns import scan as columns
from ...ui.reports.blocks import Findings
from ...ui.reports.scans.common import ScanReport, windows_sentence
from ...ui.reports.scans.wording import ModelWording
from ...ui.results import Column, ResultLayer, Shapes
from ...ui.styles import Style
from ...ui.styles.scan import cluster_styles, hotspot_style, location_styles
from ..declaring.outputs import Statistic
from ..reading.places import Places
from ..reading.study import Study
from ..running.run import Run
from . import outputs
from .shapes import Geography

if TYPE_CHECKING:
    from ...algorithms.scan import Scan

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


@dataclass(frozen=True)
class Sites:
    """The locations of a scan. `features` are the input's places, which the map keeps, or else bare points."""

    ids: AnyArray
    geography: Geography
    features: Places | Shapes
    study: Study | None = None

    @classmethod
    def of(cls, places: Places, study: Study | None = None) -> Sites:
        return cls(places.ids, Geography.of(places), places, study)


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

    def present(self) -> Findings:
        return self.report().findings(self.windows_sentence())

    def report(self) -> ScanReport:
        """Gives the run its warnings, statistics and layers, and returns the report that is made from them."""
        study = self.sites.study
        (study.log if study else self.run.log.about(self.sites.ids)).warn_all(self.scan.cautions)
        self.run.record(self.statistics())
        strata = study.by_category() if study and not study.periods else ()
        return self.REPORT(self.scan, self.write_locations(), self.write_clusters(), self.wording, strata)

    def write_locations(self) -> ResultLayer:
        values, features, styles = self.location_values(), self.sites.features, self.location_styles()
        if isinstance(features, Shapes):
            return self.run.write(outputs.OUTPUT, {columns.ID: self.sites.ids, **values}, features, styles)
        return self.run.extend(outputs.OUTPUT, features, values, styles)

    def write_clusters(self) -> ResultLayer:
        values = self.cluster_values() | self.window_values()
        return self.run.write(outputs.CLUSTERS, values, self.cluster_shapes(), self.cluster_styles())

    def statistics(self) -> dict[Statistic, Any]:
        scan = self.scan
        numbers = {
            outputs.LLR: scan.llr,
            outputs.P_VALUE: scan.p_value,
            outputs.N_SIGNIFICANT: len(scan.significant),
            outputs.N_LOCATIONS: len(scan.labels),
            outputs.TOTAL_CASES: scan.total_cases,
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
            columns.CLU_LLR: np.array([np.nan, *self.each("llr")])[scan.labels],
            columns.CLU_P: np.array([np.nan, *self.each("p_value")])[scan.labels],
            columns.CLU_RR: np.array([np.nan, *self.each("relative_risk")])[scan.labels],
            columns.LOC_OBS: scan.observed,
            columns.LOC_EXP: scan.expected,
            columns.LOC_RR: scan.ratio,
        }

    def cluster_values(self) -> dict[Column, Any]:
        zones = self.each("members")
        return {
            columns.CLUSTER: range(1, len(zones) + 1),
            columns.KIND: self.each("kind"),
            columns.N_LOCS: [len(members) for members in zones],
            columns.MEMBERS: [", ".join(map(str, sorted(self.sites.ids[members]))) for members in zones],
            **{column: self.each(name) for column, name in {**DESCRIPTION, **self.wording.columns}.items()},
        }

    def window_values(self) -> dict[Column, Any]:
        windows = self.each("window")
        centres = self.sites.geography.measure.restored(np.array([(each.x, each.y) for each in windows]).reshape(-1, 2))
        values = {
            columns.CENTRE_ID: [self.sites.ids[window.centre] for window in windows],
            columns.CENTRE_X: centres[:, 0],
            columns.CENTRE_Y: centres[:, 1],
            columns.RADIUS: [window.radius for window in windows],
        }
        if "penalty" in self.options:
            values[columns.SHAPE] = [window.shape for window in windows]
            values[columns.ANGLE] = [window.angle for window in windows]
            values[columns.STATISTIC] = self.each("statistic")
        return values

    def cluster_shapes(self) -> Shapes:
        return self.sites.geography.windows(self.each("window"))

    def location_styles(self) -> list[Style]:
        return location_styles(self.scan) if self.wording.own_rates else [hotspot_style(self.scan)]

    def cluster_styles(self) -> list[Style]:
        return cluster_styles(self.scan)

    def windows_sentence(self) -> str:
        """What was searched, for the methods paragraph."""
        return windows_sentence(self.options, self.sites.geography.measure.unit, self.wording.whole)

    def each(self, attribute: str) -> list[Any]:
        """An attribute of every cluster."""
        return [getattr(cluster, attribute) for cluster in self.scan.clusters]
