"""Writes a report as one self-contained HTML page. All text is escaped here, and nowhere else."""

from __future__ import annotations

from base64 import b64encode
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape
from numbers import Real
from pathlib import Path
from typing import Any

from ...algorithms.errors import Cancelled, Message
from ...algorithms.progress import Progress
from ..about import version
from ..masthead import Masthead
from ..text import cell, number
from ..translation import tr
from .blocks import Block, Chart, Details, Findings, Gallery, Heading, Map, Paragraph, Table
from .charts import chart_svg
from .maps import draw_map

MOST_ROWS = 500
FULL_WIDTH, GALLERY_WIDTH = 860, 420


@dataclass(frozen=True)
class Page:
    """A figure that cannot be drawn is left out, and `warn` is told why: it must not cost the user the results."""

    warn: Callable[[str], None]
    progress: Progress

    def html(
        self,
        masthead: Masthead,
        findings: Findings,
        warnings: Sequence[str],
        notes: Sequence[str],
        appendix: Iterable[Block],
    ) -> str:
        parts = [
            _tag("h1", masthead.title),
            _tag("p", masthead.byline, "byline"),
            _tag("p", findings.verdict, "verdict"),
        ]
        if warnings:
            parts.append(f'<section class="warnings">{_tag("h2", tr("Warnings"))}{_list(warnings)}</section>')
        blocks: list[Block] = []
        ending = self._or_apology(lambda: blocks.extend(findings.body))
        for done, block in enumerate(blocks):
            self.progress.update(done / len(blocks))
            parts.append(self._block(block, FULL_WIDTH))
        parts.append(ending)
        if notes:
            parts += [_tag("h2", tr("The data")), _list(notes)]
        software = tr("We used Hotspot Statistics {version} for QGIS.").format(version=version())
        parts += [_tag("h2", tr("Methods")), _tag("p", f"{findings.methods} {software}", "methods")]
        parts += [self._block(block, FULL_WIDTH) for block in appendix]
        css = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
        head = (
            f'<meta charset="utf-8"><meta name="viewport" content="width=device-width">{_tag("title", masthead.title)}'
        )
        body = "\n".join(parts)
        return f"<!DOCTYPE html>\n<html><head>{head}<style>\n{css}</style></head>\n<body>\n{body}\n</body></html>\n"

    def _block(self, block: Block, width: int) -> str:
        match block:
            case Heading(text):
                return _tag("h2", text)
            case Paragraph(text):
                return _tag("p", text)
            case Details(summary, text, table, unfolded):
                content = (_tag("p", text) if text else "") + (_table(table) if table else "")
                return f"<details{' open' * unfolded}>{_tag('summary', summary)}{content}</details>"
            case Table():
                return _table(block)
            case Chart():
                return self._or_apology(lambda: _chart(block))
            case Map():
                return self._or_apology(lambda: _map(block, width, self.progress))
            case Gallery(figures):
                return f'<div class="gallery">{"".join(self._block(each, GALLERY_WIDTH) for each in figures)}</div>'

    def _or_apology(self, draw: Callable[[], str | None]) -> str:
        try:
            return draw() or ""
        except Cancelled:
            raise
        except Exception as error:
            reason = error.render(tr) if isinstance(error, Message) else f"{type(error).__name__}: {error}"
        text = tr("A part of the report could not be drawn. The results are not affected. {reason}")
        self.warn(text.format(reason=reason))
        return _tag("p", text.format(reason=reason), "warnings")


def _tag(name: str, text: str, kind: str = "", hint: str = "") -> str:
    attributes = "".join(f' {key}="{escape(value)}"' for key, value in (("class", kind), ("title", hint)) if value)
    return f"<{name}{attributes}>{escape(text)}</{name}>"


def _list(items: Sequence[str]) -> str:
    return f"<ul>{''.join(_tag('li', item) for item in items)}</ul>"


def _image(data: bytes, kind: str, description: str) -> str:
    return f'<img src="data:image/{kind};base64,{b64encode(data).decode("ascii")}" alt="{escape(description)}">'


def _table(table: Table) -> str:
    rows = table.rows[:MOST_ROWS]
    numeric = [any(isinstance(row[index], (Real, date)) for row in rows) for index in range(len(table.header))]

    def line(tag: str, cells: Sequence[Any], hints: Sequence[str] = ()) -> str:
        triples = zip(cells, numeric, hints or [""] * len(cells), strict=True)
        return f"<tr>{''.join(_tag(tag, cell(value), 'number' * right, hint) for value, right, hint in triples)}</tr>"

    caption = table.caption
    if len(table.rows) > MOST_ROWS:
        cut = tr("The first {shown} of {count} rows are shown.").format(shown=MOST_ROWS, count=number(len(table.rows)))
        caption = f"{caption} {cut}"
    lines = "\n".join([line("th", table.header, table.hints), *(line("td", row) for row in rows)])
    return f'<div class="table"><table>{lines}</table></div>{_tag("p", caption, "caption") if caption else ""}'


def _chart(chart: Chart) -> str:
    image = _image(chart_svg(chart), "svg+xml", chart.caption)
    return f"<figure>{image}{_tag('figcaption', chart.caption)}</figure>"


def _map(block: Map, width: int, progress: Progress) -> str:
    picture = draw_map(block, width, progress)
    if picture is None:
        return ""
    legend = "".join(f"<li>{_image(swatch, 'png', '')}{escape(label)}</li>" for swatch, label in picture.legend)
    image = _image(picture.png, "png", block.caption)
    return f'<figure class="map">{image}<ul class="legend">{legend}</ul>{_tag("figcaption", block.caption)}</figure>'
