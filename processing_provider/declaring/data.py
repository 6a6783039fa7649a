"""The parameters that say where the cases, the population, the strata and the dates are."""

from __future__ import annotations

from dataclasses import replace

from ...ui.translation import tr
from .common import DATE_ORDER, ID_FIELD, JOIN, LOCATIONS, LOCATIONS_ID_FIELD
from .parameters import Choice, Date, Field, Holds, Integer, Layer
from .settings import Settings

CASES_FIELD = Field(
    "CASES_FIELD", tr("Cases"), tr("The number of cases. Without it, each row is one case."), Holds.COUNT, optional=True
)
POPULATION_FIELD = Field(
    "POPULATION_FIELD",
    tr("Population"),
    tr(
        "The number of people at risk. In the Bernoulli model it is the cases plus the controls, and you can leave it "
        "empty if each row is one person whose cases are 0 or 1."
    ),
    Holds.POPULATION,
    optional=True,
)
EXPECTED_FIELD = Field(
    "EXPECTED_FIELD",
    tr("Expected cases"),
    tr(
        "For the Poisson model, you can give expected cases in place of a population. They are rescaled so that they "
        "add up to the observed cases."
    ),
    optional=True,
    advanced=True,
)
STRATA_FIELDS = Field(
    "STRATA_FIELDS",
    tr("Adjust for"),
    tr(
        "Categories, such as age group and sex, to adjust for in the Poisson model. Rows that share a code are one "
        "location."
    ),
    Holds.LABEL,
    multiple=True,
    optional=True,
)
VALUE_FIELD = Field(
    "VALUE_FIELD",
    tr("Value (Gamma and normal)"),
    tr("For the Gamma model, each location's total, which must be above 0. For the normal model, the measurement."),
    optional=True,
    advanced=True,
)
SIZE_FIELD = Field(
    "SIZE_FIELD",
    tr("Size or weight (Gamma and normal)"),
    tr(
        "For the Gamma model, each location's size; if it is empty, the polygon's area is used. For the normal model, "
        "the weight of the measurement."
    ),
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
)
POPULATION_TABLE = Layer(
    "POPULATION_TABLE",
    tr("Separate table of population"),
    tr(
        "Use this if the population is in a table of its own. If you adjust for categories, this table needs those "
        "fields too, with the same names as in the input."
    ),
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
        "For the Poisson model, if the population changes over time: the day or the year of each figure. The "
        "population is interpolated between those dates. A scan without time uses its mean."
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
    tr(
        "Overdispersion means that counts vary everywhere by more than chance, as those of crime often do. If you "
        "allow for it, a cluster must stand out beyond that variation. It needs the Poisson model."
    ),
    {"none": tr("None"), "allow": tr("Allow for the usual differences between places")},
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
POPULATION_SOURCES = (POPULATION_FIELD, LOCATIONS_POPULATION_FIELD, POPULATION_TABLE)

TIME_UNIT = Choice(
    "TIME_UNIT",
    tr("Unit of time"),
    tr(
        "Cases are counted in periods of this length, and a cluster lasts one or more whole periods. Weeks are counted "
        "back from the end of the study period."
    ),
    {"day": tr("Day"), "week": tr("Week"), "month": tr("Month"), "year": tr("Year")},
    "month",
)
START_DATE = Date(
    "START_DATE",
    tr("First day of the study period"),
    tr(
        "A date such as 2024-01-01. If it is empty, the study starts with the period that holds the first date in the "
        "data."
    ),
    optional=True,
    advanced=True,
)
END_DATE = Date(
    "END_DATE",
    tr("Last day of the study period"),
    tr(
        "A date such as 2024-12-31. If it is empty, the study ends with the period that holds the last date in the "
        "data."
    ),
    optional=True,
    advanced=True,
)
STUDY_UNITS = Integer(
    "STUDY_UNITS",
    tr("Longest study period (units of time)"),
    tr("Only this number of the latest periods is used. A scan that you run every day then needs no first day."),
    None,
    2,
    optional=True,
    advanced=True,
)
TIME_ADJUSTMENT = Choice(
    "TIME_ADJUSTMENT",
    tr("Adjust for time"),
    tr(
        "Removes what is common to the whole map: a trend or a season, or the weekly rhythm of daily counts. The "
        "permutation model always allows for each period's total."
    ),
    {
        "none": tr("No"),
        "period": tr("For each period's total"),
        "weekday": tr("For the day of the week"),
        "stratified": tr("Compare each cluster with its own time only (time-stratified)"),
    },
    advanced=True,
)
PERIOD = (
    replace(
        DATE_FIELD,
        help=tr("The date or the year of each row. With it you can choose a period, and rates are given per year."),
        optional=True,
        advanced=True,
    ),
    replace(START_DATE, help=tr("Such as 2024-01-01. Rows with an earlier date are left out.")),
    replace(END_DATE, help=tr("Such as 2024-12-31. Rows with a later date are left out.")),
    DATE_ORDER,
)  # for analyses in space alone
ARGUMENTS = {"dates": DATE_FIELD, "values": VALUE_FIELD, "sizes": SIZE_FIELD, "weights": SIZE_FIELD}  # of the methods
STRATA_NEED_POPULATION = tr("To adjust for categories, the population must be given for each of them.")


def check_baseline(settings: Settings, because: str) -> None:
    """Refuses an analysis of rates that lacks a population, by stratum if need be. `because` is a whole sentence."""
    settings.require(*POPULATION_SOURCES, EXPECTED_FIELD, because=because)
    if settings.given(STRATA_FIELDS):
        settings.require(POPULATION_FIELD, POPULATION_TABLE, EXPECTED_FIELD, because=STRATA_NEED_POPULATION)
    check_sources(settings)


def check_sources(settings: Settings) -> None:
    """Refuses a population or a period that is only half given."""
    if settings.given(START_DATE) or settings.given(END_DATE):
        settings.require(DATE_FIELD, because=tr("To choose a period, each row needs a date."))
    settings.at_most_one(*POPULATION_SOURCES)
    if settings.given(POPULATION_TABLE):
        ids = LOCATIONS_ID_FIELD if settings.given(LOCATIONS) else ID_FIELD
        for field in (POPULATION_ID_FIELD, POPULATION_COUNT_FIELD, ids):
            settings.require(field, because=tr("The table of population is matched to the locations by id."))
