"""The runs whose results are on record: at least one for each algorithm and for each kind of data."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .checkout import ROOT


@dataclass(frozen=True)
class Data:
    """A file of the examples or of the tests. A CSV file becomes points if it has `xy` fields."""

    file: str
    xy: str = ""
    crs: str = ""
    subset: str = ""

    def layer(self) -> Any:
        from qgis.core import QgsFeatureRequest, QgsVectorLayer

        folders = (ROOT / "examples" / "data", ROOT / "tests" / "data")
        path = next(folder / self.file for folder in folders if (folder / self.file).exists())
        if path.suffix == ".csv":
            geometry = "xField={}&yField={}".format(*self.xy.split()) if self.xy else "geomType=none"
            layer = QgsVectorLayer(f"{path.as_uri()}?type=csv&{geometry}&crs={self.crs}", path.stem, "delimitedtext")
        else:
            layer = QgsVectorLayer(str(path), path.stem)
        # A filter on the layer itself would make QGIS write to a GeoPackage.
        return layer.materialize(QgsFeatureRequest().setFilterExpression(self.subset)) if self.subset else layer


FEW = {"SIMULATIONS": 99}
COUNTIES = {"INPUT": Data("nc_sids.gpkg"), "ID_FIELD": "id", **FEW}
DEATHS = {**COUNTIES, "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"}
CASES = {"INPUT": Data("imdepi_cases.csv"), "ID_FIELD": "district", **FEW}
CASES |= {"LOCATIONS": Data("imdepi_districts.csv", "x y"), "LOCATIONS_ID_FIELD": "district"}
DATED = {**CASES, "DATE_FIELD": "date", "MAX_POPULATION": 5, "TIME_UNIT": 3}
AT_RISK = {**DATED, "LOCATIONS_POPULATION_FIELD": "population"}
LUNGS = {"INPUT": Data("penn_lung_cancer.csv"), "ID_FIELD": "county", "CASES_FIELD": "cases", **FEW}
LUNGS |= {"LOCATIONS": Data("penn_counties.gpkg"), "LOCATIONS_ID_FIELD": "name"}
BURGLARIES = {"INPUT": Data("simulated_burglaries.csv", "x y", "EPSG:32618"), **FEW}
TRACTS = Data("ny_leukemia.gpkg", subset="name = 'Syracuse city'")
TREES = {"INPUT": Data("redwood.csv", "x y"), **FEW}
CELLS = {"INPUT": Data("amacrine.csv", "x y", subset="type = 'on'"), **FEW}
CELLS["OTHER"] = Data("amacrine.csv", "x y", subset="type = 'off'")
SURVEY = {"INPUT": Data("simulated_households.csv"), "AREA_FIELD": "county", "VALUE_FIELD": "consumption"}
SURVEY |= {"THRESHOLD": 500, "WEIGHT_FIELD": "weight", "STRATUM_FIELD": "region", "PSU_FIELD": "village"}
AREAS = {"LOCATIONS": Data("simulated_counties.gpkg"), "LOCATIONS_ID_FIELD": "id", "POPULATION_FIELD": "population"}
ESTIMATES = {"INPUT": Data("survey_nc.csv", "x y"), "ESTIMATE_FIELD": "direct", "SAMPLE_SIZE_FIELD": "n", **FEW}
ESTIMATES |= {"POPULATION_FIELD": "population", "PREDICTOR_FIELDS": ["farm_share"]}
TOKYO = {"INPUT": Data("tokyo_mortality.csv", "x y"), "RESPONSE_FIELD": "deaths", "EXPOSURE_FIELD": "expected"}
TOKYO["PREDICTOR_FIELDS"] = ["occ_tec", "pop65"]
PAIRS = {"INPUT": Data("gwbpr_simulated.csv", "x y", subset="id <= 120"), "PREDICTOR_FIELDS": ["x1"]}
PAIRS |= {"RESPONSE_FIELD": "y1", "RESPONSE2_FIELD": "y2"}

RUNS: dict[str, tuple[str, dict[str, Any]]] = {
    "poisson": ("spatialscan", DEATHS),
    "poisson_ellipses": ("spatialscan", {**DEATHS, "WINDOW": 1, "DIRECTION": 2, "OVERLAP": 1, "MAX_REPORTED": 20}),
    "poisson_overdispersed": ("spatialscan", {**DEATHS, "OVERDISPERSION": 1}),
    "poisson_joined": ("spatialscan", {**CASES, "LOCATIONS_POPULATION_FIELD": "population"}),
    "poisson_incidents": ("spatialscan", {**BURGLARIES, "LOCATIONS": TRACTS, "LOCATIONS_POPULATION_FIELD": "pop"}),
    "bernoulli": ("spatialscan", {**DEATHS, "MODEL": 1, "DIRECTION": 2}),
    "poisson_gini": ("spatialscan", {**DEATHS, "GINI": True, "MAX_REPORTED": 25, "MIN_RISK": 1.2}),
    "poisson_iterative": ("spatialscan", {**DEATHS, "ITERATIVE": True}),
    "poisson_data_sets": ("spatialscan", {**LUNGS, "POPULATION_FIELD": "population", "DATASET_FIELD": "gender"}),
    "multinomial": ("spatialscan", {**LUNGS, "MODEL": 5, "CATEGORY_FIELD": "age"}),
    "ordinal": ("spatialscan", {**COUNTIES, "MODEL": 4, "CATEGORY_FIELD": "sid74", "DIRECTION": 2}),
    "exponential": ("spatialscan", {**COUNTIES, "MODEL": 6, "VALUE_FIELD": "bir74"}),
    "gamma": ("spatialscan", {**COUNTIES, "MODEL": 2, "VALUE_FIELD": "bir79"}),
    "normal": ("spatialscan", {**COUNTIES, "MODEL": 3, "VALUE_FIELD": "sid79", "SIZE_FIELD": "bir79"}),
    "averaged": ("averagedscan", {**DEATHS, "DIRECTION": 2}),
    "uls": ("ulsscan", {**DEATHS, "DIRECTION": 2, "BOOTSTRAPS": 19}),
    "uls_normal": ("ulsscan", {**COUNTIES, "MODEL": 3, "VALUE_FIELD": "sid79", "ADJACENCY": 2}),
    "spacetime_poisson": ("spacetimescan", AT_RISK),
    "spacetime_adjusted": ("spacetimescan", {**AT_RISK, "TIME_ADJUSTMENT": 1, "OVERDISPERSION": 1, "OVERLAP": 3}),
    "spacetime_permutation": ("spacetimescan", {**DATED, "MODEL": 4, "STRATA_FIELDS": ["type"], "OVERLAP": 2}),
    "spacetime_prospective": ("spacetimescan", {**AT_RISK, "PROSPECTIVE": True, "TIME_UNIT": 2, "STUDY_UNITS": 24}),
    "surveillance": ("dailysurveillance", {**CASES, "DATE_FIELD": "date", "END_DATE": "2005-03-10", "MAX_RADIUS": 50}),
    "satscan_spatial": ("importsatscan", {**DEATHS, "MODEL": 1}),
    "satscan_spacetime": ("importsatscan", AT_RISK),
    "rates": ("ratemap", {key: value for key, value in DEATHS.items() if key not in FEW}),
    "change": ("comparerates", {key: CASES[key] for key in CASES.keys() - FEW} | {"DATE_FIELD": "date"}),
    "getis_ord": ("getisord", {**COUNTIES, "VALUE_FIELD": "nwbir74", "POPULATION_FIELD": "bir74", "SIMULATIONS": 999}),
    "getis_ord_grid": ("getisord", {**BURGLARIES, "SIMULATIONS": 999}),
    "local_moran": ("localmoran", {**COUNTIES, "VALUE_FIELD": "bir74", "ADJACENCY": 3}),
    "quadrats": ("quadrattest", {**BURGLARIES, "BASELINE": TRACTS, "BASELINE_FIELD": "pop"}),
    "scales": ("quadratscales", TREES),
    "distributions": ("countdistributions", {"INPUT": Data("nc_sids.gpkg"), "COUNT_FIELD": "sid74"}),
    "nearest": ("nearestneighbour", TREES),
    "cross_nearest": ("crossnearestneighbour", CELLS),
    "association": ("quadratassociation", CELLS),
    "association_analysis": ("associationanalysis", {"INPUT": Data("aidi_birds.csv"), "SPECIES_FIELDS": list("ABCDE")}),
    "simulated": ("simulatepoints", {"STUDY_AREA": TRACTS, "COUNT": 50, "PROCESS": 1}),
    "direct": ("directestimates", SURVEY),
    "fay_herriot": ("smallareaestimation", ESTIMATES),
    "survey_scan": ("surveyscan", ESTIMATES),
    "survey_model": ("surveytohotspots", {**SURVEY, **AREAS, **FEW, "PREDICTOR_FIELDS": ["farm_share"]}),
    "tidy": ("tidytable", {**CASES, "DATE_FIELD": "date"}),
    "regression": ("countregression", TOKYO),
    "negative_binomial": ("countregression", {**TOKYO, "FAMILY": 1}),
    "bivariate": ("countregression", PAIRS),
    "gwpr": ("gwpr", {**TOKYO, "BANDWIDTH": 100, "SIMULATIONS": 19}),
    "gwbpr": ("gwbpr", {**PAIRS, "BANDWIDTH": 80, "SIMULATIONS": 9}),
}
ONE_RUN_EACH = dict(reversed(RUNS.values())) | {"exportsatscan": DEATHS}  # each algorithm's first


def loaded(parameters: dict[str, Any]) -> dict[str, Any]:
    """With a layer in the place of each `Data`."""
    return {name: value.layer() if isinstance(value, Data) else value for name, value in parameters.items()}
