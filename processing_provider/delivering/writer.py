"""Writes an output layer."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, Protocol

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsFeature, QgsField, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QByteArray, QMetaType

from ...algorithms.errors import listing
from ...algorithms.progress import Progress
from ...ui.compatibility import FIELD_TYPES
from ...ui.results import ResultLayer, Shapes, Values, fields_of
from ...ui.styles import Names
from ...ui.translation import tr
from ..declaring.log import Log
from ..declaring.outputs import Sink
from ..declaring.settings import Refusal
from ..reading.cells import plain_cell
from ..reading.table import InputTable
from . import formats
from .bulk import bulk_filler, late_indexer
from .privacy import CopyFilter
from .sinks import LayerSink, Schema
from .styling import Appearance, keep_styles
from .targets import Target

CHUNK = 1000  # features written between looks at Cancel
NESTED_TYPES = (
    QMetaType.Type.QByteArray,
    QMetaType.Type.QVariantMap,
    QMetaType.Type.QVariantList,
    QMetaType.Type.QStringList,
)


class Carrier(Protocol):
    """An input whose features and fields an output keeps."""

    def __len__(self) -> int: ...

    @property
    def features(self) -> InputTable: ...

    @property
    def shapes(self) -> Shapes | None: ...

    def spread(self, values: Values) -> Values: ...


@dataclass(eq=False)
class Output:
    log: Log
    sink: Sink
    layer: ResultLayer
    carrier: Carrier | None
    screen: CopyFilter | None = None
    _altered: set[str] = field(default_factory=set)
    _emptied: set[str] = field(default_factory=set)

    def write(self, sink: LayerSink, progress: Progress) -> tuple[str, Appearance]:
        """Makes the draft. Returns the layer's id or path, and how it is to look."""
        target, shapes = sink.target, self.layer.shapes
        fields, names = self._fields(target)
        # Of a table without a type of geometry only the .dbf would be written, and the named file would not exist.
        bare = Qgis.WkbType.Point if target.format == ".shp" else Qgis.WkbType.NoGeometry
        kind, crs = (bare, QgsCoordinateReferenceSystem()) if shapes is None else (shapes.kind, shapes.crs)
        schema = Schema(_storable(fields, target), kind, crs)
        if self.carrier is None and (fill := bulk_filler(self.layer, target, progress)) is not None:
            source, file = sink.write(schema, (), fill)
        elif (index := late_indexer(self.layer, target, progress.part(0.8, 1))) is not None:
            chunks = self._chunks(fields, target, progress.part(0, 0.8))
            source, file = sink.write(replace(schema, indexed=False), chunks, index)
        else:
            source, file = sink.write(schema, self._chunks(fields, target, progress))
        self._warn_of_losses(target)
        appearance = Appearance(
            self.layer.styles, {each.name(): each.alias() for each in fields if each.alias()}, names
        )
        keep_styles(sink, source, file, appearance, self.log)
        return source, appearance

    def _chunks(self, fields: list[QgsField], target: Target, progress: Progress) -> Iterator[list[QgsFeature]]:
        features, schema = self._features(progress.part(0, 0.1)), _storable(fields, target)
        nested = [index for index, each in enumerate(fields) if _needs_text(each, target)]
        guard = target.format == ".shp" or formats.runs_formulas(target.format)
        for start in range(0, len(self.layer), CHUNK):
            progress.update(0.1 + 0.9 * start / len(self.layer) if start else 0)
            chunk = []
            for attributes, geometry in islice(features, CHUNK):
                for index in nested:
                    attributes[index] = _as_text(attributes[index])
                feature = QgsFeature(schema)
                feature.setAttributes(self._guarded(attributes, fields, target) if guard else attributes)
                if geometry is not None:
                    feature.setGeometry(geometry)
                chunk.append(feature)
            yield chunk

    def _features(self, progress: Progress) -> Iterator[tuple[list[Any], QgsGeometry | None]]:
        shapes = self.layer.shapes
        if self.carrier is None:
            yield from ((row, shapes and shapes.geometries[index]) for index, row in enumerate(self._rows()))
            return
        rows, table = list[list[Any]](), self.carrier.features
        for row in self._rows():
            if len(rows) % CHUNK == 0:
                progress.update(len(rows) / len(self.layer))
            rows.append(row)
        source = table.sheet.source
        made = shapes if table.sheet.geometries.are_absent else None
        waiting = {key: index for index, key in enumerate(table.sheet.keys[table.rows].tolist())}
        for key, cells, geometry in source.records() if waiting else ():
            if (index := waiting.pop(key, None)) is None or (self.screen and not self.screen.written[index]):
                continue
            copied = cells, geometry if made is None else made.geometries[index]
            kept, shape = self.screen.feature(index, *copied) if self.screen else copied
            yield kept + rows[index], shape
        if waiting:
            raise Refusal(tr('"{layer}" changed during the run. Run the analysis again.').format(layer=source.name))

    def _rows(self) -> Iterator[list[Any]]:
        """The layer's own cells, made a few at a time."""
        for start in range(0, len(self.layer), CHUNK):
            cells = [column.attributes(values[start : start + CHUNK]) for column, values in self.layer.values.items()]
            count = min(CHUNK, len(self.layer) - start)
            yield from map(list, zip(*cells, strict=True) if cells else [()] * count)

    def _fields(self, target: Target) -> tuple[list[QgsField], Names]:
        declared = [column.name for column in self.layer.values]
        own = formats.make_room(declared, ())
        kept = [] if self.carrier is None else self._kept_fields(self.carrier, own, target)
        fields = [*kept, *(column.definition(name) for column, name in zip(self.layer.values, own, strict=True))]
        names = [each.name() for each in fields]
        if target.format == ".shp":
            short = formats.shortened(names[len(kept) :] + names[: len(kept)])
            short = short[len(own) :] + short[: len(own)]
            if cut := [f"{name} → {new}" for name, new in zip(names, short, strict=True) if name != new]:
                message = tr("A shapefile cuts field names to 10 characters: {names}. A GeoPackage would keep them.")
                self.log.warn(message.format(names=listing(cut)))
            names = short
        for each, name in zip(fields, names, strict=True):
            each.setName(formats.defused(name, target.format))
        return fields, Names(dict(zip(declared, names[len(kept) :], strict=True)))

    def _kept_fields(self, carrier: Carrier, own: list[str], target: Target) -> list[QgsField]:
        source = carrier.features.sheet.source
        keys = list(source.layer.primary_key)
        reserved = [name for name in formats.RESERVED.get(target.format, ()) if keys != [name]]
        fields = []
        for old, name in zip(source.fields, formats.make_room(source.names, [*own, *reserved]), strict=True):
            if name != old.name():
                message = tr('The input\'s field "{old}" is kept as "{new}" in "{output}", which needs that name.')
                self.log.note(message.format(old=old.name(), new=name, output=self.sink.label))
            fields.append(QgsField(old))
            fields[-1].setName(name)
        return fields

    def _guarded(self, attributes: list[Any], fields: list[QgsField], target: Target) -> list[Any]:
        for index, cell in enumerate(attributes):
            if isinstance(cell, str):
                attributes[index] = formats.defused(cell, target.format)
                too_long = target.format == ".shp" and len(cell.encode()) > formats.SHAPEFILE_TEXT_BYTES
                if too_long or attributes[index] != cell:
                    self._altered.add(fields[index].name())
            elif target.format == ".shp" and isinstance(cell, float) and abs(cell) >= formats.SHAPEFILE_NUMBER_LIMIT:
                attributes[index] = None
                self._emptied.add(fields[index].name())
        return attributes

    def _warn_of_losses(self, target: Target) -> None:
        log, shapes = self.log, self.layer.shapes
        parts = {"output": self.sink.label, "fields": listing(sorted(self._altered))}
        if self._altered and target.format == ".shp":
            message = tr(
                'A shapefile cuts text to 254 characters: in "{output}", {fields}. A GeoPackage would keep it.'
            )
            log.warn(message.format(**parts))
        elif self._altered:
            message = tr('In "{output}", text that a spreadsheet would run as a formula starts with \' ({fields}).')
            log.note(message.format(**parts))
        if self._emptied:
            message = tr(
                'In "{output}", numbers too large for a shapefile are left empty ({fields}). Use a GeoPackage.'
            )
            log.warn(message.format(output=self.sink.label, fields=listing(sorted(self._emptied))))
        if target.format in (".geojson", ".json") and shapes is not None and not shapes.crs.authid():
            message = tr('GeoJSON cannot record the CRS of "{output}", which will open as degrees. Use a GeoPackage.')
            log.warn(message.format(**parts))


def _needs_text(field: QgsField, target: Target) -> bool:
    """Of the file formats only GeoPackage holds binary data, lists and maps alike."""
    return target.format not in ("", ".gpkg") and QMetaType.Type(field.type()) in NESTED_TYPES


def _as_text(cell: Any) -> str | None:
    if isinstance(cell, QByteArray):
        return bytes(cell).hex()
    return None if plain_cell(cell) is None else json.dumps(cell, ensure_ascii=False, default=str)


def _storable(fields: list[QgsField], target: Target) -> QgsFields:
    """QGIS warns of each alias that the format cannot store, so there they are left to the style."""
    copies = [
        QgsField(each.name(), FIELD_TYPES[str]) if _needs_text(each, target) else QgsField(each) for each in fields
    ]
    if target.format != ".gpkg":
        for each in copies:
            each.setAlias("")
    return fields_of(copies)
