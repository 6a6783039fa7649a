"""The categories that an analysis adjusts for."""

from __future__ import annotations

import numpy as np

from ...algorithms.arrays import IntArray
from ...algorithms.inputs.tables.ids import canonical, numbered
from ..declaring.data import STRATA_FIELDS
from .table import InputTable


def strata_of(*tables: InputTable) -> tuple[list[str], list[IntArray]]:
    """The names of the strata in order, and for each table each row's stratum."""
    if not tables[0].settings.given(STRATA_FIELDS):
        return [""], [np.zeros(len(table), dtype=np.int64) for table in tables]
    labels = [row for table in tables for row in zip(*table.columns(STRATA_FIELDS).values(), strict=True)]
    spelling, first = numbered(labels)
    keys = {labels[row]: tuple(map(canonical, labels[row])) for row in first}
    names = {keys[row]: ", ".join(row) for row in sorted(keys, reverse=True)}
    order = sorted(names, key=lambda key: [(_leading_number(part), part) for part in key])
    position = {key: index for index, key in enumerate(order)}
    strata = np.array([position[key] for key in keys.values()], dtype=np.int64)[spelling]
    return [names[key] for key in order], np.split(strata, np.cumsum([len(table) for table in tables])[:-1])


def _leading_number(label: str) -> float:
    """So that age groups sort as 5-9, 10-14."""
    digits = len(label) - len(label.lstrip("0123456789"))
    return float(label[:digits]) if digits else -1.0
