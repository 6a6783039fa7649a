"""How a space-time scan's clusters are drawn, and when."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsVectorLayer

from .scan import cluster_styles
from .style import Names, Style

if TYPE_CHECKING:
    from ...algorithms.scan.spacetime import SpaceTimeScan


def dated_cluster_styles(scan: SpaceTimeScan) -> list[Style]:
    """Clusters at several times can lie on one spot, so their labels are kept short."""
    return [replace(style, labels="{cluster}", finish=_follow_the_clock) for style in cluster_styles(scan)]


def _follow_the_clock(layer: QgsVectorLayer, names: Names) -> None:
    """The temporal controller shows a cluster to the end of its last day; the field alone would mean its midnight."""
    clock = layer.temporalProperties()
    clock.setStartField(names["start_date"])
    clock.setEndField(names["end_date"])
    clock.setStartExpression(names.bind("to_datetime({start_date})"))
    clock.setEndExpression(names.bind("to_datetime({end_date}) + to_interval('1 day')"))
    clock.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions)
    clock.setIsActive(True)
