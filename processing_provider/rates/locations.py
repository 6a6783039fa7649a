"""What a local statistic is computed on: values, rates, or incidents that are counted into polygons or a grid."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...algorithms.arrays import AnyArray, FloatArray
from ...algorithms.packages import require
from ...ui.reports.scans.wording import span
from ...ui.results import ResultLayer, Values
from ...ui.styles import Style
from ...ui.text import number
from ...ui.translation import tr
from ..declaring import data
from ..declaring.common import ID_FIELD, INPUT, LOCATIONS, LOCATIONS_ID_FIELD
from ..declaring.data import DATE_FIELD
from ..declaring.log import Log, labelled
from ..declaring.outputs import Sink
from ..declaring.parameters import Choice
from ..declaring.presentation import SUBJECT, SUPPRESS_BELOW
from ..declaring.settings import Settings
from ..delivering.privacy import refuse_other_data
from ..points import parameters as points
from ..reading.neighbours import Neighbourhood
from ..reading.places import Places, read_places
from ..reading.study import Data, read_study
from ..reading.table import InputTable
from ..reading.times import in_period, spans_of
from ..running.run import Run
from ..scans.shapes import Geography
from .parameters import at_risk, check_at_risk

VALUE_FIELD = replace(
    data.VALUE_FIELD,
    label=tr("Value or cases"),
    help=tr(
        "A number for each place. With a population, it is the number of cases. Leave it empty if each row is one "
        "incident: the incidents are then counted into the separate layer of locations, or else into a grid."
    ),
    advanced=False,
)
SEVERAL_ROWS = Choice(
    "SEVERAL_ROWS",
    tr("Several values in one place"),
    tr("What to do if a place has several rows, and there is no population. Add up counts, and average measurements."),
    {"sum": tr("Add them up"), "mean": tr("Take their mean")},
    advanced=True,
)
CELL_SIZE = replace(
    points.CELL_SIZE,
    help=tr(
        "For incidents that are counted into a grid: the distance across a cell. If the layer has no CRS, it is in map "
        "units. If you give none, a round width is chosen that puts about five incidents in a cell."
    ),
)
GRID_SIZE = (CELL_SIZE, points.COLUMNS, points.ROWS)
CELL_SHAPE = replace(
    points.CELL_SHAPE,
    help=tr(
        "The shape of the grid's cells. Hexagons are the usual choice, because all six neighbours of a hexagon are "
        "equally near."
    ),
    default="hexagon",
    advanced=True,
)
AREA = tuple(replace(each, advanced=True) for each in points.AREA)
GRID = (*GRID_SIZE, CELL_SHAPE, *AREA)


@dataclass(frozen=True)
class Locations:
    """The places or cells of an analysis.

    Attributes
    ----------
    kind
        "values", "counts" or "rates".
    baseline
        What the statistic divides the values by: people, expected cases or a cell's coverage; or None.
    people, at_risk
        The population, and what a rate is divided by: person-years if the time is known. NaN without a population.
    write
        Queues the output of the locations.
    geography
        Where they are, given that output.
    areas
        Their areas in any one unit; NaN for points.
    grid
        A sentence on the cells, if the incidents were counted into a grid.
    """

    kind: str
    values: FloatArray
    baseline: FloatArray | None
    people: FloatArray
    at_risk: FloatArray
    ids: AnyArray
    names: AnyArray
    neighbourhood: Neighbourhood
    log: Log
    period: str
    write: Callable[[Sink, Values, Sequence[Style]], ResultLayer]
    geography: Callable[[ResultLayer], Geography]
    areas: Callable[[], FloatArray]
    grid: str = ""

    @property
    def labels(self) -> AnyArray:
        """For messages."""
        return labelled(self.ids, self.names)

    @property
    def are_counts(self) -> bool:
        return bool(((self.values >= 0) & (self.values % 1 == 0)).all())


def check_locations(settings: Settings) -> None:
    check_at_risk(settings)
    data.check_sources(settings)
    settings.at_most_one(*AREA)
    for parameter in (*GRID_SIZE, *AREA):
        for rival in (LOCATIONS, *data.POPULATION_SOURCES, data.EXPECTED_FIELD):
            settings.at_most_one(parameter, rival)


def read_locations(run: Run) -> Locations:
    if at_risk(run) or (run.given(LOCATIONS) and not run.given(VALUE_FIELD)):
        return _cases(run)
    if run.given(VALUE_FIELD) and not any(map(run.given, (*GRID_SIZE, *AREA))):
        return _values(run)
    return _grid(run)


def _cases(run: Run) -> Locations:
    study = read_study(run.reader, data=Data.RATES if at_risk(run) else Data.CASES, cases=VALUE_FIELD)
    coverage, people = study.coverage, study.people
    run.privacy.look_for_homes(study.places, people)
    found = _of_places(run, study.places, "rates" if at_risk(run) else "counts", study.cases.by_location(), study.log)
    if people is not None:
        found = replace(found, people=people, at_risk=coverage.person_years(people) if coverage.years else people)
    if at_risk(run):
        found = replace(found, baseline=study.standardised() if study.adjusted_for else study.baseline.by_location())
    return found


def _values(run: Run) -> Locations:
    places = in_period(read_places(run.reader, merge=True).complete(DATE_FIELD)).complete(VALUE_FIELD)
    by_polygon = places.joined and not (run.given(ID_FIELD) and run.given(LOCATIONS_ID_FIELD))
    adding = run[SEVERAL_ROWS] == "sum"
    if not (by_polygon and adding):
        places = places.occupied()
    log = run.log.about(places.labels, {"values": VALUE_FIELD})
    if (rows := places.total()).max() > 1 or rows.min() == 0:
        message = (
            tr('"{field}" was added up over the rows of each place. If it is a measurement, change {setting}.')
            if adding
            else tr('"{field}" was averaged over the rows of each place, as {setting} asks.')
        )
        (log.warn if adding else log.note)(message.format(field=run[VALUE_FIELD], setting=run.label(SEVERAL_ROWS)))
    found = _of_places(run, places, "values", places.total(places.rows[VALUE_FIELD]) / (1 if adding else rows), log)
    if not (found.are_counts and adding):
        refuse_other_data(run)
    run.privacy.look_for_homes(places)
    return replace(found, kind="counts") if found.are_counts and adding and run[SUBJECT] else found


def _of_places(run: Run, places: Places, kind: str, values: FloatArray, log: Log) -> Locations:
    unknown = np.full(len(places), np.nan)
    return Locations(
        *(kind, values, None, unknown, unknown, places.ids, places.names, Neighbourhood.of(places), log),
        _period(places.rows),
        lambda sink, cells, styles: run.extend(sink, places, cells, styles),
        lambda layer: Geography.of(places),
        lambda: require("shapely").area(places.polygons()) if places.are_polygons else unknown,
    )


def _grid(run: Run) -> Locations:
    from ...algorithms.autocorrelation import incident_grid
    from ..points.inputs import PatternInputs

    table = run.table(INPUT)
    if table.sheet.geometries.are_polygons:
        for parameter in (*GRID_SIZE, *AREA):
            run.at_most_one(VALUE_FIELD, parameter)
        run.require(VALUE_FIELD, because=tr("The rows are areas, not incidents, so each needs a value."))
    if run.privacy.threshold:
        because = tr(
            "With {setting}, the grid must not end at the outermost incidents, as that would show where they are."
        )
        run.require(*AREA, because=because.format(setting=run.label(SUPPRESS_BELOW)))
    inputs = PatternInputs(run, DATE_FIELD, VALUE_FIELD)
    incidents, rows = inputs.points, inputs.points.table
    in_time = in_period(Places(rows, np.arange(len(rows), dtype=np.int64), rows, None, False)).rows
    counts = (rows.counts(VALUE_FIELD) * np.isin(rows.rows, in_time.rows))[incidents.owners]
    settings = run.arguments(*GRID_SIZE, CELL_SHAPE) | {"progress": run.progress.part(0, 0.1)}
    counted = inputs.call(incident_grid, incidents.xy, counts, inputs.area, **settings)
    grid, measure, shapely = counted.grid, inputs.plane.measure, require("shapely")
    sentence = tr("{count} incidents were counted into {cells} cells that are {width} across.")
    width = f"{number(grid.lattice.width)} {measure.unit}"
    sentence = sentence.format(count=run.log.count(counted.counts.sum()), cells=number(len(grid)), width=width)
    run.log.note(sentence)
    polygons, unknown = grid.polygons(), np.full(len(grid), np.nan)
    xy, cell = shapely.get_coordinates(shapely.centroid(polygons)), tr("row {row} column {column}")
    names = np.array([cell.format(row=row, column=column) for row, column in zip(grid.row, grid.column, strict=True)])
    edges = tr("Cells on the edge were compared by their density, as standardised rates.")
    return Locations(
        *("counts", counted.counts.astype(np.float64), grid.coverage, unknown, unknown, names, names),
        Neighbourhood(run.log, xy, False, measure.unit, lambda: (polygons, False)),
        run.log.about(names),
        _period(in_time),
        lambda sink, cells, styles: inputs.write_cells(sink, grid, cells, styles),
        lambda layer: Geography(xy, measure, measure.crs, layer.shapes),
        lambda: grid.coverage,
        f"{sentence} {edges}" if grid.coverage.min() < 1 else sentence,
    )


def _period(rows: InputTable) -> str:
    spans = spans_of(rows, rows.settings.given(VALUE_FIELD))
    return span(spans.first, spans.last) if spans else ""
