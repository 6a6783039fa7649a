"""The fields of the layers of rates, of changes and of local statistics."""

from dataclasses import replace

from ..results import Column, counted, derived
from ..translation import tr
from . import scan


def _with_interval(estimate: Column, prefix: str) -> tuple[Column, Column, Column]:
    ends = (
        ("low", tr("{estimate}, lower limit"), tr("The lower end of the 95% interval of {field}.")),
        ("high", tr("{estimate}, upper limit"), tr("The upper end of the 95% interval of {field}.")),
    )
    low, high = (
        derived(f"{prefix}_{end}", float, alias.format(estimate=estimate.alias), meaning.format(field=estimate.name))
        for end, alias, meaning in ends
    )
    return estimate, low, high


CASES = replace(scan.LOC_OBS, alias=tr("Cases"), meaning=tr("The location's cases."))
EXPECTED = replace(
    scan.LOC_EXP,
    alias=tr("Expected"),
    meaning=tr("The cases that the location would have at the whole map's rates, or the expected cases that you gave."),
)
POPULATION = Column("loc_pop", float, tr("Population"), tr("The location's population."))
RATE = derived(
    "rate",
    float,
    tr("Crude rate"),
    tr("Cases for every 100,000 people; in a year, if the data say what time they cover."),
)
SMR = derived(
    "smr",
    float,
    tr("Observed / expected"),
    tr("Observed cases divided by expected cases: the standardised ratio. 1.5 means 50% more than expected."),
)
STD_RATE = derived(
    "std_rate",
    float,
    tr("Standardised rate"),
    tr("The rate per 100,000 that the location would have with the standard population's mix of categories."),
)
SMOOTH = derived(
    "smooth",
    float,
    tr("Smoothed risk"),
    tr(
        "Observed cases divided by expected cases, moved towards the ratios of other locations. The fewer cases a "
        "location has, the further it is moved."
    ),
)
CRUDE, RATIO, DIRECT = _with_interval(RATE, "rate"), _with_interval(SMR, "smr"), _with_interval(STD_RATE, "std")
SMOOTHED = _with_interval(SMOOTH, "sm")
P_ABOVE = derived(
    "p_above",
    float,
    tr("Chance above the threshold"),
    tr("The chance, from 0 to 1, that the location's true relative risk is above the threshold."),
)
RELIABLE = derived(
    "reliable",
    int,
    tr("Reliability"),
    tr("1 if the location has at least 20 cases. With fewer it is 0, and the unsmoothed rates are unreliable."),
    words={1: "", 0: tr("unreliable")},
)
OF_RATES = (CASES, EXPECTED, POPULATION, *CRUDE, *RATIO, *DIRECT, *SMOOTHED, P_ABOVE, RELIABLE, scan.STANDOUT)

OBS_BEFORE = counted("obs_before", float, tr("Cases before"), tr("The cases of the earlier period."))
OBS_AFTER = counted("obs_after", float, tr("Cases after"), tr("The cases of the later period."))
RATE_BEFORE = derived(
    "rate_bef", float, tr("Rate before"), tr("Cases for every 100,000 people in a year, in the earlier period.")
)
RATE_AFTER = derived(
    "rate_aft", float, tr("Rate after"), tr("Cases for every 100,000 people in a year, in the later period.")
)
RATE_RATIO = derived(
    "ratio",
    float,
    tr("Rate ratio"),
    tr(
        "The later rate divided by the earlier one: 1.5 is a rise of 50%. In a relative comparison it is then divided "
        "by the whole map's ratio. NULL if the earlier period has no cases."
    ),
)
CHANGE_RATIO = _with_interval(RATE_RATIO, "ratio")
P_VALUE = derived(
    "p_value", float, tr("p-value"), tr("The two-sided p-value of this location alone. Judge by the adjusted one.")
)
P_FDR = derived(
    "p_fdr",
    float,
    tr("Adjusted p-value"),
    tr("The p-value after allowing for having tested every location (the false discovery rate)."),
)
CHANGE = derived(
    "change",
    int,
    tr("Change"),
    tr("1 for a clear rise, -1 for a clear fall, and 0 otherwise. It follows the adjusted p-value."),
    words={1: tr("clear rise"), -1: tr("clear fall"), 0: ""},
)
UNUSUAL = derived(
    "unusual",
    int,
    tr("Unusual"),
    tr(
        "1 or -1 if the change is above or below the whole map's even beyond the usual ups and downs of its "
        "locations, and 0 otherwise."
    ),
    words={1: tr("yes"), -1: tr("yes"), 0: ""},
)
OF_CHANGES = (OBS_BEFORE, OBS_AFTER, RATE_BEFORE, RATE_AFTER, *CHANGE_RATIO, P_VALUE, P_FDR, CHANGE, UNUSUAL)

VALUE = replace(scan.LOC_OBS, alias=tr("Value"), meaning=tr("The location's value, or its number of incidents."))
NEIGHBOURS = Column("n_neigh", int, tr("Neighbours"), tr("The number of neighbours. With none, no test is made."))
GI_Z = derived(
    "gi_z",
    float,
    tr("Gi* z-score"),
    tr("How far the location and its neighbours together are above the average, in standard deviations."),
)
HOTSPOT = replace(
    scan.HOTSPOT, meaning=tr("1 for a hot spot, -1 for a cold spot, and 0 otherwise. It follows the adjusted p-value.")
)
ZONE = replace(
    scan.CLUSTER,
    alias=tr("Hot spot"),
    meaning=tr("The rank of a group of adjoining hot locations; 1 has the most incidents, or is the strongest."),
)
OF_GETIS_ORD = (VALUE, RATE, NEIGHBOURS, GI_Z, P_VALUE, P_FDR, HOTSPOT, ZONE)

SCORE = derived(
    "score",
    float,
    tr("Own score"),
    tr("The location's value or standardised rate, in standard deviations from the mean."),
)
LAG = derived("lag", float, tr("Neighbours' score"), tr("The mean score of the location's neighbours."))
MORAN_I = derived(
    "moran_i",
    float,
    tr("Local Moran's I"),
    tr("Positive where a location is like its neighbours, and negative where it is unlike them."),
)
QUADRANTS = {
    "HH": tr("High among high neighbours"),
    "LL": tr("Low among low neighbours"),
    "HL": tr("High among low neighbours"),
    "LH": tr("Low among high neighbours"),
}
QUADRANT = derived(
    "quadrant",
    str,
    tr("Quadrant"),
    tr("HH, LL, HL or LH: whether the location, and then its neighbours, are above (H) or below (L) the mean."),
    words=QUADRANTS,
)
PATTERN = replace(
    QUADRANT,
    name="pattern",
    alias=tr("Pattern"),
    meaning=tr('The quadrant where the adjusted p-value is significant, and "none" where it is not.'),
)
OF_MORAN = (VALUE, RATE, NEIGHBOURS, SCORE, LAG, MORAN_I, QUADRANT, P_VALUE, P_FDR, PATTERN)

INCIDENTS = counted(
    "incidents", float, tr("Incidents"), tr("The total in the hot spot. NULL unless the values are counts.")
)
INCIDENT_SHARE = derived(
    "inc_share", float, tr("Share of incidents"), tr("The hot spot's share of all incidents, from 0 to 1.")
)
AREA_SHARE = Column(
    "area_share",
    float,
    tr("Share of area"),
    tr("The hot spot's share of the whole area, from 0 to 1. NULL for points."),
)
PEOPLE_SHARE = Column(
    "pop_share", float, tr("Share of population"), tr("The hot spot's share of the population, from 0 to 1.")
)
MEAN = derived("mean", float, tr("Mean"), tr("The mean value of the hot spot's locations."))
PEAK_Z = derived("peak_z", float, tr("Highest z-score"), tr("The highest Gi* z-score in the hot spot."))
OF_ZONES = (
    *(ZONE, scan.PLACE, scan.N_LOCS, INCIDENTS, INCIDENT_SHARE, AREA_SHARE, PEOPLE_SHARE, MEAN, PEAK_Z),
    *(scan.MEMBERS, scan.NAMES),
)
