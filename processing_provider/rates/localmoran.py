"""Clusters and outliers by local Moran's I."""

from __future__ import annotations

import numpy as np

from ...ui.columns import rates as columns
from ...ui.reports.blocks import Findings
from ...ui.reports.rates.local import MoranReport
from ...ui.styles.rates import pattern_style
from ...ui.translation import tr
from ..declaring.common import UNMATCHED
from ..declaring.outputs import Sink, Statistic
from ..points.parameters import COL, ROW
from ..running.run import Run
from .local import WHOLE_MAP, LocalAlgorithm, compute, data_style, for_report, shared_values, without_small_counts
from .locations import read_locations

OUTPUT = Sink(
    "OUTPUT",
    tr("Clusters and outliers"),
    tr("The locations or the cells of the grid, each with its local Moran's I. Only cells have a row and a column."),
    (ROW, COL, *columns.OF_MORAN),
)
PATTERNS = {key: Statistic(f"N_{key}", label, int) for key, label in columns.QUADRANTS.items()}


class LocalMoranAlgorithm(LocalAlgorithm):
    ID = "localmoran"
    TITLE = tr("Clusters and outliers (local Moran's I)")
    PURPOSE = tr("Finds the places that are like their neighbours, and the outliers that are unlike them.")
    WHEN = tr(
        "You have a value for each district, cases with a population, or incidents as points. You want to know whether "
        "similar values lie together, and which places break the pattern around them. This is the LISA map of GeoDa, "
        "and the cluster and outlier analysis of ArcGIS."
    )
    READING = tr(
        "Orange places are high among high neighbours, and blue places are low among low neighbours. Pale places are "
        "outliers. The test looks at each place's neighbours, and allows for having looked at every place. Moran's I "
        "of the whole map is near 0 if values are scattered at random, and nearer to 1 the more that similar values "
        "lie together."
    )
    TAGS = tr("moran, lisa, anselin, cluster, outlier, autocorrelation, geoda, high-high, scatter plot")
    OUTPUTS = (OUTPUT, UNMATCHED)
    STATISTICS = (*WHOLE_MAP, *PATTERNS.values())

    def analyse(self, run: Run) -> Findings:
        from ...algorithms.autocorrelation import local_moran

        locations = read_locations(run)
        found = compute(run, locations, local_moran)
        pattern, tested = found.pattern.tolist(), (~np.isnan(found.p_value)).tolist()
        run.record({statistic: pattern.count(key) for key, statistic in PATTERNS.items()})
        values = {
            **shared_values(locations, found),
            columns.SCORE: found.score,
            columns.LAG: found.lag,
            columns.MORAN_I: found.local_i,
            columns.QUADRANT: [each or None for each in found.quadrant.tolist()],
            columns.PATTERN: [(each or "none") if known else None for each, known in zip(pattern, tested, strict=True)],
        }
        values = without_small_counts(run, locations, found, values)[0]
        layer = locations.write(OUTPUT, values, [pattern_style(), data_style(values)])
        return MoranReport(found, *for_report(run, locations, layer)).findings()
