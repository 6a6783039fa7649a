"""What the Poisson and the permutation model can allow for in space and time."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....ui.translation import tr
from ...declaring.data import OVERDISPERSION
from ...declaring.parameters import Choice, Flag, Number
from ...declaring.settings import Refusal, Settings

DATED_OVERDISPERSION = replace(
    OVERDISPERSION,
    help=tr(
        "Overdispersion means that counts vary by more than chance. The second option allows for lasting differences "
        "between places, which matter only in the Poisson model. The third also allows for batches: several cases at "
        "one place and time, such as a household or a late report."
    ),
    options={**OVERDISPERSION.options, "batches": tr("Cases come in batches, by place and period")},
)
TREND = Choice(
    "TREND",
    tr("Adjust for a trend"),
    tr(
        "Removes a smooth rise or fall of the rate on the whole map. The trend is fitted to the data. It needs the "
        "Poisson model."
    ),
    {
        "none": tr("No"),
        "linear": tr("The same percentage every year (log-linear)"),
        "quadratic": tr("A curve that may turn once (log-quadratic)"),
    },
    advanced=True,
)
TREND_PERCENT = Number(
    "TREND_PERCENT",
    tr("Known trend (% a year)"),
    tr(
        "A yearly change of the rate that you know from other data, in place of a fitted trend. A fall is negative. It "
        "needs the Poisson model."
    ),
    None,
    -100,
    optional=True,
    advanced=True,
)
SPATIAL_ADJUSTMENT = Flag(
    "SPATIAL_ADJUSTMENT",
    tr("Adjust for each location's own rate"),
    tr(
        "Compares each location with its own average, so that a place that is always high is not a cluster. It needs "
        "the Poisson model."
    ),
    advanced=True,
)
POISSON_ADJUSTMENTS = (TREND, TREND_PERCENT, SPATIAL_ADJUSTMENT)


def overdispersion(settings: Settings) -> bool | str:
    """As the models' argument."""
    return {"none": False, "allow": True}.get(settings[OVERDISPERSION], "batches")


def poisson_adjustments(settings: Settings) -> dict[str, Any]:
    """As arguments of the Poisson model in space and time."""
    percent, fitted = settings[TREND_PERCENT], settings[TREND]
    if percent is not None and fitted == "quadratic":
        message = tr("{percent} is a log-linear trend, and {setting} asks for a curve. Clear one of them.")
        raise Refusal(message.format(percent=settings.label(TREND_PERCENT), setting=settings.label(TREND)))
    trend = percent if percent is not None or fitted == "none" else fitted
    return {"trend": trend, "spatial_adjustment": settings[SPATIAL_ADJUSTMENT]}
