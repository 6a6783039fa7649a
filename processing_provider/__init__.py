"""Adapts the methods to QGIS Processing. It holds no statistics and no HTML."""
