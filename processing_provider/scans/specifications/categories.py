"""Cases in categories, ordered or not."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.arrays import FloatArray
from ....algorithms.errors import listing
from ....algorithms.inputs.tables.ids import canonical
from ....algorithms.limits import check_categories, check_strata
from ....ui.columns import scan as columns
from ....ui.reports.scans.wording import MEANS, ModelWording
from ....ui.translation import tr
from ...declaring.data import CASES_FIELD
from ...declaring.parameters import Field, Holds
from ...declaring.settings import Refusal, Settings
from ...reading.study import Study
from .base import ANY_YEAR, Specification

if TYPE_CHECKING:
    from ....algorithms.scan.models import Model
    from ....algorithms.scan.spacetime.study import Tallies

CATEGORY_FIELD = Field(
    "CATEGORY_FIELD",
    tr("Category (ordinal and multinomial)"),
    tr(
        "The category of each row's cases. For the ordinal model, each must begin with a number that gives its order, "
        'as in "1 mild" and "2 severe".'
    ),
    Holds.CATEGORY,
    optional=True,
    advanced=True,
)
WHAT = tr('{where} had {observed} {cases} of the category "{category}" where {expected} were expected')
SHOWN = (columns.POPULATION, columns.CATEGORY, columns.OBSERVED, columns.EXPECTED, columns.REL_RISK)


def _rules(settings: Settings, in_time: bool) -> None:
    settings.require(CATEGORY_FIELD, because=tr("The ordinal and multinomial models need a category for each row."))


def category_table(study: Study, ordered: bool) -> tuple[FloatArray, list[str]]:
    """The cases by location and category, and the categories' names in their order."""
    labels = study[CATEGORY_FIELD].tolist()
    name_of = {canonical(label): label for label in sorted(set(labels), reverse=True)}
    numbers = {name: re.match(r"-?\d+([.,]\d+)?", name) for name in name_of.values()}
    ranks = {name: float(found[0].replace(",", ".")) for name, found in numbers.items() if found}
    names = sorted(numbers, key=lambda name: (ranks.get(name, np.inf), name))
    check_categories(len(names))
    check_strata(len(study.places), len(names))
    if ordered and len(set(ranks.values())) < len(names):
        message = tr(
            'The order of the categories in "{field}" is not clear: {categories}. Begin each with a number of its own, '
            'as in "1 mild" and "2 severe". If they have no order, choose the multinomial model.'
        )
        raise Refusal(message.format(field=study.log.settings[CATEGORY_FIELD], categories=listing(names)))
    if ordered:
        study.log.note(tr("The categories, from low to high: {categories}.").format(categories=", ".join(names)))
    position = {label: names.index(name_of[canonical(label)]) for label in set(labels)}
    category = np.array([position[label] for label in labels], dtype=np.int64)
    return replace(study.cases, stratum=category, shape=(len(study.places), len(names))).by_stratum(), names


def _model(study: Study, ordered: bool) -> Model:
    from ....algorithms.scan import Multinomial, Ordinal

    with study.log.about(study.places.labels, {"categories": CATEGORY_FIELD}):
        return (Ordinal if ordered else Multinomial)(*category_table(study, ordered))


def _tallies(study: Study, ordered: bool) -> Tallies:
    from ....algorithms.scan.spacetime import Periods, Tally
    from ....algorithms.scan.spacetime.study import Tallies

    counts, names = category_table(study, ordered)
    location, category = np.nonzero(counts)
    cases = Tally(location, amounts=counts[location, category], n_locations=len(counts))
    model = "ordinal" if ordered else "multinomial"
    return Tallies(model, cases, Periods.whole(*ANY_YEAR), values=category.astype(np.float64), categories=names)


ORDINAL = Specification(
    "ordinal",
    tr("Cases in ordered categories, such as stages (ordinal)"),
    ModelWording(
        tr("the ordinal model (Jung and others, 2007)"),
        tr("the cases"),
        WHAT,
        columns={**MEANS, columns.CATEGORY: "category"},
        shown=SHOWN,
        own_rates=False,
        sought={"high": tr("high categories"), "low": tr("low categories"), "both": tr("high or low categories")},
        people=tr("All cases"),
    ),
    (CASES_FIELD, CATEGORY_FIELD),
    rules=_rules,
    spatial=lambda study, settings: _model(study, ordered=True),
    satscan=lambda study, settings: _tallies(study, ordered=True),
)
MULTINOMIAL = Specification(
    "multinomial",
    tr("Cases in categories without an order, such as strains (multinomial)"),
    ModelWording(
        tr("the multinomial model (Jung and others, 2010)"),
        tr("the cases"),
        WHAT,
        columns={columns.CATEGORY: "category"},
        shown=SHOWN,
        own_rates=False,
        sought={"high": tr("an unusual mix of categories")},
        people=tr("All cases"),
    ),
    (CASES_FIELD, CATEGORY_FIELD),
    rules=_rules,
    spatial=lambda study, settings: _model(study, ordered=False),
    satscan=lambda study, settings: _tallies(study, ordered=False),
)
