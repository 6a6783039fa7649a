"""A column of dates as people keep them. Each distinct value is read once, and the whole column decides the order."""

from __future__ import annotations

import datetime
import numbers
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...arrays import AnyArray, BoolArray, check_choice
from ...errors import Argument, Caution, InputError, Message, Rows, listing
from .ids import as_text, unaccented

ORDERS = ("auto", "day", "month", "year")  # what comes first in 01/02/03
BLANKS = frozenset({"", "-", "--", "–", "—", ".", "na", "n/a", "#n/a", "nan", "nat", "null", "none"})
YEARS = range(1500, 2201)
SERIALS = (3654, 110_000)  # 1910 to 2200; smaller numbers are more likely week or day numbers than dates
SERIAL_ZERO = datetime.date(1899, 12, 30)

# English, German, French, Spanish, Portuguese, Italian, Dutch and Indonesian, without accents.
MONTH_NAMES = (
    "january januar janvier enero janeiro gennaio januari",
    "february februar fevrier febrero fevereiro febbraio februari pebruari",
    "march marz mrz mars marzo marco maart mrt maret",
    "april avril abril aprile",
    "may mai mayo maio maggio mei",
    "june juni juin junio junho giugno",
    "july juli juillet julio julho luglio",
    "august aout agosto augustus agustus agt ags agst agts",
    "september septembre septiembre setembro settembre",
    "october oktober octobre octubre outubro ottobre",
    "november novembre noviembre novembro nopember",
    "december dezember decembre diciembre dezembro dicembre desember",
)

_TIME = re.compile(
    r"""(?: (?: ^ | [\s,]+ (?:at\s+)? | (?<=\d)[t_] | (?<=[a-z]\d{4}): )
            \d{1,2} [:h] \d\d (?: :\d\d (?:[.,]\d+)? )? (?![\d:])  # 14:05
          | (?: (?<=\d{4}) | (?<=\d[-/]\d\d) ) [\s,]+ \d{1,2} \. \d\d (?:\.\d\d)? (?![\d.])  # 2024 14.05
          | [\s,]+ \d{1,2} \. \d\d (?:\.\d\d)? (?=\s*wi[bt])
          | (?<=^\d{8}) t? \d{4} (?:\d\d)? (?!\d)  # 20240331T1405
          | \s \d{1,2} (?=\s*[ap]m) )  # 2 pm
        (?: \s* [ap] \.? \s? m \b \.? )?
        (?: \s* (?: wib | wita? | z | utc | gmt | [cew]et | [a-z]{1,2}[sd]t ) \b )?  # the zone
        (?: \s* [-+] [\d:]+ $ )?""",
    re.VERBOSE,
)
_AT = re.compile(r"\b(?:pukul|pkl|jam)\b\.?")
_WEEKDAY = re.compile(
    r"(?:hari )?(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|sen(?:in)?|sel(?:asa)?|rabu?|kam(?:is)?"
    r"|jum(?:['’]?at)?|sab(?:tu)?|min(?:ggu)?|ahad)\b"
)
_FILLER = re.compile(r"\b(?:tanggal|tgl)\b|(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b")
_ISO_WEEK = re.compile(r"(\d{4})[-/ ]?w(\d{1,2})")


@dataclass(frozen=True)
class DateColumn:
    """`days` is NaT where a cell is empty. A bare week, month or year stands as its first day."""

    days: AnyArray  # datetime64[D]
    precision: AnyArray  # of each row, "day", "week", "month" or "year"
    notes: tuple[Message, ...] = ()  # how the values were read, where that was a choice

    @property
    def missing(self) -> BoolArray:
        return np.isnat(self.days)

    def last_days(self) -> AnyArray:
        """The dates, with a bare week, month or year as its last day."""
        months = self.days.astype("datetime64[M]") + np.where(self.precision == "year", 12, 1)
        short = self.days + np.where(self.precision == "week", 6, 0)
        return np.where(np.isin(self.precision, ("month", "year")), months.astype("datetime64[D]") - 1, short)

    def take(self, rows: AnyArray) -> DateColumn:
        return DateColumn(self.days[rows], self.precision[rows])

    def midpoints(self) -> AnyArray:
        """The dates, with a bare year as 1 July and a bare month as its 15th: the day that a census figure is for."""
        july = (self.days.astype("datetime64[M]") + 6).astype("datetime64[D]")
        later = self.days + np.select([self.precision == "month", self.precision == "week"], [14, 3], 0)
        return np.where(self.precision == "year", july, later)


class _Value(NamedTuple):
    """What one value can mean: one date under the key "", or a date for each order in which it makes sense."""

    readings: dict[str, datetime.date]
    precision: str = "day"
    serial: bool = False


def read_dates(values: Iterable[Any], name: str = "dates", *, order: str = "auto") -> DateColumn:
    """Dates, ISO text, day or month first, month names, bare years and spreadsheet serial numbers, as days.

    A time of day and its zone are dropped: the date is the one that is written.

    >>> read_dates(["03/04/2021", "13/04/2021", "1 May 2021", None]).days
    array(['2021-04-03', '2021-04-13', '2021-05-01',        'NaT'],
          dtype='datetime64[D]')
    """
    check_choice(order, "date_order", ORDERS)
    codes: dict[Any, int] = {}
    rows = np.array([codes.setdefault(value, len(codes)) for value in _plain(values)], dtype=np.int64)
    raw = list(codes)
    parsed = [_parse(value) for value in raw]
    _refuse_unreadable([value is not None and not value.readings for value in parsed], raw, rows, name)

    ordered = {index: value.readings for index, value in enumerate(parsed) if value and "" not in value.readings}
    notes: list[Message] = []
    if ordered:
        order = _only_order(ordered, raw, name) if order == "auto" else order
        unfit = [index in ordered and order not in ordered[index] for index in range(len(raw))]
        _refuse_unreadable(unfit, raw, rows, name)
        index = next((index for index in ordered if len(set(ordered[index].values())) > 1), next(iter(ordered)))
        notes.append(_read_as(name, raw[index], ordered[index][order]))
        notes += _undo_conversion(parsed, raw, order, name)
    notes += [_read_as(name, text, v.readings[""]) for text, v in zip(raw, parsed, strict=True) if v and v.serial][:1]

    days = [value.readings.get("") or value.readings[order] if value else None for value in parsed]
    precision = [value.precision if value else "day" for value in parsed]
    return DateColumn(np.array(days, "datetime64[D]")[rows], np.array(precision, "U5")[rows], tuple(notes))


def month_of(cell: Any) -> int:
    """The month that a cell gives by its number or its name; 0 if it gives none."""
    text = unaccented(as_text(cell)).strip(".")
    return (int(text) if int(text) <= 12 else 0) if text.isdecimal() else _month(text)


def _plain(values: Iterable[Any]) -> Iterable[Any]:
    if isinstance(values, np.ndarray):
        if values.dtype.kind == "M":
            return values.astype("datetime64[D]").tolist()
        return values.tolist()
    return values


def _read_as(name: str, value: Any, date: datetime.date) -> Message:
    return Message(
        '{field}: "{value}" was read as {date}, and the others likewise.', field=Argument(name), value=value, date=date
    )


def _undo_conversion(parsed: list[_Value | None], raw: list[Any], order: str, name: str) -> list[Message]:
    """Mends `parsed` if a spreadsheet has read the column in the wrong order.

    It then converts just the dates whose day could be a month, with the two swapped, and leaves the others as text.
    """
    days = {index: value for index, value in enumerate(parsed) if value and value.precision == "day"}
    texts = [value.readings[order] for value in days.values() if "" not in value.readings]
    converted = {
        index: value.readings[""]
        for index, value in days.items()
        if "" in value.readings and not re.search("[a-z]{3}", str(raw[index]).lower())
    }
    if order == "year" or any(day.day <= 12 for day in texts) or any(day.day > 12 for day in converted.values()):
        return []
    swapped = {index: day.replace(month=day.day, day=day.month) for index, day in converted.items()}
    if not (changed := [index for index in swapped if swapped[index] != converted[index]]):
        return []
    spans = [max(*texts, *each.values()) - min(*texts, *each.values()) for each in (converted, swapped)]
    chance = (12 / 30) ** len(converted) * (18 / 30) ** len(texts)
    parts = {"field": Argument(name), "stored": converted[changed[0]], "meant": swapped[changed[0]]}
    if spans[1] > spans[0] + datetime.timedelta(31) or (chance > 0.01 and spans[1] > spans[0] / 2):
        return [
            Caution(
                "{field} mixes real dates and text, as when a spreadsheet has swapped the day and the month of some. "
                "They were read as they are. Check whether {stored} should be {meant}.",
                **parts,
            )
        ]
    for index, day in swapped.items():
        parsed[index] = _Value({"": day})
    return [
        Caution(
            "In {field}, a spreadsheet seems to have swapped the day and the month wherever the day is 12 or less. "
            "They were swapped back: {stored} was read as {meant}, and the others likewise. Check the source.",
            **parts,
        )
    ]


def _refuse_unreadable(bad: list[bool], raw: list[Any], rows: AnyArray, name: str) -> None:
    if any(bad):
        raise InputError(
            "{field} holds {values} for {rows}, which cannot be read as dates like the others. Correct them: "
            "the form 2024-03-31 always works.",
            field=Argument(name),
            values=listing([f'"{value}"' for value, wrong in zip(raw, bad, strict=True) if wrong], most=3),
            rows=Rows(np.array(bad)[rows]),
        )


def _only_order(ordered: dict[int, dict[str, datetime.date]], raw: list[Any], name: str) -> str:
    """The order that fits the column. If none fits it all, the one that fits most, so that the rest can be named."""
    dates = {order: [each[order] for each in ordered.values() if order in each] for order in ORDERS[1:]}
    most = max(map(len, dates.values()))
    first, *rivals = (order for order in dates if len(dates[order]) == most)
    if most < len(ordered):
        return first

    def span(order: str) -> datetime.timedelta:
        return max(dates[order]) - min(dates[order])

    # Nearly any 31/12/20 could have its year first. That is believable only if it brings the dates closer together.
    rivals = [
        order for order in rivals if dates[order] != dates[first] and (order != "year" or span(order) < span(first))
    ]
    if not rivals:
        return first
    index = next(index for index, each in ordered.items() if each[first] != each[rivals[0]])
    raise InputError(
        '{field} is ambiguous: "{value}" could be {one} or {other}, and no other date in the column settles it. '
        "Set {setting} to say whether the day, the month or the year comes first, or write the dates like 2024-03-31.",
        field=Argument(name),
        value=raw[index],
        one=_spelled(ordered[index][first]),
        other=_spelled(ordered[index][rivals[0]]),
        setting=Argument("date_order"),
    )


def _spelled(date: datetime.date) -> str:
    return f"{date.day} {MONTH_NAMES[date.month - 1].split()[0].title()} {date.year} ({date})"


def _parse(value: Any) -> _Value | None:
    """None for an empty cell; no readings for one that is no date."""
    if isinstance(value, np.datetime64):
        value = value.astype("datetime64[D]").tolist()
    if value is None or value != value:
        return None
    if isinstance(value, datetime.date):
        return _Value({"": datetime.date(value.year, value.month, value.day)})
    if isinstance(value, numbers.Real):
        return _from_number(float(value))
    text = unicodedata.normalize("NFKD", str(value)).strip().lower()
    text = "".join(letter for letter in text if not unicodedata.combining(letter))
    if text in BLANKS:
        return None
    if weekday := _WEEKDAY.match(text):  # "Minggu 5 2024" is a week, and not May
        day = _parse(text[weekday.end() :].lstrip(" ,.-/"))
        return day if day and day.precision == "day" else _Value({})
    text = _TIME.sub(" ", _AT.sub(" ", text)).strip()
    if re.fullmatch(r"\d{5}(?:[.,]\d+)?|\d+(?:\.0)?", text, re.ASCII):
        return _from_number(float(text.replace(",", ".")))
    if week := _ISO_WEEK.fullmatch(text):
        try:
            return _Value({"": datetime.date.fromisocalendar(int(week[1]), int(week[2]), 1)}, "week")
        except ValueError:
            return _Value({})
    words = re.findall(r"[0-9]+|[^\W\d]+|[<>?]", _FILLER.sub(" ", text))
    digits = [word for word in words if re.fullmatch("[0-9]{1,4}", word)]
    if len(digits) == len(words):
        return _from_digits(digits)
    names = [word for word in words if word not in digits]
    if len(names) > 1 or (len(words) == 2 and len(words[0]) <= 2):  # 14-Mar is how a spreadsheet hides the year
        return _Value({})
    return _from_month_name(_month(names[0]), digits)


def _from_number(number: float) -> _Value:
    if SERIALS[0] <= number < SERIALS[1]:
        return _Value({"": SERIAL_ZERO + datetime.timedelta(int(number))}, serial=True)
    text = str(int(number)) if number.is_integer() and number > 0 else ""
    if len(text) not in (4, 6, 8):
        return _Value({})
    return _from_digits([part for part in (text[:4], text[4:6], text[6:]) if part])


def _from_digits(parts: list[str]) -> _Value:
    if len(parts) == 1 and len(parts[0]) == 4:
        return _value({"": (parts[0], 1, 1)}, "year")
    if len(parts) == 2 and 4 in map(len, parts):
        month, year = sorted(parts, key=len)
        return _value({"": (year, month, 1)}, "month")
    if len(parts) != 3:
        return _Value({})
    a, b, c = parts
    if len(a) == 4:
        return _value({"": (a, b, c)})
    return _value({"day": (c, b, a), "month": (c, a, b), "year": (a, b, c)})


def _from_month_name(month: int, parts: list[str]) -> _Value:
    if len(parts) == 1:
        return _value({"": (parts[0], month, 1)}, "month")
    if len(parts) != 2:
        return _Value({})
    year, day = parts if len(parts[0]) == 4 else reversed(parts)
    return _value({"": (year, month, day)})


def _month(word: str) -> int:
    """The month whose name begins so, or 0 if none does or several do."""
    months = [n for n, names in enumerate(MONTH_NAMES, 1) if any(name.startswith(word) for name in names.split())]
    return months[0] if len(months) == 1 and len(word) >= 3 else 0


def _value(candidates: dict[str, tuple[str, str | int, str | int]], precision: str = "day") -> _Value:
    """Those of the candidates (year, month, day) that are in the calendar."""
    readings = {}
    for order, (digits, month, day) in candidates.items():
        year = int(digits)
        if len(digits) == 2:
            year += 1900 if year >= 69 else 2000  # the POSIX rule
        try:
            if year in YEARS:
                readings[order] = datetime.date(year, int(month), int(day))
        except ValueError:
            continue
    return _Value(readings, precision)
