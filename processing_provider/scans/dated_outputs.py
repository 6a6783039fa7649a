"""What a scan in space and time adds to the layers and numbers of a spatial one."""

from dataclasses import replace

from ...ui.columns import spacetime as columns
from ...ui.results import Role
from ...ui.translation import tr
from ..declaring.outputs import Statistic
from .outputs import CLUSTERS, OUTPUT, SCAN_STATISTICS, outlines_of

DATED_OUTPUT = replace(OUTPUT, columns=(*OUTPUT.columns, *columns.OF_LOCATIONS))
DATED_CLUSTERS = replace(CLUSTERS, columns=(*CLUSTERS.columns, *columns.OF_CLUSTERS))
ALERTS = replace(
    DATED_CLUSTERS,
    name="ALERTS",
    label=tr("Alerts"),
    help=tr("Only the significant clusters. The layer is empty when nothing stands out."),
)
DATED_OUTLINES = outlines_of(DATED_CLUSTERS)

N_PERIODS = Statistic("N_PERIODS", tr("Periods"), int)
N_OUTSIDE = Statistic("N_OUTSIDE", tr("Cases outside the study period"), int, Role.COUNT)
RECURRENCE = Statistic("RECURRENCE", tr("Recurrence interval of the most likely cluster (days)"))
DATED_STATISTICS = (*SCAN_STATISTICS, N_PERIODS, RECURRENCE)
