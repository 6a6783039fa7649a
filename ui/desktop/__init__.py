"""What the plugin adds to the QGIS window: its menu, the assistant and the examples."""
