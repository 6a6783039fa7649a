"""Cases and controls."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....ui.reports.scans.wording import ModelWording
from ....ui.translation import tr
from ...declaring.data import CASES_FIELD, LOCATIONS_POPULATION_FIELD, POPULATION_SOURCES, POPULATION_TABLE
from ...declaring.settings import Refusal, Settings
from ...reading.study import Data, Study
from .adjustments import POISSON_ADJUSTMENTS
from .base import Specification, poisson_only, tallies

if TYPE_CHECKING:
    from ....algorithms.scan.models import Model
    from ....algorithms.scan.spacetime.study import Tallies


def _rules(settings: Settings, in_time: bool) -> None:
    for parameter in filter(settings.given, (LOCATIONS_POPULATION_FIELD, POPULATION_TABLE) if in_time else ()):
        message = tr(
            "In the Bernoulli model the controls have dates too, so they must be in the input's own rows. Clear "
            "{setting}, or choose the Poisson model."
        )
        raise Refusal(message.format(setting=settings.label(parameter)))
    for adjustment in POISSON_ADJUSTMENTS if in_time else ():
        if settings[adjustment] not in (None, False, "none"):
            raise poisson_only(settings, adjustment)
    because = tr("The Bernoulli model needs to tell the cases from the controls.")
    settings.require(CASES_FIELD, *(() if in_time else POPULATION_SOURCES), because=because)


def _model(study: Study, settings: Settings) -> Model:
    from ....algorithms.scan import Bernoulli

    return Bernoulli(study.cases.by_location(), study.baseline.by_location())


def _tallies(study: Study, settings: Settings) -> Tallies:
    people = study.census if study.periods and study.census else study.baseline.summed()
    return tallies("bernoulli", study, settings, people=people.amounts)


BERNOULLI = Specification(
    "bernoulli",
    tr("Cases and controls (Bernoulli)"),
    ModelWording(tr("the Bernoulli model"), binomial=True),
    (CASES_FIELD, *POPULATION_SOURCES),
    Data.PERSONS,
    _rules,
    spatial=_model,
    spacetime=lambda study, settings: _tallies(study, settings).in_time(),
    satscan=_tallies,
)
