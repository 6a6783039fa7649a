"""Hotspot Statistics: a QGIS Processing plugin whose methods, in `hotspotstats.algorithms`, also run without QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .ui.translation import install_translation

    install_translation()  # first, because labels are translated as their modules are imported
    from .plugin import HotspotStatisticsPlugin

    return HotspotStatisticsPlugin(iface)
