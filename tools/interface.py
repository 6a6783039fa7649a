"""Records the public interface for the test that guards it: `python -m tools.interface`.

It only adds. What is in the record has been promised, so no line is ever taken out of it.
"""

from __future__ import annotations

import dataclasses
import inspect
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from . import headless
from .checkout import PACKAGE, ROOT
from .docstrings import PACKAGES, public_names

RECORD = ROOT / "tests" / "data" / "interface.txt"
CONSTRUCTED = ("Baseline", "Progress", "Tally")  # the dataclasses that a script makes itself
LIKELIHOODS = ("Poisson", "Bernoulli", "Gamma", "Normal", "Permutation")  # their methods are for the scans alone


def promises() -> set[str]:
    """One line for each thing that a saved model or a script can depend on."""
    from qgis.core import QgsApplication

    lines: set[str] = set()
    for algorithm in QgsApplication.processingRegistry().providerById("hotspotstats").algorithms():
        lines.update(f"{algorithm.name()} {line}" for line in _of_algorithm(algorithm))
    for package in PACKAGES:
        for name, thing in public_names(package).items():
            lines.update(f"{f'algorithms.{package}'.rstrip('.')}.{name} {line}" for line in _of_python(thing))
    return lines


def recorded() -> set[str]:
    return set(RECORD.read_text(encoding="utf-8").splitlines()) if RECORD.exists() else set()


def _of_algorithm(algorithm: Any) -> Iterator[str]:
    definitions = [each for each in algorithm.parameterDefinitions() if not each.flags() & each.Flag.FlagHidden]
    needed = [each for each in definitions if each.defaultValue() is None and not each.flags() & each.Flag.FlagOptional]
    yield "requires " + " ".join(sorted(each.name() for each in needed))
    yield from (f"parameter {each.name()} {each.type()} = {each.defaultValue()}" for each in definitions)
    yield from (f"output {each.name()} {each.type()}" for each in algorithm.outputDefinitions())
    for parameter in algorithm.declared() if hasattr(algorithm, "declared") else ():
        yield from (f"option {parameter.name} {at} {key}" for at, key in enumerate(getattr(parameter, "options", ())))
        for column in getattr(parameter, "columns", ()):
            yield f"field {parameter.name} {column.name} {column.kind.__name__}"


def _of_python(thing: Any) -> Iterator[str]:
    yield "exists"
    if inspect.isclass(thing):
        fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
        foreign = {name for base in thing.__mro__ if not base.__module__.startswith(PACKAGE) for name in vars(base)}
        members = {name: each for name, each in inspect.getmembers(thing) if name[0] != "_" and name not in foreign}
        properties = [name for name, each in members.items() if isinstance(each, (property, cached_property))]
        yield from (f"attribute {name}" for name in (*fields, *properties) if not name.startswith("_"))
        for name, member in () if thing.__name__.endswith(LIKELIHOODS) else members.items():
            if inspect.isroutine(member) and name not in properties:
                yield from (f"method {name} {line}" for line in _of_python(member))
        if (fields and thing.__name__ not in CONSTRUCTED) or issubclass(thing, BaseException):
            return  # results are read, not constructed
    if not callable(thing):
        return
    arguments = inspect.signature(thing).parameters.values()
    yield "requires " + " ".join(each.name for each in arguments if each.default is each.empty)
    for position, each in enumerate(arguments):
        simple = isinstance(each.default, (int, float, str, type(None)))
        place = "keyword" if each.kind is each.KEYWORD_ONLY else f"argument {position}"
        yield f"{place} {each.name}" + (f" = {each.default!r}" if simple else "")


if __name__ == "__main__":
    headless.start()
    RECORD.write_text("\n".join(sorted(recorded() | promises())) + "\n", encoding="utf-8")
    headless.leave()
