"""The plugin as QGIS sees it."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .processing_provider.provider import HotspotStatisticsProvider


class HotspotStatisticsPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: HotspotStatisticsProvider | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            self.provider = HotspotStatisticsProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.refreshAlgorithms()  # a model finds its steps only once their provider is registered

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
