"""The steps by which any finished output is put in place."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsProcessingException, QgsProviderConnectionException

from ...ui.translation import tr
from ..declaring.settings import Refusal


class SaveError(Exception):
    """Why something cannot be saved, as a sentence."""


class Draft:
    """An output that is whole, in a temporary place."""

    def apply(self) -> None:
        """Does all that can still be undone."""

    def confirm(self) -> None:
        """Does what cannot be undone. It happens wholly or not at all."""

    def undo(self) -> None:
        """Takes back as much of `apply` as was done."""

    def discard(self) -> None:
        """Removes what is temporary, whatever happened."""


@contextmanager
def saving(output: str) -> Iterator[None]:
    """Turns a failure to save into a message that names the output. GDAL raises `RuntimeError`."""
    try:
        yield
    except (SaveError, OSError, RuntimeError, QgsProcessingException, QgsProviderConnectionException) as error:
        reason = getattr(error, "strerror", None) or str(error)
        message = tr(
            "{output} cannot be saved: {reason}. Check that its folder exists, can be written to and has room, and "
            "that the file is not open in QGIS or another program."
        )
        raise Refusal(message.format(output=output, reason=reason.strip().rstrip("."))) from None
