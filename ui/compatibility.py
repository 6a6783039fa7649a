"""Where the API differs between QGIS 3.34 and the Qt 6 builds."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

from qgis.core import Qgis, QgsMessageLog
from qgis.PyQt.QtCore import QMetaType, QVariant

from .translation import tr

if Qgis.versionInt() >= 33800:
    _TYPES = QMetaType.Type
    FIELD_TYPES = {int: _TYPES.LongLong, float: _TYPES.Double, str: _TYPES.QString, date: _TYPES.QDate}
else:
    _TYPES = QVariant  # whose types are not scoped, even under Qt 6
    FIELD_TYPES = {int: _TYPES.LongLong, float: _TYPES.Double, str: _TYPES.String, date: _TYPES.Date}


@contextmanager
def optional_extra() -> Iterator[None]:
    """Around a part of the desktop that a later QGIS may lack. The rest of the plugin then goes on without it."""
    try:
        yield
    except (ImportError, AttributeError, TypeError) as error:
        text = tr("A part of the menu is not available in this QGIS ({reason}). The algorithms are in the toolbox.")
        QgsMessageLog.logMessage(text.format(reason=error), "Hotspot Statistics", Qgis.MessageLevel.Warning)
