"""The columns of a case file that describe its cases: a measurement, a time until an event, or a category."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...limits import MAX_ROWS
from ...scan.spacetime.study import Tallies
from .codes import EXPONENTIAL, MULTINOMIAL, NORMAL, ORDINAL, Format
from .records import FileRecords

SECOND_COLUMNS = {NORMAL: "weights", EXPONENTIAL: "censored"}  # optional, as attributes of `Tallies`


def with_attributes(data: Tallies, model: Format, records: FileRecords, column: int) -> Tallies:
    """`data` has a row for each of the `records`, whose attributes begin at `column`."""
    if model.covariates:
        return data
    if records.width > column + 1 + (model in SECOND_COLUMNS):
        raise InputError(
            "{file} has covariates, which this model cannot adjust for here. Give each category as a data set of its "
            "own, or run this analysis in SaTScan.",
            file=records.file,
        )
    if model in (ORDINAL, MULTINOMIAL):
        labels = records.numbers(column) if model is ORDINAL else np.array(records.texts(column))
        distinct, positions = np.unique(labels, return_inverse=True)
        names = [f"{label:.15g}" if model is ORDINAL else label for label in distinct.tolist()]
        return replace(data, values=positions.astype(np.float64), categories=names)
    if data.cases.amounts.sum() > MAX_ROWS:
        raise InputError("{file} has more than {limit:,} measurements.", file=records.file, limit=MAX_ROWS)
    each = np.repeat(np.arange(len(records)), data.cases.amounts.astype(np.int64))
    second: dict[str, Any] = {}
    if records.width > column + 1:
        given = replace(records, rows=[[*row, "0"] for row in records.rows]) if model is EXPONENTIAL else records
        second[SECOND_COLUMNS[model]] = given.amounts(column + 1)[each]
    rows = data.cases.take(each).with_amounts(np.ones(len(each)))
    return replace(data, cases=rows, values=records.numbers(column)[each], **second)


def attributes_of(data: Tallies, model: Format, names: list[str], row: int) -> Iterator[Any]:
    """One row's, as they are written. `names` are the categories, as SaTScan can read them."""
    if data.values is not None and data.categories:
        yield int(data.values[row]) + 1 if model is ORDINAL else names[int(data.values[row])]
        return
    yield from (float(each[row]) for each in (data.values, data.weights) if each is not None)
    if data.censored is not None:
        yield int(data.censored[row])
