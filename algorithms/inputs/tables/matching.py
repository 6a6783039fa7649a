"""Matches a table's ids to those of the locations. Only what is unambiguous is matched, and by the strictest rule."""

from __future__ import annotations

import difflib
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import IntArray
from .ids import canonical, folded, unaccented

NO_MATCH = -1
AMBIGUOUS = -2
RULES = ("exact", "spelling", "dots", "accents", "kind", "part")  # the strictest first
CITY = "city"

# What stands before and after the name of each kind of place.
_KINDS = {
    CITY: (
        r"kota(?:madya| madya)?(?: adm(?:inistrasi)?)?|kodya|city of|(?:kreisfreie )?stadt|stadtkreis|sk",
        r"city|(?:kreisfreie )?stadt|stadtkreis",
    ),
    "regency": (r"kab(?:upaten)?(?: adm(?:inistrasi)?)?", r"regency|kab(?:upaten)?"),
    "county": (r"county(?: of)?|co|condado de|(?:land)?kreis|lk", r"county|co|(?:land)?kreis"),
    "parish": (r"parish of", r"parish"),
    "borough": (r"(?:london |royal )?borough of", r"(?:city and )?borough|census area"),
    "municipality": (r"municipio(?: de)?|municipality of|gemeente|comune di", r"municipio|municipality"),
    "district": (r"kec(?:amatan)?|district of|distrito(?: de)?|distrik", r"district"),
    "province": (r"pro[vp](?:insi)?|province of|provincia(?: de)?", r"province|prefecture"),
    "village": (r"desa|kel(?:urahan)?", r"village"),
}
_AFFIXES = {kind: re.compile(rf"(?:{before}) (.+)|(.+?) (?:{after})") for kind, (before, after) in _KINDS.items()}
_GROUPED_NUMBER = re.compile(r"[1-9]\d{0,2}([,. ])\d{3}(?:\1\d{3})*")
_CENSUS_PREFIX = re.compile(r"^\d{3}\w{4}us(?=\d)")  # the US Census Bureau writes 42001 as 0500000US42001
_FOOTNOTE_MARK = re.compile(r"(?<=[^\W\d]) ?(?:[*†‡]+|[¹²³⁴⁵⁶⁷⁸⁹]\)?)$|(?<=[^\W\d]) ?\d\)$")
_DOTTED = re.compile(r"\d+(?:[.,]\d+)+")
_CODE = r"[a-z]{0,3}\d(?:[\d.]*\d)?"
_CODE_AND_NAME = re.compile(rf"[(\[]?({_CODE})(?:[)\].]? ?[-:|_] ?|[)\].]? |[)\]])([^\W\d].*)")
_NAME_AND_CODE = re.compile(rf"([^\W\d].*?)(?: ?[(\[]| ?[-:|,] ?| (?=\d{{4}}))({_CODE})[)\]]?")


@dataclass(frozen=True, eq=False)
class Matches:
    """`positions` has each id's position in `known`, or `NO_MATCH` or `AMBIGUOUS`. `by_id` adds the rule."""

    positions: IntArray
    by_id: dict[str, tuple[int, str]]
    known: Sequence[str]

    @property
    def unmatched(self) -> list[str]:
        return [text for text, (position, _) in self.by_id.items() if position < 0]

    def examples(self) -> dict[str, list[tuple[str, str]]]:
        """For each rule that was used, the ids that it matched and their locations' own."""
        pairs: dict[str, list[tuple[str, str]]] = {rule: [] for rule in RULES}
        for text, (position, rule) in self.by_id.items():
            if position >= 0:
                pairs[rule].append((text, self.known[position]))
        return {rule: sorted(each) for rule, each in pairs.items() if each}

    def suggestion(self, text: str) -> str | None:
        """The nearest name, preferably one that no id has matched. Codes get none: a near code is another place.

        Places that share that name, such as a regency and a city, are joined by " / ".
        """
        if not any(map(str.isalpha, text)):
            return None
        for names in self._names:
            if near := difflib.get_close_matches(_bare(text), names, 1, 0.75):
                return " / ".join(names[near[0]][:3])
        return None

    @cached_property
    def _names(self) -> list[dict[str, list[str]]]:
        taken = {position for position, _ in self.by_id.values()}
        names: list[dict[str, list[str]]] = [defaultdict(list), defaultdict(list)]
        for position, name in enumerate(self.known):
            names[position in taken][_bare(name)].append(name)
        return names


def match(ids: Sequence[str], known: Sequence[str]) -> Matches:
    """Finds each of the `ids` among the `known` ones.

    >>> found = match(["1001.0", "35.1", "Pacitan", "Batu"], ["01001", "3510", "Kab. Pacitan", "Kota Batu"])
    >>> found.positions.tolist(), found.by_id["35.1"], found.suggestion("Batu")
    ([0, 1, 2, -1], (1, 'dots'), 'Kota Batu')
    """
    texts = list(dict.fromkeys(ids))
    found = _match_whole([text for text in texts if text], known)
    if rest := [text for text in texts if text and text not in found]:
        found |= {text: (position, "part") for text, position in _match_parts(rest, known).items()}
    found |= dict.fromkeys(_namesakes(ids, found, known), (AMBIGUOUS, "kind"))
    by_id = {text: found.get(text, (NO_MATCH, "")) for text in texts}
    positions = {text: position for text, (position, _) in by_id.items()}
    return Matches(np.fromiter(map(positions.__getitem__, ids), np.int64, len(ids)), by_id, known)


def _namesakes(ids: Sequence[str], found: dict[str, tuple[int, str]], known: Sequence[str]) -> list[str]:
    """Names that have twice the usual rows, while a city of that name has none: the table calls both the same."""
    taken = {position for position, _ in found.values()}
    left = (text for position, text in enumerate(known) if position not in taken)
    cities = {name for text in left for kind, name in _kinds(text) if kind == CITY}
    if not cities or not found:
        return []
    rows = Counter(ids)
    usual, count = Counter(rows.values()).most_common(1)[0]
    regular = 2 * count > len(rows)
    return [text for text in found if regular and rows[text] == 2 * usual and _letters(text) in cities]


def _match_whole(texts: Sequence[str], known: Sequence[str]) -> dict[str, tuple[int, str]]:
    found: dict[str, tuple[int, str]] = {}
    spellings: list[tuple[str, Callable[[str], str]]] = [("exact", str), ("spelling", folded), ("spelling", canonical)]
    for rule, spelling in (*spellings, ("spelling", _ungrouped), ("dots", str), ("accents", _letters), ("kind", str)):
        if not (rest := [text for text in texts if text not in found]):
            break
        if rule == "kind":
            positions = _by_kind(rest, texts, known)
        elif rule == "dots":
            positions = _look_up(rest, _undotted(texts), known, _undotted(known))
        else:
            keys = _single(spelling)
            positions = _look_up(rest, keys, known, keys)
        found |= {text: (position, rule) for text, position in positions.items()}
    return found


Keys = Callable[[str], Iterable[object]]


def _single(spelling: Callable[[str], str]) -> Keys:
    return lambda text: filter(None, [spelling(text)])


def _look_up(texts: Iterable[str], keys: Keys, known: Sequence[str], known_keys: Keys) -> dict[str, int]:
    index: dict[object, set[int]] = defaultdict(set)
    for position, text in enumerate(known):
        for key in known_keys(text):
            index[key].add(position)
    hits = {text: {position for key in keys(text) for position in index.get(key, ())} for text in texts}
    return {text: each.pop() if len(each) == 1 else AMBIGUOUS for text, each in hits.items() if each}


def _ungrouped(text: str) -> str:
    plain = _CENSUS_PREFIX.sub("", folded(text))
    return re.sub(r"\D", "", plain) if _GROUPED_NUMBER.fullmatch(plain) else canonical(plain)


def _undotted(column: Collection[str]) -> Keys:
    """35.01 is 3501. Beside it, 35.1 is a number that has lost its zero; beside 35.10, it is 3501 itself."""
    parts = [re.split("[.,]", text) for text in map(folded, column) if _DOTTED.fullmatch(text)]
    fractions = [each[1] for each in parts if len(each) == 2]
    width = max([2, *map(len, fractions)])
    numeric = any(fraction[0] == "0" for fraction in fractions)
    written = not numeric and any(fraction[-1] == "0" for fraction in fractions)

    def keys(text: str) -> list[str]:
        if not _DOTTED.fullmatch(plain := folded(text)):
            return [canonical(plain)] if plain.isdecimal() else []
        first, *rest = re.split("[.,]", plain)
        if len(rest) > 1:
            return [canonical(first + "".join(rest))]
        padded = [rest[0].ljust(width, "0")] * (not written) + [rest[0].zfill(width)] * (not numeric)
        return [canonical(first + each) for each in padded]

    return keys


def _words(text: str) -> str:
    plain = re.sub(r"[\s.,;:/()_'`´-]+", " ", unaccented(_FOOTNOTE_MARK.sub("", text)).replace("&", " and ")).strip()
    return re.sub(r"\bsainte?\b|\bste\b", "st", plain)


def _letters(text: str) -> str:
    """Without accents, punctuation and spaces; but 1-23 is not 12-3."""
    return re.sub(r"(?<!\d) | (?!\d)", "", _words(text))


def _kinds(text: str) -> list[tuple[str, str]]:
    words = _words(text)
    found = ((kind, affix.fullmatch(words)) for kind, affix in _AFFIXES.items())
    return [(kind, _letters(match[1] or match[2])) for kind, match in found if match]


def _bare(text: str) -> str:
    return next((name for _, name in _kinds(text)), _letters(text))


def _by_kind(rest: Sequence[str], texts: Sequence[str], known: Sequence[str]) -> dict[str, int]:
    """A bare name may be that of a regency, a county or the like, but never that of a city.

    Where a city has the same name, the table must show that it would have said so: by calling some place a city.
    """
    plain, theirs = _without_state(texts), [*map(_without_state(known), known)]
    marks_cities = any(kind == CITY for text in texts for kind, _ in _kinds(plain(text)))
    cities = {name for text in theirs for kind, name in _kinds(text) if kind == CITY}

    def named(text: str) -> list[tuple[str, str]]:
        return [("", _letters(text)), *_kinds(text)]

    def bare(text: str) -> list[str]:
        return [name for kind, name in _kinds(text) if kind != CITY]

    found = _look_up(rest, lambda text: named(plain(text)), theirs, named)
    to_kinds = _look_up(rest, lambda text: [_letters(plain(text))], theirs, bare)
    doubtful = [] if marks_cities else [text for text in to_kinds if _letters(plain(text)) in cities]
    to_bare = _look_up(rest, lambda text: bare(plain(text)), theirs, _single(_letters))
    claims = defaultdict(set)
    for text, position in to_bare.items():
        claims[position].add(_kinds(plain(text))[-1][0])
    doubtful += [text for text, position in to_bare.items() if len(claims[position]) > 1]
    return to_bare | to_kinds | dict.fromkeys(doubtful, AMBIGUOUS) | found


def _without_state(column: Collection[str]) -> Callable[[str], str]:
    """Takes ", PA" off the names if no name of the column ends in another state."""
    endings = {text.rpartition(",")[2].strip() for text in column if "," in text}
    shared = len(endings) == 1 and 2 * sum("," in text for text in column) > len(column)
    return (lambda text: text.rpartition(",")[0] or text) if shared else str


def _split(text: str) -> tuple[str, str]:
    """The code and the name in a cell that has both; else two empty texts."""
    if both := _CODE_AND_NAME.fullmatch(plain := folded(text)):
        return both[1], both[2]
    return (both[2], both[1]) if (both := _NAME_AND_CODE.fullmatch(plain)) else ("", "")


def _match_parts(texts: Sequence[str], known: Sequence[str]) -> dict[str, int]:
    """By the code or the name, where either side has both in one cell. If both sides do, both must agree."""
    ours, theirs = [_split(text) for text in texts], [_split(text) for text in known]
    if not any(code for code, _ in ours + theirs):
        return {}
    hits = []
    for part in range(2):
        own = [parts[part] or text for text, parts in zip(texts, ours, strict=True)]
        found = _match_whole(own, [parts[part] or text for text, parts in zip(known, theirs, strict=True)])
        hits.append([found.get(text, (NO_MATCH, ""))[0] for text in own])
    positions = {}
    for text, (code, _), by_code, by_name in zip(texts, ours, *hits, strict=True):
        position = by_code if by_code >= 0 or by_name == NO_MATCH else by_name
        if position >= 0 and code and theirs[position][0] and (by_code < 0 or by_name == NO_MATCH):
            continue
        if position != NO_MATCH:
            positions[text] = AMBIGUOUS if 0 <= by_name != position else position
    return positions
