"""hotspotstats:simulatepoints"""

from __future__ import annotations

from dataclasses import replace

from ...algorithms.limits import MAX_POINTS
from ...ui.reports.blocks import Findings
from ...ui.reports.points.simulated import simulation_findings
from ...ui.results import Column
from ...ui.styles.points import dot_style
from ...ui.translation import tr
from ..declaring.common import MISSING_VALUES, SEED
from ..declaring.outputs import Sink, Statistic
from ..declaring.parameters import POINTS, Choice, Integer, Number
from ..declaring.settings import Settings
from ..running.run import Run
from .algorithm import PointPatternAlgorithm
from .parameters import BASELINE, BASELINE_FIELD, EXTENT, STUDY_AREA

REGION = replace(STUDY_AREA, help=tr("The polygons to fill; holes stay empty. The points take this layer's CRS."))
PEOPLE = replace(BASELINE, help=tr("Makes the points, or the centres of clusters, follow a population."), advanced=True)
PROCESS = Choice(
    "PROCESS",
    tr("Pattern"),
    tr("Random points ignore each other, regular ones keep their distance, and clustered ones gather around centres."),
    {"random": tr("Random"), "regular": tr("Regular"), "clustered": tr("Clustered")},
)
COUNT = Integer("COUNT", tr("Number of points"), tr("Exactly this many are made."), 100, 1, MAX_POINTS)
MIN_DISTANCE = Number(
    "MIN_DISTANCE",
    tr("Regular: least distance in metres"),
    tr("No two points are nearer than this. If it is empty, it is 0.65 times the square root of the area per point."),
    minimum=0,
    optional=True,
)
N_CLUSTERS = Integer(
    "N_CLUSTERS",
    tr("Clustered: number of clusters"),
    tr("If it is empty, it is half the square root of the number of points."),
    minimum=1,
    optional=True,
)
SPREAD = Number(
    "SPREAD",
    tr("Clustered: spread in metres"),
    tr(
        "The standard deviation of the points around their cluster's centre. If it is empty, it is a tenth of the "
        "square root of the area per cluster."
    ),
    minimum=0,
    optional=True,
)

ID = Column("id", int, tr("Point"), tr("The point's number, from 1."))
SIMULATED = Sink("OUTPUT", tr("Simulated points"), tr("The points."), (ID,), POINTS)
N_POINTS = Statistic("N_POINTS", tr("Points made"), int)


class SimulatePointsAlgorithm(PointPatternAlgorithm):
    ID = "simulatepoints"
    TITLE = tr("Simulate a point pattern")
    PURPOSE = tr("Makes random, regular or clustered points inside any polygon.")
    WHEN = tr(
        "You want to see what chance looks like in your own study area, to teach, or to try whether a test would "
        "find a pattern of a given strength there."
    )
    READING = tr(
        "Even random points show clumps and gaps. Change the seed for another pattern of the same kind, and give the "
        "points to the quadrat or nearest-neighbour test with the same study area."
    )
    TAGS = tr("simulate, random points, generate, CSR, Poisson, inhibition, Thomas, cluster, regular, point pattern")
    PARAMETERS = (
        *(REGION, EXTENT, PROCESS, COUNT, MIN_DISTANCE, N_CLUSTERS, SPREAD, replace(SEED, advanced=False)),
        *(PEOPLE, replace(BASELINE_FIELD, advanced=True), MISSING_VALUES),
    )
    OUTPUTS = (SIMULATED,)
    STATISTICS = (N_POINTS,)

    def check(self, settings: Settings) -> None:
        settings.require(REGION, EXTENT, because=tr("The points need an area to fill."))
        super().check(settings)

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.points import simulate_points
        from .inputs import PatternInputs

        inputs = PatternInputs(run)
        options = run.arguments(PROCESS, COUNT, MIN_DISTANCE, N_CLUSTERS, SPREAD, SEED)
        result = inputs.call(simulate_points, inputs.area, baseline=inputs.baseline, progress=run.progress, **options)
        layer = run.write(SIMULATED, {ID: range(1, len(result.xy) + 1)}, inputs.dots(result.xy), [dot_style()])
        run.record({N_POINTS: len(result.xy)})
        return simulation_findings(result, inputs.context(result.study_area), layer)
