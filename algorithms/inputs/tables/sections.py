"""Indonesian yearbooks list regencies and cities under two headings, and leave the kind out of each name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from .ids import folded

_HEADING = re.compile(r"(?:(kabupaten)|kota)(?: ?/ ?(?:regenc|municipalit|cit)(?:y|ies))? ?:?")
_NAME = re.compile(r"(\s*(?:\d+\.?\s+)?)(.*)", re.DOTALL)


def section_headings(cells: Sequence[Any]) -> dict[int, bool]:
    """The rows that read as such a heading, and whether each begins the cities."""
    found = ((row, _HEADING.fullmatch(folded(cell))) for row, cell in enumerate(cells) if isinstance(cell, str))
    return {row: not match[1] for row, match in found if match}


def with_cities_named(cells: Sequence[Any], headings: dict[int, bool]) -> list[Any]:
    """With "Kota" before each city, if one of them has a regency's name. Otherwise the names need no help.

    >>> with_cities_named(["Kabupaten", "06. Kediri", "Kota", "71. Kediri", "79. Batu"], {0: False, 2: True})
    ['Kabupaten', '06. Kediri', 'Kota', '71. Kota Kediri', '79. Kota Batu']
    """
    regencies, cities, in_cities = set(), {}, False
    for row, cell in enumerate(cells):
        in_cities = headings.get(row, in_cities)
        if row not in headings and isinstance(cell, str) and (parts := _NAME.fullmatch(cell)) and parts[2].strip():
            if not in_cities:
                regencies.add(folded(parts[2]))
            elif not folded(parts[2]).startswith("kota "):
                cities[row] = parts
    if not any(folded(parts[2]) in regencies for parts in cities.values()):
        return list(cells)
    return [f"{cities[row][1]}Kota {cities[row][2]}" if row in cities else cell for row, cell in enumerate(cells)]
