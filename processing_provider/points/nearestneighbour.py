"""hotspotstats:nearestneighbour"""

from __future__ import annotations

import numpy as np

from ...ui.reports.blocks import Findings
from ...ui.reports.points.nearest import nearest_findings
from ...ui.results import Column
from ...ui.styles.points import distance_style
from ...ui.translation import tr
from ..declaring.common import ALPHA, MISSING_VALUES, MONTE_CARLO
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import POINTS, Choice
from ..running.run import Run
from .algorithm import PointPatternAlgorithm
from .parameters import (
    AREA,
    COUNT_FIELD,
    HIDE_POINTS,
    INCIDENTS,
    N_POINTS,
    P_SIMULATED,
    PATTERN,
    POINT_ID,
    POPULATION,
    WORD,
)

CORRECTION = Choice(
    "CORRECTION",
    tr("Edge correction"),
    tr(
        "Points near the boundary have fewer neighbours. Donnelly's formula corrects the ratio and Z for that, if the "
        "area has a compact shape. The simulated p-value needs no correction. With a baseline, this setting has no "
        "effect."
    ),
    {"none": tr("None"), "donnelly": tr("Donnelly")},
    advanced=True,
)

NN_ID = Column(
    "nn_id",
    str,
    tr("Nearest point"),
    tr("The id of the nearest other point. It is the point's own id if the point has several incidents or parts."),
)
NN_DIST = Column(
    "nn_dist",
    float,
    tr("Nearest distance"),
    tr("The distance to the nearest other point, in metres. A multi-point gets the smallest distance of its parts."),
)
NEIGHBOURS = Sink(
    "OUTPUT",
    tr("Nearest neighbours"),
    tr("The points, coloured by the distance to the nearest other."),
    (NN_ID, NN_DIST),
    POINTS,
)

OBSERVED = Statistic("OBSERVED", tr("Mean nearest distance"))
EXPECTED = Statistic("EXPECTED", tr("Mean expected by formula or, with a baseline, by simulation"))
RATIO = Statistic("RATIO", tr("Clark-Evans ratio"))
Z = Statistic("Z", tr("Z of the mean distance"))
P_VALUE = Statistic("P_VALUE", tr("Two-sided p-value, from Z"))


class NearestNeighbourAlgorithm(PointPatternAlgorithm):
    ID = "nearestneighbour"
    TITLE = tr("Nearest-neighbour test")
    PURPOSE = tr("Tests whether points are nearer to each other, or further apart, than chance would put them.")
    WHEN = tr(
        "The locations are exact, and you want to know about clustering or spacing at the finest scale, with no grid "
        "to choose. Give the study area and, for incidents that involve people, a baseline population."
    )
    READING = tr(
        "The ratio is the mean distance to the nearest point, divided by that mean in a random pattern. A ratio below "
        "1 means clustered, and one above 1 means evenly spaced. Quote the simulated p-value, which allows for the "
        "shape of the area."
    )
    TAGS = tr(
        "nearest neighbour, nearest neighbor, Clark-Evans, Donnelly, average, distance, cluster, CSR, point pattern"
    )
    PARAMETERS = (
        *(INCIDENTS, COUNT_FIELD, *AREA, *POPULATION, CORRECTION, POINT_ID, MISSING_VALUES, ALPHA, *MONTE_CARLO),
        *(WORD, HIDE_POINTS),
    )
    OUTPUTS = (NEIGHBOURS,)
    STATISTICS = (PATTERN, N_POINTS, OBSERVED, EXPECTED, RATIO, Z, P_VALUE, P_SIMULATED)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.points import nearest_neighbour
        from .inputs import PatternInputs

        inputs = PatternInputs(run)
        test = inputs.test(nearest_neighbour, correction=run[CORRECTION], to_degrees=inputs.to_degrees)
        points, context = inputs.points, inputs.context(test.study_area)
        by_distance = np.lexsort((test.distances, points.owners))
        closest = by_distance[np.unique(points.owners[by_distance], return_index=True)[1]]  # each feature's part
        neighbours = test.neighbours[closest]
        values = {
            NN_ID: np.where(neighbours >= 0, points.ids.astype(object)[neighbours], np.array(None)),
            NN_DIST: test.distances[closest],
        }
        inputs.keep_points_private()
        layer = run.extend(NEIGHBOURS, points.table, values, [distance_style(test.expected, context.unit)])
        self.record(run, test)
        return nearest_findings(test, context, layer, donnelly=run[CORRECTION] == "donnelly")
