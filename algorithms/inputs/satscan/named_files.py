"""The files that a parameter file names."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ...errors import InputError
from .settings import read_settings


def named_files(parameter_file: Path) -> Iterator[Path]:
    """Those of its data files that exist, whether or not its other settings use them."""
    settings = read_settings(parameter_file)
    for name in settings.names:
        if "file" in name.lower() and name.lower() != "resultsfile":
            with suppress(InputError):
                yield settings.file(name)
