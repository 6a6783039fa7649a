"""The `hotspotstats` provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..ui.about import version
from ..ui.icons import icon, icon_path
from . import points, rates, regression, scans, smallarea, tables
from .running.algorithm import Algorithm
from .running.ready_made import ReadyMadeModel

ALGORITHMS: tuple[type[Algorithm], ...] = (
    *scans.ALGORITHMS,
    *rates.ALGORITHMS,
    *points.ALGORITHMS,
    *smallarea.ALGORITHMS,
    *regression.ALGORITHMS,
    *tables.ALGORITHMS,
)
MODELS = Path(__file__).with_name("models")


class HotspotStatisticsProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "hotspotstats"

    def name(self) -> str:
        return "Hotspot Statistics"

    def versionInfo(self) -> str:
        return version()

    def icon(self) -> QIcon:
        return icon("plugin")

    def svgIconPath(self) -> str:
        return icon_path("plugin")

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for path in sorted(MODELS.glob("*.model3")):
            self.addAlgorithm(ReadyMadeModel.read(path))
