"""What a run needs of its input layers, taken on the main thread before it starts.

The user may edit, close or remove a layer while the run goes on, so the worker thread holds only these snapshots.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsProviderRegistry,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...ui.translation import tr


@dataclass(frozen=True)
class Snapshot:
    """A layer as it was when the run began. One that QGIS cannot open has only its `name` and `given`."""

    name: str
    given: str = ""  # the parameter's value, if that was text
    features: Any = None  # a feature source of its own, or a list of features
    chosen: list[int] | None = None  # the feature ids, if only some are to be used
    selected: bool = False
    fields: list[QgsField] = field(default_factory=list)
    kind: Qgis.WkbType = Qgis.WkbType.NoGeometry
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    count: int = 0  # -1 if it is not known
    provider: str = ""
    uri: str = ""
    storage: str = ""
    encoding: str | None = None
    filtered: bool = False
    altered: bool = False  # by unsaved edits, joins or virtual fields
    primary_key: Sequence[str] = ()  # empty while there are unsaved edits, which need not respect it
    origins: Sequence[tuple[str, str]] = ()  # the provider and the URI of everything that its rows come from

    @classmethod
    def of(cls, layer: QgsVectorLayer, project: QgsProject | None = None, **known: Any) -> Snapshot:
        fields, provider = list(layer.fields()), layer.dataProvider()
        # A virtual layer's feature source stops working when the layer or one of its sources is removed.
        virtual = layer.providerType() == "virtual"
        # OGR would read a whole CSV file to count its rows, which the reader then does again.
        uncounted = layer.storageType() == "CSV" and layer.providerType() == "ogr" and not layer.isSpatial()
        chosen = known.get("chosen")
        return cls(
            name=layer.name(),
            features=list(layer.getFeatures()) if virtual else QgsVectorLayerFeatureSource(layer),
            fields=fields,
            kind=layer.wkbType(),
            crs=layer.crs(),
            count=len(chosen) if chosen is not None else -1 if uncounted else layer.featureCount(),
            provider=layer.providerType(),
            uri=layer.source(),
            storage=layer.storageType(),
            encoding=provider.encoding(),
            filtered=bool(layer.subsetString()),
            altered=layer.isModified() or len(fields) != provider.fields().count(),
            primary_key=[] if layer.isModified() else [fields[each].name() for each in layer.primaryKeyAttributes()],
            origins=list(_origins(layer, project or QgsProject.instance(), set())),
            **known,
        )

    def __str__(self) -> str:
        return tr("{layer} (selected features)").format(layer=self.name) if self.selected else self.name

    @property
    def path(self) -> Path | None:
        """The file that the layer is in, or that was named and cannot be opened."""
        path = self.given
        if self.features is not None:
            path = QgsProviderRegistry.instance().decodeUri(self.provider, self.uri).get("path")
        return Path(path) if path else None

    def read(self, columns: Sequence[int] | None = None) -> Iterator[QgsFeature]:
        """Attributes outside `columns` may be left empty."""
        if isinstance(self.features, list):
            chosen = None if self.chosen is None else set(self.chosen)
            return (feature for feature in self.features if chosen is None or feature.id() in chosen)
        request = QgsFeatureRequest()
        if columns is not None:
            request.setSubsetOfAttributes(list(columns))
        if self.chosen is None:
            return iter(self.features.getFeatures(request))
        return iter(sorted(self.features.getFeatures(request.setFilterFids(self.chosen)), key=QgsFeature.id))


def without_layers(
    algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """The parameters' values, with a snapshot, an extent or a CRS in the place of every layer."""
    detached = {}
    for definition in algorithm.parameterDefinitions():
        if (name := definition.name()) not in values:
            continue
        value = values[name]
        if isinstance(value, QgsProperty) and definition.type() == "source":
            value = value.value(context.expressionContext())[0]
        own = ({name: value}, name, context)
        if definition.type() == "source" and _is_layer(value):
            value = _snapshot(algorithm, *own)
        elif definition.type() == "extent" and _names_layer(value, context):
            value = QgsReferencedRectangle(algorithm.parameterAsExtent(*own), algorithm.parameterAsExtentCrs(*own))
        elif definition.type() == "crs" and _names_layer(value, context):
            value = algorithm.parameterAsCrs(*own)
        detached[name] = value
    return detached


def _is_layer(value: Any) -> bool:
    """An empty layer is falsy, as NULL and "" are."""
    return isinstance(value, QgsMapLayer) or (bool(value) and not isinstance(value, Snapshot))


def _names_layer(value: Any, context: QgsProcessingContext) -> bool:
    project = context.project()
    named = (
        isinstance(value, str) and project is not None and (project.mapLayer(value) or project.mapLayersByName(value))
    )
    return isinstance(value, (QgsMapLayer, QgsProcessingFeatureSourceDefinition)) or bool(named)


def _snapshot(
    algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], name: str, context: QgsProcessingContext
) -> Snapshot:
    value = values[name]
    defined = isinstance(value, QgsProcessingFeatureSourceDefinition)
    layer = algorithm.parameterAsVectorLayer({name: value.source if defined else value}, name, context)
    given = value if isinstance(value, str) else ""
    if layer is None or layer.dataProvider() is None:
        return Snapshot(Path(given or str(value)).name, given)
    chosen = None
    if defined and (value.selectedFeaturesOnly or value.featureLimit >= 0 or value.filterExpression):
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        source = algorithm.parameterAsSource(values, name, context)
        chosen = [feature.id() for feature in source.getFeatures(QgsFeatureRequest(), unchecked)]
    return Snapshot.of(
        layer, context.project(), given=given, chosen=chosen, selected=defined and value.selectedFeaturesOnly
    )


def _origins(layer: QgsVectorLayer | None, project: QgsProject, seen: set[str]) -> Iterator[tuple[str, str]]:
    if layer is None or layer.id() in seen:
        return
    seen.add(layer.id())
    yield layer.providerType(), layer.source()
    others = [join.joinLayer() for join in layer.vectorJoins()]
    if layer.providerType() == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        yield from ((each.provider(), each.source()) for each in definition.sourceLayers() if not each.isReferenced())
        others += [project.mapLayer(each.reference()) for each in definition.sourceLayers() if each.isReferenced()]
        others += [project.mapLayer(each.layerId()) for each in layer.dataProvider().dependencies()]
    for other in others:
        yield from _origins(other, project, seen)
