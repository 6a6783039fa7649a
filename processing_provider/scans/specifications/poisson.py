"""Cases in a population."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....ui.reports.scans.wording import ModelWording
from ....ui.translation import tr
from ...declaring.data import (
    CASES_FIELD,
    EXPECTED_FIELD,
    OVERDISPERSION,
    POPULATION_SOURCES,
    STRATA_FIELDS,
    check_baseline,
)
from ...declaring.settings import Settings
from ...reading.study import Data, Study
from .adjustments import overdispersion, poisson_adjustments
from .base import Specification, tallies

if TYPE_CHECKING:
    from ....algorithms.scan.models import Model
    from ....algorithms.scan.spacetime.study import Tallies


def _rules(settings: Settings, in_time: bool) -> None:
    because = tr("The Poisson model needs a population or expected counts.")
    if in_time:
        advice = tr("If you have cases only, choose the permutation model under {setting}.")
        because += " " + advice.format(setting=settings.label(settings.declared["MODEL"]))
    check_baseline(settings, because)


def _model(study: Study, settings: Settings) -> Model:
    from ....algorithms.scan import Poisson

    cases = study.cases.by_location()
    population, expected = (each.by_location() if each else None for each in (study.population, study.expected))
    if expected is None and (excess := cases > study.baseline.by_location()).any():
        message = tr(
            "There are more cases than people for {places}. That is possible if one person can be several cases, or "
            "if the population is in another unit, such as thousands. Otherwise, correct the figures."
        )
        study.log.warn(message.format(places=study.places.sites.named(excess)))
    if study.adjusted_for:
        expected = study.standardised()
    return Poisson(cases, population, expected=expected, overdispersion=settings[OVERDISPERSION] == "allow")


def _tallies(study: Study, settings: Settings) -> Tallies:
    people, expected = study.census, study.expected
    if study.periods is None:
        people, expected = (each and each.summed() for each in (study.population, expected))
    baselines = {"population": people and study.tally(people), "expected": expected and study.tally(expected)}
    adjustments = poisson_adjustments(settings) if study.periods else {}
    return tallies("poisson", study, settings, overdispersion=overdispersion(settings), **baselines, **adjustments)


POISSON = Specification(
    "poisson",
    tr("Cases in a population (Poisson)"),
    ModelWording(tr("the Poisson model")),
    (CASES_FIELD, *POPULATION_SOURCES, EXPECTED_FIELD, STRATA_FIELDS, OVERDISPERSION),
    Data.RATES,
    _rules,
    spatial=_model,
    spacetime=lambda study, settings: _tallies(study, settings).in_time(),
    satscan=_tallies,
    refused=(),
)
