"""Hotspot Statistics: a QGIS Processing plugin whose methods, in `hotspotstats.algorithms`, also run without QGIS."""

import sys
from typing import Any

OLDEST_PYTHON = (3, 10)


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .ui.translation import install_translation

    install_translation()  # first, because labels are translated as their modules are imported
    if sys.version_info < OLDEST_PYTHON:
        from .ui.old_python import OldPythonNotice

        return OldPythonNotice(iface)
    from .plugin import HotspotStatisticsPlugin

    return HotspotStatisticsPlugin(iface)
