"""Shows a table as the plugin reads it, and gives it the shape that the analyses take."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...algorithms.arrays import IntArray
from ...algorithms.errors import Caution, InputError, listing
from ...algorithms.inputs.tables.dates import DateColumn, read_dates
from ...algorithms.inputs.tables.ids import as_texts
from ...algorithms.inputs.tables.matching import AMBIGUOUS, Matches, match
from ...algorithms.inputs.tables.numbers import read_numbers
from ...algorithms.inputs.tables.reshaping import dates_of_headings, dates_of_parts, period_columns
from ...algorithms.limits import check_rows
from ...ui.columns import tidy as columns
from ...ui.reports.blocks import Findings
from ...ui.reports.tidy import TidyReport
from ...ui.results import Column, Shapes
from ...ui.translation import tr
from ..declaring import common, data
from ..declaring.common import DATE_ORDER, INPUT, LOCATIONS_ID_FIELD, N_UNMATCHED, REASON
from ..declaring.groups import TABLES
from ..declaring.log import Log
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import ANY_TABLE, Field
from ..declaring.settings import Settings
from ..delivering.formats import make_room
from ..reading.clean import CleanTable, read_table
from ..reading.geometries import Deferred
from ..reading.joins import check_distinct, match_notes, suggestions
from ..running.algorithm import Algorithm
from ..running.run import Run

TABLE = replace(INPUT, help=tr("A spreadsheet, a CSV file or a layer; or a file of Stata, SAS or SPSS."))
PERIOD_FIELDS = Field(
    "PERIOD_FIELDS",
    tr("Columns for periods"),
    tr("Fields named like 2022, 2023 or March 2024. Each becomes rows, with the new fields date and value."),
    multiple=True,
    optional=True,
)
YEAR_FIELD = Field(
    "YEAR_FIELD",
    tr("Year"),
    tr("The year of a date that is kept in parts, or of columns that are named by their month alone."),
    optional=True,
)
MONTH_FIELD = Field("MONTH_FIELD", tr("Month"), tr("The month of that date, as a number or a name."), optional=True)
DAY_FIELD = Field("DAY_FIELD", tr("Day"), tr("The day of the month of that date."), optional=True)
DATE_FIELD = replace(
    data.DATE_FIELD,
    label=tr("Date as text"),
    help=tr("Dates as people type them, to be made real ones."),
    optional=True,
)
ID_FIELD = replace(common.ID_FIELD, help=tr("The location of each row, to be matched with the layer of locations."))
LOCATIONS = replace(common.LOCATIONS, help=tr("The districts or places that the rows should match."))

OUTPUT = Sink(
    "OUTPUT", tr("Tidy table"), tr("The rows of data, under their real headings."), columns.OF_ROWS, ANY_TABLE
)
UNMATCHED = replace(
    common.UNMATCHED,
    label=tr("Rows that match no location"),
    help=tr("The rows whose id matches no single location. They are in the tidy table too."),
    columns=(REASON, columns.SUGGESTION),
)
N_ROWS = Statistic("N_ROWS", tr("Rows of data in the input"), int)
N_REMOVED = Statistic("N_REMOVED", tr("Rows that are not data"), int)
KEYS = ("fid", "geom")  # that a GeoPackage needs for itself


class TidyTableAlgorithm(Algorithm):
    ID = "tidytable"
    TITLE = tr("Tidy a table")
    GROUP = TABLES
    PURPOSE = tr("Shows a table as the plugin reads it, gives its rows dates, and checks them against the boundaries.")
    WHEN = tr(
        "Your table has a column for each year or month, or its dates are split into year, month and day. Or you want "
        "to see which rows are read as data and which match your boundaries. It also converts the files of Stata, SAS "
        "and SPSS. The analyses themselves already leave out titles, totals and footnotes."
    )
    READING = tr(
        "The report lists the rows that were left out and the ids that match no location. Use the new table as the "
        "input of an analysis, with date as its date and, if it had a column for each period, value as its cases."
    )
    TAGS = tr("tidy, clean, table, spreadsheet, excel, csv, wide, long, unpivot, date, join, match, stata, sas, spss")
    PARAMETERS = (
        *(TABLE, PERIOD_FIELDS, YEAR_FIELD, MONTH_FIELD, DAY_FIELD, DATE_FIELD),
        *(ID_FIELD, LOCATIONS, LOCATIONS_ID_FIELD, DATE_ORDER),
    )
    OUTPUTS = (OUTPUT, UNMATCHED)
    STATISTICS = (N_ROWS, N_REMOVED, replace(N_UNMATCHED, label=tr("Rows that match no location")))

    def check(self, settings: Settings) -> None:
        settings.at_most_one(DATE_FIELD, YEAR_FIELD)
        settings.at_most_one(DATE_FIELD, PERIOD_FIELDS, MONTH_FIELD)
        for part, whole in ((DAY_FIELD, MONTH_FIELD), (MONTH_FIELD, YEAR_FIELD)):
            if settings.given(part):
                settings.require(whole, because=tr("A day needs its month, and a month its year."))
        for field in (ID_FIELD, LOCATIONS_ID_FIELD) if settings.given(LOCATIONS) else ():
            settings.require(field, because=tr("The rows are matched to the locations by id."))

    def analyse(self, run: Run) -> Findings:
        table = _read(run)
        ids = as_texts(table.cells(run[ID_FIELD])) if run.given(ID_FIELD) else []
        periods = list(dict.fromkeys(table.headings[table.grid.source.column(name)] for name in run[PERIOD_FIELDS]))
        check_rows(len(table) * len(periods), table.name)
        rows = np.repeat(np.arange(len(table), dtype=np.int64), len(periods) or 1)
        labels = np.array(ids or table.grid.keys.tolist(), dtype=object)
        added = _dated(run, table, periods, run.log.about(labels[rows]))

        matches, near = _matched(run, table, ids) if run.given(LOCATIONS) else (None, {})
        if matches is not None:
            found = [matches.by_id[text] for text in ids]
            added[columns.LOC_ID] = _at([matches.known[at] if at >= 0 else None for at, _ in found], rows)
            added[columns.MATCH] = _at([rule if at >= 0 else None for at, rule in found], rows)
        typed = {heading: table.typed(heading) for heading in table.headings}
        kept = {heading: column for heading, column in typed.items() if heading not in periods}
        output = run.write(OUTPUT, _beside(kept, rows, added), _shapes(table, rows))

        lost = np.flatnonzero(matches.positions < 0 if matches else [])
        reasons = {False: tr("matches no location"), True: tr("matches several locations")}
        why = {REASON: [reasons[matches.by_id[ids[row]][0] == AMBIGUOUS] for row in lost] if matches else []}
        why[columns.SUGGESTION] = [near.get(ids[row], "") or None for row in lost]  # type: ignore[misc]
        run.write(UNMATCHED, _beside(typed, lost, why), _shapes(table, lost))
        run.record({N_ROWS: len(table), N_REMOVED: len(table.cleaning.removed), N_UNMATCHED: len(lost)})
        return TidyReport(len(table), output, table.cleaning.removed, ids, matches, near).findings()


def _read(run: Run) -> CleanTable:
    wanted = [name for field in run.fields_of(INPUT) for name in field.names(run)]
    table = read_table(run[INPUT], run[ID_FIELD], wanted, run.reading)
    table.cleaning.tell(run.log)
    if not run.given(PERIOD_FIELDS) and (periods := period_columns(table.headings)):
        message = tr("These fields seem to be periods: {fields}. To turn them into rows, choose them under {setting}.")
        fields = listing([table.headings[column] for column in periods], 5)
        run.log.note(message.format(fields=fields, setting=run.label(PERIOD_FIELDS)))
    return table


def _dated(run: Run, table: CleanTable, periods: list[str], log: Log) -> dict[Column, Any]:
    """The new fields `date` and `value`, where they apply."""
    years, months, days, texts = (
        table.cells(run[field]) if run.given(field) else None
        for field in (YEAR_FIELD, MONTH_FIELD, DAY_FIELD, DATE_FIELD)
    )
    with log:
        if periods:
            dates = _periods_of_rows(periods, as_texts(years or [""] * len(table)), run[DATE_ORDER])
        elif years is not None:
            dates = dates_of_parts(years, months, days)
        elif texts is not None:
            dates = read_dates(texts, run[DATE_FIELD], order=run[DATE_ORDER])
        else:
            return {}
    for note in dates.notes:
        (log.warn if isinstance(note, Caution) else log.note)(note)
    if dates.missing.any():
        message = tr("Rows that have no date: {count}.")
        log.warn(message.format(count=log.count(dates.missing.sum())))
    return {columns.DATE: dates.days, **(_values(table, periods, log) if periods else {})}


def _periods_of_rows(periods: list[str], years: list[str], order: str) -> DateColumn:
    distinct, year = np.unique(years, return_inverse=True)
    dates = dates_of_headings(periods * len(distinct), order, np.repeat(distinct, len(periods)).tolist())
    return replace(dates.take((year[:, None] * len(periods) + np.arange(len(periods))).ravel()), notes=dates.notes)


def _values(table: CleanTable, periods: list[str], log: Log) -> dict[Column, Any]:
    """Text such as "<5" is kept, so that it is not mistaken for an empty cell later."""
    cells = [cell for row in zip(*map(table.cells, periods), strict=True) for cell in row]
    try:
        numbers = read_numbers(cells, columns.VALUE.name, counts=True, decimal=table.grid.source.decimal)
    except InputError as error:
        log.warn(tr("The new field stays text. {reason}").format(reason=log.text(error)))
        return {replace(columns.VALUE, kind=str): [text or None for text in as_texts(cells)]}
    log.note_all(numbers.notes)
    if (empty := np.isnan(numbers.values)).any():
        message = tr(
            "Periods that have an empty cell or a dash: {count}. If that stands for zero, let the analysis read a "
            'missing count as zero, under "Missing values".'
        )
        log.warn(message.format(count=log.count(empty.sum())))
    return {columns.VALUE: numbers.values}


def _matched(run: Run, table: CleanTable, ids: list[str]) -> tuple[Matches, dict[str, str]]:
    sites = run.table(LOCATIONS, LOCATIONS_ID_FIELD)
    check_distinct(sites, LOCATIONS_ID_FIELD)
    matches = match(ids, sites[LOCATIONS_ID_FIELD].tolist())
    run.log.note_all(match_notes(matches, sites.name))
    if matches.unmatched:
        message = tr('In "{layer}", these ids match no single location of "{other}": {ids}.')
        lost = listing([f'"{text}"' for text in matches.unmatched])
        run.log.warn(message.format(layer=table.name, other=sites.name, ids=lost))
    return matches, suggestions(matches)


def _beside(kept: dict[str, tuple[type, Any]], rows: IntArray, added: dict[Column, Any]) -> dict[Column, Any]:
    """These rows of the input's columns, followed by the new ones."""
    names = make_room(list(kept), [*KEYS, *(column.name for column in added)])
    own = zip(names, kept.values(), strict=True)
    return {Column(name, kind, "", ""): _at(values, rows) for name, (kind, values) in own} | added


def _at(values: Any, rows: IntArray) -> Any:
    return values[rows] if isinstance(values, np.ndarray) else [values[row] for row in rows.tolist()]


def _shapes(table: CleanTable, rows: IntArray) -> Shapes | None:
    source = table.grid.source
    return Shapes(Deferred(table.grid.geometries.get, rows), source.kind, source.crs) if source.spatial else None
