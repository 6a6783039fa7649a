"""Progress reports, log lines and cancelling, without knowing who listens."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from .errors import Cancelled, Message


@dataclass(frozen=True)
class Progress:
    """A method's line to its caller. `Progress()` listens to nothing.

    `report` gets the fraction done, from 0 to 1. `cancelled` is asked often; once it answers True the method raises
    `Cancelled`. `log` gets remarks that cannot wait for the result, such as the time that a run will take.
    """

    report: Callable[[float], None] | None = None
    cancelled: Callable[[], bool] | None = None
    log: Callable[[Message], None] | None = None

    def check(self) -> None:
        if self.cancelled is not None and self.cancelled():
            raise Cancelled

    def update(self, fraction: float) -> None:
        self.check()
        if self.report is not None:
            self.report(fraction)

    def note(self, message: Message) -> None:
        if self.log is not None:
            self.log(message)

    def part(self, start: float, stop: float) -> Progress:
        """The progress of one step, whose 0 to 1 fills `start` to `stop` of this one."""
        return replace(self, report=lambda fraction: self.update(start + (stop - start) * fraction))


SILENT = Progress()
