"""Work that must not freeze the window."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import Any, ClassVar

from qgis.core import QgsApplication, QgsTask

from ....algorithms.errors import Cancelled
from ....algorithms.progress import Progress


class BackgroundTask(QgsTask):
    """Calls `done` on the main thread with what `work` returned, or `failed` with its error, unless it was dropped."""

    _alive: ClassVar[set[BackgroundTask]] = set()  # QGIS does not keep the Python half of a task

    def __init__(
        self, title: str, work: Callable[[Progress], Any], done: Callable[[Any], None], failed: Callable[[str], None]
    ) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel | QgsTask.Flag.Hidden | QgsTask.Flag.CancelWithoutPrompt)
        self._work, self._done, self._failed, self._dropped = work, done, failed, False
        self._answer: Any = None
        self._error = ""
        self._alive.add(self)
        QgsApplication.taskManager().addTask(self)

    def drop(self) -> None:
        self._dropped = True

    def run(self) -> bool:
        try:
            with suppress(Cancelled):
                self._answer = self._work(Progress(None, lambda: self._dropped or self.isCanceled()))
        except Exception as error:
            self._error = f"{type(error).__name__}: {error}"
        return True

    def finished(self, result: bool) -> None:
        self._alive.discard(self)
        if self._dropped:
            return
        if self._error:
            self._failed(self._error)
        elif self._answer is not None:
            self._done(self._answer)
