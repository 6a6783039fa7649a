"""From a regression's layers to its arguments."""

from __future__ import annotations

from typing import Any

from ...ui.reports.regression.common import Model
from ...ui.translation import tr
from ..declaring.common import INPUT
from ..declaring.settings import Refusal, Settings
from ..reading.places import Places
from ..reading.predictors import PREDICTORS, predictor_options
from ..reading.sources import open_source
from ..running.run import Run
from .parameters import EXPOSURE_FIELD, FAMILY, LINK, RESPONSE2_FIELD, RESPONSE_FIELD

RESPONSES = (RESPONSE_FIELD, RESPONSE2_FIELD)


def check_fields(settings: Settings) -> None:
    settings.require(*PREDICTORS, because=tr("A regression needs something to explain the count."))
    names = [name for field in settings.fields_of(INPUT) for name in field.names(settings)]
    column = open_source(settings, INPUT, names, peek=True).column  # a field may be spelt in several ways
    for response in filter(settings.given, RESPONSES):
        for other in (RESPONSE2_FIELD, *PREDICTORS, EXPOSURE_FIELD):
            if other is not response and column(settings[response]) in map(column, other.names(settings)):
                message = tr('"{field}" is given both as {first} and as {second}. Take it out of one of them.')
                labels = {"first": settings.label(response), "second": settings.label(other)}
                raise Refusal(message.format(field=settings[response], **labels))


def usable_rows(run: Run, places: Places) -> Places:
    """One complete row for each place."""
    places = places.complete(*RESPONSES, *PREDICTORS, EXPOSURE_FIELD).one_row_each()
    return _exposed(run, places) if run.given(EXPOSURE_FIELD) else places


def _exposed(run: Run, places: Places) -> Places:
    rows, field = places.rows, run[EXPOSURE_FIELD]
    reason = tr('"{field}" is zero').format(field=field)
    counted = sum(rows[response] for response in RESPONSES if run.given(response)) != 0
    impossible = (rows[EXPOSURE_FIELD] == 0) & counted
    problem = tr('"{field}" is zero for {rows}, where the count is not.').format(
        field=field, rows=rows.named(impossible)
    )
    places = places.with_rows(rows.without(impossible, problem, tr("Correct the values"), reason))
    if (empty := places.rows[EXPOSURE_FIELD] == 0).any():
        message = tr('"{field}" and the count are both zero for {rows}, which says nothing and is left out.')
        run.log.note(message.format(field=field, rows=places.rows.named(empty)))
    return places.keep(~empty, reason)


def model_arguments(run: Run, places: Places) -> dict[str, Any]:
    rows = places.rows
    return {
        "response": rows[RESPONSE_FIELD],
        "response2": rows[RESPONSE2_FIELD],
        **predictor_options(rows),
        "exposure": rows[EXPOSURE_FIELD],
        "family": run[FAMILY],
        "link": run[LINK],
    }


def described(run: Run) -> Model:
    responses = [run[response] for response in RESPONSES if run.given(response)]
    return Model(responses, run[EXPOSURE_FIELD], run[FAMILY], run[LINK])
