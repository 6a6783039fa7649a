"""The bundled examples: their layers, and an algorithm's parameters filled in for them."""

from __future__ import annotations

import shutil
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl

from ..about import ROOT
from ..translation import tr


@dataclass(frozen=True)
class ExampleFile:
    """A file of examples/data. A CSV file becomes points if it has `xy` fields."""

    file: str
    title: str
    xy: tuple[str, str] | None = None
    crs: str = ""
    subset: str = ""

    def layer(self) -> QgsVectorLayer:
        # A copy is opened, since Windows cannot upgrade a plugin while one of its files is in use.
        path = Path(QgsApplication.qgisSettingsDirPath()) / "hotspotstats" / self.file
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(ROOT / "examples" / "data" / self.file, path)
        if path.suffix != ".csv":
            layer = QgsVectorLayer(str(path), self.title, "ogr")
            layer.setSubsetString(self.subset)
            return layer
        geometry = "geomType=none" if self.xy is None else "xField={}&yField={}".format(*self.xy)
        uri = f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&{geometry}&crs={self.crs}"
        return QgsVectorLayer(uri, self.title, "delimitedtext")


@dataclass(frozen=True)
class Example:
    title: str
    algorithm: str
    layers: Mapping[str, ExampleFile]  # by parameter, from the bottom of the map up
    settings: Mapping[str, Any]

    @property
    def algorithm_id(self) -> str:
        return f"hotspotstats:{self.algorithm}"

    def load(self, project: QgsProject) -> dict[str, Any]:
        """Adds the layers that the project lacks, and returns the algorithm's parameters."""
        parameters = dict(self.settings)
        for name, data in self.layers.items():
            layer = data.layer()
            loaded = [other for other in project.mapLayers().values() if other.source() == layer.source()]
            parameters[name] = loaded[0] if loaded else project.addMapLayer(layer)
        return parameters


_LAEA_IN_KM = "PROJ:+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80 +units=km"
_LEPROSY_PREDICTORS = [
    "poverty_pct",
    "clean_living_pct",
    "health_education_pct",
    "medical_staff_ratio",
    "healthy_house_pct",
]

EXAMPLES = {
    "disease": Example(
        tr("Disease: infant deaths in North Carolina"),
        "spatialscan",
        {"INPUT": ExampleFile("nc_sids.gpkg", tr("North Carolina's counties"))},
        {"ID_FIELD": "name", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"},
    ),
    "adjusted": Example(
        tr("A table by age and sex: lung cancer in Pennsylvania"),
        "spatialscan",
        {
            "LOCATIONS": ExampleFile("penn_counties.gpkg", tr("Pennsylvania's counties")),
            "INPUT": ExampleFile("penn_lung_cancer.csv", tr("Lung cancer by county, race, sex and age")),
        },
        {
            "ID_FIELD": "county",
            "CASES_FIELD": "cases",
            "POPULATION_FIELD": "population",
            "STRATA_FIELDS": ["race", "gender", "age"],
            "LOCATIONS_ID_FIELD": "name",
            "SUBJECT": tr("lung cancers"),
            "TITLE": tr("Lung cancer in Pennsylvania, 2002"),
            "SOURCE": tr("Pennsylvania Department of Health, and the 2000 census"),
        },
    ),
    "edges": Example(
        tr("Uncertain edges: infant deaths in North Carolina"),
        "averagedscan",
        {"INPUT": ExampleFile("nc_sids.gpkg", tr("North Carolina's counties"))},
        {"ID_FIELD": "name", "CASES_FIELD": "sid74", "POPULATION_FIELD": "bir74"},
    ),
    "shapes": Example(
        tr("Hotspots of any shape: leukaemia in New York"),
        "ulsscan",
        {"INPUT": ExampleFile("ny_leukemia.gpkg", tr("New York's tracts"))},
        {"ID_FIELD": "id", "CASES_FIELD": "cases", "POPULATION_FIELD": "pop", "BOOTSTRAPS": 199},
    ),
    "crime": Example(
        tr("Crime: simulated burglaries"),
        "spatialscan",
        {
            "LOCATIONS": ExampleFile("ny_leukemia.gpkg", tr("Syracuse's tracts"), subset="name = 'Syracuse city'"),
            "INPUT": ExampleFile("simulated_burglaries.csv", tr("Burglaries (simulated)"), ("x", "y"), "EPSG:32618"),
        },
        {
            "LOCATIONS_ID_FIELD": "id",
            "LOCATIONS_POPULATION_FIELD": "pop",
            "OVERDISPERSION": 1,
            "SUBJECT": tr("burglaries"),
        },
    ),
    "outbreaks": Example(
        tr("Outbreaks: meningococcal disease in Germany"),
        "spacetimescan",
        {
            "LOCATIONS": ExampleFile("imdepi_districts.csv", tr("Germany's districts"), ("x", "y"), _LAEA_IN_KM),
            "INPUT": ExampleFile("imdepi_cases.csv", tr("Cases of meningococcal disease")),
        },
        {
            "ID_FIELD": "district",
            "DATE_FIELD": "date",
            "LOCATIONS_ID_FIELD": "district",
            "LOCATIONS_POPULATION_FIELD": "population",
            "MAX_POPULATION": 10,
            "MAX_DURATION_UNITS": 12,
        },
    ),
    "cholera": Example(
        tr("Point patterns: Snow's cholera deaths and pumps"),
        "crossnearestneighbour",
        {
            "INPUT": ExampleFile("snow_deaths.csv", tr("Cholera deaths"), ("x", "y"), "EPSG:27700"),
            "OTHER": ExampleFile("snow_pumps.csv", tr("Pumps"), ("x", "y"), "EPSG:27700"),
        },
        {"COUNT_FIELD": "deaths", "HYPOTHESIS": 1, "OTHER_ID_FIELD": "id"},
    ),
    "poverty": Example(
        tr("Poverty: a simulated household survey"),
        "surveytohotspots",
        {
            "LOCATIONS": ExampleFile("simulated_counties.gpkg", tr("Counties (simulated figures)")),
            "INPUT": ExampleFile("simulated_households.csv", tr("Households (simulated)")),
        },
        {
            "AREA_FIELD": "county",
            "VALUE_FIELD": "consumption",
            "THRESHOLD": 500,
            "WEIGHT_FIELD": "weight",
            "STRATUM_FIELD": "region",
            "PSU_FIELD": "village",
            "LOCATIONS_ID_FIELD": "id",
            "LOCATIONS_NAME_FIELD": "name",
            "POPULATION_FIELD": "population",
            "PREDICTOR_FIELDS": ["farm_share", "school_years"],
        },
    ),
    "regression": Example(
        tr("Regression: leprosy in East Java"),
        "gwbpr",
        {"INPUT": ExampleFile("east_java_leprosy.csv", tr("East Java's districts"), ("lon", "lat"), "EPSG:4326")},
        {
            "ID_FIELD": "district",
            "RESPONSE_FIELD": "pb_cases",
            "RESPONSE2_FIELD": "mb_cases",
            "PREDICTOR_FIELDS": _LEPROSY_PREDICTORS,
            "FAMILY": 1,
        },
    ),
}
