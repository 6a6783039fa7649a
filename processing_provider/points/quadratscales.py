"""hotspotstats:quadratscales"""

from __future__ import annotations

from ...algorithms.limits import MAX_DIVISIONS as MOST_DIVISIONS
from ...ui.reports.blocks import Findings
from ...ui.reports.points.scales import scales_findings
from ...ui.results import Column
from ...ui.translation import tr
from ..declaring.common import ALPHA, MISSING_VALUES, MONTE_CARLO
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import ANY_TABLE, Integer
from ..running.run import Run
from .algorithm import PointPatternAlgorithm
from .parameters import AREA, CELL_SHAPE, COUNT_FIELD, INCIDENTS, PATTERN, POINT_ID, POPULATION, WORD

MIN_DIVISIONS = Integer(
    "MIN_DIVISIONS",
    tr("Coarsest grid"),
    tr("The number of cells along each side of the first grid."),
    2,
    2,
    MOST_DIVISIONS,
    advanced=True,
)
MAX_DIVISIONS = Integer(
    "MAX_DIVISIONS",
    tr("Finest grid"),
    tr(
        "The number of cells along each side of the last grid. Every grid from the coarsest to this one is tested. "
        "More than 25 grids need more than 999 simulations."
    ),
    20,
    2,
    MOST_DIVISIONS,
)

DIVISIONS = Column("divisions", int, tr("Cells a side"), tr("The grid's columns, and its rows."))
N_QUADRATS = Column("n_quadrats", int, tr("Cells"), tr("The cells that reach into the study area."))
CELL_AREA = Column("cell_area", float, tr("Cell area"), tr("The area of a whole cell, in square metres."))
VMR = Column("vmr", float, tr("Ratio"), tr("The variance-to-mean ratio: about 1 if random, more if clustered."))
VMR_LO = Column(
    "vmr_lo",
    float,
    tr("Chance, from"),
    tr("The lowest ratio that chance commonly gives. Below it, the points are significantly regular."),
)
VMR_HI = Column(
    "vmr_hi",
    float,
    tr("Chance, to"),
    tr("The highest ratio that chance commonly gives. Above it, the points are significantly clustered."),
)
CHI_SQUARE = Column(
    "chi_square", float, tr("Chi-square"), tr("Pearson's chi-square of the counts against the expected counts.")
)
P_VALUE = Column("p_value", float, tr("p, chi-square"), tr("The two-sided p-value from the chi-square distribution."))
P_SIMULATED = Column("p_sim", float, tr("p, simulated"), tr("The two-sided p-value from the simulations."))
VERDICT = Column("pattern", str, tr("Pattern"), tr("The verdict on this grid alone: clustered, random or regular."))
SCALES = Sink(
    "OUTPUT",
    tr("Quadrat tests by scale"),
    tr("A table with one row for each grid."),
    (DIVISIONS, N_QUADRATS, CELL_AREA, VMR, VMR_LO, VMR_HI, CHI_SQUARE, P_VALUE, P_SIMULATED, VERDICT),
    ANY_TABLE,
)

P_OVERALL = Statistic("P_OVERALL", tr("Smallest p-value, allowing for the number of grids"))
FIT_A = Statistic("FIT_A", tr("a, in ratio = a exp(b x cells)"))
FIT_B = Statistic("FIT_B", tr("b, in ratio = a exp(b x cells)"))
FIT_R2 = Statistic("FIT_R2", tr("R² of that fit, in logarithms"))


class QuadratScalesAlgorithm(PointPatternAlgorithm):
    ID = "quadratscales"
    TITLE = tr("Quadrat test across scales")
    PURPOSE = tr("Repeats the quadrat test on finer and finer grids, to show at what scale points are clustered.")
    WHEN = tr(
        "You do not know what size of cell to use, or you suspect that the pattern differs with scale. For example, "
        "points can be clustered in some neighbourhoods but evenly spaced within a street."
    )
    READING = tr(
        "The report plots the variance-to-mean ratio against the size of the cells. Where it rises above the band of "
        "chance the points are clustered at that scale, and where it falls below they are regular. One grid in twenty "
        "leaves the band by chance, so the overall verdict allows for the number of grids."
    )
    TAGS = tr("quadrat, scale, grid, cell size, cluster, variance, mean, VMR, envelope, MAUP, point pattern")
    PARAMETERS = (
        *(INCIDENTS, COUNT_FIELD, *AREA, *POPULATION, MAX_DIVISIONS, MIN_DIVISIONS, CELL_SHAPE),
        *(POINT_ID, MISSING_VALUES, ALPHA, *MONTE_CARLO, WORD),
    )
    OUTPUTS = (SCALES,)
    STATISTICS = (PATTERN, P_OVERALL, FIT_A, FIT_B, FIT_R2)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.points import quadrat_scales
        from .inputs import PatternInputs

        inputs = PatternInputs(run)
        scales = inputs.test(quadrat_scales, **run.arguments(MIN_DIVISIONS, MAX_DIVISIONS, CELL_SHAPE))
        low, high = scales.envelope
        table = run.write(
            SCALES,
            {
                DIVISIONS: scales.divisions,
                N_QUADRATS: scales.n_quadrats,
                CELL_AREA: scales.cell_area,
                VMR: scales.variance_to_mean,
                VMR_LO: low,
                VMR_HI: high,
                CHI_SQUARE: [test.chi_square for test in scales.tests],
                P_VALUE: [test.p_value for test in scales.tests],
                P_SIMULATED: [test.p_simulated for test in scales.tests],
                VERDICT: [test.pattern for test in scales.tests],
            },
        )
        self.record(run, scales, {FIT_A: scales.fit.a, FIT_B: scales.fit.b, FIT_R2: scales.fit.r_squared})
        return scales_findings(scales, inputs.context(scales.strongest.grid.study_area), table)
