"""What each file format does to names and text, and how to lose nothing unannounced."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from itertools import count

SHAPEFILE_NAME_BYTES = 10
SHAPEFILE_TEXT_BYTES = 254
SHAPEFILE_NUMBER_LIMIT = 1e23  # of a larger number only the first digits would be kept, and read as the whole
RESERVED = {".gpkg": ("fid", "geom"), ".sqlite": ("ogc_fid", "geometry")}

_FORMULAS = {
    ".csv": re.compile(r"\s*[=@]|\s*[+-](?![\d.,eE+\- %]*$)|[\t\r]"),
    ".ods": re.compile("of:="),
}


def make_room(kept: Sequence[str], added: Collection[str]) -> list[str]:
    """The names of the input's fields, with `in_` before any that the output, or an earlier field, has."""
    taken = {name.casefold() for name in added}
    original = {name.casefold() for name in kept}
    names = []
    for old in kept:
        name = old
        while name.casefold() in taken or (name != old and name.casefold() in original):
            name = f"in_{name}"
        taken.add(name.casefold())
        names.append(name)
    return names


def shortened(names: Sequence[str]) -> list[str]:
    """Distinct names that a shapefile can hold. Those that fit already keep theirs; then the earlier come first."""
    legal = [name.replace(":", "_") for name in names]
    taken = {name.casefold() for name, same in zip(names, legal, strict=True) if name == same == _cut(name, "")}
    short = []
    for name, base in zip(names, legal, strict=True):
        if name == base == _cut(name, ""):
            short.append(name)
            continue
        candidates = (_cut(base, f"_{repeat}" if repeat else "") for repeat in count())
        short.append(next(candidate for candidate in candidates if candidate.casefold() not in taken))
        taken.add(short[-1].casefold())
    return short


def _cut(name: str, ending: str) -> str:
    return name.encode()[: SHAPEFILE_NAME_BYTES - len(ending)].decode(errors="ignore").rstrip() + ending


def defused(text: str, suffix: str) -> str:
    """With an apostrophe first if a spreadsheet program would run it as a formula. XLSX marks text as text itself."""
    formula = _FORMULAS.get(suffix)
    return f"'{text}" if formula is not None and formula.match(text) else text


def runs_formulas(suffix: str) -> bool:
    return suffix in _FORMULAS
