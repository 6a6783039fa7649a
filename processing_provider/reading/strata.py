"""The categories that an analysis adjusts for."""

from __future__ import annotations

import numpy as np

from ...algorithms.arrays import IntArray
from ...algorithms.inputs.tables.ids import canonical, numbered
from ...algorithms.inputs.tables.repeats import crossed
from ..declaring.data import STRATA_FIELDS
from .table import InputTable


def strata_of(*tables: InputTable) -> tuple[list[str], list[IntArray]]:
    """The names of the strata in order, and for each table each row's stratum."""
    if not tables[0].settings.given(STRATA_FIELDS):
        return [""], [np.zeros(len(table), dtype=np.int64) for table in tables]
    fields = zip(*(table.columns(STRATA_FIELDS).values() for table in tables), strict=True)
    columns = [np.concatenate(parts) for parts in fields]
    spelling = crossed(np.zeros(len(columns[0]), dtype=np.int64), *(numbered(each.tolist())[0] for each in columns))
    example = np.zeros(spelling.max() + 1, dtype=np.int64)
    example[spelling] = np.arange(len(spelling))
    keys = {row: tuple(map(canonical, row)) for row in zip(*(each[example] for each in columns), strict=True)}
    names = {keys[row]: ", ".join(row) for row in sorted(keys, reverse=True)}
    order = sorted(names, key=lambda key: [(_leading_number(part), part) for part in key])
    position = {key: index for index, key in enumerate(order)}
    strata = np.array([position[key] for key in keys.values()], dtype=np.int64)[spelling]
    return [names[key] for key in order], np.split(strata, np.cumsum([len(table) for table in tables])[:-1])


def _leading_number(label: str) -> float:
    """So that age groups sort as 5-9, 10-14."""
    digits = len(label) - len(label.lstrip("0123456789"))
    return float(label[:digits]) if digits else -1.0
