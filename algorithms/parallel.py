"""Runs one job on many items, on any executor, with steady progress and prompt cancelling."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, Executor, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import partial
from typing import Any, TypeVar

from . import distributed
from .progress import SILENT, Progress

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

POLL_SECONDS = 0.1


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_count(executor: Executor | None) -> int:
    """How many tasks run at once: a guide to cutting up work, on which no result may depend."""
    if (client := distributed.client_of(executor)) is not None:
        return max(1, sum(client.nthreads().values()))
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
    futures: dict[Future[Outcome], int] = {}
    with _channel(job, executor, fractions) as (shared_job, task_progress):
        try:
            for index, item in enumerate(items):
                futures[executor.submit(_call, shared_job, item, task_progress(index))] = index
                progress.check()
            pending = set(futures)
            while pending:
                done, pending = wait(pending, POLL_SECONDS, FIRST_EXCEPTION)
                for future in done:
                    future.result()
                    fractions[futures[future]] = 1.0
                progress.update(sum(fractions) / len(items))
            return [future.result() for future in futures]
        finally:
            for future in futures:
                future.cancel()


def _call(job: Callable[[Item, Progress], Outcome], item: Item, progress: Progress) -> Outcome:
    return job(item, progress)


@contextmanager
def _channel(job: Any, executor: Executor, fractions: list[float]) -> Iterator[tuple[Any, Callable[[int], Progress]]]:
    """The job as the executor should get it, and each task's progress. On leaving, running tasks are told to stop."""
    if (client := distributed.client_of(executor)) is not None:
        with distributed.sharing(client, job) as (shared_job, remote):
            yield shared_job, lambda index: remote
    elif isinstance(executor, ThreadPoolExecutor):
        stopped = threading.Event()
        try:
            yield job, lambda index: Progress(partial(fractions.__setitem__, index), stopped.is_set)
        finally:
            stopped.set()
    else:
        yield job, lambda index: SILENT
