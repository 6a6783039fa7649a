"""The fields that the upper level set scan adds to a scan's."""

from dataclasses import replace

from ..results import Column, derived
from ..translation import tr
from .scan import CLUSTER, EXPECTED, KIND, LLR, N_LOCS, OBSERVED

MEMBERSHIP = Column(
    "membership",
    float,
    tr("Membership"),
    tr(
        "With bootstraps: the share of simulated data sets, from 0 to 1, in which the cluster found holds the location."
    ),
)
LEVEL = derived(
    "level",
    float,
    tr("Level"),
    tr(
        "The lowest rate among the zone's locations; for a low zone, the highest. A rate here is cases per person "
        "(or per expected case), the total per unit of size, or the mean."
    ),
)
NODE = Column("node", int, tr("Zone"), tr("The zone's number, from 1."))
PARENT = Column("parent", int, tr("Parent zone"), tr("The zone that this one grows or merges into. NULL for a root."))
ZONE_LLR = replace(
    LLR, meaning=tr("The zone's log likelihood ratio. NULL if the zone is larger than a cluster may be.")
)
REPORTED_AS = replace(CLUSTER, meaning=tr("The cluster's number, if the zone is a reported one."))
OF_TREE = (NODE, PARENT, LEVEL, N_LOCS, OBSERVED, EXPECTED, ZONE_LLR, KIND, REPORTED_AS)
