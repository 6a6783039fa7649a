"""How a run that does not finish ends for QGIS."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

from qgis.core import QgsProcessingException

from ...algorithms.errors import Cancelled
from ..declaring.settings import Refusal


def reporting_failures(process: Callable[..., dict[str, Any]]) -> Callable[..., dict[str, Any]]:
    """For `processAlgorithm`: a cancelled run has no results, and a `Refusal` becomes QGIS's own exception."""

    @wraps(process)
    def reported(*arguments: Any, **named: Any) -> dict[str, Any]:
        try:
            try:
                return process(*arguments, **named)
            except Cancelled:
                return {}
            except Refusal as refusal:
                raise QgsProcessingException(str(refusal)) from None
        except QgsProcessingException as error:
            # QGIS never frees this exception. Its frames would keep the inputs open, and so locked on Windows.
            error.__traceback__ = error.__context__ = None
            raise  # which, being bare, adds no frame

    return reported
