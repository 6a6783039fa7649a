"""hotspotstats:countdistributions"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...ui.reports.blocks import Findings
from ...ui.reports.points.distributions import FAMILY_NAMES, distribution_findings
from ...ui.results import Column, Values
from ...ui.translation import tr
from ..declaring.common import ALPHA, INPUT, MISSING_VALUES
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import ANY_TABLE, Choice, Field, Holds, Integer, Number
from ..reading.earlier_results import earlier_results
from ..running.run import Run
from . import quadrattest
from .algorithm import PointPatternAlgorithm
from .parameters import POINT_ID
from .quadrattest import MEAN, VARIANCE

if TYPE_CHECKING:
    from ...algorithms.points import CountDistributions
CELLS = replace(
    INPUT, label=tr("Cells or frequency table"), help=tr("The output of the quadrat test, or any table of counts.")
)
COUNT_FIELD = Field("COUNT_FIELD", tr("Count"), tr("The number of points in each cell."), Holds.COUNT, default="count")
FREQUENCY_FIELD = Field(
    "FREQUENCY_FIELD",
    tr("Cells with that count"),
    tr("For a frequency table: how many cells have the row's count. Without it, each row is one cell."),
    Holds.COUNT,
    optional=True,
)
METHOD = Choice(
    "METHOD",
    tr("Method of fitting"),
    tr(
        "Maximum likelihood is more precise, and the ranking assumes it. Choose moments to reproduce a textbook's "
        "calculation."
    ),
    {"likelihood": tr("Maximum likelihood"), "moments": tr("Moments")},
    advanced=True,
)
TRIALS = Integer(
    "TRIALS",
    tr("Trials (binomial n)"),
    tr(
        "The largest count that a cell can hold (binomial), or that one cluster can hold (Poisson-binomial). If it is "
        "empty, it is estimated for the binomial, and is 2 for the Poisson-binomial."
    ),
    minimum=1,
    optional=True,
    advanced=True,
)
MIN_EXPECTED = Number(
    "MIN_EXPECTED",
    tr("Smallest expected frequency"),
    tr("For the chi-square test, neighbouring counts are pooled until they expect this many cells."),
    5,
    0,
    advanced=True,
)

FAMILY = Column(
    "family", str, tr("Family"), tr("poisson, binomial, negbin, neyman_a, poisson_binomial or poisson_negbin.")
)
PARAM_1 = Column(
    "param_1",
    float,
    tr("Parameter 1"),
    tr("Poisson: λ. Binomial: n. Negative binomial: the mean. Others: v, the clusters in a cell."),
)
PARAM_2 = Column(
    "param_2",
    float,
    tr("Parameter 2"),
    tr("Negative binomial: k. Neyman type A: a, the points in a cluster. Others: p."),
)
PARAM_3 = Column("param_3", float, tr("Parameter 3"), tr("Poisson-binomial: n. Poisson-negative binomial: k."))
LOGLIK = Column(
    "loglik", float, tr("Log-likelihood"), tr("The log-likelihood of the counts under the fitted distribution.")
)
AIC = Column(
    "aic",
    float,
    tr("AIC"),
    tr("Akaike's information criterion. Lower is better, but a difference below 2 means little."),
)
CHI_SQUARE = Column(
    "chi_square",
    float,
    tr("Chi-square"),
    tr("Compares the observed with the expected frequencies, after rare counts are pooled."),
)
DF = Column(
    "df",
    int,
    tr("Degrees of freedom"),
    tr("The number of pooled classes, minus 1, minus the number of parameters that were estimated."),
)
P_VALUE = Column("p_value", float, tr("p-value"), tr("A small p-value means that the family does not fit."))
NOTE = Column("note", str, tr("Note"), tr("Why the family could not be fitted or tested."))
FITS = Sink(
    "OUTPUT",
    tr("Fitted distributions"),
    tr("A table of the six families, the best first."),
    (FAMILY, PARAM_1, PARAM_2, PARAM_3, LOGLIK, AIC, CHI_SQUARE, DF, P_VALUE, NOTE),
    ANY_TABLE,
)

COUNT = Column(
    "count",
    int,
    tr("Count"),
    tr("Points in a cell. In the last row, the expected frequencies are of this many or more."),
)
OBSERVED = Column("observed", int, tr("Observed"), tr("The cells with that count."))
EXPECTED = {
    family: Column(family, float, name, tr("The cells that this family expects."))
    for family, name in FAMILY_NAMES.items()
}
FREQUENCIES = Sink(
    "FREQUENCIES",
    tr("Observed and expected frequencies"),
    tr("A table with one row for each count."),
    (COUNT, OBSERVED, *EXPECTED.values()),
    ANY_TABLE,
    optional=True,
)

BEST_FAMILY = Statistic("BEST_FAMILY", tr("Family with the lowest AIC"), str)


class CountDistributionsAlgorithm(PointPatternAlgorithm):
    ID = "countdistributions"
    TITLE = tr("Fit distributions to quadrat counts")
    PURPOSE = tr("Fits six distributions to the counts in cells, and ranks them.")
    WHEN = tr(
        "The quadrat test found a pattern and you want to describe it, or to know how often a cell will be empty or "
        "crowded. Give it that test's cells, or a frequency table. The cells should be of equal size."
    )
    READING = tr(
        "The best family, which has the lowest AIC, is listed first. Poisson means that the points are random, and "
        "binomial that they are evenly spaced. The other four are kinds of clustering. A small p-value says that a "
        "family does not fit. A good fit does not prove how the pattern arose: true clusters and uneven conditions can "
        "give the same counts."
    )
    TAGS = tr("quadrat, distribution, Poisson, binomial, negative binomial, Neyman, goodness of fit, frequency, AIC")
    PARAMETERS = (CELLS, COUNT_FIELD, FREQUENCY_FIELD, METHOD, TRIALS, MIN_EXPECTED, POINT_ID, MISSING_VALUES, ALPHA)
    OUTPUTS = (FITS, FREQUENCIES)
    STATISTICS = (BEST_FAMILY, MEAN, VARIANCE)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.points import count_distributions

        table = run.table(CELLS).complete(COUNT_FIELD, FREQUENCY_FIELD)
        cells = earlier_results(table, (quadrattest.EXPECTED, quadrattest.RESIDUAL, quadrattest.COVERAGE))
        options = run.arguments(METHOD, TRIALS, MIN_EXPECTED, ALPHA)
        options.update(expected=cells.get(quadrattest.EXPECTED), progress=run.progress)
        log = run.log.about(table.ids, {"counts": COUNT_FIELD, "frequencies": FREQUENCY_FIELD})
        result = log.call(count_distributions, table[COUNT_FIELD], table[FREQUENCY_FIELD], **options)
        run.write(FITS, _fit_values(result, run))
        expected = {
            EXPECTED[fit.family]: fit.expected if fit.parameters else [None] * len(result.observed)
            for fit in map(result.fit, EXPECTED)
        }
        run.write(FREQUENCIES, {COUNT: range(len(result.observed)), OBSERVED: result.observed, **expected})
        self.record(run, result, {BEST_FAMILY: result.best.family})
        return distribution_findings(result, by_moments=run[METHOD] == "moments")


def _fit_values(result: CountDistributions, run: Run) -> Values:
    fits = result.fits
    parameters = zip(*((*fit.parameters, None, None, None)[:3] for fit in fits), strict=True)
    return {
        FAMILY: [fit.family for fit in fits],
        **dict(zip((PARAM_1, PARAM_2, PARAM_3), parameters, strict=True)),
        LOGLIK: [fit.log_likelihood for fit in fits],
        AIC: [fit.aic for fit in fits],
        CHI_SQUARE: [fit.chi_square for fit in fits],
        DF: [fit.df for fit in fits],
        P_VALUE: [fit.p_value for fit in fits],
        NOTE: [fit.note and run.log.text(fit.note) for fit in fits],
    }
