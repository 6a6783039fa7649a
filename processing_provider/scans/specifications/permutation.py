"""Cases alone, in space and time."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ....ui.reports.scans.wording import ModelWording
from ....ui.translation import tr
from ...declaring.data import CASES_FIELD, OVERDISPERSION, STRATA_FIELDS
from ...declaring.settings import Settings
from ...reading.study import Data, Study
from .adjustments import overdispersion
from .base import Specification, tallies

if TYPE_CHECKING:
    from ....algorithms.scan.spacetime.study import Tallies


def _tallies(study: Study, settings: Settings) -> Tallies:
    return tallies("permutation", study, settings, overdispersion=overdispersion(settings))


PERMUTATION = Specification(
    "permutation",
    tr("Cases only (space-time permutation)"),
    ModelWording(
        tr("the space-time permutation model (Kulldorff and others, 2005)"),
        tr("the cases"),
        own_rates=False,
        limits_ratio=True,
    ),
    (CASES_FIELD, STRATA_FIELDS, OVERDISPERSION),
    Data.CASES,
    spacetime=lambda study, settings: _tallies(study, settings).in_time(),
    satscan=_tallies,
    refused=(),
)
