"""Progress reports, log lines and cancelling, without knowing who listens."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from .errors import Cancelled, Message

LEAST_STEP = 0.001  # of the bar; QGIS passes on no smaller change
STILL_SECONDS = 1.0  # a bar that has stood for so long advances by a step
LONGEST_LEAD = 0.1  # of the bar over the work, so that it still means something in a run of hours

Item = TypeVar("Item")


@dataclass(frozen=True)
class Progress:
    """How a method tells its caller what it is doing, and learns that it should stop. `Progress()` is silent.

    Attributes
    ----------
    report : callable, optional
        Is called with the fraction of the work that is done, from 0 to 1.
    cancelled : callable, optional
        Is called often, without arguments. Once it returns True, the method raises `Cancelled`.
    log : callable, optional
        Is called with each remark that cannot wait for the result, such as the time that a long run will take. `str`
        gives the remark's text.

    Examples
    --------
    >>> fractions = []
    >>> Progress(report=fractions.append).part(0.5, 1).update(0.5)
    >>> fractions
    [0.75]
    """

    report: Callable[[float], None] | None = None
    cancelled: Callable[[], bool] | None = None
    log: Callable[[Message], None] | None = None

    def check(self) -> None:
        """Raises `Cancelled` if the caller has asked to stop."""
        if self.cancelled is not None and self.cancelled():
            raise Cancelled

    def update(self, fraction: float) -> None:
        """Reports the fraction done, unless the caller has asked to stop."""
        self.check()
        if self.report is not None:
            self.report(fraction)

    def note(self, message: Message) -> None:
        """Sends a remark to the log."""
        if self.log is not None:
            self.log(message)

    def part(self, start: float, stop: float) -> Progress:
        """The progress of one step, whose 0 to 1 fills `start` to `stop` of this one."""
        return replace(self, report=lambda fraction: self.update(start + (stop - start) * fraction))


SILENT = Progress()


def steady(progress: Progress, clock: Callable[[], float] = time.monotonic) -> Progress:
    """The same progress for a bar, which must neither go back nor stand still.

    A step that has no share of the bar, or too small a one, moves it a little whenever it checks for Cancel.
    """
    reported, shown, moved = 0.0, 0.0, clock()

    def show(fraction: float) -> None:
        nonlocal shown, moved
        if int(fraction / LEAST_STEP) > int(shown / LEAST_STEP):
            moved = clock()
        shown = fraction
        if progress.report is not None:
            progress.report(shown)

    def report(fraction: float) -> None:
        nonlocal reported
        if reported < (fraction := min(fraction, 1)):
            show(shown + (1 - shown) * (fraction - reported) / (1 - reported))
            reported = fraction

    def cancelled() -> bool:
        if clock() - moved > STILL_SECONDS and shown + LEAST_STEP < min(reported + LONGEST_LEAD, 1):
            show(shown + LEAST_STEP)
        return progress.cancelled is not None and progress.cancelled()

    return replace(progress, report=report, cancelled=cancelled)


def in_steps(items: Sequence[Item], progress: Progress) -> Iterator[tuple[Item, Progress]]:
    """Each item, with an equal part of the progress."""
    for index, item in enumerate(items):
        yield item, progress.part(index / len(items), (index + 1) / len(items))


def in_chunks(count: int, size: int, progress: Progress) -> Iterator[slice]:
    """The rows, `size` at a time. Before each chunk, the share that is done is reported."""
    for start in range(0, count, size):
        progress.update(start / count)
        yield slice(start, start + size)
