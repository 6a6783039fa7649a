"""All that reading knows of a run."""

from __future__ import annotations

from dataclasses import dataclass

from ...algorithms.progress import Progress
from ..declaring.common import MISSING_VALUES
from ..declaring.log import Log
from ..declaring.settings import Settings


@dataclass(frozen=True)
class Context:
    settings: Settings
    log: Log
    progress: Progress

    @property
    def missing_values(self) -> str:
        """What to do with a row that lacks something: "stop", "skip" or "zero"."""
        return self.settings[MISSING_VALUES] if self.settings.has(MISSING_VALUES) else "stop"
