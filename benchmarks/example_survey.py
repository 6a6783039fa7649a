"""Writes the simulated survey of examples/data: `python -m benchmarks.example_survey`. It needs GDAL."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np
from osgeo import ogr
from scipy.special import expit

from benchmarks.surveys import Households, bands, interview, units_to_draw

DATA = Path(__file__).resolve().parents[1] / "examples" / "data"
REGIONS = np.array(["mountains", "foothills", "piedmont", "plain", "coast"])
HOTSPOT_CENTRE, HOTSPOT_COUNTIES = "Bertie", 12


def invent(random: np.random.Generator, counties: list[ogr.Feature], xy: np.ndarray) -> dict[str, np.ndarray]:
    population = np.array([15 * county["bir74"] for county in counties])
    rural = -np.log(population / np.median(population))
    centre = xy[[county["name"] for county in counties].index(HOTSPOT_CENTRE)]
    planted = np.argsort(np.argsort(np.linalg.norm(xy - centre, axis=1))) < HOTSPOT_COUNTIES
    # The hotspot has more farms and less schooling, and is poorer than even they explain.
    farm_share = expit(-1 + 0.25 * rural + 0.6 * planted + 0.4 * random.standard_normal(len(xy))).round(3)
    school_years = (10.5 - 0.3 * rural - 1.5 * planted + random.standard_normal(len(xy))).round(1)
    logit = -1.4 + 2.5 * (farm_share - 0.28) - 0.22 * (school_years - 10.5) + 0.7 * planted
    return {
        "population": population,
        "farm_share": farm_share,
        "school_years": school_years,
        "true_rate": expit(logit + 0.15 * random.standard_normal(len(xy))).round(4),
        "planted": planted.astype(int),
    }


def write_counties(counties: list[ogr.Feature], invented: dict[str, np.ndarray]) -> None:
    path = DATA / "simulated_counties.gpkg"
    path.unlink(missing_ok=True)
    columns = {name: np.array([county[name] for county in counties]) for name in ("id", "name")} | invented
    with ogr.GetDriverByName("GPKG").CreateDataSource(str(path)) as file:
        layer = file.CreateLayer(path.stem, counties[0].geometry().GetSpatialReference(), ogr.wkbMultiPolygon)
        for name, values in columns.items():
            kind = {"i": ogr.OFTInteger, "f": ogr.OFTReal, "U": ogr.OFTString}[values.dtype.kind]
            layer.CreateField(ogr.FieldDefn(name, kind))
        for row, county in enumerate(counties):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(county.geometry())
            for name, values in columns.items():
                feature[name] = values[row].item()
            layer.CreateFeature(feature)


def write_households(ids: np.ndarray, sample: Households) -> None:
    columns = {
        "county": ids[sample.area],
        "region": REGIONS[sample.stratum],
        "village": sample.psu + 1,
        "weight": sample.weight.round().astype(int),
        "consumption": sample.consumption.round().astype(int),
    }
    with (DATA / "simulated_households.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([list(columns), *zip(*columns.values(), strict=True)])


def main() -> None:
    ogr.UseExceptions()
    random = np.random.default_rng(1)
    source = ogr.Open(str(DATA / "nc_sids.gpkg"))
    counties = sorted(source.GetLayer(), key=lambda county: county["id"])
    xy = np.array([(county["x"], county["y"]) for county in counties])
    invented = invent(random, counties, xy)
    units = units_to_draw(random, invented["population"])
    sample = interview(random, invented["true_rate"], invented["population"], units, bands(xy[:, 0], len(REGIONS)))
    write_counties(counties, invented)
    write_households(np.array([county["id"] for county in counties]), sample)


if __name__ == "__main__":
    main()
