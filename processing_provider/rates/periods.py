"""A study, cut into an earlier and a later period."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...algorithms.arrays import BoolArray, FloatArray
from ...algorithms.inputs.tables.coverage import Spans
from ...algorithms.inputs.tables.figures import Figures
from ...algorithms.inputs.tables.repeats import crossed
from ...algorithms.inputs.tables.shares import period_shares
from ...ui.reports.scans.wording import span
from ...ui.translation import tr
from ..declaring.common import LOCATIONS
from ..declaring.data import CASES_FIELD, DATE_FIELD, END_DATE, POPULATION_FIELD, START_DATE
from ..declaring.parameters import Date
from ..declaring.settings import Refusal
from ..reading.places import read_places
from ..reading.reader import Reader
from ..reading.study import Study
from ..reading.times import in_period, spans_of

SPLIT_DATE = Date(
    "SPLIT_DATE",
    tr("First day of the later period"),
    tr("Such as 2024-01-01. Earlier rows make the earlier period. Without it, the time is cut into two halves."),
    optional=True,
)
SEASON_DAYS = 31  # periods whose ends are this near in the calendar cover the same seasons


@dataclass(frozen=True)
class Period:
    """`cases` and `exposure` are by location and stratum. The exposure is person-years, expected cases or years."""

    spans: Spans
    cases: FloatArray
    exposure: FloatArray

    @property
    def words(self) -> str:
        return span(self.spans.first, self.spans.last)


def two_periods(reader: Reader, study: Study) -> tuple[Period, Period]:
    rows, settings, dates = study.places.rows, study.log.settings, study.cases.dates
    spans = spans_of(rows, settings.given(CASES_FIELD))
    names = {"field": settings[DATE_FIELD], "setting": settings.label(SPLIT_DATE)}
    if spans is None or dates is None or np.ptp(dates.days) == np.timedelta64(0):
        raise Refusal(tr('"{field}" has only one date, so there are no two periods to compare.').format(**names))
    split = np.datetime64(settings[SPLIT_DATE], "D") if settings.given(SPLIT_DATE) else _middle(spans, dates.days)
    later = dates.days >= split
    if later.all() or not later.any():
        message = tr('One period is empty: "{field}" runs from {start} to {end}. Set {setting} to a day in between.')
        raise Refusal(message.format(start=dates.days.min(), end=dates.last_days().max(), **names))
    halved = len(spans) > 1 and ((spans.starts < split) & (split < spans.stops)).any()
    if halved or (~later & (dates.last_days() >= split)).any():
        message = tr(
            'The rows stand for whole weeks, months or years ("{field}"), and {setting} cuts one of them in two. Set '
            "it to the first day of one."
        )
        raise Refusal(message.format(**names))
    has_rows = [study.places.total(inside) > 0 for inside in (~later, later)]
    if not study.places.joined and not (has_rows[0] & has_rows[1]).any():
        message = tr(
            "No location has rows in both periods. Rows are one location only if they have the same code and the same "
            "position. If they are incidents, give the districts under {setting}."
        )
        raise Refusal(message.format(setting=settings.label(LOCATIONS)))
    early, late = spans.starts < split, spans.stops > split
    parts = (
        Spans(spans.starts[early], np.minimum(spans.stops[early], split)),
        Spans(np.maximum(spans.starts[late], split), spans.stops[late]),
    )
    if _other_seasons(*parts):
        message = tr(
            "The two periods cover different parts of the year, so a change may be only a seasonal one. If the cases "
            "have a season, set {first} and {last} so that each period is a whole number of years."
        )
        study.log.warn(message.format(first=settings.label(START_DATE), last=settings.label(END_DATE)))
    observed = _observed(reader, study, split) if settings.given(CASES_FIELD) else np.ones((2, 1))
    before, after = (
        Period(part, study.cases.times(inside).by_stratum(), _exposure(study, part, inside, share[:, None]))
        for part, inside, share in zip(parts, (~later, later), observed, strict=True)
    )
    lacking = (has_rows[0] != has_rows[1]) & before.exposure.any(axis=1) & after.exposure.any(axis=1)
    if settings.given(CASES_FIELD) and lacking.any() and not reader.log.threshold:
        message = tr(
            "One of the two periods has no row for {places}. They are taken to have had no cases then. If they did not "
            "report, or their codes changed, their change is not real."
        )
        study.log.warn(message.format(places=study.places.sites.named(lacking)))
    return before, after


def _observed(reader: Reader, study: Study, split: np.datetime64) -> FloatArray:
    """For each period and place, the share of its rows that were not skipped. A skipped row's time is not at risk."""
    if reader.missing_values == "stop":
        return np.ones((2, 1))
    whole = in_period(read_places(reader, merge=True, located=False).complete(DATE_FIELD))
    later, used = whole.rows[DATE_FIELD] >= split, np.isin(whole.rows.rows, study.places.rows.rows)
    shares = [1 - whole.total(inside & ~used) / np.maximum(whole.total(inside), 1) for inside in (~later, later)]
    return np.array(shares)[:, np.isin(whole.sites.rows, study.places.sites.rows)]


def _middle(spans: Spans, days: np.ndarray) -> np.datetime64:
    """The start of the later half; of a year or a month, if one starts within a few days of it."""
    if len(spans) > 1:
        return spans.starts[len(spans) // 2]
    middle = spans.starts[0] + (spans.stops[0] - spans.starts[0]) // 2
    month = (middle + 15).astype("datetime64[M]").astype("datetime64[D]")
    if (days.astype("datetime64[Y]") == days).all():  # bare years
        return max((middle + 2).astype("datetime64[Y]").astype("datetime64[D]"), np.unique(days)[1])
    return month if spans.years > 0.9 or (days.astype("datetime64[M]") == days).all() else middle


def _other_seasons(before: Spans, after: Spans) -> bool:
    def is_whole(years: float) -> bool:
        return abs(years - round(years)) * 365 < SEASON_DAYS and round(years) > 0

    if is_whole(before.years) and is_whole(after.years):
        return False
    shifts = [(after.first - before.first).days / 365.25, (after.last - before.last).days / 365.25]
    return not all(map(is_whole, shifts))


def _exposure(study: Study, spans: Spans, inside: BoolArray, observed: FloatArray) -> FloatArray:
    people, settings, years = study.census, study.log.settings, spans.years * observed
    if study.expected is not None:
        return study.expected.times(inside).by_stratum()
    if people is None:
        return np.ones(study.cases.shape) * years
    if people.dates is None:
        return people.by_stratum() * years
    if settings.given(POPULATION_FIELD) and settings.given(CASES_FIELD):
        days = people.dates.days
        return _own_rows(people.take((days >= spans.starts[0]) & (days < spans.stops[-1]))) * years
    return people.times(period_shares(people.cells, people.dates, spans)).by_stratum() * years


def _own_rows(people: Figures) -> FloatArray:
    """The mean population over a period's dates, where each row of cases has its own."""
    days = people.dates.days if people.dates is not None else np.zeros(len(people.amounts))
    first = np.unique(crossed(people.cells, days), return_index=True)[1]
    return people.times(1 / np.bincount(people.cells[first])[people.cells]).by_stratum()
