"""The first page: the table, the boundaries, the proposed fields, and what would be read with them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from html import escape
from typing import Any

from qgis.core import Qgis
from qgis.gui import QgsCheckableComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFileDialog,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QPushButton,
    QTextBrowser,
    QVBoxLayout,
    QWidget,
)

from ....algorithms.inputs.tables.guessing import Roles
from ...translation import tr
from .advice import Adviser, Preview, Proposal
from .background import BackgroundTask

NONE = tr("(none)")
OF_TABLE = {
    "id": (tr("Name or code"), NONE),
    "name": (tr("Name to show"), NONE),
    "cases": (tr("Cases"), tr("(each row is one case)")),
    "population": (tr("Population"), NONE),
    "date": (tr("Date or year"), NONE),
    "x": (tr("X or longitude"), NONE),
    "y": (tr("Y or latitude"), NONE),
}
OF_BOUNDARIES = {
    "place_id": (tr("Name or code"), tr("(by lying in the polygon)")),
    "place_name": (tr("Name to show"), NONE),
    "place_population": (tr("Population"), NONE),
}


class Picker(QWidget):
    """A layer of the project, or a file."""

    changed = pyqtSignal()

    def __init__(self, kinds: Any) -> None:
        super().__init__()
        self.layers, browse = QgsMapLayerComboBox(), QPushButton(tr("Open a file…"))
        self.layers.setFilters(kinds)
        self.layers.setAllowEmptyLayer(True)
        self.layers.setLayer(None)
        self.layers.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        browse.setAutoDefault(False)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.layers, 1)
        row.addWidget(browse)
        self._told: Any = None
        self.layers.currentIndexChanged.connect(self._tell)
        browse.clicked.connect(lambda: self.choose_file(QFileDialog.getOpenFileName(self)[0]))

    @property
    def value(self) -> Any:
        """A layer's id or a path; None if nothing is chosen."""
        layer = self.layers.currentLayer()
        return layer.id() if layer is not None else self.layers.currentText() or None

    def choose_file(self, path: str) -> None:
        if path:
            self.layers.setAdditionalItems([path])
            self.layers.setCurrentIndex(self.layers.count() - 1)
            self._tell()

    def _tell(self) -> None:
        """A layer that is added to the project moves the index too, and must not undo the user's choices."""
        if self.value != self._told:
            self._told = self.value
            self.changed.emit()


class DataPage(QWidget):
    """It is `settled` whenever the summary shows the present choices."""

    settled = pyqtSignal()

    def __init__(self, consult: Callable[[Any, Any], Adviser]) -> None:
        super().__init__()
        self._consult = consult
        self.adviser: Adviser | None = None
        self.busy = False
        self._task: BackgroundTask | None = None
        self.table, self.boundaries = Picker(Qgis.LayerFilter.VectorLayer), Picker(Qgis.LayerFilter.HasGeometry)
        self.fields = {role: QComboBox() for role in (*OF_TABLE, *OF_BOUNDARIES)}
        self.strata, self.summary = QgsCheckableComboBox(), QTextBrowser()
        self.skip = QCheckBox(tr("Leave out the rows that cannot be used"))
        self._arrange()
        for picker in (self.table, self.boundaries):
            picker.changed.connect(self._read)
        for box in self.fields.values():
            box.activated.connect(self.refresh)
        self.strata.checkedItemsChanged.connect(self.refresh)
        self._read()

    @property
    def roles(self) -> Roles:
        chosen: dict[str, Any] = {
            role: box.currentText() for role, box in self.fields.items() if box.currentIndex() > 0
        }
        return replace(Roles(**chosen), strata=tuple(self.strata.checkedItems()))

    def refresh(self) -> None:
        if (adviser := self.adviser) is not None:
            roles = self.roles
            self._start(lambda progress: adviser.preview(roles, progress), self._show)

    def shut(self) -> None:
        """No answer may arrive once the window is gone."""
        for picker in (self.table, self.boundaries):
            picker.blockSignals(True)
        self._stop()

    def _stop(self) -> None:
        if self._task is not None:
            self._task.drop()

    def _arrange(self) -> None:
        pickers, groups, page = QFormLayout(), QHBoxLayout(), QVBoxLayout(self)
        pickers.addRow(tr("Table or layer of cases"), self.table)
        pickers.addRow(tr("Boundaries, if they are separate"), self.boundaries)
        self._groups = QGroupBox(tr("In the table")), QGroupBox(tr("In the boundaries"))
        for group, roles in zip(self._groups, (OF_TABLE, OF_BOUNDARIES), strict=True):
            form = QFormLayout(group)
            for role, (label, _) in roles.items():
                form.addRow(label, self.fields[role])
                self.fields[role].setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
                if role == "population":
                    form.addRow(tr("Adjust for"), self.strata)
            groups.addWidget(group, 1)
        page.addLayout(pickers)
        page.addLayout(groups)
        page.addWidget(self.summary, 1)
        page.addWidget(self.skip)

    def _read(self) -> None:
        self._stop()
        self.adviser = None
        self._fill(Proposal())
        if self.table.value is None:
            self._show(Preview([tr("Choose your table. To read about the methods first, press Next.")]))
            return
        adviser = self._consult(self.table.value, self.boundaries.value)

        def proposed(proposal: Proposal) -> None:
            self._fill(proposal)
            if proposal.problem:
                self._show(Preview(problem=proposal.problem))
            else:
                self.adviser = adviser
                self.refresh()

        self._start(adviser.propose, proposed)

    def _start(self, work: Callable[..., Any], done: Callable[[Any], None]) -> None:
        self._stop()
        self.busy = True
        self.summary.setPlainText(tr("Reading…"))
        self._task = BackgroundTask(tr("Reading…"), work, done, lambda error: self._show(Preview(problem=error)))

    def _fill(self, proposal: Proposal) -> None:
        for group, roles, headings in zip(
            self._groups, (OF_TABLE, OF_BOUNDARIES), (proposal.headings, proposal.place_headings), strict=True
        ):
            group.setEnabled(bool(headings))
            for role, (_, unset) in roles.items():
                self.fields[role].clear()
                self.fields[role].addItems([unset, *headings])
                self.fields[role].setCurrentText(getattr(proposal.roles, role) or unset)
        self.strata.blockSignals(True)
        self.strata.clear()
        self.strata.addItems(proposal.headings)
        self.strata.setCheckedItems(proposal.roles.strata)
        self.strata.blockSignals(False)

    def _show(self, preview: Preview) -> None:
        self.summary.setHtml(summary_html(preview.facts, preview.warnings, preview.problem))
        self.skip.setVisible(preview.skips)
        self.skip.setChecked(self.skip.isChecked() and preview.skips)
        self.busy = False
        self.settled.emit()


def summary_html(facts: Sequence[str], warnings: Sequence[str], problem: str = "") -> str:
    shades = [(problem, "#fde0dd"), *((text, "") for text in facts), *((text, "#fff5e6") for text in warnings)]
    return "".join(
        f'<p style="margin: 3px 0;{f" background: {shade}; color: #222;" if shade else ""}">{escape(text)}</p>'
        for text, shade in shades
        if text
    )
