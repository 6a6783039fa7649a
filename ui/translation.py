"""The interface in the user's language, with numbers and dates as its readers write them."""

from __future__ import annotations

import re
from datetime import date
from functools import cache
from numbers import Real
from pathlib import Path
from string import Formatter
from typing import Any

import numpy as np
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QDate, QLocale, QTranslator

CONTEXT = "HotspotStatistics"
FOLDER = Path(__file__).resolve().parent.parent / "i18n"


def tr(text: str) -> str:
    """Give it one literal, with named `{parts}`. Its `format` writes numbers and dates by the reader's locale."""
    translated = QCoreApplication.translate(CONTEXT, text.encode("utf-8"))
    if translated == text and ",000" in text:
        translated = re.sub(r"\d+(,000)+", lambda found: local_digits(found[0]), text)
    return _Template(translated) if "{" in translated else translated


@cache
def install_translation() -> QTranslator:
    """The cache keeps the translator alive, as Qt requires."""
    translator = QTranslator()
    if translator.load(f"hotspotstats_{QgsApplication.locale()[:2]}", str(FOLDER)):
        QCoreApplication.installTranslator(translator)
    return translator


def reader_locale() -> QLocale:
    """The locale of the translation in use, or else QGIS's own. Numbers always have the digits 0 to 9."""
    locale, code = QLocale(), tr("en_GB")  # a translation gives its own locale for this
    if code != "en_GB" and not locale.name().startswith(code[:2]):
        return QLocale(code)
    return QLocale("en_GB") if locale.name() == "C" or locale.zeroDigit() != "0" else locale


def local_digits(text: str) -> str:
    """A number that is written as "1,234.5", with the reader's separators."""
    locale = reader_locale()
    return text.translate({ord(","): locale.groupSeparator(), ord("."): locale.decimalPoint()})


def date_pattern() -> str:
    """For Qt. English readers do not agree on the order of day and month, so they get the international form."""
    locale = reader_locale()
    if locale.language() == QLocale.Language.English:
        return "yyyy-MM-dd"
    return re.sub(r"[, ]*dddd[, ]*", "", locale.dateFormat(QLocale.FormatType.LongFormat)).replace("dd", "d")


def local_date(day: date) -> str:
    return reader_locale().toString(QDate(day.year, day.month, day.day), date_pattern())


class _LocalFormatter(Formatter):
    def format_field(self, value: Any, spec: str) -> str:
        if isinstance(value, np.datetime64) and value.dtype == "datetime64[D]":
            value = value.item()
        if isinstance(value, date) and not spec:
            return local_date(value)
        return local_digits(format(value, spec)) if isinstance(value, Real) else format(value, spec)


class _Template(str):
    def format(self, *parts: Any, **named: Any) -> str:
        return _LocalFormatter().vformat(self, parts, named)
