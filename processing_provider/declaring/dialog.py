"""Keeps the front of a dialog short."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from .outputs import Destination
from .parameters import Parameter

MOST_IN_FRONT = 12
# Where a dialog has no room for them all, these go among the advanced parameters, the first one first.
DISPENSABLE = (
    *("MAX_POPULATION", "SUBJECT", "ADJACENCY", "DIRECTION", "SUPPRESS_BELOW"),
    *("LOCATIONS_POPULATION_FIELD", "TRANSFORM", "MAX_DURATION_UNITS"),
)


def arranged(parameters: Sequence[Parameter[Any]]) -> list[Parameter[Any]]:
    front = [each.name for each in parameters if not each.advanced and not isinstance(each, Destination)]
    behind = [name for name in DISPENSABLE if name in front][: max(len(front) - MOST_IN_FRONT, 0)]
    return [replace(each, advanced=True) if each.name in behind else each for each in parameters]
