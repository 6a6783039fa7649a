"""hotspotstats:quadratassociation"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, cast

from ...ui.reports.blocks import Findings
from ...ui.reports.points.association import association_findings
from ...ui.results import Column, Role, Values
from ...ui.styles.points import presence_style
from ...ui.translation import tr
from ..declaring.common import ALPHA, INPUT, MISSING_VALUES, MONTE_CARLO
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import Field, Holds
from ..declaring.settings import Settings
from ..running.run import Run
from .algorithm import PointPatternAlgorithm
from .parameters import (
    AREA,
    COL,
    COUNT_FIELD,
    GRID,
    HIDE_COUNTS,
    OTHER,
    OTHER_COUNT_FIELD,
    P_SIMULATED,
    POINT_ID,
    POPULATION,
    RELATION,
    ROW,
    check_no_grid,
)

if TYPE_CHECKING:
    from ...algorithms.geometry.grid import Grid
    from ...algorithms.points import Association

FIRST = replace(
    INPUT,
    label=tr("First points (A), or sites"),
    help=tr("Points to count into a grid, or a layer or table of sites with two counts."),
)
FIELD_A = Field(
    "FIELD_A",
    tr("Or, for sites: count of A"),
    tr("In place of a second layer: how many of the first kind each site has."),
    Holds.COUNT,
    optional=True,
)
FIELD_B = Field(
    "FIELD_B", tr("And count of B"), tr("How many of the second kind each site has."), Holds.COUNT, optional=True
)

COUNT_A = Column("count_a", float, tr("Count of A"), tr("How many of the first kind the cell or site has."), Role.COUNT)
COUNT_B = Column("count_b", float, tr("Count of B"), tr("How many of the second kind it has."), Role.COUNT)
PRESENCE = Column(
    "presence", str, tr("Presence"), tr("Which kinds the cell or site has: both, only_a, only_b or neither.")
)
SITES = Sink(
    "OUTPUT",
    tr("Presence of A and B"),
    tr("The cells of the grid, or the input's sites, coloured by which kinds they have."),
    (ROW, COL, COUNT_A, COUNT_B, PRESENCE),
)

TABLE = (
    Statistic("BOTH", tr("Cells with both"), int),
    Statistic("ONLY_A", tr("Cells with only A"), int),
    Statistic("ONLY_B", tr("Cells with only B"), int),
    Statistic("NEITHER", tr("Cells with neither"), int),
)
PHI = Statistic("PHI", tr("Correlation of presence (phi)"))
CHI_SQUARE = Statistic("CHI_SQUARE", tr("Chi-square, uncorrected"))
P_VALUE = Statistic("P_VALUE", tr("p-value, by chi-square"))
P_FISHER = Statistic("P_FISHER", tr("p-value, by Fisher's exact test"))
CORRELATION = Statistic("CORRELATION", tr("Correlation of the counts"))
P_CORRELATION = Statistic("P_CORRELATION", tr("p-value of that correlation"))


class QuadratAssociationAlgorithm(PointPatternAlgorithm):
    ID = "quadratassociation"
    TITLE = tr("Association of two kinds in quadrats")
    PURPOSE = tr("Tests whether two kinds of thing are found in the same cells or sites.")
    WHEN = tr(
        "You have two layers of points whose locations are only roughly known, or a table of sites with two counts. "
        "With exact locations the nearest-neighbour test between two layers makes better use of them."
    )
    READING = tr(
        "Phi is -1 if the two kinds are never together, and 1 if they always are. For a grid the verdict rests on the "
        "simulation, and for sites on Fisher's exact test. Both assume that the cells are independent. If either kind "
        "comes in patches that cover several cells, the p-value is too small."
    )
    TAGS = tr(
        "association, quadrat, presence, absence, co-occurrence, chi-square, Fisher, phi, correlation, point pattern"
    )
    PARAMETERS = (
        *(FIRST, replace(OTHER, optional=True), FIELD_A, FIELD_B, *AREA, *POPULATION, *GRID),
        *(replace(COUNT_FIELD, advanced=True), OTHER_COUNT_FIELD, POINT_ID, MISSING_VALUES, ALPHA, *MONTE_CARLO),
        HIDE_COUNTS,
    )
    OUTPUTS = (SITES,)
    STATISTICS = (RELATION, *TABLE, PHI, CHI_SQUARE, P_VALUE, P_FISHER, P_SIMULATED, CORRELATION, P_CORRELATION)

    def check(self, settings: Settings) -> None:
        for field in (FIELD_A, FIELD_B):
            settings.require(OTHER, field, because=tr("Association needs a second layer of points, or two counts."))
            settings.at_most_one(OTHER, field)
        super().check(settings)
        check_no_grid(settings, FIELD_A)

    def analyse(self, run: Run) -> Findings:
        result, findings = _of_points(run) if run.given(OTHER) else _of_sites(run)
        self.record(run, result, dict(zip(TABLE, result.table, strict=True)))
        return findings


def _of_points(run: Run) -> tuple[Association, Findings]:
    from ...algorithms.points import quadrat_association
    from .inputs import PatternInputs

    inputs = PatternInputs(run)
    result = inputs.test(quadrat_association, **run.arguments(*GRID))
    grid = cast("Grid", result.grid)
    context = inputs.context(grid.study_area)
    layer = inputs.write_cells(SITES, grid, _values(result), [presence_style(*context.names)])
    return result, association_findings(result, context.names, layer, context)


def _of_sites(run: Run) -> tuple[Association, Findings]:
    from ...algorithms.points import association_of_counts

    table, names = run.table(FIRST).complete(FIELD_A, FIELD_B), [run[FIELD_A], run[FIELD_B]]
    log = run.log.about(table.ids, {"count_a": FIELD_A, "count_b": FIELD_B})
    result = log.call(association_of_counts, table[FIELD_A], table[FIELD_B], alpha=run[ALPHA])
    layer = run.extend(SITES, table, _values(result), [presence_style(*names)])
    return result, association_findings(result, names, layer)


def _values(result: Association) -> Values:
    return {COUNT_A: result.count_a, COUNT_B: result.count_b, PRESENCE: result.presence}
