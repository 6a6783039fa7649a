"""hotspotstats:associationanalysis"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...ui.reports.blocks import Findings
from ...ui.reports.points.associationanalysis import analysis_findings, rule
from ...ui.results import Column, Values
from ...ui.styles import Style
from ...ui.styles.points import group_style
from ...ui.translation import tr
from ..declaring.common import ALPHA, INPUT, MISSING_VALUES
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import ANY_TABLE, Field, Flag, Holds, Integer
from ..declaring.settings import Settings
from ..running.run import Run
from .algorithm import PointPatternAlgorithm
from .parameters import AREA, COL, GRID, POINT_ID, ROW, check_no_grid

if TYPE_CHECKING:
    from ...algorithms.points import AssociationAnalysis
RECORDS = replace(
    INPUT, label=tr("Sites or points"), help=tr("Sites with a field for each species, or points with a type.")
)
SPECIES_FIELDS = Field(
    "SPECIES_FIELDS",
    tr("For sites: species"),
    tr("One field for each species or kind of thing. A value above 0 means that it is present."),
    Holds.COUNT,
    multiple=True,
    optional=True,
)
TYPE_FIELD = Field(
    "TYPE_FIELD",
    tr("Or, for points: type"),
    tr("Each point's species or kind. The sites are then the cells of a grid."),
    Holds.LABEL,
    optional=True,
)
MIN_SITES = Integer(
    "MIN_SITES",
    tr("Fewest sites to split"),
    tr("A set of fewer sites than this is not divided further."),
    2,
    1,
    advanced=True,
)
ADJUST_ALPHA = Flag(
    "ADJUST_ALPHA",
    tr("Allow for the number of pairs"),
    tr(
        "Divides the significance level by the number of pairs of species that are tested. The classical method does "
        "not do this, so with many species it splits even sites that differ only by chance."
    ),
)

GROUP = Column("group", int, tr("Group"), tr("The final group, numbered down the dendrogram."))
GROUPS = Sink(
    "OUTPUT", tr("Groups of sites"), tr("The sites, or the cells of the grid, coloured by group."), (ROW, COL, GROUP)
)

NODE = Column("node", int, tr("Node"), tr("1 is the root, which holds all the sites."))
PARENT = Column("parent", int, tr("Parent"), tr("The node that was split to make this one."))
N_SITES = Column("n_sites", int, tr("Sites"), tr("The sites in the node."))
SPECIES = Column("species", str, tr("Split on"), tr("The species that divides it; NULL for a final group."))
CHI_SUM = Column(
    "chi_sum",
    float,
    tr("Sum of chi-squares"),
    tr("The sum of that species' chi-squares with all the other species, in this node."),
)
RULE = Column("rule", str, tr("Rule"), tr("The species that its sites have (+) and lack (−)."))
SPLITS = Sink(
    "SPLITS",
    tr("Splits"),
    tr("The dendrogram, as a table of its nodes."),
    (NODE, PARENT, N_SITES, SPECIES, CHI_SUM, GROUP, RULE),
    ANY_TABLE,
    optional=True,
)

SPECIES_A = Column("species_a", str, tr("Species"), tr("The first species of the pair."))
SPECIES_B = Column("species_b", str, tr("With"), tr("The second species of the pair."))
CHI_SQUARE = Column(
    "chi_square",
    float,
    tr("Chi-square"),
    tr("The chi-square of the two species' presence over all the sites, without a correction."),
)
P_VALUE = Column(
    "p_value", float, tr("p-value"), tr("The p-value of this pair alone, with no allowance for the number of pairs.")
)
SIGN = Column("sign", int, tr("Sign"), tr("1 if they are together more than expected, -1 if less, else 0."))
PAIRS = Sink(
    "PAIRS",
    tr("Pairs of species"),
    tr("The association of every pair."),
    (SPECIES_A, SPECIES_B, CHI_SQUARE, P_VALUE, SIGN),
    ANY_TABLE,
    optional=True,
)

N_GROUPS = Statistic("N_GROUPS", tr("Groups"), int)
FIRST_SPLIT = Statistic("FIRST_SPLIT", tr("Species of the first split"), str)


class AssociationAnalysisAlgorithm(PointPatternAlgorithm):
    ID = "associationanalysis"
    TITLE = tr("Association analysis")
    PURPOSE = tr("Divides sites into groups by the species, or kinds of incident, that occur together.")
    WHEN = tr(
        "You have recorded several species or kinds at each site, or have points of several types, and want to sort "
        "the sites into communities by a simple key of presence and absence."
    )
    READING = tr(
        "Read the tree diagram (dendrogram) from the left. Each fork separates the sites that have a species from "
        "those that lack it. Within a final group, no two species are significantly associated. The first forks are "
        "the most reliable, because the last often rest on a few sites."
    )
    TAGS = tr(
        "association, species, community, classification, dendrogram, Williams, Lambert, divisive, presence, ecology"
    )
    PARAMETERS = (
        *(RECORDS, SPECIES_FIELDS, TYPE_FIELD, ADJUST_ALPHA, *AREA, *GRID),
        *(MIN_SITES, POINT_ID, MISSING_VALUES, ALPHA),
    )
    OUTPUTS = (GROUPS, SPLITS, PAIRS)
    STATISTICS = (N_GROUPS, FIRST_SPLIT)

    def check(self, settings: Settings) -> None:
        settings.require(SPECIES_FIELDS, TYPE_FIELD, because=tr("The analysis needs to know the species."))
        settings.at_most_one(SPECIES_FIELDS, TYPE_FIELD)
        super().check(settings)
        check_no_grid(settings, SPECIES_FIELDS)

    def analyse(self, run: Run) -> Findings:
        return _of_points(run) if run.given(TYPE_FIELD) else _of_sites(run)


def _of_points(run: Run) -> Findings:
    from ...algorithms.points import association_analysis_of_points
    from .inputs import PatternInputs

    inputs = PatternInputs(run, TYPE_FIELD)
    types = inputs.points.table[TYPE_FIELD][inputs.points.owners]
    options = run.arguments(*GRID) | _rules(run)
    result = inputs.call(association_analysis_of_points, inputs.points.xy, types, inputs.area, **options)
    layer = inputs.write_cells(GROUPS, result.grid, {GROUP: result.groups}, [_style(result)])
    _write_tables(run, result)
    return analysis_findings(result, layer, run[ADJUST_ALPHA], inputs.context(result.grid.study_area))


def _of_sites(run: Run) -> Findings:
    from ...algorithms.points import association_analysis

    table = run.table(RECORDS).complete(SPECIES_FIELDS)
    result = run.log.about(table.ids).call(association_analysis, table.columns(SPECIES_FIELDS), **_rules(run))
    layer = run.extend(GROUPS, table, {GROUP: result.groups}, [_style(result)])
    _write_tables(run, result)
    return analysis_findings(result, layer, run[ADJUST_ALPHA])


def _rules(run: Run) -> dict[str, Any]:
    return run.arguments(MIN_SITES, ALPHA, ADJUST_ALPHA) | {"progress": run.progress}


def _style(result: AssociationAnalysis) -> Style:
    return group_style([rule(leaf) for leaf in result.leaves], [leaf.n_sites for leaf in result.leaves])


def _write_tables(run: Run, result: AssociationAnalysis) -> None:
    nodes = [
        (node.number, node.parent, node.n_sites, node.species, node.chi_sum, node.group, rule(node))
        for node in result.nodes
    ]
    run.write(SPLITS, dict(zip(SPLITS.columns, zip(*nodes, strict=True), strict=True)))
    run.write(PAIRS, _pair_values(result))
    run.record({N_GROUPS: result.n_groups, FIRST_SPLIT: result.first_split})


def _pair_values(result: AssociationAnalysis) -> Values:
    names, pairs = np.array(result.species, dtype=object), np.triu_indices(len(result.species), 1)
    return {
        SPECIES_A: names[pairs[0]],
        SPECIES_B: names[pairs[1]],
        CHI_SQUARE: result.chi_square[pairs],
        P_VALUE: result.p_values[pairs],
        SIGN: np.sign(result.phi[pairs]),
    }
