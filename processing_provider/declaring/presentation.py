"""The parameters that change how a result is shown, and never the result itself."""

from ...ui.translation import tr
from .parameters import Text

SUBJECT = Text(
    "SUBJECT",
    tr("What a case is"),
    tr('The report\'s word for the cases, in the plural, such as "TB cases" or "burglaries".'),
    optional=True,
)
