"""From a scan's layers to its locations and its likelihood model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ...algorithms.arrays import BoolArray
from ...algorithms.packages import require
from ...ui.translation import tr
from ..declaring.common import ID_FIELD, LOCATIONS, LOCATIONS_ID_FIELD
from ..declaring.settings import Refusal, Settings
from ..reading.places import Places, read_places
from ..running.run import Run
from .counts import POPULATION_SOURCES, Counts, read_counts
from .parameters import (
    CASES_FIELD,
    EXPECTED_FIELD,
    LOCATIONS_POPULATION_FIELD,
    MODEL,
    OVERDISPERSION,
    POPULATION_COUNT_FIELD,
    POPULATION_DATE_FIELD,
    POPULATION_FIELD,
    POPULATION_ID_FIELD,
    POPULATION_TABLE,
    SIZE_FIELD,
    STRATA_FIELDS,
    VALUE_FIELD,
)

if TYPE_CHECKING:
    from ...algorithms.scan.models import Model
    from ...ui.reports.scans.common import Stratum


@dataclass(frozen=True)
class ScanData:
    places: Places
    model: Model
    strata: tuple[Stratum, ...] = ()


def check_scan_data(settings: Settings) -> None:
    model = settings[MODEL]
    settings.at_most_one(*POPULATION_SOURCES)
    if model == "poisson":
        because = tr("The Poisson model needs a population or expected counts.")
        settings.require(*POPULATION_SOURCES, EXPECTED_FIELD, because=because)
    elif model == "bernoulli":
        because = tr("The Bernoulli model needs to tell the cases from the controls.")
        settings.require(CASES_FIELD, *POPULATION_SOURCES, because=because)
    elif model in ("gamma", "normal"):
        settings.require(VALUE_FIELD, because=tr("The Gamma and normal models need a value for each row."))
    if model in ("bernoulli", "gamma", "normal"):
        for parameter in (STRATA_FIELDS, EXPECTED_FIELD, OVERDISPERSION, POPULATION_DATE_FIELD):
            if settings.has(parameter) and settings[parameter] not in (None, [], "none"):
                message = tr("{setting} is for the Poisson model only. Clear it, or choose that model.")
                raise Refusal(message.format(setting=settings.label(parameter)))
    if model == "poisson" and settings.given(STRATA_FIELDS):
        because = tr("To adjust for categories, the population must be given for each of them.")
        settings.require(POPULATION_FIELD, POPULATION_TABLE, EXPECTED_FIELD, because=because)
    if settings.given(POPULATION_TABLE):
        ids = LOCATIONS_ID_FIELD if settings.given(LOCATIONS) else ID_FIELD
        for field in (POPULATION_ID_FIELD, POPULATION_COUNT_FIELD, ids):
            settings.require(field, because=tr("The table of population is matched to the locations by id."))


def read_scan_data(run: Run) -> ScanData:
    model = run[MODEL]
    counted = model in ("poisson", "bernoulli")
    for parameter in (VALUE_FIELD, SIZE_FIELD) if counted else (CASES_FIELD, *POPULATION_SOURCES):
        if run.given(parameter):
            run.log.warn(tr("{setting} is not used for this kind of data.").format(setting=run.label(parameter)))
    population = next(filter(run.given, (LOCATIONS_POPULATION_FIELD, POPULATION_COUNT_FIELD)), POPULATION_FIELD)
    run.log.name_arguments(values=VALUE_FIELD, sizes=SIZE_FIELD, weights=SIZE_FIELD, population=population)

    places = read_places(run.reader, merge=True)
    if not counted:
        places = places.complete(VALUE_FIELD, SIZE_FIELD).occupied()
        return _gamma(run, places) if model == "gamma" else _normal(run, places)
    counts = read_counts(run, places)
    run.log.name_rows(counts.places.ids)
    return _poisson(run, counts) if model == "poisson" else _bernoulli(counts)


def _poisson(run: Run, counts: Counts) -> ScanData:
    from ...algorithms.scan import Poisson, standardise
    from ...ui.reports.scans.common import Stratum

    expected = None if counts.expected is None else counts.expected.sum(axis=1)
    population = None if counts.population is None else counts.population.sum(axis=1)
    strata: tuple[Stratum, ...] = ()
    if run.given(STRATA_FIELDS):
        baseline = counts.population if counts.expected is None else counts.expected
        assert baseline is not None
        expected = standardise(counts.cases, baseline).expected
        strata = tuple(map(Stratum, counts.strata, counts.cases.sum(axis=0), baseline.sum(axis=0)))
    if population is not None and not run.given(EXPECTED_FIELD):
        _doubt_rates(run, counts.places, counts.cases.sum(axis=1) > population)
    allowed = run[OVERDISPERSION] == "allow"
    model = Poisson(counts.cases.sum(axis=1), population, expected=expected, overdispersion=allowed)
    return ScanData(counts.places, model, strata)


def _doubt_rates(run: Run, places: Places, excess: BoolArray) -> None:
    """Only a warning, since a Poisson population may be in thousands, or be a length of road."""
    if excess.any():
        message = tr(
            "There are more cases than people for {places}. That is possible if one person can be several cases, or "
            "if the population is in another unit, such as thousands. Otherwise, correct the figures."
        )
        run.log.warn(message.format(places=places.sites.named(excess)))


def _bernoulli(counts: Counts) -> ScanData:
    from ...algorithms.scan import Bernoulli

    assert counts.population is not None
    return ScanData(counts.places, Bernoulli(counts.cases.sum(axis=1), counts.population.sum(axis=1)))


def _gamma(run: Run, places: Places) -> ScanData:
    from ...algorithms.scan import Gamma
    from ...algorithms.scan.models.gamma import check_positive

    values, sizes = places.rows[VALUE_FIELD], places.rows[SIZE_FIELD]
    run.log.name_rows(places.rows.ids)
    check_positive(values, np.ones(len(values)) if sizes is None else sizes)
    if sizes is None and not places.are_polygons:
        run.require(SIZE_FIELD, because=tr("The Gamma model needs each cell's size, and points have no area."))
    run.log.name_rows(places.ids)
    sizes = require("shapely").area(places.polygons()) if sizes is None else places.total(sizes)
    return ScanData(places, Gamma(places.total(values), sizes))


def _normal(run: Run, places: Places) -> ScanData:
    from ...algorithms.scan import Normal

    run.log.name_rows(places.rows.ids)
    model = Normal(places.rows[VALUE_FIELD], places.rows[SIZE_FIELD], locations=places.index)
    run.log.name_rows(places.ids)
    return ScanData(places, model)
