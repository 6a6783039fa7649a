"""The second page: "Which method do I need?"."""

from __future__ import annotations

from html import escape

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFormLayout, QGridLayout, QLabel, QLineEdit, QListWidget, QTextBrowser, QWidget

from ...translation import tr
from ..questions import QUESTIONS, Question


class QuestionPage(QWidget):
    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.data, self.questions, self.answer = QListWidget(), QListWidget(), QTextBrowser()
        for choices in (self.data, self.questions):
            choices.setWordWrap(True)
            choices.setAlternatingRowColors(True)
            choices.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.texts = {"TITLE": QLineEdit(), "SUBJECT": QLineEdit(), "SOURCE": QLineEdit()}
        self.texts["SUBJECT"].setPlaceholderText(tr("such as TB cases, or burglaries"))
        self.obstacle = QLabel()
        self.obstacle.setWordWrap(True)
        self.obstacle.setTextFormat(Qt.TextFormat.PlainText)

        form, grid = QFormLayout(), QGridLayout(self)
        for label, box in zip(
            (tr("Title"), tr("What a case is"), tr("Source of the data")), self.texts.values(), strict=True
        ):
            form.addRow(label, box)
        grid.addWidget(QLabel(f"<b>{tr('What do you have?')}</b>"), 0, 0)
        grid.addWidget(QLabel(f"<b>{tr('What do you want to know?')}</b>"), 0, 1)
        grid.addWidget(self.data, 1, 0)
        grid.addWidget(self.questions, 1, 1)
        grid.addWidget(self.answer, 2, 0, 1, 2)
        grid.addLayout(form, 3, 0, 1, 2)
        grid.addWidget(self.obstacle, 4, 0, 1, 2)
        grid.setColumnStretch(0, 5)
        grid.setColumnStretch(1, 6)
        grid.setRowStretch(1, 1)
        grid.setRowStretch(2, 1)

        self.data.currentTextChanged.connect(self._list_questions)
        self.questions.currentRowChanged.connect(self._show_answer)
        self.data.addItems(list(QUESTIONS))
        self.data.setCurrentRow(0)

    @property
    def question(self) -> Question:
        return QUESTIONS[self.data.currentItem().text()][self.questions.currentRow()]

    def suggest(self, algorithm: str, example: str | None = None) -> None:
        """Chooses the first question that leads to the algorithm, and has that example if one is named."""
        for row, questions in enumerate(QUESTIONS.values()):
            for position, question in enumerate(questions):
                if question.algorithm == algorithm and example in (None, question.example):
                    self.data.setCurrentRow(row)
                    self.questions.setCurrentRow(position)
                    return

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
        self.chosen.emit()
