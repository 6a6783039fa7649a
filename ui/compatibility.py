"""Where the API differs between QGIS 3.34 and the Qt 6 builds."""

from __future__ import annotations

from datetime import date

from qgis.core import Qgis
from qgis.PyQt.QtCore import QMetaType, QVariant

if Qgis.versionInt() >= 33800:
    _TYPES = QMetaType.Type
    FIELD_TYPES = {int: _TYPES.LongLong, float: _TYPES.Double, str: _TYPES.QString, date: _TYPES.QDate}
else:
    _TYPES = QVariant.Type
    FIELD_TYPES = {int: _TYPES.LongLong, float: _TYPES.Double, str: _TYPES.String, date: _TYPES.Date}
