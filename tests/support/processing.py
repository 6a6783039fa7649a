"""Runs the Processing algorithms as a user's script would."""

import html
import re
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

from hotspotstats.processing_provider.reading.cells import plain_cells


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.notes = [], []

    def pushWarning(self, text):
        self.warnings.append(text)

    def pushInfo(self, text):
        self.notes.append(text)


def cancelling(percent, instead=None):
    """Feedback that cancels the run, or does something else once, when the progress bar reaches `percent`."""
    feedback = Feedback()
    pending = [instead or feedback.cancel]
    feedback.progressChanged.connect(
        lambda done: done >= percent and pending and pending.pop()(), Qt.ConnectionType.DirectConnection
    )
    return feedback


def appending(destination, *fields):
    """An output that adds these fields to an existing layer."""
    mapping, output = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(str(destination))
    for name in fields:
        mapping.addMappedField(name, QgsProperty.fromField(name))
    output.setRemappingDefinition(mapping)
    return output


@dataclass
class Outcome:
    results: dict
    warnings: list = field(default_factory=list)
    notes: list = field(default_factory=list)

    def __getitem__(self, name):
        return self.results[name]

    def layer(self, name="OUTPUT"):
        value = self.results[name]
        return QgsVectorLayer(value, name, "ogr") if isinstance(value, str) else value

    def rows(self, name="OUTPUT"):
        layer = self.layer(name)
        names = layer.fields().names()
        return [dict(zip(names, plain_cells(row.attributes()), strict=True)) for row in layer.getFeatures()]

    def column(self, field, name="OUTPUT"):
        return [row[field] for row in self.rows(name)]

    def warned(self, *words):
        return any(all(word in warning for word in words) for warning in self.warnings)

    def noted(self, *words):
        return any(all(word in note for word in words) for note in self.notes)

    @property
    def html(self):
        return Path(self.results["REPORT"]).read_text(encoding="utf-8")

    @property
    def report(self):
        """The report's text."""
        return html.unescape(re.sub(r"<style>.*?</style>|<[^>]*>", " ", self.html, flags=re.DOTALL))


def run(algorithm, *outputs, feedback=None, faulty_figures=False, **parameters):
    """Makes the required outputs and the named ones, as temporary unless the parameters say where."""
    import processing

    definition = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{algorithm}")
    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    for destination in definition.destinationParameterDefinitions():
        if destination.name() in outputs or not destination.flags() & destination.Flag.FlagOptional:
            values.setdefault(destination.name(), "TEMPORARY_OUTPUT")
    feedback = feedback or Feedback()
    outcome = Outcome(processing.run(definition.id(), values, feedback=feedback), feedback.warnings, feedback.notes)
    # The report survives a fault in a figure, which must not hide that fault from the tests.
    assert faulty_figures or not outcome.warned("could not be drawn"), feedback.warnings
    return outcome


def refusal(algorithm, **parameters):
    """The message with which the run must fail."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def layer(columns, geometries=None, crs="EPSG:32618", name="input"):
    """A memory layer from columns by name. `geometries` are (x, y) pairs, WKT or None."""
    columns = {key: values.tolist() if hasattr(values, "tolist") else list(values) for key, values in columns.items()}
    texts = [] if geometries is None else [_wkt(geometry) for geometry in geometries]
    made = QgsVectorLayer(next((text.split("(")[0].replace(" ", "") for text in texts if text), "None"), name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs or ""))
    made.dataProvider().addAttributes([_field(key, values) for key, values in columns.items()])
    made.updateFields()
    features = []
    for index in range(len(texts or next(iter(columns.values())))):
        feature = QgsFeature(made.fields())
        feature.setAttributes([None if (cell := values[index]) != cell else cell for values in columns.values()])
        if texts and texts[index]:
            feature.setGeometry(QgsGeometry.fromWkt(texts[index]))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    made.updateExtents()
    return made


def fills(result):
    """The colours in which each feature of a styled layer is drawn."""
    renderer, context = result.renderer().clone(), QgsRenderContext()
    context.expressionContext().setFields(result.fields())
    renderer.startRender(context, result.fields())
    found = []
    for feature in result.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append([symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)])
    renderer.stopRender(context)
    return found


def _wkt(geometry):
    if geometry is None or isinstance(geometry, str):
        return geometry
    return f"POINT ({float(geometry[0])!r} {float(geometry[1])!r})"


def _field(name, values):
    from hotspotstats.ui.results import Column

    kinds = {type(value) for value in values if value is not None}
    kind = next((kind for kind in (str, float, int) if kind in kinds), next(iter(kinds), float))
    return Column(name, kind, "", "").definition()
