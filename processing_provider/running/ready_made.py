"""The ready-made models, shown as the other algorithms are: by title, in their group, and in the user's language."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsXmlUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from ...algorithms.progress import Progress
from ...ui.translation import tr
from ..declaring.groups import GROUPS
from ..declaring.settings import Refusal
from ..delivering.destinations import Destinations
from ..delivering.staging import staged
from ..reading.snapshots import without_layers
from .base import RunsOnSnapshots


class ReadyMadeModel(RunsOnSnapshots, QgsProcessingModelAlgorithm):
    """A model's name is its id, so its title and its tags are kept in its help, as TITLE and TAGS.

    It runs as one algorithm would: on snapshots of its inputs, and with all its steps' outputs put in place together.
    """

    @classmethod
    def read(cls, path: Path) -> ReadyMadeModel:
        document = QDomDocument()
        document.setContent(path.read_text(encoding="utf-8"))
        variant = QgsXmlUtils.readVariant(document.firstChildElement())
        variant["model_group"] = tr(variant["model_group"])
        variant["help"] = {key: tr(text) for key, text in variant["help"].items()}
        variant["help"]["NAME"] = variant["help"].pop("TITLE")  # which is a parameter's name too
        for name, definition in variant["parameterDefinitions"].items():
            definition["description"] = tr(definition["description"])
            variant["help"][name] = tr(definition["help"])  # where QGIS looks for a model's tooltips
            if definition["parameter_type"] == "field" and not definition.get("default"):
                definition["defaultGui"] = ""  # else a required field starts as the layer's first, which is often fid
            if "options" in definition:
                definition["options"] = [tr(option) for option in definition["options"]]
        return cls.of(variant)

    @classmethod
    def of(cls, variant: dict[str, Any]) -> ReadyMadeModel:
        model = cls()
        model.loadVariant(variant)
        return model

    def displayName(self) -> str:
        return self.helpContent().get("NAME", self.name())

    def shortHelpString(self) -> str:
        return self.helpContent().get("ALG_DESC", "")

    def groupId(self) -> str:
        return next((group.id for group in GROUPS if group.title == self.group()), self.group())

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.helpContent().get("TAGS", "").split(",")]

    def createInstance(self) -> ReadyMadeModel:
        return self.of(self.toVariant())

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        valid, message = super().checkParameterValues(parameters, context)
        try:
            if valid:
                Destinations.checked(self, without_layers(self, parameters, context), context)
        except Refusal as refusal:
            return False, str(refusal)
        return valid, message

    def process(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        with staged(Destinations.checked(self, values, context), context, Progress(None, feedback.isCanceled).check):
            return dict(QgsProcessingModelAlgorithm.processAlgorithm(self, values, context, feedback))
