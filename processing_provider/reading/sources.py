"""Opens a layer parameter as a clean table: the real header, and the records below it."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, count, islice, repeat
from pathlib import Path
from typing import Any, Protocol

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField, QgsGeometry, QgsProviderRegistry, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...algorithms.errors import listing
from ...algorithms.inputs.tables import headers, layout
from ...algorithms.inputs.tables.delimited import DelimitedText
from ...algorithms.inputs.tables.ids import as_text
from ...algorithms.inputs.tables.numbers import is_number
from ...ui.compatibility import FIELD_TYPES
from ...ui.translation import tr
from ..declaring.parameters import Field, Layer
from ..declaring.settings import Refusal, Settings
from .cells import plain_cells
from .frames import FRAME_SUFFIXES, FrameReader
from .snapshots import Snapshot

Record = tuple[int, list[Any], "QgsGeometry | None"]  # the feature id, the cells and the geometry

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOKS = ("XLSX", "ODS", "XLS")
BATCH = 128  # rows; more would outlive the garbage collector's youngest generation, which is slow
PEEK_BYTES = 200_000


class Records(Protocol):
    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        """Cells outside `columns` may be left empty."""


@dataclass(frozen=True)
class FeatureReader:
    layer: Snapshot

    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        numeric = [index for index, field in enumerate(self.layer.fields) if field.isNumeric()]
        for feature in self.layer.read(columns):
            key, cells = feature.id(), feature.attributes()
            for index in numeric if key < 0 else ():  # an unsaved feature has words such as "Autogenerate" for its key
                cells[index] = cells[index] if isinstance(cells[index], (int, float)) else None
            yield key, cells, feature.geometry() if feature.hasGeometry() else None


@dataclass(frozen=True)
class TextReader:
    """Reads a CSV file itself, because QGIS guesses its encoding, separator and types from its first lines alone."""

    text: DelimitedText
    width: int
    first_id: int
    headless: bool

    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        return zip(count(self.first_id), chain.from_iterable(self._batches()), repeat(None))

    def _batches(self) -> Iterator[list[list[str]]]:
        rows, footer = islice(filter(None, self.text.rows()), 0 if self.headless else 1, None), False
        while batch := list(islice(rows, BATCH)):
            for at, row in enumerate(batch) if footer or set(map(len, batch)) != {self.width} else ():
                # The sentences of a footer are seldom quoted.
                footer = len(row) != self.width and (footer or layout.is_footnote([row[0], ""]))
                if footer and len(row) > self.width and not any(map(is_number, row[1:])):
                    row = [self.text.separator.join(row)]  # noqa: PLW2901
                if not layout.is_blank(row[self.width :]):
                    message = tr(
                        'In "{file}", the row that begins "{start}" has more cells than the header. Put quotation '
                        'marks around text and numbers that hold the separator "{separator}".'
                    )
                    raise Refusal(message.format(file=self.text.name, start=row[0], separator=self.text.separator))
                batch[at] = (row + [""] * self.width)[: self.width]
            yield batch


@dataclass(frozen=True)
class Source:
    """`shown` are the fields' names as QGIS lists them; `titles` counts the records down to the data.

    If the header has several rows, `headings` is the first of them as it is written, and `subheadings` are the others.
    """

    name: str
    reader: Records
    fields: list[QgsField]
    shown: list[str]
    kind: Qgis.WkbType
    crs: QgsCoordinateReferenceSystem
    layer: Snapshot
    count: int
    decimal: str | None = None
    titles: int = 0
    headings: Sequence[str] = ()
    subheadings: Sequence[Sequence[str]] = ()

    @property
    def names(self) -> list[str]:
        return [field.name() for field in self.fields]

    @property
    def spatial(self) -> bool:
        return bool(self.kind != Qgis.WkbType.NoGeometry)

    @property
    def is_text(self) -> bool:
        """Whether it is a delimited text layer that QGIS reads."""
        return self.layer.provider == "delimitedtext" and isinstance(self.reader, FeatureReader)

    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        return islice(self.reader.records(columns), self.titles, None)

    def has(self, names: Sequence[str]) -> bool:
        return all(self.find(name) is not None for name in names)

    def find(self, name: str) -> int | None:
        return layout.find_column(name, self.names, self.shown, self.headings, *self.subheadings)

    def column(self, name: str) -> int:
        index = self.find(name)
        if index is None:
            message = tr('"{layer}" has no field "{field}". Choose one of its fields: {fields}.')
            raise Refusal(message.format(layer=self.name, field=name, fields=listing(self.names, 30)))
        return index

    def untyped_column(self, index: int) -> dict[int, Any] | None:
        """By feature id, a column of a delimited text layer as it is written: QGIS takes "1.090" for 1.09."""
        if not self.is_text:
            return None
        untyped = _as_written(self.layer)
        position = untyped.fields().indexOf(self.shown[index])
        return {row.id(): row[position] for row in untyped.getFeatures()} if position >= 0 else None

    def discarded_lines(self) -> list[int]:
        """The lines that a delimited text layer lacks, without a word, because their coordinates are not numbers."""
        if not (self.is_text and self.spatial) or self.layer.filtered:
            return []
        whole, layer = _as_written(self.layer), replace(self.layer, chosen=None)
        if whole.featureCount() <= self.layer.count:
            return []
        return sorted(set(whole.allFeatureIds()) - {feature.id() for feature in layer.read([])})


def _as_written(layer: Snapshot) -> QgsVectorLayer:
    """A delimited text layer again, without types, geometry or filter."""
    url = QUrl.fromEncoded(layer.uri.encode())
    query = QUrlQuery(url)
    for option in ("detectTypes", "field", "subset", "geomType", "xField", "yField", "wktField", "spatialIndex"):
        query.removeAllQueryItems(option)
    query.addQueryItem("detectTypes", "no")
    query.addQueryItem("geomType", "none")
    url.setQuery(query)
    return QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext")


def open_source(settings: Settings, parameter: Layer, fields: Sequence[Field], peek: bool = False) -> Source:
    """The parameter's layer, as `open_layer` gives it. It must have those of the `fields` that are set."""
    wanted = [name for field in fields for name in field.names(settings)]
    return open_layer(settings[parameter], wanted, peek, settings.label(parameter))


def open_layer(layer: Snapshot, wanted: Sequence[str] = (), peek: bool = False, purpose: str = "") -> Source:
    """The layer, which must have the `wanted` fields. With `peek`, only its header can be relied on."""
    if (path := _text_file(layer)) is not None:
        source = _text_source(path, layer, PEEK_BYTES if peek else -1)
    elif layer.features is not None:
        source = _feature_source(layer)
    elif (path := layer.path) is not None and path.suffix.lower() in FRAME_SUFFIXES and os.path.isfile(path):  # noqa: PTH113
        frame = FrameReader.read(path, peek)
        fields, shown = frame.fields, list(frame.columns)
        source = Source(path.name, frame, fields, shown, layer.kind, layer.crs, layer, len(frame), ".")
    else:
        message = tr(
            '"{value}" cannot be opened for {parameter}. Check that it exists and is a vector layer or a table.'
        )
        raise Refusal(message.format(value=layer.given or layer.name, parameter=purpose or layer.name))
    source = _below_titles(source, wanted)
    if not source.has(wanted):
        sheets = [_below_titles(sheet, wanted) for sheet in _other_sheets(layer)]
        if len(fitting := [sheet for sheet in sheets if sheet.has(wanted)]) == 1:
            source = fitting[0]
    for name in wanted:
        source.column(name)
    return source


def _feature_source(layer: Snapshot) -> Source:
    shown, decimal = [field.name() for field in layer.fields], "." if layer.storage in WORKBOOKS else None
    size = layer.count if layer.count >= 0 else sum(1 for _ in layer.read([]))
    return Source(layer.name, FeatureReader(layer), layer.fields, shown, layer.kind, layer.crs, layer, size, decimal)


def _other_sheets(layer: Snapshot) -> Iterator[Source]:
    """Every sheet of a workbook that was given by its path alone."""
    if layer.storage not in WORKBOOKS or layer.path != Path(layer.given):
        return
    for details in QgsProviderRegistry.instance().querySublayers(layer.given):
        sheet = QgsVectorLayer(details.uri(), details.name(), "ogr")
        if sheet.isValid():
            yield _feature_source(Snapshot.of(sheet))


def _text_file(layer: Snapshot) -> Path | None:
    """The CSV file behind the layer, provided that the layer is that file and nothing more or less."""
    options, path = QUrlQuery(QUrl(layer.uri)), layer.path
    configured = any(map(options.hasQueryItem, ("skipLines", "useHeader", "decimalPoint")))
    configured |= options.queryItemValue("type") in ("regexp", "whitespace")
    spatial = layer.kind != Qgis.WkbType.NoGeometry
    if path is None or spatial or configured or layer.filtered or layer.altered or layer.chosen is not None:
        return None
    return path if path.suffix.lower() in TEXT_SUFFIXES and os.path.isfile(path) else None  # noqa: PTH113 - never raises


def _text_source(path: Path, layer: Snapshot, size: int) -> Source:
    text, shown = DelimitedText.read(path, layer.encoding, size), [field.name() for field in layer.fields]
    top = list(islice((row for row in text.rows() if row), layout.HEADER_SEARCH_ROWS))
    if not top:
        raise Refusal(tr('The file "{name}" is empty. Export it again.').format(name=path.name))
    width = layout.header_width(top)
    headless = bool(shown) and layout.is_headless(top[0], shown)
    names = layout.distinct_names((([] if headless else top[0]) + [""] * width)[:width])
    first_id = 2 if layer.provider == "delimitedtext" else 1
    return Source(
        path.name,
        TextReader(text, width, first_id, headless),
        [QgsField(name, FIELD_TYPES[str]) for name in names],
        shown or names,
        Qgis.WkbType.NoGeometry,
        layer.crs,
        layer,
        text.text.count("\n"),
        "." if text.separator == "," else None,
    )


def _below_titles(source: Source, wanted: Sequence[str]) -> Source:
    """With its real header, which may lie under titles and have several rows."""
    if source.spatial or not source.fields:
        return source
    top = [plain_cells(cells) for _, cells, _ in islice(source.records(), 2 * layout.HEADER_SEARCH_ROWS)]
    searched = top[: layout.HEADER_SEARCH_ROWS]
    found = layout.find_header(source.names, searched, wanted) if layout.may_lack_header(source.names, wanted) else None
    rows = [layout.written_names(source.names), *([as_text(cell) for cell in row] for row in top)]
    first = last = 0 if found is None else found + 1
    while first and sum(map(bool, rows[first - 1])) > 1:
        if not headers.continues_header(rows[first], rows[first - 1], top[last:][:10]):
            break
        first -= 1
    while last + 2 < len(rows) and any(rows[first]):
        row, body = rows[last + 1], top[last + 1 :][:10]
        if not (headers.continues_header(row, rows[first], body) or headers.numbers_the_columns(row, body)):
            break
        last += 1
    if last == 0:
        return source
    lower = rows[first + 1 : last + 1]
    worded = [row for row in lower if not headers.numbers_the_columns(row, top[last:][:10])]
    fields = [QgsField(field) for field in source.fields]
    for field, name in zip(fields, layout.distinct_names(headers.joined_headings([rows[first], *worded])), strict=True):
        field.setName(name)
    return replace(source, fields=fields, titles=last, headings=rows[first], subheadings=lower)
