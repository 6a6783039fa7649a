"""Each row is a whole `spatialscan` run without simulations on a CSV file that is joined to 500 points, so that nearly
all its time is reading. The peer is the released version, and the times are CPU seconds. Both must find the same cases
and the same cluster.
"""

from __future__ import annotations

import csv
import os
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ..measure import agree
from ..tables import Table, against
from ..whole_run import whole_run
from .layers import save

TITLE = "Reading large tables"
PLACES, AGES = 500, 20
CODES = 35000 + np.arange(PLACES)


def case_list(rows: int) -> tuple[dict[str, Any], dict[str, Any]]:
    generator = np.random.default_rng(1)
    columns = {"id": generator.choice(CODES, rows), "year": generator.integers(2015, 2025, rows)}
    columns |= {"age": generator.integers(0, 95, rows), "type": generator.choice(["theft", "assault"], rows)}
    return columns, {"LOCATIONS_POPULATION_FIELD": "people"}


def counts(rows: int) -> tuple[dict[str, Any], dict[str, Any]]:
    generator = np.random.default_rng(2)
    place, year, age = np.indices((PLACES, rows // PLACES // AGES, AGES)).reshape(3, -1)
    people = generator.integers(500, 9000, len(place))
    columns = {"id": CODES[place], "year": 1925 + year, "age": np.char.add("age ", age.astype(str)), "people": people}
    columns["cases"] = generator.poisson(people / 1000)
    return columns, {"CASES_FIELD": "cases", "POPULATION_FIELD": "people"}


def race(folder: Path, label: str, columns: dict[str, Any], fields: dict[str, Any]) -> list[object]:
    with (folder / "table.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([list(columns), *zip(*(each.tolist() for each in columns.values()), strict=True)])
    given = {"INPUT": str(folder / "table.csv"), "ID_FIELD": "id", "LOCATIONS": str(folder / "places.gpkg"), **fields}
    given |= {"LOCATIONS_ID_FIELD": "id", "SIMULATIONS": 0, "MAX_POPULATION": 1, "OUTPUT": "TEMPORARY_OUTPUT"}
    ours, rows = whole_run("spatialscan", given), len(columns["id"])
    if not (released := os.environ.get("RELEASED")):
        return [label, rows, ours.cpu, ours.megabytes, None, None, ""]
    peer = whole_run("spatialscan", given, released)
    agree(all(np.isclose(ours.results[name], peer.results[name]) for name in ("TOTAL_CASES", "LLR")), label)
    ratio = ours.cpu / peer.cpu
    return [label, rows, ours.cpu, ours.megabytes, peer.cpu, ratio, against(ratio, at_most=1.2) if rows >= 1e6 else ""]


def run(quick: bool) -> Iterator[Table]:
    size = 20_000 if quick else 1_000_000
    with tempfile.TemporaryDirectory() as name:
        folder, generator = Path(name), np.random.default_rng(0)
        points = shapely.points(np.array([400_000, 4_400_000]) + 50_000 * generator.random((PLACES, 2)))
        save(folder / "places.gpkg", points, id=CODES, people=generator.integers(900_000, 1_100_000, PLACES))
        columns, fields = counts(size)
        rows = [
            race(folder, "One row for each case", *case_list(size)),
            race(folder, "Counts by place, year and age", columns, fields),
            race(folder, "The same, adjusted for age", columns, fields | {"STRATA_FIELDS": ["age"]}),
        ]
    yield Table("", ["table", "rows", "ours (s)", "peak MB", "released (s)", "ours / released", "target"], rows)
