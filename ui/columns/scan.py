"""The fields of a scan's layers."""

from ..results import Column
from ..translation import tr

CLUSTER = Column("cluster", int, tr("Cluster"), tr("The cluster's number; 1 is the most likely. NULL outside all."))
HOTSPOT = Column("hotspot", int, tr("Hotspot"), tr("1 in a significant high cluster, -1 in a low one, else 0."))
CLU_LLR = Column("clu_llr", float, tr("Cluster's LLR"), tr("The log likelihood ratio of the location's cluster."))
CLU_P = Column("clu_p", float, tr("Cluster's p-value"), tr("The p-value of the location's cluster."))
CLU_RR = Column("clu_rr", float, tr("Cluster's relative risk"), tr("The relative risk of the location's cluster."))
LOC_OBS = Column("loc_obs", float, tr("Observed here"), tr("The location's own cases, total or mean."))
LOC_EXP = Column("loc_exp", float, tr("Expected here"), tr("What it would have if there were no cluster."))
LOC_RR = Column("loc_rr", float, tr("Observed / expected here"), tr("The one over the other."))
OF_LOCATIONS = (CLUSTER, HOTSPOT, CLU_LLR, CLU_P, CLU_RR, LOC_OBS, LOC_EXP, LOC_RR)

KIND = Column("kind", str, tr("Kind"), tr("high or low."))
N_LOCS = Column("n_locs", int, tr("Locations"), tr("How many locations it holds."))
MEMBERS = Column("members", str, tr("Members"), tr("Their names or codes."))
POPULATION = Column("population", float, tr("Population"), tr("Its population; Gamma: its size; normal: its rows."))
OBSERVED = Column("observed", float, tr("Observed"), tr("Its cases; Gamma: its total; normal: its mean."))
EXPECTED = Column("expected", float, tr("Expected"), tr("What it would have if there were no cluster."))
OBS_EXP = Column("obs_exp", float, tr("Observed / expected"), tr("The one over the other."))
RATE = Column("rate", float, tr("Rate per 100,000"), tr("Cases for every 100,000 of its population."))
REL_RISK = Column(
    "rel_risk", float, tr("Relative risk"), tr("The rate inside over the rate outside. NULL if every case is inside.")
)
LLR = Column("llr", float, tr("LLR"), tr("The log likelihood ratio: the larger, the stronger the evidence."))
P_VALUE = Column(
    "p_value", float, tr("p-value"), tr("How often chance alone gives a cluster this strong anywhere on the map.")
)
P_GUMBEL = Column(
    "p_gumbel", float, tr("Gumbel p-value"), tr("An approximation that can go below 1 / simulations. For high rates.")
)
MEAN_IN = Column("mean_in", float, tr("Mean inside"), tr("Gamma (per unit of size) and normal: the mean inside."))
MEAN_OUT = Column("mean_out", float, tr("Mean outside"), tr("Gamma (per unit of size) and normal: the mean outside."))
DISPERSION = Column("dispersion", float, tr("Dispersion c"), tr("Gamma: a cell's size over its shape parameter."))
OF_CLUSTERS = (
    *(CLUSTER, KIND, N_LOCS, MEMBERS, POPULATION, OBSERVED, EXPECTED, OBS_EXP, RATE, REL_RISK),
    *(LLR, P_VALUE, P_GUMBEL, MEAN_IN, MEAN_OUT, DISPERSION),
)

CENTRE_ID = Column("centre_id", str, tr("Centre"), tr("The location at its centre."))
CENTRE_X = Column("centre_x", float, tr("Centre X"), tr("In the layer's CRS."))
CENTRE_Y = Column("centre_y", float, tr("Centre Y"), tr("In the layer's CRS."))
RADIUS = Column("radius", float, tr("Radius"), tr("Metres to its farthest member; an ellipse's shorter half-axis."))
SHAPE = Column("shape", float, tr("Shape"), tr("Ellipses: the long axis over the short one."))
ANGLE = Column("angle", float, tr("Angle"), tr("Ellipses: the long axis, in degrees anticlockwise from east."))
STATISTIC = Column("statistic", float, tr("Penalised LLR"), tr("Ellipses: the LLR after the penalty on length."))
OF_WINDOWS = (CENTRE_ID, CENTRE_X, CENTRE_Y, RADIUS, SHAPE, ANGLE, STATISTIC)
