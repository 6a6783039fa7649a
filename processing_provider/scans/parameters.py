"""The parameters that the scans share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...ui.translation import tr
from ..declaring.common import ALPHA, COORDINATES, DATE_ORDER, ID_FIELD, INPUT, JOIN, MISSING_VALUES
from ..declaring.parameters import Choice, Field, Holds, Integer, Layer, Number
from ..declaring.settings import Settings

MODEL = Choice(
    "MODEL",
    tr("Kind of data"),
    tr("The probability model. For cases with a population or with expected counts, keep Poisson."),
    {
        "poisson": tr("Cases in a population (Poisson)"),
        "bernoulli": tr("Cases and controls (Bernoulli)"),
        "gamma": tr("Positive totals, such as rainfall or cost (Gamma)"),
        "normal": tr("Measurements, such as weights or scores (normal)"),
    },
)
CASES_FIELD = Field(
    "CASES_FIELD", tr("Cases"), tr("The number of cases. Without it, each row is one case."), Holds.COUNT, optional=True
)
POPULATION_FIELD = Field(
    "POPULATION_FIELD",
    tr("Population"),
    tr(
        "Poisson: the population at risk. Bernoulli: cases plus controls; without it each row is one person, and "
        "the cases are 0 or 1."
    ),
    Holds.POPULATION,
    optional=True,
)
EXPECTED_FIELD = Field(
    "EXPECTED_FIELD",
    tr("Expected cases"),
    tr("Poisson: expected counts in place of a population. They are rescaled to the total of cases."),
    optional=True,
    advanced=True,
)
STRATA_FIELDS = Field(
    "STRATA_FIELDS",
    tr("Adjust for"),
    tr("Poisson: categories, such as age group and sex, to adjust for. Rows that share a code are one location."),
    Holds.LABEL,
    multiple=True,
    optional=True,
    advanced=True,
)
VALUE_FIELD = Field(
    "VALUE_FIELD",
    tr("Value (Gamma and normal)"),
    tr("Gamma: the positive total over the cell. Normal: the measurement."),
    optional=True,
)
SIZE_FIELD = Field(
    "SIZE_FIELD",
    tr("Size or weight (Gamma and normal)"),
    tr("Gamma: the cell's size; without it, the polygon's area. Normal: the measurement's weight."),
    optional=True,
    advanced=True,
)
LOCATIONS_POPULATION_FIELD = Field(
    "LOCATIONS_POPULATION_FIELD",
    tr("Population in the layer of locations"),
    tr("The population, if the layer of locations holds it. A location with no row then has no cases."),
    Holds.POPULATION,
    "LOCATIONS",
    optional=True,
    advanced=True,
)
POPULATION_TABLE = Layer(
    "POPULATION_TABLE",
    tr("Separate table of population"),
    tr("The population by location and, if you adjust for them, by categories in fields named as the input's are."),
    optional=True,
    advanced=True,
)
POPULATION_ID_FIELD = Field(
    "POPULATION_ID_FIELD",
    tr("Name or code in the table of population"),
    tr("Matched with the names or codes of the locations."),
    Holds.ID,
    "POPULATION_TABLE",
    optional=True,
    advanced=True,
)
POPULATION_COUNT_FIELD = Field(
    "POPULATION_COUNT_FIELD",
    tr("Population in the table of population"),
    tr("The number of people."),
    Holds.POPULATION,
    "POPULATION_TABLE",
    optional=True,
    advanced=True,
)
POPULATION_DATE_FIELD = Field(
    "POPULATION_DATE_FIELD",
    tr("Date in the table of population"),
    tr(
        "Poisson: the day or the year of each figure, where the population changes. It is interpolated between them; "
        "a purely spatial scan takes its mean from the first date to the last."
    ),
    Holds.DATE,
    "POPULATION_TABLE",
    optional=True,
    advanced=True,
)
DATE_FIELD = Field(
    "DATE_FIELD",
    tr("Date"),
    tr("The date of each row: a date field, text such as 2024-03-31, 31/03/2024 or 31 March 2024, or a year."),
    Holds.DATE,
)
OVERDISPERSION = Choice(
    "OVERDISPERSION",
    tr("Overdispersion"),
    tr("Poisson: allow for it when counts, as those of crime do, vary everywhere by more than chance."),
    {"none": tr("None"), "allow": tr("Simulations vary between locations as much as the data do")},
    advanced=True,
)
SEPARATE_DATA = (
    *JOIN,
    LOCATIONS_POPULATION_FIELD,
    POPULATION_TABLE,
    POPULATION_ID_FIELD,
    POPULATION_COUNT_FIELD,
    POPULATION_DATE_FIELD,
)
DATA = (
    replace(INPUT, help=tr("Districts or points with their cases; or a spreadsheet or a layer of incidents.")),
    ID_FIELD,
    MODEL,
    CASES_FIELD,
    POPULATION_FIELD,
    VALUE_FIELD,
    *SEPARATE_DATA,
    EXPECTED_FIELD,
    STRATA_FIELDS,
    SIZE_FIELD,
    OVERDISPERSION,
    *COORDINATES,
    DATE_ORDER,
    MISSING_VALUES,
)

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
    "MAX_CLUSTERS", tr("Most clusters reported"), tr("The likeliest ones are kept."), 20, 1, advanced=True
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
    return {parameter.name.lower(): settings[parameter] for parameter in SEARCH if settings.has(parameter)}


def window_options(settings: Settings) -> dict[str, Any]:
    """`WINDOWS`, as a scan's keyword arguments; `penalty` only for ellipses."""
    options = {"max_radius": settings[MAX_RADIUS], "overlap": settings[OVERLAP]}
    return options | ({"penalty": settings[PENALTY]} if settings[WINDOW] == "ellipse" else {})
