"""The one rule by which a long run is announced in the log.

A method that can work out its cost beforehand calls `announce`. For all others, and for a forecast that proves wrong,
`watched` measures the pace of the progress bar during the first seconds. Every Processing run is watched.
"""

from __future__ import annotations

import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from .errors import Argument, Message
from .progress import Progress

LONG_RUN_SECONDS = 10.0
TIMED_SECONDS = 2.0  # of work, before its pace is trusted
WRONG_BY = 2.0  # an estimate is corrected when the work will take this many times as long


class Estimate(Message):
    """A line of the log that says how many `seconds` the rest of the work will take."""

    seconds = 0.0


def announce(progress: Progress, seconds: float, memory: float | None = None, lower: str | None = None) -> None:
    """Logs the `seconds` by the clock and the bytes of `memory` that the work will take, if that is long.

    `lower` names the argument that the user can lower to shorten the run.
    """
    if not seconds >= LONG_RUN_SECONDS:
        return
    cost = _duration(seconds)
    if memory is not None:
        cost = Message("{time} and {megabytes:,.0f} MB of memory", time=cost, megabytes=10 * math.ceil(memory / 1e7))
    if lower is None:
        estimate = Estimate("This is a long run. Expect it to need roughly {cost}.", cost=cost)
    else:
        estimate = Estimate(
            "This is a long run. Expect it to need roughly {cost}. To shorten it, lower {setting}.",
            cost=cost,
            setting=Argument(lower),
        )
    estimate.seconds = seconds
    progress.note(estimate)


def watched(stages: Sequence[Progress], clock: Callable[[], float] = time.monotonic) -> list[Progress]:
    """The progress of each stage of a run, which also announces a long run from its own pace.

    Several short stages can add up to a long run, so the first estimate counts the time of those before.
    """
    wait = _Wait(clock())
    watches = [_Watch(stage, clock, wait) for stage in stages]
    return [replace(stage, report=each.report, log=each.log) for stage, each in zip(stages, watches, strict=True)]


@dataclass
class _Wait:
    """What the stages of a run share."""

    began: float
    announced: bool = False


class _Watch:
    def __init__(self, progress: Progress, clock: Callable[[], float], wait: _Wait) -> None:
        self._progress, self._clock, self._wait = progress, clock, wait
        self._began: float | None = None
        self._fraction = 0.0
        self._last_look = (0.0, 0.0)  # the time, and the fraction done
        self._promised = (0.0, 0.0)  # when the last estimate was given, and its seconds

    def log(self, message: Message) -> None:
        if isinstance(message, Estimate):
            self._promised, self._wait.announced = (self._clock(), message.seconds), True
        self._progress.note(message)

    def report(self, fraction: float) -> None:
        self._progress.update(fraction)
        now, (then, done) = self._clock(), self._last_look
        previous, self._fraction = self._fraction, fraction
        if self._began is None or fraction < previous or fraction == 0:  # another step begins, such as a second table
            self._began, self._last_look = now, (now, fraction)
        # Each look covers as long as all those before it, so a run of hours gives only a few lines.
        elif now - then >= max(TIMED_SECONDS, then - self._began) and fraction > done:
            self._last_look = now, fraction
            remaining = (1 - fraction) * (now - then) / (fraction - done)
            given, seconds = self._promised
            if now + remaining - given > WRONG_BY * seconds:
                # The first estimate counts the time spent, or a run of 15 seconds would never have 10 left.
                since = self._began if self._wait.announced else self._wait.began
                spent = 0 if seconds or remaining < TIMED_SECONDS else now - since
                announce(Progress(log=self.log), spent + remaining)


def _duration(seconds: float) -> Message:
    if seconds < 100:
        return Message("{count:,.0f} seconds", count=5 * round(seconds / 5))
    if seconds < 6000:
        return Message("{count:,.0f} minutes", count=seconds / 60)
    return Message("{count:,.1f} hours", count=seconds / 3600)
