"""From a regression's layers to its arguments: one row for each location, however many the tables have."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...algorithms.arrays import AnyArray, BoolArray, FloatArray
from ...algorithms.inputs.tables.figures import Figures
from ...algorithms.suppression import is_small
from ...ui.reports.regression.common import ModelDescription
from ...ui.translation import tr
from ..declaring.common import INPUT
from ..declaring.data import (
    DATE_FIELD,
    LOCATIONS_POPULATION_FIELD,
    POPULATION_COUNT_FIELD,
    POPULATION_TABLE,
    STRATA_FIELDS,
    STRATA_NEED_POPULATION,
    check_sources,
)
from ..declaring.predictors import CATEGORY_FIELDS, PREDICTOR_FIELDS, PREDICTORS
from ..declaring.presentation import SUPPRESS_BELOW
from ..declaring.settings import Refusal, Settings
from ..reading.places import Places
from ..reading.sources import open_source
from ..reading.study import Data, Study, read_study
from ..running.run import Run
from .parameters import EXPOSURE_FIELD, FAMILY, LINK, LOCATIONS_PREDICTOR_FIELDS, RESPONSE2_FIELD, RESPONSE_FIELD

RESPONSES = (RESPONSE_FIELD, RESPONSE2_FIELD)
POPULATIONS = (EXPOSURE_FIELD, LOCATIONS_POPULATION_FIELD, POPULATION_TABLE)


@dataclass(frozen=True)
class Observations:
    """Arrays with a value for each of the `places`. `counts` has one for each response."""

    places: Places
    counts: list[FloatArray]
    exposure: FloatArray | None
    predictors: dict[str, AnyArray]
    categories: dict[str, AnyArray]
    model: ModelDescription

    def arguments(self) -> dict[str, Any]:
        """Those that `count_regression` and `local_regression` share."""
        given = {name: getattr(self, name) for name in ("predictors", "categories", "exposure")}
        given |= {"family": self.model.family, "link": self.model.link}
        return given | dict(zip(("response", "response2"), self.counts, strict=False))


def check_fields(settings: Settings) -> None:
    because = tr("A regression needs something to explain the count.")
    settings.require(*PREDICTORS, LOCATIONS_PREDICTOR_FIELDS, because=because)
    settings.at_most_one(*POPULATIONS)
    check_sources(settings)
    if settings.given(STRATA_FIELDS):
        settings.require(EXPOSURE_FIELD, POPULATION_TABLE, because=STRATA_NEED_POPULATION)
    # A field may be spelt in several ways.
    column = open_source(settings, INPUT, settings.fields_of(INPUT), peek=True).column
    message = tr('"{field}" is given both as {first} and as {second}. Take it out of one of them.')
    clashes = [(response, other) for response in RESPONSES for other in (RESPONSE2_FIELD, *PREDICTORS, EXPOSURE_FIELD)]
    clashes += [(STRATA_FIELDS, other) for other in PREDICTORS] + [(PREDICTOR_FIELDS, LOCATIONS_PREDICTOR_FIELDS)]
    for first, second in clashes:
        same = str if second is LOCATIONS_PREDICTOR_FIELDS else column
        for name in first.names(settings):
            if first is not second and same(name) in map(same, second.names(settings)):
                raise Refusal(message.format(field=name, first=settings.label(first), second=settings.label(second)))


def read_observations(run: Run, *, located: bool = True) -> Observations:
    """Rows that share an id are separate observations, unless strata, dates or another layer make them parts."""
    exposed = any(map(run.given, POPULATIONS))
    study = read_study(
        run.reader,
        [RESPONSE2_FIELD, *PREDICTORS],
        Data.RATES if exposed else Data.VALUES,
        cases=RESPONSE_FIELD,
        located=located,
        own=EXPOSURE_FIELD,
        merge=any(map(run.given, (STRATA_FIELDS, DATE_FIELD, POPULATION_TABLE, LOCATIONS_POPULATION_FIELD))),
    )
    figures = [study.cases]
    if run.given(RESPONSE2_FIELD):
        figures.append(replace(study.cases, amounts=study.places.rows.counts(RESPONSE2_FIELD)))
    counts, exposure = [each.by_location() for each in figures], _exposure(study, figures) if exposed else None
    places = study.places.occupied() if any(map(run.given, PREDICTORS)) else study.places
    if run.given(LOCATIONS_PREDICTOR_FIELDS):
        places = places.keep(_among(places, places.sites.complete(LOCATIONS_PREDICTOR_FIELDS).rows))
    if exposure is not None:
        kept = _among(study.places, places.sites.rows)
        places = _with_people(run, places, exposure[kept] == 0, np.sum(counts, axis=0)[kept] > 0)
    kept = _among(study.places, places.sites.rows)
    run.privacy.look_for_homes(places, None if study.people is None else study.people[kept])
    found = Observations(
        places,
        [each[kept] for each in counts],
        None if exposure is None else exposure[kept],
        _predictors(run, places) | places.sites.columns(LOCATIONS_PREDICTOR_FIELDS),
        _categories(places),
        _described(run, study),
    )
    _check_levels(run, found)
    return found


def _among(places: Places, rows: AnyArray) -> BoolArray:
    return np.isin(places.sites.rows, rows)


def _exposure(study: Study, figures: list[Figures]) -> FloatArray:
    """Two responses share one exposure, so their expected counts are those of their sum."""
    return study.standardised(*figures) if study.adjusted_for else study.baseline.by_location()


def _with_people(run: Run, places: Places, nobody: BoolArray, counted: BoolArray) -> Places:
    field = _population_field(run)
    reason, impossible = tr('"{field}" is zero').format(field=field), (nobody & counted)[places.index]
    problem = tr('"{field}" is zero for {rows}, where the count is not.')
    problem = problem.format(field=field, rows=places.rows.named(impossible))
    usable = places.with_rows(places.rows.without(impossible, problem, tr("Correct the values"), reason))
    if (empty := nobody[_among(places, usable.sites.rows)]).any():
        message = tr('"{field}" and the count are both zero for {rows}, which says nothing and is left out.')
        run.log.note(message.format(field=field, rows=usable.sites.named(empty)))
    return usable.keep(~empty, reason)


def _predictors(run: Run, places: Places) -> dict[str, AnyArray]:
    """Where a location's rows differ, as from year to year, their mean."""
    rows, predictors = places.rows, {}
    weights = np.ones(len(rows))
    if run.given(EXPOSURE_FIELD):
        weights = np.where(places.total(rows[EXPOSURE_FIELD])[places.index] > 0, rows[EXPOSURE_FIELD], 1)
    for name, values in rows.columns(PREDICTOR_FIELDS).items():
        predictors[name], differs = _of_first_rows(places, values)
        if differs.any():
            predictors[name] = places.total(weights * values) / places.total(weights)
            message = tr('"{field}" differs between the rows of {places}, so the model uses its mean at each location.')
            weighted = tr("The rows were weighted by their population.") if run.given(EXPOSURE_FIELD) else ""
            run.log.warn(f"{message.format(field=name, places=places.sites.named(differs))} {weighted}".strip())
    return predictors


def _categories(places: Places) -> dict[str, AnyArray]:
    categories = {}
    for name, values in places.rows.columns(CATEGORY_FIELDS).items():
        categories[name], differs = _of_first_rows(places, values)
        if differs.any():
            message = tr(
                '"{field}" differs between the rows of {places}, but a categorical predictor must have one value for '
                "each location. If it divides the people, as age groups do, choose it as {setting} instead."
            )
            setting = places.rows.settings.label(STRATA_FIELDS)
            raise Refusal(message.format(field=name, places=places.sites.named(differs), setting=setting))
    return categories


def _of_first_rows(places: Places, values: AnyArray) -> tuple[AnyArray, BoolArray]:
    """Each location's value in its first row, and whether its other rows differ."""
    first = values[np.unique(places.index, return_index=True)[1]]
    return first, places.total(values != first[places.index]) > 0


def _check_levels(run: Run, found: Observations) -> None:
    """The fitted counts of a level add up to its cases, so its coefficient would give a small total away."""
    for name, values in found.categories.items() if run.privacy.threshold else ():
        levels = np.unique(values, return_inverse=True)[1]
        if any(is_small(np.bincount(levels, counts), run.privacy.threshold).any() for counts in found.counts):
            message = tr(
                'A level of "{field}" has so few cases that its coefficient would give their number away. Merge it '
                "with another level, or lower {setting}."
            )
            raise Refusal(message.format(field=name, setting=run.label(SUPPRESS_BELOW)))


def _population_field(run: Run) -> str | None:
    return run[EXPOSURE_FIELD] or run[LOCATIONS_POPULATION_FIELD] or run[POPULATION_COUNT_FIELD]


def _described(run: Run, study: Study) -> ModelDescription:
    responses = [run[response] for response in RESPONSES if run.given(response)]
    if (study.places.total() > 1).any():
        run.log.note(tr("The counts in the rows of each location were added up."))
    first, last = study.coverage.first, study.coverage.last
    period = (first, last) if first and last else None
    return ModelDescription(responses, _population_field(run), run[FAMILY], run[LINK], study.adjusted_for, period)
