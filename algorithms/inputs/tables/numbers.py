"""Numbers as people write them. A column is read in the one way that fits all of it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...arrays import FloatArray
from ...errors import Argument, InputError, Message, Rows, listing

MISSING = frozenset(
    ["", "-", "--", "–", "—", ".", "..", "...", "?", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "null", "none", "\\n"]
)
_SUPPRESSED = re.compile(r"[<>≤≥*]|suppressed", re.IGNORECASE)
_CURRENCY = re.compile(r"^(-?)(?:[$€£¥₹]|Rp\.?) ?| ?[$€£¥₹]$")


def _notation(decimal: str, group: str) -> re.Pattern[str]:
    marks = re.escape(group) + " '’"
    whole = rf"\d*|[1-9]\d{{0,2}}(?:[{marks}]\d{{3}})+|[1-9]\d?(?:,\d\d)+,\d{{3}}"  # the last is the Indian grouping
    return re.compile(rf"([+-]?)({whole})(?:{re.escape(decimal)}(\d*))?([eE][+-]?\d+)?( ?%)?")


_NOTATIONS = {".": _notation(".", ","), ",": _notation(",", ".")}


@dataclass(frozen=True)
class Numbers:
    """A column's `values`, NaN where missing, and `notes` on how it was understood."""

    values: FloatArray
    notes: tuple[Message, ...] = ()


def is_missing(cell: Any) -> bool:
    return cell is None or cell != cell or (isinstance(cell, str) and cell.strip().lower() in MISSING)


def is_suppressed(text: str) -> bool:
    return _SUPPRESSED.match(text.strip()) is not None


def is_number(cell: Any) -> bool:
    if isinstance(cell, str):
        return any(_value(_plain(cell), decimal) is not None for decimal in _NOTATIONS)
    return isinstance(cell, (int, float))


def read_numbers(cells: Sequence[Any], name: str, *, counts: bool = False, decimal: str | None = None) -> Numbers:
    """The numbers in a column of numbers, text and None.

    Where the text fits both a decimal point and a decimal comma, as "1,234" does, groups of three digits are thousands
    in `counts`. Elsewhere the file's own `decimal` mark decides and, if that is not known, it is an error.

    >>> read_numbers(["1.234", "987", "-"], "population", counts=True).values.tolist()
    [1234.0, 987.0, nan]
    """
    if set(map(type, cells)) <= {int, float, bool, type(None)}:
        return Numbers(np.array(cells, dtype=np.float64))
    if (plain := _as_plain_decimals(cells)) is not None:
        return Numbers(plain)

    others = [cell if cell is None or isinstance(cell, (str, int, float)) else str(cell) for cell in cells]
    texts = {cell: _plain(cell) for cell in dict.fromkeys(others) if isinstance(cell, str) and not is_missing(cell)}
    readings = {mark: {cell: _value(text, mark) for cell, text in texts.items()} for mark in _NOTATIONS}
    fitting = {mark: reading for mark, reading in readings.items() if None not in reading.values()}
    if not fitting:
        raise _unreadable(others, name, readings)
    mark = _choose(fitting, name, counts, decimal)
    reading = fitting[mark]
    values = np.array([reading.get(cell) if isinstance(cell, str) else cell for cell in others], dtype=np.float64)
    return Numbers(values, tuple(_notes(name, texts, reading, mark)))


def _as_plain_decimals(cells: Sequence[Any]) -> FloatArray | None:
    """The quick way, for text that Python reads and in which no point can be a thousands separator."""
    try:
        values = np.fromiter(map(float, cells), np.float64, len(cells))
    except (TypeError, ValueError):
        return None
    pointed = [cell for cell in set(cells) if isinstance(cell, str) and "." in cell]
    certain = not pointed or any(_value(_plain(cell), ",") is None for cell in pointed)
    return values if certain else None


def _plain(cell: str) -> str:
    """Without what spreadsheets and typesetting add: ="12", '12, (12), a currency sign, a true minus, hard spaces."""
    text = unicodedata.normalize("NFKC", cell).replace("\u200b", "").replace("−", "-").replace("–", "-").strip()
    text = text.removeprefix("'")
    if text.startswith('="') and text.endswith('"'):
        text = text[2:-1]
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1]
    return {"true": "1", "false": "0"}.get(text.lower()) or _CURRENCY.sub(r"\1", text)


def _value(text: str, decimal: str) -> float | None:
    match = _NOTATIONS[decimal].fullmatch(text)
    if match is None or not (match[2] or match[3]) or decimal in match[2]:
        return None
    sign, whole, fraction, exponent, percent = match.groups("")
    digits = re.sub(r"\D", "", whole)
    return float(f"{sign}{digits or 0}.{fraction or 0}e{int(exponent[1:] or 0) - (2 if percent else 0)}")


def _choose(fitting: dict[str, dict[str, Any]], name: str, counts: bool, decimal: str | None) -> str:
    """The decimal mark to read by."""
    if len(fitting) == 1 or fitting["."] == fitting[","]:
        return next(iter(fitting))
    point, comma = fitting["."], fitting[","]
    cell = next(cell for cell in point if point[cell] != comma[cell])
    if counts and not ({".", ","} <= set("".join(point))):
        return "." if "," in cell else ","
    if decimal is not None:
        return decimal
    raise InputError(
        '{field} is ambiguous: "{text}" could be {small:.12g} or {large:.12g}. Store the column as numbers instead of '
        "text, or write it without thousands separators and with a number of decimals other than three.",
        field=Argument(name),
        text=cell.strip(),
        small=min(point[cell], comma[cell], key=abs),
        large=max(point[cell], comma[cell], key=abs),
    )


def _notes(name: str, texts: dict[str, str], reading: dict[str, Any], decimal: str) -> list[Message]:
    telling = [r"[, '’]" if decimal == "." else r"[. '’]", "," if decimal == "," else "(?!)", "%"]
    grouped, comma, percent = (
        next((cell for cell, text in texts.items() if re.search(rf"\d{sign}", text)), None) for sign in telling
    )
    notes = [
        (grouped, Message("groups of three digits are read as thousands")),
        (comma, Message("the comma is read as the decimal mark")),
        (percent, Message("percentages are read as fractions")),
    ]
    return [
        Message(
            'In {field} {how}: "{text}" is {value:.12g}.', field=Argument(name), how=how, text=cell, value=reading[cell]
        )
        for cell, how in notes
        if cell is not None
    ]


def _unreadable(cells: Sequence[Any], name: str, readings: dict[str, dict[str, float | None]]) -> InputError:
    failures = [[cell for cell, value in reading.items() if value is None] for reading in readings.values()]
    never = set(failures[1])
    words = [cell for cell in failures[0] if cell in never]
    suppressed = [cell for cell in words if is_suppressed(cell)]
    culprits = suppressed or words or min(failures, key=len)
    wanted = set(culprits)
    parts = {
        "field": Argument(name),
        "values": listing([f'"{cell.strip()}"' for cell in culprits[:4]], most=3),
        "rows": Rows([cell in wanted for cell in cells]),
    }
    if suppressed:
        return InputError(
            "{field} holds {values} for {rows}. The analysis needs exact figures: get the unsuppressed ones, or merge "
            "these areas with their neighbours.",
            **parts,
        )
    if words:
        return InputError(
            "{field} holds {values}, which is not a number, for {rows}. Correct or empty those cells, or choose "
            "another field.",
            **parts,
        )
    return InputError(
        "{field} mixes decimal points and decimal commas: {values}, for {rows}, does not fit the other rows. Write "
        "all its numbers in one way.",
        **parts,
    )
