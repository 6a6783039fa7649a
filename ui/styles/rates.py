"""How rates, changes and local statistics are drawn."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...algorithms.arrays import FloatArray
from .. import colours
from ..columns import rates as columns
from ..results import Column
from ..text import number, percent
from ..translation import tr
from .scan import MOST_LABELS, RATIO_BREAKS
from .style import Look, Style, categorised, graduated, ruled, uniform

NARROW_BREAKS = (0.8, 0.87, 0.95, 1.05, 1.15, 1.25)  # for ratios that would nearly all fall in the middle classes
CHANCE_BREAKS = (0.05, 0.2, 0.8, 0.95)
Z_BREAKS = (-4, -2.58, -1.96, 1.96, 2.58, 4)
BORDER = "#bdbdbd"
NO_FIGURE = Look(tr("No figure: left out or hidden"), BORDER, BORDER, pattern="diagonal_x", shape="square", size=1.6)
UNRELIABLE = Look(tr("Unreliable: fewer than 20 cases"), colours.GREY, pattern="b_diagonal", shape="diamond", size=1.8)


def smoothed_style(risks: FloatArray) -> Style:
    looks = _ratio_classes(columns.SMOOTH, risks, tr("{range} times the expected"))
    return Style(columns.SMOOTH.alias, ruled(looks | {"ELSE": NO_FIGURE}), on_top="{smooth}")


def smr_style(ratios: FloatArray) -> Style:
    return _where_reliable(columns.SMR, _ratio_classes(columns.SMR, ratios, tr("{range} times the expected")))


def rate_style(column: Column, reliable_rates: FloatArray) -> Style:
    """Classes with about as many locations each, at round rates."""
    breaks = _round_quantiles(reliable_rates, [0.2, 0.4, 0.6, 0.8])
    return _where_reliable(column, _classes(column, breaks, colours.SEQUENTIAL, tr("{range} per 100,000")))


def chance_style(threshold: float) -> Style:
    shades = [colours.DIVERGING[index] for index in (0, 2, 3, 4, 6)]
    looks = _classes(columns.P_ABOVE, CHANCE_BREAKS, shades, "{range}", percent)
    name = tr("Chance of a risk above {threshold}").format(threshold=number(threshold, 2))
    return Style(name, ruled(looks | {"ELSE": NO_FIGURE}), on_top="{p_above}")


def standout_style() -> Style:
    labels = tr("Clearly above average"), tr("Clearly below average"), tr("Not clearly different from the average")
    return _signs(tr("Clearly high or low"), "standout", *labels)


def change_style(relative: bool) -> Style:
    """Only clear changes are coloured, since the ratios of small counts are mostly noise."""
    if relative:
        rise, fall = tr("Clearly above the whole map's change"), tr("Clearly below the whole map's change")
        plain = tr("Not clearly different from the whole map's change")
    else:
        rise, fall, plain = tr("Clear rise"), tr("Clear fall"), tr("No clear change")
    unusual = tr("{change}, beyond the usual ups and downs")
    looks = {
        "{change} = 1 AND {unusual} = 1": Look(unusual.format(change=rise), colours.HIGH_DARK, size=3),
        "{change} = 1 AND {unusual} <> 1": Look(rise, colours.HIGH),
        "{change} = 0": Look(plain, colours.NEUTRAL, BORDER, size=1.8),
        "{change} = -1 AND {unusual} <> -1": Look(fall, colours.DIVERGING[1]),
        "{change} = -1 AND {unusual} = -1": Look(unusual.format(change=fall), colours.LOW_DARK, size=3),
    }
    return Style(tr("Clear changes"), ruled(looks | {"ELSE": NO_FIGURE}), on_top="abs({change})")


def rate_ratio_style(ratios: FloatArray) -> Style:
    looks = _ratio_classes(columns.RATE_RATIO, ratios, "{range}")
    new = {
        "{obs_before} = 0 AND {ratio_low} IS NOT NULL": Look(tr("Cases in the later period only"), colours.HIGH_DARK)
    }
    return Style(columns.RATE_RATIO.alias, ruled(looks | new | {"ELSE": NO_FIGURE}))


def hotspot_style() -> Style:
    labels = tr("Hot spot: high values lie together"), tr("Cold spot: low values lie together"), tr("Could be chance")
    return _signs(tr("Hot and cold spots"), "hotspot", *labels)


def z_style() -> Style:
    looks = _classes(columns.GI_Z, Z_BREAKS, colours.DIVERGING, "z: {range}")
    return Style(columns.GI_Z.alias, ruled(looks | {"ELSE": NO_FIGURE}), on_top="abs({gi_z})")


def value_style(column: Column, values: FloatArray) -> Style:
    """The data themselves, with narrower classes at the top, where the hot spots are."""
    known = values[np.isfinite(values)]
    breaks = _round_quantiles(known, [0.25, 0.5, 0.75, 0.95])
    if len(known) and (known % 1 == 0).all():
        breaks = sorted({float(max(np.ceil(each), known.min() + 1)) for each in breaks})
        looks = _classes(column, breaks, colours.SEQUENTIAL, "{range}")
        for rule, low, high in zip(looks, [known.min(), *breaks], breaks, strict=False):
            span = tr("{low} to {high}").format(low=number(low), high=number(high - 1))
            looks[rule] = replace(looks[rule], label=number(low) if low == high - 1 else span)
    else:
        looks = _classes(column, breaks, colours.SEQUENTIAL, "{range}")
    return Style(column.alias, ruled(looks | {"ELSE": NO_FIGURE}), on_top=f"{{{column.name}}}")


def zone_style() -> Style:
    labels = f"CASE WHEN {{cluster}} <= {MOST_LABELS} THEN {{cluster}} END"
    return Style(tr("Hot spots"), uniform(Look(tr("Outline of a hot spot"), None, colours.HIGH_DARK, 0.5)), labels)


def pattern_style() -> Style:
    shades = {"HH": colours.HIGH, "LL": colours.LOW, "HL": colours.HIGH_PALE, "LH": colours.LOW_PALE}
    looks: dict[str | None, Look] = {key: Look(label, shades[key]) for key, label in columns.QUADRANTS.items()}
    looks |= {"none": Look(tr("Could be chance"), colours.NEUTRAL, BORDER, size=1.8), None: NO_FIGURE}
    return Style(tr("Clusters and outliers"), categorised("pattern", looks), on_top="{pattern} <> 'none'")


def _round_quantiles(values: FloatArray, shares: Sequence[float]) -> list[float]:
    return sorted({float(f"{each:.2g}") for each in np.quantile(values, shares)}) if len(values) else [0.0]


def _signs(name: str, field: str, high: str, low: str, neither: str) -> Style:
    looks = {
        1: Look(high, colours.HIGH),
        -1: Look(low, colours.DIVERGING[1]),
        0: Look(neither, colours.NEUTRAL, BORDER, size=1.8),
        None: NO_FIGURE,
    }
    return Style(name, categorised(field, looks), on_top=f"abs({{{field}}})")


def _where_reliable(column: Column, looks: dict[str, Look]) -> Style:
    rules = {f"{{reliable}} = 1 AND {rule}": look for rule, look in looks.items()}
    rules |= {f"{{reliable}} = 0 AND {{{column.name}}} IS NOT NULL": UNRELIABLE, "ELSE": NO_FIGURE}
    return Style(column.alias, ruled(rules), on_top=f"{{reliable}} * {{{column.name}}}")


def _ratio_classes(column: Column, ratios: FloatArray, template: str) -> dict[str, Look]:
    known = ratios[np.isfinite(ratios)]
    far = np.count_nonzero((known < RATIO_BREAKS[1]) | (known > RATIO_BREAKS[-2]))
    return _classes(column, RATIO_BREAKS if far > 0.05 * len(known) else NARROW_BREAKS, colours.DIVERGING, template)


def _classes(
    column: Column,
    breaks: Sequence[float],
    shades: Sequence[str],
    template: str,
    shown: Callable[[float], str] = lambda value: number(value, len(f"{abs(value):g}".replace(".", "").strip("0"))),
) -> dict[str, Look]:
    ranges = [
        tr("under {limit}").format(limit=shown(breaks[0])),
        *(tr("{low} to under {high}").format(low=shown(low), high=shown(high)) for low, high in pairwise(breaks)),
        tr("{limit} or more").format(limit=shown(breaks[-1])),
    ]
    return graduated(f"{{{column.name}}}", breaks, [template.format(range=text) for text in ranges], shades)
