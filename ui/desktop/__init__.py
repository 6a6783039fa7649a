"""What the plugin adds to the QGIS window: its menu, the examples and the guide to the methods."""
