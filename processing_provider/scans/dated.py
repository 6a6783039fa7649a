"""From a scan's layers to its locations and its dated rows."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...algorithms.arrays import AnyArray, BoolArray
from ...algorithms.inputs.tables.ids import numbered
from ...ui.text import number
from ...ui.translation import tr
from ..declaring.common import ID_FIELD
from ..reading.places import Places, read_places
from ..running.run import Run
from .counts import (
    POPULATION_SOURCES,
    account_for_cases,
    amounts,
    cases_of,
    read_census,
    strata_of,
    without_cases_of_nobody,
)
from .dated_outputs import N_OUTSIDE
from .parameters import (
    CASES_FIELD,
    DATE_FIELD,
    EXPECTED_FIELD,
    MODEL,
    OVERDISPERSION,
    POPULATION_FIELD,
    STRATA_FIELDS,
)
from .timing import END_DATE, START_DATE, STUDY_UNITS, TIME_ADJUSTMENT, TIME_UNIT

if TYPE_CHECKING:
    from ...algorithms.scan.spacetime import Periods, Tally
    from ...algorithms.scan.spacetime.study import Study


def read_study(run: Run) -> tuple[Places, Study]:
    from ...algorithms.scan.spacetime import Tally
    from ...algorithms.scan.spacetime.study import Study

    model, census = run[MODEL], None
    places = read_places(run.reader, merge=True).complete(DATE_FIELD, CASES_FIELD, STRATA_FIELDS)
    places, periods = _in_study_period(run, places)
    if model == "permutation":
        for parameter in filter(run.given, (*POPULATION_SOURCES, EXPECTED_FIELD)):
            run.log.warn(tr("{setting} is not used for this kind of data.").format(setting=run.label(parameter)))
    else:
        places, census = read_census(run, _by_position(run, places.complete(POPULATION_FIELD, EXPECTED_FIELD)))
    rows, count = places.rows, len(places)
    names, strata = strata_of([rows] if census is None else [rows, census.table])
    labels = [np.array(names)[stratum] for stratum in strata]
    cases = Tally(places.index, rows.dates(DATE_FIELD), cases_of(rows), strata=labels[0], n_locations=count)
    counted = cases.period_of(periods) >= 0
    study = Study(model, cases, periods, time_adjustment=run[TIME_ADJUSTMENT])
    if model == "poisson":
        expected = cases.with_amounts(amounts(rows, EXPECTED_FIELD)) if run.given(EXPECTED_FIELD) else None
        people = None
        if census is not None:
            people = Tally(census.index, census.dates, census.people, strata=labels[1], n_locations=count)
        study = replace(study, population=people, expected=expected, overdispersion=run[OVERDISPERSION] == "allow")
        nobody = counted & _nobody_at_risk(cases, people if expected is None else expected)
        field = census.field if census is not None and expected is None else EXPECTED_FIELD
        without_cases_of_nobody(rows, nobody, field, cases.strata[nobody].tolist())
        counted &= ~nobody
    elif census is not None:
        study = replace(study, people=census.people)
    study = replace(study, cases=cases.with_amounts(cases.amounts * counted))
    account_for_cases(run, study.cases.amounts.sum())
    run.log.name_rows(places.ids)
    run.log.name_rows(rows.ids, of=cases.of)
    run.log.name_arguments(population=POPULATION_FIELD if census is None else census.field)
    return places, study


def _in_study_period(run: Run, places: Places) -> tuple[Places, Periods]:
    """Accounts for the rows outside it. A place that they alone give is left out, unless its people are at risk."""
    from ...algorithms.scan.spacetime import Tally

    rows = places.rows
    cases = Tally(places.index, rows.dates(DATE_FIELD), cases_of(rows))
    run.log.name_rows(rows.ids, of=cases.of)
    run.log.name_arguments(dates=DATE_FIELD)
    periods = cases.periods(run[TIME_UNIT], run[START_DATE], run[END_DATE], run[STUDY_UNITS])
    message = tr("The study period is {start} to {end}, in {count} periods.")
    run.log.note(message.format(start=periods.start, end=periods.end, count=number(len(periods))))
    period = cases.period_of(periods)
    run.log.warn_all(cases.cautions(periods, period))
    run.record({N_OUTSIDE: cases.amounts[period < 0].sum()})
    rows.skip(period < 0, tr("outside the study period"))
    if places.joined or run[MODEL] == "poisson":
        return places, periods
    return places.keep(np.bincount(places.index, period >= 0, len(places)) > 0), periods


def _by_position(run: Run, places: Places) -> Places:
    """Rows without ids that give a population at one point are one location's figures for several dates."""
    if places.joined or run.given(ID_FIELD) or not run.given(POPULATION_FIELD) or run[MODEL] != "poisson":
        return places
    index, first = numbered(list(map(tuple, places.xy[places.index].tolist())))
    return Places(places.rows, index, places.rows.take(first), places.positions, False)


def _nobody_at_risk(cases: Tally, baseline: Tally | None) -> BoolArray:
    """Rows with cases whose location and stratum have nobody: ever, or by the figures for that very date."""
    assert baseline is not None

    def total(*keys: tuple[AnyArray, AnyArray]) -> tuple[AnyArray, AnyArray]:
        """For each row of cases, the number of the baseline's rows that have the same keys, and their sum."""
        cells = np.zeros(len(cases) + len(baseline), dtype=np.int64)
        for pair in keys:
            codes = np.unique(np.concatenate(pair), return_inverse=True)[1]
            cells = np.unique(cells * len(cells) + codes, return_inverse=True)[1]
        own, theirs = cells[: len(cases)], cells[len(cases) :]
        return np.bincount(theirs, minlength=len(cells))[own], np.bincount(theirs, baseline.amounts, len(cells))[own]

    where = (cases.locations, baseline.locations), (cases.strata, baseline.strata)
    figures, then = total(*where, (cases.dates.days, baseline.dates.days))
    return (cases.amounts > 0) & ((total(*where)[1] == 0) | ((figures > 0) & (then == 0)))
