"""What a method tells its caller.

A message is a template with named parts. A method knows only its arguments' names and row positions, so it marks them
as `Argument` and `Rows`; the Processing provider translates the template and puts field names and ids in their place.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

MOST_LISTED = 10


def listing(items: Sequence[object], most: int = MOST_LISTED) -> str:
    """The first few items, separated by commas."""
    shown = ", ".join(str(item) for item in items[:most])
    return shown if len(items) <= most else f"{shown}, …"


@dataclass(frozen=True)
class Argument:
    """The name of one of the method's arguments."""

    name: str

    def __str__(self) -> str:
        return f'"{self.name}"'


class Rows:
    """Rows of the method's input, given as a mask or as positions. `of` tells apart the inputs where there are two."""

    def __init__(self, which: ArrayLike, of: str = "") -> None:
        array = np.asarray(which)
        self.positions = np.flatnonzero(array) if array.dtype == bool else array.astype(np.int64).ravel()
        self.of = of

    def __str__(self) -> str:
        count = len(self.positions)
        return f"{count} {'row' if count == 1 else 'rows'} ({listing(self.positions[: MOST_LISTED + 1].tolist())})"


class Message:
    """A `str.format` template, which must be a literal so that it can be translated, and its parts."""

    def __init__(self, template: str, /, **parts: Any) -> None:
        self.template = template
        self.parts = parts

    def render(self, translate: Callable[[str], str] = str, name: Callable[[Argument | Rows], str] = str) -> str:
        def shown(part: Any) -> Any:
            if isinstance(part, Message):
                return part.render(translate, name)
            return name(part) if isinstance(part, (Argument, Rows)) else part

        return translate(self.template).format(**{key: shown(part) for key, part in self.parts.items()})

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"


class Caution(Message):
    """A reason to doubt a result. Results carry theirs in `cautions`, and `str` gives the text.

    Parameters
    ----------
    template : str
        The text in English, with a name in braces for each part, as for `str.format`.
    **parts
        The value of each name in the template.

    Examples
    --------
    >>> str(Caution("Only {count} areas have cases.", count=3))
    'Only 3 areas have cases.'
    """


class InputError(Message, ValueError):
    """The data or the settings cannot be analysed. The message says what is wrong, where, and what to do.

    It is a `ValueError`, and is made from a template and its parts as a `Caution` is.

    Attributes
    ----------
    rows : list of int
        The positions of the rows at fault. It is empty if the fault lies with no particular row.
    """

    @property
    def rows(self) -> list[int]:
        """Positions of the rows at fault, if particular rows are."""
        return [row for part in self.parts.values() if isinstance(part, Rows) for row in part.positions.tolist()]


class MissingPackage(Message, ImportError):
    """A package that this method needs is absent or too old. It is an `ImportError` that says what to install."""

    def __init__(self, template: str, /, **parts: Any) -> None:
        super().__init__(template, **parts)
        self.args = (template,)


class Cancelled(Exception):
    """The caller asked for the run to stop, through the `cancelled` function of its `Progress`."""


@contextmanager
def rows_of(of: str) -> Iterator[None]:
    """The rows that an error names within this block are those of the input `of`, and not locations."""
    try:
        yield
    except InputError as error:
        for part in error.parts.values():
            if isinstance(part, Rows):
                part.of = of
        raise
