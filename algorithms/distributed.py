"""Runs the methods' tasks on a Dask cluster. Dask is optional, and is imported only once a cluster is in use."""

from __future__ import annotations

import hashlib
import time
import uuid
import warnings
from collections.abc import Iterator
from concurrent.futures import CancelledError, Executor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .errors import InputError, listing
from .packages import require
from .progress import Progress

CONNECT_SECONDS = 5
STOP_POLL_SECONDS = 0.25


@contextmanager
def connect(address: str) -> Iterator[Executor]:
    """An executor on the scheduler at `address`, whose workers have been checked."""
    distributed = require("distributed")
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, ImportError):
        raise InputError(
            'No Dask scheduler answers at "{address}". Start one with `dask scheduler`, correct the address, or leave '
            "it empty to use this computer.",
            address=address,
        ) from None
    with client:
        _check_workers(client, address)
        yield client.get_executor(pure=False)


def client_of(executor: Executor | None) -> Any:
    """The Dask client behind `client.get_executor()`; None for any other executor."""
    return getattr(executor, "_client", None) if type(executor).__module__.startswith("distributed.") else None


@contextmanager
def sharing(client: Any, job: Any) -> Iterator[tuple[Any, Progress]]:
    """The job as a Dask future, which each worker fetches once, and a progress that stops its tasks on leaving.

    The job is the result of a task, not scattered data, so that the scheduler can restore it when a worker is lost.
    """
    distributed = require("distributed")
    signal = _StopSignal(f"hotspotstats-stop-{uuid.uuid4().hex}")
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            shared = client.submit(_Parcel(job), key=f"hotspotstats-job-{uuid.uuid4().hex}")
        yield shared, Progress(cancelled=signal)
    except (CancelledError, OSError, distributed.KilledWorker, distributed.client.ClosedClientError) as error:
        raise InputError(
            "The Dask cluster failed during the run ({reason}). Check its scheduler and its workers' memory, and run "
            "again.",
            reason=type(error).__name__,
        ) from error
    except BaseException:
        with suppress(OSError):
            distributed.Event(signal.name, client).set()
        raise


@dataclass(frozen=True)
class _Parcel:
    job: Any

    def __call__(self) -> Any:
        return self.job


@dataclass
class _StopSignal:
    """Asks the scheduler, a few times a second, whether the run has been given up."""

    name: str
    next_poll: float | None = None

    def __call__(self) -> bool:
        now = time.monotonic()
        if self.next_poll is not None and now < self.next_poll:
            return False
        first, self.next_poll = self.next_poll is None, now + STOP_POLL_SECONDS
        return not first and bool(require("distributed").Event(self.name).is_set())


def _check_workers(client: Any, address: str) -> None:
    package = __name__.rpartition(".")[0]

    def source_there() -> str | None:
        """Nested, so that it travels whole and runs on a worker that lacks this package."""
        import importlib

        try:
            return str(importlib.import_module(f"{package}.distributed").source_digest())
        except (ImportError, AttributeError):
            return None

    digests, ours = client.run(source_there), source_digest()
    if not digests:
        raise InputError(
            "The Dask scheduler at {address} has no workers. Start some with `dask worker {address}`.", address=address
        )
    if unfit := [worker for worker, digest in digests.items() if digest != ours]:
        raise InputError(
            "The Dask workers {workers} lack this version of Hotspot Statistics. Install it there with pip, and "
            "restart them.",
            workers=listing(unfit),
        )


def source_digest() -> str:
    """Tells versions of the methods apart, since a worker with other code would give other results."""
    texts = sorted(path.read_text(encoding="utf-8") for path in Path(__file__).parent.rglob("*.py"))
    return hashlib.sha256("".join(texts).encode()).hexdigest()
