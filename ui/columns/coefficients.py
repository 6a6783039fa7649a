"""The fields of a table of coefficients, for count regression and for the small-area model."""

from ..results import Column
from ..translation import tr

RESPONSE = Column("response", int, tr("Response"), tr("1, or 2 for the second response."))
TERM = Column("term", str, tr("Term"), tr("The intercept, a predictor, or a level of a category."))
ESTIMATE = Column("estimate", float, tr("Coefficient"), tr("The effect of one more unit, on the model's scale."))
STD_ERROR = Column("std_error", float, tr("Standard error"), tr("The coefficient's error if the model is right."))
ROBUST_SE = Column(
    "robust_se", float, tr("Robust error"), tr("Count models: the error that allows for overdispersion.")
)
Z = Column("z", float, tr("z"), tr("The coefficient over its error."))
P_VALUE = Column("p_value", float, tr("p-value"), tr("How often chance alone gives a coefficient this far from 0."))
RATE_RATIO = Column(
    "rate_ratio", float, tr("Rate ratio"), tr("Count models: what one more unit multiplies the rate by.")
)
VIF = Column("vif", float, tr("VIF"), tr("The variance inflation factor. Above 10, the term nearly repeats others."))
OF_COEFFICIENTS = (RESPONSE, TERM, ESTIMATE, STD_ERROR, ROBUST_SE, Z, P_VALUE, RATE_RATIO, VIF)
