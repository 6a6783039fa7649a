"""Ids that are spelt in several ways: 01001, 1001 and 1001.0; other letter case; stray spaces."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import IntArray

_STROKED = str.maketrans("øłđıð", "oldid")
_WHOLE_NUMBER = re.compile(r"0*(\d+?)(?:[.,]0{1,2})?")


def as_text(cell: Any) -> str:
    """A cell as an id or a label; empty if it is missing."""
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return str(cell).strip()


def as_texts(cells: Sequence[Any]) -> list[str]:
    texts = {cell: as_text(cell) for cell in set(cells)}
    return list(map(texts.__getitem__, cells))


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


def unify(labels: Sequence[str]) -> dict[str, str]:
    """For each label that is a variant spelling of a commoner one, that one."""
    counts = Counter(labels)
    usual: dict[str, str] = {}
    for label in sorted(counts, key=lambda label: (-counts[label], label)):
        usual.setdefault(canonical(label), label)
    return {label: usual[canonical(label)] for label in counts if usual[canonical(label)] != label}


def numbered(keys: Sequence[Any]) -> tuple[IntArray, IntArray]:
    """Each row's group, numbered in order of appearance, and each group's first row."""
    first_rows = np.fromiter(map(dict[Any, int]().setdefault, keys, range(len(keys))), np.int64, len(keys))
    is_first = first_rows == np.arange(len(keys))
    return is_first.cumsum(dtype=np.int64)[first_rows] - 1, np.flatnonzero(is_first).astype(np.int64)
