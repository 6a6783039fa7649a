"""SaTScan's data files: one record a line, split at white space unless the parameter file describes a CSV source."""

from __future__ import annotations

import csv
import datetime
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...arrays import LARGEST_COUNT, AnyArray, BoolArray, FloatArray, IntArray
from ...errors import InputError, Message, listing
from ..tables.dates import DateColumn
from .settings import ParameterFile, read_lines

GENERIC = 4  # the value of PrecisionCaseTimes for times that are plain numbers
GENERIC_ZERO = datetime.date(2000, 1, 1)  # SaTScan too counts them as days from this one
UNDATED = "unspecified"


@dataclass(frozen=True)
class Calendar:
    """How one analysis writes its dates. The study period's `years` give a two-digit year its century."""

    generic: bool
    years: tuple[int, int] = (1900, 1900)

    def read(self, text: str) -> tuple[datetime.date, str]:
        """The first day that the text stands for, and its precision. Raises ValueError."""
        try:
            if self.generic:
                return GENERIC_ZERO + datetime.timedelta(int(text)), "day"
            parts = [int(part) for part in re.split(r"[-/.*]", text)]
            year, *rest = [parts[-1], *parts[:-1]] if parts[-1] > 999 else parts
            month, day = [*rest, 1, 1][: max(2, len(rest))]
            return datetime.date(self._in_full(year), month, day), ("year", "month", "day")[len(rest)]
        except OverflowError:
            raise ValueError(text) from None

    def _in_full(self, year: int) -> int:
        first, last = self.years
        if year > 99:
            return year
        if last - first > 99:
            raise ValueError(year)
        return min((century + year for century in range(1700, 2300, 100)), key=lambda y: max(first - y, y - last))


@dataclass(frozen=True)
class FileRecords:
    """The records of one file, with the number of the line that each came from."""

    file: str
    rows: list[list[str]]
    lines: IntArray

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def take(self, keep: BoolArray) -> FileRecords:
        return replace(self, rows=[self.rows[row] for row in np.flatnonzero(keep)], lines=self.lines[keep])

    def where(self, mask: BoolArray) -> Message:
        lines = self.lines[mask]
        if len(lines) == 1:
            return Message("line {line} of {file}", line=lines[0], file=self.file)
        return Message(
            "{count:,} lines of {file} ({lines})", count=len(lines), file=self.file, lines=listing(lines[:11].tolist())
        )

    def texts(self, column: int) -> list[str]:
        if (short := np.array([len(row) <= column for row in self.rows], dtype=bool)).any():
            raise InputError(
                "Column {column} is missing on {where}. Fill it in, or check that ModelType and PrecisionCaseTimes "
                "fit the file.",
                column=column + 1,
                where=self.where(short),
            )
        return [row[column] for row in self.rows]

    def numbers(self, column: int) -> FloatArray:
        return np.array(self._parsed(column, _number, Message("a number")), dtype=np.float64)

    def amounts(self, column: int) -> FloatArray:
        return np.array(self._parsed(column, _amount, Message("a number that is not negative")), dtype=np.float64)

    def counts(self, column: int) -> IntArray:
        return np.array(self._parsed(column, _count, Message("a whole number from 0 up")), dtype=np.int64)

    def dates(self, column: int, calendar: Calendar) -> DateColumn:
        def read(text: str) -> tuple[datetime.date, str]:
            return (GENERIC_ZERO, "day") if text == UNDATED else calendar.read(text)

        wanted = Message("a whole number") if calendar.generic else Message("a date such as 2024/3/31")
        parsed = self._parsed(column, read, wanted)
        days = np.array([day.toordinal() for day, _ in parsed], dtype=np.int64) - GENERIC_ZERO.toordinal()
        precision = np.array([unit for _, unit in parsed], dtype="U5")
        return DateColumn(np.datetime64(GENERIC_ZERO) + days, precision)

    def categories(self, first: int) -> AnyArray:
        """The columns from `first` on, as one label a record."""
        self.texts(self.width - 1)
        return np.array([" ".join(row[first:]) for row in self.rows], dtype=str)

    def _parsed(self, column: int, parse: Callable[[str], Any], wanted: Message) -> list[Any]:
        texts = self.texts(column)
        values, wrong = {}, []
        for text in dict.fromkeys(texts):
            try:
                values[text] = parse(text)
            except ValueError:
                wrong.append(text)
        if wrong:
            raise InputError(
                "Column {column} holds {values} on {where}, but must hold {wanted}. Correct the file.",
                column=column + 1,
                values=listing([f'"{text}"' for text in wrong], most=3),
                where=self.where(np.array([text not in values for text in texts])),
                wanted=wanted,
            )
        return [values[text] for text in texts]


def _number(text: str) -> float:
    if not np.isfinite(value := float(text)):
        raise ValueError(text)
    return value


def _amount(text: str) -> float:
    if (value := _number(text)) < 0:
        raise ValueError(text)
    return value


def _count(text: str) -> int:
    if not (value := _amount(text)).is_integer() or value >= LARGEST_COUNT:
        raise ValueError(text)
    return int(value)


def read_records(settings: ParameterFile, name: str) -> FileRecords:
    """The records of the file that the setting `name` names."""
    path = settings.file(name)
    lines = enumerate(read_lines(path), 1)
    if any(key.startswith(f"{name.lower()}-source") for key in settings.values):
        numbered = list(_from_csv(settings, name, list(lines)))
    else:
        numbered = [(number, row) for number, line in lines if (row := _fields(line))]
    if not numbered:
        raise InputError("{file} is empty. Check the setting {setting}.", file=path.name, setting=name)
    numbers, rows = zip(*numbered, strict=True)
    return FileRecords(path.name, list(rows), np.array(numbers, dtype=np.int64))


def _fields(line: str) -> list[str]:
    """Double quotes, as R writes them, are dropped, and keep the words between them together."""
    if '"' not in line:
        return line.split()
    return [bare or quoted.strip() for quoted, bare in re.findall(r'"([^"]*)"(?!\S)|(\S+)', line)]


def _from_csv(settings: ParameterFile, name: str, lines: list[tuple[int, str]]) -> Iterator[tuple[int, list[str]]]:
    """The records of a source that SaTScan's import wizard described, in the columns' standard order."""
    skip = settings.whole(f"{name}-SourceSkip") + settings.flag(f"{name}-SourceFirstRowHeader")
    delimiter = settings.text(f"{name}-SourceDelimiter").strip('"') or " "
    quote = settings.text(f"{name}-SourceGrouper")[:1] or '"'
    if len(delimiter) > 1 or delimiter == quote:
        raise settings.invalid(f"{name}-SourceDelimiter")
    fields = [field.strip() for field in settings.text(f"{name}-SourceFieldMap").split(",") if field.strip()]
    fixed = {"oneCount": "1", "unspecifiedPopDate": UNDATED}
    if not all(field in (*fixed, "generatedId") or re.fullmatch("[1-9][0-9]*", field) for field in fields):
        raise settings.invalid(f"{name}-SourceFieldMap")

    filled = [(number, line.strip(" ")) for number, line in lines[skip:] if line.strip(delimiter + " \t")]
    for record, (number, line) in enumerate(filled, 1):
        text = line.replace("\t", " ").strip() if delimiter == " " else line
        try:
            (row,) = csv.reader([text], delimiter=delimiter, quotechar=quote, skipinitialspace=True)
        except csv.Error:
            raise settings.invalid(f"{name}-SourceType") from None
        cells = {str(column): cell.strip() for column, cell in enumerate(row, 1)}
        known = cells | fixed | {"generatedId": f"location{record}"}
        yield number, [known.get(field, "") for field in fields] or list(cells.values())
