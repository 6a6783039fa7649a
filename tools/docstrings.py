"""Reads the public names' numpydoc docstrings. `python -m tools.docstrings [PACKAGE ...]` lists what they lack."""

from __future__ import annotations

import dataclasses
import importlib
import inspect
import re
import sys
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from .checkout import PACKAGE

PACKAGES = (
    "",
    "scan",
    "scan.spacetime",
    "points",
    "smallarea",
    "regression",
    "satscan",
    "weights",
    "rates",
    "autocorrelation",
)


def public_names(package: str) -> dict[str, Any]:
    module = importlib.import_module(f"{PACKAGE}.algorithms.{package}".rstrip("."))
    return {name: getattr(module, name) for name in module.__all__}


def sections(thing: Any) -> dict[str, str]:
    """A docstring's sections by heading. What stands before the first is under ""."""
    parts = re.split(r"^(\w[\w ]*)\n-{3,}\n", inspect.cleandoc(thing.__doc__ or ""), flags=re.MULTILINE)
    return {"": parts[0].strip()} | {name: text.strip() for name, text in zip(parts[1::2], parts[2::2], strict=True)}


def described(thing: Any, heading: str) -> dict[str, str]:
    """The entries under a heading by name; for a class, with those of its bases."""
    from hotspotstats.algorithms.docstrings import entries_of

    owners = reversed(_own_bases(thing)) if inspect.isclass(thing) and heading == "Attributes" else [thing]
    return {name: text for each in owners for name, text in entries_of(sections(each).get(heading, "")).items()}


def properties(thing: Any) -> dict[str, str]:
    """Each public property's docstring."""
    members = {name: each for base in reversed(_own_bases(thing)) for name, each in vars(base).items()}
    public = [
        name for name, each in members.items() if isinstance(each, (property, cached_property)) and name[0] != "_"
    ]
    return {name: inspect.getdoc(getattr(thing, name)) or "" for name in public}


def gaps(thing: Any) -> Iterator[str]:
    """What a public function's or class's docstring fails to describe, or describes though it does not exist."""
    arguments = described(thing, "Parameters")
    if dataclasses.is_dataclass(thing):
        known = described(thing, "Attributes") | arguments
        fields = [field.name for field in dataclasses.fields(thing) if field.name[0] != "_"]
        yield from (f"attribute {name}" for name in fields if name not in known)
        yield from (f"property {name}" for name, text in properties(thing).items() if not text and name not in known)
    elif not (inspect.isclass(thing) and issubclass(thing, BaseException)):
        names = inspect.signature(thing).parameters
        yield from (f"argument {name}" for name in names if name not in arguments)
        yield from (f"{name} is no argument" for name in arguments if name not in names)
    if inspect.isfunction(thing):
        yield from (f"section {name}" for name in ("Returns", "Examples") if name not in sections(thing))
    if not thing.__doc__ or re.search(r"^\s*\$\w+$", thing.__doc__, re.MULTILINE):
        yield "its summary, or the decorator that fills in shared entries"


def _own_bases(thing: type) -> list[type]:
    return [base for base in thing.__mro__ if base.__module__.startswith(PACKAGE)]


if __name__ == "__main__":
    for chosen in sys.argv[1:] or PACKAGES:
        for public, value in public_names(chosen).items():
            if lacking := list(gaps(value)):
                print(f"{chosen}.{public}: {', '.join(lacking)}")
