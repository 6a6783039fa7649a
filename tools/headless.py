"""Starts QGIS without a window, with the checkout's plugin loaded."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from functools import cache
from pathlib import Path
from typing import Any

from . import checkout, offline  # noqa: F401


@cache
def start() -> tuple[Any, ...]:
    """After this, `processing.run("hotspotstats:…")` works. The cache keeps QGIS and the plugin alive."""
    from qgis.core import QgsApplication

    import hotspotstats

    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = _profile()  # or else every run shares one file of settings
    application = QgsApplication([], True, _profile())
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = hotspotstats.classFactory(None)
    plugin.initProcessing()
    return application, plugin


@cache
def _profile() -> str:
    return tempfile.mkdtemp(prefix="qgis-profile-")


def leave(status: int = 0) -> None:
    """Ends the process at once, because QGIS can crash while Python tears it down."""
    sys.stdout.flush()
    sys.stderr.flush()
    shutil.rmtree(_profile(), ignore_errors=True)
    os._exit(status)
