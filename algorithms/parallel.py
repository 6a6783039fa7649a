"""Runs one job on many items, on any executor, with steady progress and prompt cancelling."""

from __future__ import annotations

import os
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, Executor, Future, ThreadPoolExecutor, wait
from functools import partial
from typing import Any, TypeVar

import numpy as np

from . import distributed
from .errors import Message
from .limits import WORKER_BYTES
from .progress import SILENT, Progress

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

POLL_SECONDS = 0.1
GRACE_SECONDS = 0.8  # for which Cancel waits for a call to stop by itself
USUAL_TASK_BYTES = 125e6


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_count(executor: Executor | None, task_bytes: float = USUAL_TASK_BYTES) -> int:
    """How many tasks run at once: a guide to cutting up work, on which no result may depend.

    Threads share this computer. No more of them work than it has cores, nor than fit into `WORKER_BYTES` together.
    """
    if (client := distributed.client_of(executor)) is not None:
        return max(1, sum(client.nthreads().values()))
    workers = getattr(executor, "_max_workers", None) or available_cores()
    if executor is None or isinstance(executor, ThreadPoolExecutor):
        return max(1, min(workers, available_cores(), int(WORKER_BYTES // max(task_bytes, 1))))
    return workers


def run_tasks(
    job: Callable[[Item, Progress], Outcome],
    items: Sequence[Item],
    executor: Executor | None = None,
    progress: Progress = SILENT,
    task_bytes: float = USUAL_TASK_BYTES,
) -> list[Outcome]:
    """`job(item, progress)` for every item, in the items' order; on one thread per core unless given an executor.

    The job must be picklable and hold the large arrays, and the items must be small, so that a cluster can send the
    job to each worker once. A job that takes more than a moment calls `progress.update` as it goes. `task_bytes` is
    the most memory that one task takes while it runs.
    """
    # Once a large block has been freed, the GNU allocator keeps smaller ones for reuse. Until then it returns them to
    # the system, and getting them back takes as long as the arithmetic.
    np.empty(30 << 20, dtype=np.uint8)
    if executor is None and len(items) == 1:
        return [job(items[0], progress)]
    workers = worker_count(executor, task_bytes)
    if executor is None:
        with ThreadPoolExecutor(workers) as threads:
            return _on_threads(job, items, threads, workers, progress)
    if isinstance(executor, ThreadPoolExecutor):
        return _on_threads(job, items, executor, workers, progress)
    if (client := distributed.client_of(executor)) is None:
        return _remotely(job, items, executor, SILENT, progress)
    with distributed.sharing(client, job) as (shared_job, remote):
        return _remotely(shared_job, items, executor, remote, progress)


def in_background(call: Callable[[], Outcome], progress: Progress, usual_seconds: float) -> Outcome:
    """One long call that reports nothing. The progress moves by the clock, and Cancel stops waiting for it."""
    if usual_seconds < 1:
        return call()
    began, thread = time.monotonic(), ThreadPoolExecutor(1)
    try:
        future = thread.submit(call)
        _wait([future], lambda pending: 1 - pending / (1 + 2 * (time.monotonic() - began) / usual_seconds), progress)
        return future.result()
    finally:
        thread.shutdown(wait=False)


def cancellable(progress: Progress, function: Callable[..., Outcome], /, *given: Any, **named: Any) -> Outcome:
    """A call on a thread of its own. After Cancel it may be left to end alone, so it must write to nothing shared.

    If `named` has a `progress`, the call stops at its next check, and its reports and notes are passed on.
    """
    stopped, thread = threading.Event(), ThreadPoolExecutor(1)
    fraction, notes = deque([0.0], 1), deque[Message]()
    if "progress" in named:
        named["progress"] = Progress(fraction.append, partial(stopped.wait, 0), notes.append)
    else:
        progress = Progress(cancelled=progress.cancelled)

    def relay(pending: int = 0) -> float:
        while notes:
            progress.note(notes.popleft())
        return fraction[0]

    future = thread.submit(np.errstate(**np.geterr())(function), *given, **named)
    try:
        _wait([future], relay, progress)
        return future.result()
    finally:
        stopped.set()
        wait([future], GRACE_SECONDS)
        thread.shutdown(wait=future.done())
        relay()


def _on_threads(
    job: Callable[[Item, Progress], Outcome], items: Sequence[Item], threads: Executor, workers: int, progress: Progress
) -> list[Outcome]:
    """Each of the `workers` takes the next item when it is free. On leaving, running tasks are told to stop."""
    waiting, stopped = deque(enumerate(items)), threading.Event()
    fractions, outcomes = [0.0] * len(items), {}

    def work() -> None:
        while not stopped.is_set():
            try:
                index, item = waiting.popleft()
            except IndexError:
                return
            task = Progress(partial(fractions.__setitem__, index), stopped.is_set)
            outcomes[index] = job(item, task)
            task.update(1.0)

    try:
        progress.check()
        futures = [threads.submit(work) for _ in range(min(workers, len(items)))]
        _wait(futures, lambda pending: sum(fractions) / len(items), progress)
    finally:
        stopped.set()
    return [outcomes[index] for index in range(len(items))]


def _remotely(job: Any, items: Sequence[Item], executor: Executor, remote: Progress, progress: Progress) -> list[Any]:
    futures: list[Future[Any]] = []
    try:
        for item in items:
            futures.append(executor.submit(_call, job, item, remote))
            progress.check()
        _wait(futures, lambda pending: 1 - pending / len(items), progress)
        return [future.result() for future in futures]
    finally:
        for future in futures:
            future.cancel()


def _wait(futures: Sequence[Future[Any]], fraction: Callable[[int], float], progress: Progress) -> None:
    """Until all are done or one has failed. `fraction` gets the number still pending."""
    pending = set(futures)
    while pending:
        done, pending = wait(pending, POLL_SECONDS, FIRST_EXCEPTION)
        for future in done:
            future.result()
        progress.update(fraction(len(pending)))


def _call(job: Callable[[Item, Progress], Outcome], item: Item, progress: Progress) -> Outcome:
    return job(item, progress)
