"""The fields of a table of coefficients, for count regression and for the small-area model."""

from ..results import Column
from ..translation import tr

RESPONSE = Column("response", int, tr("Response"), tr("1, or 2 for the second response."))
TERM = Column("term", str, tr("Term"), tr("The intercept, a predictor, or a category's level as <field>_<level>."))
ESTIMATE = Column("estimate", float, tr("Coefficient"), tr("The effect of one more unit, on the model's scale."))
STD_ERROR = Column("std_error", float, tr("Standard error"), tr("The coefficient's error if the model is right."))
ROBUST_SE = Column(
    "robust_se", float, tr("Robust error"), tr("Count models: the error that allows for overdispersion.")
)
Z = Column("z", float, tr("z"), tr("The estimate divided by its model-based standard error."))
P_VALUE = Column("p_value", float, tr("p-value"), tr("The two-sided Wald test, from the model-based error."))
ROBUST_P = Column("robust_p", float, tr("Robust p-value"), tr("The two-sided Wald test, from the robust error."))
RATE_RATIO = Column(
    "rate_ratio", float, tr("Rate ratio"), tr("Count models: what one more unit multiplies the rate by.")
)
VIF = Column("vif", float, tr("VIF"), tr("The variance inflation factor. Above 10, the term nearly repeats others."))
RR_LOW = Column(
    "rr_low",
    float,
    tr("Lower limit"),
    tr("The lower 95% limit of the rate ratio. It rests on the robust error if the counts are overdispersed."),
)
RR_HIGH = Column("rr_high", float, tr("Upper limit"), tr("The upper 95% limit of the rate ratio."))
OF_COEFFICIENTS = (RESPONSE, TERM, ESTIMATE, STD_ERROR, ROBUST_SE, Z, P_VALUE, RATE_RATIO, VIF)
OF_COUNT_MODEL = (*OF_COEFFICIENTS[:-2], ROBUST_P, RATE_RATIO, VIF, RR_LOW, RR_HIGH)
