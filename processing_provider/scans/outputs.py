"""The layers and numbers that the scans share."""

from ...ui.columns import scan as columns
from ...ui.translation import tr
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import POLYGONS

OUTPUT = Sink("OUTPUT", tr("Hotspot map"), tr("The locations, each with its cluster."), columns.OF_LOCATIONS)
CLUSTERS = Sink(
    "CLUSTERS",
    tr("Clusters"),
    tr("One polygon for each reported cluster, the most likely first."),
    (*columns.OF_CLUSTERS, *columns.OF_WINDOWS),
    POLYGONS,
    optional=True,
    by_default=True,
)

LLR = Statistic("LLR", tr("Log likelihood ratio of the most likely cluster"))
P_VALUE = Statistic("P_VALUE", tr("p-value of the most likely cluster"))
N_SIGNIFICANT = Statistic("N_SIGNIFICANT", tr("Significant clusters"), int)
N_LOCATIONS = Statistic("N_LOCATIONS", tr("Locations"), int)
TOTAL_CASES = Statistic("TOTAL_CASES", tr("Total of cases"))
DISPERSION = Statistic("DISPERSION", tr("Dispersion (1 under the Poisson model)"))
DISPERSION_P = Statistic("DISPERSION_P", tr("p-value of the dispersion"))
RESIDUAL_DISPERSION = Statistic("RESIDUAL_DISPERSION", tr("Dispersion apart from the significant clusters"))
SCAN_STATISTICS = (LLR, P_VALUE, N_SIGNIFICANT, N_LOCATIONS, TOTAL_CASES, DISPERSION, DISPERSION_P, RESIDUAL_DISPERSION)
