"""The study period: which rows are in it, how long it is, and whether the population belongs to it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...algorithms.arrays import IntArray
from ...algorithms.errors import InputError, listing
from ...algorithms.inputs.tables.coverage import Coverage, Spans, years_in
from ...algorithms.inputs.tables.dates import DateColumn, read_dates
from ...algorithms.inputs.tables.headings import is_just, mentions
from ...algorithms.inputs.tables.ids import as_text, numbered
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.data import (
    ARGUMENTS,
    DATE_FIELD,
    END_DATE,
    POPULATION_DATE_FIELD,
    POPULATION_TABLE,
    START_DATE,
    STUDY_UNITS,
    TIME_UNIT,
)
from ..declaring.parameters import Field
from ..declaring.settings import Refusal
from .places import Places
from .table import InputTable

if TYPE_CHECKING:
    from ...algorithms.scan.spacetime import Periods

MOST_PERIODS = 5000  # distinct values in a column that may turn out to hold dates
_SPAN_OF_YEARS = re.compile(r"[^\W\d]{0,3} ?(19|20)\d\d ?[-–/] ?(19|20)?\d\d")  # 2018/19, FY 2018-2019


def cut_into_periods(places: Places, field: Field | None, keep_all: bool) -> tuple[Places, Periods, float]:
    """For a scan in time. The rows outside the periods stay, for their population, and their cases are returned.

    A place that those rows alone give is left out, unless its people are at risk (`keep_all`).
    """
    from ...algorithms.scan.spacetime import Tally

    rows, settings = places.rows, places.rows.settings
    cases = Tally(places.index, rows.dates(DATE_FIELD), rows.counts(field))
    with rows.log.about(places.sites.labels, ARGUMENTS, rows=rows.labels) as log:
        periods = cases.periods(settings[TIME_UNIT], settings[START_DATE], settings[END_DATE], settings[STUDY_UNITS])
        message = tr("The study period is {start} to {end}, in {count} periods.")
        log.note(message.format(start=periods.start, end=periods.end, count=number(len(periods))))
        try:
            period = cases.period_of(periods)
        except InputError as error:
            if not any(mentions(name, "month") for name in rows.sheet.source.names):
                raise
            advice = tr('If the month is in a field of its own, make the dates with "Tidy a table" first.')
            raise Refusal(f"{log.text(error)} {advice}") from None
        outside, inside = cases.amounts[period < 0].sum(), cases.amounts * (period >= 0)
        log.warn_all((cases.with_amounts(inside) if inside.any() else cases).cautions(periods, period))
    if outside:
        message = tr("Cases outside the study period, {start} to {end}, are left out: {count}, in {rows}.")
        left_out = rows.named((period < 0) & (cases.amounts > 0))
        # A run that asks for the latest units alone means to leave the older history out.
        tell = log.note if settings.given(STUDY_UNITS) else log.warn
        tell(message.format(start=periods.start, end=periods.end, count=log.count(outside), rows=left_out))
    rows.account.leave_out(rows.rows[period < 0], tr("outside the study period"))
    if not (places.joined or keep_all):
        places = places.keep(places.total(period >= 0) > 0)
    return places, periods, outside


def in_period(places: Places) -> Places:
    """For an analysis in space alone: without the rows before `START_DATE` and after `END_DATE`."""
    rows, settings = places.rows, places.rows.settings
    dates, start, end = rows.dates(DATE_FIELD), settings[START_DATE], settings[END_DATE]
    if dates is None or not (start or end):
        return places
    first, last = np.datetime64(start or "0001-01-01", "D"), np.datetime64(end or "9999-12-31", "D")
    ends, names = dates.last_days(), {"first": settings.label(START_DATE), "last": settings.label(END_DATE)}
    inside = (dates.days >= first) & (ends <= last)
    if (partly := ~inside & (ends >= first) & (dates.days <= last)).any():
        message = tr(
            '"{field}" gives only the week, month or year for {rows}, which the study period cuts in two. Set {first} '
            "and {last} to the first and the last day of whole ones."
        )
        raise Refusal(message.format(field=settings[DATE_FIELD], rows=rows.named(partly), **names))
    if not inside.any():
        message = tr('No row is in the study period: "{field}" runs from {start} to {end}. Correct {first} or {last}.')
        raise Refusal(message.format(field=settings[DATE_FIELD], start=dates.days.min(), end=ends.max(), **names))
    places = replace(places, rows=rows.skip(~inside, tr("outside the study period")), index=places.index[inside])
    return places if places.joined or settings.given(POPULATION_TABLE) else places.keep(places.total() > 0)


def spans_of(rows: InputTable, counted: bool) -> Spans | None:
    """The time in which the input's cases were counted, by `DATE_FIELD` or else by a field that is called "year"."""
    dates, settings = rows.dates(DATE_FIELD), rows.settings
    if dates is None:
        years = year_column(rows)
        return Spans.of(years) if years else None
    whole = Spans.of(dates)
    if whole is not None and counted:
        return whole
    first, last = (whole.first, whole.last) if whole else (dates.days.min().tolist(), dates.days.max().tolist())
    first, last = settings[START_DATE] or first, settings[END_DATE] or last
    return Spans.between(first, last) if first < last else None


def year_column(rows: InputTable) -> DateColumn | None:
    """The different years of the rows, if a field that is not in use gives them, and none gives a part of the year."""
    names = rows.sheet.source.names
    if any(is_just(name, "month") or is_just(name, "period") for name in names):
        return None
    for column in rows.sheet.unused(lambda name: is_just(name, "year")).values():
        cells = rows.sheet.grid.columns([column])[0]
        used = cells if len(rows) == len(cells) else map(cells.__getitem__, rows.rows.tolist())
        dates = _as_dates(list(set(used)))
        if dates is not None and (dates.precision == "year").all():
            return dates
    return None


def split_columns(rows: InputTable, only_years: bool) -> tuple[list[IntArray], list[IntArray]]:
    """With their values numbered, the fields that are not in use: those that give periods, and the others."""
    periods: list[IntArray] = []
    others: list[IntArray] = []
    for name, cells in rows.other_columns(lambda name: not only_years or is_just(name, "year")).items():
        codes, first = numbered(cells)
        if len(first) > 1:
            timed = mentions(name, "year", "month", "period", "round") and not mentions(name, "count")
            distinct = [cells[row] for row in first[: MOST_PERIODS + 1]]
            timed = timed or all(_SPAN_OF_YEARS.fullmatch(as_text(cell)) for cell in distinct)
            timed = (timed and len(first) < len(cells) / 1.5) or _as_dates(distinct) is not None
            (periods if timed else others).append(codes)
    return periods, others


def _as_dates(cells: list[Any]) -> DateColumn | None:
    """Numbers are taken for dates here only if they are recent years."""
    texts = set(map(as_text, set(cells)))
    if len(texts) > MOST_PERIODS or any(text.replace(".", "").isdigit() and not years_in(text) for text in texts):
        return None
    try:
        dates = read_dates(cells)
    except InputError:
        return None
    return None if dates.missing.any() else dates


def coverage_of(
    spans: Spans | None, rows: InputTable, cases: Field | None, census: InputTable | None, field: Field
) -> Coverage:
    """Warns if the population, which is `field` of the table `census`, is for other years than the cases."""
    settings, summed = rows.settings, 1
    case_years = tuple(spans.by_year()) if spans else years_in((cases and settings[cases]) or "")
    years = years_in(settings[field] or "") if census is not None else ()
    if census is not None and census.sheet is rows.sheet:
        if spans and not settings.given(DATE_FIELD) and not years:
            years, summed = case_years, len(spans) if cases and settings.given(cases) else 1
    elif census is not None and (dates := census.dates(POPULATION_DATE_FIELD)) is not None:
        years = tuple(range(dates.days.min().tolist().year, dates.days.max().tolist().year + 1))
        if settings.given(DATE_FIELD) and set(years) & set(case_years):  # only those of the period are used
            years = tuple(year for year in years if year in case_years)
    elif census is not None and (own := Spans.of(dates) if (dates := year_column(census)) else None):
        years, summed = tuple(own.by_year()), len(own)
    if years and case_years and years != case_years:
        message = tr(
            'The cases are from {cases}, but the population ("{field}") is for {population}. The rates are right only '
            "if the population changed little in between. If you can, give the population for the years of the cases."
        )
        rows.log.warn(message.format(cases=_years(case_years), field=settings[field], population=_years(years)))
    if summed > 1:
        message = tr("The population is added up over {count} years ({years}), so it is in person-years.")
        rows.log.note(message.format(count=summed, years=_years(years)))
    if spans is None:
        return Coverage(years=summed if summed > 1 else None, summed=summed)
    return Coverage(spans.first, spans.last, spans.years, summed)


def _years(years: Sequence[int]) -> str:
    return f"{years[0]}–{years[-1]}" if years[-1] - years[0] + 1 == len(years) > 1 else listing(years)
