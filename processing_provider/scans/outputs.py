"""The layers and numbers that the scans share."""

from dataclasses import replace

from ...ui.columns import scan as columns
from ...ui.translation import tr
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import ANY_TABLE, POLYGONS

OUTPUT = Sink("OUTPUT", tr("Hotspot map"), tr("The locations, each with its cluster."), columns.OF_LOCATIONS)
CLUSTERS = Sink(
    "CLUSTERS",
    tr("Clusters"),
    tr(
        "The circle or ellipse of each reported cluster, the most likely first. A location whose centre is inside "
        "counts with all its cases, so use the outlines to see the area that was counted."
    ),
    (*columns.OF_CLUSTERS, *columns.OF_WINDOWS),
    POLYGONS,
    optional=True,
)


def outlines_of(clusters: Sink) -> Sink:
    """The output of outlines, which has the fields of an algorithm's clusters."""
    meaning = tr(
        "For each reported cluster, the area whose cases were counted: its polygons, or the hull of its points."
    )
    return replace(clusters, name="OUTLINES", label=tr("Cluster outlines"), help=meaning, by_default=True)


OUTLINES = outlines_of(CLUSTERS)
PARTS = Sink(
    "PARTS",
    tr("Categories or data sets of the clusters"),
    tr("A table with a row for each reported cluster and each category or data set, if there are several."),
    columns.OF_PARTS,
    ANY_TABLE,
    optional=True,
)

LLR = Statistic("LLR", tr("Log likelihood ratio of the most likely cluster"))
P_VALUE = Statistic("P_VALUE", tr("p-value of the most likely cluster"))
N_SIGNIFICANT = Statistic("N_SIGNIFICANT", tr("Significant clusters"), int)
N_UNLISTED = Statistic("N_UNLISTED", tr("Significant clusters that are not listed"), int)
P_OVERALL = Statistic("P_OVERALL", tr("p-value of the most likely cluster, whatever the limits on reporting"))
N_LOCATIONS = Statistic("N_LOCATIONS", tr("Locations"), int)
TOTAL_CASES = Statistic("TOTAL_CASES", tr("Total cases"))
DISPERSION = Statistic("DISPERSION", tr("Dispersion (1 under the Poisson model)"))
DISPERSION_P = Statistic("DISPERSION_P", tr("p-value of the dispersion"))
RESIDUAL_DISPERSION = Statistic("RESIDUAL_DISPERSION", tr("Dispersion apart from the significant clusters"))
CLUSTER_STATISTICS = (LLR, P_VALUE, N_SIGNIFICANT, N_LOCATIONS, TOTAL_CASES, P_OVERALL, N_UNLISTED)
SCAN_STATISTICS = (*CLUSTER_STATISTICS, DISPERSION, DISPERSION_P, RESIDUAL_DISPERSION)
