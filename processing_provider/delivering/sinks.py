"""Takes an output's features into its draft, and makes sure that they all arrived."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFeatureStore,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsRemappingProxyFeatureSink,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...ui.translation import tr
from .databases import AppendDraft
from .drafts import SaveError
from .staging import Staging
from .targets import DATABASE_FILES, SQLITE, TEMPORARY, Target

COUNTABLE = (".shp", ".csv", ".xlsx", ".ods", ".geojson", ".gml", ".fgb", *DATABASE_FILES)
SQLITES_OWN = ("geometry_columns", "spatial_ref_sys", "sqlite_sequence")
ENDINGS = {".csv": b"\n", ".geojson": b"}", ".gml": b"FeatureCollection>", ".qml": b"</qgis>"}


@dataclass(frozen=True)
class Schema:
    fields: QgsFields
    kind: Qgis.WkbType
    crs: QgsCoordinateReferenceSystem
    indexed: bool = True  # only a GeoPackage can do without its spatial index


@dataclass(frozen=True)
class LayerSink:
    """`label` names the output in messages, and `title` names a temporary layer."""

    target: Target
    label: str
    title: str
    staging: Staging
    context: QgsProcessingContext

    def write(
        self, schema: Schema, chunks: Iterable[list[QgsFeature]], fill: Callable[[Path], int] | None = None
    ) -> tuple[str, Path | None]:
        """Returns what will open the output, and the draft's file if it has one of its own.

        `fill` adds features to that file once QGIS has closed it, and returns how many.
        """
        target = self.target
        if target.appending is not None and (target.on_server or (target.path is not None and target.path.exists())):
            self._append(schema, chunks)
            return target.layer_source, None
        destination, file = self.staging.layer(self.label, target)
        temporary = target.path is None and not target.on_server
        if destination in ("", TEMPORARY):
            destination = f"memory:{self.title}"
        sink, made = self._open(destination, schema)
        held = [sink]
        del sink
        try:
            count = _fill(held, chunks)
        finally:
            held.clear()  # the file is closed, and complete, only once the sink is destroyed
        if file is not None:
            check_whole(file, count + (fill(file) if fill else 0), target.table)
        return str(made) if temporary else target.layer_source, file

    def _open(self, destination: str, schema: Schema) -> tuple[QgsFeatureSink, str]:
        table = schema.fields, schema.kind, schema.crs
        if schema.indexed:
            return QgsProcessingUtils.createFeatureSink(destination, self.context, *table, {"fileEncoding": "UTF-8"})
        options = QgsVectorFileWriter.SaveVectorOptions()
        options.driverName, options.layerOptions = "GPKG", ["SPATIAL_INDEX=NO"]
        writer = QgsVectorFileWriter.create(destination, *table, self.context.transformContext(), options)
        if writer.hasError():
            raise SaveError(writer.errorMessage())
        return writer, destination

    def _append(self, schema: Schema, chunks: Iterable[list[QgsFeature]]) -> None:
        """To a database in a transaction at the end, and to any other file in a copy of it."""
        target, source, copy = self.target, self.target.uri if self.target.on_server else self.target.layer_source, None
        if target.path is not None and target.format not in DATABASE_FILES:
            copy = self.staging.file(self.label, target.path, copied=True)
            source = Target(path=copy, table=target.table).layer_source
        layer = QgsVectorLayer(source, self.title, target.provider)
        if not layer.isValid():
            raise SaveError(tr("the layer to append to cannot be opened"))
        mapping = QgsRemappingSinkDefinition(target.appending)
        mapping.setDestinationFields(layer.fields())
        mapping.setDestinationWkbType(layer.wkbType())
        mapping.setDestinationCrs(layer.crs())
        store = QgsFeatureStore(layer.fields(), layer.crs())
        proxy = QgsRemappingProxyFeatureSink(mapping, store)
        expressions = self.context.expressionContext()
        expressions.setFields(schema.fields)
        proxy.setExpressionContext(expressions)
        proxy.setTransformContext(self.context.transformContext())
        _fill([proxy], chunks)
        draft, count = AppendDraft(layer, store.features()), layer.featureCount() + store.count()
        del layer
        if copy is None:
            self.staging.add(self.label, draft, lambda: draft)
            return
        try:
            draft.apply()
        finally:
            draft.discard()
        check_whole(copy, count, target.table)


def _fill(held: list[Any], chunks: Iterable[list[QgsFeature]]) -> int:
    """The sink comes in a list, so that no traceback keeps it, and its file, open."""
    count = 0
    for chunk in chunks:
        count += len(chunk)
        if not held[0].addFeatures(chunk, QgsFeatureSink.Flag.FastInsert):
            raise SaveError(held[0].lastError())
    if not held[0].flushBuffer():
        raise SaveError(held[0].lastError())
    return count


def check_whole(file: Path, count: int = 0, table: str | None = None) -> None:
    """Most formats are finished as they are closed, and QGIS does not tell if that fails. So the file is read back."""
    suffix = file.suffix.lower()
    whole = file.exists() and not any(Path(f"{file}{ending}").exists() for ending in ("-wal", "-journal"))
    whole = whole and all(part.is_dir() or part.stat().st_size for part in file.parent.iterdir())
    if whole and suffix in ENDINGS:
        with file.open("rb") as content:
            content.seek(max(0, file.stat().st_size - 64))
            tail = content.read()
        whole = ENDINGS[suffix] in tail[len(tail.rstrip()) - len(ENDINGS[suffix].rstrip()) :]
    if not whole or (suffix in COUNTABLE and not _holds(file, count, table)):
        raise SaveError(tr("it could not be written to its end"))


def _holds(file: Path, count: int, table: str | None) -> bool:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR)
        if file.suffix.lower() in SQLITE and not table and not dataset.GetLayerCount():  # it lists only spatial tables
            dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR, open_options=["LIST_ALL_TABLES=YES"])
            names = (dataset.GetLayer(each).GetName() for each in range(dataset.GetLayerCount()))
            table = next((name for name in names if name not in SQLITES_OWN), None)
        if not count and file.suffix.lower() in (".fgb", ".gml", ".xlsx", ".ods"):
            return dataset is not None  # which may then have no layer
        layer = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
        if file.suffix.lower() == ".shp" and count:  # whose header counts features that did not fit on the disk
            gdal.ErrorReset()
            return layer.GetFeature(count - 1) is not None and gdal.GetLastErrorType() < gdal.CE_Failure
        if file.suffix.lower() == ".fgb":
            return sum(1 for _ in layer) == count
        return bool(layer.GetFeatureCount() >= count)  # a spreadsheet's header can count as a row
    except (RuntimeError, AttributeError):
        return False
    finally:
        gdal.PopErrorHandler()
