"""Stands in for the plugin where QGIS's Python is too old for it. This file must run on Python 3.9."""

from __future__ import annotations

import platform
import sys
from typing import Any

from qgis.core import Qgis, QgsMessageLog

from .translation import tr


class OldPythonNotice:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.text = tr(
            "Hotspot Statistics needs Python 3.10 or later, but this QGIS has Python {version}. Install a newer QGIS "
            "from qgis.org: 3.44 or later on macOS, and 3.40 or later on Windows."
        ).format(version=platform.python_version())

    def initProcessing(self) -> None:
        QgsMessageLog.logMessage(self.text, "Hotspot Statistics", Qgis.MessageLevel.Critical)
        if self.iface is None:
            print(self.text, file=sys.stderr)

    def initGui(self) -> None:
        self.initProcessing()
        self.iface.messageBar().pushMessage("Hotspot Statistics", self.text, Qgis.MessageLevel.Critical, 0)

    def unload(self) -> None:
        """There is nothing to take away."""
