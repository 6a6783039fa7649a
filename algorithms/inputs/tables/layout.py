"""Finds the table in a sheet: its header below any titles, and the rows that are not data."""

from __future__ import annotations

import re
import statistics
from collections.abc import Iterable, Sequence
from typing import Any

from .ids import as_text, folded
from .numbers import is_missing, is_number

HEADER_SEARCH_ROWS = 30

_MADE_UP_NAME = re.compile(r"field_?(\d+)", re.IGNORECASE)
_REMARK = re.compile(r"^[*#†(©`]|: |\d+ rows|(\S+\s+){4}\S")
_OPENING = re.compile(  # a rule, a heading, or the first word of a note
    r"[-=_~.]{3,}$|&$|[^\W\d].*:$|(sources?|(foot)?notes?|sumber|catatan|keterangan|fonte|fuente|notas?|quelle|legenda)\b",
    re.IGNORECASE,
)


def name_key(name: str) -> str:
    """A field's name without differences of case, spacing and underscores."""
    return folded(name.replace("_", " "))


def find_column(name: str, header: Sequence[str], shown: Sequence[str] = (), *parts: Sequence[str]) -> int | None:
    """The column that `name` means: by the real `header`, or by the names that QGIS has `shown` for the file.

    Failing that, by one of the `parts` of a header of several rows, provided that only one column has that heading.
    """
    for spelling in (str, folded, name_key):
        for names in (header, shown):
            matches = [index for index, other in enumerate(names) if spelling(other) == spelling(name)]
            if matches and matches[0] < len(header):
                return matches[0]
    for names in parts:
        if len(matches := [index for index, other in enumerate(names) if name_key(other) == name_key(name)]) == 1:
            return matches[0]
    made_up = _MADE_UP_NAME.fullmatch(name)
    return int(made_up[1]) - 1 if made_up and 0 < int(made_up[1]) <= len(header) else None


def header_width(top: Sequence[Sequence[str]]) -> int:
    """The number of columns in a text file: that of its first row, unless that is a title with fewer cells."""
    usual = statistics.mode(map(len, reversed(top)))
    first = next(row for row in top if 2 * len(row) > usual)
    titled = len(first) < usual and _reads_as_names(next(row for row in top if len(row) == usual))
    return usual if titled else len(first)


def written_names(names: Sequence[str]) -> list[str]:
    """The header as it was, before QGIS made up names for empty cells and numbered the repeated ones."""
    stems = [re.sub(r"_\d+$", "", name) for name in names]
    return [
        "" if _MADE_UP_NAME.fullmatch(name) else stem if stem in names[:index] else name
        for index, (name, stem) in enumerate(zip(names, stems, strict=True))
    ]


def may_lack_header(names: Sequence[str], wanted: Sequence[str]) -> bool:
    return any(map(_MADE_UP_NAME.fullmatch, names)) or any(find_column(name, names) is None for name in wanted)


def find_header(names: Sequence[str], rows: Sequence[Sequence[Any]], wanted: Sequence[str]) -> int | None:
    """Which of the first `rows` is the real header, or None if `names` is."""
    keys = {name_key(name) for name in wanted if not _MADE_UP_NAME.fullmatch(name)}
    named = [name for name in names if name and not _MADE_UP_NAME.fullmatch(name)]
    texts = [[text for text in map(as_text, row) if text] for row in rows]

    def hits(cells: Sequence[str]) -> int:
        return len(keys & {name_key(cell) for cell in cells})

    best = max(range(len(rows)), key=lambda index: hits(texts[index]), default=None)
    if best is not None and hits(texts[best]) > hits(named):
        return best
    widest = max(map(len, texts), default=0)
    if not widest or 2 * len(named) > widest or hits(named) > 1:
        return None
    # Under a title, the header is the first full row, provided that it reads as names.
    first = next(index for index, cells in enumerate(texts) if 2 * len(cells) > widest)
    return first if _reads_as_names(texts[first]) else None


def is_headless(first: Sequence[str], shown: Sequence[str]) -> bool:
    """Whether the `first` row of a text file is data: QGIS has `shown` no names for it, and it holds figures."""
    cells = [text for text in map(as_text, first) if text]
    return all(map(_MADE_UP_NAME.fullmatch, shown)) and 2 * len(cells) > len(shown) > 0 and not _reads_as_names(cells)


def _reads_as_names(cells: Sequence[str]) -> bool:
    numbers = [cell for cell in cells if is_number(cell)]
    return len(numbers) < len(cells) and all(re.fullmatch(r"(19|20)\d\d", cell) for cell in numbers)


def distinct_names(header: Sequence[Any]) -> list[str]:
    """A name for every column, made up as QGIS does where the header is empty or repeats itself."""
    names: list[str] = []
    for index, cell in enumerate(header):
        base = name = " ".join(as_text(cell).split()) or f"field_{index + 1}"
        repeat = 1
        while name in names:
            repeat += 1
            name = f"{base}_{repeat}"
        names.append(name)
    return names


def is_blank(row: Iterable[Any]) -> bool:
    return not any(map(as_text, row))


def is_footnote(row: Sequence[Any]) -> bool:
    """Whether a row at the foot of a table is a remark: a sentence by itself, a rule, a heading or a source."""
    cells = [text for text in map(as_text, row) if text]
    if not cells or len(row) < 2:
        return False
    alone = len(cells) == 1 or (len(cells) < len(row) and not any(map(is_number, cells)) and ": " in cells[0])
    return bool(_OPENING.match(cells[0]) or (alone and _REMARK.search(cells[0])))


def lacks_data(row: Sequence[Any], figures: Sequence[int]) -> bool:
    """Whether a row has a single cell, or else none of the `figures` that the first row has in those columns."""
    filled = sum(1 for cell in row if as_text(cell))
    if filled <= 1 or not figures:
        return filled <= 1 or (filled == 2 < len(row) and is_footnote(row))
    return not any(is_number(row[column]) for column in figures if column or len(figures) == 1)


def footer_length(foot: Sequence[Sequence[Any]], figures: Sequence[int]) -> int:
    """How many of the last rows are a footer. It begins with a remark, and after that holds anything but data.

    >>> footer_length([["a", 3], ["b", ""], ["---", ""], ["Caveats", ""], ["End.", ""]], [1])
    3
    """
    length = 0
    for count, row in enumerate(reversed(foot), 1):
        if not lacks_data(row, figures):
            break
        length = count if is_footnote(row) else length
    return length


def is_units(row: Sequence[Any], quantities: Sequence[Any], labels: Sequence[Any]) -> bool:
    """Whether the row under the header gives units: no figure among its `quantities` or elsewhere, and no `labels`."""
    words = [as_text(cell) for cell in quantities if not is_missing(cell)]
    named = [text for text in map(as_text, labels) if not is_missing(text) and text[0] not in "(["]
    figures = any(map(is_number, row)) or any(word[0] in "<>≤≥*" for word in words)
    described = any("!!" in as_text(cell) for cell in row)  # as the US Census Bureau's "Estimate!!Total"
    return (described or (bool(words or (labels and quantities)) and not named)) and not figures
