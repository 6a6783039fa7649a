"""What the reports on single places share. They read every figure from the layer, which may hide small counts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import AnyArray, FloatArray, IntArray
from ... import colours
from ...results import Column, ResultLayer
from ...text import NOTHING, number
from ...translation import tr
from ..blocks import Block, Paragraph, Table
from ..charts import CROWDED
from ..phrases import MOST_NAMED, called, joined
from ..scans.places import NAME

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_LISTED = 500
MOST_LABELLED = 6  # points of a chart
Estimate = tuple[Column, Column, Column]  # a value and the ends of its interval


@dataclass(frozen=True)
class ByPlace:
    """A layer with a row for each place, what the places are called, and what was counted there, in the plural."""

    layer: ResultLayer
    names: AnyArray
    cases: str

    def __getitem__(self, column: Column) -> FloatArray:
        return self.layer.numbers(column)

    def ranked(self, key: FloatArray) -> IntArray:
        """The places that have a `key`, from the highest down."""
        rows = np.flatnonzero(~np.isnan(key))
        return rows[np.lexsort((self.names[rows].astype(str), -key[rows]))]

    def led_by(self, rows: IntArray, count: int) -> str:
        """`count` places for a sentence: by name if they are few, or else by the first of those that may be shown."""
        if count == len(rows) <= MOST_NAMED:
            return called(self.names[rows])
        return tr("{count} places, led by {name}").format(count=number(count), name=called(self.names[rows[:1]]))

    def table(self, rows: IntArray, shown: Sequence[Column | Estimate], caption: str) -> Iterator[Block]:
        """The first rows, and the others folded."""
        total, rows = len(rows), rows[:MOST_LISTED]
        values = {NAME: self.names[rows]}
        for each in shown:
            if isinstance(each, tuple):
                heading = tr("{estimate} (95% interval)").format(estimate=each[0].alias)
                cells = list(map(with_interval, *(self[column][rows] for column in each)))
                values[replace(each[0], kind=str, alias=heading)] = np.array(cells, dtype=object)
            else:
                values[each] = np.array((self.layer.analysed or self.layer.values)[each], dtype=object)[rows]
        yield from folded(Table.of(values, caption=caption))
        if total > len(rows):
            text = tr("The table lists the first {listed} of {count} places. The layer holds them all.")
            yield Paragraph(text.format(listed=number(len(rows)), count=number(total)))

    def scatter(self, axes: Axes, x: FloatArray, y: FloatArray, signs: FloatArray, labelled: IntArray) -> None:
        """Dots coloured by their `signs`, with the names of the first `labelled` ones that have room."""
        crowded = len(x) > CROWDED
        for sign, colour in ((0, colours.GREY), (-1, colours.LOW), (1, colours.HIGH)):
            chosen = signs == sign
            axes.plot(x[chosen], y[chosen], ".", color=colour, markersize=2 if crowded else 7, rasterized=crowded)
        axes.autoscale_view()
        to_axes, taken = axes.transData + axes.transAxes.inverted(), list[FloatArray]()
        for row in labelled[np.isfinite(x + y)[labelled]][:MOST_LABELLED]:
            spot = to_axes.transform((x[row], y[row]))
            if all((np.abs(spot - other) > (0.18, 0.05)).any() for other in taken):
                side, shift = ("right", -4) if spot[0] > 0.8 else ("left", 4)
                options = {"textcoords": "offset points", "ha": side, "fontsize": 8}
                axes.annotate(str(self.names[row]), (x[row], y[row]), (shift, 2), **options)  # type: ignore[arg-type]
                taken.append(spot)


def folded(table: Table) -> Iterator[Block]:
    return table.folded(tr("Rows {first} to {last}"))


def with_interval(value: float, low: float, high: float) -> str:
    if np.isnan(low):
        return NOTHING
    value, high = (np.inf if np.isnan(each) else each for each in (value, high))  # a layer holds infinity as NULL
    return "{} ({}–{})".format(*(number(each, 2 if each < 1 else 3) for each in (value, low, high)))


def plain_log_axis(axes: Axes, which: str) -> None:
    """A logarithmic axis that is labelled with ordinary numbers."""
    from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

    axes.set(**{f"{which}scale": "log"})
    axis = axes.xaxis if which == "x" else axes.yaxis
    decades = np.ptp(np.log10(axis.get_view_interval()))
    axis.set_major_locator(LogLocator(subs=(1,) if decades > 3 else (1, 2, 5) if decades > 1 else (1, 1.5, 2, 3, 5, 7)))
    axis.set_major_formatter(FuncFormatter(lambda value, _: number(value, 2 if value > 1 else 1)))
    axis.set_minor_formatter(NullFormatter())


def adjustment_sentence(fields: Sequence[str]) -> str:
    return tr("The analysis was adjusted for {fields}.").format(fields=joined(fields)) if fields else ""
