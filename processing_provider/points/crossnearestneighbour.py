"""hotspotstats:crossnearestneighbour"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...algorithms.suppression import is_small
from ...ui.reports.blocks import Findings
from ...ui.reports.points.cross_nearest import cross_findings
from ...ui.results import Column, ResultLayer, Role
from ...ui.styles.points import dot_style, link_style
from ...ui.text import Share
from ...ui.translation import tr
from ..declaring.common import ALPHA, MISSING_VALUES, MONTE_CARLO
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import LINES, Choice, Number
from ..running.run import Run
from .algorithm import PointPatternAlgorithm
from .parameters import (
    AREA,
    COUNT_FIELD,
    HIDE_POINTS,
    INCIDENTS,
    OTHER,
    OTHER_COUNT_FIELD,
    OTHER_ID_FIELD,
    POINT_ID,
    POPULATION,
    RELATION,
    WORD,
)

if TYPE_CHECKING:
    from ...algorithms.points import CrossNearestNeighbour
    from .inputs import PatternInputs

FIRST = replace(INCIDENTS, label=tr("First points (A)"))
HYPOTHESIS = Choice(
    "HYPOTHESIS",
    tr("Question"),
    tr(
        "Choose one-way if the points of B are fixed places that may attract A. For example, B may be water pumps and "
        "A cases of cholera."
    ),
    {"two_way": tr("Two-way: do A and B lie near each other?"), "one_way": tr("One-way: does A lie near B?")},
)
NULL_MODEL = Choice(
    "NULL_MODEL",
    tr("What chance would be"),
    tr(
        "Complete randomness scatters A anew, evenly or by the baseline, and B too if the question is two-way. Random "
        "labelling suits two kinds of one thing, such as cases and controls. The toroidal shift slides one layer over "
        'the other, and needs a rectangular study area. Choose "Keep A, scatter B" if the incidents in A have clusters '
        "of their own, as crimes do."
    ),
    {
        "randomness": tr("Complete randomness"),
        "labelling": tr("Random labelling"),
        "toroidal": tr("Toroidal shift"),
        "random_b": tr("Keep A, scatter B"),
    },
)
RADIUS = Number(
    "RADIUS",
    tr("Distance that counts as near, in metres"),
    tr(
        "The result then says what share of A, and what share of the baseline population, is this near to a point of "
        "B. Choose the distance before you see a result: trying several makes its p-value too small."
    ),
    minimum=0,
    optional=True,
)

FROM_SET = Column("from_set", str, tr("From"), tr("The layer in which the line starts: A or B."))
FROM_ID = Column("from_id", str, tr("Point"), tr("The id of the point where the line starts."))
TO_ID = Column("to_id", str, tr("Nearest point"), tr("The id of the nearest point of the other layer."))
DISTANCE = Column("distance", float, tr("Distance"), tr("The length of the line, in metres."))
COUNT = Column("count", int, tr("Incidents"), tr("The incidents at the line's start."))
LINKS = Sink(
    "OUTPUT",
    tr("Lines to the nearest point"),
    tr("From each point of A to the nearest of B and, if two-way, from each of B to the nearest of A."),
    (FROM_SET, FROM_ID, TO_ID, DISTANCE, COUNT),
    LINES,
)

MEAN_AB = Statistic("MEAN_AB", tr("Mean distance from A to the nearest B"))
MEAN_BA = Statistic("MEAN_BA", tr("Mean distance from B to the nearest A"))
OBSERVED = Statistic("OBSERVED", tr("Mean distance tested"))
EXPECTED = Statistic("EXPECTED", tr("Mean for random points on an unbounded plane"))
Z = Statistic("Z", tr("Z against that mean"))
P_NORMAL = Statistic("P_NORMAL", tr("p-value from that Z (only a guide: it ignores edges, baseline and null model)"))
SIMULATED_MEAN = Statistic("SIMULATED_MEAN", tr("Mean distance in the simulations"))
P_CLOSER = Statistic("P_CLOSER", tr("One-sided p-value for attraction"))
P_FARTHER = Statistic("P_FARTHER", tr("One-sided p-value for repulsion"))
P_VALUE = Statistic("P_VALUE", tr("Two-sided p-value, by simulation"))
SHARE_WITHIN = Statistic("SHARE_WITHIN", tr("Share of A that is near B"))
BASELINE_SHARE_WITHIN = Statistic("BASELINE_SHARE_WITHIN", tr("Share of the baseline, or of the area, that is near B"))
P_WITHIN = Statistic("P_WITHIN", tr("Two-sided p-value of the share of A, by simulation"))


class CrossNearestNeighbourAlgorithm(PointPatternAlgorithm):
    ID = "crossnearestneighbour"
    TITLE = tr("Nearest-neighbour test between two layers")
    PURPOSE = tr("Tests whether the points of one layer lie nearer to those of another than chance would put them.")
    WHEN = tr(
        "You want to know whether incidents lie near something else, such as cholera near pumps or assaults near bars. "
        "Both often just follow the people, so give a baseline population. If the incidents have clusters of their "
        'own, choose the null model "Keep A, scatter B". Give a distance to get a figure to quote.'
    )
    READING = tr(
        "Attraction means that the mean distance to the nearest point of the other layer is shorter than in the "
        "simulations. Repulsion means that it is longer. With a distance, you also get a figure such as: 31% of "
        "assaults, against 22% of residents, are within 200 m of a bar. Nearness does not show cause."
    )
    TAGS = tr(
        "cross, nearest neighbour, nearest neighbor, bivariate, attraction, repulsion, colocation, proximity, source, "
        "point pattern"
    )
    PARAMETERS = (
        *(FIRST, COUNT_FIELD, OTHER, HYPOTHESIS, NULL_MODEL, RADIUS, *AREA, *POPULATION),
        *(OTHER_COUNT_FIELD, POINT_ID, OTHER_ID_FIELD, MISSING_VALUES, ALPHA, *MONTE_CARLO, WORD, HIDE_POINTS),
    )
    OUTPUTS = (LINKS,)
    STATISTICS = (
        *(RELATION, MEAN_AB, MEAN_BA, OBSERVED, SIMULATED_MEAN, P_CLOSER, P_FARTHER, P_VALUE),
        *(SHARE_WITHIN, BASELINE_SHARE_WITHIN, P_WITHIN, EXPECTED, Z, P_NORMAL),
    )

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.points import cross_nearest_neighbour
        from .inputs import PatternInputs

        inputs = PatternInputs(run)
        options = run.arguments(HYPOTHESIS, NULL_MODEL, RADIUS)
        test = inputs.test(cross_nearest_neighbour, to_degrees=inputs.to_degrees, **options)
        if run.privacy.threshold:
            test = _without_small_share(test, run.privacy.threshold)
        shares = {SHARE_WITHIN: Share(test.share_within), BASELINE_SHARE_WITHIN: Share(test.baseline_share_within)}
        self.record(run, test, {MEAN_AB: test.a_to_b.mean, MEAN_BA: test.b_to_a.mean, **shares})
        context = inputs.context(test.study_area)
        inputs.keep_points_private()
        links = _write_links(run, inputs, test)
        layers = [] if run.privacy.homes else [*_point_layers(inputs, test), links]
        served = run.privacy.protect({replace(COUNT, role=Role.COUNT): test.nearest_for})[COUNT]
        return cross_findings(test, context, layers, inputs.other.ids, np.array(served, dtype=np.float64))


def _without_small_share(test: CrossNearestNeighbour, threshold: int) -> CrossNearestNeighbour:
    """The share times the incidents is a count."""
    count = test.a_to_b.n_points
    if is_small(np.rint(count * np.array([test.share_within, 1 - test.share_within])), threshold).any():
        return replace(test, share_within=np.nan, p_within=np.nan)
    return test


def _point_layers(inputs: PatternInputs, test: CrossNearestNeighbour) -> list[ResultLayer]:
    """For the report's map. The scarcer points are larger, and on top."""
    a, b = inputs.points.xy[test.a_to_b.counts > 0], inputs.other.xy[test.b_to_a.counts > 0]
    layers = [
        ResultLayer(inputs.points.table.name, {}, inputs.dots(a), [dot_style(large=len(a) < len(b))]),
        ResultLayer(inputs.other.table.name, {}, inputs.dots(b), [dot_style(second=True, large=len(b) <= len(a))]),
    ]
    return layers if len(a) < len(b) else layers[::-1]


def _write_links(run: Run, inputs: PatternInputs, test: CrossNearestNeighbour) -> ResultLayer:
    ways = [("A", inputs.points, inputs.other, test.a_to_b), ("B", inputs.other, inputs.points, test.b_to_a)]
    parts = []
    for name, sources, targets, links in ways[: 2 if test.hypothesis == "two_way" else 1]:
        start = np.flatnonzero(links.counts * (not run.privacy.homes))
        end = links.neighbours[start]
        ids = sources.ids[start].astype(object), targets.ids[end].astype(object)
        cells = np.full(len(start), name), *ids, links.distances[start], links.counts[start]
        parts.append((*cells, sources.xy[start], targets.xy[end]))
    *columns, starts, ends = map(np.concatenate, zip(*parts, strict=True))
    return run.write(
        LINKS, dict(zip(LINKS.columns, columns, strict=True)), inputs.lines(starts, ends), [link_style(len(parts) == 2)]
    )
