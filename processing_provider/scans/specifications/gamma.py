"""Positive totals over cells of a known size."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....algorithms.packages import require
from ....ui.columns.scan import DISPERSION
from ....ui.reports.scans.wording import MEANS, ModelWording
from ....ui.translation import tr
from ...declaring.data import SIZE_FIELD, VALUE_FIELD
from ...declaring.settings import Settings
from ...reading.study import Study
from .base import Specification
from .normal import require_values

if TYPE_CHECKING:
    from ....algorithms.scan.models import Model


def _model(study: Study, settings: Settings) -> Model:
    from ....algorithms.scan.models.gamma import Gamma, check_positive

    places, values, sizes = study.places, study[VALUE_FIELD], study[SIZE_FIELD]
    with study.log.about(places.rows.labels):
        check_positive(values, np.ones(len(values)) if sizes is None else sizes)
    if sizes is None and not places.are_polygons:
        settings.require(SIZE_FIELD, because=tr("The Gamma model needs each cell's size, and points have no area."))
    sizes = require("shapely").area(places.polygons()) if sizes is None else places.total(sizes)
    return Gamma(places.total(values), sizes)


GAMMA = Specification(
    "gamma",
    tr("Positive totals, such as rainfall or cost (Gamma)"),
    ModelWording(
        tr("the Gamma model (Patil and Taillie, 2004)"),
        tr("the total size"),
        tr("{where} had {mean_in} per unit of size, against {mean_out} elsewhere"),
        tr("Total per unit of size"),
        MEANS | {DISPERSION: "dispersion"},
        tuple(MEANS),
    ),
    (VALUE_FIELD, SIZE_FIELD),
    rules=require_values,
    spatial=_model,
)
