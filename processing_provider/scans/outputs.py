"""The layers and numbers that the scans share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np
from qgis.core import Qgis, QgsGeometry, QgsLineString, QgsPolygon

from ...algorithms.arrays import AnyArray, FloatArray
from ...ui.columns import scan as columns
from ...ui.results import Column, Shapes
from ...ui.translation import tr
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import POLYGONS
from ..reading.measure import Measure

if TYPE_CHECKING:
    from ...algorithms.scan import Scan

OUTPUT = Sink("OUTPUT", tr("Hotspot map"), tr("The locations, each with its cluster."), columns.OF_LOCATIONS)
CLUSTERS = Sink(
    "CLUSTERS",
    tr("Clusters"),
    tr("One polygon for each reported cluster, the most likely first."),
    (*columns.OF_CLUSTERS, *columns.OF_WINDOWS),
    POLYGONS,
    optional=True,
    by_default=True,
)

LLR = Statistic("LLR", tr("Log likelihood ratio of the most likely cluster"))
P_VALUE = Statistic("P_VALUE", tr("p-value of the most likely cluster"))
N_SIGNIFICANT = Statistic("N_SIGNIFICANT", tr("Significant clusters"), int)
N_LOCATIONS = Statistic("N_LOCATIONS", tr("Locations"), int)
TOTAL_CASES = Statistic("TOTAL_CASES", tr("Total of cases"))
DISPERSION = Statistic("DISPERSION", tr("Dispersion (1 under the Poisson model)"))
DISPERSION_P = Statistic("DISPERSION_P", tr("p-value of the dispersion"))
RESIDUAL_DISPERSION = Statistic("RESIDUAL_DISPERSION", tr("Dispersion apart from the significant clusters"))
SCAN_STATISTICS = (LLR, P_VALUE, N_SIGNIFICANT, N_LOCATIONS, TOTAL_CASES, DISPERSION, DISPERSION_P, RESIDUAL_DISPERSION)


class Located(Protocol):
    """What the layer of clusters needs of `Places`."""

    @property
    def ids(self) -> AnyArray: ...

    @property
    def xy(self) -> FloatArray: ...

    @property
    def measure(self) -> Measure: ...


def scan_statistics(scan: Scan) -> dict[Statistic, Any]:
    numbers = {
        LLR: scan.llr,
        P_VALUE: scan.p_value,
        N_SIGNIFICANT: len(scan.significant),
        N_LOCATIONS: len(scan.labels),
        TOTAL_CASES: scan.total_cases,
    }
    whole, residual = scan.dispersion, scan.residual_dispersion
    if whole is not None and residual is not None:
        numbers |= {DISPERSION: whole.ratio, DISPERSION_P: whole.p_value, RESIDUAL_DISPERSION: residual.ratio}
    return numbers


def location_values(scan: Scan) -> dict[Column, Any]:
    def of_its_cluster(values: Sequence[float]) -> Any:
        return np.array([np.nan, *values])[scan.labels]

    return {
        columns.CLUSTER: of_its_cluster(range(1, len(scan.clusters) + 1)),
        columns.HOTSPOT: scan.hotspot,
        columns.CLU_LLR: of_its_cluster([cluster.llr for cluster in scan.clusters]),
        columns.CLU_P: of_its_cluster([cluster.p_value for cluster in scan.clusters]),
        columns.CLU_RR: of_its_cluster([cluster.relative_risk for cluster in scan.clusters]),
        columns.LOC_OBS: scan.observed,
        columns.LOC_EXP: scan.expected,
        columns.LOC_RR: scan.ratio,
    }


def cluster_values(scan: Scan, places: Located) -> dict[Column, Any]:
    attributes = {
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
    if not scan.model.counts:
        attributes |= {columns.MEAN_IN: "mean_in", columns.MEAN_OUT: "mean_out"}
    if scan.model.name == "gamma":
        attributes[columns.DISPERSION] = "dispersion"
    return {
        columns.CLUSTER: range(1, len(scan.clusters) + 1),
        columns.KIND: [cluster.kind for cluster in scan.clusters],
        columns.N_LOCS: [len(cluster.members) for cluster in scan.clusters],
        columns.MEMBERS: [", ".join(map(str, sorted(places.ids[each.members]))) for each in scan.clusters],
        **{column: [getattr(each, name) for each in scan.clusters] for column, name in attributes.items()},
    }


def window_values(scan: Scan, places: Located, ellipses: bool) -> dict[Column, Any]:
    windows = [cluster.window for cluster in scan.clusters if cluster.window is not None]
    centres = places.measure.restored(np.array([(window.x, window.y) for window in windows]).reshape(-1, 2))
    values = {
        columns.CENTRE_ID: [places.ids[window.centre] for window in windows],
        columns.CENTRE_X: centres[:, 0],
        columns.CENTRE_Y: centres[:, 1],
        columns.RADIUS: [window.radius for window in windows],
    }
    if ellipses:
        values[columns.SHAPE] = [window.shape for window in windows]
        values[columns.ANGLE] = [window.angle for window in windows]
        values[columns.STATISTIC] = [cluster.statistic for cluster in scan.clusters]
    return values


def window_shapes(scan: Scan, places: Located) -> Shapes:
    """A window of one place has no radius, so it is drawn part of the way to the nearest other place."""
    from ...algorithms.geometry.distance import Space

    space = Space(places.xy, places.measure.geographic)
    points, polygons = space.embedded(), []
    for window in (cluster.window for cluster in scan.clusters if cluster.window is not None):
        centre = Space(np.array([[window.x, window.y]]), space.geographic).embedded()
        gaps = space.distance(np.linalg.norm(points - centre, axis=1))
        nearest = gaps[gaps > 0].min() if gaps.any() else 1.0
        ring = places.measure.restored(window.outline(min_radius=0.0 if window.radius else 0.4 * nearest))
        polygon = QgsPolygon()
        polygon.setExteriorRing(QgsLineString(ring[:, 0].tolist(), ring[:, 1].tolist()))
        polygons.append(QgsGeometry(polygon))
    return Shapes(polygons, Qgis.WkbType.Polygon, places.measure.crs)
