"""The parameters and outputs that many algorithms share."""

from __future__ import annotations

from dataclasses import replace

from ...algorithms import montecarlo
from ...ui.results import Column, Role
from ...ui.translation import tr
from .outputs import HtmlFile, Sink, Statistic
from .parameters import ANY_TABLE, Choice, Crs, Field, Holds, Integer, Layer, Number, Text

INPUT = Layer("INPUT", tr("Input layer"), tr("The rows to analyse: a layer, a spreadsheet or a CSV file."))
ID_FIELD = Field(
    "ID_FIELD",
    tr("Name or code"),
    tr(
        "The field that identifies each location in the results and in messages. If it is empty, the feature id is "
        "used."
    ),
    Holds.ID,
    optional=True,
)
NAME_FIELD = Field(
    "NAME_FIELD",
    tr("Name to show"),
    tr("What each location is called in sentences, tables and labels, such as Bandung where its code is 3273."),
    Holds.NAME,
    optional=True,
    advanced=True,
)
MISSING_VALUES = Choice(
    "MISSING_VALUES",
    tr("Missing values"),
    tr("What to do with rows that lack a value or a location. Whatever is skipped is named in the log and the report."),
    {
        "stop": tr("Stop and name the features"),
        "skip": tr("Skip those features"),
        "zero": tr("Read a missing count as zero, and skip the rest"),
    },
    advanced=True,
)
DATE_ORDER = Choice(
    "DATE_ORDER",
    tr("Order in dates such as 03/04/21"),
    tr(
        "Set this only if the dates are text, and the day and the month cannot be told apart because neither is ever "
        "above 12."
    ),
    {
        "auto": tr("Whatever fits the whole column"),
        "day": tr("Day first"),
        "month": tr("Month first"),
        "year": tr("Year first"),
    },
    advanced=True,
)

X_FIELD = Field(
    "X_FIELD",
    tr("X or longitude"),
    tr("The field of X coordinates. Use it if the table has no geometry, or to replace the centroids of its polygons."),
    optional=True,
    advanced=True,
)
Y_FIELD = Field(
    "Y_FIELD",
    tr("Y or latitude"),
    tr("The field of Y coordinates. Set it together with the field of X coordinates."),
    optional=True,
    advanced=True,
)
XY_CRS = Crs(
    "XY_CRS",
    tr("CRS of X and Y"),
    tr("The coordinate reference system of the X and Y fields. If it is empty, the layer's own is used."),
    optional=True,
    advanced=True,
)
COORDINATES = (X_FIELD, Y_FIELD, XY_CRS)

LOCATIONS = Layer(
    "LOCATIONS",
    tr("Separate layer of locations (boundaries)"),
    tr(
        "The districts or places, if the input is a spreadsheet or a layer of incidents. Rows are matched to them by "
        "name or code. If you choose no names or codes, each point is counted in the polygon that it lies in."
    ),
    optional=True,
)
LOCATIONS_ID_FIELD = Field(
    "LOCATIONS_ID_FIELD",
    tr("Name or code in the layer of locations"),
    tr(
        "The field that is matched with the input's names or codes. The two may differ in leading zeros, dots, letter "
        "case, accents and words such as County."
    ),
    Holds.ID,
    "LOCATIONS",
    optional=True,
)
LOCATIONS_NAME_FIELD = replace(
    NAME_FIELD, name="LOCATIONS_NAME_FIELD", label=tr("Name to show, in the layer of locations"), layer="LOCATIONS"
)
JOIN = (LOCATIONS, LOCATIONS_ID_FIELD, LOCATIONS_NAME_FIELD, NAME_FIELD)

ALPHA = Number(
    "ALPHA",
    tr("Significance level"),
    tr("A result whose p-value is at most this is called significant in the verdict and on the map."),
    0.05,
    1e-6,
    0.999999,
    advanced=True,
)
SIMULATIONS = Integer(
    "SIMULATIONS",
    tr("Simulations"),
    tr(
        "How many random data sets the result is compared with. With 999, the smallest possible p-value is 0.001. "
        "Enter 0 to skip the test."
    ),
    montecarlo.SIMULATIONS,
    0,
    advanced=True,
)
SEED = Integer(
    "SEED",
    tr("Random seed"),
    tr("The same seed gives the same result, on any number of cores and in any row order."),
    montecarlo.SEED,
    0,
    advanced=True,
)
SCHEDULER = Text(
    "SCHEDULER",
    tr("Dask scheduler address"),
    tr(
        "Shares a long run among several computers with Dask. Give an address such as tcp://127.0.0.1:8786, or leave "
        "it empty to use this computer."
    ),
    optional=True,
    advanced=True,
)
MONTE_CARLO = (SIMULATIONS, SEED, SCHEDULER)

REASON = Column("reason", str, tr("Reason"), tr("Why the row was left out."))
UNMATCHED = Sink(
    "UNMATCHED",
    tr("Rows left out"),
    tr("The input's rows that were skipped, each with the reason."),
    (REASON,),
    ANY_TABLE,
    optional=True,
)
N_UNMATCHED = Statistic("N_UNMATCHED", tr("Rows skipped because they have no location"), int, Role.COUNT)

STATISTIC = Column("statistic", str, tr("Statistic"), tr("The name of a numeric result."))
VALUE = Column("value", float, tr("Value"), tr("Its value."))
SUMMARY = Sink(
    "SUMMARY",
    tr("Summary table"),
    tr("A table with one row for each numeric result."),
    (STATISTIC, VALUE),
    ANY_TABLE,
    optional=True,
)
REPORT = HtmlFile(
    "REPORT", tr("Report"), tr("One HTML file with the verdict, maps, warnings, settings and methods."), optional=True
)
