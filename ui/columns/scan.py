"""The fields of a scan's layers."""

from functools import partial

from ..results import Column, Role, counted, derived
from ..translation import tr

_identifier = partial(Column, role=Role.ID)
_position = partial(Column, role=Role.POSITION)

ID = _identifier("id", str, tr("Location"), tr("The location's id in the coordinates file."))
CLUSTER = Column(
    "cluster", int, tr("Cluster"), tr("The cluster's number; 1 is the most likely. NULL for a place in no cluster.")
)
HOTSPOT = Column(
    "hotspot", int, tr("Hotspot"), tr("1 in a significant high cluster, -1 in a significant low one, and 0 elsewhere.")
)
CLU_LLR = Column("clu_llr", float, tr("Cluster's LLR"), tr("The log likelihood ratio of the location's cluster."))
CLU_P = Column("clu_p", float, tr("Cluster's p-value"), tr("The p-value of the location's cluster."))
CLU_RR = Column("clu_rr", float, tr("Cluster's relative risk"), tr("The relative risk of the location's cluster."))
LOC_OBS = counted("loc_obs", float, tr("Observed here"), tr("The location's own cases, or its total or mean value."))
LOC_EXP = Column(
    "loc_exp", float, tr("Expected here"), tr("What the location would have if the rate were the same everywhere.")
)
LOC_RR = derived(
    "loc_rr", float, tr("Observed / expected here"), tr("The location's observed cases divided by its expected cases.")
)
LOC_LOW = derived(
    "loc_low", float, tr("Lower 95% limit"), tr("The lower end of the exact 95% interval of observed / expected here.")
)
LOC_HIGH = derived(
    "loc_high", float, tr("Upper 95% limit"), tr("The upper end of the exact 95% interval of observed / expected here.")
)
STANDOUT = derived(
    "standout",
    int,
    tr("By itself"),
    tr(
        "1 if the location is clearly above average by itself, -1 if it is clearly below, and 0 otherwise. It must "
        "differ by 10% or more, in a test that allows for having looked at every location."
    ),
    words={1: tr("clearly high"), -1: tr("clearly low"), 0: ""},
)
OF_LOCATIONS = (CLUSTER, HOTSPOT, CLU_LLR, CLU_P, CLU_RR, LOC_OBS, LOC_EXP, LOC_RR, LOC_LOW, LOC_HIGH, STANDOUT)

KIND = Column(
    "kind",
    str,
    tr("Kind"),
    tr("high for a cluster of high values, and low for one of low values."),
    words={"high": tr("high"), "low": tr("low")},
)
N_LOCS = Column("n_locs", int, tr("Locations"), tr("The number of locations in the cluster."))
MEMBERS = _identifier("members", str, tr("Members"), tr("The ids of the cluster's locations, separated by commas."))
NAMES = _identifier("names", str, tr("Names"), tr("The names of the cluster's locations, in the order of their ids."))
PLACE = _identifier("place", str, tr("Where"), tr("The cluster's place in a few words, as the report has it."))
N_BELOW = derived(
    "n_below", int, tr("Below average"), tr("How many of the cluster's locations have fewer cases than expected.")
)
POPULATION = Column(
    "population",
    float,
    tr("Population"),
    tr(
        "The cluster's population. Under the Gamma model it is the cluster's size, and under the normal model its "
        "number of rows."
    ),
)
OBSERVED = counted(
    "observed",
    float,
    tr("Observed"),
    tr("The cluster's cases. Under the Gamma model it is its total, and under the normal model its mean."),
)
EXPECTED = Column(
    "expected", float, tr("Expected"), tr("What the cluster would have if the rate were the same everywhere.")
)
OBS_EXP = derived("obs_exp", float, tr("Observed / expected"), tr("Observed cases divided by expected cases."))
RATE = derived(
    "rate",
    float,
    tr("Rate per 100,000"),
    tr("The cluster's cases for every 100,000 of its population, in all the time that they cover."),
)
RATE_YEAR = derived(
    "rate_year",
    float,
    tr("Rate per 100,000 a year"),
    tr("The cluster's cases for every 100,000 person-years. NULL if the time that the data cover is not known."),
)
REL_RISK = derived(
    "rel_risk",
    float,
    tr("Relative risk"),
    tr("The rate inside the cluster divided by the rate outside it. NULL if every case is inside."),
)
LLR = derived("llr", float, tr("LLR"), tr("The log likelihood ratio. The larger it is, the stronger the evidence."))
P_VALUE = Column(
    "p_value", float, tr("p-value"), tr("How often chance alone gives a cluster this strong anywhere on the map.")
)
P_GUMBEL = derived(
    "p_gumbel",
    float,
    tr("Gumbel p-value"),
    tr("An approximate p-value, which can be smaller than the simulations can show. Only in scans for high rates."),
)
MEAN_IN = Column(
    "mean_in", float, tr("Mean inside"), tr("The mean value in the cluster; under the Gamma model, per unit of size.")
)
MEAN_OUT = Column(
    "mean_out",
    float,
    tr("Mean outside"),
    tr("The mean value outside the cluster; under the Gamma model, per unit of size."),
)
DISPERSION = Column(
    "dispersion", float, tr("Dispersion c"), tr("Under the Gamma model, a cell's size divided by its shape parameter.")
)
CATEGORY = Column(
    "category",
    str,
    tr("Category"),
    tr(
        "The category that is most clearly in excess, or a range of ordered categories. The cluster's counts are of "
        "this category alone."
    ),
)
DATASETS = Column(
    "datasets",
    str,
    tr("Data sets"),
    tr(
        "The data sets that make this cluster, in a scan for a cluster in any of them. The cluster's counts are of "
        "these data sets alone."
    ),
)
GINI = Column("gini", int, tr("Gini cluster"), tr("1 for a Gini cluster and 0 for another, if those were asked for."))
PART = Column("part", str, tr("Category or data set"), tr("The name of the category or of the data set."))
OF_PARTS = (CLUSTER, PART, OBSERVED, EXPECTED, REL_RISK)
OF_CLUSTERS = (
    *(CLUSTER, KIND, N_LOCS, MEMBERS, POPULATION, OBSERVED, EXPECTED, OBS_EXP, RATE, REL_RISK),
    *(LLR, P_VALUE, P_GUMBEL, MEAN_IN, MEAN_OUT, DISPERSION, NAMES, PLACE, N_BELOW, RATE_YEAR, CATEGORY, DATASETS),
)

CENTRE_ID = _identifier("centre_id", str, tr("Centre"), tr("The id of the location at the cluster's centre."))
CENTRE_X = _position("centre_x", float, tr("Centre X"), tr("The X coordinate of the centre, in the layer's CRS."))
CENTRE_Y = _position("centre_y", float, tr("Centre Y"), tr("The Y coordinate of the centre, in the layer's CRS."))
RADIUS = _position(
    "radius",
    float,
    tr("Radius"),
    tr(
        "The metres from the centre to the farthest member. For an ellipse, half of its shorter axis. Along links, "
        "the length or cost of the route."
    ),
)
SHAPE = Column("shape", float, tr("Shape"), tr("An ellipse's long axis divided by its short axis; 1 for a circle."))
ANGLE = Column(
    "angle", float, tr("Angle"), tr("The direction of an ellipse's long axis, in degrees anticlockwise from east.")
)
STATISTIC = derived(
    "statistic", float, tr("Penalised LLR"), tr("The log likelihood ratio after the penalty on long ellipses.")
)
OF_WINDOWS = (CENTRE_ID, CENTRE_X, CENTRE_Y, RADIUS, SHAPE, ANGLE, STATISTIC, GINI)
