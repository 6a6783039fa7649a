"""Brings i18n/ up to date with the source: `python -m tools.translate`.

New texts are added to each .ts file, unfinished, for Qt Linguist; texts that are gone are dropped; and the .qm files
that QGIS reads are compiled with lrelease. Qt's own extractor would not see the templates of the numerical messages.
"""

from __future__ import annotations

import ast
import subprocess
import xml.etree.ElementTree as ElementTree
from collections.abc import Iterator, Mapping
from pathlib import Path

from .checkout import ROOT

CONTEXT = "HotspotStatistics"
MARKERS = {"tr", "Message", "Caution", "Estimate", "InputError", "MissingPackage"}
NOTICE = "Translated by a language model, and not reviewed by a native speaker."


def source_texts() -> list[str]:
    """The literal first argument of every call that marks a text, then the ready-made models' labels."""
    texts: dict[str, None] = {}
    for folder in ("ui", "processing_provider", "algorithms"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            calls = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call)]
            for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
                marked = isinstance(call.func, ast.Name) and call.func.id in MARKERS and call.args
                if marked and isinstance(first := call.args[0], ast.Constant) and isinstance(first.value, str):
                    texts[first.value] = None
    for path in sorted((ROOT / "processing_provider" / "models").glob("*.model3")):
        texts.update(dict.fromkeys(filter(None, (option.get("value") for option in _labels_of_model(path)))))
    return list(texts)


def _labels_of_model(path: Path) -> Iterator[ElementTree.Element]:
    model = ElementTree.parse(path)
    yield from model.iterfind("*[@name='help']/*")
    for definition in model.iterfind("*[@name='parameterDefinitions']/*"):
        for label in ("*[@name='description']", "*[@name='help']", "*[@name='options']/*"):
            yield from definition.iterfind(label)


def read(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(path: Path, known: Mapping[str, str]) -> int:
    """Returns how many texts lack a translation."""
    root = ElementTree.Element("TS", version="2.1", language=path.stem.rpartition("_")[2], sourcelanguage="en")
    root.append(ElementTree.Comment(f" {NOTICE} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    texts = source_texts()
    for text in texts:
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        translation = ElementTree.SubElement(message, "translation", {} if known.get(text) else {"type": "unfinished"})
        translation.text = known.get(text)
    ElementTree.indent(root, "")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{header}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")
    subprocess.run(["lrelease", "-silent", str(path)], check=True)
    return sum(not known.get(text) for text in texts)


if __name__ == "__main__":
    for catalogue in sorted((ROOT / "i18n").glob("*.ts")):
        print(f"{catalogue.name}: {write(catalogue, read(catalogue))} texts to translate")
