"""Turns a column of attribute values into an array."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QVariant

from ...algorithms.arrays import AnyArray, BoolArray
from ...algorithms.errors import Message, listing
from ...algorithms.inputs.tables.ids import as_texts, unify
from ...algorithms.inputs.tables.numbers import MISSING, read_numbers
from ..declaring.parameters import Holds

NUMERIC = (Holds.COUNT, Holds.POPULATION, Holds.NUMBER)
NO_LEVEL = MISSING - {"none"}  # which is a level of schooling, say
_PLAIN = {int, float, str, bool, type(None)}


def plain_cells(cells: list[Any]) -> list[Any]:
    """Without Qt's types."""
    return cells if set(map(type, cells)) <= _PLAIN else [plain_cell(cell) for cell in cells]


def plain_cell(cell: Any) -> Any:
    if type(cell) in _PLAIN:
        return cell
    if isinstance(cell, (QVariant, QDate, QDateTime, QTime)) and cell.isNull():
        return None
    if isinstance(cell, QDateTime):
        return cell.date().toPyDate()
    if isinstance(cell, QDate):
        return cell.toPyDate()
    return cell.toString() if isinstance(cell, QTime) else str(cell)


def read_cells(cells: Sequence[Any], name: str, holds: Holds, decimal: str | None) -> tuple[AnyArray, list[Message]]:
    """The values (floats or text; NaN or "" where missing), and notes on how they were understood."""
    if holds in NUMERIC:
        numbers = read_numbers(cells, name, counts=holds is not Holds.NUMBER, decimal=decimal)
        return numbers.values, list(numbers.notes)
    texts = as_texts(cells)
    if holds is Holds.CATEGORY:
        absent = _no_levels(set(texts))
        texts = ["" if text in absent else text for text in texts]
    usual = {} if holds in (Holds.ID, Holds.NAME) else unify(texts)
    if not usual:
        return np.array(texts, dtype=object), []
    note = Message(
        'In "{field}", spellings that differ only in case, spaces or zeros are taken as one: {pairs}.',
        field=name,
        pairs=listing([f'"{variant}" = "{label}"' for variant, label in usual.items()], 5),
    )
    return np.array([usual.get(text, text) for text in texts], dtype=object), [note]


def _no_levels(labels: set[str]) -> set[str]:
    """Nan is a province of Thailand, and among codes of two capitals NA is Namibia."""
    absent = {label for label in labels if label.lower() in NO_LEVEL and label not in ("Nan", "Na")}
    others = labels - absent
    codes = len(others) > 5 and all(len(label) == 2 and label.isalpha() and label.isupper() for label in others)
    return absent - {"NA"} if codes else absent


def missing(values: AnyArray) -> BoolArray:
    return values == "" if values.dtype == object else np.isnan(values)
