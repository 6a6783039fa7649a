"""Reads the files of Stata, SAS and SPSS, which QGIS cannot open."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from qgis.core import QgsField

from ...algorithms.errors import MissingPackage
from ...algorithms.packages import require
from ...ui.compatibility import FIELD_TYPES
from ...ui.translation import tr
from ..declaring.settings import Refusal

SPSS_SUFFIXES = (".sav", ".zsav")
FRAME_SUFFIXES = (".dta", ".sas7bdat", ".xpt", *SPSS_SUFFIXES)
PEEK_ROWS = 100

Labels = Mapping[str, Mapping[Any, str]]


@dataclass(frozen=True)
class FrameReader:
    """A variable keeps its codes. If they have labels, those are a further column, such as `district_label`."""

    columns: dict[str, Any]  # pandas series

    @classmethod
    def read(cls, path: Path, peek: bool) -> FrameReader:
        read = _stata if path.suffix.lower() == ".dta" else _spss if path.suffix.lower() in SPSS_SUFFIXES else _sas
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # of an older file's encoding, which pandas then finds
                frame, labels = read(path, PEEK_ROWS if peek else None)
        except (Refusal, MissingPackage, MemoryError):
            raise
        except Exception as error:
            message = tr('"{file}" cannot be read ({reason}). Open it in its own program, and save it as a CSV file.')
            raise Refusal(message.format(file=path.name, reason=error)) from None
        columns = {str(name): frame[name] for name in frame.columns}
        for name, texts in labels.items():
            columns.setdefault(f"{name}_label", frame[name].map(texts).astype(object))
        return cls(columns)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    @property
    def fields(self) -> list[QgsField]:
        kinds = {"i": int, "u": int, "f": float}
        return [QgsField(name, FIELD_TYPES[kinds.get(each.dtype.kind, str)]) for name, each in self.columns.items()]

    def records(self, columns: Sequence[int] | None = None) -> Iterator[tuple[int, list[Any], None]]:
        series = list(self.columns.values())
        step = max(1, 200_000 // max(len(series), 1))
        for start in range(0, len(self), step):
            parts = [each.iloc[start : start + step] for each in series]
            cells = [_cells(p) if columns is None or i in columns else [None] * len(p) for i, p in enumerate(parts)]
            yield from ((key, list(row), None) for key, row in enumerate(zip(*cells, strict=True), start + 1))


def _cells(series: Any) -> list[Any]:
    values = series.dt.strftime("%Y-%m-%d") if series.dtype.kind == "M" else series
    cells = values.astype(object).where(series.notna(), None).tolist()
    return cells if series.dtype.kind in "iuf" else [cell if cell is None else _text(cell) for cell in cells]


def _text(cell: Any) -> str:
    if not isinstance(cell, bytes):
        return str(cell)
    try:
        return cell.decode()
    except UnicodeError:
        return cell.decode("cp1252", "replace")


def _stata(path: Path, rows: int | None) -> tuple[Any, Labels]:
    pandas = require("pandas")
    with pandas.read_stata(path, convert_categoricals=False, iterator=True) as reader:
        frame = reader.read(rows)
        # pandas has no public way to say which set of labels belongs to which variable.
        sets = dict(zip(frame.columns, getattr(reader, "_lbllist", getattr(reader, "lbllist", ())), strict=False))
        labels = reader.value_labels()
    return frame, {name: labels[key] for name, key in sets.items() if key in labels}


def _sas(path: Path, rows: int | None) -> tuple[Any, Labels]:
    kind = "xport" if path.suffix.lower() == ".xpt" else "sas7bdat"
    with require("pandas").read_sas(path, format=kind, iterator=True) as reader:
        frame = reader.read(rows)
    for name in frame.select_dtypes("float").columns if kind == "xport" else ():
        frame[name] = frame[name].mask(frame[name].abs() < 1e-70, 0.0)  # pandas reads this format's zero as 5e-79
    return frame, {}


def _spss(path: Path, rows: int | None) -> tuple[Any, Labels]:
    require("pandas")
    try:
        pyreadstat = import_module("pyreadstat")
    except ImportError:
        message = tr(
            '"{file}" is an SPSS file. In SPSS, choose File, Save As, and the type Stata or CSV, and use that file. Or '
            "run `python -m pip install pyreadstat` (on Windows, in the OSGeo4W Shell), and restart QGIS."
        )
        raise Refusal(message.format(file=path.name)) from None
    frame, about = pyreadstat.read_sav(str(path), row_limit=rows or 0)
    return frame, about.variable_value_labels
