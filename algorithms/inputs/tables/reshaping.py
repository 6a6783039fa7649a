"""Dates that are not in one column: in the headings of many, or in separate ones for the year, month and day."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...errors import Argument, InputError, Rows, listing
from .dates import BLANKS, DateColumn, month_of, read_dates
from .ids import as_text, as_texts

_QUARTER = re.compile(r"(?<![a-z])(?:q|tw|triwulan|quarter)[ _-]?([1-4]|iv|i{1,3})(?![a-z\d])", re.IGNORECASE)
_QUARTERS = {"1": 1, "2": 4, "3": 7, "4": 10, "i": 1, "ii": 4, "iii": 7, "iv": 10}
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def dates_of_headings(headings: Sequence[str], order: str = "auto", years: Sequence[Any] | None = None) -> DateColumn:
    """The period that each heading names. Headings that name only a month take the `years`, one for each.

    >>> dates_of_headings(["cases_2020", "Kasus Mar 2021", "X1.22.20", "2021 Q3"]).days.astype(str).tolist()
    ['2020-01-01', '2021-03-01', '2020-01-22', '2021-07-01']
    """
    texts = [
        _period_in(f"{heading} {year}") for heading, year in zip(headings, years or [""] * len(headings), strict=True)
    ]
    if unread := [f'"{heading}"' for heading, text in zip(headings, texts, strict=True) if text is None]:
        raise InputError(
            "The headings {headings} do not say which period they are for. Choose only fields that are named like "
            "2023, March 2023 or 2023-03-31. If they name only months, give {year} too.",
            headings=listing(list(dict.fromkeys(unread)), 3),
            year=Argument("year"),
        )
    return read_dates(texts, "period", order=order)


def dates_of_parts(years: Sequence[Any], months: Sequence[Any] | None, days: Sequence[Any] | None) -> DateColumn:
    """A date for each row, which is missing if one of its parts is.

    >>> dates_of_parts([2024, "2023", None], ["Agt", 2, 3], [17, 28.0, 1]).days.astype(str).tolist()
    ['2024-08-17', '2023-02-28', 'NaT']
    """
    rows = list(zip(*(as_texts(each) for each in (years, months, days) if each is not None), strict=True))
    texts = {row: "" if {part.lower() for part in row} & BLANKS else _joined(*row) for row in set(rows)}
    if wrong := {row for row, text in texts.items() if text and not _is_date(text)}:
        raise InputError(
            "The year, month and day of {rows} make no date: {values}. Correct them, and give the year four digits.",
            rows=Rows([row in wrong for row in rows]),
            values=listing(sorted(" / ".join(row) for row in wrong), 3),
        )
    return read_dates([texts[row] for row in rows])


def period_columns(headings: Sequence[str]) -> list[int]:
    """The columns whose headings name a period, if there are several."""
    found = [index for index, heading in enumerate(headings) if _period_in(heading) is not None]
    return found if len(found) > 1 else []


def is_period_column(headings: Sequence[str], column: int, cells: Sequence[Any]) -> bool:
    """Whether the column is one of several that are headed by nothing but a period, and holds figures."""
    bare = _is_date(headings[column]) and all(re.fullmatch(r"[\d.,]{0,6}", as_text(cell)) for cell in cells[:50])
    return bare and column in period_columns(headings)


def is_date_part(cells: Sequence[Any]) -> bool:
    """Whether the cells look like months, days or weeks that lack their year."""
    texts = set(as_texts(cells[:1000])) - {""}
    return all(month_of(text) or (text.isdecimal() and int(text) <= 53) for text in texts)


def _joined(year: str, month: str | None = None, day: str | None = None) -> str:
    if len(year) != 4:
        return "?"
    return "-".join([year, *([] if month is None else [str(month_of(month))]), *([] if day is None else [day])])


def _period_in(heading: str) -> str | None:
    """The longest run of the heading's words that is a date."""
    # R and SAS put a letter before a name that begins with a digit.
    text = re.sub(r"^[^\W\d_](?=\d)", "", heading.strip())
    years = _YEAR.findall(text)
    if len(set(years)) > 1:
        return None
    if (quarter := _QUARTER.search(text.replace("_", " "))) and years:
        return f"{years[0]}-{_QUARTERS[quarter[1].lower()]}"
    words = re.sub(r"(?<=[^\W\d]{2})(?=\d{4})", " ", text).replace("_", " ").split()
    runs = (words[start : start + size] for size in range(len(words), 0, -1) for start in range(len(words) - size + 1))
    for run in (" ".join(each) for each in runs):
        if (_YEAR.search(run) or re.fullmatch(r"\d\d?(\D)\w+\1\d\d|(19|20)\d{4}(\d\d)?", run)) and _is_date(run):
            return run
    if years and (month := next(filter(None, (month_of(word) for word in words if word.isalpha())), 0)):
        return f"{years[0]}-{month}"
    return years[0] if years else None


def _is_date(text: str) -> bool:
    for order in ("day", "month"):
        try:
            return not read_dates([text], order=order).missing[0]
        except InputError:
            continue
    return False
