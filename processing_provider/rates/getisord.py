"""Hot and cold spots by Gi*."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import FloatArray, IntArray
from ...ui.columns import rates as columns
from ...ui.columns import scan
from ...ui.reports.blocks import Findings
from ...ui.reports.phrases import MOST_NAMED, called
from ...ui.reports.rates.local import GetisOrdReport
from ...ui.results import Column
from ...ui.styles.rates import hotspot_style, z_style, zone_style
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import UNMATCHED
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import POLYGONS
from ..delivering.privacy import hide
from ..points.parameters import COL, ROW
from ..running.run import Run
from .local import WHOLE_MAP, LocalAlgorithm, compute, data_style, for_report, shared_values, without_small_counts
from .locations import Locations, read_locations

if TYPE_CHECKING:
    from ...algorithms.autocorrelation import GetisOrd
OUTPUT = Sink(
    "OUTPUT",
    tr("Hot and cold spots"),
    tr("The locations or the cells of the grid, each with its Gi* and its test. Only cells have a row and a column."),
    (ROW, COL, *columns.OF_GETIS_ORD),
)
OUTLINES = Sink(
    "OUTLINES",
    tr("Outlines of hot spots"),
    tr(
        "Each group of adjoining hot locations as one polygon, ranked, with its share of the incidents and of the area."
    ),
    columns.OF_ZONES,
    POLYGONS,
    optional=True,
    by_default=True,
)
N_HOT = Statistic("N_HOT", tr("Locations in hot spots"), int)
N_COLD = Statistic("N_COLD", tr("Locations in cold spots"), int)
N_OUTLINES = Statistic("N_OUTLINES", tr("Groups of adjoining hot locations"), int)


class GetisOrdAlgorithm(LocalAlgorithm):
    ID = "getisord"
    TITLE = tr("Hot and cold spots (Getis-Ord Gi*)")
    PURPOSE = tr("Finds where high or low values lie together, and outlines and ranks the hot spots.")
    WHEN = tr(
        "You have incidents as points and no population, or a value for each district, or cases with a population. "
        "Incidents are counted into a grid of hexagons, or into your own polygons if you give those as the separate "
        "layer of locations. This is the hot spot analysis that ArcGIS and GeoDa offer."
    )
    READING = tr(
        "An orange place and its neighbours are together higher than chance explains, and a blue place and its "
        "neighbours are lower. The test allows for having looked at every place. It tests whole neighbourhoods, so a "
        "single high place is not a hot spot. Without a population, a hot spot shows where the incidents are, not "
        "where a person's risk is high."
    )
    TAGS = tr("hot spot, cold spot, getis, ord, gi*, hexagon, grid, crime, incidents, optimized, autocorrelation")
    OUTPUTS = (OUTPUT, OUTLINES, UNMATCHED)
    STATISTICS = (*WHOLE_MAP, N_HOT, N_COLD, N_OUTLINES)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.autocorrelation import getis_ord

        locations = read_locations(run)
        found = compute(run, locations, getis_ord)
        zones, ranks = list(found.zones), np.full(len(found.z), np.nan)
        if locations.kind == "counts":
            zones.sort(key=lambda members: -locations.values[members].sum())
        for rank, members in enumerate(zones, 1):
            ranks[members] = rank
        signs = np.where(np.isnan(found.p_value), np.nan, found.hotspot)
        run.record({N_HOT: (signs == 1).sum(), N_COLD: (signs == -1).sum(), N_OUTLINES: len(zones)})
        values = shared_values(locations, found) | {columns.GI_Z: found.z, columns.HOTSPOT: signs, columns.ZONE: ranks}
        values, published = without_small_counts(run, locations, found, values, zones)
        layer = locations.write(OUTPUT, values, [hotspot_style(), z_style(), data_style(values)])
        if run.privacy.homes:  # an outline would follow them
            zones, published = [], published[:0]
        of_zones = hide(_zone_values(locations, found, zones), ~published)
        if run.privacy.threshold:
            of_zones[columns.PEAK_Z] = [None] * len(zones)
        outlines = run.write(OUTLINES, of_zones, locations.geography(layer).territories(zones), [zone_style()])
        return GetisOrdReport(found, *for_report(run, locations, layer), outlines).findings()


def _zone_values(locations: Locations, found: GetisOrd, zones: Sequence[IntArray]) -> dict[Column, Any]:
    def totals(values: FloatArray) -> FloatArray:
        return np.array([values[members].sum() for members in zones])

    def shares(values: FloatArray) -> FloatArray:
        return totals(values) / (values.sum() or np.nan)

    ids, names, sizes = locations.ids, locations.names, np.array([len(members) for members in zones], dtype=np.int64)
    incidents = locations.values * (1 if locations.are_counts else np.nan)
    ordered = [sorted(members.tolist(), key=ids.__getitem__) for members in zones]
    return {
        columns.ZONE: np.arange(1, len(zones) + 1),
        scan.PLACE: [_place(locations, members, found.z) for members in zones],
        scan.N_LOCS: sizes,
        columns.INCIDENTS: totals(incidents),
        columns.INCIDENT_SHARE: shares(incidents),
        columns.AREA_SHARE: shares(locations.areas()) if zones else [],
        columns.PEOPLE_SHARE: shares(locations.people),
        columns.MEAN: totals(locations.values) / sizes,
        columns.PEAK_Z: [found.z[members].max() for members in zones],
        scan.MEMBERS: [None if locations.grid else ", ".join(map(str, ids[members])) for members in ordered],
        scan.NAMES: [None if locations.grid else ", ".join(map(str, names[members])) for members in ordered],
    }


def _place(locations: Locations, members: IntArray, z: FloatArray) -> str:
    if locations.grid:
        return tr("one cell") if len(members) == 1 else tr("{count} cells").format(count=number(len(members)))
    if len(members) <= MOST_NAMED:
        return called(locations.names[members])
    peak = min(map(str, locations.names[members][z[members] == z[members].max()]))
    return tr("{count} adjoining locations including {name}").format(count=number(len(members)), name=peak)
