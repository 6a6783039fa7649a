"""Writes the manual's generated pages, from the algorithms' own declarations: `python -m tools.reference`."""

from __future__ import annotations

import dataclasses
import inspect
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Any

from . import headless
from .checkout import ROOT
from .docstrings import PACKAGES, described, properties, public_names, sections

KINDS = {int: "integer", float: "number", str: "text", date: "date"}
GENERATED = "Written by `python -m tools.reference`."


def pages() -> dict[str, str]:
    """Each page's text, by its path under docs/. QGIS must be running, with the plugin loaded."""
    from qgis.core import QgsApplication

    provider = QgsApplication.processingRegistry().providerById("hotspotstats")
    algorithms = {algorithm.name(): algorithm for algorithm in provider.algorithms()}
    written = {f"reference/{name}.md": _algorithm_page(algorithm) for name, algorithm in algorithms.items()}
    written |= {"reference/README.md": _index(algorithms), "reference/python.md": _python_index()}
    written |= {f"reference/{_page_name(package)}": _python_page(package) for package in PACKAGES}
    return {path: "\n\n".join([*parts, GENERATED]) + "\n" for path, parts in written.items()}


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def _index(algorithms: dict[str, Any]) -> Iterator[str]:
    from hotspotstats.ui.desktop.questions import QUESTIONS

    yield "# Which method do I need?"
    yield "Each algorithm's page lists its parameters and outputs. In a script its id starts with `hotspotstats:`."
    for data, questions in QUESTIONS.items():
        yield f"## {data}"
        links = {name: f"[{each.displayName()}]({name}.md)" for name, each in algorithms.items()}
        yield _table(["question", "algorithm"], [(each.text, links[each.algorithm]) for each in questions])


def _algorithm_page(algorithm: Any) -> Iterator[str]:
    yield f"# {algorithm.displayName()}"
    yield f"`{algorithm.id()}`"
    yield from filter(None, re.split(r"\n|</?p>", re.sub("</?b>", "**", algorithm.shortHelpString())))
    definitions = algorithm.parameterDefinitions()
    inputs = [each for each in definitions if not each.isDestination() and not each.flags() & each.Flag.FlagHidden]
    for title, advanced in (("Parameters", False), ("Advanced parameters", True)):
        if chosen := [each for each in inputs if bool(each.flags() & each.Flag.FlagAdvanced) == advanced]:
            yield f"## {title}"
            yield _table(["name", "in the dialog", "default", "meaning"], map(_parameter_row, chosen))
    yield "## Outputs"
    helps = {each.name(): each.help() for each in definitions}
    rows = [
        (f"`{each.name()}`", each.description(), helps.get(each.name(), "")) for each in algorithm.outputDefinitions()
    ]
    yield _table(["name", "in the dialog", "meaning"], [row for row in rows if row[2]])
    if single := [row[:2] for row in rows if not row[2]]:
        yield _table(["single result", "meaning"], single)
    yield from _field_tables(getattr(algorithm, "OUTPUTS", ()))


def _field_tables(sinks: Iterable[Any]) -> Iterator[str]:
    """Outputs with the same fields share one table."""
    described_in: dict[tuple[tuple[str, str, str], ...], str] = {}
    for sink in sinks:
        rows = [(f"`{each.name}`", KINDS[each.kind], each.meaning) for each in getattr(sink, "columns", ())]
        if not rows:
            continue
        yield f"### Fields of `{sink.name}`"
        if twin := described_in.get(tuple(rows)):
            yield f"The same as those of `{twin}`."
        else:
            described_in[tuple(rows)] = sink.name
            yield _table(["name", "type", "meaning"], rows)


def _parameter_row(definition: Any) -> tuple[str, ...]:
    default, optional = definition.defaultValue(), definition.flags() & definition.Flag.FlagOptional
    meaning = definition.help()
    if definition.type() == "enum":
        meaning += "".join(f"<br>{index}: {option}" for index, option in enumerate(definition.options()))
    shown = ("none" if optional else "required") if default is None else str(default).lower()
    if (in_dialog := definition.guiDefaultValueOverride()) is not None:
        shown += f"; in the dialog {str(in_dialog).lower() or 'none'}"
    return f"`{definition.name()}`", definition.description(), shown, meaning


def _python_index() -> Iterator[str]:
    yield "# Python functions and classes"
    yield "[Scripting](../scripting.md) shows them in use. The pages below are their docstrings, which `help()` prints."
    for package in PACKAGES:
        yield f"## [`{_module(package)}`]({_page_name(package)})"
        summaries = {name: sections(each)[""].split("\n\n")[0] for name, each in public_names(package).items()}
        yield _table(["name", "what it is"], [(f"`{name}`", _one_line(text)) for name, text in summaries.items()])


def _python_page(package: str) -> Iterator[str]:
    yield f"# `{_module(package)}`"
    for name, thing in public_names(package).items():
        parts = sections(thing)
        yield from (f"## `{name}`", parts[""])
        attributes = described(thing, "Attributes") if inspect.isclass(thing) else {}
        rows = {"argument": map(_entry_row, dict.fromkeys(described(thing, "Parameters").values()))}
        rows["attribute"] = map(_entry_row, dict.fromkeys(attributes.values()))
        for heading, entries in rows.items():
            lines = list(entries)
            if heading == "attribute" and dataclasses.is_dataclass(thing):
                computed = {key: text for key, text in properties(thing).items() if key not in attributes}
                lines += [(f"`{key}`", "computed", _one_line(text)) for key, text in computed.items()]
            if lines:
                yield _table([heading, "type", "meaning"], lines)
        if "Returns" in parts:
            kind, _, meaning = parts["Returns"].partition("\n")
            yield f"Returns `{kind}`. {_one_line(meaning)}"
        if "Examples" in parts:
            yield f"```pycon\n{parts['Examples']}\n```"


def _entry_row(entry: str) -> tuple[str, str, str]:
    head, _, meaning = entry.partition("\n")
    names, _, kind = head.partition(" : ")
    return f"`{names}`", kind, _one_line(meaning)


def _module(package: str) -> str:
    return f"hotspotstats.algorithms.{package}".rstrip(".")


def _page_name(package: str) -> str:
    return f"python_{package.replace('.', '_') or 'common'}.md"


def _one_line(text: str) -> str:
    return " ".join(text.split())


if __name__ == "__main__":
    headless.start()
    (ROOT / "docs" / "reference").mkdir(exist_ok=True)
    for name, page in pages().items():
        (ROOT / "docs" / name).write_text(page, encoding="utf-8")
    headless.leave()
