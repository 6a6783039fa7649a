"""The parameters that the scans share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...ui.translation import tr
from ..declaring.common import ALPHA, COORDINATES, DATE_ORDER, ID_FIELD, INPUT, MISSING_VALUES
from ..declaring.data import CASES_FIELD, PERIOD, POPULATION_FIELD, SEPARATE_DATA
from ..declaring.parameters import Choice, Flag, Integer, Number, Parameter
from ..declaring.settings import Settings
from .specifications import BERNOULLI, GAMMA, NORMAL, POISSON, ModelChoice

MODEL = ModelChoice.of(
    tr("The probability model. For cases with a population or with expected counts, keep Poisson."),
    *(POISSON, BERNOULLI, GAMMA, NORMAL),
)


def scan_data(model: ModelChoice, builder: str = "spatial") -> tuple[Parameter[Any], ...]:
    """The parameters that give the data, for those of these models that have the `builder`."""
    used = {each.name: each for kind in model.specifications if getattr(kind, builder) for each in kind.parameters}
    source = replace(INPUT, help=tr("Districts or points with their cases; or a spreadsheet or a layer of incidents."))
    dates = PERIOD if builder == "spatial" else (DATE_ORDER,)
    first = (source, ID_FIELD, model, CASES_FIELD, POPULATION_FIELD, *SEPARATE_DATA)
    return (*({each.name: each for each in first} | used).values(), *dates, *COORDINATES, MISSING_VALUES)


DATA = scan_data(MODEL)

DIRECTION = Choice(
    "DIRECTION",
    tr("Look for"),
    tr("Whether to look for places with more cases than expected, with fewer, or both."),
    {"high": tr("High rates (hotspots)"), "low": tr("Low rates (cold spots)"), "both": tr("Both")},
)
MAX_POPULATION = Number(
    "MAX_POPULATION",
    tr("Largest cluster (% of the population)"),
    tr(
        "No cluster may hold more than this share of the population. Choose it before you see a result, because trying "
        "several sizes makes the p-values too small."
    ),
    50,
    0,
    100,
    decimals=2,
)
MAX_REPORTED = Number(
    "MAX_REPORTED",
    tr("Report only clusters up to (% of the population)"),
    tr("Shows smaller clusters, while the p-values still allow for all the larger ones that were tried."),
    None,
    0,
    100,
    optional=True,
    advanced=True,
)
MIN_CASES = Integer(
    "MIN_CASES",
    tr("Fewest cases in a hotspot"),
    tr("A high cluster has at least this many cases."),
    2,
    0,
    advanced=True,
)
MAX_CLUSTERS = Integer(
    "MAX_CLUSTERS",
    tr("Most clusters reported"),
    tr("Only this number of the strongest clusters is reported. With 0, every significant cluster is reported."),
    20,
    0,
    advanced=True,
    dialog_default=0,
)
SEARCH = (DIRECTION, MAX_POPULATION, MAX_REPORTED, MIN_CASES, MAX_CLUSTERS, ALPHA)

MIN_RISK = Number(
    "MIN_RISK",
    tr("Least relative risk of a hotspot"),
    tr(
        "With large counts, even a rate that is 5% higher is significant. With 1.5, only areas whose rate is at least "
        "50% higher count as clusters. Choose it before you see a result."
    ),
    None,
    1,
    optional=True,
    advanced=True,
)
MAX_LOW_RISK = Number(
    "MAX_LOW_RISK",
    tr("Greatest relative risk of a cold spot"),
    tr("With 0.5, only areas with at most half the rate of the rest count as low clusters."),
    None,
    0,
    1,
    optional=True,
    advanced=True,
)
RISKS = (MIN_RISK, MAX_LOW_RISK)
MAX_REPORTED_RADIUS = Number(
    "MAX_REPORTED_RADIUS",
    tr("Report only clusters up to a radius of (metres)"),
    tr("Shows smaller clusters, while the p-values still allow for all the larger ones that were tried."),
    None,
    0,
    optional=True,
    advanced=True,
)
GINI = Flag(
    "GINI",
    tr("Find the cores of large clusters (Gini clusters)"),
    tr(
        "Tries 15 limits on the size of the reported clusters, and keeps the one that best separates high rates from "
        "low ones. For the Poisson and Bernoulli models."
    ),
    advanced=True,
)
ITERATIVE = Flag(
    "ITERATIVE",
    tr("Take out each cluster and scan again (iterative scan)"),
    tr(
        "A strong cluster can hide weaker ones. This takes it out of the data and scans the rest, until a cluster is "
        "not significant. Each round takes as long as a scan."
    ),
    advanced=True,
)

MAX_RADIUS = Number(
    "MAX_RADIUS",
    tr("Largest radius (metres)"),
    tr(
        "No cluster may have a larger radius. For an ellipse, the radius is half of its shorter axis. If the layer has "
        "no CRS, the radius is in map units."
    ),
    None,
    0,
    optional=True,
    advanced=True,
)
WINDOW = Choice(
    "WINDOW",
    tr("Shape of clusters"),
    tr("Ellipses also find long clusters, and take much longer."),
    {"circle": tr("Circles"), "ellipse": tr("Circles and ellipses")},
    advanced=True,
)
PENALTY = Number(
    "PENALTY",
    tr("Penalty on long ellipses"),
    tr(
        "Long, thin ellipses often fit best just by chance, so their score is lowered. 0 is no penalty, 0.5 is a "
        "medium one and 1 is a strong one."
    ),
    0.5,
    0,
    100,
    advanced=True,
)
OVERLAP = Choice(
    "OVERLAP",
    tr("Secondary clusters"),
    tr("How far a reported cluster may overlap a stronger one."),
    {"none": tr("Share no location with a stronger cluster"), "centres": tr("Have no centre in a stronger cluster")},
    advanced=True,
)
FURTHER_OVERLAPS = {
    "either_centre": tr("Have no centre in a stronger cluster, and hold no centre of one"),
    "likelier_centre": tr("Hold no centre of a stronger cluster"),
    "both_centres": tr("May overlap, unless two hold each other's centres"),
    "any": tr("May overlap freely: the best cluster at every centre"),
}  # an algorithm appends them to its own options
WINDOWS = (MAX_RADIUS, WINDOW, PENALTY, OVERLAP)


def search_options(settings: Settings) -> dict[str, Any]:
    """`SEARCH`, and those of the rarer settings that are in use, as a scan's keyword arguments."""
    options = settings.arguments(*filter(settings.has, SEARCH))
    rarer = settings.arguments(*filter(settings.has, (*RISKS, MAX_REPORTED_RADIUS, GINI, ITERATIVE)))
    options |= {name: value for name, value in rarer.items() if value is not None and value is not False}
    return options | ({"max_clusters": None} if options.get("max_clusters") == 0 else {})


def window_options(settings: Settings) -> dict[str, Any]:
    """`WINDOWS`, as a scan's keyword arguments; `penalty` only for ellipses."""
    return settings.arguments(MAX_RADIUS, OVERLAP, *([PENALTY] if settings[WINDOW] == "ellipse" else []))
