"""How an area's estimate and its reliability are drawn."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from ...algorithms.arrays import FloatArray
from .. import colours
from ..text import percent
from ..translation import local_digits, tr
from .style import NO_FIGURE, Look, Style, graduated, ruled

if TYPE_CHECKING:
    from ...algorithms.smallarea import DirectEstimates, SmallAreaEstimates

SYNTHETIC = "{sae_kind} = 'synthetic'"
NOT_SAMPLED = Look(tr("Not sampled"), colours.ABSENT, dashed=True)
UNPROVEN = tr("Too few sampling units to tell")


def direct_styles(direct: DirectEstimates) -> list[Style]:
    from ...algorithms.smallarea.precision import FEWEST_UNITS, USABLE_CV

    absent = {"{n} IS NULL": NO_FIGURE, "ELSE": NOT_SAMPLED}
    classes = _estimate_looks("estimate", class_breaks(direct.estimate), direct.proportions)
    unproven = f"coalesce({{cv}} <= {USABLE_CV} AND {{n_units}} < {FEWEST_UNITS}, false)"
    reliability = {f"({rule}) AND NOT {unproven}": look for rule, look in _reliability_looks("estimate", "cv").items()}
    reliability[unproven] = Look(UNPROVEN, colours.HIGH_PALE)
    return [
        Style(tr("Direct estimate"), ruled(classes | absent)),
        Style(tr("Reliability"), ruled(reliability | absent)),
    ]


def model_styles(model: SmallAreaEstimates) -> list[Style]:
    """The estimate and its reliability, each with the unsampled areas outlined."""
    others = {
        SYNTHETIC: Look(
            tr("Not sampled: estimated from predictors alone"), None, colours.INK, 0.4, dashed=True, size=3.6
        ),
        "{sae} IS NULL AND {sae_kind} IS NOT NULL": NO_FIGURE,
        "{sae_kind} IS NULL": Look(tr("Left out of the analysis"), colours.ABSENT, dashed=True),
    }
    classes = _estimate_looks("sae", class_breaks(model.estimate), model.direct.proportions)
    return [
        Style(tr("Model estimate"), ruled(classes | others), on_top=SYNTHETIC),
        Style(tr("Reliability"), ruled(_reliability_looks("sae", "sae_cv") | others), on_top=SYNTHETIC),
    ]


def comparison_style(model: SmallAreaEstimates) -> Style:
    """The direct estimates, in the classes of the model's."""
    classes = _estimate_looks("estimate", class_breaks(model.estimate), model.direct.proportions)
    return Style(tr("Direct estimate"), ruled(classes | {"ELSE": NOT_SAMPLED}))


def class_breaks(values: FloatArray) -> list[float]:
    """Round values near the quintiles, without those that would leave a class empty."""
    known = values[~np.isnan(values)]
    quintiles = np.quantile(known, np.linspace(0, 1, len(colours.SEQUENTIAL) + 1)[1:-1])
    width = np.ptp(quintiles) or np.ptp(known)
    if width <= 1e-9 * np.abs(known).max():
        return []
    rounded = np.unique(quintiles.round(-math.floor(math.log10(width / 8))))
    below = np.searchsorted(np.sort(known), rounded)
    return rounded[(np.diff(below, prepend=0) > 0) & (below < len(known))].tolist()


def _estimate_looks(field: str, breaks: Sequence[float], proportions: bool) -> dict[str, Look]:
    if not breaks:
        return {f"{{{field}}} IS NOT NULL": Look(tr("Much the same everywhere"), colours.SEQUENTIAL[2])}

    def shown(value: float) -> str:
        return local_digits(f"{100 * value:.10g}%" if proportions else f"{value:,.12g}")

    labels = [
        tr("Under {value}").format(value=shown(breaks[0])),
        *(f"{shown(low)} – {shown(high)}" for low, high in pairwise(breaks)),
        tr("{value} or more").format(value=shown(breaks[-1])),
    ]
    return graduated(f"{{{field}}}", breaks, labels, colours.SEQUENTIAL)


def reliability_labels() -> tuple[str, str, str]:
    from ...algorithms.smallarea.precision import RELIABLE_CV, USABLE_CV

    return (
        tr("Reliable (CV up to {limit})").format(limit=percent(RELIABLE_CV)),
        tr("Use with caution (CV up to {limit})").format(limit=percent(USABLE_CV)),
        tr("Unreliable"),
    )


def _reliability_looks(estimate: str, cv: str) -> dict[str, Look]:
    from ...algorithms.smallarea.precision import RELIABLE_CV, USABLE_CV

    reliable, usable, unreliable = reliability_labels()
    return {
        f"{{{cv}}} <= {RELIABLE_CV}": Look(reliable, colours.LOW),
        f"{{{cv}}} > {RELIABLE_CV} AND {{{cv}}} <= {USABLE_CV}": Look(usable, colours.LOW_PALE),
        f"{{{cv}}} > {USABLE_CV} OR ({{{cv}}} IS NULL AND {{{estimate}}} IS NOT NULL)": Look(
            unreliable, colours.DISTINCT[0]
        ),
    }
