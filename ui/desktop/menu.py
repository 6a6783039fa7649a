"""The plugin's menu."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QMenu

from ..compatibility import optional_extra
from ..icons import icon
from ..translation import tr
from .assistant.advice import Adviser
from .edit_model import add_edit_model
from .examples import EXAMPLES, Example


class Menu:
    def __init__(self, iface: Any, consult: Callable[[Any, Any], Adviser]) -> None:
        self.iface, self._consult = iface, consult
        self.menu = QMenu("Hotspot Statistics", iface.mainWindow())
        self.menu.setIcon(icon("plugin"))
        start = self._add(self.menu, tr("Start an analysis…"), self.open_assistant)
        start.setIcon(icon("plugin"))
        self._add(self.menu, tr("Find hotspots…"), partial(self.open_algorithm, "hotspotstats:spatialscan"))
        self._add(self.menu, tr("Which method do I need?"), partial(self.open_assistant, page=1))
        examples = self.menu.addMenu(tr("Examples"))
        for example in EXAMPLES.values():
            self._add(examples, example.title, partial(self.open_example, example))
        self._add(self.menu, tr("Print layout of the scan's result"), self.open_layout)
        iface.pluginMenu().addMenu(self.menu)
        iface.addToolBarIcon(start)
        self._removals = ExitStack()
        self._removals.callback(iface.removeToolBarIcon, start)
        with optional_extra():
            self._removals.callback(add_edit_model())

    def remove(self) -> None:
        self._removals.close()
        self.iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def open_assistant(self, page: int = 0) -> None:
        from .assistant.dialog import Assistant

        assistant = Assistant(self.iface.mainWindow(), self._consult, self)
        assistant.turn_to(page)
        assistant.show()

    def show_result(self, layers: list[QgsVectorLayer]) -> None:
        """The first layer is the map, and the last lies on top."""
        self.iface.setActiveLayer(layers[0])
        self.iface.zoomToActiveLayer()
        self.iface.setActiveLayer(layers[-1])

    def open_algorithm(self, algorithm: str, parameters: dict[str, Any] | None = None) -> None:
        import processing

        self._dialog = processing.createAlgorithmDialog(algorithm, parameters or {})
        self._dialog.show()

    def open_example(self, example: Example) -> None:
        parameters = example.load(QgsProject.instance())
        layers = [parameters[name] for name in example.layers]
        self._suit_crs(layers[0])
        self.iface.setActiveLayer(layers[0])
        self.iface.zoomToActiveLayer()
        self.iface.setActiveLayer(layers[-1])  # results are loaded above the active layer
        self.open_algorithm(example.algorithm_id, parameters)

    def open_layout(self) -> None:
        """For the selected layer of clusters, or else the topmost one, with the layers that the map shows."""
        from ..layout import is_cluster_layer, result_layout

        project = QgsProject.instance()
        shown = self.iface.mapCanvas().layers()
        clusters: QgsVectorLayer | None = next(filter(is_cluster_layer, [self.iface.activeLayer(), *shown]), None)
        if clusters is None:
            message = tr("Run a scan first, and leave its layer of clusters on the map.")
            self.iface.messageBar().pushInfo("Hotspot Statistics", message)
            return
        layers = shown if clusters in shown else [clusters, *shown]
        self.iface.openLayoutDesigner(result_layout(project, layers, clusters))

    def _suit_crs(self, layer: QgsVectorLayer) -> None:
        """In a CRS made for another part of the world, an example would be drawn askew."""
        project = QgsProject.instance()
        area = self.iface.mapCanvas().mapSettings().destinationCrs().bounds()
        if not area.isEmpty() and not area.contains(layer.wgs84Extent().center()):
            project.setCrs(layer.crs())
            message = tr("The project's CRS was changed to that of the example.")
            self.iface.messageBar().pushInfo("Hotspot Statistics", message)

    @staticmethod
    def _add(menu: QMenu, text: str, action: Callable[[], None]) -> Any:
        entry = menu.addAction(text)
        entry.triggered.connect(lambda checked: action())
        return entry
