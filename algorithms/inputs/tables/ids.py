"""Ids that are spelt in several ways: 01001, 1001 and 1001.0; other letter case; stray spaces."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...arrays import IntArray

NO_MATCH = -1
AMBIGUOUS = -2

_STROKED = str.maketrans("øłđıð", "oldid")
_WHOLE_NUMBER = re.compile(r"0*(\d+?)(?:[.,]0{1,2})?")
_GROUPED_NUMBER = re.compile(r"[1-9]\d{0,2}([,. ])\d{3}(?:\1\d{3})*")


def as_text(cell: Any) -> str:
    """A cell as an id or a label; empty if it is missing."""
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell).strip()


def folded(text: str) -> str:
    """Without differences of letter case, spacing and Unicode form, or a spreadsheet's marks for text."""
    plain = " ".join(unicodedata.normalize("NFKC", text).replace("\u200b", "").replace("\ufeff", "").casefold().split())
    if plain.startswith('="') and plain.endswith('"'):
        plain = plain[2:-1]
    return plain.replace("’", "'").replace("–", "-").removeprefix("'")


def unaccented(text: str) -> str:
    """Folded, and without accents."""
    letters = unicodedata.normalize("NFKD", folded(text)).translate(_STROKED)
    return "".join(letter for letter in letters if not "\u0300" <= letter <= "\u036f")


def canonical(text: str) -> str:
    """Folded, and a whole number without leading zeros or an empty fraction."""
    plain = folded(text)
    number = _WHOLE_NUMBER.fullmatch(plain)
    return number[1] if number else plain


def _ungrouped(text: str) -> str:
    plain = folded(text)
    return re.sub(r"\D", "", plain) if _GROUPED_NUMBER.fullmatch(plain) else canonical(plain)


def match_ids(ids: Sequence[str], known: Sequence[str]) -> IntArray:
    """Each id's position in `known`, by the strictest spelling that finds it; else `NO_MATCH` or `AMBIGUOUS`.

    >>> match_ids(["1001.0", "b ", "007"], ["01001", "B", "7", "07"]).tolist()
    [0, 1, -2]
    """
    found = {"": NO_MATCH}
    open_ids = set(ids) - {""}
    spellings: tuple[Callable[[str], str], ...] = (str, folded, canonical, _ungrouped)
    for spelling in spellings:
        if not open_ids:
            break
        positions: dict[str, int] = {}
        for position, key in enumerate(map(spelling, known)):
            positions[key] = AMBIGUOUS if key in positions else position
        found.update({text: positions[key] for text in open_ids if (key := spelling(text)) in positions})
        open_ids -= found.keys()
    return np.array([found.get(text, NO_MATCH) for text in ids], dtype=np.int64)


def unify(labels: Sequence[str]) -> dict[str, str]:
    """For each label that is a variant spelling of a commoner one, that one."""
    counts = Counter(labels)
    usual: dict[str, str] = {}
    for label in sorted(counts, key=lambda label: (-counts[label], label)):
        usual.setdefault(canonical(label), label)
    return {label: usual[canonical(label)] for label in counts if usual[canonical(label)] != label}


def numbered(keys: Sequence[Any]) -> tuple[IntArray, IntArray]:
    """Each row's group, numbered in order of appearance, and each group's first row."""
    numbers: dict[Any, int] = {}
    groups = np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.int64)
    return groups, np.unique(groups, return_index=True)[1].astype(np.int64)
