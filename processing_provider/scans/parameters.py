"""The parameters that the scans share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...ui.translation import tr
from ..declaring.common import ALPHA, COORDINATES, DATE_ORDER, ID_FIELD, INPUT, MISSING_VALUES
from ..declaring.data import CASES_FIELD, PERIOD, POPULATION_FIELD, SEPARATE_DATA
from ..declaring.parameters import Choice, Integer, Number, Parameter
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
    tr("Whether clusters are places with more than expected, with less, or either."),
    {"high": tr("High rates (hotspots)"), "low": tr("Low rates (cold spots)"), "both": tr("Both")},
)
MAX_POPULATION = Number(
    "MAX_POPULATION",
    tr("Largest cluster (% of the population)"),
    tr("Choose it before you see a result: trying several sizes makes the p-values too small."),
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
    tr("The likeliest ones are kept. With 0, every significant cluster is reported."),
    20,
    0,
    advanced=True,
    dialog_default=0,
)
SEARCH = (DIRECTION, MAX_POPULATION, MAX_REPORTED, MIN_CASES, MAX_CLUSTERS, ALPHA)

MAX_RADIUS = Number(
    "MAX_RADIUS",
    tr("Largest radius (metres)"),
    tr("For an ellipse, its shorter half-axis. In the layer's own units if it has no CRS."),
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
    tr("0 is none, 0.5 is medium and 1 is strong. Without one, thin ellipses win by chance."),
    0.5,
    0,
    100,
    advanced=True,
)
OVERLAP = Choice(
    "OVERLAP",
    tr("Secondary clusters"),
    tr("How far a reported cluster may overlap a likelier one."),
    {"none": tr("Share no location with a likelier one"), "centres": tr("Have no centre in a likelier one")},
    advanced=True,
)
WINDOWS = (MAX_RADIUS, WINDOW, PENALTY, OVERLAP)


def search_options(settings: Settings) -> dict[str, Any]:
    """`SEARCH`, as a scan's keyword arguments."""
    options = {parameter.name.lower(): settings[parameter] for parameter in SEARCH if settings.has(parameter)}
    return options | ({"max_clusters": None} if options.get("max_clusters") == 0 else {})


def window_options(settings: Settings) -> dict[str, Any]:
    """`WINDOWS`, as a scan's keyword arguments; `penalty` only for ellipses."""
    options = {"max_radius": settings[MAX_RADIUS], "overlap": settings[OVERLAP]}
    return options | ({"penalty": settings[PENALTY]} if settings[WINDOW] == "ellipse" else {})
