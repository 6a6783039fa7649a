"""hotspotstats:quadrattest"""

from __future__ import annotations

from ...ui.reports.blocks import Findings
from ...ui.reports.points.quadrats import quadrat_findings
from ...ui.results import Column, Role
from ...ui.styles.points import count_style, residual_style
from ...ui.translation import tr
from ..declaring.common import ALPHA, MISSING_VALUES, MONTE_CARLO
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import POLYGONS
from ..running.run import Run
from .algorithm import PointPatternAlgorithm
from .parameters import (
    AREA,
    COL,
    COUNT_FIELD,
    GRID,
    HIDE_COUNTS,
    INCIDENTS,
    N_POINTS,
    N_QUADRATS,
    P_SIMULATED,
    PATTERN,
    POINT_ID,
    POPULATION,
    ROW,
    WORD,
)

COUNT = Column("count", int, tr("Points"), tr("The points in the cell."), Role.COUNT)
EXPECTED = Column(
    "expected",
    float,
    tr("Expected"),
    tr("The points that the cell would have by chance, given its area or its baseline population."),
)
RESIDUAL = Column(
    "residual",
    float,
    tr("Residual"),
    tr("The count minus the expected count, divided by the square root of the expected count."),
    Role.DERIVED,
)
COVERAGE = Column(
    "coverage", float, tr("Coverage"), tr("The share of the cell that is in the study area; 1 if it is whole.")
)
CELLS = Sink(
    "OUTPUT",
    tr("Quadrats"),
    tr("The cells, clipped to the study area and coloured by residual."),
    (ROW, COL, COUNT, EXPECTED, RESIDUAL, COVERAGE),
    POLYGONS,
)

MEAN = Statistic("MEAN", tr("Mean count"))
VARIANCE = Statistic("VARIANCE", tr("Variance of the counts"))
VMR = Statistic("VMR", tr("Variance-to-mean ratio (chi-square over its degrees of freedom)"))
CHI_SQUARE = Statistic("CHI_SQUARE", tr("Chi-square"))
DF = Statistic("DF", tr("Degrees of freedom"), int)
Z = Statistic("Z", tr("Z of the ratio"))
P_CLUSTERED = Statistic("P_CLUSTERED", tr("One-sided p-value for clustering, by chi-square"))
P_REGULAR = Statistic("P_REGULAR", tr("One-sided p-value for regularity, by chi-square"))
P_VALUE = Statistic("P_VALUE", tr("Two-sided p-value, by chi-square"))


class QuadratTestAlgorithm(PointPatternAlgorithm):
    ID = "quadrattest"
    TITLE = tr("Quadrat test")
    PURPOSE = tr("Counts points in a grid, and tests whether they are clustered, random or regular.")
    WHEN = tr(
        "You have incidents as points, and want to know whether some parts of the area have more than their share. "
        "Give the study area. If the incidents involve people, give a baseline population too. The answer depends on "
        "the size of the cells, and the quadrat test across scales tries many sizes."
    )
    READING = tr(
        "A variance-to-mean ratio above 1 means that the points are clustered, and one below 1 that they are evenly "
        "spaced. The simulated p-value says whether chance could give such a ratio. Red cells have more points than "
        "expected, and blue cells have fewer. The test is of the whole pattern. To test where the hotspots are, use a "
        "spatial scan."
    )
    TAGS = tr(
        "quadrat, grid, hexagon, cluster, random, CSR, chi-square, variance, mean, VMR, dispersion, point pattern"
    )
    PARAMETERS = (
        *(INCIDENTS, COUNT_FIELD, *AREA, *POPULATION, *GRID, POINT_ID, MISSING_VALUES, ALPHA, *MONTE_CARLO),
        *(WORD, HIDE_COUNTS),
    )
    OUTPUTS = (CELLS,)
    STATISTICS = (
        *(PATTERN, N_POINTS, N_QUADRATS, MEAN, VARIANCE, VMR, CHI_SQUARE, DF, Z),
        *(P_CLUSTERED, P_REGULAR, P_VALUE, P_SIMULATED),
    )

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.points import quadrat_test
        from .inputs import PatternInputs

        inputs = PatternInputs(run)
        test = inputs.test(quadrat_test, **run.arguments(*GRID))
        values = {COUNT: test.counts, EXPECTED: test.expected, RESIDUAL: test.residuals, COVERAGE: test.grid.coverage}
        largest = max(int(test.counts.max()), run.privacy.threshold)
        cells = inputs.write_cells(CELLS, test.grid, values, [residual_style(), count_style(largest)])
        self.record(run, test, {N_QUADRATS: len(test.grid), VMR: test.variance_to_mean})
        return quadrat_findings(test, inputs.context(test.grid.study_area), cells)
