"""The description of an argument that many functions share is written once, and filled into their docstrings."""

from __future__ import annotations

import inspect
import re
import textwrap
from collections.abc import Callable
from typing import TypeVar

Documented = TypeVar("Documented")

COMMON = """
geographic : bool, default False
    Whether the coordinates are longitudes and latitudes in degrees. Distances are then metres on the sphere.
alpha : float, default 0.05
    The significance level: a result whose p-value is at most this is called significant.
simulations : int, default 999
    The number of random data sets that the result is compared with. With 0 no test is made.
seed : int, optional
    Starts the random numbers, and has a fixed default. The same seed gives the same result on any number of cores.
executor : concurrent.futures.Executor, optional
    Runs the parallel work, such as on a Dask cluster. By default there is one thread for each core.
progress : Progress, optional
    Is told how much of the work is done, and can cancel it.
cautions : tuple of Caution
    Warnings about the data or about the method's assumptions. `str` gives the text of each.
"""


def entries_of(section: str) -> dict[str, str]:
    """The entries of a numpydoc section, whole, by the name of the argument or attribute."""
    found = re.finditer(r"^(\*{0,2}\w[\w, ]*?)(?: : .*)?(?:\n+ +.*)+", section, re.MULTILINE)
    return {name.strip("* "): entry[0] for entry in found for name in entry[1].split(",")}


def shared_entries(*sections: str) -> Callable[[Documented], Documented]:
    """A decorator that replaces each line `$name` of a docstring by that entry of `COMMON` or of the `sections`."""
    entries = entries_of("\n".join(map(textwrap.dedent, (COMMON, *sections))))

    def fill(thing: Documented) -> Documented:
        if thing.__doc__:  # `python -OO` drops docstrings
            text = inspect.cleandoc(thing.__doc__)
            thing.__doc__ = re.sub(r"^\$(\w+)$", lambda line: entries[line[1]], text, flags=re.MULTILINE)
        return thing

    return fill


documented = shared_entries()
