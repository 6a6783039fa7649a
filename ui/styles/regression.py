"""How the regressions' residuals, groups and local coefficients are drawn."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from qgis.PyQt.QtGui import QColor

from .. import colours
from ..columns import regression as columns
from ..text import number
from ..translation import local_digits, tr
from .style import LEFT_OUT, Look, Style, categorised, graduated, ruled

if TYPE_CHECKING:
    from ...algorithms.arrays import FloatArray
    from ...algorithms.regression import LocalRegression

RESIDUAL_BREAKS = (-3, -2, -1, 1, 2, 3)
FEW = 150  # locations; so few points can have large markers
MARKERS = ("circle", "square", "triangle", "diamond")
NO_RESULT = replace(LEFT_OUT, label=tr("No result: left out, hidden, or the fit failed"))


def local_styles(fit: LocalRegression, responses: Sequence[str]) -> list[Style]:
    each = range(len(responses))
    terms = [*range(1, len(fit.terms)), 0]
    return [
        *(group_style(fit, responses, response) for response in each),
        *(coefficient_style(fit, responses, response, term) for response in each for term in terms),
        *residual_styles(responses, len(fit.converged)),
    ]


def residual_styles(responses: Sequence[str], locations: int) -> list[Style]:
    labels = [
        tr("Far fewer than fitted (below -3)"),
        *(tr("{low} to {high}").format(low=low, high=high) for low, high in pairwise(RESIDUAL_BREAKS)),
        tr("Far more than fitted (3 or more)"),
    ]
    styles = []
    for response in range(len(responses)):
        name = columns.of_response(columns.RESIDUAL, response).name
        looks = graduated(f"{{{name}}}", RESIDUAL_BREAKS, labels, colours.DIVERGING, size=_size(locations))
        title = _titled(tr("Residuals"), responses, response)
        styles.append(Style(title, ruled(looks | {"ELSE": NO_RESULT}), on_top=f"abs({{{name}}})"))
    return styles


def group_name(terms: Sequence[str]) -> str:
    return ", ".join(terms) or tr("No significant predictor")


def group_style(fit: LocalRegression, responses: Sequence[str], response: int) -> Style:
    """The commonest groups get the strongest colours, and later ones paler tints of them."""
    size, palette = _size(len(fit.converged)), colours.DISTINCT
    looks: dict[int | None, Look] = {}
    coloured = 0
    for rank, terms in enumerate(fit.groups[response].terms, start=1):
        turn, position = divmod(coloured, len(palette))
        colour = _tint(palette[position], 1 / (1 + turn)) if terms else colours.NEUTRAL
        shape = MARKERS[turn % len(MARKERS) if terms else 0]
        looks[rank] = Look(f"{rank}: {group_name(terms)}", colour, size=size, shape=shape)
        coloured += bool(terms)
    name = columns.of_response(columns.SIG_GROUP, response).name
    title = _titled(tr("Significant predictors"), responses, response)
    return Style(title, categorised(name, looks | {None: NO_RESULT}))


def coefficient_style(fit: LocalRegression, responses: Sequence[str], response: int, term: int) -> Style:
    """Three classes on each side of 0; for the intercept, whose 0 means nothing, on each side of its global value."""
    b, p = (columns.of_term(each, fit.terms[term], response, len(responses)).name for each in (columns.B, columns.P))
    centre = 0.0 if term else float(fit.global_fit.estimate[response, 0])
    shown = fit.estimate[response, fit.significant[response, :, term], term]
    breaks = _breaks(shown, centre)
    texts = [local_digits(f"{value:,.12g}") if abs(value) > 1e-5 else number(value, 2) for value in breaks]
    labels = [
        tr("Below {value}").format(value=texts[0]),
        *(tr("{low} to {high}").format(low=low, high=high) for low, high in pairwise(texts)),
        tr("{value} or more").format(value=texts[-1]),
    ]
    size, significant = _size(len(fit.converged)), f"{{{p}}} <= {fit.local_alpha!r}"
    classes = graduated(f"{{{b}}}", breaks, labels, colours.DIVERGING[:3] + colours.DIVERGING[4:], size=size)
    looks = {f"{significant} AND {rule}": look for rule, look in classes.items()}
    looks[f"{{{p}}} > {fit.local_alpha!r}"] = Look(tr("Not significant"), colours.NEUTRAL, "#bdbdbd", size=0.7 * size)
    title = _titled(tr("Coefficient of {term}").format(term=fit.terms[term]), responses, response)
    return Style(title, ruled(looks | {"ELSE": NO_RESULT}), on_top=f"-{{{p}}}")


def _breaks(values: FloatArray, centre: float) -> list[float]:
    """Five round breaks, even about the centre, that divide the values' distances from it into thirds."""
    distances = np.abs(values - centre)
    distances = distances[distances > 1e-9 * abs(centre)]  # nearer than that is rounding
    inner, outer = np.percentile(distances, [33, 67]) if len(distances) else (1.0, 2.0)
    unit = 10 ** (np.floor(np.log10(max(inner, outer / 10))) - 1)
    near = max(round(inner / unit), 1)
    far = max(round(outer / unit), near + 1)
    return [float(f"{unit * (round(centre / unit) + offset):.12g}") for offset in (-far, -near, 0, near, far)]


def _tint(colour: str, strength: float) -> str:
    full = QColor(colour)
    return QColor(*(round(255 - strength * (255 - part)) for part in (full.red(), full.green(), full.blue()))).name()


def _titled(title: str, responses: Sequence[str], response: int) -> str:
    return title if len(responses) == 1 else f"{title} ({responses[response]})"


def _size(locations: int) -> float:
    return 3.8 if locations <= FEW else 2.4
