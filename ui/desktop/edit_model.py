"""QGIS offers "Edit Model" only for the models of its own providers. This adds it for ours."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis import gui
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt import sip

from ..translation import tr

PROVIDER = "hotspotstats"


def add_edit_model() -> Callable[[], None]:
    """Returns what removes the action again. QGIS 4.4 moved the toolbox's actions from Python to C++."""
    return _in_cpp_toolbox() if hasattr(gui, "QgsProcessingToolboxContextAction") else _in_python_toolbox()


def _in_cpp_toolbox() -> Callable[[], None]:
    class EditModel(gui.QgsProcessingToolboxContextAction):
        def isCompatibleWithAlgorithm(self, provider: str, name: str) -> bool:
            return _model(f"{provider}:{name}") is not None

        def trigger(self, context: Any) -> None:
            _edit(f"{context.providerId()}:{context.algorithmName()}")

    registry = gui.QgsGui.processingGuiRegistry()
    registry.registerProviderToolboxContextAction(PROVIDER, EditModel(tr("Edit Model…")))
    return lambda: registry.deregisterProviderToolboxContextActions(PROVIDER)


def _in_python_toolbox() -> Callable[[], None]:
    from processing.gui.ContextAction import ContextAction
    from processing.gui.ProviderActions import ProviderContextMenuActions

    class EditModel(ContextAction):
        def isEnabled(self) -> bool:
            return _model(self.itemData.id()) is not None

        def execute(self) -> None:
            _edit(self.itemData.id())

    action = EditModel()
    action.name = tr("Edit Model…")
    ProviderContextMenuActions.registerProviderContextMenuActions([action])
    return lambda: ProviderContextMenuActions.deregisterProviderContextMenuActions([action])


def _model(name: str) -> Any:
    algorithm = QgsApplication.processingRegistry().algorithmById(name) if name.startswith(f"{PROVIDER}:") else None
    return algorithm if isinstance(algorithm, QgsProcessingModelAlgorithm) else None


def _edit(name: str) -> None:
    copy = QgsProcessingModelAlgorithm()
    copy.loadVariant(_model(name).toVariant())  # with no file of its own, so that Save cannot replace ours
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:
        dialog = gui.QgsModelDesignerDialog()
        dialog.setModel(copy)
        sip.transferto(dialog, None)  # it deletes itself when it is closed
    else:
        dialog = ModelerDialog.create(copy)
    dialog.show()
    dialog.activate()
