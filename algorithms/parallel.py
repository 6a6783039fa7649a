"""Runs one job on many items, on any executor, with steady progress and prompt cancelling."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, Executor, Future, ThreadPoolExecutor, wait
from functools import partial
from typing import TypeVar

from .progress import SILENT, Progress

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

POLL_SECONDS = 0.1


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_count(executor: Executor | None) -> int:
    """How many tasks run at once: a guide to cutting up work, on which no result may depend."""
    return getattr(executor, "_max_workers", None) or available_cores()


def run_tasks(
    job: Callable[[Item, Progress], Outcome],
    items: Sequence[Item],
    executor: Executor | None = None,
    progress: Progress = SILENT,
) -> list[Outcome]:
    """`job(item, progress)` for every item, in the items' order; on one thread per core unless given an executor.

    The job must be picklable and hold the large arrays, and the items must be small, so that a cluster can send the
    job to each worker once. A job that takes more than a moment calls `progress.update` as it goes.
    """
    if executor is None:
        if len(items) == 1:
            return [job(items[0], progress)]
        with ThreadPoolExecutor(available_cores()) as threads:
            return run_tasks(job, items, threads, progress)

    fractions = [0.0] * len(items)
    stopped = threading.Event()

    def task_progress(index: int) -> Progress:
        if isinstance(executor, ThreadPoolExecutor):
            return Progress(partial(fractions.__setitem__, index), stopped.is_set)
        return SILENT

    futures: dict[Future[Outcome], int] = {}
    try:
        for index, item in enumerate(items):
            futures[executor.submit(job, item, task_progress(index))] = index
        pending = set(futures)
        while pending:
            done, pending = wait(pending, POLL_SECONDS, FIRST_EXCEPTION)
            for future in done:
                future.result()
                fractions[futures[future]] = 1.0
            progress.update(sum(fractions) / len(items))
        return [future.result() for future in futures]
    finally:
        stopped.set()
        for future in futures:
            future.cancel()
