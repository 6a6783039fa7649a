"""The predictors and the table of coefficients, which count regression and the small-area model share."""

from __future__ import annotations

from ...ui.columns.coefficients import OF_COEFFICIENTS
from ...ui.translation import tr
from .outputs import Sink
from .parameters import ANY_TABLE, Field, Holds

PREDICTOR_FIELDS = Field(
    "PREDICTOR_FIELDS",
    tr("Predictors"),
    tr("Numeric fields that may explain why places differ, such as census shares. They must be known everywhere."),
    multiple=True,
    optional=True,
)
CATEGORY_FIELDS = Field(
    "CATEGORY_FIELDS",
    tr("Categorical predictors"),
    tr("Fields such as region, or urban and rural. Each level is compared with the first in sort order."),
    Holds.CATEGORY,
    multiple=True,
    optional=True,
    advanced=True,
)
PREDICTORS = (PREDICTOR_FIELDS, CATEGORY_FIELDS)

COEFFICIENTS = Sink(
    "COEFFICIENTS",
    tr("Coefficients"),
    tr("A row for each term of the model, in the predictors' own units."),
    OF_COEFFICIENTS,
    ANY_TABLE,
    optional=True,
)
