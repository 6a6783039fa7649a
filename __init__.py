"""Hotspot Statistics: a QGIS Processing plugin whose methods, in `hotspotstats.algorithms`, also run without QGIS."""
