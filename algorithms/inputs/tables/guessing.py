"""Proposes which column of a table is which, from what the columns hold. Headings only confirm, and break ties."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import FloatArray, IntArray
from ...errors import InputError
from .dates import DateColumn, read_dates
from .headings import is_just, mentions, narrows
from .ids import as_texts, numbered
from .matching import match
from .numbers import is_number, is_suppressed, read_numbers

MOST_LEVELS = 30  # of a stratum
IDS_TRIED = 300
LEAST_MATCHED = 0.4

_SERIAL = re.compile(r".+(number|[ _]n[or]\.?|num)|(no|nr|nomor|n[uú]mero)\b.*|no_.*", re.IGNORECASE)


@dataclass(frozen=True)
class Roles:
    """The heading of the column in each role, or "". Those that begin with `place_` are of the boundaries."""

    id: str = ""
    name: str = ""
    cases: str = ""
    population: str = ""
    strata: tuple[str, ...] = ()
    date: str = ""
    x: str = ""
    y: str = ""
    place_id: str = ""
    place_name: str = ""
    place_population: str = ""


@dataclass(frozen=True, eq=False)
class Profile:
    """What one column looks like."""

    heading: str
    cells: Sequence[Any]

    @cached_property
    def texts(self) -> list[str]:
        return as_texts(self.cells)

    @cached_property
    def levels(self) -> list[str]:
        return [text for text in dict.fromkeys(self.texts) if text]

    @cached_property
    def groups(self) -> IntArray:
        return numbered(self.texts)[0]

    @cached_property
    def numbers(self) -> FloatArray | None:
        if not any(map(is_number, self.levels[:20])):
            return None
        hidden = {text for text in self.levels if is_suppressed(text)}
        cells = [None if text in hidden else cell for cell, text in zip(self.cells, self.texts, strict=True)]
        try:
            return read_numbers(cells, "", counts=not mentions(self.heading, "x", "y"), decimal=".").values
        except InputError:
            return None

    @cached_property
    def dates(self) -> DateColumn | None:
        """Of numbers, only years are taken for dates, and only if they repeat or the heading says so."""
        if self.numbers is not None:
            repeated = is_just(self.heading, "year") or len(self.levels) <= min(len(self.cells) / 3, 60)
            if not (repeated and all(re.fullmatch(r"(19|20)\d\d", text) for text in self.levels)):
                return None
        try:
            return read_dates(self.cells) if self.levels else None
        except InputError:
            return None

    @property
    def is_whole(self) -> bool:
        return self.numbers is not None and not (np.nan_to_num(self.numbers) % 1).any()

    @property
    def is_measured(self) -> bool:
        """With more decimals than a code such as 35.01 has."""
        return any(isinstance(cell, float) and round(cell, 4) != cell for cell in self.cells[:50])

    @property
    def numbers_the_rows(self) -> bool:
        numbers = self.numbers
        return numbers is not None and len(numbers) > 3 and numbers[0] <= 1 and bool((np.diff(numbers) == 1).all())

    @property
    def is_serial(self) -> bool:
        """As "Case number" is, where hardly two rows have the same."""
        return bool(_SERIAL.fullmatch(self.heading)) and len(self.levels) > max(0.9 * len(self.cells), 50)

    @property
    def is_period(self) -> bool:
        return is_just(self.heading, "period") or is_just(self.heading, "month")

    @property
    def is_amount(self) -> bool:
        """Whether it could be a count or a population."""
        if self.numbers is None or self.dates is not None or self.numbers_the_rows or not np.nansum(self.numbers):
            return False
        if self.is_serial or self.is_period or mentions(self.heading, "code", "x", "y", "age", "month", "share"):
            return False
        return bool(np.nanmin(self.numbers) >= 0)

    @property
    def total(self) -> float:
        return 0.0 if self.numbers is None else float(np.nansum(self.numbers))


def guess_roles(
    table: Mapping[str, Sequence[Any]], places: Mapping[str, Sequence[Any]] | None = None, *, geometry: str = ""
) -> Roles:
    """The likeliest roles of the columns of a `table`, whose own `geometry` is "point", "polygon" or none.

    >>> table = {"a": ["Bo", "Bo", "Ek", "Ek"], "b": ["f", "m"] * 2, "c": [8, 5, 0, 3], "d": [900, 850, 400, 410]}
    >>> roles = guess_roles(table, {"title": ["Ek", "Bo"]})
    >>> roles.id, roles.place_id, roles.cases, roles.population, roles.strata
    ('a', 'title', 'c', 'd', ('b',))
    """
    own, theirs = ([Profile(*column) for column in each.items()] for each in (table, places or {}))
    x, y = (_first(each for each in own if each.numbers is not None and is_just(each.heading, axis)) for axis in "xy")
    placed = geometry == "point" or bool(x and y and not geometry)
    key, their_key = _joined_by(own, theirs, strictly=placed) if theirs else (None, None)
    dated = [each for each in own if each is not key and each.dates is not None and not mentions(each.heading, "age")]
    dated = [each for each in dated if not mentions(each.heading, "birth")] or dated
    date = max(dated, key=lambda each: len(each.levels), default=None)

    amounts = [each for each in own if each is not key and each.is_amount]
    cases, population = _cases_and_population(amounts, listed=placed and not (x and y and key))
    if not theirs and (population or geometry == "polygon"):
        key = _own_key([each for each in own if each not in (cases, population, date)])
    rest = [each for each in own if each not in (key, date, cases, population, x, y)]
    if cases is None and not placed:
        cases = _lone_count(amounts, key, date, rest)
    residents = None if population else _first(e for e in theirs if e.is_amount and mentions(e.heading, "population"))
    chosen = {"id": key, "cases": cases, "population": population, "date": date, "place_id": their_key}
    chosen |= {"place_name": _name(theirs, their_key), "place_population": residents}
    chosen |= {"name": _name(rest, key) if key and not chosen["place_name"] else None}
    chosen |= {"x": x, "y": y} if x and y and not geometry and not their_key else {}
    headings: dict[str, Any] = {role: each.heading for role, each in chosen.items() if each is not None}
    return replace(Roles(**headings), strata=_strata(rest, key, date, population))


def _first(profiles: Iterable[Profile]) -> Profile | None:
    return next(iter(profiles), None)


def _joined_by(own: list[Profile], theirs: list[Profile], strictly: bool) -> tuple[Profile | None, Profile | None]:
    """The two columns whose values match best. Points that have their own position need a close match."""
    best: tuple[Any, ...] = (LEAST_MATCHED + 0.5 * strictly,)
    pair: tuple[Profile | None, Profile | None] = None, None
    keys = [each for each in own if len(each.levels) > 1 and not each.is_measured]
    keys = [each for each in keys if not mentions(each.heading, "count", "age", "population")]
    for known in (each for each in theirs if len(each.levels) == len(each.cells) and not each.is_measured):
        for ids in keys:
            alike = ids.heading.casefold() == known.heading.casefold() or mentions(ids.heading, "code")
            if (known.numbers_the_rows or ids.numbers_the_rows) and (strictly or not alike):
                continue  # small numbers would match by chance
            tried = ids.levels[:: len(ids.levels) // IDS_TRIED + 1]
            share = float(np.mean(match(tried, known.texts).positions >= 0))
            covered = min(share * len(ids.levels) / len(known.levels), 1)
            score = (share - 0.3 * (covered < 0.2) - 0.1 * known.numbers_the_rows, covered, known.numbers is not None)
            if score > best:
                best, pair = score, (ids, known)
    return pair


def _cases_and_population(amounts: list[Profile], listed: bool) -> tuple[Profile | None, Profile | None]:
    """A population is far above its cases, and rises with them. In a `listed` table each row may be one case."""

    def fits(cases: Profile, people: Profile) -> bool:
        if cases is people or cases.numbers is None or people.numbers is None:
            return False
        if mentions(people.heading, "population"):
            return cases.total < people.total
        if mentions(people.heading, "count") and not is_just(people.heading, "sum"):
            return False
        both = np.isfinite(cases.numbers + people.numbers)
        few, many = cases.numbers[both], people.numbers[both]
        outnumbered = (few <= many).all() and 5 * few.sum() <= many.sum()
        if not people.is_whole or not outnumbered or 0 in (np.ptp(few), np.ptp(many)):
            return False
        return bool(np.corrcoef(np.sqrt(few), np.sqrt(many))[0, 1] > 0.3)

    def rank(pair: tuple[Profile, Profile]) -> tuple[Any, ...]:
        cases, people = pair
        ending = cases.heading[-2:] == people.heading[-2:]  # sid74 goes with bir74
        said = mentions(cases.heading, "count") + mentions(people.heading, "population")
        return said, *_emphasis(cases), ending, -cases.total, people.total

    counts = [each for each in amounts if each.is_whole and not mentions(each.heading, "population")]
    named = [each for each in counts if mentions(each.heading, "count")]
    pairs = [(cases, people) for cases in counts for people in amounts if fits(cases, people)]
    if not counts:  # the cases may be a part of the population, such as the poor
        parts = [(part, whole) for part in amounts for whole in amounts if narrows(part.heading, whole.heading)]
        pairs = [(part, whole) for part, whole in parts if part.is_whole and part.total < 0.4 * whole.total]
    if listed:
        pairs = [pair for pair in pairs if pair[0] in named or mentions(pair[1].heading, "population")]
    if pairs:
        return max(pairs, key=rank)
    return max(named, key=lambda each: (*_emphasis(each), each.total), default=None), None


def _emphasis(cases: Profile) -> tuple[bool, bool]:
    """A word such as "cases" says more than "number" does, and the cases of both sexes come before those of one."""
    named = mentions(cases.heading, "event")
    return named, named and mentions(cases.heading, "sum")


def _lone_count(
    amounts: list[Profile], key: Profile | None, date: Profile | None, rest: list[Profile]
) -> Profile | None:
    """Where no two rows have the same labels, the rows are sums and not cases."""
    labels = [each for each in (key, date) if each is not None]
    labels += [each for each in rest if each.numbers is None or each.is_period]
    cells = _cells([each for each in labels if each is key or len(each.levels) < len(each.cells) / 2])
    counts = [each for each in amounts if each.is_whole and not mentions(each.heading, "population")]
    return _first(counts) if len(np.unique(cells)) == len(cells) > 0 else None


def _own_key(columns: list[Profile]) -> Profile | None:
    """The code, or else the words, that tell most rows apart."""
    labels = [e for e in columns if (e.numbers is None or mentions(e.heading, "code")) and e.heading.lower() != "fid"]
    return max(labels, key=lambda each: (len(each.levels), mentions(each.heading, "code")), default=None)


def _name(columns: list[Profile], key: Profile | None) -> Profile | None:
    """Words that go with the key and tell most places apart, unless the key is a name itself."""

    def is_words(column: Profile) -> bool:
        return bool(np.mean([bool(re.search(r"[^\W\d_]{3}", text)) for text in column.levels[:200]] or [False]) > 0.8)

    if key is not None and is_words(key) and not mentions(key.heading, "code"):
        return None
    names = [each for each in columns if each is not key and is_words(each) and not mentions(each.heading, "code")]
    if key is not None:
        names = [each for each in names if _cells([key, each]).max() == key.groups.max()]
    names = [each for each in names if len(each.levels) >= 0.7 * len(each.cells if key is None else key.levels)]
    return max(names, key=lambda each: (mentions(each.heading, "name"), len(each.levels)), default=None)


def _strata(rest: list[Profile], key: Profile | None, date: Profile | None, people: Profile | None) -> tuple[str, ...]:
    """Labels between which a place's population differs. It does not differ between causes of death, say."""
    if key is None or people is None:
        return ()
    fixed = [each for each in (key, date) if each is not None]
    labels = [e for e in rest if 1 < len(e.levels) <= MOST_LEVELS and (e.numbers is None or not e.is_amount)]
    labels = [each for each in labels if _cells([*fixed, each]).max() > _cells(fixed).max()]
    for each in labels[::-1]:  # of a code and its label, one is enough
        if _cells([other for other in (*fixed, *labels) if other is not each]).max() == _cells(fixed + labels).max():
            labels.remove(each)

    def matters(label: Profile) -> bool:
        others = [each for each in (*fixed, *labels) if each is not label]
        return bool(_cells([*others, people]).max() > _cells(others).max())

    return tuple(each.heading for each in labels if matters(each))


def _cells(columns: Sequence[Profile]) -> IntArray:
    """Numbers the combinations of the columns' values from 0."""
    cells = np.zeros(len(columns[0].cells) if columns else 0, dtype=np.int64)
    for column in columns:
        cells = np.unique(cells * len(cells) + column.groups, return_inverse=True)[1].astype(np.int64)
    return cells
