"""Runs a SaTScan parameter file."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ...ui.columns.scan import ID
from ...ui.reports.blocks import Findings
from ...ui.results import Shapes
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import ALPHA, SCHEDULER, SEED, SIMULATIONS, XY_CRS
from ..declaring.data import OVERDISPERSION
from ..declaring.groups import SCANS
from ..declaring.parameters import POINTS, File
from ..declaring.presentation import PRESENTATION
from ..declaring.settings import Refusal
from ..reading.geometries import point_geometry
from ..reading.measure import Measure
from ..running.algorithm import Algorithm
from ..running.run import Run
from .dated_outputs import DATED_CLUSTERS, DATED_OUTLINES, DATED_OUTPUT, DATED_STATISTICS
from .dated_presenter import SpaceTimePresenter
from .outputs import PARTS
from .parameters import MAX_CLUSTERS
from .presenter import ScanPresenter, Sites
from .shapes import Geography
from .specifications import SPECIFICATIONS
from .specifications.adjustments import DATED_OVERDISPERSION, overdispersion

if TYPE_CHECKING:
    from ...algorithms.satscan import Analysis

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
    replace(
        parameter,
        default=None,
        dialog_default=None,
        optional=True,
        help=tr("If it is empty, the parameter file's own setting is used."),
    )
    for parameter in (SIMULATIONS, SEED, MAX_CLUSTERS)
)
EXTRA_VARIATION = replace(
    DATED_OVERDISPERSION,
    help=tr(
        "SaTScan has no such setting. It changes only the p-values. The second option needs the Poisson model. The "
        "third needs a space-time analysis with the Poisson or the permutation model."
    ),
)
OUTPUT = replace(DATED_OUTPUT, columns=(ID, *DATED_OUTPUT.columns), kind=POINTS)


class ImportSatscanAlgorithm(Algorithm):
    ID = "importsatscan"
    TITLE = tr("Run a SaTScan parameter file")
    GROUP = SCANS
    PURPOSE = tr("Runs the analysis that a SaTScan parameter file describes, from its own data files.")
    WHEN = tr(
        "You have a .prm file from any version of SaTScan, for a purely spatial or a space-time analysis. "
        "SaTScan itself is not needed, and its files are not changed."
    )
    READING = tr(
        "The clusters are those that SaTScan reports. Their p-values differ a little, because the random numbers "
        "differ. If the file uses a setting that this plugin lacks, you get a warning. If that setting would change "
        "the clusters, the run stops."
    )
    TAGS = tr("satscan, prm, import, parameter file, cas, pop, geo, kulldorff, cluster")
    PARAMETERS = (PARAMETER_FILE, CRS, ALPHA, *OVERRIDES, EXTRA_VARIATION, SCHEDULER, *PRESENTATION)
    OUTPUTS = (OUTPUT, DATED_CLUSTERS, DATED_OUTLINES, PARTS)
    STATISTICS = DATED_STATISTICS

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.inputs.satscan.named_files import named_files
        from ...algorithms.satscan import read_analysis
        from ...algorithms.scan.spacetime import SpaceTimeScan

        for path in named_files(run[PARAMETER_FILE]):
            run.staging.destinations.protect(run.label(PARAMETER_FILE), path)
        analysis = run.log.compute(read_analysis, run[PARAMETER_FILE], progress=run.reading)
        run.log.warn_all(analysis.cautions)
        analysis = _with_overdispersion(run, analysis)
        changes = {each.name.lower(): run[each] for each in (ALPHA, *OVERRIDES) if run[each] is not None}
        changes |= {"max_clusters": None} if run[MAX_CLUSTERS] == 0 else {}
        scan = run.log.about(analysis.ids).compute(
            analysis.run, executor=run.executor, progress=run.progress, **changes
        )

        message = tr("Read from the files of {file}: {places} locations and {cases} cases.")
        counts = {"places": number(len(analysis.ids)), "cases": run.log.count(scan.total_cases)}
        run.log.note(message.format(file=run[PARAMETER_FILE].name, **counts))
        own = QgsCoordinateReferenceSystem("EPSG:4326" if analysis.geographic else "")
        geography = Geography(analysis.xy, Measure(own, run.context.transformContext()), _crs(run, own))
        points = Shapes([point_geometry(x, y) for x, y in analysis.xy.tolist()], Qgis.WkbType.Point, geography.crs)
        sites, wording = Sites(analysis.ids, geography, points), SPECIFICATIONS[analysis.study.model].wording
        if isinstance(scan, SpaceTimeScan):
            return SpaceTimePresenter(run, scan, sites, wording, analysis.options, analysis.study.n_strata).present()
        return ScanPresenter(run, scan, sites, wording, analysis.options).present()


def _with_overdispersion(run: Run, analysis: Analysis) -> Analysis:
    allowed, study = overdispersion(run), analysis.study
    if not allowed:
        return analysis
    if OVERDISPERSION not in SPECIFICATIONS[study.model].parameters or (allowed == "batches" and not analysis.in_time):
        message = tr("The analysis in this file cannot use {setting} as it is set. Clear it.")
        raise Refusal(message.format(setting=run.label(EXTRA_VARIATION)))
    data_sets = {name: replace(part, overdispersion=allowed) for name, part in study.data_sets.items()}
    return replace(analysis, study=replace(study, overdispersion=allowed, data_sets=data_sets))


def _crs(run: Run, own: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    chosen = run[CRS]
    if chosen is not None and own.isValid() and not chosen.isGeographic():
        run.log.warn(
            tr("The file has latitudes and longitudes, so {setting} is not used.").format(setting=run.label(CRS))
        )
        return own
    return chosen or own
