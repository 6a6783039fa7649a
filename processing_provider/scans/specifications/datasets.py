"""One study for each of several data sets."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

import numpy as np

from ....algorithms.arrays import BoolArray
from ....algorithms.inputs.tables.figures import Figures
from ....algorithms.inputs.tables.repeats import crossed
from ....algorithms.limits import check_data_sets, check_strata
from ....ui.translation import tr
from ...declaring.data import POPULATION_FIELD
from ...declaring.settings import Refusal
from ...reading.datasets import DATASET_FIELD, datasets_of
from ...reading.study import Study

Built = TypeVar("Built")


def by_dataset(study: Study, build: Callable[[Study], Built]) -> dict[str, Built]:
    """What `build` makes of each data set, by its name. Every data set has all the locations."""
    places, keys, built = study.places, np.asarray(datasets_of(study.places.rows)), {}
    with study.log.about(places.labels, {"models": DATASET_FIELD}):
        check_data_sets(count := len(np.unique(keys)))
        check_strata(len(places), count)
    common = _common_people(study)
    for key in np.unique(keys).tolist():
        rows = keys == key
        name, own = min(study[DATASET_FIELD][rows].tolist()), places.rows.take(rows)
        census, population = (_people_of(each, key, common) for each in (study.census, study.population))
        part = replace(
            study,
            places=replace(places, rows=own, index=places.index[rows]),
            cases=study.cases.take(rows),
            expected=study.expected and study.expected.take(rows),
            census=census,
            population=population,
            log=study.log.about(places.labels, rows=own.labels),
        )
        try:
            with part.log:
                built[name] = build(part)
        except Refusal as problem:
            raise Refusal(tr('In the data set "{name}": {caution}').format(name=name, caution=problem)) from None
    return built


def _people_of(people: Figures | None, key: str, common: BoolArray | None) -> Figures | None:
    if people is None or people.dataset is None:
        return people
    return people.take(people.dataset == key if common is None else common)


def _common_people(study: Study) -> BoolArray | None:
    """If the data sets' rows repeat one population, the rows that give it once.

    A location that has no row for one disease then has its people all the same, and no cases.
    """
    people = study.census
    if people is None or people.dataset is None or not study.log.settings.given(POPULATION_FIELD):
        return None
    cells = crossed(0 * people.cells, people.cells, *([] if people.dates is None else [people.dates.days]))
    groups, first = crossed(cells, people.dataset), np.unique(cells, return_index=True)[1]
    sums = np.bincount(groups, people.amounts)[groups]
    if groups.max() == cells.max() or not np.allclose(sums, sums[first][cells]):
        return None
    study.log.note(tr("The data sets have the same population. One that has no row for a location has no cases there."))
    return groups == groups[first][cells]
