"""CSV files in whatever encoding and with whatever separator they were saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ...errors import InputError

SEPARATORS = ",;\t|"
SAMPLE_ROWS = 200
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


@dataclass(frozen=True)
class DelimitedText:
    name: str
    text: str
    separator: str

    @classmethod
    def read(cls, path: Path, encoding: str | None = None, size: int = -1) -> DelimitedText:
        """The file, or its first `size` bytes. `encoding` is tried, before Windows-1252, if it is not Unicode."""
        with path.open("rb") as file:
            data = file.read(size)
        text = _decode(data, encoding, complete=len(data) != size).replace("\x00", "").rstrip("\x1a")
        if declared := re.match(r'"?sep=(.)"?[,;]*(?:\r\n?|\n)', text):
            return cls(path.name, text[declared.end() :], declared[1])
        sample = text[:100_000]
        return cls(path.name, text, max(SEPARATORS, key=lambda separator: _fit(sample, separator)))

    def rows(self) -> Iterator[list[str]]:
        reader = _reader(self.text, self.separator)
        try:
            yield from reader
        except csv.Error:
            raise InputError(
                'The file "{name}" cannot be read near line {line}. Look there for an unclosed quotation mark.',
                name=self.name,
                line=reader.line_num,  # type: ignore[attr-defined]
            ) from None


def _reader(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)


def _decode(data: bytes, encoding: str | None, complete: bool) -> str:
    marked = [name for mark, name in _MARKS if data.startswith(mark)]
    if not marked and data[:200].count(0) > len(data[:200]) / 4:
        marked = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    for name in [*marked, "utf-8", encoding or "cp1252", "cp1252"]:
        try:
            return codecs.getincrementaldecoder(name)().decode(data, complete)
        except (UnicodeError, LookupError):
            continue
    return data.decode("latin-1")


def _fit(sample: str, separator: str) -> tuple[float, bool, int]:
    """How many rows the separator cuts into the same number of cells. On a tie, commas are likely decimal ones."""
    try:
        widths = Counter(len(row) for row in islice(_reader(sample, separator), SAMPLE_ROWS) if len(row) > 1)
    except csv.Error:
        return 0, False, 0
    width, rows = widths.most_common(1)[0] if widths else (0, 0)
    return rows, bool(rows) and separator != ",", width
