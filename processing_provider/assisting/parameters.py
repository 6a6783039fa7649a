"""From the roles of a table's columns to an algorithm's parameters."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingAlgorithm

from ...algorithms.geometry.distance import off_the_globe
from ...algorithms.inputs.tables.dates import DateColumn
from ...algorithms.inputs.tables.guessing import Profile, Roles
from ..declaring.common import MISSING_VALUES
from ..declaring.data import TIME_UNIT
from ..scans.timing import DATED_MODEL

READY = (
    *("spatialscan", "averagedscan", "ulsscan", "spacetimescan", "dailysurveillance"),
    *("ratemap", "comparerates", "getisord", "localmoran", "nearestneighbour", "quadrattest", "quadratscales"),
)  # which need nothing but the roles
MOST_DAYS = 120  # over a longer time, days are put together in weeks, and weeks in months


def parameters_for(
    algorithm: QgsProcessingAlgorithm,
    roles: Roles,
    layers: Mapping[str, Any],
    columns: Mapping[str, Profile],
    boundaries_crs: QgsCoordinateReferenceSystem | None,
    skip: bool,
) -> dict[str, Any]:
    """Those that the algorithm has, with the dialog's defaults. `columns` are those of the date and the coordinates."""
    definitions = {each.name(): each for each in algorithm.parameterDefinitions()}
    values: dict[str, Any] = {
        **layers,
        "ID_FIELD": roles.id,
        "NAME_FIELD": roles.name,
        "DATE_FIELD": roles.date,
        "LOCATIONS_ID_FIELD": roles.place_id,
        "LOCATIONS_NAME_FIELD": roles.place_name,
        "POPULATION_FIELD": roles.population,
        "LOCATIONS_POPULATION_FIELD": roles.place_population,
        "STRATA_FIELDS": list(roles.strata),
        "X_FIELD": roles.x,
        "Y_FIELD": roles.y,
    }
    counted = (name for name in ("CASES_FIELD", "RESPONSE_FIELD", "COUNT_FIELD", "VALUE_FIELD") if name in definitions)
    values[next(counted, "")] = roles.cases
    if "LOCATIONS" not in definitions:
        values |= {"STUDY_AREA": layers["LOCATIONS"]}
    if roles.x and roles.y:
        values["XY_CRS"] = _crs(columns[roles.x], columns[roles.y], boundaries_crs)
    if skip:
        values[MISSING_VALUES.name] = list(MISSING_VALUES.options).index("skip")
    if roles.date and (dates := columns[roles.date].dates) is not None:
        values |= _in_time(dates)
    if algorithm.name() == "spacetimescan" and not (roles.population or roles.place_population):
        values["MODEL"] = list(DATED_MODEL.options).index("permutation")
    preferred = {name: each.guiDefaultValueOverride() for name, each in definitions.items() if each.type() != "field"}
    chosen = {name: value for name, value in values.items() if name in definitions and value not in (None, "", [])}
    return {name: value for name, value in preferred.items() if value not in (None, "")} | chosen


def _crs(x: Profile, y: Profile, of_boundaries: QgsCoordinateReferenceSystem | None) -> Any:
    """Degrees if they can be, and otherwise the boundaries' own. The preview shows whether the points then fit."""
    if x.numbers is None or y.numbers is None:
        return None
    xy = np.column_stack([x.numbers, y.numbers])
    if not off_the_globe(xy[np.isfinite(xy).all(axis=1)]).any():
        return QgsCoordinateReferenceSystem("EPSG:4326")
    return of_boundaries if of_boundaries and not of_boundaries.isGeographic() else None


def _in_time(dates: DateColumn) -> dict[str, Any]:
    known = ~np.isnat(dates.days)
    first, last = dates.days[known].min(), dates.days[known].max()
    days = int((last - first).astype(int))
    by_length = "day" if days <= MOST_DAYS else "week" if days <= 7 * MOST_DAYS else "month"
    units = list(TIME_UNIT.options)
    values: dict[str, Any] = {TIME_UNIT.name: max(map(units.index, {by_length, *dates.precision[known]} & {*units}))}
    if (new_year := last.astype("datetime64[Y]").astype("datetime64[D]")) > first:
        values["SPLIT_DATE"] = str(new_year)
    return values
