"""From a parameter file and its data files to an `Analysis`."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import BoolArray
from ...docstrings import documented
from ...errors import Caution, InputError, Message, listing
from ...limits import check_space_time_cells
from ...progress import SILENT, Progress
from ...scan.spacetime import Periods, Tally
from ...scan.spacetime.study import Tallies
from ..tables.dates import DateColumn
from .analysis import Analysis
from .attributes import with_attributes
from .codes import BERNOULLI, MODELS, NORMAL, POISSON, PURPOSES, SETTINGS, SPATIAL, Format
from .locations import FileLocations, points, read_locations
from .options import adjustments_of, calendar_of, options_of, periods_of
from .records import GENERIC_ZERO, Calendar, FileRecords, read_records
from .settings import ParameterFile, read_settings
from .support import check_support, unsupported_cautions


@documented
def read_analysis(parameter_file: str | os.PathLike[str], progress: Progress = SILENT) -> Analysis:
    """Reads the analysis that a SaTScan parameter file describes, with its data files.

    Parameters
    ----------
    parameter_file : str or path
        The .prm file, from any version of SaTScan. A data file that is not where it says is looked for beside it.
    $progress

    Returns
    -------
    Analysis
        Its method `run` gives the clusters. Its `cautions` name the settings that were not used.

    Raises
    ------
    InputError
        If a file is faulty, or if a setting that would change the clusters is not supported.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> files = {
    ...     "a.prm": "[Input];CaseFile=a.cas;PopulationFile=a.pop;CoordinatesFile=a.geo;PrecisionCaseTimes=0",
    ...     "a.cas": "A 9;B 1;C 1",
    ...     "a.pop": "A 2000 100;B 2000 100;C 2000 100",
    ...     "a.geo": "A 50 8;B 50 9;C 52 9",
    ... }
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     for name, text in files.items():
    ...         _ = pathlib.Path(folder, name).write_text(text.replace(";", "\\n"))
    ...     analysis = read_analysis(pathlib.Path(folder, "a.prm"))
    >>> analysis.ids[analysis.run().clusters[0].members].tolist()
    ['A']
    """
    settings = read_settings(Path(parameter_file))
    check_support(settings)
    in_time = settings.whole("AnalysisType") != SPATIAL
    calendar = calendar_of(settings)
    periods = periods_of(settings, calendar, in_time)
    options = options_of(settings, periods, in_time)
    locations, model = read_locations(settings, options["geographic"]), MODELS[settings.whole("ModelType")]
    if locations.network is not None:
        options["network"] = locations.network
    if settings.flag("UseGridFile"):
        options["centres"] = points(read_records(settings, "GridFile"), 0, options["geographic"])
    files, data_sets = _DataFiles(settings, model, calendar, periods, locations, progress), {}
    for number in settings.data_sets():
        name = settings.text(f"DataSet{number or 1}-Name") or settings.file(f"CaseFile{number}").name
        data = replace(files.tallies(number), **adjustments_of(settings, model) if in_time else {})
        data_sets[f"{name} ({number})" if name in data_sets else name] = data
    study = Tallies.together(data_sets, PURPOSES[settings.whole("MultipleDataSetsPurposeType", 0, 1)])
    differences = _differences(study, model, calendar, in_time)
    cautions = (*unsupported_cautions(settings), *locations.cautions, *files.cautions, *differences)
    names, cutoff = SETTINGS | ({"population": model.baseline_file} if model.baseline_file else {}), None
    if options.get("iterative"):
        names["max_clusters"] = "IterativeScanMaxIterations"
        cutoff = max(settings.number("IterativeScanMaxPValue", 0, 1), 1e-12)
    ids = np.array(locations.ids, dtype=object)
    return Analysis(ids, locations.xy, study, in_time, options, cautions, cutoff, names)


def _differences(study: Tallies, model: Format, calendar: Calendar, in_time: bool) -> Iterator[Caution]:
    if calendar.generic and in_time:
        yield Caution("Generic times are shown as dates: time 0 is {date}, and each unit is a day.", date=GENERIC_ZERO)
    if model is POISSON and study.time_adjustment == "weekday":
        yield Caution(
            "With AdjustForWeeklyTrends=y the expected cases differ a little from SaTScan's, and so may the clusters: "
            "it blends each day's rate with the next day's, whereas here each weekday has its own."
        )
    if study.trend == "quadratic":
        yield Caution(
            "With TimeTrendAdjustmentType=5 the expected cases differ a little from SaTScan's, and so may the "
            "clusters: it applies the fitted curve one period late."
        )
    if study.time_adjustment == "period":
        yield Caution("Here the simulations keep each period's total, so p-values are a little smaller than SaTScan's.")
    if model is NORMAL and (np.bincount(study.cases.locations) == 1).any():
        yield Caution("Here a cluster needs two measurements. SaTScan may also report a location that has only one.")


@dataclass
class _DataFiles:
    settings: ParameterFile
    model: Format
    calendar: Calendar
    periods: Periods
    locations: FileLocations
    progress: Progress
    cautions: list[Caution] = field(default_factory=list)

    @property
    def dated(self) -> bool:
        return self.settings.whole("PrecisionCaseTimes", 0, 4) > 0

    @cached_property
    def rows(self) -> dict[str, int]:
        """Of the locations, by id."""
        return {name: row for row, name in enumerate(self.locations.ids)}

    def tallies(self, number: str) -> Tallies:
        """The data set whose settings' names end in `number`."""
        records, cases = self._counts(f"CaseFile{number}")
        data, other = Tallies(self.model.name, cases, self.periods), self.model.baseline_file + number
        if self.model is POISSON:
            return replace(data, population=self._population(other, records, cases))
        if self.model is BERNOULLI:
            controls = self._counts(other)[1]
            both = _joined(cases, controls.with_amounts(np.zeros(len(controls))))
            return replace(data, cases=both, people=np.concatenate([cases.amounts, controls.amounts]))
        return with_attributes(data, self.model, records, 2 + self.dated)

    def _counts(self, name: str) -> tuple[FileRecords, Tally]:
        records = self._located(read_records(self.settings, name))
        records = records.take(records.counts(1) > 0)  # as in SaTScan, the rest of such a line does not matter
        if self.dated:
            outside = self.periods.index(records.dates(2, self.calendar).days) < 0
            problem = Message(
                "The date is outside the study period on {where} (a total of {count:,}).",
                where=records.where(outside),
                count=int(records.counts(1)[outside].sum()),
            )
            records = self._without(records, outside, problem, "StudyPeriodCheckType")
        if not len(records):
            raise InputError(
                "{file} counts nobody in the study period and area. Check StartDate, EndDate and the ids.",
                file=records.file,
            )
        first = 2 + self.dated
        if self.model is BERNOULLI and records.width > first:
            self.cautions.append(
                Caution("The Bernoulli model has no covariates, so those in {file} are not used.", file=records.file)
            )
        return records, self._tally(
            records,
            records.dates(2, self.calendar) if self.dated else None,
            records.counts(1),
            records.categories(first) if self.model.covariates else None,
        )

    def _tally(self, records: FileRecords, dates: DateColumn | None, amounts: Any, strata: Any) -> Tally:
        self.progress.check()
        locations = [self.rows[name] for name in records.texts(0)]
        return Tally(locations, dates, amounts, strata=strata, n_locations=len(self.rows))

    def _located(self, records: FileRecords) -> FileRecords:
        self.progress.check()
        names = records.texts(0)
        unknown = np.array([name not in self.rows for name in names])
        problem = Message(
            "{file} lacks the location on {where}: {ids}.",
            file=self.locations.file,
            where=records.where(unknown),
            ids=listing(list(dict.fromkeys(name for name in names if name not in self.rows)), most=5),
        )
        return self._without(records, unknown, problem, "GeographicalCoordinatesCheckType")

    def _without(self, records: FileRecords, faulty: BoolArray, problem: Message, check: str) -> FileRecords:
        if not faulty.any():
            return records
        if not self.settings.whole(check, 0, 1):
            raise InputError(
                "{problem} Correct the files, or set {setting}=1 to leave such lines out.",
                problem=problem,
                setting=check,
            )
        self.cautions.append(Caution("{problem} Such lines are left out.", problem=problem))
        return records.take(~faulty)

    def _population(self, name: str, case_records: FileRecords, cases: Tally) -> Tally:
        records = self._located(read_records(self.settings, name))
        people = self._tally(records, records.dates(1, self.calendar), records.amounts(2), records.categories(3))
        if records.width == 3:
            if case_records.width > 2 + self.dated:
                self.cautions.append(
                    Caution(
                        "The population has no covariates, so the further columns of {file} are not used.",
                        file=case_records.file,
                    )
                )
            cases.strata = np.zeros(len(cases), dtype="U1")
        elif (unknown := ~np.isin(cases.strata, people.strata)).any():
            raise InputError(
                "The covariates on {where} are nowhere in {file}. Both files need the same ones, written alike, "
                "and the cases have a date before them unless PrecisionCaseTimes is 0.",
                where=case_records.where(unknown),
                file=records.file,
            )
        return self._completed(people, records.file)

    def _completed(self, people: Tally, file: str) -> Tally:
        """SaTScan takes a location that has no line for one of the file's dates to be empty then."""
        dates = np.unique(people.dates.midpoints(), return_index=True, return_inverse=True)
        stratum = np.unique(people.strata, return_inverse=True)[1]
        groups = np.unique(stratum * len(self.rows) + people.locations, return_index=True, return_inverse=True)
        check_space_time_cells(len(groups[0]), len(dates[0]))
        given = np.zeros((len(groups[0]), len(dates[0])), dtype=bool)
        given[groups[2], dates[2]] = True
        group, date = np.nonzero(~given)
        if not len(group):
            return people
        self.cautions.append(
            Caution(
                "{file} lacks {count:,} figures that other locations have, such as for {id} on {date}. As in SaTScan, "
                "the population is 0 then.",
                file=file,
                count=len(group),
                id=list(self.rows)[people.locations[groups[1][group[0]]]],
                date=dates[0][date[0]],
            )
        )
        empty = people.take(groups[1][group]).with_amounts(np.zeros(len(group)))
        empty.dates = people.take(dates[1][date]).dates
        return _joined(people, empty)


def _joined(one: Tally, other: Tally) -> Tally:
    days, precision = np.append(one.dates.days, other.dates.days), np.append(one.dates.precision, other.dates.precision)
    return Tally(
        np.concatenate([one.locations, other.locations]),
        DateColumn(days, precision) if one.dated else None,
        np.concatenate([one.amounts, other.amounts]),
        strata=np.concatenate([one.strata, other.strata]),
        n_locations=one.n_locations,
    )
