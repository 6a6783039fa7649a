"""Writes a scan's data and settings as SaTScan's files."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from ...ui.reports.blocks import Block, Details, Findings, Heading, Table
from ...ui.translation import tr
from ..declaring.common import SIMULATIONS, UNMATCHED
from ..declaring.data import DATE_FIELD
from ..declaring.groups import SCANS
from ..declaring.outputs import Folder, Statistic
from ..declaring.settings import Settings
from ..delivering.drafts import saving
from ..reading.datasets import DATASET_PURPOSE
from ..reading.links import LINKS, check_links, network_options
from ..running.algorithm import Algorithm
from ..running.run import Run
from .dated_outputs import N_OUTSIDE
from .outputs import N_LOCATIONS
from .parameters import (
    DIRECTION,
    GINI,
    ITERATIVE,
    MAX_POPULATION,
    MAX_REPORTED,
    MIN_CASES,
    WINDOW,
    search_options,
    window_options,
)
from .specifications import (
    BERNOULLI,
    EXPONENTIAL,
    GAMMA,
    MULTINOMIAL,
    NORMAL,
    ORDINAL,
    PERMUTATION,
    POISSON,
    ModelChoice,
    specification,
)
from .timing import DATED_WINDOWS, MODEL_HELP, PROSPECTIVE, TIME, dated_data, time_options

if TYPE_CHECKING:
    from ...algorithms.inputs.satscan.writing import Written

DATE = replace(
    DATE_FIELD,
    help=tr("The date of each row. If you set it, a space-time scan is exported, and otherwise a spatial scan."),
    optional=True,
)
ANY_MODEL = ModelChoice.of(
    MODEL_HELP, POISSON, BERNOULLI, GAMMA, NORMAL, PERMUTATION, ORDINAL, MULTINOMIAL, EXPONENTIAL, builder="satscan"
)
FOLDER = Folder(
    "FOLDER",
    tr("Folder for the files"),
    tr("The file analysis.prm and its data files are written here. Older files of the same names are replaced."),
)
PARAMETER_FILE = Statistic("PARAMETER_FILE", tr("SaTScan parameter file"), str)
NAMES = {"dates": DATE, "network": LINKS, "purpose": DATASET_PURPOSE}  # of the arguments that cannot be combined


class ExportSatscanAlgorithm(Algorithm):
    ID = "exportsatscan"
    TITLE = tr("Export a scan to SaTScan")
    GROUP = SCANS
    PURPOSE = tr("Writes a scan's data and settings as the files that SaTScan runs.")
    WHEN = tr(
        "A reviewer wants to check your clusters in SaTScan, or you need one of its other models. Give the same data "
        "and settings as for the spatial scan or, with a date, for the space-time scan."
    )
    READING = tr(
        "Open analysis.prm in SaTScan and run it: the clusters are the same, and the p-values differ as between any "
        "two random seeds. The files hold every location's coordinates and counts, so share them as you would the data."
    )
    TAGS = tr("satscan, prm, export, parameter file, cas, pop, geo, kulldorff, review")
    PARAMETERS = (
        *dated_data(DATE, ANY_MODEL, "satscan"),
        *(*TIME, DIRECTION, MAX_POPULATION, MAX_REPORTED, MIN_CASES, GINI, ITERATIVE, *DATED_WINDOWS, SIMULATIONS),
    )
    OUTPUTS = (FOLDER, UNMATCHED)
    STATISTICS = (PARAMETER_FILE, N_LOCATIONS, N_OUTSIDE)

    def check(self, settings: Settings) -> None:
        kind = specification(settings)
        kind.require(settings, "satscan")
        kind.check(settings, in_time=settings.given(DATE) or kind.spatial is None or settings[PROSPECTIVE])
        check_links(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.satscan import Analysis, write_analysis

        kind, in_time = specification(run), run.given(DATE)
        study = kind.read(run.reader, in_time)
        places, tallies = study.places, kind.for_satscan(study, run)
        options = search_options(run) | (time_options(run) if in_time else window_options(run))
        options |= {"window": run[WINDOW], "geographic": places.measure.geographic, "simulations": run[SIMULATIONS]}
        options |= network_options(run.reader, places)
        analysis = Analysis(places.ids, places.xy, tallies, in_time, options)
        folder, label = FOLDER.read(run), run.label(FOLDER)
        with study.log.about(places.labels, NAMES) as log, saving(label):
            written = write_analysis(analysis, run.staging.folder(label, folder), progress=run.progress)
        parameter_file = folder / written.parameter_file.name

        log.warn_all(written.cautions)
        run.record({PARAMETER_FILE: parameter_file, N_LOCATIONS: len(places)})
        run.record({N_OUTSIDE: study.outside if in_time else None})
        run.results[FOLDER.name] = str(folder)
        verdict = tr("Open {file} in SaTScan to run this analysis.").format(file=parameter_file)
        methods = tr("The files are in the format of SaTScan 10.3. Projected coordinates are in metres.")
        return Findings(verdict, methods, _files(written))


def _files(written: Written) -> Iterator[Block]:
    yield Heading(tr("Files"))
    yield Table([tr("File"), tr("Bytes")], [(path.name, path.stat().st_size) for path in written.files])
    yield Details(written.parameter_file.name, " ".join(written.parameter_file.read_text("utf-8").split()))
