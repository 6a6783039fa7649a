"""The base of the point-pattern algorithms."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..declaring.groups import POINT_PATTERNS
from ..declaring.outputs import Statistic, attributes_of
from ..declaring.settings import Settings
from ..running.algorithm import Algorithm
from ..running.run import Run
from .parameters import CELL_SIZE, COLUMNS, EXTENT, ROWS, STUDY_AREA


class PointPatternAlgorithm(Algorithm):
    GROUP = POINT_PATTERNS

    def check(self, settings: Settings) -> None:
        settings.at_most_one(STUDY_AREA, EXTENT)
        settings.at_most_one(CELL_SIZE, COLUMNS)
        settings.at_most_one(CELL_SIZE, ROWS)

    def record(self, run: Run, result: Any, others: Mapping[Statistic, Any] | None = None) -> None:
        """Records each statistic from the result's attribute of that name in lower case, unless `others` has it."""
        named = [each for each in self.STATISTICS if each not in (others or {})]
        run.record(attributes_of(result, *named) | dict(others or {}))
