"""The parameters that change how a result is shown, and never the result itself."""

from ...ui.translation import tr
from .parameters import LINES, POLYGONS, Integer, Layer, Text

SUBJECT = Text(
    "SUBJECT",
    tr("What a case is"),
    tr('The report\'s word for the cases, in the plural, such as "TB cases" or "burglaries".'),
    optional=True,
)
SUPPRESS_BELOW = Integer(
    "SUPPRESS_BELOW",
    tr("Hide counts below"),
    tr(
        "For results that will be published. With 5, no layer, report or message shows a count from 1 to 4, or "
        "figures from which it could be worked out. The analysis still uses the true counts. 0 hides nothing."
    ),
    0,
    0,
    optional=True,
)
BACKDROP = Layer(
    "BACKDROP",
    tr("Boundaries to draw under the map"),
    tr("Districts or streets that help the reader of the report to find the points. They change no result."),
    (POLYGONS, LINES),
    optional=True,
    advanced=True,
)
PRESENTATION = (SUBJECT, SUPPRESS_BELOW)
TITLE = Text(
    "TITLE", tr("Title"), tr("The heading of the report and of the printed page."), optional=True, advanced=True
)
SOURCE = Text(
    "SOURCE",
    tr("Source of the data"),
    tr("Where the data are from. It stands under the title."),
    optional=True,
    advanced=True,
)
