"""Pieces of sentences that the reports of all families use."""

from __future__ import annotations

from collections.abc import Sequence

from ...algorithms.arrays import AnyArray
from ..translation import tr

MOST_NAMED = 3  # a cluster of more locations is called after one of them


def sentences(*parts: str) -> str:
    """A paragraph of those parts that are not empty."""
    return " ".join(filter(None, parts))


def joined(items: Sequence[str]) -> str:
    """As in "Adams, York and Perry"."""
    return tr("{first} and {last}").format(first=", ".join(items[:-1]), last=items[-1]) if items[1:] else "".join(items)


def called(names: Sequence[object] | AnyArray) -> str:
    """Some locations in a sentence. Codes and row numbers need a word before them."""
    texts = list(dict.fromkeys(map(str, names)))
    if all(any(map(str.isalpha, text)) for text in texts):
        return joined(texts)
    return (tr("location {ids}") if len(texts) == 1 else tr("locations {ids}")).format(ids=joined(texts))
