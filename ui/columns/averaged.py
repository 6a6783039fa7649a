"""The fields that the averaged scan adds to a scan's."""

from ..results import Column, derived
from ..translation import tr

SUPPORT = Column(
    "support",
    float,
    tr("Support"),
    tr(
        "The share, from 0 to 1, of all the evidence for a cluster that comes from windows which hold this location. "
        "The most likely cluster is drawn from it. It is not a probability."
    ),
)
CLU_SUPP = Column(
    "clu_supp",
    float,
    tr("Support for its cluster"),
    tr(
        "The location's support for the significant cluster that it belongs to, or else for the one that it has most "
        "support for. The map is shaded by it. If no cluster is significant, it is the support for the most likely one."
    ),
)
SUPP_FOR = Column(
    "supp_for",
    int,
    tr("Cluster supported"),
    tr("The number of the cluster that clu_supp is for. NULL if there is none."),
)
OF_LOCATIONS = (SUPPORT, CLU_SUPP, SUPP_FOR)

STATISTIC = derived(
    "statistic",
    float,
    tr("Strength"),
    tr("The test statistic T: the logarithm of 1 plus the weighted sum of the windows' likelihood ratios."),
)
N_CORE = Column(
    "n_core", int, tr("In the core"), tr("How many of the cluster's locations have a support of 0.9 or more.")
)
OF_CLUSTERS = (STATISTIC, N_CORE)
