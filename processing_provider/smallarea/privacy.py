"""What `SUPPRESS_BELOW` hides in a survey: few respondents, and few among them who are poor or not poor."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...algorithms.suppression import Breakdown, hidden_rows
from ...ui.results import Values
from ...ui.translation import tr
from ..declaring.parameters import Flag
from ..declaring.presentation import SUPPRESS_BELOW
from ..delivering.privacy import hide

if TYPE_CHECKING:
    from ...algorithms.smallarea import DirectEstimates

HIDE_RESPONDENTS = replace(
    SUPPRESS_BELOW,
    help=tr(
        "For results that will be published. With 5, an area's figures are hidden if it has 1 to 4 respondents, or 1 "
        "to 4 who are poor or who are not. 0 hides nothing."
    ),
    advanced=True,
)
HIDE_DIRECT = replace(
    SUPPRESS_BELOW,
    help=tr(
        "For results that will be published. Above 1, no layer or report shows an area's direct estimate or sample "
        "size, which could give away a small count of respondents. The model still uses them. 0 hides nothing."
    ),
    advanced=True,
)
FOR_NEXT_STEP = Flag(
    "FOR_NEXT_STEP",
    tr("Hide counts in the report only"),
    tr(
        "Tick this if the layer goes on to small-area estimation, which needs every area's true figures. Do not "
        "publish that layer."
    ),
    advanced=True,
)


def without_small_samples(values: Values, direct: DirectEstimates, threshold: int) -> Values:
    """A rate times the respondents gives the poor among them, so both kinds are counts to protect."""
    if not threshold:
        return values
    counts = [direct.n, *([direct.n_positive, direct.n - direct.n_positive] if direct.proportions else [])]
    return hide(values, hidden_rows([Breakdown.of_total(np.asarray(each)) for each in counts], threshold))
