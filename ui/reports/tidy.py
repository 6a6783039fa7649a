"""The report of a table that was tidied."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from typing import TYPE_CHECKING, Any

from ...algorithms.errors import listing
from ..columns.tidy import RULES
from ..results import ResultLayer
from ..text import number
from ..translation import tr
from .blocks import Block, Details, Findings, Heading, Paragraph, Table

if TYPE_CHECKING:
    from ...algorithms.inputs.tables.matching import Matches

SHOWN_ROWS, SHOWN_COLUMNS, MOST_LISTED = 8, 10, 200
KINDS = {int: tr("Whole numbers"), float: tr("Numbers"), str: tr("Text"), date: tr("Dates")}


@dataclass(frozen=True)
class TidyReport:
    """`rows` of data became the `output`. `removed` has each other row's reason and first cells, by feature id."""

    rows: int
    output: ResultLayer
    removed: Mapping[int, tuple[str, str]]
    ids: Sequence[str]
    matches: Matches | None
    suggestions: Mapping[str, str]

    def findings(self) -> Findings:
        methods = tr(
            "The table was read as every analysis of Hotspot Statistics reads it. Titles, remarks and rows that are "
            "totals of other rows were left out. Ids were matched only where one location fits."
        )
        return Findings(self.verdict(), methods, self.body())

    def verdict(self) -> str:
        sentences = [tr("Rows of data: {count}.").format(count=number(self.rows))]
        if self.removed:
            text = tr("Rows that are left out, since they are not data: {count}.")
            sentences.append(text.format(count=number(len(self.removed))))
        if len(self.output) != self.rows:
            text = tr("With a row for each period, the new table has {count} rows.")
            sentences.append(text.format(count=number(len(self.output))))
        if self.matches is not None:
            lost = int((self.matches.positions < 0).sum())
            text = tr("Rows that match no single location: {count}.") if lost else tr("Every row matches a location.")
            sentences.append(text.format(count=number(lost)))
        return " ".join(sentences)

    def body(self) -> Iterator[Block]:
        if self.matches is not None:
            yield from self._join(self.matches)
        if self.removed:
            yield Heading(tr("Rows that are not data"))
            rows = [(str(key), reason, cells) for key, (reason, cells) in sorted(self.removed.items())]
            yield _listed([tr("Feature id"), tr("Reason"), tr("First cells")], rows)
        yield Heading(tr("The new table"))
        cells = {column: column.cells(values) for column, values in self.output.values.items()}
        shown = list(cells) if len(cells) <= SHOWN_COLUMNS else [*list(cells)[: SHOWN_COLUMNS - 4], *list(cells)[-4:]]
        first = [[_plain(cell) for cell in cells[column][:SHOWN_ROWS]] for column in shown]
        yield Table([column.name for column in shown], list(zip(*first, strict=True)), tr("Its first rows."))
        header = [tr("Field"), tr("Contents"), tr("Empty cells"), tr("Different values")]
        described = [(key.name, KINDS[key.kind], own.count(None), len(set(own) - {None})) for key, own in cells.items()]
        yield _listed(header, described)

    def _join(self, matches: Matches) -> Iterator[Block]:
        yield Heading(tr("Locations"))
        rows = Counter(self.ids)
        if examples := matches.examples():
            header = [tr("How they match"), tr("Rows"), tr("Example in your table"), tr("In the layer of locations")]
            counts = {rule: sum(rows[text] for text, _ in pairs) for rule, pairs in examples.items()}
            yield Table(header, [(RULES[rule], counts[rule], *pairs[0]) for rule, pairs in examples.items()])
        if matches.unmatched:
            yield Paragraph(tr("These ids match no single location. Correct them in your table, and run this again."))
            lost = [(text or None, rows[text], self.suggestions.get(text)) for text in matches.unmatched]
            yield _listed([tr("In your table"), tr("Rows"), tr("Nearest name (not applied)")], lost)
        taken = set(matches.positions.tolist())
        if empty := [name for position, name in enumerate(matches.known) if position not in taken]:
            summary = tr("Locations that have no row: {count}").format(count=number(len(empty)))
            yield Details(summary, listing(empty, 5 * MOST_LISTED), unfolded=len(empty) < 30)


def _listed(header: Sequence[str], rows: Sequence[Sequence[Any]]) -> Table:
    cut = tr("Only the first {count} are listed.").format(count=MOST_LISTED) if len(rows) > MOST_LISTED else ""
    return Table(header, rows[:MOST_LISTED], cut)


def _plain(cell: Any) -> str | None:
    """As it is stored, so that a year or a code gets no thousands separator."""
    return None if cell is None else f"{cell:.10g}" if isinstance(cell, float) else str(cell)
