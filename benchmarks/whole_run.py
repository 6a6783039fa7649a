"""Times one Processing run in a new process, with the plugin of this checkout or of another one."""

from __future__ import annotations

import compileall
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
THREAD_VARIABLES = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")


@dataclass(frozen=True)
class WholeRun:
    results: dict[str, Any]  # the numbers and texts among them
    wall: float  # seconds, without starting QGIS
    cpu: float
    megabytes: float  # the peak, with QGIS
    standstill: float  # the longest time in which the progress bar did not move by QGIS's least step, 0.1%
    cancelling: float | None  # seconds from Cancel to the end of the run
    unchecked: float  # the longest time between two checks for Cancel; measured only with `cancel_after`
    announced: float | None  # seconds until the log gave an estimate


def whole_run(
    algorithm: str,
    parameters: Mapping[str, Any],
    checkout: Path | str = ROOT,
    *,
    as_in_qgis: bool = True,
    cancel_after: float | None = None,
    again: bool = False,
    by_cpu: bool = False,
) -> WholeRun:
    """`as_in_qgis` leaves numpy's own number of threads open, as it is for a user. `again` times a second run.

    `by_cpu` takes all times but `wall` in the process's CPU seconds, for a machine that is busy with other work.
    """
    _compile(Path(checkout))
    environment = {name: value for name, value in os.environ.items() if not (as_in_qgis and name in THREAD_VARIABLES)}
    with tempfile.TemporaryDirectory() as folder:
        answer = Path(folder) / "answer.json"
        question = json.dumps([str(checkout), algorithm, parameters, cancel_after, again, by_cpu, str(answer)])
        done = subprocess.run(
            [sys.executable, "-B", __file__, question], env=environment, capture_output=True, text=True, check=False
        )
        if not answer.exists():
            raise SystemExit(f"{algorithm} failed in {checkout}:\n{done.stderr[-3000:]}")
        return WholeRun(**json.loads(answer.read_text(encoding="utf-8")))


@cache
def _compile(checkout: Path) -> None:
    """An installed plugin has its bytecode from its first use, so compiling is no part of the wait."""
    for package in ("algorithms", "processing_provider", "ui"):
        compileall.compile_dir(checkout / package, quiet=2)


def _record_checks(clock: Callable[[], float]) -> list[float]:
    """The list grows by the time between each two checks for Cancel. A worker counts its own CPU seconds."""
    from hotspotstats.algorithms.progress import Progress

    gaps, check, last = [0.0], Progress.check, {None: clock()}

    def recorded(progress: Progress) -> None:
        if progress.cancelled is not None:
            in_task = isinstance(getattr(progress.cancelled, "__self__", None), threading.Event)
            worker, now = (threading.current_thread(), time.thread_time()) if in_task else (None, clock())
            gaps.append(now - last.get(worker, 0.0))
            last[worker] = now
        check(progress)

    Progress.check = recorded
    return gaps


def _serve(
    checkout: str,
    algorithm: str,
    parameters: dict[str, Any],
    cancel_after: float | None,
    again: bool,
    by_cpu: bool,
    answer: str,
) -> None:
    sys.path[0] = checkout
    from tools import headless

    headless.start()
    import processing
    from qgis.core import QgsProcessingException, QgsProcessingFeedback
    from qgis.PyQt.QtCore import Qt

    if again:
        processing.run(f"hotspotstats:{algorithm}", parameters)
    clock, estimates = time.process_time if by_cpu else time.perf_counter, []

    class Feedback(QgsProcessingFeedback):
        def pushInfo(self, text: str) -> None:
            if text.startswith("This is a long run"):
                estimates.append(clock() - moves[0])

    def cancel() -> None:
        while clock() < moves[0] + cancel_after:
            time.sleep(0.05)
        feedback.cancel()

    feedback, results, gaps = Feedback(), {}, [0.0] if cancel_after is None else _record_checks(clock)
    moves, began, cpu = [clock()], time.perf_counter(), time.process_time()
    feedback.progressChanged.connect(lambda _: moves.append(clock()), Qt.ConnectionType.DirectConnection)
    if cancel_after is not None:
        threading.Thread(target=cancel, daemon=True).start()
    try:
        results = processing.run(f"hotspotstats:{algorithm}", parameters, feedback=feedback)
    except QgsProcessingException:
        if not feedback.isCanceled():
            raise
    moves.append(clock())
    wall, status = time.perf_counter() - began, Path("/proc/self/status")
    peak = int(status.read_text(encoding="ascii").split("VmHWM:")[1].split()[0]) if status.exists() else float("nan")
    found = {
        "results": {name: value for name, value in results.items() if isinstance(value, (int, float, str))},
        "wall": wall,
        "cpu": time.process_time() - cpu,
        "megabytes": peak * 1024 / 1e6,
        "standstill": max(later - earlier for earlier, later in pairwise(moves)),
        "cancelling": moves[-1] - moves[0] - cancel_after if feedback.isCanceled() else None,
        "unchecked": max(gaps),
        "announced": min(estimates, default=None),
    }
    Path(answer).write_text(json.dumps(found), encoding="utf-8")
    headless.leave()


if __name__ == "__main__":
    _serve(*json.loads(sys.argv[1]))
