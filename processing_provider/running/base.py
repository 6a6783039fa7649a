"""How a run begins and ends for QGIS, whether it is an algorithm's or a ready-made model's."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ...algorithms.errors import Cancelled
from ..declaring.settings import Refusal
from ..reading.snapshots import without_layers


class RunsOnSnapshots:
    """A mixin for a Processing algorithm. A cancelled run has no results, and a `Refusal` becomes QGIS's exception."""

    _values: dict[str, Any] | None = None

    def process(
        self, values: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        """The run itself. Its `values` have a snapshot in the place of each layer."""
        raise NotImplementedError

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """QGIS calls this on the main thread, which owns the project's layers."""
        self._values = without_layers(self, parameters, context)
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        # An input's file stays open as long as its snapshot lives.
        values, self._values = self._values or without_layers(self, parameters, context), None
        try:
            try:
                return self.process(values, context, feedback or QgsProcessingFeedback())
            except Cancelled:
                return {}
            except Refusal as refusal:
                raise QgsProcessingException(str(refusal)) from None
        except QgsProcessingException as error:
            # QGIS never frees this exception. Its frames would keep the inputs open, and so locked on Windows.
            error.__traceback__ = error.__context__ = None
            raise  # which, being bare, adds no frame
