"""Headers of more than one row: a heading that is merged across its columns, years or units, and column numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from .ids import as_text
from .numbers import is_missing, is_number, is_suppressed

Body = Sequence[Sequence[Any]]

_YEAR = re.compile(r"(19|20)\d\d")
_COLUMN_NUMBER = re.compile(r"([-(\[]?)(\d{1,2})[)\]]?(?: ?=.*)?")  # a spreadsheet stores (1) as -1


def continues_header(row: Sequence[Any], above: Sequence[str], body: Body) -> bool:
    """Whether the row heads the columns of figures in `body`, while it leaves the labels to the row `above`."""
    texts, figures = [as_text(cell) for cell in row], _figure_columns(body, len(row))
    headings = [texts[column] for column in figures if not is_missing(texts[column])]
    if not headings or not all(_YEAR.fullmatch(t) or not (is_number(t) or is_suppressed(t)) for t in headings):
        return False
    labels = [column for column in range(len(row)) if column not in figures and any(as_text(r[column]) for r in body)]
    if not labels:  # the first column may hold codes
        return not texts[0] and bool(above[0])
    if any(_is_like_the_rest(texts[column], above[column], body, column) for column in labels):
        return False  # it has a label of the data, as a case of unknown age has
    return texts[labels[0]] in ("", above[labels[0]]) and bool(above[labels[0]])


def numbers_the_columns(row: Sequence[Any], body: Body) -> bool:
    """Whether the row reads 1, 2, 3 and so on, as no row of the data does."""
    found = {column: _COLUMN_NUMBER.fullmatch(text) for column, text in enumerate(map(as_text, row)) if text}
    marks = [match for match in found.values() if match]
    if len(marks) < max(len(found), 2) or [int(match[2]) for match in marks] != list(range(1, len(marks) + 1)):
        return False
    if all(match[1] for match in marks):
        return True
    first = [as_text(each[min(found)]) for each in body]
    coded = all(text.isdecimal() and int(text) > 100 for text in first[:5])
    return bool(body) and len(marks) > 2 and (coded or bool(set(found) - set(_figure_columns(body, len(row)))))


def joined_headings(rows: Sequence[Sequence[str]]) -> list[str]:
    """One heading for each column, such as "Cases 2023". The first row is kept as it is if it tells them apart.

    >>> joined_headings([["District", "Cases", ""], ["", "M", "F"]])
    ['District', 'Cases M', 'Cases F']
    """
    headings = list(rows[0])
    for row in rows[1:]:
        spread = list(headings)
        for column in range(1, len(row)):
            if not spread[column] and row[column] and row[column - 1]:
                spread[column] = spread[column - 1]
        headings = [
            f"{upper} {lower}".strip() if (spread.count(upper) > 1 or not upper) and lower != upper else upper
            for upper, lower in zip(spread, row, strict=True)
        ]
    return headings


def _is_like_the_rest(text: str, heading: str, body: Body, column: int) -> bool:
    """A header that is repeated on each page repeats its first row too."""
    cells = {as_text(row[column]) for row in body}
    return text not in ("", heading) and text in cells and bool(heading) and heading not in cells


def _figure_columns(body: Body, width: int) -> list[int]:
    columns = ([row[column] for row in body if not is_missing(row[column])] for column in range(width))
    return [index for index, cells in enumerate(columns) if 2 * sum(map(is_number, cells)) > len(cells)]
