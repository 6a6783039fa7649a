"""The "Which method do I need?" dialog."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QLabel, QListWidget, QTextBrowser, QWidget

from ..translation import tr
from .examples import EXAMPLES, Example
from .questions import QUESTIONS, Question


class Guide(QDialog):
    def __init__(
        self, parent: QWidget | None, open_algorithm: Callable[[str], None], open_example: Callable[[Example], None]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Which method do I need?"))
        self.resize(820, 480)
        self.data, self.questions, self.answer = QListWidget(), QListWidget(), QTextBrowser()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.open_button = buttons.addButton(tr("Open this method"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.example_button = buttons.addButton(tr("Try an example"), QDialogButtonBox.ButtonRole.AcceptRole)

        grid = QGridLayout(self)
        grid.addWidget(QLabel(f"<b>{tr('1. What do you have?')}</b>"), 0, 0)
        grid.addWidget(QLabel(f"<b>{tr('2. What do you want to know?')}</b>"), 0, 1)
        grid.addWidget(self.data, 1, 0)
        grid.addWidget(self.questions, 1, 1)
        grid.addWidget(self.answer, 2, 0, 1, 2)
        grid.addWidget(buttons, 3, 0, 1, 2)
        grid.setColumnStretch(0, 5)
        grid.setColumnStretch(1, 6)
        grid.setRowStretch(1, 2)
        grid.setRowStretch(2, 3)

        self.data.currentTextChanged.connect(self._list_questions)
        self.questions.currentRowChanged.connect(self._show_answer)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.open_button.clicked.connect(lambda: open_algorithm(f"hotspotstats:{self.question.algorithm}"))
        self.example_button.clicked.connect(lambda: open_example(EXAMPLES[self.question.example or ""]))
        self.data.addItems(list(QUESTIONS))
        self.data.setCurrentRow(0)

    @property
    def question(self) -> Question:
        return QUESTIONS[self.data.currentItem().text()][self.questions.currentRow()]

    def _list_questions(self, data: str) -> None:
        self.questions.clear()
        self.questions.addItems([question.text for question in QUESTIONS[data]])
        self.questions.setCurrentRow(0)

    def _show_answer(self, row: int) -> None:
        if row < 0:
            return
        algorithm = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{self.question.algorithm}")
        paragraphs = "".join(f"<p>{line}</p>" for line in algorithm.shortHelpString().splitlines())
        self.answer.setHtml(f"<h3>{escape(algorithm.displayName())}</h3>{paragraphs}")
        self.example_button.setEnabled(self.question.example is not None)
