"""Measurements."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....ui.reports.scans.wording import MEANS, ModelWording
from ....ui.translation import tr
from ...declaring.data import SIZE_FIELD, VALUE_FIELD
from ...declaring.settings import Settings
from ...reading.study import Study
from .base import Specification, tallies

if TYPE_CHECKING:
    from ....algorithms.scan.models import Model
    from ....algorithms.scan.spacetime.study import Tallies


def require_values(settings: Settings, in_time: bool) -> None:
    settings.require(VALUE_FIELD, because=tr("The Gamma and normal models need a value for each row."))


def _model(study: Study, settings: Settings) -> Model:
    from ....algorithms.scan import Normal

    weights, places = study[SIZE_FIELD], study.places
    rows = places.total(None if weights is None else weights > 0)  # one of several data sets may lack the last places
    with study.log.about(places.rows.labels):
        return Normal(study[VALUE_FIELD], weights, locations=study.cases.location, sizes=rows)


def _tallies(study: Study, settings: Settings) -> Tallies:
    _model(study, settings)  # so that an error names the rows
    return tallies("normal", study, settings, values=study[VALUE_FIELD], weights=study[SIZE_FIELD])


NORMAL = Specification(
    "normal",
    tr("Measurements, such as weights or scores (normal)"),
    ModelWording(
        tr("the normal model (Huang and others, 2009)"),
        tr("the observations"),
        tr("{where} had a mean of {mean_in}, against {mean_out} elsewhere"),
        columns=MEANS,
        shown=tuple(MEANS),
    ),
    (VALUE_FIELD, SIZE_FIELD),
    rules=require_values,
    spatial=_model,
    satscan=_tallies,
)
