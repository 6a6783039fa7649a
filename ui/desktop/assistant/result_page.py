"""The last page runs an ordinary Processing algorithm in the background, and shows its report."""

from __future__ import annotations

from typing import Any, ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar, QTextBrowser, QVBoxLayout, QWidget

from ...masthead import Masthead
from ...translation import tr
from .data_page import summary_html


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []
        self.errors: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class ResultPage(QWidget):
    ended = pyqtSignal()

    _running: ClassVar[list[Any]] = []  # a task needs its context and its feedback, even if the plugin is unloaded

    def __init__(self) -> None:
        super().__init__()
        self.bar, self.summary = QProgressBar(), QTextBrowser()
        self.report = ""
        self.layers: list[Any] = []
        self._feedback: _Feedback | None = None
        page = QVBoxLayout(self)
        page.addWidget(self.bar)
        page.addWidget(self.summary)

    @property
    def is_running(self) -> bool:
        return self._feedback is not None

    def run(self, name: str, parameters: dict[str, Any]) -> None:
        """With the outputs that the algorithm's dialog makes unasked, as temporary layers."""
        algorithm, project = QgsApplication.processingRegistry().algorithmById(name), QgsProject.instance()
        values = dict(parameters)
        for each in algorithm.destinationParameterDefinitions():
            if each.createByDefault():
                loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
                values[each.name()] = loaded if each.type() == "sink" else "TEMPORARY_OUTPUT"
        context, feedback = QgsProcessingContext(), _Feedback()
        context.setProject(project)
        _add_to_history(algorithm, values, context)
        self.report, self.layers, self._feedback = "", [], feedback
        self.bar.setValue(0)
        self.bar.show()
        self.summary.setPlainText(tr("The analysis is running. You can go on working in QGIS."))
        feedback.progressChanged.connect(self._show_progress)
        task = QgsProcessingAlgRunnerTask(algorithm, values, context, feedback)
        self._running.append(held := (task, context, feedback))
        task.executed.connect(lambda done, results: self._end(done, results, held))
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self._feedback is not None:
            self._feedback.cancel()

    def _show_progress(self, percent: float) -> None:
        self.bar.setValue(round(percent))

    def _end(self, done: bool, results: dict[str, Any], held: tuple[Any, QgsProcessingContext, _Feedback]) -> None:
        _, context, feedback = held
        self._running.remove(held)
        self._feedback = None
        self.bar.hide()
        if done and not feedback.isCanceled():
            self.layers = _load(context)
            self.report = results.get("REPORT") or results.get("report") or ""
            verdicts = [Masthead.of(layer).verdict for layer in self.layers[:1]]
            facts = [
                *verdicts,
                tr("The layers are on the map. They are temporary, so save those that you want to keep."),
            ]
            self.summary.setHtml(summary_html(facts, feedback.warnings))
        else:
            self.summary.setHtml(summary_html([], [], next(iter(feedback.errors), tr("The analysis was cancelled."))))
        self.ended.emit()


def _load(context: QgsProcessingContext) -> list[Any]:
    """Later outputs, such as outlines, lie above earlier ones."""
    project, layers = context.project(), []
    for source, details in sorted(context.layersToLoadOnCompletion().items(), key=lambda item: item[1].layerSortKey):
        layer = context.takeResultLayer(source)
        layer.setName(details.name)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setExpanded(True)
        layers.append(layer)
    return layers


def _add_to_history(algorithm: Any, values: dict[str, Any], context: QgsProcessingContext) -> None:
    details = {"algorithm_id": algorithm.id(), "parameters": algorithm.asMap(values, context)}
    details["python_command"] = algorithm.asPythonCommand(values, context)
    command, possible = algorithm.asQgisProcessCommand(values, context)
    QgsGui.historyProviderRegistry().addEntry(
        "processing", details | ({"process_command": command} if possible else {})
    )
