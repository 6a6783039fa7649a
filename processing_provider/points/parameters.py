"""The parameters and results that the point-pattern algorithms share."""

from __future__ import annotations

from dataclasses import replace

from ...ui.results import Column, Role
from ...ui.translation import tr
from ..declaring.common import ID_FIELD
from ..declaring.outputs import Statistic
from ..declaring.parameters import POINTS, POLYGONS, Choice, Extent, Field, Holds, Integer, Layer, Number
from ..declaring.presentation import SUBJECT, SUPPRESS_BELOW
from ..declaring.settings import Settings

INCIDENTS = Layer(
    "INPUT", tr("Points"), tr("One point for each incident. A multi-point counts as its parts."), (POINTS,)
)
POINT_ID = replace(ID_FIELD, advanced=True)
COUNT_FIELD = Field(
    "COUNT_FIELD",
    tr("Incidents at each point"),
    tr(
        "Choose a field if a point can stand for several incidents, such as the deaths at one address. Without it, "
        "each point is one incident."
    ),
    Holds.COUNT,
    optional=True,
)
OTHER = Layer(
    "OTHER", tr("Second points (B)"), tr("The other pattern. Its CRS may differ from the first's."), (POINTS,)
)
OTHER_COUNT_FIELD = replace(
    COUNT_FIELD, name="OTHER_COUNT_FIELD", label=tr("Incidents at each point of B"), layer="OTHER", advanced=True
)
OTHER_ID_FIELD = Field(
    "OTHER_ID_FIELD",
    tr("Name or code in B"),
    tr(
        "The field that identifies each point of B in the results and in messages. If it is empty, the feature id is "
        "used."
    ),
    Holds.ID,
    "OTHER",
    optional=True,
    advanced=True,
)

STUDY_AREA = Layer(
    "STUDY_AREA",
    tr("Study area"),
    tr(
        "Polygons that cover every place where a point could have been recorded. They are merged, and their holes are "
        "left out. If you give neither this nor a rectangle, the smallest convex polygon around the points is used, "
        "with a warning."
    ),
    (POLYGONS,),
    optional=True,
)
EXTENT = Extent(
    "EXTENT", tr("Or a rectangular study area"), tr("A rectangle to use in place of a study area layer."), optional=True
)
AREA = (STUDY_AREA, EXTENT)

BASELINE = Layer(
    "BASELINE",
    tr("Baseline population"),
    tr(
        "Incidents are nearly always clustered, simply because people are. Give census areas, addresses or controls "
        "here, to ask whether the incidents are more clustered than the people. Without a baseline, every place is "
        "taken to be equally likely."
    ),
    (POLYGONS, POINTS),
    optional=True,
)
BASELINE_FIELD = Field(
    "BASELINE_FIELD",
    tr("Population in the baseline"),
    tr("The people in each of the baseline's polygons or points. Without it, each counts as one."),
    Holds.POPULATION,
    "BASELINE",
    optional=True,
)
POPULATION = (BASELINE, BASELINE_FIELD)

CELL_SIZE = Number(
    "CELL_SIZE",
    tr("Cell width in metres"),
    tr(
        "The side of a square, or the distance across a hexagon. If the layer has no CRS, it is in map units. If you "
        "give no width, columns or rows, each cell holds about two points."
    ),
    minimum=0,
    optional=True,
)
COLUMNS = Integer(
    "COLUMNS",
    tr("Columns"),
    tr("The number of cells from west to east across the study area. Use it in place of a cell width."),
    minimum=1,
    optional=True,
    advanced=True,
)
ROWS = Integer(
    "ROWS",
    tr("Rows"),
    tr(
        "The number of cells from south to north. If you give only the columns or only the rows, the other number is "
        "chosen to keep the cells regular."
    ),
    minimum=1,
    optional=True,
    advanced=True,
)
CELL_SHAPE = Choice(
    "CELL_SHAPE",
    tr("Cell shape"),
    tr("The tests work equally well with both shapes. Hexagons are better where streets form a square grid."),
    {"rectangle": tr("Rectangle"), "hexagon": tr("Hexagon")},
)
GRID = (CELL_SIZE, CELL_SHAPE, COLUMNS, ROWS)
WORD = replace(SUBJECT, help=tr('The report\'s word for the points, in the plural, such as "assaults".'), advanced=True)
HIDE_COUNTS = replace(SUPPRESS_BELOW, advanced=True)
HIDE_POINTS = replace(
    HIDE_COUNTS,
    help=tr(
        "For a report that will be published. Above 1, the output layer is left empty and the report has no map, as "
        "the points could be homes. Counts below this number are not shown. 0 hides nothing."
    ),
)

ROW = Column("row", int, tr("Row"), tr("The cell's row, from 1 in the south."))
COL = Column("col", int, tr("Column"), tr("The cell's column, from 1 in the west."))

N_QUADRATS = Statistic("N_QUADRATS", tr("Cells"), int)
N_POINTS = Statistic("N_POINTS", tr("Points analysed"), int, Role.COUNT)
PATTERN = Statistic("PATTERN", tr("Pattern: clustered, random or regular"), str)
RELATION = Statistic("RELATION", tr("Relation: attraction, independent or repulsion"), str)
P_SIMULATED = Statistic("P_SIMULATED", tr("Two-sided p-value, by simulation"))


def check_no_grid(settings: Settings, sites: Field) -> None:
    """Where the field `sites` is set, the input's rows are the sites, and settings for points would go unused."""
    for parameter in (*AREA, BASELINE, COUNT_FIELD, CELL_SIZE, COLUMNS, ROWS):
        settings.at_most_one(sites, parameter)
