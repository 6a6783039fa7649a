"""Runs the methods' tasks on a Dask cluster. Dask is optional, and imported only here."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from contextlib import contextmanager

from .errors import InputError
from .packages import require

CONNECT_SECONDS = 5


@contextmanager
def connect(address: str) -> Iterator[Executor]:
    """An executor on the scheduler at `address`."""
    distributed = require("distributed")
    try:
        client = distributed.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise InputError(
            'No Dask scheduler answers at "{address}". Start one with `dask scheduler`, correct the address, or leave '
            "it empty to use this computer.",
            address=address,
        ) from None
    with client:
        yield client.get_executor(pure=False)
