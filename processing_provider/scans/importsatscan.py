"""Runs a SaTScan parameter file."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ...algorithms.arrays import AnyArray, FloatArray
from ...ui.reports.blocks import Findings
from ...ui.reports.scans.common import ScanReport, windows_sentence
from ...ui.reports.scans.spacetime import SpaceTimeReport, time_sentences
from ...ui.results import Column, Shapes
from ...ui.styles.scan import cluster_styles, location_styles
from ...ui.styles.spacetime import dated_cluster_styles, dated_location_styles
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import ALPHA, SCHEDULER, SEED, SIMULATIONS, XY_CRS
from ..declaring.groups import SCANS
from ..declaring.parameters import POINTS, File
from ..reading.geometries import point_geometry
from ..reading.measure import Measure
from ..running.algorithm import Algorithm
from ..running.run import Run
from .dated_outputs import (
    DATED_CLUSTERS,
    DATED_OUTPUT,
    DATED_STATISTICS,
    dated_cluster_values,
    dated_location_values,
    dated_statistics,
)
from .outputs import cluster_values, location_values, scan_statistics, window_shapes, window_values
from .parameters import MAX_CLUSTERS

PARAMETER_FILE = File(
    "PARAMETER_FILE",
    tr("SaTScan parameter file"),
    tr("The .prm file. Data files that are not where it says are looked for beside it."),
    tr("SaTScan parameter files (*.prm *.PRM);;All files (*)"),
)
CRS = replace(
    XY_CRS,
    label=tr("CRS of the coordinates"),
    help=tr("Places Cartesian coordinates on the map; it changes no result. Latitudes and longitudes are WGS 84."),
    advanced=False,
)
OVERRIDES = tuple(
    replace(parameter, default=None, optional=True, help=tr("Without it, as the parameter file has it."))
    for parameter in (SIMULATIONS, SEED, MAX_CLUSTERS)
)
ID = Column("id", str, tr("Location"), tr("The location's id in the coordinates file."))
OUTPUT = replace(DATED_OUTPUT, columns=(ID, *DATED_OUTPUT.columns), kind=POINTS)


@dataclass(frozen=True)
class Locations:
    ids: AnyArray
    xy: FloatArray
    measure: Measure


class ImportSatscan(Algorithm):
    ID = "importsatscan"
    TITLE = tr("Run a SaTScan parameter file")
    GROUP = SCANS
    PURPOSE = tr("Runs the analysis that a SaTScan parameter file describes, from its own data files.")
    WHEN = tr(
        "You have a .prm file from any version of SaTScan, for a purely spatial or a space-time analysis under the "
        "Poisson, Bernoulli, permutation or normal model. SaTScan itself is not needed, and its files are not changed."
    )
    READING = tr(
        "The clusters are SaTScan's hierarchical ones; their p-values differ a little, as between any two random "
        "seeds. A setting that is lacking here stops the run if it would change the clusters, and otherwise is "
        "named in a warning."
    )
    TAGS = tr("satscan, prm, import, parameter file, cas, pop, geo, kulldorff, cluster")
    PARAMETERS = (PARAMETER_FILE, CRS, ALPHA, *OVERRIDES, SCHEDULER)
    OUTPUTS = (OUTPUT, DATED_CLUSTERS)
    STATISTICS = DATED_STATISTICS

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.satscan import read_analysis
        from ...algorithms.scan.spacetime import SpaceTimeScan

        analysis = read_analysis(run[PARAMETER_FILE], run.reading)
        run.log.warn_all(analysis.cautions)
        run.log.name_rows(analysis.ids)
        changes = {each.name.lower(): run[each] for each in (ALPHA, *OVERRIDES) if run[each] is not None}
        scan = analysis.run(executor=run.executor, progress=run.progress, **changes)

        run.log.warn_all(scan.cautions)
        run.record(scan_statistics(scan))
        message = tr("Read from the files of {file}: {places} locations and {cases} cases.")
        counts = {"places": number(len(analysis.ids)), "cases": number(scan.total_cases)}
        run.log.note(message.format(file=run[PARAMETER_FILE].name, **counts))
        options, own = analysis.options, QgsCoordinateReferenceSystem("EPSG:4326" if analysis.geographic else "")
        places, crs = Locations(analysis.ids, analysis.xy, Measure(own, run.context.transformContext())), _crs(run, own)
        points = Shapes([point_geometry(x, y) for x, y in analysis.xy.tolist()], Qgis.WkbType.Point, crs)
        windows = replace(window_shapes(scan, places), crs=crs)
        by_location: dict[Column, Any] = {ID: analysis.ids, **location_values(scan)}
        by_cluster = cluster_values(scan, places) | window_values(scan, places, "penalty" in options)
        methods = windows_sentence(options, places.measure.unit, scan.model.name)
        if not isinstance(scan, SpaceTimeScan):
            locations = run.write(OUTPUT, by_location, points, location_styles(scan))
            clusters = run.write(DATED_CLUSTERS, by_cluster, windows, cluster_styles(scan))
            return ScanReport(scan, locations, clusters).findings(methods)

        run.record(dated_statistics(scan))
        locations = run.write(OUTPUT, by_location | dated_location_values(scan), points, dated_location_styles(scan))
        by_cluster |= dated_cluster_values(scan)
        report = SpaceTimeReport(
            scan, locations, run.write(DATED_CLUSTERS, by_cluster, windows, dated_cluster_styles(scan))
        )
        return report.findings(
            f"{methods} {time_sentences(scan, options, analysis.study.n_strata)}", report.timelines()
        )


def _crs(run: Run, own: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    chosen = run[CRS]
    if chosen is not None and own.isValid() and not chosen.isGeographic():
        run.log.warn(
            tr("The file has latitudes and longitudes, so {setting} is not used.").format(setting=run.label(CRS))
        )
        return own
    return chosen or own
