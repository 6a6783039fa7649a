"""Writes a scan's data and settings as SaTScan's files."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...ui.reports.blocks import Block, Details, Findings, Heading, Table
from ...ui.translation import tr
from ..declaring.common import SIMULATIONS, UNMATCHED
from ..declaring.groups import SCANS
from ..declaring.outputs import Folder, Statistic
from ..declaring.settings import Refusal, Settings
from ..reading.places import Places, read_places
from ..running.algorithm import Algorithm
from ..running.run import Run
from .counts import read_counts
from .data import check_scan_data
from .dated import read_study
from .dated_outputs import N_OUTSIDE
from .outputs import N_LOCATIONS
from .parameters import (
    DATE_FIELD,
    DIRECTION,
    MAX_POPULATION,
    MAX_REPORTED,
    MIN_CASES,
    MODEL,
    OVERDISPERSION,
    SIZE_FIELD,
    VALUE_FIELD,
    WINDOW,
    search_options,
    window_options,
)
from .timing import DATED_MODEL, DATED_WINDOWS, PROSPECTIVE, TIME, check_dated_data, dated_data, time_options

if TYPE_CHECKING:
    from ...algorithms.inputs.satscan.writing import Written
    from ...algorithms.scan.spacetime.study import Study

DATE = replace(DATE_FIELD, help=tr("With it the analysis is in space and time, without it in space."), optional=True)
ANY_MODEL = replace(
    DATED_MODEL, options={**DATED_MODEL.options, **MODEL.options, "gamma": tr("Gamma (not in SaTScan)")}
)
FOLDER = Folder("FOLDER", tr("Folder for the files"), tr("Gets analysis.prm and its data files, replacing older ones."))
PARAMETER_FILE = Statistic("PARAMETER_FILE", tr("SaTScan parameter file"), str)
ANY_YEAR = ("2000-01-01", "2000-12-31")  # SaTScan wants a study period even where there is no time


class ExportSatscan(Algorithm):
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
        *dated_data(DATE, ANY_MODEL),
        *(*TIME, DIRECTION, MAX_POPULATION, MAX_REPORTED, MIN_CASES, *DATED_WINDOWS, SIMULATIONS),
    )
    OUTPUTS = (FOLDER, UNMATCHED)
    STATISTICS = (PARAMETER_FILE, N_LOCATIONS, N_OUTSIDE)

    def check(self, settings: Settings) -> None:
        if settings[MODEL] == "gamma":
            raise Refusal(tr("SaTScan has no Gamma model. Change {setting}.").format(setting=settings.label(MODEL)))
        if settings.given(DATE) or settings[MODEL] == "permutation" or settings[PROSPECTIVE]:
            check_dated_data(settings)
        else:
            check_scan_data(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.satscan import Analysis, write_analysis

        in_time = run.given(DATE)
        places, study = read_study(run) if in_time else _undated_study(run)
        run.log.name_rows(places.ids)
        options = search_options(run) | (time_options(run) if in_time else window_options(run))
        options |= {"window": run[WINDOW], "geographic": places.measure.geographic, "simulations": run[SIMULATIONS]}
        written = write_analysis(
            Analysis(places.ids, places.xy, study, in_time, options), FOLDER.read(run), progress=run.progress
        )

        run.log.warn_all(written.cautions)
        run.record({PARAMETER_FILE: written.parameter_file, N_LOCATIONS: len(places)})
        run.results[FOLDER.name] = str(written.parameter_file.parent)
        verdict = tr("Open {file} in SaTScan to run this analysis.").format(file=written.parameter_file)
        methods = tr("The files are in the format of SaTScan 10.3. Projected coordinates are in metres.")
        return Findings(verdict, methods, _files(written))


def _undated_study(run: Run) -> tuple[Places, Study]:
    from ...algorithms.scan.spacetime import Periods, Tally
    from ...algorithms.scan.spacetime.study import Study

    model, places, periods = run[MODEL], read_places(run.reader, merge=True), Periods.whole(*ANY_YEAR)
    if model == "normal":
        run.log.name_arguments(values=VALUE_FIELD, weights=SIZE_FIELD)
        places = places.complete(VALUE_FIELD, SIZE_FIELD).occupied()
        values, weights = places.rows[VALUE_FIELD], places.rows[SIZE_FIELD]
        return places, Study(model, Tally(places.index), periods, values=values, weights=weights)
    counts = read_counts(run, places)
    place, stratum = np.indices(counts.cases.shape).reshape(2, -1)
    cases = Tally(place, amounts=counts.cases.ravel(), strata=np.array(counts.strata)[stratum])
    population, expected = (
        None if table is None else cases.with_amounts(table.ravel()) for table in (counts.population, counts.expected)
    )
    if model == "bernoulli" and population is not None:
        return counts.places, Study(model, cases, periods, people=population.amounts)
    allowed = run[OVERDISPERSION] == "allow"
    return counts.places, Study(model, cases, periods, population, expected, overdispersion=allowed)


def _files(written: Written) -> Iterator[Block]:
    yield Heading(tr("Files"))
    yield Table([tr("File"), tr("Bytes")], [(path.name, path.stat().st_size) for path in written.files])
    yield Details(written.parameter_file.name, " ".join(written.parameter_file.read_text("utf-8").split()))
