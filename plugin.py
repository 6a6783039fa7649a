"""The plugin as QGIS sees it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .processing_provider.provider import HotspotStatisticsProvider
from .ui.compatibility import optional_extra

if TYPE_CHECKING:
    from .ui.desktop.menu import Menu


class HotspotStatisticsPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: HotspotStatisticsProvider | None = None
        self.menu: Menu | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls."""
        if self.provider is None:
            self.provider = HotspotStatisticsProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.refreshAlgorithms()  # a model finds its steps only once their provider is registered

    def initGui(self) -> None:
        """The algorithms come first, and stay if the desktop lacks something that the menu needs."""
        self.initProcessing()
        with optional_extra():
            from .processing_provider.assisting.adviser import TableAdviser
            from .ui.desktop.menu import Menu

            self.menu = Menu(self.iface, TableAdviser)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
