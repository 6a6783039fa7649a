"""Survival times."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ....ui.reports.scans.wording import MEANS, ModelWording
from ....ui.translation import tr
from ...declaring.data import VALUE_FIELD
from ...declaring.parameters import Field
from ...declaring.settings import Settings
from ...reading.study import Study
from .base import Specification, tallies

if TYPE_CHECKING:
    from ....algorithms.scan.models import Model
    from ....algorithms.scan.spacetime.study import Tallies

TIME_FIELD = replace(
    VALUE_FIELD,
    label=tr("Value (Gamma, normal and exponential)"),
    help=tr(
        "For the Gamma model, each location's total, which must be above 0. For the normal model, the measurement. For "
        "the exponential model, the time until the event or until the observation ended; a high cluster then has many "
        "events, and so short times."
    ),
)
CENSORED_FIELD = Field(
    "CENSORED_FIELD",
    tr("Censored (exponential)"),
    tr("1 if the event had not happened by that time, and 0 if it happened then. Without it, no time is censored."),
    optional=True,
    advanced=True,
)


def _rules(settings: Settings, in_time: bool) -> None:
    settings.require(VALUE_FIELD, because=tr("The exponential model needs a survival time for each row."))


def _model(study: Study, settings: Settings) -> Model:
    from ....algorithms.scan import Exponential

    places = {"locations": study.cases.location, "n_locations": len(study.places)}
    with study.log.about(study.places.rows.labels, {"times": VALUE_FIELD}):
        return Exponential(study[VALUE_FIELD], study[CENSORED_FIELD], **places)  # type: ignore[arg-type]


def _tallies(study: Study, settings: Settings) -> Tallies:
    _model(study, settings)  # so that an error names the rows
    return tallies("exponential", study, settings, values=study[VALUE_FIELD], censored=study[CENSORED_FIELD])


EXPONENTIAL = Specification(
    "exponential",
    tr("Survival times (exponential)"),
    ModelWording(
        tr("the exponential model (Huang and others, 2007)"),
        tr("the people"),
        tr("{where} had {observed} events where {expected} were expected from the time that its people were followed"),
        columns=MEANS,
        sought={"high": tr("short survival"), "low": tr("long survival"), "both": tr("short or long survival")},
        people=tr("People"),
        limits_ratio=True,
    ),
    (TIME_FIELD, CENSORED_FIELD),
    rules=_rules,
    spatial=_model,
    satscan=_tallies,
)
