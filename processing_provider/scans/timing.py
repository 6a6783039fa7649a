"""The parameters of a scan in space and time."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...ui.translation import tr
from ..declaring.common import INPUT
from ..declaring.parameters import Choice, Date, Flag, Integer, Number, Parameter
from ..declaring.settings import Refusal, Settings
from .counts import POPULATION_SOURCES
from .data import check_scan_data
from .parameters import (
    CASES_FIELD,
    DATA,
    DATE_FIELD,
    EXPECTED_FIELD,
    LOCATIONS_POPULATION_FIELD,
    MODEL,
    OVERDISPERSION,
    OVERLAP,
    POPULATION_TABLE,
    STRATA_FIELDS,
    WINDOW,
    WINDOWS,
    window_options,
)

TIME_UNIT = Choice(
    "TIME_UNIT",
    tr("Unit of time"),
    tr("Clusters last whole units. Weeks are counted back from the end of the study period."),
    {"day": tr("Day"), "week": tr("Week"), "month": tr("Month"), "year": tr("Year")},
    "month",
)
PROSPECTIVE = Flag(
    "PROSPECTIVE",
    tr("Only clusters that are still going on (prospective)"),
    tr("For surveillance: looks only for clusters that last to the end of the study period."),
)
START_DATE = Date(
    "START_DATE",
    tr("First day of the study period"),
    tr("Such as 2024-01-01. Without it, the start of the unit that holds the first date."),
    optional=True,
    advanced=True,
)
END_DATE = Date(
    "END_DATE",
    tr("Last day of the study period"),
    tr("Such as 2024-12-31. Without it, the end of the unit that holds the last date."),
    optional=True,
    advanced=True,
)
STUDY_UNITS = Integer(
    "STUDY_UNITS",
    tr("Longest study period (units of time)"),
    tr("Uses only the latest so many units, so that a scan that is run every day needs no first day."),
    None,
    2,
    optional=True,
    advanced=True,
)
MAX_DURATION = Number(
    "MAX_DURATION",
    tr("Longest cluster (% of the study period)"),
    tr("Not used if the longest cluster is given in units of time."),
    50,
    0,
    100,
    advanced=True,
)
MAX_DURATION_UNITS = Integer(
    "MAX_DURATION_UNITS",
    tr("Longest cluster (units of time)"),
    tr("The longest outbreak that you look for. Without it, half the study period, which can be slow for days."),
    None,
    1,
    optional=True,
)
MIN_DURATION_UNITS = Integer(
    "MIN_DURATION_UNITS", tr("Shortest cluster (units of time)"), tr("Briefer ones are not tried."), 1, 1, advanced=True
)
TIME_ADJUSTMENT = Choice(
    "TIME_ADJUSTMENT",
    tr("Adjust for time"),
    tr(
        "Removes what is common to the whole map: a trend or a season, or the weekly rhythm of daily counts. The "
        "permutation model always allows for each period's total."
    ),
    {"none": tr("No"), "period": tr("For each period's total"), "weekday": tr("For the day of the week")},
    advanced=True,
)
TIME = (
    *(TIME_UNIT, PROSPECTIVE, MAX_DURATION_UNITS, MAX_DURATION, MIN_DURATION_UNITS),
    *(START_DATE, END_DATE, STUDY_UNITS, TIME_ADJUSTMENT),
)

DATED_MODEL = replace(
    MODEL,
    help=tr("The probability model. With cases but no population, choose the permutation model."),
    options={
        **MODEL.options,
        "gamma": tr("Gamma (not in space and time)"),
        "normal": tr("Normal (not in space and time)"),
        "permutation": tr("Cases only (space-time permutation)"),
    },
)
DATED_OVERLAP = replace(
    OVERLAP,
    help=tr("How far a reported cluster may overlap a likelier one. The last two can show a second outbreak."),
    options={
        **OVERLAP.options,
        "time": tr("Share no location with a likelier one at the same time"),
        "satscan": tr("As in SaTScan 10.3 (no overlap, unless apart in time)"),
    },
)
DATED_WINDOWS = tuple(DATED_OVERLAP if each is OVERLAP else each for each in WINDOWS)


def dated_data(date: Parameter[Any], model: Choice, without: tuple[Parameter[Any], ...] = ()) -> list[Parameter[Any]]:
    """`DATA`, with a date and with these variants."""
    variants = {
        INPUT.name: replace(INPUT, help=tr("A list of cases, or counts by location and date.")),
        MODEL.name: model,
        STRATA_FIELDS.name: replace(
            STRATA_FIELDS, help=tr("Poisson and permutation: categories, such as age group and sex, to adjust for.")
        ),
    }
    first, *rest = (variants.get(each.name, each) for each in DATA if each not in without)
    return [first, date, *rest]


def check_dated_data(settings: Settings) -> None:
    model = settings[MODEL]
    if model in ("gamma", "normal"):
        message = tr("In space and time, {setting} must be Poisson, Bernoulli or permutation.")
        raise Refusal(message.format(setting=settings.label(MODEL)))
    settings.require(DATE_FIELD, because=tr("A scan in space and time needs the date of each row."))
    if model == "permutation" and settings[OVERDISPERSION] != "none":
        message = tr("{setting} is for the Poisson model only. Clear it, or choose that model.")
        raise Refusal(message.format(setting=settings.label(OVERDISPERSION)))
    if model == "bernoulli":
        for parameter in filter(settings.given, (LOCATIONS_POPULATION_FIELD, POPULATION_TABLE)):
            message = tr(
                "In the Bernoulli model the controls have dates too, so they must be in the input's own rows. Clear "
                "{setting}, or choose the Poisson model."
            )
            raise Refusal(message.format(setting=settings.label(parameter)))
        settings.require(CASES_FIELD, because=tr("The Bernoulli model needs to tell the cases from the controls."))
    try:
        check_scan_data(settings)
    except Refusal as refusal:
        if model != "poisson" or any(map(settings.given, (*POPULATION_SOURCES, EXPECTED_FIELD))):
            raise
        advice = tr("If you have cases only, choose the permutation model under {setting}.")
        raise Refusal(f"{refusal} {advice.format(setting=settings.label(MODEL))}") from None


def time_options(settings: Settings) -> dict[str, Any]:
    """`TIME` and `DATED_WINDOWS`, as keyword arguments of the space-time scan."""
    limits = (PROSPECTIVE, MAX_DURATION, MAX_DURATION_UNITS, MIN_DURATION_UNITS, WINDOW)
    return {parameter.name.lower(): settings[parameter] for parameter in limits} | window_options(settings)
