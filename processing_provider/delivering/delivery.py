"""The end of a run: the layers and the report are made, as drafts that the staging puts in place."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import Qgis, QgsProcessingContext, QgsProcessingUtils

from ...algorithms.progress import Progress
from ...ui.about import version
from ...ui.masthead import Masthead, main_warning
from ...ui.reports.blocks import Block, Findings, Heading, Paragraph, Table
from ...ui.reports.page import Page
from ...ui.translation import tr
from ..declaring.common import ALPHA, REPORT
from ..declaring.log import Log
from ..declaring.presentation import SOURCE, TITLE
from ..declaring.settings import Settings
from .drafts import saving
from .sinks import LayerSink
from .staging import Staging
from .styling import OnLoading
from .targets import Target
from .writer import Output

LAYERS_WRITTEN = 0.6  # of the delivery's progress


@dataclass(frozen=True)
class Delivery:
    settings: Settings
    log: Log
    staging: Staging
    progress: Progress

    def deliver(self, outputs: Sequence[Output], findings: Findings, numbers: Mapping[str, Any]) -> dict[str, Any]:
        """Returns the algorithm's results."""
        results = {name: float(value) if isinstance(value, float) else value for name, value in numbers.items()}
        share = LAYERS_WRITTEN / max(len(outputs), 1)
        masthead = self._masthead(findings)
        for index, output in enumerate(outputs):
            styles = [replace(style, masthead=masthead) for style in output.layer.styles]
            output.layer = replace(output.layer, styles=styles)
            results[output.sink.name] = self._write_layer(
                output, index, self.progress.part(index * share, (index + 1) * share)
            )
        if (path := self.settings[REPORT]) is not None:
            page = Page(self.log.warn, self.progress.part(LAYERS_WRITTEN, 1))
            titled = replace(masthead, title=masthead.title or self.settings.algorithm.displayName())
            html = page.html(titled, findings, self.log.warnings, self.log.notes, self._appendix(numbers))
            with saving(label := self.settings.label(REPORT)):
                self.staging.file(label, path).write_text(html, encoding="utf-8")
            results[REPORT.name] = str(path)
        return results

    def _masthead(self, findings: Findings) -> Masthead:
        settings = self.settings
        alpha = repr(settings[ALPHA]) if settings.has(ALPHA) else ""
        title, warning = settings[TITLE] or findings.title, main_warning(self.log.warnings)
        unit = "%" if findings.proportions else ""
        return Masthead(title, findings.period, settings[SOURCE] or "", findings.verdict, warning, alpha, unit)

    def _write_layer(self, output: Output, index: int, progress: Progress) -> str:
        sink, context = output.sink, self.settings.context
        value, label = self.settings.values[sink.name], self.settings.label(sink)
        target = Target.of_output(value, context)
        with saving(label):
            source, appearance = output.write(LayerSink(target, label, sink.label, self.staging, context), progress)
        if (project := getattr(value, "destinationProject", None)) is not None:
            hint = QgsProcessingUtils.LayerHint.Vector
            details = QgsProcessingContext.LayerDetails(value.destinationName or sink.label, project, sink.name, hint)
            details.layerSortKey = index  # later outputs, such as the clusters' outlines, lie above earlier ones
            context.addLayerToLoadOnCompletion(source, details)
            if context.temporaryLayerStore().mapLayer(source) is None and target.appending is None:
                context.layerToLoadOnCompletionDetails(source).setPostProcessor(OnLoading(appearance))
        return source

    def _appendix(self, results: Mapping[str, Any]) -> Iterator[Block]:
        algorithm = self.settings.algorithm
        known = [statistic for statistic in algorithm.statistics() if results[statistic.name] is not None]
        if known:
            yield Heading(tr("Numbers"))
            rows = [(statistic.label, statistic.name, results[statistic.name]) for statistic in known]
            yield Table([tr("Result"), tr("Name"), tr("Value")], rows)
        yield Heading(tr("Settings"))
        yield Table([tr("Setting"), tr("Name"), tr("Value")], self.settings.shown())
        made = tr("Made by {algorithm} of Hotspot Statistics {version}, in QGIS {qgis}.")
        yield Paragraph(made.format(algorithm=algorithm.id(), version=version(), qgis=Qgis.version()))
