"""What the reports of direct and of model estimates share."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from ....algorithms.arrays import FloatArray
from ...styles.smallarea import reliability_labels
from ...text import number, percent
from ...translation import tr
from ..blocks import Block, Heading, Table

if TYPE_CHECKING:
    from matplotlib.axis import Axis

MOST_AREAS_LISTED = 20


def quantity(value: float, proportion: bool) -> str:
    return percent(value) if proportion and not math.isnan(value) else number(value)


def as_percent(proportions: bool, *axes: Axis) -> None:
    from matplotlib.ticker import FuncFormatter

    for axis in axes if proportions else ():
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{round(100 * value, 8):g}%"))


def reliability_table(cvs: Mapping[str, FloatArray]) -> Table:
    """How many areas are in each class: a row for each named set of coefficients of variation."""
    from ....algorithms.smallarea.precision import reliability_counts

    rows = [(name, *reliability_counts(cv)) for name, cv in cvs.items()]
    caption = tr(
        "The coefficient of variation (CV) is the error as a share of the estimate. It is large wherever a rate is "
        "low, so look at the interval too."
    )
    return Table(["", *reliability_labels()], rows, caption)


def area_table(table: Table, estimate: int) -> Iterator[Block]:
    """The rows with the highest values in the column `estimate`."""
    rows = sorted(
        (row for row in table.rows if row[estimate] is not None), key=lambda row: (-row[estimate], str(row[0]))
    )
    yield Heading(tr("Areas with the highest estimates"))
    caption = tr("The order is itself uncertain. The output layer has every area.")
    yield replace(table, rows=rows[:MOST_AREAS_LISTED], caption=caption)
