"""What the reports of direct and of model estimates share."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...columns import smallarea as columns
from ...results import Column, Values
from ...styles.smallarea import UNPROVEN, reliability_labels
from ...text import number, percent
from ...translation import local_digits, tr
from ..blocks import Block, Heading, Table

if TYPE_CHECKING:
    from matplotlib.axis import Axis

MOST_AREAS_LISTED = 20
RATES = (columns.ESTIMATE, columns.STD_ERROR, columns.SAE, columns.SAE_LO, columns.SAE_HI)


def quantity(value: float, proportion: bool) -> str:
    return percent(value) if proportion and not math.isnan(value) else number(value)


def as_percent(proportions: bool, *axes: Axis) -> None:
    from matplotlib.ticker import FuncFormatter

    for axis in axes if proportions else ():
        axis.set_major_formatter(FuncFormatter(lambda value, _: local_digits(f"{round(100 * value, 8):g}%")))


def reliability_table(counts: Mapping[str, Sequence[int]]) -> Table:
    """How many areas are in each class of reliability: a row for each named kind of estimate."""
    header = ["", *reliability_labels(), *([UNPROVEN] if any(row[-1] for row in counts.values()) else [])]
    caption = tr(
        "The coefficient of variation (CV) is the error as a share of the estimate. It is large wherever a rate is "
        "low, so look at the interval too."
    )
    return Table(header, [(name, *row)[: len(header)] for name, row in counts.items()], caption)


def area_table(values: Values, estimate: Column, proportions: bool) -> Iterator[Block]:
    """The areas with the highest `estimate`."""
    heights, names = np.asarray(values[estimate]), np.asarray(values[columns.AREA], dtype=str)
    order = np.lexsort((names, -heights))[: min(MOST_AREAS_LISTED, np.isfinite(heights).sum())]
    yield Heading(tr("Areas with the highest estimates"))
    caption = tr("The order is itself uncertain. The output layer has every area.")
    listed = {column: np.asarray(cells)[order] for column, cells in values.items()}
    yield Table.of(listed, caption=caption, shares=(columns.CV, columns.SAE_CV, *(RATES if proportions else ())))
