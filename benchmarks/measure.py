"""Timing, memory and peers."""

from __future__ import annotations

import multiprocessing
import os
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Timing:
    value: Any
    cpu: float  # seconds, of all threads and of finished child processes
    wall: float


def _cpu_seconds() -> float:
    times = os.times()  # which knows nothing of children on Windows
    return time.process_time() + times.children_user + times.children_system


def timed(work: Callable[[], Any], repeats: int = 1) -> Timing:
    """The quickest of `repeats` runs."""

    def once() -> Timing:
        cpu, wall = _cpu_seconds(), time.perf_counter()
        value = work()
        return Timing(value, _cpu_seconds() - cpu, time.perf_counter() - wall)

    return min((once() for _ in range(repeats)), key=lambda timing: timing.cpu)


def one_thread_and_two(run: Callable[[int], Timing]) -> tuple[Timing, Timing]:
    """The quicker of two runs on each number of threads. They take turns, since a machine's speed drifts."""
    runs = [run(threads) for threads in (1, 2, 1, 2)]
    return min(runs[::2], key=lambda timing: timing.wall), min(runs[1::2], key=lambda timing: timing.wall)


def in_new_process(work: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    """What a module-level function returns in a process of its own, and that process's peak memory in MB."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(_with_peak, work, arguments).result()


def _with_peak(work: Callable[..., Any], arguments: tuple[Any, ...]) -> tuple[Any, float]:
    value = work(*arguments)
    if sys.platform == "win32":
        return value, float("nan")
    if sys.platform == "darwin":
        import resource

        return value, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    # On Linux ru_maxrss starts from the parent's peak; VmHWM does not.
    status = Path("/proc/self/status").read_text(encoding="ascii")
    return value, int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6


def peer(variable: str) -> str | None:
    """The path of a peer's program, or None if its environment variable is unset and it is to be skipped."""
    path = os.environ.get(variable)
    if not path:
        print(f"{variable} is not set: skipping that peer.", file=sys.stderr)
    return path or None


def agree(condition: bool, what: str) -> None:
    """A ratio means nothing unless both programs gave the same answer."""
    if not condition:
        raise SystemExit(f"The answers differ: {what}")
