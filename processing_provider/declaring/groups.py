"""The folders of the toolbox."""

from dataclasses import dataclass

from ...ui.translation import tr


@dataclass(frozen=True)
class Group:
    """A folder of the toolbox. Its `id` also names its icon."""

    id: str
    title: str


SCANS = Group("scans", tr("Hotspots (scan statistics)"))
RATES = Group("rates", tr("Rates, change and local statistics"))
POINT_PATTERNS = Group("points", tr("Point patterns"))
SMALL_AREAS = Group("smallarea", tr("Surveys and small areas"))
REGRESSION = Group("regression", tr("Count regression"))
TABLES = Group("tables", tr("Preparing tables"))
GROUPS = (SCANS, RATES, POINT_PATTERNS, SMALL_AREAS, REGRESSION, TABLES)
