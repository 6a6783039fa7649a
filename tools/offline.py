"""Importing this, before QGIS, makes it run without a screen and without downloading datum grids."""

import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ["PROJ_NETWORK"] = "OFF"
