"""Imports a package that some QGIS installations lack, so that only the methods that use it fail."""

from __future__ import annotations

import importlib
import re
from typing import Any

from .errors import MissingPackage

OLDEST = {"scipy": (1, 10), "shapely": (2, 0), "matplotlib": (3, 6), "pandas": (1, 3), "distributed": (2025, 4)}


def require(package: str) -> Any:
    """The imported package, or an error that says what to install."""
    oldest = OLDEST[package]
    try:
        module = importlib.import_module(package)
    except ImportError:
        module = None
    if module is None or tuple(map(int, re.findall(r"\d+", module.__version__)[:2])) < oldest:
        raise MissingPackage(
            "This needs the Python package {package}, version {version} or later. Install it with "
            '`python -m pip install "{package}>={version}"` (on Windows, in the OSGeo4W Shell), then restart QGIS.',
            package=package,
            version=".".join(map(str, oldest)),
        )
    return module
