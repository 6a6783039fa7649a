"""The Indonesian interface."""

import string

from qgis.PyQt.QtCore import QTranslator

from support import ROOT
from tools import translate

CATALOGUE = ROOT / "i18n" / "hotspotstats_id.ts"


def parts(template):
    return {(name, form, conversion) for _, name, form, conversion in string.Formatter().parse(template) if name}


def test_every_text_is_translated():
    known = translate.read(CATALOGUE)
    assert [text for text in translate.source_texts() if not known.get(text)] == [], "run python -m tools.translate"


def test_a_translation_keeps_the_parts_that_are_filled_in():
    assert [text for text, local in translate.read(CATALOGUE).items() if parts(text) != parts(local)] == []


def test_the_compiled_file_is_current(qgis_app):
    translator = QTranslator()
    assert translator.load(str(CATALOGUE.with_suffix(".qm")))
    known = translate.read(CATALOGUE)
    assert {text: translator.translate(translate.CONTEXT, text.encode("utf-8")) for text in known} == known
