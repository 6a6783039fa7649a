"""What a report is made of. Blocks hold plain text, which the page escapes, never HTML."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from ..results import Column, ResultLayer, Values
from ..text import number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from ..styles import Style

MOST_UNFOLDED = 20  # rows of a table; a longer one is cut, or stays folded until it is asked for


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Details:
    """Text that stays folded until it is asked for, such as a long list of members. A `table` may follow it."""

    summary: str
    text: str
    table: Table | None = None
    unfolded: bool = False


@dataclass(frozen=True)
class Table:
    """Numbers are formatted and set right. `hints` explain the headings."""

    header: Sequence[str]
    rows: Sequence[Sequence[Any]]
    caption: str = ""
    hints: Sequence[str] = ()

    @classmethod
    def of(
        cls, values: Values, columns: Sequence[Column] | None = None, caption: str = "", shares: Collection[Column] = ()
    ) -> Table:
        """An output's values under their aliases; of `columns`, those that it has. `shares` become percentages."""
        shown = [column for column in columns or values if column in values]
        cells = [each.shown(values[each], percent=each in shares) for each in shown]
        rows = list(zip(*cells, strict=True))
        return cls([column.alias for column in shown], rows, caption, [column.meaning for column in shown])

    def folded(self, summary: str) -> Iterator[Table | Details]:
        """The first rows, and the others folded under a `summary` that has the parts `{first}` and `{last}`."""
        yield replace(self, rows=self.rows[:MOST_UNFOLDED])
        if rest := self.rows[MOST_UNFOLDED:]:
            summary = summary.format(first=MOST_UNFOLDED + 1, last=number(len(self.rows)))
            yield Details(summary, "", replace(self, rows=rest, caption=""))


@dataclass(frozen=True)
class Chart:
    """`draw` gets matplotlib axes; a legend is added if it labels anything. The size is in inches."""

    draw: Callable[[Axes], None]
    caption: str
    width: float = 7.5
    height: float = 3.2


@dataclass(frozen=True)
class Map:
    """`layers` from the top down, drawn by QGIS in their own styles; `style` replaces the last one's."""

    layers: Sequence[ResultLayer]
    caption: str
    style: Style | None = None


@dataclass(frozen=True)
class Gallery:
    """Small maps or charts side by side."""

    figures: Sequence[Chart | Map]


Block = Heading | Paragraph | Details | Table | Chart | Map | Gallery


@dataclass(frozen=True)
class Findings:
    """What an algorithm has to say. Make `body` a generator, so that it costs nothing when no report is wanted.

    `title` heads the report in place of the algorithm's name, unless the user gave one. `period` is the time that the
    data cover, in words, if it is known.
    """

    verdict: str
    methods: str
    body: Iterable[Block] = ()
    title: str = ""
    period: str = ""
    proportions: bool = False  # whether its means are shares, which people read as percentages
