"""The folders of the toolbox."""

from ...ui.translation import tr
from ..running.algorithm import Group

SCANS = Group("scans", tr("Hotspots (scan statistics)"))
POINT_PATTERNS = Group("points", tr("Point patterns"))
SMALL_AREAS = Group("smallarea", tr("Surveys and small areas"))
REGRESSION = Group("regression", tr("Count regression"))
GROUPS = (SCANS, POINT_PATTERNS, SMALL_AREAS, REGRESSION)
