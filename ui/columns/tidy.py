"""The fields that tidying adds to a table."""

from datetime import date

from ..results import Column
from ..translation import tr

RULES = {
    "exact": tr("exactly"),
    "spelling": tr("apart from letter case, spaces or leading zeros"),
    "dots": tr("apart from the dots in a code"),
    "accents": tr("apart from accents, punctuation or spaces"),
    "kind": tr('apart from a word such as "Kabupaten" or "County"'),
    "part": tr("by the code or the name in a cell that holds both"),
}

DATE = Column("date", date, tr("Date"), tr("The row's date. For a year, a month or a week, its first day."))
VALUE = Column("value", float, tr("Value"), tr("The figure that stood in the column of this row's period."))
LOC_ID = Column("loc_id", str, tr("Location"), tr("The id of the row's location, as the layer of locations writes it."))
MATCH = Column(
    "match",
    str,
    tr("How it matched"),
    tr("The rule that matched the row to its location: exact, spelling, dots, accents, kind or part."),
    words=RULES,
)
OF_ROWS = (DATE, VALUE, LOC_ID, MATCH)

SUGGESTION = Column(
    "suggestion", str, tr("Nearest name"), tr("The location whose name is most alike. It has not been applied.")
)
