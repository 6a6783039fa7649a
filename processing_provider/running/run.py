"""One run of an algorithm: its settings, its log, the tables it reads and the results it delivers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from concurrent.futures import Executor
from contextlib import ExitStack
from dataclasses import replace
from functools import cached_property
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...algorithms.estimates import watched
from ...algorithms.progress import Progress, steady
from ...ui.reports.blocks import Findings
from ...ui.results import ResultLayer, Shapes, Values
from ...ui.styles import Style
from ...ui.text import Share, number
from ..declaring.common import (
    INPUT,
    N_UNMATCHED,
    REASON,
    SCHEDULER,
    SEED,
    SIMULATIONS,
    STATISTIC,
    SUMMARY,
    UNMATCHED,
    VALUE,
)
from ..declaring.log import Log
from ..declaring.outputs import Sink, Statistic
from ..declaring.settings import Settings
from ..delivering.delivery import Delivery
from ..delivering.privacy import Privacy
from ..delivering.staging import Staging
from ..delivering.writer import Carrier, Output
from ..reading.reader import Reader

READ, COMPUTED = 0.08, 0.9  # where the progress bar stands after each stage


class Run(Settings):
    """An algorithm queues its results here. Nothing is put in place until all of them are whole."""

    staging: Staging

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, values, context)
        self.log = Log(Settings(algorithm, values, context), feedback)  # which must not lead a reader to the run
        self.privacy = Privacy(self.log)
        self.resources = ExitStack()
        self.outputs: list[Output] = []
        self.results: dict[str, Any] = {}
        whole = steady(Progress(lambda done: feedback.setProgress(100 * done), feedback.isCanceled, self.log.say))
        stages = [whole.part(0, READ), whole.part(READ, COMPUTED), whole.part(COMPUTED, 1)]
        self.reading, self.progress, self._delivering = watched(stages)
        self.reader = Reader(self.log.settings, self.log, self.reading)
        self.table = self.reader.table

    @cached_property
    def executor(self) -> Executor | None:
        """The user's Dask cluster; None for this computer's cores."""
        address = self[SCHEDULER]
        if address is None:
            return None
        from ...algorithms.distributed import connect

        return self.resources.enter_context(connect(address))

    def monte_carlo(self) -> dict[str, Any]:
        """The keyword arguments that every simulating method takes."""
        return {
            "simulations": self[SIMULATIONS],
            "seed": self[SEED],
            "executor": self.executor,
            "progress": self.progress,
        }

    def write(
        self, sink: Sink, values: Values, shapes: Shapes | None = None, styles: Sequence[Style] = ()
    ) -> ResultLayer:
        """An output of new features, or a table. The report can show what this returns."""
        layer = self.privacy.without_homes(ResultLayer(sink.label, self.privacy.protect(values), shapes, styles))
        return self._queue(Output(self.log, sink, layer, None))

    def extend(self, sink: Sink, carrier: Carrier, values: Values, styles: Sequence[Style] = ()) -> ResultLayer:
        """An output with all the features and fields of a table or of `Places`, and `values` for its rows or places.

        Features that were left out of the analysis stay in the output, with NULLs.
        """
        values = self.privacy.protect(values)
        layer = ResultLayer(sink.label, carrier.spread(values), carrier.shapes, styles, values)
        self._queue(Output(self.log, sink, layer, carrier, self.privacy.screen(carrier, layer)))
        return replace(layer, shapes=None) if self.privacy.homes else layer

    def reveal(self, sink: Sink, values: Values) -> None:
        """Gives an output its true values and fields again, as a next step needs them. The report still hides them."""
        for output in self.outputs:
            if output.sink is sink:
                spread = values if output.carrier is None else output.carrier.spread(values)
                output.layer, output.screen = replace(output.layer, values=spread), None

    def record(self, statistics: Mapping[Statistic, Any]) -> None:
        """Single results. NaN becomes NULL, and so does a declared one that is never recorded.

        The report shows a `Share` as a percentage.
        """
        for statistic, value in statistics.items():
            plain = None if self.privacy.hides(statistic.role, value) else statistic.plain(value)
            self.results[statistic.name] = value if isinstance(value, Share) and plain is not None else plain

    def deliver(self, findings: Findings) -> dict[str, Any]:
        self._account_for_rows()
        statistics = self.algorithm.statistics()
        results = {**dict.fromkeys(statistic.name for statistic in statistics), **self.results}
        numbers = [statistic.name for statistic in statistics if statistic.kind is not str]
        self.write(SUMMARY, {STATISTIC: numbers, VALUE: [results[name] for name in numbers]})
        return Delivery(self, self.log, self.staging, self._delivering).deliver(self.outputs, findings, results)

    def close(self) -> None:
        """Lets go of the inputs' files now. Its parts refer to each other, so they would wait for the collector.

        Until then Windows locks those files, and QGIS does not see a table that was added to one.
        """
        self.reader.sheets.clear()
        vars(self.reader.settings).clear()
        vars(self).clear()

    def _account_for_rows(self) -> None:
        for sheet in self.reader.sheets.values():
            self.log.note(sheet.account.sentence(self.log.count if self.log.hides_rows(sheet.parameter) else number))
        if self.has(UNMATCHED) and INPUT.name in self.reader.sheets:
            skipped, reasons = self.table(INPUT).skipped()
            self.record({N_UNMATCHED: skipped.account.unplaced})
            if self.given(UNMATCHED):
                self.extend(UNMATCHED, skipped, {REASON: reasons})

    def _queue(self, output: Output) -> ResultLayer:
        if self.given(output.sink):
            self.outputs.append(output)
        return output.layer
