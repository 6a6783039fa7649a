"""The interface in the user's language."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

CONTEXT = "HotspotStatistics"
FOLDER = Path(__file__).resolve().parent.parent / "i18n"


def tr(text: str) -> str:
    """Give it one literal, with named `{parts}` to be filled in afterwards."""
    return QCoreApplication.translate(CONTEXT, text.encode("utf-8"))


@cache
def install_translation() -> QTranslator:
    """The cache keeps the translator alive, as Qt requires."""
    translator = QTranslator()
    if translator.load(f"hotspotstats_{QgsApplication.locale()[:2]}", str(FOLDER)):
        QCoreApplication.installTranslator(translator)
    return translator
