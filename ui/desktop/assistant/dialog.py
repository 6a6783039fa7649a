"""Start an analysis: from a table and its boundaries to a result, in three pages."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, Protocol

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog, QHBoxLayout, QLabel, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from ...layout import is_cluster_layer
from ...translation import tr
from ..examples import EXAMPLES, Example
from .advice import Adviser
from .data_page import DataPage
from .question_page import QuestionPage
from .result_page import ResultPage

MOST_AVERAGED = 1000  # locations; with more, circles are suggested for their speed
HEADINGS = (tr("1. Your data"), tr("2. Which method do I need?"), tr("3. The result"))


class Desktop(Protocol):
    """What the assistant asks of the plugin's menu."""

    def open_algorithm(self, algorithm: str, parameters: dict[str, Any] | None = None) -> None: ...

    def open_example(self, example: Example) -> None: ...

    def open_layout(self) -> None: ...

    def show_result(self, layers: list[Any]) -> None: ...


class Assistant(QDialog):
    def __init__(self, parent: QWidget | None, consult: Callable[[Any, Any], Adviser], desktop: Desktop) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Start an analysis"))
        self.resize(860, 640)
        self._desktop = desktop
        self.data, self.question, self.outcome = DataPage(consult), QuestionPage(), ResultPage()
        self.heading, self.pages, self._row = QLabel(), QStackedWidget(), QHBoxLayout()
        for page in (self.data, self.question, self.outcome):
            self.pages.addWidget(page)
        self.back = self._button(tr("Back"), lambda: self.turn_to(self.pages.currentIndex() - 1))
        self._row.addStretch()
        self.example = self._button(tr("Try an example"), self._open_example)
        self.full = self._button(tr("Open the full dialog"), self._open_dialog)
        self.printed = self._button(tr("Make a page to print"), desktop.open_layout)
        self.report = self._button(tr("Open the report"), self._open_report)
        self.next = self._button(tr("Next"), lambda: self.turn_to(1))
        self.run = self._button(tr("Run"), self._run)
        self.stop = self._button(tr("Cancel"), self.outcome.cancel)
        self.leave = self._button(tr("Close"), self.reject)
        column = QVBoxLayout(self)
        column.addWidget(self.heading)
        column.addWidget(self.pages)
        column.addLayout(self._row)

        self.data.settled.connect(self._suggest)
        self.question.chosen.connect(self._offer)
        self.outcome.ended.connect(self._ended)
        self.turn_to(0)

    def turn_to(self, page: int) -> None:
        self.pages.setCurrentIndex(page)
        self.heading.setText(f"<h3>{HEADINGS[page]}</h3>")
        self._offer()

    def done(self, code: int) -> None:
        """The window is not closed under a run, whose layers would have nowhere to go."""
        if self.outcome.is_running:
            self.outcome.cancel()
            return
        self.data.shut()
        super().done(code)
        self.deleteLater()

    def _button(self, text: str, action: Callable[[], None]) -> QPushButton:
        button = QPushButton(text)
        button.setAutoDefault(False)
        button.clicked.connect(lambda checked: action())
        self._row.addWidget(button)
        return button

    def _suggest(self) -> None:
        roles, adviser = self.data.roles, self.data.adviser
        if adviser is not None and self.pages.currentWidget() is self.data:
            points = adviser.are_points or bool(roles.x)
            if (roles.population or roles.place_population) and adviser.most_locations <= MOST_AVERAGED:
                self.question.suggest("averagedscan")
            elif roles.population or roles.place_population:
                self.question.suggest("spatialscan", "crime" if points and not roles.cases else None)
            else:
                self.question.suggest("spacetimescan" if roles.date and not points else "getisord")
        self._offer()

    def _offer(self) -> None:
        """Shows the buttons of the present page."""
        page, running, obstacle = self.pages.currentWidget(), self.outcome.is_running, ""
        asking, finished = page is self.question, page is self.outcome and not running
        if asking:
            obstacle = tr("To run it from here, go back and choose your table.")
            if self.data.busy:
                obstacle = tr("Reading…")
            elif self.data.adviser is not None:
                obstacle = self.data.adviser.obstacle(self.question.question.algorithm, self._parameters())
        self.question.obstacle.setText(obstacle)
        shown = {
            self.next: page is self.data,
            self.back: asking or finished,
            self.stop: running,
            self.leave: not running,
        }
        shown |= dict.fromkeys((self.example, self.full, self.run), asking)
        shown |= {self.report: finished and bool(self.outcome.report)}
        shown |= {self.printed: finished and any(map(is_cluster_layer, self.outcome.layers))}
        for button, visible in shown.items():
            button.setVisible(visible)
        self.run.setEnabled(not obstacle)
        self.example.setEnabled(self.question.question.example is not None)

    def _parameters(self, for_dialog: bool = False) -> dict[str, Any]:
        if (adviser := self.data.adviser) is None:
            return {}
        algorithm, skip = self.question.question.algorithm, self.data.skip.isChecked()
        texts = {name: box.text() for name, box in self.question.texts.items() if box.text().strip()}
        return adviser.parameters(algorithm, self.data.roles, skip=skip, for_dialog=for_dialog) | texts

    def _run(self) -> None:
        self.outcome.run(f"hotspotstats:{self.question.question.algorithm}", self._parameters())
        self.turn_to(2)

    def _ended(self) -> None:
        if self.outcome.layers:
            self._desktop.show_result(self.outcome.layers)
        self._offer()

    def _open_dialog(self) -> None:
        self._desktop.open_algorithm(f"hotspotstats:{self.question.question.algorithm}", self._parameters(True))
        self.accept()

    def _open_example(self) -> None:
        self._desktop.open_example(EXAMPLES[self.question.question.example or ""])
        self.accept()

    def _open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self.outcome.report))
