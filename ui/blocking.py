"""Progress and Cancel during one long call into QGIS or GDAL, which reports nothing by itself."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from ..algorithms.errors import Cancelled
from ..algorithms.progress import Progress

POLL_SECONDS = 0.2


@contextmanager
def interruptible(progress: Progress, usual_seconds: float, stop: Callable[[], object]) -> Iterator[None]:
    """Moves the progress bar by the clock and, after Cancel, calls `stop` from another thread until the call ends."""
    done, began = threading.Event(), time.monotonic()

    def watch() -> None:
        while not done.wait(POLL_SECONDS):
            elapsed = time.monotonic() - began
            try:
                progress.update(elapsed / (elapsed + usual_seconds / 2))
            except Cancelled:
                stop()

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()
        progress.check()  # an error that `stop` has caused gives way to Cancelled
