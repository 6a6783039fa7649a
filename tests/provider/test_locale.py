"""Numbers and dates are written as the reader's locale writes them."""

import base64
import re
from datetime import date

import numpy as np
import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale

from hotspotstats.algorithms import Caution
from hotspotstats.ui.text import cell, number, p_value, percent
from hotspotstats.ui.translation import tr
from support.processing import run
from tools.seeded_runs import ONE_RUN_EACH, loaded

# A decimal point or a date that is not as in Indonesian, apart from versions and from what a user's files are called.
ENGLISH = re.compile(r"(?<![\w.])(?:0\.\d+|\d+\.\d{1,2}|\d+\.\d{4,}|\d+,\d{3},\d{3}|\d{4}-\d\d-\d\d)(?![\w]|\.\d)")
VERBATIM = {"importsatscan", "exportsatscan", "tidytable"}  # which show a file's own text


@pytest.fixture
def indonesian():
    before = QLocale()
    QLocale.setDefault(QLocale("id_ID"))
    yield
    QLocale.setDefault(before)


def test_an_indonesian_reader_gets_points_between_thousands_and_a_decimal_comma(indonesian):
    assert [number(112466), number(1234.5, 5), cell(0.25), p_value(0.001), percent(0.074)] == [
        *("112.466", "1.234,5", "0,250", "p = 0,001", "7,4%")
    ]
    parts = {"n": 12345, "x": 0.5, "year": 2024, "id": "35.01", "day": np.datetime64("2024-03-05")}
    assert Caution("{n:,} {x:g} {year} {id} {day}", **parts).render(tr) == "12.345 0,5 2024 35.01 5 Maret 2024"


def test_an_english_reader_gets_dates_that_cannot_be_misread():
    assert (number(112466), cell(date(2024, 3, 5))) == ("112,466", "2024-03-05")


@pytest.mark.parametrize("name", sorted(ONE_RUN_EACH.keys() - VERBATIM))
def test_no_report_or_chart_keeps_an_english_number(name, indonesian, monkeypatch):
    from hotspotstats.ui import translation

    # The texts' own numbers, such as "a relative risk of 1.5", are the translator's to change.
    translate = translation.QCoreApplication.translate
    monkeypatch.setattr(
        translation.QCoreApplication, "translate", lambda *given: re.sub(r"(?<=\d)\.(?=\d)", ",", translate(*given))
    )
    definition = QgsApplication.processingRegistry().algorithmById(f"hotspotstats:{name}")
    report = next(each.name() for each in definition.parameterDefinitions() if each.name().upper() == "REPORT")
    result = run(name, report, **loaded(ONE_RUN_EACH[name]))
    result.results["REPORT"] = result[report]
    charts = [base64.b64decode(each).decode() for each in re.findall(r'svg\+xml;base64,([^"]*)', result.html)]
    text = " ".join([result.report, *(label for chart in charts for label in re.findall(r">([^<]*)</text>", chart))])
    found = [text[max(found.start() - 40, 0) : found.end() + 10] for found in ENGLISH.finditer(text)]
    assert not found, found
