"""Writes examples/data/simulated_burglaries.csv: `python -m tools.simulate_burglaries`.

Incidents fall on Syracuse's real census tracts in proportion to their people. Every tract's risk is multiplied by a
Gamma variable, as crime varies everywhere, and by 3.5 in the eight tracts around one of them.
"""

from __future__ import annotations

import csv

import numpy as np
import shapely
from osgeo import ogr

from .checkout import ROOT

DATA = ROOT / "examples" / "data"
CITY, HOTSPOT_CENTRE = "Syracuse city", "36067005800"
PER_PERSON, SHAPE, HOTSPOT_RISK = 0.006, 8.0, 3.5


def main() -> None:
    generator = np.random.default_rng(2024)
    tracts = [
        (row["id"], row["pop"], shapely.make_valid(shapely.from_wkt(row.geometry().ExportToWkt())))
        for row in _layer_features()
        if row["name"] == CITY
    ]
    ids, people, shapes = map(np.array, zip(*tracts, strict=True))
    centres = shapely.centroid(shapes)
    risk = generator.gamma(SHAPE, 1 / SHAPE, len(ids))
    risk[np.argsort(shapely.distance(centres, centres[ids == HOTSPOT_CENTRE]))[:8]] *= HOTSPOT_RISK
    points = []
    for shape, count in zip(shapes, generator.poisson(PER_PERSON * people * risk), strict=True):
        tries = generator.uniform(shape.bounds[:2], shape.bounds[2:], (50 * count, 2)).round()
        points += tries[shapely.contains_xy(shape, *tries.T)][:count].astype(int).tolist()
    with (DATA / "simulated_burglaries.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [[number, *xy] for number, xy in enumerate(generator.permutation(points).tolist(), 1)]
        csv.writer(file, lineterminator="\n").writerows([["id", "x", "y"], *rows])


def _layer_features() -> list[ogr.Feature]:
    file = ogr.Open(str(DATA / "ny_leukemia.gpkg"))
    return list(file.GetLayer())


if __name__ == "__main__":
    main()
