"""Opens a layer parameter as a clean table: the real header, and the records below it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any, Protocol

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...algorithms.errors import listing
from ...algorithms.inputs.tables import layout
from ...algorithms.inputs.tables.delimited import DelimitedText
from ...ui.compatibility import FIELD_TYPES
from ...ui.translation import tr
from ..declaring.parameters import Layer
from ..declaring.settings import Refusal, Settings
from .cells import plain_cells

Record = tuple[int, list[Any], "QgsGeometry | None"]  # the feature id, the cells and the geometry

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
WORKBOOKS = ("XLSX", "ODS", "XLS")
PEEK_BYTES = 200_000


class Reader(Protocol):
    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        """Cells outside `columns` may be left empty."""


@dataclass(frozen=True)
class FeatureReader:
    source: QgsProcessingFeatureSource

    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        request = QgsFeatureRequest()
        if columns is not None:
            request.setSubsetOfAttributes(list(columns))
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        for feature in self.source.getFeatures(request, unchecked):
            yield feature.id(), feature.attributes(), feature.geometry() if feature.hasGeometry() else None


@dataclass(frozen=True)
class TextReader:
    """Reads a CSV file itself, because QGIS guesses its encoding, separator and types from its first lines alone."""

    text: DelimitedText
    width: int
    first_id: int
    headless: bool

    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        rows = (row for row in self.text.rows() if row)
        for key, row in enumerate(islice(rows, 0 if self.headless else 1, None), self.first_id):
            if len(row) != self.width:
                if not layout.is_blank(row[self.width :]):
                    message = tr(
                        'In "{file}", the row that begins "{start}" has more cells than the header. Put quotation '
                        'marks around text and numbers that hold the separator "{separator}".'
                    )
                    raise Refusal(message.format(file=self.text.name, start=row[0], separator=self.text.separator))
                row = (row + [""] * self.width)[: self.width]  # noqa: PLW2901
            yield key, row, None


@dataclass(frozen=True)
class Source:
    """`shown` are the fields' names as QGIS lists them; `titles` counts the records down to the real header."""

    name: str
    reader: Reader
    fields: list[QgsField]
    shown: list[str]
    kind: Qgis.WkbType
    crs: QgsCoordinateReferenceSystem
    layer: QgsVectorLayer | None
    count: int
    decimal: str | None = None
    titles: int = 0

    @property
    def names(self) -> list[str]:
        return [field.name() for field in self.fields]

    @property
    def spatial(self) -> bool:
        return bool(self.kind != Qgis.WkbType.NoGeometry)

    @property
    def is_text(self) -> bool:
        """Whether it is a delimited text layer that QGIS reads."""
        return (
            self.layer is not None
            and self.layer.providerType() == "delimitedtext"
            and isinstance(self.reader, FeatureReader)
        )

    def records(self, columns: Sequence[int] | None = None) -> Iterator[Record]:
        return islice(self.reader.records(columns), self.titles, None)

    def has(self, names: Sequence[str]) -> bool:
        return all(layout.find_column(name, self.names, self.shown) is not None for name in names)

    def column(self, name: str) -> int:
        index = layout.find_column(name, self.names, self.shown)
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
        if self.layer is None or not (self.is_text and self.spatial) or self.layer.subsetString():
            return []
        whole = _as_written(self.layer)
        if whole.featureCount() <= self.layer.featureCount():
            return []
        return sorted(set(whole.allFeatureIds()) - set(self.layer.allFeatureIds()))


def _as_written(layer: QgsVectorLayer) -> QgsVectorLayer:
    """A delimited text layer again, without types, geometry or filter."""
    url = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for option in ("detectTypes", "field", "subset", "geomType", "xField", "yField", "wktField", "spatialIndex"):
        query.removeAllQueryItems(option)
    query.addQueryItem("detectTypes", "no")
    query.addQueryItem("geomType", "none")
    url.setQuery(query)
    return QgsVectorLayer(bytes(url.toEncoded()).decode(), "", "delimitedtext")


def open_source(settings: Settings, parameter: Layer, wanted: Sequence[str], peek: bool = False) -> Source:
    """The layer, which must have the `wanted` fields. With `peek`, only its header can be relied on."""
    features = settings[parameter]
    layer = layer_of(settings, parameter)
    path = _text_file(settings.values[parameter.name], layer)
    if path is not None:
        source = _text_source(path, layer, PEEK_BYTES if peek else -1)
    elif features is not None:
        source = _feature_source(features, layer)
    else:
        message = tr(
            '"{value}" cannot be opened for {parameter}. Check that it exists and is a vector layer or a table.'
        )
        raise Refusal(message.format(value=settings.values[parameter.name], parameter=settings.label(parameter)))
    source = _below_titles(source, wanted)
    if not source.has(wanted) and isinstance(settings.values[parameter.name], str) and layer is not None:
        sheets = [_below_titles(sheet, wanted) for sheet in _other_sheets(settings, parameter, layer)]
        if len(fitting := [sheet for sheet in sheets if sheet.has(wanted)]) == 1:
            source = fitting[0]
    for name in wanted:
        source.column(name)
    return source


def _feature_source(features: QgsProcessingFeatureSource, layer: QgsVectorLayer | None) -> Source:
    fields = list(features.fields())
    return Source(
        features.sourceName(),
        FeatureReader(features),
        fields,
        [field.name() for field in fields],
        features.wkbType(),
        features.sourceCrs(),
        layer,
        features.featureCount(),
        "." if layer is not None and layer.storageType() in WORKBOOKS else None,
    )


def _other_sheets(settings: Settings, parameter: Layer, layer: QgsVectorLayer) -> Iterator[Source]:
    """Every sheet of a workbook that was given by its path alone."""
    path = file_of(layer)
    if layer.storageType() not in WORKBOOKS or path != Path(settings.values[parameter.name]):
        return
    for details in QgsProviderRegistry.instance().querySublayers(str(path)):
        sheet = QgsVectorLayer(details.uri(), details.name(), "ogr")
        if sheet.isValid():
            yield _feature_source(QgsProcessingFeatureSource(sheet, settings.context), sheet)


def layer_of(settings: Settings, parameter: Layer) -> QgsVectorLayer | None:
    value = settings.values[parameter.name]
    inner = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
    return settings.algorithm.parameterAsVectorLayer({parameter.name: inner}, parameter.name, settings.context)


def file_of(layer: QgsVectorLayer) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path) if path else None


def _text_file(value: Any, layer: QgsVectorLayer | None) -> Path | None:
    """The CSV file behind the value, provided that the layer is that file and nothing more or less."""
    if layer is None:
        path = Path(value) if isinstance(value, str) else None
    elif _is_whole_file(value, layer):
        path = file_of(layer)
    else:
        return None
    return path if path is not None and path.suffix.lower() in TEXT_SUFFIXES and path.is_file() else None


def _is_whole_file(value: Any, layer: QgsVectorLayer) -> bool:
    if isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly or value.featureLimit >= 0 or value.filterExpression
    ):
        return False
    options = QUrlQuery(QUrl(layer.source()))
    configured = any(map(options.hasQueryItem, ("skipLines", "useHeader", "decimalPoint"))) or options.queryItemValue(
        "type"
    ) in ("regexp", "whitespace")
    added_to = layer.fields().count() != layer.dataProvider().fields().count()
    return not (layer.isSpatial() or layer.subsetString() or layer.isModified() or added_to or configured)


def _text_source(path: Path, layer: QgsVectorLayer | None, size: int) -> Source:
    text = DelimitedText.read(path, None if layer is None else layer.dataProvider().encoding(), size)
    top = list(islice((row for row in text.rows() if row), layout.HEADER_SEARCH_ROWS))
    if not top:
        raise Refusal(tr('The file "{name}" is empty. Export it again.').format(name=path.name))
    width = layout.header_width(top)
    headless = layer is not None and layout.is_headless(top[0], layer.fields().names())
    names = layout.distinct_names((([] if headless else top[0]) + [""] * width)[:width])
    first_id = 2 if layer is not None and layer.providerType() == "delimitedtext" else 1
    return Source(
        path.name,
        TextReader(text, width, first_id, headless),
        [QgsField(name, FIELD_TYPES[str]) for name in names],
        names if layer is None else layer.fields().names(),
        Qgis.WkbType.NoGeometry,
        QgsCoordinateReferenceSystem() if layer is None else layer.crs(),
        layer,
        text.text.count("\n"),
        "." if text.separator == "," else None,
    )


def _below_titles(source: Source, wanted: Sequence[str]) -> Source:
    if source.spatial or not layout.may_lack_header(source.names, wanted):
        return source
    top = [plain_cells(cells) for _, cells, _ in islice(source.records(), layout.HEADER_SEARCH_ROWS)]
    row = layout.find_header(source.names, top, wanted)
    if row is None:
        return source
    fields = [QgsField(field) for field in source.fields]
    for field, name in zip(fields, layout.distinct_names(top[row]), strict=True):
        field.setName(name)
    return replace(source, fields=fields, titles=row + 1)
