"""Styles of the point-pattern layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise

from .. import colours
from ..text import number
from ..translation import local_digits, tr
from .style import NO_FIGURE, Look, Style, categorised, ruled, uniform

MOST_LABELLED = 300  # sites
LONGEST_RULE = 60  # characters in a legend


def residual_style() -> Style:
    far_below, below, _, _, above, well_above, far_above = colours.DIVERGING
    looks = {
        "{residual} > 3": Look(tr("Far more than expected (residual above 3)"), far_above),
        "{residual} > 2 AND {residual} <= 3": Look(tr("Many more (2 to 3)"), well_above),
        "{residual} > 1 AND {residual} <= 2": Look(tr("More (1 to 2)"), above),
        "{residual} >= -1 AND {residual} <= 1": Look(tr("About as expected (-1 to 1)"), colours.DIVERGING[3]),
        "{residual} >= -2 AND {residual} < -1": Look(tr("Fewer (-2 to -1)"), colours.DIVERGING[2]),
        "{residual} >= -3 AND {residual} < -2": Look(tr("Many fewer (-3 to -2)"), below),
        "{residual} < -3": Look(tr("Far fewer than expected (below -3)"), far_below),
        "{residual} IS NULL": NO_FIGURE,
    }
    return Style(tr("Residual"), ruled(looks))


def count_style(largest: int) -> Style:
    """Empty cells, then up to five classes of equal width."""
    step = max(1, math.ceil(largest / len(colours.SEQUENTIAL)))
    looks = {"{count} = 0": Look("0", colours.ABSENT)}
    for low, colour in zip(range(1, largest + 1, step), colours.SEQUENTIAL, strict=False):
        high = min(low + step - 1, largest)
        looks[f"{{count}} >= {low} AND {{count}} <= {high}"] = Look(
            f"{low:,}" if low == high else f"{low:,} – {high:,}", colour
        )
    return Style(tr("Count"), ruled(looks | {"{count} IS NULL": NO_FIGURE}))


def distance_style(expected: float, unit: str) -> Style:
    """Classes around the mean distance that chance would give."""
    breaks = [0.0, *(float(f"{expected * times:.2g}") for times in (0.25, 0.5, 1, 2))] if expected > 0 else [0.0]
    shades = (colours.HIGH_DARK, colours.HIGH, colours.HIGH_PALE, colours.LOW_PALE)
    looks = {"{nn_dist} = 0": Look(tr("At the same location as another"), colours.INK, shape="diamond", size=3)}
    for (low, high), colour in zip(pairwise(breaks), shades, strict=False):
        label = tr("{low} to {high} {unit}").format(
            low=local_digits(f"{low:,g}"), high=local_digits(f"{high:,g}"), unit=unit
        )
        looks[f"{{nn_dist}} > {low!r} AND {{nn_dist}} <= {high!r}"] = Look(label, colour)
    label = tr("Over {distance} {unit}").format(distance=local_digits(f"{breaks[-1]:,g}"), unit=unit)
    looks[f"{{nn_dist}} > {breaks[-1]!r}"] = Look(label, colours.LOW)
    looks["ELSE"] = Look(tr("Not analysed"), colours.ABSENT, size=1.4)
    return Style(tr("Nearest distance"), ruled(looks), on_top="-{nn_dist}")


def link_style(two_way: bool) -> Style:
    looks = {"A": Look(tr("From A to the nearest B"), colours.HIGH)}
    if two_way:
        looks["B"] = Look(tr("From B to the nearest A"), colours.LOW, dashed=True)
    return Style(tr("Direction"), categorised("from_set", looks), on_top="{from_set}")


def presence_style(a: str, b: str) -> Style:
    only = tr("Only {name}")
    looks = {
        "both": Look(tr("Both"), colours.DISTINCT[-1]),
        "only_a": Look(only.format(name=a), colours.DISTINCT[0]),
        "only_b": Look(only.format(name=b), colours.DISTINCT[1]),
        "neither": Look(tr("Neither"), colours.NEUTRAL),
        None: Look(tr("Not analysed"), colours.ABSENT),
    }
    return Style(tr("Presence"), categorised("presence", looks))


def group_colours(sizes: Sequence[int]) -> list[str]:
    """A colour each for the largest groups. There are not enough to tell more apart."""
    largest = sorted(sorted(range(len(sizes)), key=lambda group: -sizes[group])[: len(colours.DISTINCT)])
    chosen = dict(zip(largest, colours.DISTINCT, strict=False))
    return [chosen.get(group, colours.NEUTRAL) for group in range(len(sizes))]


def group_style(rules: Sequence[str], sizes: Sequence[int]) -> Style:
    looks = {}
    for group, (rule, colour) in enumerate(zip(rules, group_colours(sizes), strict=True), 1):
        if colour != colours.NEUTRAL:
            short = rule if len(rule) <= LONGEST_RULE else rule[: LONGEST_RULE - 1] + "…"
            looks[f"{{group}} = {group}"] = Look(f"{group}: {short}", colour, size=3.2)
    looks["{group} IS NULL"] = Look(tr("Not analysed"), colours.ABSENT)
    if len(sizes) > len(colours.DISTINCT):
        looks["ELSE"] = Look(
            tr("{count} smaller groups").format(count=number(len(sizes) - len(colours.DISTINCT))), colours.NEUTRAL
        )
    return Style(tr("Group"), ruled(looks), labels="{group}" if sum(sizes) <= MOST_LABELLED else None)


def dot_style(second: bool = False, large: bool = False) -> Style:
    colour, shape, size = (colours.LOW, "triangle", 2.1) if second else (colours.HIGH_DARK, "circle", 1.7)
    return Style(
        tr("Points"), uniform(Look("", colour, colours.ABSENT, size=size * (1.5 if large else 1), shape=shape))
    )


def outline_style(is_hull: bool) -> Style:
    return Style(tr("Study area"), uniform(Look("", None, colours.INK, 0.3, dashed=is_hull)))
