"""What many tests share."""

import csv
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]


def data_file(name):
    """A file of the tests' own data, or of the examples'."""
    own = ROOT / "tests" / "data" / name
    return own if own.exists() else ROOT / "examples" / "data" / name


def columns(name):
    """A CSV file as arrays by column: floats (NaN where empty) if the column is numeric, else text."""
    with data_file(name).open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))

    def column(key):
        try:
            return np.array([float(row[key] or "nan") for row in rows])
        except ValueError:
            return np.array([row[key] for row in rows])

    return {key: column(key) for key in rows[0]}


def said(result):
    """All of a result's cautions, as one text."""
    return " ".join(map(str, result.cautions))


def warns(result, words):
    return any(words in str(caution) for caution in result.cautions)
