"""QGIS offers "Edit Model" only for the models of its own providers. This adds it for ours."""

from __future__ import annotations

from processing.gui.ContextAction import ContextAction
from qgis.core import QgsProcessingModelAlgorithm

from ..translation import tr


class EditModel(ContextAction):
    def __init__(self) -> None:
        super().__init__()
        self.name = tr("Edit Model…")

    def isEnabled(self) -> bool:
        item = self.itemData
        return isinstance(item, QgsProcessingModelAlgorithm) and item.provider().id() == "hotspotstats"

    def execute(self) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.itemData.toVariant())  # with no file of its own, so that Save cannot replace ours
        dialog = ModelerDialog.create(copy)
        dialog.show()
        dialog.activate()
